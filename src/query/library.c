/* The functions of tmap/route.h and tmap/timetable.h, which check what a caller gives them. */
#include "base/daytime.h"
#include "base/error.h"
#include "map/limits.h"
#include "query/query.h"

struct TmapTimetable {
    TmapRouter router; /* a timed one */
};

static bool is_known(bool condition, TmapError *error) {
    return condition || error_set(error, "an option has a value that is not in its enum");
}

TmapRouter *tmap_router_new(const TmapMap *map, const TmapOptions *options, TmapError *error) {
    Settings settings = settings_of(options ? *options : (TmapOptions){0});
    if (settings.algorithm == TMAP_ASTAR)
        settings.algorithm = algorithm_default(map);
    return is_known((uint32_t)settings.by <= TMAP_BY_CHANGES &&
                        (uint32_t)settings.algorithm < ALGORITHM_COUNT &&
                        (uint32_t)settings.heap < HEAP_COUNT &&
                        (uint32_t)settings.waits <= TMAP_WAITS_EVERY_STOP,
                    error) &&
                   algorithm_serves(settings.algorithm, question_of(map, &settings, (When){0}),
                                    error)
               ? router_new(map, settings, error)
               : NULL;
}

static bool rebuild(TmapRouter *router, Settings settings, TmapError *error) {
    TmapRouter *other = router_new(router->graph.map, settings, error);
    if (!other)
        return false;
    const TmapRouter old = *router;
    *router = *other;
    *other = old;
    router->costs.graph = &router->graph;
    tmap_router_free(other);
    return true;
}

bool tmap_router_set_walk(TmapRouter *router, double metres, TmapError *error) {
    Settings settings = router->settings;
    settings.walk_m = metres;
    return metres >= 0 && metres <= LIMIT_RADIUS_M
               ? rebuild(router, settings, error)
               : error_set(error, "a walk goes from 0 to %d m", LIMIT_RADIUS_M);
}

bool tmap_router_set_change_penalty(TmapRouter *router, int64_t ms, TmapError *error) {
    Settings settings = router->settings;
    settings.penalty_ms = ms;
    return ms >= 0 && ms <= (int64_t)LIMIT_MINUTES * MINUTE_MS
               ? rebuild(router, settings, error)
               : error_set(error, "a change penalty goes from 0 to a year");
}

bool tmap_router_set_weight(TmapRouter *router, double weight, TmapError *error) {
    if (!(weight >= 0 && weight <= MOST_WEIGHT))
        return error_set(error, "the weight goes from 0 to %d", MOST_WEIGHT);
    router->settings.weight = weight;
    return true;
}

bool tmap_router_set_heuristic(TmapRouter *router, TmapHeuristic heuristic, TmapError *error) {
    if (!is_known((uint32_t)heuristic < HEURISTIC_COUNT, error))
        return false;
    router->settings.heuristic = heuristic;
    return true;
}

bool tmap_router_is_exact(TmapRouter *router, uint32_t to) {
    const Request request = request_of(&router->settings, (Ends){.to.stop = to}, (When){0});
    return optimality_of(router, &request).is_guaranteed;
}

static bool take_site(const TmapMap *map, TmapSite given, TripEnd *site, TmapError *error) {
    *site = given.stop < map->stops.count ? end_at_stop(map, given.stop)
                                          : (TripEnd){NONE, {given.x, given.y}};
    if (given.stop != site->stop)
        return error_set(error, "there is no stop number %u", given.stop);
    return given.stop != NONE ||
           (fabs(given.x) <= LIMIT_COORDINATE_M && fabs(given.y) <= LIMIT_COORDINATE_M) ||
           error_set(error, "a position is at most %d m from x = y = 0", LIMIT_COORDINATE_M);
}

static bool take_request(const TmapRouter *router, TmapSite from, TmapSite to, When when,
                         Request *request, TmapError *error) {
    *request = request_of(&router->settings, (Ends){0}, when);
    return take_site(router->graph.map, from, &request->ends.from, error) &&
           take_site(router->graph.map, to, &request->ends.to, error) &&
           ((MIN(when.time_ms, when.last_ms) >= 0 &&
             MAX(when.time_ms, when.last_ms) <= LATEST_TYPED * INT64_C(1000)) ||
            error_set(error, "a time goes from 0 to 48 hours"));
}

static TmapTrip *find_trip(TmapRouter *router, TmapSite from, TmapSite to, When when,
                           TmapError *error) {
    Request request;
    Result result;
    return take_request(router, from, to, when, &request, error) &&
                   query_answer(router, request, &result, error)
               ? result.trip
               : NULL;
}

/* The departures of a span, and otherwise the alternatives. */
static TmapTrip **find_list(TmapRouter *router, TmapSite from, TmapSite to, When when,
                            TmapError *error) {
    Request request;
    Alternatives list = {0};
    if (!take_request(router, from, to, when, &request, error) ||
        !require_nonnegative(router->graph.map, "the search for alternatives", error) ||
        !algorithm_choose(&request.algorithm, question_for(router, when), error))
        return NULL;
    const bool is_whole = (when.is_span ? query_departures(router, request, false, &list.trips)
                                        : query_alternatives(router, request, &list) &&
                                              alternatives_run(&list, NONE)) &&
                          array_push(&list.trips, NULL);
    TmapTrip **trips = is_whole || error_memory(error) ? list.trips.items : NULL;
    list.trips = is_whole ? (Trips){0} : list.trips;
    alternatives_free(&list);
    return trips;
}

TmapTrip *tmap_route_sites(TmapRouter *router, TmapSite from, TmapSite to, TmapError *error) {
    return find_trip(router, from, to, (When){0}, error);
}

TmapTrip *tmap_route(TmapRouter *router, uint32_t from, uint32_t to, TmapError *error) {
    if (MAX(from, to) < router->graph.map->stops.count)
        return tmap_route_sites(router, (TmapSite){.stop = from}, (TmapSite){.stop = to}, error);
    error_write(error, "there is no stop number %u", MAX(from, to));
    return NULL;
}

TmapTrip **tmap_alternatives(TmapRouter *router, TmapSite from, TmapSite to, TmapError *error) {
    return find_list(router, from, to, (When){0}, error);
}

void tmap_trips_free(TmapTrip **trips) {
    for (size_t i = 0; trips && trips[i]; i++)
        tmap_trip_free(trips[i]);
    free((void *)trips);
}

TmapTimetable *tmap_timetable_new(const TmapRouter *router, int64_t slack_ms, TmapError *error) {
    return tmap_timetable_on(router, NULL, slack_ms, error);
}

TmapTimetable *tmap_timetable_on(const TmapRouter *router, const char *day, int64_t slack_ms,
                                 TmapError *error) {
    Settings settings = router->settings;
    if (day && !day_parse(day, &settings.day)) {
        error_write(error, "'%.40s' is no date or day of the week", day);
        return NULL;
    }
    settings.algorithm = TMAP_RAPTOR;
    settings.is_timed = true;
    settings.slack_ms = slack_ms;
    if (slack_ms >= 0 && slack_ms <= DAY_SECONDS * INT64_C(1000))
        return (TmapTimetable *)router_new(router->graph.map, settings, error);
    error_write(error, "the slack goes from 0 to a day");
    return NULL;
}

bool tmap_timetable_set_algorithm(TmapTimetable *timetable, TmapAlgorithm algorithm,
                                  TmapError *error) {
    if (!is_known((uint32_t)algorithm < ALGORITHM_COUNT, error) ||
        !algorithm_serves(algorithm, EARLIEST_ARRIVAL, error))
        return false;
    timetable->router.settings.algorithm = algorithm;
    return true;
}

void tmap_timetable_free(TmapTimetable *timetable) {
    tmap_router_free((TmapRouter *)timetable);
}

TmapTrip *tmap_leave_at(TmapTimetable *timetable, TmapSite from, TmapSite to, int64_t at_ms,
                        TmapError *error) {
    return find_trip(&timetable->router, from, to, (When){FORWARD, .time_ms = at_ms}, error);
}

TmapTrip *tmap_arrive_by(TmapTimetable *timetable, TmapSite from, TmapSite to, int64_t by_ms,
                         TmapError *error) {
    return find_trip(&timetable->router, from, to, (When){BACKWARD, .time_ms = by_ms}, error);
}

TmapTrip **tmap_alternatives_at(TmapTimetable *timetable, TmapSite from, TmapSite to, int64_t at_ms,
                                TmapError *error) {
    return find_list(&timetable->router, from, to, (When){FORWARD, .time_ms = at_ms}, error);
}

TmapTrip **tmap_departures(TmapTimetable *timetable, TmapSite from, TmapSite to, int64_t first_ms,
                           int64_t last_ms, TmapError *error) {
    return find_list(&timetable->router, from, to,
                     (When){.time_ms = first_ms, .last_ms = last_ms, .is_span = true}, error);
}
