/* The xOy plane, in metres with y to the north, and how the globe is laid on it. */
#pragma once

#include "base/array.h"

#include <math.h>

typedef struct {
    double x, y;
} Point;

typedef ARRAY(Point) Points;

typedef struct {
    Point low, high;
} Box;

typedef struct {
    double lat, lon;
} Degrees;

#define BOX_EMPTY ((Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline double point_distance(Point a, Point b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline Point point_between(Point a, Point b, double fraction) {
    return (Point){a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction};
}

static inline Box box_with(Box box, Point p) {
    return (Box){{MIN(box.low.x, p.x), MIN(box.low.y, p.y)},
                 {MAX(box.high.x, p.x), MAX(box.high.y, p.y)}};
}

static inline Box box_around(Point p, double radius) {
    return (Box){{p.x - radius, p.y - radius}, {p.x + radius, p.y + radius}};
}

static inline Box box_grown(Box box, double margin) {
    return (Box){box_around(box.low, margin).low, box_around(box.high, margin).high};
}

static inline Box box_spanning(Point a, Point b) {
    return box_with((Box){a, a}, b);
}

static inline bool boxes_meet(Box a, Box b) {
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

/* How far along ab, from 0 to 1, the point nearest to p lies. */
double segment_nearest(Point a, Point b, Point p);

/* A line through the corner where two edges meet crosses just one of them. */
bool segment_crosses_edge(Point a, Point b, Point edge_start, Point edge_end);

/* Cuts ab down to its part inside the box. Returns false where there is none. */
bool segment_clip(Point *a, Point *b, Box box);

/* Drops the points that move the line by less than `tolerance`, and returns how many are left. */
uint32_t polyline_simplify(Point *points, uint32_t count, double tolerance);

/* An equirectangular projection: true at the origin's latitude, and fine across a city. */
Point geo_project(Degrees origin, Degrees place);
Degrees geo_unproject(Degrees origin, Point point);

/* Along the great circle, in metres. */
double geo_distance(Degrees a, Degrees b);

/* How many times too wide the projection draws things at a point of the plane. */
double geo_stretch(Degrees origin, Point point);

/* The middle of some places, also of those that straddle the date line. `count` is above 0. */
Degrees geo_middle(const Degrees *places, uint32_t count);
