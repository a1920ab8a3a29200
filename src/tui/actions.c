#include "tui/actions.h"

void act_move(Explorer *explorer, uint32_t which) {
    static const Spot steps[] = {{-1, 0}, {0, 1}, {0, -1}, {1, 0},
                                 {-8, 0}, {0, 4}, {0, -4}, {8, 0}};
    const Spot step = steps[which % COUNT_OF(steps)];
    if (screen_is_show(explorer->screen))
        camera_pan(explorer, (Spot){step.x * 3, step.y * 2});
    else
        cursor_step(explorer, step);
}

void act_tab(Explorer *explorer, uint32_t which) {
    cursor_tab(explorer, which == 1);
}

void act_pick(Explorer *explorer, uint32_t which) {
    (void)which;
    if (explorer->screen == SCREEN_GRAPH)
        explorer_go_to(explorer, SCREEN_MAP);
    if (explorer->from == NONE || explorer->to != NONE || explorer->screen == SCREEN_REACH) {
        explorer->from = explorer->lit;
        explorer->to = NONE;
    } else if (explorer->lit == explorer->from) {
        error_write(&explorer->notice, "That is the origin. Move to another stop.");
    } else {
        explorer->to = explorer->lit;
        explorer->frames_trip = true;
    }
    explorer->scroll = 0;
}

void act_back(Explorer *explorer, uint32_t which) {
    (void)which;
    if (explorer->screen == SCREEN_HELP)
        explorer_go_to(explorer, explorer->under_help);
    else if (explorer->screen == SCREEN_FIND)
        explorer_go_to(explorer, explorer->under_find);
    else if (explorer->screen != SCREEN_MAP)
        explorer_go_to(explorer, SCREEN_MAP);
    else if (explorer->to != NONE)
        explorer->to = NONE;
    else
        explorer->from = NONE;
}

void act_zoom(Explorer *explorer, uint32_t which) {
    const View *view = &explorer->view;
    const Point middle = view_point(view, (Spot){view->width / 2, view->height / 2});
    camera_zoom(explorer, screen_is_show(explorer->screen) ? middle : explorer->cursor,
                which % 2 == 0);
}

void act_fit(Explorer *explorer, uint32_t which) {
    (void)which;
    camera_fit(explorer, explorer->atlas.whole);
    if (!screen_is_show(explorer->screen))
        cursor_keep_in_view(explorer);
}

void act_swap(Explorer *explorer, uint32_t which) {
    (void)which;
    const uint32_t from = explorer->from;
    if (explorer->to == NONE) {
        error_write(&explorer->notice, "Pick two stops first, with Enter.");
        return;
    }
    explorer->from = explorer->to;
    explorer->to = from;
    explorer->frames_trip = explorer->screen == SCREEN_MAP;
}

/* The panel knows its own length, and stops this at the end when it is drawn. */
void act_scroll(Explorer *explorer, uint32_t which) {
    const int32_t rows = which < 2 ? MAX(explorer->layout.panel.height / 2, 1) : 1;
    explorer->scroll = MAX(0, explorer->scroll + (which % 2 ? rows : -rows));
}

bool explorer_change(Explorer *explorer, TmapOptions options, const bool *closed) {
    if (closed || options.waits != explorer->planner.options.waits)
        progress_show(explorer->busy, "Building the graph", 0);
    if (!planner_change(&explorer->planner, options, closed, &explorer->notice))
        return false;
    explorer->edition += closed != NULL;
    explorer->frames_trip = explorer->to != NONE &&
                            (explorer->screen == SCREEN_MAP || explorer->screen == SCREEN_LINES) &&
                            (explorer->frames_trip || explorer->fitted_scale > 0);
    return true;
}

void act_objective(Explorer *explorer, uint32_t which) {
    (void)which;
    TmapOptions options = explorer->planner.options;
    options.by = (TmapObjective)((options.by + 1) % (TMAP_BY_CHANGES + 1));
    explorer_change(explorer, options, NULL);
}

void act_algorithm(Explorer *explorer, uint32_t which) {
    (void)which;
    TmapOptions options = explorer->planner.options;
    options.algorithm = algorithm_after(options.algorithm);
    explorer_change(explorer, options, NULL);
}

void act_heap(Explorer *explorer, uint32_t which) {
    (void)which;
    TmapOptions options = explorer->planner.options;
    options.heap = (TmapHeap)((options.heap + 1) % HEAP_COUNT);
    if (explorer_change(explorer, options, NULL))
        error_write(&explorer->notice,
                    "Every queue expands the same nodes; only the speed differs.");
}

/* A model whose graph is too large is passed over, and the notice says why. */
void act_waits(Explorer *explorer, uint32_t which) {
    static const char *const meanings[] = {
        [TMAP_WAITS_BOARDING] = "Boarding: one wait for each line that you get on.",
        [TMAP_WAITS_SHARED] = "Shared: take the first vehicle that goes your way.",
        [TMAP_WAITS_EVERY_STOP] = "Every stop: the wait is paid at each, as in the paper."};
    (void)which;
    TmapOptions options = explorer->planner.options;
    explorer->waits_are_chosen = true;
    for (uint32_t tries = 0; tries < 2; tries++) {
        options.waits = (TmapWaits)(options.waits % TMAP_WAITS_EVERY_STOP + 1);
        if (!explorer_change(explorer, options, NULL))
            continue;
        if (tries == 0)
            error_write(&explorer->notice, "%s", meanings[options.waits]);
        return;
    }
}

void act_charset(Explorer *explorer, uint32_t which) {
    (void)which;
    explorer->look.charset = (Charset)((explorer->look.charset + 1) % CHARSET_COUNT);
    error_write(&explorer->notice, "Drawing with %s.", CHARSET_NAMES[explorer->look.charset]);
}

void act_theme(Explorer *explorer, uint32_t which) {
    (void)which;
    explorer->look.theme = explorer->look.theme == &DARK_THEME ? &LIGHT_THEME : &DARK_THEME;
    explorer->theme_is_chosen = true;
}

static void toggle(Explorer *explorer, Screen screen) {
    explorer_go_to(explorer, explorer->screen == screen ? SCREEN_MAP : screen);
}

void act_reach(Explorer *explorer, uint32_t which) {
    (void)which;
    if (explorer->from == NONE)
        explorer->from = explorer->lit;
    toggle(explorer, SCREEN_REACH);
}

void act_graph(Explorer *explorer, uint32_t which) {
    (void)which;
    toggle(explorer, SCREEN_GRAPH);
    if (explorer->screen == SCREEN_GRAPH)
        camera_close_in(explorer);
}

void act_help(Explorer *explorer, uint32_t which) {
    if (explorer->screen == SCREEN_HELP)
        act_back(explorer, which);
    else
        explorer_go_to(explorer, SCREEN_HELP);
}

void act_quit(Explorer *explorer, uint32_t which) {
    (void)which;
    explorer->has_quit = true;
}
