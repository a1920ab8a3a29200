/* What a query of hub labels does before and after it compares two labels. Each fails only for lack
 * of memory. */
#pragma once

#include "search/hub_query.h"

/* Gives the query the labels of its two ends. */
bool hub_take_labels(Search *search);
bool hub_path(const Search *search, Indices *arcs);
