#include "formats/graphs/tables/describe.h"

#include "base/number.h"
#include "formats/punctuation.h"

#include <string.h>

enum { MOST_PARTS = 6, MOST_RUNS = 4 };

/* Lines that follow one another, and are alike. */
typedef struct {
    uint32_t first, last, rows;
    Text holds;
} Part;

static void add_run(Text *text, uint32_t count, bool are_numbers, bool is_last) {
    static const char *const counts[] = {"", "a", "two", "three", "four", "five", "six"};
    const NumberText many = number_count(count);
    text_add(text, "%s%s %s%s",
             !*text->text ? ""
             : is_last    ? " and "
                          : ", ",
             count < COUNT_OF(counts) ? counts[count] : many.text, are_numbers ? "number" : "name",
             text_plural(count));
}

/* Where blanks part the cells, the words that end a row of numbers are one name. */
static Text describe_row(const Rows *rows, uint32_t row) {
    const uint32_t width = rows_width(rows, row);
    Text text = {0};
    for (uint32_t first = 0, runs = 1; first < width; runs++) {
        const bool are_numbers = rows_has_quantity(rows, row, first);
        uint32_t end = first + 1;
        while (end < width && rows_has_quantity(rows, row, end) == are_numbers)
            end++;
        if (runs > MOST_RUNS)
            return (Text){"names and numbers in turn"};
        const bool is_one_name =
            !are_numbers && rows->delimiter == ' ' && first > 0 && end == width;
        add_run(&text, is_one_name ? 1 : end - first, are_numbers, end == width);
        first = end;
    }
    return text;
}

static Span describe_rows(const Rows *rows, TmapError *out) {
    Part parts[MOST_PARTS] = {0};
    uint32_t count = 0;
    uint32_t row = 0;
    for (; row < rows->rows.count; row++) {
        const Text holds = describe_row(rows, row);
        const uint32_t line = rows_place(rows, row).line;
        if (count == 0 || strcmp(holds.text, parts[count - 1].holds.text) != 0) {
            if (count == MOST_PARTS)
                break;
            parts[count++] = (Part){.first = line, .holds = holds};
        }
        parts[count - 1].last = line;
        parts[count - 1].rows++;
    }
    const Part *longest = parts;
    char said[700] = "";
    for (const Part *part = parts; part < parts + count; part++) {
        Text clause = {0};
        text_add(&clause, "%s%s %u", part == parts ? "Line" : "; line", text_plural(part->rows),
                 part->first);
        if (part->rows > 1)
            text_add(&clause, " to %u", part->last);
        text_add(&clause, " %s %s", part->rows > 1 ? "are" : "is", part->holds.text);
        strncat(said, clause.text, sizeof said - 1 - strlen(said));
        longest = part->rows > longest->rows ? part : longest;
    }
    if (count > 0)
        error_write(out, "%s%s.", said,
                    row < rows->rows.count ? "; the rest are of more kinds" : "");
    bool is_alone = count > 1 && row == rows->rows.count;
    for (const Part *part = parts; part < parts + count; part++)
        is_alone &= part == longest || strcmp(part->holds.text, longest->holds.text) != 0;
    return is_alone ? (Span){longest->first, longest->last + 1 - longest->first} : (Span){0};
}

Span table_describe(Report *report) {
    Report own = {.source = report->source, .line_starts = report->line_starts};
    Rows rows;
    const bool is_split =
        punctuation_is_used(&own) ? punctuation_split(&rows, &own) : rows_read(&rows, &own, 0);
    const Span longest = is_split ? describe_rows(&rows, &report->remarks) : (Span){0};
    rows_free(&rows);
    array_free(&own.faults);
    pool_free(&own.strings);
    return longest;
}
