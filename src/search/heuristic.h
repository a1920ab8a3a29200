/* h: a lower bound on the cost from a node to the goal. All three are consistent, which is to say
 * that h never drops along an arc by more than the arc costs. So a closed node is final. */
#ifndef SEARCH_HEURISTIC_H
#define SEARCH_HEURISTIC_H

#include "search/costs.h"

enum { MOST_LANDMARKS = 16, LANDMARK_COLUMNS = 2 * MOST_LANDMARKS };

/* A node's costs to each landmark, and minus its costs from each, in coarse units. By the triangle
 * inequality, any column of one node less the same column of another bounds the cost between. */
typedef struct {
    _Alignas(64) int32_t columns[LANDMARK_COLUMNS];
} LandmarkRow;

typedef enum { HEURISTIC_ZERO, HEURISTIC_STRAIGHT_LINE, HEURISTIC_LANDMARKS } HeuristicKind;

/* A zeroed one is Dijkstra's. */
typedef struct {
    HeuristicKind kind;
    uint32_t shift; /* from its own units to costs */
    const Graph *graph;
    Point goal;
    double per_metre;
    const LandmarkRow *rows, *goal_row;
} Heuristic;

Heuristic heuristic_straight_line(const Costs *costs, uint32_t goal);
Heuristic heuristic_landmarks(const LandmarkRow *rows, uint32_t shift, uint32_t goal);

Cost heuristic_at(const Heuristic *heuristic, uint32_t node);

#endif
