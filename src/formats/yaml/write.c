#include "formats/yaml/write.h"

#include "base/date.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/emitter.h"
#include "formats/yaml/write_calendars.h"
#include "formats/yaml/write_departures.h"
#include "formats/yaml/write_streets.h"
#include "map/tiles.h"

#include <string.h>

typedef struct {
    Emitter *out;
    const TmapMap *map;
    const TmapMap *before;  /* whose items have been written, or NULL */
    bool *is_tagged;        /* by route: another continues as it, or a rule names it */
    uint32_t next_platform; /* the first that is yet to be written */
} Writer;

static void write_id(const Writer *writer, const char *key, uint32_t stop, uint32_t platform) {
    if (key)
        emit_word(writer->out, key);
    emit_text(writer->out, map_platform_id(writer->map, stop, platform));
}

static void write_ends(const Writer *writer, uint32_t from, uint32_t to) {
    write_id(writer, "from", from, ANY_PLATFORM);
    write_id(writer, "to", to, ANY_PLATFORM);
}

static void write_points(const Writer *writer, const char *key, Span span) {
    Emitter *out = writer->out;
    emit_open_list(out, key, ONE_LINE);
    for (uint32_t i = span.first; i < span.first + span.count; i++) {
        emit_open_list(out, NULL, ONE_LINE);
        emit_number(out, writer->map->points.items[i].x, 2);
        emit_number(out, writer->map->points.items[i].y, 2);
        emit_close_list(out);
    }
    emit_close_list(out);
}

static void write_section(Writer *writer, const char *key, uint32_t first, uint32_t count,
                          void (*write_item)(Writer *, uint32_t)) {
    if (count == first)
        return;
    emit_open_list(writer->out, key, BLOCK);
    for (uint32_t i = first; i < count && writer->out->good; i++)
        write_item(writer, i);
    emit_close_list(writer->out);
}

static void write_exception(Writer *writer, uint32_t index) {
    const StopPair pair = writer->map->walking.except.items[index];
    emit_open_list(writer->out, NULL, ONE_LINE);
    write_id(writer, NULL, pair.from, ANY_PLATFORM);
    write_id(writer, NULL, pair.to, ANY_PLATFORM);
    emit_close_list(writer->out);
}

static void write_heading(Writer *writer) {
    Emitter *out = writer->out;
    const TmapMap *map = writer->map;
    emit_key_number(out, "format", MAP_FORMAT, 0);
    emit_key_text(out, "name", map->name);
    emit_key_text(out, "credit", map->credit);
    if (map->schedule.days.count > 0)
        emit_open_list(out, "day", ONE_LINE);
    for (uint32_t i = 0; i < map->schedule.days.count; i++)
        emit_word(out, date_text(map->schedule.days.items[i]).text);
    if (map->schedule.days.count > 0)
        emit_close_list(out);
    emit_key_text(out, "waits", !map_has(map, HAS_TIMES) ? NULL : waits_name(map->waits));
    if (map->has_origin) {
        emit_open_mapping(out, "origin", ONE_LINE);
        emit_key_number(out, "lat", map->origin.lat, 7);
        emit_key_number(out, "lon", map->origin.lon, 7);
        emit_close_mapping(out);
    }
    emit_key_text(out, "earth", map->is_round ? "round" : NULL);
    emit_key_text(out, "ties", map->rules.has_ties ? TIES_NAMES[map->rules.ties] : NULL);
    emit_key_text(out, "search", map->rules.has_kind ? SEARCH_NAMES[map->rules.kind] : NULL);
    emit_if(out, map->roads.has_directions, "directions", true);
    if (!map_has(map, HAS_TIMES))
        return;
    emit_open_mapping(out, "walking", BLOCK);
    emit_key_number(out, "radius", map->walking.radius_m, 2);
    if (map->walking.longest_m != map->walking.radius_m)
        emit_key_number(out, "longest", map->walking.longest_m, 2);
    emit_key_number(out, "speed", map->walking.speed_kmh, 5);
    emit_key_number(out, "detour", map->walking.detour, 5);
    write_section(writer, "except", 0, map->walking.except.count, write_exception);
    emit_close_mapping(out);
}

static void write_stop(Writer *writer, uint32_t index) {
    Emitter *out = writer->out;
    const TmapMap *map = writer->map;
    const Stop *stop = &map->stops.items[index];
    emit_open_mapping(out, NULL, ONE_LINE);
    emit_key_text(out, "id", stop->id);
    emit_key_text(out, "name",
                  map->lines.count > 0 || strcmp(stop->name, stop->id) != 0 ? stop->name : NULL);
    for (uint32_t i = 0; i < 2 && !map->is_laid_out; i++)
        emit_key_number(out, i ? "y" : "x", i ? stop->at.y : stop->at.x,
                        !map_has(map, HAS_TIMES) && !map->has_origin ? 7 : 2);
    if (stop->wait_ms > 0)
        emit_minutes(out, "wait", stop->wait_ms);
    if (stop->u_turn_ms > 0)
        emit_minutes(out, "u_turn", stop->u_turn_ms);
    emit_if(out, stop->is_dead_end, "through", false);
    if (stop->entrances.count > 0)
        write_points(writer, "entrances", stop->entrances);
    const uint32_t first = writer->next_platform;
    for (; writer->next_platform < map->platforms.count &&
           map->platforms.items[writer->next_platform].stop == index;
         writer->next_platform++) {
        if (writer->next_platform == first)
            emit_open_list(out, "platforms", ONE_LINE);
        emit_text(out, map->platforms.items[writer->next_platform].id);
    }
    if (writer->next_platform > first)
        emit_close_list(out);
    emit_close_mapping(out);
}

/* Whether all of a route's calls at the stop of one have a rule; and which of them that one is. */
static bool is_rule_of_stop(RouteStop *route_stops, uint32_t count, uint32_t index, uint32_t rule,
                            uint32_t *call) {
    bool is_of_all = true;
    *call = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (route_stops[i].stop != route_stops[index].stop)
            continue;
        *call += i <= index;
        is_of_all &= *call_rule(&route_stops[i], rule);
    }
    return is_of_all;
}

static void write_call_rules(const Writer *writer, const Route *route, uint32_t rule) {
    static const char *const keys[CALL_RULES] = {"no_pickup", "no_dropoff", "book_pickup",
                                                 "book_dropoff"};
    Emitter *out = writer->out;
    RouteStop *route_stops = &writer->map->route_stops.items[route->first_stop];
    bool is_open = false;
    for (uint32_t i = 0, call = 0; i < route->stop_count; i++) {
        if (!*call_rule(&route_stops[i], rule))
            continue;
        if (!is_open)
            emit_open_list(out, keys[rule], ONE_LINE);
        is_open = true;
        if (is_rule_of_stop(route_stops, route->stop_count, i, rule, &call)) {
            write_id(writer, NULL, route_stops[i].stop, ANY_PLATFORM);
            continue;
        }
        emit_open_mapping(out, NULL, ONE_LINE);
        write_id(writer, "stop", route_stops[i].stop, ANY_PLATFORM);
        emit_key_number(out, "call", call, 0);
        emit_close_mapping(out);
    }
    if (is_open)
        emit_close_list(out);
}

static void write_headsigns(Emitter *out, const RouteStop *route_stops, uint32_t hops) {
    bool is_constant = true;
    for (uint32_t i = 1; i < hops; i++)
        is_constant &= route_stops[i].toward && route_stops->toward
                           ? strcmp(route_stops[i].toward, route_stops->toward) == 0
                           : route_stops[i].toward == route_stops->toward;
    if (is_constant) {
        emit_key_text(out, "toward", route_stops->toward);
        return;
    }
    emit_open_list(out, "toward", ONE_LINE);
    for (uint32_t i = 0; i < hops; i++) {
        if (route_stops[i].toward)
            emit_text(out, route_stops[i].toward);
        else
            emit_word(out, "~");
    }
    emit_close_list(out);
}

static void write_stands(Emitter *out, const RouteStop *route_stops, uint32_t count) {
    bool stands = false;
    for (uint32_t i = 0; i < count; i++)
        stands |= route_stops[i].dwell_ms > 0;
    if (!stands)
        return;
    emit_open_list(out, "stands", ONE_LINE);
    for (uint32_t i = 0; i < count; i++)
        emit_minutes(out, NULL, route_stops[i].dwell_ms);
    emit_close_list(out);
}

static void write_tag(Emitter *out, uint32_t route) {
    char tag[16];
    snprintf(tag, sizeof tag, "r%u", route + 1);
    emit_word(out, tag);
}

static void write_route(const Writer *writer, uint32_t index) {
    Emitter *out = writer->out;
    const Route *route = &writer->map->routes.items[index];
    const RouteStop *route_stops = stops_of_route(writer->map, route);
    emit_open_mapping(out, NULL, BLOCK);
    write_headsigns(out, route_stops, route->stop_count - 1);
    if (writer->is_tagged[index]) {
        emit_word(out, "tag");
        write_tag(out, index);
    }
    if (route->headway_ms > 0)
        emit_minutes(out, "headway", route->headway_ms);
    emit_open_list(out, "stops", ONE_LINE);
    for (uint32_t i = 0; i < route->stop_count; i++)
        write_id(writer, NULL, route_stops[i].stop, route_stops[i].platform);
    emit_close_list(out);
    emit_open_list(out, "times", ONE_LINE);
    for (uint32_t i = 0; i + 1 < route->stop_count; i++)
        emit_minutes(out, NULL, route_stops[i].time_ms);
    emit_close_list(out);
    write_stands(out, route_stops, route->stop_count);
    emit_open_list(out, "distances", ONE_LINE);
    for (uint32_t i = 0; i + 1 < route->stop_count; i++)
        emit_number(out, (double)route_stops[i].distance_cm / 100, 2);
    emit_close_list(out);
    for (uint32_t rule = 0; rule < CALL_RULES; rule++)
        write_call_rules(writer, route, rule);
    write_days(out, writer->map, route->calendar);
    if (route->onward.count > 0) {
        emit_open_list(out, "continues", ONE_LINE);
        for (uint32_t i = 0; i < route->onward.count; i++)
            write_tag(out, writer->map->onward.items[route->onward.first + i]);
        emit_close_list(out);
    }
    write_departures(out, writer->map, route);
    emit_close_mapping(out);
}

/* A line is written with its first route, and takes the others along. */
static void write_line(Writer *writer, uint32_t first_route) {
    Emitter *out = writer->out;
    const TmapMap *map = writer->map;
    const uint32_t index = map->routes.items[first_route].line;
    if (first_route > (writer->before ? writer->before->routes.count : 0) &&
        map->routes.items[first_route - 1].line == index)
        return;
    const Line *line = &map->lines.items[index];
    char color[16];
    snprintf(color, sizeof color, "#%06x", line->color);
    emit_open_mapping(out, NULL, BLOCK);
    emit_key_text(out, "id", line->id);
    if (!writer->before || index >= writer->before->lines.count) {
        emit_key_text(out, "label", strcmp(line->label, line->id) != 0 ? line->label : NULL);
        emit_key_text(out, "name", line->name);
        emit_key_text(out, "mode", MODE_NAMES[line->mode]);
        emit_key_text(out, "color", line->color != NONE ? color : NULL);
    }
    emit_open_list(out, "routes", BLOCK);
    for (uint32_t r = first_route; r < map->routes.count && map->routes.items[r].line == index; r++)
        write_route(writer, r);
    emit_close_list(out);
    emit_close_mapping(out);
}

static void write_change(Writer *writer, uint32_t index) {
    Emitter *out = writer->out;
    const TransferRule *change = &writer->map->transfers.items[index];
    const bool at_one =
        change->from.stop == change->to.stop && change->from.platform == change->to.platform;
    emit_open_mapping(out, NULL, ONE_LINE);
    write_id(writer, at_one ? "at" : "from", change->from.stop, change->from.platform);
    if (!at_one)
        write_id(writer, "to", change->to.stop, change->to.platform);
    emit_key_text(out, "from_line", tmap_line_id(writer->map, change->from.line));
    emit_key_text(out, "to_line", tmap_line_id(writer->map, change->to.line));
    for (uint32_t i = 0; i < 2; i++) {
        const uint32_t route = i ? change->to.route : change->from.route;
        if (route == 0)
            continue;
        emit_word(out, i ? "to_route" : "from_route");
        write_tag(out, route - 1);
    }
    emit_if(out, change->is_timed, "timed", true);
    emit_if(out, change->is_whole, "whole", true);
    emit_if(out, change->time_ms == FORBIDDEN, "forbidden", true);
    if (change->time_ms != FORBIDDEN && (!change->is_timed || change->time_ms > 0))
        emit_minutes(out, "time", change->time_ms);
    emit_close_mapping(out);
}

static void write_weight(const Writer *writer, const char *key, int64_t units) {
    if (key)
        emit_word(writer->out, key);
    emit_number(writer->out, (double)units / writer->map->per_weight,
                (int32_t)lround(log10(writer->map->per_weight)));
}

static void write_estimates(const Writer *writer) {
    Emitter *out = writer->out;
    const TmapMap *map = writer->map;
    for (uint32_t i = 0; i < map->estimates.count; i++) {
        const Estimate *estimate = &map->estimates.items[i];
        if (i == 0)
            emit_open_mapping(out, "estimates", BLOCK);
        if (i == 0 || estimate[-1].goal != estimate->goal) {
            write_id(writer, NULL, estimate->goal, ANY_PLATFORM);
            emit_open_mapping(out, NULL, ONE_LINE);
        }
        write_id(writer, NULL, estimate->stop, ANY_PLATFORM);
        if (!map_has(map, HAS_TIMES))
            write_weight(writer, NULL, estimate->units);
        else
            emit_word(out,
                      estimate->by == TMAP_BY_TIME
                          ? number_with_unit((double)estimate->units / MINUTE_MS, 5, "min").text
                          : number_with_unit((double)estimate->units / 100, 2, "m").text);
        if (i + 1 == map->estimates.count || estimate[1].goal != estimate->goal)
            emit_close_mapping(out);
    }
    if (map->estimates.count > 0)
        emit_close_mapping(out);
}

/* An S or a G that names no cell is only floor. */
static void write_grid(Emitter *out, const TmapMap *map) {
    const Tiles *tiles = &map->tiles;
    Bytes row = {0};
    emit_if(out, true, "diagonals", tiles->has_diagonals);
    emit_open_list(out, "grid", BLOCK);
    for (uint32_t y = 0; y < tiles->height && out->good; y++) {
        row.count = 0;
        out->good = bytes_add(&row, &tiles->cells.items[y * tiles->width], tiles->width);
        for (uint32_t x = 0; out->good && x < tiles->width; x++)
            if (strchr("SG", row.items[x]) &&
                *tmap_stop_name(map, tiles_stop(tiles, x, y)) != row.items[x])
                row.items[x] = '.';
        if (out->good)
            emit_text(out, row.items);
    }
    emit_close_list(out);
    array_free(&row);
}

/* Some published networks have constants such as 1e-18, or 1e9. */
static void write_small(Emitter *out, const char *key, double value) {
    const int32_t exponent =
        value > 0 && value < 1e-3 ? (int32_t)MIN(-floor(log10(value)), 300) : 0;
    char text[64];
    snprintf(text, sizeof text, exponent ? "%se-%d" : "%s",
             number_decimal(value * pow(10, exponent), value < 1e3 ? 12 : 3).text, exponent);
    emit_word(out, key);
    emit_word(out, text);
}

static void write_link(Writer *writer, uint32_t index) {
    Emitter *out = writer->out;
    const Link *link = &writer->map->links.items[index];
    emit_open_mapping(out, NULL, ONE_LINE);
    write_ends(writer, link->from, link->to);
    if (!map_has(writer->map, HAS_TIMES)) {
        write_weight(writer, "weight", link->time_ms);
    } else {
        emit_key_text(out, "mode", link->mode != TMAP_WALK ? MODE_NAMES[link->mode] : NULL);
        emit_minutes(out, "time", link->time_ms);
        emit_key_number(out, "distance", (double)link->distance_cm / 100, 2);
    }
    const Street *street = map_street(writer->map, index);
    if (street) {
        emit_key_text(out, "street", street->name);
        emit_key_text(out, "class", STREET_CLASS_NAMES[street->kind]);
    }
    const Congestion congestion = map_congestion(writer->map, link);
    if (congestion.capacity > 0)
        emit_key_number(out, "capacity", congestion.capacity, 6);
    if (congestion.alpha != USUAL_CONGESTION.alpha)
        write_small(out, "alpha", congestion.alpha);
    if (congestion.beta != USUAL_CONGESTION.beta)
        write_small(out, "beta", congestion.beta);
    emit_key_text(out, "form", link->form != FORM_PLAIN ? WAY_FORM_NAMES[link->form] : NULL);
    emit_if(out, link->is_destination_only, "through", false);
    emit_key_text(out, "grade", link->grade ? GRADE_NAMES[link->grade] : NULL);
    emit_if(out, link->oneway, "oneway", true);
    emit_close_mapping(out);
}

static void write_turn(Writer *writer, uint32_t index) {
    const TurnRestriction *turn = &writer->map->roads.turns.items[index];
    emit_open_mapping(writer->out, NULL, ONE_LINE);
    emit_open_list(writer->out, turn->is_only ? "only" : "no", ONE_LINE);
    for (uint32_t i = 0; i < turn->stops.count; i++)
        write_id(writer, NULL, writer->map->roads.turn_stops.items[turn->stops.first + i],
                 ANY_PLATFORM);
    emit_close_list(writer->out);
    emit_close_mapping(writer->out);
}

/* A shore takes its islands along. */
static void write_ring(Writer *writer, uint32_t index) {
    const Ring *ring = &writer->map->water.items[index];
    const Ring *end = array_end(&writer->map->water);
    if (ring->kind == RING_UNSAID)
        write_points(writer, NULL, ring->points);
    if (ring->kind != RING_SHORE)
        return;
    emit_open_mapping(writer->out, NULL, BLOCK);
    write_points(writer, "shore", ring->points);
    if (ring + 1 < end && ring[1].kind == RING_ISLAND) {
        emit_open_list(writer->out, "islands", BLOCK);
        while (++ring < end && ring->kind == RING_ISLAND)
            write_points(writer, NULL, ring->points);
        emit_close_list(writer->out);
    }
    emit_close_mapping(writer->out);
}

static void write_shape(Writer *writer, uint32_t index) {
    const Shape *shape = &writer->map->shapes.items[index];
    emit_open_mapping(writer->out, NULL, ONE_LINE);
    write_ends(writer, shape->from, shape->to);
    write_points(writer, "via", shape->via);
    emit_close_mapping(writer->out);
}

static void write_timetable_only(Writer *writer) {
    const TmapMap *before = writer->before = writer->map;
    const TmapMap *map = writer->map = before->whole_day;
    emit_open_mapping(writer->out, "timetable_only", BLOCK);
    write_section(writer, "stops", before->stops.count, map->stops.count, write_stop);
    write_section(writer, "lines", before->routes.count, map->routes.count, write_line);
    write_section(writer, "changes", before->transfers.count, map->transfers.count, write_change);
    write_section(writer, "except", before->walking.except.count, map->walking.except.count,
                  write_exception);
    write_section(writer, "shapes", before->shapes.count, map->shapes.count, write_shape);
    emit_close_mapping(writer->out);
}

bool map_write(const TmapMap *map, FILE *file) {
    Emitter out;
    Writer writer = {&out, map, NULL, array_zeroed(map->whole_day->routes.count, sizeof(bool)), 0};
    bool good = writer.is_tagged && emitter_open(&out, file);
    if (good) {
        for (uint32_t i = 0; i < map->onward.count; i++)
            writer.is_tagged[map->onward.items[i]] = true;
        for (uint32_t i = 0; i < map->whole_day->transfers.count; i++) {
            const TransferRule *rule = &map->transfers.items[i];
            if (rule->from.route > 0)
                writer.is_tagged[rule->from.route - 1] = true;
            if (rule->to.route > 0)
                writer.is_tagged[rule->to.route - 1] = true;
        }
        write_heading(&writer);
        things_write(&out, "close", map->whole_day, map->whole_day->closed);
        write_calendars(&out, map);
        const bool is_grid = map->tiles.width > 0;
        if (is_grid)
            write_grid(&out, map);
        write_section(&writer, !map_has(map, HAS_TIMES) ? "nodes" : "stops", 0,
                      is_grid ? 0 : map->stops.count, write_stop);
        write_section(&writer, "lines", 0, map->routes.count, write_line);
        write_section(&writer, "changes", 0, map->transfers.count, write_change);
        write_section(&writer, "links", 0, is_grid ? 0 : map->links.count, write_link);
        write_section(&writer, "turns", 0, map->roads.turns.count, write_turn);
        write_estimates(&writer);
        write_section(&writer, "water", 0, map->water.count, write_ring);
        write_section(&writer, "shapes", 0, map->shapes.count, write_shape);
        if (map->whole_day->routes.count > map->routes.count ||
            map->whole_day->stops.count > map->stops.count ||
            map->whole_day->transfers.count > map->transfers.count)
            write_timetable_only(&writer);
        write_streets(&out, map);
        good = emitter_close(&out);
    }
    free(writer.is_tagged);
    return good;
}
