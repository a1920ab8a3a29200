#include "search/router.h"

#include "map/find.h"
#include "search/trip.h"

TmapRouter *router_new(const TmapMap *map, const TmapOptions *options, const bool *closed,
                       TmapError *error) {
    TmapRouter *router = calloc(1, sizeof *router);
    if (!router) {
        error_memory(error);
        return NULL;
    }
    router->algorithm = options->algorithm;
    router->heap = options->heap;
    if (graph_build(&router->graph, map, options->waits, closed, error) &&
        (router_set_objective(router, options->by) || error_memory(error)))
        return router;
    tmap_router_free(router);
    return NULL;
}

static bool options_are_known(const TmapOptions *options, TmapError *error) {
    return ((uint32_t)options->by <= TMAP_BY_CHANGES &&
            (uint32_t)options->algorithm < ALGORITHM_COUNT &&
            (uint32_t)options->heap < HEAP_COUNT &&
            (uint32_t)options->waits <= TMAP_WAITS_EVERY_STOP) ||
           error_set(error, "an option has a value that is not in its enum");
}

TmapRouter *tmap_router_new(const TmapMap *map, const TmapOptions *options, TmapError *error) {
    static const TmapOptions defaults = {0};
    options = options ? options : &defaults;
    bool *closed = array_zeroed(map->lines.count, sizeof *closed);
    const bool good = (closed || error_memory(error)) && options_are_known(options, error) &&
                      (!options->avoid || find_lines(map, options->avoid, closed, error));
    TmapRouter *router = good ? router_new(map, options, closed, error) : NULL;
    free(closed);
    return router;
}

void tmap_router_free(TmapRouter *router) {
    if (!router)
        return;
    search_free(&router->search);
    landmarks_free(&router->landmarks);
    costs_free(&router->costs);
    graph_free(&router->graph);
    free(router);
}

bool router_set_objective(TmapRouter *router, TmapObjective by) {
    Costs costs;
    if (!costs_build(&costs, &router->graph, by)) {
        costs_free(&costs);
        return false;
    }
    landmarks_free(&router->landmarks);
    costs_free(&router->costs);
    router->costs = costs;
    return true;
}

bool router_start(TmapRouter *router, Search *search, Query query) {
    if (query.algorithm == TMAP_ALT && !landmarks_ready(&router->landmarks) &&
        !landmarks_prepare(&router->landmarks, &router->costs, NONE))
        return false;
    return search_start(search, &router->costs, &router->landmarks, query);
}

TmapTrip *tmap_route(TmapRouter *router, uint32_t from, uint32_t to, TmapError *error) {
    if (MAX(from, to) >= router->graph.map->stops.count) {
        error_write(error, "there is no stop number %u", MAX(from, to));
        return NULL;
    }
    TmapTrip *trip = NULL;
    if (router_start(router, &router->search, (Query){router->algorithm, router->heap, from, to}) &&
        search_run(&router->search, NONE))
        trip = trip_of(&router->search);
    if (!trip)
        error_memory(error);
    return trip;
}
