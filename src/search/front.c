#include "search/front.h"

/* The paper's Algorithm 3 overwrites an open node's cost without comparing. This compares. */
static void relax(Front *front, uint32_t node, Cost g, uint32_t arc) {
    Label *label = &front->labels[node];
    if (!front_reached(front, node)) {
        *label = (Label){g, heuristic_at(&front->heuristic, node), arc, front->open_stamp};
        queue_insert(&front->queue, (Entry){front_key(front, label), node});
        front->counts.inserts++;
    } else if (g < label->g && !front_closed(front, node)) {
        label->g = g;
        label->arc = arc;
        queue_decrease(&front->queue, (Entry){front_key(front, label), node});
        front->counts.decreases++;
    }
}

uint32_t front_expand(Front *front) {
    const uint32_t node = queue_pop(&front->queue);
    front->labels[node].stamp++;
    front->counts.expanded++;
    if (node == front->goal)
        return node;

    const Cost g = front->labels[node].g;
    const Edge *edge = &front->adjacency->edges[front->adjacency->first[node]];
    const Edge *end = &front->adjacency->edges[front->adjacency->first[node + 1]];
    front->counts.relaxed += (uint32_t)(end - edge);
    for (; edge < end; edge++)
        relax(front, edge->head, g + edge->cost, edge->arc);
    return node;
}

/* Flattened: the compiler writes every call out in place, so the small functions cost nothing. */
__attribute__((flatten)) bool front_run(Front *front, uint32_t budget) {
    for (; budget > 0 && front->queue.count > 0; budget--)
        if (front_expand(front) == front->goal)
            return true;
    return front->queue.count == 0;
}

void front_free(Front *front) {
    free(front->labels);
    queue_free(&front->queue);
    *front = (Front){0};
}

static bool make_room(Front *front, uint32_t node_count, TmapHeap heap) {
    if (front->labels && front->node_count == node_count && front->queue.kind == heap &&
        front->open_stamp < NONE - 4)
        return true;
    front_free(front);
    front->node_count = node_count;
    front->labels = array_zeroed(node_count, sizeof(Label));
    if (queue_init(&front->queue, heap, node_count) && front->labels)
        return true;
    front_free(front);
    return false;
}

bool front_start(Front *front, const FrontPlan *plan) {
    if (!make_room(front, plan->adjacency->node_count, plan->heap))
        return false;
    front->adjacency = plan->adjacency;
    front->heuristic = plan->heuristic;
    front->greedy = plan->greedy;
    front->goal = plan->goal;
    front->counts = (Counts){0};
    front->open_stamp += 2;
    queue_clear(&front->queue, plan->adjacency->typical);
    relax(front, plan->start, 0, NONE);
    return true;
}
