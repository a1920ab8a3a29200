#include "query/query.h"

#include "base/error.h"
#include "search/negative_cycle.h"

Question question_of(const TmapMap *map, const Settings *settings, When when) {
    if (!settings->is_timed)
        return FIXED_COSTS | (map->has_negative_weights ? NEGATIVE_WEIGHTS : 0U) |
               (map->stops.count + map->route_stops.count > MOST_MATRIX_STOPS ? LARGE_GRAPH : 0U);
    return when.direction == FORWARD && !when.is_span && settings->by == TMAP_BY_TIME &&
                   settings->penalty_ms == 0
               ? EARLIEST_ARRIVAL
               : OTHER_TIMED;
}

static TimedQuery timed(Request request) {
    return (TimedQuery){request.ends, request.when.direction, request.when.time_ms};
}

bool query_start(TmapRouter *router, Request request, TmapError *error) {
    if (!algorithm_choose(&request.algorithm, question_asked(router, &request), error))
        return false;
    router->request = request;
    return router_start(router, &router->search, request) || router_explain_failure(router, error);
}

/* By the clock, a search of the graph or a connection scan finds the earliest arrival but cannot
 * break ties. So where it is exact, RAPTOR picks among the trips that arrive then: the fewest
 * rides, and the latest start.
 */
bool query_run(TmapRouter *router, uint32_t budget, Result *result) {
    const Request *request = &router->request;
    Search *search = &router->search;
    result->trip = NULL;
    if (!search_run(search, budget) || search->out_of_memory)
        return !search->out_of_memory;
    *result = (Result){NULL, request->algorithm, optimality_of(router, request)};
    result->optimality.is_guaranteed &= !*search->limit.text;
    const bool is_raptors = request->algorithm == TMAP_RAPTOR;
    result->trip = is_raptors || (router->settings.is_timed && search_found(search) &&
                                  result->optimality.is_guaranteed)
                       ? timetable_trip(&router->timetable, timed(*request))
                       : trip_of(search);
    if (result->trip && !is_raptors)
        result->trip->expanded = search_counts(search).expanded;
    if (result->trip)
        trip_set_source(result->trip, result->algorithm, result->optimality.is_guaranteed);
    return result->trip != NULL;
}

bool query_answer(TmapRouter *router, Request request, Result *result, TmapError *error) {
    result->trip = NULL;
    if (!query_start(router, request, error) ||
        !(query_run(router, NONE, result) || error_memory(error)))
        return false;
    if (!*router->search.limit.text)
        return true;
    tmap_trip_free(result->trip);
    result->trip = NULL;
    return error_set(error, "%s", router->search.limit.text);
}

TmapTrip *query_limit(TmapRouter *router) {
    TmapTrip *limit = router->settings.is_timed
                          ? timetable_limit(&router->timetable, timed(router->request))
                          : NULL;
    if (limit && limit->found)
        return limit;
    tmap_trip_free(limit);
    return NULL;
}

Text query_explain_no_route(TmapRouter *router) {
    if (*router->search.limit.text)
        return router->search.limit;
    if (router->search.negative_cycle.count > 0)
        return negative_cycle_describe(&router->search);
    TmapTrip *limit = query_limit(router);
    Text words = limit ? trip_as_limit(limit, router->request.when.direction)
                       : describe_no_route(&router->search.access);
    if (limit && map_holds_one_day(router->graph.map))
        text_add(
            &words,
            " That is of the one day that this map holds; importing its feed again gives the others.");
    tmap_trip_free(limit);
    return words;
}

bool query_may_have_simpler(const TmapRouter *router, const Result *result) {
    return router->settings.by == TMAP_BY_TIME && result->optimality.is_guaranteed &&
           result->trip->found && trip_objective(result->trip, TMAP_BY_CHANGES) > 0;
}

bool query_alternatives(TmapRouter *router, Request request, Alternatives *alternatives) {
    if (!router->settings.is_timed)
        return alternatives_start(alternatives, &router->graph, request.ends.from, request.ends.to);
    alternatives_free(alternatives);
    alternatives->finished = true;
    return timetable_alternatives(&router->timetable, timed(request), &alternatives->trips);
}

bool query_departures(TmapRouter *router, Request request, bool with_alternatives, Trips *trips) {
    return timetable_departures(&router->timetable, timed(request), request.when.last_ms,
                                with_alternatives, trips);
}
