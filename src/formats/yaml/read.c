/* The top level of a map file. Sections are read in the order in which they need each other. */
#include "formats/yaml/read.h"

#include "formats/source.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/common.h"
#include "formats/yaml/read_graph.h"
#include "formats/yaml/reader.h"
#include "map/layout.h"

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
    ESTIMATES,
    CONGESTION,
    TIME_ZONE,
    FEEDS,
    CALENDARS,
    TURNS,
    STREETS,
    DIRECTIONS,
    CLOSE,
    KEY_COUNT
};
static const char *const KEYS[] = {
    "name",           "stops",      "lines",      "links",     "format",  "credit",    "waits",
    "walking",        "origin",     "water",      "shapes",    "changes", "earth",     "day",
    "timetable_only", "estimates",  "congestion", "time_zone", "feeds",   "calendars", "turns",
    "streets",        "directions", "close",      NULL};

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
        !read_map_heading(report, reader->map, fields[FORMAT], fields[NAME], fields[CREDIT],
                          fields[ORIGIN]))
        return;
    uint32_t waits = 0;
    field_choice(report, fields[WAITS], WAITS_NAMES, &waits);
    reader->map->waits = (TmapWaits)(TMAP_WAITS_BOARDING + waits);

    const Value *stops = field_list(report, fields[STOPS]);
    const Value *links = field_list(report, fields[LINKS]);
    reader->names_make_stops = reader->map->is_laid_out =
        value_is_null(fields[STOPS].value) && links && links->count > 0;
    if (!reader->names_make_stops &&
        (value_is_null(fields[STOPS].value) || (stops && stops->count == 0)))
        report_add(
            report, root->place, false,
            "the map has no stops; list them under 'stops:', as in - {name: Port, x: 0, y: 0}");
    if (stops && stops->count > 0)
        read_stops(reader, stops);
    else if (!reader->names_make_stops)
        return;
    if (!reader_going(reader))
        return;
    read_earth(reader, fields[EARTH], stops);
    read_walking(reader, fields[WALKING].value);
    read_time_zone(reader, fields[TIME_ZONE], &reader->map->schedule.time_zone,
                   &reader->map->schedule.zone);
    read_feeds(reader, field_list(report, fields[FEEDS]));
    read_calendars(reader, field_list(report, fields[CALENDARS]));
    read_lines(reader, field_list(report, fields[LINES]));
    reader->congestion = read_usual_congestion(report, fields[CONGESTION].value);
    read_links(reader, links);
    reader->names_make_stops = false;
    field_flag(report, fields[DIRECTIONS], &reader->map->roads.has_directions);
    read_turns(reader, field_list(report, fields[TURNS]));
    read_footways(reader, field_list(report, fields[STREETS]));
    read_estimates(reader, fields[ESTIMATES].value);
    read_days(reader, fields[DAY]);
    read_changes(reader, field_list(report, fields[CHANGES]));
    read_water(reader, field_list(report, fields[WATER]));
    read_shapes(reader, field_list(report, fields[SHAPES]));
    read_timetable_only(reader, fields[TIMETABLE_ONLY].value);
    read_continuations(reader);
    if (!report_failed(report))
        audit_headways(reader);
    set_headways(reader);
    if (reader->map->is_laid_out &&
        (reader->map->walking.longest_m > 0 || reader->map->water.count > 0 ||
         reader->map->shapes.count > 0 || reader->map->footways.count > 0 ||
         reader->map->has_origin))
        report_add(
            report, root->place, false,
            "walking, water, streets, shapes and an origin need the stops' positions; give each x and y in metres, or lat and lon");
}

TmapMap *map_read_stops(Report *report, const Value *root) {
    Reader reader = {.map = map_new(), .report = report};
    if (report_memory(report, reader.map != NULL))
        read_root(&reader, root);
    array_free(&reader.line_lines);
    array_free(&reader.continuations);
    array_free(&reader.headways);
    array_free(&reader.audited);
    hash_free(&reader.linked);
    hash_free(&reader.route_by_tag);
    hash_free(&reader.feed_by_name);
    hash_free(&reader.calendar_by_id);
    if (reader.map && !report_failed(report) &&
        report_memory(report, (!reader.map->is_laid_out || layout_invent(reader.map)) &&
                                  map_finish(reader.map)))
        return reader.map;
    tmap_map_free(reader.map);
    return NULL;
}

TmapMap *map_read_document(Report *report, const PlainOptions *options, const Document *document) {
    const Value *root = document->values.items;
    TmapMap *map = NULL;
    if (document->values.count == 0)
        report_add(report, (FilePos){1, 1}, false,
                   "the file is empty; a map starts with 'stops:' and a list of them");
    else if (document_is_graph(root))
        map = plain_read(report, options, read_graph_document, root);
    else if (options->way != DIRECTION_UNSAID || options->positions || options->column ||
             options->is_straight)
        report_add(
            report, (FilePos){0}, false,
            "--directed, --undirected, --positions, --column and --straight-line are for a plain graph, and this map has stops and times");
    else
        map = map_read_stops(report, root);
    /* In another program's graph, 'close' may be a node. */
    if (map && (value_at(root, "format") || value_at(root, "stops") || value_at(root, "links")) &&
        !closures_read(map, root, report)) {
        tmap_map_free(map);
        map = NULL;
    }
    report_sort(report);
    return map;
}

TmapMap *map_read_bytes(Report *report, const char *bytes, size_t length) {
    Document document = {0};
    TmapMap *map =
        source_from_bytes(report, bytes, length) && document_parse(&document, report, NULL)
            ? map_read_document(report, &(PlainOptions){0}, &document)
            : NULL;
    document_free(&document);
    return map;
}
