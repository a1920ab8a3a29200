/* Every algorithm on every screen that plays, and what the pseudocode and the words say of it. */
#include "query/narration.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/planning/question.h"

static bool choose(Explorer *explorer, TmapAlgorithm algorithm) {
    Settings settings = explorer->planner.settings;
    settings.algorithm = algorithm;
    return algorithm_serves(algorithm, planner_question(&explorer->planner), NULL) &&
           question_change(explorer, settings);
}

/* Returns how many screens it opened. */
static uint32_t visit_screens(const char *map, const char *trip, TmapAlgorithm algorithm) {
    uint32_t opened = 0;
    Explorer *explorer = explore(map_of_file(map), 100, 30);
    type(explorer, trip);
    for (const Screen *const *known = explorer->stack.known; *known && choose(explorer, algorithm);
         known++) {
        stack_close_all(explorer);
        press(explorer, (*known)->key ? (*known)->key : PRESS_REDRAW);
        opened += explorer_top(explorer) == *known;
        for (uint32_t turn = 0; explorer_is(explorer, PLAYING) && turn < ALGORITHM_COUNT; turn++) {
            type(explorer, "..>>,<");
            press(explorer, PRESS_END);
            assert_lacks(screen(explorer), "Searching…");
            if (explorer->animation.playback_count < 2)
                break;
            type(explorer, "a");
        }
    }
    return opened;
}

TEST(every_algorithm_is_shown_on_every_screen) {
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++) {
        const uint32_t opened =
            visit_screens("maps/town.yaml", "/light\n/obs\n", (TmapAlgorithm)i) +
            visit_screens("maps/town.yaml", "/light\n/obs\n@8:00\n", (TmapAlgorithm)i) +
            visit_screens("maps/lecture.yaml", "/S\n/G\n", (TmapAlgorithm)i);
        require(opened >= 7, "%s is on only %u screens", ALGORITHMS[i].name, opened);
    }
}

TEST(a_timetable_is_raced_in_its_own_units) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 100, 30);
    type(explorer, "/light\n/obs\n@8:00\n");
    assert_true(choose(explorer, TMAP_CSA));
    type(explorer, "v");
    assert_holds(press(explorer, PRESS_END), " connections, and Dijkstra ");
    assert_holds(screen(explorer), "Both found the best trip");
}

/* Each step and each edge lights some line, and each line fits the panel. */
static void check_code(const char *path, TmapAlgorithm algorithm) {
    TmapMap *map = map_of_file(path);
    TmapRouter *router = router_for(map, (TmapOptions){.algorithm = TMAP_DIJKSTRA});
    const Request request = {algorithm, .weight = 1,
                             .ends = {end_at_stop(map, 0), end_at_stop(map, map->stops.count - 1)}};
    Playback playback = {0};
    Result result = {0};
    if (query_answer(router, request, &result, NULL)) {
        assert_true(playback_start(&playback, router, request, result.trip->expanded));
        for (uint32_t turn = 0; turn < 200; turn++) {
            bool is_lit = false;
            for (const CodeLine *line = playback.code; line->text; line++) {
                is_lit |= playback_is_lit(&playback, line);
                assert_in_range(text_width(line->text), 1, 28);
            }
            require(is_lit, "%s lights nothing at: %s", ALGORITHMS[algorithm].name,
                    narrate_step(&playback).text);
            assert_true(playback_step_edge(&playback, true));
        }
    }
    tmap_trip_free(result.trip);
    playback_free(&playback);
    tmap_router_free(router);
    tmap_map_free(map);
}

TEST(whatever_happens_has_its_line_of_pseudocode) {
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++) {
        check_code("maps/romania.yaml", (TmapAlgorithm)i);
        check_code("maps/lessons/graphs/negative.yaml", (TmapAlgorithm)i);
        check_code("maps/lessons/graphs/cycle.yaml", (TmapAlgorithm)i);
    }
}

TEST(a_cheaper_path_to_a_closed_node_lights_the_test_that_ignores_it) {
    Explorer *explorer =
        explore(map_of_text("directed: true\nedges: [[S, A, 2], [S, B, 3], [B, A, -2], [A, G, 9]]"),
                120, 36);
    type(explorer, "/S\n/G\n");
    assert_true(choose(explorer, TMAP_DIJKSTRA));
    assert_holds(type(explorer, "w..>>"), "3-2 = 1 < 2");
    assert_holds(screen(explorer), "▸    if v is closed, skip it");
}

TEST(each_queue_of_two_is_named) {
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 120, 36);
    type(explorer, "/S\n/G\n");
    assert_true(choose(explorer, TMAP_BIDIRECTIONAL));
    assert_holds(type(explorer, "w."), "Forward queue");
    assert_holds(type(explorer, "."), "Backward queue");
}

TEST(a_rounded_sum_is_not_called_equal) {
    assert_string_equal(
        number_sum((NumberText){"142"}, (NumberText){"395"}, (NumberText){"536"}).text,
        "142+395≈536");
    assert_string_equal(
        number_sum((NumberText){"0.1"}, (NumberText){"-0.3"}, (NumberText){"-0.2"}).text,
        "0.1-0.3=-0.2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_algorithm_is_shown_on_every_screen),
        cmocka_unit_test(a_timetable_is_raced_in_its_own_units),
        cmocka_unit_test(whatever_happens_has_its_line_of_pseudocode),
        cmocka_unit_test(a_cheaper_path_to_a_closed_node_lights_the_test_that_ignores_it),
        cmocka_unit_test(each_queue_of_two_is_named),
        cmocka_unit_test(a_rounded_sum_is_not_called_equal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
