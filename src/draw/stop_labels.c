#include "draw/stop_labels.h"

#include "base/text.h"
#include "base/top_k.h"
#include "draw/badges.h"
#include "draw/edge_labels.h"
#include "draw/markers.h"

#include <stdio.h>
#include <string.h>

/* A label for every so many cells at most, so that the map stays a map. */
enum { LONGEST_NAME = 24, CELLS_A_LABEL = 80 };

/* The busiest interchanges are named before the termini. The rest are first spread over the view,
 * so many dots apart. */
enum { FOREMOST = 2, SPREAD_DOTS = 26 };

/* The label that a stop has, or that a namesake nearby has; or NONE. */
static uint32_t label_for(const Painter *painter, const Scene *scene, uint32_t stop) {
    const Stop *stops = scene->map->stops.items;
    for (uint32_t i = 0; i < painter->label_count; i++) {
        const uint32_t other = painter->stop_labels[i].stop;
        if (other == stop ||
            (other != NONE && strcmp(stops[other].name, stops[stop].name) == 0 &&
             !map_is_small(scene->map) &&
             point_distance(stops[other].at, stops[stop].at) < 30 * scene->view.scale))
            return i;
    }
    return NONE;
}

/* On a small map, a search or reach puts each stop's cost after its name. */
static int32_t cost_room(const Scene *scene) {
    return map_is_small(scene->map) && (scene->playback || scene->reach)
               ? 4 + !map_has(scene->map, HAS_TIMES)
               : 0;
}

static void write_cost(Painter *painter, const Scene *scene, uint32_t stop, Rect rect) {
    const Theme *theme = scene->look.theme;
    const CellPos pos = scene_cell(scene, stop);
    const StopMarker *found = &painter->markers.items[pos.y * scene->view.width + pos.x];
    if (found->state == LABEL_UNREACHED || found->stop != stop)
        return;
    const NumberText formatted = !map_has(scene->map, HAS_TIMES)
                                     ? cost_label(scene->costs, found->cost)
                                     : number_brief(cost_everyday(scene->costs, found->cost));
    const Color ink =
        scene->reach ? theme->accent
                     : (found->state == LABEL_OPEN ? theme->open : theme->closed)[found->direction];
    grid_put(&painter->grid, (CellPos){rect.x + rect.width, rect.y}, style_plain(ink), ' ');
    grid_text(&painter->grid, (CellPos){rect.x + rect.width + 1, rect.y}, cost_room(scene),
              style_bold(ink), formatted.text);
}

/* Dots that touch a name make it hard to read. */
static void clear_margins(Painter *painter, const Scene *scene, Rect rect) {
    const CellPos margins[] = {{rect.x - 1, rect.y}, {rect.x + rect.width, rect.y}};
    for (size_t i = 0; i < COUNT_OF(margins) && !map_is_small(scene->map); i++) {
        const Cell *cell = grid_cell(&painter->grid, margins[i]);
        if (cell && canvas_shows_line(&painter->canvas, margins[i], cell) &&
            canvas_layer(&painter->canvas, margins[i]) <= LAYER_BUS)
            grid_put(&painter->grid, margins[i], style_plain(scene->look.theme->ground), ' ');
    }
}

/* The columns of its badges, and of a blank between them and the name. */
static int32_t room_for(const Scene *scene, const Badges *badges) {
    return badges->count > 0 ? badges_width(scene->map, badges) + 1 : 0;
}

static void write_name(Painter *painter, const Scene *scene, const StopLabel *label, Style style) {
    const Rect rect = label->rect;
    const int32_t indent = room_for(scene, &label->badges);
    if (rect.width == 0)
        return;
    grid_fill(&painter->grid, rect, scene->look.theme->ground);
    const bool is_left = label_is_to_the_left(label);
    badges_print(painter, scene, &label->badges,
                 (CellPos){is_left ? rect.x + rect.width - indent + 1 : rect.x, rect.y});
    grid_text(&painter->grid, (CellPos){is_left ? rect.x : rect.x + indent, rect.y},
              rect.width - indent, style, scene->map->stops.items[label->stop].name);
    clear_margins(painter, scene, rect);
}

/* Returns whether it has found room. */
static bool name_stop(Painter *painter, const Scene *scene, uint32_t stop, Badges badges,
                      Style style, int32_t most_cost) {
    const CellPos pos = scene_cell(scene, stop);
    if (painter->label_count == MOST_LABELS || !rect_holds(view_rect(&scene->view), pos) ||
        label_for(painter, scene, stop) != NONE)
        return false;
    const int32_t width =
        room_for(scene, &badges) + MIN(text_width(scene->map->stops.items[stop].name),
                                       MIN(LONGEST_NAME, scene->view.width / 2 - 2));
    int32_t extra = cost_room(scene);
    LabelRequest request = {pos, width + extra, most_cost, badges_clearance(painter, scene, pos)};
    Rect rect = labels_place(&painter->labels, request);
    if (!rect.width && extra) {
        extra = 0;
        request.width = width;
        rect = labels_place(&painter->labels, request);
    }
    if (!rect.width)
        return false;
    /* A name to the left of its stop stays next to it until there is a cost to go between. */
    const bool has_cost =
        extra && painter->markers.items[pos.y * scene->view.width + pos.x].state != LABEL_UNREACHED;
    rect =
        (Rect){rect.x + (rect.x + rect.width <= pos.x && !has_cost ? extra : 0), rect.y, width, 1};
    /* Under a preview a name keeps its place while it is hidden, so that the others stay still. */
    if (painter_has_trip_at(painter, rect) &&
        !(!map_has(scene->map, HAS_TIMES) && map_is_small(scene->map)))
        rect.width = 0;
    painter->stop_labels[painter->label_count] = (StopLabel){stop, rect, pos, badges};
    write_name(painter, scene, &painter->stop_labels[painter->label_count++], style);
    if (has_cost && rect.width)
        write_cost(painter, scene, stop, rect);
    return true;
}

/* Where one changes, the name has the badges of the line before and the line after. A first ride
 * has its badge where it starts. */
static void name_changes(Painter *painter, const Scene *scene) {
    const TmapTrip *trip = scene->trip;
    const Style style = style_bold(scene->look.theme->strong);
    const TmapLeg *before = NULL;
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        Badges badges = {0};
        if (leg->line_count == 0)
            continue;
        if (before)
            badges_add(&badges, before->lines[0]);
        badges_add(&badges, leg->lines[0]);
        before = leg;
        if (!name_stop(painter, scene, leg->stops[0], badges, style, ANY_COST) &&
            (badges.count > 1 || leg + 1 == trip->legs + trip->leg_count) &&
            rect_holds(view_rect(&scene->view), scene_cell(scene, leg->stops[0])))
            badges_place(painter, scene, badges, scene_cell(scene, leg->stops[0]), ANY_COST);
    }
}

static void name_stops_passed(Painter *painter, const Scene *scene, const TmapLeg *leg) {
    const bool is_small = map_is_small(scene->map);
    for (uint32_t i = 0; i + 1 < leg->stop_count; i++)
        if (leg->stops[i] != NONE && (i == 0 || !is_small) &&
            backdrop_detail(scene->index, &scene->view, leg->stops[i]) == DETAIL_NAMED)
            name_stop(painter, scene, leg->stops[i], (Badges){0},
                      i == 0 ? style_bold(scene->look.theme->strong)
                             : style_plain(scene->look.theme->text),
                      is_small ? ANY_COST : USUAL_COST);
}

static Style style_of(const Scene *scene, uint32_t stop) {
    const Theme *theme = scene->look.theme;
    const Importance *importance = &scene->index->importances[stop];
    if (map_is_small(scene->map) || scene->reach)
        return style_plain(theme->text);
    if (scene_is_dimmed(scene) || importance->rank < scene->index->top_rank)
        return style_plain(theme->dim);
    return importance->is_major && importance->rank != 1 ? style_bold(theme->strong)
                                                         : style_plain(theme->text);
}

/* From afar a stop is marked only with its name, so that no dot is left to guess at. */
static bool name_visible(Painter *painter, const Scene *scene, const VisibleStop *visible) {
    const bool is_unmarked = visible->detail == DETAIL_IF_NAMED;
    const bool is_small = map_is_small(scene->map);
    const Badges badges =
        is_small ? (Badges){0} : badges_of_terminus(painter, scene, visible->stop);
    const int32_t most_cost = is_small           ? ANY_COST
                              : badges.count > 0 ? COST_OF_DOUBT - 1
                                                 : USUAL_COST;
    if (visible->detail == DETAIL_MARKED ||
        (is_unmarked && !labels_have_room_for_stop(&painter->labels, visible->pos)) ||
        !name_stop(painter, scene, visible->stop, badges, style_of(scene, visible->stop),
                   most_cost))
        return false;
    if (is_unmarked)
        paint_stop(painter, scene, visible->stop);
    return true;
}

/* A terminus with no room for its name still has its badges. */
static void name_termini(Painter *painter, const Scene *scene) {
    const Corridors *corridors = &scene->index->corridors;
    for (const Terminus *end = corridors->termini.items; end < array_end(&corridors->termini);
         end++) {
        const VisibleStop visible = {.stop = end->stop,
                                     .pos = scene_cell(scene, end->stop),
                                     .detail =
                                         backdrop_detail(scene->index, &scene->view, end->stop)};
        if (!rect_holds(view_rect(&scene->view), visible.pos))
            continue;
        const Badges badges = badges_of_terminus(painter, scene, end->stop);
        if (badges.count > 0 && !name_visible(painter, scene, &visible))
            badges_place(painter, scene, badges, visible.pos,
                         map_is_small(scene->map) ? FAIR_COST : USUAL_COST);
    }
}

static bool has_label_within(const Painter *painter, CellPos pos, double dots) {
    for (uint32_t i = 0; i < painter->label_count; i++)
        if (painter->stop_labels[i].stop != NONE &&
            cells_apart(painter->stop_labels[i].anchor, pos) < dots)
            return true;
    return false;
}

static void name_visible_stops(Painter *painter, const Scene *scene) {
    const Backdrop *backdrop = &painter->backdrop;
    const bool is_small = map_is_small(scene->map);
    for (uint32_t i = 0; i < backdrop->visible.count && (i < FOREMOST || is_small); i++)
        name_visible(painter, scene, &backdrop->visible.items[i]);
    name_termini(painter, scene);
    paint_exit_badges(painter, scene);
    paint_missing_badges(painter, scene);
    uint32_t most = (uint32_t)(scene->view.width * scene->view.height) / CELLS_A_LABEL;
    most = scene_is_dimmed(scene) ? most / 2 : most + painter->label_count / 3;
    for (uint32_t pass = 0; pass < 2 && !is_small; pass++) {
        for (uint32_t i = 0; i < backdrop->visible.count && painter->label_count < most; i++) {
            const VisibleStop *visible = &backdrop->visible.items[i];
            const Importance *importance = &scene->index->importances[visible->stop];
            const bool is_minor =
                !importance->is_major || importance->rank < scene->index->top_rank;
            /* A minor stop or a bus stop is named from afar only where it has much room. */
            const bool keeps_apart = pass == 0 || ((is_minor || importance->rank == 1) &&
                                                   scene->map->stops.count > SMALL_NETWORK_STOPS &&
                                                   visible->detail == DETAIL_IF_NAMED);
            if (!(is_minor && (scene->playback || pass == 0)) &&
                !(keeps_apart && has_label_within(painter, visible->pos, SPREAD_DOTS)))
                name_visible(painter, scene, visible);
        }
    }
}

/* Each name goes by the longest stretch in view of the greatest streets. */
static void name_streets(Painter *painter, const Scene *scene) {
    enum { MOST_TRIED = 160, LONGEST_STREET = 28 };
    const MapIndex *map_index = scene->index;
    TopK top = {(Ranked[MOST_TRIED]){{0}}, MOST_TRIED, 0};
    BoxQuery query = boxtree_query(&map_index->track_index, view_box(&scene->view));
    for (uint32_t i = boxtree_next(&query); i != NONE && scene->view.scale < 60 && !scene->playback;
         i = boxtree_next(&query)) {
        const Street *street = map_street(map_index->map, map_index->tracks.items[i].link);
        if (street && street->name)
            top_k_offer(&top,
                        UINT64_MAX -
                            ((uint64_t)map_index->tracks.items[i].distance_cm << 2 * street->kind),
                        i);
    }
    const char *named[MOST_TRIED];
    const uint32_t most = (uint32_t)(scene->view.width * scene->view.height) / CELLS_A_LABEL /
                          (scene_is_dimmed(scene) ? 5 : 2);
    for (uint32_t i = 0, count = 0; i < top.count && count < most; i++) {
        const Track *track = &map_index->tracks.items[top.best[i].item];
        const char *name = map_street(map_index->map, track->link)->name;
        const Polyline polyline = polyline_between(map_index->map, track->from, track->to);
        const CellPos pos = view_cell(&scene->view, polyline_at(&polyline, 0.5));
        bool is_wanted = canvas_layer(&painter->canvas, pos) != LAYER_NONE;
        for (uint32_t other = 0; other < count; other++)
            is_wanted &= named[other] != name;
        const Rect rect =
            is_wanted ? labels_place(&painter->labels,
                                     (LabelRequest){pos, MIN(text_width(name), LONGEST_STREET),
                                                    COST_OF_DOUBT - 1, 0})
                      : (Rect){0};
        if (rect.width)
            named[count++] = name;
        const Theme *theme = scene->look.theme;
        if (!painter_has_trip_at(painter, rect))
            grid_text(&painter->grid, (CellPos){rect.x, rect.y}, rect.width,
                      (Style){scene_is_dimmed(scene) ? theme->dim : theme->text, theme->ground,
                              true, false},
                      name);
    }
}

/* The lit stop moves with the cursor, so its name never takes another's place. */
static void name_lit(Painter *painter, const Scene *scene) {
    const Style style = style_bold(scene->look.theme->accent);
    const uint32_t label = label_for(painter, scene, scene->lit);
    if (label == NONE) {
        for (uint32_t i = 0; i < painter->canvas.cells.count; i++)
            if (painter->canvas.cells.items[i].layer == LAYER_TRIP)
                painter->labels.cells.items[i].cost = CELL_TAKEN;
        name_stop(painter, scene, scene->lit, (Badges){0}, style, FAIR_COST);
    } else if (!scene_ends_at(scene, painter->stop_labels[label].stop)) {
        write_name(painter, scene, &painter->stop_labels[label], style);
    }
}

void paint_stop_labels(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    /* A weight is of no use anywhere but on its edge, so the weights come before the names. */
    const bool is_weighted = !map_has(scene->map, HAS_TIMES);
    painter->label_count = 0;
    if (is_weighted)
        paint_edge_labels(painter, scene);
    if (scene->from && scene->from->stop != NONE)
        name_stop(painter, scene, scene->from->stop, (Badges){0}, style_badge(theme->origin),
                  ANY_COST);
    if (scene->to && scene->to->stop != NONE)
        name_stop(painter, scene, scene->to->stop, (Badges){0}, style_badge(theme->destination),
                  ANY_COST);
    if (scene->trip && !scene->is_preview)
        name_changes(painter, scene);
    for (uint32_t i = 0; scene->trip && !scene->is_preview && i < scene->trip->leg_count; i++)
        name_stops_passed(painter, scene, &scene->trip->legs[i]);
    name_visible_stops(painter, scene);
    if (map_has(scene->map, HAS_JUNCTIONS))
        name_streets(painter, scene);
    if (!is_weighted)
        paint_edge_labels(painter, scene);
    if (scene->lit != NONE && scene->cursor)
        name_lit(painter, scene);
}
