/* A screenful of cells. Whatever falls outside it is cut off. */
#pragma once

#include "base/array.h"
#include "draw/color.h"

typedef struct {
    int32_t x, y;
} CellPos;

typedef struct {
    int32_t x, y, width, height;
} Rect;

/* Writing leaves the background as it is, unless the style has a `fill`. */
typedef struct {
    Color ink, fill;
    bool filled, bold;
} Style;

enum { MOST_MARKS = 4 }; /* as many as ncurses keeps */
enum { WIDE_TAIL = -1 }; /* the second cell of a double-width character */

typedef struct {
    int32_t character;
    int32_t marks[MOST_MARKS]; /* the combining characters on it, and then zeros */
    Color ink, fill;
    bool bold;
} Cell;

/* A zeroed grid has no cells. */
typedef struct {
    int32_t width, height;
    ARRAY(Cell) cells;
} Grid;

static inline Style style_plain(Color ink) {
    return (Style){.ink = ink};
}

static inline Style style_bold(Color ink) {
    return (Style){.ink = ink, .bold = true};
}

static inline Style style_badge(Color fill) {
    return (Style){color_ink(fill), fill, true, true};
}

static inline bool rect_holds(Rect rect, CellPos pos) {
    return pos.x >= rect.x && pos.x < rect.x + rect.width && pos.y >= rect.y &&
           pos.y < rect.y + rect.height;
}

static inline Rect grid_rect(const Grid *grid) {
    return (Rect){0, 0, grid->width, grid->height};
}

/* NULL outside the grid. */
static inline Cell *grid_cell(const Grid *grid, CellPos pos) {
    return rect_holds(grid_rect(grid), pos) ? &grid->cells.items[pos.y * grid->width + pos.x]
                                            : NULL;
}

/* Makes every cell blank. Fails only for lack of memory. */
bool grid_reset(Grid *grid, int32_t width, int32_t height, Color fill);
void grid_free(Grid *grid);

void grid_fill(Grid *grid, Rect rect, Color fill);
void grid_paste(Grid *grid, CellPos corner, const Grid *source);
void grid_put(Grid *grid, CellPos pos, Style style, int32_t character);

/* Writes up to `room` columns, ending in an ellipsis if there is more. Returns the columns used. */
int32_t grid_text(Grid *grid, CellPos pos, int32_t room, Style style, const char *text);

/* A line's label on its colour, with a blank on either side. */
void grid_badge(Grid *grid, CellPos pos, int32_t width, Color color, const char *label);
