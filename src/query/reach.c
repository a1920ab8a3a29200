#include "query/reach.h"
#include "base/error.h"
#include "map/counterpart.h"

#include <string.h>

static bool start_side(ReachSide *side, TmapRouter *router, TripEnd from, When when,
                       TmapError *error) {
    destinations_clear(&side->destinations);
    window_scan_free(&side->travel.scan);
    side->destinations.router = router;
    side->destinations.window = (Window){.first_ms = (int32_t)when.time_ms};
    side->of_stop.count = 0;
    return (when.last_ms <= when.time_ms ||
            window_open(&side->destinations.window, router, when, HORIZON_MS, error)) &&
           (travel_start(&side->travel, &side->destinations, from) || error_memory(error));
}

bool reach_start(Reach *reach, TmapRouter *router, TmapRouter *before, TripEnd from, When when,
                 TmapError *error) {
    reach->costs = &router->costs;
    reach->finished = false;
    reach->is_change = before != NULL;
    return start_side(&reach->now, router, from, when, error) &&
           (!before ||
            start_side(&reach->before, before,
                       counterpart_end(router->graph.map, from, before->graph.map), when, error));
}

/* Before a stop was added, there was only its position. Returns whether the side has finished. */
static bool run_side(const Reach *reach, ReachSide *side, uint32_t budget, bool *allocated) {
    const TmapMap *map = reach->costs->graph->map;
    Destinations *destinations = &side->destinations;
    const TmapMap *own = destinations->router->graph.map;
    if (!travel_run(&side->travel, budget))
        return false;
    *allocated = !side->travel.search.out_of_memory;
    for (uint64_t work = 0; *allocated && work < budget && side->of_stop.count < map->stops.count;
         work += 1 + destinations->walks.count / 4) {
        const TripEnd stop = end_at_stop(map, side->of_stop.count);
        int64_t units = COST_INFINITE;
        destinations_clear(destinations);
        *allocated =
            destinations_add(destinations, own == map ? stop : counterpart_end(map, stop, own)) &&
            (destinations->places.count == 0 || travel_find_direct(&side->travel));
        if (*allocated)
            travel_costs(&side->travel, 0, &(Indices){(uint32_t[]){50}, 1, 1}, &units);
        if (units != COST_INFINITE && own->per_weight != map->per_weight)
            units = llround((double)units / own->per_weight * map->per_weight);
        *allocated = *allocated &&
                     array_push(&side->of_stop,
                                units == COST_INFINITE ? units : units << reach->costs->tie_bits);
    }
    return side->of_stop.count == map->stops.count;
}

/* A band includes its upper end, so that "10 min" is "within 10 min". A change of up to a fifth of
 * a band counts as none. */
uint32_t reach_band_of(const Reach *reach, double now, double before) {
    const double amount = reach->is_change ? fabs(now - before) : now;
    if (reach->is_change ? now == before || 5 * amount <= (double)reach->band : isinf(now))
        return NONE;
    const uint32_t step = (uint32_t)MIN(MAX(amount - 1, 0) / (double)reach->band,
                                        (reach->is_change ? CHANGE_BANDS : REACH_BANDS) - 1);
    return !reach->is_change ? step : now < before ? CHANGE_BANDS - 1 - step : CHANGE_BANDS + step;
}

double reach_units(const Reach *reach, const ReachSide *side, uint32_t stop) {
    const Cost cost = side->of_stop.items[stop];
    return cost == COST_INFINITE ? INFINITY : (double)cost_objective(reach->costs, cost);
}

uint32_t reach_band(const Reach *reach, uint32_t stop) {
    return reach_band_of(reach, reach_units(reach, &reach->now, stop),
                         reach->is_change ? reach_units(reach, &reach->before, stop) : 0);
}

/* Returns whether at most a fifth of the stops are in the open-ended bands. Those that have a trip
 * only before or only now are always there, and so do not count. */
static bool count_bands(Reach *reach) {
    uint32_t counted = 0;
    uint32_t outermost = 0;
    memset(reach->stops_within, 0, sizeof reach->stops_within);
    reach->unreached = 0;
    for (uint32_t stop = 0; stop < reach->now.of_stop.count; stop++) {
        const uint32_t own = reach_band(reach, stop);
        const double now = reach_units(reach, &reach->now, stop);
        const double before = reach->is_change ? reach_units(reach, &reach->before, stop) : -1;
        const bool counts = !isinf(now + before) && now != before;
        const uint32_t first = reach->is_change && own >= CHANGE_BANDS ? CHANGE_BANDS : own;
        const uint32_t last = !reach->is_change ? REACH_BANDS - 1 : MAX(own, CHANGE_BANDS - 1);
        for (uint32_t band = first; own != NONE && band <= last; band++)
            reach->stops_within[band]++;
        reach->unreached += isinf(now) != 0;
        counted += counts;
        outermost += counts && (own == REACH_BANDS - 1 || (reach->is_change && own == 0));
    }
    return outermost <= counted / 5;
}

static NumberText edge_text(const Reach *reach, int64_t units) {
    return cost_text(reach->costs, units << reach->costs->tie_bits);
}

Text reach_band_title(const Reach *reach, uint32_t band) {
    const bool is_gain = band < CHANGE_BANDS;
    const int64_t step = is_gain ? CHANGE_BANDS - 1 - band : band - CHANGE_BANDS;
    Text title = {{0}};
    if (reach->is_change)
        text_add(&title, "%s over %s", is_gain ? "gains" : "loses",
                 edge_text(reach, step > 0 ? reach->band * step : reach->band / 5).text);
    else if (band + 1 < REACH_BANDS)
        text_add(&title, "within %s", edge_text(reach, reach->band * (band + 1)).text);
    else
        text_add(&title, "reached at all");
    return title;
}

Text reach_leaving(const Graph *graph, When when) {
    Text text = {{0}};
    text_add(&text, "%s", wall_text(graph->day.clock, when.time_ms).text);
    if (when.last_ms > when.time_ms)
        text_add(&text, "–%s", wall_text(graph->day.clock, when.last_ms).text);
    return text;
}

/* Bands are the narrowest round ones that hold most of the stops. A change of time is shown from a
 * minute up. */
static void choose_bands(Reach *reach) {
    static const int64_t minutes[] = {1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180, 360, 720};
    static const int64_t leading_digits[] = {1, 2, 5};
    const TmapMap *map = reach->costs->graph->map;
    const TmapObjective by = reach->costs->by;
    for (uint32_t i = reach->is_change && by == TMAP_BY_TIME && map_has(map, HAS_TIMES) ? 3 : 0;;
         i++) {
        if (by == TMAP_BY_TIME && map_has(map, HAS_TIMES))
            reach->band = i < COUNT_OF(minutes) ? minutes[i] * MINUTE_MS : 2 * reach->band;
        else
            reach->band = leading_digits[i % 3] *
                          llround(pow(10, floor(i / 3.0) + (by == TMAP_BY_DISTANCE ? 2 : 0)));
        if (count_bands(reach))
            return;
    }
}

bool reach_run(Reach *reach, uint32_t budget) {
    bool allocated = true;
    if (reach->finished || !run_side(reach, &reach->now, budget, &allocated) ||
        (reach->is_change && !run_side(reach, &reach->before, budget, &allocated)))
        return allocated;
    reach->finished = true;
    choose_bands(reach);
    return true;
}

void reach_free(Reach *reach) {
    for (uint32_t i = 0; i < 2; i++) {
        ReachSide *side = i ? &reach->before : &reach->now;
        destinations_free(&side->destinations);
        travel_free(&side->travel);
        array_free(&side->of_stop);
    }
    reach->finished = false;
}
