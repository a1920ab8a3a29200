#include "search/heuristic.h"

Heuristic heuristic_straight_line(const Costs *costs, uint32_t goal) {
    return (Heuristic){.kind = HEURISTIC_STRAIGHT_LINE,
                       .shift = costs->estimate_shift,
                       .graph = costs->graph,
                       .goal = graph_position(costs->graph, goal),
                       .per_metre = costs->least_per_metre};
}

Heuristic heuristic_landmarks(const LandmarkTable *table, uint32_t goal) {
    return (Heuristic){
        .kind = HEURISTIC_LANDMARKS, .table = *table, .goal_row = landmark_row(table, goal)};
}

/* Plain loops, of a shape that compilers turn into vector instructions where there are any. */
static int16_t best_bound(const Block *row, const Block *goal_row, uint32_t row_blocks) {
    int16_t best = 0;
    for (uint32_t block = 0; block < row_blocks; block++) {
        for (uint32_t i = 0; i < BLOCK_COLUMNS; i++) {
            const int16_t bound = (int16_t)(row[block].columns[i] - goal_row[block].columns[i]);
            best = MAX(best, bound);
        }
    }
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
        return (Cost)best_bound(landmark_row(&heuristic->table, node), heuristic->goal_row,
                                heuristic->table.row_blocks) *
               heuristic->table.unit;
    default:
        return 0;
    }
}

void heuristic_prefetch(const Heuristic *heuristic, const Edge *edge, const Edge *end) {
    for (; heuristic->kind == HEURISTIC_LANDMARKS && edge < end; edge++) {
        const Block *row = landmark_row(&heuristic->table, edge->head);
        __builtin_prefetch(row);
        __builtin_prefetch(row + heuristic->table.row_blocks - 1);
    }
}
