#include "query/router.h"

#include <string.h>

#include "base/error.h"
#include "graph/build.h"
#include "graph/node_order.h"
#include "map/find.h"
#include "search/heuristics/estimates.h"

bool router_takes_rules(const TmapMap *map, const Settings *settings, TmapError *why_not) {
    return (map->lines.count == 0 && !map->roads.has_directions && map->roads.turns.count == 0 &&
            !settings->is_timed && map->stops.count <= MOST_NODES_FOR_TIES) ||
           error_set(
               why_not,
               "a rule for ties, or a tree search, is for a graph of up to %d nodes, with no lines, turns or clock",
               MOST_NODES_FOR_TIES);
}

static bool build(TmapRouter *router, const TmapMap *map, TmapError *error) {
    Settings *settings = &router->settings;
    const GraphPlan plan = {.waits = settings->waits,
                            .closed = router->closed,
                            .longest_m =
                                settings->walk_m >= 0 ? settings->walk_m : map->walking.longest_m,
                            .knows_changes = settings->penalty_ms > 0 && !settings->is_timed,
                            .has_platforms = settings->has_platforms,
                            .is_timed = settings->is_timed,
                            .day = settings->day,
                            .slack_ms = settings->is_timed ? settings->slack_ms : 0};
    if (settings->is_timed && settings->by == TMAP_BY_DISTANCE)
        return error_set(
            error,
            "the shortest trip is the same at any time, so --by distance does not go with one");
    if (settings->is_timed && !map_has(map, HAS_TIMES))
        return error_set(error, "this graph has weights and no times, so it has no clock");
    if (settings->is_timed && settings->day.kind != DAY_NOW &&
        !map_holds_day(map, settings->day, error))
        return false;
    if (plan.longest_m > 0 && !map_has(map, HAS_TIMES | HAS_POSITIONS))
        return error_set(error,
                         "nobody can walk on this map, since it has no distances on the ground");
    if ((settings->rules.ties != TIES_BY_FILE || settings->rules.kind == SEARCH_TREE) &&
        !router_takes_rules(map, settings, error))
        return false;
    if (settings->avoid && !(settings->avoid = router->avoid = strdup(settings->avoid)))
        return error_memory(error);
    return (!router->avoid || find_lines(map, router->avoid, router->closed, error)) &&
           graph_build(&router->graph, map, &plan, error) &&
           (((settings->rules.ties != TIES_BY_NAME ||
              graph_order_nodes(&router->graph, settings->rules.order)) &&
             router_set_objective(router, settings->by) &&
             (!settings->is_timed || timetable_build(&router->timetable, &router->graph,
                                                     settings->by, settings->penalty_ms))) ||
            error_memory(error));
}

TmapRouter *router_new(const TmapMap *map, Settings settings, TmapError *error) {
    map = settings.is_timed ? map->whole_day : map;
    settings.rules = rules_over(settings.rules, map->rules);
    TmapRouter *router = calloc(1, sizeof *router);
    if (router)
        *router = (TmapRouter){settings, .closed = array_zeroed(closable_count(map), sizeof(bool))};
    const bool *own = settings.reopens ? NULL : map->closed;
    for (uint32_t i = 0;
         router && router->closed && (own || settings.closed) && i < closable_count(map); i++)
        router->closed[i] = (own && own[i]) || (settings.closed && settings.closed[i]);
    if (router && router->closed ? build(router, map, error) : error_memory(error)) {
        router->settings.closed = NULL;
        return router;
    }
    tmap_router_free(router);
    return NULL;
}

static void forget_costs(TmapRouter *router) {
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++) {
        if (router->prepared[i])
            ALGORITHMS[i].method->release(router->prepared[i]);
        router->prepared[i] = NULL;
    }
    costs_free(&router->costs);
}

void tmap_router_free(TmapRouter *router) {
    if (!router)
        return;
    search_free(&router->search);
    timetable_free(&router->timetable);
    forget_costs(router);
    graph_free(&router->graph);
    free(router->closed);
    free(router->avoid);
    free(router);
}

bool router_set_objective(TmapRouter *router, TmapObjective by) {
    const bool is_timed = router->settings.is_timed;
    Costs costs;
    by = map_has(router->graph.map, HAS_TIMES) ? by : TMAP_BY_TIME;
    if (!costs_build(&costs, &router->graph, is_timed ? TMAP_BY_TIME : by,
                     is_timed ? 0 : router->settings.penalty_ms)) {
        costs_free(&costs);
        return false;
    }
    forget_costs(router);
    router->costs = costs;
    router->settings.by = router->timetable.by = by;
    return true;
}

bool router_is_prepared(const TmapRouter *router, TmapAlgorithm algorithm) {
    return !ALGORITHMS[algorithm].prepares || router->prepared[algorithm];
}

bool router_prepare(TmapRouter *router, TmapAlgorithm algorithm, const Progress *progress) {
    const SearchMethod *method = ALGORITHMS[algorithm].method;
    if (method->needs_backward && !costs_need_backward(&router->costs))
        return false;
    router->remark.message[0] = '\0';
    if (!router_is_prepared(router, algorithm))
        router->prepared[algorithm] = method->prepare(&router->costs, progress, &router->remark);
    return router_is_prepared(router, algorithm);
}

bool router_start(TmapRouter *router, Search *search, Request request) {
    const SearchMethod *method = ALGORITHMS[request.algorithm].method;
    if (request.rules.kind == SEARCH_TREE && method->tree_search)
        method = method->tree_search;
    if (request.wants_preparation)
        return search_start(search, method->preparation, &router->costs, NULL, request);
    return router_prepare(router, request.algorithm, NULL) &&
           search_start(search, method, &router->costs,
                        method->scans_timetable ? &router->timetable
                                                : router->prepared[request.algorithm],
                        request);
}

bool router_lacks_heuristic(const TmapRouter *router, uint32_t goal) {
    return router->costs.least_per_metre == 0 && !router->costs.pace.credits_ms &&
           (router->settings.heuristic != TMAP_HEURISTIC_OF_MAP ||
            !estimates_exist(&router->costs, goal));
}

bool router_explain_failure(const TmapRouter *router, TmapError *error) {
    return *router->remark.message ? error_set(error, "%s", router->remark.message)
                                   : error_memory(error);
}
