/* The keys that edit a graph or a line. Each asks on the bottom line, so that it works while a
 * search is being watched, and starts with what the cursor is on. */
#pragma once

#include "tui/state.h"

Action edit_cost, edit_estimate, edit_add_node, edit_remove, edit_headway;

bool can_edit_graph(const Explorer *explorer, TmapError *why_not);
bool can_edit_estimate(const Explorer *explorer, TmapError *why_not);
bool can_edit_headway(const Explorer *explorer, TmapError *why_not);
