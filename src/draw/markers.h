/* The symbols of stops, and the cursor. */
#pragma once

#include "draw/painter.h"

void paint_markers(Painter *painter, const Scene *scene);
void paint_cursor(Painter *painter, const Scene *scene);

/* A stop's own symbol: on a stroke it is a bead, which leaves the stroke whole. */
void paint_stop(Painter *painter, const Scene *scene, uint32_t stop);

/* A search's symbols, which tell the states and the two fronts apart without colour. */
int32_t search_symbol(LabelState state, Direction direction);
