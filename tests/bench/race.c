/* Races tmap against Boost on the same 1,000 random trips, and checks that the costs agree.
 *
 * Usage: race MAP GRAPH.dimacs, the second exported from the first with --waits boarding. The
 * runners take turns, each with all the trips, and each counts with the best of its rounds. Prints
 * JSON: microseconds a query, and the milliseconds that the landmarks took. */
#include "base/clock.h"
#include "base/random.h"
#include "boost_peer.h"
#include "search/router.h"

#include <stdio.h>

enum { TRIPS = 1000, ROUNDS = 15 };

static const struct {
    TmapAlgorithm algorithm;
    TmapHeap heap;
} OURS[] = {{TMAP_DIJKSTRA, TMAP_HEAP_BUCKET},
            {TMAP_DIJKSTRA, TMAP_HEAP_BINARY},
            {TMAP_ALT, TMAP_HEAP_BUCKET},
            {TMAP_ALT, TMAP_HEAP_BINARY}};
enum { RUNNERS = PEER_WAYS + COUNT_OF(OURS) };

typedef struct {
    TmapRouter *router;
    struct Peer *peer;
    Search searches[COUNT_OF(OURS)];
    Indices path;
} Race;

static int64_t run_one(Race *race, uint32_t runner, StopPair trip) {
    const Graph *graph = &race->router->graph;
    if (runner < PEER_WAYS)
        return peer_search(race->peer, runner, graph->stop_node[trip.from],
                           graph->end_node[trip.to]);
    Search *search = &race->searches[runner - PEER_WAYS];
    const Query query = {OURS[runner - PEER_WAYS].algorithm, OURS[runner - PEER_WAYS].heap,
                         site_of_stop(graph->map, trip.from), site_of_stop(graph->map, trip.to), 0};
    if (!router_start(race->router, search, query) || !search_run(search, NONE) ||
        !search_path(search, &race->path))
        abort();
    return search_found(search) ? cost_objective(search->costs, search->best) : -1;
}

static bool run_round(Race *race, double *best) {
    const uint32_t stops = race->router->graph.map->stops.count;
    int64_t costs[RUNNERS][TRIPS];
    for (uint32_t runner = 0; runner < RUNNERS; runner++) {
        Random random = {1};
        const double start = clock_now();
        for (uint32_t i = 0; i < TRIPS; i++) {
            const uint32_t from = random_below(&random, stops);
            costs[runner][i] =
                run_one(race, runner, (StopPair){from, random_below(&random, stops)});
        }
        const double spent = clock_now() - start;
        best[runner] = best[runner] > 0 ? MIN(best[runner], spent) : spent;
        for (uint32_t i = 0; i < TRIPS; i++)
            if (costs[runner][i] != costs[0][i])
                return false;
    }
    return true;
}

static double time_landmarks(TmapRouter *router) {
    if (!router_set_objective(router, TMAP_BY_TIME))
        abort();
    const double start = clock_now();
    if (!landmarks_prepare(&router->landmarks, &router->costs, NONE))
        abort();
    return (clock_now() - start) * 1e3;
}

static bool run(Race *race) {
    double best[RUNNERS] = {0};
    double prepare_ms = INFINITY;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const double ms = time_landmarks(race->router);
        prepare_ms = MIN(prepare_ms, ms);
        if (!run_round(race, best))
            return false;
    }
    for (uint32_t runner = 0; runner < RUNNERS; runner++) {
        const double us = best[runner] * 1e6 / TRIPS;
        if (runner < PEER_WAYS)
            printf("%s\"boost %u\": %.2f, ", runner ? "" : "{", runner, us);
        else
            printf("\"%s, %s\": %.2f, ", ALGORITHM_NAMES[OURS[runner - PEER_WAYS].algorithm],
                   HEAP_NAMES[OURS[runner - PEER_WAYS].heap], us);
    }
    printf("\"prepare_ms\": %.2f}\n", prepare_ms);
    return true;
}

int main(int argc, char **argv) {
    TmapError error = {"usage: race MAP GRAPH.dimacs"};
    TmapMap *map = argc == 3 ? tmap_map_load(argv[1], &error) : NULL;
    Race race = {.router = map ? router_new(map, &(TmapOptions){.waits = TMAP_WAITS_BOARDING},
                                            (Preferences){.sets_walk = true,
                                                          .walk_m = map->walking.radius_m},
                                            NULL, &error)
                               : NULL};
    if (race.router)
        race.peer = peer_open(argv[2]);
    const bool good =
        race.router && (run(&race) || error_set(&error, "tmap and Boost disagree on a cost"));
    if (!good)
        fprintf(stderr, "%s\n", error.message);
    for (size_t i = 0; i < COUNT_OF(race.searches); i++)
        search_free(&race.searches[i]);
    array_free(&race.path);
    peer_close(race.peer);
    tmap_router_free(race.router);
    tmap_map_free(map);
    return !good;
}
