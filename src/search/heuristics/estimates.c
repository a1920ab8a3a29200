#include "search/heuristics/estimates.h"

#include "search/tuned/best_first_run.h"

#include <string.h>

static bool applies(const Costs *costs, const Estimate *estimate, uint32_t goal) {
    return estimate->goal == goal &&
           (estimate->by == costs->by ||
            (costs->by == TMAP_BY_TIME && estimate->by == TMAP_BY_DISTANCE));
}

bool estimates_exist(const Costs *costs, uint32_t goal) {
    const TmapMap *map = costs->graph->map;
    for (uint32_t i = 0; i < map->estimates.count; i++)
        if (applies(costs, &map->estimates.items[i], goal))
            return true;
    return false;
}

static double least_ms_per_cm(const Graph *graph) {
    double least = graph->longest_m > 0 ? 36 / graph->map->walking.speed_kmh : INFINITY;
    for (const Arc *arc = graph->arcs; arc < graph->arcs + graph->arc_count; arc++)
        least = arc->distance_cm > 0 ? MIN(least, (double)arc->time_ms / (double)arc->distance_cm)
                                     : least;
    return isinf(least) ? 0 : least;
}

void estimates_fill(const Costs *costs, uint32_t goal, double weight, Cost *of_stop) {
    const TmapMap *map = costs->graph->map;
    const double pace = least_ms_per_cm(costs->graph);
    memset(of_stop, 0, map->stops.count * sizeof *of_stop);
    for (const Estimate *estimate = map->estimates.items; estimate < array_end(&map->estimates);
         estimate++) {
        const double units =
            (double)estimate->units * weight * (estimate->by == costs->by ? 1 : pace);
        if (applies(costs, estimate, goal))
            of_stop[estimate->stop] = MIN((Cost)MIN(units, 1e18), MOST_ESTIMATE >> costs->tie_bits)
                                      << costs->tie_bits;
    }
}

static bool list_flaws(const Costs *costs, const SearchTree *to_goal, const Cost *h,
                       HeuristicFaults *flaws) {
    const Graph *graph = costs->graph;
    bool allocated = true;
    for (uint32_t stop = 0; allocated && stop < graph->map->stops.count; stop++) {
        const Cost cost = to_goal->g[graph_start(graph, stop)];
        allocated =
            h[stop] <= cost || array_push(flaws, (HeuristicFault){stop, NONE, h[stop], 0, cost});
    }
    /* Those who are aboard already have no wait, so they may do better than the stop. */
    for (uint32_t node = 0; allocated && flaws->count == 0 && node < graph->nodes.count; node++) {
        const uint32_t stop = graph->nodes.items[node].stop;
        allocated = h[stop] <= to_goal->g[node] ||
                    array_push(flaws, (HeuristicFault){stop, NONE, h[stop], 0, to_goal->g[node]});
    }
    for (uint32_t i = 0; allocated && i < graph->arc_count; i++) {
        const uint32_t stop = graph->nodes.items[graph->arcs[i].tail].stop;
        const uint32_t next = graph->nodes.items[graph->arcs[i].head].stop;
        const bool is_repeat =
            flaws->count > 0 && array_last(flaws).stop == stop && array_last(flaws).next == next;
        allocated = is_repeat || h[stop] <= h[next] + costs_of_arc(costs, i) ||
                    array_push(flaws, (HeuristicFault){stop, next, h[stop], h[next],
                                                       costs_of_arc(costs, i)});
    }
    return allocated;
}

bool estimates_are_plainly_sound(const Costs *costs, const Estimate *table, uint32_t count,
                                 Cost *h) {
    const Graph *graph = costs->graph;
    bool is_sound = graph->nodes.count == graph->map->stops.count;
    for (const Estimate *estimate = table; estimate < table + count; estimate++) {
        is_sound &= estimate->units == 0 || estimate->by == costs->by;
        h[estimate->stop] = MIN(estimate->units, MOST_ESTIMATE >> costs->tie_bits)
                            << costs->tie_bits;
    }
    for (uint32_t i = 0; is_sound && i < count; i++)
        for (uint32_t arc = graph->first_out[table[i].stop];
             arc < graph->first_out[table[i].stop + 1]; arc++)
            is_sound &= h[table[i].stop] <= h[graph->arcs[arc].head] + costs_of_arc(costs, arc);
    is_sound &= h[table->goal] == 0;
    for (uint32_t i = 0; i < count; i++)
        h[table[i].stop] = 0;
    return is_sound;
}

bool estimates_audit(Costs *costs, uint32_t goal, double weight, HeuristicFaults *flaws) {
    Cost *h = array_zeroed(costs->graph->map->stops.count, sizeof *h);
    BestFirst search = {0};
    flaws->count = 0;
    bool allocated =
        h && costs_need_backward(costs) &&
        best_first_start(
            &search, &(SearchSpace){&costs->backward, costs->graph->end_node[goal], .goal = NONE},
            TMAP_HEAP_BINARY);
    if (allocated) {
        estimates_fill(costs, goal, weight, h);
        best_first_run(&search, NONE);
        allocated = list_flaws(costs, &search.tree, h, flaws);
    }
    best_first_free(&search);
    free(h);
    return allocated;
}

Text describe_flaw(const Costs *costs, const HeuristicFault *flaw) {
    const TmapMap *map = costs->graph->map;
    const char *name = tmap_stop_name(map, flaw->stop);
    Text words = {{0}};
    if (flaw->next == NONE)
        text_add(&words, "h overestimates at %.60s: it says %s, and the rest costs only %s", name,
                 cost_text(costs, flaw->h).text, cost_text(costs, flaw->cost).text);
    else
        text_add(&words,
                 "h is inconsistent from %.60s to %.60s: it drops from %s to %s along an arc of %s",
                 name, tmap_stop_name(map, flaw->next), cost_text(costs, flaw->h).text,
                 cost_text(costs, flaw->next_h).text, cost_text(costs, flaw->cost).text);
    return words;
}
