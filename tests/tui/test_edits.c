/* Editing a graph, a maze and a city in the explorer. */
#include "base/random.h"
#include "draw/diagram/diagram.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/view/diagrams.h"

static Explorer *lecture(void) {
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 100, 30);
    type(explorer, "/S\n/G\n");
    return explorer;
}

TEST(a_weight_changes_while_the_search_stays_at_its_step) {
    Explorer *explorer = lecture();
    assert_holds(type(explorer, "w ..."), "Step 3 of");
    const char *shown = type(explorer, "WS A 1\n");
    assert_holds(shown, "Step 3 of");
    assert_holds(shown, "1 edit: 12 → 10");
    assert_holds(shown, "1*");
    assert_holds(type(explorer, "\033"), "Edits: 12 → 10");
    shown = type(explorer, "U");
    assert_holds(shown, "cost 12");
    assert_lacks(shown, "Edits:");
}

TEST(the_other_nodes_stay_where_they_are) {
    static const char *const edits[] = {
        "AX\n", "WX G 2\n", "WS G 300\n", "D\025E\n", "D\025B D\n", "E\025B 3\n", "U", "U", "U"};
    Explorer *explorer = lecture();
    const Diagram before = *explorer_diagram(explorer);
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        for (const char *key = edits[i]; *key; key++)
            press(explorer, *key == '\025' ? PRESS_CLEAR : *key == '\n' ? PRESS_ENTER : *key);
        assert_non_null(explorer->edited);
        for (uint32_t stop = 0; stop < explorer->loaded->stops.count; stop++) {
            const uint32_t same = counterpart_stop(explorer->loaded, stop, explorer->map);
            if (same == NONE)
                continue;
            const Rect box = explorer_diagram(explorer)->boxes[same];
            assert_int_equal(box.y, before.boxes[stop].y);
            assert_true(abs(2 * (box.x - before.boxes[stop].x) + box.width -
                            before.boxes[stop].width) <= 1);
        }
    }
    assert_int_equal(explorer->map->stops.count, 8);
    assert_int_equal(explorer->map->links.count, 13);
    assert_holds(screen(explorer), "new");
}

TEST(what_cannot_be_is_refused_and_changes_nothing) {
    Explorer *explorer = lecture();
    assert_holds(type(explorer, "WS Q 1\n"), "is not two nodes");
    assert_holds(type(explorer, "\033WS A\n"), "Type the two ends");
    assert_holds(type(explorer, "\033AB\n"), "no node has");
    assert_holds(type(explorer, "\033EA -1\n"), "cannot be negative");
    assert_int_equal(explorer->edits.list.count, 0);
    assert_null(explorer->edited);
}

TEST(only_unsaved_edits_hold_up_quitting) {
    Explorer *explorer = lecture();
    type(explorer, "/B\nbq");
    assert_true(explorer->has_quit);
    explorer = lecture();
    assert_holds(type(explorer, "WS A 1\nq"), "1 edit is not saved");
    assert_false(explorer->has_quit);
    type(explorer, "q");
    assert_true(explorer->has_quit);
}

TEST(a_wall_of_the_maze_itself_is_erased_and_put_back) {
    Explorer *explorer = explore(map_of_text("grid: ['S#G', '.#.', '...']\ndiagonals: no"), 80, 24);
    assert_holds(screen(explorer), "cost 6");
    press(explorer, PRESS_LEFT);
    assert_holds(type(explorer, "b"), "Edits: 6 → 2");
    assert_holds(type(explorer, "b"), "cost 6");
    assert_holds(type(explorer, "U"), "cost 2");
    assert_holds(type(explorer, "U"), "cost 6");
    assert_int_equal(explorer->map->stops.count, 7);
}

TEST(a_headway_and_a_closure_hold_by_the_clock_too) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 100, 30);
    type(explorer, "/trindade\n/aeroporto\n");
    const int64_t before_ms = explorer_trip(explorer)->time_ms;
    assert_holds(type(explorer, "F2\n"), "E runs every 2 min");
    assert_true(explorer_trip(explorer)->time_ms < before_ms);
    assert_holds(type(explorer, "@8:00\n"), "Edits: arrive");
    assert_holds(type(explorer, "n"), "edited");
    assert_holds(type(explorer, "\n"), "1 closed");
    assert_lacks(type(explorer, "U"), "closed");
    assert_lacks(type(explorer, "U"), "Edits");
}

TEST(undoing_any_edits_gives_the_map_back) {
    for (uint64_t seed = 0; seed < 20; seed++) {
        Explorer *explorer = lecture();
        Random random = {seed};
        for (uint32_t i = 0; i < 12; i++) {
            const char a = "ABCDEXY"[random_below(&random, 7)];
            const char b = "SABCDEGXY"[random_below(&random, 9)];
            const char key = "WWEADD"[random_below(&random, 6)];
            Text typed = {{0}};
            text_add(&typed, "%c %c %s\n", a, key == 'W' || (key == 'D' && i % 2) ? b : ' ',
                     strchr("WE", key) ? "3" : "");
            press(explorer, key);
            press(explorer, PRESS_CLEAR);
            assert_lacks(type(explorer, typed.text), "does not fit");
            type(explorer, explorer->prompt.label ? "\033" : "");
        }
        while (explorer->edits.list.count > 0)
            type(explorer, "U");
        assert_ptr_equal(explorer->map, explorer->loaded);
        assert_holds(screen(explorer), "cost 12");
    }
}

TEST(edits_go_with_any_screen_and_any_other_key) {
    static const char *const maps[] = {"maps/lecture.yaml", "maps/romania.yaml", "maps/braess.yaml",
                                       "maps/town.yaml", "maps/maze.yaml"};
    static const char *const phrases[] = {
        "WS A -2\n", "WB S 0\n", "WArad Sibiu 9\n", "WHome Work 3\n", "AX\n",   "WX G 1\n",
        "DA\n",      "DG\n",     "DArad\n",         "EB 4\n",         "FT 3\n", "@8:00-8:20\n",
        "@\n"};
    static const char keys[] = "UUGGbbuwwzivyrngaox..hjkl\t\n\n\033\033";
    for (uint64_t seed = 0; seed < seeds(40); seed++) {
        Explorer *explorer = explore(map_of_file(maps[seed % COUNT_OF(maps)]), seed % 2 ? 80 : 130,
                                     seed % 2 ? 24 : 40);
        Random random = {seed};
        for (uint32_t i = 0; i < 50; i++) {
            const char *phrase = phrases[random_below(&random, COUNT_OF(phrases))];
            if (random_below(&random, 3) > 0) {
                type(explorer, (char[]){keys[random_below(&random, sizeof keys - 1)], '\0'});
                continue;
            }
            press(explorer, *phrase);
            press(explorer, PRESS_CLEAR);
            type(explorer,
                 explorer->prompt.label || explorer_top(explorer)->type ? phrase + 1 : "");
            type(explorer, explorer->prompt.label ? "\033" : "");
            assert_int_equal(explorer->edited != NULL, edits_count(&explorer->edits.list) > 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_weight_changes_while_the_search_stays_at_its_step),
        cmocka_unit_test(the_other_nodes_stay_where_they_are),
        cmocka_unit_test(what_cannot_be_is_refused_and_changes_nothing),
        cmocka_unit_test(only_unsaved_edits_hold_up_quitting),
        cmocka_unit_test(a_wall_of_the_maze_itself_is_erased_and_put_back),
        cmocka_unit_test(a_headway_and_a_closure_hold_by_the_clock_too),
        cmocka_unit_test(undoing_any_edits_gives_the_map_back),
        cmocka_unit_test(edits_go_with_any_screen_and_any_other_key)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
