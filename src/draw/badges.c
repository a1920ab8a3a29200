#include "draw/badges.h"

#include "base/text.h"

enum { LONGEST_BADGE = 7, NEARBY_DOTS = 24 };

void badges_add(Badges *badges, uint32_t line) {
    if (badges->count < COUNT_OF(badges->lines) &&
        !indices_contain(badges->lines, badges->count, line))
        badges->lines[badges->count++] = line;
}

int32_t badge_width(const TmapMap *map, uint32_t line) {
    return MIN(text_width(map->lines.items[line].label), LONGEST_BADGE) + 2;
}

int32_t badges_width(const TmapMap *map, const Badges *badges) {
    int32_t width = 0;
    for (uint32_t i = 0; i < badges->count; i++)
        width += badge_width(map, badges->lines[i]);
    return width;
}

void badges_print(Painter *painter, const Scene *scene, const Badges *badges, CellPos start) {
    for (uint32_t i = 0; i < badges->count; i++) {
        const uint32_t line = badges->lines[i];
        const int32_t width = badge_width(scene->map, line);
        grid_badge(&painter->grid, start, width, painter->backdrop.line_colors.items[line],
                   scene->map->lines.items[line].label);
        start.x += width;
    }
}

static bool has_badge_within(const Painter *painter, uint32_t line, CellPos pos, double dots) {
    for (const StopLabel *label = painter->stop_labels;
         label < &painter->stop_labels[painter->label_count]; label++)
        if (indices_contain(label->badges.lines, label->badges.count, line) &&
            cells_apart(label->anchor, pos) <= dots)
            return true;
    return false;
}

/* With one line highlighted only that has badges, and behind any other subject none has. */
static bool wants_badge(const Scene *scene, uint32_t line) {
    return scene_is_dimmed(scene) ? line == scene->line : !scene->closed[line];
}

static bool is_drawn(const Scene *scene, const Corridor *corridor) {
    return strands_show(&(StrandPlan){.index = scene->index, .dot_m = scene->view.scale}, corridor);
}

Badges badges_of_terminus(const Painter *painter, const Scene *scene, uint32_t stop) {
    const Corridors *corridors = &scene->index->corridors;
    const CellPos pos = scene_cell(scene, stop);
    Badges badges = {0};
    if (!corridor_at(corridors, stop) || !is_drawn(scene, corridor_at(corridors, stop)))
        return badges;
    for (const Terminus *end = corridors->termini.items; end < array_end(&corridors->termini);
         end++)
        if (end->stop == stop && wants_badge(scene, end->line) &&
            !has_badge_within(painter, end->line, pos, NEARBY_DOTS / 2.0))
            badges_add(&badges, end->line);
    return badges;
}

int32_t badges_clearance(const Painter *painter, const Scene *scene, CellPos pos) {
    const StrandPlan plan = backdrop_strands(&painter->backdrop, scene->index);
    const CanvasCell *cell = canvas_solid(&painter->canvas, pos);
    uint32_t most = 1;
    BoxQuery query = boxtree_query(&scene->index->corridors.index,
                                   box_around(view_point(&scene->view, pos), 2 * plan.dot_m));
    for (uint32_t i = boxtree_next(&query); cell && cell->stroke == STROKE_STRAND && i != NONE;
         i = boxtree_next(&query))
        if (scene->index->corridors.list.items[i].strand_count <= MOST_STRANDS)
            most = MAX(most, scene->index->corridors.list.items[i].strand_count);
    return (int32_t)(most * 2 / 3);
}

bool badges_place(Painter *painter, const Scene *scene, Badges badges, CellPos anchor,
                  int32_t most_cost) {
    if (badges.count == 0 || painter->label_count == MOST_LABELS)
        return false;
    const Rect rect = labels_place(
        &painter->labels, (LabelRequest){anchor, badges_width(scene->map, &badges), most_cost,
                                         badges_clearance(painter, scene, anchor)});
    if (rect.width == 0)
        return false;
    badges_print(painter, scene, &badges, (CellPos){rect.x, rect.y});
    painter->stop_labels[painter->label_count++] = (StopLabel){NONE, rect, anchor, badges};
    return true;
}

/* For those of a corridor's lines that have none within so many dots. */
static void place_along(Painter *painter, const Scene *scene, const Corridor *corridor, Point at,
                        double dots, int32_t most_cost) {
    const CorridorLine *lines = corridor_lines(&scene->index->corridors, corridor);
    const CellPos pos = view_cell(&scene->view, at);
    Badges badges = {0};
    if (corridor->lines.count > MOST_STRANDS || !corridor->is_of_whole_lines ||
        !rect_holds(view_rect(&scene->view), pos) || !is_drawn(scene, corridor))
        return;
    for (uint32_t i = 0; i < corridor->lines.count; i++)
        if (wants_badge(scene, lines[i].line) &&
            !has_badge_within(painter, lines[i].line, pos, dots))
            badges_add(&badges, lines[i].line);
    badges_place(painter, scene, badges, pos, most_cost);
}

static Polyline track_of(const Scene *scene, const Corridor *corridor) {
    return polyline_between(scene->index->map, corridor->ends[0], corridor->ends[1]);
}

/* A little way in from the edge, where a badge has room on more sides. */
void paint_exit_badges(Painter *painter, const Scene *scene) {
    const Box inner = box_grown(view_box(&scene->view), -5 * scene->view.scale);
    const Box whole = view_box(&scene->view);
    BoxQuery query = boxtree_query(&scene->index->corridors.index, whole);
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Corridor *corridor = &scene->index->corridors.list.items[i];
        const Polyline track = track_of(scene, corridor);
        for (uint32_t point = 1; point < track.count; point++) {
            const Point ends[] = {polyline_point(&track, point - 1), polyline_point(&track, point)};
            Point inside[] = {ends[0], ends[1]};
            const bool is_in_view = segment_clip(&inside[0], &inside[1], inner);
            for (uint32_t end = 0; is_in_view && end < 2; end++)
                if (!boxes_meet(inner, box_around(ends[end], 0)))
                    place_along(painter, scene, corridor, inside[end], NEARBY_DOTS, FAIR_COST);
        }
    }
}

/* A line's own track is tried before any that it shares. */
void paint_missing_badges(Painter *painter, const Scene *scene) {
    for (uint32_t most_lines = 1; most_lines <= MOST_STRANDS; most_lines += MOST_STRANDS - 1) {
        BoxQuery query = boxtree_query(&scene->index->corridors.index, view_box(&scene->view));
        for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
            const Corridor *corridor = &scene->index->corridors.list.items[i];
            const Polyline track = track_of(scene, corridor);
            if (corridor->lines.count <= most_lines)
                place_along(painter, scene, corridor, polyline_at(&track, 0.5), INFINITY,
                            USUAL_COST);
        }
    }
}
