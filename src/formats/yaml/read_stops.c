#include "base/choice.h"
#include "base/text.h"
#include "formats/yaml/reader.h"
#include "map/limits.h"

enum { ID, NAME, X, Y, LAT, LON, WAIT, PLATFORMS, THROUGH, U_TURN, ENTRANCES, KEY_COUNT };
static const char *const KEYS[] = {"id",   "name",      "x",       "y",      "lat",       "lon",
                                   "wait", "platforms", "through", "u_turn", "entrances", NULL};

/* Each costs a pass over all the stops. */
enum { MOST_SUGGESTIONS = 40 };

/* These are read last, once there is an origin. */
typedef struct {
    uint32_t stop;
    Field field;
} Entrances;

typedef struct {
    ARRAY(Entrances) entrances;
    ARRAY(Degrees) degrees;
    ARRAY(FilePos) places;
    uint32_t first; /* of the stops that these are for */
    bool decided;   /* between metres and degrees */
} Positions;

static bool read_coordinate(Report *report, Field field, Quantity quantity, const Value *stop,
                            double *number) {
    if (value_is_null(field.value))
        return report_error(report, stop->place,
                            "this stop has no '%s'; give it x and y in metres, or lat and lon",
                            field.key);
    return field_number(report, field, quantity, number);
}

/* It lies far from a usual place, and swapping would bring it close. */
static bool looks_swapped(Degrees usual, Degrees place) {
    const double as_given = point_distance(geo_project(usual, place), (Point){0});
    const double swapped =
        point_distance(geo_project(usual, (Degrees){place.lon, place.lat}), (Point){0});
    return as_given > 300000 && swapped < 60000 && swapped * 20 < as_given;
}

/* In degrees, x is the longitude for now. */
static bool read_position(Reader *reader, Positions *positions, const Field *fields,
                          const Value *stop, Point *at) {
    Report *report = reader->report;
    const bool has_metres = !value_is_null(fields[X].value) || !value_is_null(fields[Y].value);
    const bool has_degrees = !value_is_null(fields[LAT].value) || !value_is_null(fields[LON].value);
    if (has_metres && has_degrees)
        return report_error(report, stop->place,
                            "this stop mixes x and y with lat and lon; use one pair");
    if (reader->map->is_laid_out)
        return (!has_metres && !has_degrees) ||
               report_error(
                   report, stop->place,
                   "this stop has a position, and the first has none; give one to all of them or to none");
    if (!has_metres && !has_degrees)
        return report_error(report, stop->place,
                            "this stop has no position; give it x and y in metres, or lat and lon");
    reader->in_degrees = positions->decided ? reader->in_degrees : has_degrees;
    positions->decided = true;
    if (has_degrees != reader->in_degrees && !reader->map->has_origin)
        return report_error(
            report, stop->place,
            "x and y are mixed with lat and lon; use %s here too, as on the first stop, or give the map an 'origin'",
            reader->in_degrees ? "lat and lon" : "x and y");
    const bool east = read_coordinate(report, fields[has_degrees ? LON : X],
                                      has_degrees ? LONGITUDE : COORDINATE, stop, &at->x);
    const bool north = read_coordinate(report, fields[has_degrees ? LAT : Y],
                                       has_degrees ? LATITUDE : COORDINATE, stop, &at->y);
    if (!east || !north || has_degrees == reader->in_degrees)
        return east && north;
    const Degrees origin = reader->map->origin;
    const Degrees place = has_degrees ? (Degrees){at->y, at->x} : geo_unproject(origin, *at);
    *at = has_degrees ? geo_project(origin, place) : (Point){place.lon, place.lat};
    return !has_degrees || !looks_swapped(origin, place) ||
           report_error(report, stop->place,
                        "this stop is far from the map's origin; its lat and lon look swapped");
}

static bool read_point(Reader *reader, const char *key, const Value *pair, Point *point) {
    Report *report = reader->report;
    const bool has_keys = reader->map->has_origin && value_at(pair, "lat");
    const bool degrees = reader->in_degrees || has_keys;
    Children both = children_of(pair->kind == VALUE_LIST && pair->count == 2 ? pair : NULL);
    const Field first = {key, has_keys ? value_at(pair, "lat") : children_next(&both)};
    const Field second = {key, has_keys ? value_at(pair, "lon") : children_next(&both)};
    if (value_is_null(first.value) || value_is_null(second.value))
        return report_error(report, pair->place,
                            "a point of '%s' is two numbers, %s, with any decimals after a point",
                            key, degrees ? "[lat, lon]" : "[x, y]");
    if (!field_number(report, first, degrees ? LATITUDE : COORDINATE, &point->x) ||
        !field_number(report, second, degrees ? LONGITUDE : COORDINATE, &point->y))
        return false;
    if (degrees)
        *point = geo_project(reader->map->origin, (Degrees){point->x, point->y});
    return true;
}

Span read_points(Reader *reader, const char *key, const Value *list) {
    Points *points = &reader->map->points;
    const uint32_t first = points->count;
    FOR_CHILDREN(pair, list) {
        Point point = {0};
        if (read_point(reader, key, pair, &point))
            report_memory(reader->report, array_push(points, point));
    }
    return (Span){first, points->count - first};
}

static void read_platforms(Reader *reader, Field field) {
    for (Children ids = field_items(field); ids.left && reader_going(reader);) {
        const Value *value = children_next(&ids);
        const char *id = NULL;
        if (!field_word(reader->report, (Field){field.key, value}, &id))
            continue;
        if (map_transfer_point(reader->map, id).stop != NONE)
            report_add(reader->report, value->place, false,
                       "the id '%s' is taken; give each platform an id of its own", id);
        else
            report_memory(reader->report, map_add_platform(reader->map, id));
    }
}

static void read_stop(Reader *reader, Positions *positions, const Value *value) {
    Report *report = reader->report;
    Field fields[KEY_COUNT] = {[ID] = {"id", value}};
    if ((value->kind != VALUE_TEXT || !reader->map->is_laid_out) &&
        !fields_read(report, value, "a stop", KEYS, fields))
        return;
    for (uint32_t key = X; key <= LON; key++)
        field_yield(&fields[key], fields[key < LAT ? LAT : X]);
    Stop stop = {0};
    field_text(report, fields[ID], &stop.id);
    field_text(report, fields[NAME], &stop.name);
    /* With nothing else to go by, null is the stop's name. */
    if (!stop.id && !stop.name && !field_word(report, fields[ID], &stop.id))
        field_word(report, fields[NAME], &stop.name);
    field_ms(report, fields[WAIT], DURATION, &stop.wait_ms);
    field_ms(report, fields[U_TURN], DURATION, &stop.u_turn_ms);
    stop.is_dead_end = field_is_no(report, fields[THROUGH]);
    reader->stops_sound &= read_position(reader, positions, fields, value, &stop.at);
    const Value *id = stop.id ? fields[ID].value : fields[NAME].value;
    stop.id = stop.id ? stop.id : stop.name;
    stop.name = stop.name ? stop.name : stop.id;
    if (!stop.id || !id) {
        report_add(report, value->place, false, "this stop has no id and no name; give it either");
        return;
    }
    const uint32_t earlier = hash_get_text(&reader->map->lookup.stop_by_id, stop.id);
    if (earlier != NONE) {
        report_add(report, id->place, false,
                   "the stop id '%s' is repeated from line %u; give each stop an id of its own",
                   stop.id, reader->map->source_lines.items[earlier]);
        return;
    }
    report_memory(report, array_push(&reader->map->source_lines, id->place.line) &&
                              map_add_stop(reader->map, stop) &&
                              (!reader->in_degrees ||
                               (array_push(&positions->degrees, (Degrees){stop.at.y, stop.at.x}) &&
                                array_push(&positions->places, value->place))));
    read_platforms(reader, fields[PLATFORMS]);
    if (fields[ENTRANCES].value && reader_going(reader))
        report_memory(report,
                      array_push(&positions->entrances,
                                 (Entrances){reader->map->stops.count - 1, fields[ENTRANCES]}));
    /* Ids are always text, so routes may call a stop whose id is null by that word. */
    if (fields[ID].value && id != fields[ID].value && reader_going(reader) &&
        map_transfer_point(reader->map, fields[ID].value->text).stop == NONE)
        report_memory(report, map_add_platform(reader->map, fields[ID].value->text));
}

static int compare_latitudes(const void *a, const void *b) {
    return COMPARE(((const Degrees *)a)->lat, ((const Degrees *)b)->lat);
}

static void find_swapped(Reader *reader, Positions *positions) {
    array_sort(&positions->degrees, compare_latitudes);
    const Degrees usual = positions->degrees.items[positions->degrees.count / 2];
    for (uint32_t i = 0; i < positions->places.count; i++) {
        const Stop *stop = &reader->map->stops.items[positions->first + i];
        const Degrees place = {stop->at.y, stop->at.x};
        if (looks_swapped(usual, place))
            report_add(reader->report, positions->places.items[i], false,
                       "'%s' is %.0f km from the other stops; its lat and lon look swapped",
                       stop->name, point_distance(geo_project(usual, place), (Point){0}) / 1000);
    }
}

static void project(Reader *reader, Positions *positions) {
    TmapMap *map = reader->map;
    if (!map->has_origin)
        map->origin = geo_middle(positions->degrees.items, positions->degrees.count);
    map->has_origin = true;
    find_swapped(reader, positions);
    for (uint32_t i = positions->first; i < map->stops.count; i++) {
        Point *at = &map->stops.items[i].at;
        *at = geo_project(map->origin, (Degrees){at->y, at->x});
    }
}

/* Any other key may be a position that is misspelt, or merged in. */
static bool lacks_positions(const Value *list) {
    FOR_CHILDREN(stop, list) {
        for (Children pairs = children_of(stop); pairs.left; children_next(&pairs)) {
            const uint32_t key = choice_find(KEYS, children_next(&pairs)->text);
            if (key > NAME && key != WAIT && key != PLATFORMS && key != THROUGH)
                return false;
        }
    }
    return true;
}

void read_stops(Reader *reader, const Value *list) {
    const uint32_t first = reader->map->stops.count;
    if (first + list->count > LIMIT_STOPS) {
        report_add(reader->report, list->place, false, "too many stops: %u, and the limit is %d",
                   first + list->count, LIMIT_STOPS);
        reader->gave_up = true;
    }
    Positions positions = {.first = first, .decided = first > 0};
    reader->stops_sound |= first == 0;
    reader->map->is_laid_out |= first == 0 && lacks_positions(list);
    FOR_CHILDREN(stop, list) {
        if (reader_going(reader))
            read_stop(reader, &positions, stop);
    }
    if (positions.degrees.count > 0 && reader->stops_sound && reader_going(reader))
        project(reader, &positions);
    for (const Entrances *some = positions.entrances.items; some < array_end(&positions.entrances);
         some++)
        if (some->field.value->count > LIMIT_ENTRANCES)
            report_add(reader->report, some->field.value->place, false,
                       "this stop has too many entrances: the limit is %d", LIMIT_ENTRANCES);
        else
            reader->map->stops.items[some->stop].entrances =
                read_points(reader, some->field.key, field_list(reader->report, some->field));
    array_free(&positions.entrances);
    array_free(&positions.degrees);
    array_free(&positions.places);
}

/* The stop whose id or name is spelt most like `typed`, or NULL. */
static const Stop *nearest_stop(const TmapMap *map, const char *typed) {
    const Stop *nearest = NULL;
    uint32_t least = NONE;
    for (uint32_t i = 0; i < MIN(map->stops.count, 50000); i++) {
        const Stop *stop = &map->stops.items[i];
        const uint32_t by_id = text_typos(typed, stop->id);
        const uint32_t by_name = text_typos(typed, stop->name);
        if (MIN(by_id, by_name) < least) {
            least = MIN(by_id, by_name);
            nearest = stop;
        }
    }
    return text_is_near(typed, least) ? nearest : NULL;
}

TransferPoint read_transfer_point(Reader *reader, Field field) {
    const char *id = NULL;
    if (!field_word(reader->report, field, &id))
        return (TransferPoint){NONE, ANY_PLATFORM, NONE, 0};
    const TransferPoint point = map_transfer_point(reader->map, id);
    if (point.stop != NONE)
        return point;
    if (reader->names_make_stops && reader->map->stops.count < LIMIT_STOPS) {
        read_stop(reader, &(Positions){0}, field.value);
        return map_transfer_point(reader->map, id);
    }
    if (field.value->place.line == 0) {
        report_add(
            reader->report, field.value->place, false,
            "the stop '%s' is removed, but a line still calls there; close it instead, or give the line other stops",
            id);
        return point;
    }
    const Stop *nearest =
        reader->suggestions_made++ < MOST_SUGGESTIONS ? nearest_stop(reader->map, id) : NULL;
    if (nearest)
        report_add(reader->report, field.value->place, false,
                   "unknown stop '%s'; did you mean '%s'?", id, nearest->id);
    else
        report_add(reader->report, field.value->place, false,
                   "unknown stop '%s'; add it under 'stops', or use the id of one that is there",
                   id);
    return point;
}

uint32_t read_required_stop(Reader *reader, Field field, const Value *owner) {
    if (!field.value)
        report_add(reader->report, owner->place, false,
                   "'%s' is missing here; give it the id of a stop", field.key);
    return read_stop_id(reader, field);
}
