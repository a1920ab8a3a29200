#include "draw/figures/svg_diagram.h"

#include "draw/figures/svg_text.h"
#include "draw/theme.h"

/* Each state differs in lightness or outline too, for a printer with no colour. */
static const char STYLE[] =
    "<style>\n"
    ".tmap .diagram{font-size:3.2px;text-anchor:middle}.tmap .diagram .name,.tmap .diagram .weight{font-weight:bold;fill:#111}\n"
    ".tmap .diagram .cost{fill:#111;font-weight:normal}.tmap .diagram .tag{font-weight:bold;font-size:2.8px}\n"
    ".tmap .node rect{fill:#fff;stroke:#555;stroke-width:.25}.tmap .node .unseen{fill:#f2f2f2;stroke:#aaa}\n"
    ".tmap .node .open{fill:#ffe9a8;stroke-dasharray:1 .6}.tmap .node .closed{fill:#8fc1ec}.tmap .node .back{fill:#e0b8e6}\n"
    ".tmap .node .current{fill:#fff;stroke:#111;stroke-width:.9}.tmap .node .path{fill:#9fe0b8;stroke-width:.5}\n"
    ".tmap .node .cycle{fill:#ffb3ad;stroke:#c22;stroke-width:.5}.tmap .node .shut{fill:none;stroke:#c22;stroke-dasharray:.4 .8}\n"
    ".tmap .edges g{color:#888;stroke-width:.3}.tmap .edges path{stroke:currentColor}.tmap .edges polygon{fill:currentColor}\n"
    ".tmap .edges .open{color:#e0a000;stroke-width:.5}.tmap .edges .closed{color:#2b83cf;stroke-width:.8}.tmap .edges .back{color:#a94fb8}\n"
    ".tmap .edges .path{color:#12924b;stroke-width:1}.tmap .edges .cycle{color:#c22;stroke-width:1}\n"
    ".tmap .edges .current{color:#111;stroke-width:1}.tmap .edges .shut{color:#c22;stroke-dasharray:.4 1.2}\n"
    ".tmap .row{font:13px Menlo,Consolas,'DejaVu Sans Mono',monospace;white-space:pre}.tmap .head{font-weight:bold}\n"
    ".tmap .dim{fill:#777}.tmap .lit{font-weight:bold;fill:#b34700}\n"
    "</style>\n";

static Box box_of(const Diagram *diagram, uint32_t stop) {
    const Rect rect = diagram->boxes[stop];
    const double inset = diagram->style.has_margin ? DOTS_DOWN / 2.0 : -0.4;
    return (Box){{rect.x * DOTS_ACROSS, rect.y * DOTS_DOWN + inset},
                 {(rect.x + rect.width) * DOTS_ACROSS, (rect.y + rect.height) * DOTS_DOWN - inset}};
}

static void write_rect(FILE *file, Box box, const char *attributes) {
    fprintf(file, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"1\" %s/>\n",
            number_decimal(box.low.x, 1).text, number_decimal(box.low.y, 1).text,
            number_decimal(box.high.x - box.low.x, 1).text,
            number_decimal(box.high.y - box.low.y, 1).text, attributes);
}

static void write_text(FILE *file, Point at, const char *attributes, const char *text) {
    fprintf(file, "<text x=\"%s\" y=\"%s\" %s>", number_decimal(at.x, 1).text,
            number_decimal(at.y, 1).text, attributes);
    markup_write(file, text);
    fputs("</text>\n", file);
}

/* The line ends where it meets the box, or at the base of its arrowhead. */
static void write_edge(FILE *file, const Figure *figure, uint32_t link) {
    const double head = 2.6;
    const Link *this_link = &figure->map->links.items[link];
    const Point *curve = figure->diagram->edges[link].curve;
    const double load = figure->loads ? figure->loads->of_link[link].load : 0;
    const uint32_t level = figure->loads ? track_loads_class(figure->loads, load) : NONE;
    uint32_t last = 1;
    while (last + 1 < CURVE_POINTS && !segment_clip(&(Point){curve[last - 1].x, curve[last - 1].y},
                                                    &(Point){curve[last].x, curve[last].y},
                                                    box_of(figure->diagram, this_link->to)))
        last++;
    Point tip = curve[last - 1];
    segment_clip(&tip, &(Point){curve[last].x, curve[last].y},
                 box_of(figure->diagram, this_link->to));
    const double length = MAX(point_distance(curve[last - 1], curve[last]), 1e-9);
    const Point along = {(curve[last].x - curve[last - 1].x) / length * head,
                         (curve[last].y - curve[last - 1].y) / length * head};
    const Point base = this_link->oneway ? (Point){tip.x - along.x, tip.y - along.y} : tip;
    fprintf(file, "<g id=\"e%u\" class=\"%s\"", link,
            ROLE_STYLES[figure->slide->roles.edges[link]]);
    if (level != NONE && figure->slide->roles.edges[link] != ROLE_SHUT)
        fprintf(file, " style=\"color:#%06x;stroke-width:%s\"",
                track_loads_color(figure->loads, &LIGHT_THEME, level, load < 0),
                number_decimal(0.3 + 1.2 * fabs(load) / figure->loads->most, 2).text);
    fputs("><path d=\"M", file);
    for (uint32_t i = 0; i < last && (i == 0 || point_distance(curve[i], tip) > head); i++)
        fprintf(file, "%s ", svg_pair(curve[i]).text);
    fprintf(file, "%s\"/>", svg_pair(base).text);
    if (this_link->oneway)
        fprintf(file, "<polygon points=\"%s %s %s\"/>", svg_pair(tip).text,
                svg_pair((Point){base.x - 0.45 * along.y, base.y + 0.45 * along.x}).text,
                svg_pair((Point){base.x + 0.45 * along.y, base.y - 0.45 * along.x}).text);
    fputs("</g>\n", file);
}

static void write_weight(FILE *file, const Figure *figure, uint32_t link) {
    const Link *this_link = &figure->map->links.items[link];
    const Rect rect = figure->diagram->edges[link].label;
    const Point middle = {rect.x * DOTS_ACROSS + rect.width, (rect.y + 0.5) * DOTS_DOWN};
    Text text = {{0}};
    text_add(&text, "%s%s", this_link->from == this_link->to ? "↺" : "",
             figure->loads && figure->slide->roles.edges[link] == ROLE_SHUT ? "closed"
             : figure->loads ? track_loads_label(figure->loads, figure->map, link).text
                             : diagram_weight(figure->map, this_link, figure->costs->by).text);
    const double half = 0.9 * text_width(text.text) + 0.5;
    write_rect(file, (Box){{middle.x - half, middle.y - 1.8}, {middle.x + half, middle.y + 1.8}},
               "fill=\"#fff\"");
    write_text(file, (Point){middle.x, middle.y + 1.1}, "class=\"weight\"", text.text);
}

/* Above or below the box, at the first place that no edge is near. */
static Point tag_place(const Diagram *diagram, uint32_t stop) {
    const Box box = box_of(diagram, stop);
    const double xs[] = {box.low.x + 3, (box.low.x + box.high.x) / 2, box.high.x - 3};
    Point best = {0};
    uint32_t fewest = NONE;
    for (uint32_t i = 0; i < 2 * COUNT_OF(xs); i++) {
        const Point at = {xs[i / 2], i % 2 ? box.high.y + 2.8 : box.low.y - 0.9};
        uint32_t near = 0;
        for (int32_t dx = -2; dx <= 2; dx += 2)
            near += diagram_edge_near(
                        diagram, diagram_cell((Point){at.x + dx, i % 2 ? at.y : at.y - 2})) != NONE;
        best = near < fewest ? at : best;
        fewest = MIN(fewest, near);
    }
    return best;
}

static void write_node(FILE *file, const Figure *figure, uint32_t stop) {
    const Box box = box_of(figure->diagram, stop);
    const Point middle = point_between(box.low, box.high, 0.5);
    const BoxText text = roles_box_text(&figure->slide->roles, stop);
    const bool has_two_rows = figure->playback || *text.values.text;
    char attributes[64];
    snprintf(attributes, sizeof attributes, "id=\"n%u\" class=\"%s\"", stop,
             ROLE_STYLES[figure->slide->roles.nodes[stop].role]);
    write_rect(file, box, attributes);
    write_text(file, (Point){middle.x, middle.y + (has_two_rows ? -0.8 : 1.1)}, "class=\"name\"",
               text.name.text);
    snprintf(attributes, sizeof attributes, "id=\"c%u\" class=\"cost\"", stop);
    write_text(file, (Point){middle.x, middle.y + 3}, attributes, text.values.text);
    if (!figure->ends || (figure->ends->from.stop != stop && figure->ends->to.stop != stop))
        return;
    const bool is_origin = figure->ends->from.stop == stop;
    write_text(file, tag_place(figure->diagram, stop),
               is_origin ? "class=\"tag\" fill=\"#12924b\"" : "class=\"tag\" fill=\"#d62828\"",
               is_origin ? "start" : "goal");
}

static void write_legend(FILE *file, const Figure *figure, double y) {
    const Playback *playback = figure->playback;
    const Roles *roles = &figure->slide->roles;
    const struct {
        Role role;
        const char *word;
    } keys[] = {{ROLE_CURRENT, playback ? playback->terms.current : NULL},
                {ROLE_CLOSED, playback ? playback_state_name(playback, LABEL_CLOSED) : NULL},
                {ROLE_OPEN, playback ? playback_state_name(playback, LABEL_OPEN) : NULL},
                {ROLE_CLOSED_BACKWARD, playback && playback->side_count == 2 ? "backward" : NULL},
                {ROLE_UNREACHED, playback ? playback_state_name(playback, LABEL_UNREACHED) : NULL},
                {ROLE_PATH, figure->trip && figure->trip->leg_count > 0 ? "path" : NULL},
                {ROLE_CYCLE,
                 figure->trip && tmap_trip_negative_cycle(figure->trip) ? "negative cycle" : NULL}};
    double x = 16;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (!keys[i].word)
            continue;
        fprintf(
            file,
            "<g class=\"node\" transform=\"translate(%.0f,%.0f) scale(4)\"><rect y=\"-3\" width=\"5\" height=\"3.6\" rx=\".6\" class=\"%s\"/></g>",
            x, y, ROLE_STYLES[keys[i].role]);
        write_text(file, (Point){x + 26, y}, "", keys[i].word);
        x += 42 + 6.6 * text_width(keys[i].word);
    }
    Text key = figure->ends ? roles_key(roles) : (Text){{0}};
    if (playback && playback_has_h(playback))
        text_add(&key, " (cost so far + estimate)");
    else if (!figure->ends && !figure->loads && map_has(figure->map, HAS_TIMES))
        text_add(&key, "Edges in %s", figure->costs->by == TMAP_BY_DISTANCE ? "km" : "minutes");
    write_text(file, (Point){FIGURE_WIDTH - 16, y}, "text-anchor=\"end\"", key.text);
}

void diagram_write_svg(FILE *file, const Figure *figure) {
    static const double column_x[SLIDE_COLUMNS] = {16, 420, 700};
    const TmapMap *map = figure->map;
    const double foot =
        figure->corner.y + figure->diagram->plan.height * DOTS_DOWN * figure->scale + FIGURE_LEGEND;
    fprintf(file,
            "%s<g class=\"diagram\" transform=\"translate(%s) scale(%s)\">\n<g class=\"edges\">\n",
            STYLE, svg_pair(figure->corner).text, number_decimal(figure->scale, 4).text);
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
    write_legend(file, figure, foot - 12);
    for (uint32_t i = 0; figure->playback && i < SLIDE_COLUMNS * slide_row_count(figure->playback);
         i++) {
        const uint32_t line = i / SLIDE_COLUMNS;
        const SlideRow *row = &figure->slide->rows[i % SLIDE_COLUMNS][line];
        char attributes[80];
        snprintf(attributes, sizeof attributes, "id=\"r%u\" class=\"%s\" xml:space=\"preserve\"", i,
                 row->style);
        write_text(file, (Point){column_x[i % SLIDE_COLUMNS], foot + FIGURE_ROW * (line + 1)},
                   attributes, row->text.text);
    }
}
