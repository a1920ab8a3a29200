#include "tui/explorer.h"

#include "base/clock.h"
#include "tui/editing/history.h"
#include "tui/editing/prompt_bar.h"
#include "tui/input/controls.h"
#include "tui/input/keys.h"
#include "tui/input/mouse.h"
#include "tui/lesson/play.h"
#include "tui/maps/reload.h"
#include "tui/maps/switch_map.h"
#include "tui/menu/menu.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/screens/list.h"

static const double LOOK_IN_SECONDS = 0.08; /* on the work of other threads */

bool explorer_open(Explorer *explorer, TmapMap *map, const char *title, Settings settings,
                   When when, TmapError *error) {
    const TmapMap *shown = settings.is_timed ? map->whole_day : map;
    *explorer = (Explorer){.loaded = map,
                           .map = shown,
                           .file.options = open_defaults(),
                           .finder = {.map = shown},
                           .stack = {.known = SCREENS, .screens = {SCREENS[0]}, .count = 1},
                           .look = {&DARK_THEME, CHARSET_BRAILLE, COLORS_256},
                           .waits_are_chosen = settings.waits != TMAP_WAITS_OF_MAP,
                           .selection.from = NONE,
                           .selection.to = NONE};
    text_add(&explorer->file.title, "%s", title);
    if (!planner_open(&explorer->planner, shown, settings, when, error))
        return false;
    if (!map_index_build(&explorer->map_index, shown) || !keys_gather(explorer, CONTROLS))
        return error_memory(error);
    question_reset(explorer);
    history_start(explorer);
    return true;
}

void explorer_free(Explorer *explorer) {
    if (explorer->stack.count > 1)
        stack_close_all(explorer);
    job_free(explorer->file.switching.job);
    job_sweep(&explorer->retired, true);
    array_free(&explorer->keys);
    bundle_free(&explorer->bundle);
    lesson_free(&explorer->player.lesson);
    for (size_t i = 0; i < COUNT_OF(explorer->animation.playbacks); i++) {
        playback_free(&explorer->animation.playbacks[i]);
        overlay_free(&explorer->animation.overlays[i]);
    }
    painter_free(&explorer->output.painter);
    grid_free(&explorer->output.frame);
    finder_free(&explorer->finder);
    planner_free(&explorer->planner);
    map_index_free(&explorer->map_index);
    tmap_map_free(explorer->edited);
    tmap_map_free(explorer->loaded);
    array_free(&explorer->edits.list);
    pool_free(&explorer->edits.strings);
}

static void take_key(Explorer *explorer, Event event) {
    const Screen *top = explorer_top(explorer);
    if (!event.is_pasted && keys_dispatch(explorer, event.key))
        return;
    if (top->type && event.key < PRESS_LEFT)
        top->type(explorer, event.key);
    else if (!top->type && !event.is_pasted && event.key != PRESS_REDRAW)
        keys_explain(explorer, event.key);
}

void explorer_handle(Explorer *explorer, Event event) {
    if (event.key == GROUND_IS_DARK || event.key == GROUND_IS_LIGHT) {
        if (!explorer->theme_is_chosen)
            explorer->look.theme = event.key == GROUND_IS_DARK ? &DARK_THEME : &LIGHT_THEME;
        return;
    }
    if (!explorer_fits(explorer))
        explorer->has_quit |= event.key == 'q' && !event.is_pasted;
    if (event.key == EVENT_UNKNOWN || !explorer_fits(explorer))
        return;
    /* Keys that come in a burst act on what the earlier ones would have shown. */
    if (explorer->camera.frames_trip || explorer->player.state != PLAYER_STILL ||
        (explorer_is(explorer, PLAYING) && !animation_is_ready(explorer)))
        explorer_work(explorer, explorer->map->stops.count < HUGE_STOPS ? 0.1 : 0);
    explorer->notice.message[0] = '\0';
    /* Several keys may undo one another. */
    explorer->output.last_frame =
        *explorer->output.last_done.text ? 0 : explorer->output.last_frame;
    if (explorer->menu.is_open)
        menu_handle(explorer, event);
    else if (explorer->prompt.label)
        prompt_handle(explorer, event);
    else if (event.key >= MOUSE_DOWN && event.key <= WHEEL_DOWN)
        mouse_handle(explorer, event);
    else
        take_key(explorer, event);
    explorer_work(explorer, 0);
}

void explorer_press_first(Explorer *explorer, int32_t key) {
    keys_dispatch(explorer, key);
}

void explorer_work(Explorer *explorer, double seconds) {
    if (*explorer->file.wanted_map.text)
        explorer_open_path(explorer, explorer->file.wanted_map.text, DIRECTION_UNSAID,
                           &explorer->notice);
    explorer->file.wanted_map.text[0] = '\0';
    const int32_t key = switch_work(explorer);
    if (key)
        keys_dispatch(explorer, key);
    lesson_turn(explorer);
    const Screen *top = explorer_top(explorer);
    const double deadline = clock_now() + seconds;
    job_sweep(&explorer->retired, false);
    question_ask(explorer);
    planner_work(&explorer->planner, deadline);
    if (*explorer->planner.trouble.message) {
        explorer->notice = explorer->planner.trouble;
        explorer->planner.trouble.message[0] = '\0';
        explorer->revision++;
    }
    if (explorer->planner.out_of_memory)
        error_write(&explorer->notice, "Out of memory: a search could not finish.");
    explorer->stack.idle_s =
        top->work && explorer_fits(explorer) ? top->work(explorer, deadline) : INFINITY;
    if (explorer_top(explorer) != top)
        explorer_work(explorer, deadline - clock_now());
    if (explorer_fits(explorer) && explorer->camera.frames_trip &&
        (explorer_trip(explorer) || explorer->selection.to == NONE)) {
        explorer->camera.frames_trip = false;
        if (explorer->selection.to != NONE && camera_frame_trip(explorer))
            cursor_keep_in_view(explorer);
    }
    lesson_settle(explorer);
}

double explorer_idle_time(const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    return planner_is_waiting(planner) ||
                   (explorer->file.switching.job && !planner_is_busy(planner))
               ? MIN(LOOK_IN_SECONDS, explorer->stack.idle_s)
           : planner_is_busy(planner) || explorer->player.state != PLAYER_STILL
               ? 0
               : explorer->stack.idle_s;
}
