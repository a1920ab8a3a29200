#include "draw/overlays.h"

#include "search/trips/trip.h"

#include <string.h>

static void stroke_arc(Painter *painter, const Scene *scene, const Access *access, const Arc *arc,
                       Pen pen) {
    const TripEnd from = access_end(access, arc->tail);
    const TripEnd to = access_end(access, arc->head);
    if (end_equal(from, to) || !boxes_meet(view_box(&scene->view), box_spanning(from.at, to.at)))
        return;
    const bool is_street = map_street(scene->map, arc->link) != NULL;
    if (arc->kind == ARC_WALK && !is_street)
        pen.stroke = STROKE_DOTTED;
    if ((arc->kind >= ARC_WALK && !is_street) || from.stop == NONE || to.stop == NONE)
        canvas_line(&painter->canvas, from.at, to.at, pen);
    else
        backdrop_stroke(&painter->canvas, scene->index, from.stop, to.stop, pen);
}

/* A stop is closed once any of its nodes is, and its cost is that of its cheapest. */
static void note_marker(Painter *painter, const Scene *scene, CellPos pos, StopMarker found) {
    StopMarker *kept = &painter->markers.items[pos.y * scene->view.width + pos.x];
    if (found.state > kept->state || (found.state == kept->state && found.cost < kept->cost))
        *kept = found;
}

static void draw_tree(Painter *painter, const Scene *scene, Direction direction) {
    const Access *access = scene->playback->access;
    const Indices reached = playback_reached(scene->playback, direction);
    const Theme *theme = scene->look.theme;
    const bool is_small = map_is_small(scene->map);
    Pen closed = {LAYER_SEARCH, STROKE_SOLID, theme->closed[direction]};
    /* Once the trip is found, the tree steps back. */
    if (scene->trip && scene->trip->found)
        closed = (Pen){LAYER_SEARCH, look_has_fills(&scene->look) ? STROKE_SOLID : STROKE_FINE,
                       color_mix(closed.color, theme->ground, 0.6)};
    const Pen open = {LAYER_SEARCH, STROKE_THIN, theme->open[direction]};
    for (uint32_t i = 0; i < reached.count; i++) {
        const NodeLabel label =
            playback_label(scene->playback, (NodeRef){direction, .node = reached.items[i]});
        const TripEnd site = access_end(access, reached.items[i]);
        const CellPos pos = view_cell(&scene->view, site.at);
        const Pen pen = label.state == LABEL_CLOSED ? closed : open;
        if (site.stop != NONE && rect_holds(view_rect(&scene->view), pos))
            note_marker(painter, scene, pos,
                        (StopMarker){site.stop, label.g, label.state, direction});
        if (label.parent == NONE || !(label.state == LABEL_CLOSED || is_small))
            continue;
        if (label.arc != NONE)
            stroke_arc(painter, scene, access, access_arc(access, label.arc), pen);
        else
            canvas_line(&painter->canvas, access_end(access, label.parent).at, site.at, pen);
    }
}

/* On a small map each stop has its cost beside its name. */
static void note_reach(Painter *painter, const Scene *scene) {
    for (uint32_t stop = 0; stop < scene->map->stops.count; stop++) {
        const CellPos pos = scene_cell(scene, stop);
        if (rect_holds(view_rect(&scene->view), pos) && reach_band(scene->reach, stop) != NONE)
            note_marker(
                painter, scene, pos,
                (StopMarker){stop, scene->reach->now.of_stop.items[stop], LABEL_CLOSED, FORWARD});
    }
}

/* The first colour in a cell keeps it, so the heaviest go first. */
static void draw_loads(Painter *painter, const Scene *scene) {
    static const Stroke strokes[LOAD_CLASSES] = {STROKE_FINE, STROKE_THIN, STROKE_SOLID,
                                                 STROKE_SOLID, STROKE_BOLD};
    const MapIndex *map_index = scene->index;
    for (uint32_t level = LOAD_CLASSES; level-- > 0;) {
        BoxQuery query = boxtree_query(&map_index->track_index, view_box(&scene->view));
        for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
            const double load = scene->loads->of_track[i];
            if (track_loads_class(scene->loads, load) == level)
                backdrop_stroke(
                    &painter->canvas, map_index, map_index->tracks.items[i].from,
                    map_index->tracks.items[i].to,
                    (Pen){LAYER_SEARCH, strokes[level],
                          track_loads_color(scene->loads, scene->look.theme, level, load < 0)});
        }
    }
}

static void draw_line(Painter *painter, const Scene *scene) {
    const bool is_closed = scene->closed[scene->line];
    const bool has_trip = scene->trip && scene->trip->found;
    const Pen pen = {has_trip ? LAYER_SEARCH : LAYER_TRIP,
                     is_closed  ? STROKE_DOTTED
                     : has_trip ? STROKE_SOLID
                                : STROKE_BOLD,
                     painter->backdrop.line_colors.items[scene->line]};
    BoxQuery query = boxtree_query(&scene->index->track_index, view_box(&scene->view));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &scene->index->tracks.items[i];
        if (track->line == scene->line)
            backdrop_stroke(&painter->canvas, scene->index, track->from, track->to, pen);
    }
}

static void draw_street(Painter *painter, const Scene *scene) {
    backdrop_stroke_footways(&painter->canvas, scene->map, scene->street,
                             (Pen){LAYER_TRIP, STROKE_BOLD, scene->look.theme->accent});
    const MapIndex *map_index = scene->index;
    BoxQuery query = boxtree_query(&map_index->track_index, view_box(&scene->view));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &map_index->tracks.items[i];
        if (map_street(map_index->map, track->link) &&
            map_street(map_index->map, track->link)->name == scene->street)
            backdrop_stroke(&painter->canvas, map_index, track->from, track->to,
                            (Pen){LAYER_TRIP, STROKE_BOLD, scene->look.theme->accent});
    }
}

static void draw_packed_path(Painter *painter, const Scene *scene) {
    const Access *access = scene->playback->access;
    const Theme *theme = scene->look.theme;
    for (const PathArc *path_arc = scene->playback->packed_path.items;
         path_arc < array_end(&scene->playback->packed_path); path_arc++) {
        if (path_arc->arc != NONE)
            stroke_arc(painter, scene, access, access_arc(access, path_arc->arc),
                       (Pen){LAYER_TRIP, STROKE_BOLD, theme->origin});
        else
            canvas_line(&painter->canvas, access_end(access, path_arc->tail).at,
                        access_end(access, path_arc->head).at,
                        (Pen){LAYER_TRIP, STROKE_THICK, theme->accent});
    }
}

static void draw_arcs(Painter *painter, const Scene *scene) {
    const Graph *graph = scene->costs->graph;
    for (uint32_t node = 0; node < graph->nodes.count; node++) {
        const Node *tail = &graph->nodes.items[node];
        if (tail->stop != scene->lit)
            continue;
        Pen pen = {LAYER_TRIP, STROKE_THIN, scene->look.theme->strong};
        if (tail->kind == NODE_ABOARD)
            pen =
                (Pen){LAYER_TRIP, STROKE_THICK,
                      painter->backdrop.line_colors
                          .items[graph->services.lines
                                     .items[graph->services.list.items[tail->service].first_line]]};
        for (uint32_t arc = graph->first_out[node]; arc < graph->first_out[node + 1]; arc++)
            stroke_arc(painter, scene, scene->arcs, &graph->arcs[arc], pen);
    }
    for (uint32_t i = 0; i < scene->arcs->walks.count; i++) {
        const Arc *walk = &scene->arcs->walks.items[i];
        if (access_touches(scene->arcs, walk, scene->lit))
            stroke_arc(painter, scene, scene->arcs, walk,
                       (Pen){LAYER_SEARCH, STROKE_THIN, scene->look.theme->dim});
    }
}

static void draw_leg(Painter *painter, const Scene *scene, const TmapLeg *leg) {
    const Theme *theme = scene->look.theme;
    const bool walks = leg->mode == TMAP_WALK && !trip_street(scene->trip, leg);
    const Color color = leg->line_count > 0 ? painter->backdrop.line_colors.items[leg->lines[0]]
                        : walks             ? theme->strong
                                            : theme->origin;
    for (uint32_t hop = 0; hop + 1 < leg->stop_count; hop++) {
        const Polyline line = trip_hop_line(scene->trip, scene->map, leg, hop);
        backdrop_stroke_line(&painter->canvas, &line,
                             (Pen){LAYER_TRIP,
                                   !walks           ? STROKE_BOLD
                                   : line.count > 2 ? STROKE_THICK
                                                    : STROKE_DOTTED,
                                   color});
    }
}

bool paint_overlays(Painter *painter, const Scene *scene) {
    painter->markers.count = scene->playback || scene->reach ? painter->canvas.cells.count : 0;
    if (!array_reserve(&painter->markers, painter->markers.count + 1))
        return false;
    memset(painter->markers.items, 0, painter->markers.count * sizeof(StopMarker));
    const bool is_packed = scene->playback && scene->playback->packed_path.count > 0;
    for (uint32_t i = 0; scene->playback && !is_packed && i < scene->playback->side_count; i++)
        draw_tree(painter, scene, (Direction)i);
    if (scene->reach && map_is_small(scene->map))
        note_reach(painter, scene);
    if (scene->loads)
        draw_loads(painter, scene);
    if (scene->line != NONE)
        draw_line(painter, scene);
    if (scene->street)
        draw_street(painter, scene);
    if (is_packed)
        draw_packed_path(painter, scene);
    if (scene->arcs)
        draw_arcs(painter, scene);
    for (uint32_t i = 0; scene->overlay && i < scene->overlay->lines.count; i++) {
        const OverlayLine *line = &scene->overlay->lines.items[i];
        if (line->from_stop == NONE || line->to_stop == NONE)
            canvas_line(&painter->canvas, line->from, line->to, line->pen);
        else if (boxes_meet(view_box(&scene->view), box_spanning(line->from, line->to)))
            backdrop_stroke(&painter->canvas, scene->index, line->from_stop, line->to_stop,
                            line->pen);
    }
    for (uint32_t i = 0; scene->trip && i < scene->trip->leg_count; i++)
        draw_leg(painter, scene, &scene->trip->legs[i]);
    return true;
}
