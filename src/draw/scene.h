/* Everything that a picture of the map shows, and the painter that turns it into cells. */
#ifndef DRAW_SCENE_H
#define DRAW_SCENE_H

#include "draw/backdrop.h"
#include "draw/labels.h"
#include "search/search.h"

/* The cost of every stop from one origin, in bands of `band` units of the objective. */
typedef struct {
    const Front *front;
    int64_t band;
} Reach;

/* Stops and lines that are not wanted are NONE, and the pointers after `costs` may be NULL. */
typedef struct {
    const Atlas *atlas;
    Look look;
    View view;
    const bool *closed;
    uint32_t edition;
    uint32_t from, to, lit; /* stops */
    uint32_t line;          /* to highlight */
    bool shows_arcs;        /* of the lit stop */
    bool is_preview;        /* the trip follows the cursor, so labels do not make way for it */
    const Costs *costs;
    const Point *cursor;
    const TmapTrip *trip;
    const Search *search;
    const Turn *turn; /* the node that the search has just expanded */
    const Reach *reach;
    const Landmarks *landmarks;
} Scene;

/* How far a search has got with a stop. */
typedef enum { STOP_UNSEEN, STOP_OPEN, STOP_CLOSED } StopState;

typedef struct {
    uint32_t stop; /* the one that is named, of those in the cell */
    Cost cost;
    StopState state;
    Direction direction;
} Finding;

typedef struct {
    uint32_t stop;
    Rect rect; /* of no width where it is not shown */
} Caption;

enum { MOST_CAPTIONS = 400 };

/* A zeroed painter is ready for use. */
typedef struct {
    Backdrop backdrop;
    Canvas canvas;
    Labels labels;
    ARRAY(Finding) findings; /* by cell */
    Caption captions[MOST_CAPTIONS];
    uint32_t caption_count;
    Grid grid; /* the picture */
} Painter;

/* Fails only for lack of memory. */
bool scene_paint(Painter *painter, const Scene *scene);
void painter_free(Painter *painter);

/* The stop whose name was painted on a cell, or NONE. */
uint32_t painter_name_at(const Painter *painter, Spot spot);

/* The band that a stop is in, or NONE where it cannot be reached. */
uint32_t reach_band(const Reach *reach, const Costs *costs, uint32_t stop);
int32_t reach_symbol(const Look *look, uint32_t band);

/* A search's symbols, which tell the states and the two fronts apart without colour. */
int32_t finding_symbol(StopState state, Direction direction);

/* The steps of painting, in order: overlays.c, markers.c, captions.c and scale.c. */
bool paint_overlays(Painter *painter, const Scene *scene);
void paint_markers(Painter *painter, const Scene *scene);
void paint_scale(Painter *painter, const Scene *scene);
void paint_captions(Painter *painter, const Scene *scene);
void paint_cursor(Painter *painter, const Scene *scene);

static inline Spot scene_spot(const Scene *scene, uint32_t stop) {
    return view_spot(&scene->view, scene->atlas->map->stops.items[stop].at);
}

static inline bool scene_is_dimmed(const Scene *scene) {
    return (scene->trip && scene->trip->found) || scene->is_preview || scene->search ||
           scene->reach || scene->line != NONE || scene->shows_arcs;
}

#endif
