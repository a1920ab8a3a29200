/* A timetable as the connection scan reads it: every hop of every vehicle, in order of departure.
 */
#pragma once

#include "timetable/network.h"

/* One vehicle from one stop to the next. Its ends are nodes of the network. */
typedef struct {
    int32_t departure_ms, arrival_ms;
    uint32_t from, to; /* `nowhere` where nobody may get on, or off */
    uint32_t vehicle;
} Connection;

/* A line with no departures can be ridden at any time, so its arcs are followed as footpaths are.
 */
enum { HAS_FOOTPATHS = 1, HAS_AVERAGED_ARCS = 2 };
/* Nobody boards at such a node, and its footpaths all end where riders can only board, after a
 * slack. */
enum { ONLY_ALIGHTING = 4 };

typedef struct {
    const RaptorNetwork *network, *backward;
    /* Two more nodes. A connection to the second stands for a vehicle going on as others. */
    uint32_t nowhere, onward;
    uint32_t node_count; /* with those aboard, where some line has no departures */
    uint8_t *node_kinds; /* by node: those above */
    ARRAY(Connection) list;
    uint32_t *route_stops;      /* by connection: that which it leaves */
    uint32_t *previous;         /* likewise: its vehicle's last before it, or NONE */
    uint32_t *first_vehicle;    /* by route, with the count of all at the end */
    uint32_t *first_connection; /* by vehicle */
} Connections;

/*  The networks are by direction. Fails only for lack of memory. Free them whatever the
 * result. */
bool connections_build(Connections *connections, const RaptorNetwork *networks);
void connections_free(Connections *connections);

/* The first that leaves at a time or later; or their count. */
uint32_t connections_from(const Connections *connections, int32_t time_ms);

/* Their number for a node of the graph or of a query. */
static inline uint32_t connections_node(const Connections *connections, uint32_t node) {
    const Graph *graph = connections->network->graph;
    return node >= graph->first_aboard && node < graph->first_copy
               ? connections->onward + 1 + node - graph->first_aboard
               : network_node(graph, node);
}

/* And back, for one aboard. */
static inline uint32_t connections_aboard(const Connections *connections, uint32_t node) {
    return node - connections->onward - 1 + connections->network->graph->first_aboard;
}
