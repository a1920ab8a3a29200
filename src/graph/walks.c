/* Stops are dropped into a grid of squares as wide as the walking radius, so that all within reach
 * of one lie in the nine squares around it. Only squares with a stop are stored. */
#include "graph/walks.h"

#include "base/boxtree.h"
#include "map/limits.h"

typedef struct {
    Point start, end;
} Edge;

typedef struct {
    const TmapMap *map;
    Lookup newest_in_square;
    uint32_t *older_in_square;
    Lookup forbidden;
    ARRAY(Edge) shore;
    BoxTree shore_index;
    uint64_t pairs_in_reach;
} Grid;

static bool index_shore(Grid *grid) {
    const TmapMap *map = grid->map;
    ARRAY(Box) boxes = {0};
    bool allocated = true;
    for (uint32_t r = 0; r < map->water.count; r++) {
        const Span ring = map->water.items[r];
        for (uint32_t i = 0; i < ring.count && allocated; i++) {
            const Edge edge = {map->points.items[ring.first + i],
                               map->points.items[ring.first + (i + 1) % ring.count]};
            allocated = array_push(&grid->shore, edge) &&
                        array_push(&boxes, box_spanning(edge.start, edge.end));
        }
    }
    allocated = allocated && boxtree_build(&grid->shore_index, boxes.items, boxes.count);
    array_free(&boxes);
    return allocated;
}

/* One crossing is a stop on a pier or a bridge. Two are a river in the way. */
static bool crosses_water(const Grid *grid, Point a, Point b) {
    uint32_t crossings = 0;
    BoxQuery query = boxtree_query(&grid->shore_index, box_spanning(a, b));
    for (uint32_t i = boxtree_next(&query); i < grid->shore.count && crossings < 2;
         i = boxtree_next(&query))
        crossings +=
            segment_crosses_edge(a, b, grid->shore.items[i].start, grid->shore.items[i].end);
    return crossings >= 2;
}

static bool add_walk(const Grid *grid, Walks *walks, uint32_t from, uint32_t to) {
    return lookup_pair(&grid->forbidden, from, to) != NONE ||
           array_push(walks, (StopPair){from, to});
}

static uint32_t square_of(const Grid *grid, double coordinate) {
    return (uint32_t)(int32_t)floor(coordinate / MAX(grid->map->walking.radius_m, 0.1));
}

/* Joins a stop to those already in the grid, and then drops it in. */
static bool add_stop(Grid *grid, Walks *walks, uint32_t stop) {
    const Stop *stops = grid->map->stops.items;
    const Point at = stops[stop].at;
    const uint32_t column = square_of(grid, at.x);
    const uint32_t row = square_of(grid, at.y);
    for (uint32_t square = 0; square < 9; square++) {
        uint32_t other =
            lookup_pair(&grid->newest_in_square, column + square % 3 - 1, row + square / 3 - 1);
        for (; other != NONE; other = grid->older_in_square[other]) {
            if (point_distance(at, stops[other].at) > grid->map->walking.radius_m)
                continue;
            grid->pairs_in_reach++;
            if (!crosses_water(grid, at, stops[other].at) &&
                !(add_walk(grid, walks, stop, other) && add_walk(grid, walks, other, stop)))
                return false;
        }
    }
    grid->older_in_square[stop] = lookup_pair(&grid->newest_in_square, column, row);
    return lookup_set_pair(&grid->newest_in_square, column, row, stop);
}

bool walks_find(Walks *walks, const TmapMap *map, TmapError *error) {
    if (map->walking.radius_m <= 0)
        return true;
    Grid grid = {.map = map, .older_in_square = array_zeroed(map->stops.count, sizeof(uint32_t))};
    bool allocated = grid.older_in_square && index_shore(&grid);
    for (uint32_t i = 0; i < map->walking.except.count && allocated; i++)
        allocated = lookup_set_pair(&grid.forbidden, map->walking.except.items[i].from,
                                    map->walking.except.items[i].to, 0);
    for (uint32_t stop = 0;
         stop < map->stops.count && allocated && 2 * grid.pairs_in_reach <= LIMIT_WALKS; stop++)
        allocated = add_stop(&grid, walks, stop);
    lookup_free(&grid.newest_in_square);
    free(grid.older_in_square);
    lookup_free(&grid.forbidden);
    array_free(&grid.shore);
    boxtree_free(&grid.shore_index);
    if (!allocated)
        return error_memory(error);
    return 2 * grid.pairs_in_reach <= LIMIT_WALKS ||
           error_set(
               error,
               "too many automatic walks: the limit is %d; lower 'radius' under 'walking', or spread the stops out",
               LIMIT_WALKS);
}
