#include "draw/diagram/paint.h"
#include "draw/reach_bands.h"
#include "map/counterpart.h"

#include <stdio.h>
#include <string.h>

enum { LONG_DOTS = 36 };

static Color color_of(const Theme *theme, Role role) {
    const Color colors[] = {[ROLE_PLAIN] = theme->selection,
                            [ROLE_UNREACHED] = theme->selection,
                            [ROLE_SHUT] = theme->warning,
                            [ROLE_OPEN] = theme->open[FORWARD],
                            [ROLE_OPEN_BACKWARD] = theme->open[BACKWARD],
                            [ROLE_CLOSED] = theme->closed[FORWARD],
                            [ROLE_CLOSED_BACKWARD] = theme->closed[BACKWARD],
                            [ROLE_PATH] = theme->origin,
                            [ROLE_CYCLE] = theme->destination,
                            [ROLE_CURRENT] = theme->strong};
    return colors[role];
}

Style role_style(const Theme *theme, Role role) {
    if (role == ROLE_SHUT)
        return (Style){theme->warning, theme->panel, true, false};
    return role <= ROLE_UNREACHED
               ? (Style){role == ROLE_PLAIN ? theme->strong : theme->text, theme->selection, true,
                         role == ROLE_PLAIN}
               : style_badge(color_mix(color_of(theme, role), WHITE,
                                       theme == &LIGHT_THEME && role != ROLE_CURRENT ? 0.5 : 0));
}

const char *role_brackets(const Look *look, Role role) {
    static const char *const brackets[] = {[ROLE_PLAIN] = "  ",
                                           [ROLE_UNREACHED] = "  ",
                                           [ROLE_SHUT] = "xx",
                                           [ROLE_OPEN] = "()",
                                           [ROLE_OPEN_BACKWARD] = "{}",
                                           [ROLE_CLOSED] = "[]",
                                           [ROLE_CLOSED_BACKWARD] = "||",
                                           [ROLE_PATH] = "**",
                                           [ROLE_CYCLE] = "!!",
                                           [ROLE_CURRENT] = "><"};
    return look_has_fills(look) && role != ROLE_SHUT ? "  " : brackets[role];
}

/* The canvas counts dots to the north, and the diagram to the south. */
static void stroke(Painter *painter, const Point *dots, uint32_t count, Pen pen) {
    for (uint32_t i = 1; i < count; i++)
        canvas_line(&painter->canvas, (Point){dots[i - 1].x, -dots[i - 1].y},
                    (Point){dots[i].x, -dots[i].y}, pen);
}

static void stroke_between(Painter *painter, const Diagram *diagram, uint32_t from, uint32_t to,
                           Pen pen) {
    if (from != NONE && to != NONE)
        stroke(painter, (Point[]){diagram_anchor(diagram, from), diagram_anchor(diagram, to)}, 2,
               pen);
}

static uint32_t stop_at(const TmapMap *map, Point at) {
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        if (point_distance(map->stops.items[stop].at, at) == 0)
            return stop;
    return NONE;
}

static Pen pen_of(const Scene *scene, Role role, uint32_t link) {
    const Theme *theme = scene->look.theme;
    const double load = scene->loads ? scene->loads->of_link[link].load : 0;
    const uint32_t level = scene->loads ? track_loads_class(scene->loads, load) : NONE;
    if (role == ROLE_SHUT)
        return (Pen){LAYER_BUS, STROKE_DOTTED, theme->warning};
    if (level != NONE)
        return (Pen){LAYER_RAIL, level >= LOAD_CLASSES - 2 ? STROKE_THICK : STROKE_THIN,
                     track_loads_color(scene->loads, theme, level, load < 0)};
    if (role <= ROLE_UNREACHED)
        return (Pen){LAYER_BUS, STROKE_THIN,
                     scene_is_dimmed(scene) ? color_mix(theme->dim, theme->faint, 0.5)
                                            : theme->dim};
    return (Pen){role == ROLE_CURRENT  ? LAYER_TRIP
                 : role >= ROLE_PATH   ? LAYER_SEARCH
                 : role >= ROLE_CLOSED ? LAYER_RAIL
                                       : LAYER_TRAM,
                 role >= ROLE_CLOSED ? STROKE_THICK : STROKE_THIN, color_of(theme, role)};
}

/* Shortcuts, a query's walks and a screen's own lines are no edges of the map. */
static void stroke_extras(Painter *painter, const Scene *scene) {
    const Playback *playback = scene->playback;
    const Theme *theme = scene->look.theme;
    for (Direction side = FORWARD;
         playback && playback->packed_path.count == 0 && side < playback->side_count; side++) {
        for (uint32_t node = 0; node < scene->map->stops.count; node++) {
            const NodeLabel label = playback_label(playback, (NodeRef){side, .node = node});
            if (label.arc >= scene->costs->graph->arc_count && !scene->trip)
                stroke_between(painter, scene->diagram, label.parent, node,
                               (Pen){LAYER_TRAM, STROKE_DOTTED, theme->closed[side]});
        }
    }
    for (uint32_t i = 0; playback && i < playback->packed_path.count; i++)
        if (playback->packed_path.items[i].arc == NONE)
            stroke_between(painter, scene->diagram, playback->packed_path.items[i].tail,
                           playback->packed_path.items[i].head,
                           (Pen){LAYER_TRIP, STROKE_THICK, theme->accent});
    for (uint32_t i = 0; scene->trip && i < scene->trip->leg_count; i++)
        if (roles_link_of(scene->map, &scene->trip->legs[i]) == NONE)
            stroke_between(painter, scene->diagram, scene->trip->legs[i].stops[0],
                           scene->trip->legs[i].stops[1],
                           (Pen){LAYER_TRIP, STROKE_DOTTED, theme->strong});
    for (uint32_t i = 0; scene->overlay && i < scene->overlay->lines.count; i++) {
        const OverlayLine *line = &scene->overlay->lines.items[i];
        stroke_between(painter, scene->diagram, stop_at(scene->map, line->from),
                       stop_at(scene->map, line->to), line->pen);
    }
}

/* An edge that a scenario has taken out leaves a trace. */
static void stroke_removed(Painter *painter, const Scene *scene) {
    const TmapMap *base = scene->map->base;
    const Theme *theme = scene->look.theme;
    for (uint32_t i = 0; base && i < base->links.count; i++)
        if (!thing_mark(scene->map, thing_of(base, closable_link(base, i)), NULL, false))
            stroke_between(
                painter, scene->diagram,
                counterpart_stop(base, base->links.items[i].from, scene->map),
                counterpart_stop(base, base->links.items[i].to, scene->map),
                (Pen){LAYER_BUS, STROKE_DOTTED, color_mix(theme->warning, theme->ground, 0.4)});
}

static int32_t arrowhead_of(const Scene *scene, uint32_t link) {
    static const int32_t heads[] = {L'◄', L'◤', L'▲', L'◥', L'►', L'◢', L'▼', L'◣', L'◄'};
    const DiagramEdge *edge = &scene->diagram->edges[link];
    const Point *end = &edge->curve[CURVE_POINTS - 1];
    const double angle = atan2(end->y - end[-2].y, end->x - end[-2].x);
    const Rect box = scene->diagram->boxes[scene->map->links.items[link].to];
    if (edge->arrowhead.y >= box.y && edge->arrowhead.y < box.y + box.height)
        return edge->arrowhead.x < box.x ? L'►' : L'◄';
    if (scene->look.charset == CHARSET_BRAILLE)
        return heads[lround(angle / M_PI_4) + 4];
    return edge->arrowhead.y < box.y ? L'▼' : L'▲';
}

static void paint_label(Painter *painter, const Scene *scene, uint32_t link, Role role) {
    const Theme *theme = scene->look.theme;
    const Link *this_link = &scene->map->links.items[link];
    const Rect rect = scene->diagram->edges[link].label;
    const Pen pen = pen_of(scene, role, link);
    Text text = {{0}};
    text_add(&text, "%s%s", this_link->from == this_link->to ? "↺" : "",
             role == ROLE_SHUT ? (rect.width >= 6 ? "closed" : "×")
             : scene->loads    ? track_loads_label(scene->loads, scene->map, link).text
                               : diagram_weight(scene->map, this_link, scene->costs->by).text);
    const bool is_edited =
        link_is_edited(scene->map, this_link) && role != ROLE_SHUT && !scene->loads;
    text_add(&text, "%s", is_edited ? "*" : "");
    const Style style = role == ROLE_CURRENT ? style_badge(pen.color)
                        : is_edited          ? style_bold(theme->warning)
                        : role >= ROLE_PATH || role == ROLE_SHUT
                            ? style_bold(pen.color)
                            : style_bold(scene->overlay ? theme->dim : theme->text);
    const int32_t width = MIN(text_width(text.text), rect.width);
    const CellPos start = {rect.x + (rect.width - width) / 2, rect.y};
    const Point *curve = scene->diagram->edges[link].curve;
    grid_text(&painter->grid, start, width, style, text.text);
    /* A long edge can spare a cell at each side. */
    for (int32_t x = start.x - 1;
         point_distance(*curve, curve[CURVE_POINTS - 1]) > LONG_DOTS + 2 * width &&
         x <= start.x + width;
         x += width + 1) {
        const Cell *cell = grid_cell(&painter->grid, (CellPos){x, rect.y});
        if (cell && (cell->character == ' ' ||
                     (canvas_shows_line(&painter->canvas, (CellPos){x, rect.y}, cell) &&
                      cell->ink == pen.color)))
            grid_put(&painter->grid, (CellPos){x, rect.y}, style, ' ');
    }
    if (this_link->oneway && this_link->from != this_link->to)
        grid_put(&painter->grid, scene->diagram->edges[link].arrowhead,
                 style_bold(pen.layer == LAYER_BUS && role != ROLE_SHUT ? theme->dim : pen.color),
                 arrowhead_of(scene, link));
}

static Style style_of_box(const Scene *scene, uint32_t stop, Role role) {
    const Theme *theme = scene->look.theme;
    Style style = role_style(theme, role);
    if (role == ROLE_SHUT || role == ROLE_CYCLE || scene->playback)
        return style;
    for (uint32_t i = 0; scene->overlay && i < scene->overlay->marks.count; i++) {
        const OverlayMark *mark = &scene->overlay->marks.items[i];
        if (stop_at(scene->map, mark->at) == stop)
            style = mark->style.filled     ? mark->style
                    : mark->symbol == L'○' ? (Style){theme->dim, theme->ground, true, false}
                                           : style;
    }
    if (scene->reach && reach_band(scene->reach, stop) != NONE)
        return style_badge(reach_band_color(theme, scene->reach, reach_band(scene->reach, stop)));
    if (scene_ends_at(scene, stop) && !(scene->to && scene->to->stop == stop && scene->is_preview))
        return style_badge(scene->from->stop == stop ? theme->origin : theme->destination);
    return scene->cursor && scene->lit == stop && !scene->overlay ? style_badge(theme->accent)
                                                                  : style;
}

static void paint_box(Painter *painter, const Scene *scene, const Roles *roles, uint32_t stop) {
    Grid *grid = &painter->grid;
    const BoxStyle *shape = &scene->diagram->style;
    const Rect box = scene->diagram->boxes[stop];
    const Role role = roles->nodes[stop].role;
    const BoxText text = roles_box_text(roles, stop);
    const bool is_lit = scene->cursor && scene->lit == stop;
    const char *brackets = role_brackets(&scene->look, role);
    const int32_t top = box.y + shape->has_margin;
    Style style = style_of_box(scene, stop, role);
    grid_fill(grid, box, style.fill);
    for (int32_t x = box.x; shape->has_margin && scene->look.depth == COLORS_256 &&
                            scene->look.charset != CHARSET_ASCII && x < box.x + box.width;
         x++) {
        const Style half = {style.fill, scene->look.theme->ground, true, false};
        grid_put(grid, (CellPos){x, box.y}, half, L'▄');
        grid_put(grid, (CellPos){x, box.y + box.height - 1}, half, L'▀');
    }
    const int32_t name = text_width(text.name.text);
    const int32_t values = text_width(text.values.text);
    const bool is_one_row = shape->rows == 1 && values > 0;
    grid_put(grid, (CellPos){box.x, top}, style, is_lit ? L'►' : *brackets);
    grid_put(grid, (CellPos){box.x + box.width - 1, top}, style, is_lit ? L'◄' : brackets[1]);
    grid_text(
        grid,
        (CellPos){box.x + MAX((box.width - name - (is_one_row ? values + 1 : 0)) / 2, 1), top},
        name, style, text.name.text);
    style.bold = false;
    grid_text(grid,
              is_one_row ? (CellPos){box.x + (box.width + name + 1 - values) / 2, top}
                         : (CellPos){box.x + (box.width - values) / 2, top + 1},
              values, style, text.values.text);
    painter->stop_labels[painter->label_count++] = (StopLabel){.stop = stop, .rect = box};
}

/* Only where it covers nothing, and has a space at each side. */
static bool write_in_the_clear(Grid *grid, CellPos pos, Color ground, Style style,
                               const char *text) {
    for (int32_t x = pos.x - 1; x <= pos.x + text_width(text); x++) {
        const Cell *cell = grid_cell(grid, (CellPos){x, pos.y});
        if (cell ? cell->character != ' ' || cell->fill != ground
                 : x >= pos.x && x < pos.x + text_width(text))
            return false;
    }
    grid_text(grid, pos, text_width(text), style, text);
    return true;
}

static void tag_end(Painter *painter, const Scene *scene, uint32_t stop, Color color,
                    const char *word, int32_t symbol) {
    const Rect box = scene->diagram->boxes[stop];
    const int32_t width = text_width(word);
    const int32_t top = box.y + scene->diagram->style.has_margin;
    const int32_t middle = box.x + (box.width - width) / 2;
    const int32_t right = box.x + box.width;
    const CellPos places[] = {{middle, box.y - 1},
                              {middle, box.y + box.height},
                              {box.x - 1, box.y - 1},
                              {right + 1 - width, box.y - 1},
                              {box.x - 1, box.y + box.height},
                              {right + 1 - width, box.y + box.height},
                              {box.x - width - 1, top},
                              {right + 1, top}};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        if (write_in_the_clear(&painter->grid, places[i], scene->look.theme->ground,
                               style_bold(color), word))
            return;
    Cell *side = grid_cell(&painter->grid, (CellPos){box.x, top});
    side->character = side->character == ' ' ? symbol : side->character;
}

static void paint_notes(Painter *painter, const Scene *scene) {
    const Theme *theme = scene->look.theme;
    Grid *grid = &painter->grid;
    Text unit = {{0}};
    if (scene->from)
        tag_end(painter, scene, scene->from->stop, theme->origin, "start", L'◉');
    if (scene->to)
        tag_end(painter, scene, scene->to->stop, theme->destination, "goal", L'★');
    for (uint32_t stop = 0; stop < scene->map->stops.count; stop++)
        if (stop_is_edited(scene->map, stop))
            tag_end(painter, scene, stop, theme->warning,
                    counterpart_stop(scene->map, stop, scene->map->base) == NONE ? "new" : "new h",
                    '*');
    if (scene->loads || map_has(scene->map, HAS_TIMES))
        text_add(&unit, "edges in %s",
                 scene->loads                           ? "trips"
                 : scene->costs->by == TMAP_BY_DISTANCE ? "km"
                                                        : "minutes");
    for (uint32_t corner = 0; corner < 4; corner++)
        if (write_in_the_clear(grid,
                               (CellPos){corner % 2 ? 1 : grid->width - 1 - text_width(unit.text),
                                         corner < 2 ? grid->height - 1 : 0},
                               theme->ground, style_plain(theme->dim), unit.text))
            break;
    Cell *cell = scene->cursor ? grid_cell(grid, scene_cursor_cell(scene)) : NULL;
    if (cell && !rect_holds(scene->diagram->boxes[scene->lit], scene_cursor_cell(scene))) {
        const bool is_plain = cell->character == ' ' ||
                              canvas_shows_line(&painter->canvas, scene_cursor_cell(scene), cell);
        grid_put(grid, scene_cursor_cell(scene), style_badge(theme->accent),
                 is_plain ? '+' : cell->character);
    }
}

bool diagram_paint(Painter *painter, const Scene *scene) {
    const TmapMap *map = scene->map;
    const View dots = {1, 0, 0, scene->view.width, scene->view.height};
    Roles roles;
    if (!canvas_reset(&painter->canvas, &dots, &scene->look) ||
        !grid_reset(&painter->grid, dots.width, dots.height, scene->look.theme->ground))
        return false;
    roles_find(&roles, scene->diagram, scene->costs, scene->closed, scene->playback, scene->trip);
    roles.hides_f = scene->hides_f;
    for (uint32_t stop = 0; scene->reach && stop < map->stops.count; stop++) {
        roles.nodes[stop].g = scene->reach->now.of_stop.items[stop];
        roles.nodes[stop].has_g = roles.nodes[stop].g != COST_INFINITE;
    }
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        if (scene->arcs && roles.edges[i] != ROLE_SHUT &&
            (link->from == scene->lit || (link->to == scene->lit && !link->oneway)))
            roles.edges[i] = ROLE_CURRENT;
        stroke(painter, scene->diagram->edges[i].curve, CURVE_POINTS,
               pen_of(scene, roles.edges[i], i));
    }
    stroke_extras(painter, scene);
    stroke_removed(painter, scene);
    canvas_print(&painter->canvas, &painter->grid);
    painter->label_count = 0;
    for (uint32_t link = 0; link < map->links.count; link++)
        paint_label(painter, scene, link, roles.edges[link]);
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        paint_box(painter, scene, &roles, stop);
    paint_notes(painter, scene);
    return true;
}
