#include "search/heuristic.h"

/* On x86-64 the compiler writes the loop once for each width of vector, and the loader picks the
 * widest that the processor has. Elsewhere it is the same plain loop. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_ADDRESS__)
#define VECTORISED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define VECTORISED
#endif

Heuristic heuristic_straight_line(const Costs *costs, uint32_t goal) {
    return (Heuristic){.kind = HEURISTIC_STRAIGHT_LINE,
                       .shift = costs->estimate_shift,
                       .graph = costs->graph,
                       .goal = graph_position(costs->graph, goal),
                       .per_metre = costs->least_per_metre};
}

Heuristic heuristic_landmarks(const LandmarkRow *rows, uint32_t shift, uint32_t goal) {
    return (Heuristic){
        .kind = HEURISTIC_LANDMARKS, .shift = shift, .rows = rows, .goal_row = &rows[goal]};
}

VECTORISED static int32_t best_bound(const LandmarkRow *node, const LandmarkRow *goal) {
    int32_t best = 0;
    for (uint32_t i = 0; i < LANDMARK_COLUMNS; i++)
        best = MAX(best, node->columns[i] - goal->columns[i]);
    return best;
}

Cost heuristic_at(const Heuristic *heuristic, uint32_t node) {
    switch (heuristic->kind) {
    case HEURISTIC_STRAIGHT_LINE: {
        const double units =
            point_distance(graph_position(heuristic->graph, node), heuristic->goal) *
            heuristic->per_metre;
        /* Capped, so that a goal far out of reach cannot overflow the key. */
        return MIN((Cost)units, COST_INFINITE >> 3 >> heuristic->shift) << heuristic->shift;
    }
    case HEURISTIC_LANDMARKS:
        return (Cost)best_bound(&heuristic->rows[node], heuristic->goal_row) << heuristic->shift;
    default:
        return 0;
    }
}
