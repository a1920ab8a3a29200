/* Every trip that is faster than all with fewer boardings. It is Dijkstra's algorithm once for each
 * number of boardings: a round puts off its boarding arcs until the next, and keeps only what beats
 * the earlier rounds. */
#pragma once

#include "search/heaps/heap_binary.h"

typedef ARRAY(TmapTrip *) Trips;

void trips_clear(Trips *trips);

/* One way to a node. */
typedef struct {
    int64_t time_ms;
    uint32_t parent, arc; /* a label and an arc from its node; NONE at the start */
} Label;

/* A zeroed one is ready to start. */
typedef struct {
    Access access;
    BinaryHeap heap;
    ARRAY(Label) labels;
    ARRAY(Label) boardings; /* put off until the next round */
    uint32_t *label_of;     /* by node: its quickest so far, from 1 */
    bool *is_queued;
    uint32_t round_start; /* the first label of this round */
    bool finished;
    Trips trips; /* fewest boardings first */
} Alternatives;

/* These two fail only for lack of memory. The second expands up to `budget` nodes. */
bool alternatives_start(Alternatives *alternatives, const Graph *graph, TripEnd from, TripEnd to);
bool alternatives_run(Alternatives *alternatives, uint32_t budget);

void alternatives_free(Alternatives *alternatives);
