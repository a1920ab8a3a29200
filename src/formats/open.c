#include "formats/open.h"

#include "formats/gtfs/pack.h"
#include "formats/yaml/read.h"

static TmapMap *open_feed(const OpenOptions *options, Opening *opening) {
    ImportOptions feed = options->feed;
    feed.paths = &opening->report.path;
    feed.path_count = 1;
    feed.progress = options->progress;
    TmapMap *map = import_feeds(&feed, &opening->summary, &opening->error);
    if (!map)
        error_add_line(&opening->error,
                       "it was read as a GTFS feed, as 'tmap import' would read it");
    return map;
}

static TmapMap *open_yaml(const OpenOptions *options, Opening *opening) {
    return map_read_file(&opening->report, options->progress);
}

/* The first to know a path opens it. The last takes all the rest. */
static const struct {
    const char *title;
    bool (*is_at)(const char *path);
    TmapMap *(*open)(const OpenOptions *options, Opening *opening);
} FORMATS[FORMAT_COUNT] = {
    [FORMAT_GTFS] = {"a GTFS feed", pack_is_at, open_feed},
    [FORMAT_YAML] = {"a map", NULL, open_yaml},
};

OpenOptions open_defaults(void) {
    return (OpenOptions){.feed = import_defaults()};
}

FormatId format_of(const char *path) {
    uint32_t format = 0;
    while (format + 1 < FORMAT_COUNT && !FORMATS[format].is_at(path))
        format++;
    return (FormatId)format;
}

const char *format_title(FormatId format) {
    return FORMATS[format].title;
}

TmapMap *map_open(const char *path, const OpenOptions *options, Opening *opening) {
    *opening = (Opening){.format = format_of(path), .report = {.path = path}};
    TmapMap *map = FORMATS[opening->format].open(options, opening);
    if (!map && report_failed(&opening->report))
        report_first_error(&opening->report, &opening->error);
    return map;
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
