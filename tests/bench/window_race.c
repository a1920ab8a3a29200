/* Races the scan of a window against a bare connection scan for each of its minutes, from random
 * stops to every stop, and checks every median. Usage: window_race MAP. Both sides have each stop's
 * last walks beforehand. Prints JSON: microseconds an origin, the best of its rounds. */
#include "base/clock.h"
#include "base/daytime.h"
#include "base/error.h"
#include "base/random.h"
#include "bench/scan.h"
#include "query/travel_times.h"

#include <stdio.h>

enum { ORIGINS = 40, ROUNDS = 5, MINUTES = 60, LIMIT_MS = 120 * MINUTE_MS };

/* The first is only the 60 scans. The second has their last walks and medians too. */
enum { SCANS, SCANS_AND_WALKS, WINDOW_SCAN, WINDOW, RUNNERS };

typedef struct {
    uint32_t stop;
    int32_t ms;
} StopWalk;

typedef struct {
    Scan *scan;
    Destinations destinations;
    TravelTimes travel;
    ARRAY(StopWalk) walks; /* stop by stop, all that lead there */
    Indices first_walk;
    int32_t *times;   /* by stop, and then by minute */
    int64_t *medians; /* by origin, and then by stop */
} Race;

static int32_t select_rank(int32_t *times, int32_t count, int32_t rank) {
    for (int32_t low = 0, high = count - 1; low < high;) {
        const int32_t pivot = times[rank];
        int32_t i = low;
        int32_t j = high;
        while (i <= j) {
            while (times[i] < pivot)
                i++;
            while (times[j] > pivot)
                j--;
            if (i > j)
                break;
            const int32_t swapped = times[i];
            times[i++] = times[j];
            times[j--] = swapped;
        }
        low = j < rank ? i : low;
        high = rank < i ? j : high;
    }
    return times[rank];
}

static void run_scans(Race *race, uint32_t from, bool with_walks, int64_t *medians) {
    const Graph *graph = &race->destinations.router->graph;
    const uint32_t stops = graph->map->stops.count;
    Access *access = &race->travel.search.access;
    if (!access_find(access, graph, end_at_stop(graph->map, from), NULL))
        abort();
    for (uint32_t minute = 0; minute < MINUTES; minute++) {
        const int32_t at_ms = window_departure_ms(race->destinations.window, minute);
        const int32_t *arrived = scan_everywhere(race->scan, access, at_ms, at_ms + LIMIT_MS);
        for (uint32_t stop = 0; with_walks && stop < stops; stop++) {
            int32_t best_ms = arrived[stop];
            for (uint32_t i = race->first_walk.items[stop]; i < race->first_walk.items[stop + 1];
                 i++)
                best_ms =
                    MIN(best_ms, arrived[race->walks.items[i].stop] + race->walks.items[i].ms);
            race->times[stop * MINUTES + minute] = best_ms - at_ms;
        }
    }
    for (size_t stop = 0; with_walks && stop < stops; stop++) {
        const int32_t median = select_rank(&race->times[stop * MINUTES], MINUTES, MINUTES / 2 - 1);
        medians[stop] = median <= LIMIT_MS ? median : COST_INFINITE;
    }
}

static bool run_window(Race *race, uint32_t from, bool with_walks, const int64_t *medians) {
    const TmapMap *map = race->destinations.router->graph.map;
    bool agrees = travel_start(&race->travel, &race->destinations, end_at_stop(map, from)) &&
                  travel_run(&race->travel, NONE);
    for (uint32_t stop = 0; with_walks && stop < map->stops.count; stop++) {
        int64_t median = 0;
        travel_costs(&race->travel, stop, &(Indices){(uint32_t[]){50}, 1, 1}, &median);
        agrees &= median == medians[stop];
    }
    return agrees;
}

static bool prepare(Race *race, TmapRouter *router) {
    const TmapMap *map = router->graph.map;
    const int64_t eight_ms = INT64_C(8000) * HOUR_SECONDS;
    Nears nears = {0};
    race->destinations.router = router;
    race->scan = scan_open(&router->graph);
    race->times = array_zeroed((size_t)map->stops.count * MINUTES, sizeof *race->times);
    race->medians = array_zeroed((size_t)map->stops.count * ORIGINS, sizeof *race->medians);
    bool good =
        race->times && race->medians && array_push(&race->first_walk, 0) &&
        window_open(&race->destinations.window, router,
                    (When){.time_ms = eight_ms, .last_ms = eight_ms + (int64_t)MINUTES * MINUTE_MS},
                    LIMIT_MS, NULL);
    for (uint32_t stop = 0; good && stop < map->stops.count; stop++) {
        good = destinations_add(&race->destinations, end_at_stop(map, stop)) &&
               walker_find(&router->graph.walker, end_at_stop(map, stop), BACKWARD,
                           (Range){-1, router->graph.longest_m}, &nears);
        for (const Near *near = nears.items; near < array_end(&nears); near++)
            good = good &&
                   array_push(&race->walks,
                              (StopWalk){near->stop,
                                         (int32_t)graph_walk(&router->graph, 0, 0, *near).time_ms});
        good = good && array_push(&race->first_walk, race->walks.count);
    }
    array_free(&nears);
    return good;
}

static bool run_round(Race *race, double *best) {
    const TmapMap *map = race->destinations.router->graph.map;
    bool agrees = true;
    for (uint32_t runner = 0; runner < RUNNERS; runner++) {
        Random random = {1};
        const double start = clock_now();
        for (size_t i = 0; i < ORIGINS; i++) {
            const uint32_t from = random_below(&random, map->averaged->stops.count);
            int64_t *medians = &race->medians[i * map->stops.count];
            if (runner < WINDOW_SCAN)
                run_scans(race, from, runner == SCANS_AND_WALKS, medians);
            else
                agrees &= run_window(race, from, runner == WINDOW, medians);
        }
        best[runner] = MIN(best[runner] > 0 ? best[runner] : INFINITY, clock_now() - start);
    }
    return agrees;
}

int main(int argc, char **argv) {
    static const char *const names[] = {"scans", "scans_and_walks", "window_scan", "window"};
    static Race race;
    TmapError error = {"usage: window_race MAP"};
    TmapMap *map = argc == 2 ? tmap_map_load(argv[1], &error) : NULL;
    Settings settings = settings_of((TmapOptions){0});
    settings.is_timed = true;
    scan_drop_rules(map);
    TmapRouter *router = map ? router_new(map, settings, &error) : NULL;
    double best[RUNNERS] = {0};
    bool good = router && (prepare(&race, router) || error_memory(&error));
    for (uint32_t round = 0; good && round < ROUNDS; round++)
        good = run_round(&race, best) ||
               error_set(&error, "tmap and the connection scans disagree on a median");
    for (uint32_t runner = 0; good && runner < RUNNERS; runner++)
        printf("%s\"%s\": %.0f%s", runner ? "" : "{", names[runner], best[runner] * 1e6 / ORIGINS,
               runner + 1 < RUNNERS ? ", " : "}\n");
    if (!good)
        fprintf(stderr, "%s\n", error.message);
    tmap_router_free(router);
    tmap_map_free(map);
    return !good;
}
