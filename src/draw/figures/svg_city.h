/* What a figure of a city shares with the screen: its strokes, its bands of reach, and the places
 * of its names and badges. Each fails only for lack of memory. */
#pragma once

#include "draw/figures/figure.h"

bool svg_write_corridors(FILE *file, const Figure *figure);
bool svg_write_bands(FILE *file, const Figure *figure);
bool svg_write_city_labels(FILE *file, const Figure *figure);
