/* Tries every reading of a table, takes the one with the least doubt, and warns of any other that
 * is as sensible and gives another graph. */
#include "formats/graphs/readers.h"
#include "formats/graphs/tables/reading.h"
#include "formats/punctuation.h"

#include <string.h>

enum {
    MOST_OPENING_ROWS = 8,
    MOST_CLOSING_ROWS = 6,
    /* So many rows fit no second layout by chance, so the first with no doubt is taken. */
    MANY_ROWS = 20000,
};

/* A reading is made into a graph and a report of its own. */
typedef struct {
    Plain plain;
    Report report;
    Rows rows;
    Reading reading;
} Trial;

/* What is kept of a reading that fits, to compare it with the best. */
typedef struct {
    const TableLayout *layout;
    double doubt;
    uint64_t fingerprint;
    uint32_t first_line, last_line; /* of its body */
    uint32_t nodes, edges;
} Fit;

typedef struct {
    Plain *plain;
    const char *name; /* of the layouts that the user asks for, or NULL */
    const Rows *rows;
    LabelledEnd ends[2];
    Trial *best, *faulty; /* of the readings that fit, and of those with a fault to report */
    Fit taken;
    ARRAY(Fit) fits;
} Matcher;

static void trial_free(Trial *trial) {
    if (!trial)
        return;
    tmap_map_free(trial->plain.map);
    array_free(&trial->plain.edges);
    array_free(&trial->report.faults);
    pool_free(&trial->report.strings);
    free(trial);
}

static uint64_t hash_of(const char *text) {
    uint64_t hash = 0;
    for (; *text; text++)
        hash = (hash + (uint8_t)*text) * 0x9E3779B97F4A7C15U;
    return hash;
}

/* It is the same for the same edges, in any order and either direction. A loop is on no path. */
static uint64_t fingerprint_of(const Plain *plain) {
    uint64_t sum = 0;
    for (const PlainEdge *edge = plain->edges.items; edge < array_end(&plain->edges); edge++) {
        const uint64_t weight = isnan(edge->weight) ? 1024 : (uint64_t)llround(edge->weight * 1024);
        if (edge->from != edge->to)
            sum += (hash_of(tmap_stop_id(plain->map, edge->from)) | 1) *
                   (hash_of(tmap_stop_id(plain->map, edge->to)) | 1) * (2 * weight + 1);
    }
    return sum;
}

static Fit fit_of(const Trial *trial) {
    const Reading *reading = &trial->reading;
    return (Fit){reading->layout,
                 reading->doubt,
                 trial->rows.rows.count < MANY_ROWS ? fingerprint_of(&trial->plain) : 0,
                 rows_place(&trial->rows, reading->body.first).line,
                 rows_place(&trial->rows, span_end(reading->body) - 1).line,
                 trial->plain.map->stops.count,
                 trial->plain.edges.count};
}

static bool is_better(const Matcher *matcher, const Reading *reading) {
    if (!matcher->best)
        return true;
    const Reading *best = &matcher->best->reading;
    /* Lines that the user has picked are all of the body, if they can be. */
    if (matcher->plain->options->has_skip && fabs(reading->doubt - best->doubt) <= DOUBT_MARGIN &&
        reading->layout == best->layout)
        return reading->body.count > best->body.count;
    return reading->doubt < best->doubt;
}

/* The fault to report is that of the reading which is recognised, or else which came furthest. */
static bool is_likelier_fault(const Matcher *matcher, const Reading *reading) {
    const Reading *other = matcher->faulty ? &matcher->faulty->reading : NULL;
    return !other || (reading->is_recognised == other->is_recognised
                          ? reading->rows_fitted >= other->rows_fitted
                          : reading->is_recognised);
}

/* A file that is cut short, or has a slip, may fit some layout that nothing speaks for. */
static bool is_rather_faulty(const Matcher *matcher) {
    if (!matcher->best || !matcher->faulty)
        return !matcher->best;
    const Reading *best = &matcher->best->reading;
    const Reading *faulty = &matcher->faulty->reading;
    return faulty->is_recognised && best->doubt >= 0 && best->count_count == 0 &&
           best->body.first + (best->layout->body == faulty->layout->body) <= faulty->body.first;
}

static void try_reading(Matcher *matcher, Reading reading) {
    const Plain *plain = matcher->plain;
    const Report *report = plain->report;
    if (report_failed(report) || (matcher->rows->rows.count >= MANY_ROWS && matcher->best &&
                                  matcher->taken.doubt < DOUBT_SPARE_LINE))
        return;
    Trial *trial = malloc(sizeof *trial);
    if (!report_memory(plain->report, trial != NULL))
        return;
    *trial = (Trial){*plain,
                     {.path = report->path,
                      .source = report->source,
                      .source_length = report->source_length,
                      .line_starts = report->line_starts},
                     *matcher->rows,
                     reading};
    trial->plain.report = trial->rows.report = &trial->report;
    trial->plain.map = map_new();
    trial->plain.shape = reading.layout->title;
    trial->reading.plain = &trial->plain;
    trial->reading.rows = &trial->rows;
    const bool fits = report_memory(&trial->report, trial->plain.map != NULL) &&
                      outer_open(&trial->reading) && node_list_read(&trial->reading) &&
                      reading.layout->read_body(&trial->reading) && outer_close(&trial->reading) &&
                      !report_failed(&trial->report);
    report_memory(plain->report, !trial->report.out_of_memory);
    if (fits && !trial->reading.is_strained)
        report_memory(plain->report, array_push(&matcher->fits, fit_of(trial)));

    Trial **kept = fits ? &matcher->best : &matcher->faulty;
    const bool is_kept =
        fits ? is_better(matcher, &trial->reading)
             : trial->report.errors > 0 && is_likelier_fault(matcher, &trial->reading);
    matcher->taken = fits && is_kept ? fit_of(trial) : matcher->taken;
    trial_free(is_kept ? *kept : trial);
    *kept = is_kept ? trial : *kept;
}

/* A body ends with the table, above its closing rows, or where a count or a square says. */
static void try_ends(Matcher *matcher, Reading reading) {
    const Rows *rows = reading.rows = matcher->rows;
    const uint32_t first = reading.body.first;
    const uint32_t most = rows->rows.count - first;
    uint32_t least = most;
    while (least > 1 && least + MOST_CLOSING_ROWS > most &&
           outer_may_close(rows, matcher->ends, first + least - 1))
        least--;
    for (reading.body.count = least; reading.body.count <= most; reading.body.count++)
        try_reading(matcher, reading);

    Reading counted = reading;
    (void)outer_open(&counted);
    for (uint32_t i = 0; i <= counted.count_count; i++) {
        const bool is_matrix = reading.layout->body == BODY_MATRIX;
        const uint32_t size = i < counted.count_count ? counted.counts[i].value
                              : is_matrix             ? rows_width(rows, first)
                                                      : 0;
        reading.body.count = size + (i < counted.count_count && reading.layout->form & TOP_NAMES);
        if (size > 0 && reading.body.count < least)
            try_reading(matcher, reading);
    }
}

/* The last row at which a part may start, when `first` is the first that is free. */
static uint32_t last_start(const Matcher *matcher, uint32_t first) {
    const Rows *rows = matcher->rows;
    uint32_t last = first;
    for (uint32_t start = first + 1; start < MIN(rows->rows.count, first + MOST_OPENING_ROWS + 1);
         start++) {
        uint32_t row = first;
        while (row < start && outer_may_open(rows, matcher->ends, row, start))
            row++;
        last = row == start ? start : last;
    }
    return last;
}

/* Of two readings with the same doubt the first is kept, which is the one that starts later. */
static void try_bodies(Matcher *matcher, Reading reading) {
    const uint32_t first = span_end(reading.nodes);
    for (uint32_t start = last_start(matcher, first) + 1; start-- > first;) {
        reading.body.first = start;
        if (start < matcher->rows->rows.count)
            try_ends(matcher, reading);
    }
}

/* A list of nodes goes on as far as it can, or is as long as a count above it says. */
static void try_node_lists(Matcher *matcher, Reading reading) {
    const Rows *rows = matcher->rows;
    for (uint32_t start = last_start(matcher, 0) + 1; start-- > 0;) {
        const uint32_t longest = node_list_end(rows, start, reading.node_list) - start;
        for (uint32_t cell = 0; cell <= 2 * start; cell++) {
            const uint32_t count =
                cell < 2 * start ? rows_whole(rows, cell / 2, cell % 2) : longest;
            reading.nodes = (Span){start, count};
            if (count > 0 && (count < longest || cell == 2 * start))
                try_bodies(matcher, reading);
        }
    }
}

static void try_layouts(Matcher *matcher, const Rows *rows, bool of_lists, Span nodes,
                        Span tagged) {
    matcher->rows = rows;
    for (const TableLayout *layout = TABLE_LAYOUTS; layout->name && rows->rows.count > 0;
         layout++) {
        const bool is_list = layout->body == BODY_EDGES || layout->body == BODY_LISTS;
        Reading reading = {.plain = matcher->plain,
                           .layout = layout,
                           .is_chosen = matcher->name != NULL,
                           .ends = matcher->ends};
        if (is_list != of_lists || (matcher->name && strcmp(layout->name, matcher->name) != 0))
            continue;
        if (tagged.count > 0) {
            reading.node_list = nodes.count > 0 ? NODES_BY_NAME : NODES_UNLISTED;
            reading.nodes = nodes;
            reading.body = tagged;
            if (layout->body == BODY_EDGES)
                try_reading(matcher, reading);
            continue;
        }
        for (reading.node_list = layout->most_nodes; reading.node_list > NODES_UNLISTED;
             reading.node_list--)
            try_node_lists(matcher, reading);
        try_bodies(matcher, reading);
    }
}

static void warn_of_rival(const Matcher *matcher) {
    const Fit *taken = &matcher->taken;
    const bool may_pick_lines = !matcher->plain->options->has_skip;
    for (const Fit *fit = matcher->fits.items; fit < array_end(&matcher->fits); fit++) {
        const bool is_same_layout = strcmp(fit->layout->name, taken->layout->name) == 0;
        Text flag = {0};
        if (fit->doubt > taken->doubt + DOUBT_MARGIN || fit->fingerprint == taken->fingerprint)
            continue;
        if (!is_same_layout && *fit->layout->name)
            text_add(&flag, "--as %s", fit->layout->name);
        else if (may_pick_lines && fit->last_line != taken->last_line)
            text_add(&flag, "--rows %u-%u", fit->first_line, fit->last_line);
        else if (may_pick_lines && fit->first_line != taken->first_line)
            text_add(&flag, "--skip %u", fit->first_line - 1);
        else
            continue;
        report_warning(
            matcher->plain->report, ((FilePos){MIN(fit->first_line, taken->first_line), 1}),
            "lines %u to %u are taken for %s, but lines %u to %u can be read as %s with %u nodes and %u edge%s; for that, give %s",
            taken->first_line, taken->last_line, taken->layout->title, fit->first_line,
            fit->last_line, fit->layout->title, fit->nodes, fit->edges, text_plural(fit->edges),
            flag.text);
        return;
    }
}

/* The best reading's graph and faults become the file's. */
static void adopt(Plain *plain, Trial *best) {
    Report *report = plain->report;
    const Plain before = *plain;
    *plain = best->plain;
    plain->report = report;
    best->plain = before;
    for (const Fault *fault = best->report.faults.items; fault < array_end(&best->report.faults);
         fault++)
        report_add(report, fault->place, fault->is_warning, "%s", fault->message);
    if (*best->report.remarks.message)
        report_remark(report, "%s", best->report.remarks.message);
}

/* A matrix is split only at its delimiter, since "A - 4 -" may be one of its rows. Lists may be
 * written with punctuation of several kinds, and with tags. */
bool read_table(Plain *plain, const void *layout_name) {
    Report *report = plain->report;
    const PlainOptions *options = plain->options;
    Matcher matcher = {.plain = plain, .name = layout_name};
    matcher.name = options->columns || options->column ? "edges" : matcher.name;
    const Report before = *report;
    Rows rows;
    if (rows_read(&rows, report, 0)) {
        rows_unfold_square(&rows);
        tags_find_ends(&rows, matcher.ends);
        try_layouts(&matcher, &rows, false, (Span){0}, (Span){0});
    }
    if (!matcher.best && !report_failed(report) && punctuation_is_used(report)) {
        rows_free(&rows);
        report->faults.count = before.faults.count;
        report->warnings = before.warnings;
        punctuation_split(&rows, report);
    }
    if (rows.rows.count > 0 && !report_failed(report)) {
        Span tagged = {0};
        if (!matcher.best) {
            rows_close_up_tabs(&rows);
            tags_strip_list_ends(&rows);
        }
        tags_find_ends(&rows, matcher.ends);
        /* Columns that the user names count from the start of the line. */
        const bool may_have_tags =
            !options->columns && (!matcher.name || text_same(matcher.name, "edges"));
        const Span nodes = may_have_tags ? tags_strip(&rows, matcher.ends, &tagged) : (Span){0};
        try_layouts(&matcher, &rows, true, nodes, tagged);
    }
    Trial *chosen = is_rather_faulty(&matcher) ? matcher.faulty : matcher.best;
    if (chosen && !report_failed(report))
        adopt(plain, chosen);
    else if (rows.rows.count > 0 && !report_failed(report))
        report_add(report, rows_place(&rows, 0), false, "this file does not fit %s%s",
                   matcher.name ? "the layout " : "any layout of a graph",
                   matcher.name ? matcher.name : "");
    if (matcher.best && !report_failed(report))
        warn_of_rival(&matcher);
    trial_free(matcher.best);
    trial_free(matcher.faulty);
    array_free(&matcher.fits);
    rows_free(&rows);
    return !report_failed(report);
}

bool read_rows_as(Plain *plain, const Rows *rows, const char *layout_name, bool is_sure) {
    for (const TableLayout *layout = TABLE_LAYOUTS; layout->name && !report_failed(plain->report);
         layout++) {
        Reading reading = {plain, rows, layout, is_sure, .body = {0, rows->rows.count}};
        if (strcmp(layout->name, layout_name) == 0 && layout->read_body(&reading))
            return true;
    }
    return false;
}
