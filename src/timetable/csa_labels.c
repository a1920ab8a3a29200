#include "timetable/csa_labels.h"

#include <string.h>

#include "graph/clock.h"
#include "timetable/path.h"

/* The walks that spread from one arrival. */
typedef struct {
    Csa *csa;
    JourneyPointer *via;
    int32_t slack_ms;
    uint32_t first, count; /* in the ring */
} Spread;

static inline void improve(Spread *spread, uint32_t node, int32_t time_ms, JourneyPointer via) {
    Csa *csa = spread->csa;
    if (time_ms >= csa->earliest[node])
        return;
    csa->earliest[node] = time_ms;
    if (time_ms + spread->slack_ms < ready_ms(csa->ready[node]))
        csa->ready[node] =
            readiness(time_ms + spread->slack_ms, spread->via == csa->via ? AS_VIA : AS_ON_FOOT);
    csa->via[node].enter = NONE;
    spread->via[node] = via;
    if (csa->connections->node_kinds[node] && !csa->is_pending[node]) {
        const uint32_t place = spread->first + spread->count++;
        csa->pending[place < csa->connections->node_count ? place
                                                          : place - csa->connections->node_count] =
            node;
        csa->is_pending[node] = true;
    }
}

static Footpath query_walk(const Access *access, uint32_t walk) {
    const Arc *arc = &access->walks.items[walk];
    return (Footpath){network_node(access->graph, arc->head), access->graph->arc_count + walk,
                      (int32_t)MIN(arc->time_ms, HORIZON_MS)};
}

static inline void take(Spread *spread, int32_t time_ms, Footpath footpath) {
    improve(spread, footpath.head, time_ms + footpath.ms, (JourneyPointer){footpath.arc, NONE});
}

/* The rider is aboard the next vehicle of a route from its start. Returns whether that is new. */
static bool go_on_as(Csa *csa, uint32_t number, int32_t time_ms, JourneyPointer before) {
    const Connections *connections = csa->connections;
    const RaptorRoute *route = &connections->network->routes[number];
    const int32_t *starts = &connections->network->departures[route->first_time];
    const uint32_t trip = clock_first_from(starts, route->trip_count, time_ms);
    const uint32_t vehicle = connections->first_vehicle[number] + trip;
    if (trip == route->trip_count ||
        csa->boarded[vehicle] == connections->first_connection[vehicle])
        return false;
    csa_board(csa, vehicle, connections->first_connection[vehicle], before);
    return true;
}

static void ride_averaged(Spread *spread, uint32_t node) {
    Csa *csa = spread->csa;
    const Connections *connections = csa->connections;
    const Graph *graph = csa->access->graph;
    const bool is_aboard = node > connections->onward;
    const uint32_t tail = is_aboard ? connections_aboard(connections, node) : node;
    for (uint32_t i = graph->first_out[tail]; i < graph->first_out[tail + 1]; i++) {
        const Arc *arc = &graph->arcs[i];
        const uint32_t service =
            arc->head >= graph->first_aboard ? graph->nodes.items[arc->head].service : NONE;
        const int32_t time_ms =
            (int32_t)MIN((is_aboard ? csa->earliest[node] : ready_ms(csa->ready[node])) +
                             arc->wait_ms + arc->time_ms,
                         HORIZON_MS);
        if (service != NONE ? connections->network->routes[service].is_averaged : is_aboard)
            improve(spread, connections_node(connections, arc->head), time_ms,
                    (JourneyPointer){i, NONE});
        else if (is_aboard)
            go_on_as(csa, service, time_ms, (JourneyPointer){i, BY_ARC});
    }
}

static inline void leave_node(Spread *spread, uint32_t node) {
    Csa *csa = spread->csa;
    const Connections *connections = csa->connections;
    const int32_t time_ms = csa->earliest[node];
    if (spread->via == csa->via && connections->node_kinds[node] & HAS_AVERAGED_ARCS)
        ride_averaged(spread, node);
    if (node > connections->onward)
        return;
    if (csa->to_goal[node].arc != NONE)
        take(spread, time_ms, csa->to_goal[node]);
    const RaptorNetwork *network = connections->network;
    for (uint32_t i = network->first_footpath[node]; i < network->first_footpath[node + 1]; i++)
        take(spread, time_ms, network->footpaths[i]);
}

static inline void walk_on(Spread *spread) {
    Csa *csa = spread->csa;
    while (spread->count > 0) {
        const uint32_t node = csa->pending[spread->first];
        spread->first = spread->first + 1 < csa->connections->node_count ? spread->first + 1 : 0;
        spread->count--;
        csa->is_pending[node] = false;
        if (csa->earliest[node] < MIN(csa->earliest[csa->goal], HORIZON_MS))
            leave_node(spread, node);
    }
}

void csa_arrive(Csa *csa, uint32_t node, int32_t time_ms, JourneyPointer via) {
    Spread spread = {csa, csa->via, csa->slack_ms, 0, 0};
    improve(&spread, node, time_ms, via);
    walk_on(&spread);
}

bool csa_stay_aboard(Csa *csa, JourneyPointer ride) {
    const Connections *connections = csa->connections;
    const RaptorNetwork *network = connections->network;
    const int32_t time_ms = connections->list.items[ride.exit].departure_ms;
    const Span onward =
        network->routes[network->stops[connections->route_stops[ride.exit]].route].onward;
    bool is_new = false;
    for (uint32_t i = onward.first; i < onward.first + onward.count; i++) {
        const uint32_t route = network->onward.items[i];
        const uint32_t aboard =
            connections_node(connections, graph_first_aboard(network->graph, route));
        if (!network->routes[route].is_averaged) {
            is_new |= go_on_as(csa, route, time_ms, ride);
        } else if (time_ms < csa->earliest[aboard]) {
            csa_arrive(csa, aboard, time_ms, ride);
            is_new = true;
        }
    }
    return is_new;
}

void csa_free(Csa *csa) {
    free(csa->earliest);
    free(csa->ready);
    free(csa->via);
    free(csa->on_foot);
    free(csa->to_goal);
    free(csa->boarded);
    array_free(&csa->vehicles);
    array_free(&csa->near_goal);
    free(csa->stayed);
    free(csa->pending);
    free(csa->is_pending);
    free(csa->is_plain);
    *csa = (Csa){0};
}

static bool make_room(Csa *csa, const Connections *connections, uint32_t vehicles) {
    const uint32_t nodes = connections->node_count;
    Csa old = *csa;
    csa_free(&old);
    *csa = (Csa){.earliest = array_zeroed(nodes, sizeof(int32_t)),
                 .ready = array_zeroed(nodes, sizeof(int64_t)),
                 .via = array_zeroed(nodes, sizeof(JourneyPointer)),
                 .on_foot = array_zeroed(nodes, sizeof(JourneyPointer)),
                 .to_goal = array_zeroed(nodes, sizeof(Footpath)),
                 .boarded = array_zeroed(vehicles, sizeof(uint32_t)),
                 .stayed = array_zeroed(vehicles, sizeof(JourneyPointer)),
                 .pending = array_zeroed(nodes, sizeof(uint32_t)),
                 .is_pending = array_zeroed(nodes, sizeof(bool)),
                 .is_plain = array_zeroed(nodes, sizeof(bool)),
                 .vehicles = {array_zeroed(vehicles, sizeof(uint32_t)), 0, vehicles},
                 .near_goal = {array_zeroed(nodes, sizeof(uint32_t)), 0, nodes}};
    if (!(csa->earliest && csa->ready && csa->via && csa->on_foot && csa->to_goal && csa->boarded &&
          csa->stayed && csa->pending && csa->is_pending && csa->is_plain && csa->vehicles.items &&
          csa->near_goal.items))
        return false;
    memset(csa->boarded, 0xFF, vehicles * sizeof *csa->boarded);
    memset(csa->to_goal, 0xFF, nodes * sizeof *csa->to_goal);
    for (uint32_t node = 0; node < nodes; node++)
        csa->is_plain[node] = connections->node_kinds[node] == ONLY_ALIGHTING;
    return true;
}

static void offer_footpath_to_goal(Csa *csa, uint32_t node, Footpath footpath) {
    csa->is_plain[node] = false;
    if (csa->to_goal[node].arc == NONE)
        csa->near_goal.items[csa->near_goal.count++] = node;
    if (csa->to_goal[node].arc == NONE || footpath.ms < csa->to_goal[node].ms)
        csa->to_goal[node] = footpath;
}

static void note_ways_to_goal(Csa *csa) {
    const Access *access = csa->access;
    const RaptorNetwork *backward = csa->connections->backward;
    const Span last = access->at_first[BACKWARD];
    while (csa->near_goal.count > 0) {
        const uint32_t node = csa->near_goal.items[--csa->near_goal.count];
        csa->to_goal[node].arc = NONE;
        csa->is_plain[node] = csa->connections->node_kinds[node] == ONLY_ALIGHTING;
    }
    for (uint32_t i = last.first; i < last.first + last.count; i++)
        offer_footpath_to_goal(csa, network_node(access->graph, access->walks.items[i].tail),
                               query_walk(access, i));
    for (uint32_t i = backward->first_footpath[csa->goal];
         i < backward->first_footpath[csa->goal + 1]; i++)
        offer_footpath_to_goal(
            csa, backward->footpaths[i].head,
            (Footpath){csa->goal, backward->footpaths[i].arc, backward->footpaths[i].ms});
}

bool csa_start(Csa *csa, const Connections *connections, const Access *access, int32_t start_ms) {
    const Graph *graph = access->graph;
    const uint32_t nodes = connections->node_count;
    const uint32_t vehicles = connections->first_vehicle[graph->services.list.count];
    if (csa->connections != connections && !make_room(csa, connections, vehicles))
        return false;
    csa->connections = connections;
    csa->access = access;
    csa->start_ms = start_ms;
    csa->slack_ms = (int32_t)graph->slack_ms;

    csa->goal = network_node(graph, access->goal);
    csa->first = csa->next = connections_from(connections, start_ms);
    memset(csa->earliest, UNREACHED & 0xFF, nodes * sizeof *csa->earliest);
    memset(csa->ready, UNREACHED & 0xFF, nodes * sizeof *csa->ready);
    while (csa->vehicles.count > 0)
        csa->boarded[csa->vehicles.items[--csa->vehicles.count]] = NONE;
    csa->earliest[connections->nowhere] = INT32_MIN;

    const Span first = access->at_first[FORWARD];

    note_ways_to_goal(csa);
    Spread spread = {csa, csa->on_foot, 0, 0, 0};
    improve(&spread, network_node(graph, access->start), start_ms, (JourneyPointer){NONE, NONE});
    for (uint32_t i = first.first; i < first.first + first.count; i++)
        take(&spread, start_ms, query_walk(access, i));
    if (csa->to_goal[network_node(graph, access->start)].arc != NONE)
        take(&spread, start_ms, csa->to_goal[network_node(graph, access->start)]);
    walk_on(&spread);
    spread = (Spread){csa, csa->via, csa->slack_ms, 0, 0};
    for (uint32_t node = 0; nodes > connections->onward + 1 && node < graph->first_aboard; node++)
        if (connections->node_kinds[node] & HAS_AVERAGED_ARCS && csa->earliest[node] < HORIZON_MS)
            ride_averaged(&spread, node);
    walk_on(&spread);
    return true;
}

/* Returns its tail, or NONE for lack of memory. */
static uint32_t add_arc(const Csa *csa, uint32_t arc, Indices *arcs) {
    return array_push(arcs, arc)
               ? connections_node(csa->connections, access_arc(csa->access, arc)->tail)
               : NONE;
}

/* Adds a ride backward, with those that it stays aboard from. Returns the node that comes
 * before them, or NONE for lack of memory. */
static uint32_t add_rides(const Csa *csa, JourneyPointer ride, uint32_t onward, Indices *arcs) {
    const Connections *connections = csa->connections;
    const RaptorNetwork *network = connections->network;
    while (ride.exit != BY_ARC) {
        const Connection *enter = &connections->list.items[ride.enter];
        const uint32_t on = connections->route_stops[ride.enter];
        const bool has_stayed = ride.enter == connections->first_connection[enter->vehicle] &&
                                csa->stayed[enter->vehicle].exit != NONE;
        const RideEnds ends = {has_stayed ? NONE : enter->from, on,
                               connections->route_stops[ride.exit] + (onward == NONE), onward};
        if (!path_add_ride(network, ends, arcs))
            return NONE;
        if (!has_stayed)
            return enter->from;
        onward = on;
        ride = csa->stayed[enter->vehicle];
    }
    return add_arc(csa, ride.enter, arcs);
}

bool csa_path(const Csa *csa, Indices *arcs) {
    const Graph *graph = csa->access->graph;
    const JourneyPointer *pointers = csa->via;
    arcs->count = 0;
    for (uint32_t node = csa->goal; node != NONE;) {
        pointers = pointers[node].enter == NONE ? csa->on_foot : pointers;
        const JourneyPointer via = pointers[node];
        if (via.enter == NONE) {
            indices_reverse(arcs);
            return true;
        }
        const bool is_aboard = node > csa->connections->onward;
        const uint32_t onward =
            is_aboard ? graph->nodes.items[connections_aboard(csa->connections, node)].route_stop
                      : NONE;
        node = via.exit == NONE ? add_arc(csa, via.enter, arcs) : add_rides(csa, via, onward, arcs);
        if (node == NONE || node > csa->connections->onward || !(is_aboard || via.exit != NONE))
            continue;
        const uint32_t how = (uint32_t)csa->ready[node]; /* to board there */
        pointers = how == AS_ON_FOOT ? csa->on_foot : pointers;
        node = how < AS_ON_FOOT ? add_arc(csa, how, arcs) : node;
    }
    return false;
}
