#include "graph/transfers.h"

#include <string.h>

/* Where a change may be quicker than its walk or the slack, all boarding is from bays. */
static bool note_holds(Transfers *transfers) {
    Graph *graph = transfers->graph;
    for (const TransferRule *rule = graph->map->transfers.items;
         rule < array_end(&graph->map->transfers); rule++) {
        if (!(rule->is_timed && graph->is_timed) &&
            !(rule->is_whole &&
              (rule->from.stop != rule->to.stop || rule->time_ms < graph->slack_ms)))
            continue;
        graph->holds =
            graph->holds ? graph->holds : array_zeroed(graph->map->stops.count, sizeof(bool));
        if (!graph->holds)
            return false;
        graph->holds[rule->to.stop] = true;
        transfers->rules.on[rule->to.stop] = SCOPE_LINE_OR_PLATFORM;
    }
    return true;
}

bool transfers_prepare(Transfers *transfers, Graph *graph) {
    const Services *services = &graph->services;
    const uint32_t route_stops = graph->map->transfers.count > 0 ? services->stops.count : 0;
    *transfers = (Transfers){.graph = graph,
                             .first_at = array_zeroed(graph->map->stops.count, sizeof(uint32_t)),
                             .next_at = array_zeroed(route_stops, sizeof(uint32_t)),
                             .service_of = array_zeroed(route_stops, sizeof(uint32_t)),
                             .off = array_zeroed(route_stops, sizeof(uint32_t)),
                             .on = array_zeroed(route_stops, sizeof(uint32_t))};
    if (!rules_index(&transfers->rules, graph->map) || !transfers->first_at ||
        !transfers->next_at || !transfers->service_of || !transfers->off || !transfers->on ||
        !note_holds(transfers))
        return false;
    memset(transfers->first_at, 0xFF, graph->map->stops.count * sizeof(uint32_t));
    for (uint32_t route_stop = route_stops, service = services->list.count - 1; route_stop-- > 0;) {
        service -= route_stop < services->list.items[service].first_stop;
        transfers->service_of[route_stop] = service;
        transfers->next_at[route_stop] =
            transfers->first_at[services->stops.items[route_stop].stop];
        transfers->first_at[services->stops.items[route_stop].stop] = route_stop;
    }
    return true;
}

void transfers_free(Transfers *transfers) {
    rules_free(&transfers->rules);
    free(transfers->first_at);
    free(transfers->next_at);
    free(transfers->service_of);
    free(transfers->off);
    free(transfers->on);
}

/* The transfer point of one of the routes that a node is for. */
static TransferPoint transfer_point_of(const Transfers *transfers, const Node *node,
                                       uint32_t index) {
    const Graph *graph = transfers->graph;
    if (node->service == NONE)
        return (TransferPoint){node->stop, ANY_PLATFORM, NONE, 0};
    const Service *service = &graph->services.list.items[node->service];
    const Member member = graph->services.members.items[service->members.first + index];
    const RouteStop *route_stop =
        &graph->map->route_stops.items[member.first_stop + node->route_stop - service->first_stop];
    return (TransferPoint){node->stop, route_stop->platform,
                           graph->map->routes.items[member.route].line,
                           transfers->rules.names_route[member.route + 1] ? member.route + 1 : 0};
}

static uint32_t transfer_point_count(const Graph *graph, const Node *node) {
    return node->service == NONE ? 1 : graph->services.list.items[node->service].members.count;
}

/* The calls of one line at one platform share a node. A section of several has its own. */
static bool add_transfer_points(Transfers *transfers, uint32_t stop, NodeKind kind,
                                RuleScope ruling) {
    Graph *graph = transfers->graph;
    HashTable by_transfer_point = {0};
    bool allocated = true;
    for (uint32_t route_stop = transfers->first_at[stop]; route_stop != NONE && allocated;
         route_stop = transfers->next_at[route_stop]) {
        const Service *service = &graph->services.list.items[transfers->service_of[route_stop]];
        if (route_stop ==
            service->first_stop + (kind == NODE_ARRIVED ? 0 : service->stop_count - 1))
            continue;
        const Node node = ruling == SCOPE_LINE_OR_PLATFORM
                              ? (Node){kind, stop, transfers->service_of[route_stop], route_stop}
                              : (Node){kind, stop, NONE, NONE};
        TransferPoint point = transfer_point_of(transfers, &node, 0);
        for (uint32_t i = 1; i < transfer_point_count(graph, &node); i++)
            if (rules_vehicle_key(&transfers->rules, transfer_point_of(transfers, &node, i)) !=
                    rules_vehicle_key(&transfers->rules, point) ||
                transfer_point_of(transfers, &node, i).platform != point.platform)
                point = (TransferPoint){stop, NONE, route_stop, 0};
        const uint32_t key = rules_vehicle_key(&transfers->rules, point);
        uint32_t number = hash_get_pair(&by_transfer_point, point.platform, key);
        if (number == NONE) {
            number = graph->nodes.count;
            allocated = hash_set_pair(&by_transfer_point, point.platform, key, number) &&
                        array_push(&graph->nodes, node);
        }
        (kind == NODE_ARRIVED ? transfers->off : transfers->on)[route_stop] = number;
    }
    hash_free(&by_transfer_point);
    return allocated;
}

bool transfers_add_nodes(Transfers *transfers, uint32_t stop) {
    Graph *graph = transfers->graph;
    const RuleScope off = transfers->rules.off[stop];
    const RuleScope on = transfers->rules.on[stop];
    if ((off && !add_transfer_points(transfers, stop, NODE_ARRIVED, off)) ||
        (on == SCOPE_LINE_OR_PLATFORM && !add_transfer_points(transfers, stop, NODE_BAY, on)))
        return false;
    graph->end_node[stop] = on ? graph->nodes.count : graph->platform_node[stop];
    return !on || array_push(&graph->nodes, (Node){NODE_END, stop, NONE, NONE});
}

uint32_t transfers_off_node(const Transfers *transfers, uint32_t route_stop) {
    const uint32_t stop = transfers->graph->services.stops.items[route_stop].stop;
    return transfers->rules.off[stop] ? transfers->off[route_stop]
                                      : transfers->graph->stop_node[stop];
}

uint32_t transfers_on_node(const Transfers *transfers, uint32_t route_stop) {
    const uint32_t stop = transfers->graph->services.stops.items[route_stop].stop;
    return transfers->rules.on[stop] == SCOPE_LINE_OR_PLATFORM
               ? transfers->on[route_stop]
               : transfers->graph->platform_node[stop];
}

/* An arc to a node of a stop has the slack as its wait, where boarding there has none. */
static int64_t slack_before(const Graph *graph, uint32_t node) {
    return graph_is_held(graph, node) ? graph->slack_ms : 0;
}

/* From getting off to being ready to board, with the walk and the slack. */
static int64_t change_ms(const Graph *graph, TransferRule rule, int64_t walk_ms) {
    if (rule.is_timed && graph->is_timed)
        return rule.is_whole ? 0 : walk_ms;
    return rule.is_whole && !rule.is_timed ? rule.time_ms
                                           : MAX(rule.time_ms, walk_ms + graph->slack_ms);
}

/* A rider on a shared section may be on any of its routes, so the strictest rule holds. */
static int64_t least_time(Transfers *transfers, const Node *off, const Node *on, int64_t walk_ms) {
    const Graph *graph = transfers->graph;
    int64_t time_ms = 0;
    transfers->work += (uint64_t)transfer_point_count(graph, off) * transfer_point_count(graph, on);
    for (uint32_t i = 0;
         i < transfer_point_count(graph, off) && transfers_are_few_enough(transfers); i++) {
        for (uint32_t j = 0; j < transfer_point_count(graph, on); j++) {
            const TransferRule rule =
                rules_find(&transfers->rules, transfer_point_of(transfers, off, i),
                           transfer_point_of(transfers, on, j));
            time_ms = MAX(time_ms, change_ms(graph, rule, walk_ms));
        }
    }
    return time_ms;
}

/* A way from an ARRIVED node to a PLATFORM. Where a rule governs it, it forks. */
static void offer_ruled(Transfers *transfers, Arc way) {
    Graph *graph = transfers->graph;
    const Node *off = &graph->nodes.items[way.tail];
    const uint32_t to = graph->nodes.items[way.head].stop;
    if (graph->nodes.items[way.head].kind != NODE_PLATFORM ||
        !rules_govern(&transfers->rules, off->stop, to)) {
        graph_offer(graph, way);
        return;
    }
    way.head = graph->end_node[to];
    graph_offer(graph, way);
    const NodeKind ready =
        transfers->rules.on[to] == SCOPE_LINE_OR_PLATFORM ? NODE_BAY : NODE_PLATFORM;
    for (uint32_t node = graph->stop_node[to]; node < graph->stop_node[to + 1]; node++) {
        const Node *on = &graph->nodes.items[node];
        const int64_t least_ms =
            on->kind == ready ? least_time(transfers, off, on, way.time_ms) : FORBIDDEN;
        if (least_ms == FORBIDDEN)
            continue;
        const bool skips_slack =
            graph_is_held(graph, node) && least_ms < way.time_ms + graph->slack_ms;
        const int64_t time_ms = skips_slack ? least_ms : MAX(least_ms - graph->slack_ms, 0);
        graph_offer(graph,
                    (Arc){way.tail, node,
                          way.kind == ARC_ENTER && time_ms > 0 ? ARC_CHANGE : way.kind, way.link,
                          way.wait_ms + (skips_slack ? 0 : slack_before(graph, node)), time_ms,
                          way.distance_cm});
    }
}

void transfers_offer_way(Transfers *transfers, Arc way) {
    const Graph *graph = transfers->graph;
    const uint32_t stop = graph->nodes.items[way.tail].stop;
    way.wait_ms = way.kind == ARC_ENTER ? 0 : graph_exit_wait_ms(graph, stop);
    for (way.tail = graph->stop_node[stop];
         transfers->rules.off[stop] && way.tail < graph->stop_node[stop + 1] &&
         transfers_are_few_enough(transfers);
         way.tail++) {
        transfers->work++;
        if (graph->nodes.items[way.tail].kind == NODE_ARRIVED)
            offer_ruled(transfers, way);
    }
}

void transfers_offer_stop(Transfers *transfers, uint32_t stop) {
    Graph *graph = transfers->graph;
    const uint32_t platform = graph->platform_node[stop];
    transfers_offer_way(transfers,
                        (Arc){graph->stop_node[stop], platform, ARC_ENTER, NONE, 0, 0, 0});
    for (uint32_t node = platform + 1; node < graph->stop_node[stop + 1]; node++)
        if (graph->nodes.items[node].kind != NODE_ARRIVED &&
            graph->nodes.items[node].kind != NODE_TURN)
            graph_offer(graph,
                        (Arc){platform, node, ARC_ENTER, NONE, slack_before(graph, node), 0, 0});
}
