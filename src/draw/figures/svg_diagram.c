#include "draw/figures/svg_diagram.h"

#include "draw/figures/outline.h"
#include "draw/figures/svg_text.h"
#include "draw/theme.h"

static void write_rect(FILE *file, Box box, const char *attributes) {
    fprintf(file, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"1\" %s/>\n",
            number_decimal(box.low.x, 1).text, number_decimal(box.low.y, 1).text,
            number_decimal(box.high.x - box.low.x, 1).text,
            number_decimal(box.high.y - box.low.y, 1).text, attributes);
}

/* A letter is a quarter as many dots high as elsewhere it is points. */
static void write_words(FILE *file, Point middle, const char *attributes, const char *text) {
    svg_write_text(file, (Point){middle.x, middle.y - 3.4}, attributes, text);
}

/* The line ends where it meets the box, or at the base of its arrowhead. */
static void write_edge(FILE *file, const Figure *figure, uint32_t link) {
    const double head = figure->map->links.items[link].oneway ? 2.6 : 0;
    const double load = figure->loads ? figure->loads->of_link[link].load : 0;
    const uint32_t level = figure->loads ? track_loads_class(figure->loads, load) : NONE;
    Point points[CURVE_POINTS];
    const uint32_t last = outline_edge(figure->diagram, link, points) - 1;
    const Point tip = points[last];
    const Point base = point_between(tip, points[last - 1],
                                     head / MAX(point_distance(tip, points[last - 1]), 1e-9));
    const Point aside = {0.45 * (base.y - tip.y), 0.45 * (tip.x - base.x)};
    fprintf(file, "<g id=\"e%u\" class=\"%s\"", link, ROLE_STYLES[figure->roles.edges[link]]);
    if (level != NONE && figure->roles.edges[link] != ROLE_SHUT)
        fprintf(file, " style=\"color:#%06x;stroke-width:%s\"",
                track_loads_color(figure->loads, &LIGHT_THEME, level, load < 0),
                number_decimal(0.3 + 1.2 * fabs(load) / figure->loads->most, 2).text);
    fputs("><path d=\"M", file);
    for (uint32_t i = 0; i < last; i++)
        fprintf(file, "%s ", svg_pair(points[i]).text);
    fprintf(file, "%s\"/>", svg_pair(base).text);
    if (head > 0)
        fprintf(file, "<polygon points=\"%s %s %s\"/>", svg_pair(tip).text,
                svg_pair((Point){base.x + aside.x, base.y + aside.y}).text,
                svg_pair((Point){base.x - aside.x, base.y - aside.y}).text);
    fputs("</g>\n", file);
}

static void write_weight(FILE *file, const Figure *figure, uint32_t link) {
    Point middle;
    const Text text = outline_weight(figure, link, &middle);
    const double half = 0.9 * text_width(text.text) + 0.5;
    write_rect(file, (Box){{middle.x - half, middle.y - 1.8}, {middle.x + half, middle.y + 1.8}},
               "fill=\"#fff\"");
    write_words(file, middle, "class=\"weight\"", text.text);
}

static void write_node(FILE *file, const Figure *figure, uint32_t stop) {
    const Box box = outline_box(figure->diagram, stop);
    const BoxText text = roles_box_text(&figure->roles, stop);
    const bool has_two_rows = (figure->playback && !figure->has_only_h) || *text.values.text;
    Point at = point_between(box.low, box.high, 0.5);
    char attributes[64];
    snprintf(attributes, sizeof attributes, "id=\"n%u\" class=\"%s\"", stop,
             ROLE_STYLES[figure->roles.nodes[stop].role]);
    write_rect(file, box, attributes);
    write_words(file, (Point){at.x, at.y - (has_two_rows ? 1.9 : 0)}, "class=\"name\"",
                text.name.text);
    snprintf(attributes, sizeof attributes, "id=\"c%u\" class=\"cost\"", stop);
    write_words(file, (Point){at.x, at.y + 1.9}, attributes, text.values.text);
    const char *tag = outline_tag(figure, stop, &at);
    if (tag)
        write_words(
            file, at,
            *tag == 's' ? "class=\"tag\" fill=\"#12924b\"" : "class=\"tag\" fill=\"#d62828\"", tag);
}

void diagram_write_svg(FILE *file, const Figure *figure) {
    const TmapMap *map = figure->map;
    fprintf(file,
            "<g class=\"diagram\" transform=\"translate(%s) scale(%s)\">\n<g class=\"edges\">\n",
            svg_pair(figure->corner).text, number_decimal(figure->scale, 4).text);
    for (uint32_t link = 0; link < map->links.count; link++)
        if (map->links.items[link].from != map->links.items[link].to)
            write_edge(file, figure, link);
    fputs("</g>\n", file);
    for (uint32_t link = 0; link < map->links.count; link++)
        write_weight(file, figure, link);
    fputs("<g class=\"node\">\n", file);
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        write_node(file, figure, stop);
    fputs("</g></g>\n", file);
}
