#include "draw/diagram/nudge.h"

#include "base/random.h"
#include "draw/diagram/edges.h"

/* What each flaw costs. The unit is that of moving a box by about a column. */
enum {
    OVERLAP = 500,
    THROUGH_BOX = 300,
    GRAZING_BOX = 14,
    NO_ROOM_FOR_WEIGHT = 200,
    SHORT_EDGE = 14,
    CROSSING = 30,
    ALONGSIDE = 14,
    CLOSE_BOXES = 3,
    SLANT = 6
};

/* The links between one pair of nodes. */
typedef struct {
    uint32_t ends[2];
    int32_t columns,
        rows; /* that their weights and arrowheads need between the boxes, one way or the other */
    double spread; /* in dots, to either side */
    Point at[2];
} Bundle;

typedef struct {
    Diagram *diagram;
    uint32_t count;
    Point homes[DIAGRAM_NODES];
    Bundle bundles[DIAGRAM_EDGES];
    uint32_t bundle_count;
    double stiffness; /* how firmly a box is held to its home */
} Annealing;

static void gather_bundles(Annealing *annealing) {
    const TmapMap *map = annealing->diagram->plan.map;
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        const Bundle own = {{MIN(link->from, link->to), MAX(link->from, link->to)},
                            edge_label_width(annealing->diagram, i) + 2 + 2 * link->oneway,
                            .rows = 1 + link->oneway};
        Bundle *bundle = annealing->bundles;
        while (bundle < &annealing->bundles[annealing->bundle_count] &&
               (bundle->ends[0] != own.ends[0] || bundle->ends[1] != own.ends[1]))
            bundle++;
        if (bundle < &annealing->bundles[annealing->bundle_count])
            *bundle = (Bundle){{own.ends[0], own.ends[1]},
                               MAX(bundle->columns, own.columns) + 2,
                               3,
                               .spread = bundle->spread + 3};
        else if (link->from != link->to)
            annealing->bundles[annealing->bundle_count++] = own;
    }
}

/* The free columns and rows between two boxes; negative where they are level. */
static CellPos gap_between(Rect a, Rect b) {
    return (CellPos){MAX(a.x, b.x) - MIN(a.x + a.width, b.x + b.width),
                     MAX(a.y, b.y) - MIN(a.y + a.height, b.y + b.height)};
}

static double crowding_cost(Rect a, Rect b) {
    const CellPos gap = gap_between(a, b);
    if (gap.x < 2 && gap.y < 1)
        return OVERLAP + 30 * MIN(2 - gap.x, 2 * (1 - gap.y));
    return CLOSE_BOXES * MAX(6 - MAX(gap.x, 2 * gap.y), 0);
}

static double passing_cost(const Annealing *annealing, const Bundle *bundle, uint32_t stop) {
    const Rect box = annealing->diagram->boxes[stop];
    Point a = bundle->at[0];
    Point b = bundle->at[1];
    const Box own = {{box.x * DOTS_ACROSS, box.y * DOTS_DOWN},
                     {(box.x + box.width) * DOTS_ACROSS, (box.y + box.height) * DOTS_DOWN}};
    const Box near = {box_around(own.low, 4 + bundle->spread).low,
                      box_around(own.high, 4 + bundle->spread).high};
    if (bundle->ends[0] == stop || bundle->ends[1] == stop ||
        !boxes_meet(near, box_spanning(a, b)) || !segment_clip(&a, &b, near))
        return 0;
    const Box touching = {box_around(own.low, 1 + bundle->spread).low,
                          box_around(own.high, 1 + bundle->spread).high};
    return segment_clip(&a, &b, touching) ? THROUGH_BOX + 3 * point_distance(a, b) : GRAZING_BOX;
}

static double length_cost(const Annealing *annealing, const Bundle *bundle) {
    const CellPos gap = gap_between(annealing->diagram->boxes[bundle->ends[0]],
                                    annealing->diagram->boxes[bundle->ends[1]]);
    const Point a = bundle->at[0];
    const Point b = bundle->at[1];
    const double room = MAX((double)gap.x / bundle->columns, (double)gap.y / bundle->rows);
    const bool is_level = fabs(a.x - b.x) < 0.5 || fabs(a.y - b.y) < 1.5;
    return (room < 1 ? NO_ROOM_FOR_WEIGHT * (1.3 - room)
                     : SHORT_EDGE * MAX(3 - room, 0) * (room < 2 ? 1 : 0.4)) +
           (is_level ? 0 : SLANT);
}

/* A weight goes near the middle of its edge, so no other edge should. */
static double middle_cost(Point a, Point b, Point c, Point d, double clearance) {
    const Point middle = point_between(a, b, 0.5);
    return ALONGSIDE *
           MAX(clearance -
                   point_distance(middle, point_between(c, d, segment_nearest(c, d, middle))),
               0);
}

static double meeting_cost(const Bundle *one, const Bundle *other) {
    const Point a = one->at[0];
    const Point b = one->at[1];
    const Point c = other->at[0];
    const Point d = other->at[1];
    const double clearance = 6 + one->spread + other->spread;
    const Box box = box_spanning(a, b);
    if (one == other ||
        !boxes_meet((Box){box_around(box.low, clearance).low, box_around(box.high, clearance).high},
                    box_spanning(c, d)))
        return 0;
    const bool share_a_node = indices_contain(one->ends, 2, other->ends[0]) ||
                              indices_contain(one->ends, 2, other->ends[1]);
    return middle_cost(a, b, c, d, clearance) + middle_cost(c, d, a, b, clearance) +
           (!share_a_node && segment_crosses_edge(a, b, c, d) ? CROSSING : 0);
}

/* All the flaws that one box has a part in. The sum stops once it is past `limit`. */
static double cost_of(const Annealing *annealing, uint32_t stop, double limit) {
    const Rect *boxes = annealing->diagram->boxes;
    const Bundle *end = &annealing->bundles[annealing->bundle_count];
    const double strayed =
        point_distance(diagram_anchor(annealing->diagram, stop), annealing->homes[stop]);
    double cost = annealing->stiffness * strayed * (1 + strayed / 24);
    for (uint32_t other = 0; other < annealing->count; other++)
        cost += other != stop ? crowding_cost(boxes[stop], boxes[other]) : 0;
    for (const Bundle *bundle = annealing->bundles; bundle < end && cost <= limit; bundle++) {
        cost += passing_cost(annealing, bundle, stop);
        if (bundle->ends[0] != stop && bundle->ends[1] != stop)
            continue;
        cost += length_cost(annealing, bundle);
        for (uint32_t other = 0; other < annealing->count && cost <= limit; other++)
            cost += passing_cost(annealing, bundle, other);
        for (const Bundle *other = annealing->bundles; other < end && cost <= limit; other++)
            cost += meeting_cost(bundle, other);
    }
    return cost;
}

static void put(Annealing *annealing, uint32_t stop, CellPos corner) {
    Diagram *diagram = annealing->diagram;
    Rect *box = &diagram->boxes[stop];
    box->x = CLAMP(corner.x, 1, diagram->plan.width - box->width - 1);
    box->y = CLAMP(corner.y, 0, diagram->plan.height - box->height);
    for (Bundle *bundle = annealing->bundles; bundle < &annealing->bundles[annealing->bundle_count];
         bundle++)
        for (uint32_t end = 0; end < 2 && (bundle->ends[0] == stop || bundle->ends[1] == stop);
             end++)
            bundle->at[end] = diagram_end(diagram, bundle->ends[end], bundle->ends[1 - end]);
}

/* The map is stretched to fill the area, though a few nodes are not blown up to fill a large one,
 * and real positions are not stretched out of recognition. */
static void put_at_home(Annealing *annealing) {
    const Diagram *diagram = annealing->diagram;
    const TmapMap *map = diagram->plan.map;
    const double side = sqrt(map->stops.count);
    Box whole = BOX_EMPTY;
    int32_t widest = 0;
    for (uint32_t stop = 0; stop < annealing->count; stop++) {
        whole = box_with(whole, map->stops.items[stop].at);
        widest = MAX(widest, diagram->boxes[stop].width);
    }
    const int32_t tall = diagram->boxes->height;
    const Point span = {MAX(whole.high.x - whole.low.x, 1e-9),
                        MAX(whole.high.y - whole.low.y, 1e-9)};
    const Point room = {
        MIN(diagram->plan.width - widest - 4, 40 * side) * DOTS_ACROSS,
        MIN(diagram->plan.height - tall - (diagram->plan.height > 18 ? 2 * tall : 0), 12 * side) *
            DOTS_DOWN};
    const double most =
        MIN(room.x / span.x, room.y / span.y) * (map_has(map, HAS_POSITIONS) ? 1.7 : 2.5);
    const Point scale = {MIN(room.x / span.x, 2 * most) / DOTS_ACROSS,
                         MIN(room.y / span.y, most) / DOTS_DOWN};
    const Point middle = point_between(whole.low, whole.high, 0.5);
    for (uint32_t stop = 0; stop < annealing->count; stop++) {
        const Point at = map->stops.items[stop].at;
        put(annealing, stop,
            (CellPos){(int32_t)lround(diagram->plan.width / 2.0 + (at.x - middle.x) * scale.x) -
                          diagram->boxes[stop].width / 2,
                      (int32_t)lround((diagram->plan.height - tall) / 2.0 -
                                      (at.y - middle.y) * scale.y)});
        annealing->homes[stop] = diagram_anchor(annealing->diagram, stop);
    }
}

/* Metropolis's rule: a move for the worse is taken too, the more often the hotter it is. */
static void shake(Annealing *annealing, uint32_t stop, double temperature, int32_t reach,
                  Random *random) {
    enum { MOVES = 6 };
    const Rect *box = &annealing->diagram->boxes[stop];
    double cost = cost_of(annealing, stop, INFINITY);
    for (uint32_t move = 0; move < MOVES && cost > 0; move++) {
        const CellPos old = {box->x, box->y};
        const int32_t rows = move == 0 && cost >= NO_ROOM_FOR_WEIGHT ? 2 * reach + 4
                             : move % 2                              ? 1
                                                                     : reach;
        const double limit = cost - temperature * log(random_between(random, 1e-9, 1));
        const int32_t across = (int32_t)random_below(random, (uint32_t)(4 * rows + 1)) - 2 * rows;
        const int32_t down = (int32_t)random_below(random, (uint32_t)(2 * rows + 1)) - rows;
        put(annealing, stop, (CellPos){old.x + across, old.y + down});
        const double new_cost = cost_of(annealing, stop, limit);
        if (new_cost <= limit)
            cost = new_cost;
        else
            put(annealing, stop, old);
    }
}

bool nudge_boxes(Diagram *diagram, uint32_t attempt) {
    const uint32_t sweeps = 50 + 25 * attempt;
    const bool is_real = map_has(diagram->plan.map, HAS_POSITIONS);
    Annealing annealing = {diagram, diagram->plan.map->stops.count,
                           .stiffness = (is_real ? 1.2 : 0.7) / (1 + attempt)};
    Random random = {attempt};
    gather_bundles(&annealing);
    put_at_home(&annealing);
    for (uint32_t sweep = 0; sweep < sweeps; sweep++) {
        const double left = MAX(1 - 1.15 * sweep / sweeps, 0);
        for (uint32_t stop = 0; stop < annealing.count; stop++)
            shake(&annealing, stop, (8 + 14 * attempt) * left * left,
                  2 + (int32_t)((2 + 2 * attempt) * left), &random);
    }
    for (uint32_t a = 0; a < annealing.count; a++) {
        for (uint32_t b = 0; b < a; b++)
            if (crowding_cost(diagram->boxes[a], diagram->boxes[b]) >= OVERLAP)
                return false;
        if (diagram->boxes[a].width + 2 > diagram->plan.width ||
            diagram->boxes[a].height > diagram->plan.height)
            return false;
    }
    return true;
}
