/* Lines and symbols that a screen adds to a scene. */
#ifndef DRAW_SKETCH_H
#define DRAW_SKETCH_H

#include "draw/canvas.h"

/* Between two stops it may follow the way on the ground. */
typedef struct {
    Point from, to;
    uint32_t from_stop, to_stop; /* NONE for a straight line */
    Pen pen;
} SketchLine;

typedef struct {
    Point at;
    int32_t symbol;
    Style style;
    bool is_foremost; /* goes over the names too */
} SketchMark;

/* A zeroed one is empty. */
typedef struct {
    ARRAY(SketchLine) lines;
    ARRAY(SketchMark) marks;
} Sketch;

static inline void sketch_free(Sketch *sketch) {
    array_free(&sketch->lines);
    array_free(&sketch->marks);
}

#endif
