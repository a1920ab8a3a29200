#include "formats/open.h"

#include "base/path.h"
#include "base/system.h"
#include "base/text.h"
#include "formats/advice.h"
#include "formats/estimate_table.h"
#include "formats/graphs/readers.h"
#include "formats/gtfs/pack.h"
#include "formats/osm/extract.h"
#include "formats/osm/streets.h"
#include "formats/sniff.h"
#include "formats/source.h"
#include "formats/yaml/fields.h"
#include "formats/yaml/read.h"
#include "formats/yaml/scenario.h"

#include <limits.h>
#include <string.h>
#include <sys/stat.h>

static TmapMap *open_feed(const OpenOptions *options, Opening *opening) {
    ImportOptions feed = options->feed;
    feed.paths = &opening->report.path;
    feed.path_count = 1;
    feed.progress = options->progress;
    TmapMap *map = import_feeds(&feed, &opening->summary, &opening->error);
    if (!map)
        error_add_line(
            &opening->error, "%s",
            source_advice(
                opening->report.path,
                "it was read as a GTFS feed, as 'tmap import' would read it; for files of another kind, name the one with the edges, and give the nodes with --positions"));
    return map;
}

static TmapMap *open_extract(const OpenOptions *options, Opening *opening) {
    TmapMap *earlier = options->earlier ? tmap_map_load(options->earlier, &opening->error) : NULL;
    TmapMap *map = earlier || !options->earlier
                       ? streets_import(&opening->report, options->travel, earlier,
                                        options->progress, &opening->error)
                       : NULL;
    tmap_map_free(earlier);
    return map;
}

/* A scenario whose base is being opened, and any whose base that is in turn. */
typedef struct Heir {
    const char *path;
    const struct Heir *heir;
} Heir;

/* A scenario may have the name of the bundled map that is its base. */
static bool find_base(const OpenOptions *options, const Value *name, Report *report, Path *path) {
    Path bundle = path_join("", options->bundle ? options->bundle : "", "");
    if (!options->bundle && system_library_path(bundle.text))
        bundle = path_of_bundle(bundle.text);
    *path = path_resolve(bundle.text, path_folder(report->path).text, name->text, ".yaml");
    const Path bundled = path_resolve("", bundle.text, name->text, ".yaml");
    if (path_same_file(path->text, report->path) && *bundle.text && path_is_file(bundled.text))
        *path = bundled;
    struct stat status;
    if (stat(path->text, &status) != 0 || !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return report_error(report, name->place,
                            "the base '%s' is no file beside this one, and no bundled map",
                            name->text);
    uint32_t depth = 0;
    for (const Heir *heir = &(Heir){report->path, options->heir}; heir; heir = heir->heir, depth++)
        if (path_same_file(heir->path, path->text))
            return report_error(report, name->place, "these bases go round in a circle: '%s' is %s",
                                name->text,
                                depth == 0 ? "this file itself" : "a scenario of this file");
    return depth <= MOST_BASES ||
           report_error(report, name->place, "there are too many bases in a row: the limit is %d",
                        MOST_BASES);
}

/* The faults of a base that does not open are in its own report, which takes this one's place. */
static TmapMap *open_scenario(const OpenOptions *options, Opening *opening) {
    Report *report = &opening->report;
    Path path;
    if (!find_base(options, scenario_base(&opening->document), report, &path))
        return NULL;
    OpenOptions for_base = *options;
    for_base.heir = &(Heir){report->path, options->heir};
    for_base.format = for_base.estimates = NULL;
    for_base.graph.skip = for_base.graph.last_line = 0;
    for_base.keeps_document = true;
    Opening other;
    TmapMap *base = map_open(path.text, &for_base, &other);
    if (!base) {
        const char *kept = pool_copy(&other.report.strings, other.report.path);
        report_free(report);
        *opening = (Opening){opening->format, other.report, .error = other.error,
                             .document = opening->document};
        report->path = kept ? kept : "its base";
        document_free(&other.document);
        return NULL;
    }
    if (*other.report.remarks.message)
        error_write(&report->remarks, "For its base: %s", other.report.remarks.message);
    TmapMap *map = scenario_read(&opening->document, base, &other.document, report);
    report_pass_on(report, &other.report, "its base");
    if (map)
        map->borrows_base = false;
    else
        tmap_map_free(base);
    document_free(&opening->document);
    opening->document = other.document;
    report_free(&other.report);
    return map;
}

/* Edges alone say nothing, since a scenario is often only that. */
static bool looks_whole(const Value *root) {
    const bool has_edges =
        value_at(root, "edges") || value_at(root, "links") || value_at(root, "lines");
    return has_edges && (value_at(root, "stops") || value_at(root, "directed") ||
                         (value_at(root, "nodes") && value_at(root, "format")));
}

/* A map of format 1 may have a note of its own under 'base', and has to open. */
static bool is_whole_without_base(const OpenOptions *options, Opening *opening) {
    const Value *root = opening->document.values.items;
    Report trial = {.path = opening->report.path};
    Path path;
    if (!looks_whole(root) ||
        find_base(options, scenario_base(&opening->document), &trial, &path) ||
        path_is_file(path.text)) {
        report_free(&trial);
        return false;
    }
    report_free(&trial);
    TmapMap *map = map_read_document(&trial, &options->graph, &opening->document);
    const bool is_whole = map != NULL;
    if (is_whole)
        report_warning(&opening->report, scenario_base(&opening->document)->place,
                       "this base is no file and no bundled map, so the map is read by itself");
    tmap_map_free(map);
    report_free(&trial);
    return is_whole;
}

static TmapMap *open_yaml(const OpenOptions *options, Opening *opening) {
    Document *document = &opening->document;
    TmapMap *map = !document_parse(document, &opening->report, options->progress) ? NULL
                   : scenario_base(document) && !is_whole_without_base(options, opening)
                       ? open_scenario(options, opening)
                       : map_read_document(&opening->report, &options->graph, document);
    if (!options->keeps_document || options->estimates)
        document_free(document);
    return map;
}

/* A format is known by its path, or else by its text; the first to know a file opens it, and a
 * table is whatever none knows. That of a plain graph has only a reader. */
typedef struct {
    const char *title;
    const char *name; /* for --as */
    bool (*is_at)(const char *path);
    bool (*is_in)(const Report *report);
    TmapMap *(*open)(const OpenOptions *options, Opening *opening);
    PlainReader *read_graph;
} Format;

static const Format FORMATS[FORMAT_COUNT] = {
    [FORMAT_GTFS] = {"a GTFS feed", .is_at = pack_is_at, .open = open_feed},
    [FORMAT_OSM] = {"an OpenStreetMap extract", .is_at = extract_is_at, .open = open_extract},
    [FORMAT_DIMACS] = {"a DIMACS graph", "dimacs", .is_in = sniff_dimacs,
                       .read_graph = read_dimacs},
    [FORMAT_MATRIX_MARKET] = {"a Matrix Market file", "matrix-market", .is_in = sniff_matrix_market,
                              .read_graph = read_matrix_market},
    [FORMAT_DOT] = {"a DOT graph", "dot", .is_in = sniff_dot, .read_graph = read_dot},
    [FORMAT_MAZE] = {"a maze", "maze", .is_in = maze_is_in, .read_graph = read_maze},
    [FORMAT_PROLOG] = {"Prolog facts", "prolog", .is_in = prolog_is_in, .read_graph = read_prolog},
    [FORMAT_PYTHON] = {"a Python literal", "python", .is_in = sniff_python,
                       .read_graph = read_python},
    [FORMAT_YAML] = {"a map", "yaml", .is_in = sniff_yaml, .open = open_yaml},
    [FORMAT_TNTP] = {"a TNTP network", "tntp", .is_in = sniff_tntp, .read_graph = read_tntp},
    [FORMAT_GRAPHML] = {"a GraphML graph", "graphml", .is_in = sniff_xml,
                        .read_graph = read_graphml},
    [FORMAT_MOVING_AI] = {"a Moving AI grid", "movingai", .is_in = sniff_moving_ai,
                          .read_graph = read_moving_ai},
    [FORMAT_TABLE] = {"a table of edges", .read_graph = read_table},
    [FORMAT_EDGES] = {"an edge list", "edges", .read_graph = read_table},
    [FORMAT_MATRIX] = {"a matrix", "matrix", .read_graph = read_table},
    [FORMAT_ADJACENCY] = {"an adjacency list", "adjacency", .read_graph = read_table},
    [FORMAT_WEIGHTED_ADJACENCY] = {"an adjacency list", "weighted-adjacency",
                                   .read_graph = read_table},
    [FORMAT_GRID] = {"a grid", "grid", .read_graph = read_grid},
    [FORMAT_INVERTED_GRID] = {"a grid", "inverted-grid", .read_graph = read_inverted_grid},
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

void format_names(const char *names[FORMAT_COUNT + 1]) {
    for (uint32_t format = FORMAT_COUNT; format-- > 0;)
        if (FORMATS[format].name)
            *names++ = FORMATS[format].name;
    *names = NULL;
}

const char *format_title(FormatId format) {
    return FORMATS[format].title;
}

static bool read_with_positions(Plain *plain, const void *format) {
    char beside[PATH_MAX];
    const char *positions = plain->options->positions
                                ? plain->options->positions
                                : positions_beside(plain->report->path, beside);
    plain->shape = ((const Format *)format)->title;
    return ((const Format *)format)->read_graph(plain, ((const Format *)format)->name) &&
           !report_failed(plain->report) && (!positions || read_positions(plain, positions));
}

static FormatId find_format(const Report *report, const char *name) {
    for (uint32_t format = 0; format < FORMAT_COUNT; format++) {
        const Format *this_format = &FORMATS[format];
        if (name ? this_format->name && text_same(this_format->name, name)
                 : this_format->is_in && this_format->is_in(report))
            return (FormatId)format;
    }
    return FORMAT_TABLE;
}

/* A flag that would do nothing is a sign that the file was taken for something else. */
static bool options_suit(const PlainOptions *options, FormatId format, Report *report) {
    const bool has_columns =
        format == FORMAT_TABLE || format == FORMAT_EDGES || format == FORMAT_PROLOG;
    const bool has_attributes = format == FORMAT_DOT || format == FORMAT_GRAPHML ||
                                format == FORMAT_YAML || format == FORMAT_PYTHON;
    const char *flag = options->columns && !has_columns ? "--columns is for an edge list"
                       : options->column && !has_columns && !has_attributes
                           ? "--column is for edges with columns or attributes"
                       : options->units && format != FORMAT_TNTP ? "--units is for a TNTP network"
                                                                 : NULL;
    return !flag || report_error(report, (FilePos){0},
                                 "%s, and this was taken for %s; --as names another format", flag,
                                 FORMATS[format].title);
}

static TmapMap *open_text(const OpenOptions *options, Opening *opening) {
    Report *report = &opening->report;
    if (!source_keep_lines(report, options->graph.skip, options->graph.last_line))
        return NULL;
    const char *unread = options->format ? NULL : sniff_unread(report);
    opening->format = find_format(report, options->format);
    const Format *format = &FORMATS[opening->format];
    if (unread)
        report_add(report, (FilePos){0}, false, "%s", unread);
    if (unread || !options_suit(&options->graph, opening->format, report))
        return NULL;
    return format->open ? format->open(options, opening)
                        : plain_read(report, &options->graph, read_with_positions, format);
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
    if (map && options->estimates &&
        !estimate_table_read(map, options->estimates, options->goal, &opening->report)) {
        tmap_map_free(map);
        map = NULL;
    }
    if (!map && report_failed(&opening->report))
        report_first_error(&opening->report, &opening->error);
    return map;
}

TmapMap *map_open(const char *path, const OpenOptions *options, Opening *opening) {
    *opening = (Opening){.format = format_of(path),
                         .report = {.path = path, .is_thorough = options->is_thorough}};
    if (FORMATS[opening->format].is_at)
        return conclude(FORMATS[opening->format].open(options, opening), options, opening);
    TmapMap *map = source_from_file(&opening->report) ? open_text(options, opening) : NULL;
    if (!map && FORMATS[opening->format].read_graph == read_table)
        advise(options, &opening->report, open_text);
    if (map)
        map->path = pool_copy(&map->strings, path);
    return conclude(map, options, opening);
}

TmapMap *map_open_text(const char *name, const char *bytes, size_t length, Opening *opening) {
    const OpenOptions options = open_defaults();
    *opening = (Opening){.report = {.path = name}};
    return conclude(
        source_from_bytes(&opening->report, bytes, length) ? open_text(&options, opening) : NULL,
        &options, opening);
}

void opening_free(Opening *opening) {
    document_free(&opening->document);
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
