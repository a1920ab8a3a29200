#include "tui/planner.h"

#include "base/clock.h"
#include "map/find.h"

#include <string.h>

static void forget_trips(Planner *planner) {
    for (size_t i = 0; i < COUNT_OF(planner->trips); i++) {
        tmap_trip_free(planner->trips[i]);
        planner->trips[i] = NULL;
    }
    planner->running = NONE;
    planner->out_of_memory = false;
    planner->question++;
}

void planner_ask(Planner *planner, const Site *from, const Site *to) {
    const Ends ends = {from ? *from : (Site){0}, to ? *to : (Site){0}};
    if (planner->has_origin == (from != NULL) && planner->has_goal == (to != NULL) &&
        site_equal(ends.from, planner->ends.from) && site_equal(ends.to, planner->ends.to))
        return;
    forget_trips(planner);
    planner->ends = ends;
    planner->has_origin = from != NULL;
    planner->has_goal = to != NULL;
}

void planner_set_time(Planner *planner, int64_t at_ms) {
    planner->at_ms = at_ms;
    planner->pricing++;
    forget_trips(planner);
}

void planner_set_weight(Planner *planner, double weight) {
    planner->router->preferences.inflation = planner->preferences.inflation = weight - 1;
    forget_trips(planner);
}

const TmapTrip *planner_best(const Planner *planner) {
    if (planner->timetables[0] && planner->trips[TMAP_RAPTOR])
        return planner->trips[TMAP_RAPTOR];
    return planner
        ->trips[planner->trips[TMAP_ASTAR] && !planner->doubts[TMAP_ASTAR].exists ? TMAP_ASTAR
                                                                                  : TMAP_DIJKSTRA];
}

static void free_routers(Planner *planner) {
    for (size_t i = 0; i < COUNT_OF(planner->timetables); i++)
        tmap_timetable_free(planner->timetables[i]);
    if (!planner->preferences.is_timed) {
        tmap_router_free(planner->router);
        tmap_router_free(planner->all_open);
    }
}

static TmapRouter *build_router(const Planner *planner, const TmapOptions *options,
                                const bool *closed, TmapTimetable **timetable, TmapError *error) {
    if (!planner->preferences.is_timed)
        return router_new(planner->map, options, planner->preferences, closed, error);
    *timetable = timetable_new(planner->map, options, planner->preferences, closed, error);
    return *timetable ? (*timetable)->router : NULL;
}

static bool build_routers(Planner *planner, const TmapOptions *options, const bool *closed,
                          TmapError *error) {
    uint32_t closed_count = 0;
    for (uint32_t i = 0; i < closable_count(planner->map); i++)
        closed_count += closed[i];
    TmapTimetable *timetables[2] = {0};
    TmapRouter *router = build_router(planner, options, closed, &timetables[0], error);
    if (!router)
        return false;
    TmapRouter *all_open =
        closed_count > 0 ? build_router(planner, options, NULL, &timetables[1], NULL) : NULL;
    free_routers(planner);
    planner->router = router;
    planner->all_open = all_open;
    memcpy((void *)planner->timetables, (const void *)timetables, sizeof timetables);
    planner->closed_count = closed_count;
    memmove(planner->closed, closed, closable_count(planner->map) * sizeof *closed);
    return true;
}

bool planner_change(Planner *planner, TmapOptions options, const bool *closed, TmapError *error) {
    /* Another algorithm or queue only picks among the answers. */
    const bool is_repriced =
        closed || options.waits != planner->options.waits || options.by != planner->options.by;
    if (closed || options.waits != planner->options.waits ||
        (is_repriced && planner->preferences.is_timed)) {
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
    planner->options.by = map_is_weighted(planner->map) ? TMAP_BY_TIME : options.by;
    if (planner->timetables[0] && !timetable_suits_graph(planner->timetables[0], FORWARD))
        planner->options.algorithm = TMAP_RAPTOR;
    planner->pricing += is_repriced;
    if (is_repriced)
        forget_trips(planner);
    return true;
}

bool planner_open(Planner *planner, const TmapMap *map, const TmapOptions *options,
                  Preferences preferences, const bool *closed, TmapError *error) {
    *planner = (Planner){.map = map,
                         .preferences = preferences,
                         .running = NONE,
                         .closed = array_zeroed(closable_count(map), sizeof(bool))};
    if (!planner->closed)
        return error_memory(error);
    if (closed)
        memcpy(planner->closed, closed, closable_count(map) * sizeof *closed);
    TmapOptions chosen = *options;
    chosen.avoid = NULL;
    return (!options->avoid || find_lines(map, options->avoid, planner->closed, error)) &&
           planner_change(planner, chosen, planner->closed, error);
}

void planner_free(Planner *planner) {
    forget_trips(planner);
    free_routers(planner);
    free(planner->closed);
    *planner = (Planner){0};
}

static uint32_t next_job(const Planner *planner) {
    const uint32_t order[] = {planner->options.algorithm,
                              TMAP_ASTAR,
                              JOB_ALL_OPEN,
                              TMAP_DIJKSTRA,
                              TMAP_BIDIRECTIONAL,
                              TMAP_GREEDY,
                              TMAP_RAPTOR,
                              TMAP_BFS,
                              TMAP_ALT};
    if (planner->out_of_memory || !planner->has_goal)
        return NONE;

    for (size_t i = 0; i < COUNT_OF(order); i++)
        if (!planner->trips[order[i]] &&
            (order[i] == JOB_ALL_OPEN
                 ? planner->all_open != NULL
                 : !algorithm_objection((TmapAlgorithm)order[i], &planner->router->graph)))
            return order[i];
    return NONE;
}

bool planner_is_busy(const Planner *planner) {
    return next_job(planner) != NONE;
}

static void explain_no_route(Planner *planner, const Access *access) {
    TmapTimetable *timetable = planner->timetables[0];
    planner->why_none = describe_no_route(access);
    TmapTrip *last =
        timetable ? timetable_limit(timetable, (Asked){planner->ends, FORWARD, 0}) : NULL;
    if (last && last->found)
        planner->why_none = trip_as_limit(last, FORWARD);
    tmap_trip_free(last);
}

static bool work_on_trip(Planner *planner, uint32_t job, bool is_new) {
    TmapRouter *router = job == JOB_ALL_OPEN ? planner->all_open : planner->router;
    TmapTimetable *timetable = planner->timetables[job == JOB_ALL_OPEN];
    const bool is_raptor = timetable && (job == TMAP_RAPTOR || job == JOB_ALL_OPEN);
    const Query query = {job == JOB_ALL_OPEN ? TMAP_DIJKSTRA : (TmapAlgorithm)job,
                         planner->options.heap, planner->ends.from, planner->ends.to,
                         planner->at_ms};
    if (is_raptor)
        planner->trips[job] =
            timetable_trip(timetable, (Asked){planner->ends, FORWARD, planner->at_ms});
    else if (is_new && !router_start(router, &router->search, query))
        return false;
    else if (!search_run(&router->search, SLICE))
        return true;
    else
        planner->trips[job] =
            timetable ? timetable_trip_of(timetable, &router->search) : trip_of(&router->search);
    if (job != JOB_ALL_OPEN)
        planner->doubts[job] = doubt_of(router, query.algorithm, query.to.stop);
    if (planner->trips[job] && !planner->trips[job]->found && job != JOB_ALL_OPEN)
        explain_no_route(planner, is_raptor ? &timetable->access : &router->search.access);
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
        planner->out_of_memory = !work_on_trip(planner, job, is_new);
    }
}
