/* Going from one vehicle to the next: the transfer rules, and staying aboard. */
#include "formats/yaml/reader.h"

enum {
    AT,
    FROM,
    TO,
    FROM_LINE,
    TO_LINE,
    TIME,
    BANNED,
    TIMED,
    FROM_ROUTE,
    TO_ROUTE,
    WHOLE,
    KEY_COUNT
};
static const char *const KEYS[] = {"at",         "from",     "to",        "from_line",
                                   "to_line",    "time",     "forbidden", "timed",
                                   "from_route", "to_route", "whole",     NULL};

static uint32_t read_line_id(Reader *reader, Field field) {
    const char *id = NULL;
    if (!field_text(reader->report, field, &id))
        return NONE;
    const uint32_t line = hash_get_text(&reader->map->lookup.line_by_id, id);
    if (line == NONE)
        report_add(reader->report, field.value->place, false,
                   "unknown line '%s'; use the id of one under 'lines'", id);
    return line;
}

/* A route says more than its line, and stands in its place. */
static void read_vehicles(Reader *reader, Field line, Field route, TransferPoint *point) {
    const char *tag = NULL;
    point->line = read_line_id(reader, line);
    if (!field_text(reader->report, route, &tag))
        return;
    const uint32_t index = hash_get_text(&reader->route_by_tag, tag);
    if (index == NONE)
        report_add(reader->report, route.value->place, false,
                   "no route has the tag '%s'; give one 'tag: %s'", tag, tag);
    else if (point->line != NONE && point->line != reader->map->routes.items[index].line)
        report_add(reader->report, route.value->place, false, "the route '%s' is not of that line",
                   tag);
    point->line = NONE;
    point->route = index == NONE ? 0 : index + 1;
}

static void read_change(Reader *reader, const Value *value) {
    Report *report = reader->report;
    Field fields[KEY_COUNT];
    if (!fields_read(report, value, "a change", KEYS, fields))
        return;
    const bool at_one = fields[AT].value != NULL;
    if (at_one ? fields[FROM].value || fields[TO].value
               : !fields[FROM].value || !fields[TO].value) {
        report_add(
            report, value->place, false,
            "a change is 'at' one stop, or 'from' one 'to' another, as in {at: Hub, time: 3}");
        return;
    }
    TransferRule change = {.from = read_transfer_point(reader, fields[at_one ? AT : FROM])};
    change.to = at_one ? change.from : read_transfer_point(reader, fields[TO]);
    read_vehicles(reader, fields[FROM_LINE], fields[FROM_ROUTE], &change.from);
    read_vehicles(reader, fields[TO_LINE], fields[TO_ROUTE], &change.to);
    bool is_forbidden = false;
    field_flag(report, fields[BANNED], &is_forbidden);
    if (field_ms(report, fields[TIME], DURATION, &change.time_ms) && is_forbidden)
        report_add(report, fields[TIME].value->place, false,
                   "a forbidden change has no time; keep one of the two");
    if (field_flag(report, fields[TIMED], &change.is_timed) && change.is_timed && is_forbidden)
        report_add(report, fields[TIMED].value->place, false,
                   "a forbidden change is not timed; keep one of the two");
    field_flag(report, fields[WHOLE], &change.is_whole);
    change.time_ms = is_forbidden ? FORBIDDEN : change.time_ms;
    if (reader_has_link(reader, change.from.stop, change.to.stop))
        report_warning(
            report, value->place,
            "a link joins these stops, and this rule does not slow or forbid it; change the link itself");
    report_memory(report, array_push(&reader->map->transfers, change));
}

void read_changes(Reader *reader, const Value *list) {
    read_items(reader, list, read_change, &reader->map->transfers.count);
}

/* The routes of the averages are in the order of their lines. */
static uint32_t first_route_of(const Reader *reader, uint32_t line) {
    const TmapMap *map = reader->map;
    uint32_t low = 0;
    for (uint32_t high = line < reader->averaged_lines ? reader->averaged_routes
                                                       : map->routes.count;
         low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (map->routes.items[middle].line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Adds the route with a tag; or else the first of a line's routes to start where this one ends. */
static void add_onward(Reader *reader, const Route *route, const char *name, bool is_return) {
    TmapMap *map = reader->map;
    const uint32_t terminus = stops_of_route(map, route)[route->stop_count - 1].stop;
    const uint32_t line = hash_get_text(&map->lookup.line_by_id, name);
    uint32_t next = hash_get_text(&reader->route_by_tag, name);
    if (next != NONE && is_return)
        return;
    for (uint32_t r = first_route_of(reader, line);
         next == NONE && r < map->routes.count && map->routes.items[r].line == line; r++)
        if (stops_of_route(map, &map->routes.items[r])->stop == terminus)
            next = r;
    if (next != NONE)
        report_memory(reader->report, array_push(&map->onward, next));
}

static void read_continuation(Reader *reader, Continuation continuation) {
    TmapMap *map = reader->map;
    const uint32_t before = map->onward.count;
    for (uint32_t i = 0; i < continuation.routes.count; i++) {
        Route *route = &map->routes.items[continuation.routes.first + i];
        route->onward.first = map->onward.count;
        for (Children names = field_items(continuation.field); names.left;) {
            const char *name = NULL;
            if (field_word(reader->report, (Field){continuation.field.key, children_next(&names)},
                           &name))
                add_onward(reader, route, name, i > 0);
        }
        route->onward.count = map->onward.count - route->onward.first;
    }
    if (map->onward.count - before < field_items(continuation.field).left &&
        continuation.field.value->place.line > 0)
        report_add(
            reader->report, continuation.field.value->place, false,
            "'continues' takes the id of a line that starts where this route ends, or the tag of a route");
}

void read_continuations(Reader *reader) {
    for (uint32_t i = 0; i < reader->continuations.count && reader_going(reader); i++)
        read_continuation(reader, reader->continuations.items[i]);
}
