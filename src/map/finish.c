/* What a map works out once it is whole, and freeing it all. */
#include <stdlib.h>
#include <string.h>

#include "map/foot_network.h"
#include "map/map.h"

/* Counts each stop's lines in `next`, and lists them too where there is a list to fill. `by_line`
 * has each route in the low half, after its line. */
static void tally_lines(TmapMap *map, const uint64_t *by_line, uint32_t *next,
                        uint32_t *latest_line) {
    memset(latest_line, 0xFF, map->stops.count * sizeof *latest_line);
    for (uint32_t r = 0; r < map->routes.count; r++) {
        const Route *route = &map->routes.items[(uint32_t)by_line[r]];
        for (uint32_t i = 0; i < route->stop_count; i++) {
            const uint32_t stop = map->route_stops.items[route->first_stop + i].stop;
            if (latest_line[stop] == route->line)
                continue;
            latest_line[stop] = route->line;
            if (map->lookup.lines_at)
                map->lookup.lines_at[next[stop]] = route->line;
            next[stop]++;
        }
    }
}

static bool index_lines(TmapMap *map) {
    const uint32_t stops = map->stops.count;
    uint32_t *latest_line = array_zeroed(stops, sizeof(uint32_t));
    uint64_t *by_line = array_zeroed(map->routes.count, sizeof *by_line);
    uint32_t *first = map->lookup.first_line_at = array_zeroed(stops + 2, sizeof(uint32_t));
    if (latest_line && by_line && first) {
        for (uint32_t r = 0; r < map->routes.count; r++)
            by_line[r] = (uint64_t)map->routes.items[r].line << 32 | r;
        qsort(by_line, map->routes.count, sizeof *by_line, compare_uint64s);
        /* Counted two places on, so that filling one place on leaves each stop's start. */
        tally_lines(map, by_line, first + 2, latest_line);
        for (uint32_t i = 0; i < stops; i++)
            first[i + 2] += first[i + 1];
        map->lookup.lines_at = array_zeroed(first[stops + 1], sizeof(uint32_t));
        if (map->lookup.lines_at)
            tally_lines(map, by_line, first + 1, latest_line);
    }
    free(latest_line);
    free(by_line);
    return map->lookup.lines_at != NULL;
}

/* Until the map is finished, `whole_day` only remembers the counts. */
bool map_end_averages(TmapMap *map) {
    TmapMap *counts = malloc(sizeof *counts);
    if (counts)
        *counts = *map;
    map->whole_day = counts;
    return counts != NULL;
}

/* A map of streets that has walks too keeps a position as the start of one. */
static bool index_streets(TmapMap *map) {
    if (map->footways.count == 0 &&
        !(map_has(map, HAS_JUNCTIONS | HAS_POSITIONS) && map->walking.longest_m == 0))
        return true;
    map->ways = calloc(1, sizeof *map->ways);
    if (!map->ways)
        return false;
    return map->footways.count > 0 ? (map->foot_network = foot_network_new(map, map->ways)) != NULL
                                   : ways_add_links(map->ways, map) && ways_index(map->ways);
}

bool map_finish(TmapMap *map) {
    for (uint32_t i = 0; i < map->shapes.count; i++)
        if (!hash_set_pair(&map->lookup.shape_by_stops, map->shapes.items[i].from,
                           map->shapes.items[i].to, i))
            return false;
    if (!index_streets(map))
        return false;
    map->averaged = map;
    if (!map->whole_day) {
        map->whole_day = map;
        return index_lines(map);
    }
    const TmapMap counts = *map->whole_day;
    *map->whole_day = *map;
    map->stops.count = counts.stops.count;
    map->platforms.count = counts.platforms.count;
    map->lines.count = counts.lines.count;
    map->routes.count = counts.routes.count;
    map->route_stops.count = counts.route_stops.count;
    map->transfers.count = counts.transfers.count;
    map->shapes.count = counts.shapes.count;
    map->walking.except.count = counts.walking.except.count;
    return index_lines(map) && index_lines(map->whole_day);
}

void tmap_map_free(TmapMap *map) {
    if (!map)
        return;
    array_free(&map->walking.except);
    array_free(&map->stops);
    array_free(&map->platforms);
    array_free(&map->onward);
    array_free(&map->schedule.trips);
    array_free(&map->schedule.stop_times);
    array_free(&map->schedule.days);
    for (uint32_t i = 0; i < map->schedule.feeds.count; i++)
        array_free(&map->schedule.feeds.items[i].zone);
    array_free(&map->schedule.feeds);
    array_free(&map->schedule.calendars);
    array_free(&map->schedule.exceptions);
    array_free(&map->schedule.zone);
    array_free(&map->transfers);
    array_free(&map->lines);
    array_free(&map->routes);
    array_free(&map->route_stops);
    array_free(&map->links);
    array_free(&map->roads.streets);
    array_free(&map->roads.turns);
    array_free(&map->roads.turn_stops);
    array_free(&map->footways);
    foot_network_free(map->foot_network);
    if (map->ways) {
        array_free(&map->ways->list);
        boxtree_free(&map->ways->index);
    }
    free(map->ways);
    for (uint32_t kind = 0; kind < STREET_CLASSES; kind++)
        hash_free(&map->roads.street_by_name[kind]);
    array_free(&map->congestions);
    array_free(&map->estimates);
    array_free(&map->source_lines);
    array_free(&map->tiles.cells);
    free(map->tiles.stops);
    array_free(&map->water);
    array_free(&map->shapes);
    array_free(&map->points);
    pool_free(&map->strings);
    hash_free(&map->lookup.stop_by_id);
    hash_free(&map->lookup.platform_by_id);
    hash_free(&map->lookup.line_by_id);
    hash_free(&map->lookup.shape_by_stops);
    free(map->lookup.first_line_at);
    free(map->lookup.lines_at);
    free(map->closed);
    if (!map->borrows_base)
        tmap_map_free(map->base);
    if (map->whole_day && map->whole_day != map) {
        free(map->whole_day->closed);
        free(map->whole_day->lookup.first_line_at);
        free(map->whole_day->lookup.lines_at);
        free(map->whole_day);
    }
    free(map);
}
