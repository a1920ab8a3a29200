#include "search/best_first.h"

bool best_first_start(BestFirst *side, const SearchSpace *space, TmapHeap heap) {
    const uint32_t count = space->adjacency->node_count;
    if (!tree_start(&side->tree, space) || !queue_reset(&side->queue, heap, space->adjacency) ||
        !array_reserve(&side->h, count))
        return false;
    side->h.items[space->start] = heuristic_at(&side->heuristic, space->start);
    queue_insert(&side->queue, (Entry){best_first_key(side, space->start), space->start});
    return true;
}

void best_first_free(BestFirst *side) {
    tree_free(&side->tree);
    queue_free(&side->queue);
    array_free(&side->h);
}
