#include "draw/figures/outline.h"

Box outline_box(const Diagram *diagram, uint32_t stop) {
    const Rect rect = diagram->boxes[stop];
    const double inset = diagram->style.has_margin ? DOTS_DOWN / 2.0 : -0.4;
    return (Box){{rect.x * DOTS_ACROSS, rect.y * DOTS_DOWN + inset},
                 {(rect.x + rect.width) * DOTS_ACROSS, (rect.y + rect.height) * DOTS_DOWN - inset}};
}

uint32_t outline_edge(const Diagram *diagram, uint32_t link, Point points[CURVE_POINTS]) {
    const Point *curve = diagram->edges[link].curve;
    const Box box = outline_box(diagram, diagram->plan.map->links.items[link].to);
    points[0] = curve[0];
    for (uint32_t i = 1; i < CURVE_POINTS; i++) {
        Point beyond = curve[i];
        points[i] = curve[i - 1];
        if (segment_clip(&points[i], &beyond, box)) {
            /* An arrowhead needs a last stretch that is longer than itself. */
            const bool is_short = i > 1 && point_distance(points[i - 1], points[i]) < 3;
            points[i - is_short] = points[i];
            return i + 1 - is_short;
        }
        points[i] = curve[i];
    }
    return CURVE_POINTS;
}

Text outline_weight(const Figure *figure, uint32_t link, Point *middle) {
    const Link *this_link = &figure->map->links.items[link];
    const Rect rect = figure->diagram->edges[link].label;
    Text text = {{0}};
    *middle = (Point){rect.x * DOTS_ACROSS + rect.width, (rect.y + 0.5) * DOTS_DOWN};
    text_add(&text, "%s%s", this_link->from == this_link->to ? "↺" : "",
             figure->loads && figure->roles.edges[link] == ROLE_SHUT ? "closed"
             : figure->loads ? track_loads_label(figure->loads, figure->map, link).text
                             : diagram_weight(figure->map, this_link, figure->costs->by).text);
    return text;
}

const char *outline_tag(const Figure *figure, uint32_t stop, Point *middle) {
    if (!figure->ends || (figure->ends->from.stop != stop && figure->ends->to.stop != stop))
        return NULL;
    const Box box = outline_box(figure->diagram, stop);
    const double xs[] = {box.low.x + 4, (box.low.x + box.high.x) / 2, box.high.x - 4};
    uint32_t fewest = NONE;
    for (uint32_t i = 0; i < 2 * COUNT_OF(xs); i++) {
        const Point at = {xs[i / 2], i % 2 ? box.high.y + 2 : box.low.y - 2};
        uint32_t near = 0;
        for (int32_t dx = -3; dx <= 3; dx += 3)
            near +=
                diagram_edge_near(figure->diagram, diagram_cell((Point){at.x + dx, at.y})) != NONE;
        *middle = near < fewest ? at : *middle;
        fewest = MIN(fewest, near);
    }
    return figure->ends->from.stop == stop ? "start" : "goal";
}
