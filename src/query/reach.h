/* The cost of every stop from one origin, in bands; or how a scenario changes that. */
#pragma once

#include "query/travel_times.h"

/* Of a change, the first half are gains from the greatest down, and the rest losses from the least
 * up. */
enum { REACH_BANDS = 6, CHANGE_BANDS = REACH_BANDS / 2 };

typedef struct {
    Destinations destinations; /* one at a time, since on a huge map their walks are many */
    TravelTimes travel;
    ARRAY(Cost) of_stop; /* without penalties; COST_INFINITE where there is no route */
} ReachSide;

/* A zeroed one is ready to start. */
typedef struct {
    const Costs *costs;
    ReachSide now, before; /* both by the stops of now */
    bool is_change, finished;
    int64_t band;                       /* the width of each, in units of the objective */
    uint32_t stops_within[REACH_BANDS]; /* as each band's title says, so with some other bands */
    uint32_t unreached;
} Reach;

/* With a span, it is the median over leaving at each minute. `before` is NULL, or the router to
 * compare with. */
bool reach_start(Reach *reach, TmapRouter *router, TmapRouter *before, TripEnd from, When when,
                 TmapError *error);

/* Does about `budget` nodes' worth of work. Fails only for lack of memory. */
bool reach_run(Reach *reach, uint32_t budget);
void reach_free(Reach *reach);

/* A stop's cost in units of the objective, or INFINITY. */
double reach_units(const Reach *reach, const ReachSide *side, uint32_t stop);

/* The band that a stop is in; or NONE where it cannot be reached, or does not change. */
uint32_t reach_band(const Reach *reach, uint32_t stop);

/* That of a cost now and one before, in units of the objective, which may be INFINITY. */
uint32_t reach_band_of(const Reach *reach, double now, double before);

/* "within 15 min", or "gains over 5 min" */
Text reach_band_title(const Reach *reach, uint32_t band);

/* "08:30", or "08:00–09:00" */
Text reach_leaving(const Graph *graph, When when);
