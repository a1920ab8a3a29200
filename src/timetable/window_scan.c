/* for each connection, in order of departure
 *     riders = those on its vehicle already, or at its stop in time, whichever are more
 *     for each of those riders who is not yet at its next stop by then
 *         that rider arrives there, and walks on */
#include "timetable/window_scan.h"

#include "graph/clock.h"

#include <string.h>

static void add_pending(WindowScan *scan, uint32_t node) {
    const uint32_t nodes = scan->connections->node_count;
    const uint32_t place = scan->pending_first + scan->pending_count;
    if (!scan->connections->node_kinds[node] || scan->is_pending[node])
        return;
    scan->pending[place < nodes ? place : place - nodes] = node;
    scan->pending_count++;
    scan->is_pending[node] = true;
}

static uint32_t take_pending(WindowScan *scan) {
    const uint32_t node = scan->pending[scan->pending_first++];
    scan->pending_first *= scan->pending_first < scan->connections->node_count;
    scan->pending_count--;
    scan->is_pending[node] = false;
    return node;
}

/* The first so many riders get to a node at a time. A row never falls from one rider to the next,
 * so if the last of them is there already, they all are. Returns whether any is not. */
static inline bool arrive(WindowScan *scan, uint32_t node, int32_t time_ms, uint32_t riders) {
    int32_t *row = window_scan_row(scan, node);
    if (time_ms >= row[riders - 1])
        return false;
    scan->quickest_ms[node] =
        MIN(scan->quickest_ms[node], time_ms - window_departure_ms(scan->window, riders - 1));
    while (riders > 0 && row[riders - 1] > time_ms)
        row[--riders] = time_ms;
    add_pending(scan, node);
    return true;
}

/* Returns whether they are more than before. */
static bool stay_aboard(WindowScan *scan, uint32_t number, int32_t time_ms, uint32_t riders) {
    const Connections *connections = scan->connections;
    const RaptorNetwork *network = connections->network;
    const RaptorRoute *route = &network->routes[number];
    if (route->is_averaged)
        return arrive(scan,
                      connections_node(connections, graph_first_aboard(network->graph, number)),
                      time_ms, riders);
    const uint32_t trip =
        clock_first_from(&network->departures[route->first_time], route->trip_count, time_ms);
    const uint32_t vehicle = connections->first_vehicle[number] + trip;
    if (trip == route->trip_count || scan->seated[vehicle] >= riders)
        return false;
    scan->seated[vehicle] = (uint16_t)riders;
    return true;
}

/* A line with no departures is ridden arc by arc, from the moment that the riders are ready. */
static void ride_averaged(WindowScan *scan, uint32_t node, int32_t ready_ms, uint32_t riders) {
    const Connections *connections = scan->connections;
    const Graph *graph = connections->network->graph;
    const bool is_aboard = node > connections->onward;
    const uint32_t tail = is_aboard ? connections_aboard(connections, node) : node;
    for (const Arc *arc = &graph->arcs[graph->first_out[tail]];
         arc < &graph->arcs[graph->first_out[tail + 1]]; arc++) {
        const uint32_t service =
            arc->head >= graph->first_aboard ? graph->nodes.items[arc->head].service : NONE;
        const int32_t time_ms = (int32_t)MIN(ready_ms + arc->wait_ms + arc->time_ms, NOT_REACHED);
        if (service != NONE ? connections->network->routes[service].is_averaged : is_aboard)
            arrive(scan, connections_node(connections, arc->head), time_ms, riders);
        else if (is_aboard)
            stay_aboard(scan, service, time_ms, riders);
    }
}

static inline void walk_on(WindowScan *scan, uint32_t riders) {
    const Connections *connections = scan->connections;
    const RaptorNetwork *network = connections->network;
    while (scan->pending_count > 0) {
        const uint32_t node = take_pending(scan);
        const int32_t time_ms = window_scan_row(scan, node)[riders - 1];
        const bool is_aboard = node > connections->onward;
        if (connections->node_kinds[node] & HAS_AVERAGED_ARCS)
            ride_averaged(scan, node, time_ms + (is_aboard ? 0 : (int32_t)network->graph->slack_ms),
                          riders);
        if (is_aboard)
            continue;
        const Footpath *end = &network->footpaths[network->first_footpath[node + 1]];
        for (const Footpath *path = &network->footpaths[network->first_footpath[node]]; path < end;
             path++)
            arrive(scan, path->head, time_ms + path->ms, riders);
    }
}

/* How many are at a node in time, if that is more than `riders`. Only after a ride do they need the
 * slack. */
static inline uint32_t count_ready(const WindowScan *scan, uint32_t node, int32_t departure_ms,
                                   uint32_t riders) {
    const int32_t *row = window_scan_row(scan, node);
    const int32_t after_ride_ms =
        departure_ms - (int32_t)scan->connections->network->graph->slack_ms;
    const int32_t spare_ms = departure_ms - scan->window.first_ms - scan->on_foot_ms[node];
    if (spare_ms >= 0)
        riders = MAX(riders, MIN((uint32_t)spare_ms / MINUTE_MS + 1, scan->window.minutes));
    while (riders < scan->window.minutes && row[riders] <= after_ride_ms)
        riders++;
    return riders;
}

/* Returns whether anybody gets anywhere sooner by it. */
static inline bool scan_connection(WindowScan *scan, uint32_t i) {
    const Connections *connections = scan->connections;
    const Connection *c = &connections->list.items[i];
    const uint32_t previous = connections->previous[i];
    uint32_t riders = previous == NONE          ? scan->seated[c->vehicle]
                      : previous >= scan->first ? scan->riders.items[previous - scan->first]
                                                : 0;
    riders = count_ready(scan, c->from, c->departure_ms, riders);
    scan->riders.items[i - scan->first] = (uint16_t)riders;
    if (riders == 0 || c->to == connections->nowhere ||
        c->arrival_ms - window_departure_ms(scan->window, riders - 1) > scan->window.longest_ms)
        return false;
    bool is_new = false;
    if (c->to == connections->onward) {
        const RaptorNetwork *network = connections->network;
        const Span onward =
            network->routes[network->stops[connections->route_stops[i]].route].onward;
        for (uint32_t next = onward.first; next < onward.first + onward.count; next++)
            is_new |= stay_aboard(scan, network->onward.items[next], c->departure_ms, riders);
    } else {
        is_new = arrive(scan, c->to, c->arrival_ms, riders);
    }
    walk_on(scan, riders);
    return is_new;
}

/* A hop and a change that take no time may catch a connection that was just passed over. Then all
 * those of that moment are scanned again. */
bool window_scan_run(WindowScan *scan, uint32_t budget) {
    const Connections *connections = scan->connections;
    const Connection *list = connections->list.items;
    const uint32_t pause = scan->next + MIN(budget, scan->end - scan->next);
    while (scan->next < pause) {
        const int32_t now_ms = list[scan->next].departure_ms;
        bool is_settled = true;
        uint32_t i = scan->next;
        for (; i < scan->end && list[i].departure_ms == now_ms; i++)
            if (scan_connection(scan, i) && list[i].arrival_ms == now_ms &&
                connections->node_kinds[list[i].to] != ONLY_ALIGHTING)
                is_settled = false;
        scan->next = is_settled ? i : scan->next;
    }
    return scan->next == scan->end;
}

static void walk_to(WindowScan *scan, uint32_t node, int64_t ms) {
    if (ms >= scan->on_foot_ms[node])
        return;
    scan->on_foot_ms[node] = scan->quickest_ms[node] = (int32_t)ms;
    add_pending(scan, node);
}

/* These take every rider as long, so they are followed once. */
static void walk_from_origin(WindowScan *scan, const Access *access) {
    const Connections *connections = scan->connections;
    const RaptorNetwork *network = connections->network;
    walk_to(scan, network_node(access->graph, access->start), 0);
    for (const Arc *walk = access->walks.items; walk < array_end(&access->walks); walk++)
        walk_to(scan, network_node(access->graph, walk->head), walk->time_ms);
    while (scan->pending_count > 0) {
        const uint32_t node = take_pending(scan);
        for (uint32_t i = network->first_footpath[node]; i < network->first_footpath[node + 1]; i++)
            walk_to(scan, network->footpaths[i].head,
                    scan->on_foot_ms[node] + network->footpaths[i].ms);
    }
    for (uint32_t rider = 0;
         connections->node_count > connections->onward + 1 && rider < scan->window.minutes;
         rider++) {
        for (uint32_t node = 0; node < network->node_count; node++)
            if ((connections->node_kinds[node] & HAS_AVERAGED_ARCS) &&
                scan->on_foot_ms[node] < HORIZON_MS)
                ride_averaged(scan, node,
                              window_departure_ms(scan->window, rider) + scan->on_foot_ms[node],
                              rider + 1);
        walk_on(scan, rider + 1);
    }
}

void window_scan_free(WindowScan *scan) {
    free(scan->arrivals);
    free(scan->durations);
    free(scan->quickest_ms);
    free(scan->on_foot_ms);
    array_free(&scan->riders);
    free(scan->seated);
    free(scan->pending);
    free(scan->is_pending);
    *scan = (WindowScan){0};
}

static bool make_room(WindowScan *scan, const Connections *connections, uint32_t width,
                      uint32_t vehicles) {
    const size_t nodes = connections->node_count;
    WindowScan old = *scan;
    window_scan_free(&old);
    *scan = (WindowScan){.width = width,
                         .arrivals = array_zeroed(nodes * width, sizeof(int32_t)),
                         .durations = array_zeroed(width, sizeof(int32_t)),
                         .quickest_ms = array_zeroed(nodes, sizeof(int32_t)),
                         .on_foot_ms = array_zeroed(nodes, sizeof(int32_t)),
                         .seated = array_zeroed(vehicles, sizeof(uint16_t)),
                         .pending = array_zeroed(nodes, sizeof(uint32_t)),
                         .is_pending = array_zeroed(nodes, sizeof(bool))};
    if (scan->arrivals && scan->durations && scan->quickest_ms && scan->on_foot_ms &&
        scan->seated && scan->pending && scan->is_pending)
        scan->connections = connections;
    return scan->connections != NULL;
}

bool window_scan_start(WindowScan *scan, const Connections *connections, const Access *access,
                       Window window) {
    const uint32_t width = (window.minutes + LANES - 1) / LANES * LANES;
    const uint32_t vehicles = connections->first_vehicle[access->graph->services.list.count];
    if ((scan->connections != connections || scan->width != width) &&
        !make_room(scan, connections, width, vehicles))
        return false;
    for (uint32_t node = 0; node < connections->node_count; node++) {
        if (scan->quickest_ms[node] != NOT_REACHED)
            memset(window_scan_row(scan, node), NOT_REACHED & 0xFF, width * sizeof(int32_t));
        scan->quickest_ms[node] = scan->on_foot_ms[node] = NOT_REACHED;
    }
    memset(scan->seated, 0, vehicles * sizeof *scan->seated);
    scan->window = window;
    scan->first = scan->next = connections_from(connections, window.first_ms);
    scan->end = connections_from(connections, window_departure_ms(window, window.minutes - 1) +
                                                  window.longest_ms + 1);
    if (!array_reserve(&scan->riders, scan->end - scan->first + 1))
        return false;
    walk_from_origin(scan, access);
    return true;
}
