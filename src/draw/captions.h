/* The names of stops, with their costs on a small map, in order of importance. */
#ifndef DRAW_CAPTIONS_H
#define DRAW_CAPTIONS_H

#include "draw/painter.h"

void paint_captions(Painter *painter, const Scene *scene);

#endif
