/* What Dijkstra's algorithm, A* and greedy search keep: a tree, and a priority queue of its open
 * nodes. The key is g in the first, g + h in the second, and h in the third. */
#pragma once

#include "search/heaps/queue.h"
#include "search/heuristics/heuristic.h"
#include "search/tree.h"

/* A zeroed one is ready to start. Its owner may set the last three fields before it does. */
typedef struct {
    SearchTree tree;
    Queue queue;
    ARRAY(Cost) h;           /* by node, worked out once when it is reached */
    Indices queued_at, tied; /* by node, when its key was last set; and room for those that tie */
    uint32_t pushes;
    Heuristic heuristic;
    bool is_greedy;
    uint32_t *order; /* or NULL; gets the nodes as the tuned search closes them, where h is 0 */
} BestFirst;

/* Leaves only the start in the queue. Fails only for lack of memory. */
bool best_first_start(BestFirst *side, const SearchSpace *space, TmapHeap heap);
void best_first_free(BestFirst *side);

/* Inserts a node with its present key, or decreases its key to that. */
void best_first_push(BestFirst *side, uint32_t node, bool is_queued);
/* Takes the node with the least key, and of several the one that the rule for ties picks. */
uint32_t best_first_pop(BestFirst *side);
/* Of open nodes with the same key, the one with the least of this goes first. */
uint32_t best_first_tie(const BestFirst *side, uint32_t node);

/* These two are for nodes that have been reached. */
static inline Cost best_first_h(const BestFirst *side, uint32_t node) {
    return side->heuristic.kind == HEURISTIC_ZERO ? 0 : side->h.items[node];
}

static inline Cost best_first_key(const BestFirst *side, uint32_t node) {
    return (side->is_greedy ? 0 : side->tree.g[node]) + best_first_h(side, node);
}
