/* What the colours and the figures of a figure mean. */
#pragma once

#include "draw/figures/figure.h"

typedef struct {
    Role role; /* whose outline it has */
    Color color;
    Text words;
} LegendKey;

typedef struct {
    LegendKey keys[12];
    uint32_t count;
    Text note; /* on the figures; or empty */
} Legend;

Legend figure_legend(const Figure *figure);
