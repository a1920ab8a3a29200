#include "draw/figures/svg_city.h"

#include "draw/badges.h"
#include "draw/figures/svg_text.h"
#include "draw/paint.h"

static const double STROKE_WIDTH = 4, BAND_SAMPLE = 2;

typedef struct {
    FILE *file;
    const Figure *figure;
} Plotter;

static void write_strand(void *context, const Point *points, uint32_t count, uint32_t line,
                         UNUSED bool is_parted) {
    const Plotter *plotter = context;
    const Figure *figure = plotter->figure;
    const Color color = figure->ends || figure->loads ? LIGHT_THEME.ghost
                        : line == NONE
                            ? LIGHT_THEME.shared_track
                            : theme_line(&LIGHT_THEME, map_line_color(figure->map, line));
    fprintf(plotter->file, "<path stroke=\"#%06x\" d=\"", color);
    for (uint32_t i = 0; i < count; i++)
        fprintf(plotter->file, "%c%s", i ? 'L' : 'M',
                svg_pair(figure_point(figure, points[i])).text);
    fputs("\"/>\n", plotter->file);
}

bool svg_write_corridors(FILE *file, const Figure *figure) {
    const bool steps_back = figure->ends || figure->loads;
    const StrandPlan plan = {figure->index, figure->costs->graph->closed,
                             figure_view(figure, SVG_LETTER_WIDTH).scale,
                             steps_back ? 0 : STROKE_WIDTH / figure->scale};
    fprintf(file, "<g class=\"corridors\" stroke-width=\"%.0f\">\n", STROKE_WIDTH - steps_back);
    const bool allocated =
        strands_paint(&plan, figure->box, write_strand, &(Plotter){file, figure});
    fputs("</g>\n", file);
    return allocated;
}

/* Each band goes over the wider ones, as runs along the rows of samples. */
static void write_band(FILE *file, const ReachBands *bands, int32_t width, Span some, Color color) {
    fprintf(file, "<path class=\"band\" style=\"fill:#%06x\" d=\"", color);
    for (int32_t i = 0, run = 0; i < (int32_t)bands->count; i++) {
        run += bands->items[i] - some.first < some.count;
        if (run == 0 || ((i + 1) % width > 0 && bands->items[i + 1] - some.first < some.count))
            continue;
        fprintf(file, "M%d,%dh%dv1h-%dZ", i % width + 1 - run, i / width, run, run);
        run = 0;
    }
    fputs("\"/>\n", file);
}

bool svg_write_bands(FILE *file, const Figure *figure) {
    const View view = figure_view(figure, BAND_SAMPLE);
    const Box box = view_box(&view);
    WaterSamples water = {0};
    ReachBands bands = {0};
    const bool allocated = water_sample(&water, figure->map, figure->index->is_island, &view) &&
                           reach_bands_sample(&bands, figure->reach, figure->index, &view, &water);
    fprintf(file, "<g transform=\"translate(%s) scale(%.0f)\">\n",
            svg_pair(figure_point(figure, (Point){box.low.x, box.high.y})).text, BAND_SAMPLE);
    for (uint32_t i = 0; allocated && i < REACH_BANDS; i++) {
        const bool is_loss = figure->reach->is_change && i < CHANGE_BANDS;
        const uint32_t band = is_loss ? CHANGE_BANDS + i : REACH_BANDS - 1 - i;
        write_band(file, &bands, view.width,
                   is_loss ? (Span){band, REACH_BANDS - band} : (Span){0, band + 1},
                   reach_band_color(&LIGHT_THEME, figure->reach, band));
    }
    fputs("</g>\n", file);
    array_free(&water);
    array_free(&bands);
    return allocated;
}

/* A name is narrower than its cells, so it starts at the end that is nearer to its stop. */
static void write_label(FILE *file, const Figure *figure, const View *view,
                        const StopLabel *label) {
    const bool is_left = label_is_to_the_left(label);
    const int32_t badges = badges_width(figure->map, &label->badges);
    const Point first =
        figure_point(figure, view_point(view, (CellPos){label->rect.x, label->rect.y}));
    double x = first.x + SVG_LETTER_WIDTH * ((is_left ? label->rect.width - badges : 0) - 0.5);
    const double name_x =
        is_left ? x - 4 * (badges > 0) : x + badges * SVG_LETTER_WIDTH + 4 * (badges > 0);
    /* A page keeps it at one size, about this point. */
    const Point middle = label->stop != NONE ? figure_stop(figure, label->stop) : first;
    fprintf(file, "<g class=\"label\" style=\"--x:%.0fpx;--y:%.0fpx\">", middle.x, middle.y);
    for (uint32_t i = 0; i < label->badges.count; i++) {
        const double width = badge_width(figure->map, label->badges.lines[i]) * SVG_LETTER_WIDTH;
        svg_write_badge(file, figure->map, label->badges.lines[i], (Point){x + width / 2, first.y});
        x += width;
    }
    if (label->stop == NONE) {
        fputs("</g>\n", file);
        return;
    }
    const bool is_end = figure->ends && (figure->ends->from.stop == label->stop ||
                                         figure->ends->to.stop == label->stop);
    const bool is_centred = badges == 0 && label->rect.x < label->anchor.x - 1 &&
                            label->rect.x + label->rect.width > label->anchor.x + 2;
    fprintf(file, "<g text-anchor=\"%s\">", is_centred ? "middle" : is_left ? "end" : "start");
    svg_write_name(
        file,
        (Point){is_centred ? first.x + SVG_LETTER_WIDTH * (label->rect.width - 1) / 2 : name_x,
                first.y},
        is_end,
        text_cut(tmap_stop_name(figure->map, label->stop),
                 label->rect.width - badges - (badges > 0))
            .text);
    fputs("</g></g>\n", file);
    if (!is_end && !figure->marks)
        svg_write_circle(file, middle, STROKE_WIDTH, "");
}

bool svg_write_city_labels(FILE *file, const Figure *figure) {
    const bool *closed = figure->costs->graph->closed;
    bool *all_open = array_zeroed(closable_count(figure->map), sizeof *all_open);
    Painter *painter = calloc(1, sizeof *painter);
    const Scene scene = {.map = figure->map,
                         .index = figure->index,
                         .look = {&LIGHT_THEME, CHARSET_BRAILLE, COLORS_256},
                         .view = figure_view(figure, SVG_LETTER_WIDTH),
                         .closed = closed ? closed : all_open,
                         .lit = NONE,
                         .line = NONE,
                         .is_preview = figure->ends && !figure->trip,
                         .costs = figure->costs,
                         .from = figure->ends ? &figure->ends->from : NULL,
                         .to = figure_has_goal(figure) ? &figure->ends->to : NULL,
                         .trip = figure->trip,
                         .reach = figure->reach,
                         .loads = figure->loads};
    const bool allocated = all_open && painter && scene_paint(painter, &scene);
    for (uint32_t i = 0; allocated && !figure->ends && i < painter->backdrop.visible.count; i++) {
        const VisibleStop *visible = &painter->backdrop.visible.items[i];
        if (visible->detail >= DETAIL_MARKED &&
            corridor_at(&figure->index->corridors, visible->stop))
            svg_write_circle(file, figure_stop(figure, visible->stop), STROKE_WIDTH - 1, "");
    }
    for (uint32_t i = 0; allocated && i < painter->label_count; i++)
        if (painter->stop_labels[i].rect.width > 0)
            write_label(file, figure, &scene.view, &painter->stop_labels[i]);
    if (painter)
        painter_free(painter);
    free(painter);
    free(all_open);
    return allocated;
}
