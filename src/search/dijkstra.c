#include "search/dijkstra.h"

#include "search/tree_search.h"
#include "search/tuned/best_first_run.h"

static const CodeLine CODE[] = {
    {"g[start] = 0; insert start", AT_START},      {"while the queue is not empty", AT_EXHAUSTED},
    {" u = extract-min; close u", AT_EXTRACT},     {" if u is the goal, return", AT_FOUND},
    {" for each edge u→v", AT_EDGES | AT_SKIPPED}, {"  if g[u] + w < g[v]", AT_NO_BETTER},
    {"   if v is closed, skip it", AT_IGNORED},    {"   g[v]=g[u]+w; parent[v]=u", AT_BETTER},
    {"   insert v, or decrease key", AT_BETTER},   {0}};

bool dijkstra(BestFirst *side, uint32_t budget) {
    for (; side->queue.count > 0 && budget > 0; budget--) {
        const uint32_t u = best_first_pop(side);
        tree_close(&side->tree, u);
        if (u == side->tree.space.goal)
            return true;
        dijkstra_relax_edges(side, u);
    }
    return side->queue.count == 0;
}

void dijkstra_relax_edges(BestFirst *side, uint32_t u) {
    SearchTree *tree = &side->tree;
    for (OutEdge edge = edges_of(u); tree_next_edge(tree, &edge);) {
        const uint32_t v = edge.v;
        if (edge.g >= tree->g[v]) {
            tree_note(tree, &edge, PATH_NO_BETTER);
            continue;
        }
        /* Only a negative weight can lead here. */
        if (tree->closed[v]) {
            tree_note(tree, &edge, PATH_IGNORED);
            continue;
        }
        const bool is_queued = tree_has(tree, v);
        tree_note(tree, &edge, is_queued ? KEY_DECREASED : NODE_INSERTED);
        tree->g[v] = edge.g;
        tree->parent[v] = edge.via;
        best_first_push(side, v, is_queued);
    }
}

static void run(Search *search, uint32_t budget) {
    if (dijkstra(&search->sides[FORWARD], budget))
        search_finish(search);
}

const SearchMethod DIJKSTRA = {CODE,
                               .side_count = 1,
                               .start = search_start_queue,
                               .run = run,
                               .run_tuned = best_first_run_search,
                               .tree_search = &TREE_DIJKSTRA};
