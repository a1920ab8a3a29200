#include "tui/planner.h"

#include "base/clock.h"
#include "map/find.h"

#include <string.h>

enum { SLICE = 8192 }; /* expansions between looks at the clock */

static void forget_trips(Planner *planner) {
    for (size_t i = 0; i < COUNT_OF(planner->trips); i++) {
        tmap_trip_free(planner->trips[i]);
        planner->trips[i] = NULL;
    }
    planner->running = NONE;
    planner->out_of_memory = false;
    planner->question++;
}

void planner_ask(Planner *planner, uint32_t from, uint32_t to) {
    if (from == planner->from && to == planner->to)
        return;
    forget_trips(planner);
    planner->has_reach &= from == planner->from;
    planner->from = from;
    planner->to = to;
}

static bool build_routers(Planner *planner, const TmapOptions *options, const bool *closed,
                          TmapError *error) {
    uint32_t closed_count = 0;
    for (uint32_t line = 0; line < planner->map->lines.count; line++)
        closed_count += closed[line];
    TmapRouter *router = router_new(planner->map, options, closed, error);
    TmapRouter *all_open =
        router && closed_count > 0 ? router_new(planner->map, options, NULL, NULL) : NULL;
    if (!router)
        return false;
    tmap_router_free(planner->router);
    tmap_router_free(planner->all_open);
    planner->router = router;
    planner->all_open = all_open;
    planner->closed_count = closed_count;
    memmove(planner->closed, closed, planner->map->lines.count * sizeof *closed);
    return true;
}

bool planner_change(Planner *planner, TmapOptions options, const bool *closed, TmapError *error) {
    if (closed || options.waits != planner->options.waits) {
        if (!build_routers(planner, &options, closed ? closed : planner->closed, error))
            return false;
    } else if (options.by != planner->options.by) {
        if (!router_set_objective(planner->router, options.by))
            return error_memory(error);
        if (planner->all_open && !router_set_objective(planner->all_open, options.by)) {
            tmap_router_free(planner->all_open);
            planner->all_open = NULL;
        }
    }
    planner->options = options;
    planner->options.waits = planner->router->graph.waits;
    planner->has_reach = false;
    forget_trips(planner);
    return true;
}

bool planner_open(Planner *planner, const TmapMap *map, const TmapOptions *options,
                  const bool *closed, TmapError *error) {
    *planner = (Planner){.map = map,
                         .from = NONE,
                         .to = NONE,
                         .running = NONE,
                         .closed = array_zeroed(map->lines.count, sizeof(bool))};
    if (!planner->closed)
        return error_memory(error);
    if (closed)
        memcpy(planner->closed, closed, map->lines.count * sizeof *closed);
    TmapOptions chosen = *options;
    chosen.avoid = NULL;
    return (!options->avoid || find_lines(map, options->avoid, planner->closed, error)) &&
           planner_change(planner, chosen, planner->closed, error);
}

void planner_free(Planner *planner) {
    forget_trips(planner);
    front_free(&planner->reach_front);
    tmap_router_free(planner->router);
    tmap_router_free(planner->all_open);
    free(planner->closed);
    *planner = (Planner){0};
}

static uint32_t next_job(const Planner *planner) {
    const uint32_t order[] = {planner->options.algorithm, TMAP_ASTAR,  JOB_ALL_OPEN, TMAP_DIJKSTRA,
                              TMAP_BIDIRECTIONAL,         TMAP_GREEDY, TMAP_ALT};
    if (planner->out_of_memory || planner->from == NONE)
        return NONE;
    if (planner->wants_reach && !planner->has_reach)
        return JOB_REACH;
    for (size_t i = 0; i < COUNT_OF(order) && planner->to != NONE; i++)
        if (!planner->trips[order[i]] && (order[i] != JOB_ALL_OPEN || planner->all_open))
            return order[i];
    return NONE;
}

bool planner_is_busy(const Planner *planner) {
    return next_job(planner) != NONE;
}

static uint32_t count_bands(Planner *planner) {
    uint32_t reached = 0;
    memset(planner->stops_in_band, 0, sizeof planner->stops_in_band);
    for (uint32_t stop = 0; stop < planner->map->stops.count; stop++) {
        const uint32_t band = reach_band(&planner->reach, &planner->router->costs, stop);
        if (band == NONE)
            continue;
        planner->stops_in_band[band]++;
        reached++;
    }
    return reached;
}

/* Bands are the narrowest round ones that leave at most a fifth of the stops in the last. */
static void choose_bands(Planner *planner) {
    static const int64_t minutes[] = {1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180, 360, 720};
    static const int64_t leading_digits[] = {1, 2, 5};
    const TmapObjective by = planner->options.by;
    for (uint32_t i = 0;; i++) {
        if (by == TMAP_BY_TIME)
            planner->reach.band =
                i < COUNT_OF(minutes) ? minutes[i] * MINUTE_MS : 2 * planner->reach.band;
        else
            planner->reach.band =
                leading_digits[i % 3] *
                llround(pow(10, floor(i / 3.0) + (by == TMAP_BY_DISTANCE ? 2 : 0)));
        const uint32_t reached = count_bands(planner);
        if (planner->stops_in_band[REACH_BANDS - 1] <= reached / 5)
            return;
    }
}

static bool work_on_reach(Planner *planner, bool is_new) {
    const TmapRouter *router = planner->router;
    const FrontPlan plan = {.adjacency = &router->costs.forward,
                            .heap = planner->options.heap,
                            .start = router->graph.stop_node[planner->from],
                            .goal = NONE};
    if (is_new && !front_start(&planner->reach_front, &plan))
        return false;
    planner->has_reach = front_run(&planner->reach_front, SLICE);
    planner->reach.front = &planner->reach_front;
    if (planner->has_reach)
        choose_bands(planner);
    return true;
}

static bool work_on_trip(Planner *planner, uint32_t job, bool is_new) {
    TmapRouter *router = job == JOB_ALL_OPEN ? planner->all_open : planner->router;
    const Query query = {job == JOB_ALL_OPEN ? TMAP_ASTAR : (TmapAlgorithm)job,
                         planner->options.heap, planner->from, planner->to};
    if (is_new && !router_start(router, &router->search, query))
        return false;
    if (!search_run(&router->search, SLICE))
        return true;
    if (job == planner->options.algorithm && !search_found(&router->search))
        planner->why_none = describe_no_route(&router->graph, query.from, query.to);
    planner->trips[job] = trip_of(&router->search);
    return planner->trips[job] != NULL;
}

void planner_work(Planner *planner, double deadline, bool with_landmarks) {
    TmapRouter *router = planner->router;
    for (uint32_t job = next_job(planner); job != NONE && clock_now() < deadline;
         job = next_job(planner)) {
        if (job == TMAP_ALT && !landmarks_ready(&router->landmarks)) {
            if (!with_landmarks)
                return;
            planner->out_of_memory = !landmarks_prepare(&router->landmarks, &router->costs, SLICE);
            continue;
        }
        const bool is_new = job != planner->running;
        planner->running = job;
        planner->out_of_memory = !(job == JOB_REACH ? work_on_reach(planner, is_new)
                                                    : work_on_trip(planner, job, is_new));
    }
}
