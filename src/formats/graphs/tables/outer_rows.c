#include "formats/graphs/frame.h"

#include "base/choice.h"
#include "formats/headings.h"

#include <stdlib.h>
#include <string.h>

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

bool frame_is_keyword(const Rows *rows, uint32_t row) {
    static const char *const words[] = {"nodes", "vertices", "cities",      "edges", "arcs",
                                        "links", "roads",    "connections", NULL};
    const uint32_t width = rows_width(rows, row);
    return way_named(rows, row) != DIRECTION_UNSAID ||
           ((width == 1 || (width == 2 && rows_whole(rows, row, 1) != NONE)) &&
            heading_has(rows_cell(rows, row, 0), words));
}

/* In a graph of S, 1, 2 and T, "1 2 4" is an edge although a name starts the next row. */
static bool is_numbered_edge(const Rows *rows, uint32_t row) {
    if (row >= MOST_OPENING_ROWS || rows_width(rows, row) != rows_width(rows, row + 1) ||
        rows_width(rows, row) < 2)
        return false;
    for (uint32_t below = row + 1; below < rows->rows.count; below++)
        for (uint32_t i = 0; i < 4; i++)
            if (rows_whole(rows, below, i / 2) == rows_whole(rows, row, i % 2))
                return true;
    return false;
}

bool frame_is_label(const Rows *rows, uint32_t row) {
    const uint32_t width = rows_width(rows, row);
    if (frame_is_keyword(rows, row))
        return true;
    if (row + 1 == rows->rows.count)
        return false;
    const bool ends_list = row > 1 && frame_is_keyword(rows, row + 1) &&
                           !frame_is_keyword(rows, row - 1) && rows_width(rows, row - 1) == width;
    return (!ends_list && width <= 4 && rows_all_whole(rows, row) &&
            ((rows_whole(rows, row + 1, 0) == NONE && !is_numbered_edge(rows, row)) ||
             (width <= 2 && width < rows_width(rows, row + 1))));
}

static bool is_in(Span span, uint32_t row) {
    return row >= span.first && row < span.first + span.count;
}

void frame_note_counts(Frame *frame) {
    const Rows *rows = frame->rows;
    frame->count_count = 0;
    for (uint32_t row = 0; row < frame->first; row++) {
        if (is_in(frame->nodes, row) || !(frame_is_keyword(rows, row) || rows_all_whole(rows, row)))
            continue;
        frame->way = way_named(rows, row) == DIRECTION_UNSAID ? frame->way : way_named(rows, row);
        for (uint32_t column = 0; column < rows_width(rows, row); column++)
            if (rows_whole(rows, row, column) != NONE &&
                frame->count_count < COUNT_OF(frame->counts))
                frame->counts[frame->count_count++] =
                    (FrameCount){rows_whole(rows, row, column), row, column, false};
    }
}

Frame frame_around(Plain *plain, const Rows *rows, uint32_t first, uint32_t end) {
    Frame frame = {.plain = plain,
                   .rows = rows,
                   .first = first,
                   .end = end,
                   .way = way_in_comment(plain->report->source)};
    frame_note_counts(&frame);
    return frame;
}

Frame frame_of_parts(Plain *plain, const Rows *rows, Span nodes, Span edges) {
    Frame frame = frame_around(plain, rows, edges.first, edges.first + edges.count);
    frame.nodes = nodes;
    frame_note_counts(&frame);
    return frame;
}

bool frame_has_count(const Frame *frame, uint32_t value) {
    for (uint32_t i = 0; i < frame->count_count; i++)
        if (frame->counts[i].value == value)
            return true;
    return false;
}

FrameCount *frame_use_count(Frame *frame, uint32_t value) {
    for (FrameCount *count = frame->counts; count < frame->counts + frame->count_count; count++) {
        if (count->value == value && !count->is_used) {
            count->is_used = true;
            return count;
        }
    }
    return NULL;
}

uint32_t frame_node(const Frame *frame, const char *cell) {
    const TmapMap *map = frame->plain->map;
    const size_t digits = strspn(cell, "0123456789");
    if (frame->numbered_count == 0 || digits == 0 || digits > 9 || cell[digits])
        return hash_get_text(&map->lookup.stop_by_id, cell);
    const uint32_t node = (uint32_t)strtoul(cell, NULL, 10) - frame->first_number;
    return node < frame->numbered_count ? node : NONE;
}

uint32_t frame_add_node(const Frame *frame, const char *cell, FilePos place) {
    if (frame->numbered_count == 0)
        return plain_node(frame->plain, cell, place);
    const uint32_t node = frame_node(frame, cell);
    if (node == NONE)
        report_add(frame->plain->report, place, false,
                   "'%.40s' is none of the %u listed nodes, which are counted from %u", cell,
                   frame->numbered_count, frame->first_number);
    return node;
}

static uint32_t node_in(const Frame *frame, uint32_t row, uint32_t column) {
    return frame_node(frame, rows_cell(frame->rows, row, column));
}

static bool is_counted(const Frame *frame, uint32_t row, uint32_t column) {
    for (const FrameCount *count = frame->counts; count < frame->counts + frame->count_count;
         count++)
        if (count->row == row && count->column == column)
            return count->is_used;
    return false;
}

/* How many cells of a row nothing has used. A line that names all the nodes has none. */
static uint32_t count_spare(const Frame *frame, uint32_t row) {
    const Rows *rows = frame->rows;
    const uint32_t width = rows_width(rows, row);
    uint32_t spare = 0;
    uint32_t nodes = 0;
    if ((row >= frame->first && row < frame->end) || is_in(frame->nodes, row) ||
        frame_is_keyword(rows, row) ||
        (row >= frame->end && rows_is_end_mark(rows, row) &&
         (width > 1 || node_in(frame, row, 0) == NONE)))
        return 0;
    for (uint32_t column = 0; column < width; column++) {
        spare += !is_counted(frame, row, column);
        nodes += node_in(frame, row, column) != NONE;
    }
    return row < frame->first && width > 2 && nodes == width &&
                   nodes == frame->plain->map->stops.count
               ? 0
               : spare;
}

/* Two spare cells that name nodes, side by side or one below the other. */
static bool take_trip(const Frame *frame) {
    uint32_t ends[2] = {NONE, NONE};
    uint32_t found = 0;
    uint32_t first_row = NONE;
    for (uint32_t row = 0; row < frame->rows->rows.count; row++) {
        for (uint32_t column = 0;
             column < rows_width(frame->rows, row) && count_spare(frame, row) > 0; column++) {
            if (is_counted(frame, row, column))
                continue;
            first_row = MIN(first_row, row);
            if (found == 2 || row > first_row + 1)
                return false;
            ends[found++] = node_in(frame, row, column);
        }
    }
    if (ends[0] == NONE || ends[1] == NONE || ends[0] == ends[1])
        return false;
    plain_trip(frame->plain, ends[0], ends[1]);
    report_remark(frame->plain->report, "Line %u gives the trip from %.40s to %.40s.",
                  rows_place(frame->rows, first_row).line, tmap_stop_id(frame->plain->map, ends[0]),
                  tmap_stop_id(frame->plain->map, ends[1]));
    return true;
}

void frame_close(const Frame *frame) {
    const Rows *rows = frame->rows;
    const uint32_t last = rows->rows.count - 1;
    if (report_failed(rows->report) || take_trip(frame))
        return;
    for (uint32_t row = 0; row <= last; row++) {
        const uint32_t spare = count_spare(frame, row);
        const uint32_t line = rows_place(rows, row).line;
        if (spare > 0 && row >= frame->end && row + 1 < last) {
            report_warning(rows->report, rows_place(rows, row),
                           "the graph ends above this line, so lines %u to %u are left out", line,
                           rows_place(rows, last).line);
            return;
        }
        if (spare == rows_width(rows, row))
            plain_leave_line(frame->plain, line);
        for (uint32_t column = 0;
             spare > 0 && spare < rows_width(rows, row) && column < rows_width(rows, row); column++)
            if (!is_counted(frame, row, column))
                plain_leave_out(frame->plain, "the %.12s on line %u", rows_cell(rows, row, column),
                                line);
    }
}
