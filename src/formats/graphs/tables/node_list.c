#include "formats/graphs/node_list.h"

#include "formats/graphs/readers.h"
#include "formats/headings.h"

/* Fewer lines of words may be a title. */
enum { FEWEST_NAMES = 3 };

static bool is_heading(const Rows *rows, uint32_t row) {
    return row < rows->rows.count && headings_find_ends(rows, row, &(uint32_t){0}, &(uint32_t){0});
}

/* The rows from `first` on that start with names not seen before. Returns the row after them. */
static uint32_t gather_names(const Rows *rows, uint32_t first, HashTable *names) {
    uint32_t row = first;
    for (; row < rows->rows.count && !frame_is_label(rows, row); row++)
        if (hash_get_text(names, rows_cell(rows, row, 0)) != NONE || is_heading(rows, row) ||
            (row > first && rows_width(rows, row - 1) == 1 && rows_width(rows, row) > 2 &&
             rows_has_number(rows, row, 0) && !rows_has_number(rows, row - 1, 0)) ||
            !report_memory(rows->report, hash_set_text(names, rows_cell(rows, row, 0), row)))
            break;
    return row;
}

/* How many of some rows have one of the names in a column. */
static uint32_t count_named(const Rows *rows, Span span, uint32_t column, const HashTable *names) {
    uint32_t count = 0;
    for (uint32_t row = span.first; row < span.first + span.count; row++)
        count += hash_get_text(names, rows_cell(rows, row, column)) != NONE;
    return count;
}

/* Whether two of the first three columns have only the names. Among numbers the third is a weight.
 */
static bool are_joined(const Rows *rows, Span nodes, Span edges, const HashTable *names) {
    const uint32_t columns = rows_has_number(rows, nodes.first, 0) ? 2 : 3;
    uint32_t named_columns = 0;
    for (uint32_t column = 0; column < columns; column++) {
        uint32_t row = edges.first;
        while (row < edges.first + edges.count &&
               hash_get_text(names, rows_cell(rows, row, column)) != NONE)
            row++;
        named_columns += row == edges.first + edges.count;
    }
    return named_columns >= 2;
}

/* The frame in which some rows are the nodes, and the rows of its edges, without their heading. */
static Frame frame_below(const Frame *frame, Span nodes, Span *edges) {
    const Rows *rows = frame->rows;
    uint32_t body = nodes.first + nodes.count;
    while (body < frame->end && frame_is_label(rows, body))
        body++;
    const uint32_t first = body + is_heading(rows, body);
    uint32_t end = first;
    while (end < frame->end && rows_width(rows, end) > 1 &&
           (end + 1 < frame->end || rows_width(rows, end) >= rows_width(rows, first)))
        end++;
    *edges = (Span){first, 2 * (end - first) >= frame->end - first ? end - first : 0};
    return frame_of_parts(frame->plain, rows, nodes, (Span){body, frame->end - body});
}

/* Whether the counts, a keyword or the look of the rows tell the nodes from the edges. */
static bool are_told_apart(const Frame *found, Span edges, const HashTable *names) {
    const Rows *rows = found->rows;
    const uint32_t after = found->nodes.first + found->nodes.count;
    const bool has_gap = edges.first > after;
    if (found->count_count <= 2 && found->counts[0].value == found->nodes.count &&
        !frame_has_count(found, edges.first + edges.count - found->nodes.first) &&
        (frame_has_count(found, edges.count) || has_gap))
        return true;
    if (found->first > after && frame_is_keyword(rows, after))
        return true;
    const uint32_t like_edges = count_named(rows, found->nodes, 1, names);
    return 2 * like_edges < found->nodes.count &&
           (has_gap ||
            (frame_has_count(found, found->nodes.count) && edges.count >= found->nodes.count &&
             like_edges == 0) ||
            rows_place(rows, after).line > rows_place(rows, after - 1).line + 1 ||
            rows_width(rows, after - 1) != rows_width(rows, edges.first) ||
            (edges.count >= found->nodes.count &&
             rows_has_number(rows, after - 1, 0) != rows_has_number(rows, after - 1, 1)));
}

/* The first rows start with different names, and the later ones join only those names. With a
 * `count` other than NONE, there are just so many. */
static bool find_by_name(Frame *frame, uint32_t first, uint32_t count) {
    const Rows *rows = frame->rows;
    HashTable names = {0};
    const Span nodes = {first, gather_names(rows, first, &names) - first};
    Span edges = {0};
    const Frame found = frame_below(frame, nodes, &edges);
    const bool is_found = nodes.count > 1 && (count == NONE || count == nodes.count) &&
                          edges.count > 0 && are_joined(rows, nodes, edges, &names) &&
                          are_told_apart(&found, edges, &names);
    hash_free(&names);
    *frame = is_found ? found : *frame;
    return is_found;
}

/* Whether the edges give the nodes of a list by their numbers in it, from 0 or from 1. */
static bool take_numbered(Frame *frame, Span nodes, uint32_t count) {
    const Rows *rows = frame->rows;
    if (count < FEWEST_NAMES)
        return false;
    Span edges = {0};
    Frame found = frame_below(frame, nodes, &edges);
    uint32_t least = NONE;
    uint32_t most = 0;
    for (uint32_t row = edges.first; row < edges.first + edges.count; row++) {
        if (rows_is_end_mark(rows, row))
            continue;
        least = MIN(least, MIN(rows_whole(rows, row, 0), rows_whole(rows, row, 1)));
        most = MAX(most, MAX(rows_whole(rows, row, 0), rows_whole(rows, row, 1)));
    }
    found.numbered_count = count;
    found.first_number = least > 0;
    const bool is_found = least != NONE && most < found.first_number + count &&
                          (frame_has_count(&found, count) ||
                           (nodes.count > 1 && most + 1 == found.first_number + count));
    if (is_found)
        report_remark(rows->report, "The edges count the listed nodes from %u.",
                      found.first_number);
    if (is_found && least > 0 && most < count)
        report_warning(
            rows->report, rows_place(rows, nodes.first),
            "the edges are taken to count these nodes from 1, but none has a 0 or a %u to show it; write the names in the edges to be sure",
            count);
    *frame = is_found ? found : *frame;
    return is_found;
}

/* The first rows have a name each, and the edges have numbers. */
static bool find_by_number(Frame *frame, uint32_t first) {
    const Rows *rows = frame->rows;
    Span nodes = {first, 0};
    for (uint32_t row = first; row < frame->end && !rows_has_number(rows, row, 0) &&
                               !frame_is_keyword(rows, row) && !is_heading(rows, row);
         row++)
        nodes.count++;
    return take_numbered(frame, nodes, nodes.count);
}

/* A line with as many names as there are nodes, which the edges give by number. */
static bool find_in_one_row(Frame *frame, uint32_t row) {
    const Rows *rows = frame->rows;
    const uint32_t width = rows_width(rows, row);
    for (uint32_t column = 0; column < width; column++)
        if (rows_has_number(rows, row, column))
            return false;
    /* Three words may head the columns. */
    return width > 3 && !is_heading(rows, row) && row + 1 < frame->end &&
           rows_width(rows, frame->end - 1) != width && take_numbered(frame, (Span){row, 1}, width);
}

/* A count above numbered nodes looks like one of them, so that is tried first. */
bool node_list_find(Frame *frame) {
    const Rows *rows = frame->rows;
    uint32_t first = 0;
    while (first < MIN(frame->end, MOST_OPENING_ROWS) && frame_is_label(rows, first))
        first++;
    if (first == frame->end)
        return false;
    const uint32_t count = rows_width(rows, first) == 1 ? rows_whole(rows, first, 0) : NONE;
    uint32_t named = first; /* past any counts */
    while (named + 1 < MIN(frame->end, MOST_OPENING_ROWS) && rows_all_whole(rows, named))
        named++;
    return (count != NONE && first + 1 < frame->end && find_by_name(frame, first + 1, count)) ||
           find_by_name(frame, first, NONE) || find_by_number(frame, named) ||
           find_in_one_row(frame, named);
}

bool node_list_read(const Frame *frame) {
    Plain *plain = frame->plain;
    const Rows rows =
        rows_slice(frame->rows, frame->nodes.first, frame->nodes.first + frame->nodes.count);
    if (frame->numbered_count == 0)
        return frame->nodes.count == 0 || read_node_rows(plain, &rows);

    /* Where no edge has to spell a name, it may have spaces in it. */
    const bool is_one_row = rows.rows.count == 1;
    const bool are_only_names = rows.delimiter == ' ' && !rows_has_number(&rows, 0, 2);
    for (uint32_t node = 0; node < frame->numbered_count; node++) {
        const uint32_t row = is_one_row ? 0 : node;
        const Text name =
            is_one_row ? rows_join(&rows, 0, node, node + 1)
                       : rows_join(&rows, row, 0, are_only_names ? rows_width(&rows, row) : 1);
        if (plain_node(plain, name.text, rows_place(&rows, row)) != node)
            return !report_failed(plain->report) &&
                   report_error(plain->report, rows_place(&rows, row),
                                "the name '%.60s' comes twice in this list of nodes", name.text);
    }
    return is_one_row || are_only_names || read_node_rows(plain, &rows);
}
