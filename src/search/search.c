#include "search/search.h"

const char *const ALGORITHM_NAMES[] = {"astar", "dijkstra", "alt", "bidirectional", "greedy", NULL};
const char *const ALGORITHM_TITLES[] = {"A*", "Dijkstra", "ALT", "Bidirectional", "Greedy"};
const TmapAlgorithm ALGORITHM_ORDER[] = {TMAP_DIJKSTRA, TMAP_ASTAR, TMAP_ALT, TMAP_BIDIRECTIONAL,
                                         TMAP_GREEDY};

uint32_t search_front_count(const Search *search) {
    return search->query.algorithm == TMAP_BIDIRECTIONAL ? 2 : 1;
}

bool search_start(Search *search, Costs *costs, const Landmarks *landmarks, Query query) {
    const uint32_t origin = costs->graph->stop_node[query.from];
    const uint32_t goal = costs->graph->platform_node[query.to];
    search->costs = costs;
    search->query = query;
    search->finished = false;
    search->best = COST_INFINITE;
    search->meeting = NONE;
    FrontPlan plan = {.adjacency = &costs->forward,
                      .heap = query.heap,
                      .start = origin,
                      .goal = goal,
                      .greedy = query.algorithm == TMAP_GREEDY};
    if (query.algorithm == TMAP_ASTAR || query.algorithm == TMAP_GREEDY)
        plan.heuristic = heuristic_straight_line(costs, goal);
    if (query.algorithm == TMAP_ALT)
        plan.heuristic = heuristic_landmarks(&landmarks->table, goal);
    if (!front_start(&search->fronts[FORWARD], &plan))
        return false;
    if (query.algorithm != TMAP_BIDIRECTIONAL)
        return true;
    if (origin == goal)
        search->best = 0;
    return costs_need_backward(costs) &&
           front_start(&search->fronts[BACKWARD], &(FrontPlan){.adjacency = &costs->backward,
                                                               .heap = query.heap,
                                                               .start = goal,
                                                               .goal = origin});
}

void search_free(Search *search) {
    front_free(&search->fronts[FORWARD]);
    front_free(&search->fronts[BACKWARD]);
}

/* Two fronts take turns. */
Direction search_next_direction(const Search *search) {
    const bool behind =
        search_front_count(search) == 2 &&
        search->fronts[BACKWARD].counts.expanded < search->fronts[FORWARD].counts.expanded;
    return behind ? BACKWARD : FORWARD;
}

Turn search_peek(Search *search) {
    const Direction direction = search_next_direction(search);
    return (Turn){direction, queue_top(&search->fronts[direction].queue).node};
}

/* An arc from the node just closed to one that the other front has reached completes a trip. The
 * first such trip need not be the best: that is certain only once the two queues' heads together
 * cost as much. */
static Turn step_both_ways(Search *search) {
    const Direction direction = search_next_direction(search);
    Front *front = &search->fronts[direction];
    Front *other = &search->fronts[!direction];
    const uint32_t node = front_expand(front);
    for (uint32_t i = front->plan.adjacency->first[node];
         i < front->plan.adjacency->first[node + 1]; i++) {
        const Edge *edge = &front->plan.adjacency->edges[i];
        if (!front_reached(other, edge->head))
            continue;
        const Cost whole = front->g[node] + edge->cost + other->g[edge->head];
        if (whole < search->best) {
            search->best = whole;
            search->meeting = adjacency_arc(front->plan.adjacency, i);
        }
    }
    search->finished = front->queue.count == 0 ||
                       queue_top(&front->queue).key + queue_top(&other->queue).key >= search->best;
    return (Turn){direction, node};
}

bool search_run(Search *search, uint32_t budget) {
    Front *front = &search->fronts[FORWARD];
    if (search->query.algorithm == TMAP_BIDIRECTIONAL) {
        for (; budget > 0 && !search->finished; budget--)
            step_both_ways(search);
    } else if (!search->finished) {
        search->finished = front_run(front, budget);
        if (front->closed[front->plan.goal])
            search->best = front->g[front->plan.goal];
    }
    return search->finished;
}

Turn search_step(Search *search) {
    const Turn turn = search_peek(search);
    search_run(search, 1);
    return turn;
}

Counts search_counts(const Search *search) {
    Counts sum = {0};
    for (uint32_t i = 0; i < search_front_count(search); i++) {
        const Counts counts = search->fronts[i].counts;
        sum = (Counts){sum.expanded + counts.expanded, sum.relaxed + counts.relaxed,
                       sum.inserts + counts.inserts, sum.decreases + counts.decreases};
    }
    return sum;
}

/* Appends the arcs from a node back to where its front started. */
static bool retrace(const Front *front, uint32_t node, Indices *arcs) {
    for (; node != front->plan.start; node = front->via[node].parent)
        if (!array_push(arcs, front_arc(front, node)))
            return false;
    return true;
}

bool search_path(const Search *search, Indices *arcs) {
    arcs->count = 0;
    if (!search_found(search))
        return true;
    const Arc *meeting =
        search->meeting != NONE ? &search->costs->graph->arcs[search->meeting] : NULL;
    if (!retrace(&search->fronts[FORWARD],
                 meeting ? meeting->tail : search->fronts[FORWARD].plan.goal, arcs))
        return false;
    for (uint32_t i = 0; i < arcs->count / 2; i++) {
        const uint32_t swapped = arcs->items[i];
        arcs->items[i] = arcs->items[arcs->count - 1 - i];
        arcs->items[arcs->count - 1 - i] = swapped;
    }
    return !meeting || (array_push(arcs, search->meeting) &&
                        retrace(&search->fronts[BACKWARD], meeting->head, arcs));
}
