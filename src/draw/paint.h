/* From a scene to the cells of a painter's grid. */
#ifndef TMAP_DRAW_PAINT_H
#define TMAP_DRAW_PAINT_H

#include "draw/painter.h"

/* Fails only for lack of memory. */
bool scene_paint(Painter *painter, const Scene *scene);

#endif
