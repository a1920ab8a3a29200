#include "tui/explorer.h"

#include "base/clock.h"
#include "tui/actions.h"
#include "tui/keys.h"

enum { SIDE_BY_SIDE_WIDTH = 72, VERDICT_ROWS = 3 };

bool explorer_open(Explorer *explorer, TmapMap *map, const char *title, const TmapOptions *options,
                   TmapError *error) {
    *explorer = (Explorer){.map = map,
                           .title = title,
                           .finder = {.map = map},
                           .look = {&DARK_THEME, CHARSET_BRAILLE, COLORS_256},
                           .waits_are_chosen = options->waits != TMAP_WAITS_OF_MAP,
                           .from = NONE,
                           .to = NONE};
    if (!planner_open(&explorer->planner, map, options, NULL, error))
        return false;
    if (!atlas_build(&explorer->atlas, map))
        return error_memory(error);
    explorer->lit = explorer->atlas.hub;
    explorer->cursor = map->stops.items[explorer->lit].at;
    return true;
}

bool explorer_prefer(Explorer *explorer, Preferences preferences, TmapError *error) {
    explorer->planner.preferences = preferences;
    return planner_change(&explorer->planner, explorer->planner.options, explorer->planner.closed,
                          error);
}

void explorer_free(Explorer *explorer) {
    for (size_t i = 0; i < COUNT_OF(explorer->show.playbacks); i++)
        playback_free(&explorer->show.playbacks[i]);
    painter_free(&explorer->painter);
    grid_free(&explorer->frame);
    finder_free(&explorer->finder);
    planner_free(&explorer->planner);
    atlas_free(&explorer->atlas);
    tmap_map_free(explorer->map);
}

/* Between the title bar and the hint bar. With few colours a rule parts the map from the panel. */
static Layout lay_out(int32_t width, int32_t height, Screen screen, bool has_rule) {
    const int32_t rows = height - 2;
    if (screen == SCREEN_VERSUS) {
        const int32_t verdict = VERDICT_ROWS + (width < SIDE_BY_SIDE_WIDTH);
        return (Layout){width,
                        height,
                        {0, 3, (width - 1) / 2, rows - 2 - verdict},
                        {0, height - 1 - verdict, width, verdict}};
    }
    if (width < SIDE_BY_SIDE_WIDTH) {
        const int32_t panel = MIN(rows / 2, 18);
        return (Layout){width,
                        height,
                        {0, 1, width, rows - panel - has_rule},
                        {0, 1 + rows - panel, width, panel}};
    }
    const int32_t panel = CLAMP(width * 3 / 10, 32, 42);
    return (Layout){
        width, height, {0, 1, width - panel - has_rule, rows}, {width - panel, 1, panel, rows}};
}

/* A view that was fitted is fitted again. Any other keeps its middle and its scale. */
void explorer_resize(Explorer *explorer, int32_t width, int32_t height) {
    View *view = &explorer->view;
    explorer->layout = lay_out(width, height, explorer_screen_in_use(explorer),
                               explorer->look.depth != COLORS_256);
    const Rect map = explorer->layout.map;
    if (!explorer_fits(explorer) || (map.width == view->width && map.height == view->height))
        return;
    const View old = *view;
    view->width = map.width;
    view->height = map.height;
    if (old.scale == 0 || explorer->fitted_scale == old.scale) {
        camera_fit(explorer, old.scale == 0 ? explorer->atlas.home : explorer->fitted);
    } else {
        view_centre(view, view_point(&old, (Spot){old.width / 2, (old.height - 1) / 2}));
    }
    if (!screen_is_show(explorer->screen))
        cursor_keep_in_view(explorer);
}

void explorer_go_to(Explorer *explorer, Screen screen) {
    const Screen old = explorer_screen_in_use(explorer);
    if (screen == SCREEN_HELP)
        explorer->under_help = old;
    else if (screen_is_show(old) && !screen_is_show(screen)) {
        explorer->view = explorer->show.view_before;
        explorer->fitted_scale = 0;
    }
    /* The graph is seen from close by, so the trip is brought back into view after it. */
    explorer->frames_trip |= old == SCREEN_GRAPH && screen == SCREEN_MAP;
    explorer->screen = screen;
    explorer->scroll = 0;
    explorer->show.last_tick = 0;
    explorer_resize(explorer, explorer->layout.width, explorer->layout.height);
}

/* With an origin and no destination, the question is the trip to the cursor. */
static void ask_planner(Explorer *explorer) {
    Planner *planner = &explorer->planner;
    const uint32_t pointed = explorer_pointed_stop(explorer);
    const bool previews =
        explorer->from != NONE && explorer->screen != SCREEN_REACH && pointed != explorer->from;
    planner->wants_reach = explorer->screen == SCREEN_REACH;
    planner_ask(planner, explorer->from,
                explorer->to != NONE ? explorer->to
                : previews           ? pointed
                                     : NONE);
}

void explorer_handle(Explorer *explorer, Event event) {
    if (event.key == GROUND_IS_DARK || event.key == GROUND_IS_LIGHT) {
        if (!explorer->theme_is_chosen)
            explorer->look.theme = event.key == GROUND_IS_DARK ? &DARK_THEME : &LIGHT_THEME;
        return;
    }
    if (event.key == EVENT_UNKNOWN || (!explorer_fits(explorer) && event.key != 'q'))
        return;
    /* Keys that come in a burst act on what the earlier ones would have shown. */
    if (explorer->frames_trip || (screen_is_show(explorer->screen) && !show_is_ready(explorer)))
        explorer_work(explorer, 0.1, true);
    explorer->notice.message[0] = '\0';
    if (!explorer_fits(explorer))
        explorer->has_quit = true;
    else if (event.key >= MOUSE_DOWN)
        mouse_handle(explorer, event);
    else if (!keys_dispatch(explorer, event.key) && explorer->screen == SCREEN_FIND)
        find_type(explorer, event.key);
    ask_planner(explorer);
}

void explorer_work(Explorer *explorer, double seconds, bool with_landmarks) {
    ask_planner(explorer);
    planner_work(&explorer->planner, clock_now() + seconds, with_landmarks);
    if (explorer->planner.out_of_memory)
        error_write(&explorer->notice, "Out of memory: a search could not finish.");
    if (!explorer_fits(explorer))
        return;
    if (explorer->frames_trip && (planner_trip(&explorer->planner) || explorer->to == NONE)) {
        explorer->frames_trip = false;
        if (explorer->to != NONE)
            camera_frame_trip(explorer);
    }
    if (screen_is_show(explorer->screen))
        show_tick(explorer, clock_now());
}

double explorer_idle_time(const Explorer *explorer) {
    const Show *show = &explorer->show;
    if (planner_is_busy(&explorer->planner))
        return 0;
    if (!explorer_fits(explorer) || !screen_is_show(explorer->screen) || !show_is_ready(explorer) ||
        !show->playing)
        return INFINITY;
    return MAX(1.0 / 30, (floor(show->position) + 1 - show->position) / show->rate);
}
