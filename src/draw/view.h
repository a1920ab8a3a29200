/* The part of the plane that is on screen. A cell is 2 dots by 4, and a dot is square. */
#pragma once

#include "base/geometry.h"
#include "draw/grid.h"

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4 };

/* It moves by whole cells, so that panning never changes the shape of what is drawn. */
typedef struct {
    double scale;     /* metres a dot */
    double left, top; /* the first cell, counted east and south from x = y = 0 */
    int32_t width, height;
} View;

/* In dots from the top left corner. */
static inline Point view_dots(const View *view, Point at) {
    return (Point){at.x / view->scale - view->left * DOTS_ACROSS,
                   -at.y / view->scale - view->top * DOTS_DOWN};
}

static inline Rect view_rect(const View *view) {
    return (Rect){0, 0, view->width, view->height};
}

/* In dots, as the eye judges it. */
static inline double cells_apart(CellPos a, CellPos b) {
    return point_distance((Point){(double)a.x * DOTS_ACROSS, (double)a.y * DOTS_DOWN},
                          (Point){(double)b.x * DOTS_ACROSS, (double)b.y * DOTS_DOWN});
}

CellPos view_cell(const View *view, Point at);

/* The middle of a cell. */
Point view_point(const View *view, CellPos pos);
Box view_box(const View *view);
bool view_equal(const View *a, const View *b);

/* Moves the view so that a point is in a given cell. */
void view_pin(View *view, Point at, CellPos pos);
void view_centre(View *view, Point at);

/* The scale at which a box fits, with a margin for its labels. */
double view_scale_for(const View *view, Box box);
