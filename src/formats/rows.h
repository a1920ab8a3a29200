/* A text as rows of cells, however it was typed or saved: with commas, semicolons, tabs, bars or
 * spaces between. Blank rows and comments are left out. */
#pragma once

#include "base/text.h"
#include "formats/quantity.h"
#include "formats/report.h"

typedef enum { JOINER_NONE, JOINER_COLON, JOINER_ARROW, JOINER_DASH, JOINER_HYPHEN } Joiner;

typedef struct {
    Span cells; /* without the empty ones at its end */
    uint32_t line;
    Joiner joiner;  /* what follows the first cell */
    bool has_pairs; /* the later cells are written two by two, as in "B(4)" or "2,7" */
} TextRow;

typedef struct {
    Report *report;
    ARRAY(TextRow) rows;
    ARRAY(const char *) cells; /* trimmed */
    Pool strings;
    char delimiter; /* a space for any run of blanks */
    bool has_decimal_comma;
    bool is_tagged;     /* its rows said which are nodes and which are edges */
    bool is_punctuated; /* it was split by punctuation_split */
} Rows;

/* Splits the report's source. `delimiter` is 0 to have it found. Free the rows whatever the result.
 */
bool rows_read(Rows *rows, Report *report, char delimiter);
void rows_free(Rows *rows);

/* For whatever splits lines: starts a row, adds a cell to it, and ends the rows. */
bool rows_start(Rows *rows, uint32_t line);
void rows_add_cell(Rows *rows, const char *text, size_t length);
bool rows_finish(Rows *rows);

/* Adds one line's cells to the row that was started last. */
void rows_split(Rows *rows, const char *line, size_t length);

/* Makes rows of a matrix that stands on one line, below its size. */
void rows_unfold_square(Rows *rows);
/* Where tabs only line up the columns, leaves out the empty cells between them. */
void rows_close_up_tabs(Rows *rows);

/* A line of the source without the brackets that enclose it, if any do. Its length is 0 where it is
 * blank or a comment. */
const char *rows_line(const Report *report, uint32_t line, size_t *length);

/* The rows from `first` up to `end`, as a table that shares their memory and is not freed. */
static inline Rows rows_slice(const Rows *rows, uint32_t first, uint32_t end) {
    Rows slice = *rows;
    slice.rows.items = first > 0 ? &rows->rows.items[first] : rows->rows.items;
    slice.rows.count = end - first;
    return slice;
}

static inline uint32_t rows_width(const Rows *rows, uint32_t row) {
    return rows->rows.items[row].cells.count;
}

/* "" past the end of the row. */
static inline const char *rows_cell(const Rows *rows, uint32_t row, uint32_t column) {
    const Span cells = rows->rows.items[row].cells;
    return column < cells.count ? rows->cells.items[cells.first + column] : "";
}

static inline FilePos rows_place(const Rows *rows, uint32_t row) {
    return (FilePos){rows->rows.items[row].line, 1};
}

/* Whether a cell is a number, with the decimal mark and the grouping of this table. */
bool rows_number(const Rows *rows, const char *cell, double *number);

static inline bool rows_has_number(const Rows *rows, uint32_t row, uint32_t column) {
    return rows_number(rows, rows_cell(rows, row, column), &(double){0});
}

/* The same for a number that may have a unit. */
bool rows_quantity(const Rows *rows, const char *cell, double *number, QuantityUnit *unit);

static inline bool rows_has_quantity(const Rows *rows, uint32_t row, uint32_t column) {
    return rows_quantity(rows, rows_cell(rows, row, column), &(double){0}, &(QuantityUnit){0});
}

/* A cell's whole number, or NONE. */
uint32_t rows_whole(const Rows *rows, uint32_t row, uint32_t column);

/* Whether a row holds only such numbers. */
bool rows_all_whole(const Rows *rows, uint32_t row);
/* Whether the table has no letter but 0 and 1. */
bool rows_are_binary(const Rows *rows);

/* Whether a cell outside some rows holds a text. */
bool rows_have_elsewhere(const Rows *rows, const char *text, Span except);

/* "END OF INPUT", "EOF", "0 0 0", "-1" or the like. */
bool rows_is_end_mark(const Rows *rows, uint32_t row);

/* Some cells of a row with spaces between, for a name that blanks have split. */
Text rows_join(const Rows *rows, uint32_t row, uint32_t first, uint32_t end);
