/* The one way to ask for a trip, for the commands, the explorer and the library alike: a request
 * goes to the algorithm that can answer it, and comes back as a result. */
#pragma once

#include "query/optimality.h"
#include "search/trips/trip.h"

typedef struct {
    TmapTrip *trip; /* the caller's to free; NULL until the query has finished */
    TmapAlgorithm algorithm;
    Optimality optimality;
} Result;

static inline Request request_of(const Settings *settings, Ends ends, When when) {
    return (Request){settings->algorithm,
                     settings->heap,
                     settings->weight,
                     ends,
                     when,
                     false,
                     .heuristic = settings->heuristic,
                     .rules = settings->rules};
}

Question question_of(const TmapMap *map, const Settings *settings, When when);

static inline Question question_for(const TmapRouter *router, When when) {
    return question_of(router->graph.map, &router->settings, when);
}

static inline Question question_asked(const TmapRouter *router, const Request *request) {
    return question_for(router, request->when) | (request->has_no_goal ? NO_GOAL : 0U);
}

/* Chooses the algorithm and starts it, or refuses with the reason. A router works on one query at
 * a time. */
bool query_start(TmapRouter *router, Request request, TmapError *error);

/* Takes up to `budget` steps, and fills in the result at the end. Fails only for lack of memory. */
bool query_run(TmapRouter *router, uint32_t budget, Result *result);

/* Those two, to the end. A search that stops at its limit is a failure. */
bool query_answer(TmapRouter *router, Request request, Result *result, TmapError *error);

/* The next two are for a query that has just found no route. By the clock, the first gives the
 * day's last trip, or backward its first; and NULL where there is none. */
TmapTrip *query_limit(TmapRouter *router);
Text query_explain_no_route(TmapRouter *router);

/* Whether a trip with fewer rides would be worth a word beside this one. */
bool query_may_have_simpler(const TmapRouter *router, const Result *result);

/* These two fail only for lack of memory. The fastest trip for each number of rides, in steps; and
 * the trips worth taking in a span of time. */
bool query_alternatives(TmapRouter *router, Request request, Alternatives *alternatives);
bool query_departures(TmapRouter *router, Request request, bool with_alternatives, Trips *trips);
