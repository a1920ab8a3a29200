/* Lengths are in ems, so that the figure goes with the document's own font. */
#include "draw/figures/tikz.h"

#include "draw/figures/legend.h"
#include "draw/figures/outline.h"
#include "draw/figures/svg_text.h"
#include "draw/markup.h"
#include "map/tiles.h"
#include "query/narration.h"

#include <errno.h>
#include <string.h>

static const double DOT_EM = 0.28, CELL_DOTS = 10;

/* In black and white, roles differ by their shade and their outline. */
static const char *const BOX_STYLES[] = {[ROLE_PLAIN] = "fill=white",
                                         [ROLE_UNREACHED] = "fill=white,draw=black!40",
                                         [ROLE_SHUT] = "fill=white,dotted",
                                         [ROLE_OPEN] = "fill=white,thick,dashed",
                                         [ROLE_OPEN_BACKWARD] = "fill=white,thick,dashdotted",
                                         [ROLE_CLOSED] = "fill=black!20",
                                         [ROLE_CLOSED_BACKWARD] = "fill=black!8,thick",
                                         [ROLE_PATH] = "fill=black!20,thick,double",
                                         [ROLE_CYCLE] = "fill=black!20,thick,double",
                                         [ROLE_CURRENT] = "fill=white,line width=2pt"};

static const char *edge_style(Role role) {
    return role >= ROLE_PATH     ? "line width=2pt"
           : role >= ROLE_CLOSED ? "very thick"
           : role >= ROLE_OPEN   ? "thick,dashed"
           : role == ROLE_SHUT   ? "dotted"
                                 : "black!70";
}

static void write_node(FILE *file, const char *style, Point at, const char *text) {
    const bool is_negative = text[0] == '-' && text[1] >= '0' && text[1] <= '9';
    if (!*text)
        return;
    fprintf(file, "\\node[%s] at (%s) {%s", style, svg_pair(at).text, is_negative ? "$-$" : "");
    latex_write(file, text + is_negative);
    fputs("};\n", file);
}

static void write_box(FILE *file, const char *style, Box box) {
    fprintf(file, "\\draw[%s] (%s) rectangle (%s);\n", style, svg_pair(box.low).text,
            svg_pair(box.high).text);
}

static void write_diagram(FILE *file, const Figure *figure) {
    const TmapMap *map = figure->map;
    Point at[CURVE_POINTS];
    for (uint32_t link = 0; link < map->links.count; link++) {
        if (map->links.items[link].from == map->links.items[link].to)
            continue;
        fprintf(file, "\\draw[%s%s]", edge_style(figure->roles.edges[link]),
                map->links.items[link].oneway ? ",-latex" : "");
        for (uint32_t i = 0, count = outline_edge(figure->diagram, link, at); i < count; i++)
            fprintf(file, " (%s)%s", svg_pair(at[i]).text, i + 1 < count ? " --" : ";\n");
    }
    for (uint32_t link = 0; link < map->links.count; link++) {
        const Text weight = outline_weight(figure, link, at);
        write_node(file, "fill=white,inner sep=1pt", *at, weight.text);
    }
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        const Box box = outline_box(figure->diagram, stop);
        const Point middle = point_between(box.low, box.high, 0.5);
        const BoxText text = roles_box_text(&figure->roles, stop);
        const char *tag = outline_tag(figure, stop, at);
        write_box(file, BOX_STYLES[figure->roles.nodes[stop].role], box);
        write_node(file, "anchor=mid", (Point){middle.x, middle.y - (*text.values.text ? 1.9 : 0)},
                   text.name.text);
        write_node(file, "anchor=mid,font=\\small", (Point){middle.x, middle.y + 1.9},
                   text.values.text);
        write_node(file, "font=\\small\\itshape", *at, tag ? tag : "");
    }
}

static Point cell_middle(const TmapMap *map, uint32_t stop) {
    return (Point){(map->stops.items[stop].at.x + 0.5) * CELL_DOTS,
                   (0.5 - map->stops.items[stop].at.y) * CELL_DOTS};
}

static void write_cell(FILE *file, const Figure *figure, uint32_t stop) {
    const Point at = cell_middle(figure->map, stop);
    const uint32_t rows = figure_mark_rows(figure);
    const bool is_current =
        figure->playback && stop == figure->current && !playback_has_finished(figure->playback);
    const Role role = figure->costs->graph->closed &&
                              figure->costs->graph->closed[closable_stop(figure->map, stop)]
                          ? ROLE_SHUT
                      : is_current    ? ROLE_CURRENT
                      : figure->marks ? figure_mark_role(&figure->marks[stop])
                                      : ROLE_PLAIN;
    const bool is_end =
        figure->ends && (stop == figure->ends->from.stop || stop == figure->ends->to.stop);
    if (role > ROLE_UNREACHED)
        write_box(file, role == ROLE_SHUT ? "fill=black!70" : BOX_STYLES[role],
                  box_around(at, 0.46 * CELL_DOTS));
    if (is_end)
        write_node(file, "font=\\Large\\bfseries", at, stop == figure->ends->from.stop ? "S" : "G");
    for (uint32_t row = 0; !is_end && row < MAX(rows, 1); row++)
        write_node(file, role > ROLE_UNREACHED && rows > 1 ? "font=\\scriptsize" : "",
                   (Point){at.x, at.y + 2.8 * (row - (MAX(rows, 1) - 1) / 2.0)},
                   rows > 0 || role <= ROLE_UNREACHED ? figure_mark_text(figure, stop, row).text
                                                      : "");
}

static void write_grid(FILE *file, const Figure *figure, const TmapTrip *trip) {
    const Tiles *tiles = &figure->map->tiles;
    fprintf(file, "\\draw[black!30,step=%.0f] (0,0) grid (%.0f,%.0f);\n", CELL_DOTS,
            tiles->width * CELL_DOTS, tiles->height * CELL_DOTS);
    for (uint32_t y = 0; y < tiles->height; y++) {
        for (uint32_t x = 0; x < tiles->width; x++) {
            if (tiles_stop(tiles, x, y) != NONE)
                write_cell(file, figure, tiles_stop(tiles, x, y));
            else
                write_box(file, "fill=black!70",
                          box_around((Point){(x + 0.5) * CELL_DOTS, (y + 0.5) * CELL_DOTS},
                                     CELL_DOTS / 2));
        }
    }
    for (uint32_t i = 0; trip && i < trip->leg_count; i++)
        write_box(file, "line width=2pt",
                  box_around(cell_middle(figure->map, trip->legs[i].stops[1]), 0.46 * CELL_DOTS));
}

/* The legend and the caption are one paragraph under the picture. */
static void write_words(FILE *file, const Figure *figure, Point size, const char *caption) {
    const Legend legend = figure_legend(figure);
    fprintf(file, "\\node[anchor=north,align=flush left,font=\\small,text width=%sem] at (%s) {",
            number_decimal(size.x * DOT_EM - 1, 1).text,
            svg_pair((Point){size.x / 2, size.y + 3}).text);
    for (const LegendKey *key = legend.keys; key < legend.keys + legend.count; key++) {
        if (key->role > ROLE_SHUT || key->role == ROLE_UNREACHED)
            fprintf(file, "\\tikz[scale=1]{\\draw[%s] (0pt,0pt) rectangle (1.2em,1.4ex);}~",
                    BOX_STYLES[key->role]);
        latex_write(file, key->words.text);
        fputs("\\quad\n", file);
    }
    latex_write(file, legend.note.text);
    fputs(legend.count > 0 || *legend.note.text ? "\\\\\\relax " : "", file);
    latex_write(file, caption);
    fputs("};\n", file);
}

static void write_state(FILE *file, Figure *figure, Point size) {
    const Playback *playback = figure->playback;
    const bool has_ended = !playback || playback_has_finished(playback);
    Text caption = {{0}};
    if (figure->diagram) {
        figure_fill_roles(figure);
        write_diagram(file, figure);
    } else {
        write_grid(file, figure, has_ended ? figure->trip : NULL);
    }
    if (playback)
        text_add(&caption, "Step %u of %u. ", playback->step, playback->total);
    text_add(&caption, "%s", has_ended ? figure->caption.text : narrate_step(playback).text);
    if (!figure->is_bare)
        write_words(file, figure, size, caption.text);
}

/* It shrinks where it is too wide for the line, or too high for the page or the slide. */
bool tikz_write(FILE *file, Figure *figure, Playback *steps) {
    const Tiles *tiles = &figure->map->tiles;
    const Point size = figure->diagram
                           ? (Point){figure->diagram->plan.width * DOTS_ACROSS,
                                     figure->diagram->plan.height * DOTS_DOWN}
                           : (Point){tiles->width * CELL_DOTS, tiles->height * CELL_DOTS};
    const double foot = size.y + (figure->is_bare ? 4 : 22);
    Indices changed = {0};
    bool allocated = true;
    fprintf(
        file,
        "%% Drawn by tmap. It needs \\usepackage{tikz}%s.\n\\noindent\\begin{tikzpicture}[x=%sem,y=-%sem,scale={min(1,\\linewidth/%sem,0.85*\\textheight/%sem)},transform shape]\n",
        steps ? ", and a frame of beamer" : "", number_decimal(DOT_EM, 2).text,
        number_decimal(DOT_EM, 2).text, number_decimal((size.x + 3) * DOT_EM, 1).text,
        number_decimal((foot + 4) * DOT_EM, 1).text);
    if (steps) {
        fprintf(file, "\\useasboundingbox (0,-4) rectangle (%s);\n",
                svg_pair((Point){size.x, foot}).text);
        memset(figure->marks, 0, figure->map->stops.count * sizeof *figure->marks);
    } else {
        write_state(file, figure, size);
    }
    for (uint32_t step = 0; steps && allocated && step <= steps->total; step++) {
        allocated = playback_seek(steps, step) && figure_follow(figure, steps, &changed);
        fprintf(file, "\\only<%u>{\n", step + 1);
        write_state(file, figure, size);
        fputs("}\n", file);
    }
    fputs("\\end{tikzpicture}%\n", file);
    array_free(&changed);
    errno = allocated ? errno : ENOMEM;
    return allocated && !ferror(file);
}
