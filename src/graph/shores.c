#include "graph/shores.h"

#include "map/limits.h"

enum { NEAR_M = 50 }; /* the furthest that a point is moved to a bank */

bool shores_index(Shores *shores, const TmapMap *map) {
    ARRAY(Box) boxes = {0};
    bool allocated = true;
    for (uint32_t r = 0; r < map->water.count; r++) {
        const Span ring = map->water.items[r].points;
        for (uint32_t i = 0; i < ring.count && allocated; i++) {
            const Shore shore = {map->points.items[ring.first + i],
                                 map->points.items[ring.first + (i + 1) % ring.count]};
            allocated = array_push(&shores->list, shore) &&
                        array_push(&boxes, box_spanning(shore.start, shore.end));
        }
    }
    allocated = allocated && boxtree_build(&shores->index, boxes.items, boxes.count);
    array_free(&boxes);
    return allocated;
}

static uint32_t count_crossings(const Shores *shores, Point a, Point b, uint32_t most) {
    uint32_t crossings = 0;
    BoxQuery query = boxtree_query(&shores->index, box_spanning(a, b));
    for (uint32_t i = boxtree_next(&query); i < shores->list.count && crossings < most;
         i = boxtree_next(&query))
        crossings +=
            segment_crosses_edge(a, b, shores->list.items[i].start, shores->list.items[i].end);
    return crossings;
}

/* A shore is seldom drawn to the metre, so a point in the water may really be on the bank. It is
 * taken to be where one bank is near, and the other much further. */
Point shores_landfall(const Shores *shores, Point at) {
    enum { FURTHER = 3 };
    Point bank = at;
    double depth = NEAR_M;
    BoxQuery query = boxtree_query(&shores->index, box_around(at, NEAR_M));
    for (uint32_t i = boxtree_next(&query); i < shores->list.count; i = boxtree_next(&query)) {
        const Shore shore = shores->list.items[i];
        const Point foot =
            point_between(shore.start, shore.end, segment_nearest(shore.start, shore.end, at));
        bank = point_distance(at, foot) < depth ? foot : bank;
        depth = MIN(depth, point_distance(at, foot));
    }
    if (depth >= NEAR_M || depth == 0 ||
        count_crossings(shores, at, (Point){at.x + 4.0 * LIMIT_COORDINATE_M, at.y}, NONE) % 2 ==
            0 ||
        count_crossings(shores, at, point_between(at, bank, -FURTHER), 1) > 0)
        return at;
    return point_between(at, bank, 1 + 0.5 / depth);
}

/* One crossing is a stop on a pier or a bridge. Two are a river in the way. The ends are put in
 * order, so that a line that grazes a corner is judged alike both ways. */
bool shores_lie_between(const Shores *shores, TripEnd a, TripEnd b) {
    return count_crossings(shores, a.stop > b.stop ? a.at : b.at, a.stop > b.stop ? b.at : a.at,
                           2) >= 2;
}

/* Rises with the angle from 0 to SIDES, at less cost than the angle. */
static uint32_t side_of(Point from, Point to) {
    const double x = to.x - from.x;
    const double y = to.y - from.y;
    const double turn = x / MAX(fabs(x) + fabs(y), 1e-9);
    return (uint32_t)((y >= 0 ? 1 - turn : 3 + turn) * (SIDES / 4.0)) % SIDES;
}

bool shores_horizon(const Shores *shores, Point at, Box box, Horizon *horizon) {
    box = (Box){box_around(box.low, NEAR_M + 1).low, box_around(box.high, NEAR_M + 1).high};
    BoxQuery query = boxtree_query(&shores->index, box);
    uint32_t i = boxtree_next(&query);
    if (i == NONE)
        return false;
    for (uint32_t side = 0; side < SIDES; side++)
        horizon->nearest[side] = horizon->second[side] = INFINITY;
    for (; i < shores->list.count; i = boxtree_next(&query)) {
        const Shore shore = shores->list.items[i];
        const double distance = point_distance(
            at, point_between(shore.start, shore.end, segment_nearest(shore.start, shore.end, at)));
        const uint32_t one = side_of(at, shore.start);
        const uint32_t other = side_of(at, shore.end);
        const uint32_t apart = (other - one) % SIDES;
        /* A shore spans less than half a turn. Where it is nearly that, it could be either half. */
        const bool surrounds = distance < 1 || (apart >= SIDES / 2 - 1 && apart <= SIDES / 2 + 1);
        const uint32_t first = apart < SIDES / 2 ? one : other;
        const uint32_t count = surrounds ? SIDES : MIN(apart, SIDES - apart) + 1;
        for (uint32_t step = 0; step < count; step++) {
            const uint32_t side = (first + step) % SIDES;
            horizon->second[side] =
                MIN(horizon->second[side], MAX(horizon->nearest[side], distance));
            horizon->nearest[side] = MIN(horizon->nearest[side], distance);
        }
    }
    return true;
}

bool horizon_is_clear(const Horizon *horizon, Point from, Point to) {
    return point_distance(from, to) + 1 < horizon->second[side_of(from, to)];
}

void shores_free(Shores *shores) {
    array_free(&shores->list);
    boxtree_free(&shores->index);
}
