/* The menu, and that no key is ignored in silence. */
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/input/keys.h"
#include "tui/menu/menu_rows.h"

#define TRIP "/light\n/obs\n"

/* Between them, these have every screen that has a menu. */
static const struct {
    const char *map, *keys;
} SCENES[] = {
    {"maps/town.yaml", ""},
    {"maps/town.yaml", TRIP "b"},
    {"maps/town.yaml", TRIP "w."},
    {"maps/town.yaml", TRIP "w.i"},
    {"maps/town.yaml", TRIP "z"},
    {"maps/town.yaml", TRIP "v"},
    {"maps/town.yaml", TRIP "s"},
    {"maps/town.yaml", TRIP "n"},
    {"maps/town.yaml", "r"},
    {"maps/town.yaml", "g"},
    {"maps/town.yaml", "y"},
    {"maps/town.yaml", "P"},
    {"maps/town.yaml", TRIP "@8:10\n"},
    {"maps/town.yaml", TRIP "f"},
    {"maps/town.yaml", TRIP "@8:10\n?raptor\nw"},
    {"maps/lecture.yaml", "/S\nw"},
    {"maps/lecture.yaml", "/S\n/G\nZ"},
    {"maps/lecture.yaml", "?lesson dijkstra\n\n"},
};

static Explorer *scene(size_t index) {
    Explorer *explorer = explore(map_of_file(SCENES[index].map), 80, 24);
    snprintf(explorer->file.path.text, sizeof explorer->file.path.text, "%s/%s", SOURCE_DIR,
             SCENES[index].map);
    explorer->file.exercise = (ExercisePlan){TMAP_DIJKSTRA, WITH_ANYTHING, index == 1 ? 5 : 0, 1};
    type(explorer, SCENES[index].keys);
    return explorer;
}

static bool is_listed(const Explorer *explorer, const Binding *binding, uint32_t which) {
    MenuRows rows = {0};
    bool is_there = false;
    require(menu_rows_find(explorer, &rows), "out of memory");
    for (uint32_t i = 0; i < rows.count; i++)
        is_there |= rows.items[i].key.binding == binding && rows.items[i].which == which &&
                    rows.items[i].is_possible;
    array_free(&rows);
    return is_there;
}

/* Types the row's title and Enter, on the first screen where it can be done. */
static bool run_by_menu(const Binding *binding, uint32_t which) {
    for (size_t i = 0; i < COUNT_OF(SCENES); i++) {
        Explorer *explorer = scene(i);
        if (!is_listed(explorer, binding, which))
            continue;
        const Text title = keys_title(explorer, binding, which);
        type(explorer, "?");
        type(explorer, title.text);
        explorer_handle(explorer, (Event){.key = PRESS_ENTER});
        assert_false(explorer->menu.is_open);
        assert_string_equal(explorer->output.last_done.text, title.text);
        return true;
    }
    return false;
}

/* The keys of a prompt are apart, since ? is typed there. Any other action with no row has one
 * under another key, or shares that of its picker. */
TEST(every_action_is_reached_through_the_menu) {
    const uint32_t count = scene(0)->keys.count;
    for (uint32_t i = 0; i < count; i++) {
        const Key key = scene(0)->keys.items[i];
        const bool is_alias = key.binding->keys[0] == '?' || key.binding->keys[0] == 'w' ||
                              key.binding->keys[0] == PRESS_RIGHT;
        require(key.binding->titles || !key.binding->action || (key.owner && key.owner->type) ||
                    is_alias,
                "%s has no row", key.binding->label);
        const bool has_picker =
            key.binding->titles && text_starts(key.binding->titles, "Take the next");
        for (uint32_t which = 0; !has_picker && which < keys_row_count(key.binding); which++)
            require(run_by_menu(key.binding, which), "nothing reaches row %u of '%s'", which,
                    key.binding->titles);
    }
}

static bool frames_differ(const Grid *a, const Grid *b) {
    for (uint32_t i = 0; i < a->cells.count; i++)
        if (a->cells.items[i].character != b->cells.items[i].character ||
            a->cells.items[i].fill != b->cells.items[i].fill ||
            a->cells.items[i].ink != b->cells.items[i].ink)
            return true;
    return false;
}

TEST(no_bound_key_is_ignored_in_silence) {
    static const int32_t keys[] = {'/',
                                   '0',
                                   PRESS_TAB,
                                   'd',
                                   'b',
                                   'u',
                                   ',',
                                   '-',
                                   '<',
                                   'x',
                                   'e',
                                   '9',
                                   'm',
                                   'j',
                                   PRESS_PAGE_UP,
                                   PRESS_HOME,
                                   PRESS_BACKSPACE,
                                   PRESS_ESCAPE};
    Grid before = {0};
    for (size_t i = 0; i < COUNT_OF(SCENES); i++) {
        for (size_t k = 0; k < COUNT_OF(keys); k++) {
            Explorer *explorer = scene(i);
            explorer->notice.message[0] = '\0';
            screen(explorer);
            require(grid_reset(&before, 80, 24, 0), "out of memory");
            grid_paste(&before, (CellPos){0}, &explorer->output.frame);
            const char *shown = press(explorer, keys[k]);
            require(frames_differ(&before, &explorer->output.frame) || explorer->file.line_to_edit,
                    "key %zu does nothing in:\n%s", k, shown);
        }
    }
    grid_free(&before);
}

TEST(a_key_has_one_meaning_on_a_screen) {
    for (size_t i = 0; i < COUNT_OF(SCENES); i++) {
        MenuRows rows = {0};
        require(menu_rows_find(scene(i), &rows), "out of memory");
        for (uint32_t a = 0; a < rows.count; a++)
            for (uint32_t b = 0; b < a && *rows.items[a].label.text && rows.items[a].is_possible;
                 b++)
                require(!rows.items[b].is_possible ||
                            strcmp(rows.items[a].label.text, rows.items[b].label.text) != 0,
                        "'%s' and '%s' share a key", rows.items[a].title.text,
                        rows.items[b].title.text);
        array_free(&rows);
    }
    Explorer *explorer = explore(map_of_file("maps/town.yaml"), 100, 30);
    assert_holds(type(explorer, "m"), "m shared waits");
    assert_lacks(type(explorer, "y"), "m shared waits");
    assert_holds(screen(explorer), "m method");
}

TEST(a_newcomer_needs_only_the_menu_and_enter) {
    Explorer *explorer = scene(0);
    assert_holds(screen(explorer), "@ time");
    assert_lacks(type(explorer, "?"), "Step forward");
    assert_lacks(screen(explorer), "Take the next");
    assert_holds(screen(explorer), "a     Choose the algorithm…");
    assert_lacks(press(explorer, PRESS_END), "Step forward");
    type(explorer, "\033");
    assert_holds(type(explorer, "?quiz\n"), "Which is next?");
    assert_holds(type(explorer, "?close a line\n\n"), "1 closed");
    assert_holds(type(explorer, "?set a time\n8:30\n"), "@ 08:30");
}

TEST(what_cannot_be_done_says_why) {
    Explorer *explorer = scene(0);
    assert_holds(type(explorer, "?swap\n"), "Not now: Pick two stops first.");
    assert_holds(type(explorer, "\025raptor"), "needs a time");
    assert_holds(type(explorer, "\025xyzzy\n"), "Nothing here has those words.");
    assert_holds(type(explorer, "\033" TRIP "wb"), "It needs the");
}

TEST(settings_and_maps_are_picked_from_lists) {
    Explorer *explorer = scene(0);
    assert_holds(type(explorer, "?algo\n"), "expands the nearest open node first");
    assert_holds(type(explorer, "bell\n"), "a Bellman-Ford");
    type(explorer, "?choose the heap\n");
    press(explorer, PRESS_DOWN);
    type(explorer, "\n?objective\nfew\n?choose the wait\nevery\n");
    const Settings *settings = &explorer->planner.settings;
    assert_true(settings->heap == TMAP_HEAP_FIBONACCI && settings->by == TMAP_BY_CHANGES &&
                settings->waits == TMAP_WAITS_EVERY_STOP);
    for (const BundledMap *map = BUNDLED_MAPS; map->name; map++) {
        type(explorer, "?another map\n");
        type(explorer, map->name);
        type(explorer, "\n");
        assert_true(text_starts(explorer->file.title.text, map->name) &&
                    explorer->file.title.text[strlen(map->name)] == '.');
    }
    assert_holds(screen(explorer), "cost 24");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_action_is_reached_through_the_menu),
                                       cmocka_unit_test(no_bound_key_is_ignored_in_silence),
                                       cmocka_unit_test(a_key_has_one_meaning_on_a_screen),
                                       cmocka_unit_test(a_newcomer_needs_only_the_menu_and_enter),
                                       cmocka_unit_test(what_cannot_be_done_says_why),
                                       cmocka_unit_test(settings_and_maps_are_picked_from_lists)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
