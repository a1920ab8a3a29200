/* The top level of a map file. Sections are read in the order in which they need each other. */
#include "formats/yaml/read.h"

#include "base/number.h"
#include "formats/source.h"
#include "formats/yaml/reader.h"

enum {
    NAME,
    STOPS,
    LINES,
    LINKS,
    FORMAT,
    CREDIT,
    WAITS,
    WALKING,
    ORIGIN,
    WATER,
    SHAPES,
    CHANGES,
    EARTH,
    DAY,
    TIMETABLE_ONLY,
    KEY_COUNT
};
static const char *const KEYS[] = {
    "name",   "stops", "lines",  "links",   "format", "credit", "waits",          "walking",
    "origin", "water", "shapes", "changes", "earth",  "day",    "timetable_only", NULL};

static bool format_is_known(Report *report, const Value *value) {
    if (value_is_null(value))
        return true;
    double format = 0;
    const char *rest = number_parse(value->text, &format);
    if (rest && format > MAP_FORMAT)
        return report_error(
            report, value->place,
            "this map is in format %s, which is newer than this tmap's format %d; upgrade tmap",
            value->text, MAP_FORMAT);
    return (rest && !*rest && format == MAP_FORMAT) ||
           report_error(report, value->place,
                        "unknown format '%s'; write format: %d, or leave it out", value->text,
                        MAP_FORMAT);
}

static void read_origin(Reader *reader, const Value *mapping) {
    static const char *const keys[] = {"lat", "lon", NULL};
    TmapMap *map = reader->map;
    Field fields[2];
    if (value_is_null(mapping) || !fields_read(reader->report, mapping, "'origin'", keys, fields))
        return;
    if (value_is_null(fields[0].value) || value_is_null(fields[1].value))
        report_add(reader->report, mapping->place, false, "'origin' needs both lat and lon");
    field_number(reader->report, fields[0], LATITUDE, &map->origin.lat);
    field_number(reader->report, fields[1], LONGITUDE, &map->origin.lon);
    map->has_origin = true;
}

/* Comes after the stops, which may bring the origin, and before anything is measured. */
static void read_earth(Reader *reader, Field field, const Value *stops) {
    static const char *const words[] = {"flat", "round", NULL};
    static const double NOTICEABLE = 0.02;
    TmapMap *map = reader->map;
    uint32_t shape = 0;
    const bool is_given = field_choice(reader->report, field, words, &shape);
    map->is_round = shape == 1 && map->has_origin;
    if (shape == 1 && !map->has_origin && reader->stops_sound)
        report_add(reader->report, field.value->place, false,
                   "a round earth needs stops with lat and lon, or an 'origin'");
    else if (!is_given && reader->in_degrees && reader->stops_sound &&
             map_distortion(map) > NOTICEABLE && !report_failed(reader->report))
        report_warning(
            reader->report, stops->place,
            "this map is so wide that straight lines on it are up to %.0f%% out; add 'earth: round' for true distances",
            100 * map_distortion(map));
}

static void read_heading(Reader *reader, Field field, const char **kept) {
    const char *text = NULL;
    if (field_text(reader->report, field, &text))
        report_memory(reader->report, (*kept = pool_copy(&reader->map->strings, text)) != NULL);
}

static void read_timetable_only(Reader *reader, const Value *mapping) {
    static const char *const keys[] = {"stops", "lines", "changes", "except", "shapes", NULL};
    static void (*const readers[])(Reader *, const Value *) = {read_stops, read_lines, read_changes,
                                                               read_except, read_shapes};
    Field fields[COUNT_OF(readers)];
    if (value_is_null(mapping) ||
        !fields_read(reader->report, mapping, "'timetable_only'", keys, fields) ||
        !report_memory(reader->report, map_end_averages(reader->map)))
        return;
    reader->averaged_lines = reader->map->lines.count;
    reader->averaged_routes = reader->map->routes.count;
    for (size_t i = 0; i < COUNT_OF(readers) && reader_going(reader); i++) {
        const Value *list = field_list(reader->report, fields[i]);
        if (list)
            readers[i](reader, list);
    }
}

static void read_root(Reader *reader, const Value *root) {
    Report *report = reader->report;
    Field fields[KEY_COUNT];
    if (!fields_read(report, root, "a map", KEYS, fields) ||
        !format_is_known(report, fields[FORMAT].value))
        return;
    read_heading(reader, fields[NAME], &reader->map->name);
    read_heading(reader, fields[CREDIT], &reader->map->credit);
    uint32_t waits = 0;
    field_choice(report, fields[WAITS], WAITS_NAMES, &waits);
    reader->map->waits = (TmapWaits)(TMAP_WAITS_BOARDING + waits);
    read_origin(reader, fields[ORIGIN].value);

    const Value *stops = field_list(report, fields[STOPS]);
    if (value_is_null(fields[STOPS].value) || (stops && stops->count == 0))
        report_add(
            report, root->place, false,
            "the map has no stops; list them under 'stops:', as in - {name: Port, x: 0, y: 0}");
    if (!stops || stops->count == 0)
        return;
    read_stops(reader, stops);
    if (!reader_going(reader))
        return;
    read_earth(reader, fields[EARTH], stops);
    read_walking(reader, fields[WALKING].value);
    read_lines(reader, field_list(report, fields[LINES]));
    read_links(reader, field_list(report, fields[LINKS]));
    read_days(reader, fields[DAY]);
    read_changes(reader, field_list(report, fields[CHANGES]));
    read_water(reader, field_list(report, fields[WATER]));
    read_shapes(reader, field_list(report, fields[SHAPES]));
    read_timetable_only(reader, fields[TIMETABLE_ONLY].value);
    read_sequels(reader);
}

static TmapMap *read_source(Report *report, const Progress *progress) {
    Document document = {0};
    Reader reader = {.map = map_new(), .report = report};
    if (report_memory(report, reader.map != NULL) && document_parse(&document, report, progress)) {
        if (document.values.count > 0)
            read_root(&reader, document.values.items);
        else
            report_add(report, (Place){1, 1}, false,
                       "the file is empty; a map starts with 'stops:' and a list of them");
    }
    document_free(&document);
    array_free(&reader.stop_lines);
    array_free(&reader.line_lines);
    array_free(&reader.sequels);
    lookup_free(&reader.route_by_tag);
    report_sort(report);
    if (!report_failed(report) && report_memory(report, map_finish(reader.map)))
        return reader.map;
    tmap_map_free(reader.map);
    return NULL;
}

TmapMap *map_read_file(Report *report, const Progress *progress) {
    return source_from_file(report) ? read_source(report, progress) : NULL;
}

TmapMap *map_read_bytes(Report *report, const char *bytes, size_t length) {
    return source_from_bytes(report, bytes, length) ? read_source(report, NULL) : NULL;
}
