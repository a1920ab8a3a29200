#include "draw/map_index.h"

#include "draw/water.h"

enum { SMALL_MAP_STOPS = 30, MOST_SAMPLES = 4096 };

static bool add_line_tracks(MapIndex *index) {
    const TmapMap *map = index->map;
    HashTable laid = {0};
    bool allocated = true;
    for (uint32_t r = 0; r < map->routes.count && allocated; r++) {
        const Route *route = &map->routes.items[r];
        const RouteStop *route_stops = &map->route_stops.items[route->first_stop];
        if (r > 0 && route[-1].line != route->line)
            hash_free(&laid);
        for (uint32_t i = 0; i + 1 < route->stop_count && allocated; i++) {
            const uint32_t low = MIN(route_stops[i].stop, route_stops[i + 1].stop);
            const uint32_t high = MAX(route_stops[i].stop, route_stops[i + 1].stop);
            if (low == high || hash_get_pair(&laid, low, high) != NONE)
                continue;
            const Track track = {route_stops[i].stop,
                                 route_stops[i + 1].stop,
                                 route->line,
                                 map->lines.items[route->line].mode,
                                 route_stops[i].time_ms,
                                 route_stops[i].distance_cm,
                                 NONE,
                                 false};
            allocated = hash_set_pair(&laid, low, high, 0) && array_push(&index->tracks, track);
        }
    }
    hash_free(&laid);
    return allocated;
}

static bool add_tracks(MapIndex *index) {
    bool allocated = add_line_tracks(index);
    for (uint32_t i = 0;
         i < index->map->links.count && !map_has(index->map, HAS_CELLS) && allocated; i++) {
        const Link *link = &index->map->links.items[i];
        allocated =
            array_push(&index->tracks, (Track){link->from, link->to, NONE, link->mode,
                                               link->time_ms, link->distance_cm, i, link->oneway});
    }
    return allocated;
}

/* The first few different stops that a stop's tracks lead to. */
typedef struct {
    uint32_t stops[4];
    uint32_t count;
} Neighbours;

static void meet(Neighbours *neighbours, uint32_t stop) {
    if (neighbours->count < COUNT_OF(neighbours->stops) &&
        !indices_contain(neighbours->stops, neighbours->count, stop))
        neighbours->stops[neighbours->count++] = stop;
}

/* Some feeds give each line its own station at an interchange, a short walk from the others. */
static uint32_t stations_beside(const MapIndex *index, uint32_t stop) {
    enum { ENOUGH = 3, MOST_LOOKS = 64 };
    const TmapMap *map = index->map;
    uint32_t count = 0;
    const uint32_t line = *map_lines_at(map, stop, &count);
    uint32_t found = 0;
    BoxQuery query = boxtree_query(
        &index->stop_index, box_around(map->stops.items[stop].at, MIN(map->walking.radius_m, 250)));
    for (uint32_t looks = 0, other = 0;
         found < ENOUGH && looks < MOST_LOOKS && (other = boxtree_next(&query)) != NONE; looks++) {
        const uint32_t *lines = map_lines_at(map, other, &count);
        found +=
            index->importances[other].rank == RANKS - 1 && !indices_contain(lines, count, line);
    }
    return found;
}

static void rank_stops(MapIndex *index) {
    const TmapMap *map = index->map;
    uint32_t of_rank[RANKS] = {0};
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        index->importances[stop].rank = (uint8_t)(map_importance(map, stop) >> 24);
        of_rank[index->importances[stop].rank]++;
    }
    for (uint32_t rank = 0; rank < RANKS; rank++)
        if (of_rank[rank] > map->stops.count / 100)
            index->top_rank = rank;
}

static void join(const MapIndex *index, Neighbours *neighbours, uint32_t rank, uint32_t a,
                 uint32_t b) {
    if (rank == index->importances[a].rank)
        meet(&neighbours[a], b);
    if (rank == index->importances[b].rank)
        meet(&neighbours[b], a);
}

/* A stop is major where the network forks or ends. Many lines along one trunk do not make it so,
 * nor does an express, which is why rail counts by its corridors. */
static bool weigh_stops(MapIndex *index) {
    const TmapMap *map = index->map;
    const Corridors *corridors = &index->corridors;
    Neighbours *neighbours = array_zeroed(map->stops.count, sizeof *neighbours);
    if (!neighbours)
        return false;
    for (const Track *track = index->tracks.items; track < array_end(&index->tracks); track++)
        if (mode_rank(track->mode) < 2)
            join(index, neighbours, mode_rank(track->mode), track->from, track->to);
    for (const Corridor *corridor = corridors->list.items; corridor < array_end(&corridors->list);
         corridor++)
        join(index, neighbours, corridor->rank, corridor->ends[0], corridor->ends[1]);
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        Importance *importance = &index->importances[stop];
        const uint32_t beside = importance->rank == RANKS - 1 ? stations_beside(index, stop) : 0;
        const uint32_t ways = neighbours[stop].count + 2 * beside;
        const uint32_t lines = MIN(map_importance(map, stop) & 0xFFFFFF, 1000) + beside;
        importance->is_major = ways == 1 || (ways > 2 && (lines > 1 || importance->rank == 0));
        importance->weight = (uint32_t)importance->rank << 24 |
                             (uint32_t)importance->is_major << 20 |
                             (ways == 1 ? 10 + lines : ways * lines + 4);
    }
    for (const Terminus *end = corridors->termini.items; end < array_end(&corridors->termini);
         end++)
        index->importances[end->stop].is_major = true;
    free(neighbours);
    return true;
}

static double quantile(double *values, uint32_t count, double fraction) {
    qsort(values, count, sizeof *values, compare_doubles);
    return count ? values[(uint32_t)(fraction * (count - 1))] : 0;
}

static void rank_streets(MapIndex *index) {
    uint32_t of_class[STREET_CLASSES] = {0};
    for (uint32_t link = 0; link < index->map->links.count; link++)
        if (map_street(index->map, link))
            of_class[map_street(index->map, link)->kind]++;
    for (uint32_t kind = 0; kind < STREET_CLASSES; kind++)
        if (of_class[kind] > index->map->links.count / 50)
            index->main_streets = (StreetClass)kind;
    /* Dead ends are nothing to a street map, and main roads are. */
    for (uint32_t stop = 0; map_has(index->map, HAS_JUNCTIONS) && stop < index->map->stops.count;
         stop++)
        index->importances[stop].weight &= ~(uint32_t)0xFFFFFF;
    for (uint32_t i = 0; i < 2 * index->map->links.count; i++) {
        const Link *link = &index->map->links.items[i / 2];
        const Street *street = map_street(index->map, i / 2);
        if (street && street->name)
            index->importances[i % 2 ? link->to : link->from].weight += 1 + street->kind;
    }
}

static void measure_hops(MapIndex *index) {
    for (uint32_t rank = 0; rank < RANKS; rank++) {
        double lengths[MOST_SAMPLES];
        uint32_t count = 0;
        for (uint32_t i = 0; i < index->tracks.count; i += index->tracks.count / MOST_SAMPLES + 1) {
            const Track *track = &index->tracks.items[i];
            if (mode_rank(track->mode) == rank)
                lengths[count++] = map_straight_m(index->map, track->from, track->to);
        }
        index->hop_m[rank] = quantile(lengths, count, 0.5);
    }
}

/* Home leaves out the stops that are far from the median one, unless there is little to gain. */
static void find_home(MapIndex *index) {
    const Stop *stops = index->map->stops.items;
    const uint32_t count = index->map->stops.count;
    const size_t stride = count / MOST_SAMPLES + 1;
    const uint32_t samples = (uint32_t)((count + stride - 1) / stride);
    double values[MOST_SAMPLES];
    Point middle;
    for (uint32_t i = 0; i < samples; i++)
        values[i] = stops[i * stride].at.x;
    middle.x = quantile(values, samples, 0.5);
    for (uint32_t i = 0; i < samples; i++)
        values[i] = stops[i * stride].at.y;
    middle.y = quantile(values, samples, 0.5);
    for (uint32_t i = 0; i < samples; i++)
        values[i] = point_distance(stops[i * stride].at, middle);
    const double near = quantile(values, samples, 0.5);
    const double most = quantile(values, samples, 0.85);
    const double all = quantile(values, samples, 1);
    const bool is_small = count <= SMALL_NETWORK_STOPS;
    double reach = MIN(most, (is_small ? 8 : 3) * near);
    if (all <= (is_small ? 4 : 1.6) * reach || reach == 0 || map_has(index->map, HAS_CELLS) ||
        !map_has(index->map, HAS_POSITIONS))
        reach = INFINITY;

    index->whole = index->home = BOX_EMPTY;
    double best = -INFINITY;
    for (uint32_t stop = 0; stop < count; stop++) {
        const double distance = point_distance(stops[stop].at, middle);
        index->whole = box_with(index->whole, stops[stop].at);
        if (distance > reach)
            continue;
        index->home = box_with(index->home, stops[stop].at);
        const double merit = (distance <= near * 1.01 ? index->importances[stop].weight : 0) -
                             distance / (distance + near + 1);
        if (merit > best) {
            best = merit;
            index->hub = stop;
        }
    }
}

static bool index_all(MapIndex *index) {
    const TmapMap *map = index->map;
    Box *boxes = array_zeroed(MAX(map->stops.count, index->tracks.count), sizeof *boxes);
    if (!boxes)
        return false;
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        boxes[stop] = box_around(map->stops.items[stop].at, 0);
    bool allocated = boxtree_build(&index->stop_index, boxes, map->stops.count);
    for (uint32_t i = 0; i < index->tracks.count; i++) {
        const Polyline polyline =
            polyline_between(index->map, index->tracks.items[i].from, index->tracks.items[i].to);
        boxes[i] = polyline_box(&polyline);
    }
    allocated = allocated && boxtree_build(&index->track_index, boxes, index->tracks.count);
    free(boxes);
    return allocated;
}

bool map_index_build(MapIndex *index, const TmapMap *map) {
    *index = (MapIndex){.map = map,
                        .importances = array_zeroed(map->stops.count, sizeof(Importance)),
                        .is_island = water_find_islands(map)};
    if (!index->importances || !index->is_island || !add_tracks(index) || !index_all(index))
        return false;
    rank_stops(index);
    if (!corridors_find(&index->corridors, map, index->top_rank < 2) || !weigh_stops(index))
        return false;
    measure_hops(index);
    rank_streets(index);
    index->hop_m[0] += map_has(map, HAS_CELLS);
    find_home(index);
    return true;
}

void map_index_free(MapIndex *index) {
    array_free(&index->tracks);
    corridors_free(&index->corridors);
    free(index->importances);
    free(index->is_island);
    boxtree_free(&index->track_index);
    boxtree_free(&index->stop_index);
    *index = (MapIndex){0};
}

bool track_is_closed(const MapIndex *index, const bool *closed, const Track *track) {
    const TmapMap *map = index->map;
    return closed && (track->line != NONE ? closed[track->line]
                                          : closed[closable_link(map, track->link)] ||
                                                closed[closable_stop(map, track->from)] ||
                                                closed[closable_stop(map, track->to)]);
}

NumberText track_cost_text(const Costs *costs, const Track *track) {
    if (!map_has(costs->graph->map, HAS_TIMES))
        return map_edge_weight(costs->graph->map, track->time_ms);
    return number_brief(costs->by == TMAP_BY_DISTANCE ? (double)track->distance_cm / 1e5
                                                      : (double)track->time_ms / MINUTE_MS);
}

bool map_is_small(const TmapMap *map) {
    return map->stops.count <= SMALL_MAP_STOPS && !map_has(map, HAS_CELLS);
}
