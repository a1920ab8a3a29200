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

static bool cut_edges(const Building *building, const Footway *way) {
    FootNetwork *network = building->network;
    const TmapMap *map = network->map;
    FootEdge edge = {{building->junctions[building->same_as[way->points.first]] - 1},
                     way->is_steps,
                     way->is_oneway,
                     0};
    network->has_oneways |= way->is_oneway;
    for (uint32_t first = way->points.first, i = first + 1;
         i < way->points.first + way->points.count; i++) {
        edge.cost += cost_of(map, map->points.items[i - 1], map->points.items[i], way->is_steps);
        edge.ends[1] = building->junctions[building->same_as[i]] - 1;
        if (edge.ends[1] == NONE && (uint32_t)edge.cost < LONGEST_EDGE_CM)
            continue;
        edge.ends[1] = edge.ends[1] == NONE ? network->junction_count++ : edge.ends[1];
        if (!array_push(&network->edges, edge) ||
            !array_push(&network->ways->list,
                        (Way){polyline_through(map, (Span){first, i + 1 - first}),
                              &map->roads.streets.items[way->street - 1],
                              grade_handicap_m(way->grade)}))
            return false;
        edge.ends[0] = edge.ends[1];
        edge.cost = 0;
        first = i;
    }
    return true;
}

static bool list_arcs(FootNetwork *network) {
    uint32_t *first = network->first_arc =
        array_zeroed(network->junction_count + 2, sizeof(uint32_t));
    network->arcs = array_zeroed(2 * (size_t)network->edges.count, sizeof(FootArc));
    if (!first || !network->arcs)
        return false;
    for (uint32_t i = 0; i < 2 * network->edges.count; i++)
        first[network->edges.items[i / 2].ends[i % 2] + 2]++;
    for (uint32_t i = 0; i < network->junction_count; i++)
        first[i + 2] += first[i + 1];
    for (uint32_t i = 0; i < network->edges.count; i++) {
        const FootEdge *edge = &network->edges.items[i];
        for (uint32_t end = 0; end < 2; end++)
            network->arcs[first[edge->ends[end] + 1]++] =
                (FootArc){edge->cost, edge->ends[!end], i & 0x3FFFFFFF,
                          ((uint32_t)edge->is_oneway << !end) & 3};
    }
    return true;
}

static bool join(const FootNetwork *network, Point at, FootJoint *joint) {
    const TmapMap *map = network->map;
    *joint = (FootJoint){.on = ways_join(network->ways, at, MOST_JOINING_M)};
    if (joint->on.way == NONE)
        return false;
    const FootEdge *edge = &network->edges.items[joint->on.way];
    const Polyline part =
        way_between(network->ways, way_end(network->ways, joint->on.way, false), joint->on);
    for (uint32_t i = 1; i < part.count; i++)
        joint->along +=
            cost_of(map, polyline_point(&part, i - 1), polyline_point(&part, i), edge->is_steps);
    joint->along = MIN(joint->along, edge->cost);
    joint->to_street = cost_of(map, at, joint->on.at, false);
    return true;
}

/* A station is reached through its entrances, unless none of them is on the streets. */
static bool join_stops(FootNetwork *network) {
    const TmapMap *map = network->map;
    bool allocated =
        (network->first_joint = array_zeroed(map->stops.count + 1, sizeof(uint32_t))) != NULL &&
        array_reserve(&network->joints, map->stops.count + 1);
    for (uint32_t number = 0; allocated && number < map->stops.count; number++) {
        const Stop *stop = &map->stops.items[number];
        FootJoint joint;
        for (uint32_t i = stop->entrances.first;
             allocated && i < stop->entrances.first + stop->entrances.count; i++) {
            if (!join(network, map->points.items[i], &joint))
                continue;
            joint.to_street += cost_of(map, stop->at, map->points.items[i], false);
            allocated = array_push(&network->joints, joint);
        }
        if (allocated && network->joints.count == network->first_joint[number] &&
            join(network, stop->at, &joint))
            allocated = array_push(&network->joints, joint);
        network->first_joint[number + 1] = network->joints.count;
    }
    return allocated;
}

FootNetwork *foot_network_new(const TmapMap *map, Ways *ways) {
    Building building = {calloc(1, sizeof(FootNetwork)),
                         {0},
                         array_zeroed(map->points.count, sizeof(uint32_t)),
                         array_zeroed(map->points.count, sizeof(uint32_t))};
    if (building.network)
        *building.network = (FootNetwork){.map = map, .ways = ways};
    bool allocated =
        building.network && building.same_as && building.junctions && find_junctions(&building);
    for (uint32_t i = 0; allocated && i < map->footways.count; i++)
        allocated = cut_edges(&building, &map->footways.items[i]);
    allocated = allocated && list_arcs(building.network) && ways_index(ways) &&
                join_stops(building.network);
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
    array_free(&network->joints);
    free(network->first_joint);
    free(network);
}

FootJoints foot_network_joints(const FootNetwork *network, uint32_t stop, Point at,
                               FootJoint *room) {
    if (!network || stop == NONE)
        return (FootJoints){room, network && join(network, at, room)};
    return (FootJoints){&network->joints.items[network->first_joint[stop]],
                        network->first_joint[stop + 1] - network->first_joint[stop]};
}
