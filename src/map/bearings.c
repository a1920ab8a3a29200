#include "map/bearings.h"

#include <math.h>

#include "map/polylines.h"

/* Towards a point far enough along that a kink at the junction does not count. */
static float heading_of(Polyline line) {
    enum { AHEAD_M = 15 };
    Point ahead = line.start;
    double metres = 0;
    for (uint32_t i = 1; i < line.count && metres < AHEAD_M; i++) {
        const Point next = polyline_point(&line, i);
        const double step = point_distance(ahead, next);
        ahead = point_between(ahead, next, step > 0 ? MIN((AHEAD_M - metres) / step, 1) : 1);
        metres += step;
    }
    return (float)atan2(ahead.y - line.start.y, ahead.x - line.start.x);
}

bool bearings_find(TmapMap *map) {
    Polylines lines;
    const bool allocated =
        polylines_index(&lines, map) &&
        (map->roads.headings = array_zeroed(map->links.count, sizeof *map->roads.headings));
    for (uint32_t i = 0; allocated && i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        map->roads.headings[i] =
            (LinkHeadings){{heading_of(polyline_between(&lines, link->from, link->to)),
                            heading_of(polyline_between(&lines, link->to, link->from))}};
    }
    polylines_free(&lines);
    return allocated;
}
