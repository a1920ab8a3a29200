#include "draw/edge_labels.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_LABELLED = 400,
    SHORTEST_DOTS = 8,
    SHORTEST_IN_SEARCH = 18,
    LONG_DOTS = 22,
    TIGHT_DOTS = 10,
    ROOMY_DOTS = 18
};

typedef struct {
    Painter *painter;
    const Scene *scene;
    const Track *tracks[MOST_LABELLED];
    uint32_t count;
} EdgeLabels;

static Point end_of(const Scene *scene, uint32_t stop) {
    return scene->map->stops.items[stop].at;
}

static bool label_at(const EdgeLabels *labels, CellPos middle, const char *text) {
    Painter *painter = labels->painter;
    const Rect rect = labels_place_on(&painter->labels, middle, text_width(text), FAIR_COST);
    if (rect.width && !painter_has_trip_at(painter, rect))
        grid_text(&painter->grid, (CellPos){rect.x, rect.y}, rect.width,
                  style_plain(labels->scene->look.theme->dim), text);
    return rect.width > 0;
}

/* A figure goes on a long link, but beside a short one, which it would hide, and beside a stroke.
 */
static void label_hop(const EdgeLabels *labels, const Track *track, const char *text) {
    static const double fractions[] = {0.5, 0.4, 0.6, 0.3, 0.7};
    const Scene *scene = labels->scene;
    const Point from = end_of(scene, track->from);
    const Point to = end_of(scene, track->to);
    const double dots = point_distance(from, to) / scene->view.scale;
    const CellPos middle = view_cell(&scene->view, point_between(from, to, 0.5));
    const int32_t width = text_width(text);
    const bool is_steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    bool placed = dots < (scene->playback ? SHORTEST_IN_SEARCH : SHORTEST_DOTS);
    for (size_t i = 0; i < COUNT_OF(fractions) && dots >= LONG_DOTS; i++)
        placed =
            placed ||
            label_at(labels, view_cell(&scene->view, point_between(from, to, fractions[i])), text);
    for (int32_t away = 0; away < 3; away++) {
        const CellPos step = is_steep ? (CellPos){1 + width / 2 + away, 0} : (CellPos){away, 1};
        placed = placed ||
                 label_at(labels, (CellPos){middle.x + step.x, middle.y - step.y}, text) ||
                 label_at(labels, (CellPos){middle.x - step.x, middle.y + step.y}, text);
    }
    if (!placed)
        label_at(labels, middle, text);
}

/* In dots: how much nearer a cell is to a track than to any other, up to a point. */
static double clarity(const EdgeLabels *labels, const Track *own, CellPos pos) {
    const Scene *scene = labels->scene;
    const Point p = view_point(&scene->view, pos);
    double to_own = 0;
    double to_others = 5;
    for (uint32_t i = 0; i < labels->count; i++) {
        const Track *track = labels->tracks[i];
        const Point from = end_of(scene, track->from);
        const Point to = end_of(scene, track->to);
        const double dots =
            point_distance(p, point_between(from, to, segment_nearest(from, to, p))) /
            scene->view.scale;
        if (track == own)
            to_own = dots;
        else if (track->from != own->to || track->to != own->from)
            to_others = MIN(to_others, dots);
    }
    return to_others - 1.5 * MAX(to_own - 1.5, 0);
}

/* A weight has to be shown, so it takes the free place along its edge that is least open to doubt,
 * on the trip too. */
static void label_edge(const EdgeLabels *labels, const Track *track, const char *text) {
    Painter *painter = labels->painter;
    const Scene *scene = labels->scene;
    const int32_t width = text_width(text);
    CellPos best = {0};
    double most = -INFINITY;
    for (int32_t i = 0; i < 13 * 3; i++) {
        const int32_t along = i / 3 - 6;
        CellPos pos = view_cell(&scene->view,
                                point_between(end_of(scene, track->from), end_of(scene, track->to),
                                              (track->is_oneway ? 0.6 : 0.5) + 0.05 * along));
        pos.y += i % 3 - 1;
        const double merit = clarity(labels, track, pos) - 0.3 * abs(along);
        if (merit <= most ||
            !labels_is_free(&painter->labels, (CellPos){pos.x - width / 2, pos.y}, width))
            continue;
        most = merit;
        best = pos;
    }
    const Rect rect =
        isinf(most) ? (Rect){0} : labels_place_on(&painter->labels, best, width, ANY_COST);
    const Theme *theme = scene->look.theme;
    const bool is_on_trip = !scene->is_preview && painter_has_trip_at(painter, rect);
    grid_text(&painter->grid, (CellPos){rect.x, rect.y}, rect.width,
              is_on_trip ? style_bold(theme->origin) : style_plain(theme->weight), text);
}

static double load_on(const Scene *scene, const Track *track) {
    return scene->loads->of_track[track - scene->index->tracks.items];
}

/* The figure of a one-way track has its arrowhead. */
static NumberText label_of(const Scene *scene, const Track *track) {
    static const char *const arrows[] = {"←", "↙", "↓", "↘", "→", "↗", "↑", "↖", "←"};
    const Point from = end_of(scene, track->from);
    const Point to = end_of(scene, track->to);
    const char *arrow = track->is_oneway && !scene->loads
                            ? arrows[lround(atan2(to.y - from.y, to.x - from.x) / M_PI_4) + 4]
                            : "";
    NumberText label;
    snprintf(label.text, sizeof label.text, "%s%.30s%s", to.x < from.x ? arrow : "",
             (scene->loads ? load_text(load_on(scene, track), scene->loads->is_change)
                           : track_cost_text(scene->costs, track))
                 .text,
             to.x < from.x ? "" : arrow);
    return label;
}

/* Tracks between the same two stops with the same figure share it. */
static bool is_repeat(const EdgeLabels *labels, uint32_t index, const char *text) {
    const Track *own = labels->tracks[index];
    for (uint32_t i = 0; i < index; i++) {
        const Track *other = labels->tracks[i];
        if (MIN(other->from, other->to) == MIN(own->from, own->to) &&
            MAX(other->from, other->to) == MAX(own->from, own->to) &&
            strcmp(label_of(labels->scene, other).text, text) == 0)
            return true;
    }
    return false;
}

void paint_edge_labels(Painter *painter, const Scene *scene) {
    const MapIndex *map_index = scene->index;
    const bool is_weighted = !map_has(map_index->map, HAS_TIMES);
    EdgeLabels labels = {.painter = painter, .scene = scene};
    if (is_weighted
            ? map_index->hop_m[0] <
                  (map_is_small(map_index->map) ? TIGHT_DOTS : ROOMY_DOTS) * scene->view.scale
            : !map_is_small(map_index->map))
        return;
    BoxQuery query = boxtree_query(&map_index->track_index, view_box(&scene->view));
    for (uint32_t n = 0; labels.count < MOST_LABELLED; n++) {
        const uint32_t i = map_is_small(map_index->map) ? n : boxtree_next(&query);
        if (i >= map_index->tracks.count)
            break;
        if (scene->loads ? fabs(scene->loads->of_track[i]) > scene->loads->most / 1000
                         : !track_is_closed(map_index, scene->closed, &map_index->tracks.items[i]))
            labels.tracks[labels.count++] = &map_index->tracks.items[i];
    }
    for (uint32_t i = 0; i < labels.count; i++) {
        const NumberText label = label_of(scene, labels.tracks[i]);
        if (!is_repeat(&labels, i, label.text))
            (is_weighted || scene->loads ? label_edge : label_hop)(&labels, labels.tracks[i],
                                                                   label.text);
    }
}
