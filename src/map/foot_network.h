/* The footways as a graph of their own, and the shortest walks in it. It is a layer of the map: its
 * junctions are no nodes of the graph that the searches show. */
#pragma once

#include "base/boxtree.h"
#include "map/map.h"

/* A point further than this from every footway is not on the streets. */
enum { MOST_JOINING_M = 100 };

/* What a walk costs. The high half is its effort: the centimetres on the level that take as long.
 * The low half is its length in centimetres. */
typedef uint64_t WalkCost;
#define NO_WALK UINT64_MAX

static inline double walk_effort_m(WalkCost cost) {
    return (double)(cost >> 32) / 100;
}

static inline double walk_length_m(WalkCost cost) {
    return (double)(uint32_t)cost / 100;
}

/* Part of a footway, from one junction to the next. */
typedef struct {
    uint32_t ends[2];
    Span points; /* in the map's */
    uint32_t footway;
    WalkCost cost;
} FootEdge;

/* Where a point joins the streets: at the nearest point of any footway. */
typedef struct {
    uint32_t edge;    /* NONE where it does not */
    uint32_t segment; /* the first of the two points that it lies between */
    Point at;
    WalkCost to_street, along; /* from the point to there; and from the edge's start to there */
} Joint;

typedef struct {
    WalkCost cost;
    uint32_t head, edge;
} FootArc;

/* Once built it never changes, so threads may share it. */
typedef struct FootNetwork {
    const TmapMap *map;
    ARRAY(FootEdge) edges;
    uint32_t junction_count;
    uint32_t *first_arc; /* by junction, and one more */
    FootArc *arcs;
    BoxTree edge_index;
} FootNetwork;

/* NULL for lack of memory. */
FootNetwork *foot_network_new(const TmapMap *map);
void foot_network_free(FootNetwork *network);

Joint foot_network_join(const FootNetwork *network, Point at, double within_m);

/* NULL where it has no name. */
const char *foot_network_name(const FootNetwork *network, uint32_t edge);
