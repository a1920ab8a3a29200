/* The picture as it is built up, which each step of painting adds to. */
#pragma once

#include "draw/backdrop.h"
#include "draw/labels.h"
#include "draw/reach_bands.h"
#include "draw/scene.h"

typedef struct {
    uint32_t stop; /* the one that is named, of those in the cell */
    Cost cost;
    LabelState state;
    Direction direction;
} StopMarker;

typedef struct {
    uint32_t lines[MOST_STRANDS], count;
} Badges;

/* Its badges are at the end that is nearer to the anchor. */
typedef struct {
    uint32_t stop; /* NONE where it has only badges */
    Rect rect;     /* of no width where it is not shown */
    CellPos anchor;
    Badges badges;
} StopLabel;

static inline bool label_is_to_the_left(const StopLabel *label) {
    return 2 * label->rect.x + label->rect.width <= 2 * label->anchor.x;
}

enum { MOST_LABELS = 400 };

/* A zeroed painter is ready for use. */
typedef struct {
    Backdrop backdrop;
    Canvas canvas;
    ReachBands bands;
    LabelGrid labels;
    ARRAY(StopMarker) markers; /* by cell */
    StopLabel stop_labels[MOST_LABELS];
    uint32_t label_count;
    Grid grid; /* the picture */
} Painter;

void painter_free(Painter *painter);

/* Whether the trip passes through a row of cells. */
bool painter_has_trip_at(const Painter *painter, Rect rect);

/* The stop whose name was painted on a cell, or NONE. */
uint32_t painter_name_at(const Painter *painter, CellPos pos);
