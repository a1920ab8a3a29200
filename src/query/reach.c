#include "query/reach.h"

#include <string.h>

#include "search/dijkstra.h"
#include "search/trips/stop_tree.h"
#include "search/tuned/best_first_run.h"

bool reach_start(Reach *reach, const Costs *costs, TmapHeap heap, TripEnd from, int64_t at_ms) {
    reach->costs = costs;
    reach->finished = false;
    reach->of_stop.count = 0;
    return access_find(&reach->access, costs->graph, from, NULL) &&
           search_walk_edges(&reach->walks, costs, &reach->access, FORWARD) &&
           best_first_start(&reach->search,
                            &(SearchSpace){&costs->forward, reach->access.start, NONE,
                                           &reach->access, reach->walks.items, FORWARD,
                                           costs->graph->is_timed ? costs : NULL, .at_ms = at_ms},
                            heap);
}

static bool add_stop(Reach *reach) {
    Arrival arrival;
    return arrival_at(&reach->search.tree, reach->costs, &reach->access, reach->of_stop.count,
                      &arrival) &&
           array_push(&reach->of_stop, arrival.cost == COST_INFINITE
                                           ? arrival.cost
                                           : cost_real(reach->costs, arrival.cost));
}

/* A band includes its upper end, so that "10 min" is "within 10 min". */
uint32_t reach_band_of(const Reach *reach, int64_t units) {
    return (uint32_t)MIN(MAX(units - 1, 0) / reach->band, REACH_BANDS - 1);
}

uint32_t reach_band(const Reach *reach, uint32_t stop) {
    const Cost cost = reach->of_stop.items[stop];
    return cost == COST_INFINITE ? NONE : reach_band_of(reach, cost_objective(reach->costs, cost));
}

static void count_bands(Reach *reach) {
    memset(reach->stops_within, 0, sizeof reach->stops_within);
    for (uint32_t stop = 0; stop < reach->of_stop.count; stop++)
        for (uint32_t band = reach_band(reach, stop); band < REACH_BANDS; band++)
            reach->stops_within[band]++;
}

Text reach_band_title(const Reach *reach, uint32_t band) {
    const Cost edge = (Cost)(reach->band * (band + 1)) << reach->costs->tie_bits;
    Text title = {{0}};
    if (band + 1 < REACH_BANDS)
        text_add(&title, "within %s", cost_text(reach->costs, edge).text);
    else
        text_add(&title, "reached at all");
    return title;
}

/* Bands are the narrowest round ones that leave at most a fifth of the stops in the last. */
static void choose_bands(Reach *reach) {
    static const int64_t minutes[] = {1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180, 360, 720};
    static const int64_t leading_digits[] = {1, 2, 5};
    const TmapMap *map = reach->costs->graph->map;
    const TmapObjective by = reach->costs->by;
    for (uint32_t i = 0;; i++) {
        if (by == TMAP_BY_TIME && map_has(map, HAS_TIMES))
            reach->band = i < COUNT_OF(minutes) ? minutes[i] * MINUTE_MS : 2 * reach->band;
        else
            reach->band = leading_digits[i % 3] *
                          llround(pow(10, floor(i / 3.0) + (by == TMAP_BY_DISTANCE ? 2 : 0)));
        count_bands(reach);
        const uint32_t reached = reach->stops_within[REACH_BANDS - 1];
        if (reached - reach->stops_within[REACH_BANDS - 2] <= reached / 5)
            return;
    }
}

bool reach_run(Reach *reach, uint32_t budget) {
    const uint32_t stops = reach->costs->graph->map->stops.count;
    if (reach->finished ||
        !(reach->costs->graph->is_timed ? dijkstra : best_first_run)(&reach->search, budget))
        return true;
    for (uint64_t work = 0; work < budget && reach->of_stop.count < stops;
         work += 1 + reach->access.walks.count / 4)
        if (!add_stop(reach))
            return false;
    reach->finished = reach->of_stop.count == stops;
    if (reach->finished)
        choose_bands(reach);
    return true;
}

void reach_free(Reach *reach) {
    access_free(&reach->access);
    array_free(&reach->walks);
    best_first_free(&reach->search);
    array_free(&reach->of_stop);
    reach->finished = false;
}
