/* Dijkstra's algorithm (1959): always expand the open node that is nearest to the start. With no
 * negative weight nothing can reach that node more cheaply, so its cost is final. */
#pragma once

#include "search/best_first.h"

/* Expands at most `budget` nodes, and returns whether the search has finished. */
bool dijkstra(BestFirst *side, uint32_t budget);

/* The inner loop, for the searches that have an outer one of their own. */
void dijkstra_relax_edges(BestFirst *side, uint32_t u);
