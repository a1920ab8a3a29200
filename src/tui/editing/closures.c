#include "tui/editing/closures.h"

#include "map/tiles.h"
#include "tui/editing/history.h"
#include "tui/input/cursor.h"
#include "tui/view/diagrams.h"

#include <string.h>

enum { NEAR_DOTS = 5 };

static double dots_to(const Explorer *explorer, const Track *track) {
    const Polyline polyline = polyline_between(explorer->map_index.map, track->from, track->to);
    return polyline_distance(&polyline, explorer->selection.cursor) / explorer->view.scale;
}

uint32_t link_at_cursor(const Explorer *explorer) {
    const MapIndex *map_index = &explorer->map_index;
    const Point cursor = explorer->selection.cursor;
    uint32_t nearest = NONE;
    double least = NEAR_DOTS;
    if (explorer_diagram(explorer))
        return cursor_is_on_stop(explorer) ? NONE
                                           : diagram_edge_near(explorer_diagram(explorer),
                                                               view_cell(&explorer->view, cursor));
    if (point_distance(cursor, explorer->map->stops.items[explorer->selection.lit].at) <
        2.5 * explorer->view.scale)
        return NONE;
    BoxQuery query = boxtree_query(&map_index->track_index,
                                   box_around(cursor, NEAR_DOTS * explorer->view.scale));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &map_index->tracks.items[i];
        if (track->link == NONE || dots_to(explorer, track) >= least)
            continue;
        least = dots_to(explorer, track);
        nearest = track->link;
    }
    return nearest;
}

void closures_toggle_line(Explorer *explorer, uint32_t line) {
    history_close(explorer, line, !explorer->planner.closed[line]);
    history_end_turn(explorer, "%s", "");
}

/* But for a diagram, the two ways between two stops are drawn as one, so they close as one. */
void closures_toggle(Explorer *explorer, UNUSED uint32_t which) {
    const TmapMap *map = explorer->map;
    if (cursor_is_by_cell(explorer) && !cursor_is_on_stop(explorer)) {
        const CellPos cell = {(int32_t)lround(explorer->selection.cursor.x),
                              (int32_t)lround(-explorer->selection.cursor.y)};
        closures_paint(explorer, cell, cell, false);
        return;
    }
    const uint32_t link = link_at_cursor(explorer);
    const StopPair ends = link != NONE
                              ? (StopPair){map->links.items[link].from, map->links.items[link].to}
                              : (StopPair){explorer->selection.lit, NONE};
    const uint32_t closable =
        link != NONE ? closable_link(map, link) : closable_stop(map, ends.from);
    const bool closes = !explorer->planner.closed[closable];
    history_close(explorer, closable, closes);
    for (uint32_t i = 0; link != NONE && !explorer_diagram(explorer) && i < map->links.count; i++)
        if (map->links.items[i].from == ends.to && map->links.items[i].to == ends.from)
            history_close(explorer, closable_link(map, i), closes);
    if (cursor_is_by_cell(explorer))
        history_end_turn(explorer, "%s", "");
    else
        history_end_turn(explorer, "%s %s%s%s.", closes ? "Closed" : "Reopened",
                         tmap_stop_name(map, ends.from), link != NONE ? " – " : "",
                         link != NONE ? tmap_stop_name(map, ends.to) : "");
    explorer->camera.frames_trip = false;
}

void closures_reopen(Explorer *explorer, UNUSED uint32_t which) {
    for (uint32_t i = 0; i < closable_count(explorer->map); i++)
        history_close(explorer, i, false);
    history_end_turn(explorer, "%s", "");
}

bool closures_has_wall(const Explorer *explorer, CellPos cell) {
    const Tiles *tiles = &explorer->map->tiles;
    const uint32_t stop = tiles_stop(tiles, cell.x, cell.y);
    return stop == NONE
               ? rect_holds((Rect){0, 0, (int32_t)tiles->width, (int32_t)tiles->height}, cell)
               : explorer->planner.closed[closable_stop(explorer->map, stop)];
}

void closures_paint(Explorer *explorer, CellPos from, CellPos to, bool closes) {
    const int32_t steps = MAX(abs(to.x - from.x), abs(to.y - from.y));
    for (int32_t i = 0; i <= steps; i++) {
        const Point at =
            point_between((Point){from.x, from.y}, (Point){to.x, to.y}, (double)i / MAX(steps, 1));
        const CellPos cell = {(int32_t)lround(at.x), (int32_t)lround(at.y)};
        const uint32_t stop = tiles_stop(&explorer->map->tiles, cell.x, cell.y);
        Text id = {{0}};
        text_add(&id, "%d,%d", cell.x, cell.y);
        if (stop == NONE && !closes && closures_has_wall(explorer, cell))
            history_add(explorer, (Edit){EDIT_FLOOR, .thing = {THING_STOP, {id.text}}});
        else if (stop != NONE && stop != explorer->selection.from && stop != explorer->selection.to)
            history_close(explorer, closable_stop(explorer->map, stop), closes);
    }
    history_end_turn(explorer, "%s", "");
    explorer->camera.frames_trip = false;
}
