/* Bidirectional search (Pohl, 1971): Dijkstra's algorithm from both ends at once. */
#include "search/dijkstra.h"
#include "search/search.h"

static const CodeLine CODE[] = {
    {"insert each end in its queue", AT_START},  {"by turns, on each side", AT_EXHAUSTED},
    {" u = extract-min; close u", AT_EXTRACT},   {" for each edge u→v", AT_EDGES | AT_SKIPPED},
    {"  if g[u] + w < g[v]", AT_NO_BETTER},      {"   g[v]=g[u]+w; parent[v]=u", AT_BETTER},
    {"   insert v, or decrease key", AT_BETTER}, {"  if both reach v, keep best", 0},
    {"until min + min ≥ best", AT_FOUND},        {0}};

/* The state is the arc that joins the two trees on the best path, or NONE. */
static uint32_t *meeting_of(const Search *search) {
    return search->state;
}

/* An edge from u to a node of the other tree completes a path. */
static void join_paths(Search *search, const SearchTree *own, const SearchTree *other, uint32_t u) {
    for (OutEdge edge = edges_of(u); tree_next_edge(own, &edge);) {
        if (!tree_has(other, edge.v) || edge.g + other->g[edge.v] >= search->best)
            continue;
        search->best = edge.g + other->g[edge.v];
        *meeting_of(search) = adjacency_arc(own->space.adjacency, edge.via.edge);
    }
}

/* The first path to be joined need not be the shortest. That is certain only once the least keys of
 * the two queues together cost as much. */
static void run(Search *search, uint32_t budget) {
    for (; budget > 0 && !search->finished; budget--) {
        BestFirst *own = &search->sides[search->next];
        BestFirst *other = &search->sides[!search->next];
        const uint32_t u = best_first_pop(own);
        tree_close(&own->tree, u);
        if (u != own->tree.space.goal)
            dijkstra_relax_edges(own, u);
        join_paths(search, &own->tree, &other->tree, u);
        search->finished =
            own->queue.count == 0 ||
            queue_top(&own->queue).key + queue_top(&other->queue).key >= search->best;
        search->next = (Direction)!search->next;
    }
}

static bool start(Search *search) {
    const SearchSpace backward = search_space(search, BACKWARD);
    search->best = search->access.start == search->access.goal ? 0 : COST_INFINITE;
    *meeting_of(search) = NONE;
    return search_start_queue(search) &&
           best_first_start(&search->sides[BACKWARD], &backward, search->request.heap);
}

static bool path(const Search *search, Indices *arcs) {
    if (*meeting_of(search) == NONE)
        return true;
    const Arc *meeting = access_arc(&search->access, *meeting_of(search));
    if (!search_retrace(search, (NodeRef){FORWARD, .node = meeting->tail}, arcs))
        return false;
    indices_reverse(arcs);
    return array_push(arcs, *meeting_of(search)) &&
           search_retrace(search, (NodeRef){BACKWARD, .node = meeting->head}, arcs);
}

const SearchMethod BIDIRECTIONAL = {
    CODE,        .side_count = 2,        .start = start,
    .run = run,  .needs_backward = true, .state_size = sizeof(uint32_t),
    .path = path};
