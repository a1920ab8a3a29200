/* What the explorer does on other threads: it stays in use meanwhile, and ends with the answers of
 * a router made afresh. */
#include "map/generate.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/editing/closures.h"

static Explorer *huge_city(void) {
    Explorer *explorer = explore(map_generate(HUGE_STOPS, 1), 100, 30);
    type(explorer, "/s17\n/s9000\n");
    return explorer;
}

/* Without waiting for anything. */
static void hurry(Explorer *explorer, const char *keys) {
    for (; *keys; keys++) {
        explorer_handle(explorer, (Event){.key = *keys});
        explorer_work(explorer, 0.002);
        require(explorer_draw(explorer), "out of memory");
    }
}

static void assert_answer_is_current(Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    Settings settings = planner->settings;
    settings.algorithm = TMAP_DIJKSTRA;
    settings.closed = planner->closed;
    screen(explorer);
    TmapRouter *fresh = router_new(explorer->map, settings, NULL);
    require(fresh && planner_best(planner), "no answer");
    TmapTrip *trip = trip_between(fresh, explorer->selection.from, explorer->selection.to);
    assert_true(trip_totals_equal(trip, planner_best(planner)));
    assert_int_equal(planner->router->graph.waits, settings.waits);
    assert_memory_equal(planner->router->closed, planner->closed, closable_count(explorer->map));
    tmap_trip_free(trip);
    tmap_router_free(fresh);
}

TEST(a_huge_graph_is_rebuilt_behind_the_cursor) {
    Explorer *explorer = huge_city();
    const TmapRouter *old = explorer->planner.router;
    const int64_t before_ms = planner_best(&explorer->planner)->time_ms;
    const TmapLeg *leg = planner_best(&explorer->planner)->legs;
    while (leg->line_count == 0)
        leg++;
    closures_toggle_line(explorer, leg->lines[0]);
    assert_ptr_equal(explorer->planner.router, old);
    assert_null(planner_best(&explorer->planner));
    assert_true(planner_is_waiting(&explorer->planner));
    assert_answer_is_current(explorer);
    assert_true(planner_best(&explorer->planner)->time_ms > before_ms);
    assert_int_equal(explorer->planner.results[JOB_BEFORE].trip->time_ms, before_ms);
}

TEST(keys_in_a_burst_leave_the_last_settings) {
    static const char *const bursts[] = {"mmom",           "aambu",        "oyb\033m",
                                         "mr\033w..m\033", "gm\033vo\033", "sm\033ob"};
    Explorer *explorer = huge_city();
    for (size_t i = 0; i < COUNT_OF(bursts); i++) {
        hurry(explorer, bursts[i]);
        stack_close_all(explorer);
        if (explorer->selection.to == NONE)
            type(explorer, explorer->selection.from == NONE ? "/s17\n/s9000\n" : "/s9000\n");
        assert_answer_is_current(explorer);
    }
    hurry(explorer, "m");
    explore(map_of_file("maps/town.yaml"), 80, 24);
}

static void choose_hierarchy(Explorer *explorer) {
    Settings settings = explorer->planner.settings;
    settings.algorithm = TMAP_CH;
    assert_true(planner_change(&explorer->planner, settings, NULL));
}

TEST(a_hierarchy_is_prepared_only_when_asked_for) {
    Explorer *explorer = explore(map_of_file("maps/monaco.yaml"), 100, 30);
    assert_lacks(type(explorer, "/place du casino\n/avenue des papalins\n"), "CH");
    assert_false(router_is_prepared(explorer->planner.router, TMAP_CH));
    choose_hierarchy(explorer);
    assert_holds(screen(explorer), "CH  ");
    const TmapTrip *plain = explorer->planner.results[TMAP_DIJKSTRA].trip;
    assert_true(trip_totals_equal(planner_trip(&explorer->planner), plain));
    assert_true(planner_trip(&explorer->planner)->expanded * 5 < plain->expanded);
}

TEST(a_preparation_can_be_cancelled) {
    Explorer *explorer = huge_city();
    choose_hierarchy(explorer);
    assert_int_equal(
        background_prepare(&explorer->planner.background, explorer->planner.router, TMAP_CH),
        WORK_GOES_ON);
    assert_holds(press(explorer, '\033'), "a A*");
    assert_false(router_is_prepared(explorer->planner.router, TMAP_CH));
    assert_null(explorer->planner.background.preparing);
    assert_true(explorer_has_trip(explorer));
    background_stop(&explorer->planner.background, true);
    assert_null(explorer->planner.background.retired);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_huge_graph_is_rebuilt_behind_the_cursor),
        cmocka_unit_test(keys_in_a_burst_leave_the_last_settings),
        cmocka_unit_test(a_hierarchy_is_prepared_only_when_asked_for),
        cmocka_unit_test(a_preparation_can_be_cancelled)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
