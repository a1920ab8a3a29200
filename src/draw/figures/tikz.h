/* A diagram or a grid as TikZ, which needs only the tikz package. */
#pragma once

#include <stdio.h>

#include "draw/figures/figure.h"

enum { MOST_TIKZ_CELLS = 2500, MOST_OVERLAYS = 200 };

/* With `steps`, which is then the figure's playback, each step is an overlay for beamer. On failure
 * errno says why. */
bool tikz_write(FILE *file, Figure *figure, Playback *steps);
