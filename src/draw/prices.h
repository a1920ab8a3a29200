/* What each track costs, and which way it goes, where there is room to say. */
#ifndef DRAW_PRICES_H
#define DRAW_PRICES_H

#include "draw/painter.h"
#include "draw/scene.h"

void paint_prices(Painter *painter, const Scene *scene);

#endif
