/* One HTML page, with nothing outside it, that plays and steps a search. */
#pragma once

#include "draw/figures/figure.h"

enum { MOST_PAGE_STEPS = 50000 };

/* The figure shows the end of the search, which `playback` then goes through again. With none, the
 * page is only the figure. On failure errno says why. */
bool page_write(FILE *file, Figure *figure, Playback *playback, uint32_t first_step);
