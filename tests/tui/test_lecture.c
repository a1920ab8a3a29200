/* The lecture view: diagrams, and a search one edge at a time. */
#include "base/random.h"
#include "draw/cells.h"
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/view/diagrams.h"

/* The characters in one row of the map, from a column on. */
static Text text_at(const Explorer *explorer, Rect rect) {
    Text text = {{0}};
    for (int32_t x = rect.x; x < rect.x + rect.width; x++) {
        const int32_t character =
            grid_cell(&explorer->output.frame, (CellPos){x, explorer->layout.map.y + rect.y})
                ->character;
        text_add(&text, "%c", character < 0x80 ? character : '?');
    }
    return text;
}

static bool rects_meet(Rect a, Rect b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

/* Each name and weight is read back from the frame, at a place that nothing else has. */
static void check_diagram(Explorer *explorer, int32_t least_letters) {
    const char *shown = screen(explorer);
    const Diagram *diagram = explorer_diagram(explorer);
    const TmapMap *map = explorer->map;
    Rect taken[DIAGRAM_NODES + DIAGRAM_EDGES];
    uint32_t count = 0;
    require(diagram, "no diagram in:\n%s", shown);
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        Rect row = taken[count++] = diagram->boxes[stop];
        Text name = {{0}};
        row.y += diagram->style.has_margin;
        text_add(&name, "%.*s", least_letters, tmap_stop_name(map, stop));
        require(strstr(text_at(explorer, row).text, name.text), "no %s in:\n%s", name.text, shown);
    }
    for (uint32_t link = 0; link < map->links.count; link++) {
        const NumberText weight =
            diagram_weight(map, &map->links.items[link], explorer->planner.settings.by);
        taken[count++] = diagram->edges[link].label;
        require(strstr(text_at(explorer, diagram->edges[link].label).text, weight.text),
                "no %s in:\n%s", weight.text, shown);
    }
    for (uint32_t a = 0; a < count; a++)
        for (uint32_t b = 0; b < a; b++)
            require(!rects_meet(taken[a], taken[b]), "%u is on %u in:\n%s", a, b, shown);
}

/* Any pairs at all, so most of these graphs are not planar. Some have positions, which are random
 * too. */
static TmapMap *random_graph(uint64_t seed) {
    Random random = {seed};
    const uint32_t nodes = seed % 2 ? 20 : 3 + random_below(&random, 18);
    const uint32_t edges = seed % 2 ? 30 : MIN(30, nodes + random_below(&random, nodes - 2));
    const char *prefix = seed % 5 == 0 ? "Town " : "";
    bool joined[20][20] = {{0}};
    char text[4096];
    size_t length =
        (size_t)snprintf(text, sizeof text, "directed: %s\nnodes:\n", seed % 3 ? "false" : "true");
    for (uint32_t i = 0; i < nodes; i++) {
        const uint32_t x = random_below(&random, 100);
        length +=
            (size_t)snprintf(text + length, 40, seed % 7 < 2 ? "  %s%c: [%u, %u]\n" : "  - %s%c\n",
                             prefix, 'A' + i, x, random_below(&random, 100));
    }
    length += (size_t)snprintf(text + length, 40, "edges:\n");
    for (uint32_t made = 0; made < edges;) {
        const uint32_t a = random_below(&random, nodes);
        const uint32_t b = random_below(&random, nodes);
        if (a == b || joined[a][b] || (joined[b][a] && seed % 3))
            continue;
        joined[a][b] = true;
        made++;
        length += (size_t)snprintf(text + length, 40, "- [%s%c, %s%c, %u]\n", prefix, 'A' + a,
                                   prefix, 'A' + b, 1 + random_below(&random, seed % 4 ? 20 : 500));
    }
    return map_of_text(text);
}

TEST(random_graphs_show_every_name_and_weight) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        Explorer *explorer = explore(random_graph(seed), 120, 36);
        check_diagram(explorer, 99);
        type(explorer, "\nw...");
        check_diagram(explorer, 99);
    }
}

TEST(all_of_romania_fits_a_small_terminal_whatever_is_said) {
    Explorer *explorer = explore(map_of_file("maps/romania.yaml"), 80, 24);
    for (const char *key = "o/arad\n/buch\npw...>>*cc."; *key; key++) {
        press(explorer, *key);
        check_diagram(explorer, 3);
    }
}

TEST(opposite_edges_are_apart_and_have_arrowheads) {
    Explorer *explorer = explore(
        map_of_text(
            "directed: true\nnodes: {A: [0, 0], B: [9, 0]}\nedges: [[A, B, 41], [B, A, 52]]"),
        80, 24);
    assert_true(abs(spot_of(explorer, "41").y - spot_of(explorer, "52").y) >= 2);
    assert_holds(type(explorer, "cc"), "->");
    assert_holds(screen(explorer), "<-");
}

TEST(names_that_start_alike_are_told_apart) {
    TmapMap *map =
        map_of_text("edges: [[Station North, Station South, 1], [Station South, Sibiu, 2]]");
    assert_string_equal(diagram_name(map, 0, 5).text, "S…rth");
    assert_string_equal(diagram_name(map, 1, 5).text, "S…uth");
    assert_string_equal(diagram_name(map, 2, 4).text, "Sib…");
    tmap_map_free(map);
}

TEST(a_search_goes_edge_by_edge_and_back) {
    static const char *const seen[][2] = {{"Expand B, the least f.", "▸  u = least g + h; close u"},
                                          {"▸ B→A  1+2 = 3 < 6", "▸    g[v]=g[u]+w; parent[v]=u"},
                                          {"▸ B→D  1+9 = 10 < ∞", "10+4=14"},
                                          {"▸ B→E  1+5 = 6 > 4", "▸   if g[u] + w < g[v]"},
                                          {"Expand A", "Step 3 of 6"}};
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 120, 36);
    type(explorer, "/S\n/G\nw.");
    for (size_t i = 0; i < 2 * COUNT_OF(seen) - 1; i++) {
        const size_t at = i < COUNT_OF(seen) ? i : 2 * COUNT_OF(seen) - 2 - i;
        assert_holds(press(explorer, i < COUNT_OF(seen) ? PRESS_RIGHT : PRESS_LEFT), seen[at][0]);
        assert_holds(screen(explorer), seen[at][1]);
        assert_part(screen(explorer), "6+8=14", at == 0);
        assert_part(screen(explorer), "h 4", at < 2);
    }
    assert_holds(type(explorer, "."), "Step 2 of 6");
    assert_holds(screen(explorer), "no better");
}

TEST(an_origin_alone_gives_the_tree) {
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 120, 36);
    type(explorer, "/S\n\tw");
    assert_holds(press(explorer, PRESS_END), "shortest-path tree");
    assert_holds(screen(explorer), "a Dijkstra");
    assert_holds(screen(explorer), "Step 7 of 7");
    assert_holds(type(explorer, "\033"), "a A*");
}

TEST(a_negative_cycle_is_marked_without_colour) {
    Explorer *explorer =
        explore(map_of_text("directed: true\nedges: [[S, A, 1], [A, B, 2], [B, A, -4], [B, G, 1]]"),
                80, 24);
    explorer->look.depth = COLORS_NONE;
    assert_holds(type(explorer, "/S\n/G\n"), "A → B → A is a negative");
    assert_holds(screen(explorer), "!  A  !");
    assert_lacks(screen(explorer), "!  S");
}

TEST(the_matrix_changes_as_k_advances) {
    Explorer *explorer =
        explore(map_of_text("directed: true\nedges: [[A, B, 5], [B, C, -2]]"), 80, 24);
    assert_holds(type(explorer, "/A\n/C\naw."), "A   0   5   ∞");
    assert_holds(type(explorer, "."), "A   0   5   3");
}

static CellPos spot_of_cell(const Explorer *explorer, int32_t x, int32_t y) {
    const CellPos pos = view_cell(&explorer->view, (Point){x + 0.1, -y - 0.2});
    return (CellPos){pos.x, pos.y + explorer->layout.map.y};
}

TEST(every_cell_of_a_grid_that_fits_is_in_view) {
    for (int32_t width = 2; width <= 48; width++) {
        char text[256];
        snprintf(text, sizeof text, "grid: [S%.*s, '%.*sG']", width - 1,
                 "................................................", width - 1,
                 "................................................");
        Explorer *explorer = explore(map_of_text(text), 80, 24);
        type(explorer, "w");
        const View *view = &explorer->view;
        assert_true(cells_at(view, (CellPos){0, 0}).x <= 0 &&
                    cells_at(view, (CellPos){-1, 0}).x < 0);
        assert_true(cells_at(view, (CellPos){view->width, 0}).x >= width);
        assert_true(cells_size(view) == MIN(48 / width, 8));
    }
}

TEST(cells_show_their_costs_and_walls_are_painted) {
    Explorer *explorer =
        explore(map_of_text("diagonals: false\ngrid: [S.7.G, ....., .....]"), 80, 24);
    assert_holds(screen(explorer), "cost 6 ");
    point(explorer, MOUSE_DOWN, spot_of_cell(explorer, 2, 1));
    assert_holds(point(explorer, MOUSE_DRAG, spot_of_cell(explorer, 2, 2)), "cost 10 ");
    point(explorer, MOUSE_UP, spot_of_cell(explorer, 2, 2));
    assert_holds(type(explorer, "hhb"), "No route");
    type(explorer, "bw");
    assert_holds(press(explorer, PRESS_END), "S       1       8       9      10");
    point(explorer, MOUSE_DOWN, spot_of_cell(explorer, 2, 2));
    assert_holds(point(explorer, MOUSE_UP, spot_of_cell(explorer, 3, 2)),
                 "G is the destination, at 8.");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_graphs_show_every_name_and_weight),
        cmocka_unit_test(all_of_romania_fits_a_small_terminal_whatever_is_said),
        cmocka_unit_test(opposite_edges_are_apart_and_have_arrowheads),
        cmocka_unit_test(names_that_start_alike_are_told_apart),
        cmocka_unit_test(a_search_goes_edge_by_edge_and_back),
        cmocka_unit_test(an_origin_alone_gives_the_tree),
        cmocka_unit_test(a_negative_cycle_is_marked_without_colour),
        cmocka_unit_test(every_cell_of_a_grid_that_fits_is_in_view),
        cmocka_unit_test(cells_show_their_costs_and_walls_are_painted),
        cmocka_unit_test(the_matrix_changes_as_k_advances)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
