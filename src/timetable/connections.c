#include "timetable/connections.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Connection connection;
    uint32_t route_stop;
} Hop;

typedef ARRAY(Hop) Hops;

static bool add_hops(const Connections *connections, uint32_t number, const uint32_t *on,
                     Hops *hops) {
    const RaptorNetwork *network = connections->network;
    const RaptorRoute *route = &network->routes[number];
    for (uint32_t trip = 0; trip < route->trip_count && !route->is_averaged; trip++) {
        for (uint32_t i = 0; i + 1 < route->stop_count + (route->onward.count > 0); i++) {
            const uint32_t stop = route->first_stop + i;
            const int32_t leaves_ms =
                network->departures[route->first_time + i * route->trip_count + trip];
            Connection connection = {leaves_ms, leaves_ms, connections->nowhere,
                                     connections->onward,
                                     connections->first_vehicle[number] + trip};
            if (i + 1 < route->stop_count) {
                connection.arrival_ms =
                    network->arrivals[route->first_time + trip * route->stop_count + i + 1];
                connection.from = on[stop] - 1 < connection.from ? on[stop] - 1 : connection.from;
                connection.to = MIN(network->stops[stop + 1].off, connections->nowhere);
            }
            if (!array_push(hops, (Hop){connection, stop}))
                return false;
        }
    }
    return true;
}

/* A radix sort, which is stable: a vehicle's hops stay in order where they leave together. */
static void sort_hops(Hop *hops, Hop *spare, uint32_t count) {
    for (uint32_t shift = 0; shift < 32; shift += 8) {
        uint32_t next[257] = {0};
        for (uint32_t i = 0; i < count; i++)
            next[((uint32_t)(hops[i].connection.departure_ms + HORIZON_MS) >> shift & 255) + 1]++;
        for (uint32_t digit = 1; digit < 256; digit++)
            next[digit] += next[digit - 1];
        for (uint32_t i = 0; i < count; i++)
            spare[next[(uint32_t)(hops[i].connection.departure_ms + HORIZON_MS) >> shift & 255]++] =
                hops[i];
        Hop *sorted = spare;
        spare = hops;
        hops = sorted;
    }
}

static bool put_in_order(Connections *connections, const Hops *hops, uint32_t vehicles) {
    Hop *spare = array_zeroed(hops->count, sizeof *spare);
    connections->route_stops = array_zeroed(hops->count, sizeof(uint32_t));
    connections->first_connection = array_zeroed(vehicles, sizeof(uint32_t));
    connections->previous = array_zeroed(hops->count, sizeof(uint32_t));
    const bool allocated = spare && connections->route_stops && connections->previous &&
                           connections->first_connection &&
                           array_reserve(&connections->list, hops->count + 1);
    if (allocated) {
        sort_hops(hops->items, spare, hops->count);
        connections->list.count = hops->count;
        for (uint32_t i = hops->count; i-- > 0;) {
            connections->list.items[i] = hops->items[i].connection;
            connections->route_stops[i] = hops->items[i].route_stop;
            uint32_t *first = &connections->first_connection[hops->items[i].connection.vehicle];
            if (*first > i)
                connections->previous[*first] = i;
            connections->previous[i] = NONE;
            *first = i;
        }
    }
    free(spare);
    return allocated;
}

static bool note_ways_on(Connections *connections) {
    const RaptorNetwork *network = connections->network;
    const Graph *graph = network->graph;
    uint8_t *ways = connections->node_kinds =
        array_zeroed(connections->onward + 1 + graph->first_copy - graph->first_aboard, 1);
    connections->node_count = connections->onward + 1;
    for (uint32_t node = 0; ways && node < network->node_count; node++) {
        ways[node] =
            network->first_footpath[node] < network->first_footpath[node + 1] ? HAS_FOOTPATHS : 0;
        for (uint32_t i = network->first_boarding[node]; i < network->first_boarding[node + 1]; i++)
            ways[node] |= network->routes[network->stops[network->boardings[i]].route].is_averaged
                              ? HAS_AVERAGED_ARCS
                              : 0;
    }
    for (uint32_t node = graph->first_aboard; ways && node < graph->first_copy; node++) {
        if (!network->routes[graph->nodes.items[node].service].is_averaged)
            continue;
        ways[connections_node(connections, node)] = HAS_AVERAGED_ARCS;
        connections->node_count = connections_node(connections, node) + 1;
    }
    return ways != NULL;
}

static void note_plain_nodes(Connections *connections) {
    const RaptorNetwork *network = connections->network;
    for (uint32_t node = 0; node < network->node_count && network->graph->slack_ms > 0; node++) {
        bool is_plain = connections->node_kinds[node] == HAS_FOOTPATHS &&
                        network->first_boarding[node] == network->first_boarding[node + 1];
        for (uint32_t i = network->first_footpath[node]; i < network->first_footpath[node + 1]; i++)
            is_plain &= !connections->node_kinds[network->footpaths[i].head] &&
                        network->footpaths[i].ms >= 0;
        if (is_plain)
            connections->node_kinds[node] = ONLY_ALIGHTING;
    }
}

bool connections_build(Connections *connections, const RaptorNetwork *networks) {
    const RaptorNetwork *network = &networks[FORWARD];
    const Services *services = &network->graph->services;
    *connections =
        (Connections){network, &networks[BACKWARD], network->node_count, network->node_count + 1,
                      .first_vehicle = array_zeroed(services->list.count + 1, sizeof(uint32_t))};
    uint32_t *on =
        array_zeroed(services->stops.count, sizeof *on); /* the node to board from, from 1 */
    Hops hops = {0};
    bool allocated = on && connections->first_vehicle && note_ways_on(connections);
    if (allocated)
        note_plain_nodes(connections);
    for (uint32_t node = 0; allocated && node < network->node_count; node++)
        for (uint32_t i = network->first_boarding[node]; i < network->first_boarding[node + 1]; i++)
            on[network->boardings[i]] = node + 1;
    for (uint32_t i = 0; allocated && i < services->list.count; i++) {
        connections->first_vehicle[i + 1] =
            connections->first_vehicle[i] + services->list.items[i].trip_count;
        allocated = add_hops(connections, i, on, &hops);
    }
    allocated = allocated &&
                put_in_order(connections, &hops, connections->first_vehicle[services->list.count]);
    free(on);
    array_free(&hops);
    return allocated;
}

void connections_free(Connections *connections) {
    array_free(&connections->list);

    free(connections->node_kinds);
    free(connections->route_stops);
    free(connections->previous);
    free(connections->first_vehicle);
    free(connections->first_connection);
    *connections = (Connections){0};
}

uint32_t connections_from(const Connections *connections, int32_t time_ms) {
    uint32_t first = 0;
    for (uint32_t end = connections->list.count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (connections->list.items[middle].departure_ms < time_ms)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}
