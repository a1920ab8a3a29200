#include "search/best_first.h"

bool best_first_start(BestFirst *side, const SearchSpace *space, TmapHeap heap) {
    const uint32_t count = space->adjacency->node_count;
    if (!tree_start(&side->tree, space) || !queue_reset(&side->queue, heap, space->adjacency) ||
        !array_reserve(&side->h, count) ||
        (space->ties != TIES_BY_FILE &&
         !(array_reserve(&side->queued_at, count) && array_reserve(&side->tied, count))))
        return false;
    side->h.items[space->start] = heuristic_at(&side->heuristic, space->start);
    side->pushes = 0;
    best_first_push(side, space->start, false);
    return true;
}

void best_first_push(BestFirst *side, uint32_t node, bool is_queued) {
    if (side->tree.space.ties != TIES_BY_FILE)
        side->queued_at.items[node] = side->pushes++;
    (is_queued ? queue_decrease : queue_insert)(&side->queue,
                                                (Entry){best_first_key(side, node), node});
}

uint32_t best_first_tie(const BestFirst *side, uint32_t node) {
    const SearchSpace *space = &side->tree.space;
    return space->ties == TIES_BY_FILE   ? node
           : space->ties == TIES_BY_NAME ? graph_rank_of(space->costs->graph, node)
           : space->ties == TIES_FIFO    ? side->queued_at.items[node]
                                         : NONE - side->queued_at.items[node];
}

/* The heaps break ties by the file. For another rule, all that tie come out, and all but the winner
 * go back in. */
uint32_t best_first_pop(BestFirst *side) {
    const Costs *costs = side->tree.space.costs;
    uint32_t winner = queue_pop(&side->queue);
    if (side->tree.space.ties == TIES_BY_FILE)
        return winner;
    const int64_t least = cost_objective(costs, best_first_key(side, winner));
    Indices *losers = &side->tied;
    for (losers->count = 0;
         side->queue.count > 0 && cost_objective(costs, queue_top(&side->queue).key) == least;) {
        const uint32_t rival = queue_pop(&side->queue);
        const bool wins = best_first_tie(side, rival) < best_first_tie(side, winner);
        losers->items[losers->count++] = wins ? winner : rival;
        winner = wins ? rival : winner;
    }
    for (uint32_t i = 0; i < losers->count; i++)
        queue_insert(&side->queue,
                     (Entry){best_first_key(side, losers->items[i]), losers->items[i]});
    return winner;
}

void best_first_free(BestFirst *side) {
    tree_free(&side->tree);
    queue_free(&side->queue);
    array_free(&side->h);
    array_free(&side->queued_at);
    array_free(&side->tied);
}
