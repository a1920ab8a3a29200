#include "search/search.h"
#include "search/estimates.h"

const char *const ALGORITHM_NAMES[] = {"astar",  "dijkstra", "alt", "bidirectional",
                                       "greedy", "raptor",   "bfs", NULL};
const char *const ALGORITHM_TITLES[] = {"A*",     "Dijkstra", "ALT", "Bidirectional",
                                        "Greedy", "RAPTOR",   "BFS"};
const TmapAlgorithm ALGORITHM_ORDER[] = {TMAP_DIJKSTRA, TMAP_ASTAR, TMAP_ALT,   TMAP_BIDIRECTIONAL,
                                         TMAP_GREEDY,   TMAP_BFS,   TMAP_RAPTOR};

const char *algorithm_objection(TmapAlgorithm algorithm, const Graph *graph) {
    if (algorithm == TMAP_RAPTOR && !graph->is_timed)
        return "RAPTOR follows a timetable, so it needs a time, as in --at 8:30";
    if (algorithm == TMAP_BIDIRECTIONAL && graph->is_timed)
        return "by the clock, a backward search would need the arrival, which is what is sought";
    return NULL;
}

TmapAlgorithm algorithm_after(TmapAlgorithm algorithm, const Graph *graph) {
    do
        algorithm = (TmapAlgorithm)((algorithm + 1) % ALL_ALGORITHMS);
    while (algorithm_objection(algorithm, graph));
    return algorithm;
}

uint32_t search_front_count(const Search *search) {
    return search->query.algorithm == TMAP_BIDIRECTIONAL ? 2 : 1;
}

bool search_price_walks(PricedWalks *walks, const Costs *costs, const Access *access,
                        Direction direction) {
    if (!array_reserve(walks, access->walks.count))
        return false;
    walks->count = access->walks.count;
    for (uint32_t i = 0; i < walks->count; i++) {
        const Arc *walk = &access->walks.items[i];
        walks->items[i] = (Edge){costs_of_walk(costs, access, walk),
                                 direction == FORWARD ? walk->head : walk->tail};
    }
    return true;
}

static FrontPlan plan_front(const Search *search, Direction direction) {
    const Access *access = &search->access;
    return (FrontPlan){.adjacency = direction == FORWARD ? &search->costs->forward
                                                         : &search->costs->backward,
                       .heap = search->query.heap,
                       .start = direction == FORWARD ? access->start : access->goal,
                       .goal = direction == FORWARD ? access->goal : access->start,
                       .greedy = search->query.algorithm == TMAP_GREEDY,
                       .breadth = search->query.algorithm == TMAP_BFS,
                       .is_watched = search->is_watched,
                       .access = access->walks.count > 0 ? access : NULL,
                       .walks = search->walks[direction].items,
                       .direction = direction,
                       .clock = access->graph->is_timed ? search->costs : NULL,
                       .at_ms = search->query.at_ms};
}

static bool choose_heuristic(Search *search, Aids aids, FrontPlan *plan) {
    const Costs *costs = search->costs;
    const Graph *graph = costs->graph;
    const Query *query = &search->query;
    const double weight = query->algorithm == TMAP_GREEDY ? 1 : aids.weight;
    if (query->algorithm == TMAP_ALT) {
        plan->heuristic = heuristic_landmarks(&aids.landmarks->table, &search->access, plan->walks,
                                              search->goal_row);
    } else if (query->algorithm != TMAP_ASTAR && query->algorithm != TMAP_GREEDY) {
        return true;
    } else if (!estimates_exist(costs, query->to.stop)) {
        plan->heuristic = heuristic_straight_line(costs, &search->access);
    } else {
        if (!array_reserve(&search->estimates, graph->map->stops.count))
            return false;
        estimates_fill(costs, query->to.stop, weight, search->estimates.items);
        plan->heuristic = (Heuristic){.kind = HEURISTIC_TABLE,
                                      .graph = graph,
                                      .node_count = graph->nodes.count,
                                      .silent_at = NONE,
                                      .of_stop = search->estimates.items};
    }
    if (weight != 1)
        heuristic_scale(&plan->heuristic, weight);
    return true;
}

bool search_start(Search *search, Costs *costs, Aids aids, Query query) {
    const Access *access = &search->access;
    search->costs = costs;
    search->query = query;
    search->finished = false;
    search->best = COST_INFINITE;
    search->meeting = NONE;
    if (!search->goal_row)
        search->goal_row = aligned_alloc(_Alignof(Block), MOST_BLOCKS * sizeof(Block));
    if (!search->goal_row || !access_find(&search->access, costs->graph, query.from, &query.to) ||
        !search_price_walks(&search->walks[FORWARD], costs, access, FORWARD))
        return false;
    FrontPlan plan = plan_front(search, FORWARD);
    if (!choose_heuristic(search, aids, &plan) || !front_start(&search->fronts[FORWARD], &plan))
        return false;
    if (query.algorithm != TMAP_BIDIRECTIONAL)
        return true;
    if (access->start == access->goal)
        search->best = 0;
    if (!costs_need_backward(costs) ||
        !search_price_walks(&search->walks[BACKWARD], costs, access, BACKWARD))
        return false;
    plan = plan_front(search, BACKWARD);
    return front_start(&search->fronts[BACKWARD], &plan);
}

void search_free(Search *search) {
    for (uint32_t direction = FORWARD; direction <= BACKWARD; direction++) {
        front_free(&search->fronts[direction]);
        array_free(&search->walks[direction]);
    }
    access_free(&search->access);
    array_free(&search->estimates);
    free(search->goal_row);
    search->goal_row = NULL;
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
    for (uint32_t lot = 0; lot < EDGE_LOTS; lot++) {
        const Edges out = front_edges(front, node, lot);
        for (uint32_t i = 0; i < out.count; i++) {
            if (!front_reached(other, out.edges[i].head))
                continue;
            const Cost whole = front->g[node] + out.edges[i].cost + other->g[out.edges[i].head];
            if (whole < search->best) {
                search->best = whole;
                search->meeting = adjacency_arc(front->plan.adjacency, out.number + i);
            }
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
                       sum.inserts + counts.inserts, sum.decreases + counts.decreases,
                       sum.reopened + counts.reopened};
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
        search->meeting != NONE ? access_arc(&search->access, search->meeting) : NULL;
    if (!retrace(&search->fronts[FORWARD],
                 meeting ? meeting->tail : search->fronts[FORWARD].plan.goal, arcs))
        return false;
    indices_reverse(arcs);
    return !meeting || (array_push(arcs, search->meeting) &&
                        retrace(&search->fronts[BACKWARD], meeting->head, arcs));
}
