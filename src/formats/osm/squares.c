#include "formats/osm/squares.h"

/* A shortest walk in a polygon bends only at the corners that jut into it. So the crossings come
 * from the visibility graph of those and the entrances (Graser, 2016). A square with more of them,
 * or with more nodes, is only walked round. */
enum { MOST_CORNERS = 200, MOST_NODES = 4000 };

/* A crossing has to be so much shorter than the walk without it. */
static const double LEAST_GAIN = 1.02;

typedef struct {
    uint32_t a, b; /* corners */
    double metres;
} Crossing;

typedef struct {
    OsmData *data;
    const uint8_t *uses; /* by node: how many ways have it, up to 2 */
    const Outline *first, *end;
    uint32_t count, nodes[MOST_CORNERS];
    double metres[MOST_CORNERS][MOST_CORNERS]; /* of the shortest walks so far */
    ARRAY(Crossing) crossings;
} Square;

static Point point_of(const Square *square, const Outline *edge, uint32_t index) {
    return square->data->points[osm_node(square->data, edge->nodes, index)];
}

/* The edges that a line crosses, other than at its own ends. */
static uint32_t count_crossed(const Square *square, Point from, Point to) {
    const Point start = point_between(from, to, 1e-7);
    const Point end = point_between(to, from, 1e-7);
    uint32_t count = 0;
    for (const Outline *edge = square->first; edge < square->end; edge++)
        for (uint32_t i = 1; i < edge->nodes.count; i++)
            count += segment_crosses_edge(start, end, point_of(square, edge, i - 1),
                                          point_of(square, edge, i));
    return count;
}

static bool is_inside(const Square *square, Point at) {
    return count_crossed(square, at, (Point){at.x + 1e4, at.y + 1}) % 2 == 1;
}

static bool is_corner(const Square *square, const Outline *edge, uint32_t index) {
    if (index == 0 || index + 1 == edge->nodes.count ||
        square->uses[osm_node(square->data, edge->nodes, index)] > 1)
        return true;
    const Point chord =
        point_between(point_of(square, edge, index - 1), point_of(square, edge, index + 1), 0.5);
    return !is_inside(square, point_between(point_of(square, edge, index), chord, 0.05));
}

/* NONE where there are too many. */
static uint32_t number_corner(Square *square, uint32_t node) {
    uint32_t corner = 0;
    while (corner < square->count && square->nodes[corner] != node)
        corner++;
    if (corner < square->count || corner == MOST_CORNERS)
        return corner < square->count ? corner : NONE;
    square->nodes[square->count++] = node;
    for (uint32_t other = 0; other <= corner; other++)
        square->metres[corner][other] = square->metres[other][corner] =
            other == corner ? 0 : (double)INFINITY;
    return corner;
}

static double walk_by(const Square *square, uint32_t from, uint32_t to, Crossing way) {
    return way.metres + MIN(square->metres[from][way.a] + square->metres[way.b][to],
                            square->metres[from][way.b] + square->metres[way.a][to]);
}

static void add_way(Square *square, Crossing way) {
    for (uint32_t from = 0; from < square->count; from++)
        for (uint32_t to = 0; to < square->count; to++)
            square->metres[from][to] =
                MIN(square->metres[from][to], walk_by(square, from, to, way));
}

/* Whether the extract has all of its edge, and that is within the limit. */
static bool is_whole(const Square *square) {
    uint32_t nodes = 0;
    uint32_t loose_ends = 0; /* where the ways close up, each end is there twice */
    for (const Outline *edge = square->first; edge < square->end; edge++) {
        if (edge->nodes.count < 2 || (nodes += edge->nodes.count) > MOST_NODES)
            return false;
        loose_ends ^= osm_node(square->data, edge->nodes, 0) ^
                      osm_node(square->data, edge->nodes, edge->nodes.count - 1);
        for (uint32_t i = 0; i < edge->nodes.count; i++)
            if (!osm_has_node(square->data, osm_node(square->data, edge->nodes, i)))
                return false;
    }
    return loose_ends == 0;
}

/* Finds the corners, with the walks along the edge. Returns false where there are too many. */
static bool walk_round(Square *square) {
    square->count = 0;
    for (const Outline *edge = square->first; edge < square->end; edge++) {
        Crossing way = {NONE, NONE, 0};
        for (uint32_t i = 0; i < edge->nodes.count; i++) {
            way.metres +=
                i > 0 ? point_distance(point_of(square, edge, i - 1), point_of(square, edge, i))
                      : 0;
            if (!is_corner(square, edge, i))
                continue;
            way.b = number_corner(square, osm_node(square->data, edge->nodes, i));
            if (way.b == NONE)
                return false;
            if (way.a != NONE)
                add_way(square, way);
            way = (Crossing){way.b, NONE, 0};
        }
    }
    return true;
}

static int compare_crossings(const void *left, const void *right) {
    const Crossing *a = left;
    const Crossing *b = right;
    return a->metres != b->metres ? COMPARE(a->metres, b->metres)
                                  : COMPARE(a->a * MOST_CORNERS + a->b, b->a * MOST_CORNERS + b->b);
}

/* The shortest first, so that a long one is not needed where short ones nearly make it up. */
static bool choose_crossings(Square *square) {
    const Point *points = square->data->points;
    square->crossings.count = 0;
    for (uint32_t a = 0; a < square->count; a++)
        for (uint32_t b = 0; b < a; b++)
            if (!array_push(
                    &square->crossings,
                    (Crossing){a, b,
                               point_distance(points[square->nodes[a]], points[square->nodes[b]])}))
                return false;
    array_sort(&square->crossings, compare_crossings);
    uint32_t kept = 0;
    for (const Crossing *way = square->crossings.items; way < array_end(&square->crossings);
         way++) {
        const Point from = points[square->nodes[way->a]];
        const Point to = points[square->nodes[way->b]];
        if (way->metres * LEAST_GAIN >= square->metres[way->a][way->b] ||
            count_crossed(square, from, to) > 0 || !is_inside(square, point_between(from, to, 0.5)))
            continue;
        add_way(square, *way);
        square->crossings.items[kept++] = *way;
    }
    square->crossings.count = kept;
    return true;
}

static bool joins_entrances(const Square *square, Crossing way) {
    for (uint32_t from = 0; from < square->count; from++)
        for (uint32_t to = 0; to < from && square->uses[square->nodes[from]] > 1; to++)
            if (square->uses[square->nodes[to]] > 1 && !isinf(square->metres[from][to]) &&
                walk_by(square, from, to, way) < square->metres[from][to] + 1e-6)
                return true;
    return false;
}

static bool cross(Square *square, OsmWay like) {
    OsmData *data = square->data;
    if (!is_whole(square) || !walk_round(square))
        return true;
    bool allocated = choose_crossings(square);
    like.id = 0;
    for (const Crossing *way = square->crossings.items;
         allocated && way < array_end(&square->crossings); way++) {
        like.nodes = (Span){data->refs.count, 2};
        allocated =
            !joins_entrances(square, *way) ||
            (array_push(&data->refs, square->nodes[way->a]) &&
             array_push(&data->refs, square->nodes[way->b]) && array_push(&data->ways, like));
    }
    return allocated;
}

/* A multipolygon's members become ways like it, unless they are ways already. */
static bool add_edges(OsmData *data) {
    HashTable known = {0};
    bool allocated = true;
    for (uint32_t i = 0; allocated && i < data->ways.count; i++)
        allocated = hash_set_id(&known, data->ways.items[i].id, 0);
    for (const Outline *edge = data->square_edges.items;
         allocated && edge < array_end(&data->square_edges); edge++) {
        const OsmWay *like = &data->squares.items[edge->body];
        allocated =
            edge->nodes.count < 2 || hash_get_id(&known, edge->way) != NONE ||
            (hash_set_id(&known, edge->way, 0) &&
             array_push(&data->ways, (OsmWay){edge->nodes, like->street, edge->way, like->access}));
    }
    hash_free(&known);
    return allocated;
}

bool squares_add(OsmData *data) {
    if (data->squares.count == 0)
        return true;
    uint8_t *uses = array_zeroed(data->ids.count, sizeof *uses);
    Square *square = calloc(1, sizeof *square);
    bool allocated = uses && square && add_edges(data);
    for (const OsmWay *way = data->ways.items; allocated && way < array_end(&data->ways); way++) {
        const bool is_ring =
            osm_node(data, way->nodes, 0) == osm_node(data, way->nodes, way->nodes.count - 1);
        for (uint32_t i = is_ring; i < way->nodes.count; i++)
            uses[osm_node(data, way->nodes, i)] = uses[osm_node(data, way->nodes, i)] ? 2 : 1;
    }
    for (const Outline *edge = data->square_edges.items;
         allocated && edge < array_end(&data->square_edges); edge = square->end) {
        square->data = data;
        square->uses = uses;
        square->first = square->end = edge;
        while (square->end < array_end(&data->square_edges) && square->end->body == edge->body)
            square->end++;
        allocated = cross(square, data->squares.items[edge->body]);
    }
    if (square)
        array_free(&square->crossings);
    free(square);
    free(uses);
    return allocated;
}
