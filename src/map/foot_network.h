/* The footways as a graph of their own, and the shortest walks in it. It is a layer of the map: its
 * junctions are no nodes of the graph that the searches show. */
#pragma once

#include "map/ways.h"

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

/* Part of a footway, from one junction to the next. It has the same number as its way. */
typedef struct {
    uint32_t ends[2];
    bool is_steps, is_oneway;
    WalkCost cost;
} FootEdge;

typedef struct {
    Joint on;
    WalkCost to_street, along; /* from the stop or position to there; and from the edge's start */
} FootJoint;

/* A station has one for each of its entrances, and what is far from the streets has none. */
typedef struct {
    const FootJoint *items;
    uint32_t count;
} FootJoints;

typedef enum { FORWARD, BACKWARD } Direction;

typedef struct {
    WalkCost cost;
    uint32_t head;
    uint32_t edge : 30, barred : 2; /* a bit for each direction of search that may not take it */
} FootArc;

/* Once built it never changes, so threads may share it. */
typedef struct FootNetwork {
    const TmapMap *map;
    Ways *ways;
    ARRAY(FootEdge) edges;
    uint32_t junction_count;
    uint32_t *first_arc; /* by junction, and one more */
    FootArc *arcs;
    bool has_oneways;
    ARRAY(FootJoint) joints;
    uint32_t *first_joint; /* by stop, and one more */
} FootNetwork;

/* Fills in the ways too. NULL for lack of memory. */
FootNetwork *foot_network_new(const TmapMap *map, Ways *ways);
void foot_network_free(FootNetwork *network);

/* Those of a stop; or with NONE for that, of a position, which go in `room`. The network may be
 * NULL. */
FootJoints foot_network_joints(const FootNetwork *network, uint32_t stop, Point at,
                               FootJoint *room);
