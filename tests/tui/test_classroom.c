/* The explorer on a plain graph, and the screens for a class. */
#include "base/random.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/input/cursor.h"
#include "tui/maps/reload.h"
#include "tui/maps/switch_map.h"

static Explorer *homework(const char *keys) {
    Explorer *explorer = explore(map_of_file("tests/cases/graphs/links.yaml"), 80, 24);
    type(explorer, keys);
    return explorer;
}

TEST(a_graph_speaks_of_nodes_and_cost) {
    Explorer *explorer = homework("");
    for (const char *key = "/S\n/G\n??r\033w.i\033\033v"; *key; key++) {
        const char *shown = press(explorer, *key);
        assert_lacks(shown, "wait");
        assert_lacks(shown, " min");
        assert_lacks(shown, "stop");
    }
    assert_holds(type(explorer, "\033"), "cost 12.5 · 5 edges");
    assert_holds(screen(explorer), "A* has no heuristic");
}

TEST(a_reopened_node_is_told) {
    Explorer *explorer = explore(map_of_file("tests/cases/graphs/inconsistent.yaml"), 120, 40);
    assert_holds(type(explorer, "/S\n/G\nw...."), "2+1 = 3 < 5");
    assert_holds(screen(explorer), "reopen\n");
    assert_holds(screen(explorer), "▸  for each edge");
}

TEST(one_key_scales_the_estimate) {
    Explorer *explorer = explore(map_of_file("maps/romania.yaml"), 100, 30);
    assert_holds(type(explorer, "/arad\n/buch\no***"), "A*, h × 5");
    assert_holds(screen(explorer), "A* is not guaranteed best");
    assert_lacks(type(explorer, "*"), "not guaranteed");
    assert_int_equal(explorer_trip(explorer)->expanded, 13);
}

TEST(a_weight_of_one_is_no_promise_with_an_overestimate) {
    Explorer *explorer = explore(map_of_file("tests/cases/graphs/overestimate.yaml"), 120, 36);
    type(explorer, "/S\n/G\n******");
    assert_holds(explorer->notice.message,
                 "f = g + 1 h: perhaps not the best, since h overestimates at A");
}

TEST(a_reload_leaves_a_paused_search_where_it_was) {
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 120, 36);
    type(explorer, "/S\n/G\nw..>>");
    switch_reload(explorer, SOURCE_DIR "/maps/lecture.yaml", open_defaults());
    explorer_work(explorer, 1);
    assert_false(explorer->animation.playing);
    assert_holds(screen(explorer), "Step 3 of 6");
    assert_holds(screen(explorer), "edge 1 of 1");
}

TEST(each_queue_is_shown_as_it_lies) {
    Explorer *explorer = homework("/S\n/G\nw..i");
    assert_holds(screen(explorer), "Extracted B, inserted 2 nodes and decreased 1 key.");
    assert_holds(screen(explorer), " 1 A 3 ");
    assert_holds(screen(explorer), " 3 D 12");
    const CellPos top = spot_of(explorer, "      A 3\n");
    assert_true(top.y > 12 && top.y + 2 == spot_of(explorer, "   C 10   ").y);
    assert_holds(screen(explorer), "2 comparisons, 3 in all");
    assert_holds(type(explorer, "p.."), "A forest");
    assert_holds(type(explorer, "p.."), "Buckets");
    assert_holds(type(explorer, "i"), "2 of 6");
}

TEST(the_quiz_says_why_and_keeps_the_score) {
    Explorer *explorer = homework("/S\n/G\nz");
    assert_holds(screen(explorer), "Which is next?");
    assert_holds(type(explorer, "1"), "No: A has g = 4, but B has g =");
    assert_holds(screen(explorer), "What g does A get by B?");
    assert_holds(type(explorer, "1"), "No: A gets g = 2+1 = 3.");
    assert_holds(type(explorer, "\n"), "Right: A has g = 3, the least.");
    assert_holds(type(explorer, "2"), "Right: C gets g = 3+5 = 8.");
    assert_holds(type(explorer, "9"), "2 of 4 right");
    assert_holds(type(explorer, "111111"), "G is the destination");
}

TEST(the_trip_goes_round_a_closed_node_link_or_cell) {
    Explorer *explorer = homework("/S\n/G\n");
    cursor_put_on(explorer, stop_called(explorer->map, "B"));
    assert_holds(type(explorer, "b"), "Closures cost +1");
    assert_holds(type(explorer, "b"), "cost 12.5");
    const CellPos weight = spot_of(explorer, "⠶2.5");
    cursor_put_at(explorer, (CellPos){weight.x, weight.y - 1});
    assert_holds(type(explorer, "b"), "Closed D – G.");
    assert_holds(screen(explorer), "cost 14 ");
    assert_holds(type(explorer, "u"), "cost 12.5");

    explorer = explore(map_of_text("grid: ['...', '...']"), 80, 24);
    assert_holds(type(explorer, "/0,0\n/2,0\n"), "cost 2 ");
    cursor_put_on(explorer, stop_called(explorer->map, "1,0"));
    assert_holds(type(explorer, "b"), "cost 2.83");
}

TEST(vehicles_pass_through_a_closed_stop) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    type(explorer, "/light\n/college\n");
    const int64_t time_ms = explorer_trip(explorer)->time_ms;
    cursor_put_on(explorer, stop_called(explorer->map, "Ropewalk"));
    type(explorer, "b");
    assert_int_equal(explorer_trip(explorer)->time_ms, time_ms);
    assert_holds(type(explorer, "/light\n/rope\n"), "Ropewalk is closed.");
}

TEST(the_quiz_hides_f_and_another_exercise_follows) {
    Explorer *explorer = homework("");
    assert_holds(type(explorer, "N"), "'tmap exercise'");
    assert_true(explorer_open_exercise(explorer, (ExercisePlan){TMAP_ASTAR, WITH_REOPENING, 6, 1},
                                       &(TmapError){0}));
    assert_holds(screen(explorer), "Which is next?");
    assert_holds(screen(explorer), " 0+");
    assert_lacks(screen(explorer), "=");
    const uint32_t revision = explorer->revision;
    assert_holds(type(explorer, "N"), "0 of 0 right");
    assert_true(explorer->revision > revision && explorer->file.exercise.seed == 2);
}

TEST(a_tree_search_shows_its_paths) {
    Explorer *explorer = homework("/S\n/G\n?no closed set\nw");
    press(explorer, PRESS_HOME);
    assert_holds(type(explorer, ".."), "S-B-A");
    assert_holds(screen(explorer), "add the path p, then v");
    assert_holds(type(explorer, "i"), "plain list of paths");
}

TEST(the_ends_are_shown_without_the_answer) {
    Explorer *explorer = homework("/S\n/G\nZ");
    assert_holds(screen(explorer), "goal");
    assert_lacks(screen(explorer), "12.5");
    assert_holds(type(explorer, "\033"), "cost 12.5");
}

TEST(the_menu_sets_the_rules_of_a_course) {
    Explorer *explorer = explore(map_of_file("maps/lessons/graphs/inconsistent.yaml"), 100, 30);
    assert_holds(type(explorer, "/S\n/G\n"), "cost 9");
    assert_holds(type(explorer, "?graph search\n"), "cost 11");
    type(explorer, "?ties by name\n");
    assert_int_equal(graph_rank_of(&explorer->planner.router->graph, 0), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_quiz_hides_f_and_another_exercise_follows),
        cmocka_unit_test(a_tree_search_shows_its_paths),
        cmocka_unit_test(the_ends_are_shown_without_the_answer),
        cmocka_unit_test(the_menu_sets_the_rules_of_a_course),
        cmocka_unit_test(a_graph_speaks_of_nodes_and_cost),
        cmocka_unit_test(a_reopened_node_is_told),
        cmocka_unit_test(one_key_scales_the_estimate),
        cmocka_unit_test(a_weight_of_one_is_no_promise_with_an_overestimate),
        cmocka_unit_test(a_reload_leaves_a_paused_search_where_it_was),
        cmocka_unit_test(each_queue_is_shown_as_it_lies),
        cmocka_unit_test(the_quiz_says_why_and_keeps_the_score),
        cmocka_unit_test(the_trip_goes_round_a_closed_node_link_or_cell),
        cmocka_unit_test(vehicles_pass_through_a_closed_stop)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
