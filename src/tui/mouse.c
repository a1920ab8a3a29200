/* A click picks, a drag pans, and the wheel zooms the map or scrolls the panel. */
#include "tui/actions.h"

static void on_panel(Explorer *explorer, Event event) {
    const int32_t row = event.spot.y - explorer->list_top;
    const uint32_t downward = event.key == WHEEL_DOWN;
    if (event.key == WHEEL_UP || event.key == WHEEL_DOWN) {
        if (explorer->screen == SCREEN_LINES)
            act_lines_move(explorer, downward);
        else if (explorer->screen == SCREEN_FIND)
            act_find_move(explorer, downward);
        else
            act_scroll(explorer, 2 + downward);
    } else if (event.key != MOUSE_DOWN || !rect_holds(explorer->list_area, event.spot) || row < 0) {
        return;
    } else if (explorer->screen == SCREEN_FIND && (uint32_t)row < explorer->prompt.matches.count) {
        explorer->prompt.selected = (uint32_t)row;
        act_find_pick(explorer, 0);
    } else if (explorer->screen == SCREEN_LINES &&
               (uint32_t)row <
                   lines_tally(&explorer->planner).mode_rows + explorer->map->lines.count) {
        if ((uint32_t)row == explorer->selected_row)
            act_lines_toggle(explorer, 0);
        explorer->selected_row = (uint32_t)row;
    }
}

static void click(Explorer *explorer, Spot spot) {
    const uint32_t named = painter_name_at(&explorer->painter, spot);
    if (explorer->screen == SCREEN_FIND)
        act_back(explorer, 0);
    if (named != NONE)
        cursor_put_on(explorer, named);
    else
        cursor_put_at(explorer, spot);
    if (explorer->screen == SCREEN_MAP || explorer->screen == SCREEN_REACH)
        act_pick(explorer, 0);
}

void mouse_handle(Explorer *explorer, Event event) {
    const Rect map = explorer->layout.map;
    const bool has_cursor = !screen_is_show(explorer->screen);
    /* The two maps of a race are one view, side by side. */
    const Spot spot = {explorer->screen == SCREEN_VERSUS ? event.spot.x % (map.width + 1)
                                                         : event.spot.x,
                       event.spot.y - map.y};
    Drag *drag = &explorer->drag;
    if (drag->is_down && (event.key == MOUSE_DRAG || event.key == MOUSE_UP)) {
        const Spot step = {drag->pressed.x - event.spot.x, drag->pressed.y - event.spot.y};
        *drag = (Drag){event.spot, event.key == MOUSE_DRAG, drag->has_moved || step.x || step.y};
        camera_pan(explorer, step);
        if (event.key == MOUSE_UP && !drag->has_moved && has_cursor &&
            explorer->screen != SCREEN_HELP)
            click(explorer, spot);
    } else if (explorer->screen == SCREEN_HELP || !rect_holds(view_rect(&explorer->view), spot)) {
        on_panel(explorer, event);
    } else if (event.key == MOUSE_DOWN) {
        *drag = (Drag){event.spot, true, false};
    } else if (event.key == WHEEL_UP || event.key == WHEEL_DOWN) {
        camera_zoom(explorer, view_point(&explorer->view, spot), event.key == WHEEL_UP);
    }
    if (has_cursor && explorer->screen != SCREEN_HELP)
        cursor_keep_in_view(explorer);
}
