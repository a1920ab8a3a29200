#include "graph/build.h"

#include "graph/transfers.h"
#include "graph/vehicle_trips.h"
#include "map/turns.h"

#include <string.h>

enum { WALKED_TO = 1, LEFT_ON_FOOT = 2 };

typedef struct {
    Graph *graph;
    Walks walks;
    Transfers transfers;
    Turns turns; /* none where nothing restricts them */
    uint32_t *next_approach,
        *approach_node; /* by approach: another at its stop, or 0; and its node */
    bool has_platforms;
} Builder;

static void note_uses(const Builder *builder, uint8_t *uses) {
    const TmapMap *map = builder->graph->map;
    for (uint32_t i = 0; i < builder->walks.count; i++) {
        uses[builder->walks.items[i].from] |= LEFT_ON_FOOT;
        uses[builder->walks.items[i].to.stop] |= WALKED_TO;
    }
    for (uint32_t i = 0; i < map->links.count; i++) {
        uses[map->links.items[i].from] |= LEFT_ON_FOOT;
        if (!map->links.items[i].oneway)
            uses[map->links.items[i].to] |= LEFT_ON_FOOT;
    }
}

static bool add_node(Graph *graph, NodeKind kind, uint32_t stop) {
    return array_push(&graph->nodes, (Node){kind, stop, NONE, NONE});
}

/* Besides the stop itself; or 0. No link leads on from a dead end, so there the platform will do.
 */
static uint32_t first_approach(const Builder *builder, uint32_t stop) {
    return builder->next_approach && !builder->graph->map->stops.items[stop].is_dead_end
               ? builder->next_approach[stop]
               : 0;
}

static bool list_approaches(Builder *builder, TmapError *error) {
    const TmapMap *map = builder->graph->map;
    if (!map_restricts_turns(map))
        return true;
    if (!turns_find(&builder->turns, map, error))
        return false;
    builder->next_approach = array_zeroed(builder->turns.approaches.count, sizeof(uint32_t));
    builder->approach_node = array_zeroed(builder->turns.approaches.count, sizeof(uint32_t));
    if (!builder->next_approach || !builder->approach_node)
        return error_memory(error);
    for (uint32_t i = builder->turns.approaches.count; i-- > map->stops.count;) {
        uint32_t *first = &builder->next_approach[builder->turns.approaches.items[i].stop];
        builder->next_approach[i] = *first;
        *first = i;
    }
    return true;
}

/* A stop is split only as far as it needs to be. */
static bool split_stop(Builder *builder, uint32_t stop, uint8_t uses) {
    Graph *graph = builder->graph;
    graph->platform_node[stop] = graph->stop_node[stop] = graph->nodes.count;
    if (!add_node(graph, NODE_STOP, stop))
        return false;
    if ((uses & LEFT_ON_FOOT) && graph_exit_wait_ms(graph, stop) > 0 &&
        !add_node(graph, NODE_WAITED, stop))
        return false;
    const uint32_t approach = first_approach(builder, stop);
    if ((uses & WALKED_TO) || approach || graph->is_timed || builder->has_platforms ||
        graph->map->stops.items[stop].is_dead_end || transfers_split(&builder->transfers, stop)) {
        graph->platform_node[stop] = graph->nodes.count;
        if (!add_node(graph, NODE_PLATFORM, stop))
            return false;
    }
    for (uint32_t i = approach; i > 0; i = builder->next_approach[i]) {
        builder->approach_node[i] = graph->nodes.count;
        if (!array_push(&graph->nodes,
                        (Node){NODE_TURN, stop, NONE, builder->turns.approaches.items[i].before}))
            return false;
    }
    return transfers_add_nodes(&builder->transfers, stop);
}

static bool add_nodes(Builder *builder, const uint8_t *uses) {
    Graph *graph = builder->graph;
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++)
        if (!split_stop(builder, stop, uses[stop]))
            return false;
    graph->first_aboard = graph->stop_node[graph->map->stops.count] = graph->nodes.count;
    for (uint32_t s = 0; s < graph->services.list.count; s++) {
        const Service *service = &graph->services.list.items[s];
        for (uint32_t route_stop = service->first_stop;
             route_stop + 1 < service->first_stop + service->stop_count; route_stop++)
            if (!array_push(&graph->nodes,
                            (Node){NODE_ABOARD, graph->services.stops.items[route_stop].stop, s,
                                   route_stop}))
                return false;
    }
    return true;
}

/* The node that a stop's links and walks start from. */
static uint32_t exit_node(const Graph *graph, uint32_t stop) {
    const uint32_t next = graph->stop_node[stop] + 1;
    return next < graph->nodes.count && graph->nodes.items[next].kind == NODE_WAITED ? next
                                                                                     : next - 1;
}

static void offer_splits(Builder *builder) {
    Graph *graph = builder->graph;
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++) {
        const uint32_t node = graph->stop_node[stop];
        if (graph->platform_node[stop] != node)
            graph_offer(graph, (Arc){node, graph->platform_node[stop], ARC_ENTER, NONE, 0, 0, 0});
        if (exit_node(graph, stop) != node)
            graph_offer(graph, (Arc){node, exit_node(graph, stop), ARC_WAIT, NONE,
                                     graph_exit_wait_ms(graph, stop), 0, 0});
        for (uint32_t i = first_approach(builder, stop); i > 0; i = builder->next_approach[i])
            graph_offer(graph, (Arc){builder->approach_node[i], graph->platform_node[stop],
                                     ARC_ENTER, NONE, 0, 0, 0});
        if (transfers_split(&builder->transfers, stop))
            transfers_offer_stop(&builder->transfers, stop);
    }
}

/* What a seated rider pays before a service leaves a stop. */
static int64_t wait_aboard_ms(const Graph *graph, const Service *service, uint32_t stop) {
    return graph->waits == TMAP_WAITS_EVERY_STOP ? graph_wait_ms(graph, service, stop) : 0;
}

static void offer_rides(const Builder *builder, uint32_t number) {
    Graph *graph = builder->graph;
    const Service *service = &graph->services.list.items[number];
    const RouteStop *route_stops = &graph->services.stops.items[service->first_stop];
    const uint32_t first_node = graph_first_aboard(graph, number);
    const uint32_t hops = service->stop_count - 1;
    const bool is_loop = route_stops[0].stop == route_stops[hops].stop && service->trip_count == 0;
    for (uint32_t i = 0; i < hops; i++) {
        const RouteStop *here = &route_stops[i];
        const RouteStop *next = &route_stops[i + 1];
        const uint32_t aboard = first_node + i;
        if (!here->no_pickup && !graph_is_closed(graph, here->stop))
            graph_offer(graph,
                        (Arc){transfers_on_node(&builder->transfers, service->first_stop + i),
                              aboard, ARC_BOARD, NONE, graph_wait_ms(graph, service, here->stop), 0,
                              0});
        if (i + 1 < hops || is_loop)
            graph_offer(graph, (Arc){aboard, first_node + (i + 1) % hops, ARC_RIDE, NONE,
                                     wait_aboard_ms(graph, service, next->stop),
                                     here->time_ms + next->dwell_ms, here->distance_cm});
        if (!next->no_dropoff && !graph_is_closed(graph, next->stop))
            graph_offer(graph,
                        (Arc){aboard,
                              transfers_off_node(&builder->transfers, service->first_stop + i + 1),
                              ARC_ALIGHT, NONE, 0, here->time_ms, here->distance_cm});
    }
}

/* The stand at the terminus is the wait before the next leg. */
static void offer_stays(Graph *graph, const Route *route, uint32_t number) {
    const Services *services = &graph->services;
    const RouteStop *last =
        &services->stops.items[services->list.items[number].first_stop + route->stop_count - 1];
    for (uint32_t i = 0; i < route->onward.count; i++) {
        const uint32_t onward = graph->map->onward.items[route->onward.first + i];
        const Span nexts =
            onward < graph->map->routes.count ? services->of_route[onward] : (Span){0};
        for (uint32_t next = nexts.first; next < nexts.first + nexts.count; next++) {
            const uint32_t head = graph_first_aboard(graph, next);
            graph_offer(graph,
                        (Arc){graph_first_aboard(graph, number) + route->stop_count - 2, head,
                              ARC_STAY, NONE,
                              last->dwell_ms + wait_aboard_ms(graph, &services->list.items[next],
                                                              graph->nodes.items[head].stop),
                              last[-1].time_ms, last[-1].distance_cm});
        }
    }
}

static void offer_way(Builder *builder, Arc way) {
    const Graph *graph = builder->graph;
    if (graph_is_closed(graph, graph->nodes.items[way.tail].stop) ||
        graph_is_closed(graph, graph->nodes.items[way.head].stop) ||
        (way.link != NONE && graph->closed && graph->closed[closable_link(graph->map, way.link)]))
        return;
    if (graph->nodes.items[way.tail].kind == NODE_TURN)
        way.wait_ms = graph_exit_wait_ms(graph, graph->nodes.items[way.tail].stop);
    graph_offer(builder->graph, way);
    if (graph->nodes.items[way.tail].kind != NODE_TURN)
        transfers_offer_way(&builder->transfers, way);
}

static void offer_link(Builder *builder, uint32_t number, uint32_t tail, uint32_t head,
                       int64_t turning_ms) {
    const Link *link = &builder->graph->map->links.items[number];
    offer_way(builder, (Arc){tail, head, link->mode == TMAP_ROAD ? ARC_ROAD : ARC_WALK, number, 0,
                             link->time_ms + turning_ms, link->distance_cm});
}

static void offer_links(Builder *builder) {
    const Graph *graph = builder->graph;
    const TmapMap *map = graph->map;
    for (uint32_t i = 0; !builder->next_approach && i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        offer_link(builder, i, exit_node(graph, link->from), graph_entry(graph, link->to), 0);
        if (!link->oneway)
            offer_link(builder, i, exit_node(graph, link->to), graph_entry(graph, link->from), 0);
    }
    for (const Turn *turn = builder->turns.list.items;
         builder->next_approach && turn < array_end(&builder->turns.list); turn++) {
        const uint32_t stop = builder->turns.approaches.items[turn->to].stop;
        offer_link(builder, turn->link,
                   turn->from < map->stops.count ? exit_node(graph, turn->from)
                                                 : builder->approach_node[turn->from],
                   turn->to == stop || map->stops.items[stop].is_dead_end
                       ? graph_entry(graph, stop)
                       : builder->approach_node[turn->to],
                   turn->turning_ms);
    }
}

static void offer_all(Builder *builder) {
    Graph *graph = builder->graph;
    const TmapMap *map = graph->map;
    builder->transfers.work = 0;
    offer_splits(builder);
    for (uint32_t service = 0; service < graph->services.list.count; service++)
        offer_rides(builder, service);
    for (uint32_t route = 0; route < map->routes.count; route++) {
        const Span own = graph->services.of_route[route];
        for (uint32_t service = own.first; service < own.first + own.count; service++)
            offer_stays(graph, &map->routes.items[route], service);
    }
    offer_links(builder);
    for (const Walk *walk = builder->walks.items; walk < array_end(&builder->walks); walk++) {
        const uint32_t head = graph->platform_node[walk->to.stop];
        offer_way(builder, graph_walk(graph, exit_node(graph, walk->from), head, walk->to));
        for (uint32_t i = first_approach(builder, walk->from); i > 0; i = builder->next_approach[i])
            offer_way(builder, graph_walk(graph, builder->approach_node[i], head, walk->to));
    }
}

static bool add_arcs(Builder *builder, TmapError *error) {
    Graph *graph = builder->graph;
    /* Counted two places on, so that filling one place on leaves each node's start. */
    graph->first_out = array_zeroed(graph->nodes.count + 2, sizeof(uint32_t));
    if (!graph->first_out)
        return error_memory(error);
    offer_all(builder);
    if (!transfers_are_few_enough(&builder->transfers))
        return error_set(
            error,
            "the rules under 'changes' time too many pairs of routes: the limit is %d; name fewer lines and platforms in them",
            LIMIT_TRANSFERS);
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        graph->first_out[node + 2] += graph->first_out[node + 1];
    graph->arc_count = graph->first_out[graph->nodes.count + 1];
    graph->arcs = array_zeroed(graph->arc_count, sizeof(Arc));
    if (!graph->arcs)
        return error_memory(error);
    offer_all(builder);
    return true;
}

/* Boarding leads out of the copies for good. So does ending the trip, on foot all the way. */
static bool add_copies(Graph *graph) {
    const uint32_t copy = graph->first_copy = graph->nodes.count;
    const size_t most_arcs =
        (size_t)graph->arc_count + graph->first_out[graph->first_aboard] + graph->map->stops.count;
    Arc *arcs = realloc(graph->arcs, most_arcs * sizeof *arcs);
    graph->arcs = arcs ? arcs : graph->arcs;
    uint32_t *first_out =
        realloc(graph->first_out, ((size_t)copy + graph->first_aboard + 2) * sizeof *first_out);
    graph->first_out = first_out ? first_out : graph->first_out;
    if (!arcs || !first_out)
        return false;
    for (uint32_t node = 0; node < graph->first_aboard; node++) {
        const Node original = graph->nodes.items[node];
        for (uint32_t i = first_out[node]; i < first_out[node + 1] && original.kind != NODE_ARRIVED;
             i++) {
            Arc *arc = memcpy(&arcs[graph->arc_count++], &arcs[i], sizeof *arc);
            arc->wait_ms = graph_is_held(graph, arc->head) ? 0 : arc->wait_ms;
            arc->tail += copy;
            arc->head += arc->kind == ARC_BOARD ? 0 : copy;
        }
        if (node == graph->end_node[original.stop])
            arcs[graph->arc_count++] = (Arc){copy + node, node, ARC_ENTER, NONE, 0, 0, 0};
        first_out[copy + node + 1] = graph->arc_count;
        if (!array_push(&graph->nodes, original))
            return false;
    }
    return true;
}

static bool add_routes(Graph *graph, const bool *closed) {
    const TmapMap *map = graph->map;
    Services *services = &graph->services;
    services->of_route = array_zeroed(map->routes.count, sizeof(Span));
    bool allocated = services->of_route && array_reserve(&services->stops, map->route_stops.count);
    TripDays days = {0};
    allocated = allocated && (!graph->is_timed || trip_days_find(&days, map, &graph->day));
    for (uint32_t r = 0; r < map->routes.count && allocated; r++) {
        const Route *route = &map->routes.items[r];
        if (closed && closed[route->line])
            continue;
        if (graph->is_timed && route->trips.count > 0)
            allocated = services_add_timetable(services, map, r, &days);
        else if (!graph->is_timed || route->calendar == 0 ||
                 service_day_runs(map, &graph->day, route->calendar, 0))
            allocated = services_add_route(services, map, r);
    }
    array_free(&days);
    return allocated;
}

bool graph_build(Graph *graph, const TmapMap *map, const GraphPlan *plan, TmapError *error) {
    const uint32_t stops = map->stops.count;
    *graph = (Graph){.map = map,
                     .waits = plan->waits == TMAP_WAITS_OF_MAP ? map->waits : plan->waits,
                     .radius_m = MIN(map->walking.radius_m, plan->longest_m),
                     .longest_m = plan->longest_m,
                     .closed = plan->closed,
                     .is_timed = plan->is_timed,
                     .day = plan->is_timed ? service_day(map, plan->day) : (ServiceDay){0},
                     .slack_ms = plan->is_timed ? plan->slack_ms : 0,
                     .stop_node = array_zeroed(stops + 1, sizeof(uint32_t)),
                     .platform_node = array_zeroed(stops, sizeof(uint32_t)),
                     .end_node = array_zeroed(stops, sizeof(uint32_t))};
    if (graph->is_timed && graph->waits == TMAP_WAITS_EVERY_STOP)
        graph->waits = TMAP_WAITS_BOARDING;
    Builder builder = {.graph = graph,
                       .has_platforms = plan->has_platforms && graph->longest_m > graph->radius_m};
    uint8_t *uses = array_zeroed(stops, sizeof *uses);
    bool good =
        (uses && graph->stop_node && graph->platform_node && graph->end_node &&
         add_routes(graph, plan->closed) && walker_build(&graph->walker, map, plan->longest_m)) ||
        error_memory(error);
    good =
        good &&
        (graph->waits != TMAP_WAITS_SHARED || services_add_shared(&graph->services, error)) &&
        walks_find(&builder.walks, &graph->walker,
                   plan->longest_m < map->walking.radius_m ? plan->longest_m : INFINITY, error) &&
        list_approaches(&builder, error);
    if (good) {
        note_uses(&builder, uses);
        good =
            ((transfers_prepare(&builder.transfers, graph) && add_nodes(&builder, uses)) ||
             error_memory(error)) &&
            add_arcs(&builder, error) &&
            (!(plan->knows_changes || plan->is_timed) || add_copies(graph) || error_memory(error));
    }
    free(uses);
    array_free(&builder.walks);
    turns_free(&builder.turns);
    free(builder.next_approach);
    free(builder.approach_node);
    transfers_free(&builder.transfers);
    return good;
}

void graph_free(Graph *graph) {
    services_free(&graph->services);
    walker_free(&graph->walker);
    array_free(&graph->nodes);
    free(graph->stop_node);
    free(graph->platform_node);
    free(graph->end_node);
    free(graph->first_out);
    free(graph->arcs);
    free(graph->by_rank);
    free(graph->rank_of);
    free(graph->holds);
    *graph = (Graph){0};
}
