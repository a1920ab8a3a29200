#include "tui/input/cursor.h"

#include "base/top_k.h"
#include "draw/cells.h"
#include "map/tiles.h"
#include "tui/view/camera.h"
#include "tui/view/diagrams.h"

enum { EDGE_COLUMNS = 4, EDGE_ROWS = 2 };

/* In dots, as the eye judges it: from cell to cell. A stop that is not drawn counts as further off,
 * and within a cell the weightier comes first. */
static double seen_distance(const Explorer *explorer, CellPos from, uint32_t stop) {
    const Point at = explorer->map->stops.items[stop].at;
    const CellPos pos = view_cell(&explorer->view, at);
    const bool is_hidden =
        backdrop_detail(&explorer->map_index, &explorer->view, stop) == DETAIL_HIDDEN;
    return cells_apart(pos, from) + (is_hidden ? 2.5 : 0) -
           explorer->map_index.importances[stop].weight * 1e-9;
}

static uint64_t as_key(double dots) {
    return (uint64_t)((MIN(dots, 1e9) + 1) * 4e9);
}

static uint32_t nearest_stops(const Explorer *explorer, Ranked *nearest, uint32_t room) {
    const CellPos from = view_cell(&explorer->view, explorer->selection.cursor);
    for (uint64_t dots = 8;; dots *= 2) {
        TopK top = {nearest, MIN(room, explorer->map->stops.count), 0};
        BoxQuery query =
            boxtree_query(&explorer->map_index.stop_index,
                          box_around(explorer->selection.cursor,
                                     (double)(dots + DOTS_DOWN) * explorer->view.scale));
        for (uint32_t stop = boxtree_next(&query); stop != NONE; stop = boxtree_next(&query))
            top_k_offer(&top, as_key(seen_distance(explorer, from, stop)), stop);
        if (top.count > 0 && top.count == top.room &&
            nearest[top.count - 1].key <= as_key((double)dots))
            return top.count;
    }
}

/* Whatever the view, which may be yet to come. */
static uint32_t nearest_on_ground(const TmapMap *map, Point at) {
    uint32_t nearest = 0;
    for (uint32_t stop = 1; stop < map->stops.count; stop++)
        if (point_distance(map->stops.items[stop].at, at) <
            point_distance(map->stops.items[nearest].at, at))
            nearest = stop;
    return nearest;
}

static void light(Explorer *explorer, uint32_t stop) {
    if (stop != explorer->selection.lit &&
        (explorer->selection.to == NONE || explorer_is(explorer, INSPECTING)))
        explorer->panel.scroll = 0;
    explorer->selection.lit = stop;
}

void cursor_put_on(Explorer *explorer, uint32_t stop) {
    cursor_put_on_end(explorer, end_at_stop(explorer->map, stop));
}

void cursor_put_on_end(Explorer *explorer, TripEnd site) {
    explorer->selection.cursor = site.at;
    explorer->selection.tab_cycle.count = 0;
    light(explorer, site.stop != NONE ? site.stop : nearest_on_ground(explorer->map, site.at));
    if (explorer->view.scale == 0 || explorer_diagram(explorer) ||
        rect_holds(view_rect(&explorer->view),
                   view_cell(&explorer->view, explorer->selection.cursor)))
        return;
    view_centre(&explorer->view, explorer->selection.cursor);
    explorer->camera.fitted_scale = 0;
}

bool cursor_is_by_cell(const Explorer *explorer) {
    return map_has(explorer->map, HAS_CELLS) && cells_size(&explorer->view) > 0;
}

void cursor_put_in_cell(Explorer *explorer, CellPos cell) {
    const Tiles *tiles = &explorer->map->tiles;
    Ranked nearest = {0};
    cell = (CellPos){CLAMP(cell.x, 0, (int32_t)tiles->width - 1),
                     CLAMP(cell.y, 0, (int32_t)tiles->height - 1)};
    explorer->selection.cursor = (Point){cell.x, -cell.y};
    explorer->selection.tab_cycle.count = 0;
    nearest_stops(explorer, &nearest, 1);
    light(explorer, tiles_stop(tiles, cell.x, cell.y) != NONE ? tiles_stop(tiles, cell.x, cell.y)
                                                              : nearest.item);
}

void cursor_put_at(Explorer *explorer, CellPos pos) {
    const Diagram *diagram = explorer_diagram(explorer);
    if (diagram) {
        cursor_put_on(explorer, diagram_node_near(diagram, pos));
        if (!rect_holds(diagram->boxes[explorer->selection.lit], pos))
            explorer->selection.cursor = view_point(&explorer->view, pos);
        return;
    }
    if (cursor_is_by_cell(explorer)) {
        cursor_put_in_cell(explorer, cells_at(&explorer->view, pos));
        return;
    }
    Ranked nearest = {0};
    explorer->selection.cursor = view_point(&explorer->view, pos);
    explorer->selection.tab_cycle.count = 0;
    nearest_stops(explorer, &nearest, 1);
    light(explorer, nearest.item);
    /* On a stop's cell it is on the stop, so that zooming keeps the two together. */
    const Point at = explorer->map->stops.items[nearest.item].at;
    const CellPos lit = view_cell(&explorer->view, at);
    if (lit.x == pos.x && lit.y == pos.y)
        explorer->selection.cursor = at;
}

void cursor_keep_in_view(Explorer *explorer) {
    const View *view = &explorer->view;
    const CellPos pos = view_cell(view, explorer->selection.cursor);
    if (!explorer_is(explorer, PLAYING) && !explorer_diagram(explorer) &&
        !rect_holds(view_rect(view), pos))
        cursor_put_at(explorer, (CellPos){CLAMP(pos.x, 0, view->width - 1),
                                          CLAMP(pos.y, 0, view->height - 1)});
}

/* How far the view follows a step that ends within its edge: no further than there is map to see,
 * which lies from `first` to `last`. */
static int32_t follow(int32_t position, int32_t step, int32_t edge, int32_t size, int32_t first,
                      int32_t last) {
    if (step < 0)
        return CLAMP(MAX(position + step, first) - edge, step, 0);
    return CLAMP(MIN(position + step, last) - (size - 1 - edge), 0, step);
}

/* One step takes the cursor out of a box. */
static void step_on_diagram(Explorer *explorer, const Diagram *diagram, CellPos step) {
    const Rect box = diagram->boxes[explorer->selection.lit];
    CellPos pos = view_cell(&explorer->view, explorer->selection.cursor);
    if (cursor_is_on_stop(explorer)) {
        pos = diagram_cell(diagram_anchor(diagram, explorer->selection.lit));
        pos.x = step.x == 0 ? pos.x : step.x < 0 ? box.x : box.x + box.width - 1;
        pos.y = step.y == 0 ? pos.y : step.y < 0 ? box.y : box.y + box.height - 1;
    }
    cursor_put_at(explorer, (CellPos){CLAMP(pos.x + step.x, 0, explorer->view.width - 1),
                                      CLAMP(pos.y + step.y, 0, explorer->view.height - 1)});
}

void cursor_step(Explorer *explorer, CellPos step) {
    if (explorer_diagram(explorer)) {
        step_on_diagram(explorer, explorer_diagram(explorer), step);
        return;
    }
    if (cursor_is_by_cell(explorer)) {
        cursor_put_in_cell(
            explorer,
            (CellPos){(int32_t)lround(explorer->selection.cursor.x) + CLAMP(step.x, -4, 4),
                      (int32_t)lround(-explorer->selection.cursor.y) + step.y});
        const CellPos pos = view_cell(&explorer->view, explorer->selection.cursor);
        if (!rect_holds(view_rect(&explorer->view), pos))
            camera_pan(explorer, (CellPos){step.x ? pos.x - explorer->view.width / 2 : 0,
                                           step.y ? pos.y - explorer->view.height / 2 : 0});
        return;
    }
    const View *view = &explorer->view;
    const CellPos low = view_cell(view, explorer->map_index.whole.low);
    const CellPos high = view_cell(view, explorer->map_index.whole.high);
    CellPos pos = view_cell(view, explorer->selection.cursor);
    camera_pan(explorer,
               (CellPos){follow(pos.x, step.x, EDGE_COLUMNS, view->width, low.x + 1, high.x - 1),
                         follow(pos.y, step.y, MIN(EDGE_ROWS, view->height / 4), view->height,
                                high.y, low.y)});
    pos = view_cell(view, explorer->selection.cursor);
    cursor_put_at(explorer, (CellPos){CLAMP(pos.x + step.x, 0, view->width - 1),
                                      CLAMP(pos.y + step.y, 0, view->height - 1)});
}

/* The round is fixed at the first Tab: the lit stop, and then its neighbours outwards. */
void cursor_tab(Explorer *explorer, bool backward) {
    if (explorer_diagram(explorer)) {
        const uint32_t stops = explorer->map->stops.count;
        cursor_put_on(explorer, (explorer->selection.lit + (backward ? stops - 1 : 1)) % stops);
        return;
    }
    uint32_t count = explorer->selection.tab_cycle.count;
    if (count == 0) {
        Ranked nearest[TAB_STOPS];
        const uint32_t found = nearest_stops(explorer, nearest, TAB_STOPS);
        explorer->selection.tab_cycle.stops[count++] = explorer->selection.lit;
        for (uint32_t i = 0; i < found && count < TAB_STOPS; i++)
            if (nearest[i].item != explorer->selection.lit)
                explorer->selection.tab_cycle.stops[count++] = nearest[i].item;
        explorer->selection.tab_cycle.at = 0;
    }
    explorer->selection.tab_cycle.at =
        (explorer->selection.tab_cycle.at + (backward ? count - 1 : 1)) % count;
    cursor_put_on(explorer, explorer->selection.tab_cycle.stops[explorer->selection.tab_cycle.at]);
    explorer->selection.tab_cycle.count = count;
}
