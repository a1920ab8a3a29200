#include "draw/figures/svg_text.h"

#include "base/text.h"
#include "draw/badges.h"
#include "draw/markup.h"

enum { INSIDE_COLUMNS = 3, MOST_LABELLED = 200, FEW_STOPS = 300 };
static const double LINE_HEIGHT = 15;

NumberText svg_pair(Point point) {
    NumberText formatted;
    snprintf(formatted.text, sizeof formatted.text, "%.18s,%.18s", number_decimal(point.x, 1).text,
             number_decimal(point.y, 1).text);
    return formatted;
}

static bool has_names_inside(const Figure *figure) {
    const TmapMap *map = figure->map;
    for (uint32_t stop = 0; figure_is_small(figure) && stop < map->stops.count; stop++)
        if (text_width(map->stops.items[stop].name) > INSIDE_COLUMNS)
            return false;
    return figure_is_small(figure);
}

double svg_radius(const Figure *figure) {
    if (figure_is_small(figure))
        return has_names_inside(figure) ? 16 : 7;
    return CLAMP(figure->index->hop_m[map_has(figure->map, HAS_LINES)] * figure->scale / 4,
                 figure->map->stops.count <= FEW_STOPS ? 5.5 : 2, 7);
}

void svg_track_ends(const Figure *figure, uint32_t track, Point *from, Point *to) {
    const Track *tracks = figure->index->tracks.items;
    const Track *own = &tracks[track];
    double place = 0;
    *from = figure_stop(figure, own->from);
    *to = figure_stop(figure, own->to);
    for (uint32_t i = 0; figure_is_small(figure) && figure->index->tracks.count <= MOST_LABELLED &&
                         i < figure->index->tracks.count;
         i++)
        if (MIN(tracks[i].from, tracks[i].to) == MIN(own->from, own->to) &&
            MAX(tracks[i].from, tracks[i].to) == MAX(own->from, own->to))
            place += COMPARE(track, i) * (own->line == NONE ? 6 : 2);
    place *= (own->from < own->to ? 1 : -1) / MAX(point_distance(*from, *to), 1e-9);
    const Point aside = {(from->y - to->y) * place, (to->x - from->x) * place};
    *from = (Point){from->x + aside.x, from->y + aside.y};
    *to = (Point){to->x + aside.x, to->y + aside.y};
}

typedef struct {
    FILE *file;
    const Figure *figure;
    ARRAY(Box) taken;
    bool allocated;
} Typesetter;

static Box text_box(Point middle, int32_t columns) {
    const Point half = {columns * SVG_LETTER_WIDTH / 2 + 1, LINE_HEIGHT / 2};
    return (Box){{middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}};
}

/* 100 for each text or stop that it covers, and 1 for each track but `own`. */
static uint32_t harm_of(const Typesetter *setter, Box box, uint32_t own) {
    const Figure *figure = setter->figure;
    uint32_t harm = box.low.x < 0 || box.high.x > figure->size.x || box.low.y < figure->corner.y ||
                            box.high.y > figure->corner.y + figure->size.y
                        ? 1000
                        : 0;
    for (uint32_t i = 0; i < setter->taken.count; i++)
        harm += 100 * boxes_meet(box, setter->taken.items[i]);
    for (uint32_t i = 0;
         figure_is_small(figure) && i < MIN(figure->index->tracks.count, MOST_LABELLED); i++) {
        Point from = figure_stop(figure, figure->index->tracks.items[i].from);
        Point to = figure_stop(figure, figure->index->tracks.items[i].to);
        harm += i != own && segment_clip(&from, &to, box);
    }
    return harm;
}

/* Takes the first of the least harmful places. Returns false where that is too harmful. */
static bool place_text(Typesetter *setter, const Point *places, size_t count, int32_t columns,
                       uint32_t own, uint32_t most_harm, Point *best) {
    uint32_t least = NONE;
    for (size_t i = 0; i < count && least > 0; i++) {
        const uint32_t harm = harm_of(setter, text_box(places[i], columns), own);
        *best = harm < least ? places[i] : *best;
        least = MIN(least, harm);
    }
    if (least <= most_harm)
        setter->allocated &= array_push(&setter->taken, text_box(*best, columns));
    return least <= most_harm;
}

static bool place_beside(Typesetter *setter, uint32_t stop, int32_t columns, uint32_t most_harm,
                         Point *best) {
    static const Point ways[] = {{0, -1},      {0, 1},        {1, 0},      {-1, 0},
                                 {0.8, -0.85}, {-0.8, -0.85}, {0.8, 0.85}, {-0.8, 0.85}};
    const Point at = figure_stop(setter->figure, stop);
    const double gap = MAX(svg_radius(setter->figure), 5) + 3;
    Point places[COUNT_OF(ways)];
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        places[i] = (Point){at.x + ways[i].x * (gap + columns * SVG_LETTER_WIDTH / 2),
                            at.y + ways[i].y * (gap + LINE_HEIGHT / 2)};
    return place_text(setter, places, COUNT_OF(ways), columns, NONE, most_harm, best);
}

void svg_write_text(FILE *file, Point middle, const char *attributes, const char *text) {
    fprintf(file, "<text x=\"%s\" y=\"%s\" %s>", number_decimal(middle.x, 1).text,
            number_decimal(middle.y + 4.5, 1).text, attributes);
    markup_write(file, text);
    fputs("</text>\n", file);
}

void svg_write_circle(FILE *file, Point at, double radius, const char *attributes) {
    fprintf(file, "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>\n", number_decimal(at.x, 1).text,
            number_decimal(at.y, 1).text, number_decimal(radius, 1).text, attributes);
}

/* The halo is a second text, since not every program that shows SVG can paint a stroke first. */
void svg_write_name(FILE *file, Point at, bool is_end, const char *name) {
    svg_write_text(file, at,
                   is_end ? "class=\"halo end\" aria-hidden=\"true\""
                          : "class=\"halo\" aria-hidden=\"true\"",
                   name);
    svg_write_text(file, at, is_end ? "class=\"name end\"" : "class=\"name\"", name);
}

void svg_write_badge(FILE *file, const TmapMap *map, uint32_t line, Point middle) {
    const int32_t columns = badge_width(map, line);
    const Color color = theme_line(&LIGHT_THEME, map_line_color(map, line));
    Text attributes = {{0}};
    fprintf(
        file,
        "<rect class=\"badge\" x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"16\" rx=\"3\" fill=\"#%06x\"/>",
        middle.x - columns * SVG_LETTER_WIDTH / 2 + 1, middle.y - 8, columns * SVG_LETTER_WIDTH - 2,
        color);
    text_add(&attributes, "class=\"end badge\" text-anchor=\"middle\" fill=\"#%06x\"",
             color_ink(color));
    svg_write_text(file, middle, attributes.text,
                   text_cut(map->lines.items[line].label, columns - 2).text);
}

static void name_stop(Typesetter *setter, uint32_t stop, bool is_end) {
    const Figure *figure = setter->figure;
    Point at = stop == NONE ? (Point){0} : figure_stop(figure, stop);
    const char *name = tmap_stop_name(figure->map, stop);
    if (name && has_names_inside(figure))
        svg_write_text(setter->file, at, "class=\"name end\"", name);
    else if (name && figure->marks && map_has(figure->map, HAS_CELLS) && figure_has_costs(figure))
        svg_write_name(setter->file,
                       (Point){at.x - 0.4 * figure->scale, at.y - 0.5 * figure->scale}, is_end,
                       name);
    else if (name && place_beside(setter, stop, text_width(name) + is_end,
                                  is_end || figure_is_small(figure) ? NONE : 0, &at))
        svg_write_name(setter->file, at, is_end, name);
}

static void label_track(Typesetter *setter, uint32_t index) {
    static const double fractions[] = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74};
    const Figure *figure = setter->figure;
    const Track *track = &figure->index->tracks.items[index];
    const NumberText label =
        figure->loads ? load_text(figure->loads->of_track[index], figure->loads->is_change)
                      : track_cost_text(figure->costs, track);
    if (figure->loads && fabs(figure->loads->of_track[index]) <= figure->loads->most / 1000)
        return;
    Point from;
    Point to;
    Point places[COUNT_OF(fractions)];
    Point best = {0};
    svg_track_ends(figure, index, &from, &to);
    for (size_t i = 0; i < COUNT_OF(fractions); i++)
        places[i] = point_between(from, to, fractions[i] + (track->is_oneway ? 0.1 : 0));
    if (place_text(setter, places, COUNT_OF(places), text_width(label.text), index,
                   track->line == NONE ? NONE : 99, &best)) {
        const Box box = text_box(best, text_width(label.text));
        fprintf(
            setter->file,
            "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" rx=\"5\" fill=\"#fff\"/>",
            box.low.x - 1, box.low.y, box.high.x - box.low.x + 2, LINE_HEIGHT);
        svg_write_text(setter->file, best, "class=\"weight\"", label.text);
    }
}

static void label_small(Typesetter *setter) {
    const Figure *figure = setter->figure;
    const uint32_t stops = figure->map->stops.count;
    for (uint32_t stop = 0; stop < stops; stop++)
        setter->allocated &= array_push(
            &setter->taken, box_around(figure_stop(figure, stop), svg_radius(figure) * 0.8));
    for (uint32_t i = 0;
         figure->index->tracks.count <= MOST_LABELLED && i < figure->index->tracks.count; i++)
        label_track(setter, i);
    for (uint32_t stop = 0; stop < stops; stop++)
        name_stop(setter, stop,
                  figure->ends &&
                      (figure->ends->from.stop == stop || figure->ends->to.stop == stop));
    const Corridors *corridors = &figure->index->corridors;
    for (const Terminus *end = corridors->termini.items; end < array_end(&corridors->termini);
         end++) {
        Point at = {0};
        if (place_beside(setter, end->stop, badge_width(figure->map, end->line), 99, &at))
            svg_write_badge(setter->file, figure->map, end->line, at);
    }
    for (uint32_t stop = 0; figure->marks && stop < stops; stop++) {
        const NumberText cost = figure_mark_text(figure, stop, 0);
        char attributes[48];
        Point at = {0};
        snprintf(attributes, sizeof attributes, "class=\"cost\" id=\"c%u\"", stop);
        if (place_beside(setter, stop, MAX(text_width(cost.text), 3), NONE, &at))
            svg_write_text(setter->file, at, attributes, cost.text);
    }
}

bool svg_write_labels(FILE *file, const Figure *figure) {
    Typesetter setter = {.file = file, .figure = figure, .allocated = true};
    fputs("<g text-anchor=\"middle\">\n", file);
    if (figure_is_small(figure))
        label_small(&setter);
    for (uint32_t i = 0; !figure_is_small(figure) && figure->ends && i <= figure_has_goal(figure);
         i++)
        name_stop(&setter, i ? figure->ends->to.stop : figure->ends->from.stop, true);
    fputs("</g>\n", file);
    array_free(&setter.taken);
    return setter.allocated;
}
