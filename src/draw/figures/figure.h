/* A figure for print or for a page: the map, a trip on it, or a search at one step. */
#pragma once

#include "draw/diagram/roles.h"
#include "draw/map_index.h"
#include "draw/track_loads.h"
#include "draw/view.h"
#include "query/playback.h"

#include <stdio.h>

typedef struct {
    LabelState state;
    Direction direction;
    Cost cost, h;
    uint32_t node, from; /* its cheapest node, and the stop that that was reached from, or NONE */
} StopMark;

typedef struct {
    const TmapMap *map;
    const MapIndex *index;
    const Costs *costs;
    Text title, caption;
    const Ends *ends; /* these may be NULL */
    const TmapTrip *trip;
    const TrackLoads *loads;
    const Reach *reach;
    StopMark *marks;  /* by stop */
    uint32_t current; /* the stop that has just been expanded, or NONE */

    const Playback *playback; /* at the step that is shown, or NULL */
    Diagram *diagram;         /* for a small graph; or NULL */
    Roles roles;              /* of its nodes and edges */
    bool is_bare;             /* it has no title, legend or caption */
    bool has_only_h;          /* of all that the playback knows */
    /* Set by figure_frame. */
    Box box;
    double scale; /* points of the figure a metre, or a dot of the diagram */
    Point corner, size;
} Figure;

/* Makes it a diagram, where the map suits one; a compact one is for a phone or a printed page.
 * Fails only for lack of memory. */
bool figure_try_diagram(Figure *figure, bool is_compact);
void figure_free(Figure *figure);

/* Brings a diagram's roles up to the playback. The trip shows once the search has ended. */
void figure_fill_roles(Figure *figure);

/* Chooses what part of the map to show, and how large. */
void figure_frame(Figure *figure);

static inline Point figure_point(const Figure *figure, Point at) {
    return (Point){figure->corner.x + (at.x - figure->box.low.x) * figure->scale,
                   figure->corner.y + (figure->box.high.y - at.y) * figure->scale};
}

/* The same part of the map as a view, whose cells are so many points wide. */
View figure_view(const Figure *figure, double cell_width);

static inline Point figure_stop(const Figure *figure, uint32_t stop) {
    return figure_point(figure, figure->map->stops.items[stop].at);
}

static inline bool figure_has_goal(const Figure *figure) {
    return figure->ends && !end_equal(figure->ends->from, figure->ends->to);
}

/* Few enough stops to name them all, with their costs. */
static inline bool figure_is_small(const Figure *figure) {
    return figure->map->stops.count <= (map_has(figure->map, HAS_LINES) ? 30 : 60) &&
           !map_has(figure->map, HAS_CELLS);
}

static inline bool figure_has_costs(const Figure *figure) {
    return figure_is_small(figure) || (map_has(figure->map, HAS_CELLS) && figure->scale >= 34);
}

/* Brings the marks up to the step that a playback has just taken, and lists the stops that have
 * changed. Fails only for lack of memory. */
bool figure_follow(Figure *figure, const Playback *playback, Indices *changed);

/* The style of a role, and the role of a stop's mark. */
extern const char *const ROLE_STYLES[];
Role figure_mark_role(const StopMark *mark);

/* The rows of figures at a stop: g, and in a cell that has room, h and f. Until it is reached, a
 * cell has the cost of its terrain. */
uint32_t figure_mark_rows(const Figure *figure);
NumberText figure_mark_text(const Figure *figure, uint32_t stop, uint32_t row);

enum { FIGURE_WIDTH = 960, FIGURE_TOP = 44 };
