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

/* Whether a line has the mark outside quotes. In "S A 2,5" the comma is part of a number. */
static bool is_parted_by(const char *line, char mark) {
    bool is_quoted = false;
    bool any = false;
    bool only_in_numbers = true;
    uint32_t blanks = 0;
    for (const char *at = line + strspn(line, " "); *at && *at != '\n'; at++) {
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
            const char *text = report_line(report, line);
            if (is_skipped(text) || strcspn(text, " \t,;|\n") == strcspn(text, "\n"))
                continue;
            lines++;
            parted += is_parted_by(text, *mark);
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

static void add_cell(void *bytes, size_t length, void *context) {
    Rows *rows = context;
    const char *text = length > 0 ? bytes : "";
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

/* A comment may end the line, and quotes keep a name with spaces together. */
static void split_at_blanks(Rows *rows, const char *at) {
    for (at += strspn(at, " \t"); *at && *at != '\n' && *at != '#'; at += strspn(at, " \t")) {
        const bool is_quoted = *at == '"' && at[1 + strcspn(at + 1, "\"\n")] == '"';
        const size_t length = strcspn(at + is_quoted, is_quoted ? "\"" : " \t\n");
        char cell[LIMIT_TEXT_BYTES + 2];
        const size_t kept = MIN(length, sizeof cell - 1);
        memcpy(cell, at + is_quoted, kept);
        cell[kept] = '\0';
        add_cell(cell, kept, rows);
        at += length + 2 * is_quoted;
    }
}

/* "2,5" can only be a decimal, and "1,500" is one where semicolons part the cells. */
static bool find_decimal_comma(const Rows *rows) {
    bool may_be = false;
    for (uint32_t i = 0; i < rows->cells.count; i++) {
        const char *cell = rows->cells.items[i];
        const char *mark = cell + strspn(cell, "-0123456789");
        const size_t decimals = *mark == ',' || *mark == '.' ? strspn(mark + 1, DIGITS) : 0;
        if (decimals == 3 && strchr(".,", mark[4]) && mark[4] && mark[4] != *mark)
            return *mark == '.';
        if (decimals == 0 || mark[1 + decimals])
            continue;
        if (decimals != 3 || mark - cell > 3 || *cell == '0')
            return *mark == ',';
        may_be |= *mark == ',';
    }
    return may_be && rows->delimiter == ';';
}

bool rows_read(Rows *rows, Report *report, char delimiter) {
    *rows = (Rows){.report = report,
                   .delimiter = (char)(delimiter ? delimiter : find_delimiter(report))};
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL);
    csv_set_delim(&parser, (uint8_t)rows->delimiter);
    csv_set_blk_size(&parser, 1 << 16);
    for (uint32_t line = 1; line <= report->line_starts.count && !report_failed(report); line++) {
        const char *text = report_line(report, line);
        const size_t length = strcspn(text, "\n");
        if (is_skipped(text) ||
            !report_memory(report,
                           array_push(&rows->rows, (TextRow){{rows->cells.count, 0}, line})))
            continue;
        if (rows->delimiter == ' ') {
            split_at_blanks(rows, text);
        } else {
            report_memory(report, csv_parse(&parser, text, length, add_cell, NULL, rows) == length);
            csv_fini(&parser, add_cell, NULL, rows);
        }
        rows->rows.count -= array_last(&rows->rows).cells.count == 0;
    }
    csv_free(&parser);
    rows->has_decimal_comma = find_decimal_comma(rows);
    return !report_failed(report);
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

uint32_t rows_column(const Rows *rows, uint32_t row, const char *const *words) {
    uint32_t best = NONE;
    uint32_t least = NONE;
    for (uint32_t column = 0; column < rows_width(rows, row); column++) {
        char word[64];
        snprintf(word, sizeof word, "%s", rows_cell(rows, row, column));
        size_t length = strcspn(word, "([");
        while (length > 0 && word[length - 1] == ' ')
            length--;
        word[length] = '\0';
        for (char *space = strchr(word, ' '); space; space = strchr(space, ' '))
            *space = '_';
        const uint32_t rank = choice_find(words, word);
        best = rank < least ? column : best;
        least = MIN(least, rank);
    }
    return best;
}
