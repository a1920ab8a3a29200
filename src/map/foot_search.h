/* Dijkstra's algorithm among the footways, from one point to those near it. */
#pragma once

#include "map/foot_network.h"

typedef struct {
    WalkCost cost;
    uint32_t junction;
} FootLabel;

/* A zeroed one is ready to start, and keeps its buffers from one start to the next. */
typedef struct {
    const FootNetwork *network;
    FootJoints starts;
    Direction direction; /* backward, its walks end there */
    WalkCost *costs;     /* by junction, plus 1; 0 where it is not reached */
    uint32_t *via;       /* by junction: the edge, or NONE for the first */
    Indices reached;
    ARRAY(FootLabel) heap;
    bool out_of_memory;
} FootSearch;

/* Fails only for lack of memory, which is also noted in the search as it goes on. */
bool foot_search_start(FootSearch *search, const FootNetwork *network, FootJoints starts,
                       Direction direction);
void foot_search_free(FootSearch *search);

/* The cost of the shortest walk to a point, or NO_WALK where its effort is over `most_m`. The
 * search goes on only as far as that needs. */
WalkCost foot_search_to(FootSearch *search, FootJoints goals, double most_m);

/* A walk as it is drawn and told. */
typedef struct {
    Points points;
    ARRAY(const char *) streets; /* in order, without those that are only crossed */
} StreetWalk;

/* The shortest walk between two points, from where the one joins the streets to where the other
 * does. It has no points unless it is of that length. NULL for lack of memory. */
StreetWalk *street_walk_new(const FootNetwork *network, FootJoints from, FootJoints to,
                            int64_t length_cm);
void street_walk_free(StreetWalk *walk);
