/* Which h a search uses. */
#pragma once

#include "search/search.h"

typedef ARRAY(Cost) EstimateTable; /* by stop */

/* Unless one is chosen, h is the map's own estimates where it has them for this goal, which go in
 * the table, and otherwise the straight line. Fails only for lack of memory. */
bool choose_heuristic(Search *search, EstimateTable *table);
