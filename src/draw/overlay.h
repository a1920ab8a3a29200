/* Lines and symbols that a screen adds to a scene. */
#pragma once

#include "draw/canvas.h"

/* Between two stops it may follow the way on the ground. */
typedef struct {
    Point from, to;
    uint32_t from_stop, to_stop; /* NONE for a straight line */
    Pen pen;
} OverlayLine;

typedef struct {
    Point at;
    int32_t symbol;
    Style style;
    bool is_foremost; /* goes over the names too */
} OverlayMark;

/* A zeroed one is empty. */
typedef struct {
    ARRAY(OverlayLine) lines;
    ARRAY(OverlayMark) marks;
} Overlay;

static inline void overlay_free(Overlay *overlay) {
    array_free(&overlay->lines);
    array_free(&overlay->marks);
}

/* Draws a step in place of whatever it held. With `has_boxes`, the marks colour a diagram's boxes.
 * Fails only for lack of memory. */
bool overlay_show_step(Overlay *overlay, const StepView *view, const Look *look, bool is_small,
                       bool has_boxes);
