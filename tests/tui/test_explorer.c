/* Keys and the mouse, and what they must do whatever the screen looks like. */
#include "base/random.h"
#include "base/text.h"
#include "map/generate.h"
#include "search/trips/trip.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/input/keys.h"
#include "tui/maps/switch_map.h"
#include "tui/planning/question.h"

#define AIRPORT_TRIP "/trindade\n/aeroporto\n"

static Explorer *porto(const char *keys) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 80, 24);
    type(explorer, keys);
    return explorer;
}

TEST(a_trip_is_previewed_picked_swapped_and_undone) {
    Explorer *explorer = porto("/TRINDADE\nKK");
    const uint32_t from = explorer->selection.from;
    const uint32_t to = explorer->selection.lit;
    assert_int_equal(explorer->selection.to, NONE);
    assert_true(to != from && planner_trip(&explorer->planner)->found);
    assert_holds(screen(explorer), "Dijkstra");
    type(explorer, " x");
    assert_true(explorer->selection.from == to && explorer->selection.to == from);
    type(explorer, "\033");
    assert_true(explorer->selection.from == to && explorer->selection.to == NONE);
    type(explorer, "\033");
    assert_int_equal(explorer->selection.from, NONE);
}

TEST(tab_reaches_stops_that_share_a_cell) {
    Explorer *explorer = explore(
        map_of_text(
            "stops: [{id: a, x: 0, y: 0}, {id: b, x: 0, y: 0}, {id: c, x: 1, y: 0}, {id: far, x: 9000, y: 0}]"),
        80, 24);
    type(explorer, "/a\n");
    uint32_t seen = 0;
    for (uint32_t i = 0; i < 2; i++) {
        press(explorer, PRESS_TAB);
        seen |= 1U << explorer->selection.lit;
    }
    assert_int_equal(seen, 2 | 4);
    press(explorer, PRESS_SHIFT_TAB);
    press(explorer, PRESS_SHIFT_TAB);
    assert_int_equal(explorer->selection.lit, 0);
}

TEST(stepping_back_gives_the_earlier_screen) {
    for (uint32_t algorithm = 0; algorithm < ALGORITHM_COUNT - 1; algorithm++) {
        Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 80, 24);
        type(explorer, "/povoa de varzim\n/santo ovidio\n");
        for (uint32_t i = 0; i < algorithm; i++)
            press(explorer, 'a');
        type(explorer, "w.......");
        Grid before = {0};
        assert_true(grid_reset(&before, 80, 24, 0));
        grid_paste(&before, (CellPos){0}, &explorer->output.frame);
        char *text = strdup(screen(explorer));
        assert_string_not_equal(type(explorer, "....."), text);
        assert_string_equal(type(explorer, ",,,,,"), text);
        for (uint32_t i = 0; i < before.cells.count; i++)
            assert_int_equal(before.cells.items[i].ink, explorer->output.frame.cells.items[i].ink);
        grid_free(&before);
        free(text);
    }
}

TEST(the_animation_ends_on_the_count_of_the_trip) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 80, 24);
    type(explorer, AIRPORT_TRIP "w");
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++, press(explorer, 'a')) {
        if (explorer->planner.algorithm == TMAP_HUB) {
            assert_holds(press(explorer, PRESS_END), "The best hub is");
            continue;
        }
        TmapRouter *router =
            router_for(explorer->map, (TmapOptions){.algorithm = explorer->planner.algorithm});
        TmapTrip *trip = trip_between(router, explorer->selection.from, explorer->selection.to);
        char wanted[100];
        snprintf(wanted, sizeof wanted, " %s of %s", number_count(trip->expanded).text,
                 number_count(trip->expanded).text);
        assert_holds(press(explorer, PRESS_END), wanted);
        assert_int_equal(search_counts(&explorer->animation.playbacks[0].search).expanded,
                         trip->expanded);
        tmap_trip_free(trip);
        tmap_router_free(router);
    }
}

TEST(greedy_is_never_shown_without_its_warning) {
    Explorer *explorer = explore(map_of_file("maps/romania.yaml"), 132, 40);
    type(explorer, "o/arad\n/buch\naaaa");
    for (const char *key = "\tnwv"; *key; key++) {
        press(explorer, *key);
        assert_holds(press(explorer, *key == 'n' ? PRESS_DOWN : PRESS_END), "guaranteed best");
        assert_holds(screen(explorer), "32 km");
    }
}

TEST(closing_a_line_reroutes_and_tells_the_cost) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    type(explorer, "/light\n/obs\nn");
    const int64_t before = planner_trip(&explorer->planner)->time_ms;
    type(explorer, "\n");
    const int64_t extra = planner_trip(&explorer->planner)->time_ms - before;
    assert_true(extra > 0);
    assert_holds(screen(explorer), number_duration(extra).text);
    type(explorer, "u");
    assert_int_equal(planner_trip(&explorer->planner)->time_ms, before);
}

TEST(the_mouse_picks_pans_and_zooms) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 100, 30);
    const CellPos name = spot_of(explorer, "Boatyard");
    point(explorer, MOUSE_DOWN, name);
    point(explorer, MOUSE_UP, name);
    assert_int_equal(explorer->selection.from, stop_called(explorer->map, "Boatyard"));
    const View before = explorer->view;
    point(explorer, MOUSE_DOWN, (CellPos){20, 10});
    point(explorer, MOUSE_DRAG, (CellPos){23, 11});
    point(explorer, MOUSE_UP, (CellPos){23, 11});
    assert_true(explorer->view.left == before.left - 3 && explorer->view.top == before.top - 1);
    assert_int_equal(explorer->selection.to, NONE);
    point(explorer, WHEEL_UP, name);
    assert_true(explorer->view.scale < before.scale);
    point(explorer, WHEEL_DOWN, name);
    assert_true(fabs(explorer->view.scale - before.scale) < 1e-9);
}

TEST(labels_stay_put_as_the_cursor_moves) {
    Explorer *explorer = porto("");
    const CellPos before = spot_of(explorer, "Aeroporto");
    for (const char *key = "hhhkkjjjll"; *key; key++) {
        press(explorer, *key);
        const CellPos after = spot_of(explorer, "Aeroporto");
        assert_true(after.x == before.x && after.y == before.y);
    }
}

TEST(it_opens_on_the_part_with_most_stops) {
    TmapMap *map = map_generate(300, 1);
    map->stops.items[299].at.x += 300000;
    Explorer *explorer = explore(map, 80, 24);
    assert_true(view_box(&explorer->view).high.x < 50000);
    press(explorer, '0');
    assert_true(view_box(&explorer->view).high.x > 290000);
}

static void check_cells(const Explorer *explorer) {
    const Grid *frame = &explorer->output.frame;
    for (uint32_t i = 0; i < frame->cells.count; i++) {
        const Cell *cell = &frame->cells.items[i];
        const bool has_tail =
            ((int32_t)i + 1) % frame->width != 0 && cell[1].character == WIDE_TAIL;
        if (cell->character == WIDE_TAIL) {
            assert_true((int32_t)i % frame->width != 0 && !has_tail);
            continue;
        }
        assert_false(text_is_control(cell->character));
        assert_int_equal(text_character_width(cell->character), 1 + has_tail);
        assert_in_range(glyph_in(CHARSET_ASCII, cell->character), ' ', '~');
    }
    assert_true(rect_holds(grid_rect(frame), explorer->output.caret));
}

/* No control character gets through, no wide one is split, and the caret stays on the screen. */
TEST(random_keys_at_random_sizes_leave_sound_screens) {
    static const char letters[] = "hjklHJKL\t\n\n\n  /+-0xoapmwvrngctu?.,[]\033s1d@8<>f";
    for (uint64_t seed = 0; seed < seeds(60); seed++) {
        Random random = {seed};
        TmapMap *map =
            seed % 6 ? (seed % 2 ? random_map : random_timed_map)(seed) : map_generate(400, seed);
        map->stops.items[0].name = "岡山駅前 \033[2J\xC2\x9B 桃太郎大通り";
        map->stops.items[1].name =
            "e\xCC\xB1\xCC\xB1 a name that is far too long for any panel to hold it whole";
        Explorer *explorer = explore(map, 80, 24);
        for (uint32_t i = 0; i < 300; i++) {
            const uint32_t roll = random_below(&random, 20);
            const CellPos pos = {(int32_t)random_below(&random, 140),
                                 (int32_t)random_below(&random, 45)};
            if (roll == 0)
                explorer_resize(explorer, pos.x + 1, pos.y + 1);
            point(explorer,
                  roll < 6
                      ? PRESS_LEFT + (int32_t)random_below(&random, WHEEL_DOWN + 1 - PRESS_LEFT)
                      : letters[random_below(&random, sizeof letters - 1)],
                  pos);
            check_cells(explorer);
        }
    }
}

TEST(too_small_and_back) {
    Explorer *explorer = porto(AIRPORT_TRIP);
    char *before = strdup(screen(explorer));
    explorer_resize(explorer, 30, 8);
    assert_holds(screen(explorer), "oo small");
    explorer_resize(explorer, 80, 24);
    assert_string_equal(screen(explorer), before);
    free(before);
}

TEST(landmarks_never_hold_up_the_trip) {
    Explorer *explorer = porto("");
    explorer_handle(explorer, (Event){.key = PRESS_ENTER});
    explorer_handle(explorer, (Event){.key = 'K'});
    explorer_work(explorer, 100);
    assert_non_null(planner_trip(&explorer->planner));
    assert_non_null(explorer->planner.results[TMAP_DIJKSTRA].trip);
    screen(explorer);
    assert_non_null(explorer->planner.results[TMAP_ALT].trip);
    assert_true(isinf(explorer_idle_time(explorer)));
}

TEST(another_algorithm_or_queue_keeps_the_answers) {
    Explorer *explorer = porto(AIRPORT_TRIP);
    for (const char *key = "apo"; *key; key++) {
        explorer_handle(explorer, (Event){.key = *key});
        assert_int_equal(planner_is_busy(&explorer->planner), *key == 'o');
    }
}

TEST(a_place_that_is_no_stop_can_be_picked) {
    Explorer *explorer = porto("Kd/aeroporto\n");
    assert_int_equal(explorer->selection.from, AT_PLACE);
    assert_holds(screen(explorer), "◉ 41.1");
    assert_int_equal(planner_trip(&explorer->planner)->legs[0].stops[0], NONE);
    assert_holds(type(explorer, "x"), "★ 41.1");
    assert_holds(type(explorer, "w."), "Expand Aeroporto");
    assert_holds(type(explorer, "g"), "node");
    assert_holds(type(explore(map_of_file("maps/romania.yaml"), 80, 24), "d"), "no walks");
}

TEST(the_cursor_starts_on_a_position_that_is_named) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 80, 24);
    assert_true(
        question_name_ends(explorer, (const char *[]){"Trindade", "41.1375,-8.6090"}, NULL));
    screen(explorer);
    assert_true(point_distance(explorer->selection.cursor, explorer->selection.places[1]) == 0);
    assert_string_equal(explorer->map->stops.items[explorer->selection.lit].name,
                        "Jardim do Morro");
}

TEST(a_walk_lists_its_streets_where_there_is_room) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 120, 36);
    assert_holds(type(explorer, "/stcp:ELVG1\n/stcp:GND1\no"), "┊ · Avenida de Gustavo Eiffel");
}

TEST(the_graph_shows_the_walks_of_a_query) {
    Explorer *explorer = explore(
        map_of_text(
            "walking: {longest: 900}\nstops: [{id: a, x: 0, y: 0}, {id: b, x: 800, y: 0}, {id: c, x: 3000, y: 0}]\nlines: [{id: 1, stops: [b, c]}]"),
        80, 24);
    assert_holds(type(explorer, "/a\n/c\ng/b\n"), "walk ← a");
    assert_holds(type(explorer, "r"), "13 min");
}

TEST(one_key_steps_through_the_alternatives) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    assert_holds(type(explorer, "/light\n/obs\ns"), "▸ 17 min, 1 change");
    assert_holds(screen(explorer), "no changes");
    assert_lacks(type(explorer, "s"), "▸ 17 min");
    assert_int_equal(explorer_trip(explorer)->changes, 0);
    assert_holds(type(explorer, "s"), "▸ 17 min");
}

TEST(names_keep_all_their_marks_and_are_cut_between_graphemes) {
    Explorer *explorer = explore(map_of_file("tests/cases/maps/combining-marks.yaml"), 80, 24);
    assert_holds(type(explorer, "/a\n/b\n"), "◉ สถานีน้ำพุที่สี่");
    assert_holds(screen(explorer), "★ पुराना किला मार्ग");
    assert_int_equal(text_fitting("पुराना", 2), strlen("पु"));
}

TEST(the_clock_is_set_shifted_and_put_away) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    char *averages = strdup(type(explorer, "/beach\n/obs\n"));
    assert_holds(type(explorer, "@8:99\n"), "That is no time");
    assert_holds(type(explorer, "\0258h30\n"), "leave 08:30, arrive 08:47");
    assert_holds(type(explorer, ">"), "leave 08:40");
    assert_holds(type(explorer, "<<"), "leave 08:23");
    assert_holds(type(explorer, "@26\n"), "leave 06:10+1");
    assert_holds(type(explorer, "<"), "leave 00:48+1");
    assert_string_equal(type(explorer, "@\n"), averages);
    free(averages);
}

TEST(a_stop_shows_its_departures_and_night_lines_come_with_the_clock) {
    Explorer *explorer = porto("");
    const uint32_t lines = explorer->map->lines.count;
    assert_holds(type(explorer, "@8:30\n"), "Tue 08:30");
    assert_holds(screen(explorer), "08:32");
    assert_true(explorer->map->lines.count > lines);
    assert_holds(type(explorer, "r"), "leaving 08:30");
}

TEST(find_knows_codes_and_landmarks_and_tells_namesakes_apart) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 80, 24);
    type(explorer, "/FEUP\n");
    assert_string_equal(tmap_stop_id(explorer->map, explorer->selection.from), "stcp:FEUP1");
    assert_int_equal(stop_called(explorer->map, "feup"), explorer->selection.from);
    assert_holds(type(explorer, "/Torre dos Clerigos"), "▸ Clérigos");
    const char *shown = type(explorer, "\025Serralves");
    const char *rows[4];
    for (uint32_t i = 0; i < COUNT_OF(rows); i++) {
        rows[i] = strstr(i ? rows[i - 1] + 1 : strstr(shown, "▸ Serralves"), "Serralves  ");
        require(rows[i], "too few in:\n%s", shown);
        for (uint32_t j = 0; j < i; j++)
            assert_true(strncmp(rows[i], rows[j], strcspn(rows[i], "\n") + 1) != 0);
    }
}

TEST(a_deadline_is_typed_shown_and_kept) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    for (const char *const *keys = (const char *[]){"/light\n/obs\n@by 9:00\n", "x", "o", NULL};
         *keys; keys++) {
        assert_holds(type(explorer, *keys), "to arrive by 09:00");
        assert_in_range(trip_arrive_ms(explorer_trip(explorer)), 8 * 3600000, 9 * 3600000);
    }
}

TEST(keys_are_answered_while_the_clock_comes_on_and_the_file_is_read_again) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 80, 24);
    type(explorer, "/trindade\n/aeroporto\n@8:30");
    explorer_handle(explorer, (Event){.key = '\n'});
    switch_reload(explorer, SOURCE_DIR "/maps/porto.yaml", open_defaults());
    const TmapMap *old = explorer->loaded;
    assert_non_null(explorer->file.switching.job);
    keys_dispatch(explorer, 'a');
    keys_dispatch(explorer, 'o');
    const Settings chosen = explorer->planner.settings;
    assert_holds(screen(explorer), "Reloaded");
    assert_true(explorer->loaded != old && explorer->planner.settings.is_timed);
    assert_int_equal(explorer->planner.settings.algorithm, chosen.algorithm);
    assert_int_equal(explorer->planner.when.time_ms, 510 * MINUTE_MS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(find_knows_codes_and_landmarks_and_tells_namesakes_apart),
        cmocka_unit_test(a_deadline_is_typed_shown_and_kept),
        cmocka_unit_test(a_trip_is_previewed_picked_swapped_and_undone),
        cmocka_unit_test(tab_reaches_stops_that_share_a_cell),
        cmocka_unit_test(stepping_back_gives_the_earlier_screen),
        cmocka_unit_test(the_animation_ends_on_the_count_of_the_trip),
        cmocka_unit_test(greedy_is_never_shown_without_its_warning),
        cmocka_unit_test(closing_a_line_reroutes_and_tells_the_cost),
        cmocka_unit_test(the_mouse_picks_pans_and_zooms),
        cmocka_unit_test(labels_stay_put_as_the_cursor_moves),
        cmocka_unit_test(it_opens_on_the_part_with_most_stops),
        cmocka_unit_test(random_keys_at_random_sizes_leave_sound_screens),
        cmocka_unit_test(too_small_and_back),
        cmocka_unit_test(the_clock_is_set_shifted_and_put_away),
        cmocka_unit_test(keys_are_answered_while_the_clock_comes_on_and_the_file_is_read_again),
        cmocka_unit_test(a_stop_shows_its_departures_and_night_lines_come_with_the_clock),
        cmocka_unit_test(another_algorithm_or_queue_keeps_the_answers),
        cmocka_unit_test(a_place_that_is_no_stop_can_be_picked),
        cmocka_unit_test(the_cursor_starts_on_a_position_that_is_named),
        cmocka_unit_test(a_walk_lists_its_streets_where_there_is_room),
        cmocka_unit_test(the_graph_shows_the_walks_of_a_query),
        cmocka_unit_test(one_key_steps_through_the_alternatives),
        cmocka_unit_test(names_keep_all_their_marks_and_are_cut_between_graphemes),
        cmocka_unit_test(landmarks_never_hold_up_the_trip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
