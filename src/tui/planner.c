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
    planner->ends[0] = site_of_stop(planner->map, from != NONE ? from : 0);
    planner->ends[1] = site_of_stop(planner->map, to != NONE ? to : 0);
}

static bool build_routers(Planner *planner, const TmapOptions *options, const bool *closed,
                          TmapError *error) {
    uint32_t closed_count = 0;
    for (uint32_t line = 0; line < planner->map->lines.count; line++)
        closed_count += closed[line];
    TmapRouter *router = router_new(planner->map, options, planner->preferences, closed, error);
    TmapRouter *all_open = router && closed_count > 0
                               ? router_new(planner->map, options, planner->preferences, NULL, NULL)
                               : NULL;
    if (!router)
        return false;
    tmap_router_free(planner->router);
    tmap_router_free(planner->all_open);
    planner->router = router;
    planner->graph_view.graph = &router->graph;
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
    reach_free(&planner->reach);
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

static bool work_on_reach(Planner *planner, bool is_new) {
    const bool allocated = (!is_new || reach_start(&planner->reach, &planner->router->costs,
                                                   planner->options.heap, planner->ends[0])) &&
                           reach_run(&planner->reach, SLICE);
    planner->has_reach = allocated && planner->reach.finished;
    return allocated;
}

static bool work_on_trip(Planner *planner, uint32_t job, bool is_new) {
    TmapRouter *router = job == JOB_ALL_OPEN ? planner->all_open : planner->router;
    const Query query = {job == JOB_ALL_OPEN ? TMAP_ASTAR : (TmapAlgorithm)job,
                         planner->options.heap, planner->ends[0], planner->ends[1]};
    if (is_new && !router_start(router, &router->search, query))
        return false;
    if (!search_run(&router->search, SLICE))
        return true;
    if (job == planner->options.algorithm && !search_found(&router->search))
        planner->why_none = describe_no_route(&router->search.access);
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
