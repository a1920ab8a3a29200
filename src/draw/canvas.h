/* Lines drawn in dots, and turned into Braille, blocks or ASCII. The highest layer that touches a
 * cell owns it. A cell has one colour, or two where solid strokes of one layer share it. */
#pragma once

#include "draw/theme.h"
#include "draw/view.h"

typedef enum {
    LAYER_NONE,
    LAYER_STREET,
    LAYER_BUS,
    LAYER_TRAM,
    LAYER_RAIL,
    LAYER_SEARCH,
    LAYER_TRIP
} Layer;

typedef enum {
    STROKE_FINE, /* one dot wide, like the next; other charsets tell the two apart */
    STROKE_THIN,
    STROKE_THICK, /* two dots wide */
    STROKE_DOTTED,
    /* The rest are solid: blocks that meet edge to edge. */
    STROKE_SOLID,  /* of quadrants */
    STROKE_STRAND, /* of half blocks, so that any number can run side by side */
    STROKE_BOLD,   /* of quadrants, and twice as wide */
} Stroke;

static inline bool stroke_is_solid(Stroke stroke) {
    return stroke >= STROKE_SOLID;
}

typedef struct {
    Layer layer;
    Stroke stroke;
    Color color;
} Pen;

typedef struct {
    uint8_t dots, second_dots; /* as in Braille; those of each colour */
    uint8_t layer, stroke;
    char slope; /* - | / or \ */
    Color color, second_color;
} CanvasCell;

/* A zeroed canvas is ready to be reset. */
typedef struct {
    View view;
    Look look;
    ARRAY(CanvasCell) cells;
} Canvas;

/* These two fail only for lack of memory. */
bool canvas_reset(Canvas *canvas, const View *view, const Look *look);
bool canvas_copy(Canvas *canvas, const Canvas *source);
void canvas_free(Canvas *canvas);

/* The ends are points of the plane. */
void canvas_line(Canvas *canvas, Point from, Point to, Pen pen);

/* LAYER_NONE also outside the canvas. */
Layer canvas_layer(const Canvas *canvas, CellPos pos);

/* The cell, where a solid stroke passes through it; or NULL. */
const CanvasCell *canvas_solid(const Canvas *canvas, CellPos pos);

/* Whether a cell still holds what canvas_print wrote there. */
bool canvas_shows_line(const Canvas *canvas, CellPos pos, const Cell *cell);

/* Writes the cells that have dots, on a grid of the same size. */
void canvas_print(const Canvas *canvas, Grid *grid);
