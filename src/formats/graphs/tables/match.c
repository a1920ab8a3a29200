/* Finds which shape a table has, and has it read. */
#include "formats/graphs/shapes.h"

#include "formats/graphs/labels.h"
#include "formats/graphs/list_frame.h"
#include "formats/graphs/node_list.h"
#include "formats/graphs/readers.h"
#include "formats/punctuation.h"

typedef enum { ANY_SHAPE, EDGES, MATRIX, ADJACENCY, WEIGHTED_ADJACENCY } TableShape;

static void read_list(Plain *plain, Rows *rows, TableShape shape) {
    /* Columns that the user names count from the start of the line. */
    const Labels labels = labels_take(rows, !plain->options->columns && shape < ADJACENCY);
    Frame frame = labels.edges.count > 0 ? frame_of_parts(plain, rows, labels.nodes, labels.edges)
                                         : list_frame_find(plain, rows);
    const NeighbourWeights weights = shape == ADJACENCY            ? WEIGHTS_NONE
                                     : shape == WEIGHTED_ADJACENCY ? WEIGHTS_GIVEN
                                                                   : WEIGHTS_UNSAID;
    plain->shape = frame.nodes.count > 0 ? "a list of nodes and edges" : "an edge list";
    if (report_failed(plain->report) || !node_list_read(&frame))
        return;
    if (shape == EDGES || labels.edges.count > 0 || !table_read_adjacency(&frame, weights))
        table_read_edges(&frame);
    frame_close(&frame);
    labels_close(&labels, plain);
}

static bool read_shape(Plain *plain, TableShape shape) {
    Report *report = plain->report;
    const bool is_punctuated = shape != MATRIX && punctuation_is_used(report);
    Rows rows;
    shape =
        shape == ANY_SHAPE && (plain->options->columns || plain->options->column) ? EDGES : shape;
    /* "A - 4 -" may be a row of a matrix, and warnings wait for the rows that are kept. */
    const uint32_t faults = report->faults.count;
    const uint32_t warnings = report->warnings;
    bool is_read = !rows_read(&rows, report, 0) || rows.rows.count == 0 ||
                   ((shape == ANY_SHAPE || shape == MATRIX) &&
                    table_read_matrix(plain, &rows, shape == MATRIX)) ||
                   (shape == ANY_SHAPE && table_read_bare_lists(plain, &rows));
    if (!is_read && is_punctuated) {
        rows_free(&rows);
        report->faults.count = faults;
        report->warnings = warnings;
        is_read = !punctuation_split(&rows, report) || rows.rows.count == 0;
    }
    if (!is_read && shape == MATRIX)
        report_add(
            report, rows_place(&rows, 0), false,
            "this is not square: a matrix has as many rows as columns, with or without names along its sides");
    else if (!is_read)
        read_list(plain, &rows, shape);
    rows_free(&rows);
    return !report_failed(report);
}

bool read_table(Plain *plain, UNUSED const void *context) {
    return read_shape(plain, ANY_SHAPE);
}

bool read_edge_list(Plain *plain, UNUSED const void *context) {
    return read_shape(plain, EDGES);
}

bool read_matrix(Plain *plain, UNUSED const void *context) {
    return read_shape(plain, MATRIX);
}

bool read_adjacency_list(Plain *plain, UNUSED const void *context) {
    return read_shape(plain, ADJACENCY);
}

bool read_weighted_adjacency_list(Plain *plain, UNUSED const void *context) {
    return read_shape(plain, WEIGHTED_ADJACENCY);
}
