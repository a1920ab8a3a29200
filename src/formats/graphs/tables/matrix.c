/* A square table of weights, from each row to each column, with or without names along its sides.
 */
#include "formats/graphs/tables/reading.h"
#include "formats/headings.h"
#include "map/limits.h"

#include <string.h>

typedef struct {
    const Rows *rows;
    uint32_t heading;   /* a row, or NONE */
    uint32_t top, left; /* where the weights start */
    uint32_t size;
    uint32_t first_name; /* the heading's column for the first node */
    bool is_sure;        /* by a count or by the user's word, whatever the diagonal holds */
} Matrix;

static bool is_no_edge(const char *cell) {
    return !*cell || quantity_is_no_edge(cell);
}

static const char *cell_at(const Matrix *matrix, uint32_t from, uint32_t to) {
    return rows_cell(matrix->rows, matrix->top + from, matrix->left + to);
}

/* Nothing leads from a node to itself, which is what tells three rows of numbers from three edges.
 * A larger matrix may have any one number there. */
static bool has_empty_diagonal(const Matrix *matrix) {
    bool is_empty = true;
    bool is_even = matrix->size > 3 || strlen(cell_at(matrix, 0, 0)) > 2;
    for (uint32_t i = 0; i < matrix->size && matrix->top + i < matrix->rows->rows.count; i++) {
        double weight = 0;
        const bool is_number = rows_number(matrix->rows, cell_at(matrix, i, i), &weight);
        is_empty &=
            is_no_edge(cell_at(matrix, i, i)) || (is_number && (weight <= 0 || matrix->is_sure));
        is_even &= is_number && strcmp(cell_at(matrix, i, i), cell_at(matrix, 0, 0)) == 0;
    }
    return is_empty || is_even;
}

/* A symmetric matrix starts its rows as its first row goes on, just as names would. So a row of
 * numbers is a heading only where it counts up. */
static bool is_weights(const Rows *rows, uint32_t row) {
    double before = 0;
    double number = 0;
    bool counts_up = !rows_has_number(rows, row, 0);
    bool has_number = false;
    bool has_x = false; /* a name among names, and no edge among numbers */
    for (uint32_t column = 1; column < rows_width(rows, row); column++) {
        const char *cell = rows_cell(rows, row, column);
        const bool is_number = rows_number(rows, cell, &number);
        if (!is_number && !is_no_edge(cell))
            return false;
        has_number |= is_number;
        has_x |= text_same(cell, "x");
        counts_up &= is_number && (column == 1 || number > before);
        before = number;
    }
    return !counts_up && (has_number || !has_x);
}

/* Whether a row starts with one of the names along the top, which an index does not. */
static bool side_matches_top(const Matrix *matrix, uint32_t row) {
    for (uint32_t column = matrix->first_name; column < rows_width(matrix->rows, 0); column++)
        if (text_same(rows_cell(matrix->rows, 0, column), rows_cell(matrix->rows, row, 0)))
            return true;
    return false;
}

/* Where blanks part the cells none can be empty, so most rows are whole, or end on the diagonal. */
static bool is_filled(const Matrix *matrix) {
    uint32_t whole = 0;
    uint32_t cut = 0;
    for (uint32_t i = 0; i < matrix->size; i++) {
        whole += rows_width(matrix->rows, matrix->top + i) == matrix->left + matrix->size;
        cut += rows_width(matrix->rows, matrix->top + i) == matrix->left + i + 1;
    }
    return matrix->rows->delimiter != ' ' || 3 * MAX(whole, cut) >= 2 * matrix->size;
}

static bool has_totals(const Matrix *matrix) {
    return matrix->heading != NONE &&
           heading_is_total(rows_cell(matrix->rows, 0, rows_width(matrix->rows, 0) - 1));
}

/* Names along the top and the side are the same names. With an empty corner nothing else can be
 * meant, even if a row is missing. */
static bool has_names_twice(const Matrix *matrix, uint32_t widest) {
    const Rows *rows = matrix->rows;
    const uint32_t corner = matrix->first_name;
    const bool is_in_order = text_same(rows_cell(rows, 0, corner), rows_cell(rows, 1, 0)) &&
                             rows->rows.count > 2 &&
                             text_same(rows_cell(rows, 0, corner + 1), rows_cell(rows, 2, 0));
    if (matrix->size < 2 || (corner && is_weights(rows, 0)))
        return false;
    const bool is_square = widest == matrix->size + 1 && rows->rows.count == widest;
    if (!*rows_cell(rows, 0, 0))
        return corner && (is_in_order || (is_square && side_matches_top(matrix, 1) &&
                                          !rows_has_number(rows, 0, 1)));
    return is_in_order && is_square && has_empty_diagonal(matrix);
}

/* Whether the first row or the first column can be names. Numbers can where a count says so. */
static bool has_names_once(const Matrix *matrix, bool is_counted) {
    const Rows *rows = matrix->rows;
    const char *first = rows_cell(rows, 0, 0);
    if (matrix->top && rows_width(rows, 0) != matrix->size + has_totals(matrix))
        return false;
    if (rows_has_number(rows, 0, 0))
        return matrix->top && is_counted && rows_whole(rows, 0, 0) + 1 == rows_whole(rows, 0, 1);
    return !is_no_edge(first) || (matrix->top && *first && !rows_has_number(rows, 0, 1) &&
                                  !is_no_edge(rows_cell(rows, 0, 1)));
}

static bool has_form(const Matrix *matrix, bool is_counted) {
    uint32_t widest = 0;
    for (uint32_t row = 0; row < matrix->rows->rows.count; row++)
        widest = MAX(widest, rows_width(matrix->rows, row) - has_totals(matrix));
    if (matrix->top && matrix->left)
        return has_names_twice(matrix, widest);
    if (!matrix->top && !is_no_edge(cell_at(matrix, 0, 1)) &&
        !rows_has_quantity(matrix->rows, 0, matrix->left + 1))
        return false;
    return (matrix->top + matrix->left == 0 || has_names_once(matrix, is_counted)) &&
           widest == matrix->left + matrix->size && matrix->size > 1 + matrix->left &&
           is_filled(matrix) && has_empty_diagonal(matrix);
}

/* What the cells off the diagonal hold. */
typedef struct {
    uint32_t marks, zeros, negatives, minus_ones, at_most,
        filled[2];       /* the last is below and above it */
    double most, second; /* the two largest weights */
} CellCounts;

static CellCounts take_census(const Matrix *matrix) {
    CellCounts counts = {0};
    for (uint32_t from = 0; from < matrix->size; from++) {
        const uint32_t width = MIN(matrix->size, rows_width(matrix->rows, matrix->top + from));
        for (uint32_t to = 0; to < width; to++) {
            const char *cell = cell_at(matrix, from, to);
            double weight = 0;
            if (from == to || !*cell)
                continue;
            counts.filled[to > from]++;
            if (!rows_quantity(matrix->rows, cell, &weight, &(QuantityUnit){0})) {
                counts.marks++;
                continue;
            }
            counts.zeros += weight == 0;
            counts.negatives += weight < 0;
            counts.minus_ones += weight == -1;
            counts.at_most = weight > counts.most ? 1 : counts.at_most + (weight == counts.most);
            counts.second = weight == counts.most ? counts.second
                                                  : MAX(counts.second, MIN(counts.most, weight));
            counts.most = MAX(counts.most, weight);
        }
    }
    return counts;
}

/* A huge number that recurs, or else 0 or -1, whichever is the commoner; or NAN where a word stands
 * for no edge. */
static double guess_no_edge(Report *report, const CellCounts *counts) {
    const NumberText most = number_decimal(MIN(counts->most, 1e15), 0);
    const bool is_nines = !most.text[strspn(most.text, "9")];
    const bool is_round = is_nines || !most.text[1 + strspn(most.text + 1, "0")];
    const bool is_huge = counts->most >= 999 && counts->at_most > 1 &&
                         (counts->most >= 1e9 || is_nines ||
                          (counts->second > 0 && counts->most >= 100 * counts->second));
    const bool has_minus_ones = counts->minus_ones > 0 && counts->minus_ones == counts->negatives;
    if (counts->marks > 0)
        return NAN;
    if (is_huge && counts->most < 2 * counts->second)
        report_warning(
            report, (FilePos){0},
            "%s is taken for no edge, though other weights are near it; if it is a weight, give --no-edge inf",
            most.text);
    if (is_huge)
        return counts->most;
    if (is_round && counts->most >= 99 && counts->zeros == 0 && counts->second > 0 &&
        5 * counts->at_most >= counts->filled[0] + counts->filled[1])
        report_warning(report, (FilePos){0},
                       "%s is taken for a weight; if it stands for no edge, give --no-edge %s",
                       most.text, most.text);
    const bool is_minus_one = has_minus_ones && counts->minus_ones >= counts->zeros;
    if (has_minus_ones && counts->zeros > 0)
        report_warning(
            report, (FilePos){0},
            "either 0 or -1 could mean no edge, and %s is taken for a weight; if it means no edge, give --no-edge %s",
            is_minus_one ? "0" : "-1", is_minus_one ? "0" : "-1");
    return is_minus_one ? -1 : counts->zeros > 0 ? 0 : NAN;
}

static bool add_nodes(const Reading *reading, const Matrix *matrix) {
    Plain *plain = reading->plain;
    const Rows *rows = matrix->rows;
    if (reading->nodes.count > 0) {
        text_add(&plain->columns, "from row to column, in the order of the names above");
        return true;
    }
    for (uint32_t i = 0; i < matrix->size; i++) {
        const NumberText number = number_decimal(i, 0);
        const char *id = matrix->heading != NONE
                             ? rows_cell(rows, matrix->heading, matrix->first_name + i)
                         : matrix->left ? rows_cell(rows, matrix->top + i, 0)
                                        : number.text;
        if (plain_node(plain, id, rows_place(rows, matrix->top + i)) != i)
            return !report_failed(plain->report) &&
                   report_error(plain->report,
                                rows_place(rows, matrix->heading != NONE ? matrix->heading
                                                                         : matrix->top + i),
                                "the name '%s' comes twice in this matrix", id);
    }
    text_add(&plain->columns, "from row to column%s",
             matrix->heading == NONE && !matrix->left ? ", numbered from 0" : "");
    return true;
}

static bool add_row(Plain *plain, const Matrix *matrix, uint32_t index, double no_edge,
                    Directedness way) {
    const Rows *rows = matrix->rows;
    const uint32_t row = matrix->top + index;
    const FilePos place = rows_place(rows, row);
    const uint32_t from =
        !matrix->left || text_same(rows_cell(rows, row, 0), tmap_stop_id(plain->map, index))
            ? index
            : hash_get_text(&plain->map->lookup.stop_by_id, rows_cell(rows, row, 0));
    const uint32_t width =
        MIN(rows_width(rows, row) - matrix->left, has_totals(matrix) ? matrix->size : NONE);
    if (from == NONE || width > matrix->size ||
        (rows->delimiter == ' ' && width < matrix->size && width != index + 1))
        return report_error(plain->report, place,
                            "this line does not fit the matrix, whose rows have %s%u weights",
                            matrix->left ? "a name from the heading and " : "", matrix->size);
    for (uint32_t to = 0; to < width; to++) {
        const char *cell = cell_at(matrix, index, to);
        PlainEdge edge = {.from = from, .to = to, .way = way, .line = place.line};
        if (is_no_edge(cell))
            continue;
        QuantityUnit unit = {0};
        if (!rows_quantity(rows, cell, &edge.weight, &unit))
            return report_error(plain->report, place,
                                "'%s' is no weight; where there is no edge, write inf or -", cell);
        if (edge.weight != no_edge && (to != from || edge.weight != 0) &&
            !(plain_unit(plain, unit, place) && plain_edge(plain, edge)))
            return false;
    }
    return true;
}

/* A square of 0 and 1 may be a maze. A matrix has all its diagonal alike, and seldom ones there and
 * all around its edge. */
static void warn_of_grid(Report *report, const Matrix *matrix) {
    uint32_t diagonal = 0;
    uint32_t border = 0;
    for (uint32_t i = 0; i < matrix->size; i++) {
        diagonal += *cell_at(matrix, i, i) == '1';
        border += *cell_at(matrix, 0, i) == '1' && *cell_at(matrix, i, 0) == '1';
    }
    if (matrix->top + matrix->left == 0 && rows_are_binary(matrix->rows) && matrix->size > 3 &&
        diagonal > 0 && (diagonal < matrix->size || border == matrix->size))
        report_warning(
            report, rows_place(matrix->rows, 0),
            "these rows of 0 and 1 are taken for a matrix, but its diagonal has ones; for a maze give --as grid where 1 is a wall, or --as inverted-grid where 0 is");
}

static bool is_symmetric(const Matrix *matrix) {
    for (uint32_t from = 0; from < matrix->size; from++)
        for (uint32_t to = 0; to < from; to++)
            if (strcmp(cell_at(matrix, from, to), cell_at(matrix, to, from)) != 0)
                return false;
    return true;
}

/* As many rows of two numbers as there are nodes may follow a matrix, and are their positions. */
static bool take_positions(Reading *reading, uint32_t size) {
    const Rows *rows = reading->rows;
    const uint32_t first = span_end(reading->body);
    Point at = {0};
    for (uint32_t row = first; row < rows->rows.count; row++)
        if (rows->rows.count != first + size || size < 3 || rows_width(rows, row) != 2 ||
            !rows_has_number(rows, row, 0) || !rows_has_number(rows, row, 1))
            return true;
    for (uint32_t row = first; row < rows->rows.count; row++, reading->body.count++)
        if (!rows_number(rows, rows_cell(rows, row, 0), &at.x) ||
            !rows_number(rows, rows_cell(rows, row, 1), &at.y) ||
            !plain_place(reading->plain, row - first, at, rows_place(rows, row)))
            return false;
    return true;
}

static bool add_matrix(Reading *reading, const Matrix *matrix) {
    Plain *plain = reading->plain;
    const CellCounts counts = take_census(matrix);
    const double no_edge = plain->options->has_no_edge ? plain->options->no_edge
                                                       : guess_no_edge(plain->report, &counts);
    const bool is_half = counts.filled[0] == 0 || counts.filled[1] == 0;
    const Directedness way = reading->way != DIRECTION_UNSAID ? reading->way
                             : is_half                        ? UNDIRECTED
                                                              : DIRECTED;
    plain->is_matrix = true;
    if (!isnan(no_edge))
        report_remark(plain->report, "%s is taken for no edge.",
                      number_decimal(MIN(no_edge, 1e15), 3).text);
    if (is_half && plain->options->way == DIRECTION_UNSAID && reading->way == DIRECTION_UNSAID)
        report_remark(
            plain->report,
            "Edges go both ways, since half of the matrix is blank; --directed has them go one way.");
    if (has_totals(matrix))
        plain_leave_out(plain, "the column of totals");
    bool good = add_nodes(reading, matrix);
    for (uint32_t i = 0; good && i < matrix->size; i++, reading->rows_fitted++)
        good = add_row(plain, matrix, i, no_edge, way);
    while (reading_use_count(reading, matrix->size))
        continue;
    if (!reading_use_count(reading, plain->edges.count))
        reading_use_count(reading, plain->edges.count / 2);
    return good && take_positions(reading, matrix->size);
}

bool matrix_read(Reading *reading) {
    const Rows body = reading_body(reading);
    const uint32_t form = reading->layout->form;
    const uint32_t top = (form & TOP_NAMES) != 0;
    const uint32_t height = body.rows.count - top;
    Matrix matrix = {&body,  top ? 0 : NONE,       top,  (form & ROW_NAME) != 0,
                     height, (form & CORNER) != 0, false};
    if (height < 1 || (uint64_t)height * height > 4 * (uint64_t)LIMIT_VALUES)
        return false;
    if (top && matrix.left)
        matrix.size = rows_width(&body, 0) - matrix.first_name - has_totals(&matrix);
    const bool is_counted = reading->count_count == 1 && reading->counts[0].value == height;
    matrix.is_sure = reading->is_chosen || (is_counted && height > 4) || reading->nodes.count > 3 ||
                     (top && matrix.left && height > 3) ||
                     (height > 2 && rows_width(&body, 0) == height && rows_are_binary(&body));
    if (!has_form(&matrix, is_counted) || (height < 3 && reading->count_count > 1) ||
        (height < 4 && span_end(reading->body) + 4 <= reading->rows->rows.count && !is_counted))
        return false;

    /* Three rows of three bare numbers may be edges too. */
    if (form != 0 || height != 3 || is_counted || matrix.is_sure || is_symmetric(&matrix))
        reading->doubt += (top && matrix.left ? 8 : 2) * DOUBT_CONFIRMED;
    reading->is_delimited = true;
    reading->is_recognised = span_end(reading->body) == reading->rows->rows.count;
    if (height != matrix.size)
        return report_error(body.report, rows_place(&body, 0),
                            "this matrix has %u columns and %u rows; it needs as many of each",
                            matrix.size, height);
    if (!reading->is_chosen)
        warn_of_grid(body.report, &matrix);
    return add_matrix(reading, &matrix);
}
