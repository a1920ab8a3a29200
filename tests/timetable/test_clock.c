/* Seeded random timetables, with every question by the clock held against brute force. */
#include "base/daytime.h"
#include "base/random.h"
#include "query/query.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/reference.h"
#include "support/testing.h"
#include "timetable/timetable.h"

enum { MAPS = 250, QUESTIONS = 25 };

typedef struct {
    uint64_t seed;
    Reference reference;
    TmapRouter *router;
    Timetable *timetable;
    Ends ends;
} Trial;

static struct {
    uint32_t ridden, changed, stayed, overtaking, after_midnight, next_day, day_before, scanned,
        paced, choices, listed, missed;
} seen;

#define check(trial, condition)                                                                    \
    require(condition, "map %u, s%u to s%u: %s", (uint32_t)(trial)->seed, (trial)->ends.from.stop, \
            (trial)->ends.to.stop, #condition)

static Bests solve(Trial *trial, int64_t at_ms) {
    Bests bests;
    trial->reference.at_ms = at_ms;
    reference_solve(&trial->reference, TMAP_BY_TIME, trial->ends.from, &trial->ends.to, 1, &bests);
    return bests;
}

/* Without the trips that arrive half a day after another. */
static Bests solve_within_reason(Trial *trial, int64_t at_ms) {
    Bests bests = solve(trial, at_ms);
    const int64_t least_ms = reference_best(&bests, TMAP_BY_TIME, 0).time_ms;
    for (uint32_t i = 0; i <= MOST_BOARDINGS; i++)
        if (bests.with[i].time_ms > least_ms + LONGEST_DELAY_MS)
            bests.with[i].time_ms = -1;
    return bests;
}

/* The earliest arrival with so many boardings or fewer; or INT64_MAX. */
static int64_t arrival_ms(Trial *trial, int64_t at_ms, int64_t boardings) {
    const Bests bests = solve(trial, at_ms);
    int64_t earliest = INT64_MAX;
    for (int64_t i = 0; i <= MIN(boardings, MOST_BOARDINGS); i++)
        earliest =
            bests.with[i].time_ms >= 0 ? MIN(earliest, at_ms + bests.with[i].time_ms) : earliest;
    return earliest;
}

/* It can be made, no sooner done, and no later begun. */
static void check_tight(Trial *trial, const TmapTrip *trip) {
    const int64_t boardings = trip_objective(trip, TMAP_BY_CHANGES);
    check(trial, arrival_ms(trial, trip_depart_ms(trip), boardings) == trip_arrive_ms(trip));
    check(trial, arrival_ms(trial, trip_depart_ms(trip) + 1, boardings) > trip_arrive_ms(trip));
    for (uint32_t i = 0; i < trip->leg_count; i++) {
        check(trial, trip->legs[i].wait_ms >= 0 && trip->legs[i].time_ms >= 0);
        seen.stayed += tmap_leg_stays_aboard(trip, i);
    }
    seen.ridden += !trip_is_free(trip);
    seen.changed += trip->changes > 0;
}

static void check_leaving(Trial *trial, int64_t at_ms) {
    Timetable *timetable = trial->timetable;
    const Bests bests = solve_within_reason(trial, at_ms);
    const Totals best = reference_best(&bests, timetable->by, timetable->penalty_ms);
    TmapTrip *trip = timetable_trip(timetable, (TimedQuery){trial->ends, FORWARD, at_ms});
    check(trial, trip && trip->found == (best.time_ms >= 0));
    if (trip->found) {
        require(trip->time_ms == best.time_ms &&
                    trip_objective(trip, TMAP_BY_CHANGES) == best.boardings,
                "map %u, s%u to s%u at %s: %.0f ms in %u rides, where %.0f ms in %u is right",
                (uint32_t)trial->seed, trial->ends.from.stop, trial->ends.to.stop,
                trip_clock(trip, at_ms).text, (double)trip->time_ms,
                (uint32_t)trip_objective(trip, TMAP_BY_CHANGES), (double)best.time_ms,
                (uint32_t)best.boardings);
        check_tight(trial, trip);
        seen.next_day += trip_depart_ms(trip) >= INT64_C(1000) * (DAY_SECONDS + HOUR_SECONDS);
        seen.after_midnight += at_ms < INT64_C(1000) * HOUR_SECONDS && !trip_is_free(trip) &&
                               trip_arrive_ms(trip) < INT64_C(2000) * HOUR_SECONDS;
    } else {
        tmap_trip_free(trip);
        trip = timetable_limit(timetable, (TimedQuery){trial->ends, FORWARD, 0});
        check(trial, trip && (!trip->found || arrival_ms(trial, trip_depart_ms(trip) + 1,
                                                         MOST_BOARDINGS) == INT64_MAX));
        check(trial, trip->found || arrival_ms(trial, 0, MOST_BOARDINGS) == INT64_MAX);
        seen.missed += trip->found;
    }
    tmap_trip_free(trip);
    const int64_t earliest_ms = reference_best(&bests, TMAP_BY_TIME, 0).time_ms;

    for (uint32_t algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        if (ALGORITHMS[algorithm].exactness != EXACT ||
            !algorithm_serves((TmapAlgorithm)algorithm, EARLIEST_ARRIVAL, NULL))
            continue;
        Search *search = &trial->router->search;
        Request request = {(TmapAlgorithm)algorithm, (TmapHeap)(trial->seed % HEAP_COUNT), 1,
                           trial->ends, .when = {.time_ms = at_ms}};
        uint32_t expanded = 0;
        /* The tuned code first, where there is any, and then the plain. */
        for (uint32_t turn = algorithm == TMAP_RAPTOR; turn < 2; turn++) {
            request.is_watched = turn == 1;
            check(trial, router_start(trial->router, search, request) && search_run(search, NONE));
            trip = trip_of(search);
            check(trial, trip && (trip->found ? trip_arrive_ms(trip) - at_ms : -1) == earliest_ms);
            check(trial,
                  !trip->found || cost_objective(search->costs, search->best) == earliest_ms);
            check(trial, algorithm == TMAP_RAPTOR || turn == 0 || trip->expanded == expanded);
            expanded = trip->expanded;
            seen.scanned += algorithm == TMAP_CSA && trip->changes > 0;
            tmap_trip_free(trip);
        }
    }
}

static void check_alternatives(Trial *trial, int64_t at_ms) {
    const Bests bests = solve_within_reason(trial, at_ms);
    Trips trips = {0};
    check(trial, timetable_alternatives(trial->timetable, (TimedQuery){trial->ends, FORWARD, at_ms},
                                        &trips));
    uint32_t count = 0;
    for (int64_t i = 0, fastest_ms = INT64_MAX; i <= MOST_BOARDINGS; i++) {
        if (bests.with[i].time_ms < 0 || bests.with[i].time_ms >= fastest_ms)
            continue;
        fastest_ms = bests.with[i].time_ms;
        check(trial, count < trips.count && trips.items[count]->time_ms == fastest_ms &&
                         trip_objective(trips.items[count], TMAP_BY_CHANGES) == i);
        check_tight(trial, trips.items[count++]);
    }
    check(trial, count == trips.count);
    seen.choices += count > 1;
    trips_clear(&trips);
}

static void check_arriving(Trial *trial, int64_t by_ms) {
    TmapTrip *trip = timetable_trip(trial->timetable, (TimedQuery){trial->ends, BACKWARD, by_ms});
    check(trial, trip && (trip->found ||
                          arrival_ms(trial, INT64_C(-1000) * DAY_SECONDS, MOST_BOARDINGS) > by_ms));
    if (trip->found) {
        seen.day_before += trip_depart_ms(trip) < 0;
        check(trial, trip_arrive_ms(trip) <= by_ms &&
                         arrival_ms(trial, trip_depart_ms(trip) + 1, MOST_BOARDINGS) > by_ms);
        check(trial, arrival_ms(trial, trip_depart_ms(trip),
                                trip_objective(trip, TMAP_BY_CHANGES) - 1) > by_ms);
        check_tight(trial, trip);
    }
    tmap_trip_free(trip);
}

/* Whenever in the span a rider is ready, one of the list is as good as any, or else a later trip
 * is. */
static void check_span(Trial *trial, int64_t first_ms, int64_t last_ms) {
    Trips trips = {0};
    check(trial,
          timetable_departures(trial->timetable, (TimedQuery){trial->ends, FORWARD, first_ms},
                               last_ms, false, &trips));
    for (int64_t at_ms = first_ms; at_ms <= last_ms; at_ms += 47000) {
        int64_t listed_ms = arrival_ms(trial, last_ms + 1, MOST_BOARDINGS);
        for (uint32_t i = 0; i < trips.count; i++) {
            const TmapTrip *trip = trips.items[i];
            if (trip_is_free(trip) || trip_depart_ms(trip) >= at_ms)
                listed_ms = MIN(listed_ms,
                                trip_is_free(trip) ? at_ms + trip->time_ms : trip_arrive_ms(trip));
        }
        check(trial, listed_ms == arrival_ms(trial, at_ms, MOST_BOARDINGS));
    }
    for (uint32_t i = 0; i < trips.count; i++)
        check_tight(trial, trips.items[i]);
    seen.listed += trips.count > 1;
    trips_clear(&trips);
}

static void check_map(uint64_t seed) {
    TmapMap *map = random_timed_map(seed);
    Random random = {seed};
    Settings settings = settings_of((TmapOptions){.by = seed % 5 ? TMAP_BY_TIME : TMAP_BY_CHANGES});
    settings.is_timed = true;
    settings.day = (Day){DAY_WEEKDAY, (int32_t)(seed / 3 % WEEK)};
    settings.slack_ms = (int64_t)(seed % 3) * MINUTE_MS;
    settings.penalty_ms = seed % 7 ? 0 : 5 * MINUTE_MS;
    Trial trial = {.seed = seed,
                   .reference =
                       reference_by_clock(map, settings.slack_ms, (uint32_t)settings.day.value),
                   .router = router_new(map, settings, NULL)};
    require(trial.router, "out of memory");
    trial.timetable = &trial.router->timetable;
    seen.paced += trial.router->costs.pace.credits_ms != NULL;
    seen.overtaking += trial.router->graph.services.list.count > map->routes.count;
    for (uint32_t i = 0; i < QUESTIONS; i++) {
        trial.ends.from = end_at_stop(map, random_below(&random, map->stops.count));
        trial.ends.to = end_at_stop(
            map, (trial.ends.from.stop + 1 + random_below(&random, map->stops.count - 1)) %
                     map->stops.count);
        if (i % 5 == 0)
            *(i % 2 ? &trial.ends.from : &trial.ends.to) = (TripEnd){NONE, {450, 31.0 * i}};
        const int64_t at_ms = INT64_C(30000) * random_below(&random, 110) +
                              (i % 4 ? INT64_C(1000) * (DAY_SECONDS - 1800) : 0);
        check_leaving(&trial, at_ms);
        check_alternatives(&trial, at_ms);
        if (question_of(map, &settings, (When){0}) & OTHER_TIMED)
            continue;
        check_arriving(&trial, at_ms + INT64_C(15) * MINUTE_MS);
        if (i % 5 == 1)
            check_span(&trial, at_ms, at_ms + INT64_C(12) * MINUTE_MS);
    }
    tmap_router_free(trial.router);
    reference_free(&trial.reference);
    tmap_map_free(map);
}

TEST(answers_match_brute_force) {
    for (uint64_t seed = 0; seed < seeds(MAPS); seed++)
        check_map(seed);
    assert_true(is_often_met(seen.ridden, 2000) && is_often_met(seen.changed, 300) &&
                is_often_met(seen.stayed, 30) && is_often_met(seen.overtaking, 50));
    assert_true(is_often_met(seen.scanned, 100) && is_often_met(seen.paced, 30) &&
                is_often_met(seen.next_day, 50) && is_often_met(seen.day_before, 50));
    assert_true(is_often_met(seen.after_midnight, 50) && is_often_met(seen.choices, 200) &&
                is_often_met(seen.listed, 30) && is_often_met(seen.missed, 50));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(answers_match_brute_force)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
