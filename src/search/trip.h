/* From the arcs that a search found to the legs that a rider takes. */
#ifndef SEARCH_TRIP_H
#define SEARCH_TRIP_H

#include "graph/describe.h"
#include "search/search.h"

/* These give a trip for tmap_trip_free, or NULL for lack of memory: that of a finished search, and
 * that along some arcs of a query. */
TmapTrip *trip_of(const Search *search);
TmapTrip *trip_along(const Access *access, const Indices *path);

/* One of the stops of a leg, which at either end of the trip may be a place. */
Site trip_site(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, uint32_t index);

static inline bool trip_stays_aboard(const TmapTrip *trip, const TmapLeg *leg) {
    return tmap_leg_stays_aboard(trip, (uint32_t)(leg - trip->legs));
}

/* From one vehicle to another within a stop. */
static inline bool leg_is_change(const TmapLeg *leg) {
    return leg->mode == TMAP_WALK && leg->stops[0] == leg->stops[1] && leg->stops[0] != NONE;
}

/* "walk", "road" or "change" */
static inline const char *leg_verb(const TmapLeg *leg) {
    return leg_is_change(leg) ? "change" : MODE_NAMES[leg->mode];
}

/* Milliseconds, centimetres or boardings. */
int64_t trip_objective(const TmapTrip *trip, TmapObjective by);

bool trip_totals_equal(const TmapTrip *a, const TmapTrip *b);

/* "no changes", "1 change" */
Figure trip_changes(const TmapTrip *trip);

/* "44 min, 1 change", or "52 min, on foot" */
Phrase trip_headline(const TmapTrip *trip);

/* "32 km (8%) longer than the best", or "as good as the best, this time" */
Phrase trip_shortfall(const TmapTrip *trip, const TmapTrip *best, TmapObjective by);

#endif
