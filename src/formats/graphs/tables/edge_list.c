/* A table with an edge in each row. */
#include "formats/graphs/tables/edge_columns.h"
#include "formats/graphs/tables/reading.h"
#include "formats/headings.h"

#include <math.h>
#include <string.h>

typedef struct {
    Reading *reading;
    Rows rows;
    EdgeColumns columns;
    uint32_t first, edges; /* rows */
    uint32_t closed;       /* rows that are marked as no edge */
    uint32_t least, most;  /* of the nodes' numbers; the second is NONE where one has a name */
} List;

/* The count of the edges, or NULL. Each edge may be given both ways; but a first count that is half
 * the rows is chance. */
static TableCount *find_edge_count(const List *list) {
    TableCount *counts = list->reading->counts;
    const uint32_t count = list->reading->count_count;
    for (uint32_t i = 1; i <= count; i++)
        if (counts[i % count].value == list->edges &&
            (counts[i % count].column < 2 || counts[0].value != list->edges) &&
            (i < count || (counts[1].value > 1 && counts[0].value != list->reading->nodes.count)))
            return &counts[i % count];
    for (uint32_t i = 1; i < count; i++)
        if (2 * counts[i].value == list->edges)
            return &counts[i];
    return NULL;
}

/* The count that goes with that of the edges: the one before it, unless only the next shares its
 * line. */
static TableCount *find_node_count(const Reading *reading, TableCount *edges) {
    const bool is_after =
        edges == reading->counts || (edges + 1 < reading->counts + reading->count_count &&
                                     edges[-1].row != edges->row && edges[1].row == edges->row);
    return is_after ? edges + 1 : edges - 1;
}

static void measure_numbers(List *list) {
    list->least = NONE;
    for (uint32_t i = 0; i < 2 * list->edges && list->most != NONE; i++) {
        const uint32_t number = rows_whole(&list->rows, list->first + i / 2,
                                           i % 2 ? list->columns.to : list->columns.from);
        list->least = MIN(list->least, number);
        list->most = MAX(list->most, number);
    }
}

/* "5 4 1" is as wide as the edges below it, so it may be one of them, unless they have names. */
static bool counts_could_be_edge(const List *list) {
    const Reading *reading = list->reading;
    const uint32_t row = reading->body.first - 1;
    const Rows *rows = reading->rows;
    if (reading->nodes.count > 0 || list->first > 0 || !rows_all_whole(rows, row) ||
        rows_width(rows, row) != list->columns.width ||
        list->rows.rows.items[0].joiner != JOINER_NONE)
        return false;
    return rows_whole(rows, row + 1, 0) != NONE ||
           rows_have_elsewhere(rows, rows_cell(rows, row, 0), (Span){row, 1}) ||
           rows_have_elsewhere(rows, rows_cell(rows, row, 1), (Span){row, 1});
}

/* With a count of nodes that are numbered from 0 or from 1, those with no edge exist too. */
static bool add_counted_nodes(const List *list, const TableCount *count) {
    const Reading *reading = list->reading;
    const uint32_t needed = list->most + (list->least == 0);
    if (list->most == NONE || reading->nodes.count > 0 || needed > count->value ||
        (reading->count_count == 1 && count->value == list->edges && needed != list->edges))
        return true;
    for (uint32_t i = 0; i < count->value; i++)
        if (plain_node(reading->plain, number_decimal(i + (list->least > 0), 0).text,
                       rows_place(reading->rows, count->row)) == NONE)
            return false;
    return true;
}

/* Sets `nodes` to the count of the nodes, and returns whether the counts fit the rows. */
static bool take_counts(List *list, TableCount **nodes) {
    Reading *reading = list->reading;
    TableCount *counts = reading->counts;
    TableCount *edges = reading->count_count > 1 ? find_edge_count(list) : NULL;
    const bool could_be_edge = counts_could_be_edge(list);
    *nodes = edges ? find_node_count(reading, edges) : counts;
    if (could_be_edge && (!edges || edges->column > 1 || (*nodes)->column > 1 ||
                          reading->count_count > list->columns.width + 1))
        return false;
    /* Two counts may be the nodes and a start. */
    if (!edges && reading->count_count > 1 &&
        !(counts[1].value < list->edges && counts[1].value <= MIN(counts[0].value, 1))) {
        reading->is_recognised = reading->count_count <= 3 && reading->nodes.count == 0 &&
                                 span_end(reading->body) == reading->rows->rows.count;
        reading->rows_fitted = list->edges;
        return report_error(
            reading->plain->report, rows_place(reading->rows, counts[1].row),
            "this counts %u edges, but %u rows follow; is the file whole, with one edge on each line?",
            counts[1].value, list->edges);
    }
    measure_numbers(list);
    const uint32_t n = (*nodes)->value;
    if (could_be_edge && (list->most == NONE || n < list->most ||
                          (n > list->most + 1 && (list->columns.width > 2 || *nodes > edges))))
        return false;
    if (edges) {
        const bool has_more =
            span_end(reading->body) < reading->rows->rows.count && list->columns.width == 2;
        const bool are_nodes =
            could_be_edge && MAX(n, edges->value) <= MAX(list->most, has_more ? n : 0) + 1;
        if ((could_be_edge && edges->value != list->edges && edges->value <= list->most + 1) ||
            (are_nodes && has_more && list->edges < 3))
            return false;
        reading->doubt += are_nodes ? 0 : DOUBT_CONFIRMED;
        edges->is_used = true;
    }
    (*nodes)->is_used = true;
    reading->is_delimited = edges || (reading->count_count == 1 && n == list->edges && n > 1 &&
                                      list->columns.width > 2 && reading->nodes.count == 0);
    return add_counted_nodes(list, *nodes);
}

static bool refuse_row(const List *list, uint32_t row) {
    const Rows *rows = &list->rows;
    const bool is_wide = rows_width(rows, row) > list->columns.width;
    const char *cause = "";
    if (rows->delimiter == ' ' && rows_width(rows, row) > 2 && !rows_has_quantity(rows, row, 2))
        cause = "; put names with spaces in \"quotes\", or part the columns with commas";
    else if (is_wide)
        cause = list->first > 0
                    ? "; it has more cells than the heading"
                    : "; it has more cells than the others, so put one edge on each line";
    return report_error(
        rows->report, rows_place(rows, row),
        "this line does not fit an edge list, where each has two nodes and a number, as in 'A B 4'%s",
        cause);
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
    return joiner == JOINER_ARROW                                            ? DIRECTED
           : joiner == JOINER_DASH && list->reading->way == DIRECTION_UNSAID ? UNDIRECTED
                                                                             : list->reading->way;
}

/* As pgRouting has it, a cost below 0 or a blank one means that the edge does not go that way. */
static bool add_each_way(Plain *plain, PlainEdge edge, const Rows *rows, const char *reverse) {
    edge.way = DIRECTED;
    PlainEdge back = edge;
    back.from = edge.to;
    back.to = edge.from;
    return (!(edge.weight >= 0) || plain_edge(plain, edge)) &&
           (!rows_number(rows, reverse, &back.weight) || back.weight < 0 ||
            plain_edge(plain, back));
}

static bool read_edge(List *list, uint32_t row) {
    Plain *plain = list->reading->plain;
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
    const bool is_bare_total = !*from && !*to && row + 1 == rows->rows.count;
    if (is_bare_total ||
        (heading_is_total(rows_cell(rows, row, 0)) &&
         (!*to || !*from || text_same(to, "-") || rows_width(rows, row) < columns->width))) {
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
    edge.from = reading_add_node(list->reading, is_back ? to : from, place);
    edge.to = reading_add_node(list->reading, is_back ? from : to, place);
    if (columns->reverse != NONE)
        return add_each_way(plain, edge, rows, rows_cell(rows, row, columns->reverse));
    list->closed += is_closed;
    return is_closed ? !report_failed(plain->report)
                     : plain_unit(plain, unit, place) && plain_edge(plain, edge);
}

/* "0 0 0" is an end mark, unless the count includes it. */
static bool ends_with_edge(const List *list) {
    const Rows *rows = &list->rows;
    const uint32_t last = rows->rows.count - 1;
    return !rows_is_end_mark(rows, last) || reading_has_count(list->reading, list->edges) ||
           list->edges == 1;
}

/* A heading is seldom a node, and a square of numbers is seldom edges whose nodes have gaps. */
static void weigh_up(const List *list) {
    Reading *reading = list->reading;
    const TmapMap *map = reading->plain->map;
    if (list->first > 0 &&
        reading_node(reading, rows_cell(&list->rows, 0, list->columns.from)) != NONE)
        reading->doubt += DOUBT_SPARE_CELL;
    /* More words than there are columns are rather a title. */
    if (list->edges > 0 && list->first > 0 && list->rows.delimiter == ' ' &&
        rows_width(&list->rows, 1) < list->columns.width &&
        !headings_find_ends(&list->rows, 0, &(uint32_t){0}, &(uint32_t){0}))
        reading->doubt += DOUBT_SPARE_LINE + DOUBT_SPARE_CELL;
    for (uint32_t node = 0; node < map->stops.count && reading->body.count == list->columns.width;
         node++)
        reading->is_strained |= strtoul(map->stops.items[node].id, NULL, 10) > map->stops.count;
}

/* A row of numbers that is just like those below it is an edge, unless it counts them. This is
 * asked first, since finding the columns takes a pass over the whole table. */
static bool starts_too_late(const Reading *reading) {
    const Rows *rows = reading->rows;
    const Span body = reading->body;
    return reading->count_count > 0 && reading->nodes.count == 0 &&
           rows_all_whole(rows, body.first - 1) && rows_all_whole(rows, body.first) &&
           rows_width(rows, body.first - 1) == rows_width(rows, body.first) &&
           rows->rows.items[body.first].joiner == JOINER_NONE &&
           (reading->count_count > rows_width(rows, body.first) + 1 ||
            !(reading_has_count(reading, body.count) ||
              reading_has_count(reading, body.count / 2)));
}

bool edge_list_read(Reading *reading) {
    Plain *plain = reading->plain;
    List list = {.reading = reading, .rows = reading_body(reading)};
    TableCount *nodes = NULL;
    if (starts_too_late(reading) || !edge_columns_find(plain, &list.rows, &list.columns))
        return false;
    list.first = list.columns.heading != NONE;
    list.edges = list.rows.rows.count - list.first;
    if (!ends_with_edge(&list) || (reading->count_count > 0 && !take_counts(&list, &nodes)))
        return false;
    for (uint32_t row = list.first; row < list.rows.rows.count; row++, reading->rows_fitted++)
        if (!read_edge(&list, row))
            return false;
    if (list.closed > 0)
        plain_leave_out(plain, "%u row%s marked as no edge", list.closed, text_plural(list.closed));
    weigh_up(&list);
    return plain_check_weights(plain) &&
           (!nodes || nodes->value >= plain->map->stops.count ||
            (reading->count_count == 1 && nodes->value == list.edges) ||
            report_error(plain->report, rows_place(reading->rows, nodes->row),
                         "this count does not fit the %u nodes and %u edges that follow",
                         plain->map->stops.count, list.edges));
}
