#include "search/costs.h"

#include "base/text.h"
#include "graph/clock.h"

#include <stdio.h>
#include <stdlib.h>

const char *const OBJECTIVE_NAMES[] = {"time", "distance", "changes", NULL};

/* Of 64, which leaves room for g + h, and for a tie-break that spills over its bits. */
enum { COST_BITS = 61 };

/* One unit of the objective outweighs at least 2^30 ms, or twelve days, of tie-break. */
enum { TIE_REACH_BITS = 30 };

/* A grid has no tie-break but that of its heuristics. */
enum { GRID_TIE_BITS = 10 };

typedef struct {
    int64_t objective, tie;
} CostParts;

static CostParts parts_of(const Costs *costs, const Arc *arc) {
    const int64_t time =
        arc->wait_ms + arc->time_ms + (graph_is_change(costs->graph, arc) ? costs->penalty_ms : 0);
    const int64_t boardings = arc->kind == ARC_BOARD;
    switch (costs->by) {
    case TMAP_BY_DISTANCE:
        return (CostParts){arc->distance_cm, time};
    case TMAP_BY_CHANGES:
        return (CostParts){boardings, time};
    default:
        return (CostParts){time, boardings};
    }
}

static Cost cost_of(const Costs *costs, const Arc *arc) {
    const CostParts parts = parts_of(costs, arc);
    return parts.objective * ((Cost)1 << costs->tie_bits) + (parts.tie >> costs->tie_coarseness);
}

Cost costs_by_clock(const Costs *costs, uint32_t arc, int64_t start_ms, Cost g) {
    Arc timed = costs->graph->arcs[arc];
    return clock_time_arc(costs->graph, &timed, start_ms + cost_objective(costs, g),
                          graph_is_change(costs->graph, &timed) &&
                              !graph_is_held(costs->graph, timed.tail))
               ? g + cost_of(costs, &timed)
               : COST_INFINITE;
}

Cost costs_of_walk(const Costs *costs, const Access *access, const Arc *walk) {
    const uint32_t boarding = access_boarding(access, walk);
    return cost_of(costs, walk) + (boarding != NONE ? costs_of_arc(costs, boarding) : 0);
}

Cost cost_real(const Costs *costs, Cost cost) {
    const Cost boardings = cost & (((Cost)1 << costs->tie_bits) - 1);
    const Cost changes = costs->by == TMAP_BY_TIME && boardings > 0 ? boardings - 1 : 0;
    return cost - (changes * costs->penalty_ms << costs->tie_bits);
}

static uint32_t bits_for(int64_t value) {
    return value ? 64 - (uint32_t)__builtin_clzll((uint64_t)value) : 0;
}

/* A best path leaves each node at most once, so it costs no more than their dearest arcs, with a
 * long walk, or part of a link, at each end. */
static CostParts dearest_path(const Costs *costs) {
    const Graph *graph = costs->graph;
    const double most_m = 2 * (graph->longest_m * graph->map->walking.detour +
                               (graph->map->foot_network ? STREET_ALLOWANCE_M : 0));
    Arc walks = graph_walk(graph, 0, 0, (Near){NONE, most_m, most_m});
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++)
        walks.wait_ms = MAX(walks.wait_ms, 2 * graph_exit_wait_ms(graph, stop));
    for (uint32_t i = 0; map_snaps_to_links(graph->map) && i < graph->map->links.count; i++) {
        walks.time_ms = MAX(walks.time_ms, 2 * graph->map->links.items[i].time_ms);
        walks.distance_cm = MAX(walks.distance_cm, 2 * graph->map->links.items[i].distance_cm);
    }
    walks.wait_ms += graph->is_timed ? INT32_MAX + graph->slack_ms * graph->nodes.count : 0;
    CostParts sum = parts_of(costs, &walks);
    for (uint32_t node = 0; node < graph->nodes.count; node++) {
        CostParts dearest = {0};
        for (uint32_t arc = graph->first_out[node]; arc < graph->first_out[node + 1]; arc++) {
            const CostParts parts = parts_of(costs, &graph->arcs[arc]);
            dearest = (CostParts){MAX(dearest.objective, llabs(parts.objective)),
                                  MAX(dearest.tie, parts.tie)};
        }
        sum = (CostParts){sum.objective + dearest.objective, sum.tie + dearest.tie};
    }
    return sum;
}

/* The paper's heuristics, scaled by the worst arc: the straight line for distance, and for time
 * the straight line over the greatest speed. Under `changes` that is a bound on the tie-break. */
static double least_per_metre(const Graph *graph, TmapObjective by) {
    if (!map_has(graph->map, HAS_POSITIONS) || graph->map->has_negative_weights)
        return 0;
    double least = by == TMAP_BY_DISTANCE ? 100 : INFINITY;
    for (uint32_t i = 0; i < graph->arc_count; i++) {
        const Arc *arc = &graph->arcs[i];
        const double straight =
            point_distance(graph_position(graph, arc->tail), graph_position(graph, arc->head));
        if (straight == 0)
            continue;
        const double rate =
            by == TMAP_BY_DISTANCE
                ? (double)arc->distance_cm / straight
                : (double)arc->time_ms / MAX(straight, (double)arc->distance_cm / 100);
        least = MIN(least, rate);
    }
    /* A hair under, so that rounding never tips an estimate over. The cap keeps it in its bits. */
    return isinf(least) || least < 0
               ? 0
               : MIN(least, !map_has(graph->map, HAS_TIMES) ? 1e10 : 36000) * (1 - 1e-7);
}

static bool allocate(Adjacency *adjacency, const Graph *graph) {
    adjacency->node_count = graph->nodes.count + PLACE_NODES;
    adjacency->first = array_zeroed(adjacency->node_count + 2, sizeof(uint32_t));
    adjacency->edges = array_zeroed(graph->arc_count, sizeof(Edge));
    return adjacency->first && adjacency->edges;
}

bool costs_build(Costs *costs, const Graph *graph, TmapObjective by, int64_t penalty_ms) {
    *costs = (Costs){.graph = graph,
                     .by = by,
                     .penalty_ms = penalty_ms,
                     .least_per_metre = least_per_metre(graph, by)};
    const CostParts dearest = dearest_path(costs);
    costs->objective_bits = bits_for(dearest.objective);
    const uint32_t tie_needs =
        map_has(graph->map, HAS_CELLS) ? GRID_TIE_BITS : bits_for(dearest.tie);
    costs->tie_bits = MIN(tie_needs, COST_BITS - MIN(costs->objective_bits, COST_BITS));
    costs->estimate_shift = by == TMAP_BY_CHANGES ? 0 : costs->tie_bits;
    /* Where the objective leaves too few bits, the tie-break is counted in coarser units. */
    costs->tie_coarseness = MAX(MIN(tie_needs, TIE_REACH_BITS), costs->tie_bits) - costs->tie_bits;
    if (!allocate(&costs->forward, graph) ||
        (graph->is_timed && map_has(graph->map, HAS_POSITIONS) &&
         !pace_find(&costs->pace, graph, costs->least_per_metre)))
        return false;
    for (uint32_t node = 0; node <= costs->forward.node_count; node++)
        costs->forward.first[node] = graph->first_out[MIN(node, graph->nodes.count)];
    double moving_cost = 0;
    double moving_arcs = 0;
    for (uint32_t i = 0; i < graph->arc_count; i++) {
        const Cost cost = cost_of(costs, &graph->arcs[i]);
        costs->forward.edges[i] = (Edge){cost, graph->arcs[i].head};
        if (graph->arcs[i].kind >= ARC_RIDE) {
            moving_cost += fabs((double)cost);
            moving_arcs++;
        }
    }
    /* On a plane, the front of a search is about as long as the root of its area. */
    costs->forward.spacing =
        (Cost)(moving_cost / MAX(moving_arcs, 1) / CLAMP(sqrt(graph->nodes.count) / 5, 1, 100));
    return true;
}

void adjacency_free(Adjacency *adjacency) {
    free(adjacency->first);
    free(adjacency->edges);
    free(adjacency->arcs);
    *adjacency = (Adjacency){0};
}

bool costs_need_backward(Costs *costs) {
    const Graph *graph = costs->graph;
    Adjacency *backward = &costs->backward;
    if (backward->arcs)
        return true;
    backward->arcs = array_zeroed(graph->arc_count, sizeof(uint32_t));
    if (!allocate(backward, graph) || !backward->arcs) {
        adjacency_free(backward);
        return false;
    }
    const Edge *forward = costs->forward.edges;
    for (uint32_t arc = 0; arc < graph->arc_count; arc++)
        backward->first[forward[arc].head + 2]++;
    for (uint32_t node = 0; node < backward->node_count; node++)
        backward->first[node + 2] += backward->first[node + 1];
    for (uint32_t tail = 0, arc = 0; tail < graph->nodes.count; tail++) {
        for (; arc < graph->first_out[tail + 1]; arc++) {
            const uint32_t edge = backward->first[forward[arc].head + 1]++;
            backward->edges[edge] = (Edge){forward[arc].cost, tail};
            backward->arcs[edge] = arc;
        }
    }
    backward->spacing = costs->forward.spacing;
    return true;
}

void costs_free(Costs *costs) {
    free(costs->pace.credits_ms);
    adjacency_free(&costs->forward);
    adjacency_free(&costs->backward);
    *costs = (Costs){0};
}

static bool is_weighted(const Costs *costs) {
    return !map_has(costs->graph->map, HAS_TIMES);
}

double cost_plain(const Costs *costs, Cost cost) {
    static const double units[] = {
        [TMAP_BY_TIME] = 1000, [TMAP_BY_DISTANCE] = 100, [TMAP_BY_CHANGES] = 1};
    return (double)cost_objective(costs, cost) /
           (is_weighted(costs) ? costs->graph->map->per_weight : units[costs->by]);
}

const char *cost_unit(const Costs *costs) {
    static const char *const units[] = {"min", "km", "rides"};
    return is_weighted(costs) ? "" : units[costs->by];
}

double cost_everyday(const Costs *costs, Cost cost) {
    static const double units[] = {
        [TMAP_BY_TIME] = 60, [TMAP_BY_DISTANCE] = 1000, [TMAP_BY_CHANGES] = 1};
    return cost_plain(costs, cost) / (is_weighted(costs) ? 1 : units[costs->by]);
}

NumberText cost_exact(const Costs *costs, Cost cost) {
    if (cost == COST_INFINITE)
        return (NumberText){"∞"};
    return is_weighted(costs) ? map_weight(costs->graph->map, cost_objective(costs, cost))
                              : number_decimal(cost_everyday(costs, cost), 2);
}

NumberText cost_label(const Costs *costs, Cost cost) {
    if (cost == COST_INFINITE)
        return (NumberText){"∞"};
    const double value = cost_everyday(costs, cost);
    return is_weighted(costs) ? number_decimal(value, fabs(value) < 0.1   ? 4
                                                      : fabs(value) < 100 ? 2
                                                                          : fabs(value) < 1000)
                              : number_decimal(value, value < 99.95);
}

NumberText cost_text(const Costs *costs, Cost cost) {
    if (cost == COST_INFINITE)
        return (NumberText){"∞"};
    const int64_t objective = cost_objective(costs, cost);
    if (is_weighted(costs))
        return map_weight(costs->graph->map, objective);
    if (costs->by == TMAP_BY_TIME)
        return number_duration(objective);
    if (costs->by == TMAP_BY_DISTANCE)
        return number_distance(objective);
    NumberText number;
    snprintf(number.text, sizeof number.text, "%u ride%s", (uint32_t)objective,
             text_plural((uint64_t)objective));
    return number;
}

NumberText cost_sum(const Costs *costs, NumberText (*text)(const Costs *, Cost), Cost a, Cost b) {
    return number_sum(text(costs, a), text(costs, b), text(costs, a + b));
}
