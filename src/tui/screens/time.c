/* Setting the time, and going to the trip before or after. */
#include "base/daytime.h"
#include "query/when.h"
#include "tui/input/keys.h"
#include "tui/maps/switch_map.h"
#include "tui/panels/panel.h"
#include "tui/stack.h"

#include <string.h>

extern const Screen TIME_SCREEN;

typedef struct {
    Typed typed;
    bool is_refused;
} TimePrompt;

static void type(Explorer *explorer, int32_t character) {
    TimePrompt *prompt = explorer_state(explorer);
    typed_add(&prompt->typed, character);
    prompt->is_refused = false;
}

static void act_erase(Explorer *explorer, uint32_t which) {
    TimePrompt *prompt = explorer_state(explorer);
    typed_erase(&prompt->typed, which == 1);
    prompt->is_refused = false;
}

static void act_set(Explorer *explorer, UNUSED uint32_t which) {
    TimePrompt *prompt = explorer_state(explorer);
    const bool is_empty = !*prompt->typed.text;
    When when;
    Day day = {0};
    /* A day on its own keeps the time. */
    const bool is_only_day = explorer->planner.settings.is_timed &&
                             !strchr(prompt->typed.text, ' ') &&
                             day_parse(prompt->typed.text, &day);
    day = is_only_day ? day : (Day){0};
    when = explorer->planner.when;
    prompt->is_refused = !is_empty && !is_only_day &&
                         (!when_parse(prompt->typed.text, &when, &day) ||
                          when.last_ms - when.time_ms > MOST_MINUTES * MINUTE_MS);
    if (prompt->is_refused)
        return;
    stack_close(explorer);
    if (!is_empty && when.is_span && !explorer_is(explorer, SHOWS_REACH))
        keys_dispatch(explorer, 'r');
    if (!is_empty)
        switch_time(explorer, when, day.kind == DAY_OF_MAP ? explorer->planner.settings.day : day,
                    0);
    else
        switch_to_averages(explorer);
}

/* Later is the first after this one has gone, and earlier the last to arrive before it. */
static void act_shift(Explorer *explorer, uint32_t which) {
    const int64_t step_ms = INT64_C(10) * MINUTE_MS;
    Planner *planner = &explorer->planner;
    const bool is_later = which == 1;
    int64_t at_ms = planner_leave_ms(planner) + (is_later ? step_ms : -step_ms);
    const TmapTrip *trip = planner_best(planner);
    if (trip && !(trip->found && trip_is_free(trip))) {
        Request request = planner_request(planner, algorithm_baseline(OTHER_TIMED));
        Result other;
        request.when =
            (When){is_later ? FORWARD : BACKWARD,
                   .time_ms = !trip->found ? (is_later ? planner->when.time_ms : HORIZON_MS / 2)
                              : is_later   ? trip_depart_ms(trip) + 1
                                           : trip_arrive_ms(trip) - 1};
        planner->running = NONE;
        at_ms = query_answer(planner->router, request, &other, NULL) && other.trip->found
                    ? trip_depart_ms(other.trip)
                    : -1;
        tmap_trip_free(other.trip);
    }
    if (at_ms >= 0 && at_ms <= LATEST_TYPED * INT64_C(1000))
        switch_time(explorer, (When){.time_ms = at_ms}, planner->settings.day, 0);
    else
        error_write(&explorer->notice, "There is nothing %s on this day.",
                    is_later ? "later" : "earlier");
}

static void section_time(Sheet *sheet, const Explorer *explorer) {
    const TimePrompt *prompt = explorer_state(explorer);
    const Theme *theme = sheet->theme;
    const ServiceDay day = service_day(explorer->map, explorer->planner.settings.day);
    sheet_text(sheet, style_bold(theme->accent), "@ ");
    sheet_line(sheet, style_bold(theme->strong), "%s",
               typed_end(&prompt->typed, sheet->area.width - 3));
    sheet_wrap(sheet, style_plain(prompt->is_refused ? theme->warning : theme->dim),
               "%s 8:30, now or sat 9:00; to arrive by then, by 9:00; or for reach, 8:00-9:00.",
               prompt->is_refused ? "That is no time. Type" : "Leave when? Type");
    sheet_end(sheet);
    if (explorer->map->schedule.trips.count > 0)
        sheet_wrap(sheet, style_plain(theme->text), "The timetable is that of %s.",
                   service_day_text(explorer->map, &day).text);
    else
        sheet_wrap(sheet, style_plain(theme->warning),
                   "This map has no departures, so its waits stay averages.");
    sheet_end(sheet);
    if (explorer->planner.settings.is_timed)
        sheet_wrap(sheet, style_plain(theme->dim), "Enter alone goes back to average waits.");
}

static void draw_panel(Explorer *explorer, Rect area) {
    panel_scrolled(explorer, area, section_time);
    explorer->output.caret = (CellPos){
        area.x + MIN(2 + text_width(((const TimePrompt *)explorer_state(explorer))->typed.text),
                     area.width - 1),
        area.y};
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (!explorer_is(explorer, WITH_CURSOR))
        stack_close_all(explorer);
    stack_open(explorer, &TIME_SCREEN);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_ABOUT + 25, NULL, {0}, 0, UNTIMED, "@", "time", NULL, NULL},
    {RANK_ABOUT + 90, NULL, {0}, 0, TIMED_TRIP, "< >", "earlier, later", NULL, NULL},
    {RANK_CLOCK, act_open, {'@'}, ON_MAP | NEEDS_TRANSIT, 0,
     "@", NULL, "Set a time to leave or arrive, by the timetable", NULL},
    {RANK_CLOCK + 1, act_set, {PRESS_ENTER}, HERE, HERE, "Enter", "set", NULL, NULL},
    {RANK_CLOCK + 2, act_erase, {PRESS_BACKSPACE, PRESS_CLEAR}, HERE, HERE,
     "Backspace", "erase", NULL, NULL},
    {RANK_CLOCK + 10, act_shift, {'<', '>'}, BY_CLOCK | NEEDS_TRANSIT, 0,
     "< >", NULL, "Take the trip before|Take the trip after", NULL},
    {0},
};
// clang-format on

const Screen TIME_SCREEN = {.keys = KEYS,
                            .traits = LAID_OVER | CROWDED,
                            .state_size = sizeof(TimePrompt),
                            .type = type,
                            .panel = draw_panel};
