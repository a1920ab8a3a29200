#include "draw/figures/figure.h"

#include <stdlib.h>

#include "draw/diagram/layout.h"
#include "search/trips/trip.h"

enum { MOST_HEIGHT = 600, LEAST_HEIGHT = 160, SMALL_MARGIN = 56, LARGE_MARGIN = 16 };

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
bool figure_try_diagram(Figure *figure) {
    enum { FEWEST_COLUMNS = 70, MOST_COLUMNS = 190 };
    const Ends *ends = figure->ends;
    if (!diagram_suits(figure->map) || figure->reach || !roles_suit(figure->costs->graph) ||
        (ends && MAX(ends->from.stop, ends->to.stop) == NONE))
        return true;
    figure->diagram = malloc(sizeof *figure->diagram);
    figure->slide = calloc(1, sizeof *figure->slide);
    if (!figure->diagram || !figure->slide)
        return false;
    for (int32_t columns = MAX(FEWEST_COLUMNS, (int32_t)(25 * sqrt(figure->map->stops.count)));
         columns <= MOST_COLUMNS; columns += columns / 5) {
        diagram_lay_out(figure->diagram,
                        (DiagramPlan){figure->map, columns, columns * 27 / 100,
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
    free(figure->slide);
}

void figure_fill_slide(const Figure *figure) {
    const Playback *playback = figure->playback;
    roles_find(&figure->slide->roles, figure->diagram, figure->costs, figure->costs->graph->closed,
               playback, !playback || playback_has_finished(playback) ? figure->trip : NULL);
    if (playback)
        slide_write_working(figure->slide, playback);
}

static void frame_diagram(Figure *figure) {
    enum { ROOM_FOR_TAGS = 14 };
    const DiagramPlan *plan = &figure->diagram->plan;
    figure->scale = (double)FIGURE_WIDTH / (plan->width * DOTS_ACROSS);
    figure->corner = (Point){0, FIGURE_TOP + ROOM_FOR_TAGS};
    figure->size =
        (Point){FIGURE_WIDTH,
                round(plan->height * DOTS_DOWN * figure->scale) + FIGURE_LEGEND +
                    (figure->playback ? FIGURE_ROW * slide_row_count(figure->playback) + 8 : 0)};
    figure_fill_slide(figure);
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
    *mark = (StopMark){label.state, at.direction, label.g, at.node,
                       label.parent == NONE ? NONE : access_node(access, label.parent).stop};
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

const char *figure_mark_class(const StopMark *mark) {
    static const char *const classes[][2] = {
        {"unseen", "unseen"}, {"open", "open back"}, {"closed", "closed back"}};
    return classes[mark->state][mark->direction];
}

NumberText figure_mark_text(const Figure *figure, const StopMark *mark) {
    return mark->state == LABEL_UNREACHED ? (NumberText){""}
                                          : cost_label(figure->costs, mark->cost);
}
