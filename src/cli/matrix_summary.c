#include "cli/matrix_summary.h"

#include "cli/messages.h"

/* By origin it is what has come within reach. Otherwise it is the mean saving over the trips that
 * there are both now and in the base. */
static double gain_of(const MatrixPlan *plan, const Tally *tally) {
    return plan->is_by_origin
               ? tally->in_reach[NOW] - tally->in_reach[BASE]
               : (tally->saved - tally->added) / (double)MAX(tally->pairs - tally->found, 1);
}

void comparison_add(Comparison *comparison, const MatrixPlan *plan, uint32_t origin,
                    const Tally *tally) {
    Tally *all = &comparison->all;
    const double gain = gain_of(plan, tally);
    Group *group = gain > 0 ? &comparison->gaining : &comparison->losing;
    *all = (Tally){
        all->pairs + tally->pairs,
        all->better + tally->better,
        all->worse + tally->worse,
        all->found + tally->found,
        all->lost + tally->lost,
        all->saved + tally->saved,
        all->added + tally->added,
        {all->in_reach[NOW] + tally->in_reach[NOW], all->in_reach[BASE] + tally->in_reach[BASE]}};
    if (gain == 0)
        return;
    group->count++;
    group->sum += fabs(gain);
    if (fabs(gain) > group->most)
        *group = (Group){group->count, group->sum, fabs(gain), origin, *tally};
}

static NumberText amount_text(double amount) {
    return amount >= 100 ? number_count((uint64_t)llround(amount)) : number_decimal(amount, 1);
}

static NumberText cost_in_words(const MatrixPlan *plan, double plain) {
    return !map_has(plan->map, HAS_TIMES) ? number_decimal(plain, 3)
           : plan->destinations->router->costs.by == TMAP_BY_DISTANCE
               ? number_distance(llround(plain * 100))
               : number_duration(llround(plain * 1000));
}

static void tell_group(const MatrixPlan *plan, const Group *group, const char *verb) {
    const NamedPoint *point = &plan->origins.list.items[group->foremost];
    const char *name =
        point->end.stop != NONE ? tmap_stop_name(plan->map, point->end.stop) : point->id;
    Text words = {{0}};
    text_add(&words, "%s of %s origins %s%s",
             group->count > 0 ? number_count(group->count).text : "None",
             number_count(plan->origins.list.count).text, verb, group->count <= 1 ? "s" : "");
    if (group->count > 0 && plan->is_by_origin)
        text_add(&words, ", by %s on average. %.60s %ss most, from %s to %s",
                 amount_text(group->sum / group->count).text, name, verb,
                 amount_text(group->its_tally.in_reach[BASE]).text,
                 amount_text(group->its_tally.in_reach[NOW]).text);
    else if (group->count > 0)
        text_add(&words, ", by %s a trip on average. %.60s %ss most, by %s",
                 cost_in_words(plan, group->sum / group->count).text, name, verb,
                 cost_in_words(plan, group->most).text);
    complain("%s.", words.text);
}

void comparison_tell(const Comparison *comparison, const MatrixPlan *plan) {
    const Tally *all = &comparison->all;
    const double origins = plan->origins.list.count;
    if (plan->is_by_origin)
        complain("The mean of %s in reach goes from %s to %s.", plan->figure,
                 amount_text(all->in_reach[BASE] / origins).text,
                 amount_text(all->in_reach[NOW] / origins).text);
    else
        complain("Of %s trips, %s are better, by %s on average, and %s are worse, by %s.",
                 number_count(all->pairs - all->found).text, number_count(all->better).text,
                 cost_in_words(plan, all->saved / (double)MAX(all->better, 1)).text,
                 number_count(all->worse).text,
                 cost_in_words(plan, all->added / (double)MAX(all->worse, 1)).text);
    if (!plan->is_by_origin && all->found + all->lost > 0)
        complain("Besides those, %s pairs gain a trip within the limit, and %s lose theirs.",
                 number_count(all->found).text, number_count(all->lost).text);
    tell_group(plan, &comparison->gaining, "gain");
    tell_group(plan, &comparison->losing, "lose");
}
