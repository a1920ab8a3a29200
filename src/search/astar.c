/* A* (Hart, Nilsson and Raphael, 1968): Dijkstra's algorithm with the key f = g + h, where h
 * estimates the cost that is left. If h never overestimates, the path is the shortest. ALT is A*
 * with h from landmarks, and greedy search goes by h alone. */
#include "search/heuristics/choose.h"
#include "search/heuristics/landmarks.h"
#include "search/tree_search.h"
#include "search/tuned/best_first_run.h"

#define CODE_WITH(key, if_closed, event)                                                           \
    {                                                                                              \
        {"g[start] = 0; insert start", AT_START}, {"while the queue is not empty", AT_EXHAUSTED},  \
            {" u = least " key "; close u", AT_EXTRACT}, {" if u is the goal, return", AT_FOUND},  \
            {" for each edge u→v", AT_EDGES | AT_SKIPPED}, {"  if g[u] + w < g[v]", AT_NO_BETTER}, \
            {"   if v is closed, " if_closed, event}, {"   g[v]=g[u]+w; parent[v]=u", AT_BETTER},  \
            {"   insert v, or update it", AT_BETTER}, {                                            \
            0                                                                                      \
        }                                                                                          \
    }

static const CodeLine CODE[] = CODE_WITH("g + h", "reopen it", AT_REOPENED);
static const CodeLine GRAPH_SEARCH_CODE[] = CODE_WITH("g + h", "skip it", AT_IGNORED);
static const CodeLine GREEDY_CODE[] = CODE_WITH("h", "skip it", AT_IGNORED);

static void relax_edges(BestFirst *side, uint32_t u, bool reopens);

static void astar(Search *search, uint32_t budget) {
    BestFirst *side = &search->sides[FORWARD];
    for (; budget > 0 && !search->finished; budget--) {
        const uint32_t u = best_first_pop(side);
        tree_close(&side->tree, u);
        if (u != side->tree.space.goal)
            relax_edges(side, u, !side->is_greedy && search->request.rules.kind == SEARCH_REOPEN);
        if (u == side->tree.space.goal || side->queue.count == 0)
            search_finish(search);
    }
}

/* An inconsistent h can close a node too soon, so a cheaper path reopens it. */
static void relax_edges(BestFirst *side, uint32_t u, bool reopens) {
    SearchTree *tree = &side->tree;
    for (OutEdge edge = edges_of(u); tree_next_edge(tree, &edge);) {
        const uint32_t v = edge.v;
        if (edge.g >= tree->g[v]) {
            tree_note(tree, &edge, PATH_NO_BETTER);
            continue;
        }
        if (tree->closed[v] && !reopens) {
            tree_note(tree, &edge, PATH_IGNORED);
            continue;
        }
        const Outcome outcome = tree->closed[v]     ? NODE_REOPENED
                                : tree_has(tree, v) ? KEY_DECREASED
                                                    : NODE_INSERTED;
        tree_note(tree, &edge, outcome);
        if (outcome == NODE_INSERTED)
            side->h.items[v] = heuristic_at(&side->heuristic, v);
        tree->closed[v] = false;
        tree->g[v] = edge.g;
        tree->parent[v] = edge.via;
        best_first_push(side, v, outcome == KEY_DECREASED);
    }
}

static void free_table(void *state) {
    array_free((EstimateTable *)state);
}

static bool start(Search *search) {
    return choose_heuristic(search, search->state) && search_start_queue(search);
}

static bool start_with_landmarks(Search *search) {
    const Landmarks *landmarks = search->prepared;
    search->sides[FORWARD].heuristic =
        heuristic_landmarks(&landmarks->table, &search->access, search->walks[FORWARD].items,
                            search->request.weight, search->state);
    return search_start_queue(search);
}

// clang-format off
const SearchMethod ASTAR = {
    CODE, {.key = "f", .reason = ", the least f"}, 1, start, astar, HEURISTIC_STRAIGHT_LINE,
    .takes_weight = true, .state_size = sizeof(EstimateTable), .free_state = free_table,
    .run_tuned = best_first_run_search, .graph_search_code = GRAPH_SEARCH_CODE,
    .tree_search = &TREE_ASTAR};

const SearchMethod GREEDY = {
    GREEDY_CODE, {.key = "h", .reason = ", the least h", .verdicts[KEY_DECREASED] = "new parent"},
    1, start, astar, HEURISTIC_STRAIGHT_LINE, .state_size = sizeof(EstimateTable),
    .free_state = free_table, .run_tuned = best_first_run_search, .tree_search = &TREE_GREEDY};

const SearchMethod ALT = {
    CODE, {.key = "f", .reason = ", the least f"}, 1, start_with_landmarks, astar,
    HEURISTIC_LANDMARKS, .takes_weight = true, .needs_backward = true,
    .state_size = MOST_BLOCKS * sizeof(Block), .run_tuned = best_first_run_search,
    .prepare = landmarks_prepare, .release = landmarks_free, .graph_search_code = GRAPH_SEARCH_CODE};
// clang-format on
