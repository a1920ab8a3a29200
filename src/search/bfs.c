/* Breadth-first search (Moore, 1959), which finds the path with the fewest edges, whatever they
 * cost. */
#include "search/search.h"
#include "search/tree_search.h"

static const CodeLine CODE[] = {{"enqueue the start", AT_START},
                                {"while the queue is not empty", AT_EXHAUSTED},
                                {" u = dequeue", AT_EXTRACT},
                                {" if u is the goal, return", AT_FOUND},
                                {" for each edge u→v", AT_EDGES | AT_SKIPPED},
                                {"  if v is not yet reached", AT_IGNORED},
                                {"   parent[v] = u; enqueue v", AT_BETTER},
                                {0}};

/* The tree lists its nodes in the order in which they were reached, so that list is the queue. */
static void run(Search *search, uint32_t budget) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    for (; budget > 0 && !search->finished; budget--) {
        const uint32_t u = tree->reached[tree->counts.expanded];
        tree_close(tree, u);
        for (OutEdge edge = edges_of(u); u != tree->space.goal && tree_next_edge(tree, &edge);) {
            const bool is_new = !tree_has(tree, edge.v) && edge.g != COST_INFINITE;
            tree_note(tree, &edge, is_new ? NODE_INSERTED : PATH_IGNORED);
            if (is_new) {
                tree->g[edge.v] = edge.g;
                tree->parent[edge.v] = edge.via;
            }
        }
        if (u == tree->space.goal || tree->counts.expanded == tree->counts.inserts)
            search_finish(search);
    }
}

static int64_t turn(UNUSED const Search *search, OpenNode node) {
    return node.place;
}

// clang-format off
const SearchMethod BFS = {
    CODE,
    {.layout = "First in, first out", .key = "edges", .rank = "arcs",
     .reason = ", the first in the queue", .at_goal = "No path has fewer edges",
     .verdicts = {[PATH_IGNORED] = "reached already", [NODE_INSERTED] = "new: enqueue"},
     .ignores_costs = true},
    1, search_start_tree, run, .turn = turn, .tree_search = &TREE_BFS};
// clang-format on
