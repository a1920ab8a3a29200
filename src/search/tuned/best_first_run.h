/* Dijkstra's algorithm, A* and greedy search again, written for speed. They expand the same nodes
 * in the same order as dijkstra.c and astar.c, and record nothing. */
#pragma once

#include "search/search.h"

/* For fixed costs, and an h that is 0, the straight line or the landmarks'. It expands at most
 * `budget` nodes, and returns whether the search has finished. */
bool best_first_run(BestFirst *side, uint32_t budget);

/* As a SearchMethod's `run_tuned`. */
bool best_first_run_search(Search *search, uint32_t budget);
