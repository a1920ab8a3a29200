/* The costs from one origin to many destinations, for a matrix and for reach: one search that has
 * no goal, and then each destination's last walks. Each cost is that of the trip that a query
 * finds. */
#pragma once

#include "query/router.h"
#include "timetable/window_times.h"

typedef struct {
    TripEnd end;
    Joint joint;    /* on a map of streets */
    Span walks;     /* the shortest first; reaching the stop itself is one of no length */
    uint32_t place; /* among the places; NONE for a stop */
} Destination;

/* With a router and a window, a zeroed one is ready to be added to. Threads may then share it. */
typedef struct {
    const TmapRouter *router;
    Window window; /* with no minutes, the graph is searched, by the clock from its first time */
    ARRAY(Destination) list;
    ARRAY(LastWalk) walks;
    WalkerPlaces places;
    Access access;
} Destinations;

/* The window of a time or a span, whose last minute is left out. This prepares the router for it,
 * and fails for lack of memory or past MOST_MINUTES. */
bool window_open(Window *window, TmapRouter *router, When when, int64_t longest_ms,
                 TmapError *error);

/* Finds its walks. Fails only for lack of memory. */
bool destinations_add(Destinations *destinations, TripEnd end);
void destinations_clear(Destinations *destinations);
void destinations_free(Destinations *destinations);

/* A zeroed one is ready to start, and keeps its buffers from one origin to the next. */
typedef struct {
    const Destinations *destinations;
    Search search; /* whose access is the origin's, for a window too */
    WindowScan scan;
    ARRAY(Cost) direct; /* by stop and then by place: the walk all the way, from a position */
} TravelTimes;

/* Fails only for lack of memory, as does the next. */
bool travel_start(TravelTimes *travel, const Destinations *destinations, TripEnd from);
void travel_free(TravelTimes *travel);

/* Finds the walks all the way to the destinations that are places, if some were added after that.
 */
bool travel_find_direct(TravelTimes *travel);

/* Does about `budget` steps, and returns whether the search is over. It may have run out of memory
 * or found a negative cycle, as `search` then says. */
bool travel_run(TravelTimes *travel, uint32_t budget);

/* Fills in a cost for each percentile, in units of the objective and without penalties; or
 * COST_INFINITE. They differ only over a window. */
void travel_costs(TravelTimes *travel, uint32_t destination, const Indices *percentiles,
                  int64_t *costs);
