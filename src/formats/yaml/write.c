#include "formats/yaml/write.h"

#include "base/choice.h"
#include "base/number.h"

#include <string.h>
#include <yaml.h>

/* After one failure the rest is skipped, so that only the end needs checking. */
typedef struct {
    yaml_emitter_t emitter;
    const TmapMap *map;
    bool good;
} Writer;

typedef enum { BLOCK, ONE_LINE } Layout;

static void emit(Writer *writer, bool made, yaml_event_t *event) {
    if (made && !writer->good)
        yaml_event_delete(event);
    writer->good = writer->good && made && yaml_emitter_emit(&writer->emitter, event);
}

static void scalar(Writer *writer, const char *text, yaml_scalar_style_t style) {
    yaml_event_t event;
    emit(writer,
         yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text, -1, 1, 1,
                                      style),
         &event);
}

static void word(Writer *writer, const char *text) {
    scalar(writer, text, YAML_PLAIN_SCALAR_STYLE);
}

/* Quotes what another YAML reader would take for a number, a boolean or null. */
static void text(Writer *writer, const char *value) {
    static const char *const special[] = {"null", "true", "false", "yes", "no",
                                          "on",   "off",  "y",     "n",   NULL};
    const bool plain =
        ((*value | 0x20) >= 'a' && (*value | 0x20) <= 'z') || (uint8_t)*value >= 0x80;
    const bool quoted = !plain || choice_find(special, value) != NONE ||
                        strpbrk(value, ":,#[]{}?\n") || strstr(value, "\xE2\x80");
    scalar(writer, value, quoted ? YAML_DOUBLE_QUOTED_SCALAR_STYLE : YAML_PLAIN_SCALAR_STYLE);
}

static void number(Writer *writer, double value, int32_t decimals) {
    word(writer, number_decimal(value, decimals).text);
}

/* `key` is NULL for an item of a list. */
static void open_mapping(Writer *writer, const char *key, Layout layout) {
    yaml_event_t event;
    if (key)
        word(writer, key);
    emit(writer,
         yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                             layout == BLOCK ? YAML_BLOCK_MAPPING_STYLE
                                                             : YAML_FLOW_MAPPING_STYLE),
         &event);
}

static void open_list(Writer *writer, const char *key, Layout layout) {
    yaml_event_t event;
    if (key)
        word(writer, key);
    emit(writer,
         yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                              layout == BLOCK ? YAML_BLOCK_SEQUENCE_STYLE
                                                              : YAML_FLOW_SEQUENCE_STYLE),
         &event);
}

static void close_mapping(Writer *writer) {
    yaml_event_t event;
    emit(writer, yaml_mapping_end_event_initialize(&event), &event);
}

static void close_list(Writer *writer) {
    yaml_event_t event;
    emit(writer, yaml_sequence_end_event_initialize(&event), &event);
}

static void key_text(Writer *writer, const char *key, const char *value) {
    if (!value)
        return;
    word(writer, key);
    text(writer, value);
}

static void key_number(Writer *writer, const char *key, double value, int32_t decimals) {
    word(writer, key);
    number(writer, value, decimals);
}

/* Five decimals of a minute keep every millisecond. */
static void minutes(Writer *writer, const char *key, int64_t ms) {
    if (key)
        word(writer, key);
    number(writer, (double)ms / MINUTE_MS, 5);
}

static void stop_id(Writer *writer, const char *key, uint32_t stop) {
    if (key)
        word(writer, key);
    text(writer, writer->map->stops.items[stop].id);
}

static void points(Writer *writer, const char *key, Span span) {
    open_list(writer, key, ONE_LINE);
    for (uint32_t i = span.first; i < span.first + span.count; i++) {
        open_list(writer, NULL, ONE_LINE);
        number(writer, writer->map->points.items[i].x, 2);
        number(writer, writer->map->points.items[i].y, 2);
        close_list(writer);
    }
    close_list(writer);
}

static void write_heading(Writer *writer) {
    const TmapMap *map = writer->map;
    key_number(writer, "format", MAP_FORMAT, 0);
    key_text(writer, "name", map->name);
    key_text(writer, "credit", map->credit);
    key_text(writer, "waits", waits_name(map->waits));
    if (map->has_origin) {
        open_mapping(writer, "origin", ONE_LINE);
        key_number(writer, "lat", map->origin.lat, 7);
        key_number(writer, "lon", map->origin.lon, 7);
        close_mapping(writer);
    }
    open_mapping(writer, "walking", BLOCK);
    key_number(writer, "radius", map->walking.radius_m, 2);
    key_number(writer, "speed", map->walking.speed_kmh, 5);
    key_number(writer, "detour", map->walking.detour, 5);
    if (map->walking.except.count > 0) {
        open_list(writer, "except", BLOCK);
        for (uint32_t i = 0; i < map->walking.except.count; i++) {
            open_list(writer, NULL, ONE_LINE);
            stop_id(writer, NULL, map->walking.except.items[i].from);
            stop_id(writer, NULL, map->walking.except.items[i].to);
            close_list(writer);
        }
        close_list(writer);
    }
    close_mapping(writer);
}

static void write_stop(Writer *writer, uint32_t index) {
    const Stop *stop = &writer->map->stops.items[index];
    open_mapping(writer, NULL, ONE_LINE);
    key_text(writer, "id", stop->id);
    key_text(writer, "name", stop->name);
    key_number(writer, "x", stop->at.x, 2);
    key_number(writer, "y", stop->at.y, 2);
    if (stop->wait_ms > 0)
        minutes(writer, "wait", stop->wait_ms);
    close_mapping(writer);
}

static void write_bans(Writer *writer, const Call *calls, uint32_t count, bool pickup) {
    bool opened = false;
    for (uint32_t i = 0; i < count; i++) {
        if (!(pickup ? calls[i].no_pickup : calls[i].no_dropoff))
            continue;
        if (!opened)
            open_list(writer, pickup ? "no_pickup" : "no_dropoff", ONE_LINE);
        opened = true;
        stop_id(writer, NULL, calls[i].stop);
    }
    if (opened)
        close_list(writer);
}

static void write_route(Writer *writer, const Route *route) {
    const Call *calls = &writer->map->calls.items[route->first_call];
    open_mapping(writer, NULL, BLOCK);
    key_text(writer, "toward", route->toward);
    if (route->headway_ms > 0)
        minutes(writer, "headway", route->headway_ms);
    open_list(writer, "stops", ONE_LINE);
    for (uint32_t i = 0; i < route->call_count; i++)
        stop_id(writer, NULL, calls[i].stop);
    close_list(writer);
    open_list(writer, "times", ONE_LINE);
    for (uint32_t i = 0; i + 1 < route->call_count; i++)
        minutes(writer, NULL, calls[i].time_ms);
    close_list(writer);
    open_list(writer, "distances", ONE_LINE);
    for (uint32_t i = 0; i + 1 < route->call_count; i++)
        number(writer, (double)calls[i].distance_cm / 100, 2);
    close_list(writer);
    write_bans(writer, calls, route->call_count, true);
    write_bans(writer, calls, route->call_count, false);
    close_mapping(writer);
}

/* A line is written with its first route, and takes the others along. */
static void write_line(Writer *writer, uint32_t first_route) {
    const TmapMap *map = writer->map;
    const uint32_t index = map->routes.items[first_route].line;
    if (first_route > 0 && map->routes.items[first_route - 1].line == index)
        return;
    const Line *line = &map->lines.items[index];
    char color[16];
    snprintf(color, sizeof color, "#%06x", line->color);
    open_mapping(writer, NULL, BLOCK);
    key_text(writer, "id", line->id);
    key_text(writer, "label", strcmp(line->label, line->id) != 0 ? line->label : NULL);
    key_text(writer, "name", line->name);
    key_text(writer, "mode", MODE_NAMES[line->mode]);
    key_text(writer, "color", line->color != NONE ? color : NULL);
    open_list(writer, "routes", BLOCK);
    for (uint32_t r = first_route; r < map->routes.count && map->routes.items[r].line == index; r++)
        write_route(writer, &map->routes.items[r]);
    close_list(writer);
    close_mapping(writer);
}

static void write_link(Writer *writer, uint32_t index) {
    const Link *link = &writer->map->links.items[index];
    open_mapping(writer, NULL, ONE_LINE);
    stop_id(writer, "from", link->from);
    stop_id(writer, "to", link->to);
    key_text(writer, "mode", link->mode != TMAP_WALK ? MODE_NAMES[link->mode] : NULL);
    minutes(writer, "time", link->time_ms);
    key_number(writer, "distance", (double)link->distance_cm / 100, 2);
    if (link->oneway) {
        word(writer, "oneway");
        word(writer, "true");
    }
    close_mapping(writer);
}

static void write_ring(Writer *writer, uint32_t index) {
    points(writer, NULL, writer->map->water.items[index]);
}

static void write_shape(Writer *writer, uint32_t index) {
    const Shape *shape = &writer->map->shapes.items[index];
    open_mapping(writer, NULL, ONE_LINE);
    stop_id(writer, "from", shape->from);
    stop_id(writer, "to", shape->to);
    points(writer, "via", shape->via);
    close_mapping(writer);
}

static void write_section(Writer *writer, const char *key, uint32_t count,
                          void (*write_item)(Writer *, uint32_t)) {
    if (count == 0)
        return;
    open_list(writer, key, BLOCK);
    for (uint32_t i = 0; i < count && writer->good; i++)
        write_item(writer, i);
    close_list(writer);
}

bool map_write(const TmapMap *map, FILE *file) {
    Writer writer = {.map = map, .good = true};
    if (!yaml_emitter_initialize(&writer.emitter))
        return false;
    yaml_emitter_set_output_file(&writer.emitter, file);
    yaml_emitter_set_unicode(&writer.emitter, 1);
    yaml_emitter_set_width(&writer.emitter, -1);
    yaml_event_t event;
    emit(&writer, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING), &event);
    emit(&writer, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1), &event);
    open_mapping(&writer, NULL, BLOCK);
    write_heading(&writer);
    write_section(&writer, "stops", map->stops.count, write_stop);
    write_section(&writer, "lines", map->routes.count, write_line);
    write_section(&writer, "links", map->links.count, write_link);
    write_section(&writer, "water", map->water.count, write_ring);
    write_section(&writer, "shapes", map->shapes.count, write_shape);
    close_mapping(&writer);
    emit(&writer, yaml_document_end_event_initialize(&event, 1), &event);
    emit(&writer, yaml_stream_end_event_initialize(&event), &event);
    yaml_emitter_delete(&writer.emitter);
    return writer.good;
}
