/* The right answers by brute force, straight from the manual's rules. It lists every whole ride,
 * and tries every way from the end of one to the start of another, round by round. It shares no
 * code with the graph or the searches. */
#pragma once

#include "map/trip_end.h"

#include <tmap/route.h>

enum { MOST_STOPS = 16, MOST_BOARDINGS = 12, MOST_MEMBERS = 16 };

typedef struct {
    int64_t time_ms, distance_cm, boardings;
} Totals;

/* Where a rider is when getting on or off: at one transfer point for each route that will do. */
typedef struct {
    TransferPoint transfer_points[MOST_MEMBERS];
    uint32_t count;
} Berths;

typedef struct {
    Berths on, off;
    Totals totals;
    bool is_timed; /* then its time is that of arriving */
    int64_t departs_ms;
} Ride;

typedef struct {
    const TmapMap *map;
    TmapWaits waits;
    double longest_m;
    bool is_timed;
    uint32_t weekday;
    int64_t at_ms, slack_ms;
    ARRAY(Ride) rides;
} Reference;

Reference reference_of(const TmapMap *map, TmapWaits waits, double longest_m);
Reference reference_by_clock(const TmapMap *map, int64_t slack_ms, uint32_t weekday);
void reference_free(Reference *reference);

/* For each number of boardings, the best trip with just so many. Where there is none, its time is
 * -1. */
typedef struct {
    Totals with[MOST_BOARDINGS + 1];
} Bests;

/* Fills in `bests` for each of the sites. */
void reference_solve(const Reference *reference, TmapObjective by, TripEnd from,
                     const TripEnd *sites, uint32_t site_count, Bests *bests);

/* The best of them all, once each change counts so much more. */
Totals reference_best(const Bests *bests, TmapObjective by, int64_t penalty_ms);

/* By the objective and then by its tie-break, as for qsort. */
int32_t totals_compare(Totals a, Totals b, TmapObjective by, int64_t penalty_ms);
