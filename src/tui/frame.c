/* From the explorer's state to a whole screen of cells. */
#include "tui/panels.h"

#include "tui/actions.h"

static Scene scene_of(const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const TmapRouter *router = planner->router;
    Scene scene = {.atlas = &explorer->atlas,
                   .look = explorer->look,
                   .view = explorer->view,
                   .closed = planner->closed,
                   .edition = explorer->edition,
                   .from = explorer->from != NONE ? &planner->ends[0] : NULL,
                   .to = explorer->to != NONE ? &planner->ends[1] : NULL,
                   .lit = explorer_pointed_stop(explorer),
                   .line = NONE,
                   .costs = &router->costs,
                   .cursor = &explorer->cursor};
    if (explorer->screen == SCREEN_REACH) {
        scene.reach = planner->has_reach ? &planner->reach : NULL;
        scene.to = NULL;
    } else if (explorer->screen == SCREEN_GRAPH) {
        scene.arcs = &planner->graph_view;
        scene.from = scene.to = NULL;
    } else {
        scene.trip = planner_trip(planner);
        scene.is_preview = explorer->from != NONE && explorer->to == NONE;
        if (planner->options.algorithm == TMAP_ALT && landmarks_ready(&router->landmarks))
            scene.landmarks = &router->landmarks;
    }
    if (explorer->screen == SCREEN_FIND)
        scene.cursor = &explorer->map->stops.items[scene.lit].at;
    if (explorer->screen == SCREEN_LINES) {
        const LineTally tally = lines_tally(planner);
        scene.line = lines_row(planner, &tally, explorer->selected_row).line;
        scene.cursor = NULL;
    }
    return scene;
}

/* The trip appears when the search has found it. Until then labels stay where they are. */
static Scene scene_of_show(const Explorer *explorer, uint32_t side) {
    const Playback *playback = &explorer->show.playbacks[side];
    Scene scene = scene_of(explorer);
    scene.cursor = NULL;
    scene.trip = NULL;
    scene.landmarks = NULL;
    scene.is_preview = true;
    if (!show_is_ready(explorer))
        return scene;
    const TmapAlgorithm algorithm = playback->search.query.algorithm;
    scene.search = &playback->search;
    scene.is_preview = !playback->search.finished;
    if (playback->search.finished)
        scene.trip = explorer->planner.trips[algorithm];
    else if (playback->step > 0)
        scene.turn = &playback->turn;
    if (algorithm == TMAP_ALT)
        scene.landmarks = &playback->router->landmarks;
    return scene;
}

static bool draw_map(Explorer *explorer, const Scene *scene, int32_t x) {
    if (!scene_paint(&explorer->painter, scene))
        return false;
    grid_paste(&explorer->frame, (Spot){x, explorer->layout.map.y}, &explorer->painter.grid);
    const Spot spot =
        scene->turn ? scene_turn_spot(scene) : view_spot(&scene->view, explorer->cursor);
    explorer->caret = (Spot){x + CLAMP(spot.x, 0, scene->view.width - 1),
                             explorer->layout.map.y + CLAMP(spot.y, 0, scene->view.height - 1)};
    return true;
}

static bool draw_race(Explorer *explorer) {
    const Rect map = explorer->layout.map;
    const Theme *theme = explorer->look.theme;
    grid_fill(&explorer->frame, (Rect){0, 1, explorer->layout.width, 2}, theme->panel);
    for (int32_t y = 1; y < map.y + map.height; y++)
        grid_put(&explorer->frame, (Spot){map.width, y}, style_plain(theme->faint), L'│');
    for (uint32_t side = 0; side < 2; side++) {
        const int32_t x = (int32_t)side * (map.width + 1);
        const Scene scene = scene_of_show(explorer, side);
        Sheet sheet = panel_sheet(explorer, (Rect){x + 1, 1, map.width - 2, 2});
        section_racer(&sheet, explorer, side);
        if (!draw_map(explorer, &scene, x))
            return false;
    }
    return true;
}

static bool draw_maps(Explorer *explorer) {
    if (explorer->screen == SCREEN_VERSUS)
        return draw_race(explorer);
    const Scene scene =
        explorer->screen == SCREEN_WATCH ? scene_of_show(explorer, 0) : scene_of(explorer);
    return draw_map(explorer, &scene, 0);
}

/* In whatever room the layout has left between the map and the panel. */
static void draw_rule(Explorer *explorer) {
    const Rect map = explorer->layout.map;
    const Rect panel = explorer->layout.panel;
    const Style style = style_plain(explorer->look.theme->faint);
    for (int32_t y = map.y; map.width < panel.x && y < map.y + map.height; y++)
        grid_put(&explorer->frame, (Spot){map.width, y}, style, L'│');
    for (int32_t x = 0; map.y + map.height < panel.y && x < map.width; x++)
        grid_put(&explorer->frame, (Spot){x, panel.y - 1}, style, L'─');
}

static void draw_help(Explorer *explorer) {
    const Layout *layout = &explorer->layout;
    const int32_t width = MIN(layout->width - 2, 88);
    const int32_t top =
        CLAMP((layout->height - 2 - panel_measure(explorer, width, section_help)) / 2, 0, 3);
    grid_fill(&explorer->frame, grid_rect(&explorer->frame), explorer->look.theme->panel);
    panel_scrolled(explorer,
                   (Rect){(layout->width - width) / 2, 1 + top, width, layout->height - 2 - top},
                   section_help);
    explorer->caret = (Spot){0, layout->height - 1};
}

static void draw_too_small(Explorer *explorer) {
    Sheet sheet = panel_sheet(explorer, grid_rect(&explorer->frame));
    sheet_wrap(&sheet, style_bold(sheet.theme->strong), "Window too small");
    sheet_wrap(&sheet, style_plain(sheet.theme->text), "tmap needs %dx%d. q quits.", LEAST_WIDTH,
               LEAST_HEIGHT);
    explorer->caret = (Spot){0};
}

bool explorer_draw(Explorer *explorer) {
    if (!grid_reset(&explorer->frame, explorer->layout.width, explorer->layout.height,
                    explorer->look.theme->ground))
        return false;
    if (!explorer_fits(explorer)) {
        draw_too_small(explorer);
        return true;
    }
    if (explorer->screen == SCREEN_HELP) {
        draw_help(explorer);
    } else {
        if (!draw_maps(explorer))
            return false;
        draw_rule(explorer);
        panel_draw(explorer);
        bar_notices(explorer);
    }
    bar_title(explorer);
    bar_hints(explorer);
    return true;
}
