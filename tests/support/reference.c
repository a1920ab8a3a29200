#include "support/reference.h"

#include "support/testing.h"

enum { MOST_CALLS = 16, MOST_STOPS = 16 };

static void add_move(Reference *reference, Move move) {
    require(array_push(&reference->moves, move), "out of memory");
}

/* From each call to each later one, and on a loop right round through the terminus. */
static void add_rides(Reference *reference, const Call *calls, uint32_t count, int64_t headway_ms) {
    const uint32_t hops = count - 1;
    const bool is_loop = calls[0].stop == calls[hops].stop;
    for (uint32_t on = 0; on < hops; on++) {
        Totals totals = {.boardings = 1};
        for (uint32_t i = on; i < (is_loop ? on + hops : hops) && !calls[on].no_pickup; i++) {
            const Call *call = &calls[i % hops];
            if (i == on || reference->waits == TMAP_WAITS_EVERY_STOP)
                totals.time_ms += headway_ms > 0 ? (headway_ms + 1) / 2
                                                 : reference->map->stops.items[call->stop].wait_ms;
            totals.time_ms += call->time_ms;
            totals.distance_cm += call->distance_cm;
            if (!call[1].no_dropoff)
                add_move(reference, (Move){MOVE_RIDE, calls[on].stop, call[1].stop, totals});
        }
    }
}

/* Where a route with a headway first passes along a run of stops, or NULL. */
static const Call *pass_of(const TmapMap *map, const Route *route, const uint32_t *run,
                           uint32_t length) {
    for (uint32_t start = 0; route->headway_ms > 0 && start + length <= route->call_count;
         start++) {
        const Call *calls = &map->calls.items[route->first_call + start];
        require(calls, "a route has no calls");
        uint32_t same = 0;
        while (same < length && calls[same].stop == run[same])
            same++;
        if (same == length)
            return calls;
    }
    return NULL;
}

static uint32_t routes_along(const TmapMap *map, const uint32_t *run, uint32_t length) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < map->routes.count; i++)
        count += pass_of(map, &map->routes.items[i], run, length) != NULL;
    return count;
}

/* The run has a spare place at each end. */
static bool is_section(const TmapMap *map, uint32_t *run, uint32_t length) {
    const uint32_t routes = routes_along(map, run, length);
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        run[-1] = run[length] = stop;
        if (routes_along(map, run - 1, length + 1) == routes ||
            routes_along(map, run, length + 1) == routes)
            return false;
    }
    return routes >= 2;
}

static void add_section(Reference *reference, const uint32_t *run, uint32_t length) {
    const TmapMap *map = reference->map;
    double frequency = 0;
    for (uint32_t r = 0; r < map->routes.count; r++)
        if (pass_of(map, &map->routes.items[r], run, length))
            frequency += 1 / (double)map->routes.items[r].headway_ms;
    Call means[MOST_CALLS] = {0};
    for (uint32_t i = 0; i < length; i++) {
        double time = 0;
        double distance = 0;
        for (uint32_t r = 0; r < map->routes.count; r++) {
            const Call *pass = pass_of(map, &map->routes.items[r], run, length);
            if (!pass)
                continue;
            const double share = 1 / (double)map->routes.items[r].headway_ms / frequency;
            time += share * (double)pass[i].time_ms;
            distance += share * (double)pass[i].distance_cm;
            means[i].no_pickup |= pass[i].no_pickup;
            means[i].no_dropoff |= pass[i].no_dropoff;
        }
        means[i].stop = run[i];
        means[i].time_ms = llround(time);
        means[i].distance_cm = llround(distance);
    }
    add_rides(reference, means, length, llround(1 / frequency));
}

static void add_sections(Reference *reference, const Route *route) {
    const Call *calls = &reference->map->calls.items[route->first_call];
    for (uint32_t start = 0; start < route->call_count; start++) {
        for (uint32_t length = 2; start + length <= route->call_count; length++) {
            uint32_t places[MOST_CALLS + 2] = {0};
            for (uint32_t i = 0; i < length; i++)
                places[i + 1] = calls[start + i].stop;
            if (is_section(reference->map, places + 1, length))
                add_section(reference, places + 1, length);
        }
    }
}

static bool can_walk(const TmapMap *map, uint32_t from, uint32_t to) {
    for (uint32_t i = 0; i < map->walking.except.count; i++)
        if (map->walking.except.items[i].from == from && map->walking.except.items[i].to == to)
            return false;
    uint32_t crossings = 0;
    for (uint32_t ring = 0; ring < map->water.count; ring++) {
        const Span span = map->water.items[ring];
        const Point *shore = &map->points.items[span.first];
        for (uint32_t i = 0; i < span.count; i++)
            crossings += segment_crosses_edge(map->stops.items[MAX(from, to)].at,
                                              map->stops.items[MIN(from, to)].at, shore[i],
                                              shore[(i + 1) % span.count]);
    }
    return from != to && crossings < 2 && map->walking.radius_m > 0 &&
           map_straight_m(map, from, to) <= map->walking.radius_m;
}

static void add_on_foot(Reference *reference, Move move) {
    if (reference->waits == TMAP_WAITS_EVERY_STOP)
        move.totals.time_ms += reference->map->stops.items[move.from].wait_ms;
    add_move(reference, move);
}

Reference reference_of(const TmapMap *map, TmapWaits waits) {
    Reference reference = {.map = map, .waits = waits};
    require(map->stops.count <= MOST_STOPS, "too many stops for brute force");
    for (uint32_t i = 0; i < map->routes.count; i++) {
        const Route *route = &map->routes.items[i];
        require(route->call_count <= MOST_CALLS, "too long a route for brute force");
        add_rides(&reference, &map->calls.items[route->first_call], route->call_count,
                  route->headway_ms);
        if (waits == TMAP_WAITS_SHARED)
            add_sections(&reference, route);
    }
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        const Totals totals = {link->time_ms, link->distance_cm, 0};
        add_on_foot(&reference, (Move){MOVE_LINK, link->from, link->to, totals});
        if (!link->oneway)
            add_on_foot(&reference, (Move){MOVE_LINK, link->to, link->from, totals});
    }
    for (uint32_t from = 0; from < map->stops.count; from++) {
        for (uint32_t to = 0; to < map->stops.count; to++) {
            const double metres = map_straight_m(map, from, to) * map->walking.detour;
            const Totals totals = {travel_ms(metres, map->walking.speed_kmh), metres_to_cm(metres),
                                   0};
            if (can_walk(map, from, to))
                add_on_foot(&reference, (Move){MOVE_WALK, from, to, totals});
        }
    }
    return reference;
}

void reference_free(Reference *reference) {
    array_free(&reference->moves);
}

int32_t totals_compare(Totals a, Totals b, TmapObjective by) {
    const int32_t time = COMPARE(a.time_ms, b.time_ms);
    const int32_t boardings = COMPARE(a.boardings, b.boardings);
    if (by == TMAP_BY_TIME)
        return time ? time : boardings;
    const int32_t first = by == TMAP_BY_CHANGES ? boardings : COMPARE(a.distance_cm, b.distance_cm);
    return first ? first : time;
}

static bool keep_better(Totals *kept, Totals offer, TmapObjective by) {
    const bool is_better = kept->time_ms < 0 || totals_compare(offer, *kept, by) < 0;
    if (is_better)
        *kept = offer;
    return is_better;
}

/* A rider is at a stop either free to do anything, or just off an automatic walk. */
void reference_solve(const Reference *reference, TmapObjective by, uint32_t from, Totals *best) {
    Totals free_at[MOST_STOPS];
    for (uint32_t stop = 0; stop < reference->map->stops.count; stop++)
        free_at[stop] = best[stop] = (Totals){.time_ms = stop == from ? 0 : -1};
    for (bool improved = true; improved;) {
        improved = false;
        for (uint32_t i = 0; i < reference->moves.count; i++) {
            const Move *move = &reference->moves.items[i];
            const Totals before = (move->kind == MOVE_RIDE ? best : free_at)[move->from];
            if (before.time_ms < 0)
                continue;
            const Totals after = {before.time_ms + move->totals.time_ms,
                                  before.distance_cm + move->totals.distance_cm,
                                  before.boardings + move->totals.boardings};
            improved |= keep_better(&best[move->to], after, by);
            improved |= move->kind != MOVE_WALK && keep_better(&free_at[move->to], after, by);
        }
    }
}
