/* A table with a node and its neighbours in each row. */
#include "formats/graphs/tables/reading.h"
#include "formats/headings.h"

/* With no punctuation to go by, this share of the neighbours must have rows of their own. */
static const double LEAST_KNOWN = 0.75;

typedef struct {
    Reading *reading;
    Rows rows;
    uint32_t form;
    uint32_t first;  /* the column after the node, its degree and its position */
    uint32_t stride; /* 2 where each neighbour has a weight */
    HashTable heads; /* the names that start rows */
    uint32_t numbered, widest, narrowest;
    bool has_colons, has_pairs, has_repeats, has_name_third;
    bool by_position; /* named nodes count their neighbours from 0, in the order of the rows */
} Lists;

static bool counts_by_position(const Lists *lists) {
    const Rows *rows = &lists->rows;
    bool has_first = false;
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        for (uint32_t column = 1; column < rows_width(rows, row); column += 2) {
            if (rows_whole(rows, row, column) >= rows->rows.count)
                return false;
            has_first |= rows_whole(rows, row, column) == 0;
        }
    }
    return has_first && lists->numbered == 0 && lists->narrowest < lists->widest;
}

/* Whether the first row and the last are lists too, and not rather a title, a count, a start or an
 * end mark. */
static bool has_own_ends(const Lists *lists, bool is_wide) {
    const Rows *rows = &lists->rows;
    const TextRow *all = rows->rows.items;
    const uint32_t last = rows->rows.count - 1;
    const bool starts_bare = rows_width(rows, 0) == 1 && all[0].joiner == JOINER_NONE;
    const bool is_plain = !is_wide && !lists->has_colons;
    if ((all[0].joiner == JOINER_NONE && all[MIN(1, last)].joiner != JOINER_NONE) ||
        (starts_bare && !rows_have_elsewhere(rows, rows_cell(rows, 0, 0), (Span){0, 1})))
        lists->reading->doubt += DOUBT_SPARE_LINE;
    lists->reading->doubt +=
        all[0].joiner == JOINER_NONE && (starts_bare || lists->has_colons) ? DOUBT_SPARE_CELL : 0;
    if (all[last].joiner == JOINER_NONE && rows_is_end_mark(rows, last) &&
        !rows_have_elsewhere(rows, rows_cell(rows, last, 0), (Span){last, 1}))
        return false;
    uint32_t like_edges = 0;
    while (like_edges < last && rows_width(rows, like_edges) == 3)
        like_edges++;
    return !is_plain || !(starts_bare || (like_edges == last && rows_width(rows, last) == 1));
}

/* Returns whether the rows could be lists. Those of up to three cells are rather edges, and with
 * no punctuation each node has one row. */
static bool study(Lists *lists) {
    const Rows *rows = &lists->rows;
    const bool is_chosen = lists->reading->is_chosen;
    lists->narrowest = NONE;
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        const uint32_t width = rows_width(rows, row);
        lists->numbered += rows_has_number(rows, row, 0);
        lists->widest = MAX(lists->widest, width);
        lists->narrowest = MIN(lists->narrowest, width);
        lists->has_colons |= rows->rows.items[row].joiner == JOINER_COLON;
        lists->has_pairs |= rows->rows.items[row].has_pairs;
        lists->has_repeats |= hash_get_text(&lists->heads, rows_cell(rows, row, 0)) != NONE;
        lists->has_name_third |= width > 2 && !rows_has_quantity(rows, row, 2);
        if ((lists->has_repeats && !rows->is_punctuated && !lists->has_colons && !is_chosen) ||
            (width == 1 && outer_is_keyword(rows, row) &&
             !rows_have_elsewhere(rows, rows_cell(rows, row, 0), (Span){row, 1})) ||
            !report_memory(rows->report,
                           hash_set_text(&lists->heads, rows_cell(rows, row, 0), row)))
            return false;
    }
    lists->by_position = !lists->has_repeats && counts_by_position(lists);
    const bool is_wide = lists->widest > 3 || lists->has_name_third;
    if (!is_chosen && !has_own_ends(lists, is_wide))
        return false;
    if (is_chosen || lists->has_colons || (rows->is_punctuated && is_wide))
        return true;
    return !lists->has_repeats && !headings_find_ends(rows, 0, &(uint32_t){0}, &(uint32_t){0}) &&
           (is_wide || lists->narrowest == 1 ||
            (rows->is_punctuated && lists->narrowest < lists->widest));
}

static const char *neighbour(const Lists *lists, uint32_t row, uint32_t column) {
    const Rows *rows = &lists->rows;
    column += (lists->form & WEIGHT_BEFORE) != 0;
    const uint32_t position = lists->by_position ? rows_whole(rows, row, column) : NONE;
    return position < rows->rows.count ? rows_cell(rows, position, 0)
                                       : rows_cell(rows, row, column);
}

static const char *weight(const Lists *lists, uint32_t row, uint32_t column) {
    return rows_cell(&lists->rows, row, column + ((lists->form & WEIGHT_AFTER) != 0));
}

/* Where all the nodes have names no neighbour is a number, and where none has, each is. */
static bool row_fits(const Lists *lists, uint32_t row) {
    const Rows *rows = &lists->rows;
    const uint32_t width = rows_width(rows, row);
    if (width < lists->first || (width - lists->first) % lists->stride != 0 ||
        (lists->form & ROW_DEGREE &&
         rows_whole(rows, row, 1) != (width - lists->first) / lists->stride) ||
        (lists->form & ROW_POSITION &&
         !(rows_has_number(rows, row, 1) && rows_has_number(rows, row, 2))))
        return false;
    for (uint32_t column = lists->first; column < width; column += lists->stride) {
        const uint32_t at = column + ((lists->form & WEIGHT_BEFORE) != 0);
        if (!*rows_cell(rows, row, at) || (lists->by_position && lists->stride == 1) ||
            (lists->numbered == 0 && !lists->by_position && rows_has_quantity(rows, row, at)) ||
            (lists->numbered == rows->rows.count && rows_whole(rows, row, at) == NONE) ||
            (lists->stride == 2 &&
             !rows_quantity(rows, weight(lists, row, column), &(double){0}, &(QuantityUnit){0})))
            return false;
    }
    return true;
}

/* Returns whether every row fits, and takes the reading's doubt from the share of the neighbours
 * that have rows of their own. */
static bool weigh_up(const Lists *lists) {
    Reading *reading = lists->reading;
    const Rows *rows = &lists->rows;
    const bool is_certain = reading->is_chosen || lists->has_colons;
    double neighbours = 0;
    double known = 0;
    for (uint32_t row = 0; row < rows->rows.count; row++, reading->rows_fitted++) {
        if (!row_fits(lists, row)) {
            const bool is_usual =
                lists->form == (rows_has_quantity(rows, 0, 2) ? WEIGHT_AFTER : 0U);
            reading->is_recognised = is_certain && is_usual;
            return is_certain &&
                   (is_usual ||
                    (reading->is_chosen && lists->form == (lists->form & WEIGHT_AFTER))) &&
                   report_error(
                       rows->report, rows_place(rows, row),
                       "this line does not fit an adjacency list, where a node is followed by %s",
                       lists->stride == 2 ? "each neighbour and its weight, as in 'A: B 4, C 9'"
                                          : "its neighbours, as in 'A: B, C'");
        }
        for (uint32_t column = lists->first; column < rows_width(rows, row);
             column += lists->stride) {
            neighbours++;
            known += hash_get_text(&lists->heads, neighbour(lists, row, column)) != NONE;
        }
    }
    known /= MAX(neighbours, 1);
    reading->doubt += DOUBT_CONFIRMED * known - DOUBT_MARGIN;
    /* A degree that is right in every row is no chance, nor are brackets or colons around pairs.
     * But small weights are the numbers of nodes too, so bare ones must fit better. */
    if (lists->form & ROW_DEGREE || (lists->has_pairs && lists->form == WEIGHT_AFTER))
        reading->doubt += DOUBT_CONFIRMED * (1 + (lists->has_pairs && lists->stride == 2 &&
                                                  lists->form & ROW_DEGREE));
    else if (lists->stride == 2 && lists->has_colons)
        reading->doubt += 0.15;
    if (lists->numbered > 0 && lists->form & (ROW_POSITION | WEIGHT_BEFORE))
        reading->doubt += DOUBT_SPARE_CELL;
    reading->is_strained = known < LEAST_KNOWN;
    return neighbours > 0 && !(lists->numbered > 0 && lists->form & WEIGHT_BEFORE) &&
           !(lists->form & ROW_DEGREE && rows->rows.count < 3 &&
             !(lists->has_pairs && lists->stride == 2)) &&
           (known >= LEAST_KNOWN || is_certain || lists->has_pairs ||
            (rows->is_punctuated && lists->numbered == 0));
}

static bool add_row(const Lists *lists, uint32_t row) {
    const Reading *reading = lists->reading;
    Plain *plain = reading->plain;
    const Rows *rows = &lists->rows;
    const FilePos place = rows_place(rows, row);
    const bool is_bare = lists->stride == 1 && !rows->is_punctuated;
    const Directedness usual =
        rows->rows.items[row].joiner >= JOINER_DASH || is_bare ? DIRECTION_UNSAID : DIRECTED;
    PlainEdge edge = {.from = reading_add_node(reading, rows_cell(rows, row, 0), place),
                      .weight = NAN,
                      .way = reading->way == DIRECTION_UNSAID ? usual : reading->way,
                      .line = place.line};
    Point at = {0};
    if (lists->form & ROW_POSITION && rows_number(rows, rows_cell(rows, row, 1), &at.x) &&
        rows_number(rows, rows_cell(rows, row, 2), &at.y) &&
        !plain_place(plain, edge.from, at, place))
        return false;
    for (uint32_t column = lists->first; column < rows_width(rows, row); column += lists->stride) {
        QuantityUnit unit = {0};
        edge.to = reading_add_node(reading, neighbour(lists, row, column), place);
        if (lists->stride == 2)
            rows_quantity(rows, weight(lists, row, column), &edge.weight, &unit);
        if (!plain_unit(plain, unit, place) || !plain_edge(plain, edge))
            return false;
    }
    return true;
}

/* Two numbers above rows of bare numbers are one of those rows, unless they count them. */
static void take_counts(const Lists *lists) {
    Reading *reading = lists->reading;
    const Plain *plain = reading->plain;
    if (!reading_use_count(reading, plain->map->stops.count))
        reading_use_count(reading, lists->rows.rows.count);
    if (!reading_use_count(reading, plain->edges.count))
        reading_use_count(reading, plain->edges.count / 2);
    for (uint32_t i = 0; i < reading->count_count; i++)
        if (!reading->counts[i].is_used && rows_width(reading->rows, reading->counts[i].row) > 1 &&
            lists->numbered > 0 && !lists->rows.is_punctuated && !lists->has_colons)
            reading->doubt += DOUBT_SPARE_CELL;
    reading->is_delimited = reading_has_count(reading, lists->rows.rows.count);
}

bool adjacency_read(Reading *reading) {
    const uint32_t form = reading->layout->form;
    Lists lists = {reading, reading_body(reading), form,
                   .first = form & ROW_POSITION ? 3
                            : form & ROW_DEGREE ? 2
                                                : 1,
                   .stride = form & (WEIGHT_AFTER | WEIGHT_BEFORE) ? 2 : 1};
    const Rows *rows = &lists.rows;
    bool fits = study(&lists) && weigh_up(&lists);
    text_add(&reading->plain->columns, "each line has a node, %sthen neighbours%s",
             form & ROW_POSITION ? "its position, "
             : form & ROW_DEGREE ? "its degree, "
                                 : "",
             lists.stride == 2 ? " with weights" : "");
    for (uint32_t row = 0; fits && row < rows->rows.count; row++)
        fits = reading_add_node(reading, rows_cell(rows, row, 0), rows_place(rows, row)) != NONE;
    for (uint32_t row = 0; fits && row < rows->rows.count; row++)
        fits = add_row(&lists, row);
    hash_free(&lists.heads);
    if (fits)
        take_counts(&lists);
    return fits;
}
