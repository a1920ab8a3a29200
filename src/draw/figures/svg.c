#include "draw/figures/svg.h"

#include "draw/color.h"
#include "draw/figures/embedded.h"
#include "draw/figures/svg_city.h"
#include "draw/figures/svg_diagram.h"
#include "draw/figures/svg_margins.h"
#include "draw/figures/svg_text.h"
#include "draw/markup.h"
#include "map/tiles.h"
#include "map/ways.h"
#include "search/trips/trip.h"

#include <errno.h>

static void write_line(FILE *file, const Figure *figure, Polyline polyline) {
    for (uint32_t i = 0; i < polyline.count; i++)
        fprintf(file, "%c%s", i ? 'L' : 'M',
                svg_pair(figure_point(figure, polyline_point(&polyline, i))).text);
}

static void write_polyline(FILE *file, const Figure *figure, uint32_t from, uint32_t to) {
    write_line(file, figure, polyline_between(figure->index->map, from, to));
}

static void write_water(FILE *file, const Figure *figure, bool of_islands) {
    const TmapMap *map = figure->map;
    for (uint32_t ring = 0; ring < map->water.count; ring++) {
        const Span points = map->water.items[ring].points;
        if (figure->index->is_island[ring] != of_islands)
            continue;
        fputs(of_islands     ? "<path style=\"fill:#fff\" d=\""
              : figure->ends ? "<path class=\"water quiet\" d=\""
                             : "<path class=\"water\" d=\"",
              file);
        for (uint32_t i = 0; i < points.count; i++)
            fprintf(file, "%c%s", i ? 'L' : 'M',
                    svg_pair(figure_point(figure, map->points.items[points.first + i])).text);
        fputs("Z\"/>\n", file);
    }
}

/* The streets of a transit map, faintly, once the figure is close enough to follow a walk. */
static void write_footways(FILE *file, const Figure *figure) {
    static const double farthest_m = 4; /* to a point of the figure */
    const TmapMap *map = figure->map;
    if (!map->foot_network || figure->scale < 1 / farthest_m)
        return;
    const double margin = figure->corner.x / figure->scale;
    const Box shown = box_grown(figure->box, margin);
    BoxQuery query = boxtree_query(&map->ways->index, shown);
    fputs("<path class=\"streets\" stroke=\"#e2e2e2\" d=\"", file);
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query))
        write_line(file, figure, map->ways->list.items[i].line);
    fputs("\"/>\n", file);
}

static void write_ground(FILE *file, const Figure *figure) {
    const TmapMap *map = figure->map;
    write_water(file, figure, false);
    write_water(file, figure, true);
    write_footways(file, figure);
    if (!map_has(map, HAS_CELLS))
        return;
    fprintf(
        file,
        "<g transform=\"translate(%s) scale(%s)\"><path stroke=\"#4a4f57\" stroke-width=\"%s\" d=\"M0,0h%uv%uH0Z\"/><path class=\"wall\" d=\"",
        svg_pair(figure_point(figure, (Point){-0.5, 0.5})).text,
        number_decimal(figure->scale, 4).text, number_decimal(1 / figure->scale, 4).text,
        map->tiles.width, map->tiles.height);
    for (uint32_t y = 0; y < map->tiles.height; y++) {
        for (uint32_t x = 0, run = 0; x <= map->tiles.width; x++) {
            const bool is_wall = x < map->tiles.width && tiles_at(&map->tiles, x, y) == TILE_WALL;
            if (!is_wall && run > 0)
                fprintf(file, "M%u,%uh%uv1h-%uZ", x - run, y, run, run);
            run = is_wall ? run + 1 : 0;
        }
    }
    fputs("\"/>\n", file);
    for (uint32_t cell = 0; map->tiles.width && cell < map->tiles.cells.count; cell++)
        if (tile_cost(map->tiles.cells.items[cell]) > 1)
            fprintf(
                file,
                "<rect x=\"%u\" y=\"%u\" width=\"1\" height=\"1\" fill=\"#a9742c\" opacity=\".%c\"/>\n",
                cell % map->tiles.width, cell / map->tiles.width, map->tiles.cells.items[cell]);
    fputs("</g>\n", file);
}

static void write_arrowhead(FILE *file, Point from, Point to, double gap) {
    const double length = point_distance(from, to);
    const double size = MIN(11, length / 3);
    if (length < 20)
        return;
    const Point tip = point_between(to, from, gap / length);
    const Point base = point_between(to, from, (gap + size) / length);
    const Point aside = {(from.y - to.y) / length * size * 0.4,
                         (to.x - from.x) / length * size * 0.4};
    fprintf(file, "<polygon points=\"%s %s %s\"/>\n", svg_pair(tip).text,
            svg_pair((Point){base.x + aside.x, base.y + aside.y}).text,
            svg_pair((Point){base.x - aside.x, base.y - aside.y}).text);
}

static void write_track(FILE *file, const Figure *figure, uint32_t index) {
    const MapIndex *map_index = figure->index;
    const Track *track = &map_index->tracks.items[index];
    const bool is_small = figure_is_small(figure);
    const bool is_closed = track_is_closed(map_index, figure->costs->graph->closed, track);
    const Street *street = map_street(map_index->map, track->link);
    const Color own = street && !figure->loads ? LIGHT_THEME.streets[street->kind]
                      : !is_small              ? 0xB4B4B4
                      : track->line == NONE
                          ? 0x555555
                          : theme_line(&LIGHT_THEME, map_line_color(map_index->map, track->line));
    Point from;
    Point to;
    svg_track_ends(figure, index, &from, &to);
    fprintf(file, "<path stroke=\"#%06x\" stroke-width=\"%s\"%s d=\"",
            color_mix(own, WHITE,
                      is_closed || ((figure->ends || figure->loads) && !is_small) ? 0.45 : 0),
            street                ? (const char *[]){"0.5", "0.9", "1.5", "2.2"}[street->kind]
            : !is_small           ? "0.7"
            : track->line == NONE ? "1.4"
                                  : "2.5",
            is_closed || (track->mode == TMAP_WALK && !street) ? " stroke-dasharray=\"2 5\"" : "");
    if (is_small && polyline_between(map_index->map, track->from, track->to).count == 2)
        fprintf(file, "M%sL%s", svg_pair(from).text, svg_pair(to).text);
    else
        write_polyline(file, figure, track->from, track->to);
    fputs("\"/>\n", file);
    if (track->is_oneway && (is_small || !map_has(map_index->map, HAS_TIMES)))
        write_arrowhead(file, from, to, svg_radius(figure));
}

static void write_tracks(FILE *file, const Figure *figure) {
    for (uint32_t rank = 0; rank < RANKS && !map_has(figure->map, HAS_CELLS); rank++) {
        BoxQuery query = boxtree_query(&figure->index->track_index, figure->box);
        for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query))
            if (mode_rank(figure->index->tracks.items[i].mode) == rank &&
                (figure_is_small(figure) || rank < MAX(figure->index->top_rank, 2)))
                write_track(file, figure, i);
    }
}

static double width_for(const Figure *figure, double load) {
    return 0.6 + (figure_is_small(figure) ? 18 : 11) * fabs(load) / figure->loads->most;
}

/* The heaviest go on top. */
static void write_loads(FILE *file, const Figure *figure) {
    const TrackLoads *loads = figure->loads;
    for (uint32_t level = 0; level < LOAD_CLASSES; level++) {
        BoxQuery query = boxtree_query(&figure->index->track_index, figure->box);
        for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
            if (track_loads_class(loads, loads->of_track[i]) != level)
                continue;
            fprintf(file, "<path class=\"load\" stroke=\"#%06x\" stroke-width=\"%s\" d=\"",
                    color_mix(track_loads_color(loads, &LIGHT_THEME, level, loads->of_track[i] < 0),
                              WHITE, figure_is_small(figure) ? 0.4 : 0),
                    number_decimal(width_for(figure, loads->of_track[i]), 1).text);
            write_polyline(file, figure, figure->index->tracks.items[i].from,
                           figure->index->tracks.items[i].to);
            fputs("\"/>\n", file);
        }
    }
}

static void write_tree(FILE *file, const Figure *figure) {
    fprintf(file, "<g stroke-width=\"%s\">\n",
            number_decimal(figure_is_small(figure) ? 9 : svg_radius(figure) * 1.1, 1).text);
    for (uint32_t stop = 0; stop < figure->map->stops.count; stop++) {
        const StopMark *mark = &figure->marks[stop];
        if (mark->state != LABEL_UNREACHED)
            fprintf(file, "<path id=\"t%u\" class=\"%s\" d=\"M%sL%s\"/>\n", stop,
                    ROLE_STYLES[figure_mark_role(mark)], svg_pair(figure_stop(figure, stop)).text,
                    svg_pair(figure_stop(figure, mark->from != NONE ? mark->from : stop)).text);
    }
    fputs("</g>\n", file);
}

static void write_trip(FILE *file, const Figure *figure) {
    const TmapMap *map = figure->map;
    fprintf(file, "<g id=\"trip\" stroke-width=\"%d\"%s>\n", figure_is_small(figure) ? 9 : 7,
            figure_mark_rows(figure) > 0 && map_has(map, HAS_CELLS) ? " opacity=\".45\"" : "");
    for (const TmapLeg *leg = figure->trip->legs;
         leg < figure->trip->legs + figure->trip->leg_count; leg++) {
        const bool is_dotted = leg->mode == TMAP_WALK && !trip_street(figure->trip, leg);
        const Color color = leg->line_count > 0
                                ? theme_line(&LIGHT_THEME, map_line_color(map, leg->lines[0]))
                            : is_dotted               ? 0x333333
                            : figure_is_small(figure) ? 0x5FCB8A
                                                      : 0x12924B;
        fprintf(file, "<path stroke=\"#%06x\"%s d=\"", color,
                is_dotted ? " stroke-width=\"3.5\" stroke-dasharray=\"0.1 7\"" : "");
        for (uint32_t hop = 0; hop + 1 < leg->stop_count; hop++)
            write_line(file, figure, trip_hop_line(figure->trip, map, leg, hop));
        fputs("\"/>\n", file);
    }
    fputs("</g>\n", file);
}

static void write_stops(FILE *file, const Figure *figure) {
    const MapIndex *map_index = figure->index;
    const double radius = svg_radius(figure);
    fputs(figure_is_small(figure) ? "<g stroke-width=\"1.5\">\n"
          : figure->marks         ? "<g class=\"crowd\">\n"
                                  : "<g stroke-width=\"0.8\">\n",
          file);
    for (uint32_t stop = 0; stop < map_index->map->stops.count; stop++) {
        const bool is_marked = figure->marks && figure->marks[stop].state != LABEL_UNREACHED;
        char attributes[64] = "";
        if (is_marked)
            snprintf(attributes, sizeof attributes, "id=\"n%u\" class=\"%s\"", stop,
                     ROLE_STYLES[figure_mark_role(&figure->marks[stop])]);
        const Point at = figure_stop(figure, stop);
        if (is_marked && map_has(figure->map, HAS_CELLS))
            fprintf(file, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>\n",
                    number_decimal(at.x - figure->scale * 0.48, 2).text,
                    number_decimal(at.y - figure->scale * 0.48, 2).text,
                    number_decimal(figure->scale * 0.96, 2).text,
                    number_decimal(figure->scale * 0.96, 2).text, attributes);
        else if (is_marked || figure_is_small(figure))
            svg_write_circle(file, at, radius, attributes);
    }
    fputs("</g>\n", file);
}

static void write_cell_figures(FILE *file, const Figure *figure) {
    const uint32_t rows = figure_mark_rows(figure);
    fputs("<g class=\"cells\">\n", file);
    for (uint32_t i = 0; i < figure->map->stops.count * rows; i++) {
        const Point at = figure_stop(figure, i / rows);
        char attributes[40];
        snprintf(attributes, sizeof attributes, "id=\"c%u\" class=\"cost\"", i);
        svg_write_text(file, (Point){at.x, at.y + 13.5 * (i % rows - (rows - 1) / 2.0)}, attributes,
                       figure_mark_text(figure, i / rows, i % rows).text);
    }
    fputs("</g>\n", file);
}

/* A ring would cross the figures in a cell, so there it is a square. */
static void write_ring(FILE *file, const Figure *figure, Point at, double margin,
                       const char *attributes) {
    if (!map_has(figure->map, HAS_CELLS) || !figure_has_costs(figure))
        svg_write_circle(
            file, at,
            margin +
                MAX(map_has(figure->map, HAS_CELLS) ? 0.6 * figure->scale : svg_radius(figure), 6),
            attributes);
    else
        fprintf(
            file,
            "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" transform=\"translate(%s)\" %s/>\n",
            at.x, at.y, figure->scale, figure->scale,
            svg_pair((Point){-figure->scale / 2, -figure->scale / 2}).text, attributes);
}

static void write_rings(FILE *file, const Figure *figure) {
    write_ring(file, figure, figure_point(figure, figure->ends->from.at), 0,
               "class=\"ring\" style=\"stroke:#12924b\"");
    if (figure_has_goal(figure))
        write_ring(file, figure, figure_point(figure, figure->ends->to.at), 0,
                   "class=\"ring\" style=\"stroke:#d62828\"");
    if (figure->marks)
        write_ring(file, figure,
                   figure->current != NONE ? figure_stop(figure, figure->current)
                                           : (Point){-99, -99},
                   4, "id=\"current\" class=\"ring\" style=\"stroke:#111\"");
}

/* Fails only for lack of memory. */
static bool write_map(FILE *file, const Figure *figure) {
    const bool is_small = figure_is_small(figure);
    fprintf(
        file,
        "<clipPath id=\"window\"><rect y=\"%d\" width=\"%d\" height=\"%.0f\"/></clipPath>\n<g clip-path=\"url(#window)\">\n",
        FIGURE_TOP, FIGURE_WIDTH, figure->size.y);
    write_ground(file, figure);
    /* On a small figure the search and the trip are highlights under the lines; on a large one they
     * lie over the crowd. */
    if (!is_small)
        write_tracks(file, figure);
    bool allocated = (is_small || svg_write_corridors(file, figure)) &&
                     (!figure->reach || svg_write_bands(file, figure));
    if (figure->loads)
        write_loads(file, figure);
    if (figure->marks && !map_has(figure->map, HAS_CELLS))
        write_tree(file, figure);
    if (!is_small && figure->marks)
        write_stops(file, figure);
    if (figure->trip)
        write_trip(file, figure);
    if (is_small)
        write_tracks(file, figure);
    if (is_small || !figure->marks)
        write_stops(file, figure);
    if (figure->ends)
        write_rings(file, figure);
    if (map_has(figure->map, HAS_CELLS))
        write_cell_figures(file, figure);
    allocated = allocated &&
                (is_small || map_has(figure->map, HAS_CELLS) ? svg_write_labels
                                                             : svg_write_city_labels)(file, figure);
    fputs("</g>\n", file);
    return allocated;
}

/* Its margins are written first, to learn its height. */
bool svg_write(FILE *file, const Figure *figure) {
    const double top = figure->is_bare ? FIGURE_TOP : 0;
    double foot = FIGURE_TOP + figure->size.y;
    char *margins = NULL;
    size_t length = 0;
    FILE *below = open_memstream(&margins, &length);
    if (below && !figure->is_bare)
        foot = svg_write_margins(below, figure, foot);
    bool allocated = below && fclose(below) == 0 && foot > 0;
    fprintf(
        file,
        "<svg class=\"tmap\" xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 %.0f %d %.0f\" width=\"%d\" height=\"%.0f\" role=\"img\">\n",
        top, FIGURE_WIDTH, foot - top, FIGURE_WIDTH, foot - top);
    if (!figure->is_bare) {
        fputs("<title>", file);
        markup_write(file, figure->title.text);
        fputs("</title>\n", file);
    }
    fprintf(
        file,
        "<style>\n%s</style>\n<rect width=\"%d\" height=\"%.0f\" fill=\"#fff\"/>\n<g id=\"graph\">\n",
        SVG_CSS, FIGURE_WIDTH, foot);
    if (figure->diagram)
        diagram_write_svg(file, figure);
    allocated = allocated && (figure->diagram || write_map(file, figure));
    fprintf(file, "</g>\n%s</svg>\n", allocated ? margins : "");
    free(margins);
    errno = allocated ? errno : ENOMEM;
    return allocated && !ferror(file);
}
