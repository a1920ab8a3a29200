#include "base/geometry.h"

static const double RADIANS_PER_DEGREE = 3.14159265358979323846 / 180;

/* On a sphere of the Earth's mean radius. */
static const double METRES_PER_DEGREE = 6371008.8 * 3.14159265358979323846 / 180;

double segment_nearest(Point a, Point b, Point p) {
    const Point way = {b.x - a.x, b.y - a.y};
    const double squared = way.x * way.x + way.y * way.y;
    const double along = squared > 0 ? ((p.x - a.x) * way.x + (p.y - a.y) * way.y) / squared : 0;
    return CLAMP(along, 0, 1);
}

/* Positive where p is to the left of ab. */
static double side(Point a, Point b, Point p) {
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

bool segment_crosses_edge(Point a, Point b, Point edge_start, Point edge_end) {
    return (side(a, b, edge_start) > 0) != (side(a, b, edge_end) > 0) &&
           side(edge_start, edge_end, a) * side(edge_start, edge_end, b) <= 0;
}

/* Narrows [*enter, *leave] to where start + t * step lies between low and high. */
static bool clip_axis(double start, double step, double low, double high, double *enter,
                      double *leave) {
    if (step == 0)
        return start >= low && start <= high;
    const double at_low = (low - start) / step;
    const double at_high = (high - start) / step;
    *enter = MAX(*enter, MIN(at_low, at_high));
    *leave = MIN(*leave, MAX(at_low, at_high));
    return *enter <= *leave;
}

bool segment_clip(Point *a, Point *b, Box box) {
    double enter = 0;
    double leave = 1;
    if (!clip_axis(a->x, b->x - a->x, box.low.x, box.high.x, &enter, &leave) ||
        !clip_axis(a->y, b->y - a->y, box.low.y, box.high.y, &enter, &leave))
        return false;
    const Point start = *a;
    *a = point_between(start, *b, enter);
    *b = point_between(start, *b, leave);
    return true;
}

/* Douglas and Peucker's method, always splitting the first stretch that is still too far off. */
uint32_t polyline_simplify(Point *points, uint32_t count, double tolerance) {
    enum { DEEPEST = 64 };
    if (count < 3)
        return count;
    uint32_t ends[DEEPEST] = {count - 1};
    uint32_t depth = 1;
    uint32_t start = 0;
    uint32_t kept = 1;
    while (depth > 0) {
        const Point a = points[start];
        const Point b = points[ends[depth - 1]];
        uint32_t furthest = NONE;
        double worst = tolerance;
        for (uint32_t i = start + 1; i < ends[depth - 1]; i++) {
            const double off =
                point_distance(points[i], point_between(a, b, segment_nearest(a, b, points[i])));
            if (off > worst) {
                worst = off;
                furthest = i;
            }
        }
        if (furthest != NONE && depth < DEEPEST) {
            ends[depth++] = furthest;
        } else {
            start = ends[--depth];
            points[kept++] = b;
        }
    }
    return kept;
}

Point geo_project(Degrees origin, Degrees place) {
    return (Point){remainder(place.lon - origin.lon, 360) * METRES_PER_DEGREE *
                       cos(origin.lat * RADIANS_PER_DEGREE),
                   (place.lat - origin.lat) * METRES_PER_DEGREE};
}

Degrees geo_unproject(Degrees origin, Point point) {
    const double east = point.x / (METRES_PER_DEGREE * cos(origin.lat * RADIANS_PER_DEGREE));
    return (Degrees){origin.lat + point.y / METRES_PER_DEGREE, remainder(origin.lon + east, 360)};
}

/* The haversine formula, which stays precise over short distances. */
double geo_distance(Degrees a, Degrees b) {
    const double north = sin((b.lat - a.lat) * RADIANS_PER_DEGREE / 2);
    const double east = sin((b.lon - a.lon) * RADIANS_PER_DEGREE / 2);
    const double squared = north * north + east * east * cos(a.lat * RADIANS_PER_DEGREE) *
                                               cos(b.lat * RADIANS_PER_DEGREE);
    return 2 * asin(sqrt(CLAMP(squared, 0, 1))) / RADIANS_PER_DEGREE * METRES_PER_DEGREE;
}

double geo_stretch(Degrees origin, Point point) {
    const double lat = origin.lat + point.y / METRES_PER_DEGREE;
    return cos(origin.lat * RADIANS_PER_DEGREE) / MAX(cos(lat * RADIANS_PER_DEGREE), 1e-6);
}

Degrees geo_middle(const Degrees *places, uint32_t count) {
    double lat = 0;
    double east = 0;
    for (uint32_t i = 0; i < count; i++) {
        lat += places[i].lat;
        east += remainder(places[i].lon - places[0].lon, 360);
    }
    return (Degrees){lat / count, remainder(places[0].lon + east / count, 360)};
}
