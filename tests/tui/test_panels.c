/* What the title and the panels say of a city, and what they leave out. */
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/maps/switch_map.h"

TEST(the_first_screen_shows_only_settings_that_differ) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 100, 30);
    assert_holds(screen(explorer), "o fastest  a A*\n");
    assert_lacks(screen(explorer), "5726");
    assert_holds(screen(explorer), "© OpenStreetMap and others\n");
    assert_holds(screen(explorer), "ISMAI, Campanhã");
    assert_holds(type(explorer, "pm"), "p Fibonacci heap  m every-stop waits\n");
    assert_lacks(type(explorer, "?bfs\n"), "p Fibonacci heap");
    assert_holds(type(explorer, "?sources\n"), "Metro do Porto (April 2026)");
}

TEST(the_other_counts_are_a_menu_row_away) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 100, 40);
    assert_holds(type(explorer, "/lapa\n/ismai\n"), "Dijkstra ");
    assert_lacks(screen(explorer), "Bidirectional");
    assert_holds(type(explorer, "?compare\n"), "Bidirectional");
}

TEST(the_chosen_line_has_its_stops_in_order) {
    Explorer *explorer = explore(map_of_file("maps/lisbon-metro.yaml"), 80, 24);
    type(explorer, "/odivelas\nn");
    const int32_t step = spot_of(explorer, "• Ameixoeira").y - spot_of(explorer, "• Lumiar").y;
    assert_int_equal(abs(step), 1);
    assert_int_equal(spot_of(explorer, "• Senhor Roubado").y,
                     spot_of(explorer, "• Ameixoeira").y + step);
    assert_holds(screen(explorer), "• Campo Grande  Vd");
    for (uint32_t i = 0; i < 20; i++)
        press(explorer, PRESS_RIGHT);
    assert_string_equal(tmap_stop_name(explorer->map, explorer->selection.lit),
                        step > 0 ? "Odivelas" : "Rato");
}

TEST(a_prompt_outlasts_a_reload_whatever_is_under_it) {
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 80, 24);
    type(explorer, "g/ligh");
    switch_reload(explorer, SOURCE_DIR "/maps/town.yaml", open_defaults());
    screen(explorer);
    type(explorer, "thouse\n");
    assert_string_equal(tmap_stop_name(explorer->map, explorer->selection.lit), "Lighthouse");
    type(explorer, "@8:");
    switch_reload(explorer, SOURCE_DIR "/maps/town.yaml", open_defaults());
    screen(explorer);
    assert_holds(type(explorer, "30\n"), "@ 08:30");
}

TEST(namesake_streets_are_told_apart_and_a_simpler_trip_is_mentioned) {
    Explorer *explorer = explore(map_of_file("maps/porto.yaml"), 132, 40);
    assert_holds(type(explorer, "/avenida da republica"), "Near Câmara Matosinhos");
    assert_holds(press(explorer, PRESS_DOWN), "Near Daniel Serrão");
    assert_holds(type(explorer, "\025hospital santo antonio"), "▸ Hosp. St");
    assert_holds(type(explorer, "\025aliados\n/bolhao\n@14:00\n"), "On foot: 14:00-14:07.");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_screen_shows_only_settings_that_differ),
        cmocka_unit_test(the_other_counts_are_a_menu_row_away),
        cmocka_unit_test(the_chosen_line_has_its_stops_in_order),
        cmocka_unit_test(a_prompt_outlasts_a_reload_whatever_is_under_it),
        cmocka_unit_test(namesake_streets_are_told_apart_and_a_simpler_trip_is_mentioned),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
