#include "search/heuristics/heuristic.h"

#include <string.h>

#include "map/tiles.h"

const char *const HEURISTIC_NAMES[] = {"euclidean", "manhattan", "octile", NULL};

/* A query's walks may be the quickest arcs that there are. */
static Heuristic straight_line_at(const Costs *costs, const Access *access, double per_metre,
                                  double weight) {
    for (uint32_t i = 0; i < access->walks.count; i++) {
        const Arc *walk = &access->walks.items[i];
        const double straight =
            point_distance(access_end(access, walk->tail).at, access_end(access, walk->head).at);
        const double units =
            (double)(costs->by == TMAP_BY_DISTANCE ? walk->distance_cm : walk->time_ms) *
            (1 - 1e-7);
        per_metre = units < per_metre * straight ? units / straight : per_metre;
    }
    return (Heuristic){.kind = HEURISTIC_STRAIGHT_LINE,
                       .shift = costs->estimate_shift,
                       .graph = costs->graph,
                       .node_count = costs->graph->nodes.count,
                       .silent_at = NONE,
                       .goal = access->to.at,
                       .per_metre = per_metre * weight};
}

/* Credits take no account of the first walks, so there h says nothing at the origin. */
Heuristic heuristic_straight_line(const Costs *costs, const Access *access, double weight) {
    const Pace *pace = &costs->pace;
    Heuristic heuristic = straight_line_at(
        costs, access, pace->credits_ms ? pace->ms_per_metre : costs->least_per_metre, weight);
    if (pace->credits_ms) {
        heuristic.credits = pace->credits_ms;
        heuristic.per_credit = heuristic.per_metre / pace->ms_per_metre;
        heuristic.silent_at = access->at_first[FORWARD].count > 0 ? access->start : NONE;
    }
    return heuristic;
}

static double diagonal_of(TmapHeuristic metric) {
    return metric == TMAP_MANHATTAN ? 1 : (double)(TILE_DIAGONAL - TILE_STRAIGHT) / TILE_STRAIGHT;
}

static double grid_distance(Point a, Point b, double diagonal) {
    return MAX(fabs(a.x - b.x), fabs(a.y - b.y)) + diagonal * MIN(fabs(a.x - b.x), fabs(a.y - b.y));
}

/* On a grid it is exact in the open, where many nodes then have the same f. So its tie-break is the
 * distance left, and A* heads for the goal. */
Heuristic heuristic_along_grid(const Costs *costs, const Access *access, double weight,
                               TmapHeuristic metric) {
    Heuristic heuristic = straight_line_at(costs, access, costs->least_per_metre, weight);
    heuristic.kind = HEURISTIC_ALONG_GRID;
    heuristic.diagonal = diagonal_of(metric);
    if (map_has(costs->graph->map, HAS_CELLS)) {
        heuristic.per_metre = TILE_STRAIGHT * weight;
        heuristic.most_tie = weight > 0 ? ((Cost)1 << costs->tie_bits) - 1 : 0;
    }
    return heuristic;
}

bool heuristic_is_consistent_along_grid(const Costs *costs, double weight, TmapHeuristic metric) {
    const Graph *graph = costs->graph;
    const double per_metre = weight * costs->least_per_metre;
    if (map_has(graph->map, HAS_CELLS))
        return weight * (graph->map->tiles.has_diagonals ? 1 + diagonal_of(metric) : 1) <=
               (graph->map->tiles.has_diagonals ? 1 + diagonal_of(TMAP_OCTILE) : 1);
    for (uint32_t i = 0; i < graph->arc_count; i++)
        if (per_metre * grid_distance(graph_position(graph, graph->arcs[i].tail),
                                      graph_position(graph, graph->arcs[i].head),
                                      diagonal_of(metric)) >
            (double)(costs_of_arc(costs, i) >> costs->estimate_shift))
            return false;
    /* A query's own walks may go any way. */
    return graph->longest_m == 0 || weight * (1 + diagonal_of(metric)) <= 1 || per_metre == 0;
}

static void raise_row(Block *restrict goal_row, const Block *restrict row, uint32_t row_blocks,
                      int16_t walk) {
    const int16_t least = (int16_t)(walk - FAR);
    for (uint32_t block = 0; block < row_blocks; block++) {
        for (uint32_t i = 0; i < BLOCK_COLUMNS; i++) {
            const int16_t column = (int16_t)(MAX(row[block].columns[i], least) - walk);
            goal_row[block].columns[i] = MAX(goal_row[block].columns[i], column);
        }
    }
}

/* A trip may end with any of the last walks. So the goal's row is, column by column, the greatest
 * of the rows where they start, each less its walk. */
Heuristic heuristic_landmarks(const LandmarkTable *table, const Access *access, const Edge *walks,
                              double weight, Block *room) {
    const uint32_t node_count = access->graph->nodes.count;
    const Span last = access->at_first[BACKWARD];
    if (access->goal < node_count) {
        memcpy(room, landmark_row(table, access->goal), table->row_blocks * sizeof *room);
    } else {
        for (uint32_t i = 0; i < table->row_blocks * BLOCK_COLUMNS; i++)
            room[i / BLOCK_COLUMNS].columns[i % BLOCK_COLUMNS] = i < table->from_count ? -FAR : 0;
    }
    /* A hair under the quotient, and quicker than dividing. */
    const double per_unit = (1 - 1e-9) / (double)table->unit;
    for (uint32_t i = last.first; i < last.first + last.count; i++) {
        const uint32_t tail = access->walks.items[i].tail;
        if (tail < node_count)
            raise_row(room, landmark_row(table, tail), table->row_blocks,
                      (int16_t)MIN((double)(int64_t)walks[i].cost * per_unit, FAR));
    }
    LandmarkTable scaled = *table;
    if (weight != 1)
        scaled.unit = (Cost)MIN((double)table->unit * weight,
                                (double)MAX(table->unit, (MOST_ESTIMATE) / FAR));
    return (Heuristic){.kind = HEURISTIC_LANDMARKS,
                       .node_count = node_count,
                       .silent_at = access->at_first[FORWARD].count > 0 ? access->start : NONE,
                       .table = scaled,
                       .goal_row = room};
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
    if (node >= heuristic->node_count || node == heuristic->silent_at)
        return 0;
    switch (heuristic->kind) {
    case HEURISTIC_STRAIGHT_LINE: {
        double units = point_distance(graph_position(heuristic->graph, node), heuristic->goal) *
                       heuristic->per_metre;
        if (heuristic->credits)
            units = MAX(units - heuristic->credits[node] * heuristic->per_credit, 0);
        /* Capped, so that a goal far out of reach cannot overflow the key. */
        return MIN((Cost)(int64_t)MIN(units, 1e18), MOST_ESTIMATE >> heuristic->shift)
               << heuristic->shift;
    }
    case HEURISTIC_LANDMARKS:
        return (Cost)best_bound(landmark_row(&heuristic->table, node), heuristic->goal_row,
                                heuristic->table.row_blocks) *
               heuristic->table.unit;
    case HEURISTIC_ALONG_GRID: {
        const double distance = grid_distance(graph_position(heuristic->graph, node),
                                              heuristic->goal, heuristic->diagonal);
        const Cost units =
            (Cost)MIN(distance * heuristic->per_metre + (heuristic->most_tie > 0 ? 0.5 : 0), 1e18);
        return (MIN(units, MOST_ESTIMATE >> heuristic->shift) << heuristic->shift) +
               MIN((Cost)distance, heuristic->most_tie);
    }
    case HEURISTIC_TABLE:
        return heuristic->of_stop[heuristic->graph->nodes.items[node].stop];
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
