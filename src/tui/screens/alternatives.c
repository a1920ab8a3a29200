/* The trips worth weighing against each other: the fastest for each number of boardings. */
#include "tui/panels/itinerary.h"
#include "tui/planning/question.h"
#include "tui/stack.h"

extern const Screen ALTERNATIVES_SCREEN;

typedef struct {
    uint32_t from_last; /* which is on show, counted from the fastest */
} Choice;

/* NULL until they are all known. */
static const Trips *trips_of(const Explorer *explorer) {
    return explorer->planner.alternatives.finished ? &explorer->planner.alternatives.trips : NULL;
}

static uint32_t chosen(const Explorer *explorer, const Trips *trips) {
    return trips->count - 1 - ((const Choice *)explorer_state(explorer))->from_last % trips->count;
}

static const TmapTrip *trip_on_show(const Explorer *explorer) {
    const Trips *trips = trips_of(explorer);
    return !trips             ? NULL
           : trips->count > 0 ? trips->items[chosen(explorer, trips)]
                              : planner_trip(&explorer->planner);
}

static void leave(Explorer *explorer, UNUSED void *state) {
    explorer->camera.frames_trip = true;
}

static void section_list(Sheet *sheet, const Explorer *explorer) {
    const Theme *theme = sheet->theme;
    const Trips *trips = trips_of(explorer);
    sheet_line(sheet, style_plain(theme->dim),
               !trips              ? "Searching…"
               : trips->count > 1  ? "Fewer changes, or less time"
               : trips->count == 1 ? "Nothing is faster or simpler"
                                   : "No route");
    for (uint32_t i = 0; trips && i < trips->count; i++) {
        const bool is_chosen = i == chosen(explorer, trips);
        panel_pointer(sheet, is_chosen);
        const Text headline = trip_headline(trips->items[i]);
        const NumberText distance = number_distance(trips->items[i]->distance_cm);
        if (sheet_room(sheet) >= 27 + 6 * trip_is_timed(trips->items[i]))
            sheet_right(sheet, style_plain(theme->dim), "%s", distance.text);
        sheet_line(sheet, is_chosen ? style_bold(theme->accent) : style_plain(theme->text), "%s",
                   headline.text);
    }
}

static void draw_panel(Explorer *explorer, Rect area) {
    Sheet sheet = panel_sheet(explorer, area);
    section_list(&sheet, explorer);
    explorer->panel.list_area = (Rect){area.x, area.y + 1, area.width, sheet.row - 1};
    explorer->panel.list_top = area.y + 1;
    if (sheet.row + 1 < area.height)
        panel_scrolled(
            explorer,
            (Rect){area.x, area.y + sheet.row + 1, area.width, area.height - sheet.row - 1},
            section_legs);
}

static void choose(Explorer *explorer, uint32_t row) {
    const Trips *trips = trips_of(explorer);
    if (trips && row < trips->count)
        ((Choice *)explorer_state(explorer))->from_last = trips->count - 1 - row;
    explorer->camera.frames_trip = true;
    explorer->panel.scroll = 0;
}

static void act_step(Explorer *explorer, uint32_t which) {
    const Trips *trips = trips_of(explorer);
    if (trips && trips->count > 0)
        choose(explorer,
               (chosen(explorer, trips) + (which % 2 ? 1 : trips->count - 1)) % trips->count);
}

static void act_open(Explorer *explorer, uint32_t which) {
    if (explorer_top(explorer) == &ALTERNATIVES_SCREEN)
        act_step(explorer, which);
    else if (question_needs_trip(explorer) && stack_open(explorer, &ALTERNATIVES_SCREEN))
        explorer->camera.frames_trip = true;
}

static void fill_scene(UNUSED const Explorer *explorer, Scene *scene) {
    scene->cursor = NULL;
    scene->landmarks = NULL;
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_SEARCH + 50, act_open, {'s'}, ON_MAP | NEEDS_TRANSIT, BOTH_ENDS | HERE,
     "s", "choices", "Show alternatives with fewer changes", question_has_trip},
    {RANK_SEARCH + 51, act_step, {PRESS_UP, PRESS_DOWN, 'k', 'j'}, HERE, HERE,
     "↑ ↓", "step", "Show the alternative above|Show the alternative below", NULL},
    {0},
};
// clang-format on

const Screen ALTERNATIVES_SCREEN = {.name = "alternatives",
                                    .key = 's',
                                    .keys = KEYS,
                                    .traits = ON_MAP | SCROLLING | FOLLOWS_TRIP,
                                    .state_size = sizeof(Choice),
                                    .leave = leave,
                                    .survives_reload = explorer_has_trip,
                                    .click_row = choose,
                                    .trip = trip_on_show,
                                    .scene = fill_scene,
                                    .panel = draw_panel};
