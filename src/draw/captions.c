/* The names of stops and the costs on a small map, in order of importance. */
#include "base/text.h"
#include "draw/scene.h"

#include <stdio.h>
#include <string.h>

/* A label for every so many cells at most, so that the map stays a map. */
enum { LONGEST_NAME = 24, CELLS_A_LABEL = 70, FAIR_PRICE = 30, ANY_PRICE = INT32_MAX - 64 };

static bool hides_subject(const Painter *painter, Rect rect) {
    for (int32_t x = rect.x; x < rect.x + rect.width; x++)
        if (canvas_layer(&painter->canvas, (Spot){x, rect.y}) == LAYER_TRIP)
            return true;
    return false;
}

/* The label that a stop has, or that a namesake nearby has; or NONE. */
static uint32_t label_for(const Painter *painter, const Scene *scene, uint32_t stop) {
    const Stop *stops = scene->atlas->map->stops.items;
    for (uint32_t i = 0; i < painter->caption_count; i++) {
        const uint32_t other = painter->captions[i].stop;
        if (other == stop ||
            (strcmp(stops[other].name, stops[stop].name) == 0 && !atlas_is_small(scene->atlas) &&
             point_distance(stops[other].at, stops[stop].at) < 30 * scene->view.scale))
            return i;
    }
    return NONE;
}

/* On a small map, a search or reach puts each stop's cost after its name. */
static int32_t cost_room(const Scene *scene) {
    return atlas_is_small(scene->atlas) && (scene->search || scene->reach) ? 4 : 0;
}

static void write_cost(Painter *painter, const Scene *scene, uint32_t stop, Rect rect) {
    const Theme *theme = scene->look.theme;
    const Spot spot = scene_spot(scene, stop);
    const Finding *found = &painter->findings.items[spot.y * scene->view.width + spot.x];
    if (found->state == STOP_UNSEEN || found->stop != stop)
        return;
    const Figure figure = number_brief(cost_everyday(scene->costs, found->cost));
    const Color ink =
        scene->reach ? theme->accent
                     : (found->state == STOP_OPEN ? theme->open : theme->closed)[found->direction];
    grid_put(&painter->grid, (Spot){rect.x + rect.width, rect.y}, style_plain(ink), ' ');
    grid_text(&painter->grid, (Spot){rect.x + rect.width + 1, rect.y}, cost_room(scene),
              style_bold(ink), figure.text);
}

static void name_stop(Painter *painter, const Scene *scene, uint32_t stop, Style style,
                      int32_t most_price) {
    const Spot spot = scene_spot(scene, stop);
    if (painter->caption_count == MOST_CAPTIONS || !rect_holds(view_rect(&scene->view), spot) ||
        label_for(painter, scene, stop) != NONE)
        return;
    const char *name = scene->atlas->map->stops.items[stop].name;
    const int32_t width = MIN(text_width(name), MIN(LONGEST_NAME, scene->view.width / 2 - 2));
    int32_t extra = cost_room(scene);
    Rect rect = labels_place(&painter->labels, spot, width + extra, most_price);
    if (!rect.width && extra) {
        extra = 0;
        rect = labels_place(&painter->labels, spot, width, most_price);
    }
    if (!rect.width)
        return;
    /* A name to the left of its stop stays next to it until there is a cost to go between. */
    const bool has_cost =
        extra && painter->findings.items[spot.y * scene->view.width + spot.x].state != STOP_UNSEEN;
    rect =
        (Rect){rect.x + (rect.x + rect.width <= spot.x && !has_cost ? extra : 0), rect.y, width, 1};
    /* Under a preview a name keeps its place while it is hidden, so that the others stay still. */
    if (hides_subject(painter, rect) && !style.filled)
        rect.width = 0;
    grid_text(&painter->grid, (Spot){rect.x, rect.y}, rect.width, style, name);
    if (has_cost)
        write_cost(painter, scene, stop, rect);
    painter->captions[painter->caption_count++] = (Caption){stop, rect};
}

static void name_calls(Painter *painter, const Scene *scene, const TmapLeg *leg) {
    for (uint32_t i = 1; i + 1 < leg->stop_count && !atlas_is_small(scene->atlas); i++)
        if (backdrop_detail(scene->atlas, &scene->view, leg->stops[i]) == DETAIL_NAMED)
            name_stop(painter, scene, leg->stops[i], style_plain(scene->look.theme->text),
                      FAIR_PRICE);
}

static void name_pins(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    const Backdrop *backdrop = &painter->backdrop;
    const bool is_small = atlas_is_small(scene->atlas);
    const bool is_dimmed = scene_is_dimmed(scene);
    const uint32_t most = is_small ? MOST_CAPTIONS
                                   : (uint32_t)(scene->view.width * scene->view.height) /
                                         CELLS_A_LABEL / (is_dimmed ? 2 : 1);
    for (uint32_t i = 0; i < backdrop->pins.count && painter->caption_count < most; i++) {
        const uint32_t stop = backdrop->pins.items[i].stop;
        const Standing *standing = &scene->atlas->standings[stop];
        if (backdrop_detail(scene->atlas, &scene->view, stop) != DETAIL_NAMED)
            continue;
        const bool leads = standing->rank >= scene->atlas->top_rank;
        Style style = style_plain(is_small || (leads && !is_dimmed) ? theme->text : theme->dim);
        if (is_dimmed && !is_small && !scene->search && !scene->reach)
            style.ink = color_mix(theme->dim, theme->faint, 0.4);
        if (leads && standing->is_major && !is_dimmed && !is_small)
            style = style_bold(theme->strong);
        name_stop(painter, scene, stop, style,
                  is_small                      ? ANY_PRICE
                  : leads && standing->is_major ? 2 * FAIR_PRICE
                                                : FAIR_PRICE);
    }
}

/* The lit stop moves with the cursor, so its name never takes another's place. */
static void name_lit(Painter *painter, const Scene *scene) {
    const Style style = style_bold(scene->look.theme->accent);
    const uint32_t label = label_for(painter, scene, scene->lit);
    if (label == NONE) {
        for (uint32_t i = 0; i < painter->canvas.patches.count; i++)
            if (painter->canvas.patches.items[i].layer == LAYER_TRIP)
                painter->labels.costs.items[i] = CELL_TAKEN;
        name_stop(painter, scene, scene->lit, style, ANY_PRICE);
    } else if (painter->captions[label].stop != scene->from &&
               painter->captions[label].stop != scene->to) {
        const Rect rect = painter->captions[label].rect;
        grid_text(&painter->grid, (Spot){rect.x, rect.y}, rect.width, style,
                  scene->atlas->map->stops.items[scene->lit].name);
    }
}

static void price_track(Painter *painter, const Scene *scene, const Track *track) {
    static const double fractions[] = {0.5, 0.4, 0.6, 0.3, 0.7};
    const Point from = scene->atlas->map->stops.items[track->from].at;
    const Point to = scene->atlas->map->stops.items[track->to].at;
    const bool by_distance = scene->costs->by == TMAP_BY_DISTANCE;
    const Figure figure = number_brief(by_distance ? (double)track->distance_cm / 1e5
                                                   : (double)track->time_ms / MINUTE_MS);
    const int32_t width = text_width(figure.text);
    if (point_distance(from, to) < 10 * scene->view.scale)
        return;
    for (size_t i = 0; i < COUNT_OF(fractions) + 4; i++) {
        /* On the track, or else beside its middle. */
        const Spot beside[] = {{0, -1}, {0, 1}, {width / 2 + 2, 0}, {-width / 2 - 2, 0}};
        const Spot shift = i < COUNT_OF(fractions) ? (Spot){0} : beside[i - COUNT_OF(fractions)];
        const Spot spot = view_spot(
            &scene->view, point_between(from, to, i < COUNT_OF(fractions) ? fractions[i] : 0.5));
        const Rect rect =
            labels_place_on(&painter->labels, (Spot){spot.x + shift.x, spot.y + shift.y}, width);
        if (!rect.width)
            continue;
        if (!hides_subject(painter, rect))
            grid_text(&painter->grid, (Spot){rect.x, rect.y}, width,
                      style_plain(scene->look.theme->dim), figure.text);
        return;
    }
}

void paint_captions(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    painter->caption_count = 0;
    if (scene->from != NONE)
        name_stop(painter, scene, scene->from, style_badge(theme->origin), ANY_PRICE);
    if (scene->to != NONE)
        name_stop(painter, scene, scene->to, style_badge(theme->destination), ANY_PRICE);
    for (uint32_t i = 1; scene->trip && !scene->is_preview && i < scene->trip->leg_count; i++)
        name_stop(painter, scene, scene->trip->legs[i].stops[0], style_bold(theme->strong),
                  ANY_PRICE);
    for (uint32_t i = 0; scene->trip && !scene->is_preview && i < scene->trip->leg_count; i++)
        name_calls(painter, scene, &scene->trip->legs[i]);
    name_pins(painter, scene);
    const Atlas *atlas = scene->atlas;
    for (uint32_t i = 0; atlas_is_small(atlas) && i < MIN(atlas->tracks.count, MOST_CAPTIONS);
         i++) {
        const Track *track = &atlas->tracks.items[i];
        bool is_repeat = track->line != NONE && scene->closed[track->line];
        for (const Track *other = atlas->tracks.items; other < track; other++)
            is_repeat |=
                MIN(other->from, other->to) == MIN(track->from, track->to) &&
                MAX(other->from, other->to) == MAX(track->from, track->to) &&
                (scene->costs->by == TMAP_BY_DISTANCE ? other->distance_cm == track->distance_cm
                                                      : other->time_ms == track->time_ms) &&
                (other->line == NONE || !scene->closed[other->line]);
        if (!is_repeat)
            price_track(painter, scene, track);
    }
    if (scene->lit != NONE && scene->cursor)
        name_lit(painter, scene);
}

uint32_t painter_name_at(const Painter *painter, Spot spot) {
    for (uint32_t i = 0; i < painter->caption_count; i++)
        if (rect_holds(painter->captions[i].rect, spot))
            return painter->captions[i].stop;
    return NONE;
}
