#include "draw/backdrop.h"

#include "map/ways.h"

#include <string.h>

/* How many dots the usual hop must span for its lines and stops to be shown in each way. */
static const double TO_DRAW = 0.5, TO_MARK_CELL = 4.7, TO_MARK = 13, TO_NAME_BUS = 18;

/* The metres to a dot from which the streets that are walked are drawn, and the paths among them.
 */
static const double TO_DRAW_FOOTWAYS_M = 12, TO_DRAW_PATHS_M = 3;

static double hop_dots(const MapIndex *index, const View *view, uint32_t rank) {
    return map_is_small(index->map) || index->hop_m[rank] == 0 ? INFINITY
                                                               : index->hop_m[rank] / view->scale;
}

Detail backdrop_detail(const MapIndex *index, const View *view, uint32_t stop) {
    const TmapMap *map = index->map;
    const Importance *importance = &index->importances[stop];
    /* A stop with no line, on a map that has lines, is shown as a bus stop is. */
    const double dots = hop_dots(index, view, MAX(importance->rank, MIN(1, index->top_rank)));
    if (map_has(map, HAS_JUNCTIONS) && !map_is_small(map))
        return dots >= TO_NAME_BUS ? DETAIL_MARKED : DETAIL_HIDDEN;
    if (map_has(map, HAS_CELLS))
        return view->scale * TO_MARK_CELL < 1 ? DETAIL_MARKED : DETAIL_HIDDEN;
    const bool leads = importance->rank >= (index->top_rank < RANKS - 1 && importance->is_major
                                                ? MIN(index->top_rank, 1)
                                                : index->top_rank) &&
                       (importance->is_major || corridor_at(&index->corridors, stop)) &&
                       (map_has(map, HAS_TIMES) ||
                        strcmp(tmap_stop_id(map, stop), tmap_stop_name(map, stop)) != 0);
    if (dots >= TO_MARK)
        return leads || dots >= TO_NAME_BUS ? DETAIL_NAMED : DETAIL_MARKED;
    return leads ? DETAIL_IF_NAMED : DETAIL_HIDDEN;
}

void backdrop_stroke_line(Canvas *canvas, const Polyline *line, Pen pen) {
    Point last = line->start;
    for (uint32_t i = 1; i < line->count; i++) {
        const Point next = polyline_point(line, i);
        if (i + 1 < line->count &&
            point_distance(last, next) < (stroke_is_solid(pen.stroke) ? 4 : 2) * canvas->view.scale)
            continue;
        canvas_line(canvas, last, next, pen);
        last = next;
    }
}

void backdrop_stroke_footways(Canvas *canvas, const TmapMap *map, const char *name, Pen pen) {
    if (!map->foot_network)
        return;
    BoxQuery query = boxtree_query(&map->ways->index, view_box(&canvas->view));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Street *street = map->ways->list.items[i].street;
        if (name ? street->name == name
                 : street->kind > STREET_PATH || street->name ||
                       canvas->view.scale <= TO_DRAW_PATHS_M)
            backdrop_stroke_line(canvas, &map->ways->list.items[i].line, pen);
    }
}

void backdrop_stroke(Canvas *canvas, const MapIndex *index, uint32_t from, uint32_t to, Pen pen) {
    const Stop *stops = index->map->stops.items;
    if (point_distance(stops[from].at, stops[to].at) < 3 * canvas->view.scale) {
        canvas_line(canvas, stops[from].at, stops[to].at, pen);
        return;
    }
    const Polyline polyline = polyline_between(index->map, from, to);
    backdrop_stroke_line(canvas, &polyline, pen);
}

/* From afar the lesser streets would be one grey mass, so they fade, and then go. */
static Pen street_pen(const BackdropPlan *plan, const MapIndex *index, StreetClass kind) {
    static const Layer layers[] = {LAYER_BUS, LAYER_BUS, LAYER_TRAM, LAYER_RAIL};
    static const double farthest_m[] = {12, 70, 400, INFINITY}; /* a dot */
    const Theme *theme = plan->look.theme;
    const double distance = kind < index->main_streets ? plan->view.scale / farthest_m[kind] : 0;
    const Color color = color_mix(theme->streets[kind], theme->ground,
                                  plan->dimmed     ? (kind > STREET_LOCAL ? 0.62 : 0.45)
                                  : distance > 0.3 ? 0.35
                                                   : 0);
    return (Pen){distance > 1 ? LAYER_NONE : layers[kind],
                 plan->dimmed || kind < STREET_THROUGH ? STROKE_FINE : STROKE_THIN, color};
}

static Pen pen_for(const Backdrop *backdrop, const MapIndex *index, const Track *track) {
    const BackdropPlan *plan = &backdrop->plan;
    const Theme *theme = plan->look.theme;
    const uint32_t rank = mode_rank(track->mode);
    const bool is_main = rank >= MIN(index->top_rank, 2) || map_is_small(index->map);
    const double dots = hop_dots(index, &plan->view, rank);
    if (rank < index->top_rank && dots < TO_DRAW)
        return (Pen){LAYER_NONE, STROKE_FINE, 0};
    if (track->line == NONE && track_is_closed(index, plan->closed, track))
        return (Pen){LAYER_BUS, STROKE_DOTTED, theme->warning};
    if (map_street(index->map, track->link))
        return street_pen(plan, index, map_street(index->map, track->link)->kind);
    if (track->line == NONE)
        return (Pen){LAYER_BUS, track->mode == TMAP_WALK ? STROKE_DOTTED : STROKE_THIN,
                     plan->dimmed || !is_main ||
                             (!map_has(index->map, HAS_TIMES) && map_is_small(index->map))
                         ? theme->faint
                         : theme->dim};
    /* The corridors have the main lines, and may take them by another way. */
    if (plan->closed[track->line] || (rank > 1 && rank >= index->top_rank) ||
        map_is_small(index->map))
        return (Pen){LAYER_NONE, STROKE_FINE, 0};
    return (Pen){LAYER_BUS,
                 plan->dimmed && plan->look.depth == COLORS_NONE ? STROKE_DOTTED : STROKE_FINE,
                 plan->dimmed ? color_mix(theme->ghost, theme->ground, 0.2)
                              : color_mix(theme->ghost, theme->faint, dots < 4 ? 0 : 0.6)};
}

StrandPlan backdrop_strands(const Backdrop *backdrop, const MapIndex *index) {
    const BackdropPlan *plan = &backdrop->plan;
    return (StrandPlan){
        index, plan->closed, plan->view.scale,
        look_has_fills(&plan->look) && !plan->dimmed ? DOTS_ACROSS * plan->view.scale : 0};
}

/* With few colours, only a finer stroke can step back. */
static void draw_strand(void *context, const Point *points, uint32_t count, uint32_t line,
                        bool is_parted) {
    Backdrop *backdrop = context;
    const BackdropPlan *plan = &backdrop->plan;
    const Theme *theme = plan->look.theme;
    Pen pen = {LAYER_RAIL, is_parted ? STROKE_STRAND : STROKE_SOLID,
               line == NONE ? theme->shared_track : backdrop->line_colors.items[line]};
    if (plan->dimmed && look_has_fills(&plan->look))
        pen = (Pen){LAYER_RAIL, STROKE_SOLID, color_mix(theme->ghost, theme->faint, 0.35)};
    else if (plan->dimmed)
        pen = (Pen){LAYER_RAIL, STROKE_FINE, theme->faint};
    for (uint32_t i = 1; i < count; i++)
        canvas_line(&backdrop->canvas, points[i - 1], points[i], pen);
}

static bool draw_tracks(Backdrop *backdrop, const MapIndex *index) {
    const BackdropPlan *plan = &backdrop->plan;
    if (!canvas_reset(&backdrop->canvas, &plan->view, &plan->look))
        return false;
    if (plan->view.scale <= TO_DRAW_FOOTWAYS_M)
        backdrop_stroke_footways(&backdrop->canvas, index->map, NULL,
                                 (Pen){LAYER_STREET, STROKE_FINE,
                                       color_mix(plan->look.theme->ghost, plan->look.theme->ground,
                                                 plan->dimmed ? 0.15 : 0)});
    BoxQuery query = boxtree_query(&index->track_index, view_box(&plan->view));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &index->tracks.items[i];
        const Pen pen = pen_for(backdrop, index, track);
        if (pen.layer != LAYER_NONE)
            backdrop_stroke(&backdrop->canvas, index, track->from, track->to, pen);
    }
    const StrandPlan strands = backdrop_strands(backdrop, index);
    return strands_paint(&strands, view_box(&plan->view), draw_strand, backdrop);
}

static bool is_served(const MapIndex *index, const bool *closed, uint32_t stop) {
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(index->map, stop, &count);
    for (uint32_t i = 0; i < count; i++)
        if (!closed[lines[i]])
            return true;
    return count == 0 || map_is_small(index->map);
}

static int compare_pins(const void *left, const void *right) {
    const VisibleStop *a = left;
    const VisibleStop *b = right;
    return a->weight != b->weight ? COMPARE(b->weight, a->weight) : COMPARE(a->stop, b->stop);
}

static bool gather_pins(Backdrop *backdrop, const MapIndex *index) {
    const View *view = &backdrop->plan.view;
    uint32_t *pin_after =
        array_zeroed((size_t)view->width * (size_t)view->height, sizeof *pin_after); /* by cell */
    bool allocated = pin_after != NULL;
    backdrop->visible.count = 0;
    BoxQuery query = boxtree_query(&index->stop_index, view_box(view));
    for (uint32_t stop = boxtree_next(&query); stop != NONE && allocated;
         stop = boxtree_next(&query)) {
        const Detail detail = backdrop_detail(index, view, stop);
        if (detail == DETAIL_HIDDEN || !is_served(index, backdrop->plan.closed, stop))
            continue;
        const VisibleStop visible = {stop, index->importances[stop].weight,
                                     view_cell(view, index->map->stops.items[stop].at), detail};
        if (!rect_holds(view_rect(view), visible.pos))
            continue;
        uint32_t *after = &pin_after[visible.pos.y * view->width + visible.pos.x];
        if (*after == 0) {
            allocated = array_push(&backdrop->visible, visible);
            *after = backdrop->visible.count;
        } else if (compare_pins(&visible, &backdrop->visible.items[*after - 1]) < 0) {
            backdrop->visible.items[*after - 1] = visible;
        }
    }
    array_sort(&backdrop->visible, compare_pins);
    free(pin_after);
    return allocated;
}

static bool tint_lines(Backdrop *backdrop, const MapIndex *index) {
    backdrop->line_colors.count = 0;
    for (uint32_t line = 0; line < index->map->lines.count; line++)
        if (!array_push(&backdrop->line_colors,
                        theme_line(backdrop->plan.look.theme, map_line_color(index->map, line))))
            return false;
    return true;
}

bool backdrop_update(Backdrop *backdrop, const MapIndex *index, const BackdropPlan *plan) {
    const BackdropPlan old = backdrop->plan;
    const bool same_lines = old.look.charset == plan->look.charset &&
                            old.look.theme == plan->look.theme && old.revision == plan->revision;
    if (same_lines && old.dimmed == plan->dimmed && view_equal(&old.view, &plan->view))
        return true;
    backdrop->plan = *plan;
    const bool allocated =
        (same_lines || tint_lines(backdrop, index)) &&
        water_sample(&backdrop->water, index->map, index->is_island, &plan->view) &&
        draw_tracks(backdrop, index) && gather_pins(backdrop, index);
    if (!allocated)
        backdrop->plan.look.theme = NULL;
    return allocated;
}

void backdrop_free(Backdrop *backdrop) {
    canvas_free(&backdrop->canvas);
    array_free(&backdrop->water);
    array_free(&backdrop->visible);
    array_free(&backdrop->line_colors);
    *backdrop = (Backdrop){0};
}
