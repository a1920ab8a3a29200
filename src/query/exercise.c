#include "query/exercise.h"

#include "base/random.h"
#include "formats/open.h"
#include "query/playback.h"
#include "query/query.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_TRIES = 100000, NO_EDGE = 999, SPACING = 100 };

/* S, then columns of two or three nodes, and then G. */
typedef struct {
    uint32_t count;
    int32_t column[MOST_EXERCISE_NODES], y[MOST_EXERCISE_NODES], h[MOST_EXERCISE_NODES];
    int32_t weight[MOST_EXERCISE_NODES][MOST_EXERCISE_NODES];
    bool is_directed, has_h;
} Sketch;

TmapAlgorithm exercise_algorithm(ExerciseEvent event) {
    return event == WITH_REOPENING                                       ? TMAP_ASTAR
           : event == WITH_GREEDY_FAILING                                ? TMAP_GREEDY
           : event == WITH_NEGATIVE_EDGE || event == WITH_NEGATIVE_CYCLE ? TMAP_BELLMAN_FORD
                                                                         : TMAP_DIJKSTRA;
}

static char name_of(const Sketch *sketch, uint32_t node) {
    return (char)(node == 0 ? 'S' : node + 1 == sketch->count ? 'G' : "ABCDEFHIJK"[node - 1]);
}

static void add_edge(Sketch *sketch, Random *random, uint32_t from, uint32_t to,
                     ExerciseEvent event) {
    const bool is_turned =
        sketch->is_directed && (from > 0 || event == WITH_NEGATIVE_CYCLE) &&
        to + 1 < sketch->count &&
        random_below(random, sketch->column[from] == sketch->column[to] ? 2 : 5) == 0;
    int32_t weight = 1 + (int32_t)random_below(random, MAX(9, sketch->count + 2));
    if ((event == WITH_NEGATIVE_EDGE || event == WITH_NEGATIVE_CYCLE) &&
        random_below(random, 5) == 0)
        weight = -weight;
    sketch->weight[is_turned ? to : from][is_turned ? from : to] = weight;
}

/* Two columns are joined as a ladder is climbed, one side at a time, so no edges cross. */
static void draw_edges(Sketch *sketch, Random *random, ExerciseEvent event) {
    Span before = {0, 1};
    for (int32_t column = 1; before.first + before.count < sketch->count; column++) {
        const uint32_t first = before.first + before.count;
        const uint32_t left = sketch->count - 1 - first;
        const Span own = {first, left == 0   ? 1
                                 : left <= 3 ? left
                                 : left == 4 ? 2
                                             : 2 + random_below(random, 2)};
        for (uint32_t i = 0; i < own.count; i++) {
            sketch->column[first + i] = column;
            sketch->y[first + i] = ((int32_t)own.count - 1 - 2 * (int32_t)i) * SPACING / 2;
            if (i > 0 && random_below(random, 3) > 0)
                add_edge(sketch, random, first + i - 1, first + i, event);
        }
        for (uint32_t a = 0, b = 0; a < before.count;) {
            add_edge(sketch, random, before.first + a, first + b, event);
            if (b + 1 < own.count && (a + 1 == before.count || random_below(random, 2)))
                b++;
            else
                a++;
        }
        before = own;
    }
}

/* It is the true cost to G, less something. Taking a like share from every node keeps it
 * consistent. */
static void estimate(Sketch *sketch, Random *random, bool is_consistent) {
    const uint32_t n = sketch->count;
    int32_t *h = sketch->h;
    for (uint32_t node = 0; node + 1 < n; node++)
        h[node] = NO_EDGE;
    for (uint32_t round = 0; round < 2; round++) {
        for (uint32_t pass = 0; pass < n; pass++)
            for (uint32_t from = 0; from < n; from++)
                for (uint32_t to = 0; to < n; to++)
                    h[from] = MIN(h[from],
                                  MIN(sketch->weight[from][to], sketch->weight[to][from]) + h[to]);
        for (uint32_t node = 0; round == 0 && node + 1 < n; node++)
            h[node] -= (int32_t)random_below(random,
                                             (uint32_t)(is_consistent ? h[node] / 2 + 1 : h[node]));
        if (!is_consistent)
            return;
    }
}

PRINTF_LIKE(2, 3) static bool write_line(Bytes *text, const char *format, ...) {
    char line[200];
    FORMAT_INTO(line, format);
    return bytes_add(text, line, strlen(line)) && bytes_add(text, "\n", 1);
}

static bool write_sketch(const Sketch *sketch, uint64_t seed, Bytes *text) {
    const uint32_t n = sketch->count;
    text->count = 0;
    bool good = write_line(text, "name: Exercise %" PRIu64 "\ndirected: %s\nnodes:", seed,
                           sketch->is_directed ? "true" : "false");
    for (uint32_t node = 0; good && node < n; node++)
        good = write_line(text, "  - {id: %c, x: %d, y: %d}", name_of(sketch, node),
                          sketch->column[node] * SPACING * 3 / 2, sketch->y[node]);
    good = good && write_line(text, "links:");
    for (uint32_t from = 0; from < n; from++)
        for (uint32_t to = 0; good && to < n; to++)
            good = sketch->weight[from][to] == NO_EDGE ||
                   write_line(text, "  - {from: %c, to: %c, weight: %d}", name_of(sketch, from),
                              name_of(sketch, to), sketch->weight[from][to]);
    good = good && (!sketch->has_h || write_line(text, "estimates:\n  G:"));
    for (uint32_t node = 0; good && sketch->has_h && node < n; node++)
        good = write_line(text, "    %c: %d", name_of(sketch, node), sketch->h[node]);
    return good;
}

/* What a search from S to G shows. */
typedef struct {
    Counts counts;
    Cost cost;
    bool has_tie, has_cycle;
} Run;

static bool has_tie(const Playback *playback) {
    NodeRef next[2];
    for (uint32_t i = 0; i < playback->last.relaxations.count; i++)
        if (playback->last.relaxations.items[i].g == playback->last.relaxations.items[i].old_g)
            return true;
    return playback->has_heap && !playback_is_at_end(playback) &&
           playback_queue_head(playback, FORWARD, next, 2) == 2 &&
           playback_label(playback, next[0]).key == playback_label(playback, next[1]).key;
}

static bool run_search(TmapRouter *router, TmapAlgorithm algorithm, Run *run) {
    const TmapMap *map = router->graph.map;
    Request request =
        request_of(&router->settings,
                   (Ends){end_at_stop(map, 0), end_at_stop(map, map->stops.count - 1)}, (When){0});
    Playback playback = {0};
    request.algorithm = algorithm;
    bool good = playback_start(&playback, router, request, NONE);
    while (good && !playback_is_at_end(&playback)) {
        good = playback_seek(&playback, playback.step + 1);
        run->has_tie |= has_tie(&playback);
    }
    if (good)
        *run = (Run){playback_counts(&playback), playback_best(&playback), run->has_tie,
                     playback.search.negative_cycle.count > 0};
    playback_free(&playback);
    return good;
}

/* Most of the graph is searched, and no step is a matter of choice. */
static bool is_wanted(TmapRouter *router, ExercisePlan plan, bool *allocated) {
    Run own = {0};
    Run best = {0};
    Run other = {0};
    *allocated =
        run_search(router, plan.algorithm, &own) && run_search(router, TMAP_BELLMAN_FORD, &best) &&
        run_search(router, plan.event == WITH_GREEDY_FAILING ? TMAP_GREEDY : TMAP_DIJKSTRA, &other);
    if (plan.event == WITH_NEGATIVE_CYCLE || best.has_cycle)
        return plan.event == WITH_NEGATIVE_CYCLE && best.has_cycle && !own.has_tie;
    return !own.has_tie && own.cost != COST_INFINITE && best.counts.inserts == plan.nodes &&
           2 * own.counts.expanded > plan.nodes &&
           (plan.event == WITH_DECREASE_KEY ? own.counts.decreases > 0
            : plan.event == WITH_REOPENING
                ? own.counts.reopened > 0
                : plan.event == WITH_ANYTHING || (other.cost > best.cost && !other.has_tie));
}

static bool check_plan(ExercisePlan plan, TmapError *error) {
    enum {
        HEAPS = 1 << TMAP_DIJKSTRA | 1 << TMAP_ASTAR,
        PASSES = 1 << TMAP_BELLMAN_FORD | 1 << TMAP_FLOYD_WARSHALL
    };
    static const uint32_t suited[] = {HEAPS,
                                      1 << TMAP_ASTAR,
                                      1 << TMAP_GREEDY | 1 << TMAP_ASTAR,
                                      PASSES | 1 << TMAP_DIJKSTRA,
                                      PASSES,
                                      HEAPS | PASSES | 1 << TMAP_GREEDY | 1 << TMAP_BFS |
                                          1 << TMAP_DFS};
    Text names = {0};
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++)
        if (suited[plan.event] >> i & 1)
            text_add(&names, "%s%s", *names.text ? ", " : "", ALGORITHMS[i].name);
    return suited[plan.event] >> plan.algorithm & 1 ||
           error_set(error, "no such exercise is made for %s; it is for %s",
                     ALGORITHMS[plan.algorithm].name, names.text);
}

bool exercise_invent(ExercisePlan plan, Bytes *text, TmapError *error) {
    Random random = {plan.seed};
    if (!check_plan(plan, error))
        return false;
    for (uint32_t tries = 0; tries < MOST_TRIES; tries++) {
        Sketch sketch = {plan.nodes,
                         .is_directed =
                             plan.event == WITH_NEGATIVE_EDGE || plan.event == WITH_NEGATIVE_CYCLE,
                         .has_h = plan.algorithm == TMAP_ASTAR || plan.algorithm == TMAP_GREEDY};
        for (uint32_t i = 0; i < plan.nodes * plan.nodes; i++)
            sketch.weight[i / plan.nodes][i % plan.nodes] = NO_EDGE;
        draw_edges(&sketch, &random, plan.event);
        if (sketch.has_h)
            estimate(&sketch, &random, plan.event != WITH_REOPENING);
        Opening opening = {0};
        TmapMap *map = write_sketch(&sketch, plan.seed, text)
                           ? map_open_text("exercise.yaml", text->items, text->count, &opening)
                           : NULL;
        TmapRouter *router = map ? router_new(map, settings_of((TmapOptions){0}), error) : NULL;
        bool allocated = router != NULL;
        const bool is_found = router && is_wanted(router, plan, &allocated);
        tmap_router_free(router);
        tmap_map_free(map);
        opening_free(&opening);
        if (is_found || !allocated)
            return allocated || error_memory(error);
    }
    return error_set(error, "no such graph of %u nodes was found; try another number of them",
                     plan.nodes);
}
