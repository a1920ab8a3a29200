/* Tarjan's strongly connected components, with a stack of our own in place of recursion. */
#include "graph/parts.h"

typedef struct {
    uint32_t order, lowest; /* when it was found, from 1, and the earliest that it leads back to */
    uint32_t arcs_tried, came_from;
    uint32_t under; /* the node below it among those that have no part yet */
    bool placed;
} Visit;

typedef struct {
    const Graph *graph;
    Visit *visits;
    uint32_t found, unplaced;
} Tour;

/* The end of a trip leads back to its stop here, since a new trip can start where one has ended. */
static uint32_t next_neighbour(const Tour *tour, uint32_t node) {
    const Graph *graph = tour->graph;
    const uint32_t arc = graph->first_out[node] + tour->visits[node].arcs_tried++;
    if (arc < graph->first_out[node + 1])
        return graph->arcs[arc].head;
    const bool goes_back =
        arc == graph->first_out[node + 1] && node == graph->end_node[graph->nodes.items[node].stop];
    return goes_back ? graph->stop_node[graph->nodes.items[node].stop] : NONE;
}

static uint32_t enter(Tour *tour, uint32_t node, uint32_t came_from) {
    tour->found++;
    tour->visits[node] = (Visit){.order = tour->found,
                                 .lowest = tour->found,
                                 .came_from = came_from,
                                 .under = tour->unplaced};
    tour->unplaced = node;
    return node;
}

static bool close_part(Tour *tour, uint32_t root, Parts *parts) {
    Part part = {0, NONE};
    while (!tour->visits[root].placed) {
        const Node *node = &tour->graph->nodes.items[tour->unplaced];
        if (node->kind == NODE_STOP)
            part = (Part){part.stop_count + 1, MIN(part.example, node->stop)};
        tour->visits[tour->unplaced].placed = true;
        tour->unplaced = tour->visits[tour->unplaced].under;
    }
    return part.stop_count == 0 || array_push(parts, part);
}

static bool explore(Tour *tour, uint32_t start, Parts *parts) {
    Visit *visits = tour->visits;
    for (uint32_t node = enter(tour, start, NONE); node != NONE;) {
        const uint32_t next = next_neighbour(tour, node);
        if (next == NONE) {
            if (visits[node].lowest == visits[node].order && !close_part(tour, node, parts))
                return false;
            const uint32_t back = visits[node].came_from;
            if (back != NONE)
                visits[back].lowest = MIN(visits[back].lowest, visits[node].lowest);
            node = back;
        } else if (visits[next].order == 0) {
            node = enter(tour, next, node);
        } else if (!visits[next].placed) {
            visits[node].lowest = MIN(visits[node].lowest, visits[next].order);
        }
    }
    return true;
}

static int compare_parts(const void *left, const void *right) {
    const Part *a = left;
    const Part *b = right;
    return a->stop_count != b->stop_count ? COMPARE(b->stop_count, a->stop_count)
                                          : COMPARE(a->example, b->example);
}

bool parts_find(Parts *parts, const Graph *graph) {
    Tour tour = {graph, array_zeroed(graph->nodes.count, sizeof(Visit)), 0, NONE};
    bool allocated = tour.visits != NULL;
    for (uint32_t node = 0; allocated && node < graph->nodes.count; node++)
        if (tour.visits[node].order == 0)
            allocated = explore(&tour, node, parts);
    free(tour.visits);
    array_sort(parts, compare_parts);
    return allocated;
}
