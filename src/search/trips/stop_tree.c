#include "search/trips/stop_tree.h"

#include <stdlib.h>

/* The cheapest way to end a trip at a stop: at a node, or by a last walk from it. */
typedef struct {
    Cost cost; /* COST_INFINITE where there is none */
    uint32_t node;
    const Arc *walk; /* or NULL; it lasts until the access is used again */
} Arrival;

/* `access` is of the tree's origin, and loses its walks. Fails only for lack of memory. */
static bool arrival_at(const SearchTree *tree, const Costs *costs, Access *access, uint32_t stop,
                       Arrival *arrival) {
    if (!access_find_last(access, end_at_stop(costs->graph->map, stop)))
        return false;
    *arrival = (Arrival){tree->g[access->goal], access->goal, NULL};
    for (const Arc *walk = access->walks.items; walk < array_end(&access->walks); walk++) {
        if (tree->g[walk->tail] >= arrival->cost)
            continue;
        const Cost cost = tree->g[walk->tail] + costs_of_walk(costs, access, walk);
        if (cost < arrival->cost)
            *arrival = (Arrival){cost, walk->tail, walk};
    }
    return true;
}

/* The sums along the path to a node or a stop. */
typedef struct {
    int64_t time_ms, distance_cm;
    uint32_t nodes; /* 0 until it has been summed */
} Sums;

typedef struct {
    Arrival arrival;
    Sums sums;
} Ending;

typedef struct {
    const Search *search;
    const SearchTree *tree;
    Sums *of_node;
    Ending *of_stop;
    Indices unsummed;
} Summing;

static Sums sums_with(Sums sums, const Access *access, const Arc *arc) {
    const uint32_t boarding = access_boarding(access, arc);
    sums.time_ms += boarding != NONE ? access_arc(access, boarding)->wait_ms : 0;
    return (Sums){sums.time_ms + arc->wait_ms + arc->time_ms, sums.distance_cm + arc->distance_cm,
                  sums.nodes + 1};
}

/* Climbs to a node that has been summed, and sums on the way back down. */
static bool sum_to(Summing *summing, uint32_t node) {
    const Access *access = &summing->search->access;
    for (; summing->of_node[node].nodes == 0; node = summing->tree->parent[node].node)
        if (!array_push(&summing->unsummed, node))
            return false;
    while (summing->unsummed.count > 0) {
        node = summing->unsummed.items[--summing->unsummed.count];
        const Parent parent = summing->tree->parent[node];
        const uint32_t arc = tree_edge_arc(summing->tree, parent.edge, access->graph->arc_count);
        summing->of_node[node] =
            sums_with(summing->of_node[parent.node], access, access_arc(access, arc));
    }
    return true;
}

static bool end_at(Summing *summing, Access *last_walks, uint32_t stop) {
    const Costs *costs = summing->search->costs;
    Ending *ending = &summing->of_stop[stop];
    if (!arrival_at(summing->tree, costs, last_walks, stop, &ending->arrival))
        return false;
    if (stop == summing->search->access.from.stop)
        ending->arrival = (Arrival){0, summing->tree->space.start, NULL};
    if (ending->arrival.cost == COST_INFINITE)
        return true;
    if (!sum_to(summing, ending->arrival.node))
        return false;
    ending->sums = summing->of_node[ending->arrival.node];
    if (ending->arrival.walk)
        ending->sums = sums_with(ending->sums, last_walks, ending->arrival.walk);
    if (costs->graph->is_timed)
        ending->sums.time_ms = cost_objective(costs, ending->arrival.cost);
    return true;
}

/* The last stop on the way. One that is passed aboard, where nobody may get off, can itself be
 * reached only later, and taking that one would make a cycle. */
static uint32_t parent_of(const Summing *summing, uint32_t stop) {
    const Ending *own = &summing->of_stop[stop];
    for (uint32_t node = own->arrival.node; node != NONE; node = summing->tree->parent[node].node) {
        const uint32_t passed = access_node(&summing->search->access, node).stop;
        if (passed == NONE || passed == stop)
            continue;
        const Ending *other = &summing->of_stop[passed];
        if ((other->arrival.node == node && !other->arrival.walk) ||
            other->arrival.cost < own->arrival.cost ||
            (other->arrival.cost == own->arrival.cost && other->sums.nodes < own->sums.nodes))
            return passed;
    }
    return NONE;
}

static int compare_stops(const void *left, const void *right) {
    const TreeStop *a = left;
    const TreeStop *b = right;
    if ((a->parent == NONE) != (b->parent == NONE))
        return a->parent == NONE ? -1 : 1;
    return a->cost != b->cost ? COMPARE(a->cost, b->cost) : COMPARE(a->stop, b->stop);
}

bool stop_tree_of(const Search *search, StopTree *stops) {
    const Graph *graph = search->costs->graph;
    const uint32_t count = graph->map->stops.count;
    const SearchTree *tree = search_tree(search, FORWARD);
    Summing summing = {search,
                       tree,
                       array_zeroed(tree->node_count, sizeof(Sums)),
                       array_zeroed(count, sizeof(Ending)),
                       {0}};
    Access last_walks = {0};
    bool allocated = summing.of_node && summing.of_stop &&
                     access_find(&last_walks, graph, search->access.from, NULL);
    if (allocated)
        summing.of_node[tree->space.start].nodes = 1;
    for (uint32_t stop = 0; allocated && stop < count; stop++)
        allocated = end_at(&summing, &last_walks, stop);
    stops->count = 0;
    for (uint32_t stop = 0; allocated && stop < count; stop++) {
        const Ending *ending = &summing.of_stop[stop];
        allocated =
            ending->arrival.cost == COST_INFINITE ||
            array_push(stops, (TreeStop){stop, parent_of(&summing, stop), ending->arrival.cost,
                                         ending->sums.time_ms, ending->sums.distance_cm});
    }
    array_sort(stops, compare_stops);
    access_free(&last_walks);
    array_free(&summing.unsummed);
    free(summing.of_node);
    free(summing.of_stop);
    return allocated;
}
