/* A square table of weights, from each row to each column, with or without names along its sides.
 */

#include "base/choice.h"
#include "base/text.h"
#include "formats/graphs/node_list.h"
#include "formats/graphs/shapes.h"
#include "formats/headings.h"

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

/* The row below the heading starts with one of its names, which an index does not. */
static bool side_matches_top(const Rows *rows) {
    for (uint32_t column = 1; column < rows_width(rows, 0); column++)
        if (text_same(rows_cell(rows, 0, column), rows_cell(rows, 1, 0)))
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

static bool find_shape(Matrix *matrix, const Rows *rows, bool is_sure) {
    const uint32_t height = rows->rows.count;
    if (height < 2)
        return false;
    const uint32_t totals = heading_is_total(rows_cell(rows, 0, rows_width(rows, 0) - 1));
    const uint32_t width = rows_width(rows, 0) - totals;
    const bool has_empty_corner = !*rows_cell(rows, 0, 0);
    uint32_t widest = 0;
    for (uint32_t row = 0; row < height; row++)
        widest = MAX(widest, rows_width(rows, row) - totals);

    /* Names along the top and the side, with or without a corner. */
    for (uint32_t corner = 0; corner < 2 && width > 2 - !corner && height > 2; corner++) {
        *matrix = (Matrix){rows, 0, 1, 1, width - corner, corner, is_sure || height > 4};
        if (!(corner && is_weights(rows, 0)) &&
            text_same(rows_cell(rows, 0, corner), rows_cell(rows, 1, 0)) &&
            text_same(rows_cell(rows, 0, corner + 1), rows_cell(rows, 2, 0)) &&
            (has_empty_corner ||
             (widest == matrix->size + 1 && height == widest && has_empty_diagonal(matrix))))
            return true;
    }
    *matrix = (Matrix){rows, 0, 1, 1, width - 1, 1, is_sure};
    if (has_empty_corner && height == width && widest == width && side_matches_top(rows) &&
        !rows_has_number(rows, 0, 1))
        return true;
    const Matrix shapes[] = {{rows, NONE, 0, 0, height, 0, is_sure},
                             {rows, 0, 1, 0, height - 1, 0, is_sure},
                             {rows, NONE, 0, 1, height, 0, is_sure}};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        *matrix = shapes[i];
        const bool is_named =
            i == 0 || !(rows_has_number(rows, 0, 0) || is_no_edge(rows_cell(rows, 0, 0)) ||
                        (i == 1 && width == 1));
        if (is_named && widest == matrix->left + matrix->size && matrix->size > 1 + matrix->left &&
            is_filled(matrix) && has_empty_diagonal(matrix))
            return true;
    }
    return false;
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

/* The number that stands for no edge, or NAN: such as 0, -1 or 9999, where no word does. */
static double find_stand_in(Report *report, const CellCounts *counts) {
    const NumberText most = number_decimal(MIN(counts->most, 1e15), 0);
    const bool is_nines = !most.text[strspn(most.text, "9")];
    const bool is_round = is_nines || !most.text[1 + strspn(most.text + 1, "0")];
    const bool is_huge = counts->most >= 999 && counts->at_most > 1 &&
                         (counts->most >= 1e9 || is_nines ||
                          (counts->second > 0 && counts->most >= 100 * counts->second));
    if (!is_huge && is_round && counts->most >= 99 && counts->marks + counts->zeros == 0 &&
        counts->second > 0 && 5 * counts->at_most >= counts->filled[0] + counts->filled[1])
        report_warning(report, (FilePos){0},
                       "%s is taken for a weight; if it stands for no edge, write inf in its place",
                       most.text);
    const double stand_in =
        counts->marks > 0                                                               ? NAN
        : counts->minus_ones > 0 && counts->minus_ones == counts->negatives && !is_huge ? -1
        : is_huge           ? counts->most
        : counts->zeros > 0 ? 0
                            : NAN;
    if (!isnan(stand_in))
        report_remark(report, "%s is taken for no edge.",
                      stand_in > 0   ? most.text
                      : stand_in < 0 ? "-1"
                                     : "0");
    return stand_in;
}

static bool add_nodes(const Frame *frame, const Matrix *matrix) {
    Plain *plain = frame->plain;
    const Rows *rows = matrix->rows;
    if (frame->nodes.count > 0) {
        text_add(&plain->columns, "from row to column, in the order of the names above");
        return node_list_read(frame);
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

static bool has_totals(const Matrix *matrix) {
    return matrix->heading != NONE &&
           heading_is_total(
               rows_cell(matrix->rows, matrix->heading, matrix->first_name + matrix->size));
}

static bool add_row(Plain *plain, const Matrix *matrix, uint32_t index, double stand_in,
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
        if (edge.weight != stand_in && (to != from || edge.weight != 0) &&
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

static void add_matrix(Frame *frame, const Matrix *matrix) {
    Plain *plain = frame->plain;
    const CellCounts counts = take_census(matrix);
    const double stand_in = find_stand_in(plain->report, &counts);
    const bool is_half = counts.filled[0] == 0 || counts.filled[1] == 0;
    const Directedness way = frame->way != DIRECTION_UNSAID ? frame->way
                             : is_half                      ? UNDIRECTED
                                                            : DIRECTED;
    if (is_half && plain->options->way == DIRECTION_UNSAID && frame->way == DIRECTION_UNSAID)
        report_remark(
            plain->report,
            "Edges go both ways, since half of the matrix is blank; --directed has them go one way.");
    if (has_totals(matrix))
        plain_leave_out(plain, "the column of totals");
    bool good = add_nodes(frame, matrix);
    for (uint32_t i = 0; good && i < matrix->size; i++)
        good = add_row(plain, matrix, i, stand_in, way);
    while (frame_use_count(frame, matrix->size))
        continue;
    if (!frame_use_count(frame, plain->edges.count))
        frame_use_count(frame, plain->edges.count / 2);
    frame_close(frame);
}

/* Whether a row above or below is too narrow to be part of the matrix, or is a title or totals. */
static bool is_outside(const Rows *rows, uint32_t row, uint32_t inside) {
    const uint32_t width = rows_width(rows, row);
    return heading_is_total(rows_cell(rows, row, 0)) || width == 1 ||
           (width <= 3 && width < rows_width(rows, inside)) ||
           (row < inside && !rows_has_number(rows, row, 0) &&
            !rows_has_number(rows, row, width - 1) && rows_width(rows, inside) > 3);
}

enum { MOST_OUTSIDE = 4 };

/* The next place up where a matrix could end, or NONE. The last to be tried is after its first
 * square of rows, where another matrix may follow a blank line or a count. */
static uint32_t next_end(const Rows *rows, uint32_t first, uint32_t end) {
    const uint32_t square = first + rows_width(rows, first);
    if (end + MOST_OUTSIDE > rows->rows.count && end > first + 2 &&
        is_outside(rows, end - 1, first + 1))
        return end - 1;
    return square < end && square >= first + 4 &&
                   (rows_width(rows, square) <= 2 ||
                    rows_place(rows, square).line > rows_place(rows, square - 1).line + 1)
               ? square
               : NONE;
}

/* A line for each node's name, and then a bare matrix of that size. */
static bool read_below_names(Plain *plain, const Rows *rows, bool is_named) {
    Span names = {rows_all_whole(rows, 0), 0};
    while (names.first + names.count < rows->rows.count &&
           !rows_has_number(rows, names.first + names.count, 0) &&
           !is_no_edge(rows_cell(rows, names.first + names.count, 0)))
        names.count++;
    const Span square = {names.first + names.count, names.count};
    if (names.count < 3 || square.first + square.count > rows->rows.count ||
        (square.first + square.count < rows->rows.count &&
         !is_outside(rows, square.first + square.count, square.first)))
        return false;
    Frame frame = frame_of_parts(plain, rows, names, square);
    const Rows body = frame_body(&frame);
    Matrix matrix = {0};
    if (!find_shape(&matrix, &body, is_named || names.count > 3) || matrix.size != names.count ||
        matrix.left > 0)
        return false;
    frame.numbered_count = names.count;
    plain->shape = "a matrix";
    add_matrix(&frame, &matrix);
    return true;
}

bool table_read_matrix(Plain *plain, const Rows *rows, bool is_named) {
    if (read_below_names(plain, rows, is_named))
        return true;
    const uint32_t count = rows->rows.count;
    uint32_t misfit[] = {NONE, 0, 0}; /* its first row, columns and rows */
    for (uint32_t first = 0; first <= MOST_OUTSIDE && first + 1 < count &&
                             (first == 0 || is_outside(rows, first - 1, MIN(first + 1, count - 1)));
         first++) {
        for (uint32_t end = count; end != NONE; end = next_end(rows, first, end)) {
            Frame frame = frame_around(plain, rows, first, end);
            const Rows body = frame_body(&frame);
            const bool is_counted =
                frame.count_count == 1 && frame.counts[0].value == end - first && end - first > 4;
            Matrix matrix = {0};
            if (!find_shape(&matrix, &body,
                            is_named || is_counted ||
                                (end - first > 2 && rows_are_binary(&body))) ||
                (first > 0 && matrix.size < 3 && rows_width(rows, first - 1) > 1))
                continue;
            plain->shape = "a matrix";
            if (end - first - matrix.top == matrix.size) {
                if (!is_named)
                    warn_of_grid(plain->report, &matrix);
                add_matrix(&frame, &matrix);
                return true;
            }
            if (misfit[0] == NONE)
                memcpy(misfit, (uint32_t[]){first, matrix.size, end - first - matrix.top},
                       sizeof misfit);
        }
    }
    if (misfit[0] != NONE)
        report_add(plain->report, rows_place(rows, misfit[0]), false,
                   "this matrix has %u columns and %u rows; it needs as many of each", misfit[1],
                   misfit[2]);
    return misfit[0] != NONE;
}
