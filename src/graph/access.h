/* What one query adds to the graph: the long first and last walks, or the parts of the links that
 * it starts and ends on, and a node for each end that is at no stop. Its nodes and arcs are
 * numbered on from the graph's own. */
#pragma once

#include "graph/graph.h"
#include "graph/link_ends.h"

enum { PLACE_NODES = 2 };

/* A zeroed one is ready to be found, and keeps its buffers from one query to the next. */
typedef struct {
    const Graph *graph;
    TripEnd from, to;     /* on a map of streets, moved onto them */
    Joint joints[2];      /* of the two, where they lie along a link */
    uint32_t start, goal; /* nodes; the goal is NONE where the query has only an origin */
    Arcs walks;           /* the first walks, the whole trip on foot, and the last walks */
    /* By direction: the walks that a search's first node has, and each other node's one, from 1. */
    Span at_first[2];
    uint32_t *at_node[2];
    uint32_t node_count;
    Nears nears;
} Access;

/* `to` may be NULL. Fails only for lack of memory. */
bool access_find(Access *access, const Graph *graph, TripEnd from, const TripEnd *to);
void access_free(Access *access);

/* The last walks to a site, from every node where a rider is free to walk, in place of any others.
 * Unlike those of a query, they include one from the origin. Where the origin is a stop, they are
 * the same whichever it is. */
bool access_find_last(Access *access, TripEnd to);

/* Which of the walks leave a node, or backward lead to it. */
static inline Span access_walks(const Access *access, Direction direction, uint32_t node) {
    if (node == (direction == FORWARD ? access->start : access->goal))
        return access->at_first[direction];
    const uint32_t after = access->walks.count > 0 ? access->at_node[direction][node] : 0;
    return (Span){after - 1, after != 0};
}

static inline const Arc *access_arc(const Access *access, uint32_t arc) {
    const Graph *graph = access->graph;
    return arc < graph->arc_count ? &graph->arcs[arc]
                                  : &access->walks.items[arc - graph->arc_count];
}

static inline Node access_node(const Access *access, uint32_t node) {
    const Graph *graph = access->graph;
    return node < graph->nodes.count ? graph->nodes.items[node]
                                     : (Node){NODE_PLACE, NONE, NONE, NONE};
}

static inline TripEnd access_end(const Access *access, uint32_t node) {
    const Graph *graph = access->graph;
    if (node < graph->nodes.count)
        return end_at_stop(graph->map, graph->nodes.items[node].stop);
    return node == graph->nodes.count ? access->from : access->to;
}

static inline bool access_touches(const Access *access, const Arc *arc, uint32_t stop) {
    return access_node(access, arc->tail).stop == stop ||
           access_node(access, arc->head).stop == stop;
}

/* A first walk to a stop that has no platform of its own leads straight aboard, since from the stop
 * one could walk on. This is the graph's arc that such a walk includes; for any other arc, NONE. */
uint32_t access_boarding(const Access *access, const Arc *arc);
