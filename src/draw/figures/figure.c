#include "draw/figures/figure.h"

#include <stdlib.h>

#include "draw/diagram/layout.h"
#include "map/tiles.h"
#include "search/trips/trip.h"

enum { MOST_HEIGHT = 600, LEAST_HEIGHT = 160, SMALL_MARGIN = 56, LARGE_MARGIN = 16 };

const char *const ROLE_STYLES[] = {[ROLE_PLAIN] = "plain",
                                   [ROLE_UNREACHED] = "unseen",
                                   [ROLE_SHUT] = "shut",
                                   [ROLE_OPEN] = "open",
                                   [ROLE_OPEN_BACKWARD] = "open back",
                                   [ROLE_CLOSED] = "closed",
                                   [ROLE_CLOSED_BACKWARD] = "closed back",
                                   [ROLE_PATH] = "path",
                                   [ROLE_CYCLE] = "cycle",
                                   [ROLE_CURRENT] = "current"};

static Box subject_box(const Figure *figure) {
    const TmapMap *map = figure->map;
    if (map_has(map, HAS_CELLS))
        return (Box){{-0.5, 0.5 - map->tiles.height}, {map->tiles.width - 0.5, 0.5}};
    if (figure_is_small(figure) || !figure->ends || !figure_has_goal(figure))
        return figure_is_small(figure) || !map_has(map, HAS_LINES) ? figure->index->whole
                                                                   : figure->index->home;
    Box box = box_spanning(figure->ends->from.at, figure->ends->to.at);
    for (uint32_t i = 0; figure->trip && i < figure->trip->leg_count; i++)
        box = trip_leg_box(figure->trip, map, &figure->trip->legs[i], box);
    const double margin = (figure->marks ? 0.3 : 0.08) * point_distance(box.low, box.high) +
                          figure->index->hop_m[figure->index->top_rank];
    return box_grown(box, margin);
}

/* The fewer its cells, the larger its letters. It gets more until every box has two rows. */
bool figure_try_diagram(Figure *figure, bool is_compact) {
    enum { FEWEST_COLUMNS = 70, PHONE_COLUMNS = 56, MOST_COLUMNS = 190, LEAST_ROWS = 18 };
    const Ends *ends = figure->ends;
    if (!diagram_suits(figure->map) || figure->reach || !roles_suit(figure->costs->graph) ||
        (ends && MAX(ends->from.stop, ends->to.stop) == NONE))
        return true;
    figure->diagram = malloc(sizeof *figure->diagram);
    if (!figure->diagram)
        return false;
    for (int32_t columns = MAX(is_compact ? PHONE_COLUMNS : FEWEST_COLUMNS,
                               (int32_t)((is_compact ? 19 : 25) * sqrt(figure->map->stops.count)));
         columns <= MOST_COLUMNS; columns += columns / 5) {
        diagram_lay_out(figure->diagram,
                        (DiagramPlan){figure->map, columns,
                                      MAX(columns * (is_compact ? 32 : 27) / 100, LEAST_ROWS),
                                      figure->loads ? track_loads_label_width(figure->map) : 0});
        if (figure->diagram->is_laid_out && figure->diagram->style.has_sums)
            return true;
    }
    free(figure->diagram);
    figure->diagram = NULL;
    return true;
}

void figure_free(Figure *figure) {
    free(figure->marks);
    free(figure->diagram);
}

void figure_fill_roles(Figure *figure) {
    const Playback *playback = figure->playback;
    roles_find(&figure->roles, figure->diagram, figure->costs, figure->costs->graph->closed,
               playback, !playback || playback_has_finished(playback) ? figure->trip : NULL);
    for (NodeRole *node = figure->roles.nodes;
         figure->has_only_h && node < figure->roles.nodes + DIAGRAM_NODES; node++)
        *node = (NodeRole){node->role == ROLE_SHUT ? ROLE_SHUT : ROLE_PLAIN, false, node->has_h, 0,
                           node->h};
}

static void frame_diagram(Figure *figure) {
    const DiagramPlan *plan = &figure->diagram->plan;
    figure->scale = (double)FIGURE_WIDTH / (plan->width * DOTS_ACROSS);
    const double room_for_tags = round(DOTS_DOWN * figure->scale);
    figure->corner = (Point){0, FIGURE_TOP + room_for_tags};
    figure->size =
        (Point){FIGURE_WIDTH, round(plan->height * DOTS_DOWN * figure->scale) + 2 * room_for_tags};
    figure_fill_roles(figure);
}

void figure_frame(Figure *figure) {
    if (figure->diagram) {
        frame_diagram(figure);
        return;
    }
    const Box box = subject_box(figure);
    const double margin = figure_is_small(figure) ? SMALL_MARGIN : LARGE_MARGIN;
    const Point span = {MAX(box.high.x - box.low.x, 1e-9), MAX(box.high.y - box.low.y, 1e-9)};
    /* A few nodes are not blown up to fill the page. */
    const double most_height = MIN(MOST_HEIGHT, 130 * sqrt(figure->map->stops.count));
    figure->scale = MIN((FIGURE_WIDTH - 3 * margin) / span.x, most_height / span.y);
    const double height = MAX(span.y * figure->scale, LEAST_HEIGHT) + 2 * margin;
    const Point middle = point_between(box.low, box.high, 0.5);
    const Point half = {FIGURE_WIDTH / 2.0 / figure->scale, height / 2 / figure->scale};
    figure->box =
        (Box){{middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}};
    figure->corner = (Point){0, FIGURE_TOP};
    figure->size = (Point){FIGURE_WIDTH, round(height)};
}

View figure_view(const Figure *figure, double cell_width) {
    View view = {.scale = cell_width / DOTS_ACROSS / figure->scale,
                 .width = (int32_t)(figure->size.x / cell_width) - 1,
                 .height = (int32_t)(figure->size.y / (2 * cell_width)) - 1};
    view_pin(&view, (Point){figure->box.low.x, figure->box.high.y}, (CellPos){-1, -1});
    return view;
}

/* A stop is as its cheapest node is. */
static bool note_node(Figure *figure, const Playback *playback, NodeRef at, Indices *changed) {
    const Access *access = playback->access;
    const NodeLabel label = playback_label(playback, at);
    const uint32_t stop = access_node(access, at.node).stop;
    if (stop == NONE)
        return true;
    StopMark *mark = &figure->marks[stop];
    if (mark->state != LABEL_UNREACHED &&
        (mark->direction != at.direction || (mark->node != at.node && mark->cost <= label.g)))
        return true;
    *mark = (StopMark){
        label.state, at.direction,
        label.g,     label.h,
        at.node,     label.parent == NONE ? NONE : access_node(access, label.parent).stop};
    return array_push(changed, stop);
}

bool figure_follow(Figure *figure, const Playback *playback, Indices *changed) {
    bool allocated = true;
    changed->count = 0;
    figure->current = playback->step > 0
                          ? access_node(playback->access, playback->last.expanded.node).stop
                          : NONE;
    for (Direction side = FORWARD; playback->step == 0 && side < playback->side_count; side++)
        allocated =
            allocated &&
            note_node(figure, playback,
                      (NodeRef){side, .node = *playback_reached(playback, side).items}, changed);
    const Step *step = &playback->last;
    if (playback->step > 0)
        allocated = note_node(figure, playback, step->expanded, changed);
    for (const Relaxation *relaxation = step->relaxations.items;
         allocated && relaxation < array_end(&step->relaxations); relaxation++)
        allocated =
            relaxation->outcome < NODE_INSERTED ||
            note_node(figure, playback,
                      (NodeRef){step->expanded.direction, .node = relaxation->head}, changed);
    return allocated;
}

Role figure_mark_role(const StopMark *mark) {
    return mark->state == LABEL_UNREACHED
               ? ROLE_UNREACHED
               : (Role)((mark->state == LABEL_OPEN ? ROLE_OPEN : ROLE_CLOSED) + mark->direction);
}

uint32_t figure_mark_rows(const Figure *figure) {
    return !figure_has_costs(figure) ? 0
           : map_has(figure->map, HAS_CELLS) && figure->scale >= 44 && figure->playback &&
                   playback_adds_h(figure->playback)
               ? 3
               : 1;
}

NumberText figure_mark_text(const Figure *figure, uint32_t stop, uint32_t row) {
    const StopMark *mark = figure->marks ? &figure->marks[stop] : NULL;
    const Point at = figure->map->stops.items[stop].at;
    const uint32_t rows = figure_mark_rows(figure);
    NumberText text = {""};
    if (mark && mark->state != LABEL_UNREACHED) {
        const Cost cost = (row != 1 ? mark->cost : 0) + (row > 0 ? mark->h : 0);
        snprintf(text.text, sizeof text.text, "%s%.30s",
                 rows > 1 ? (const char *[]){"g ", "h ", "f "}[row] : "",
                 (rows > 1 ? number_decimal(cost_everyday(figure->costs, cost), 1)
                           : cost_label(figure->costs, cost))
                     .text);
    } else if (map_has(figure->map, HAS_CELLS) && row == rows / 2) {
        const Tiles *tiles = &figure->map->tiles;
        const int64_t terrain =
            tile_cost(tiles->cells.items[(size_t)-at.y * tiles->width + (size_t)at.x]);
        if (terrain > 1)
            snprintf(text.text, sizeof text.text, "×%u", (uint32_t)terrain);
    }
    return text;
}
