/* The words and figures of an SVG figure, each placed where it covers the least. */
#pragma once

#include "draw/figures/figure.h"

#define SVG_LETTER_WIDTH 7.6

/* "12.5,40" */
NumberText svg_pair(Point point);

/* The radius of a stop's circle. A short name goes inside it. */
double svg_radius(const Figure *figure);

/* Where a track is drawn: beside any others between the same two stops, on a small figure. */
void svg_track_ends(const Figure *figure, uint32_t track, Point *from, Point *to);

void svg_write_circle(FILE *file, Point at, double radius, const char *attributes);
void svg_write_name(FILE *file, Point at, bool is_end, const char *name);
void svg_write_badge(FILE *file, const TmapMap *map, uint32_t line, Point middle);

/* Those of a small map, or the ends of a trip on a grid. Fails only for lack of memory. */
bool svg_write_labels(FILE *file, const Figure *figure);

/* With its middle at a point, unless the attributes or its group anchor it otherwise. */
void svg_write_text(FILE *file, Point middle, const char *attributes, const char *text);
