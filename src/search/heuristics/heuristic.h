/* h: a lower bound on the cost from a node to the goal. The straight line and the landmarks are
 * consistent, which is to say that h never drops along an arc by more than the arc costs. So a
 * closed node is final. A map's own table may be anything. */
#pragma once

#include "search/costs.h"

enum { BLOCK_COLUMNS = 32, MOST_BLOCKS = 3 };

/* Greater costs, and no way at all, are stored in a row as this. Capping costs keeps the bounds
 * consistent, and the difference of two still fits in a column. */
enum { FAR = INT16_MAX };

/* One cache line of a node's row. */
typedef struct {
    _Alignas(64) int16_t columns[BLOCK_COLUMNS];
} Block;

/* A row for each node: minus its costs from landmarks, then its costs to them. By the triangle
 * inequality, any column of one row less the same column of another bounds the cost between. */
typedef struct {
    Block *blocks;
    uint32_t row_blocks;
    uint32_t from_count; /* of the columns that hold costs from landmarks */
    Cost unit;           /* what 1 in a row stands for */
} LandmarkTable;

static inline Block *landmark_row(const LandmarkTable *table, uint32_t node) {
    return &table->blocks[(size_t)node * table->row_blocks];
}

typedef enum {
    HEURISTIC_ZERO,
    HEURISTIC_STRAIGHT_LINE,
    HEURISTIC_LANDMARKS,
    HEURISTIC_TABLE,
    HEURISTIC_ALONG_GRID
} HeuristicKind;

enum { HEURISTIC_COUNT = TMAP_OCTILE + 1 };
extern const char *const HEURISTIC_NAMES[]; /* from TMAP_EUCLIDEAN */

/* A zeroed one is Dijkstra's. */
typedef struct {
    HeuristicKind kind;
    uint32_t shift; /* from its own units to costs */
    const Graph *graph;
    uint32_t node_count, silent_at; /* h is 0 from the first on, and at the second */
    Point goal;
    double per_metre;
    const double *credits; /* by node, or NULL: see pace.h */
    double per_credit;
    double diagonal; /* along a grid: what a step across adds to a step along */
    Cost most_tie;
    LandmarkTable table;
    const Block *goal_row;
    const Cost *of_stop;
} Heuristic;

Heuristic heuristic_straight_line(const Costs *costs, const Access *access, double weight);

/* The Manhattan or the octile distance. */
Heuristic heuristic_along_grid(const Costs *costs, const Access *access, double weight,
                               TmapHeuristic metric);

/* Whether that never drops along an arc by more than the arc costs. */
bool heuristic_is_consistent_along_grid(const Costs *costs, double weight, TmapHeuristic metric);

/* `walks` are the query's, with their costs. `room` holds MOST_BLOCKS, and must last as long as the
 * heuristic. It is not consistent along the first walks, so it says nothing at an origin that has
 * any. */
Heuristic heuristic_landmarks(const LandmarkTable *table, const Access *access, const Edge *walks,
                              double weight, Block *room);

static inline Heuristic heuristic_table(const Graph *graph, const Cost *of_stop) {
    return (Heuristic){HEURISTIC_TABLE, .graph = graph, .node_count = graph->nodes.count,
                       .silent_at = NONE, .of_stop = of_stop};
}

/* Whether h is 0 everywhere, so that it does not guide the search. */
static inline bool heuristic_is_zero(const Heuristic *heuristic) {
    return heuristic->kind == HEURISTIC_ZERO || ((heuristic->kind == HEURISTIC_STRAIGHT_LINE ||
                                                  heuristic->kind == HEURISTIC_ALONG_GRID) &&
                                                 heuristic->per_metre == 0);
}

Cost heuristic_at(const Heuristic *heuristic, uint32_t node);

/* Asks the processor to load, all at once, what h needs at the heads of some edges. */
void heuristic_prefetch(const Heuristic *heuristic, const Edge *edge, const Edge *end);
