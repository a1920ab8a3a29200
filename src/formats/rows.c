#include "formats/rows.h"

#include "base/choice.h"
#include "base/number.h"
#include "base/text.h"
#include "map/limits.h"

#include <csv.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SAMPLE_LINES = 60 };
static const char DIGITS[] = "0123456789";

static bool is_skipped(const char *line) {
    line += strspn(line, " \t");
    return !*line || strchr("\n#%~", *line) || text_starts(line, "//") || text_starts(line, "sep=");
}

/* Whether the bracket that opens a text is the one that closes it. */
static bool is_enclosed(const char *text, size_t length) {
    int32_t depth = 0;
    for (size_t i = 0; i < length; i++) {
        depth += (strchr("([{", text[i]) != NULL) - (strchr(")]}", text[i]) != NULL);
        if (depth <= 0)
            return i > 0 && i + 1 == length;
    }
    return false;
}

const char *rows_line(const Report *report, uint32_t line, size_t *length) {
    const char *text = report_line(report, line);
    *length = is_skipped(text) ? 0 : strcspn(text, "\n");
    const size_t indent = strspn(text, " \t");
    size_t end = *length;
    while (end > indent && strchr(" \t,;", text[end - 1]))
        end--;
    if (end <= indent || !is_enclosed(text + indent, end - indent))
        return text;
    *length = end - indent - 2;
    return text + indent + 1;
}

/* Whether a line has the mark outside quotes. In "S A 2,5" the comma is part of a number. */
static bool is_parted_by(const char *line, const char *end, char mark) {
    bool is_quoted = false;
    bool any = false;
    bool only_in_numbers = true;
    uint32_t blanks = 0;
    for (const char *at = line + strspn(line, " "); at < end; at++) {
        is_quoted ^= *at == '"';
        blanks += !is_quoted && strchr(" \t", *at) && !strchr(" \t\n", at[1]);
        if (*at != mark || is_quoted)
            continue;
        any = true;
        only_in_numbers &= at > line && strchr(DIGITS, at[-1]) && strspn(at + 1, DIGITS) > 0;
    }
    return any && !(mark == ',' && only_in_numbers && blanks > 0);
}

/* The first that most lines have, if that is half of them. */
static char find_delimiter(const Report *report) {
    if (text_starts(report->source, "sep=") && report->source[4] > '\n')
        return report->source[4];
    char best = ' ';
    uint32_t most = 0;
    for (const char *mark = ";,\t|"; *mark; mark++) {
        uint32_t lines = 0;
        uint32_t parted = 0;
        for (uint32_t line = 1; line <= report->line_starts.count && lines < SAMPLE_LINES; line++) {
            size_t length = 0;
            const char *text = rows_line(report, line, &length);
            if (strcspn(text, " \t,;|\n") >= length)
                continue;
            lines++;
            parted += is_parted_by(text, text + length, *mark);
        }
        if (parted <= most || 2 * parted < lines + (*mark == '\t'))
            continue;
        best = *mark;
        most = parted;
    }
    return best;
}

static size_t blank_length(const char *text) {
    return *text == ' ' || *text == '\t' ? 1 : strncmp(text, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

void rows_add_cell(Rows *rows, const char *text, size_t length) {
    const char *end = text + length;
    while (text < end && blank_length(text))
        text += blank_length(text);
    while (end > text &&
           (blank_length(end - 1) == 1 || (end - 1 > text && blank_length(end - 2) == 2)))
        end -= blank_length(end - 1) == 1 ? 1 : 2;
    if (report_failed(rows->report))
        return;
    if (end - text > LIMIT_TEXT_BYTES || rows->cells.count >= LIMIT_VALUES) {
        report_add(rows->report, rows_place(rows, rows->rows.count - 1), false,
                   "this table is too large: the limits are %d cells, of %d bytes each",
                   LIMIT_VALUES, LIMIT_TEXT_BYTES);
        return;
    }
    const char *cell = text < end ? text_composed(&rows->strings, text, (size_t)(end - text)) : "";
    Span *cells = &array_last(&rows->rows).cells;
    if (report_memory(rows->report, cell && array_push(&rows->cells, cell)) && *cell)
        cells->count = rows->cells.count - cells->first;
}

/* Single quotes count only in pairs, as a program writes them. */
static void add_field(void *bytes, size_t length, void *rows) {
    const char *text = length > 0 ? bytes : "";
    const bool is_quoted =
        length > 2 && *text == '\'' && memchr(text + 1, '\'', length - 1) == text + length - 1;
    rows_add_cell(rows, text + is_quoted, length - 2 * is_quoted);
}

/* A comment may end the line, and quotes keep a name with spaces together. */
static void split_at_blanks(Rows *rows, const char *at, const char *end) {
    for (at += strspn(at, " \t"); at < end && *at != '#'; at += strspn(at, " \t")) {
        const char *closing = *at == '"' ? memchr(at + 1, '"', (size_t)(end - at - 1)) : NULL;
        const char *after = closing ? closing + 1 : MIN(at + strcspn(at, " \t\n"), end);
        const bool is_quoted = closing != NULL;
        rows_add_cell(rows, at + is_quoted, (size_t)(after - at) - 2 * is_quoted);
        at = after;
    }
}

void rows_split(Rows *rows, const char *line, size_t length) {
    /* Counts are often parted by a space, above rows that are not. */
    const bool is_counts =
        rows->rows.count == 1 && rows->report->source && strspn(line, "0123456789 ") >= length;
    if (rows->delimiter == ' ' || is_counts) {
        split_at_blanks(rows, line, line + length);
        return;
    }
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL);
    csv_set_delim(&parser, (uint8_t)rows->delimiter);
    csv_set_blk_size(&parser, length + 2);
    report_memory(rows->report, csv_parse(&parser, line, length, add_field, NULL, rows) == length);
    csv_fini(&parser, add_field, NULL, rows);
    csv_free(&parser);
}

/* Whether a column has a whole number of three digits, which stands well beside thousands. */
static bool has_hundreds(const Rows *rows, uint32_t column) {
    for (uint32_t row = 0; row < rows->rows.count; row++)
        if (rows_whole(rows, row, column) >= 100 && rows_whole(rows, row, column) < 1000)
            return true;
    return false;
}

/* Nothing else in the table tells whether the mark in "1.200" or "1,200" is a decimal one.
 * Semicolons part the cells where the decimal mark is a comma. */
static bool guess_decimal_comma(const Rows *rows, uint32_t row, uint32_t column) {
    const char *cell = rows_cell(rows, row, column);
    const bool has_point = strchr(cell, '.') != NULL;
    const bool is_mixed = has_hundreds(rows, column);
    const bool is_thousands =
        has_point ? rows->delimiter == ';' && is_mixed : rows->delimiter != ';';
    if (rows->delimiter == ';' ? has_point || is_mixed : has_point == is_mixed)
        report_warning(rows->report, rows_place(rows, row), "'%s' is taken for %s; %s", cell,
                       is_thousands ? "thousands" : "a decimal",
                       is_thousands ? "add a fourth decimal if it is none"
                                    : "leave out the mark if it means thousands");
    return has_point == is_thousands;
}

/* "2,5" can only be a decimal, and so can the comma in "1.200,5". */
static bool find_decimal_comma(const Rows *rows) {
    uint32_t doubtful[] = {NONE, NONE};
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        for (uint32_t column = 0; column < rows_width(rows, row); column++) {
            const char *cell = rows_cell(rows, row, column);
            if (!strpbrk(cell, ".,"))
                continue;
            const QuantityText text = quantity_split(cell);
            const char *mark = text.number + strspn(text.number, "-0123456789");
            const size_t decimals = *mark == ',' || *mark == '.' ? strspn(mark + 1, DIGITS) : 0;
            if (decimals == 3 && mark[4] && strchr(".,", mark[4]))
                return *mark == '.';
            if (decimals == 0 || mark[1 + decimals])
                continue;
            if (decimals != 3 || mark - text.number > 3 || *text.number == '0')
                return *mark == ',';
            if (doubtful[0] == NONE) {
                doubtful[0] = row;
                doubtful[1] = column;
            }
        }
    }
    return doubtful[0] != NONE && guess_decimal_comma(rows, doubtful[0], doubtful[1]);
}

static void drop_empty_row(Rows *rows) {
    rows->rows.count -= rows->rows.count > 0 && array_last(&rows->rows).cells.count == 0;
}

bool rows_start(Rows *rows, uint32_t line) {
    drop_empty_row(rows);
    return !report_failed(rows->report) &&
           report_memory(
               rows->report,
               array_push(&rows->rows, (TextRow){.cells = {rows->cells.count, 0}, .line = line}));
}

bool rows_finish(Rows *rows) {
    drop_empty_row(rows);
    rows->has_decimal_comma = find_decimal_comma(rows);
    return !report_failed(rows->report);
}

static bool is_leading_cell(const Rows *rows, const char *text, size_t length) {
    for (uint32_t row = 0; row < rows->rows.count; row++)
        for (uint32_t column = 0; column < 2; column++)
            if (strlen(rows_cell(rows, row, column)) == length &&
                strncmp(rows_cell(rows, row, column), text, length) == 0)
                return true;
    return false;
}

/* "#1,B,5" may be a row whose first name starts with a mark. It is plainly a comment where the
 * table knows that name only without the mark, or where it has no digit and heads the table. */
static void warn_of_marked_rows(const Rows *rows) {
    Report *report = rows->report;
    uint32_t tried = 0;
    for (uint32_t line = 1; line <= report->line_starts.count && tried < SAMPLE_LINES; line++) {
        const char *text = report_line(report, line);
        if (!*text || !strchr("#%~", *text) || !text[1] || strchr(" \t\n", text[1]))
            continue;
        const size_t length = strcspn(text, "\n");
        const size_t name = strcspn(text, (char[]){rows->delimiter, '\n', '\0'});
        uint32_t cells = 1;
        for (size_t i = name; i < length; i++)
            cells += text[i] == rows->delimiter;
        if (cells < 2 || cells != rows_width(rows, 0) ||
            (line < rows_place(rows, 0).line && strcspn(text, "0123456789\n") == length))
            continue;
        tried++;
        if (is_leading_cell(rows, text, name) || !is_leading_cell(rows, text + 1, name - 1)) {
            const FilePos place = {line, 1};
            report_warning(
                report, place,
                "a line that starts with '%c' is a comment, and is left out; if '%.*s' is a name, put it in quotes",
                *text, (int)MIN(name, LIMIT_TEXT_BYTES), text);
            return;
        }
    }
}

bool rows_read(Rows *rows, Report *report, char delimiter) {
    *rows = (Rows){.report = report,
                   .delimiter = (char)(delimiter ? delimiter : find_delimiter(report))};
    for (uint32_t line = 1; line <= report->line_starts.count; line++) {
        size_t length = 0;
        const char *text = rows_line(report, line, &length);
        if (length > 0 && rows_start(rows, line))
            rows_split(rows, text, length);
    }
    if (!rows_finish(rows))
        return false;
    if (rows->delimiter != ' ' && rows->rows.count > 0)
        warn_of_marked_rows(rows);
    return true;
}

void rows_unfold_square(Rows *rows) {
    const uint32_t size =
        rows->rows.count == 2 && rows_width(rows, 0) == 1 ? rows_whole(rows, 0, 0) : 0;
    if (size < 2 || (uint64_t)size * size != rows_width(rows, 1))
        return;
    rows->rows.items[1].cells.count = size;
    for (bool allocated = true; allocated && rows->rows.count <= size;) {
        TextRow next = array_last(&rows->rows);
        next.cells.first += size;
        allocated = report_memory(rows->report, array_push(&rows->rows, next));
    }
}

static uint32_t count_filled(const Rows *rows, uint32_t row) {
    uint32_t filled = 0;
    for (uint32_t column = 0; column < rows_width(rows, row); column++)
        filled += *rows_cell(rows, row, column) != '\0';
    return filled;
}

/* They do where every row has as many filled cells, and its first is one. */
void rows_close_up_tabs(Rows *rows) {
    for (uint32_t row = 0; row < rows->rows.count; row++)
        if (rows->delimiter != '\t' || !*rows_cell(rows, row, 0) ||
            count_filled(rows, row) != count_filled(rows, 0))
            return;
    for (TextRow *row = rows->rows.items; row < array_end(&rows->rows); row++) {
        const char **cells = &rows->cells.items[row->cells.first];
        uint32_t kept = 0;
        for (uint32_t column = 0; column < row->cells.count; column++)
            if (*cells[column])
                cells[kept++] = cells[column];
        row->cells.count = kept;
    }
}

void rows_free(Rows *rows) {
    array_free(&rows->rows);
    array_free(&rows->cells);
    pool_free(&rows->strings);
}

bool rows_number(const Rows *rows, const char *cell, double *number) {
    enum { MINUS = 0x2212, NO_BREAK_SPACE = 0xA0, NARROW_SPACE = 0x202F, APOSTROPHE = 0x2019 };
    char plain[64];
    size_t length = 0;
    while (*cell && length + 1 < sizeof plain) {
        const int32_t c = text_next(&cell);
        const bool groups = c == (rows->has_decimal_comma ? '.' : ',') || c == ' ' || c == '\'' ||
                            c == NO_BREAK_SPACE || c == NARROW_SPACE || c == APOSTROPHE;
        if (!groups || length == 0 || strspn(cell, DIGITS) != 3)
            plain[length++] = (char)(c == ',' ? '.' : c == MINUS ? '-' : MIN(c, 0x7F));
    }
    plain[length] = '\0';
    const char *rest = number_parse(plain, number);
    return rest && !*rest && !*cell && isfinite(*number);
}

bool rows_quantity(const Rows *rows, const char *cell, double *number, QuantityUnit *unit) {
    *unit = (QuantityUnit){0};
    if (rows_number(rows, cell, number))
        return true;
    const QuantityText text = quantity_split(cell);
    *unit = text.unit;
    return *text.unit.text && rows_number(rows, text.number, number);
}

uint32_t rows_whole(const Rows *rows, uint32_t row, uint32_t column) {
    const char *cell = rows_cell(rows, row, column);
    const size_t digits = strspn(cell, DIGITS);
    return digits > 0 && digits < 10 && !cell[digits] && (*cell != '0' || digits == 1)
               ? (uint32_t)strtoul(cell, NULL, 10)
               : NONE;
}

bool rows_all_whole(const Rows *rows, uint32_t row) {
    for (uint32_t column = 0; column < rows_width(rows, row); column++)
        if (rows_whole(rows, row, column) == NONE)
            return false;
    return true;
}

bool rows_are_binary(const Rows *rows) {
    for (uint32_t row = 0; row < rows->rows.count; row++)
        for (uint32_t column = 0; column < rows_width(rows, row); column++)
            if (rows_cell(rows, row, column)[strspn(rows_cell(rows, row, column), "01")])
                return false;
    return true;
}

bool rows_have_elsewhere(const Rows *rows, const char *text, Span except) {
    for (uint32_t row = 0; row < rows->rows.count; row++)
        for (uint32_t column = 0; (row < except.first || row >= except.first + except.count) &&
                                  column < rows_width(rows, row);
             column++)
            if (strcmp(rows_cell(rows, row, column), text) == 0)
                return true;
    return false;
}

bool rows_is_end_mark(const Rows *rows, uint32_t row) {
    static const char *const marks[] = {
        "end",     "end of input", "end of file", "end of data", "eof",     "stop", "fim", "fin",
        "ende",    "done",         "$",           "*",           ".",       "0",    "0 0", "0 0 0",
        "0 0 0 0", "-1",           "-1 -1",       "-1 -1 -1",    "-1 -1 0", NULL};
    return choice_find(marks, rows_join(rows, row, 0, MIN(rows_width(rows, row), 5)).text) != NONE;
}

Text rows_join(const Rows *rows, uint32_t row, uint32_t first, uint32_t end) {
    Text text = {0};
    for (uint32_t column = first; column < end; column++)
        text_add(&text, "%s%s", column > first ? " " : "", rows_cell(rows, row, column));
    return text;
}
