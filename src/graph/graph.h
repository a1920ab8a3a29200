/* The search graph: directed, with every cost on an arc and none on a node.
 *
 *     STOP --enter--> PLATFORM --board--> ABOARD --ride--> ABOARD at the next stop
 *      |                 ^                   \--ride and alight--> the next STOP
 *      |--walk--> another stop's PLATFORM
 *      \--link--> another STOP
 *
 * Getting off is part of a ride, so nobody can board and step straight off again to chain walks. */
#ifndef GRAPH_GRAPH_H
#define GRAPH_GRAPH_H

#include "graph/services.h"

typedef enum {
    NODE_STOP,     /* at a stop and free to do anything; trips start here */
    NODE_PLATFORM, /* where automatic walks end: from here one can only board, or finish */
    NODE_WAITED,   /* under every-stop, having paid the stop's wait to leave by a link or a walk */
    NODE_ABOARD,   /* on a vehicle that is about to leave the stop */
} NodeKind;

typedef enum { ARC_ENTER, ARC_WAIT, ARC_BOARD, ARC_RIDE, ARC_ALIGHT, ARC_WALK, ARC_ROAD } ArcKind;

typedef struct {
    NodeKind kind;
    uint32_t stop;
    uint32_t service; /* when aboard, and otherwise NONE */
} Node;

typedef struct {
    uint32_t tail, head;
    ArcKind kind;
    int64_t wait_ms, time_ms, distance_cm;
} Arc;

typedef struct {
    const TmapMap *map;
    TmapWaits waits;
    Services services;
    ARRAY(Node) nodes;
    uint32_t *stop_node;     /* where each stop's trips start */
    uint32_t *platform_node; /* and where they end: the same node where no walk leads to it */
    uint32_t *first_out;     /* node n's arcs are first_out[n] up to first_out[n + 1] */
    Arc *arcs;
    uint32_t arc_count;
} Graph;

/* `closed` has a flag for each line, or is NULL. Free the graph whatever the result. */
bool graph_build(Graph *graph, const TmapMap *map, TmapWaits waits, const bool *closed,
                 TmapError *error);
void graph_free(Graph *graph);

static inline Point graph_position(const Graph *graph, uint32_t node) {
    return graph->map->stops.items[graph->nodes.items[node].stop].at;
}

/* What boarding a service at a stop costs. */
int64_t graph_wait_ms(const Graph *graph, const Service *service, uint32_t stop);

#endif
