#include "map/namesakes.h"

#include "map/ways.h"

/* Pieces of a street with a longer gap between them are different streets. */
enum { LONGEST_GAP_M = 500 };

typedef struct {
    TripEnd site;
    Box box; /* round the piece of the street that it stands for */
} Piece;

typedef ARRAY(Piece) Pieces;

/* Both ends of each of its links; or where it has none, the middle of each of its footways. */
static bool gather_pieces(const TmapMap *map, const char *name, Pieces *pieces) {
    bool allocated = true;
    for (uint32_t i = 0; i < map->links.count; i++) {
        if (!map_street(map, i) || map_street(map, i)->name != name)
            continue;
        const TripEnd from = end_at_stop(map, map->links.items[i].from);
        const TripEnd to = end_at_stop(map, map->links.items[i].to);
        allocated = allocated && array_push(pieces, (Piece){from, box_spanning(from.at, to.at)}) &&
                    array_push(pieces, (Piece){to, box_spanning(from.at, to.at)});
    }
    const Ways *ways = pieces->count == 0 ? map->ways : NULL;
    for (uint32_t i = 0; ways && i < ways->list.count; i++) {
        const Polyline *line = &ways->list.items[i].line;
        if (!ways->list.items[i].street || ways->list.items[i].street->name != name)
            continue;
        const Point middle = point_between(polyline_point(line, line->count / 2 - 1),
                                           polyline_point(line, line->count / 2), 0.5);
        allocated = allocated && array_push(pieces, (Piece){{NONE, middle},
                                                            box_spanning(line->start, line->end)});
    }
    return allocated;
}

static uint32_t most_central(const Piece *pieces, uint32_t count) {
    Point middle = {0};
    uint32_t nearest = 0;
    for (uint32_t i = 0; i < count; i++)
        middle = point_between(middle, pieces[i].site.at, 1.0 / (i + 1));
    for (uint32_t i = 1; i < count; i++)
        if (point_distance(pieces[i].site.at, middle) <
            point_distance(pieces[nearest].site.at, middle))
            nearest = i;
    return nearest;
}

static void swap_pieces(Piece *a, Piece *b) {
    const Piece kept = *a;
    *a = *b;
    *b = kept;
}

/* Moves the pieces of the first one's street to the front, and returns how many they are. */
static uint32_t gather_street(Piece *pieces, uint32_t count) {
    uint32_t found = 1;
    for (uint32_t i = 0; i < found; i++)
        for (uint32_t other = found; other < count; other++)
            if (boxes_meet(box_grown(pieces[i].box, LONGEST_GAP_M), pieces[other].box))
                swap_pieces(&pieces[found++], &pieces[other]);
    return found;
}

bool namesakes_find(const TmapMap *map, const char *name, Namesakes *namesakes) {
    Pieces pieces = {0};
    const bool allocated = gather_pieces(map, name, &pieces);
    namesakes->count = 0;
    for (uint32_t first = 0;
         allocated && first < pieces.count && namesakes->count < MOST_NAMESAKES;) {
        Piece *rest = &pieces.items[first];
        swap_pieces(rest, &rest[most_central(rest, pieces.count - first)]);
        const uint32_t count = gather_street(rest, pieces.count - first);
        namesakes->sites[namesakes->count++] =
            rest[first == 0 ? 0 : most_central(rest, count)].site;
        first += count;
    }
    array_free(&pieces);
    return allocated;
}

/* A station counts as nearer than a bus stop, and a main road than a lane. */
const char *namesake_landmark(const TmapMap *map, const char *name, Point at) {
    const bool by_streets = map_has(map, HAS_JUNCTIONS);
    const char *nearest = NULL;
    double least = INFINITY;
    for (uint32_t i = 0; i < (by_streets ? map->links.count : map->stops.count); i++) {
        const Street *street = by_streets ? map_street(map, i) : NULL;
        const Stop *stop = &map->stops.items[by_streets ? map->links.items[i].from : i];
        const char *other = !by_streets ? stop->name : street ? street->name : NULL;
        const double metres = (point_distance(stop->at, at) + 50) /
                              (1 + (street       ? street->kind
                                    : by_streets ? 0
                                                 : map_importance(map, i) >> 24));
        if (other && other != name && metres < least) {
            least = metres;
            nearest = other;
        }
    }
    return nearest;
}
