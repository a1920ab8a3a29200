#include "formats/osm/shores.h"

#include "map/limits.h"

enum { MOST_PIECES = 5000, FOUNTAIN_M = 40 /* across; anything smaller would only blot the map */ };
static const double TOLERANCE_M = 2;

typedef struct {
    const OsmData *data;
    const Outline *pieces;
    uint32_t count;
    bool is_used[MOST_PIECES];
    bool allocated;
} Body;

/* Adds a piece's points from one of its ends, and returns the node at the other; or NONE where one
 * is missing. */
static uint32_t follow(Body *body, uint32_t index, uint32_t from) {
    const OsmData *data = body->data;
    const Span nodes = body->pieces[index].nodes;
    const bool is_reversed = osm_node(data, nodes, 0) != from;
    uint32_t node = NONE;
    body->is_used[index] = true;
    for (uint32_t i = 1; i < nodes.count; i++) {
        node = osm_node(data, nodes, is_reversed ? nodes.count - 1 - i : i);
        body->allocated = body->allocated && array_push(&data->map->points, data->points[node]);
        if (!osm_has_node(data, node) || !body->allocated ||
            data->map->points.count > LIMIT_WAY_NODES)
            return NONE;
    }
    return node;
}

static uint32_t piece_at(const Body *body, uint32_t node) {
    for (uint32_t i = 0; i < body->count; i++) {
        const Span nodes = body->pieces[i].nodes;
        if (!body->is_used[i] && nodes.count > 1 &&
            (osm_node(body->data, nodes, 0) == node ||
             osm_node(body->data, nodes, nodes.count - 1) == node))
            return i;
    }
    return NONE;
}

/* Returns whether the ring closes. */
static bool add_ring(Body *body, uint32_t first_piece) {
    TmapMap *map = body->data->map;
    const uint32_t first = map->points.count;
    if (body->pieces[first_piece].nodes.count < 2)
        return false;
    const uint32_t start = osm_node(body->data, body->pieces[first_piece].nodes, 0);
    uint32_t node = follow(body, first_piece, start);
    while (node != NONE && node != start)
        node = piece_at(body, node) != NONE ? follow(body, piece_at(body, node), node) : NONE;
    Box box = BOX_EMPTY;
    for (uint32_t i = first; node == start && i < map->points.count; i++)
        box = box_with(box, map->points.items[i]);
    const uint32_t count =
        node == start && point_distance(box.low, box.high) >= FOUNTAIN_M
            ? polyline_simplify(&map->points.items[first], map->points.count - first, TOLERANCE_M)
            : 0;
    map->points.count = first + (count >= 3 ? count : 0);
    if (count >= 3)
        body->allocated &= array_push(
            &map->water,
            (Ring){{first, count}, body->pieces[first_piece].is_inner ? RING_ISLAND : RING_SHORE});
    return node == start;
}

/* An island that is cut off is left out, but a shore that is cut takes the whole body with it. */
static bool add_body(Body *body) {
    TmapMap *map = body->data->map;
    const uint32_t rings = map->water.count;
    const uint32_t points = map->points.count;
    bool is_whole = body->count <= MOST_PIECES;
    for (uint32_t i = 0; is_whole && i < body->count; i++)
        body->is_used[i] = false;
    for (uint32_t i = 0; is_whole && i < body->count; i++)
        is_whole = body->is_used[i] || body->pieces[i].is_inner || add_ring(body, i);
    for (uint32_t i = 0; is_whole && map->water.count > rings && i < body->count; i++)
        if (!body->is_used[i])
            add_ring(body, i);
    map->water.count = is_whole ? map->water.count : rings;
    map->points.count = is_whole ? map->points.count : points;
    return is_whole;
}

bool shores_add(const OsmData *data, uint32_t *cut_count) {
    Body body = {.data = data, .allocated = true};
    for (uint32_t first = 0; body.allocated && first < data->shorelines.count;
         first += body.count) {
        body.pieces = &data->shorelines.items[first];
        for (body.count = 1; first + body.count < data->shorelines.count &&
                             body.pieces[body.count].body == body.pieces->body;)
            body.count++;
        *cut_count += !add_body(&body);
    }
    return body.allocated;
}
