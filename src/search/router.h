/* A graph with everything prepared to search it. */
#ifndef SEARCH_ROUTER_H
#define SEARCH_ROUTER_H

#include "search/search.h"

struct TmapRouter {
    TmapAlgorithm algorithm;
    TmapHeap heap;
    Graph graph;
    Costs costs;
    Landmarks landmarks; /* prepared on first need */
    Search search;
};

/* As tmap_router_new, but with a flag for each closed line, or NULL, in place of `avoid`. */
TmapRouter *router_new(const TmapMap *map, const TmapOptions *options, const bool *closed,
                       TmapError *error);

/* Prices the same graph for another objective. Searches under way must be started again. On failure
 * nothing has changed. */
bool router_set_objective(TmapRouter *router, TmapObjective by);

/* Starts a search, first finishing the landmarks if it needs them. Fails only for lack of memory.
 */
bool router_start(TmapRouter *router, Search *search, Query query);

#endif
