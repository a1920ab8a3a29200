/* The way that a hop takes on the ground: its shape where the map has one, or a straight line. */
#pragma once

#include "map/map.h"

typedef struct {
    Point start, end;
    const Point *via;
    uint32_t count; /* of points, both ends included */
    bool reversed;
} Polyline;

Polyline polyline_between(const TmapMap *map, uint32_t from, uint32_t to);
/* Through a run of two or more of the map's points. */
Polyline polyline_through(const TmapMap *map, Span span);
Point polyline_point(const Polyline *polyline, uint32_t index);

/* The point that is a fraction of the way along. */
Point polyline_at(const Polyline *polyline, double fraction);
double polyline_length(const Polyline *polyline);
Box polyline_box(const Polyline *polyline);

/* From a point to the nearest one along it. */
double polyline_distance(const Polyline *polyline, Point at);
