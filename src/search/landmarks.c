#include "search/landmarks.h"

#include <string.h>

/* Greater costs, and no way at all, are stored as this. Capping costs keeps the bounds consistent,
 * and the difference of two still fits in 32 bits. */
enum { ROW_BITS = 30, FAR = (1 << ROW_BITS) - 1 };

/* Boardings that the rows can tell apart, in bits. */
enum { BOARDING_BITS = 6 };

static bool has_arcs(const Graph *graph, uint32_t stop) {
    const uint32_t platform = graph->platform_node[stop];
    return graph->first_out[platform + 1] > graph->first_out[platform];
}

/* Each landmark is the stop furthest from those chosen so far, starting from the middle. A bound
 * is exact for trips that head straight for a landmark, or straight away from one. */
static bool choose(Landmarks *landmarks, const Graph *graph) {
    const TmapMap *map = graph->map;
    double *gap = array_zeroed(map->stops.count, sizeof *gap);
    if (!gap)
        return false;
    Point latest = {0};
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        latest = point_between(latest, map->stops.items[stop].at, 1.0 / (stop + 1));
        gap[stop] = has_arcs(graph, stop) ? INFINITY : 0;
    }
    landmarks->count = (uint32_t)CLAMP(sqrt(map->stops.count), 1, MOST_LANDMARKS);
    for (uint32_t i = 0; i < landmarks->count; i++) {
        uint32_t furthest = 0;
        for (uint32_t stop = 0; stop < map->stops.count; stop++) {
            gap[stop] = MIN(gap[stop], point_distance(map->stops.items[stop].at, latest));
            furthest = gap[stop] > gap[furthest] ? stop : furthest;
        }
        landmarks->stops[i] = furthest;
        latest = map->stops.items[furthest].at;
    }
    free(gap);
    return true;
}

/* Each arc is rounded down to the rows' units before the search, and not each sum after it, which
 * is what keeps the bounds consistent. */
static bool coarsen(Adjacency *coarse, const Adjacency *exact, uint32_t shift) {
    const uint32_t edge_count = exact->first[exact->node_count];
    *coarse = (Adjacency){exact->node_count, exact->first, array_zeroed(edge_count, sizeof(Edge)),
                          NULL, exact->spacing >> shift};
    for (uint32_t i = 0; coarse->edges && i < edge_count; i++)
        coarse->edges[i] = (Edge){exact->edges[i].cost >> shift, exact->edges[i].head};
    return coarse->edges != NULL;
}

static bool begin(Landmarks *landmarks, Costs *costs) {
    const uint32_t objective_bits = costs->by == TMAP_BY_CHANGES
                                        ? MIN(costs->objective_bits, BOARDING_BITS)
                                        : costs->objective_bits;
    landmarks->shift = MAX(objective_bits + costs->tie_bits, ROW_BITS) - ROW_BITS;
    const size_t bytes = costs->graph->nodes.count * sizeof(LandmarkRow);
    landmarks->rows = aligned_alloc(_Alignof(LandmarkRow), bytes);
    if (landmarks->rows)
        memset(landmarks->rows, 0, bytes);
    return landmarks->rows && choose(landmarks, costs->graph) && costs_need_backward(costs) &&
           coarsen(&landmarks->coarse[0], &costs->forward, landmarks->shift) &&
           coarsen(&landmarks->coarse[1], &costs->backward, landmarks->shift);
}

/* Even columns are searched forward from a landmark, and odd ones backward to it. */
static bool start_column(Landmarks *landmarks, const Graph *graph) {
    const uint32_t stop = landmarks->stops[landmarks->columns_done / 2];
    const uint32_t backward = landmarks->columns_done % 2;
    const uint32_t start = backward ? graph->platform_node[stop] : graph->stop_node[stop];
    landmarks->searching = true;
    return front_start(&landmarks->front, &(FrontPlan){.adjacency = &landmarks->coarse[backward],
                                                       .heap = TMAP_HEAP_BUCKET,
                                                       .start = start,
                                                       .goal = NONE});
}

static void finish_column(Landmarks *landmarks) {
    const Front *front = &landmarks->front;
    const uint32_t column = landmarks->columns_done++;
    for (uint32_t node = 0; node < front->node_count; node++) {
        const int32_t cost = (int32_t)MIN(front->g[node], FAR);
        landmarks->rows[node].columns[column] = column % 2 ? cost : -cost;
    }
    landmarks->searching = false;
}

static void free_scaffolding(Landmarks *landmarks) {
    for (size_t i = 0; i < COUNT_OF(landmarks->coarse); i++) {
        free(landmarks->coarse[i].edges);
        landmarks->coarse[i].edges = NULL;
    }
    front_free(&landmarks->front);
}

bool landmarks_ready(const Landmarks *landmarks) {
    return landmarks->rows && landmarks->columns_done == 2 * landmarks->count;
}

bool landmarks_prepare(Landmarks *landmarks, Costs *costs, uint32_t budget) {
    bool allocated = landmarks->rows || begin(landmarks, costs);
    while (allocated && budget > 0 && !landmarks_ready(landmarks)) {
        allocated = landmarks->searching || start_column(landmarks, costs->graph);
        const uint32_t before = landmarks->front.counts.expanded;
        if (allocated && front_run(&landmarks->front, budget))
            finish_column(landmarks);
        budget -= landmarks->front.counts.expanded - before;
    }
    if (!allocated)
        landmarks_free(landmarks);
    else if (landmarks_ready(landmarks))
        free_scaffolding(landmarks);
    return allocated;
}

void landmarks_free(Landmarks *landmarks) {
    free_scaffolding(landmarks);
    free(landmarks->rows);
    *landmarks = (Landmarks){0};
}
