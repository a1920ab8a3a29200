/* What the screen looks like, and what the terminal can show of it. */
#pragma once

#include "draw/color.h"
#include "draw/glyphs.h"
#include "query/reach.h"

enum { LOAD_CLASSES = 5 };

typedef struct {
    Color ground, water, panel, bar, selection; /* backgrounds */
    Color strong, text, dim, faint, ghost;      /* from the most contrast to the least */
    Color shared_track, quiet_water; /* the second is for when something else is the subject */
    Color streets[STREET_CLASSES];
    Color terrain[3]; /* of a grid, from the cheapest */
    Color weight;     /* of an edge */
    Color accent, origin, destination, warning;
    Color closed[2], open[2]; /* of a search, by its direction */
    Color bands[REACH_BANDS], change_bands[REACH_BANDS];
    Color loads[LOAD_CLASSES], changes[2]; /* more riders, and fewer */
} Theme;

typedef enum { COLORS_NONE, COLORS_8, COLORS_256 } ColorDepth;

typedef struct {
    const Theme *theme;
    Charset charset;
    ColorDepth depth;
} Look;

/* Whether a cell can show two colours, one of them as its background. */
static inline bool look_has_fills(const Look *look) {
    return look->depth == COLORS_256 && look->charset != CHARSET_ASCII;
}

extern const Theme DARK_THEME, LIGHT_THEME;

/* A line's colour, made readable on the map. */
Color theme_line(const Theme *theme, Color own);

Color theme_tone(const Theme *theme, Tone tone);
