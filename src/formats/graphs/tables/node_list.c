/* The list of nodes that may stand above the body of a table. */
#include "formats/graphs/readers.h"
#include "formats/graphs/tables/reading.h"
#include "formats/headings.h"

#include <string.h>

/* Fewer lines of words may be a title, and three words in a row may head the columns. */
enum { FEWEST_NAMES = 3, FEWEST_IN_A_ROW = 4 };

static bool is_heading(const Rows *rows, uint32_t row) {
    return headings_find_ends(rows, row, &(uint32_t){0}, &(uint32_t){0});
}

/* Each row starts with a name that has not been seen, and a number does not follow a name. */
uint32_t node_list_end(const Rows *rows, uint32_t first, NodeList kind) {
    if (kind == NODES_IN_A_ROW)
        return first + (rows_width(rows, first) >= FEWEST_IN_A_ROW && !is_heading(rows, first));
    HashTable names = {0};
    uint32_t row = first;
    for (; row < rows->rows.count && !outer_is_keyword(rows, row); row++) {
        const char *name = rows_cell(rows, row, 0);
        const bool is_number = rows_has_number(rows, row, 0);
        const bool follows_names = row > first && !rows_has_number(rows, row - 1, 0) &&
                                   (rows_width(rows, row - 1) == 1 || rows_all_whole(rows, row));
        if ((is_number && (kind == NODES_BY_PLACE || follows_names)) ||
            (kind == NODES_BY_PLACE && row > first && quantity_is_no_edge(name)) ||
            hash_get_text(&names, name) != NONE || (!is_number && is_heading(rows, row)) ||
            !report_memory(rows->report, hash_set_text(&names, name, row)))
            break;
    }
    hash_free(&names);
    return row;
}

/* Any first rows of an edge list could be nodes with a name or a position each. So a count or a
 * line between must set the list apart, or else its rows must be unlike the edges. */
static bool is_set_apart(const Reading *reading) {
    const Rows *rows = reading->rows;
    const Span nodes = reading->nodes;
    const Span body = reading->body;
    const uint32_t after = span_end(nodes);
    const bool is_headed = is_heading(rows, body.first);
    const bool has_gap = body.first > after || is_headed;
    const bool is_counted = reading_has_count(reading, nodes.count);
    if (rows->is_tagged)
        return true;
    if (nodes.count < 2 ||
        (rows_width(rows, nodes.first) == 1 && rows_width(rows, after - 1) > 1) ||
        (rows_all_whole(rows, nodes.first) && !rows_has_number(rows, after - 1, 0) && !is_counted))
        return false;
    if ((reading->count_count <= 2 && reading->counts[0].value == nodes.count &&
         !reading_has_count(reading, span_end(body) - nodes.first) &&
         (reading_has_count(reading, body.count - is_headed) || has_gap)) ||
        (body.first > after && outer_is_keyword(rows, after)))
        return true;
    uint32_t like_edges = 0;
    for (uint32_t row = nodes.first; row < after; row++)
        like_edges += reading_node(reading, rows_cell(rows, row, 1)) != NONE;
    return 2 * like_edges < nodes.count &&
           (has_gap || rows_place(rows, after).line > rows_place(rows, after - 1).line + 1 ||
            rows_width(rows, after - 1) != rows_width(rows, body.first) ||
            (body.count >= nodes.count &&
             ((is_counted && like_edges == 0) ||
              rows_has_number(rows, after - 1, 0) != rows_has_number(rows, after - 1, 1))));
}

/* Whether the body's first two columns count the nodes from 0 or from 1, and fill the list. */
static bool find_numbering(Reading *reading) {
    const Rows *rows = reading->rows;
    const uint32_t count = reading->numbered_count;
    uint32_t least = NONE;
    uint32_t most = 0;
    for (uint32_t row = reading->body.first + is_heading(rows, reading->body.first);
         row < span_end(reading->body) && most != NONE; row++) {
        const uint32_t ends[] = {rows_whole(rows, row, 0),
                                 rows_whole(rows, row, rows_width(rows, row) > 1)};
        least = MIN(least, MIN(ends[0], ends[1]));
        most = MAX(most, MAX(ends[0], ends[1]));
    }
    reading->first_number = least > 0;
    if (least == NONE || most >= reading->first_number + count ||
        !(reading_has_count(reading, count) ||
          (reading->nodes.count > 1 && most + 1 == reading->first_number + count)))
        return false;
    report_remark(rows->report, "The edges count the listed nodes from %u.", reading->first_number);
    if (least > 0 && most < count)
        report_warning(
            rows->report, rows_place(rows, reading->nodes.first),
            "the edges are taken to count these nodes from 1, but none has a 0 or a %u to show it; write the names in the edges to be sure",
            count);
    return true;
}

/* Where no edge has to spell a name, it may have spaces in it. */
static bool add_numbered(const Reading *reading, const Rows *rows) {
    const bool is_one_row = reading->node_list == NODES_IN_A_ROW;
    const bool are_only_names = rows->delimiter == ' ' && !rows_has_number(rows, 0, 2);
    for (uint32_t node = 0; node < reading->numbered_count; node++) {
        const uint32_t row = is_one_row ? 0 : node;
        const Text name = is_one_row
                              ? rows_join(rows, 0, node, node + 1)
                              : rows_join(rows, row, 0, are_only_names ? rows_width(rows, row) : 1);
        if ((is_one_row && rows_has_number(rows, 0, node)) ||
            plain_node(reading->plain, name.text, rows_place(rows, row)) != node)
            return false;
    }
    return is_one_row || are_only_names || read_node_rows(reading->plain, rows);
}

bool node_list_read(Reading *reading) {
    const Rows rows = rows_slice(reading->rows, reading->nodes.first, span_end(reading->nodes));
    const bool is_matrix = reading->layout->body == BODY_MATRIX;
    if (reading->node_list == NODES_UNLISTED)
        return true;
    /* Bare numbers that are just like the edges below them are rather more edges. */
    const bool is_like_body =
        !rows.is_tagged && rows_all_whole(&rows, 0) &&
        span_end(reading->nodes) == reading->body.first &&
        rows_width(&rows, 0) == rows_width(reading->rows, reading->body.first);
    reading->doubt += is_like_body ? DOUBT_BARE_TRIP - DOUBT_CONFIRMED : DOUBT_CONFIRMED;
    if (reading->layout->body == BODY_EDGES)
        reading->plain->shape = "a list of nodes and edges";
    if (reading->node_list == NODES_BY_NAME) {
        const bool fits =
            !is_matrix && read_node_rows(reading->plain, &rows) && is_set_apart(reading);
        reading->plain->report->errors = fits ? reading->plain->report->errors : 0;
        return fits;
    }
    reading->numbered_count =
        reading->node_list == NODES_IN_A_ROW ? rows_width(&rows, 0) : rows.rows.count;
    return reading->numbered_count >= FEWEST_NAMES &&
           (is_matrix ? reading->numbered_count == reading->body.count : find_numbering(reading)) &&
           add_numbered(reading, &rows);
}
