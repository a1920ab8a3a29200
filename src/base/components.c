/* Tarjan's algorithm, with a stack of our own in place of recursion. */
#include "base/components.h"

#include "base/array.h"

#include <string.h>

typedef struct {
    uint32_t order, lowest; /* when it was found, from 1, and the earliest that it leads back to */
    uint32_t arcs_tried, came_from;
    uint32_t under; /* the node below it among those that have no component yet */
} Visit;

typedef struct {
    const void *graph;
    Neighbour *neighbour;
    Visit *visits;
    uint32_t *root_of;
    uint32_t found, unplaced;
} Tour;

static uint32_t enter(Tour *tour, uint32_t node, uint32_t came_from) {
    tour->found++;
    tour->visits[node] = (Visit){.order = tour->found,
                                 .lowest = tour->found,
                                 .came_from = came_from,
                                 .under = tour->unplaced};
    tour->unplaced = node;
    return node;
}

static void explore(Tour *tour, uint32_t start) {
    Visit *visits = tour->visits;
    for (uint32_t node = enter(tour, start, NONE); node != NONE;) {
        const uint32_t next = tour->neighbour(tour->graph, node, visits[node].arcs_tried++);
        if (next == NONE) {
            for (; visits[node].lowest == visits[node].order && tour->root_of[node] == NONE;
                 tour->unplaced = visits[tour->unplaced].under)
                tour->root_of[tour->unplaced] = node;
            const uint32_t back = visits[node].came_from;
            if (back != NONE)
                visits[back].lowest = MIN(visits[back].lowest, visits[node].lowest);
            node = back;
        } else if (visits[next].order == 0) {
            node = enter(tour, next, node);
        } else if (tour->root_of[next] == NONE) {
            visits[node].lowest = MIN(visits[node].lowest, visits[next].order);
        }
    }
}

uint32_t *components_find(const void *graph, uint32_t node_count, Neighbour *neighbour) {
    Tour tour = {graph, neighbour, array_zeroed(node_count, sizeof(Visit)), NULL, 0, NONE};
    tour.root_of = tour.visits ? array_zeroed(node_count, sizeof(uint32_t)) : NULL;
    if (tour.root_of)
        memset(tour.root_of, 0xFF, node_count * sizeof *tour.root_of);
    for (uint32_t node = 0; tour.root_of && node < node_count; node++)
        if (tour.visits[node].order == 0)
            explore(&tour, node);
    free(tour.visits);
    return tour.root_of;
}
