/* A table with a node and its neighbours in each row. */
#include "formats/graphs/shapes.h"
#include "formats/headings.h"

/* What stands between a node and its neighbours. Its value is the number of cells. */
typedef enum { NOTHING, DEGREE, POSITION } Between;

typedef struct {
    Between between;
    uint32_t stride;   /* 2 where each neighbour has a weight */
    bool weight_leads; /* as in "A: 4 B" */
} Layout;

typedef struct {
    Rows rows;
    HashTable heads; /* the names that start rows */
    uint32_t numbered, widest, narrowest;
    bool has_colons, has_pairs, has_repeats, has_name_third;
    bool by_position; /* named nodes count their neighbours from 0, in the order of the rows */
} Lists;

static uint32_t first_neighbour(Layout layout) {
    return 1U + layout.between + layout.weight_leads;
}

/* The column with the weight of a column's neighbour. */
static uint32_t weight_of(Layout layout, uint32_t column) {
    return layout.weight_leads ? column - 1 : column + 1;
}

static bool study(Lists *lists) {
    const Rows *rows = &lists->rows;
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
        if (lists->has_repeats && !rows->is_punctuated)
            return true;
        if (!hash_set_text(&lists->heads, rows_cell(rows, row, 0), row))
            return false;
    }
    return true;
}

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

static const char *neighbour(const Lists *lists, uint32_t row, uint32_t column) {
    const Rows *rows = &lists->rows;
    const uint32_t position = lists->by_position ? rows_whole(rows, row, column) : NONE;
    return position < rows->rows.count ? rows_cell(rows, position, 0)
                                       : rows_cell(rows, row, column);
}

static bool row_fits(const Lists *lists, uint32_t row, Layout layout) {
    const Rows *rows = &lists->rows;
    const uint32_t width = rows_width(rows, row);
    const uint32_t first = 1 + layout.between;
    if (width < first || (width - first) % layout.stride != 0 ||
        (layout.between == DEGREE && rows_whole(rows, row, 1) != (width - first) / layout.stride) ||
        (layout.between == POSITION &&
         !(rows_has_number(rows, row, 1) && rows_has_number(rows, row, 2))))
        return false;
    for (uint32_t column = first_neighbour(layout); column < width; column += layout.stride)
        if (!*rows_cell(rows, row, column) || (lists->by_position && layout.stride == 1) ||
            (lists->numbered == 0 && !lists->by_position && rows_has_quantity(rows, row, column)) ||
            (lists->numbered == rows->rows.count && rows_whole(rows, row, column) == NONE) ||
            (layout.stride == 2 && !rows_has_quantity(rows, row, weight_of(layout, column))))
            return false;
    return true;
}

/* The share of the neighbours that have rows of their own, or -1 where a row does not fit. */
static double measure_fit(const Lists *lists, Layout layout) {
    const Rows *rows = &lists->rows;
    double neighbours = 0;
    double known = 0;
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        if (!row_fits(lists, row, layout))
            return -1;
        for (uint32_t column = first_neighbour(layout); column < rows_width(rows, row);
             column += layout.stride) {
            neighbours++;
            known += hash_get_text(&lists->heads, neighbour(lists, row, column)) != NONE;
        }
    }
    return neighbours > 0 ? known / neighbours : -1;
}

/* The best fit, and of equals the one that is hardest to fit by chance. Its stride is 0 for none.
 */
static Layout choose_layout(const Lists *lists, NeighbourWeights weights) {
    static const Layout layouts[] = {
        {DEGREE, 2, false},   {DEGREE, 1, false},   {NOTHING, 1, false}, {NOTHING, 2, false},
        {POSITION, 2, false}, {POSITION, 1, false}, {NOTHING, 2, true}};
    const bool is_certain = weights != WEIGHTS_UNSAID || lists->has_colons || lists->has_pairs ||
                            (lists->rows.is_punctuated && lists->numbered == 0);
    const bool has_weights =
        weights == WEIGHTS_GIVEN || (weights == WEIGHTS_UNSAID && lists->has_pairs &&
                                     measure_fit(lists, (Layout){NOTHING, 2, false}) >= 0);
    Layout best = {0};
    double most = is_certain ? -1 : 0.74;
    for (const Layout *layout = layouts; layout < layouts + COUNT_OF(layouts); layout++) {
        if ((has_weights && layout->stride == 1) ||
            (weights == WEIGHTS_NONE && layout->stride == 2) ||
            (layout->between == DEGREE && lists->rows.rows.count < 3 &&
             (!lists->has_pairs || layout->stride == 1)) ||
            (layout->between == POSITION && lists->numbered > 0 && best.stride > 0) ||
            (layout->weight_leads && (lists->numbered > 0 || best.stride > 0)))
            continue;
        const double fit = measure_fit(lists, *layout);
        /* Small weights are the numbers of nodes too, so bare numbers must fit better. */
        const double margin =
            layout->stride == 2 && best.stride == 1 && lists->has_colons ? 0.15 : 0;
        best = fit > most + margin ? *layout : best;
        most = fit > most + margin ? fit : most;
    }
    return best;
}

static bool could_be_lists(const Lists *lists) {
    const Rows *rows = &lists->rows;
    if (lists->has_colons || (rows->is_punctuated && (lists->widest > 3 || lists->has_name_third)))
        return true;
    return !lists->has_repeats && !headings_find_ends(rows, 0, &(uint32_t){0}, &(uint32_t){0}) &&
           (lists->widest > 3 || lists->has_name_third || lists->narrowest == 1 ||
            (rows->is_punctuated && lists->narrowest < lists->widest));
}

static bool add_row(Frame *frame, const Lists *lists, uint32_t row, Layout layout) {
    Plain *plain = frame->plain;
    const Rows *rows = &lists->rows;
    const FilePos place = rows_place(rows, row);
    const bool is_bare = layout.stride == 1 && !rows->is_punctuated;
    const Directedness usual =
        rows->rows.items[row].joiner >= JOINER_DASH || is_bare ? DIRECTION_UNSAID : DIRECTED;
    PlainEdge edge = {.from = frame_add_node(frame, rows_cell(rows, row, 0), place),
                      .weight = NAN,
                      .way = frame->way == DIRECTION_UNSAID ? usual : frame->way,
                      .line = place.line};
    Point at = {0};
    if (!row_fits(lists, row, layout))
        return report_error(
            plain->report, place,
            "this line does not fit an adjacency list, where a node is followed by %s",
            layout.stride == 2 ? "each neighbour and its weight, as in 'A: B 4, C 9'"
                               : "its neighbours, as in 'A: B, C'");
    if (layout.between == POSITION && rows_number(rows, rows_cell(rows, row, 1), &at.x) &&
        rows_number(rows, rows_cell(rows, row, 2), &at.y) &&
        !plain_place(plain, edge.from, at, place))
        return false;
    for (uint32_t column = first_neighbour(layout); column < rows_width(rows, row);
         column += layout.stride) {
        QuantityUnit unit = {0};
        edge.to = frame_add_node(frame, neighbour(lists, row, column), place);
        if (layout.stride == 2)
            rows_quantity(rows, rows_cell(rows, row, weight_of(layout, column)), &edge.weight,
                          &unit);
        if (!plain_unit(plain, unit, place) || !plain_edge(plain, edge))
            return false;
    }
    return true;
}

static void add_lists(Frame *frame, const Lists *lists, Layout layout) {
    static const char *const betweens[] = {"", "its degree, ", "its position, "};
    Plain *plain = frame->plain;
    const Rows *rows = &lists->rows;
    bool good = true;
    plain->shape = "an adjacency list";
    text_add(&plain->columns, "each line has a node, %sthen %s", betweens[layout.between],
             layout.stride == 2 ? "neighbours with weights" : "neighbours");
    for (uint32_t row = 0; good && row < rows->rows.count; row++)
        good = frame_add_node(frame, rows_cell(rows, row, 0), rows_place(rows, row)) != NONE;
    for (uint32_t row = 0; good && row < rows->rows.count; row++)
        good = add_row(frame, lists, row, layout);
    if (!frame_use_count(frame, plain->map->stops.count))
        frame_use_count(frame, rows->rows.count);
    if (!frame_use_count(frame, plain->edges.count))
        frame_use_count(frame, plain->edges.count / 2);
}

bool table_read_adjacency(Frame *frame, NeighbourWeights weights) {
    Lists lists = {.rows = frame_body(frame)};
    Report *report = frame->plain->report;
    const bool is_named = weights != WEIGHTS_UNSAID;
    Layout layout = {0};
    if (report_memory(report, study(&lists)) && (is_named || could_be_lists(&lists))) {
        lists.by_position = !lists.has_repeats && counts_by_position(&lists);
        layout = choose_layout(&lists, weights);
    }
    /* The row that fits no layout is found by reading the likeliest. */
    if (layout.stride == 0 && (is_named || lists.has_colons))
        layout.stride =
            weights == WEIGHTS_GIVEN || (!is_named && rows_has_quantity(&lists.rows, 0, 2)) ? 2 : 1;
    if (!is_named && layout.stride > 0 && layout.between == NOTHING && !lists.has_pairs &&
        measure_fit(&lists, (Layout){NOTHING, 3 - layout.stride, false}) > 0.74)
        report_warning(report, rows_place(&lists.rows, 0),
                       "every second number here is taken for a %s; if it is not, give --as %s",
                       layout.stride == 2 ? "weight" : "neighbour too",
                       layout.stride == 2 ? "adjacency" : "weighted-adjacency");
    if (layout.stride > 0)
        add_lists(frame, &lists, layout);
    hash_free(&lists.heads);
    return layout.stride > 0 || report_failed(report);
}
