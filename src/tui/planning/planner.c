#include "tui/planning/planner.h"

#include "base/clock.h"
#include "map/counterpart.h"
#include "map/find.h"
#include "map/ways.h"
#include "query/query.h"

#include <string.h>

static void forget_trips(Planner *planner) {
    for (size_t i = 0; i < COUNT_OF(planner->results); i++) {
        tmap_trip_free(planner->results[i].trip);
        planner->results[i].trip = NULL;
    }
    alternatives_free(&planner->alternatives);
    planner->alternatives.finished = planner->reach.finished = false;
    planner->running = NONE;
    planner->out_of_memory = false;
    planner->question++;
}

void planner_ask(Planner *planner, const TripEnd *from, const TripEnd *to, bool wants_tree) {
    const TripEnd origin = from ? *from : (TripEnd){0};
    const Ends ends = {origin, to ? *to : origin};
    wants_tree &= from && !to;
    if (planner->has_origin == (from != NULL) && planner->has_goal == (to != NULL) &&
        planner->wants_tree == wants_tree && end_equal(ends.from, planner->ends.from) &&
        end_equal(ends.to, planner->ends.to))
        return;
    forget_trips(planner);
    planner->ends = ends;
    planner->has_origin = from != NULL;
    planner->has_goal = to != NULL;
    planner->wants_tree = wants_tree;
    planner->algorithm = planner->settings.algorithm;
    algorithm_choose(&planner->algorithm, planner_question(planner), NULL);
}

/* The algorithm that would answer, were these the settings and the time. */
static bool choose_for(const Planner *planner, const Settings *settings, When when,
                       TmapAlgorithm *algorithm, TmapError *error) {
    *algorithm = settings->algorithm;
    return algorithm_choose(
        algorithm, question_of(planner->map, settings, when) | (planner->wants_tree ? NO_GOAL : 0U),
        error);
}

bool planner_set_time(Planner *planner, When when, TmapError *error) {
    TmapAlgorithm algorithm;
    when.is_span = false;
    if (!choose_for(planner, &planner->settings, when, &algorithm, error))
        return false;
    planner->algorithm = algorithm;
    planner->when = when;
    planner->costs_version++;
    forget_trips(planner);
    return true;
}

Request planner_request(const Planner *planner, TmapAlgorithm algorithm) {
    Request request = request_of(&planner->settings, planner->ends, planner->when);
    request.algorithm = algorithm;
    request.has_no_goal = planner->wants_tree;
    return request;
}

TmapAlgorithm planner_algorithm_after(const Planner *planner, TmapAlgorithm algorithm) {
    do
        algorithm = (TmapAlgorithm)((algorithm + 1) % ALGORITHM_COUNT);
    while (!algorithm_serves(algorithm, planner_question(planner), NULL));
    return algorithm;
}

const TmapTrip *planner_best(const Planner *planner) {
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++)
        if (planner->results[i].trip && planner->results[i].optimality.is_guaranteed)
            return planner->results[i].trip;
    return NULL;
}

/* Whether building its graph would be felt. */
static bool is_huge(const Planner *planner) {
    const TmapMap *map = planner->map;
    return map->stops.count >= HUGE_STOPS || map->footways.count >= MANY_FOOTWAYS ||
           (planner->settings.is_timed && map->schedule.trips.count >= MANY_TRIPS);
}

static void take_routers(Planner *planner, Routers routers) {
    const Routers old = {{planner->router, planner->before}};
    background_discard(&planner->background, old,
                       old.routers[0] && routers.routers[0] && is_huge(planner));
    planner->router = routers.routers[0];
    planner->before = routers.routers[1];
}

static uint32_t count_closed(const TmapMap *map, const bool *closed) {
    uint32_t count = 0;
    for (uint32_t i = 0, all = closable_count(map); i < all; i++)
        count += closed[i];
    return count;
}

static void note_closed(Planner *planner, const bool *closed) {
    planner->closed_count = count_closed(planner->map, closed);
    memmove(planner->closed, closed, closable_count(planner->map) * sizeof *closed);
}

static bool rebuild(Planner *planner, Settings settings, TmapError *error) {
    const bool *closed = settings.closed ? settings.closed : planner->closed;
    settings.closed = count_closed(planner->map, closed) > 0 ? closed : NULL;
    Routers routers;
    if (is_huge(planner) && planner->router) {
        if (!background_build(&planner->background, planner->map, settings))
            return error_memory(error);
    } else if (routers_build(&routers, planner->map, settings, error)) {
        take_routers(planner, routers);
    } else {
        return false;
    }
    note_closed(planner, closed);
    return true;
}

/* Where the new routers could not be built, the settings go back to those of the old. */
static void collect_routers(Planner *planner) {
    Routers routers;
    const WorkState state = background_collect(&planner->background, &routers, &planner->trouble);
    if (state == WORK_GOES_ON)
        return;
    if (state == WORK_DONE)
        take_routers(planner, routers);
    note_closed(planner, planner->router->closed);
    planner->settings.waits = planner->router->graph.waits;
    planner->settings.by = planner->router->settings.by;
    planner_set_time(planner, planner->when, NULL);
}

bool planner_change(Planner *planner, Settings settings, TmapError *error) {
    const Settings old = planner->settings;
    TmapAlgorithm algorithm;
    settings.by = map_has(planner->map, HAS_TIMES) ? settings.by : TMAP_BY_TIME;
    if (!choose_for(planner, &settings, planner->when, &algorithm, error))
        return false;
    /* Another algorithm or queue only picks among the answers. */
    const bool is_new_graph =
        settings.closed || settings.waits != old.waits || settings.rules.ties != old.rules.ties;
    const bool has_new_costs = is_new_graph || settings.by != old.by;
    if (is_new_graph || (has_new_costs && (settings.is_timed || is_huge(planner)))) {
        if (!rebuild(planner, settings, error))
            return false;
    } else if (has_new_costs) {
        background_stop(&planner->background, true);
        if (!router_set_objective(planner->router, settings.by))
            return error_memory(error);
        if (planner->before && !router_set_objective(planner->before, settings.by)) {
            tmap_router_free(planner->before);
            planner->before = NULL;
        }
    }
    settings.closed = NULL;
    settings.waits = planner->background.building ? settings.waits : planner->router->graph.waits;
    planner->settings = settings;
    planner->algorithm = algorithm;
    planner->costs_version += has_new_costs;
    if (has_new_costs || settings.weight != old.weight || settings.heuristic != old.heuristic ||
        settings.rules.kind != old.rules.kind || settings.rules.has_ties != old.rules.has_ties)
        forget_trips(planner);
    return true;
}

bool planner_open(Planner *planner, const TmapMap *map, Settings settings, When when,
                  TmapError *error) {
    const char *avoid = settings.avoid;
    when.is_span = false;
    *planner = (Planner){.map = map,
                         .when = when,
                         .running = NONE,
                         .closed = array_zeroed(closable_count(map), sizeof(bool))};
    if (!planner->closed)
        return error_memory(error);
    if (settings.closed || map->closed)
        memcpy(planner->closed, settings.closed ? settings.closed : map->closed,
               closable_count(map) * sizeof(bool));
    settings.reopens = true;
    settings.avoid = NULL;
    settings.rules = rules_over(settings.rules, map->rules);
    settings.closed = planner->closed;
    return (!avoid || find_lines(map, avoid, planner->closed, error)) &&
           planner_change(planner, settings, error);
}

void planner_free(Planner *planner) {
    forget_trips(planner);
    take_routers(planner, (Routers){0});
    background_free(&planner->background);
    reach_free(&planner->reach);
    free(planner->closed);
    *planner = (Planner){0};
}

static bool is_wanted(const Planner *planner, TmapAlgorithm algorithm) {
    return algorithm_serves(algorithm, planner_question(planner), NULL) &&
           (ALGORITHMS[algorithm].listing != LISTED_ON_REQUEST || algorithm == planner->algorithm ||
            algorithm == planner->rival || algorithm == algorithm_default(planner->map) ||
            planner->router->prepared[algorithm]);
}

static Ends ends_before(const Planner *planner) {
    const TmapMap *before = planner->before->graph.map;
    return (Ends){counterpart_end(planner->map, planner->ends.from, before),
                  counterpart_end(planner->map, planner->ends.to, before)};
}

/* Before a stop was added, a trip could only start there on foot. */
static bool has_trip_before(const Planner *planner) {
    if (!planner->before || !planner->has_goal)
        return false;
    const Ends ends = ends_before(planner);
    return MAX(ends.from.stop, ends.to.stop) != NONE || planner->before->graph.longest_m > 0 ||
           map_snaps_to_links(planner->before->graph.map);
}

/* The trip on show, and what it was before the edits; then the others, those with preprocessing
 * last. */
static uint32_t next_job(const Planner *planner) {
    if (!planner->out_of_memory && planner->wants_reach && planner->has_origin &&
        !planner->reach.finished && (planner_trip(planner) || !planner->has_goal))
        return JOB_REACH;
    if (planner->out_of_memory || !(planner->has_goal || planner->wants_tree))
        return NONE;
    if (!planner_trip(planner))
        return planner->algorithm;
    if (!planner->results[JOB_BEFORE].trip && has_trip_before(planner))
        return JOB_BEFORE;
    if (planner->wants_alternatives && planner->has_goal && !planner->alternatives.finished)
        return JOB_ALTERNATIVES;
    for (uint32_t i = 0; i < 2 * ALGORITHM_COUNT; i++) {
        const TmapAlgorithm algorithm = (TmapAlgorithm)(i % ALGORITHM_COUNT);
        if (!planner->results[algorithm].trip && is_wanted(planner, algorithm) &&
            (i >= ALGORITHM_COUNT || algorithm == planner->rival ||
             router_is_prepared(planner->router, algorithm)))
            return algorithm;
    }
    return NONE;
}

bool planner_is_busy(const Planner *planner) {
    return planner->background.building || next_job(planner) != NONE;
}

bool planner_is_waiting(const Planner *planner) {
    return planner->background.building ||
           (planner->background.preparing && next_job(planner) == planner->background.prepares);
}

static bool work_on_trip(Planner *planner, uint32_t job, bool is_new) {
    TmapRouter *router = job == JOB_BEFORE ? planner->before : planner->router;
    Request request = planner_request(
        planner, job == JOB_BEFORE ? algorithm_baseline(question_for(router, planner->when))
                                   : (TmapAlgorithm)job);
    request.ends = job == JOB_BEFORE ? ends_before(planner) : request.ends;
    Result *result = &planner->results[job];
    if ((is_new && !query_start(router, request, NULL)) || !query_run(router, SLICE, result))
        return false;
    if (result->trip && !result->trip->found && job == planner->algorithm)
        planner->why_none = query_explain_no_route(router);
    return true;
}

static bool work_on_alternatives(Planner *planner, bool is_new) {
    return (!is_new ||
            query_alternatives(planner->router, planner_request(planner, planner->algorithm),
                               &planner->alternatives)) &&
           alternatives_run(&planner->alternatives, SLICE);
}

static bool work_on_reach(Planner *planner, bool is_new) {
    return (!is_new || reach_start(&planner->reach, planner->router,
                                   planner->wants_change ? planner->before : NULL,
                                   planner->ends.from, planner_leaving(planner), NULL)) &&
           reach_run(&planner->reach, SLICE);
}

/* A tiny map is prepared at once, and any other on a thread. Returns whether to go on. */
static bool prepare_for(Planner *planner, TmapAlgorithm algorithm) {
    enum { TINY_NODES = 200 };
    TmapRouter *router = planner->router;
    WorkState state = WORK_FAILED;
    if (router->graph.nodes.count <= TINY_NODES)
        state = router_prepare(router, algorithm, NULL) ? WORK_DONE : WORK_FAILED;
    else
        state = background_prepare(&planner->background, router, algorithm);
    const bool is_unsuited = state != WORK_GOES_ON && *router->remark.message;
    if (is_unsuited)
        planner->trouble = router->remark;
    router->remark.message[0] = '\0';
    if (is_unsuited && state == WORK_FAILED) {
        planner->rival = planner->rival == algorithm ? TMAP_DIJKSTRA : planner->rival;
        if (planner->algorithm == algorithm)
            planner->algorithm = planner->settings.algorithm = algorithm_default(planner->map);
    }
    planner->out_of_memory = state == WORK_FAILED && !is_unsuited;
    return state == WORK_DONE;
}

void planner_work(Planner *planner, double deadline) {
    if (planner->background.building)
        collect_routers(planner);
    if (planner->background.preparing && !is_wanted(planner, planner->background.prepares))
        background_stop(&planner->background, false);
    job_sweep(&planner->background.retired, false);
    for (uint32_t job = next_job(planner);
         job != NONE && !planner->background.building && clock_now() < deadline;
         job = next_job(planner)) {
        if (job < JOB_BEFORE && !router_is_prepared(planner->router, (TmapAlgorithm)job)) {
            if (!prepare_for(planner, (TmapAlgorithm)job))
                return;
            continue;
        }
        const bool is_new = job != planner->running;
        planner->running = job;
        planner->out_of_memory = !(job == JOB_REACH          ? work_on_reach(planner, is_new)
                                   : job == JOB_ALTERNATIVES ? work_on_alternatives(planner, is_new)
                                                             : work_on_trip(planner, job, is_new));
    }
}
