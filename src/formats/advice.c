#include "formats/advice.h"

#include "formats/graphs/tables/describe.h"
#include "formats/rows.h"
#include "formats/source.h"

#include <string.h>

enum { MOST_SKIPPED = 16, MOST_BYTES = 256 << 10 };

typedef struct {
    Report *report;
    TextOpener *open;
    Text read; /* by the last trial: "an edge list: 4 nodes, 4 edges, both ways" */
    uint32_t warnings;
} Adviser;

/* How many edges the file has with some options, or 0 where they do not open it. */
static uint32_t try_options(Adviser *adviser, const OpenOptions *options) {
    const Report *report = adviser->report;
    Opening trial = {.report = {.path = report->path}};
    TmapMap *map = source_from_bytes(&trial.report, report->source, report->source_length)
                       ? adviser->open(options, &trial)
                       : NULL;
    const char *summary = trial.report.remarks.message;
    const bool is_read = map && text_starts(summary, "Read ");
    const uint32_t edges = is_read ? map->links.count : 0;
    adviser->read = (Text){0};
    adviser->warnings = trial.report.warnings;
    if (is_read)
        text_add(&adviser->read, "%.*s", (int)strcspn(summary + 5, ";.\n"), summary + 5);
    tmap_map_free(map);
    report_free(&trial.report);
    document_free(&trial.document);
    return edges;
}

/* A preamble may be of a kind that tmap does not know. Skipping is no help where it loses edges. */
static bool try_skipping(Adviser *adviser, OpenOptions options) {
    for (uint32_t skip = 1; skip <= MOST_SKIPPED && skip < adviser->report->line_starts.count;
         skip++) {
        options.graph.skip = skip;
        if (try_options(adviser, &options) < 2 * skip || adviser->warnings > 0)
            continue;
        const Text read = adviser->read;
        options.graph.skip = 0;
        options.graph.last_line = skip - 1;
        if (skip >= 3 && try_options(adviser, &options) >= skip - 1)
            return false;
        error_add_line(&adviser->report->remarks,
                       "If the graph starts on line %u, --skip %u reads %s.", skip + 1, skip,
                       read.text);
        return true;
    }
    return false;
}

static void try_rows(Adviser *adviser, OpenOptions options, Span lines) {
    options.graph.skip = lines.first - 1;
    options.graph.last_line = lines.first + lines.count - 1;
    if (lines.count > 1 && try_options(adviser, &options) > 0 && adviser->warnings == 0)
        error_add_line(&adviser->report->remarks,
                       "If the graph is on those lines alone, --rows %u-%u reads %s.", lines.first,
                       options.graph.last_line, adviser->read.text);
}

/* Each of these reads the whole file, so it is given with what it would have to mean. */
static bool try_layouts(Adviser *adviser, OpenOptions options) {
    static const struct {
        const char *format, *columns, *meaning;
    } trials[] = {
        {"grid", NULL, "1 is a wall"},
        {"inverted-grid", NULL, "0 is a wall"},
        {"weighted-adjacency", NULL, "each line is a node, and its neighbours with weights"},
        {NULL, "1,2,3", "the first three columns are the ends and the weight"},
        {NULL, "2,3,4", "the first column only numbers the edges"}};
    bool any = false;
    for (size_t i = 0; i < COUNT_OF(trials) && !(any && i == 2); i++) {
        options.format = trials[i].format;
        options.graph.columns = trials[i].columns;
        if (try_options(adviser, &options) == 0)
            continue;
        any = true;
        error_add_line(&adviser->report->remarks, "If %s, %s %s reads %s.", trials[i].meaning,
                       options.format ? "--as" : "--columns",
                       options.format ? options.format : trials[i].columns, adviser->read.text);
    }
    return any;
}

void advise(const OpenOptions *options, Report *report, TextOpener *open) {
    Adviser adviser = {.report = report, .open = open};
    OpenOptions tried = *options;
    tried.graph.positions = NULL; /* which may be a pipe, to be read only once */
    tried.graph.skip = tried.graph.last_line = 0;
    const bool is_small = report->source_length <= MOST_BYTES;
    /* The fault lies in a second file. */
    if (!report->source ||
        (options->graph.positions && (!is_small || try_options(&adviser, &tried) > 0)))
        return;
    report->remarks = (TmapError){0};
    const Span longest = table_describe(report);
    if (!is_small || options->graph.has_skip || options->format || options->graph.columns)
        return;
    tried.graph.has_skip = true;
    if (!try_skipping(&adviser, tried) && !try_layouts(&adviser, tried))
        try_rows(&adviser, tried, longest);
}
