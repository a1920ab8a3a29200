#include "formats/osm/coast.h"

#include <stdlib.h>

/* A coastline has the land on its left. An extract has pieces of it, which are joined where they
 * meet, and then by the edge of a box, clockwise from where one leaves it to where the next comes
 * in. */

enum { MOST_PIECES = 5000, CORNERS = 4 };
static const double TOLERANCE_M = 2;

typedef struct {
    Span points;
    double enters, leaves; /* round the box */
    bool is_used;
} Piece;

typedef struct {
    const OsmData *data;
    Box box;
    Points points;
    ARRAY(Piece) pieces;
    ARRAY(Span) islands;
    bool allocated;
} Coast;

/* From 0 at the top left corner to 4, clockwise; of the nearest point on the edge. */
static double round_box(Box box, Point at) {
    const double gaps[] = {box.high.y - at.y, box.high.x - at.x, at.y - box.low.y,
                           at.x - box.low.x};
    uint32_t side = 0;
    for (uint32_t i = 1; i < CORNERS; i++)
        side = gaps[i] < gaps[side] ? i : side;
    return side + CLAMP(gaps[(side + 3) % CORNERS] /
                            (gaps[(side + 3) % CORNERS] + gaps[(side + 1) % CORNERS]),
                        0, 1);
}

static Point on_box(Box box, double turn) {
    const Point corners[] = {{box.low.x, box.high.y}, box.high, {box.high.x, box.low.y}, box.low};
    const uint32_t side = (uint32_t)turn;
    const Point at =
        point_between(corners[side % CORNERS], corners[(side + 1) % CORNERS], turn - side);
    return (Point){round(at.x), round(at.y)};
}

static void end_piece(Coast *coast, uint32_t first) {
    const Span span = {first, coast->points.count - first};
    if (span.count < 2)
        return;
    const Point ends[] = {coast->points.items[first], array_last(&coast->points)};
    if (point_distance(ends[0], ends[1]) == 0)
        coast->allocated &= array_push(&coast->islands, span);
    else
        coast->allocated &=
            array_push(&coast->pieces, (Piece){span, round_box(coast->box, ends[0]),
                                               round_box(coast->box, ends[1]), false});
}

/* Follows ways from one, end to start, and cuts them where they leave the box or the extract. */
static void follow(Coast *coast, uint32_t way, const HashTable *by_start, bool *is_followed) {
    const OsmData *data = coast->data;
    uint32_t first = coast->points.count;
    while (way != NONE && !is_followed[way] && coast->allocated) {
        const Span nodes = data->coasts.items[way];
        is_followed[way] = true;
        for (uint32_t i = 1; i < nodes.count; i++) {
            const Point ends[] = {data->points[osm_node(data, nodes, i - 1)],
                                  data->points[osm_node(data, nodes, i)]};
            Point a = ends[0];
            Point b = ends[1];
            const bool is_seen = !isnan(a.x) && !isnan(b.x) && segment_clip(&a, &b, coast->box);
            const bool stays = is_seen && point_distance(b, ends[1]) < 1e-3;
            if (is_seen)
                coast->allocated &=
                    (coast->points.count > first ||
                     array_push(&coast->points, point_distance(a, ends[0]) < 1e-3 ? ends[0] : a)) &&
                    array_push(&coast->points, stays ? ends[1] : b);
            if (!stays) {
                end_piece(coast, first);
                first = coast->points.count;
            }
        }
        way = hash_get_pair(by_start, osm_node(data, nodes, nodes.count - 1), 0);
    }
    end_piece(coast, first);
}

/* Those that no other leads to come first, and then the rings. */
static void cut_pieces(Coast *coast) {
    const OsmData *data = coast->data;
    HashTable by_end = {0}; /* with 0 for a start, and 1 for an end */
    bool *is_followed = array_zeroed(data->coasts.count, sizeof *is_followed);
    coast->allocated = is_followed != NULL;
    for (uint32_t i = 0; i < 2 * data->coasts.count && coast->allocated; i++) {
        const Span nodes = data->coasts.items[i / 2];
        coast->allocated = hash_set_pair(
            &by_end, osm_node(data, nodes, i % 2 ? nodes.count - 1 : 0), i % 2, i / 2);
    }
    for (uint32_t i = 0; is_followed && i < 2 * data->coasts.count; i++) {
        const uint32_t way = i < data->coasts.count ? i : i - data->coasts.count;
        if (i >= data->coasts.count ||
            hash_get_pair(&by_end, osm_node(data, data->coasts.items[way], 0), 1) == NONE)
            follow(coast, way, &by_end, is_followed);
    }
    hash_free(&by_end);
    free(is_followed);
}

static void add_points(Coast *coast, Span span) {
    for (uint32_t i = 0; i < span.count; i++) {
        const Point at = coast->points.items[span.first + i];
        coast->allocated &= array_push(&coast->data->map->points,
                                       (Point){round(at.x * 10) / 10, round(at.y * 10) / 10});
    }
}

static void end_ring(Coast *coast, uint32_t first, RingKind kind) {
    TmapMap *map = coast->data->map;
    const uint32_t count =
        coast->allocated
            ? polyline_simplify(&map->points.items[first], map->points.count - first, TOLERANCE_M)
            : 0;
    map->points.count = first + (count >= 3 ? count : 0);
    coast->allocated &= count < 3 || array_push(&map->water, (Ring){{first, count}, kind});
}

static void add_edge(Coast *coast, double from, double length) {
    Points *points = &coast->data->map->points;
    coast->allocated &= array_push(points, on_box(coast->box, from));
    for (uint32_t corner = (uint32_t)from + 1; corner < from + length; corner++)
        coast->allocated &= array_push(points, on_box(coast->box, corner));
    coast->allocated &= array_push(points, on_box(coast->box, from + length));
}

static void add_sea(Coast *coast, Piece *piece) {
    const uint32_t first = coast->data->map->points.count;
    while (!piece->is_used) {
        piece->is_used = true;
        add_points(coast, piece->points);
        Piece *next = piece;
        for (Piece *other = coast->pieces.items; other < array_end(&coast->pieces); other++)
            if (fmod(other->enters - piece->leaves + CORNERS, CORNERS) <
                fmod(next->enters - piece->leaves + CORNERS, CORNERS))
                next = other;
        add_edge(coast, piece->leaves, fmod(next->enters - piece->leaves + CORNERS, CORNERS));
        piece = next;
    }
    end_ring(coast, first, RING_SHORE);
}

bool coast_add(const OsmData *data) {
    TmapMap *map = data->map;
    Coast coast = {.data = data, .box = BOX_EMPTY};
    if (data->coasts.count == 0)
        return true;
    coast.box = map_box(map);
    const double margin = MAX(point_distance(coast.box.low, coast.box.high) / 2, 200);
    coast.box =
        (Box){box_around(coast.box.low, margin).low, box_around(coast.box.high, margin).high};
    cut_pieces(&coast);
    const uint32_t rings = map->water.count;
    for (uint32_t i = 0; i < coast.pieces.count && coast.pieces.count <= MOST_PIECES; i++)
        if (!coast.pieces.items[i].is_used)
            add_sea(&coast, &coast.pieces.items[i]);
    if (coast.pieces.count == 0 && coast.islands.count > 0) {
        const uint32_t first = map->points.count;
        add_edge(&coast, 0, CORNERS - 1);
        end_ring(&coast, first, RING_SHORE);
    }
    for (uint32_t i = 0; i < coast.islands.count && map->water.count > rings; i++) {
        const uint32_t first = map->points.count;
        add_points(&coast, (Span){coast.islands.items[i].first, coast.islands.items[i].count - 1});
        end_ring(&coast, first, RING_ISLAND);
    }
    array_free(&coast.points);
    array_free(&coast.pieces);
    array_free(&coast.islands);
    return coast.allocated;
}
