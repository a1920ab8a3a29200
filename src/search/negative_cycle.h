/* Finding a negative cycle among the parents of a tree. Relaxation only ever closes a cycle there
 * if its cost is negative. */
#pragma once

#include "search/search.h"

/* Whether the search's tree has one, which then becomes its `negative_cycle`, from its first node
 * in the map. It takes time in proportion to the size of the tree. */
bool negative_cycle_find(Search *search);

/* "A → B → A is a negative cycle: each round costs -2." */
Text negative_cycle_describe(const Search *search);
