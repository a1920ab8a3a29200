#include "query/optimality.h"

#include "search/heuristics/estimates.h"
#include "search/trips/trip.h"

static bool has_equal_arcs(const Costs *costs) {
    for (uint32_t arc = 1; arc < costs->graph->arc_count; arc++)
        if (costs_of_arc(costs, arc) != costs_of_arc(costs, 0))
            return false;
    return costs->graph->longest_m == 0 && !costs->graph->map->has_negative_weights;
}

Optimality optimality_of(TmapRouter *router, const Request *request) {
    const Algorithm *algorithm = &ALGORITHMS[request->algorithm];
    const uint32_t goal = request->ends.to.stop;
    Optimality optimality = {
        .is_guaranteed =
            algorithm->exactness == EXACT
                ? !(algorithm->caveat && router->graph.map->has_negative_weights)
                : algorithm->exactness == EXACT_ON_EQUAL_COSTS && has_equal_arcs(&router->costs)};
    if (!optimality.is_guaranteed && algorithm->caveat)
        text_add(&optimality.cause, "%s", algorithm->caveat);
    if (!algorithm_takes_weight(request->algorithm))
        return optimality;
    if (request->weight > 1) {
        optimality.is_guaranteed = false;
        text_add(&optimality.cause, "h is multiplied by %s",
                 number_decimal(request->weight, 3).text);
    } else if (algorithm->method->heuristic == HEURISTIC_LANDMARKS ||
               request->heuristic == TMAP_EUCLIDEAN) {
        return optimality;
    } else if (request->heuristic != TMAP_HEURISTIC_OF_MAP) {
        optimality.is_guaranteed =
            heuristic_is_consistent_along_grid(&router->costs, request->weight, request->heuristic);
        if (!optimality.is_guaranteed)
            text_add(&optimality.cause,
                     "the %s distance can overestimate, since moves here cut across it",
                     request->heuristic == TMAP_MANHATTAN ? "Manhattan" : "octile");
    } else if (estimates_exist(&router->costs, goal)) {
        HeuristicFaults flaws = {0};
        const bool is_audited = estimates_audit(&router->costs, goal, request->weight, &flaws);
        optimality.is_guaranteed = is_audited && (flaws.count == 0 || flaws.items->next != NONE);
        if (is_audited && !optimality.is_guaranteed)
            optimality.cause = describe_flaw(&router->costs, flaws.items);
        if (optimality.is_guaranteed && flaws.count > 0 && request->rules.kind == SEARCH_GRAPH) {
            optimality.is_guaranteed = false;
            text_add(&optimality.cause,
                     "h is not consistent, and graph search never reopens a node");
        }
        array_free(&flaws);
    }
    return optimality;
}

Text optimality_warning(const Optimality *optimality, const Costs *costs, const TmapTrip *trip,
                        const TmapTrip *best) {
    Text words = {"not guaranteed best"};
    if (trip && best)
        text_add(&words, ": %s", trip_shortfall(costs->graph->map, trip, best, costs->by).text);
    if (*optimality->cause.text)
        text_add(&words, "; %s", optimality->cause.text);
    return words;
}
