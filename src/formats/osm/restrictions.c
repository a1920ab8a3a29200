#include "formats/osm/restrictions.h"

#include <stdlib.h>

#include "map/limits.h"
#include "map/out_links.h"

/* Near a restriction, turning round is the cheap way past it, and seldom one that a driver would
 * take. So within this drive of one, it takes this long. */
enum { NEAR_MS = 30000, U_TURN_MS = 90000 };

typedef struct {
    const Streets *streets;
    TmapMap *map;
    HashTable way_by_id, linked;
    OutLinks out;
    const OsmMember *members, *end; /* of one restriction */
    bool is_only, allocated;
    uint32_t run[LIMIT_TURN_STOPS];
} Restricter;

static const OsmWay *way_of(const Restricter *restricter, const OsmMember *member) {
    const uint32_t index = hash_get_id(&restricter->way_by_id, member->id);
    return index != NONE && member->role != ROLE_VIA_NODE
               ? &restricter->streets->data.ways.items[index]
               : NULL;
}

static uint32_t node_at(const Restricter *restricter, const OsmWay *way, int64_t place) {
    return osm_node(&restricter->streets->data, way->nodes, (uint32_t)place);
}

/* Steps along a way to its next junction, and returns its stop; or NONE. */
static uint32_t next_stop(const Restricter *restricter, const OsmWay *way, int64_t *place,
                          int64_t step) {
    for (*place += step; *place >= 0 && *place < way->nodes.count; *place += step)
        if (restricter->streets->uses[node_at(restricter, way, *place)] == JUNCTION)
            return restricter->streets->stop_of[node_at(restricter, way, *place)];
    return NONE;
}

static bool leads(const Restricter *restricter, uint32_t from, uint32_t to) {
    return hash_get_pair(&restricter->linked, from, to) != NONE;
}

static void add_run(Restricter *restricter, uint32_t count, uint32_t last, bool is_only) {
    TmapMap *map = restricter->map;
    restricter->run[count] = last;
    restricter->allocated =
        restricter->allocated &&
        array_push(&map->roads.turns,
                   (TurnRestriction){{map->roads.turn_stops.count, count + 1}, is_only});
    for (uint32_t i = 0; i <= count; i++)
        restricter->allocated =
            restricter->allocated && array_push(&map->roads.turn_stops, restricter->run[i]);
}

/* From a way back onto itself is a U-turn for a ban, and otherwise straight on. Where the one way
 * allowed has been dropped from the map, all others are still banned. */
static void end_runs(Restricter *restricter, uint32_t count, uint32_t node, const OsmWay *from) {
    const uint32_t stop = restricter->run[count - 1];
    const uint32_t before = restricter->map->roads.turns.count;
    bool is_known = false;
    for (const OsmMember *member = restricter->members; member < restricter->end; member++) {
        const OsmWay *way = member->role == ROLE_TO ? way_of(restricter, member) : NULL;
        for (int64_t i = 0; way && i < 2 * (int64_t)way->nodes.count; i++) {
            if (node_at(restricter, way, i / 2) != node)
                continue;
            const uint32_t next = next_stop(restricter, way, &(int64_t){i / 2}, i % 2 ? -1 : 1);
            const bool is_within = i / 2 > 0 && i / 2 + 1 < way->nodes.count;
            is_known |= way->access.speeds_kmh[i % 2] > 0 &&
                        (i % 2 ? i / 2 > 0 : i / 2 + 1 < way->nodes.count);
            if (leads(restricter, stop, next) &&
                (way != from || !is_within || (next == restricter->run[0]) != restricter->is_only))
                add_run(restricter, count, next, restricter->is_only);
        }
    }
    if (restricter->is_only && is_known && before == restricter->map->roads.turns.count)
        for (uint32_t i = restricter->out.first[stop]; i < restricter->out.first[stop + 1]; i++)
            add_run(restricter, count, restricter->out.items[i].to, false);
}

/* Goes along each via way that starts or ends at the node, in whatever order they are listed. */
static void follow_vias(Restricter *restricter, uint32_t node, const OsmWay *from) {
    uint32_t count = 2;
    uint64_t followed = 0;
    for (int64_t i = 0; i < restricter->end - restricter->members; i++) {
        const OsmWay *way = restricter->members[i].role == ROLE_VIA && !(followed >> i & 1)
                                ? way_of(restricter, &restricter->members[i])
                                : NULL;
        if (!way || (node_at(restricter, way, 0) != node &&
                     node_at(restricter, way, way->nodes.count - 1) != node))
            continue;
        const int64_t step = node_at(restricter, way, 0) == node ? 1 : -1;
        const int64_t last = step > 0 ? way->nodes.count - 1 : 0;
        for (int64_t place = way->nodes.count - 1 - last; place != last; count++) {
            restricter->run[count] = next_stop(restricter, way, &place, step);
            if (count + 1 == LIMIT_TURN_STOPS ||
                !leads(restricter, restricter->run[count - 1], restricter->run[count]))
                return;
        }
        node = node_at(restricter, way, last);
        followed |= UINT64_C(1) << i;
        i = -1;
    }
    for (const OsmMember *member = restricter->members; member < restricter->end; member++)
        if (member->role == ROLE_VIA ? !(followed >> (member - restricter->members) & 1)
                                     : member->role == ROLE_VIA_NODE && !followed &&
                                           member->id != restricter->streets->data.ids.items[node])
            return;
    end_runs(restricter, count, node, from);
}

static void start_runs(Restricter *restricter, const OsmWay *from) {
    for (int64_t i = 0; i < 2 * (int64_t)from->nodes.count; i++) {
        restricter->run[1] = restricter->streets->stop_of[node_at(restricter, from, i / 2)];
        restricter->run[0] = restricter->run[1] != NONE
                                 ? next_stop(restricter, from, &(int64_t){i / 2}, i % 2 ? -1 : 1)
                                 : NONE;
        if (leads(restricter, restricter->run[0], restricter->run[1]))
            follow_vias(restricter, node_at(restricter, from, i / 2), from);
    }
}

static bool index_map(Restricter *restricter) {
    const TmapMap *map = restricter->map;
    const OsmData *data = &restricter->streets->data;
    bool allocated = true;
    for (uint32_t i = 0; i < data->ways.count && allocated; i++)
        allocated = hash_set_id(&restricter->way_by_id, data->ways.items[i].id, i);
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        for (uint32_t i = restricter->out.first[stop];
             i < restricter->out.first[stop + 1] && allocated; i++)
            allocated = hash_set_pair(&restricter->linked, stop, restricter->out.items[i].to,
                                      restricter->out.items[i].link);
    return allocated;
}

/* A junction that is only a bend, or the next one on, is near however far it is. */
static bool slow_u_turns(const Restricter *restricter) {
    TmapMap *map = restricter->map;
    int64_t *left_ms = array_zeroed(map->stops.count, sizeof *left_ms);
    Indices pending = {0};
    bool allocated = left_ms != NULL;
    for (const TurnRestriction *turn = map->roads.turns.items;
         allocated && turn < array_end(&map->roads.turns); turn++) {
        const uint32_t via = map->roads.turn_stops.items[turn->stops.first + turn->stops.count - 2];
        left_ms[via] = NEAR_MS;
        allocated = array_push(&pending, via);
    }
    for (uint32_t next = 0; allocated && next < pending.count; next++) {
        const uint32_t stop = pending.items[next];
        for (uint32_t i = restricter->out.first[stop];
             allocated && i < restricter->out.first[stop + 1]; i++) {
            const uint32_t head = restricter->out.items[i].to;
            const int64_t after_ms =
                left_ms[stop] -
                map->links.items[hash_get_pair(&restricter->linked, stop, head)].time_ms;
            const int64_t kept_ms =
                MAX(after_ms, restricter->out.first[head + 1] - restricter->out.first[head] == 2 &&
                                  leads(restricter, head, stop));
            if (leads(restricter, head, stop))
                map->stops.items[head].u_turn_ms = U_TURN_MS;
            if (kept_ms > left_ms[head]) {
                left_ms[head] = kept_ms;
                allocated = array_push(&pending, head);
            }
        }
    }
    free(left_ms);
    array_free(&pending);
    return allocated;
}

bool restrictions_add(const Streets *streets) {
    const OsmData *data = &streets->data;
    if (data->restrictions.count == 0)
        return true;
    Restricter restricter = {.streets = streets, .map = data->map};
    restricter.allocated = out_links_list(&restricter.out, data->map) && index_map(&restricter);
    for (const OsmRestriction *next = data->restrictions.items;
         restricter.allocated && next < array_end(&data->restrictions); next++) {
        restricter.members = &data->members.items[next->members.first];
        restricter.end = restricter.members + next->members.count;
        restricter.is_only = next->is_only;
        for (const OsmMember *member = restricter.members; member < restricter.end; member++)
            if (member->role == ROLE_FROM && way_of(&restricter, member))
                start_runs(&restricter, way_of(&restricter, member));
    }
    restricter.allocated = restricter.allocated && slow_u_turns(&restricter);
    hash_free(&restricter.way_by_id);
    hash_free(&restricter.linked);
    out_links_free(&restricter.out);
    return restricter.allocated;
}
