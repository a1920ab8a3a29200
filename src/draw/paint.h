/* From a scene to the cells of a painter's grid. */
#ifndef DRAW_PAINT_H
#define DRAW_PAINT_H

#include "draw/painter.h"

/* Fails only for lack of memory. */
bool scene_paint(Painter *painter, const Scene *scene);

#endif
