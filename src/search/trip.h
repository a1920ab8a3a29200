/* From the arcs that a search found to the legs that a rider takes. */
#ifndef SEARCH_TRIP_H
#define SEARCH_TRIP_H

#include "graph/describe.h"
#include "search/search.h"

/* The trip of a finished search, for tmap_trip_free; or NULL for lack of memory. */
TmapTrip *trip_of(const Search *search);

/* Milliseconds, centimetres or boardings. */
int64_t trip_objective(const TmapTrip *trip, TmapObjective by);

/* "no changes", "1 change" */
Figure trip_changes(const TmapTrip *trip);

/* "32 km (8%) longer than the best", or "as good as the best, this time" */
Phrase trip_shortfall(const TmapTrip *trip, const TmapTrip *best, TmapObjective by);

#endif
