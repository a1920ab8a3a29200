#include "draw/backdrop.h"

/* How many dots the usual hop must span for its lines and stops to be shown in each way. */
static const double TO_DRAW = 0.5, TO_COLOR = 7;
static const double TO_MARK_RAIL = 4.5, TO_NAME_RAIL = 8, TO_MARK_BUS = 9, TO_NAME_BUS = 13;

static double hop_dots(const Atlas *atlas, const View *view, uint32_t rank) {
    return atlas_is_small(atlas) || atlas->hop_m[rank] == 0 ? INFINITY
                                                            : atlas->hop_m[rank] / view->scale;
}

Detail backdrop_detail(const Atlas *atlas, const View *view, uint32_t stop) {
    const Standing *standing = &atlas->standings[stop];
    const bool leads = standing->rank >= atlas->top_rank;
    /* A stop with no line of its own is as rare as the leading kind. */
    const double dots = hop_dots(
        atlas, view, standing->rank == 0 && !leads ? MIN(1, atlas->top_rank) : standing->rank);
    const bool is_rail = standing->rank == RANKS - 1;
    if ((leads && standing->is_major) || dots >= (is_rail ? TO_NAME_RAIL : TO_NAME_BUS))
        return DETAIL_NAMED;
    return dots >= (is_rail ? TO_MARK_RAIL : TO_MARK_BUS) ? DETAIL_MARKED : DETAIL_HIDDEN;
}

void backdrop_stroke(Canvas *canvas, const Atlas *atlas, uint32_t from, uint32_t to, Pen pen) {
    const Stop *stops = atlas->map->stops.items;
    if (point_distance(stops[from].at, stops[to].at) < 3 * canvas->view.scale) {
        canvas_line(canvas, stops[from].at, stops[to].at, pen);
        return;
    }
    const Course course = course_between(&atlas->courses, from, to);
    Point last = course.start;
    for (uint32_t i = 1; i < course.count; i++) {
        const Point next = course_point(&course, i);
        if (i + 1 < course.count && point_distance(last, next) < 2 * canvas->view.scale)
            continue;
        canvas_line(canvas, last, next, pen);
        last = next;
    }
}

static Pen pen_for(const Backdrop *backdrop, const Atlas *atlas, const Track *track) {
    static const Layer layers[RANKS] = {LAYER_BUS, LAYER_BUS, LAYER_TRAM, LAYER_RAIL};
    const BackdropPlan *plan = &backdrop->plan;
    const Theme *theme = plan->theme;
    const uint32_t rank = mode_rank(track->mode);
    const bool is_main = rank >= MIN(atlas->top_rank, 2) || atlas_is_small(atlas);
    const double dots = hop_dots(atlas, &plan->view, rank);
    if (rank < atlas->top_rank && dots < TO_DRAW)
        return (Pen){LAYER_NONE, STROKE_FINE, 0, false};
    if (track->line == NONE)
        return (Pen){LAYER_BUS, track->mode == TMAP_WALK ? STROKE_DOTTED : STROKE_THIN,
                     plan->dimmed || !is_main ? theme->faint : theme->dim, false};
    if (plan->closed[track->line])
        return (Pen){LAYER_NONE, STROKE_FINE, 0, false};

    const Color own = backdrop->line_colors.items[track->line];
    const bool is_crowd = rank == 1 && !atlas_is_small(atlas);
    Pen pen = {layers[rank],
               is_crowd || (plan->dimmed && !atlas_is_small(atlas)) ? STROKE_FINE : STROKE_THIN,
               own, !is_crowd};
    /* Rail must stand out from a crowd of buses, but not from the trip. */
    if (rank == RANKS - 1 && !plan->dimmed && !atlas_is_small(atlas))
        pen.stroke = STROKE_BROAD;
    if (is_crowd && plan->dimmed)
        pen.color = is_main ? theme->faint : theme->ghost;
    else if (is_crowd && !is_main && dots < TO_COLOR)
        pen.color = color_mix(theme->faint, theme->ghost, dots < 2 ? 0.7 : 0.35);
    else if (plan->dimmed || is_crowd)
        pen.color = color_mix(own, theme->ground, plan->dimmed ? 0.55 : is_main ? 0.15 : 0.4);
    return pen;
}

static bool draw_tracks(Backdrop *backdrop, const Atlas *atlas) {
    const BackdropPlan *plan = &backdrop->plan;
    if (!canvas_reset(&backdrop->canvas, &plan->view))
        return false;
    BoxQuery query = boxtree_query(&atlas->track_index, view_box(&plan->view));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Track *track = &atlas->tracks.items[i];
        const Pen pen = pen_for(backdrop, atlas, track);
        if (pen.layer != LAYER_NONE)
            backdrop_stroke(&backdrop->canvas, atlas, track->from, track->to, pen);
    }
    return true;
}

static bool is_served(const Atlas *atlas, const bool *closed, uint32_t stop) {
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(atlas->map, stop, &count);
    for (uint32_t i = 0; i < count; i++)
        if (!closed[lines[i]])
            return true;
    return count == 0 || atlas_is_small(atlas);
}

static int compare_pins(const void *left, const void *right) {
    const Pin *a = left;
    const Pin *b = right;
    return a->weight != b->weight ? COMPARE(b->weight, a->weight) : COMPARE(a->stop, b->stop);
}

static bool gather_pins(Backdrop *backdrop, const Atlas *atlas) {
    const View *view = &backdrop->plan.view;
    uint32_t *pin_after =
        array_zeroed((size_t)(view->width * view->height), sizeof *pin_after); /* by cell */
    bool allocated = pin_after != NULL;
    backdrop->pins.count = 0;
    BoxQuery query = boxtree_query(&atlas->stop_index, view_box(view));
    for (uint32_t stop = boxtree_next(&query); stop != NONE && allocated;
         stop = boxtree_next(&query)) {
        if (backdrop_detail(atlas, view, stop) == DETAIL_HIDDEN ||
            !is_served(atlas, backdrop->plan.closed, stop))
            continue;
        const Pin pin = {stop, atlas->standings[stop].weight,
                         view_spot(view, atlas->map->stops.items[stop].at)};
        if (!rect_holds(view_rect(view), pin.spot))
            continue;
        uint32_t *after = &pin_after[pin.spot.y * view->width + pin.spot.x];
        if (*after == 0) {
            allocated = array_push(&backdrop->pins, pin);
            *after = backdrop->pins.count;
        } else if (compare_pins(&pin, &backdrop->pins.items[*after - 1]) < 0) {
            backdrop->pins.items[*after - 1] = pin;
        }
    }
    free(pin_after);
    array_sort(&backdrop->pins, compare_pins);
    return allocated;
}

static bool tint_lines(Backdrop *backdrop, const TmapMap *map, const Theme *theme) {
    backdrop->line_colors.count = 0;
    for (uint32_t line = 0; line < map->lines.count; line++)
        if (!array_push(&backdrop->line_colors, theme_line(theme, map_line_color(map, line))))
            return false;
    return true;
}

bool backdrop_update(Backdrop *backdrop, const Atlas *atlas, const BackdropPlan *plan) {
    const BackdropPlan old = backdrop->plan;
    const bool same_lines = old.theme == plan->theme && old.edition == plan->edition;
    if (same_lines && old.dimmed == plan->dimmed && view_equal(&old.view, &plan->view))
        return true;
    backdrop->plan = *plan;
    const bool allocated =
        (same_lines || tint_lines(backdrop, atlas->map, plan->theme)) &&
        water_sample(&backdrop->wetness, atlas->map, atlas->is_island, &plan->view) &&
        draw_tracks(backdrop, atlas) && gather_pins(backdrop, atlas);
    if (!allocated)
        backdrop->plan.theme = NULL;
    return allocated;
}

void backdrop_free(Backdrop *backdrop) {
    canvas_free(&backdrop->canvas);
    array_free(&backdrop->wetness);
    array_free(&backdrop->pins);
    array_free(&backdrop->line_colors);
    *backdrop = (Backdrop){0};
}
