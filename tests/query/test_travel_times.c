/* Each time in a matrix is the one that a query gives, on seeded random maps and on real ones. */
#include "base/daytime.h"
#include "base/random.h"
#include "query/query.h"
#include "query/travel_times.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/testing.h"

enum { MOST_SITES = 24, PLACES = 4 };

static struct { uint32_t found, varied, cut; } seen;

static int64_t cost_by_query(TmapRouter *router, Ends ends, int64_t at_ms, int64_t limit) {
    Result result;
    Request request = request_of(&router->settings, ends, (When){.time_ms = at_ms});
    request.algorithm = router->settings.is_timed ? TMAP_RAPTOR : TMAP_DIJKSTRA;
    require(query_answer(router, request, &result, NULL), "no answer");
    const int64_t cost =
        result.trip->found ? trip_objective(result.trip, router->settings.by) : COST_INFINITE;
    tmap_trip_free(result.trip);
    seen.cut += cost != COST_INFINITE && cost > limit;
    return cost <= limit ? cost : COST_INFINITE;
}

static void check_pair(TmapRouter *router, TravelTimes *travel, Ends ends, uint32_t to,
                       uint32_t minutes, uint64_t seed) {
    const Window window = travel->destinations->window;
    uint32_t percentiles[] = {0, 25, 50, 90, 100};
    int64_t costs[COUNT_OF(percentiles)];
    uint64_t wanted[MOST_MINUTES];
    for (uint32_t i = 0; i < minutes; i++)
        wanted[i] = (uint64_t)cost_by_query(router, ends, window_departure_ms(window, i),
                                            window.minutes > 0 ? window.longest_ms : COST_INFINITE);
    qsort(wanted, minutes, sizeof *wanted, compare_uint64s);
    travel_costs(travel, to, &(Indices){percentiles, COUNT_OF(percentiles), 0}, costs);
    for (size_t i = 0; i < COUNT_OF(percentiles); i++) {
        uint32_t rank = 0;
        while (100 * (rank + 1) < percentiles[i] * minutes)
            rank++;
        require((uint64_t)costs[i] == wanted[rank],
                "map %u, stop %u to %u, percentile %u of %u minutes: %.0f, where %.0f is right",
                (uint32_t)seed, ends.from.stop, ends.to.stop, percentiles[i], minutes,
                (double)costs[i], (double)wanted[rank]);
    }
    seen.found += costs[2] != COST_INFINITE;
    seen.varied += costs[1] != costs[3];
}

/* The places lie round some of the stops. */
static void check_map(const TmapMap *loaded, Settings settings, uint32_t stops, int64_t from_ms,
                      uint64_t seed) {
    Random random = {seed};
    bool *closed = array_zeroed(closable_count(loaded->whole_day), sizeof *closed);
    require(closed, "out of memory");
    closed[random_below(&random, closable_count(loaded))] = seed % 3 == 0;
    settings.closed = closed;
    TmapRouter *router = router_new(loaded, settings, NULL);
    require(router, "no router");
    const TmapMap *map = router->graph.map;
    const uint32_t minutes = settings.is_timed ? 1 + random_below(&random, seed % 5 ? 12 : 70) : 1;
    const int64_t at_ms = from_ms + INT64_C(15000) * random_below(&random, 200);
    TripEnd sites[MOST_SITES];
    Destinations destinations = {.router = router};
    TravelTimes travel = {0};
    stops = MIN(stops, map->stops.count);
    require(window_open(&destinations.window, router,
                        (When){.time_ms = at_ms, .last_ms = at_ms + (int64_t)minutes * MINUTE_MS},
                        seed % 2 ? 40 * MINUTE_MS : 3000 * MINUTE_MS, NULL),
            "no window");
    for (uint32_t i = 0; i < stops + PLACES; i++) {
        sites[i] = end_at_stop(map, i < stops && stops == map->stops.count
                                        ? i
                                        : random_below(&random, map->stops.count));
        if (i >= stops)
            sites[i] = (TripEnd){NONE,
                                 {sites[i % 2].at.x + random_between(&random, -200, 200),
                                  sites[i % 2].at.y + random_between(&random, -200, 200)}};
        assert_true(destinations_add(&destinations, sites[i]));
    }
    for (uint32_t from = 0; from < stops + PLACES; from++) {
        assert_true(travel_start(&travel, &destinations, sites[from]));
        while (!travel_run(&travel, 7))
            continue;
        for (uint32_t to = 0; to < stops + PLACES; to++)
            check_pair(router, &travel, (Ends){sites[from], sites[to]}, to, minutes, seed);
    }
    travel_free(&travel);
    destinations_free(&destinations);
    tmap_router_free(router);
    free(closed);
}

TEST(by_the_averages) {
    for (uint64_t seed = 0; seed < seeds(150); seed++) {
        TmapMap *map = random_map(seed);
        Settings settings =
            settings_of((TmapOptions){.by = seed % 4 ? TMAP_BY_TIME : TMAP_BY_DISTANCE,
                                      .waits = (TmapWaits)(1 + seed / 4 % 3)});
        settings.penalty_ms = seed % 5 ? 0 : 3 * MINUTE_MS;
        check_map(map, settings, MOST_SITES - PLACES, 0, seed);
        tmap_map_free(map);
    }
    assert_true(is_often_met(seen.found, 5000));
}

TEST(over_a_window) {
    for (uint64_t seed = 0; seed < seeds(300); seed++) {
        TmapMap *map = random_timed_map(seed);
        Settings settings = settings_of((TmapOptions){0});
        settings.is_timed = true;
        settings.slack_ms = (int64_t)(seed / 2 % 3) * MINUTE_MS;
        settings.day = (Day){DAY_WEEKDAY, (int32_t)(seed / 3 % WEEK)};
        /* These timetables are busy round midnight. */
        check_map(map, settings, MOST_SITES - PLACES,
                  seed / 8 % 4 ? INT64_C(1000) * (DAY_SECONDS - 1800) : 0, seed);
        tmap_map_free(map);
    }
    assert_true(is_often_met(seen.varied, 2000) && is_often_met(seen.cut, 2000));
}

TEST(along_real_streets) {
    static const char *const paths[] = {"maps/porto.yaml", "maps/porto-centre.yaml",
                                        "maps/monaco.yaml"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        TmapMap *map = map_of_file(paths[i]);
        Settings settings = settings_of((TmapOptions){0});
        for (uint64_t seed = 1; seed <= seeds(4); seed++) {
            settings.is_timed = seed % 2;
            check_map(map, settings, 3, INT64_C(8000) * HOUR_SECONDS, seed);
        }
        tmap_map_free(map);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(by_the_averages),
                                       cmocka_unit_test(over_a_window),
                                       cmocka_unit_test(along_real_streets)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
