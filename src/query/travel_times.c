#include "query/travel_times.h"

#include "base/error.h"
#include "query/algorithms.h"

bool window_open(Window *window, TmapRouter *router, When when, int64_t longest_ms,
                 TmapError *error) {
    const int64_t minutes = MAX((when.last_ms - when.time_ms + MINUTE_MS - 1) / MINUTE_MS, 1);
    *window = (Window){(int32_t)when.time_ms, 0, (int32_t)MIN(longest_ms, HORIZON_MS / 2)};
    if (!router->settings.is_timed || router->graph.services.departures.count == 0)
        return true;
    window->minutes = (uint32_t)minutes;
    return (minutes <= MOST_MINUTES ||
            error_set(error, "a span of time may be 24 hours at most")) &&
           (timetable_need_connections(&router->timetable) || error_memory(error));
}

static int compare_walks(const void *a, const void *b) {
    return COMPARE(((const LastWalk *)a)->cost, ((const LastWalk *)b)->cost);
}

/* A window counts milliseconds between the nodes of the timetable's network. */
static Cost cost_of_walk(const Destinations *destinations, const Access *access, const Arc *walk) {
    return destinations->window.minutes > 0
               ? MIN(walk->time_ms, HORIZON_MS / 2)
               : costs_of_walk(&destinations->router->costs, access, walk);
}

static bool add_walk(Destinations *destinations, uint32_t node, Cost cost) {
    return array_push(&destinations->walks,
                      (LastWalk){destinations->window.minutes > 0
                                     ? network_node(&destinations->router->graph, node)
                                     : node,
                                 cost});
}

bool destinations_add(Destinations *destinations, TripEnd end) {
    const Graph *graph = &destinations->router->graph;
    Access *access = &destinations->access;
    const uint32_t first = destinations->walks.count;
    access->graph = graph;
    access->from = end_at_stop(graph->map, 0);
    if (!access_find_last(access, end))
        return false;
    const bool is_place = access->to.stop == NONE;
    const uint32_t place = is_place ? destinations->places.count : NONE;
    bool allocated =
        is_place ? array_push(&destinations->places, walker_place(&graph->walker, access->to.at))
                 : add_walk(destinations, access->goal, 0);
    for (const Arc *walk = access->walks.items; walk < array_end(&access->walks); walk++)
        allocated = allocated &&
                    add_walk(destinations, walk->tail, cost_of_walk(destinations, access, walk));
    const Span walks = {first, destinations->walks.count - first};
    if (walks.count > 1 && destinations->window.minutes > 0)
        qsort(&destinations->walks.items[first], walks.count, sizeof(LastWalk), compare_walks);
    return allocated && array_reserve(&destinations->walks, first + 1) &&
           array_push(&destinations->list,
                      (Destination){access->to, access->joints[BACKWARD], walks, place});
}

void destinations_clear(Destinations *destinations) {
    destinations->list.count = destinations->walks.count = destinations->places.count = 0;
}

void destinations_free(Destinations *destinations) {
    array_free(&destinations->list);
    array_free(&destinations->walks);
    array_free(&destinations->places);
    access_free(&destinations->access);
}

static void note_direct(TravelTimes *travel, const Nears *nears, uint32_t first) {
    const Access *access = &travel->search.access;
    for (const Near *near = nears->items; near < array_end(nears); near++) {
        const Arc walk = graph_walk(access->graph, access->start, access->start + 1, *near);
        if (first > 0 || !graph_is_closed(access->graph, near->stop))
            travel->direct.items[first + near->stop] =
                cost_of_walk(travel->destinations, access, &walk);
    }
}

/* From a stop, these are among the last walks. */
bool travel_find_direct(TravelTimes *travel) {
    const Destinations *destinations = travel->destinations;
    Access *access = &travel->search.access;
    const Graph *graph = access->graph;
    const uint32_t stops = graph->map->stops.count;
    if (access->from.stop != NONE)
        return true;
    const bool is_new = travel->direct.count == 0;
    for (travel->direct.count = is_new ? 0 : stops;
         travel->direct.count < stops + destinations->places.count;)
        if (!array_push(&travel->direct, COST_INFINITE))
            return false;
    if (access->joints[FORWARD].way == NONE) {
        if (is_new)
            note_direct(travel, &access->nears, 0);
        const bool allocated =
            walker_to_places(&graph->walker, access->from.at, &destinations->places,
                             graph->longest_m, &access->nears);
        note_direct(travel, &access->nears, stops);
        return allocated;
    }
    Arcs along = {0};
    bool allocated = true;
    for (const Destination *to = destinations->list.items;
         allocated && to < array_end(&destinations->list); to++) {
        along.count = 0;
        allocated = link_ends_join(&along, graph, access->start, access->start + 1,
                                   access->joints[FORWARD], to->joint);
        if (along.count > 0)
            travel->direct.items[stops + to->place] =
                cost_of_walk(destinations, access, along.items);
    }
    array_free(&along);
    return allocated;
}

bool travel_start(TravelTimes *travel, const Destinations *destinations, TripEnd from) {
    const TmapRouter *router = destinations->router;
    Search *search = &travel->search;
    const Request request = {router->graph.map->has_negative_weights ? TMAP_BELLMAN_FORD
                                                                     : TMAP_DIJKSTRA,
                             router->settings.heap,
                             1,
                             {from, from},
                             {.time_ms = destinations->window.first_ms},
                             .has_no_goal = true};
    travel->destinations = destinations;
    travel->direct.count = 0;
    return (destinations->window.minutes > 0
                ? access_find(&search->access, &router->graph, from, NULL) &&
                      window_scan_start(&travel->scan, &router->timetable.connections,
                                        &search->access, destinations->window)
                : search_start(search, ALGORITHMS[request.algorithm].method, &router->costs, NULL,
                               request)) &&
           travel_find_direct(travel);
}

bool travel_run(TravelTimes *travel, uint32_t budget) {
    return travel->destinations->window.minutes > 0 ? window_scan_run(&travel->scan, budget)
                                                    : search_run(&travel->search, budget);
}

void travel_costs(TravelTimes *travel, uint32_t destination, const Indices *percentiles,
                  int64_t *costs) {
    const Destinations *destinations = travel->destinations;
    const Costs *prices = &destinations->router->costs;
    const Destination *to = &destinations->list.items[destination];
    const LastWalk *walks = &destinations->walks.items[to->walks.first];
    Cost cost =
        travel->direct.count > 0
            ? travel->direct.items[to->place == NONE ? to->end.stop
                                                     : prices->graph->map->stops.count + to->place]
        : to->end.stop == travel->search.access.from.stop ? 0
                                                          : COST_INFINITE;
    if (destinations->window.minutes > 0) {
        window_times(&travel->scan, walks, to->walks.count, cost, percentiles, costs);
        for (uint32_t i = 0; i < percentiles->count; i++)
            costs[i] = costs[i] <= destinations->window.longest_ms ? costs[i] : COST_INFINITE;
        return;
    }
    const SearchTree *tree = search_tree(&travel->search, FORWARD);
    for (uint32_t i = 0; i < to->walks.count; i++)
        if (tree_has(tree, walks[i].node))
            cost = MIN(cost, tree->g[walks[i].node] + walks[i].cost);
    for (uint32_t i = 0; i < percentiles->count; i++)
        costs[i] = cost == COST_INFINITE ? cost : cost_objective(prices, cost_real(prices, cost));
}

void travel_free(TravelTimes *travel) {
    search_free(&travel->search);
    window_scan_free(&travel->scan);
    array_free(&travel->direct);
}
