#include "assign/assign.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/system.h"
#include "map/limits.h"

const char *const METHOD_NAMES[] = {"shortest", "strategies", "equilibrium", NULL};

static TmapRouter *build_router(const TmapMap *map, const AssignPlan *plan, TmapError *error) {
    Settings settings = plan->settings;
    settings.has_platforms = true;
    settings.is_timed = false;
    if (plan->method != TMAP_SHORTEST && settings.by != TMAP_BY_TIME) {
        error_write(error, "the method '%s' weighs time, so it does not go with --by %s",
                    METHOD_NAMES[plan->method], OBJECTIVE_NAMES[settings.by]);
        return NULL;
    }
    if (plan->method == TMAP_STRATEGIES && settings.waits == TMAP_WAITS_EVERY_STOP) {
        error_write(
            error,
            "a strategy waits once for each ride, so it does not go with --waits every-stop");
        return NULL;
    }
    settings.waits = plan->method == TMAP_STRATEGIES ? TMAP_WAITS_BOARDING : settings.waits;
    return require_nonnegative(map, "assignment", error) ? router_new(map, settings, error) : NULL;
}

/* Where nothing slows down, the best trips are an equilibrium already. */
static Loads *load(const AssignArcs *arcs, const TmapDemand *demand, const AssignPlan *plan,
                   bool *unrouted, const Progress *progress, TmapError *error) {
    const uint32_t stops = demand->map->stops.count;
    Tally tallies[MOST_THREADS] = {{0}};
    Loading loading = {.arcs = arcs,
                       .demand = demand,

                       .threads = MIN(plan->threads ? plan->threads : system_cores(), MOST_THREADS),
                       .progress = progress,
                       .units_a_trip = ldexp(1, 55 - ilogb(MAX(demand->total, 1e-6))),
                       .tallies = tallies,
                       .spent_ms = array_zeroed(stops, sizeof(double)),
                       .penalised = array_zeroed(stops, sizeof(double)),
                       .most_iterations =
                           plan->most_iterations ? plan->most_iterations : MOST_ITERATIONS,
                       .alpha = plan->alpha,
                       .beta = plan->beta};
    loading.unrouted = unrouted;
    bool good = loading.spent_ms && loading.penalised;
    for (uint32_t thread = 0; good && thread < loading.threads; thread++)
        good = (tallies[thread].of_way = array_zeroed(arcs->count, sizeof(int64_t))) != NULL;
    good = good && (plan->method == TMAP_STRATEGIES ? load_strategies
                    : plan->method == TMAP_EQUILIBRIUM && demand->map->congestions.count > 0
                        ? load_equilibrium
                        : load_shortest)(&loading);
    Loads *loads = good ? loads_gather(&loading) : NULL;
    if (loads)
        loads->method = plan->method;
    else if (loading.is_too_large)
        error_write(error, "this equilibrium has too many paths: the limit is %d arcs in all",
                    LIMIT_PATH_ARCS);
    else
        error_memory(error);
    for (uint32_t thread = 0; thread < loading.threads; thread++)
        free(tallies[thread].of_way);
    free(loading.spent_ms);
    free(loading.penalised);
    free(loading.way_ms);
    return loads;
}

static Loads *assign_noting(const TmapDemand *demand, const AssignPlan *plan, bool *unrouted,
                            const Progress *progress, TmapError *error) {
    TmapRouter *router = build_router(demand->map, plan, error);
    AssignArcs arcs = {0};
    const bool is_ready = router &&
                          (plan->method != TMAP_STRATEGIES || costs_need_backward(&router->costs) ||
                           error_memory(error)) &&
                          assign_arcs_find(&arcs, &router->costs, demand, error);
    Loads *loads = is_ready ? load(&arcs, demand, plan, unrouted, progress, error) : NULL;
    assign_arcs_free(&arcs);
    tmap_router_free(router);
    return loads;
}

Loads *assign(const TmapDemand *demand, const AssignPlan *plan, const Progress *progress,
              TmapError *error) {
    return assign_noting(demand, plan, NULL, progress, error);
}

/* Trips that lose their route are mostly the long ones, so a mean that had them before and lacks
 * them after would make a closure look like a saving. */
static bool find_mean_of_rest(const TmapDemand *demand, const AssignPlan *plan,
                              const AssignPlan *open, const Progress *progress, double *mean_s,
                              TmapError *error) {
    AssignPlan shortest = *plan;
    TmapDemand rest = *demand;
    bool *unrouted = array_zeroed(demand_flow_count(demand), sizeof *unrouted);
    shortest.method = TMAP_SHORTEST;
    rest.omitted = unrouted;
    Loads *marking = unrouted || error_memory(error)
                         ? assign_noting(demand, &shortest, unrouted, progress, error)
                         : NULL;
    Loads *of_rest = marking ? assign(&rest, open, progress, error) : NULL;
    const bool good = of_rest != NULL;
    *mean_s = good ? of_rest->whole.mean_time_s : 0;
    loads_free(marking);
    loads_free(of_rest);
    free(unrouted);
    return good;
}

Loads *assign_before(const TmapDemand *demand, const AssignPlan *plan, const Loads *after,
                     const Progress *progress, TmapError *error) {
    AssignPlan open = *plan;
    open.settings.avoid = NULL;
    open.settings.closed = NULL;
    open.settings.reopens = true;
    open.most_iterations = 0;
    Loads *before = assign(demand, &open, progress, error);
    if (!before)
        return NULL;
    before->mean_of_rest_s = before->whole.mean_time_s;
    if (after->whole.unassigned <= before->whole.unassigned ||
        find_mean_of_rest(demand, plan, &open, progress, &before->mean_of_rest_s, error))
        return before;
    loads_free(before);
    return NULL;
}

TmapLoads *tmap_assign(const TmapRouter *router, const TmapDemand *demand, TmapMethod method,
                       uint32_t threads, TmapError *error) {
    if ((uint32_t)method >= METHOD_COUNT || demand->map != router->graph.map) {
        error_write(error, "there is no such method, or the demand is for another map");
        return NULL;
    }
    const AssignPlan plan = {method, router->settings, threads, 0, NAN, NAN};
    Loads *loads = assign(demand, &plan, NULL, error);
    return loads ? &loads->whole : NULL;
}
