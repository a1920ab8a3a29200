/* The parts of a diagram as shapes and words, in dots, for SVG and TikZ alike. */
#pragma once

#include "draw/figures/figure.h"

Box outline_box(const Diagram *diagram, uint32_t stop);

/* An edge's points, as far as where it meets its last box. Returns how many. */
uint32_t outline_edge(const Diagram *diagram, uint32_t link, Point points[CURVE_POINTS]);

/* The words on an edge, and their middle. */
Text outline_weight(const Figure *figure, uint32_t link, Point *middle);

/* "start", "goal" or NULL; above or below the box, at the first place that no edge is near. */
const char *outline_tag(const Figure *figure, uint32_t stop, Point *middle);
