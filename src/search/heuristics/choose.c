#include "search/heuristics/choose.h"

#include "search/heuristics/estimates.h"

bool choose_heuristic(Search *search, EstimateTable *table) {
    const Costs *costs = search->costs;
    const uint32_t goal = search->request.ends.to.stop;
    const double weight = search->method->takes_weight ? search->request.weight : 1;
    const TmapHeuristic chosen = search->request.heuristic;
    BestFirst *side = &search->sides[FORWARD];
    side->is_greedy = !search->method->takes_weight;
    if (chosen >= TMAP_MANHATTAN) {
        side->heuristic = heuristic_along_grid(costs, &search->access, weight, chosen);
    } else if (chosen == TMAP_EUCLIDEAN || !estimates_exist(costs, goal)) {
        side->heuristic = heuristic_straight_line(costs, &search->access, weight);
    } else if (array_reserve(table, costs->graph->map->stops.count)) {
        estimates_fill(costs, goal, weight, table->items);
        side->heuristic = heuristic_table(costs->graph, table->items);
    }
    return side->heuristic.kind != HEURISTIC_ZERO;
}
