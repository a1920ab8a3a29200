/* Races the searches by the clock against a connection scan, on 1,000 random trips and times, and
 * checks every arrival. Usage: clock_race MAP. Every runner pays for finding its first and last
 * walks. Prints JSON: microseconds a query, the best of its rounds. */
#include "base/clock.h"
#include "base/random.h"
#include "bench/scan.h"
#include "query/router.h"
#include "search/trips/trip.h"
#include "timetable/timetable.h"

#include <stdio.h>

enum { TRIPS = 1000, ROUNDS = 7 };
enum { SCAN, CSA, DIJKSTRA, ALT, WHOLE_TRIP, ALTERNATIVES, RUNNERS };
static const char *const NAMES[] = {"scan", "csa", "dijkstra", "alt", "raptor", "alternatives"};

static int64_t run_one(TmapRouter *router, Scan *scan, uint32_t runner, TimedQuery query) {
    Timetable *timetable = &router->timetable;
    if (runner == SCAN)
        return access_find(&timetable->access, &router->graph, query.ends.from, &query.ends.to)
                   ? scan_search(scan, &timetable->access, (int32_t)query.time_ms)
                   : -2;
    Trips trips = {0};
    if (runner == ALTERNATIVES)
        timetable_alternatives(timetable, query, &trips);
    else if (runner != WHOLE_TRIP && router_start(router, &router->search,
                                                  (Request){runner == CSA   ? TMAP_CSA
                                                            : runner == ALT ? TMAP_ALT
                                                                            : TMAP_DIJKSTRA,
                                                            TMAP_HEAP_BUCKET, 1, query.ends,
                                                            .when = {.time_ms = query.time_ms}}))
        search_run(&router->search, NONE);
    if (runner != ALTERNATIVES &&
        !array_push(&trips, runner == WHOLE_TRIP ? timetable_trip(timetable, query)

                                                 : trip_of(&router->search)))
        abort();
    const TmapTrip *trip = trips.count > 0 ? array_last(&trips) : NULL;
    const int64_t arrival_ms = trip && trip->found ? trip_arrive_ms(trip) : -1;
    trips_clear(&trips);
    return arrival_ms;
}

static bool run_round(TmapRouter *router, Scan *scan, double *best) {
    const TmapMap *map = router->graph.map;
    const uint32_t stops = map->averaged->stops.count;
    int64_t arrivals[TRIPS];
    for (uint32_t runner = 0; runner < RUNNERS; runner++) {
        Random random = {1};
        const double start = clock_now();
        for (uint32_t i = 0; i < TRIPS; i++) {
            const uint32_t from = random_below(&random, stops);
            const uint32_t to = (from + 1 + random_below(&random, stops - 1)) % stops;
            const int64_t at_ms = INT64_C(1000) * (6 * 3600 + random_below(&random, 16 * 3600));
            const int64_t arrival_ms = run_one(
                router, scan, runner,
                (TimedQuery){{end_at_stop(map, from), end_at_stop(map, to)}, FORWARD, at_ms});
            if (runner != SCAN && arrival_ms != arrivals[i])
                return false;
            arrivals[i] = arrival_ms;
        }
        best[runner] = MIN(best[runner] > 0 ? best[runner] : INFINITY, clock_now() - start);
    }
    return true;
}

int main(int argc, char **argv) {
    TmapError error = {"usage: clock_race MAP"};
    TmapMap *map = argc == 2 ? tmap_map_load(argv[1], &error) : NULL;
    Settings settings = settings_of((TmapOptions){0});
    settings.is_timed = true;
    scan_drop_rules(map);
    TmapRouter *router = map ? router_new(map, settings, &error) : NULL;
    Scan *scan = router ? scan_open(&router->graph) : NULL;
    double best[RUNNERS] = {0};
    bool good = scan != NULL;
    for (uint32_t round = 0; good && round < ROUNDS; round++)
        good = run_round(router, scan, best) ||
               error_set(&error, "tmap and the connection scan disagree on an arrival");
    for (uint32_t runner = 0; good && runner < RUNNERS; runner++)
        printf("%s\"%s\": %.2f%s", runner ? "" : "{", NAMES[runner], best[runner] * 1e6 / TRIPS,
               runner + 1 < RUNNERS ? ", " : "}\n");
    if (!good)
        fprintf(stderr, "%s\n", error.message);
    if (scan)
        scan_close(scan);
    tmap_router_free(router);
    tmap_map_free(map);
    return !good;
}
