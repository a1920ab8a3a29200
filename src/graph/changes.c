#include "graph/changes.h"

#include <string.h>

bool changes_prepare(Changes *changes, Graph *graph) {
    const Services *services = &graph->services;
    const uint32_t calls = graph->map->changes.count > 0 ? services->calls.count : 0;
    *changes = (Changes){.graph = graph,
                         .first_at = array_zeroed(graph->map->stops.count, sizeof(uint32_t)),
                         .next_at = array_zeroed(calls, sizeof(uint32_t)),
                         .service_of = array_zeroed(calls, sizeof(uint32_t)),
                         .off = array_zeroed(calls, sizeof(uint32_t)),
                         .on = array_zeroed(calls, sizeof(uint32_t))};
    if (!rules_index(&changes->rules, graph->map) || !changes->first_at || !changes->next_at ||
        !changes->service_of || !changes->off || !changes->on)
        return false;
    memset(changes->first_at, 0xFF, graph->map->stops.count * sizeof(uint32_t));
    for (uint32_t call = calls, service = services->list.count - 1; call-- > 0;) {
        service -= call < services->list.items[service].first_call;
        changes->service_of[call] = service;
        changes->next_at[call] = changes->first_at[services->calls.items[call].stop];
        changes->first_at[services->calls.items[call].stop] = call;
    }
    return true;
}

void changes_free(Changes *changes) {
    rules_free(&changes->rules);
    free(changes->first_at);
    free(changes->next_at);
    free(changes->service_of);
    free(changes->off);
    free(changes->on);
}

/* The berth of one of the routes that a node is for. */
static Berth berth_of(const Graph *graph, const Node *node, uint32_t index) {
    if (node->service == NONE)
        return (Berth){node->stop, ANY_PLATFORM, NONE};
    const Service *service = &graph->services.list.items[node->service];
    const Member member = graph->services.members.items[service->members.first + index];
    const Call *call =
        &graph->map->calls.items[member.first_call + node->call - service->first_call];
    return (Berth){node->stop, call->platform, graph->map->routes.items[member.route].line};
}

static uint32_t berth_count(const Graph *graph, const Node *node) {
    return node->service == NONE ? 1 : graph->services.list.items[node->service].members.count;
}

/* The calls of one line at one platform share a node. A section of several has its own. */
static bool add_berths(Changes *changes, uint32_t stop, NodeKind kind, Ruling ruling) {
    Graph *graph = changes->graph;
    Lookup by_berth = {0};
    bool allocated = true;
    for (uint32_t call = changes->first_at[stop]; call != NONE && allocated;
         call = changes->next_at[call]) {
        const Service *service = &graph->services.list.items[changes->service_of[call]];
        if (call == service->first_call + (kind == NODE_ARRIVED ? 0 : service->call_count - 1))
            continue;
        const Node node = ruling == RULED_APART
                              ? (Node){kind, stop, changes->service_of[call], call}
                              : (Node){kind, stop, NONE, NONE};
        Berth berth = berth_of(graph, &node, 0);
        for (uint32_t i = 1; i < berth_count(graph, &node); i++)
            if (berth_of(graph, &node, i).line != berth.line ||
                berth_of(graph, &node, i).platform != berth.platform)
                berth = (Berth){stop, NONE, call};
        uint32_t number = lookup_pair(&by_berth, berth.platform, berth.line);
        if (number == NONE) {
            number = graph->nodes.count;
            allocated = lookup_set_pair(&by_berth, berth.platform, berth.line, number) &&
                        array_push(&graph->nodes, node);
        }
        (kind == NODE_ARRIVED ? changes->off : changes->on)[call] = number;
    }
    lookup_free(&by_berth);
    return allocated;
}

bool changes_add_nodes(Changes *changes, uint32_t stop) {
    Graph *graph = changes->graph;
    const Ruling off = changes->rules.off[stop];
    const Ruling on = changes->rules.on[stop];
    if ((off && !add_berths(changes, stop, NODE_ARRIVED, off)) ||
        (on == RULED_APART && !add_berths(changes, stop, NODE_BAY, on)))
        return false;
    graph->end_node[stop] = on ? graph->nodes.count : graph->platform_node[stop];
    return !on || array_push(&graph->nodes, (Node){NODE_END, stop, NONE, NONE});
}

uint32_t changes_off_node(const Changes *changes, uint32_t call) {
    const uint32_t stop = changes->graph->services.calls.items[call].stop;
    return changes->rules.off[stop] ? changes->off[call] : changes->graph->stop_node[stop];
}

uint32_t changes_on_node(const Changes *changes, uint32_t call) {
    const uint32_t stop = changes->graph->services.calls.items[call].stop;
    return changes->rules.on[stop] == RULED_APART ? changes->on[call]
                                                  : changes->graph->platform_node[stop];
}

/* A rider on a shared section may be on any of its routes, so the strictest rule holds. */
static int64_t least_time(Changes *changes, const Node *off, const Node *on) {
    const Graph *graph = changes->graph;
    int64_t time_ms = 0;
    changes->work += (uint64_t)berth_count(graph, off) * berth_count(graph, on);
    for (uint32_t i = 0; i < berth_count(graph, off) && changes_are_few_enough(changes); i++) {
        for (uint32_t j = 0; j < berth_count(graph, on); j++) {
            const int64_t ruled_ms =
                rules_time(&changes->rules, berth_of(graph, off, i), berth_of(graph, on, j));
            time_ms = MAX(time_ms, ruled_ms);
        }
    }
    return time_ms;
}

/* A way from an ARRIVED node to a PLATFORM. Where a rule governs it, it forks. */
static void offer_ruled(Changes *changes, Arc way) {
    Graph *graph = changes->graph;
    const Node *off = &graph->nodes.items[way.tail];
    const uint32_t to = graph->nodes.items[way.head].stop;
    if (graph->nodes.items[way.head].kind != NODE_PLATFORM ||
        !rules_govern(&changes->rules, off->stop, to)) {
        graph_offer(graph, way);
        return;
    }
    way.head = graph->end_node[to];
    graph_offer(graph, way);
    const NodeKind ready = changes->rules.on[to] == RULED_APART ? NODE_BAY : NODE_PLATFORM;
    for (uint32_t node = graph->stop_node[to]; node < graph->stop_node[to + 1]; node++) {
        const Node *on = &graph->nodes.items[node];
        const int64_t least_ms = on->kind == ready ? least_time(changes, off, on) : FORBIDDEN;
        const int64_t extra_ms = least_ms - graph->slack_ms;
        if (least_ms != FORBIDDEN)
            graph_offer(graph,
                        (Arc){way.tail, node,
                              way.kind == ARC_ENTER && extra_ms > 0 ? ARC_CHANGE : way.kind,
                              way.link, way.wait_ms, MAX(way.time_ms, extra_ms), way.distance_cm});
    }
}

void changes_offer_way(Changes *changes, Arc way) {
    const Graph *graph = changes->graph;
    const uint32_t stop = graph->nodes.items[way.tail].stop;
    way.wait_ms = way.kind == ARC_ENTER ? 0 : graph_exit_wait_ms(graph, stop);
    for (way.tail = graph->stop_node[stop];
         changes->rules.off[stop] && way.tail < graph->stop_node[stop + 1] &&
         changes_are_few_enough(changes);
         way.tail++) {
        changes->work++;
        if (graph->nodes.items[way.tail].kind == NODE_ARRIVED)
            offer_ruled(changes, way);
    }
}

void changes_offer_stop(Changes *changes, uint32_t stop) {
    Graph *graph = changes->graph;
    const uint32_t platform = graph->platform_node[stop];
    changes_offer_way(changes, (Arc){graph->stop_node[stop], platform, ARC_ENTER, NONE, 0, 0, 0});
    for (uint32_t node = platform + 1; node < graph->stop_node[stop + 1]; node++)
        if (graph->nodes.items[node].kind != NODE_ARRIVED)
            graph_offer(graph, (Arc){platform, node, ARC_ENTER, NONE, 0, 0, 0});
}
