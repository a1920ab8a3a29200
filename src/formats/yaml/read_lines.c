#include "base/text.h"
#include "formats/yaml/reader.h"
#include "map/limits.h"

#include <stdlib.h>
#include <string.h>

/* A line has all the keys of a route, as its defaults, and then its own. */
enum {
    STOPS,
    TIMES,
    DISTANCES,
    SPEED_KEY,
    HEADWAY_KEY,
    ONEWAY,
    TOWARD,
    NO_PICKUP,
    NO_DROPOFF,
    BOOK_PICKUP,
    BOOK_DROPOFF,
    DAYS,
    STANDS,
    TAG,
    CONTINUES,
    DEPARTURES,
    FIRST,
    LAST,
    ROUTE_KEY_COUNT
};
enum { ID = ROUTE_KEY_COUNT, LABEL, NAME, MODE, COLOR, ROUTES, LINE_KEY_COUNT };
#define ROUTE_WORDS                                                                        \
    "stops", "times", "distances", "speed", "headway", "oneway", "toward", "no_pickup",    \
        "no_dropoff", "book_pickup", "book_dropoff", "days", "stands", "tag", "continues", \
        "departures", "first", "last"
static const char *const ROUTE_KEYS[] = {ROUTE_WORDS, NULL};
static const char *const LINE_KEYS[] = {ROUTE_WORDS, "id",    "label",  "name",
                                        "mode",      "color", "routes", NULL};

/* Whether two neighbours in a list are typed like "2,5" while others have a space between. */
static bool has_decimal_comma(const Value *list) {
    const Value *before = NULL;
    FOR_CHILDREN(item, list) {
        if (before && !strchr(before->text, '.') && item->place.line == before->place.line &&
            item->place.column == before->place.column + strlen(before->text) + 1)
            return true;
        before = item;
    }
    return false;
}

/* A list with one value a hop, or NULL. */
static const Value *per_hop(Report *report, Field field, uint32_t hops) {
    const Value *list = field_list(report, field);
    if (!list || list->count == 0)
        return NULL;
    if (list->count == hops)
        return list;
    report_add(report, list->place, false,
               "'%s' has %u value%s, but %u stops make %u hop%s; give one for each hop%s",
               field.key, list->count, text_plural(list->count), hops + 1, hops, text_plural(hops),
               list->count > hops && has_decimal_comma(list)
                   ? ", and write a decimal comma as a point, and thousands with no comma"
                   : "");
    return NULL;
}

static void read_hops(Reader *reader, const Field *fields, RouteStop *route_stops, uint32_t hops,
                      TmapMode mode) {
    HopFields hop = {.speed_kmh = mode_speed(mode), .place = fields[STOPS].value->place};
    field_number(reader->report, fields[SPEED_KEY], SPEED, &hop.speed_kmh);
    Children times = children_of(per_hop(reader->report, fields[TIMES], hops));
    Children distances = children_of(per_hop(reader->report, fields[DISTANCES], hops));
    for (uint32_t i = 0; i < hops; i++) {
        hop.from = route_stops[i].stop;
        hop.to = route_stops[i + 1].stop;
        hop.time = (Field){fields[TIMES].key, children_next(&times)};
        hop.distance = (Field){fields[DISTANCES].key, children_next(&distances)};
        read_hop(reader, hop, &route_stops[i].distance_cm, &route_stops[i].time_ms);
    }
}

/* One time for every stop on the way, or a list with one for each stop. */
static void read_stands(Report *report, Field field, RouteStop *route_stops, uint32_t count) {
    if (field.value && field.value->kind != VALUE_LIST) {
        int64_t dwell_ms = 0;
        field_ms(report, field, DURATION, &dwell_ms);
        for (uint32_t i = 1; i + 1 < count; i++)
            route_stops[i].dwell_ms = dwell_ms;
        return;
    }
    Children stands = children_of(field.value);
    if (stands.left > 0 && stands.left != count)
        report_add(
            report, field.value->place, false,
            "'stands' has %u value%s for %u stops; give one for each stop, or one time for all on the way",
            stands.left, text_plural(stands.left), count);
    for (uint32_t i = 0; i < count && stands.left; i++)
        field_ms(report, (Field){field.key, children_next(&stands)}, DURATION,
                 &route_stops[i].dwell_ms);
}

/* One headsign, or a list with one for each hop. */
static void read_headsigns(Report *report, Field field, RouteStop *route_stops, uint32_t hops) {
    const bool is_list = field.value && field.value->kind == VALUE_LIST;
    Children signs = children_of(is_list ? per_hop(report, field, hops) : NULL);
    const char *throughout = NULL;
    if (!is_list)
        field_text(report, field, &throughout);
    for (uint32_t i = 0; i < hops; i++) {
        route_stops[i].toward = throughout;
        field_text(report, (Field){field.key, children_next(&signs)}, &route_stops[i].toward);
    }
}

/* A route that another continues as may come later in the file, so the names are only noted. */
static void note_continuation(Reader *reader, const Field *fields, const Field *line,
                              uint32_t first_route) {
    Report *report = reader->report;
    const char *tag = NULL;
    if (!(line && line[TAG].value == fields[TAG].value) && field_text(report, fields[TAG], &tag)) {
        if (hash_get_text(&reader->route_by_tag, tag) != NONE)
            report_add(report, fields[TAG].value->place, false,
                       "the tag '%s' is repeated; give each route its own", tag);
        report_memory(report, hash_set_text(&reader->route_by_tag, tag, first_route));
    }
    const Continuation continuation = {{first_route, reader->map->routes.count - first_route},
                                       fields[CONTINUES]};
    if (!value_is_null(continuation.field.value))
        report_memory(report, array_push(&reader->continuations, continuation));
}

/* An id, for all of a route's calls at that stop; or {stop: id, call: 2} for one of them. */
static uint32_t read_call(Reader *reader, Field field, uint32_t *call) {
    static const char *const keys[] = {"stop", "call", NULL};
    Field fields[2];
    *call = 0;
    if (field.value->kind != VALUE_MAPPING)
        return read_stop_id(reader, field);
    if (!fields_read(reader->report, field.value, "a call", keys, fields))
        return NONE;
    const char *text = fields[1].value ? fields[1].value->text : "";
    if (strlen(text) < 9 && !text[strspn(text, "0123456789")])
        *call = (uint32_t)strtoul(text, NULL, 10);
    if (*call == 0)
        report_add(reader->report, field.value->place, false,
                   "'call' counts a route's calls at the stop from 1, as in {stop: Hub, call: 2}");
    return read_required_stop(reader, fields[0], field.value);
}

/* Marks the calls that `no_pickup`, `book_pickup` or their like lists. */
static void read_call_rules(Reader *reader, const Field *fields, uint32_t key, bool inherited,
                            RouteStop *route_stops, uint32_t count) {
    Report *report = reader->report;
    const Value *list = field_list(report, fields[key]);
    if (!list)
        return;
    HashTable calls_at = {0}; /* by stop and its call, from 1; call 0 has how many there are */
    HashTable listed = {0};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t before = hash_get_pair(&calls_at, route_stops[i].stop, 0);
        const uint32_t call = before == NONE ? 1 : before + 1;
        report_memory(report, hash_set_pair(&calls_at, route_stops[i].stop, 0, call) &&
                                  hash_set_pair(&calls_at, route_stops[i].stop, call, i));
    }
    FOR_CHILDREN(item, list) {
        uint32_t call = 0;
        const uint32_t stop = read_call(reader, (Field){fields[key].key, item}, &call);
        const uint32_t found = hash_get_pair(&calls_at, stop, call);
        if (stop != NONE && !inherited && found == NONE)
            report_warning(report, item->place,
                           "'%s' is not on this route%s, so '%s' does nothing for it",
                           call ? reader->map->stops.items[stop].id : item->text,
                           call ? " so often" : "", fields[key].key);
        else if (call == 0)
            report_memory(report, hash_set_pair(&listed, stop, 0, 0));
        else if (found != NONE)
            *call_rule(&route_stops[found], key - NO_PICKUP) = true;
    }
    for (uint32_t i = 0; i < count; i++)
        *call_rule(&route_stops[i], key - NO_PICKUP) |=
            hash_get_pair(&listed, route_stops[i].stop, 0) != NONE;
    hash_free(&calls_at);
    hash_free(&listed);
}

static const Value *stops_of(Reader *reader, const Field *fields, const Value *owner) {
    Report *report = reader->report;
    const Value *stops = field_list(report, fields[STOPS]);
    if (value_is_null(fields[STOPS].value)) {
        report_add(report, owner->place, false,
                   "this has no 'stops'; list two or more, as in stops: [a, b]");
    } else if (stops && stops->count < 2) {
        report_add(report, stops->place, false,
                   "a route needs two or more stops, with commas between them");
    } else if (stops && reader->map->route_stops.count + stops->count > LIMIT_ROUTE_STOPS) {
        report_add(report, stops->place, false,
                   "the routes have too many stops: the limit is %d route stops in all",
                   LIMIT_ROUTE_STOPS);
        reader->gave_up = true;
    } else {
        return stops;
    }
    return NULL;
}

/* What a scenario gives a line does away with the keys of its base that would overrule it. A
 * headway is put right once all the routes are there. */
static void yield_to_edits(Reader *reader, Field *fields, const Field *line) {
    static const uint32_t yields[][2] = {
        {TIMES, SPEED_KEY},  {TIMES, STOPS},      {DISTANCES, STOPS}, {TOWARD, STOPS},
        {DEPARTURES, FIRST}, {FIRST, DEPARTURES}, {LAST, DEPARTURES}};
    for (size_t i = 0; i < COUNT_OF(yields); i++)
        field_yield(&fields[yields[i][0]], fields[yields[i][1]]);
    if (field_items(fields[STANDS]).left > 1)
        field_yield(&fields[STANDS], fields[STOPS]);
    reader->pace = fields[STOPS];
    for (uint32_t key = TIMES; key <= SPEED_KEY; key++)
        if (key != DISTANCES && field_is_newer(fields[key], reader->pace))
            reader->pace = fields[key];
    const Field headway = line[HEADWAY_KEY];
    if ((field_is_newer(headway, fields[HEADWAY_KEY]) ||
         field_is_newer(headway, fields[DEPARTURES])) &&
        (reader->headways.count == 0 || array_last(&reader->headways).owner != reader->line))
        report_memory(reader->report,
                      array_push(&reader->headways, (GivenHeadway){reader->line, headway}));
}

/* `line` holds the line's fields where this is one of its `routes`, and is NULL in the short form.
 */
static void read_route(Reader *reader, Field *fields, const Field *line, const Value *owner) {
    Report *report = reader->report;
    TmapMap *map = reader->map;
    yield_to_edits(reader, fields, line ? line : fields);
    const Value *stops = stops_of(reader, fields, owner);
    if (!stops)
        return;
    const uint32_t first = map->route_stops.count;
    FOR_CHILDREN(id, stops) {
        const TransferPoint point = read_transfer_point(reader, (Field){"stops", id});
        const RouteStop route_stop = {.stop = point.stop, .platform = point.platform};
        if (!report_memory(report, array_push(&map->route_stops, route_stop)))
            return;
    }
    RouteStop *route_stops = &map->route_stops.items[first];
    read_hops(reader, fields, route_stops, stops->count - 1, map->lines.items[reader->line].mode);
    for (uint32_t key = NO_PICKUP; key <= BOOK_DROPOFF; key++)
        read_call_rules(reader, fields, key, line && line[key].value == fields[key].value,
                        route_stops, stops->count);

    read_stands(report, fields[STANDS], route_stops, stops->count);
    read_headsigns(report, fields[TOWARD], route_stops, stops->count - 1);

    const uint32_t first_route = map->routes.count;
    int64_t headway_ms = 0;
    bool oneway = line != NULL;
    field_ms(report, fields[HEADWAY_KEY], HEADWAY, &headway_ms);
    field_flag(report, fields[ONEWAY], &oneway);
    if (!report_memory(report, map_add_route(map, reader->line, first, headway_ms)))
        return;
    array_last(&map->routes).calendar = read_calendar_of(reader, fields[DAYS]);
    read_departures(reader, fields[DEPARTURES], fields[FIRST], fields[LAST]);
    if (report->is_thorough && fields[HEADWAY_KEY].value && fields[HEADWAY_KEY].value->layer == 0)
        report_memory(
            report, array_push(&reader->audited, (GivenHeadway){first_route, fields[HEADWAY_KEY]}));
    if (!oneway && report_memory(report, map_add_return(map)))
        read_departures(reader, fields[DEPARTURES], fields[FIRST], fields[LAST]);
    note_continuation(reader, fields, line, first_route);
}

static bool add_line(Reader *reader, const Field *fields, const Value *value) {
    static const char *const modes[] = {"bus", "tram", "metro", "rail", "ferry", "cable", NULL};
    Report *report = reader->report;
    Line line = {.color = NONE};
    uint32_t mode = TMAP_BUS;
    field_text(report, fields[ID], &line.id);
    field_text(report, fields[LABEL], &line.label);
    field_text(report, fields[NAME], &line.name);
    field_color(report, fields[COLOR], &line.color);
    field_choice(report, fields[MODE], modes, &mode);
    line.mode = (TmapMode)mode;
    const FilePos place = line.id ? fields[ID].value->place : value->place;
    line.id = line.id ? line.id : line.name;
    /* With nothing else to go by, null is the line's name. */
    if (!line.id && !field_word(report, fields[ID], &line.id))
        field_word(report, fields[NAME], &line.id);
    const uint32_t earlier =
        line.id ? hash_get_text(&reader->map->lookup.line_by_id, line.id) : NONE;
    reader->line = earlier < reader->averaged_lines ? earlier : reader->map->lines.count;
    if (earlier < reader->averaged_lines)
        return true; /* more routes for it, in the timetable only */
    if (!line.id) {
        report_add(report, place, false, "this line has no id; give it a short one, as in id: A");
        line.id = "";
    } else if (earlier != NONE) {
        report_add(
            report, place, false,
            "the line id '%s' is repeated from line %u; change it, and use 'label' to show the same badge",
            line.id, reader->line_lines.items[earlier]);
    }
    line.label = line.label ? line.label : line.id;
    return report_memory(report, array_push(&reader->line_lines, place.line) &&
                                     map_add_line(reader->map, line));
}

static void read_line(Reader *reader, const Value *value) {
    Field line[LINE_KEY_COUNT];
    if (!fields_read(reader->report, value, "a line", LINE_KEYS, line) ||
        !add_line(reader, line, value))
        return;
    field_yield(&line[ROUTES], line[STOPS]);
    const Value *routes = field_list(reader->report, line[ROUTES]);
    uint32_t overruling = 0;
    if (value_is_null(line[ROUTES].value) || (routes && routes->count == 0))
        read_route(reader, line, NULL, value);
    FOR_CHILDREN(route, routes) {
        Field fields[ROUTE_KEY_COUNT];
        if (!reader_going(reader) ||
            !fields_read(reader->report, route, "a route", ROUTE_KEYS, fields))
            continue;
        overruling += line[HEADWAY_KEY].value && fields[HEADWAY_KEY].value &&
                      strcmp(line[HEADWAY_KEY].value->text, fields[HEADWAY_KEY].value->text) != 0;
        for (uint32_t key = 0; key < ROUTE_KEY_COUNT; key++)
            if (!fields[key].value ||
                (key != HEADWAY_KEY && field_is_newer(line[key], fields[key])))
                fields[key] = line[key];
        read_route(reader, fields, line, route);
    }
    if (reader->report->is_thorough && routes && overruling > 0 && overruling == routes->count &&
        line[HEADWAY_KEY].value->layer == 0)
        report_warning(
            reader->report, line[HEADWAY_KEY].value->place,
            "this headway does nothing, since every route has its own; in a scenario it would replace them");
}

void read_lines(Reader *reader, const Value *list) {
    FOR_CHILDREN(line, list) {
        if (reader_going(reader))
            read_line(reader, line);
    }
}
