#include "tui/input/mouse.h"

#include "draw/cells.h"
#include "map/tiles.h"
#include "tui/editing/closures.h"
#include "tui/input/cursor.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/camera.h"

static void on_panel(Explorer *explorer, Event event) {
    const Screen *top = explorer_top(explorer);
    Panel *panel = &explorer->panel;
    const bool is_wheel = event.key == WHEEL_UP || event.key == WHEEL_DOWN;
    if (is_wheel && top->wheel)
        top->wheel(explorer, event.key == WHEEL_DOWN);
    else if (is_wheel)
        panel->scroll = MAX(0, panel->scroll + (event.key == WHEEL_DOWN ? 1 : -1));
    else if (event.key == MOUSE_DOWN && top->click_row && rect_holds(panel->list_area, event.pos) &&
             event.pos.y >= panel->list_top)
        top->click_row(explorer, (uint32_t)(event.pos.y - panel->list_top));
}

static void click(Explorer *explorer, CellPos pos) {
    const uint32_t named = painter_name_at(&explorer->output.painter, pos);
    if (explorer_is(explorer, LAID_OVER))
        stack_close(explorer);
    if (named != NONE)
        cursor_put_on(explorer, named);
    else
        cursor_put_at(explorer, pos);
    if (explorer_is(explorer, PICKS))
        question_pick(explorer, end_at_stop(explorer->map, explorer->selection.lit));
}

/* On a grid, a drag paints walls; or if it starts on one, erases them. */
static Drag start_drag(const Explorer *explorer, CellPos on_screen, CellPos in_view) {
    Drag drag = {on_screen, .is_down = true,
                 .paints = cursor_is_by_cell(explorer) && explorer_is(explorer, ON_MAP)};
    const CellPos cell = drag.paints ? cells_at(&explorer->view, in_view) : (CellPos){-1, -1};
    drag.erases = closures_has_wall(explorer, cell);
    drag.turn = explorer->edits.turn;
    return drag;
}

void mouse_handle(Explorer *explorer, Event event) {
    const Rect map = explorer->layout.map;
    const bool has_cursor = !explorer_is(explorer, PLAYING) &&
                            !(explorer_is(explorer, ON_MAP) && explorer_is(explorer, LAID_OVER));
    /* Where the panel is not beside the map, any second map is the same view. */
    const CellPos pos = {explorer->layout.panel.x == 0 ? event.pos.x % (map.width + 1)
                                                       : event.pos.x,
                         event.pos.y - map.y};
    Drag *drag = &explorer->selection.drag;
    if (drag->is_down && (event.key == MOUSE_DRAG || event.key == MOUSE_UP)) {
        const CellPos step = {drag->pressed.x - event.pos.x, drag->pressed.y - event.pos.y};
        *drag = (Drag){event.pos,
                       event.key == MOUSE_DRAG,
                       drag->has_moved || step.x || step.y,
                       drag->paints,
                       drag->erases,
                       drag->turn};
        /* One drag is undone as a whole. */
        explorer->edits.turn = drag->paints ? drag->turn : explorer->edits.turn;
        if (!drag->paints)
            camera_pan(explorer, step);
        else if (drag->has_moved)
            closures_paint(explorer,
                           cells_at(&explorer->view, (CellPos){pos.x + step.x, pos.y + step.y}),
                           cells_at(&explorer->view, pos), !drag->erases);
        explorer->edits.turn++;
        if (event.key == MOUSE_UP && !drag->has_moved && has_cursor)
            click(explorer, pos);
    } else if (!rect_holds(view_rect(&explorer->view), pos)) {
        on_panel(explorer, event);
    } else if (event.key == MOUSE_DOWN) {
        *drag = start_drag(explorer, event.pos, pos);
    } else if (event.key == WHEEL_UP || event.key == WHEEL_DOWN) {
        camera_zoom(explorer, view_point(&explorer->view, pos), event.key == WHEEL_UP);
    }
    if (has_cursor)
        cursor_keep_in_view(explorer);
}
