/* A diagram's edges, once its boxes are in place: their curves, arrowheads and labels. */
#pragma once

#include "draw/diagram/diagram.h"

int32_t edge_label_width(const Diagram *diagram, uint32_t link);

/* Returns how many labels lie on another edge. It returns NONE where one has no place at all, where
 * an edge passes under a box, and for lack of memory. With `goes_round`, an edge bows round a box
 * in its way. */
uint32_t edges_route(Diagram *diagram, bool goes_round);
