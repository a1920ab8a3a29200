/* The body of the SVG figure of a diagram. */
#pragma once

#include <stdio.h>

#include "draw/figures/figure.h"

void diagram_write_svg(FILE *file, const Figure *figure);
