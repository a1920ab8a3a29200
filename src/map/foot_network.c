#include "map/foot_network.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_EDGE_CM = 100000000 }; /* far beyond any walk, and such that no cost overflows */

/* Steps are taken at half the speed. */
static WalkCost cost_of(const TmapMap *map, Point a, Point b, bool is_steps) {
    const WalkCost length = (WalkCost)MIN(ceil(map_distance_m(map, a, b) * 100), LONGEST_EDGE_CM);
    return (length << is_steps << 32) + length;
}

typedef struct {
    FootNetwork *network;
    HashTable first_use; /* by position: the first of the map's points to be there */
    uint32_t *same_as;   /* by point: that one */
    uint32_t *junctions; /* by such a first point: its junction, from 1; or 0 */
} Building;

/* The ends of a footway are junctions, and so is any position that is used twice. */
static bool find_junctions(Building *building) {
    const TmapMap *map = building->network->map;
    for (const Footway *way = map->footways.items; way < array_end(&map->footways); way++) {
        for (uint32_t i = way->points.first; i < way->points.first + way->points.count; i++) {
            const uint32_t x = (uint32_t)llround(map->points.items[i].x * 10);
            const uint32_t y = (uint32_t)llround(map->points.items[i].y * 10);
            const uint32_t first = building->same_as[i] =
                MIN(hash_get_pair(&building->first_use, x, y), i);
            if (hash_get_pair(&building->first_use, x, y) == NONE &&
                !hash_set_pair(&building->first_use, x, y, i))
                return false;
            if (!building->junctions[first] && (first != i || i == way->points.first ||
                                                i + 1 == way->points.first + way->points.count))
                building->junctions[first] = ++building->network->junction_count;
        }
    }
    return true;
}

static bool cut_edges(const Building *building) {
    FootNetwork *network = building->network;
    const TmapMap *map = network->map;
    for (uint32_t number = 0; number < map->footways.count; number++) {
        const Footway *way = &map->footways.items[number];
        FootEdge edge = {{building->junctions[building->same_as[way->points.first]] - 1},
                         {way->points.first, 1},
                         number,
                         0};
        for (uint32_t i = way->points.first + 1; i < way->points.first + way->points.count; i++) {
            edge.cost +=
                cost_of(map, map->points.items[i - 1], map->points.items[i], way->is_steps);
            edge.points.count++;
            edge.ends[1] = building->junctions[building->same_as[i]] - 1;
            if (edge.ends[1] == NONE && (uint32_t)edge.cost < LONGEST_EDGE_CM)
                continue;
            edge.ends[1] = edge.ends[1] == NONE ? network->junction_count++ : edge.ends[1];
            if (!array_push(&network->edges, edge))
                return false;
            edge = (FootEdge){{edge.ends[1]}, {i, 1}, number, 0};
        }
    }
    return true;
}

static bool index_edges(FootNetwork *network) {
    uint32_t *first = network->first_arc =
        array_zeroed(network->junction_count + 2, sizeof(uint32_t));
    Box *boxes = array_zeroed(network->edges.count, sizeof *boxes);
    network->arcs = array_zeroed(2 * (size_t)network->edges.count, sizeof(FootArc));
    bool allocated = first && boxes && network->arcs;
    for (uint32_t i = 0; allocated && i < 2 * network->edges.count; i++)
        first[network->edges.items[i / 2].ends[i % 2] + 2]++;
    for (uint32_t i = 0; allocated && i < network->junction_count; i++)
        first[i + 2] += first[i + 1];
    for (uint32_t i = 0; allocated && i < network->edges.count; i++) {
        const FootEdge *edge = &network->edges.items[i];
        for (uint32_t end = 0; end < 2; end++)
            network->arcs[first[edge->ends[end] + 1]++] =
                (FootArc){edge->cost, edge->ends[!end], i};
        boxes[i] = BOX_EMPTY;
        for (uint32_t at = 0; at < edge->points.count; at++)
            boxes[i] = box_with(boxes[i], network->map->points.items[edge->points.first + at]);
    }
    allocated = allocated && boxtree_build(&network->edge_index, boxes, network->edges.count);
    free(boxes);
    return allocated;
}

FootNetwork *foot_network_new(const TmapMap *map) {
    Building building = {calloc(1, sizeof(FootNetwork)),
                         {0},
                         array_zeroed(map->points.count, sizeof(uint32_t)),
                         array_zeroed(map->points.count, sizeof(uint32_t))};
    if (building.network)
        building.network->map = map;
    const bool allocated = building.network && building.same_as && building.junctions &&
                           find_junctions(&building) && cut_edges(&building) &&
                           index_edges(building.network);
    hash_free(&building.first_use);
    free(building.same_as);
    free(building.junctions);
    if (allocated)
        return building.network;
    foot_network_free(building.network);
    return NULL;
}

void foot_network_free(FootNetwork *network) {
    if (!network)
        return;
    array_free(&network->edges);
    free(network->first_arc);
    free(network->arcs);
    boxtree_free(&network->edge_index);
    free(network);
}

static Joint nearest_within(const FootNetwork *network, Point at, double within_m) {
    const Point *points = network->map->points.items;
    Joint joint = {.edge = NONE};
    BoxQuery query = boxtree_query(&network->edge_index, box_around(at, within_m));
    for (uint32_t number = boxtree_next(&query); number != NONE; number = boxtree_next(&query)) {
        const Span span = network->edges.items[number].points;
        for (uint32_t i = span.first; i + 1 < span.first + span.count; i++) {
            const Point foot = point_between(points[i], points[i + 1],
                                             segment_nearest(points[i], points[i + 1], at));
            const double metres = point_distance(at, foot);
            if (metres < within_m || (metres == within_m && number < joint.edge)) {
                joint = (Joint){number, i, foot, 0, 0};
                within_m = metres;
            }
        }
    }
    return joint;
}

Joint foot_network_join(const FootNetwork *network, Point at, double within_m) {
    enum { USUAL_M = 15 };
    const TmapMap *map = network->map;
    Joint joint = nearest_within(network, at, MIN(within_m, USUAL_M));
    if (joint.edge == NONE && within_m > USUAL_M)
        joint = nearest_within(network, at, within_m);
    if (joint.edge == NONE)
        return joint;
    const FootEdge *edge = &network->edges.items[joint.edge];
    const bool is_steps = map->footways.items[edge->footway].is_steps;
    for (uint32_t i = edge->points.first; i <= joint.segment; i++)
        joint.along += cost_of(map, map->points.items[i],
                               i < joint.segment ? map->points.items[i + 1] : joint.at, is_steps);
    joint.along = MIN(joint.along, edge->cost);
    joint.to_street = cost_of(map, at, joint.at, false);
    return joint;
}

const char *foot_network_name(const FootNetwork *network, uint32_t edge) {
    const TmapMap *map = network->map;
    return map->roads.streets
        .items[map->footways.items[network->edges.items[edge].footway].street - 1]
        .name;
}
