#include "formats/open.h"

#include "base/text.h"
#include "formats/graphs/readers.h"
#include "formats/gtfs/pack.h"
#include "formats/osm/extract.h"
#include "formats/osm/streets.h"
#include "formats/sniff.h"
#include "formats/source.h"
#include "formats/yaml/read.h"

#include <limits.h>
#include <string.h>

static TmapMap *open_feed(const OpenOptions *options, Opening *opening) {
    ImportOptions feed = options->feed;
    feed.paths = &opening->report.path;
    feed.path_count = 1;
    feed.progress = options->progress;
    TmapMap *map = import_feeds(&feed, &opening->summary, &opening->error);
    if (!map)
        error_add_line(&opening->error, "%s",
                       sniff_advice(opening->report.path,
                                    "it was read as a GTFS feed, as 'tmap import' would read it"));
    return map;
}

static TmapMap *open_extract(const OpenOptions *options, Opening *opening) {
    return streets_import(&opening->report, options->travel, options->progress, &opening->error);
}

static TmapMap *open_yaml(const OpenOptions *options, Opening *opening) {
    return map_read_source(&opening->report, &options->graph, options->progress);
}

/* A format is known by its path, or else by its text; the first to know a file opens it, and the
 * last takes all the rest. That of a plain graph has only a reader. */
typedef struct {
    const char *title;
    bool (*is_at)(const char *path);
    bool (*is_in)(const Report *report);
    TmapMap *(*open)(const OpenOptions *options, Opening *opening);
    PlainReader *read_graph;
} Format;

static const Format FORMATS[FORMAT_COUNT] = {
    [FORMAT_GTFS] = {"a GTFS feed", .is_at = pack_is_at, .open = open_feed},
    [FORMAT_OSM] = {"an OpenStreetMap extract", .is_at = extract_is_at, .open = open_extract},
    [FORMAT_YAML] = {"a map", .is_in = sniff_yaml, .open = open_yaml},
    [FORMAT_TNTP] = {"a TNTP network", .is_in = sniff_tntp, .read_graph = read_tntp},
    [FORMAT_GRAPHML] = {"a GraphML graph", .is_in = sniff_xml, .read_graph = read_graphml},
    [FORMAT_DOT] = {"a DOT graph", .is_in = sniff_dot, .read_graph = read_dot},
    [FORMAT_DIMACS] = {"a DIMACS graph", .is_in = sniff_dimacs, .read_graph = read_dimacs},
    [FORMAT_GRID] = {"a grid", .is_in = sniff_grid, .read_graph = read_grid},
    [FORMAT_TABLE] = {"a table of edges", .read_graph = read_table},
};

OpenOptions open_defaults(void) {
    return (OpenOptions){.feed = import_defaults()};
}

FormatId format_of(const char *path) {
    for (uint32_t format = 0; format < FORMAT_COUNT; format++)
        if (FORMATS[format].is_at && FORMATS[format].is_at(path))
            return (FormatId)format;
    return FORMAT_YAML;
}

const char *format_title(FormatId format) {
    return FORMATS[format].title;
}

static bool read_with_positions(Plain *plain, const void *format) {
    char beside[PATH_MAX];
    const char *positions = plain->options->positions
                                ? plain->options->positions
                                : positions_beside(plain->report->path, beside);
    return ((const Format *)format)->read_graph(plain, NULL) && !report_failed(plain->report) &&
           (!positions || read_positions(plain, positions));
}

static TmapMap *open_text(const OpenOptions *options, Opening *opening) {
    const Format *format = FORMATS;
    while (format < &FORMATS[FORMAT_COUNT - 1] &&
           !(format->is_in && format->is_in(&opening->report)))
        format++;
    opening->format = (FormatId)(format - FORMATS);
    return format->open
               ? format->open(options, opening)
               : plain_read(&opening->report, &options->graph, read_with_positions, format);
}

static bool relabel(TmapMap *map, const char **label, const char *wanted) {
    return !wanted || (*label = text_composed(&map->strings, wanted, strlen(wanted))) != NULL;
}

static TmapMap *conclude(TmapMap *map, const OpenOptions *options, Opening *opening) {
    if (map && opening->format != FORMAT_GTFS &&
        !report_memory(&opening->report, relabel(map, &map->name, options->feed.name) &&
                                             relabel(map, &map->credit, options->feed.credit))) {
        tmap_map_free(map);
        map = NULL;
    }
    if (!map && report_failed(&opening->report))
        report_first_error(&opening->report, &opening->error);
    return map;
}

TmapMap *map_open(const char *path, const OpenOptions *options, Opening *opening) {
    *opening = (Opening){.format = format_of(path), .report = {.path = path}};
    if (FORMATS[opening->format].is_at)
        return conclude(FORMATS[opening->format].open(options, opening), options, opening);
    return conclude(source_from_file(&opening->report) ? open_text(options, opening) : NULL,
                    options, opening);
}

TmapMap *map_open_text(const char *name, const char *bytes, size_t length, Opening *opening) {
    const OpenOptions options = open_defaults();
    *opening = (Opening){.report = {.path = name}};
    return conclude(
        source_from_bytes(&opening->report, bytes, length) ? open_text(&options, opening) : NULL,
        &options, opening);
}

void opening_free(Opening *opening) {
    report_free(&opening->report);
}

TmapMap *tmap_map_load(const char *path, TmapError *error) {
    const OpenOptions options = open_defaults();
    Opening opening;
    TmapMap *map = map_open(path, &options, &opening);
    if (!map && error)
        *error = opening.error;
    opening_free(&opening);
    return map;
}
