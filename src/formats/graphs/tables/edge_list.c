/* A table with an edge in each row. */
#include "formats/graphs/edge_columns.h"
#include "formats/graphs/shapes.h"
#include "formats/headings.h"

#include <math.h>
#include <string.h>

typedef struct {
    Frame *frame;
    Rows rows;
    EdgeColumns columns;
    uint32_t first;  /* row */
    uint32_t closed; /* rows that are marked as no edge */
} List;

/* The count that goes with that of the edges: the one before it, unless only the next shares its
 * line. */
static FrameCount *find_node_count(List *list, uint32_t edges) {
    Frame *frame = list->frame;
    FrameCount *counts = frame->counts;
    if (frame->count_count == 1)
        return counts;
    for (uint32_t i = 1; i <= 2 * frame->count_count; i++) {
        const uint32_t at = i % frame->count_count;
        /* Each edge may be given both ways; but a first count that is half the rows is chance. */
        if (i > frame->count_count ? at > 0 && 2 * counts[at].value == edges
                                   : counts[at].value == edges && (at > 0 || counts[1].value > 1)) {
            counts[at].is_used = true;
            const bool is_after =
                at == 0 || (at + 1 < frame->count_count && counts[at - 1].row != counts[at].row &&
                            counts[at + 1].row == counts[at].row);
            return &counts[is_after ? at + 1 : at - 1];
        }
    }
    /* The nodes and a start, in a file that is not cut short. */
    if (counts[1].value < edges && counts[1].value <= MIN(counts[0].value, 1))
        return counts;
    report_add(
        frame->plain->report, rows_place(frame->rows, counts[1].row), false,
        "this counts %u edges, but %u rows follow; is the file whole, with one edge on each line? If only the count is wrong, give --skip %u",
        counts[1].value, edges, rows_place(frame->rows, counts[1].row).line);
    return NULL;
}

/* With a count of nodes that are numbered from 0 or from 1, those with no edge exist too. */
static bool add_counted_nodes(const List *list, const FrameCount *count) {
    const Rows *rows = &list->rows;
    const uint32_t edges = rows->rows.count - list->first;
    uint32_t least = NONE;
    uint32_t most = 0;
    for (uint32_t i = 0; i < 2 * edges; i++) {
        const uint32_t number =
            rows_whole(rows, list->first + i / 2, i % 2 ? list->columns.to : list->columns.from);
        least = MIN(least, number);
        most = MAX(most, number);
    }
    if (most == NONE || list->frame->nodes.count > 0 ||
        (list->frame->count_count == 1 && count->value == edges && most + (least == 0) != edges))
        return true;
    for (uint32_t i = 0; i < count->value && most + (least == 0) <= count->value; i++)
        if (plain_node(list->frame->plain, number_decimal(i + (least > 0), 0).text,
                       rows_place(list->frame->rows, count->row)) == NONE)
            return false;
    return true;
}

static bool refuse_row(const List *list, uint32_t row) {
    const Rows *rows = &list->rows;
    const bool is_wide = rows_width(rows, row) > list->columns.width;
    const char *advice = "";
    if (rows->delimiter == ' ' && rows_width(rows, row) > 2 && !rows_has_quantity(rows, row, 2))
        advice =
            "; put names with spaces in \"quotes\" or part the columns with commas, or give --as adjacency for a node and its neighbours";
    else if (is_wide && list->columns.heading == NONE)
        advice =
            "; for more columns give --columns, and for a node and its neighbours --as adjacency or --as weighted-adjacency";
    else if (is_wide)
        advice = "; it has more cells than the heading";
    return report_error(
        rows->report, rows_place(rows, row),
        "this line does not fit an edge list, where each has two nodes and a number, as in 'A B 4'%s",
        advice);
}

static Directedness way_of(const List *list, uint32_t row, bool *is_back) {
    const Rows *rows = &list->rows;
    const Joiner joiner = rows->rows.items[row].joiner;
    const Directedness way = edge_columns_way(rows, &list->columns, row, is_back);
    const char *cell = rows_cell(rows, row, list->columns.way);
    if (way == DIRECTION_UNSAID && *cell)
        report_warning(rows->report, rows_place(rows, row),
                       "'%.40s' does not say which way this edge goes; write yes or no", cell);
    if (way != DIRECTION_UNSAID)
        return way;
    return joiner == JOINER_ARROW                                          ? DIRECTED
           : joiner == JOINER_DASH && list->frame->way == DIRECTION_UNSAID ? UNDIRECTED
                                                                           : list->frame->way;
}

static bool read_edge(List *list, uint32_t row) {
    Plain *plain = list->frame->plain;
    const Rows *rows = &list->rows;
    const EdgeColumns *columns = &list->columns;
    const FilePos place = rows_place(rows, row);
    const char *from = rows_cell(rows, row, columns->from);
    const char *to = rows_cell(rows, row, columns->to);
    const char *weight = rows_cell(rows, row, columns->weight);
    PlainEdge edge = {.weight = NAN, .line = place.line, .congestion = USUAL_CONGESTION};
    QuantityUnit unit = {0};
    double capacity = 0;
    bool is_back = false;
    if (heading_is_total(rows_cell(rows, row, 0)) &&
        (!*to || !*from || text_same(to, "-") || rows_width(rows, row) < columns->width)) {
        plain_leave_line(plain, place.line);
        return true;
    }
    const bool is_closed = *weight && quantity_is_no_edge(weight);
    if ((rows_width(rows, row) > columns->width && !plain->options->columns) || !*from || !*to ||
        (*weight && !is_closed &&
         !rows_quantity(rows,
                        columns->unit == NONE
                            ? weight
                            : rows_join(rows, row, columns->weight,
                                        columns->unit + (*rows_cell(rows, row, columns->unit) != 0))
                                  .text,
                        &edge.weight, &unit)))
        return refuse_row(list, row);
    if (rows_number(rows, rows_cell(rows, row, columns->capacity), &capacity) && capacity > 0)
        edge.congestion.capacity = CLAMP(capacity, 0.001, 1e12);
    edge.way = way_of(list, row, &is_back);
    edge.from = frame_add_node(list->frame, is_back ? to : from, place);
    edge.to = frame_add_node(list->frame, is_back ? from : to, place);
    list->closed += is_closed;
    return is_closed ? !report_failed(plain->report)
                     : plain_unit(plain, unit, place) && plain_edge(plain, edge);
}

bool table_read_edges(Frame *frame) {
    Plain *plain = frame->plain;
    List list = {.frame = frame, .rows = frame_body(frame)};
    if (!edge_columns_find(plain, &list.rows, &list.columns))
        return false;
    list.first = list.columns.heading != NONE;
    const uint32_t edges = list.rows.rows.count - list.first;
    FrameCount *count = frame->count_count > 0 ? find_node_count(&list, edges) : NULL;
    if (report_failed(plain->report) || (count && !add_counted_nodes(&list, count)))
        return false;
    for (uint32_t row = list.first; row < list.rows.rows.count; row++)
        if (!read_edge(&list, row))
            return false;
    if (list.closed > 0)
        plain_leave_out(plain, "%u row%s marked as no edge", list.closed, text_plural(list.closed));
    if (!count)
        return true;
    count->is_used = true;
    return count->value >= plain->map->stops.count ||
           (frame->count_count == 1 && count->value == edges) ||
           report_error(plain->report, rows_place(frame->rows, count->row),
                        "this count does not fit the %u nodes and %u edges that follow",
                        plain->map->stops.count, edges);
}
