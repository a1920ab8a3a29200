/* What A* shares with its form as a tree search. */
#pragma once

#include "search/search.h"

typedef ARRAY(Cost) EstimateTable; /* by stop */

/* Sets the search's h, which may read from the table. Fails only for lack of memory. */
bool astar_choose_heuristic(Search *search, EstimateTable *table);
