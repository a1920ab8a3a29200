/* A screenful of cells. Whatever falls outside it is cut off. */
#pragma once

#include "base/array.h"
#include "draw/color.h"

typedef struct {
    int32_t x, y;
} Spot;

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

static inline bool rect_holds(Rect rect, Spot spot) {
    return spot.x >= rect.x && spot.x < rect.x + rect.width && spot.y >= rect.y &&
           spot.y < rect.y + rect.height;
}

static inline Rect grid_rect(const Grid *grid) {
    return (Rect){0, 0, grid->width, grid->height};
}

/* NULL outside the grid. */
static inline Cell *grid_cell(const Grid *grid, Spot spot) {
    return rect_holds(grid_rect(grid), spot) ? &grid->cells.items[spot.y * grid->width + spot.x]
                                             : NULL;
}

/* Makes every cell blank. Fails only for lack of memory. */
bool grid_reset(Grid *grid, int32_t width, int32_t height, Color fill);
void grid_free(Grid *grid);

void grid_fill(Grid *grid, Rect rect, Color fill);
void grid_paste(Grid *grid, Spot corner, const Grid *source);
void grid_put(Grid *grid, Spot spot, Style style, int32_t character);

/* Writes up to `room` columns, ending in an ellipsis if there is more. Returns the columns used. */
int32_t grid_text(Grid *grid, Spot spot, int32_t room, Style style, const char *text);

/* A line's label on its colour, with a blank on either side. */
void grid_badge(Grid *grid, Spot spot, int32_t width, Color color, const char *label);
