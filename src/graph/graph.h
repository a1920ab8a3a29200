/* The search graph: directed, with every cost on an arc and none on a node.
 *
 *     STOP --enter--> PLATFORM --board--> ABOARD --ride--> ABOARD at the next stop
 *      |                 ^                   \--ride and alight--> the next STOP
 *      |--walk--> another stop's PLATFORM
 *      \--link--> another STOP
 *
 * Getting off is part of a ride, so nobody can board and step straight off again to chain walks.
 * Where the map has transfer rules, a stop is split further: see transfers.h. */
#pragma once

#include "graph/services.h"
#include "graph/walks.h"
#include "map/calendar.h"

typedef enum {
    NODE_STOP,     /* at a stop and free to do anything; trips start here */
    NODE_PLATFORM, /* where automatic walks end: from here one can only board, or finish */
    NODE_WAITED,   /* under every-stop, having paid the stop's wait to leave by a link or a walk */
    NODE_ABOARD,   /* on a vehicle that is about to leave the stop */
    NODE_ARRIVED,  /* just off a vehicle, where a rule says how long changing takes */
    NODE_BAY,      /* ready to board one line at one platform, where a rule names it */
    NODE_END,      /* where trips end, where a rule can keep a rider from the platform */
    NODE_TURN,  /* at a junction, having come in a way that limits the ways on: see map/turns.h */
    NODE_PLACE, /* the end of one query that is at no stop */
} NodeKind;

/* Those from ARC_RIDE on go from one stop to another. */
typedef enum {
    ARC_ENTER,
    ARC_WAIT,
    ARC_BOARD,
    ARC_CHANGE,
    ARC_RIDE,
    ARC_ALIGHT,
    ARC_STAY, /* a route's last hop, staying aboard as the vehicle becomes another's */
    ARC_WALK,
    ARC_ROAD
} ArcKind;

typedef struct {
    NodeKind kind;
    uint32_t stop;
    uint32_t service,
        route_stop; /* when aboard, and one of those that it is for when arrived or in a bay;
                       otherwise NONE, but at a turn the second is the stop before */
} Node;

typedef struct {
    uint32_t tail, head;
    ArcKind kind;
    uint32_t link; /* the map's, or NONE */
    int64_t wait_ms, time_ms, distance_cm;
} Arc;

/* The nodes of each stop lie together, in the order of the stops. Then come those aboard, service
 * by service, and then any copies. */
typedef struct {
    const TmapMap *map;
    TmapWaits waits;
    double radius_m, longest_m;
    bool is_timed;      /* see clock.h */
    int64_t slack_ms;   /* that boarding after a ride needs; the rules' times are less by as much */
    ServiceDay day;     /* by the clock */
    bool *holds;        /* by stop, or NULL: some transfer to it may need no slack */
    const bool *closed; /* as the plan gave it */
    Services services;
    Walker walker;
    ARRAY(Node) nodes;
    uint32_t first_aboard;
    uint32_t first_copy;     /* 0 where there are no copies */
    uint32_t *stop_node;     /* by stop, and one more for where the last stop's nodes end */
    uint32_t *platform_node; /* the stop's own node where no walk leads to it */
    uint32_t *end_node;      /* where its trips end: the platform, unless there are rules */
    uint32_t *first_out;     /* node n's arcs are first_out[n] up to first_out[n + 1] */
    Arc *arcs;
    uint32_t arc_count;
    uint32_t *by_rank, *rank_of; /* NULL unless ties go by name: see node_order.h */
} Graph;

/* The nodes go in the order of the file, or else of their names. These two are inverses. */
static inline uint32_t graph_node_at(const Graph *graph, uint32_t rank) {
    return graph->by_rank && rank < graph->nodes.count ? graph->by_rank[rank] : rank;
}

static inline uint32_t graph_rank_of(const Graph *graph, uint32_t node) {
    return graph->rank_of && node < graph->nodes.count ? graph->rank_of[node] : node;
}

static inline bool graph_is_closed(const Graph *graph, uint32_t stop) {
    return graph->closed && stop != NONE && graph->closed[closable_stop(graph->map, stop)];
}

/* The node that links lead to. */
static inline uint32_t graph_entry(const Graph *graph, uint32_t stop) {
    return (graph->map->stops.items[stop].is_dead_end ? graph->platform_node
                                                      : graph->stop_node)[stop];
}

/* Where a stop's trips start. */
static inline uint32_t graph_start(const Graph *graph, uint32_t stop) {
    return graph->first_copy + graph->stop_node[stop];
}

/* Whether it is a bay where some transfer is timed, or has a whole time. Boarding from it needs no
 * slack, which is rather the wait of each arc that leads to it, unless that arc is such a transfer.
 */
static inline bool graph_is_held(const Graph *graph, uint32_t node) {
    return graph->holds && node < graph->first_aboard &&
           graph->nodes.items[node].kind == NODE_BAY && graph->holds[graph->nodes.items[node].stop];
}

static inline bool graph_is_change(const Graph *graph, const Arc *arc) {
    return arc->kind == ARC_BOARD && arc->tail < graph->first_copy;
}

static inline Point graph_position(const Graph *graph, uint32_t node) {
    return graph->map->stops.items[graph->nodes.items[node].stop].at;
}

/* The node aboard a service as it leaves its first stop. Those at its later stops follow it. */
static inline uint32_t graph_first_aboard(const Graph *graph, uint32_t service) {
    return graph->first_aboard + graph->services.list.items[service].first_stop - service;
}

/* The average wait for a service. By the clock it is the least one, which is none. */
static inline int64_t graph_wait_ms(const Graph *graph, const Service *service, uint32_t stop) {
    if (service->trip_count > 0)
        return 0;
    return service->headway_ms > 0 ? (service->headway_ms + 1) / 2
                                   : graph->map->stops.items[stop].wait_ms;
}

/* What leaving a stop on foot costs. */
static inline int64_t graph_exit_wait_ms(const Graph *graph, uint32_t stop) {
    return graph->waits == TMAP_WAITS_EVERY_STOP && stop != NONE
               ? graph->map->stops.items[stop].wait_ms
               : 0;
}

/* An automatic walk. */
static inline Arc graph_walk(const Graph *graph, uint32_t tail, uint32_t head, Near walk) {
    return (Arc){tail,
                 head,
                 ARC_WALK,
                 NONE,
                 0,
                 travel_ms(walk.effort_m, graph->map->walking.speed_kmh),
                 metres_to_cm(walk.metres)};
}

/* Arcs are offered twice as the graph is built: to be counted by tail, and then to be put in place.
 */
static inline void graph_offer(Graph *graph, Arc arc) {
    if (graph->arcs)
        graph->arcs[graph->first_out[arc.tail + 1]++] = arc;
    else
        graph->first_out[arc.tail + 2]++;
}
