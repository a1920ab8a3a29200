#include "map/foot_search.h"

#include <stdlib.h>

/* Far beyond any walk, and such that a few of them do not overflow. */
static const WalkCost BARRED = UINT64_C(1) << 61;

static void reach(FootSearch *search, uint32_t junction, WalkCost cost, uint32_t edge) {
    if (cost >= MIN(search->costs[junction] - 1, BARRED))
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
        if (!(arc->barred >> search->direction & 1))
            reach(search, arc->head, least.cost + arc->cost, arc->edge);
}

static const FootEdge *edge_of(const FootSearch *search, const FootJoint *joint) {
    return &search->network->edges.items[joint->on.way];
}

/* Between two points of an edge, in the order of the search. */
static WalkCost along(const FootSearch *search, const FootEdge *edge, WalkCost from, WalkCost to) {
    const bool is_barred =
        edge->is_oneway && (search->direction == FORWARD ? to < from : from < to);
    return is_barred ? BARRED : MAX(from, to) - MIN(from, to);
}

/* Between one end of a joint's edge and the stop or position that it is for. */
static WalkCost to_end(const FootSearch *search, const FootJoint *joint, uint32_t end,
                       bool is_start) {
    const FootEdge *edge = edge_of(search, joint);
    const WalkCost there = end ? edge->cost : 0;
    return joint->to_street + (is_start ? along(search, edge, joint->along, there)
                                        : along(search, edge, there, joint->along));
}

bool foot_search_start(FootSearch *search, const FootNetwork *network, FootJoints starts,
                       Direction direction) {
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
    search->starts = starts;
    search->direction = direction;
    search->out_of_memory = false;
    for (const FootJoint *start = starts.items; start < starts.items + starts.count; start++)
        for (uint32_t end = 0; end < 2; end++)
            reach(search, edge_of(search, start)->ends[end], to_end(search, start, end, true),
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

/* The best walk so far comes to a goal from one end of its edge, or else along it from a start. */
typedef struct {
    WalkCost cost;
    const FootJoint *goal, *start; /* the second is NULL where it comes by an end */
    uint32_t end;
} Finish;

static Finish best_known(const FootSearch *search, FootJoints goals) {
    Finish best = {BARRED, goals.items, NULL, 0};
    for (const FootJoint *goal = goals.items; goal < goals.items + goals.count; goal++) {
        for (const FootJoint *start = search->starts.items;
             start < search->starts.items + search->starts.count; start++) {
            const WalkCost cost =
                start->on.way != goal->on.way
                    ? BARRED
                    : start->to_street + goal->to_street +
                          along(search, edge_of(search, goal), start->along, goal->along);
            best = cost < best.cost ? (Finish){cost, goal, start, 0} : best;
        }
        for (uint32_t end = 0; end < 2; end++) {
            const WalkCost there = search->costs[edge_of(search, goal)->ends[end]];
            const WalkCost cost = there ? there - 1 + to_end(search, goal, end, false) : BARRED;
            best = cost < best.cost ? (Finish){cost, goal, NULL, end} : best;
        }
    }
    return best;
}

WalkCost foot_search_to(FootSearch *search, FootJoints goals, double most_m) {
    const WalkCost most =
        MIN((WalkCost)MIN(most_m * 100, INT32_MAX) << 32 | UINT32_MAX, BARRED - 1);
    WalkCost best = best_known(search, goals).cost;
    while (search->heap.count > 0 && search->heap.items->cost < MIN(best, most + 1)) {
        const uint32_t junction = search->heap.items->junction;
        expand_least(search);
        for (const FootJoint *goal = goals.items; goal < goals.items + goals.count; goal++)
            if (junction == edge_of(search, goal)->ends[0] ||
                junction == edge_of(search, goal)->ends[1])
                best = best_known(search, goals).cost;
    }
    return best <= most ? best : NO_WALK;
}

/* A path is gathered from the search's goal, which is where the walk starts. */
typedef struct {
    const Ways *ways;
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

static bool trace(Tracing *tracing, Joint from, Joint to) {
    const char *name = tracing->ways->list.items[from.way].street->name;
    const Polyline line = way_between(tracing->ways, from, to);
    Points *points = &tracing->path->points;
    bool allocated = name == tracing->name || leave_street(tracing);
    tracing->metres = polyline_length(&line) + (name == tracing->name ? tracing->metres : 0);
    tracing->name = name;
    for (uint32_t i = 0; allocated && i < line.count; i++)
        allocated = (points->count > 0 &&
                     point_distance(array_last(points), polyline_point(&line, i)) == 0) ||
                    array_push(points, polyline_point(&line, i));
    return allocated;
}

static bool trace_back(const FootSearch *search, Finish finish, Tracing *tracing) {
    const Ways *ways = tracing->ways;
    const Joint goal = finish.goal->on;
    if (finish.start)
        return trace(tracing, goal, finish.start->on);
    bool allocated = trace(tracing, goal, way_end(ways, goal.way, finish.end));
    uint32_t junction = edge_of(search, finish.goal)->ends[finish.end];
    for (uint32_t way = search->via[junction]; way != NONE && allocated;
         way = search->via[junction]) {
        const uint32_t *ends = search->network->edges.items[way].ends;
        const bool is_along = ends[0] == junction;
        allocated = trace(tracing, way_end(ways, way, !is_along), way_end(ways, way, is_along));
        junction = ends[is_along];
    }
    for (const FootJoint *start = search->starts.items;
         allocated && start < search->starts.items + search->starts.count; start++)
        for (uint32_t end = 0; end < 2; end++)
            if (edge_of(search, start)->ends[end] == junction &&
                to_end(search, start, end, true) == search->costs[junction] - 1)
                return trace(tracing, way_end(ways, start->on.way, end), start->on);
    return allocated;
}

StreetWalk *street_walk_new(const FootNetwork *network, FootJoints from, FootJoints to,
                            int64_t length_cm) {
    StreetWalk *walk = calloc(1, sizeof *walk);
    if (!walk || from.count == 0 || to.count == 0)
        return walk;
    FootSearch search = {0};
    Tracing tracing = {network->ways, walk, NULL, 0};
    bool allocated = foot_search_start(&search, network, to, BACKWARD);
    const WalkCost cost =
        allocated ? foot_search_to(&search, from, (double)length_cm / 50 + 1) : NO_WALK;
    allocated =
        allocated && !search.out_of_memory &&
        (cost == NO_WALK || llabs((int64_t)(uint32_t)cost - length_cm) > 1 ||
         (trace_back(&search, best_known(&search, from), &tracing) && leave_street(&tracing)));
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
