#include "draw/diagram/edges.h"
#include "map/counterpart.h"

#include <stdlib.h>

/* What is in a cell: nothing, the edge of one link (counted from 1), or one of these. */
enum { SEVERAL_EDGES = DIAGRAM_EDGES + 1, ARROWHEAD, LABEL, BOX };
enum { MOST_CELLS = 600, BLOT = 40 };

typedef struct {
    Diagram *diagram;
    uint8_t *cells;
} Routing;

/* The cells of an edge that are in sight, in order. */
typedef struct {
    CellPos cells[MOST_CELLS];
    uint32_t count;
} Trail;

int32_t edge_label_width(const Diagram *diagram, uint32_t link) {
    const TmapMap *map = diagram->plan.map;
    const Link *this_link = &map->links.items[link];
    const int32_t weight = MAX(text_width(diagram_weight(map, this_link, TMAP_BY_TIME).text),
                               text_width(diagram_weight(map, this_link, TMAP_BY_DISTANCE).text));
    return MAX(weight, diagram->plan.label_width) + (this_link->from == this_link->to) +
           link_is_edited(map, this_link);
}

/* NULL outside the diagram. */
static uint8_t *cell_at(const Routing *routing, CellPos pos) {
    const DiagramPlan *plan = &routing->diagram->plan;
    return rect_holds((Rect){0, 0, plan->width, plan->height}, pos)
               ? &routing->cells[pos.y * plan->width + pos.x]
               : NULL;
}

static void fill(const Routing *routing, Rect rect, uint8_t content) {
    for (int32_t y = rect.y; y < rect.y + rect.height; y++)
        for (int32_t x = rect.x; x < rect.x + rect.width; x++)
            *cell_at(routing, (CellPos){x, y}) = content;
}

/* Edges between the same two nodes bow apart, far enough for their labels. A detour
 * arches one by so many rows more. */
static void bend(Diagram *diagram, uint32_t link, int32_t detour) {
    const TmapMap *map = diagram->plan.map;
    const Link *own = &map->links.items[link];
    const Point from = diagram_end(diagram, own->from, own->to);
    const Point to = diagram_end(diagram, own->to, own->from);
    double lane = 0;
    int32_t widest = 0;
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *other = &map->links.items[i];
        if (MIN(other->from, other->to) != MIN(own->from, own->to) ||
            MAX(other->from, other->to) != MAX(own->from, own->to))
            continue;
        lane += COMPARE(link, i);
        widest = MAX(widest, edge_label_width(diagram, i));
    }
    lane *= (own->from < own->to ? 1 : -1) / MAX(point_distance(from, to), 1e-9);
    const Point aside = {(from.y - to.y) * lane * (widest + 3), (to.x - from.x) * lane * DOTS_DOWN};
    for (uint32_t i = 0; i < CURVE_POINTS; i++) {
        const double along = (double)i / (CURVE_POINTS - 1);
        const double bow = 0.25 + 3 * along * (1 - along);
        const double arch =
            4 * along * (1 - along) * detour * DOTS_DOWN / MAX(point_distance(from, to), 1e-9);
        const Point at = point_between(from, to, along);
        diagram->edges[link].curve[i] =
            (Point){at.x + aside.x * bow + (from.y - to.y) * arch,
                    at.y + aside.y * bow + (to.x - from.x) * arch +
                        (lane != 0 && diagram->style.rows == 2 ? DOTS_DOWN / 2.0 : 0)};
    }
}

/* Returns false where the edge passes under the box of a third node, or leaves the diagram. */
static bool follow(const Routing *routing, uint32_t link, Trail *trail) {
    const Diagram *diagram = routing->diagram;
    const Link *own = &diagram->plan.map->links.items[link];
    const Point *curve = diagram->edges[link].curve;
    trail->count = 0;
    for (uint32_t part = 1; part < CURVE_POINTS; part++) {
        const int32_t dots = (int32_t)point_distance(curve[part - 1], curve[part]) + 1;
        for (int32_t dot = 0; dot < dots; dot++) {
            const CellPos pos =
                diagram_cell(point_between(curve[part - 1], curve[part], (double)dot / dots));
            const CellPos last =
                trail->count > 0 ? trail->cells[trail->count - 1] : (CellPos){-1, -1};
            if (rect_holds(diagram->boxes[own->from], pos) ||
                rect_holds(diagram->boxes[own->to], pos) || (pos.x == last.x && pos.y == last.y))
                continue;
            if (!cell_at(routing, pos) || *cell_at(routing, pos) == BOX ||
                trail->count == MOST_CELLS)
                return false;
            trail->cells[trail->count++] = pos;
        }
    }
    return trail->count > 0 || own->from == own->to;
}

/* The last cell that no other edge passes through; or failing that, that no other arrowhead has. */
static bool place_arrowhead(const Routing *routing, uint32_t link, const Trail *trail) {
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = trail->count; i-- > trail->count / 2;) {
            uint8_t *cell = cell_at(routing, trail->cells[i]);
            if (pass == 0 ? *cell != link + 1 : *cell == ARROWHEAD)
                continue;
            *cell = ARROWHEAD;
            routing->diagram->edges[link].arrowhead = trail->cells[i];
            return true;
        }
    }
    return false;
}

/* What is wrong with a place for a label: the edges of others, on it or round it. */
static double harm_of(const Routing *routing, uint32_t link, Rect rect, const Trail *trail) {
    double harm = 0;
    uint32_t hidden = 0;
    for (int32_t y = rect.y - 1; y <= rect.y + 1; y++) {
        for (int32_t x = rect.x - 1; x <= rect.x + rect.width; x++) {
            const uint8_t *cell = cell_at(routing, (CellPos){x, y});
            const bool is_under = rect_holds(rect, (CellPos){x, y});
            if ((is_under && (!cell || *cell >= ARROWHEAD)) ||
                (y == rect.y && cell && *cell == LABEL))
                return INFINITY;
            hidden += is_under && *cell == link + 1;
            if (cell && *cell != 0 && *cell != link + 1)
                harm += is_under                                ? BLOT
                        : *cell <= SEVERAL_EDGES || y == rect.y ? 1.5
                        : *cell == LABEL                        ? 1
                                                                : 0.2;
        }
    }
    /* It lies on a long edge, and beside a short one, which it would hide. */
    return harm + (hidden == 0 ? 5 : trail->count < hidden + 2 ? 9 : 0);
}

static double place_label(const Routing *routing, uint32_t link, const Trail *trail) {
    Diagram *diagram = routing->diagram;
    const int32_t width = edge_label_width(diagram, link);
    const CellPos shifts[] = {
        {-width / 2, 0}, {-width, 0}, {1, 0}, {-width / 2, -1}, {-width / 2, 1}};
    double least = INFINITY;
    for (uint32_t i = 0; i < trail->count; i++) {
        for (size_t s = 0; s < COUNT_OF(shifts); s++) {
            const Rect rect = {trail->cells[i].x + shifts[s].x, trail->cells[i].y + shifts[s].y,
                               width, 1};
            const double harm = harm_of(routing, link, rect, trail) +
                                14 * fabs((i + 0.5) / trail->count - 0.5) + 0.5 * (s > 0);
            diagram->edges[link].label = harm < least ? rect : diagram->edges[link].label;
            least = MIN(least, harm);
        }
    }
    if (!isinf(least))
        fill(routing, diagram->edges[link].label, LABEL);
    return least;
}

/* A loop has no line, and its label goes next to its box. */
static void trail_round(Rect box, Trail *trail) {
    for (int32_t x = box.x; x < box.x + box.width; x++) {
        trail->cells[trail->count++] = (CellPos){x, box.y};
        trail->cells[trail->count++] = (CellPos){x, box.y + box.height - 1};
    }
}

static bool lay_edges(const Routing *routing, uint32_t *lengths, bool goes_round) {
    enum { MOST_DETOURS = 24 };
    const TmapMap *map = routing->diagram->plan.map;
    Trail trail;
    for (uint32_t link = 0; link < map->links.count; link++) {
        bend(routing->diagram, link, 0);
        for (int32_t tries = 1; !follow(routing, link, &trail); tries++) {
            if (!goes_round || tries > MOST_DETOURS)
                return false;
            bend(routing->diagram, link, tries % 2 ? 1 + tries / 2 : -tries / 2);
        }
        lengths[link] = trail.count;
        for (uint32_t i = 0; i < trail.count; i++) {
            uint8_t *cell = cell_at(routing, trail.cells[i]);
            *cell = *cell == 0 || *cell == link + 1 ? (uint8_t)(link + 1)
                                                    : MAX(*cell, (uint8_t)SEVERAL_EDGES);
        }
    }
    for (uint32_t link = 0; link < map->links.count; link++) {
        if (map->links.items[link].oneway && follow(routing, link, &trail) && trail.count > 0 &&
            !place_arrowhead(routing, link, &trail))
            return false;
    }
    return true;
}

/* The shortest edges have the least choice, so they choose first. */
static uint32_t label_edges(const Routing *routing, uint32_t *lengths) {
    const TmapMap *map = routing->diagram->plan.map;
    uint32_t blots = 0;
    for (uint32_t turn = 0; turn < map->links.count; turn++) {
        uint32_t link = 0;
        for (uint32_t i = 1; i < map->links.count; i++)
            link = lengths[i] < lengths[link] ? i : link;
        lengths[link] = NONE;
        Trail trail;
        follow(routing, link, &trail);
        if (trail.count == 0)
            trail_round(routing->diagram->boxes[map->links.items[link].from], &trail);
        const double harm = place_label(routing, link, &trail);
        if (isinf(harm))
            return NONE;
        blots += harm >= BLOT;
    }
    return blots;
}

uint32_t edges_route(Diagram *diagram, bool goes_round) {
    const Routing routing = {
        diagram, array_zeroed((size_t)diagram->plan.width * (size_t)diagram->plan.height, 1)};
    uint32_t lengths[DIAGRAM_EDGES] = {0};
    for (uint32_t stop = 0; routing.cells && stop < diagram->plan.map->stops.count; stop++)
        fill(&routing, diagram->boxes[stop], BOX);
    const uint32_t blots = routing.cells && lay_edges(&routing, lengths, goes_round)
                               ? label_edges(&routing, lengths)
                               : NONE;
    free(routing.cells);
    return blots;
}
