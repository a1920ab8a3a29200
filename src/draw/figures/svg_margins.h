/* The words round an SVG figure. */
#pragma once

#include <stdio.h>

#include "draw/figures/figure.h"

/* The title above the map; and from `top` down, the legend, the tables, the caption and the credit.
 * Returns where they end, or 0 for lack of memory. */
double svg_write_margins(FILE *file, const Figure *figure, double top);
