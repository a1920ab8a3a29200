/* Trips that start or end partway along a link. Each function fails only for lack of memory. */
#pragma once

#include "graph/graph.h"
#include "map/ways.h"

typedef ARRAY(Arc) Arcs;

/* The arcs from a node at a joint to the junction at either end, where that is a legal way. */
bool link_ends_leave(Arcs *arcs, const Graph *graph, uint32_t start, Joint from);

/* The arcs to a node at a joint, from each node whose trips may turn onto its link. */
bool link_ends_arrive(Arcs *arcs, const Graph *graph, uint32_t goal, Joint to);

/* The arc from one joint to another, where it lies ahead on the same link. */
bool link_ends_join(Arcs *arcs, const Graph *graph, uint32_t start, uint32_t goal, Joint from,
                    Joint to);
