/* Races tmap against Boost on the same 1,000 random trips, paths included, and checks that the
 * costs agree.
 *
 * Usage: race MAP GRAPH.dimacs ROUNDS, the second exported from the first with --waits boarding.
 * The runners take turns, each with all the trips, and each counts with the best of its rounds.
 * Prints JSON: microseconds a query, or a preparation. */
#include "base/clock.h"
#include "base/random.h"
#include "boost_peer.h"
#include "query/router.h"
#include "search/preprocessing/hub_labels.h"

#include <stdio.h>

enum { TRIPS = 1000 };
static const double LEAST_TURN_S = 0.25;

/* One with long walks has the map's own, which Boost's graph has not. */
static const struct {
    TmapAlgorithm algorithm;
    TmapHeap heap;
    bool has_long_walks;
} OURS[] = {{TMAP_DIJKSTRA, TMAP_HEAP_BUCKET, false}, {TMAP_DIJKSTRA, TMAP_HEAP_BINARY, false},
            {TMAP_ALT, TMAP_HEAP_BUCKET, false},      {TMAP_ALT, TMAP_HEAP_BINARY, false},
            {TMAP_ALT, TMAP_HEAP_BUCKET, true},       {TMAP_CH, TMAP_HEAP_BINARY, false},
            {TMAP_HUB, TMAP_HEAP_BINARY, false}};

/* After the runners come Boost searching everywhere, and the preparations. */
enum {
    RUNNERS = PEER_WAYS + COUNT_OF(OURS),
    EVERYWHERE = RUNNERS,
    LANDMARKS,
    HIERARCHY,
    LABELS,
    FIGURES
};

typedef struct {
    TmapRouter *routers[2]; /* without long walks, and with */
    struct Peer *peer;
    Search searches[COUNT_OF(OURS)];
    Indices path;
    double best_us[FIGURES];
} Race;

static int64_t run_one(Race *race, uint32_t runner, StopPair trip) {
    const Graph *graph = &race->routers[0]->graph;
    if (runner < PEER_WAYS || runner == EVERYWHERE)
        return peer_search(race->peer, MIN(runner, PEER_WAYS - 1), graph->stop_node[trip.from],
                           runner == EVERYWHERE ? NONE : graph->end_node[trip.to]);
    const uint32_t ours = runner - PEER_WAYS;
    Search *search = &race->searches[ours];
    const Request query = {
        OURS[ours].algorithm, OURS[ours].heap, 1,
        .ends = {end_at_stop(graph->map, trip.from), end_at_stop(graph->map, trip.to)}};
    if (!router_start(race->routers[OURS[ours].has_long_walks], search, query) ||
        !search_run(search, NONE) || !search_path(search, &race->path))
        abort();
    return search_found(search) ? cost_objective(search->costs, search->best) : -1;
}

static void note(Race *race, uint32_t figure, double seconds) {
    race->best_us[figure] =
        MIN(race->best_us[figure] > 0 ? race->best_us[figure] : (double)INFINITY, seconds * 1e6);
}

/* A quick runner goes round again, so that it has the processor's caches as long as a slow one has.
 */
static bool take_turn(Race *race, uint32_t runner, int64_t *costs) {
    const uint32_t stops = race->routers[0]->graph.map->stops.count;
    const bool must_agree =
        runner < PEER_WAYS || (runner < RUNNERS && !OURS[runner - PEER_WAYS].has_long_walks);
    for (const double end = clock_now() + LEAST_TURN_S; clock_now() < end;) {
        Random random = {1};
        const double start = clock_now();
        for (uint32_t i = 0; i < TRIPS; i++) {
            const uint32_t from = random_below(&random, stops);
            const int64_t cost =
                run_one(race, runner, (StopPair){from, random_below(&random, stops)});
            if (runner == 0)
                costs[i] = cost;
            if (must_agree && cost != costs[i])
                return false;
        }
        note(race, runner, (clock_now() - start) / TRIPS);
    }
    return true;
}

static bool run_round(Race *race) {
    int64_t costs[TRIPS] = {0};
    if (!router_set_objective(race->routers[0], TMAP_BY_TIME) ||
        !router_prepare(race->routers[1], TMAP_ALT, NULL))
        abort();
    for (uint32_t figure = LANDMARKS; figure <= LABELS; figure++) {
        const double start = clock_now();
        if (!router_prepare(race->routers[0],
                            figure == LANDMARKS   ? TMAP_ALT
                            : figure == HIERARCHY ? TMAP_CH
                                                  : TMAP_HUB,
                            NULL))
            abort();
        note(race, figure, clock_now() - start);
    }
    for (uint32_t runner = 0; runner <= EVERYWHERE; runner++)
        if (!take_turn(race, runner, costs))
            return false;
    return true;
}

static bool run(Race *race, uint32_t rounds) {
    const double *us = race->best_us;
    for (uint32_t round = 0; round < rounds; round++)
        if (!run_round(race))
            return false;
    printf("{\"boost\": %.2f, ", MIN(us[0], MIN(us[1], us[2])));
    for (uint32_t i = 0; i < COUNT_OF(OURS); i++)
        printf("\"%s, %s%s\": %.2f, ", ALGORITHMS[OURS[i].algorithm].name, HEAP_NAMES[OURS[i].heap],
               OURS[i].has_long_walks ? ", long walks" : "", us[PEER_WAYS + i]);
    const HubLabels *labels = race->routers[0]->prepared[TMAP_HUB];
    printf("\"hub\": %.0f, \"hub_mib\": %.1f, \"hubs\": %.1f, ", us[LABELS],
           (double)hub_labels_bytes(labels) / (1 << 20),
           (double)labels->entry_count / 2 / labels->node_count);
    printf("\"everywhere\": %.2f, \"alt\": %.0f, \"ch\": %.0f, \"stops\": %u}\n", us[EVERYWHERE],
           us[LANDMARKS], us[HIERARCHY], race->routers[0]->graph.map->stops.count);
    return true;
}

int main(int argc, char **argv) {
    TmapError error = {"usage: race MAP GRAPH.dimacs ROUNDS"};
    TmapMap *map = argc == 4 ? tmap_map_load(argv[1], &error) : NULL;
    Race race = {0};
    Settings settings = settings_of((TmapOptions){.waits = TMAP_WAITS_BOARDING});
    for (uint32_t i = 0; map && i < COUNT_OF(race.routers); i++) {
        settings.walk_m = i == 0 ? map->walking.radius_m : -1;
        race.routers[i] = router_new(map, settings, &error);
    }
    if (race.routers[0] && race.routers[1])
        race.peer = peer_open(argv[2]);
    const bool good = race.peer && (run(&race, (uint32_t)strtoul(argv[3], NULL, 10)) ||
                                    error_set(&error, "tmap and Boost disagree on a cost"));
    if (!good)
        fprintf(stderr, "%s\n", error.message);
    for (size_t i = 0; i < COUNT_OF(race.searches); i++)
        search_free(&race.searches[i]);
    array_free(&race.path);
    peer_close(race.peer);
    tmap_router_free(race.routers[0]);
    tmap_router_free(race.routers[1]);
    tmap_map_free(map);
    return !good;
}
