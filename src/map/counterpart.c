#include "map/counterpart.h"

Thing thing_of(const TmapMap *map, uint32_t closable) {
    if (closable < closable_stop(map, 0))
        return (Thing){THING_LINE, {tmap_line_id(map, closable), ""}};
    if (closable < closable_link(map, 0))
        return (Thing){THING_STOP, {tmap_stop_id(map, closable - closable_stop(map, 0)), ""}};
    const Link *link = &map->links.items[closable - closable_link(map, 0)];
    return (Thing){THING_LINK, {tmap_stop_id(map, link->from), tmap_stop_id(map, link->to)}};
}

bool thing_mark(const TmapMap *map, Thing thing, bool *flags, bool value) {
    const uint32_t first = thing.kind == THING_LINE ? map_line(map, thing.ids[0])
                                                    : map_transfer_point(map, thing.ids[0]).stop;
    if (thing.kind != THING_LINK) {
        if (flags && first != NONE)
            flags[thing.kind == THING_LINE ? first : closable_stop(map, first)] = value;
        return first != NONE;
    }
    const uint32_t second = map_transfer_point(map, thing.ids[1]).stop;
    bool is_there = false;
    for (uint32_t i = 0; i < map->links.count; i++) {
        if (!link_leads(&map->links.items[i], first, second))
            continue;
        is_there = true;
        if (flags)
            flags[closable_link(map, i)] = value;
    }
    return is_there;
}

uint32_t counterpart_stop(const TmapMap *map, uint32_t stop, const TmapMap *other) {
    return map_transfer_point(other, tmap_stop_id(map, stop)).stop;
}

Point counterpart_point(const TmapMap *map, Point at, const TmapMap *other) {
    const bool is_moved =
        map->origin.lat != other->origin.lat || map->origin.lon != other->origin.lon;
    return map->has_origin && other->has_origin && is_moved
               ? geo_project(other->origin, geo_unproject(map->origin, at))
               : at;
}

TripEnd counterpart_end(const TmapMap *map, TripEnd end, const TmapMap *other) {
    const uint32_t stop = end.stop == NONE ? NONE : counterpart_stop(map, end.stop, other);
    return stop != NONE ? end_at_stop(other, stop)
                        : (TripEnd){NONE, counterpart_point(map, end.at, other)};
}

/* Two graphs may count their weights more or less finely. */
static bool cost_same(const TmapMap *map, int64_t units, int64_t base_units) {
    return map->per_weight > 0
               ? (double)units / map->per_weight == (double)base_units / map->base->per_weight
               : units == base_units;
}

bool stop_is_edited(const TmapMap *map, uint32_t stop) {
    const TmapMap *base = map->base;
    if (!base)
        return false;
    const uint32_t same = counterpart_stop(map, stop, base);
    for (const Estimate *own = map->estimates.items; own < array_end(&map->estimates); own++) {
        bool is_kept = own->stop != stop;
        for (const Estimate *old = base->estimates.items;
             !is_kept && old < array_end(&base->estimates); old++)
            is_kept = old->stop == same && old->goal == counterpart_stop(map, own->goal, base) &&
                      cost_same(map, own->units, old->units);
        if (!is_kept)
            return true;
    }
    return same == NONE;
}

bool link_is_edited(const TmapMap *map, const Link *link) {
    const TmapMap *base = map->base;
    if (!base)
        return false;
    const StopPair ends = {counterpart_stop(map, link->from, base),
                           counterpart_stop(map, link->to, base)};
    for (const Link *old = base->links.items; old < array_end(&base->links); old++)
        if (link_leads(old, ends.from, ends.to) && cost_same(map, link->time_ms, old->time_ms) &&
            link->distance_cm == old->distance_cm)
            return false;
    return true;
}

/* A sum that changes with a line's headways, its times and its number of trips. */
static int64_t line_digest(const TmapMap *map, uint32_t line) {
    int64_t sum = 0;
    for (const Route *route = map->routes.items; route < array_end(&map->routes); route++)
        for (uint32_t i = 0; route->line == line && i < route->stop_count; i++)
            sum += stops_of_route(map, route)[i].time_ms / 1000 + route->headway_ms +
                   route->trips.count;
    return sum;
}

bool line_is_edited(const TmapMap *map, uint32_t line) {
    const TmapMap *base = map->base ? map->base->whole_day : NULL;
    return base && line_digest(map->whole_day, line) !=
                       line_digest(base, map_line(base, tmap_line_id(map, line)));
}
