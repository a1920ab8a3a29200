#include "draw/markers.h"

#include "search/trips/trip.h"
#include <string.h>

int32_t search_symbol(LabelState state, Direction direction) {
    if (direction == BACKWARD)
        return state == LABEL_OPEN ? '+' : L'■';
    return state == LABEL_OPEN ? L'○' : L'•';
}

/* On a solid stroke, a symbol has the stroke's colour behind it. */
static void mark(Painter *painter, CellPos pos, Style style, int32_t symbol) {
    const CanvasCell *stroke = canvas_solid(&painter->canvas, pos);
    const Cell *cell = grid_cell(&painter->grid, pos);
    if (stroke && canvas_shows_line(&painter->canvas, pos, cell) &&
        painter->canvas.look.charset != CHARSET_ASCII)
        style = (Style){color_contrast(style.ink, stroke->color) >= 2.5 ? style.ink
                                                                        : color_ink(stroke->color),
                        stroke->color, true, style.bold};
    else if (cell && cell->fill != painter->canvas.look.theme->ground)
        style.ink = color_ink(cell->fill);
    grid_put(&painter->grid, pos, style, symbol);
}

/* Only what stays put may push labels about. */
static void mark_firmly(Painter *painter, CellPos pos, Style style, int32_t symbol) {
    mark(painter, pos, style, symbol);
    labels_mark_stop(&painter->labels, pos);
}

void paint_stop(Painter *painter, const Scene *scene, uint32_t stop) {
    const Theme *theme = scene->look.theme;
    const Importance *importance = &scene->index->importances[stop];
    const CellPos pos = scene_cell(scene, stop);
    const bool is_small = map_is_small(scene->map);
    const bool leads = is_small || corridor_at(&scene->index->corridors, stop) ||
                       backdrop_detail(scene->index, &scene->view, stop) == DETAIL_IF_NAMED;
    if (leads)
        labels_mark_stop(&painter->labels, pos);
    else
        labels_mark(&painter->labels, (Rect){pos.x, pos.y, 1, 1}, 3);
    if (leads ? scene->playback && canvas_layer(&painter->canvas, pos) == LAYER_SEARCH && !is_small
              : canvas_solid(&painter->canvas, pos) || scene->reach ||
                    canvas_layer(&painter->canvas, pos) >= LAYER_SEARCH)
        return;
    if (scene->playback || map_has(scene->map, HAS_CELLS))
        mark(painter, pos,
             is_small ? style_bold(theme->text) : style_plain(leads ? theme->dim : theme->faint),
             L'∙');
    else if (scene_is_dimmed(scene))
        mark(painter, pos, style_plain(leads ? theme->dim : theme->faint), L'•');
    else if (leads)
        mark(painter, pos, style_plain(theme->strong),
             importance->rank >= MAX(scene->index->top_rank, 2) ||
                     corridor_at(&scene->index->corridors, stop) || is_small
                 ? L'●'
                 : L'•');
    else
        mark(painter, pos, style_plain(theme->dim), L'•');
}

/* In a crowd, closed stops are left to the tree, which a symbol in every cell would hide. The
 * frontier is lit, until the trip is found. */
static void mark_reached(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    const bool is_small = map_is_small(scene->map);
    for (uint32_t i = 0; i < painter->markers.count; i++) {
        const StopMarker *found = &painter->markers.items[i];
        const CellPos pos = {(int32_t)i % scene->view.width, (int32_t)i / scene->view.width};
        const int32_t symbol = search_symbol(found->state, found->direction);
        if (found->state == LABEL_UNREACHED ||
            (canvas_layer(&painter->canvas, pos) == LAYER_TRIP && !is_small))
            continue;
        if (found->state == LABEL_OPEN)
            grid_put(&painter->grid, pos,
                     scene->trip ? style_bold(theme->open[found->direction])
                                 : style_badge(theme->open[found->direction]),
                     symbol);
        else if (!canvas_solid(&painter->canvas, pos)
                     ? !scene->trip || is_small
                     : is_small ||
                           (found->direction == BACKWARD && scene->look.depth == COLORS_NONE))
            mark(painter, pos, style_bold(theme->closed[found->direction]), symbol);
    }
}

static void mark_trip(Painter *painter, const Scene *scene) {
    const Style style = style_bold(scene->look.theme->strong);
    for (uint32_t i = 0; i < scene->trip->leg_count; i++) {
        const TmapLeg *leg = &scene->trip->legs[i];
        for (uint32_t at = 1; at + 1 < leg->stop_count; at++)
            if (backdrop_detail(scene->index, &scene->view, leg->stops[at]) == DETAIL_NAMED)
                mark(painter, scene_cell(scene, leg->stops[at]), style, L'•');
    }
    for (uint32_t i = 1; i < scene->trip->leg_count; i++) {
        const TmapLeg *leg = &scene->trip->legs[i];
        if (map_has(scene->map, HAS_LINES)
                ? leg->line_count > 0 || map_is_small(scene->map)
                : backdrop_detail(scene->index, &scene->view, leg->stops[0]) >= DETAIL_MARKED)
            (scene->is_preview ? mark : mark_firmly)(painter, scene_cell(scene, leg->stops[0]),
                                                     style, L'●');
    }
}

static void mark_overlay(Painter *painter, const Scene *scene, bool foremost) {
    for (uint32_t i = 0; scene->overlay && i < scene->overlay->marks.count; i++) {
        const OverlayMark *overlay_mark = &scene->overlay->marks.items[i];
        if (overlay_mark->is_foremost == foremost)
            mark(painter, view_cell(&scene->view, overlay_mark->at), overlay_mark->style,
                 overlay_mark->symbol);
    }
}

static void mark_closed(Painter *painter, const Scene *scene) {
    const TmapMap *map = scene->map;
    const bool *closed = &scene->closed[closable_stop(map, 0)];
    for (const bool *at = memchr(closed, true, map->stops.count); at;
         at = memchr(at + 1, true, map->stops.count - (size_t)(at + 1 - closed)))
        mark_firmly(painter, scene_cell(scene, (uint32_t)(at - closed)),
                    style_bold(scene->look.theme->warning), L'×');
}

static void mark_end(Painter *painter, const Scene *scene, const TripEnd *site, Color color,
                     int32_t symbol) {
    const CellPos pos = view_cell(&scene->view, site->at);
    grid_put(&painter->grid, pos, style_badge(color), symbol);
    labels_mark_stop(&painter->labels, pos);
}

void paint_markers(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    for (uint32_t i = 0; i < painter->backdrop.visible.count; i++)
        if (painter->backdrop.visible.items[i].detail >= DETAIL_MARKED)
            paint_stop(painter, scene, painter->backdrop.visible.items[i].stop);
    for (uint32_t i = 0; scene->landmarks && i < scene->landmarks->count; i++)
        mark(painter, scene_cell(scene, scene->landmarks->stops[i]),
             style_plain(theme->closed[BACKWARD]), L'▴');
    if (scene->playback)
        mark_reached(painter, scene);
    if (scene->trip)
        mark_trip(painter, scene);
    mark_overlay(painter, scene, false);
    mark_closed(painter, scene);
    if (scene->from)
        mark_end(painter, scene, scene->from, theme->origin, L'◉');
    if (scene->to)
        mark_end(painter, scene, scene->to, theme->destination, L'★');
}

/* Marks a cell by its background. A symbol or a letter there stays in sight. */
static void light(Painter *painter, CellPos pos, Color color, int32_t if_plain) {
    Cell *cell = grid_cell(&painter->grid, pos);
    if (!cell)
        return;
    const bool is_plain = cell->character == ' ' || canvas_shows_line(&painter->canvas, pos, cell);
    if (cell->character == WIDE_TAIL)
        cell--;
    cell->character = is_plain ? if_plain : cell->character;
    cell->ink = color_ink(color);
    cell->fill = color;
    cell->bold = true;
}

void paint_cursor(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    mark_overlay(painter, scene, true);
    if (scene_expanded(scene))
        light(painter, scene_expanded_cell(scene), theme->strong,
              search_symbol(LABEL_CLOSED, scene_expanded(scene)->direction));
    if (!scene->cursor)
        return;
    /* A stop that this zoom hides may lie under a name, which stays whole. */
    const CellPos lit = scene_cell(scene, scene->lit);
    if (!scene_ends_at(scene, scene->lit) &&
        !scene->closed[closable_stop(scene->map, scene->lit)] &&
        painter_name_at(painter, lit) == NONE)
        mark(painter, lit, style_bold(theme->accent), L'●');
    light(painter, view_cell(&scene->view, *scene->cursor), theme->accent, '+');
}
