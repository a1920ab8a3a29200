#include "search/tuned/best_first_run.h"

static void relax_list(BestFirst *side, uint32_t u, Edges out) {
    SearchTree *tree = &side->tree;
    const bool has_h = side->heuristic.kind != HEURISTIC_ZERO;
    tree->counts.relaxed += out.count;
    heuristic_prefetch(&side->heuristic, out.edges, out.edges + out.count);
    for (uint32_t i = 0; i < out.count; i++) {
        const uint32_t v = out.edges[i].head;
        const Cost g = tree->g[u] + out.edges[i].cost;
        if (g >= tree->g[v])
            continue;
        if (!tree_has(tree, v)) {
            tree_label(tree, (Parent){u, out.number + i}, v, g);
            if (has_h)
                side->h.items[v] = heuristic_at(&side->heuristic, v);
            queue_insert(&side->queue, (Entry){best_first_key(side, v), v});
        } else if (!tree->closed[v]) {
            tree_label(tree, (Parent){u, out.number + i}, v, g);
            queue_decrease(&side->queue, (Entry){best_first_key(side, v), v});
        } else if (has_h && !side->is_greedy) {
            tree->counts.reopened++;
            tree->closed[v] = false;
            tree->g[v] = g;
            tree->parent[v] = (Parent){u, out.number + i};
            queue_insert(&side->queue, (Entry){best_first_key(side, v), v});
        }
    }
}

static bool main_loop(BestFirst *side, uint32_t budget) {
    for (; budget > 0 && side->queue.count > 0; budget--) {
        const uint32_t u = queue_pop(&side->queue);
        if (side->order)
            side->order[side->tree.counts.expanded] = u;
        tree_close(&side->tree, u);
        if (u == side->tree.space.goal)
            return true;
        relax_list(side, u, tree_edges(&side->tree, u, OF_GRAPH));
        if (side->tree.space.access)
            relax_list(side, u, tree_edges(&side->tree, u, OF_QUERY));
    }
    return side->queue.count == 0;
}

/* The compiler writes the loop out once for each heap and heuristic, on a copy that it can keep in
 * registers. */
static bool run_as(BestFirst *side, uint32_t budget, TmapHeap heap, HeuristicKind heuristic) {
    const Adjacency adjacency = *side->tree.space.adjacency;
    BestFirst copy = *side;
    copy.tree.space.adjacency = &adjacency;
    copy.tree.log = NULL;
    copy.queue.kind = heap;
    copy.order = heuristic == HEURISTIC_ZERO ? copy.order : NULL;
    copy.heuristic.kind = heuristic;
    copy.is_greedy &= heuristic == HEURISTIC_STRAIGHT_LINE;
    const bool finished = main_loop(&copy, budget);
    queue_forget_comparisons(&copy.queue);
    side->queue = copy.queue;
    side->tree.counts = copy.tree.counts;
    return finished;
}

static bool run_on(BestFirst *side, uint32_t budget, TmapHeap heap) {
    const HeuristicKind kind = side->heuristic.kind;
    return kind == HEURISTIC_STRAIGHT_LINE ? run_as(side, budget, heap, HEURISTIC_STRAIGHT_LINE)
           : kind == HEURISTIC_LANDMARKS   ? run_as(side, budget, heap, HEURISTIC_LANDMARKS)
                                           : run_as(side, budget, heap, HEURISTIC_ZERO);
}

__attribute__((flatten)) bool best_first_run(BestFirst *side, uint32_t budget) {
    const TmapHeap heap = side->queue.kind;
    return heap == TMAP_HEAP_FIBONACCI ? run_on(side, budget, TMAP_HEAP_FIBONACCI)
           : heap == TMAP_HEAP_BUCKET  ? run_on(side, budget, TMAP_HEAP_BUCKET)
                                       : run_on(side, budget, TMAP_HEAP_BINARY);
}

bool best_first_run_search(Search *search, uint32_t budget) {
    BestFirst *side = &search->sides[FORWARD];
    if (side->tree.space.clock || side->heuristic.kind >= HEURISTIC_TABLE)
        return false;
    if (best_first_run(side, budget))
        search_finish(search);
    return true;
}
