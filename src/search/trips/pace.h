/* A straight-line heuristic for timetables. Times in whole minutes give some hops none at all, so
 * that no speed bounds every arc. Here h is the straight line at a pace that most hops keep, less a
 * credit for each node: the most that any path from it can gain on that pace. That is consistent.
 */
#pragma once

#include "graph/graph.h"

typedef struct {
    double ms_per_metre;
    double *credits_ms; /* by node; NULL where no pace is much better than the least */
} Pace;

/* `least` is the pace that no arc beats. Fails only for lack of memory. */
bool pace_find(Pace *pace, const Graph *graph, double least);
