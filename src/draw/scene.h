/* Everything that a picture of the map shows. It is only data, which the painters read. */
#pragma once

#include "draw/diagram/diagram.h"
#include "draw/map_index.h"
#include "draw/overlay.h"
#include "draw/theme.h"
#include "draw/track_loads.h"
#include "draw/view.h"
#include "query/playback.h"
#include "search/heuristics/landmarks.h"

/* Stops and lines that are not wanted are NONE, and the pointers after `costs` may be NULL. */
typedef struct {
    const TmapMap *map;
    const MapIndex *index;
    Look look;
    View view;
    const bool *closed;
    uint32_t revision;
    uint32_t lit;       /* a stop */
    uint32_t line;      /* to highlight */
    const char *street; /* likewise, by its name; or NULL */
    bool hides_f;       /* which the class is to add up */
    bool is_preview;    /* the trip follows the cursor, so labels do not make way for it */
    const Costs *costs;
    const Diagram *diagram; /* which is then drawn in place of the view */
    const TripEnd *from, *to;
    const Point *cursor;
    const TmapTrip *trip;
    const Playback *playback; /* a search at one of its steps */
    const Reach *reach;
    const Landmarks *landmarks;
    const Access *arcs; /* shows those of the lit stop, with the walks of this query */
    const Overlay *overlay;
    const TrackLoads *loads;
} Scene;

/* For a scene whose subject is something else. */
static inline void scene_drop_trip(Scene *scene) {
    scene->trip = NULL;
    scene->to = NULL;
    scene->landmarks = NULL;
    scene->is_preview = false;
}

static inline CellPos scene_cell(const Scene *scene, uint32_t stop) {
    return scene->diagram ? diagram_cell(diagram_anchor(scene->diagram, stop))
                          : view_cell(&scene->view, scene->map->stops.items[stop].at);
}

/* On a diagram, the cursor is on the box of the lit stop when it is at that stop's position. */
static inline CellPos scene_cursor_cell(const Scene *scene) {
    return point_distance(*scene->cursor, scene->map->stops.items[scene->lit].at) == 0
               ? scene_cell(scene, scene->lit)
               : view_cell(&scene->view, *scene->cursor);
}

/* The node that the search has just expanded, while it is still at work; or NULL. */
static inline const NodeRef *scene_expanded(const Scene *scene) {
    const Playback *playback = scene->playback;
    return playback && playback->step > 0 && !playback_has_finished(playback)
               ? &playback->last.expanded
               : NULL;
}

static inline CellPos scene_expanded_cell(const Scene *scene) {
    const TripEnd site = access_end(scene->playback->access, scene_expanded(scene)->node);
    return site.stop != NONE ? scene_cell(scene, site.stop) : view_cell(&scene->view, site.at);
}

static inline bool scene_ends_at(const Scene *scene, uint32_t stop) {
    return (scene->from && scene->from->stop == stop) || (scene->to && scene->to->stop == stop);
}

static inline bool scene_is_dimmed(const Scene *scene) {
    return (scene->trip && scene->trip->found) || scene->is_preview || scene->playback ||
           scene->reach || scene->line != NONE || scene->arcs || scene->overlay || scene->loads ||
           scene->street;
}
