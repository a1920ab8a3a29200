/* Runs of points: the water's edge, the bends between stops, and the streets that are walked. */
#include "formats/yaml/reader.h"
#include "map/limits.h"
#include <stdlib.h>
#include <string.h>

static void read_ring(Reader *reader, const Value *ring, FilePos place, RingKind kind) {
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

static void read_shape(Reader *reader, const Value *value) {
    enum { FROM, TO, VIA, KEY_COUNT };
    static const char *const keys[] = {"from", "to", "via", NULL};
    Field fields[KEY_COUNT];
    if (!fields_read(reader->report, value, "a shape", keys, fields))
        return;
    Shape shape = {0};
    shape.from = read_required_stop(reader, fields[FROM], value);
    shape.to = read_required_stop(reader, fields[TO], value);
    shape.via = read_points(reader, "via", field_list(reader->report, fields[VIA]));
    report_memory(reader->report, array_push(&reader->map->shapes, shape));
}

void read_shapes(Reader *reader, const Value *list) {
    read_items(reader, list, read_shape, &reader->map->shapes.count);
}

/* Whole decimetres: "x y", and then the step to each next point. */
static Span read_steps(Reader *reader, const Value *value) {
    Points *points = &reader->map->points;
    const uint32_t first = points->count;
    int64_t sums[2] = {0};
    uint32_t count = 0;
    const char *text = value->text;
    for (; *text; text += strspn(text, " "), count++) {
        const bool is_negative = *text == '-';
        const char *digits = text += is_negative;
        int64_t number = 0;
        for (; *text >= '0' && *text <= '9' && number <= INT32_MAX; text++)
            number = number * 10 + (*text - '0');
        sums[count % 2] += is_negative ? -number : number;
        if (text == digits || (*text && *text != ' ') ||
            llabs(sums[count % 2]) > 10LL * LIMIT_COORDINATE_M)
            return (Span){0};
        if (count % 2)
            report_memory(reader->report,
                          array_push(points, (Point){(double)sums[0] / 10, (double)sums[1] / 10}));
    }
    return (Span){first, count % 2 ? 0 : points->count - first};
}

static void read_ways(Reader *reader, Field field, Footway footway) {
    TmapMap *map = reader->map;
    const Value *ways = field_list(reader->report, field);
    FOR_CHILDREN(way, ways) {
        if (!reader_going(reader))
            return;
        footway.points = way->kind == VALUE_TEXT
                             ? read_steps(reader, way)
                             : read_points(reader, field.key, way->kind == VALUE_LIST ? way : NULL);
        reader->gave_up = (reader->footway_points += footway.points.count) > LIMIT_FOOTWAY_POINTS;
        if (reader->gave_up)
            report_add(reader->report, way->place, false,
                       "the streets have too many points: the limit is %d", LIMIT_FOOTWAY_POINTS);
        else if (footway.points.count < 2)
            report_add(
                reader->report, way->place, false,
                "each of '%s' is two or more points, as in [[0, 0], [90, 0]], or in whole decimetres as 0 0 900 0",
                field.key);
        else
            report_memory(reader->report, array_push(&map->footways, footway));
    }
}

void read_footways(Reader *reader, const Value *list) {
    enum { NAME, CLASS, WAYS, STEPS, ONEWAY, GRADE, KEY_COUNT };
    static const char *const keys[] = {"name", "class", "ways", "steps", "oneway", "grade", NULL};
    FOR_CHILDREN(value, list) {
        Field fields[KEY_COUNT];
        const char *name = NULL;
        uint32_t kind = STREET_LOCAL;
        Footway footway = {0};
        if (!reader_going(reader) || !fields_read(reader->report, value, "a street", keys, fields))
            continue;
        field_text(reader->report, fields[NAME], &name);
        field_choice(reader->report, fields[CLASS], STREET_CLASS_NAMES, &kind);
        if (!fields[WAYS].value && !fields[STEPS].value)
            report_add(reader->report, value->place, false,
                       "this street has no 'ways'; give some, as in ways: [[[0, 0], [90, 0]]]");
        if (!report_memory(
                reader->report,
                map_add_street(reader->map, (Street){name, (StreetClass)kind}, &footway.street)))
            return;
        field_flag(reader->report, fields[ONEWAY], &footway.is_oneway);
        uint32_t grade = GRADE_GROUND;
        field_choice(reader->report, fields[GRADE], GRADE_NAMES, &grade);
        footway.grade = (Grade)grade;
        read_ways(reader, fields[WAYS], footway);
        footway.is_steps = true;
        read_ways(reader, fields[STEPS], footway);
    }
}
