/* Seeded random maps, with every search, reach and the alternatives held against brute force. */
#include "base/random.h"
#include "query/query.h"
#include "query/reach.h"
#include "search/trips/alternatives.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/reference.h"
#include "support/testing.h"

enum { MAPS = 150, PLACES = 2 };

typedef struct {
    uint64_t seed;
    TmapRouter *router;
    TripEnd sites[MOST_STOPS + PLACES];
    uint32_t site_count;
    Bests bests[MOST_STOPS + PLACES];
} Trial;

/* How often each feature came up, so that the test is known to have met them. */
static struct { uint32_t trips, long_walks, changes, stays, choices, swayed; } seen;

#define require_of(trial, condition, from, to, what)                                             \
    require(condition, "map %u, site %u to %u, %s by %s with %s waits", (uint32_t)(trial)->seed, \
            from, to, what, OBJECTIVE_NAMES[(trial)->router->costs.by],                          \
            waits_name((trial)->router->graph.waits))

/* Also checks that the legs join up, and add up to the totals. */
static Totals totals_of(const TmapMap *map, const TmapTrip *trip, TripEnd from, TripEnd to) {
    Totals sum = {0};
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        const bool stays = trip_stays_aboard(trip, leg);
        assert_true(stays || end_equal(trip_end(trip, map, leg, 0), from));
        from = trip_end(trip, map, leg, leg->stop_count - 1);
        sum.time_ms += leg->wait_ms + leg->time_ms;
        sum.distance_cm += leg->distance_cm;
        sum.boardings += leg->line_count > 0 && !stays;
        seen.stays += stays;
        seen.changes += leg_is_change(leg);
        seen.long_walks += leg->mode == TMAP_WALK && leg->distance_cm > 53000;
    }
    assert_true(end_equal(from, to));
    assert_int_equal(sum.time_ms, trip->time_ms);
    assert_int_equal(sum.distance_cm, trip->distance_cm);
    assert_int_equal(MAX(sum.boardings - 1, 0), trip->changes);
    return sum;
}

static void check_searches(const Trial *trial, uint32_t from, uint32_t to) {
    TmapRouter *router = trial->router;
    const Costs *costs = &router->costs;
    const Totals best = reference_best(&trial->bests[to], costs->by, costs->penalty_ms);
    for (uint32_t algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        if (!algorithm_serves((TmapAlgorithm)algorithm, question_for(router, (When){0}), NULL))
            continue;
        Result result;
        router->settings.algorithm = (TmapAlgorithm)algorithm;
        require(query_answer(router,
                             request_of(&router->settings,
                                        (Ends){trial->sites[from], trial->sites[to]}, (When){0}),
                             &result, NULL),
                "out of memory");
        TmapTrip *trip = result.trip;
        const int32_t order = trip->found
                                  ? totals_compare(totals_of(router->graph.map, trip,
                                                             trial->sites[from], trial->sites[to]),
                                                   best, costs->by, costs->penalty_ms)
                                  : 0;
        require_of(trial,
                   trip->found == (best.time_ms >= 0) &&
                       (ALGORITHMS[algorithm].exactness == EXACT ? order == 0 : order >= 0),
                   from, to, ALGORITHMS[algorithm].name);
        tmap_trip_free(trip);
    }
    seen.trips += best.time_ms >= 0;
    seen.swayed += best.time_ms != reference_best(&trial->bests[to], costs->by, 0).time_ms;
}

static void check_alternatives(const Trial *trial, uint32_t from, uint32_t to) {
    Alternatives search = {0};
    assert_true(
        alternatives_start(&search, &trial->router->graph, trial->sites[from], trial->sites[to]) &&
        alternatives_run(&search, NONE));
    uint32_t count = 0;
    int64_t fastest_ms = INT64_MAX;
    for (uint32_t boardings = 0; boardings <= MOST_BOARDINGS; boardings++) {
        const Totals best = trial->bests[to].with[boardings];
        if (best.time_ms < 0 || best.time_ms >= fastest_ms)
            continue;
        fastest_ms = best.time_ms;
        require_of(trial, count < search.trips.count, from, to, "too few alternatives");
        const Totals found = totals_of(trial->router->graph.map, search.trips.items[count++],
                                       trial->sites[from], trial->sites[to]);
        require_of(trial, totals_compare(found, best, TMAP_BY_TIME, 0) == 0, from, to,
                   "alternatives");
    }
    require_of(trial, count == search.trips.count, from, to, "too many alternatives");
    seen.choices += count > 1;
    alternatives_free(&search);
}

static void check_reach(const Trial *trial, uint32_t from) {
    const Costs *costs = &trial->router->costs;
    Reach reach = {0};
    assert_true(reach_start(&reach, trial->router, NULL, trial->sites[from], (When){0}, NULL));
    while (!reach.finished)
        assert_true(reach_run(&reach, 5));
    for (uint32_t to = 0; to < costs->graph->map->stops.count; to++) {
        const Totals best = reference_best(&trial->bests[to], costs->by, costs->penalty_ms);
        const int64_t objectives[] = {best.time_ms, best.distance_cm, best.boardings};
        const Cost cost = reach.now.of_stop.items[to];
        require_of(trial,
                   best.time_ms < 0 ? cost == COST_INFINITE
                                    : cost_objective(costs, cost) == objectives[costs->by],
                   from, to, "reach");
    }
    reach_free(&reach);
}

static void check_from_each_site(Trial *trial, const Reference *reference) {
    const TmapObjective by = trial->router->costs.by;
    for (uint32_t from = 0; from < trial->site_count; from++) {
        reference_solve(reference, by, trial->sites[from], trial->sites, trial->site_count,
                        trial->bests);
        check_reach(trial, from);
        for (uint32_t to = 0; to < trial->site_count; to++) {
            if (to == from && trial->sites[to].stop == NONE)
                continue;
            check_searches(trial, from, to);
            if (by == TMAP_BY_TIME)
                check_alternatives(trial, from, to);
        }
    }
}

static void check_map(uint64_t seed) {
    TmapMap *map = random_map(seed);
    Random random = {seed};
    Trial trial = {.seed = seed};
    for (; trial.site_count < map->stops.count; trial.site_count++)
        trial.sites[trial.site_count] = end_at_stop(map, trial.site_count);
    for (uint32_t i = 0; i < PLACES; i++) {
        const double x = random_between(&random, 0, 900);
        trial.sites[trial.site_count++] = (TripEnd){NONE, {x, random_between(&random, 0, 900)}};
    }
    Settings settings = settings_of((TmapOptions){.heap = (TmapHeap)(seed / 3 % HEAP_COUNT)});
    settings.walk_m = seed % 4 == 0 ? 150.0 * random_below(&random, 6) : -1;
    settings.penalty_ms = seed % 3 ? 0 : 3 * MINUTE_MS;
    for (TmapWaits waits = TMAP_WAITS_BOARDING; waits <= TMAP_WAITS_EVERY_STOP; waits++) {
        Reference reference = reference_of(
            map, waits, settings.walk_m >= 0 ? settings.walk_m : map->walking.longest_m);
        for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
            settings.by = by;
            settings.waits = waits;
            trial.router = router_new(map, settings, NULL);
            require(trial.router, "out of memory");
            check_from_each_site(&trial, &reference);
            tmap_router_free(trial.router);
        }
        reference_free(&reference);
    }
    tmap_map_free(map);
}

TEST(answers_match_brute_force) {
    for (uint64_t seed = 0; seed < seeds(MAPS); seed++)
        check_map(seed);
    assert_true(is_often_met(seen.trips, 100000) && is_often_met(seen.long_walks, 10000) &&
                is_often_met(seen.changes, 1000));
    assert_true(is_often_met(seen.stays, 500) && is_often_met(seen.choices, 1000) &&
                is_often_met(seen.swayed, 100));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(answers_match_brute_force)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
