/* How the corridors look at one zoom: each is one stroke, or from close up a strand for each
 * colour. The screen and the figures both draw what this hands them. */
#pragma once

#include "draw/map_index.h"

typedef struct {
    const MapIndex *index;
    const bool *closed; /* by closable thing; or NULL */
    double dot_m;       /* the zoom, as a view's scale */
    double strand_m;    /* the width of one; 0 where lines are not to part */
} StrandPlan;

/* Whether the corridor is drawn at this zoom. A rare tram among metros waits for a closer one. */
bool strands_show(const StrandPlan *plan, const Corridor *corridor);

/* `line` is NONE for a stroke that lines of several colours share. */
typedef void StrandPainter(void *context, const Point *points, uint32_t count, uint32_t line,
                           bool is_parted);

/* Paints every stroke in a box. Fails only for lack of memory. */
bool strands_paint(const StrandPlan *plan, Box box, StrandPainter *paint, void *context);
