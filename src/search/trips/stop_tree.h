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

/* The cheapest way to end a trip at a stop: at a node, or by a last walk from it. */
typedef struct {
    Cost cost; /* COST_INFINITE where there is none */
    uint32_t node;
    const Arc *walk; /* or NULL; it lasts until the access is used again */
} Arrival;

/* `access` is of the tree's origin, and loses its walks. Fails only for lack of memory. */
bool arrival_at(const SearchTree *tree, const Costs *costs, Access *access, uint32_t stop,
                Arrival *arrival);
