/* The shortest-path tree of a search with no goal, from stop to stop: the graph may have several
 * nodes for each, and a trip may end with a walk that is not in it. */
#pragma once

#include "search/search.h"

typedef struct {
    uint32_t stop, parent; /* the parent is NONE for the origin, and next to one that is no stop */
    Cost cost;
    int64_t time_ms, distance_cm;
} TreeStop;

/* The stops that are reached, the origin first and then the cheapest. */
typedef ARRAY(TreeStop) StopTree;

/* For a finished search that has found no negative cycle. Fails only for lack of memory. */
bool stop_tree_of(const Search *search, StopTree *stops);
