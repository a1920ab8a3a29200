#include "query/narration.h"

#include "search/negative_cycle.h"

#include <string.h>

/* "boarding D", where the stop goes without saying. */
static Text describe_from(const Access *access, uint32_t origin, uint32_t node) {
    static const char *const parts[] = {
        [NODE_STOP] = "the stop itself",      [NODE_PLATFORM] = "its platform",
        [NODE_WAITED] = "the way out",        [NODE_ARRIVED] = "getting off",
        [NODE_BAY] = "one of its bays",       [NODE_END] = "ending there",
        [NODE_TURN] = "one of its approaches"};
    const Node this_node = access_node(access, node);
    Text words = {{0}};
    if (this_node.stop == NONE || this_node.stop != access_node(access, origin).stop)
        text_add(&words, "%s",
                 end_name(access->graph->map, access_end(access, node), &(EndText){0}));
    else if (this_node.kind == NODE_ABOARD)
        text_add(&words, "boarding %s", describe_service(access->graph, this_node.service).text);
    else
        text_add(&words, "%s", parts[this_node.kind]);
    return words;
}

/* " improves from 12 to 9 min" */
static void tell_improvement(Text *sentence, const Costs *costs, Cost old_g, Cost new_g) {
    const NumberText before = cost_text(costs, old_g);
    const NumberText after = cost_text(costs, new_g);
    const char *unit = strchr(before.text, ' ');
    const char *unit_after = strchr(after.text, ' ');
    const bool same_unit = unit && unit_after && strcmp(unit, unit_after) == 0 && unit[1] != 'h';
    if (strcmp(before.text, after.text) == 0)
        text_add(sentence, " improves a little, at %s", after.text);
    else
        text_add(sentence, " improves from %.*s to %s",
                 (int)(same_unit ? (size_t)(unit - before.text) : strlen(before.text)), before.text,
                 after.text);
}

/* A few new nodes are named, and many are counted. */
static void tell_inserts(Text *words, const Playback *playback) {
    enum { LONGEST_LIST = 44 };
    const Step *step = &playback->last;
    const uint32_t count = playback_count(playback, NODE_INSERTED);
    Text list = {{0}};
    for (uint32_t i = 0, listed = 0; i < step->relaxations.count; i++) {
        const Relaxation *relaxation = &step->relaxations.items[i];
        if (relaxation->outcome != NODE_INSERTED)
            continue;
        listed++;
        text_add(
            &list, "%s%s at %s",
            listed == 1      ? ""
            : listed < count ? ", "
                             : " and ",
            describe_from(&playback->search.access, step->expanded.node, relaxation->head).text,
            cost_text(playback->search.costs, relaxation->g).text);
    }
    if (count == 1 || (count > 0 && text_width(list.text) <= LONGEST_LIST))
        text_add(words, " It reaches %s.", list.text);
    else if (count > 0)
        text_add(words, " It reaches %u new nodes.", count);
}

static Text tell_expansion(const Playback *playback) {
    const Access *access = &playback->search.access;
    const Step *step = &playback->last;
    const uint32_t improved =
        playback_count(playback, KEY_DECREASED) + playback_count(playback, NODE_REOPENED);
    const Relaxation *example = NULL;
    Text words = {{0}};
    text_add(&words, "%s %s%s.", playback->terms.verb,
             describe_query_node(access, step->expanded.node).text,
             step->expanded.direction == BACKWARD ? ", backward" : "");
    if (playback->has_paths) {
        words = narrate_choice(playback);
        text_add(&words, " That adds %u path%s.", step->relaxations.count,
                 text_plural(step->relaxations.count));
        return words;
    }
    tell_inserts(&words, playback);
    for (const Relaxation *relaxation = step->relaxations.items;
         relaxation < array_end(&step->relaxations); relaxation++)
        example = relaxation->outcome == NODE_REOPENED ||
                          (relaxation->outcome == KEY_DECREASED && !example)
                      ? relaxation
                      : example;
    if (example) {
        text_add(&words, " The cost of %s",
                 describe_from(access, step->expanded.node, example->head).text);
        tell_improvement(&words, playback->search.costs, example->old_g, example->g);
        text_add(&words, "%s", example->outcome == NODE_REOPENED ? ", so it is reopened" : "");
        text_add(&words, improved > 1 ? "; %u costs improve in all." : ".", improved);
    } else if (playback_count(playback, NODE_INSERTED) == 0) {
        text_add(&words, playback_count(playback, PUSHED_AGAIN) > 0
                             ? " Its neighbours go to the top of the stack."
                         : step->relaxations.count > 0 ? " None of its edges improves a cost."
                                                       : " No edge leads on from it.");
    }
    return words;
}

static Text tell_end(const Playback *playback) {
    const Search *search = &playback->search;
    const NumberText best = cost_text(search->costs, search->best);
    const PathArcs *path = &playback->packed_path;
    uint32_t shortcuts = 0;
    for (uint32_t i = 0; i < path->count; i++)
        shortcuts += path->items[i].arc == NONE;
    Text words = {{0}};
    if (*search->limit.text)
        return search->limit;
    if (search->request.has_no_goal)
        text_add(&words, "%s %s. The %s is empty, and the %s is complete.", playback->terms.verb,
                 describe_query_node(&search->access, playback->last.expanded.node).text,
                 playback->terms.container,
                 !playback->is_guaranteed ? "tree" : "shortest-path tree");
    else if (!search_found(search))
        text_add(&words, "The %s is empty, so there is no route.", playback->terms.container);
    else if (playback->side_count == 1)
        text_add(&words, "%s is the destination, at %s. %s.",
                 end_name(search->costs->graph->map, search->access.to, &(EndText){0}), best.text,
                 playback->terms.at_goal   ? playback->terms.at_goal
                 : playback->is_guaranteed ? "Nothing in the queue can beat that"
                                           : "The search stops, though a cheaper path may exist");
    else if (playback->unpackings == 0 || !search->method->packed_path)
        text_add(&words, "The two searches have met, and nothing left can beat %s. ", best.text);
    else if (shortcuts == 0)
        text_add(&words, "The path is all unpacked.");
    if (shortcuts > 0)
        text_add(&words, "The path is %u shortcut%s and %u edge%s. Shortcuts unpack in halves.",
                 shortcuts, text_plural(shortcuts), path->count - shortcuts,
                 text_plural(path->count - shortcuts));
    return words;
}

Text narrate_choice(const Playback *playback) {
    const NodeRef at = playback->last.expanded;
    Text words = {{0}};
    if (playback->terms.has_passes)
        text_add(&words, "Pass %u: ", playback_rank(playback, at));
    text_add(&words, "%s %s%s%s.", playback->terms.verb, playback_entry_name(playback, at, 40).text,
             at.direction == BACKWARD ? " backward" : "", playback->terms.reason);
    return words;
}

Text narrate_cycle(const Playback *playback) {
    return playback->search.negative_cycle.count > 0 ? negative_cycle_describe(&playback->search)
                                                     : (Text){""};
}

Text narrate_sum(const Costs *costs, NumberText (*text)(const Costs *, Cost), Cost a, Cost b) {
    const NumberText sum = cost_sum(costs, text, a, b);
    const char *sign = strstr(sum.text, "≈") ? "≈" : "=";
    const char *at = strstr(sum.text, sign);
    Text words = {{0}};
    text_add(&words, "%.*s %s %s", (int)(at ? at - sum.text : 0), sum.text, sign,
             text(costs, a + b).text);
    return words;
}

EdgeStory narrate_edge(const Playback *playback, const Relaxation *relaxation) {
    const Costs *costs = playback->costs;
    const int64_t own = cost_objective(costs, relaxation->g);
    const int64_t old = cost_objective(costs, relaxation->old_g);
    EdgeStory story = {{{0}}, playback->terms.verdicts[relaxation->outcome]};
    if (playback->has_paths && playback->has_heap)
        story.sum =
            narrate_sum(costs, cost_label, relaxation->tail_g, relaxation->g - relaxation->tail_g);
    else if (!playback->terms.ignores_costs)
        text_add(
            &story.sum, "%s %s %s",
            narrate_sum(costs, cost_label, relaxation->tail_g, relaxation->g - relaxation->tail_g)
                .text,
            own < old   ? "<"
            : own > old ? ">"
                        : "=",
            cost_label(costs, relaxation->old_g).text);
    return story;
}

static Text tell_edge(const Playback *playback, const Relaxation *relaxation) {
    const Access *access = &playback->search.access;
    const EdgeStory story = narrate_edge(playback, relaxation);
    Text words = {{0}};
    text_add(&words, "%.100s → %.100s: %s%s%s.",
             describe_query_node(access, relaxation->via.node).text,
             describe_from(access, relaxation->via.node, relaxation->head).text, story.sum.text,
             *story.sum.text ? ", " : "", story.verdict);
    return words;
}

Text narrate_step(const Playback *playback) {
    const Search *search = &playback->search;
    const TmapMap *map = search->costs->graph->map;
    Text words = {{0}};
    if (playback->edges_shown != NONE)
        return playback_edge(playback) ? tell_edge(playback, playback_edge(playback))
                                       : narrate_choice(playback);
    if (search->method->explain)
        words = search->method->explain(search, playback->step > 0 ? &playback->last : NULL);
    if (*words.text || playback->has_view)
        return *words.text ? words : playback->view.sentence;
    if (playback->step > 0)
        return search->finished ? tell_end(playback) : tell_expansion(playback);
    text_add(&words, "The %s starts with %s, at no cost", playback->terms.container,
             end_name(map, search->access.from, &(EndText){0}));
    if (playback->side_count == 2)
        text_add(&words, ", and a second one with %s",
                 end_name(map, search->access.to, &(EndText){0}));
    text_add(&words, ".");
    return words;
}
