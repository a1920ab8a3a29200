#include "map/polylines.h"

/* A shape serves the way back too, unless that has its own. */
Polyline polyline_between(const TmapMap *map, uint32_t from, uint32_t to) {
    Polyline polyline = {
        .start = map->stops.items[from].at, .end = map->stops.items[to].at, .count = 2};
    uint32_t shape = hash_get_pair(&map->lookup.shape_by_stops, from, to);
    polyline.reversed = shape == NONE;
    if (polyline.reversed)
        shape = hash_get_pair(&map->lookup.shape_by_stops, to, from);
    if (shape != NONE && map->shapes.items[shape].via.count > 0) {
        polyline.via = &map->points.items[map->shapes.items[shape].via.first];
        polyline.count += map->shapes.items[shape].via.count;
    }
    return polyline;
}

Polyline polyline_through(const TmapMap *map, Span span) {
    const Point *points = &map->points.items[span.first];
    return (Polyline){points[0], points[span.count - 1], points + 1, span.count, false};
}

Point polyline_point(const Polyline *polyline, uint32_t index) {
    if (index == 0)
        return polyline->start;
    if (index + 1 == polyline->count || !polyline->via)
        return polyline->end;
    return polyline->via[polyline->reversed ? polyline->count - 2 - index : index - 1];
}

Box polyline_box(const Polyline *polyline) {
    Box box = BOX_EMPTY;
    for (uint32_t i = 0; i < polyline->count; i++)
        box = box_with(box, polyline_point(polyline, i));
    return box;
}

double polyline_length(const Polyline *polyline) {
    double length = 0;
    for (uint32_t i = 1; i < polyline->count; i++)
        length += point_distance(polyline_point(polyline, i - 1), polyline_point(polyline, i));
    return length;
}

Point polyline_at(const Polyline *polyline, double fraction) {
    double left = fraction * polyline_length(polyline);
    for (uint32_t i = 1; i < polyline->count; i++) {
        const double length =
            point_distance(polyline_point(polyline, i - 1), polyline_point(polyline, i));
        if (left < length)
            return point_between(polyline_point(polyline, i - 1), polyline_point(polyline, i),
                                 left / length);
        left -= length;
    }
    return polyline_point(polyline, polyline->count - 1);
}

double polyline_distance(const Polyline *polyline, Point at) {
    double least = INFINITY;
    for (uint32_t i = 1; i < polyline->count; i++) {
        const Point a = polyline_point(polyline, i - 1);
        const Point b = polyline_point(polyline, i);
        least = MIN(least, point_distance(at, point_between(a, b, segment_nearest(a, b, at))));
    }
    return least;
}
