/* A grid, drawn as squares that are filled by their state. */
#pragma once

#include "draw/painter.h"
#include "draw/scene.h"

/* The columns across one cell, which is also its height in half rows; or 0 where a cell is
 * narrower than a column. */
static inline int32_t cells_size(const View *view) {
    return (int32_t)(1 / (DOTS_ACROSS * view->scale) + 1e-6);
}

static inline double cells_scale(int32_t size) {
    return 1.0 / (DOTS_ACROSS * size);
}

/* Has the view show the whole grid, as large as it can. */
void cells_fit(View *view, const Tiles *tiles);

/* The cell of the grid at a spot of the view, which may be outside the grid. */
CellPos cells_at(const View *view, CellPos pos);

/* Whether the scene can be drawn this way. With few colours a cell needs a row of its own. */
bool cells_suit(const Scene *scene);

/* Fails only for lack of memory. */
bool cells_paint(Painter *painter, const Scene *scene);
