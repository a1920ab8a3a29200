#include "map/ways.h"

/* Nobody boards a ferry in midstream, and a trip must be able both to leave a link and to come onto
 * it. */
bool ways_add_links(Ways *ways, const TmapMap *map) {
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        const uint32_t open_ends = (uint32_t)!map->stops.items[link->from].is_dead_end +
                                   !map->stops.items[link->to].is_dead_end;
        const bool suits =
            link->form != FORM_FERRY && link->from != link->to && open_ends > link->oneway;
        if (!array_push(&ways->list,
                        (Way){polyline_between(map, link->from, link->to), map_street(map, i),
                              !suits ? (double)INFINITY : grade_handicap_m((Grade)link->grade)}))
            return false;
    }
    return true;
}

bool ways_index(Ways *ways) {
    Box *boxes = array_zeroed(ways->list.count, sizeof *boxes);
    for (uint32_t i = 0; boxes && i < ways->list.count; i++)
        boxes[i] = polyline_box(&ways->list.items[i].line);
    const bool allocated = boxes && boxtree_build(&ways->index, boxes, ways->list.count);
    free(boxes);
    return allocated;
}

/* Returns its distance, with its handicap. Of ways that coincide, it takes the first. */
static double find_nearest(const Ways *ways, Point at, double within_m, Joint *joint) {
    double least_m = INFINITY;
    BoxQuery query = boxtree_query(&ways->index, box_around(at, within_m));
    for (uint32_t number = boxtree_next(&query); number != NONE; number = boxtree_next(&query)) {
        const Way *way = &ways->list.items[number];
        for (uint32_t i = 0; i + 1 < way->line.count && !isinf(way->handicap_m); i++) {
            const Point a = polyline_point(&way->line, i);
            const Point b = polyline_point(&way->line, i + 1);
            const double fraction = segment_nearest(a, b, at);
            const Point foot = point_between(a, b, fraction);
            const double metres = point_distance(at, foot) + way->handicap_m;
            if (point_distance(at, foot) <= within_m &&
                (fabs(metres - least_m) < 1e-6 ? number < joint->way : metres < least_m)) {
                *joint = (Joint){number, i + fraction, foot};
                least_m = metres;
            }
        }
    }
    return least_m;
}

/* Most positions are close to a way, so it looks nearby first. */
Joint ways_join(const Ways *ways, Point at, double within_m) {
    Joint joint = {.way = NONE};
    for (int32_t radius_m = 15; ways; radius_m *= 8)
        if (find_nearest(ways, at, MIN(radius_m, within_m), &joint) <= radius_m ||
            radius_m >= within_m)
            break;
    return joint;
}

Joint way_end(const Ways *ways, uint32_t way, bool is_last) {
    const Polyline *line = &ways->list.items[way].line;
    return is_last ? (Joint){way, line->count - 1, line->end} : (Joint){way, 0, line->start};
}

Polyline way_between(const Ways *ways, Joint from, Joint to) {
    const Polyline *whole = &ways->list.items[from.way].line;
    const uint32_t first = (uint32_t)MIN(from.vertex, to.vertex) + 1;
    const uint32_t end = (uint32_t)ceil(MAX(from.vertex, to.vertex));
    if (end <= first)
        return (Polyline){from.at, to.at, NULL, 2, false};
    return (Polyline){from.at, to.at,
                      &whole->via[whole->reversed ? whole->count - 1 - end : first - 1],
                      2 + end - first, whole->reversed != (from.vertex > to.vertex)};
}
