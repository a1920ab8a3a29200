#include "map/map.h"

#include <stdio.h>
#include <string.h>

const char *const MODE_NAMES[] = {"bus",   "tram", "metro", "rail", "ferry",
                                  "cable", "walk", "road",  NULL};
const char *const STREET_CLASS_NAMES[] = {"path", "local", "through", "main", NULL};
const char *const WAY_FORM_NAMES[] = {"plain", "roundabout", "ferry", NULL};
const char *const GRADE_NAMES[] = {"ground", "bridge", "separated", NULL};
const char *const TIES_NAMES[] = {"file", "name", "fifo", "lifo", NULL};
const char *const SEARCH_NAMES[] = {"reopen", "graph", "tree", NULL};
const char *const WAITS_NAMES[] = {"boarding", "shared", "every-stop", NULL};

TmapMap *map_new(void) {
    TmapMap *map = calloc(1, sizeof *map);
    if (map) {
        map->waits = TMAP_WAITS_BOARDING;
        map->walking = (Walking){.speed_kmh = mode_speed(TMAP_WALK), .detour = 1.3};
    }
    return map;
}

/* Swaps a borrowed string, if there is one, for the map's own copy. */
static bool own(TmapMap *map, const char **text) {
    return !*text || (*text = pool_copy(&map->strings, *text)) != NULL;
}

bool map_add_stop(TmapMap *map, Stop stop) {
    return own(map, &stop.id) && own(map, &stop.name) &&
           hash_set_text(&map->lookup.stop_by_id, stop.id, map->stops.count) &&
           array_push(&map->stops, stop);
}

bool map_add_platform(TmapMap *map, const char *id) {
    return own(map, &id) && array_push(&map->platforms, (Platform){id, map->stops.count - 1}) &&
           hash_set_text(&map->lookup.platform_by_id, id, map->platforms.count);
}

TransferPoint map_transfer_point(const TmapMap *map, const char *id) {
    const uint32_t stop = hash_get_text(&map->lookup.stop_by_id, id);
    const uint32_t platform = stop == NONE ? hash_get_text(&map->lookup.platform_by_id, id) : NONE;
    return platform > map->platforms.count
               ? (TransferPoint){stop < map->stops.count ? stop : NONE, ANY_PLATFORM, NONE, 0}
               : (TransferPoint){map->platforms.items[platform - 1].stop, platform, NONE, 0};
}

uint32_t map_line(const TmapMap *map, const char *id) {
    const uint32_t line = hash_get_text(&map->lookup.line_by_id, id);
    return line < map->lines.count ? line : NONE;
}

const char *map_platform_id(const TmapMap *map, uint32_t stop, uint32_t platform) {
    return platform == ANY_PLATFORM ? map->stops.items[stop].id
                                    : map->platforms.items[platform - 1].id;
}

bool map_add_line(TmapMap *map, Line line) {
    return own(map, &line.id) && own(map, &line.label) && own(map, &line.name) &&
           hash_set_text(&map->lookup.line_by_id, line.id, map->lines.count) &&
           array_push(&map->lines, line);
}

/* The streets of one name share its text, so that they can be told by it. */
bool map_add_street(TmapMap *map, Street street, uint32_t *number) {
    const char *key = street.name ? street.name : "";
    bool is_owned = false;
    for (uint32_t kind = 0; kind < STREET_CLASSES; kind++) {
        const uint32_t known = hash_get_text(&map->roads.street_by_name[kind], key);
        if (known >= map->roads.streets.count)
            continue;
        *number = known + 1;
        if (kind == street.kind)
            return true;
        street.name = map->roads.streets.items[known].name;
        is_owned = true;
    }
    *number = map->roads.streets.count + 1;
    return (is_owned || own(map, &street.name)) &&
           hash_set_text(&map->roads.street_by_name[street.kind], street.name ? street.name : "",
                         map->roads.streets.count) &&
           array_push(&map->roads.streets, street);
}

bool map_add_link(TmapMap *map, Link link, Congestion congestion) {
    link.congestion = congestion.capacity > 0 ? map->congestions.count + 1 : 0;
    return (!link.congestion || array_push(&map->congestions, congestion)) &&
           array_push(&map->links, link);
}

bool map_add_route(TmapMap *map, uint32_t line, uint32_t first_stop, int64_t headway_ms) {
    const char *borrowed = NULL;
    for (RouteStop *route_stop = &map->route_stops.items[first_stop];
         route_stop < array_end(&map->route_stops); route_stop++) {
        const bool is_repeated = borrowed && route_stop->toward == borrowed;
        borrowed = route_stop->toward;
        if (is_repeated)
            route_stop->toward = route_stop[-1].toward;
        else if (!own(map, &route_stop->toward))
            return false;
    }
    return array_push(&map->routes, (Route){.line = line,
                                            .first_stop = first_stop,
                                            .stop_count = map->route_stops.count - first_stop,
                                            .headway_ms = headway_ms});
}

bool map_add_return(TmapMap *map) {
    const Route out = array_last(&map->routes);
    const uint32_t first_stop = map->route_stops.count;
    for (uint32_t i = out.stop_count; i-- > 0;) {
        RouteStop route_stop = map->route_stops.items[out.first_stop + i];
        const RouteStop hop =
            i > 0 ? map->route_stops.items[out.first_stop + i - 1] : (RouteStop){0};
        route_stop.toward = NULL;
        route_stop.time_ms = hop.time_ms;
        route_stop.distance_cm = hop.distance_cm;
        if (!array_push(&map->route_stops, route_stop))
            return false;
    }
    if (!map_add_route(map, out.line, first_stop, out.headway_ms))
        return false;
    array_last(&map->routes).calendar = out.calendar;
    return true;
}

const uint32_t *map_lines_at(const TmapMap *map, uint32_t stop, uint32_t *count) {
    *count = map->lookup.first_line_at[stop + 1] - map->lookup.first_line_at[stop];
    return &map->lookup.lines_at[map->lookup.first_line_at[stop]];
}

uint32_t map_importance(const TmapMap *map, uint32_t stop) {
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    uint32_t rank = 0;
    for (uint32_t i = 0; i < count; i++)
        rank = MAX(rank, mode_rank(map->lines.items[lines[i]].mode));
    return rank << 24 | count;
}

uint32_t map_line_color(const TmapMap *map, uint32_t line) {
    if (map->lines.items[line].color != NONE)
        return map->lines.items[line].color;
    /* Steps of the golden ratio round the colour wheel keep any few neighbours far apart. */
    const double hue = 0.58 + line * 0.381966;
    uint32_t color = 0;
    for (int32_t channel = 0; channel < 3; channel++) {
        const double nearness = 2 - 6 * fabs(remainder(hue - channel / 3.0, 1));
        color = color << 8 | (uint32_t)(50 + 170 * CLAMP(nearness, 0, 1));
    }
    return color;
}

double map_straight_m(const TmapMap *map, uint32_t from, uint32_t to) {
    return map_distance_m(map, map->stops.items[from].at, map->stops.items[to].at);
}

double map_distortion(const TmapMap *map) {
    double worst = 0;
    for (uint32_t i = 0; i < map->stops.count; i++)
        worst = MAX(worst, fabs(geo_stretch(map->origin, map->stops.items[i].at) - 1));
    return worst;
}

const MapKind *map_kind(const TmapMap *map) {
    static const MapKind transit = {HAS_TIMES | HAS_TRANSIT, "stop", "line, link or walk",
                                    "rides, links and single walks"};
    static const MapKind streets = {HAS_TIMES | HAS_JUNCTIONS, "junction", "street", "streets"};
    static const MapKind graph = {0, "node", "edge", "edges"};
    static const MapKind grid = {HAS_CELLS, "cell", "edge", "edges"};
    if (map->tiles.width > 0 || map->per_weight > 0)
        return map->tiles.width > 0 ? &grid : &graph;
    return map->roads.streets.count > 0 && map->lines.count == 0 && map->footways.count == 0
               ? &streets
               : &transit;
}

bool map_has(const TmapMap *map, uint32_t features) {
    const uint32_t own =
        (map->lines.count > 0 ? HAS_LINES : 0U) | (map->is_laid_out ? 0U : HAS_POSITIONS);
    return ((map_kind(map)->features | own) & features) == features;
}

NumberText map_weight(const TmapMap *map, int64_t units) {
    const double weight = (double)units / map->per_weight;
    return number_decimal(weight, fabs(weight) < 1e-3                           ? 9
                                  : fabs(weight) < 1                            ? 6
                                  : fabs(weight) < 100 && map->tiles.width == 0 ? 3
                                                                                : 2);
}

NumberText map_edge_weight(const TmapMap *map, int64_t units) {
    const NumberText exact =
        number_decimal((double)units / map->per_weight, (int32_t)lround(log10(map->per_weight)));
    /* One that has been worked out, as from a straight line, has no last digit. */
    return strlen(exact.text + strcspn(exact.text, ".")) <= 6 ? exact : map_weight(map, units);
}

NumberText map_signed_weight(const TmapMap *map, int64_t units) {
    NumberText number;
    snprintf(number.text, sizeof number.text, "%s%.30s", units < 0 ? "" : "+",
             map_weight(map, units).text);
    return number;
}

double tmap_trip_cost(const TmapMap *map, const TmapTrip *trip) {
    return (double)trip->time_ms / (!map_has(map, HAS_TIMES) ? map->per_weight : 1000);
}

double mode_speed(TmapMode mode) {
    static const double speeds[] = {
        [TMAP_BUS] = 18,   [TMAP_TRAM] = 15,  [TMAP_METRO] = 32, [TMAP_RAIL] = 50,
        [TMAP_FERRY] = 20, [TMAP_CABLE] = 10, [TMAP_WALK] = 4.8, [TMAP_ROAD] = 50};
    return speeds[mode];
}

uint32_t mode_rank(TmapMode mode) {
    static const uint32_t ranks[] = {
        [TMAP_BUS] = 1,   [TMAP_TRAM] = 2,  [TMAP_METRO] = 3, [TMAP_RAIL] = 3,
        [TMAP_FERRY] = 2, [TMAP_CABLE] = 2, [TMAP_WALK] = 0,  [TMAP_ROAD] = 0};
    return ranks[mode];
}

uint32_t tmap_stop_count(const TmapMap *map) {
    return map->stops.count;
}

/* A map that is still being built is all one. */
static const TmapMap *whole(const TmapMap *map) {
    return map->averaged ? map->whole_day : map;
}

const TmapMap *tmap_map_whole_day(const TmapMap *map) {
    return whole(map);
}

const char *tmap_stop_id(const TmapMap *map, uint32_t stop) {
    return stop < whole(map)->stops.count ? map->stops.items[stop].id : NULL;
}

const char *tmap_stop_name(const TmapMap *map, uint32_t stop) {
    return stop < whole(map)->stops.count ? map->stops.items[stop].name : NULL;
}

const char *tmap_line_id(const TmapMap *map, uint32_t line) {
    return line < whole(map)->lines.count ? map->lines.items[line].id : NULL;
}

const char *tmap_mode_name(TmapMode mode) {
    return (uint32_t)mode <= TMAP_ROAD ? MODE_NAMES[mode] : NULL;
}
