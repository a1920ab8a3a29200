#include "search/heuristics/landmarks.h"

#include "search/tuned/best_first_run.h"
#include <math.h>
#include <string.h>

/* Rows are narrower on large graphs, where a column costs too much memory and time. */
enum { BLOCKS_BUDGET = 120000, SLICE_NODES = 4096 };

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

static uint32_t busiest_node(const Graph *graph) {
    const uint32_t *first = graph->first_out;
    uint32_t busiest = 0;
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        if (first[node + 1] - first[node] > first[busiest + 1] - first[busiest])
            busiest = node;
    return busiest;
}

static uint64_t common_divisor(uint64_t a, uint64_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

/* The tree has grown outwards from a hub, and few trips cost over four times its mean. The unit
 * is about the finest that can count so far. Rides tend to be multiples of something round, and a
 * unit that divides them loses nothing on them. */
static Cost fitting_unit(const SearchTree *tree, const Costs *costs) {
    double sum = 0;
    for (uint32_t i = 0; i < tree->counts.inserts; i++)
        sum += (double)cost_objective(costs, tree->g[tree->reached[i]]);
    uint64_t grain = 0;
    for (uint32_t arc = 0; arc < costs->graph->arc_count; arc++)
        if (costs->graph->arcs[arc].kind == ARC_RIDE)
            grain =
                common_divisor((uint64_t)cost_objective(costs, costs_of_arc(costs, arc)), grain);
    const uint64_t finest = (uint64_t)(4 * sum / tree->counts.inserts) / FAR + 1;
    for (uint64_t parts = MIN(grain / finest, FAR); parts > 0; parts--)
        if (grain % parts == 0 && grain / parts < 2 * finest)
            return (Cost)(grain / parts) << costs->tie_bits;
    return (Cost)finest << costs->tie_bits;
}

/* Returns false for lack of memory, or on being cancelled. */
static bool search_all(BestFirst *search, const Adjacency *adjacency, uint32_t start,
                       const Progress *progress) {
    const bool allocated =
        best_first_start(search, &(SearchSpace){adjacency, start, .goal = NONE}, TMAP_HEAP_BUCKET);
    while (allocated && !progress_is_cancelled(progress))
        if (best_first_run(search, SLICE_NODES))
            return true;
    return false;
}

/* Each arc is rounded down to the rows' unit before the search, and not each sum after it, which is
 * what keeps the bounds consistent. */
static Adjacency coarsen(const Adjacency *exact, Cost unit) {
    const uint32_t count = exact->first[exact->node_count];
    const Adjacency coarse = {exact->node_count, exact->first, array_zeroed(count, sizeof(Edge)),
                              NULL, exact->spacing / unit};
    for (uint32_t i = 0; coarse.edges && i < count; i++)
        coarse.edges[i] = (Edge){exact->edges[i].cost / unit, exact->edges[i].head};
    return coarse;
}

/* Every landmark has a column of costs from it. Costs to it are worth less, since they include a
 * wait at the goal that nobody pays, so only the first few landmarks have a column of those. */
static bool fill_columns(Landmarks *landmarks, const Costs *costs, BestFirst *search,
                         const Progress *progress) {
    const LandmarkTable *table = &landmarks->table;
    const uint32_t columns = MIN(2 * landmarks->count, table->row_blocks * BLOCK_COLUMNS);
    const Adjacency coarse[] = {coarsen(&costs->forward, table->unit),
                                coarsen(&costs->backward, table->unit)};
    bool good = coarse[FORWARD].edges && coarse[BACKWARD].edges;
    for (uint32_t column = 0; good && column < columns; column++) {
        const bool is_to = column >= landmarks->count;
        const uint32_t stop = landmarks->stops[column % landmarks->count];
        progress_show(progress, "preparing the landmarks", (double)column / columns);
        good = search_all(search, &coarse[is_to],
                          is_to ? costs->graph->end_node[stop] : graph_start(costs->graph, stop),
                          progress);
        for (uint32_t node = 0; good && node < search->tree.node_count; node++) {
            const int32_t cost = (int32_t)MIN(search->tree.g[node], FAR);
            landmark_row(table, node)[column / BLOCK_COLUMNS].columns[column % BLOCK_COLUMNS] =
                (int16_t)(is_to ? cost : -cost);
        }
    }
    free(coarse[FORWARD].edges);
    free(coarse[BACKWARD].edges);
    return good;
}

void *landmarks_prepare(const Costs *costs, const Progress *progress, UNUSED TmapError *remark) {
    const Graph *graph = costs->graph;
    const uint32_t most_blocks = CLAMP(BLOCKS_BUDGET / graph->nodes.count, 1, MOST_BLOCKS);
    const uint32_t wanted = (uint32_t)ceil(sqrt(2.0 * graph->map->stops.count));
    const uint32_t count = MIN(MIN(wanted, graph->map->stops.count), most_blocks * BLOCK_LANDMARKS);
    const uint32_t row_blocks = (count + BLOCK_LANDMARKS - 1) / BLOCK_LANDMARKS;
    const size_t bytes = (size_t)costs->forward.node_count * row_blocks * sizeof(Block);
    Landmarks *landmarks = malloc(sizeof *landmarks);
    if (!landmarks)
        return NULL;
    *landmarks = (Landmarks){
        .count = count, .table = {aligned_alloc(_Alignof(Block), bytes), row_blocks, count, 1}};
    BestFirst search = {0};
    bool good = landmarks->table.blocks && choose(landmarks, graph) &&
                search_all(&search, &costs->forward, busiest_node(graph), progress);
    if (good) {
        memset(landmarks->table.blocks, 0, bytes);
        landmarks->table.unit = fitting_unit(&search.tree, costs);
        good = fill_columns(landmarks, costs, &search, progress);
    }
    best_first_free(&search);
    if (!good)
        landmarks_free(landmarks);
    return good ? landmarks : NULL;
}

void landmarks_free(void *landmarks) {
    free(((Landmarks *)landmarks)->table.blocks);
    free(landmarks);
}
