/* Questions by the clock. A search from the time that is given finds the best time at the other
 * end, and a second one back from there finds the trip that wastes the least at the first. */
#pragma once

#include "search/trips/alternatives.h"
#include "timetable/connections.h"
#include "timetable/raptor.h"

#include <tmap/timetable.h>

/* Nobody waits this much longer, as for the next day's through train, to save a change. */
enum { LONGEST_DELAY_MS = 12 * HOUR_SECONDS * 1000 };

typedef struct {
    const Graph *graph;
    TmapObjective by;
    int64_t penalty_ms;
    RaptorNetwork networks[2]; /* by direction */
    Raptor raptors[2];
    Connections connections; /* made on first need */
    Access access;
    Indices path;
} Timetable;

/* The graph is a timed one. Fails only for lack of memory. Free the timetable whatever the result.
 */
bool timetable_build(Timetable *timetable, const Graph *graph, TmapObjective by,
                     int64_t penalty_ms);
void timetable_free(Timetable *timetable);

/* Leaving at a time, or backward, arriving by it. */
typedef struct {
    Ends ends;
    Direction direction;
    int64_t time_ms;
} TimedQuery;

/* Each of these fails only for lack of memory. The trip's `expanded` is the services that RAPTOR
 * scanned. */
TmapTrip *timetable_trip(Timetable *timetable, TimedQuery query);
bool timetable_alternatives(Timetable *timetable, TimedQuery query, Trips *trips);

/* Makes the connections, unless they are there. */
bool timetable_need_connections(Timetable *timetable);

/* The trips of either kind that set off from the time asked until `last_ms`, in that order. One
 * that can be made at any time is listed once. */
bool timetable_departures(Timetable *timetable, TimedQuery query, int64_t last_ms,
                          bool with_alternatives, Trips *trips);

/* Where nothing is left: the day's last trip; or backward, its first. */
TmapTrip *timetable_limit(Timetable *timetable, TimedQuery query);

/* Whether a trip has no timetabled ride, and so can be made at any time. */
bool trip_is_free(const TmapTrip *trip);
