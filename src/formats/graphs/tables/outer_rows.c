/* The rows around the body of a table: titles, counts, a trip and an end mark. Each of their cells
 * is used, or is named as left out and adds to the reading's doubt. */
#include "base/choice.h"
#include "formats/graphs/tables/reading.h"
#include "formats/headings.h"

#include <string.h>

enum { MOST_COUNTS_IN_A_ROW = 4, FEWEST_BEFORE_TRIP = 4 };

/* "7 9 D" or "7 9 undirected": counts, and then the way. */
static Directedness way_after_counts(const Rows *rows, uint32_t row) {
    const uint32_t rank = choice_find((const char *[]){"d", "directed", "u", "undirected", NULL},
                                      rows_cell(rows, row, 2));
    const bool fits = row == 0 && rank != NONE && rows_width(rows, row) == 3 &&
                      rows_whole(rows, row, 0) != NONE && rows_whole(rows, row, 1) != NONE &&
                      rows->rows.count > 1 &&
                      (rows_width(rows, 1) < 3 || rows_has_quantity(rows, 1, 2));
    return !fits ? DIRECTION_UNSAID : rank < 2 ? DIRECTED : UNDIRECTED;
}

static Directedness way_named(const Rows *rows, uint32_t row) {
    const Text words = rows_join(rows, row, 0, MIN(rows_width(rows, row), 3));
    /* A lone letter follows a lone count, where it is no node. */
    const bool is_letter = row == 1 && rows_width(rows, 0) == 1 && rows_all_whole(rows, 0) &&
                           (text_same(words.text, "d") || text_same(words.text, "u")) &&
                           rows->rows.count > 2 && rows_width(rows, 2) > 1 &&
                           !rows_have_elsewhere(rows, words.text, (Span){row, 1});
    if (is_letter)
        return text_same(words.text, "d") ? DIRECTED : UNDIRECTED;
    const uint32_t rank =
        choice_find((const char *[]){"directed", "directed graph", "digraph", "graph directed",
                                     "undirected", "undirected graph", "graph undirected", NULL},
                    words.text);
    return rank == NONE ? way_after_counts(rows, row) : rank < 4 ? DIRECTED : UNDIRECTED;
}

/* As SNAP's and KONECT's files begin. */
static Directedness way_in_comment(const char *source) {
    if (text_starts(source, "# Directed graph") || text_starts(source, "% asym"))
        return DIRECTED;
    return text_starts(source, "# Undirected graph") || text_starts(source, "% sym")
               ? UNDIRECTED
               : DIRECTION_UNSAID;
}

bool outer_is_keyword(const Rows *rows, uint32_t row) {
    static const char *const words[] = {"nodes", "vertices", "cities",      "edges", "arcs",
                                        "links", "roads",    "connections", NULL};
    const uint32_t width = rows_width(rows, row);
    return way_named(rows, row) != DIRECTION_UNSAID ||
           ((width == 1 || (width == 2 && rows_whole(rows, row, 1) != NONE)) &&
            heading_has(rows_cell(rows, row, 0), words));
}

static bool is_in(Span span, uint32_t row) {
    return row >= span.first && row < span_end(span);
}

static bool is_labelled(const LabelledEnd *ends, uint32_t row) {
    return ends && (is_in(ends[0].rows, row) || is_in(ends[1].rows, row));
}

static bool is_joined(const Rows *rows, uint32_t row) {
    return rows->rows.items[row].joiner != JOINER_NONE;
}

/* A title is unlike the body: it lacks its colon or its arrow, or the number that ends its rows. */
bool outer_may_open(const Rows *rows, const LabelledEnd *ends, uint32_t row, uint32_t body) {
    const uint32_t width = rows_width(rows, row);
    const uint32_t inner = MIN(body + 1, rows->rows.count - 1);
    const uint32_t usual = rows_width(rows, inner);
    if (outer_is_keyword(rows, row) || is_labelled(ends, row))
        return true;
    if (is_joined(rows, row))
        return false;
    if (width == 1 || is_joined(rows, body))
        return true;
    if (rows_all_whole(rows, row))
        return width <= MOST_COUNTS_IN_A_ROW;
    if (width < MIN(usual, 4) && !rows_has_number(rows, row, 0))
        return true;
    return usual > 2 && rows_has_quantity(rows, inner, usual - 1) &&
           !rows_has_quantity(rows, row, width - 1) &&
           (usual > 3 ? !rows_has_number(rows, row, 0)
                      : width > 3 || (width == 3 && row > 0 && rows_all_whole(rows, row - 1)));
}

static bool is_marked(const Rows *rows, const LabelledEnd *ends, uint32_t row) {
    return is_labelled(ends, row) || heading_is_total(rows_cell(rows, row, 0)) ||
           (!is_joined(rows, row) && rows_is_end_mark(rows, row));
}

bool outer_may_close(const Rows *rows, const LabelledEnd *ends, uint32_t row) {
    return is_marked(rows, ends, row) || (rows_width(rows, row) <= 2 && !is_joined(rows, row)) ||
           (rows_width(rows, row) == 3 && rows_width(rows, rows->rows.count / 2) > 3);
}

/* Only one row of counts may be as wide as an edge, and between the nodes and the body none may. */
static bool fits_before_body(const Reading *reading, uint32_t row) {
    const Rows *rows = reading->rows;
    const uint32_t body = reading->body.first;
    const uint32_t width = rows_width(rows, row);
    const bool is_between = reading->nodes.count > 0 && row > reading->nodes.first;
    if (rows_all_whole(rows, row) && width > 1 &&
        (is_between ? width > 2 || (width == rows_width(rows, body) && rows_all_whole(rows, body))
                    : row > 0 && width > 2 && rows_width(rows, row - 1) > 2 &&
                          rows_all_whole(rows, row - 1)))
        return false;
    if (row + 1 == reading->nodes.first && reading->nodes.count > 1 && width == 1 &&
        rows_width(rows, row + 1) == 1 && !rows_all_whole(rows, row) &&
        !outer_is_keyword(rows, row))
        return false;
    /* Above a list of names, a short row of them is one of its own with something missing. */
    if (reading->layout->body != BODY_MATRIX && width > 1 && width < rows_width(rows, body) &&
        width < 4 && !is_joined(rows, body) && !rows_all_whole(rows, row) &&
        !outer_is_keyword(rows, row) && !is_labelled(reading->ends, row) &&
        rows_have_elsewhere(rows, rows_cell(rows, row, 0), (Span){row, 1}) +
                rows_have_elsewhere(rows, rows_cell(rows, row, 1), (Span){row, 1}) >
            rows_has_number(rows, row, 1))
        return false;
    return outer_may_open(rows, reading->ends, row,
                          row < reading->nodes.first ? reading->nodes.first : body);
}

bool outer_open(Reading *reading) {
    const Rows *rows = reading->rows;
    reading->way = way_in_comment(rows->report->source);
    for (uint32_t row = 0; row < reading->body.first; row++) {
        row = is_in(reading->nodes, row) ? span_end(reading->nodes) : row;
        if (row < reading->body.first && !fits_before_body(reading, row))
            return false;
        if (row == reading->body.first || is_labelled(reading->ends, row) ||
            !(outer_is_keyword(rows, row) || rows_all_whole(rows, row)))
            continue;
        reading->way =
            way_named(rows, row) == DIRECTION_UNSAID ? reading->way : way_named(rows, row);
        for (uint32_t column = 0; column < rows_width(rows, row); column++)
            if (rows_whole(rows, row, column) != NONE &&
                reading->count_count < COUNT_OF(reading->counts))
                reading->counts[reading->count_count++] =
                    (TableCount){rows_whole(rows, row, column), row, column, false};
    }
    return true;
}

static uint32_t node_in(const Reading *reading, uint32_t row, uint32_t column) {
    return reading_node(reading, rows_cell(reading->rows, row, column));
}

static bool is_counted(const Reading *reading, uint32_t row, uint32_t column) {
    for (uint32_t i = 0; i < reading->count_count; i++)
        if (reading->counts[i].row == row && reading->counts[i].column == column)
            return reading->counts[i].is_used;
    return false;
}

/* How many cells of a row nothing has used. A line that names all the nodes has none. */
static uint32_t count_spare(const Reading *reading, uint32_t row) {
    const Rows *rows = reading->rows;
    const uint32_t width = rows_width(rows, row);
    uint32_t spare = 0;
    uint64_t sum = 0; /* of its nodes, which is known where each comes once */
    if (is_in(reading->body, row) || is_in(reading->nodes, row) || outer_is_keyword(rows, row) ||
        is_labelled(reading->ends, row) ||
        (row > reading->body.first && rows_is_end_mark(rows, row) &&
         (width > 1 || node_in(reading, row, 0) == NONE)))
        return 0;
    for (uint32_t column = 0; column < width; column++) {
        spare += !is_counted(reading, row, column);
        sum += node_in(reading, row, column);
    }
    const bool names_all = width > 2 && width == reading->plain->map->stops.count &&
                           2 * sum == (uint64_t)width * (width - 1);
    return row < reading->body.first && names_all ? 0 : spare;
}

/* Two spare cells that name nodes, side by side or one below the other. */
static bool take_bare_trip(Reading *reading) {
    uint32_t ends[2] = {NONE, NONE};
    uint32_t found = 0;
    uint32_t first_row = NONE;
    for (uint32_t row = 0; row < reading->rows->rows.count; row++) {
        for (uint32_t column = 0;
             column < rows_width(reading->rows, row) && count_spare(reading, row) > 0; column++) {
            if (is_counted(reading, row, column))
                continue;
            first_row = MIN(first_row, row);
            if (found == 2 || row > first_row + 1)
                return false;
            ends[found++] = node_in(reading, row, column);
        }
    }
    if (ends[0] == NONE || ends[1] == NONE || ends[0] == ends[1])
        return false;
    Plain *plain = reading->plain;
    plain_trip(plain, ends[0], ends[1]);
    report_remark(plain->report, "Line %u gives the trip from %.40s to %.40s.",
                  rows_place(reading->rows, first_row).line, tmap_stop_id(plain->map, ends[0]),
                  tmap_stop_id(plain->map, ends[1]));
    reading->doubt += DOUBT_BARE_TRIP;
    return true;
}

/* Where edges have no weights, a lone "start A" is as likely to be one of them. */
static void take_labelled_trip(Reading *reading) {
    const Rows *rows = reading->rows;
    Plain *plain = reading->plain;
    uint32_t nodes[] = {NONE, NONE};
    uint32_t lines[] = {0, 0};
    for (uint32_t i = 0; i < 2; i++) {
        const LabelledEnd *end = &reading->ends[i];
        if (end->rows.count == 0 || is_in(reading->body, end->rows.first))
            continue;
        lines[i] = rows_place(rows, end->rows.first).line;
        nodes[i] = hash_get_text(&plain->map->lookup.stop_by_id, end->node.text);
    }
    if (nodes[0] != NONE && nodes[1] != NONE && lines[0] < lines[1]) {
        plain_trip(plain, nodes[0], nodes[1]);
        report_remark(plain->report, "Lines %u and %u give the trip from %.40s to %.40s.", lines[0],
                      lines[1], reading->ends[0].node.text, reading->ends[1].node.text);
        reading->doubt += 5 * DOUBT_CONFIRMED;
        return;
    }
    for (uint32_t i = 0; i < 2; i++) {
        if (lines[i] == 0)
            continue;
        const bool stands_out =
            rows->rows.items[reading->ends[i].rows.first].joiner == JOINER_COLON &&
            rows->rows.items[reading->body.first].joiner != JOINER_COLON;
        reading->doubt += stands_out ? 2 * DOUBT_CONFIRMED : DOUBT_SPARE_CELL;
        plain_leave_out(plain, "the %s on line %u ('%.24s')", i == 0 ? "start" : "goal", lines[i],
                        reading->ends[i].node.text);
    }
}

/* A row after the body must be marked as none of it, unless a count shows where the body ends. */
static bool may_follow_body(Reading *reading, uint32_t row) {
    const Rows *rows = reading->rows;
    const uint32_t last = span_end(reading->body) - 1;
    const uint32_t width = rows_width(rows, row);
    const bool has_weights = rows_width(rows, last) == 3 && rows_has_quantity(rows, last, 2) &&
                             reading->layout->body == BODY_EDGES;
    if (is_marked(rows, reading->ends, row) || (has_weights && width == 1))
        return true;
    if (reading->is_delimited)
        return row > last + 1 || width < rows_width(rows, last) || width <= 2 ||
               rows_place(rows, row).line > rows_place(rows, last).line + 1;
    if (!has_weights || width != 2 || row + 1 < rows->rows.count || rows->delimiter != ' ' ||
        reading->body.count < FEWEST_BEFORE_TRIP)
        return false;
    report_warning(
        rows->report, rows_place(rows, row),
        "this line has no weight, and is taken for a start and a goal; if it is an edge, give it one");
    return true;
}

static void leave_out(Reading *reading, uint32_t row) {
    const Rows *rows = reading->rows;
    const uint32_t spare = count_spare(reading, row);
    const uint32_t line = rows_place(rows, row).line;
    if (spare == rows_width(rows, row)) {
        reading->doubt += DOUBT_SPARE_LINE;
        plain_leave_line(reading->plain, line);
        return;
    }
    for (uint32_t column = 0; spare > 0 && column < rows_width(rows, row); column++) {
        if (is_counted(reading, row, column))
            continue;
        /* The counts of an edge list are often followed by a start, or by a number of queries. */
        reading->doubt += reading->layout->body == BODY_EDGES ? 0 : DOUBT_SPARE_CELL;
        plain_leave_out(reading->plain, "the %.12s on line %u", rows_cell(rows, row, column), line);
    }
}

bool outer_close(Reading *reading) {
    const Rows *rows = reading->rows;
    const uint32_t end = span_end(reading->body);
    const uint32_t last = rows->rows.count - 1;
    for (uint32_t row = end; row <= last; row++)
        if (!may_follow_body(reading, row))
            return false;
    if (reading->ends)
        take_labelled_trip(reading);
    if (take_bare_trip(reading))
        return true;
    for (uint32_t row = 0; row <= last; row++) {
        if (row >= end && row + 1 < last && count_spare(reading, row) > 0) {
            report_warning(rows->report, rows_place(rows, row),
                           "the graph ends above this line, so lines %u to %u are left out",
                           rows_place(rows, row).line, rows_place(rows, last).line);
            reading->doubt += DOUBT_SPARE_LINE;
            break;
        }
        leave_out(reading, row);
    }
    return true;
}
