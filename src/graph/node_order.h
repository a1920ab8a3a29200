/* The nodes of a small graph in the natural order of their names, as a course breaks its ties. */
#pragma once

#include "graph/graph.h"

/* Fills in the graph's `by_rank` and `rank_of`, and puts each node's arcs in that order of their
 * heads. The stops in `first`, which may be NULL, come before the rest. The graph has no lines and
 * no turns. Fails only for lack of memory. */
bool graph_order_nodes(Graph *graph, const Indices *first);
