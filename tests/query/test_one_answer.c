/* `route`, `draw`, the explorer and the library give one answer, or all refuse, for every algorithm
 * and every kind of question. */
#include "base/spawn.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"

#include <jansson.h>

#define MAP_FILE "maps/porto-metro.yaml"
#define FROM "Hospital São João"
#define TO "Aeroporto"

typedef struct {
    const char *flags[4];
    TmapObjective by;
    int64_t penalty_ms;
    bool is_timed;
    When when;
} Kind;

enum { HALF_PAST_EIGHT = 510 * MINUTE_MS };

static const Kind KINDS[] = {
    {.flags = {NULL}},
    {{"--by", "distance"}, .by = TMAP_BY_DISTANCE},
    {{"--by", "changes"}, .by = TMAP_BY_CHANGES},
    {{"--change-penalty", "5"}, .penalty_ms = INT64_C(5) * MINUTE_MS},
    {{"--at", "8:30"}, .is_timed = true, .when = {.time_ms = HALF_PAST_EIGHT}},
    {{"--at", "8:30", "--by", "changes"}, TMAP_BY_CHANGES, 0, true, {.time_ms = HALF_PAST_EIGHT}},
    {{"--at", "8:30", "--by", "distance"}, TMAP_BY_DISTANCE, 0, true, {.time_ms = HALF_PAST_EIGHT}},
    {{"--at", "8:30", "--change-penalty", "5"},
     TMAP_BY_TIME,
     INT64_C(5) * MINUTE_MS,
     true,
     {.time_ms = HALF_PAST_EIGHT}},
    {{"--arrive-by", "8:30"}, .is_timed = true, .when = {BACKWARD, .time_ms = HALF_PAST_EIGHT}},
};

/* What it prints, for the caller to free; or NULL where it refuses. */
static char *run(const char *command, const char *format, TmapAlgorithm algorithm,
                 const Kind *kind) {
    const char *words[] = {TMAP_PROGRAM,
                           command,
                           SOURCE_DIR "/" MAP_FILE,
                           FROM,
                           TO,
                           "--format",
                           format,
                           "--algorithm",
                           ALGORITHMS[algorithm].name,
                           kind->flags[0],
                           kind->flags[1],
                           kind->flags[2],
                           kind->flags[3],
                           NULL};
    FILE *streams[] = {tmpfile(), tmpfile(), tmpfile()};
    require(streams[0] && streams[1] && streams[2], "no temporary file");
    const int32_t status = spawn_wait(words, streams, 120);
    char *text = NULL;
    size_t size = 0;
    rewind(streams[1]);
    require(status == 2 || (status == 0 && getdelim(&text, &size, '\0', streams[1]) > 0),
            "%s ended with %d", command, status);
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        fclose(streams[i]);
    return text;
}

static TmapTrip *ask_library(const TmapMap *map, TmapAlgorithm algorithm, const Kind *kind) {
    const TmapSite from = {.stop = stop_called(map, FROM)};
    const TmapSite to = {.stop = stop_called(map, TO)};
    TmapRouter *router = tmap_router_new(
        map, &(TmapOptions){kind->by, .algorithm = kind->is_timed ? TMAP_ASTAR : algorithm}, NULL);
    if (!router)
        return NULL;
    assert_true(tmap_router_set_change_penalty(router, kind->penalty_ms, NULL));
    TmapTimetable *timetable =
        kind->is_timed ? tmap_timetable_new(router, TMAP_USUAL_SLACK_MS, NULL) : NULL;
    TmapTrip *trip = kind->is_timed ? NULL : tmap_route_sites(router, from, to, NULL);
    if (timetable && tmap_timetable_set_algorithm(timetable, algorithm, NULL))
        trip = (kind->when.direction == FORWARD ? tmap_leave_at : tmap_arrive_by)(
            timetable, from, to, kind->when.time_ms, NULL);
    tmap_timetable_free(timetable);
    tmap_router_free(router);
    return trip;
}

static void check_route(const TmapTrip *trip, TmapAlgorithm algorithm, const Kind *kind) {
    char *text = run("route", "json", algorithm, kind);
    assert_int_equal(text != NULL, trip != NULL);
    json_t *answer = text ? json_loads(text, 0, NULL) : NULL;
    if (trip) {
        assert_string_equal(json_string_value(json_object_get(answer, "algorithm")),
                            ALGORITHMS[tmap_trip_algorithm(trip)].name);
        assert_true(fabs(json_number_value(json_object_get(answer, "time_s")) -
                         (double)trip->time_ms / 1000) < 0.06);
        assert_int_equal(json_integer_value(json_object_get(answer, "expanded")), trip->expanded);
        assert_int_equal(json_object_get(answer, "best") == NULL, tmap_trip_is_exact(trip));
    }
    json_decref(answer);
    free(text);
}

static void check_draw(const TmapTrip *trip, TmapAlgorithm algorithm, const Kind *kind) {
    char *text = run("draw", "svg", algorithm, kind);
    assert_int_equal(text != NULL, trip != NULL);
    if (trip && text) {
        assert_holds(text, trip_headline(trip).text);
        assert_holds(text, number_distance(trip->distance_cm).text);
        assert_part(text, "not guaranteed best", !tmap_trip_is_exact(trip));
    }
    free(text);
}

static void check_explorer(const TmapTrip *trip, TmapAlgorithm algorithm, const Kind *kind) {
    Explorer explorer;
    Settings settings = settings_of((TmapOptions){kind->by, .algorithm = algorithm});
    settings.is_timed = kind->is_timed;
    settings.penalty_ms = kind->penalty_ms;
    assert_int_equal(
        explorer_open(&explorer, map_of_file(MAP_FILE), "", settings, kind->when, NULL),
        trip != NULL);
    if (trip) {
        explorer.selection.from = stop_called(explorer.map, FROM);
        explorer.selection.to = stop_called(explorer.map, TO);
        explorer_resize(&explorer, 200, 50);
        assert_part(screen(&explorer), "not guaranteed", !tmap_trip_is_exact(trip));
        assert_int_equal(explorer.planner.algorithm, tmap_trip_algorithm(trip));
        assert_true(trip_totals_equal(explorer_trip(&explorer), trip));
        assert_int_equal(explorer_trip(&explorer)->expanded, trip->expanded);
    }
    explorer_free(&explorer);
}

TEST(everybody_gives_the_same_answer) {
    TmapMap *map = map_of_file(MAP_FILE);
    uint32_t refused = 0;
    uint32_t handed_on = 0;
    uint32_t inexact = 0;
    for (uint32_t i = 0; i < ALGORITHM_COUNT * COUNT_OF(KINDS); i++) {
        const TmapAlgorithm algorithm = (TmapAlgorithm)(i % ALGORITHM_COUNT);
        const Kind *kind = &KINDS[i / ALGORITHM_COUNT];
        TmapTrip *trip = ask_library(map, algorithm, kind);
        check_route(trip, algorithm, kind);
        check_draw(trip, algorithm, kind);
        check_explorer(trip, algorithm, kind);
        refused += !trip;
        handed_on += trip && tmap_trip_algorithm(trip) != algorithm;
        inexact += trip && !tmap_trip_is_exact(trip);
        tmap_trip_free(trip);
    }
    assert_true(refused > 10 && handed_on > 5 && inexact > 5);
    tmap_map_free(map);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(everybody_gives_the_same_answer)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
