#include "draw/diagram/diagram.h"

#include <stdio.h>
#include <string.h>

bool diagram_suits(const TmapMap *map) {
    return map->stops.count <= DIAGRAM_NODES && map->links.count <= DIAGRAM_EDGES &&
           map->links.count > 0 && map->water.count == 0 && !map_has(map, HAS_LINES) &&
           !map_has(map, HAS_CELLS) && !map_has(map, HAS_JUNCTIONS);
}

static Point middle_of(CellPos pos) {
    return (Point){(pos.x + 0.5) * DOTS_ACROSS, (pos.y + 0.5) * DOTS_DOWN};
}

uint32_t diagram_node_near(const Diagram *diagram, CellPos pos) {
    uint32_t nearest = 0;
    double least = INFINITY;
    for (uint32_t stop = 0; stop < diagram->plan.map->stops.count; stop++) {
        const Rect box = diagram->boxes[stop];
        const CellPos edge = {CLAMP(pos.x, box.x, box.x + box.width - 1),
                              CLAMP(pos.y, box.y, box.y + box.height - 1)};
        const double dots = point_distance(middle_of(pos), middle_of(edge));
        nearest = dots < least ? stop : nearest;
        least = MIN(least, dots);
    }
    return nearest;
}

uint32_t diagram_edge_near(const Diagram *diagram, CellPos pos) {
    enum { NEAR_DOTS = 5 };
    const Point at = middle_of(pos);
    uint32_t nearest = NONE;
    double least = NEAR_DOTS;
    if (rect_holds(diagram->boxes[diagram_node_near(diagram, pos)], pos))
        return NONE;
    for (uint32_t link = 0; link < diagram->plan.map->links.count; link++) {
        const Point *curve = diagram->edges[link].curve;
        if (rect_holds(diagram->edges[link].label, pos))
            return link;
        for (uint32_t i = 1; i < CURVE_POINTS; i++) {
            const double dots =
                point_distance(at, point_between(curve[i - 1], curve[i],
                                                 segment_nearest(curve[i - 1], curve[i], at)));
            nearest = dots < least ? link : nearest;
            least = MIN(least, dots);
        }
    }
    return nearest;
}

/* An ellipsis stands for what is left out, and `ending` of the columns go to the end of the name.
 */
static Text shortened(const char *name, int32_t room, int32_t ending) {
    const int32_t width = text_width(name);
    Text text = {{0}};
    if (width <= room || room < 2) {
        text_add(&text, "%.*s", (int)text_fitting(name, room), name);
        return text;
    }
    size_t start = text_fitting(name, room - 1 - ending);
    while (start > 1 && name[start - 1] == ' ')
        start--;
    const char *end = name + text_fitting(name, width - ending);
    if (text_width(end) > ending)
        text_next(&end);
    text_add(&text, "%.*s…%s", (int)start, name, end);
    return text;
}

Text diagram_name(const TmapMap *map, uint32_t stop, int32_t room) {
    const char *name = tmap_stop_name(map, stop);
    for (int32_t ending = 0; ending < room - 1 && text_width(name) > room; ending++) {
        const Text own = shortened(name, room, ending);
        bool is_shared = false;
        for (uint32_t other = 0; other < map->stops.count && !is_shared; other++)
            is_shared =
                strcmp(tmap_stop_name(map, other), name) != 0 &&
                strcmp(shortened(tmap_stop_name(map, other), room, ending).text, own.text) == 0;
        if (!is_shared)
            return own;
    }
    return shortened(name, room, 0);
}

NumberText diagram_weight(const TmapMap *map, const Link *link, TmapObjective by) {
    if (!map_has(map, HAS_TIMES))
        return map_edge_weight(map, link->time_ms);
    const double value = by == TMAP_BY_DISTANCE ? (double)link->distance_cm / 1e5
                                                : (double)link->time_ms / MINUTE_MS;
    return number_decimal(value, value < 99.95);
}
