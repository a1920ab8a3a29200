/* An adjacency list whose lines do not name their nodes: the first has the neighbours of node 0 or
 * 1, and so on. It looks like several other shapes, so it is believed only where each edge stands
 * in the lines of both its ends, which does not happen by chance. */
#include "formats/graphs/tables/reading.h"

#include "base/number.h"

#include <string.h>

enum { FEWEST_LINES = 4 };

typedef struct {
    Rows rows;
    ARRAY(double) numbers;
    ARRAY(Span) lines;   /* those read so far, since most tables fail within a few */
    uint32_t first_node; /* 0 or 1 */
    uint32_t stride;     /* 2 where each neighbour has a weight */
} BareLists;

/* Whether a line has only numbers, with any brackets and commas around them. */
static bool take_line(BareLists *lists, Report *report, uint32_t line) {
    static const char marks[] = " \t,;()[]{}";
    Span span = {lists->numbers.count, 0};
    const char *at = report_line(report, line);
    for (at += strspn(at, marks); *at && *at != '\n'; at += strspn(at, marks), span.count++) {
        double number = 0;
        at = number_parse(at, &number);
        if (!at || !report_memory(report, array_push(&lists->numbers, number)))
            return false;
    }
    /* It may end each list. */
    span.count -= span.count > 0 && array_last(&lists->numbers) == -1;
    return report_memory(report, array_push(&lists->lines, span));
}

/* The line of the neighbour at a place among the numbers, or NONE. */
static uint32_t neighbour_at(const BareLists *lists, uint32_t place) {
    const double line = lists->numbers.items[place] - lists->first_node;
    return line >= 0 && line < lists->rows.rows.count && line == floor(line) ? (uint32_t)line
                                                                             : NONE;
}

static double weight_at(const BareLists *lists, uint32_t place) {
    return lists->stride == 2 ? lists->numbers.items[place + 1] : NAN;
}

static bool is_symmetric(BareLists *lists, Report *report) {
    HashTable place_by_ends = {0};
    uint32_t unmatched = 0;
    bool fits = true;
    for (uint32_t from = 0; fits && from < lists->rows.rows.count; from++) {
        fits = from < lists->lines.count ||
               take_line(lists, report, rows_place(&lists->rows, from).line);
        const Span line = fits ? lists->lines.items[from] : (Span){0};
        fits = fits && line.count % lists->stride == 0;
        for (uint32_t at = line.first; fits && at < line.first + line.count; at += lists->stride) {
            const uint32_t to = neighbour_at(lists, at);
            const uint32_t back = hash_get_pair(&place_by_ends, to, from);
            fits =
                to != NONE && to != from && hash_get_pair(&place_by_ends, from, to) == NONE &&
                (to > from || (back != NONE && (lists->stride == 1 ||
                                                weight_at(lists, at) == weight_at(lists, back)))) &&
                report_memory(report, hash_set_pair(&place_by_ends, from, to, at));
            unmatched = to > from ? unmatched + 1 : unmatched - 1;
        }
    }
    hash_free(&place_by_ends);
    return fits && unmatched == 0;
}

static bool add_lists(Reading *reading, const BareLists *lists) {
    Plain *plain = reading->plain;
    bool good = true;
    text_add(&plain->columns, "each line has the neighbours%s of a node, numbered from %u",
             lists->stride == 2 ? " and weights" : "", lists->first_node);
    for (uint32_t node = 0; good && node < lists->lines.count; node++)
        good = plain_node(plain, number_decimal(node + lists->first_node, 0).text,
                          rows_place(reading->rows, reading->body.first + node)) != NONE;
    for (uint32_t from = 0; good && from < lists->lines.count; from++) {
        const Span line = lists->lines.items[from];
        for (uint32_t at = line.first; good && at < line.first + line.count; at += lists->stride)
            good = plain_edge(
                plain,
                (PlainEdge){.from = from,
                            .to = neighbour_at(lists, at),
                            .weight = weight_at(lists, at),
                            .way = DIRECTED,
                            .line = rows_place(reading->rows, reading->body.first + from).line});
    }
    reading_use_count(reading, lists->lines.count);
    reading_use_count(reading, plain->edges.count / 2);
    reading->doubt += 3 * DOUBT_CONFIRMED;
    return good;
}

static bool is_ragged(const Rows *rows) {
    for (uint32_t row = 1; row < rows->rows.count; row++)
        if (rows_width(rows, row) != rows_width(rows, 0))
            return true;
    return false;
}

/* Lines that are all as long are edges or a matrix. */
bool bare_lists_read(Reading *reading) {
    const uint32_t form = reading->layout->form;
    BareLists lists = {.rows = reading_body(reading),
                       .first_node = (form & FROM_ONE) != 0,
                       .stride = form & WEIGHT_AFTER ? 2 : 1};
    const bool fits = lists.rows.rows.count >= FEWEST_LINES &&
                      is_symmetric(&lists, reading->plain->report) && is_ragged(&lists.rows) &&
                      add_lists(reading, &lists);
    array_free(&lists.numbers);
    array_free(&lists.lines);
    return fits;
}
