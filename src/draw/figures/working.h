/* Everything in the figure of a diagram that changes as a search goes on, each part with its
 * style and its text. The SVG is one slide, and the page has one for each step. */
#pragma once

#include "draw/diagram/roles.h"

enum { SLIDE_EDGES, SLIDE_QUEUE, SLIDE_CODE, SLIDE_COLUMNS };
enum { MOST_SLIDE_MATRIX = 20, MOST_SLIDE_ROWS = MOST_SLIDE_MATRIX + 1 };

typedef struct {
    const char *style;
    Text text;
} SlideRow;

/* Under the diagram are three columns of text. A matrix takes the place of the first two. */
typedef struct {
    Roles roles;
    SlideRow rows[SLIDE_COLUMNS][MOST_SLIDE_ROWS];
} Slide;

extern const char *const ROLE_STYLES[];

/* The same at every step of a search. */
uint32_t slide_row_count(const Playback *playback);

/* Fills in the rows. */
void slide_write_working(Slide *slide, const Playback *playback);
