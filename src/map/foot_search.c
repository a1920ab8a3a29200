#include "map/foot_search.h"

#include <stdlib.h>

static void reach(FootSearch *search, uint32_t junction, WalkCost cost, uint32_t edge) {
    if (cost >= search->costs[junction] - 1)
        return;
    if ((!search->costs[junction] && !array_push(&search->reached, junction)) ||
        !array_push(&search->heap, (FootLabel){0})) {
        search->out_of_memory = true;
        return;
    }
    search->costs[junction] = cost + 1;
    search->via[junction] = edge;
    FootLabel *heap = search->heap.items;
    uint32_t hole = search->heap.count - 1;
    for (; hole > 0 && heap[(hole - 1) / 2].cost > cost; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = (FootLabel){cost, junction};
}

static void expand_least(FootSearch *search) {
    const FootNetwork *network = search->network;
    FootLabel *heap = search->heap.items;
    const FootLabel least = heap[0];
    const FootLabel last = heap[--search->heap.count];
    uint32_t hole = 0;
    for (uint32_t child = 1; child < search->heap.count; hole = child, child = 2 * child + 1) {
        child += heap[child + 1].cost < heap[child].cost;
        if (heap[child].cost >= last.cost)
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = last;
    if (least.cost + 1 != search->costs[least.junction])
        return;
    for (const FootArc *arc = &network->arcs[network->first_arc[least.junction]];
         arc < &network->arcs[network->first_arc[least.junction + 1]]; arc++)
        reach(search, arc->head, least.cost + arc->cost, arc->edge);
}

static WalkCost to_end(const FootNetwork *network, Joint joint, uint32_t end) {
    return joint.to_street +
           (end ? network->edges.items[joint.edge].cost - joint.along : joint.along);
}

bool foot_search_start(FootSearch *search, const FootNetwork *network, Joint start) {
    if (!network)
        return false;
    if (!search->costs || search->network != network) {
        foot_search_free(search);
        search->costs = array_zeroed(network->junction_count, sizeof(WalkCost));
        search->via = array_zeroed(network->junction_count, sizeof(uint32_t));
        if (!search->costs || !search->via)
            return false;
        search->network = network;
    }
    while (search->reached.count > 0)
        search->costs[search->reached.items[--search->reached.count]] = 0;
    search->heap.count = 0;
    search->start = start;
    search->out_of_memory = false;
    for (uint32_t end = 0; end < 2; end++)
        reach(search, network->edges.items[start.edge].ends[end], to_end(network, start, end),
              NONE);
    return !search->out_of_memory;
}

void foot_search_free(FootSearch *search) {
    free(search->costs);
    free(search->via);
    array_free(&search->reached);
    array_free(&search->heap);
    *search = (FootSearch){0};
}

/* The best so far, by either end of the goal's edge; or, with NONE for that, along the start's own.
 */
static WalkCost best_known(const FootSearch *search, Joint goal, uint32_t *by_end) {
    const Joint start = search->start;
    WalkCost best = start.edge != goal.edge
                        ? NO_WALK
                        : start.to_street + goal.to_street + MAX(start.along, goal.along) -
                              MIN(start.along, goal.along);
    *by_end = NONE;
    for (uint32_t end = 0; end < 2; end++) {
        const WalkCost there = search->costs[search->network->edges.items[goal.edge].ends[end]];
        if (there && there - 1 + to_end(search->network, goal, end) < best) {
            best = there - 1 + to_end(search->network, goal, end);
            *by_end = end;
        }
    }
    return best;
}

WalkCost foot_search_to(FootSearch *search, Joint goal, double most_m) {
    const WalkCost most = (WalkCost)MIN(most_m * 100, INT32_MAX) << 32 | UINT32_MAX;
    const uint32_t *ends = search->network->edges.items[goal.edge].ends;
    uint32_t end = NONE;
    WalkCost best = best_known(search, goal, &end);
    while (search->heap.count > 0 &&
           search->heap.items->cost + goal.to_street <= MIN(best - 1, most)) {
        const uint32_t junction = search->heap.items->junction;
        expand_least(search);
        if (junction == ends[0] || junction == ends[1])
            best = best_known(search, goal, &end);
    }
    return best <= most ? best : NO_WALK;
}

/* A path is gathered from the search's goal, which is where the walk starts. */
typedef struct {
    const FootNetwork *network;
    StreetWalk *path;
    const char *name; /* of the street that it is on */
    double metres;    /* along that */
} Tracing;

static bool leave_street(Tracing *tracing) {
    enum { LEAST_M = 20 };
    const bool is_told =
        tracing->name && tracing->metres >= LEAST_M &&
        (tracing->path->streets.count == 0 || array_last(&tracing->path->streets) != tracing->name);
    return !is_told || array_push(&tracing->path->streets, tracing->name);
}

/* Along an edge, by its points from `first` to `last` if they lie that way, and then to a point. */
static bool trace(Tracing *tracing, uint32_t edge, int64_t first, int64_t last, int64_t step,
                  Point to) {
    const char *name = foot_network_name(tracing->network, edge);
    Points *points = &tracing->path->points;
    if (name != tracing->name && !leave_street(tracing))
        return false;
    tracing->metres = name == tracing->name ? tracing->metres : 0;
    tracing->name = name;
    for (int64_t i = first;; i += step) {
        const bool is_within = (last - i) * step >= 0;
        const Point next = is_within ? tracing->network->map->points.items[i] : to;
        const double metres = point_distance(array_last(points), next);
        tracing->metres += metres;
        if (metres > 0 && !array_push(points, next))
            return false;
        if (!is_within)
            return true;
    }
}

static int64_t end_point(const FootEdge *edge, uint32_t end) {
    return edge->points.first + (end ? edge->points.count - 1 : 0);
}

static bool trace_back(const FootSearch *search, Joint goal, Tracing *tracing) {
    const FootEdge *edges = search->network->edges.items;
    const Point *points = search->network->map->points.items;
    const Joint start = search->start;
    uint32_t end = NONE;
    best_known(search, goal, &end);
    if (end == NONE)
        return start.along > goal.along
                   ? trace(tracing, goal.edge, goal.segment + 1, start.segment, 1, start.at)
                   : trace(tracing, goal.edge, goal.segment, start.segment + 1, -1, start.at);
    const int64_t last = end_point(&edges[goal.edge], end);
    bool allocated =
        trace(tracing, goal.edge, goal.segment + end, last, end ? 1 : -1, points[last]);
    uint32_t junction = edges[goal.edge].ends[end];
    for (; search->via[junction] != NONE && allocated;
         junction = edges[search->via[junction]].ends[end]) {
        const FootEdge *edge = &edges[search->via[junction]];
        end = edge->ends[0] == junction;
        allocated = trace(tracing, search->via[junction], end_point(edge, !end),
                          end_point(edge, end), end ? 1 : -1, points[end_point(edge, end)]);
    }
    end = edges[start.edge].ends[0] != junction ||
          search->costs[junction] - 1 != to_end(search->network, start, 0);
    return allocated && trace(tracing, start.edge, end_point(&edges[start.edge], end),
                              start.segment + end, end ? -1 : 1, start.at);
}

StreetWalk *street_walk_new(const FootNetwork *network, Point from, Point to, int64_t length_cm) {
    StreetWalk *walk = calloc(1, sizeof *walk);
    const Joint first = foot_network_join(network, from, MOST_JOINING_M);
    const Joint last = foot_network_join(network, to, MOST_JOINING_M);
    if (!walk || first.edge == NONE || last.edge == NONE)
        return walk;
    FootSearch search = {0};
    Tracing tracing = {network, walk, NULL, 0};
    bool allocated = foot_search_start(&search, network, last);
    const WalkCost cost =
        allocated ? foot_search_to(&search, first, (double)length_cm / 50 + 1) : NO_WALK;
    allocated = allocated && !search.out_of_memory &&
                (cost == NO_WALK || llabs((int64_t)(uint32_t)cost - length_cm) > 1 ||
                 (array_push(&walk->points, first.at) && trace_back(&search, first, &tracing) &&
                  leave_street(&tracing)));
    foot_search_free(&search);
    if (allocated)
        return walk;
    street_walk_free(walk);
    return NULL;
}

void street_walk_free(StreetWalk *walk) {
    if (!walk)
        return;
    array_free(&walk->points);
    array_free(&walk->streets);
    free(walk);
}
