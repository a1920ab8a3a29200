/* The water, the network and the stops in view. It is kept from frame to frame, and drawn again
 * only when what it shows has changed. */
#pragma once

#include "draw/canvas.h"
#include "draw/strands.h"
#include "draw/water.h"

typedef struct {
    View view;
    Look look;
    bool dimmed;        /* something else is the subject */
    const bool *closed; /* by closable thing */
    uint32_t revision;  /* changes whenever the map or `closed` does */
} BackdropPlan;

/* Detail follows zoom: how much of a stop is shown depends on how far apart its kind are. */
typedef enum {
    DETAIL_HIDDEN,
    DETAIL_IF_NAMED, /* it is marked only where there is room for its name too */
    DETAIL_MARKED,
    DETAIL_NAMED /* marked, and named where there is room */
} Detail;

typedef struct {
    uint32_t stop, weight;
    CellPos pos;
    Detail detail;
} VisibleStop;

/* A zeroed one is ready for use. */
typedef struct {
    BackdropPlan plan;
    Canvas canvas;
    WaterSamples water;
    ARRAY(VisibleStop) visible; /* the stops that this zoom shows, one a cell, weightiest first */
    ARRAY(Color) line_colors;   /* by line */
} Backdrop;

/* Fails only for lack of memory. */
bool backdrop_update(Backdrop *backdrop, const MapIndex *index, const BackdropPlan *plan);
void backdrop_free(Backdrop *backdrop);

Detail backdrop_detail(const MapIndex *index, const View *view, uint32_t stop);

StrandPlan backdrop_strands(const Backdrop *backdrop, const MapIndex *index);

/* Draws a hop along its shape, where it is long enough on screen for that to show. */
void backdrop_stroke(Canvas *canvas, const MapIndex *index, uint32_t from, uint32_t to, Pen pen);

void backdrop_stroke_line(Canvas *canvas, const Polyline *line, Pen pen);

/* Those with a name, which is a street's own text; or with NULL, all that suit the zoom. */
void backdrop_stroke_footways(Canvas *canvas, const TmapMap *map, const char *name, Pen pen);
