#include "tui/stack.h"

#include "tui/input/cursor.h"
#include "tui/lesson/band.h"
#include "tui/view/camera.h"
#include "tui/view/diagrams.h"

/* Between the title bar and the hint bar. With few colours a rule parts the map from the panel. */
static Layout lay_out(int32_t width, int32_t height, bool has_rule) {
    const int32_t rows = height - 2;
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

/* A diagram that would lose its names or values beside the panel gets the whole width. */
static Layout lay_out_for_diagram(Explorer *explorer, Layout usual) {
    const int32_t rows = usual.height - 2 - LOW_PANEL_ROWS;
    const Layout low = {usual.width,
                        usual.height,
                        {0, 1, usual.width, rows},
                        {0, 1 + rows, usual.width, LOW_PANEL_ROWS}};
    if (!explorer_is(explorer, FITS_LOW) || usual.width < SIDE_BY_SIDE_WIDTH)
        return usual;
    const Diagram *beside = diagrams_for(explorer, usual.map);
    return (!beside || !beside->style.has_whole_names) && diagrams_for(explorer, low.map) ? low
                                                                                          : usual;
}

/* A view that was fitted is fitted again. Any other keeps its middle and its scale. */
void explorer_resize(Explorer *explorer, int32_t width, int32_t height) {
    View *view = &explorer->view;
    const int32_t above_band = height - band_rows(explorer, width, height);
    explorer->layout = (Layout){.width = width, .height = height};
    Layout layout = lay_out_for_diagram(
        explorer, lay_out(width, above_band, explorer->look.depth != COLORS_256));
    for (uint32_t i = 0; i < explorer->stack.count; i++)
        if (explorer->stack.screens[i]->lay_out)
            layout = explorer->stack.screens[i]->lay_out(width, above_band);
    explorer->layout = (Layout){width, height, layout.map, layout.panel};
    const Rect map = explorer->layout.map;
    const Diagram *before = explorer->diagrams.fitting;
    explorer->diagrams.fitting = diagrams_for(explorer, map);
    if (explorer->diagrams.fitting != before && !explorer->diagrams.is_zoomed)
        explorer->selection.cursor = explorer->map->stops.items[explorer->selection.lit].at;
    if (!explorer_fits(explorer) || (map.width == view->width && map.height == view->height))
        return;
    const View old = *view;
    view->width = map.width;
    view->height = map.height;
    if (old.scale == 0 || explorer->camera.fitted_scale == old.scale ||
        explorer_diagram(explorer)) {
        camera_fit(explorer, explorer_diagram(explorer) ? explorer->map_index.whole
                             : old.scale == 0           ? explorer->map_index.home
                                                        : explorer->camera.fitted);
    } else {
        view_centre(view, view_point(&old, (CellPos){old.width / 2, (old.height - 1) / 2}));
    }

    cursor_keep_in_view(explorer);
}

static void settle(Explorer *explorer) {
    explorer->panel.scroll = 0;
    explorer->animation.last_tick = explorer->stack.idle_s = 0;
    explorer_resize(explorer, explorer->layout.width, explorer->layout.height);
}

static void pop(Explorer *explorer) {
    Stack *stack = &explorer->stack;
    if (explorer_top(explorer)->leave)
        explorer_top(explorer)->leave(explorer, explorer_state(explorer));
    explorer->planner.rival = algorithm_default(explorer->map);
    if (explorer_is(explorer, PLAYING)) {
        explorer->view = stack->views_before[stack->count - 1];
        explorer->camera.fitted_scale = 0;
    }
    free(stack->states[--stack->count]);
}

void stack_close(Explorer *explorer) {
    if (explorer->stack.count > 1)
        pop(explorer);
    settle(explorer);
}

void stack_close_all(Explorer *explorer) {
    while (explorer->stack.count > 1)
        pop(explorer);
    settle(explorer);
}

void stack_keep_survivors(Explorer *explorer) {
    Stack *stack = &explorer->stack;
    const Screen *prompt = explorer_top(explorer)->type ? explorer_top(explorer) : NULL;
    void *typed = explorer_state(explorer);
    stack->count -= prompt != NULL;
    for (uint32_t i = 1; i < stack->count; i++)
        if (!stack->screens[i]->survives_reload || !stack->screens[i]->survives_reload(explorer))
            stack_close_all(explorer);
    if (!prompt)
        return;
    stack->screens[stack->count] = prompt;
    stack->states[stack->count++] = typed;
    if (prompt->reload)
        prompt->reload(explorer);
}

bool stack_open(Explorer *explorer, const Screen *screen) {
    Stack *stack = &explorer->stack;
    void *state = array_zeroed(1, MAX(screen->state_size, 1));
    if (!state)
        return error_memory(&explorer->notice);
    while (stack->count > (screen->traits & LAID_OVER ? MOST_LAYERS - 1 : 1))
        pop(explorer);
    if (!(screen->traits & LAID_OVER))
        explorer->camera.frames_trip &= (screen->traits & FOLLOWS_TRIP) != 0;
    if (screen->traits & PLAYING)
        stack->views_before[stack->count] = explorer->view;
    stack->screens[stack->count] = screen;
    stack->states[stack->count++] = state;
    settle(explorer);
    return true;
}

bool stack_toggle(Explorer *explorer, const Screen *screen) {
    if (explorer_top(explorer) != screen)
        return stack_open(explorer, screen);
    stack_close(explorer);
    return false;
}

uint32_t stack_traits(const Explorer *explorer) {
    const Screen *top = explorer_top(explorer);
    uint32_t traits = top->traits | (top->more_traits ? top->more_traits(explorer) : 0);
    if ((traits & ON_MAP) && explorer->planner.settings.is_timed)
        traits |= BY_CLOCK | (traits & BOTH_ENDS ? TIMED_TRIP : 0);
    else if (explorer->stack.count == 1 && explorer->map->whole_day->schedule.trips.count > 0)
        traits |= UNTIMED;
    traits |= (traits & ON_MAP) && explorer->player.lesson.steps.count > 0 ? IN_LESSON : 0;
    traits |= (traits & WITH_CURSOR) && explorer->planner.closed_count > 0 ? WITH_CLOSURES : 0;
    return traits | (explorer->stack.count > 1 ? AWAY : 0) | (traits & CROWDED ? 0 : UNCROWDED);
}
