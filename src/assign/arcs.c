#include "assign/arcs.h"

#include "base/error.h"
#include "map/limits.h"
#include "search/tuned/best_first_run.h"

static bool add_walks(AssignArcs *arcs, const Access *access, Direction direction, uint32_t stop) {
    arcs->of_stop[direction][stop] = (Span){arcs->walks.count, access->walks.count};
    for (uint32_t i = 0; i < access->walks.count; i++) {
        const Arc *walk = &access->walks.items[i];
        if (!array_push(&arcs->walks, *walk) ||
            !array_push(&arcs->edges, (Edge){costs_of_walk(arcs->costs, access, walk),
                                             direction == FORWARD ? walk->head : walk->tail}))
            return false;
    }
    return true;
}

bool assign_arcs_find(AssignArcs *arcs, const Costs *costs, const TmapDemand *demand,
                      TmapError *error) {
    const Graph *graph = costs->graph;
    const uint32_t stops = graph->map->stops.count;
    *arcs = (AssignArcs){
        .costs = costs,
        .of_stop = {array_zeroed(stops, sizeof(Span)), array_zeroed(stops, sizeof(Span))}};
    Access access = {0};
    bool allocated =
        arcs->of_stop[FORWARD] && arcs->of_stop[BACKWARD] && array_reserve(&arcs->edges, 1);
    for (uint32_t stop = 0; allocated && graph->longest_m > graph->radius_m && stop < stops &&
                            arcs->walks.count <= LIMIT_LONG_WALKS;
         stop++) {
        const TripEnd site = end_at_stop(graph->map, stop);
        if (!demand_touches(demand, stop, false) && !demand_touches(demand, stop, true))
            continue;
        allocated = access_find(&access, graph, site, NULL) &&
                    add_walks(arcs, &access, FORWARD, stop) && access_find_last(&access, site) &&
                    add_walks(arcs, &access, BACKWARD, stop);
    }
    access_free(&access);
    arcs->count = graph->arc_count + arcs->walks.count;
    if (arcs->walks.count > LIMIT_LONG_WALKS)
        return error_set(error,
                         "too many first and last walks: the limit is %d; shorten them with --walk",
                         LIMIT_LONG_WALKS);
    return allocated || error_memory(error);
}

void assign_arcs_free(AssignArcs *arcs) {
    array_free(&arcs->walks);
    array_free(&arcs->edges);
    free(arcs->of_stop[FORWARD]);
    free(arcs->of_stop[BACKWARD]);
}

bool origin_tree_grow(OriginTree *tree, const AssignArcs *arcs, const Adjacency *adjacency,
                      const Edge *edges, uint32_t origin) {
    const Graph *graph = arcs->costs->graph;
    const Span first = arcs->of_stop[FORWARD][origin];
    tree->origin = origin;
    tree->order = tree->order ? tree->order : array_zeroed(adjacency->node_count, sizeof(uint32_t));
    tree->search.order = tree->order;
    const SearchSpace space = {adjacency, graph_start(graph, origin), NONE,
                               first.count > 0 ? &tree->access : NULL,
                               .walks = edges + first.first};
    return tree->order &&
           (first.count == 0 ||
            access_find(&tree->access, graph, end_at_stop(graph->map, origin), NULL)) &&
           best_first_start(&tree->search, &space, TMAP_HEAP_BUCKET) &&
           best_first_run(&tree->search, NONE);
}

void origin_tree_free(OriginTree *tree) {
    best_first_free(&tree->search);
    access_free(&tree->access);
    free(tree->order);
}
