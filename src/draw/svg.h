/* A plate as SVG. */
#ifndef DRAW_SVG_H
#define DRAW_SVG_H

#include "draw/plate.h"

/* On failure errno says why. */
bool svg_write(FILE *file, const Plate *plate);

#endif
