#include "formats/osm/footways.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/union_find.h"
#include "formats/osm/coast.h"
#include "formats/osm/shores.h"
#include "formats/osm/stretches.h"
#include "map/limits.h"

static const double TOLERANCE_M = 0.5;

/* A part that is cut off stays if it is half as long as the longest; or else a twentieth as long,
 * but between these. Anything less is a scrap that leads nowhere. */
enum { SHORTEST_PART_M = 1000, LONG_PART_M = 40000, MARGIN_M = 3000 };

typedef struct {
    Streets streets;
    uint32_t *part_of; /* by node */
    double *lengths_m; /* by the root of each part */
    double least_m;
    Box near_stops;
} Footways;

static bool is_passable(const OsmData *data, uint32_t node) {
    return osm_has_node(data, node) && !osm_is_barrier(data, node);
}

static void find_parts(Footways *footways) {
    const OsmData *data = &footways->streets.data;
    double longest_m = 0;
    for (uint32_t node = 0; node < data->ids.count; node++)
        footways->part_of[node] = node;
    for (const OsmWay *way = data->ways.items; way < array_end(&data->ways); way++) {
        for (uint32_t i = 1; i < way->nodes.count && way->access.form != FORM_FERRY; i++) {
            const uint32_t ends[] = {osm_node(data, way->nodes, i - 1),
                                     osm_node(data, way->nodes, i)};

            if (!is_passable(data, ends[0]) || !is_passable(data, ends[1]))
                continue;
            const uint32_t a = union_find_root(footways->part_of, ends[0]);
            const uint32_t b = union_find_root(footways->part_of, ends[1]);
            footways->lengths_m[b] += point_distance(data->points[ends[0]], data->points[ends[1]]) +
                                      (a != b ? footways->lengths_m[a] : 0);
            footways->part_of[a] = b;
            longest_m = MAX(longest_m, footways->lengths_m[b]);
        }
    }
    footways->least_m = MIN(longest_m / 2, CLAMP(longest_m / 20, SHORTEST_PART_M, LONG_PART_M));
}

/* Footways meet where they share a position, so two nodes must not have the same. */
static bool part_namesakes(const OsmData *data) {
    enum { MOST_MOVES = 16 };
    HashTable taken = {0};
    bool allocated = true;
    for (Point *at = data->points; at < data->points + data->ids.count && allocated; at++) {
        if (isnan(at->x))
            continue;
        int64_t x = llround(at->x * 10);
        const uint32_t y = (uint32_t)llround(at->y * 10);
        for (uint32_t i = 0; i < MOST_MOVES && hash_get_pair(&taken, (uint32_t)x, y) != NONE; i++)
            x++;
        at->x = (double)x / 10;
        allocated = hash_set_pair(&taken, (uint32_t)x, y, 0);
    }
    hash_free(&taken);
    return allocated;
}

/* Its junctions all stay, and the bends between them are simplified. */
static bool add_footway(const Footways *footways, const OsmWay *way, Span nodes) {
    const OsmData *data = &footways->streets.data;
    Points *points = &data->map->points;
    const uint32_t first = points->count;
    const double *speeds = way->access.speeds_kmh;
    Box box = BOX_EMPTY;
    if (nodes.count < 2 ||
        footways->lengths_m[union_find_root(footways->part_of, osm_node(data, nodes, 0))] <
            footways->least_m)
        return true;
    for (uint32_t i = 0, junction = first; i < nodes.count; i++) {
        const uint32_t node = osm_node(data, nodes, speeds[0] > 0 ? i : nodes.count - 1 - i);
        box = box_with(box, data->points[node]);
        if (!array_push(points, data->points[node]))
            return false;
        if (i > 0 && (footways->streets.uses[node] == JUNCTION || i + 1 == nodes.count)) {
            points->count = junction + polyline_simplify(&points->items[junction],
                                                         points->count - junction, TOLERANCE_M);
            junction = points->count - 1;
        }
    }
    if (boxes_meet(box, footways->near_stops))
        return array_push(&data->map->footways, (Footway){{first, points->count - first},
                                                          way->street,
                                                          way->access.is_steps,
                                                          speeds[0] == 0 || speeds[1] == 0,
                                                          way->access.grade});
    points->count = first;
    return true;
}

static bool add_footways(Footways *footways) {
    const OsmData *data = &footways->streets.data;
    footways->part_of = array_zeroed(data->ids.count, sizeof(uint32_t));
    footways->lengths_m = array_zeroed(data->ids.count, sizeof(double));
    if (!footways->part_of || !footways->lengths_m || !streets_find_junctions(&footways->streets) ||
        !part_namesakes(data))
        return false;
    find_parts(footways);
    for (const OsmWay *way = data->ways.items; way < array_end(&data->ways); way++) {
        for (uint32_t start = 0, i = 0; i <= way->nodes.count && way->access.form != FORM_FERRY;
             i++) {
            if (i < way->nodes.count && is_passable(data, osm_node(data, way->nodes, i)))
                continue;
            if (!add_footway(footways, way, (Span){way->nodes.first + start, i - start}))
                return false;
            start = i + 1;
        }
    }
    return true;
}

bool footways_import(TmapMap *map, const char *path, const Progress *progress, bool *is_cut_short,
                     TmapError *error) {
    Footways footways = {
        {.data = {.map = map, .travel = TRAVEL_FOOT, .path = path, .error = error}},
        .near_stops = BOX_EMPTY};
    const uint32_t points = map->points.count;
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        const Box near = box_around(map->stops.items[stop].at, MARGIN_M);
        footways.near_stops = box_with(box_with(footways.near_stops, near.low), near.high);
    }
    bool good =
        osm_data_read(&footways.streets.data, progress) &&
        (add_footways(&footways) || error_memory(error)) &&
        (map->footways.count > 0 ||
         error_set(error, "%s: none of its streets is near the stops; is it of the same place?",
                   path)) &&
        (map->points.count - points <= LIMIT_FOOTWAY_POINTS ||
         error_set(error,
                   "%s: its streets have too many points: the limit is %d; cut a city out of it",
                   path, LIMIT_FOOTWAY_POINTS));
    if (good && map->water.count == 0)
        good = (coast_add(&footways.streets.data) &&
                shores_add(&footways.streets.data, &(uint32_t){0})) ||
               error_memory(error);
    *is_cut_short = osm_is_cut_short(&footways.streets.data);
    streets_free(&footways.streets);
    free(footways.part_of);
    free(footways.lengths_m);
    return good;
}
