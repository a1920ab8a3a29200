#include "bench/scan.h"

#include "graph/clock.h"

#include <string.h>

/* A stop where nobody may get on, or off, is one past the last. */
typedef struct {
    int32_t departure, arrival;
    uint32_t from, to, vehicle;
} Hop;

typedef struct {
    uint32_t stop;
    int32_t ms;
} Transfer;

struct Scan {
    const Graph *graph;
    ARRAY(Hop) connections;
    ARRAY(Transfer) walks;
    uint32_t *first_walk;
    uint32_t vehicles;
    bool *is_aboard;
    int32_t *ready, *arrived, *to_goal; /* by stop */
};

static void add_vehicles(Scan *scan, const Service *service) {
    const Services *services = &scan->graph->services;
    const RouteStop *route_stops = &services->stops.items[service->first_stop];
    const uint32_t nowhere = scan->graph->map->stops.count;
    for (uint32_t run = 0; run < service->trip_count; run++, scan->vehicles++)
        for (uint32_t i = 0; i + 1 < service->stop_count; i++)
            if (!array_push(&scan->connections,
                            (Hop){clock_departures(services, service, i)[run],
                                  clock_arrivals(services, service, run)[i + 1],
                                  route_stops[i].no_pickup ? nowhere : route_stops[i].stop,
                                  route_stops[i + 1].no_dropoff ? nowhere : route_stops[i + 1].stop,
                                  scan->vehicles}))
                abort();
}

/* The order of a vehicle's own hops is kept among equals by a merge sort. */
static void sort_connections(Hop *items, Hop *spare, uint32_t count) {
    if (count < 2)
        return;
    const uint32_t half = count / 2;
    sort_connections(items, spare, half);
    sort_connections(items + half, spare, count - half);
    memcpy(spare, items, count * sizeof *items);
    for (uint32_t out = 0, a = 0, b = half; out < count; out++)
        items[out] =
            spare[b == count || (a < half && spare[a].departure <= spare[b].departure) ? a++ : b++];
}

void scan_drop_rules(TmapMap *map) {
    for (uint32_t route = 0; map && route < map->whole_day->routes.count; route++)
        map->routes.items[route].onward.count = 0;
    if (map)
        map->transfers.count = map->whole_day->transfers.count = 0;
}

Scan *scan_open(const Graph *graph) {
    const uint32_t stops = graph->map->stops.count;
    Scan *scan = calloc(1, sizeof *scan);
    if (!scan)
        abort();
    scan->graph = graph;
    for (uint32_t i = 0; i < graph->services.list.count; i++)
        add_vehicles(scan, &graph->services.list.items[i]);
    Hop *spare = array_zeroed(scan->connections.count, sizeof *spare);
    scan->first_walk = array_zeroed(stops + 2, sizeof(uint32_t));
    scan->is_aboard = array_zeroed(scan->vehicles, sizeof(bool));
    scan->ready = array_zeroed(3 * ((size_t)stops + 1), sizeof(int32_t));
    if (!spare || !scan->first_walk || !scan->is_aboard || !scan->ready)
        abort();
    scan->arrived = scan->ready + stops + 1;
    scan->to_goal = scan->arrived + stops + 1;
    sort_connections(scan->connections.items, spare, scan->connections.count);
    free(spare);
    for (uint32_t stop = 0; stop < stops; stop++) {
        const uint32_t node = graph->stop_node[stop];
        for (const Arc *arc = &graph->arcs[graph->first_out[node]];
             arc < &graph->arcs[graph->first_out[node + 1]]; arc++)
            if (!array_push(&scan->walks,
                            (Transfer){graph->nodes.items[arc->head].stop, (int32_t)arc->time_ms}))
                abort();
        scan->first_walk[stop + 1] = scan->walks.count;
    }
    return scan;
}

void scan_close(Scan *scan) {
    array_free(&scan->connections);
    array_free(&scan->walks);
    free(scan->first_walk);
    free(scan->is_aboard);
    free(scan->ready);
    free(scan);
}

/* A stop's walks include the one to itself. */
static void walk_from(const Scan *scan, uint32_t stop, int32_t now_ms, int32_t slack_ms,
                      uint32_t goal, int32_t *best_ms) {
    for (uint32_t i = scan->first_walk[stop]; i < scan->first_walk[stop + 1]; i++) {
        const Transfer walk = scan->walks.items[i];
        scan->ready[walk.stop] = MIN(scan->ready[walk.stop], now_ms + walk.ms + slack_ms);
        *best_ms = walk.stop == goal ? MIN(*best_ms, now_ms + walk.ms) : *best_ms;
    }
}

/* Returns the arrival at the goal, or `best_ms` if that is sooner. */
static int32_t scan_until(Scan *scan, const Access *access, int32_t at_ms, int32_t best_ms) {
    const uint32_t stops = scan->graph->map->stops.count;
    const uint32_t goal = access->to.stop;
    memset(scan->ready, 0x3F, 3 * ((size_t)stops + 1) * sizeof *scan->ready);
    memset(scan->is_aboard, 0, scan->vehicles);
    scan->arrived[stops] = INT32_MIN;
    for (const Arc *walk = access->walks.items; walk < array_end(&access->walks); walk++) {
        if (walk->tail == access->start && walk->head == access->goal)
            best_ms = at_ms + (int32_t)walk->time_ms;
        else if (walk->tail == access->start)
            scan->ready[access_node(access, walk->head).stop] = at_ms + (int32_t)walk->time_ms;
        else
            scan->to_goal[access_node(access, walk->tail).stop] = (int32_t)walk->time_ms;
    }
    walk_from(scan, access->from.stop, at_ms, 0, goal, &best_ms);
    const Hop *hop = scan->connections.items;
    const Hop *end = hop + scan->connections.count;
    for (size_t count = scan->connections.count; count > 0; count /= 2)
        hop += hop[count / 2].departure < at_ms ? count - count / 2 : 0;
    for (; hop < end && hop->departure < best_ms; hop++) {
        if (!scan->is_aboard[hop->vehicle] && scan->ready[hop->from] > hop->departure)
            continue;
        scan->is_aboard[hop->vehicle] = true;
        if (hop->arrival >= scan->arrived[hop->to])
            continue;
        scan->arrived[hop->to] = hop->arrival;
        best_ms = MIN(best_ms, hop->arrival + scan->to_goal[hop->to]);
        walk_from(scan, hop->to, hop->arrival, (int32_t)scan->graph->slack_ms, goal, &best_ms);
    }
    return best_ms;
}

int64_t scan_search(Scan *scan, const Access *access, int32_t at_ms) {
    const int32_t never = 0x3F3F3F3F;
    const int32_t best_ms = scan_until(scan, access, at_ms, never);
    return best_ms < never ? best_ms : -1;
}

const int32_t *scan_everywhere(Scan *scan, const Access *access, int32_t at_ms, int32_t until_ms) {
    scan_until(scan, access, at_ms, until_ms + 1);
    scan->arrived[access->from.stop] = at_ms;
    return scan->arrived;
}
