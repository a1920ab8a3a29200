/* A figure as SVG. */
#pragma once

#include "draw/figures/figure.h"

/* On failure errno says why. */
bool svg_write(FILE *file, const Figure *figure);
