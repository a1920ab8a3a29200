#include "search/tree.h"

#include <string.h>

void tree_free(SearchTree *tree) {
    free(tree->g);
    free(tree->parent);
    free(tree->closed);
    free(tree->reached);
    *tree = (SearchTree){0};
}

static bool make_room(SearchTree *tree, uint32_t count) {
    if (tree->node_count == count)
        return true;
    SearchTree old = *tree;
    *tree = (SearchTree){.counts.inserts = count,
                         .g = array_zeroed(count, sizeof(Cost)),
                         .parent = array_zeroed(count, sizeof(Parent)),
                         .closed = array_zeroed(count, sizeof(bool)),
                         .reached = array_zeroed(count, sizeof(uint32_t))};
    tree->node_count = tree->g && tree->parent && tree->closed && tree->reached ? count : 0;
    tree_free(&old);
    return tree->node_count > 0;
}

/* Node by node after a small search, and in one sweep after a large one. */
static void forget(SearchTree *tree) {
    if (tree->counts.inserts >= tree->node_count / 8) {
        for (uint32_t node = 0, count = tree->node_count; node < count; node++)
            tree->g[node] = COST_INFINITE;
        memset(tree->closed, false, tree->node_count * sizeof *tree->closed);
        return;
    }
    for (uint32_t i = 0; i < tree->counts.inserts; i++) {
        tree->g[tree->reached[i]] = COST_INFINITE;
        tree->closed[tree->reached[i]] = false;
    }
}

bool tree_start(SearchTree *tree, const SearchSpace *space) {
    if (!make_room(tree, space->adjacency->node_count))
        return false;
    forget(tree);
    tree->space = *space;
    tree->counts = (Counts){0};
    tree_label(tree, (Parent){NONE, NONE}, space->start, 0);
    return true;
}
