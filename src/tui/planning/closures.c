#include "tui/planning/closures.h"

#include "map/tiles.h"
#include "tui/input/cursor.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/view/diagrams.h"

#include <string.h>

enum { NEAR_DOTS = 5 };

static double dots_to(const Explorer *explorer, const Track *track) {
    const Polyline polyline = polyline_between(explorer->map_index.map, track->from, track->to);
    return polyline_distance(&polyline, explorer->selection.cursor) / explorer->view.scale;
}

/* The link under the cursor, unless that is on a stop; or NULL. */
static const Track *link_at_cursor(const Explorer *explorer) {
    const MapIndex *map_index = &explorer->map_index;
    const Track *nearest = NULL;
    double least = NEAR_DOTS;
    if (explorer_diagram(explorer)) {
        const uint32_t link =
            cursor_is_on_stop(explorer)
                ? NONE
                : diagram_edge_near(explorer_diagram(explorer),
                                    view_cell(&explorer->view, explorer->selection.cursor));
        return link != NONE ? &map_index->tracks.items[link] : NULL;
    }
    if (point_distance(explorer->selection.cursor,
                       explorer->map->stops.items[explorer->selection.lit].at) <
        2.5 * explorer->view.scale)
        return NULL;
    BoxQuery query =
        boxtree_query(&map_index->track_index,
                      box_around(explorer->selection.cursor, NEAR_DOTS * explorer->view.scale));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &map_index->tracks.items[i];
        if (track->link == NONE || dots_to(explorer, track) >= least)
            continue;
        least = dots_to(explorer, track);
        nearest = track;
    }
    return nearest;
}

/* But for a diagram, links between the same two stops are drawn as one, so they close as one. */
static void toggle_links(const TmapMap *map, const Track *track, bool *closed) {
    const bool closes = !closed[closable_link(map, track->link)];
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        if ((link->from == track->from && link->to == track->to) ||
            (link->from == track->to && link->to == track->from))
            closed[closable_link(map, i)] = closes;
    }
}

bool *closures_copy(Explorer *explorer) {
    const uint32_t count = closable_count(explorer->map);
    bool *closed = array_zeroed(count, sizeof *closed);
    if (closed)
        memcpy(closed, explorer->planner.closed, count * sizeof *closed);
    else
        error_memory(&explorer->notice);
    return closed;
}

void closures_toggle_line(Explorer *explorer, uint32_t line) {
    bool *closed = closures_copy(explorer);
    if (!closed)
        return;
    closed[line] = !closed[line];
    question_close(explorer, closed);
    free(closed);
}

void closures_toggle(Explorer *explorer, UNUSED uint32_t which) {
    const TmapMap *map = explorer->map;
    if (cursor_is_by_cell(explorer) && !cursor_is_on_stop(explorer)) {
        error_write(&explorer->notice, "This wall is in the map itself. e edits that.");
        return;
    }
    const Track *track = link_at_cursor(explorer);
    const uint32_t thing =
        track ? closable_link(map, track->link) : closable_stop(map, explorer->selection.lit);
    bool *closed = closures_copy(explorer);
    if (!closed)
        return;
    if (track && !explorer_diagram(explorer))
        toggle_links(map, track, closed);
    else
        closed[thing] = !closed[thing];
    if (question_close(explorer, closed) && !cursor_is_by_cell(explorer))
        error_write(&explorer->notice, "%s %s%s%s.", closed[thing] ? "Closed" : "Reopened",
                    tmap_stop_name(map, track ? track->from : explorer->selection.lit),
                    track ? " – " : "", track ? tmap_stop_name(map, track->to) : "");
    explorer->camera.frames_trip = false;
    free(closed);
}

void closures_reopen(Explorer *explorer, UNUSED uint32_t which) {
    bool *closed = array_zeroed(closable_count(explorer->map), sizeof *closed);
    if (closed)
        question_close(explorer, closed);
    else
        error_memory(&explorer->notice);
    free(closed);
}

void closures_paint(Explorer *explorer, CellPos from, CellPos to, bool closes) {
    const int32_t steps = MAX(MAX(abs(to.x - from.x), abs(to.y - from.y)), 1);
    bool *closed = closures_copy(explorer);
    bool has_changed = false;
    for (int32_t i = 0; closed && i <= steps; i++) {
        const Point at =
            point_between((Point){from.x, from.y}, (Point){to.x, to.y}, (double)i / steps);
        const uint32_t stop = tiles_stop(&explorer->map->tiles, lround(at.x), lround(at.y));
        if (stop == NONE || stop == explorer->selection.from || stop == explorer->selection.to)
            continue;
        has_changed |= closed[closable_stop(explorer->map, stop)] != closes;
        closed[closable_stop(explorer->map, stop)] = closes;
    }
    if (has_changed) {
        animation_keep_place(explorer);
        question_close(explorer, closed);
    }
    explorer->camera.frames_trip = false;
    free(closed);
}
