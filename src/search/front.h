/* Best-first search from one node, an expansion at a time. With h = 0 it is Dijkstra's algorithm,
 * with any other h it is A*, and when it ignores g it is greedy search. */
#ifndef SEARCH_FRONT_H
#define SEARCH_FRONT_H

#include "search/heuristic.h"
#include "search/queue.h"

typedef struct {
    Cost g;         /* the cheapest way here that is known */
    Cost h;         /* worked out once, when the node is first reached */
    uint32_t arc;   /* the last arc of that way; NONE at the start */
    uint32_t stamp; /* the front's `open_stamp`, or one more when closed; less is unreached */
} Label;

typedef struct {
    uint32_t expanded, relaxed, inserts, decreases;
} Counts;

typedef struct {
    const Adjacency *adjacency;
    Heuristic heuristic;
    bool greedy;
    uint32_t goal; /* or NONE, to reach everything */
    Counts counts;
    Label *labels;
    uint32_t node_count;
    uint32_t open_stamp; /* raised for each search, which forgets all labels at a stroke */
    Queue queue;
} Front;

typedef struct {
    const Adjacency *adjacency;
    TmapHeap heap;
    uint32_t start, goal;
    Heuristic heuristic;
    bool greedy;
} FrontPlan;

/* A zeroed front is ready for this, which reuses its buffers. Fails only for lack of memory. */
bool front_start(Front *front, const FrontPlan *plan);
void front_free(Front *front);

/* Expands the best open node, of which there must be one, and returns it. */
uint32_t front_expand(Front *front);

/* Expands until the goal is closed or nothing is open, but at most `budget` times. Returns whether
 * it has finished. */
bool front_run(Front *front, uint32_t budget);

static inline bool front_reached(const Front *front, uint32_t node) {
    return front->labels[node].stamp >= front->open_stamp;
}

static inline bool front_closed(const Front *front, uint32_t node) {
    return front->labels[node].stamp > front->open_stamp;
}

/* f: what the queue sorts by. */
static inline Cost front_key(const Front *front, const Label *label) {
    return front->greedy ? label->h : label->g + label->h;
}

#endif
