#include "draw/diagram/follow.h"

#include "draw/diagram/edges.h"
#include "map/counterpart.h"

bool diagram_can_follow(const TmapMap *map) {
    const TmapMap *base = map->base;
    for (uint32_t stop = 0; base && stop < map->stops.count; stop++) {
        const TripEnd same = counterpart_end(map, end_at_stop(map, stop), base);
        if (point_distance(same.at, counterpart_point(map, map->stops.items[stop].at, base)) >
            (map->has_origin ? 50 : 1e-3))
            return false;
    }
    return base && diagram_suits(base);
}

/* How positions and cells go together, from the outermost of the nodes that are not new. */
typedef struct {
    Point at, cell; /* the middle of each */
    Point scale;    /* cells to a unit of the plane */
} Fit;

static Point middle_of(Rect box) {
    return (Point){box.x + box.width / 2.0, box.y + box.height / 2.0};
}

static bool is_new(const TmapMap *map, uint32_t stop) {
    return map->base && counterpart_stop(map, stop, map->base) == NONE;
}

static Fit fit_of(const Diagram *diagram) {
    const TmapMap *map = diagram->plan.map;
    Box places = BOX_EMPTY;
    Box cells = BOX_EMPTY;
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        places = is_new(map, stop) ? places : box_with(places, map->stops.items[stop].at);
        cells = is_new(map, stop) ? cells : box_with(cells, middle_of(diagram->boxes[stop]));
    }
    if (isinf(places.low.x))
        return (Fit){.scale = {1, -1}};
    const Point span = {places.high.x - places.low.x, places.high.y - places.low.y};
    const double side = MAX(MAX(span.x, span.y), 1e-3);
    return (Fit){point_between(places.low, places.high, 0.5),
                 point_between(cells.low, cells.high, 0.5),
                 {MAX(cells.high.x - cells.low.x, 8) / MAX(span.x, side / 8),
                  -MAX(cells.high.y - cells.low.y, 3) / MAX(span.y, side / 8)}};
}

Point diagram_point(const Diagram *diagram, CellPos pos) {
    const Fit fit = fit_of(diagram);
    return (Point){fit.at.x + (pos.x - fit.cell.x) / fit.scale.x,
                   fit.at.y + (pos.y - fit.cell.y) / fit.scale.y};
}

/* Inside the diagram, and with some room round it, among the boxes that have been placed. */
static bool is_clear(const Diagram *diagram, const bool *is_placed, Rect box, int32_t room) {
    for (uint32_t stop = 0; stop < diagram->plan.map->stops.count; stop++) {
        const Rect other = diagram->boxes[stop];
        if (is_placed[stop] && box.x < other.x + other.width + 3 * room &&
            other.x < box.x + box.width + 3 * room && box.y < other.y + other.height + room &&
            other.y < box.y + box.height + room)
            return false;
    }
    return box.x >= 0 && box.y >= 0 && box.x + box.width <= diagram->plan.width &&
           box.y + box.height <= diagram->plan.height;
}

/* At the nearest place to its home where it covers no box, and as little of the base's edges as it
 * can. */
static bool place_new(Diagram *diagram, const Diagram *of_base, const bool *is_placed,
                      uint32_t stop, Point home) {
    Rect box = diagram->boxes[stop];
    double least = INFINITY;
    for (box.y = 0; box.y < diagram->plan.height; box.y++) {
        for (box.x = 0; box.x < diagram->plan.width; box.x++) {
            const Point middle = middle_of(box);
            double harm = hypot(middle.x - home.x, 2 * (middle.y - home.y));
            if (harm >= least || !is_clear(diagram, is_placed, box, 1))
                continue;
            for (int32_t i = 0; i < box.width * box.height && harm < least; i++)
                harm += diagram_edge_near(of_base, (CellPos){box.x + i % box.width,
                                                             box.y + i / box.width}) != NONE
                            ? 2
                            : 0;
            diagram->boxes[stop] = harm < least ? box : diagram->boxes[stop];
            least = MIN(least, harm);
        }
    }
    return !isinf(least);
}

/* A box that would grow into another keeps its old size. */
bool diagram_follow(Diagram *diagram, const Diagram *of_base) {
    const TmapMap *map = diagram->plan.map;
    bool is_placed[DIAGRAM_NODES] = {0};
    int32_t widths[DIAGRAM_NODES] = {0};
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        widths[stop] = diagram->boxes[stop].width;
        is_placed[stop] = !is_new(map, stop);
        if (is_placed[stop])
            diagram->boxes[stop] = of_base->boxes[counterpart_stop(map, stop, map->base)];
    }
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        Rect *box = &diagram->boxes[stop];
        const Rect grown = {box->x - (widths[stop] - box->width) / 2, box->y, widths[stop],
                            box->height};
        is_placed[stop] = false;
        *box = grown.width > box->width && is_clear(diagram, is_placed, grown, 1) ? grown : *box;
        is_placed[stop] = !is_new(map, stop);
    }
    const Fit fit = fit_of(diagram);
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        const Point at = map->stops.items[stop].at;
        const Point home = {fit.cell.x + (at.x - fit.at.x) * fit.scale.x,
                            fit.cell.y + (at.y - fit.at.y) * fit.scale.y};
        if (!is_placed[stop] && !place_new(diagram, of_base, is_placed, stop, home))
            return false;
        is_placed[stop] = true;
    }
    return edges_route(diagram, true) != NONE;
}
