#include "tui/view/frame.h"

#include "tui/editing/prompt_bar.h"
#include "tui/lesson/band.h"
#include "tui/menu/menu.h"
#include "tui/panels/panel.h"
#include "tui/view/bars.h"
#include "tui/view/map_view.h"

/* In whatever room the layout has left between the map and the panel. */
static void draw_rule(Explorer *explorer) {
    const Rect map = explorer->layout.map;
    const Rect panel = explorer->layout.panel;
    const Style style = style_plain(explorer->look.theme->faint);
    for (int32_t y = map.y; map.width < panel.x && y < map.y + map.height; y++)
        grid_put(&explorer->output.frame, (CellPos){map.width, y}, style, L'│');
    for (int32_t x = 0; map.y + map.height < panel.y && x < map.width; x++)
        grid_put(&explorer->output.frame, (CellPos){x, panel.y - 1}, style, L'─');
}

static void draw_too_small(Explorer *explorer) {
    Sheet sheet = panel_sheet(explorer, grid_rect(&explorer->output.frame));
    sheet_wrap(&sheet, style_bold(sheet.theme->strong), "Window too small");
    sheet_wrap(&sheet, style_plain(sheet.theme->text), "tmap needs %dx%d. q quits.", LEAST_WIDTH,
               LEAST_HEIGHT);
    explorer->output.caret = (CellPos){0};
}

static bool draw_map(Explorer *explorer) {
    const Screen *top = explorer_top(explorer);
    if (top->draw)
        return top->draw(explorer);
    Scene scene = usual_scene(explorer);
    if (top->scene)
        top->scene(explorer, &scene);
    return draw_scene(explorer, &scene, 0);
}

static void draw_panel(Explorer *explorer) {
    const Rect panel = explorer->layout.panel;
    const int32_t padding = panel.height > 24;
    grid_fill(&explorer->output.frame, panel, explorer->look.theme->panel);
    explorer->panel.list_area = (Rect){0};
    const Rect area = {panel.x + 1, panel.y + padding, panel.width - 2, panel.height - 2 * padding};
    if (explorer_top(explorer)->section)
        panel_scrolled(explorer, area, explorer_top(explorer)->section);
    else
        explorer_top(explorer)->panel(explorer, area);
}

/* No key is ignored in silence: one that has changed nothing on the screen is told so. */
static void tell_of_no_change(Explorer *explorer) {
    uint64_t hash = (uint64_t)explorer->output.caret.x << 32 ^ (uint64_t)explorer->output.caret.y;
    for (const Cell *cell = explorer->output.frame.cells.items;
         cell < array_end(&explorer->output.frame.cells); cell++)
        hash = (hash ^ ((uint64_t)cell->character << 40 ^ (uint64_t)cell->ink << 20 ^ cell->fill)) *
               UINT64_C(0x100000001B3);
    const bool is_at_work =
        explorer->stack.idle_s < 1 || explorer->file.line_to_edit > 0 || explorer->prompt.label;
    if (hash == explorer->output.last_frame && *explorer->output.last_done.text &&
        !*explorer->notice.message && !is_at_work)
        error_write(&explorer->notice, "%s: that changes nothing here.",
                    explorer->output.last_done.text);
    explorer->output.last_frame = hash;
    explorer->output.last_done.text[0] = '\0';
}

bool explorer_draw(Explorer *explorer) {
    if (!grid_reset(&explorer->output.frame, explorer->layout.width, explorer->layout.height,
                    explorer->look.theme->ground))
        return false;
    if (!explorer_fits(explorer)) {
        draw_too_small(explorer);
        return true;
    }
    if (!draw_map(explorer))
        return false;
    draw_rule(explorer);
    draw_panel(explorer);
    band_draw(explorer);
    bar_title(explorer);
    bar_hints(explorer);
    tell_of_no_change(explorer);
    if (explorer->prompt.label)
        prompt_draw(explorer);
    bar_notices(explorer);
    return !explorer->menu.is_open || menu_draw(explorer);
}
