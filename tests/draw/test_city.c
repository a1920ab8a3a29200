/* What makes a city readable, held on the bundled cities at several sizes and zooms. */
#include "draw/badges.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"

#include <wchar.h>

static const char *const CITIES[] = {"maps/porto.yaml", "maps/porto-metro.yaml",
                                     "maps/lisbon-metro.yaml", "maps/mexico-city.yaml"};
static const CellPos SIZES[] = {{80, 24}, {132, 40}};

static void for_each_view(void (*check)(Explorer *explorer)) {
    for (size_t city = 0; city < COUNT_OF(CITIES); city++) {
        for (size_t size = 0; size < COUNT_OF(SIZES); size++) {
            Explorer *explorer = explore(map_of_file(CITIES[city]), SIZES[size].x, SIZES[size].y);
            for (const char *key = "\f+++0"; *key; key++) {
                press(explorer, *key);
                check(explorer);
            }
        }
    }
}

/* Whether a quadrant of the picture shows a stroke, or a stop's bead on one. */
static bool is_stroke(const Explorer *explorer, int32_t x, int32_t y) {
    static const wchar_t quadrants[] = L" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    const Theme *theme = explorer->look.theme;
    const CellPos pos = {x / 2, y / 2};
    const Cell *cell = grid_cell(&explorer->output.painter.grid, pos);
    const wchar_t *block = wcschr(quadrants, cell->character);
    const bool is_inked = block && (block - quadrants) >> (x % 2 + 2 * (y % 2)) & 1;
    const Color color = is_inked ? cell->ink : cell->fill;
    return canvas_solid(&explorer->output.painter.canvas, pos) && color != theme->ground &&
           color != theme->water;
}

static void flood(const Explorer *explorer, uint32_t *pieces, CellPos at, uint32_t piece) {
    const Rect area = {0, 0, 2 * explorer->view.width, 2 * explorer->view.height};
    if (!rect_holds(area, at) || pieces[at.y * area.width + at.x] ||
        !is_stroke(explorer, at.x, at.y))
        return;
    pieces[at.y * area.width + at.x] = piece;
    for (int32_t side = 0; side < 4; side++)
        flood(explorer, pieces,
              (CellPos){at.x + (side == 0) - (side == 1), at.y + (side == 2) - (side == 3)}, piece);
}

static uint32_t piece_at(const Explorer *explorer, const uint32_t *pieces, uint32_t stop) {
    const Point dots = view_dots(&explorer->view, explorer->map->stops.items[stop].at);
    return pieces[(int32_t)(dots.y / 2) * 2 * explorer->view.width + (int32_t)dots.x];
}

/* Each hop of the metro that is well in view has both its stops on one piece of stroke. */
static void check_strokes(Explorer *explorer) {
    const int32_t width = 2 * explorer->view.width;
    const int32_t count = width * 2 * explorer->view.height;
    const MapIndex *index = &explorer->map_index;
    uint32_t *pieces = array_zeroed((size_t)count, sizeof *pieces);
    uint32_t checked = 0;
    require(pieces, "out of memory");
    for (int32_t i = 0; i < count; i++)
        flood(explorer, pieces, (CellPos){i % width, i / width}, (uint32_t)i + 1);
    const Box inner = box_grown(view_box(&explorer->view), -8 * explorer->view.scale);
    for (const Track *track = index->tracks.items; track < array_end(&index->tracks); track++) {
        const Polyline line = polyline_between(index->map, track->from, track->to);
        const Box box = polyline_box(&line);
        if (track->mode != TMAP_METRO || !boxes_meet(inner, box_around(box.low, 0)) ||
            !boxes_meet(inner, box_around(box.high, 0)))
            continue;
        checked++;
        require(piece_at(explorer, pieces, track->from) != 0 &&
                    piece_at(explorer, pieces, track->from) ==
                        piece_at(explorer, pieces, track->to),
                "%s is not joined to %s:\n%s", tmap_stop_name(explorer->map, track->from),
                tmap_stop_name(explorer->map, track->to), screen(explorer));
    }
    assert_true(checked > 2);
    free(pieces);
}

TEST(rail_is_unbroken) {
    for_each_view(check_strokes);
}

static void check_labels(Explorer *explorer) {
    const Painter *painter = &explorer->output.painter;
    assert_true(painter->label_count > 4);
    for (uint32_t i = 0; i < painter->label_count; i++) {
        const Rect a = painter->stop_labels[i].rect;
        for (int32_t x = a.x; x < a.x + a.width; x++)
            require(!canvas_solid(&painter->canvas, (CellPos){x, a.y}),
                    "a stroke is cut at %d,%d:\n%s", x, a.y, screen(explorer));
        for (uint32_t j = 0; j < i; j++) {
            const Rect b = painter->stop_labels[j].rect;
            require(a.y != b.y || a.x >= b.x + b.width + 2 || b.x >= a.x + a.width + 2,
                    "two labels run together at %d,%d:\n%s", a.x, a.y, screen(explorer));
        }
    }
}

TEST(labels_keep_off_the_strokes_and_apart) {
    for_each_view(check_labels);
}

static bool has_badge(const Explorer *explorer, uint32_t line) {
    for (uint32_t i = 0; i < explorer->output.painter.label_count; i++) {
        const Badges *badges = &explorer->output.painter.stop_labels[i].badges;
        if (indices_contain(badges->lines, badges->count, line))
            return true;
    }
    return false;
}

TEST(every_metro_line_has_its_badge_on_the_first_screen) {
    for (size_t city = 0; city < COUNT_OF(CITIES); city++) {
        const Explorer *explorer = explore(map_of_file(CITIES[city]), 132, 40);
        for (uint32_t line = 0; line < explorer->map->lines.count; line++)
            require(
                explorer->map->lines.items[line].mode != TMAP_METRO || has_badge(explorer, line),
                "line %s of %s has no badge", explorer->map->lines.items[line].id, CITIES[city]);
    }
}

static uint32_t count_color(const Explorer *explorer, Color color) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < explorer->output.painter.canvas.cells.count; i++) {
        const CanvasCell *cell = &explorer->output.painter.canvas.cells.items[i];
        count += cell->color == color || (cell->second_dots && cell->second_color == color);
    }
    return count;
}

static Color color_of(const Explorer *explorer, const char *line) {
    return theme_line(explorer->look.theme,
                      map_line_color(explorer->map, map_line(explorer->map, line)));
}

TEST(shared_track_is_neutral_from_afar_and_parts_from_close_up) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 80, 24);
    assert_holds(screen(explorer), "Póvoa de Varzim  ");
    assert_true(count_color(explorer, DARK_THEME.shared_track) > 3);
    type(explorer, "++++++++");
    assert_int_equal(count_color(explorer, DARK_THEME.shared_track), 0);
    for (const char *line = "ABCEF"; *line; line++)
        assert_true(count_color(explorer, color_of(explorer, (char[]){*line, 0})) > 30);
}

TEST(a_trip_is_in_its_own_colours_with_badges_where_one_changes) {
    Explorer *explorer = explore(map_of_file("maps/porto-metro.yaml"), 80, 24);
    assert_holds(type(explorer, "/hospital\n/aeroporto\n"), " D  E ");
    assert_true(count_color(explorer, color_of(explorer, "D")) > 5);
    assert_true(count_color(explorer, color_of(explorer, "E")) > 15);
    assert_int_equal(count_color(explorer, color_of(explorer, "C")), 0);
}

TEST(a_city_of_buses_has_its_frequent_corridor_as_a_stroke) {
    Bytes yaml = {0};
    Text row = {"stops:\n"};
    for (uint32_t i = 0; i < 20 * 10; i++) {
        text_add(&row, "- {id: s%u, x: %u, y: %u}\n", i, i % 10 * 400, i / 10 * 400);
        require(bytes_add(&yaml, row.text, strlen(row.text)), "out of memory");
        row = i + 1 == 20 * 10 ? (Text){"lines:\n"} : (Text){""};
    }
    for (uint32_t line = 0; line < 20; line++) {
        text_add(&row, "- {id: L%u, mode: bus, headway: %u, stops: [s%u", line, 5 + line,
                 10 * line);
        for (uint32_t i = 1; i < 10; i++)
            text_add(&row, ", s%u%s", 10 * line + i, i == 9 ? "]}\n" : "");
        require(bytes_add(&yaml, row.text, strlen(row.text)), "out of memory");
        row = (Text){""};
    }
    const Explorer *explorer = explore(map_of_text(yaml.items), 80, 24);
    assert_non_null(corridor_at(&explorer->map_index.corridors, 5));
    assert_null(corridor_at(&explorer->map_index.corridors, 105));
    assert_true(count_color(explorer, DARK_THEME.shared_track) > 10);
    array_free(&yaml);
}

/* Walking at 6 km/h, the ground 1 km from the origin is 10 minutes away. */
TEST(reach_fills_the_ground_that_can_be_walked_to_and_counts_cumulatively) {
    Explorer *explorer = explore(
        map_of_text(
            "walking: {speed: 6, detour: 1, radius: 100, longest: 1500}\n"
            "stops: [{id: A, x: 0, y: 0}, {id: B, x: 6000, y: 0}, {id: C, x: 12000, y: 0}]\n"
            "lines: [{id: M, mode: metro, headway: 2, stops: [A, B, C], times: [6, 7]}]"),
        132, 40);
    type(explorer, "/A\nr");
    assert_holds(screen(explorer), "within 3 min                     1\n");
    assert_holds(screen(explorer), "within 9 min                     2\n");
    assert_holds(screen(explorer), "within 15 min                    3\n");
    const struct {
        Point at;
        uint8_t band;
    } samples[] = {{{0, 750}, 2}, {{0, -1380}, 4}, {{6000, 380}, 3}, {{3000, 0}, NO_BAND}};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const Point dots = view_dots(&explorer->view, samples[i].at);
        assert_int_equal(
            explorer->output.painter.bands
                .items[(int32_t)(dots.y / 2) * explorer->view.width + (int32_t)(dots.x / 2)],
            samples[i].band);
    }
}

TEST(reach_shows_a_span_and_what_an_edit_changes) {
    Explorer *explorer = explore(
        map_of_text(
            "walking: {speed: 6, detour: 1, radius: 100, longest: 1500}\n"
            "stops: [{id: A, x: 0, y: 0}, {id: B, x: 6000, y: 0}, {id: C, x: -6000, y: 0}]\n"
            "lines: [{id: M, headway: 20, first: 7:00, last: 10:00, stops: [A, B], times: [6]},\n"
            "        {id: N, headway: 4, first: 7:00, last: 10:00, stops: [A, C], times: [6]}]"),
        132, 40);
    assert_holds(type(explorer, "/A\n@8:00-9:00\n"), "median, leaving 08:00–09:00");
    assert_true(reach_units(&explorer->planner.reach, &explorer->planner.reach.now, 1) ==
                (9 + 6) * MINUTE_MS);
    const char *shown = type(explorer, "FM 4\nFN 10\nG");
    assert_holds(shown, "Change from");
    const Reach *reach = &explorer->planner.reach;
    assert_true(reach_units(reach, &reach->now, 1) == 7 * MINUTE_MS &&
                reach_units(reach, &reach->now, 2) == 10 * MINUTE_MS);
    assert_holds(shown, "gains over 5 min                 1\n");
    assert_holds(shown, "loses over 1 min                 1\n");
    const double xs[] = {6000, 0, -6000};
    const uint8_t bands[] = {1, NO_BAND, CHANGE_BANDS};
    for (size_t i = 0; i < COUNT_OF(xs); i++) {
        const Point dots = view_dots(&explorer->view, (Point){xs[i], 700});
        assert_int_equal(
            explorer->output.painter.bands
                .items[(int32_t)(dots.y / 2) * explorer->view.width + (int32_t)(dots.x / 2)],
            bands[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rail_is_unbroken),
        cmocka_unit_test(labels_keep_off_the_strokes_and_apart),
        cmocka_unit_test(every_metro_line_has_its_badge_on_the_first_screen),
        cmocka_unit_test(shared_track_is_neutral_from_afar_and_parts_from_close_up),
        cmocka_unit_test(a_trip_is_in_its_own_colours_with_badges_where_one_changes),
        cmocka_unit_test(a_city_of_buses_has_its_frequent_corridor_as_a_stroke),
        cmocka_unit_test(reach_fills_the_ground_that_can_be_walked_to_and_counts_cumulatively),
        cmocka_unit_test(reach_shows_a_span_and_what_an_edit_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
