#include "cli/pairs.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "cli/messages.h"
#include "formats/headings.h"
#include "map/find.h"
#include "map/limits.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    FILE *file;
    Bytes line;
    int32_t last;  /* the byte that ended the line before */
    Report report; /* for the rows */
    Rows rows;
    Finder finder;
    uint32_t from, to; /* columns */
} Reading;

/* A line ends with LF, CRLF or CR, and is passed on without waiting for what follows. */
static bool next_line(Reading *reading) {
    int32_t c = getc(reading->file);
    c = c == '\n' && reading->last == '\r' ? getc(reading->file) : c;
    reading->line.count = 0;
    bool allocated = c != EOF && bytes_add(&reading->line, "", 0);
    for (; allocated && c != EOF && c != '\n' && c != '\r'; c = getc(reading->file))
        allocated = reading->line.count > 4 * LIMIT_TEXT_BYTES ||
                    bytes_add(&reading->line, &(char){(char)c}, 1);
    reading->last = c;
    return allocated;
}

/* At tabs if it has any, since a name or a position may have a comma; or else as CSV. */
static bool split(Reading *reading, const char *text) {
    Rows *rows = &reading->rows;
    rows_free(rows);
    report_free(&reading->report);
    *rows = (Rows){.report = &reading->report,
                   .delimiter = strchr(text, '\t')  ? '\t'
                                : strchr(text, ';') ? ';'
                                                    : ','};
    if (!rows_start(rows, 1))
        return false;
    rows_split(rows, text, strlen(text));
    return !report_failed(&reading->report);
}

/* Stops may be called "North End" and "Start Point". */
static bool take_heading(Reading *reading, const char *text) {
    uint32_t from = 0;
    uint32_t to = 0;
    if (text_same(text, "from to"))
        return true;
    if (!headings_find_ends(&reading->rows, 0, &from, &to) ||
        (headings_find(&reading->rows, 0, FROM_WORDS) == NONE &&
         finder_resolve(&reading->finder, rows_cell(&reading->rows, 0, from), &(uint32_t){0},
                        NULL)) ||
        hash_get_text(&reading->finder.map->lookup.stop_by_id, rows_cell(&reading->rows, 0, to)) !=
            NONE)
        return false;
    reading->from = from;
    reading->to = to;
    return true;
}

static PairLine resolve(Reading *reading, const char *text, TmapError *error, uint32_t *column) {
    PairLine line = {.from = text, .to = "", .fault = error->message};
    if (report_failed(&reading->report) ||
        (!strchr(text, '\t') && rows_width(&reading->rows, 0) < 2)) {
        error_write(
            error,
            report_failed(&reading->report)
                ? "this line is too long"
                : "this line has no tab or comma; write the origin, a tab and the destination");
        return line;
    }
    line.from = rows_cell(&reading->rows, 0, reading->from);
    line.to = rows_cell(&reading->rows, 0, reading->to);
    if (!finder_resolve_end(&reading->finder, line.from, &line.ends.from, error))
        return line;
    *column = reading->to == 1 ? (uint32_t)text_width(line.from) + 2 : 1;
    const bool is_found = finder_resolve_end(&reading->finder, line.to, &line.ends.to, error);
    if (*reading->finder.remarks.text)
        complain("%s", reading->finder.remarks.text);
    reading->finder.remarks = (Text){{0}};
    if (is_found)
        line.fault = NULL;
    return line;
}

bool pairs_read(const char *path, const TmapMap *map, PairVisitor visit, void *context) {
    const bool is_stdin = strcmp(path, "-") == 0;
    Reading reading = {
        .file = is_stdin ? stdin : fopen(path, "r"), .finder = {.map = map}, .to = 1};
    if (!reading.file)
        return refuse("%s: cannot open it: %s", path, strerror(errno));
    bool all_good = true;
    bool going = true;
    for (uint32_t number = 1, seen = 0; going && next_line(&reading); number++) {
        const char *text =
            reading.line.items + encoding_mark_length(reading.line.items, reading.line.count);
        if (!text[strspn(text, " \t")] ||
            (split(&reading, text) && seen++ == 0 && take_heading(&reading, text)))
            continue;
        TmapError error;
        uint32_t column = 1;
        const PairLine line = resolve(&reading, text, &error, &column);
        char name[256];
        if (line.fault)
            fprintf(stderr, "%s:%u:%u: %s\n", text_printable(name, sizeof name, path), number,
                    column, line.fault);
        all_good &= !line.fault;
        going = visit(context, &line);
    }
    if (going && !feof(reading.file))
        going = refuse("%s: cannot read it: %s", path, strerror(errno));
    array_free(&reading.line);
    rows_free(&reading.rows);
    report_free(&reading.report);
    finder_free(&reading.finder);
    if (!is_stdin)
        fclose(reading.file);
    return all_good && going;
}
