/* Runs of points: the water's edge, and the bends between stops. */
#include "formats/yaml/reader.h"

static bool read_point(Reader *reader, const char *key, const Value *pair, Point *point) {
    Report *report = reader->report;
    const bool degrees = reader->in_degrees;
    Children both = children_of(pair->kind == VALUE_LIST && pair->count == 2 ? pair : NULL);
    const Field first = {key, children_next(&both)};
    const Field second = {key, children_next(&both)};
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

static Span read_points(Reader *reader, const char *key, const Value *list) {
    Points *points = &reader->map->points;
    const uint32_t first = points->count;
    FOR_CHILDREN(pair, list) {
        Point point = {0};
        if (read_point(reader, key, pair, &point))
            report_memory(reader->report, array_push(points, point));
    }
    return (Span){first, points->count - first};
}

static void read_ring(Reader *reader, const Value *ring, Place place, RingKind kind) {
    if (!ring || ring->kind != VALUE_LIST || ring->count < 3) {
        report_add(
            reader->report, ring ? ring->place : place, false,
            "'water' is a list of rings of three or more points; write - [[0, 0], [90, 0], [90, 50]]");
        return;
    }
    const Ring read = {read_points(reader, "water", ring), kind};
    report_memory(reader->report, array_push(&reader->map->water, read));
}

void read_water(Reader *reader, const Value *list) {
    static const char *const keys[] = {"shore", "islands", NULL};
    FOR_CHILDREN(item, list) {
        Field fields[2];
        if (item->kind != VALUE_MAPPING) {
            read_ring(reader, item, item->place, RING_UNSAID);
        } else if (fields_read(reader->report, item, "a body of water", keys, fields)) {
            read_ring(reader, fields[0].value, item->place, RING_SHORE);
            const Value *islands = field_list(reader->report, fields[1]);
            FOR_CHILDREN(island, islands) {
                read_ring(reader, island, item->place, RING_ISLAND);
            }
        }
    }
}

void read_shapes(Reader *reader, const Value *list) {
    enum { FROM, TO, VIA, KEY_COUNT };
    static const char *const keys[] = {"from", "to", "via", NULL};
    FOR_CHILDREN(value, list) {
        Field fields[KEY_COUNT];
        if (!fields_read(reader->report, value, "a shape", keys, fields))
            continue;
        Shape shape = {0};
        shape.from = read_required_stop(reader, fields[FROM], value);
        shape.to = read_required_stop(reader, fields[TO], value);
        shape.via = read_points(reader, "via", field_list(reader->report, fields[VIA]));
        report_memory(reader->report, array_push(&reader->map->shapes, shape));
    }
}
