/* Printing a table for a terminal, a page or a spreadsheet. Whatever its cells hold stays text. */
#pragma once

#include "base/array.h"
#include "base/pool.h"

#include <stdio.h>

typedef enum { TABLE_PLAIN, TABLE_MARKDOWN, TABLE_LATEX, TABLE_CSV, TABLE_HTML } TableStyle;
#define TABLE_STYLE_WORDS "table", "markdown", "latex", "csv"

typedef struct {
    const char *text;
    bool is_marked;
} TableCell;

/* Zeroed, with a `width`, it is ready for its cells, row by row. The first row is the heading. */
typedef struct {
    uint32_t width;
    ARRAY(TableCell) cells;
    Pool strings;
    bool out_of_memory;
} TextTable;

PRINTF_LIKE(3, 4) void table_add(TextTable *table, bool is_marked, const char *format, ...);

/* Prints it, and frees it. Fails only for lack of memory. */
bool table_print(FILE *file, TextTable *table, TableStyle style);
void table_free(TextTable *table);

/* One field of a CSV file, which no spreadsheet will take for a formula. */
void csv_write_text(FILE *file, const char *text);
