/* The cost of every stop from one origin: one search that never stops early, and then each stop's
 * last walks. */
#pragma once

#include "search/search.h"

enum { REACH_BANDS = 6 };

/* A zeroed one is ready to start. */
typedef struct {
    const Costs *costs;
    Access access;
    WalkEdges walks;
    BestFirst search;
    ARRAY(Cost) of_stop; /* without penalties; COST_INFINITE where there is no route */
    bool finished;
    int64_t band;                       /* the width of each, in units of the objective */
    uint32_t stops_within[REACH_BANDS]; /* each band, and those before it */
} Reach;

/* These two fail only for lack of memory. The second does about `budget` nodes' worth of work. */
bool reach_start(Reach *reach, const Costs *costs, TmapHeap heap, TripEnd from, int64_t at_ms);
bool reach_run(Reach *reach, uint32_t budget);
void reach_free(Reach *reach);

/* The band that a stop is in, or NONE where it cannot be reached. */
uint32_t reach_band(const Reach *reach, uint32_t stop);

/* That of a cost, in units of the objective. */
uint32_t reach_band_of(const Reach *reach, int64_t units);

/* "within 15 min" */
Text reach_band_title(const Reach *reach, uint32_t band);
