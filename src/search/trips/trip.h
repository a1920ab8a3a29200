/* From the arcs that a search found to the legs that a rider takes. */
#pragma once

#include "graph/describe.h"
#include "map/polylines.h"
#include "search/search.h"
#include "search/trips/directions.h"

#include <tmap/timetable.h>

/* These give a trip for tmap_trip_free, or NULL for lack of memory: that of a finished search, and
 * that along some arcs of a query. With no goal it has no legs, and is found unless there is a
 * negative cycle. */
TmapTrip *trip_of(const Search *search);
TmapTrip *trip_along(const Access *access, const Indices *path, int64_t start_ms);

/* Notes what found it, for tmap_trip_algorithm and tmap_trip_is_exact. */
void trip_set_source(TmapTrip *trip, TmapAlgorithm algorithm, bool is_exact);

/* For a trip by the clock: when the rider has to set off, and gets there. */
bool trip_is_timed(const TmapTrip *trip);
int64_t trip_depart_ms(const TmapTrip *trip);
int64_t trip_arrive_ms(const TmapTrip *trip);

/* "The last trip left at 23:40, and arrived at 00:12+1."; or backward, the same for the first. */
Text trip_as_limit(const TmapTrip *trip, Direction direction);

/* Has its time count from an earlier moment, and its first leg wait until it sets off. */
void trip_count_from(TmapTrip *trip, int64_t start_ms);

/* One of its times as the clock shows it: "08:30" or "00:13+1"; and as a number. */
NumberText trip_clock(const TmapTrip *trip, int64_t ms);
int64_t trip_shown_ms(const TmapTrip *trip, int64_t ms);

/* One of the stops of a leg, which at either end of the trip may be a place. */
TripEnd trip_end(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, uint32_t index);

static inline bool trip_stays_aboard(const TmapTrip *trip, const TmapLeg *leg) {
    return tmap_leg_stays_aboard(trip, (uint32_t)(leg - trip->legs));
}

/* NULL where it is along none. */
const Street *trip_street(const TmapTrip *trip, const TmapLeg *leg);

const Instruction *trip_instruction(const TmapTrip *trip, const TmapLeg *leg);

/* An automatic walk's way along the footways, which is found when first asked for; or NULL. On a
 * map that has footways, one that does not follow them is an estimate. */
const StreetWalk *trip_street_walk(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg);
bool trip_walk_is_estimate(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg);

/* The way from one of a leg's stops to the next, as it is drawn. */
Polyline trip_hop_line(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, uint32_t hop);

/* A box, grown to hold a leg's stops and the bends of its walk. */
Box trip_leg_box(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, Box box);

#define EMPTY_ROADS "The times assume empty roads; in town, allow about twice as long."

/* Whether it is a drive. */
bool trip_assumes_empty_roads(const TmapTrip *trip);

/* From one vehicle to another within a stop. */
static inline bool leg_is_change(const TmapLeg *leg) {
    return leg->mode == TMAP_WALK && leg->stops[0] == leg->stops[1] && leg->stops[0] != NONE;
}

/* "walk", "road" or "change" */
static inline const char *leg_verb(const TmapLeg *leg) {
    return leg_is_change(leg) ? "change" : MODE_NAMES[leg->mode];
}

/* Whether a leg only takes the rider to the next vehicle: a change, or a walk to a stop of the same
 * name, such as the one across the street. Its two ends are then told as one stop. */
bool trip_stays_at_stop(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg);

/* "change" for such a leg after a ride, and otherwise its mode. */
const char *trip_leg_verb(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg);

/* The times of a trip, rounded so that they add up: to its total, and by the clock to the minutes
 * that are shown beside them. The wait before a timed trip sets off is no part of it. */
NumberText trip_time_text(const TmapTrip *trip);
NumberText trip_waits_text(const TmapTrip *trip, const TmapLeg *first, uint32_t count);
NumberText trip_ride_text(const TmapTrip *trip, const TmapLeg *leg);

/* "On foot: 14:00-14:07.", for the one of the alternatives with the fewest rides that has
 * fewer than the trip and is only a few minutes slower; or nothing. */
Text trip_simpler_text(const TmapTrip *trip, TmapTrip *const *alternatives, uint32_t count);

/* Milliseconds, centimetres or boardings. */
int64_t trip_objective(const TmapTrip *trip, TmapObjective by);

bool trip_totals_equal(const TmapTrip *a, const TmapTrip *b);

/* "no changes", "1 change" */
NumberText trip_changes(const TmapTrip *trip);

/* "44 min, 1 change", "52 min, on foot" or "08:31-09:15, no changes" */
Text trip_headline(const TmapTrip *trip);

/* Which of its lines must be booked, or have no exact times; or nothing. */
Text trip_caveat(const TmapTrip *trip, const TmapMap *map);

/* "32 km (8%) longer than the best", or "as good as the best, this time" */
Text trip_shortfall(const TmapMap *map, const TmapTrip *trip, const TmapTrip *best,
                    TmapObjective by);
