/* Writing rows of text into part of a grid, which may be scrolled. With no grid it only counts. */
#pragma once

#include "draw/grid.h"
#include "draw/theme.h"
#include "map/map.h"

typedef struct {
    Grid *grid;
    Rect area;
    const Theme *theme;
    bool is_ascii; /* so that ∞ is spelt out */
    int32_t scroll;
    int32_t row, column;
    int32_t reserved; /* columns at the right of this row */
} Sheet;

static inline int32_t sheet_room(const Sheet *sheet) {
    return sheet->area.width - sheet->reserved - sheet->column;
}

static inline bool sheet_is_in_sight(const Sheet *sheet) {
    return sheet->grid && sheet->row >= sheet->scroll &&
           sheet->row < sheet->scroll + sheet->area.height;
}

/* Where the next text goes. */
static inline CellPos sheet_cell(const Sheet *sheet) {
    return (CellPos){sheet->area.x + sheet->column, sheet->area.y + sheet->row - sheet->scroll};
}

/* Goes on along the row, and is cut at its end. */
PRINTF_LIKE(3, 4) void sheet_text(Sheet *sheet, Style style, const char *format, ...);

/* Fills the row from the right. Whatever is written after it is cut short of it. */
PRINTF_LIKE(3, 4) void sheet_right(Sheet *sheet, Style style, const char *format, ...);

void sheet_end(Sheet *sheet);

#define sheet_line(sheet, ...) (sheet_text(sheet, __VA_ARGS__), sheet_end(sheet))

/* Takes as many rows as the text needs, each starting at the present column, and ends the last. */
PRINTF_LIKE(3, 4) void sheet_wrap(Sheet *sheet, Style style, const char *format, ...);

/* A line's label on its colour, and a space. */
void sheet_badge(Sheet *sheet, const TmapMap *map, uint32_t line);
int32_t sheet_badge_width(const TmapMap *map, uint32_t line);

/* `width` columns, of which a fraction is coloured. */
void sheet_bar(Sheet *sheet, int32_t width, double fraction, Color color);

/* Gives the whole row a background, before it is written. */
void sheet_highlight(Sheet *sheet);
