/* The paper's Algorithm 1, and the arcs of rides, links and walks. */
#include "graph/graph.h"

#include "graph/walks.h"

enum { WALKED_TO = 1, LEFT_ON_FOOT = 2 };

typedef struct {
    Graph *graph;
    Walks walks;
    uint32_t first_aboard;
} Builder;

int64_t graph_wait_ms(const Graph *graph, const Service *service, uint32_t stop) {
    return service->headway_ms > 0 ? (service->headway_ms + 1) / 2
                                   : graph->map->stops.items[stop].wait_ms;
}

static void note_uses(const Builder *builder, uint8_t *uses) {
    const TmapMap *map = builder->graph->map;
    for (uint32_t i = 0; i < builder->walks.count; i++) {
        uses[builder->walks.items[i].from] |= LEFT_ON_FOOT;
        uses[builder->walks.items[i].to] |= WALKED_TO;
    }
    for (uint32_t i = 0; i < map->links.count; i++) {
        uses[map->links.items[i].from] |= LEFT_ON_FOOT;
        if (!map->links.items[i].oneway)
            uses[map->links.items[i].to] |= LEFT_ON_FOOT;
    }
}

/* A stop is split only as far as it needs to be. */
static bool add_nodes(Builder *builder, const uint8_t *uses) {
    Graph *graph = builder->graph;
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++) {
        const bool waits_to_leave = graph->waits == TMAP_WAITS_EVERY_STOP &&
                                    (uses[stop] & LEFT_ON_FOOT) &&
                                    graph->map->stops.items[stop].wait_ms > 0;
        graph->platform_node[stop] = graph->stop_node[stop] = graph->nodes.count;
        if (!array_push(&graph->nodes, (Node){NODE_STOP, stop, NONE}))
            return false;
        if (waits_to_leave && !array_push(&graph->nodes, (Node){NODE_WAITED, stop, NONE}))
            return false;
        if (uses[stop] & WALKED_TO) {
            graph->platform_node[stop] = graph->nodes.count;
            if (!array_push(&graph->nodes, (Node){NODE_PLATFORM, stop, NONE}))
                return false;
        }
    }
    builder->first_aboard = graph->nodes.count;
    for (uint32_t s = 0; s < graph->services.list.count; s++) {
        const Service *service = &graph->services.list.items[s];
        for (uint32_t i = 0; i + 1 < service->call_count; i++)
            if (!array_push(&graph->nodes,
                            (Node){NODE_ABOARD,
                                   graph->services.calls.items[service->first_call + i].stop, s}))
                return false;
    }
    return true;
}

/* Arcs are offered twice: first to be counted by tail, and then to be put in place. */
static void offer(Graph *graph, Arc arc) {
    if (graph->arcs)
        graph->arcs[graph->first_out[arc.tail + 1]++] = arc;
    else
        graph->first_out[arc.tail + 2]++;
}

/* The node that a stop's links and walks start from. */
static uint32_t exit_node(const Graph *graph, uint32_t stop) {
    const uint32_t next = graph->stop_node[stop] + 1;
    return next < graph->nodes.count && graph->nodes.items[next].kind == NODE_WAITED ? next
                                                                                     : next - 1;
}

static void offer_splits(Graph *graph) {
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++) {
        const uint32_t node = graph->stop_node[stop];
        if (graph->platform_node[stop] != node)
            offer(graph, (Arc){node, graph->platform_node[stop], ARC_ENTER, 0, 0, 0});
        if (exit_node(graph, stop) != node)
            offer(graph, (Arc){node, exit_node(graph, stop), ARC_WAIT,
                               graph->map->stops.items[stop].wait_ms, 0, 0});
    }
}

static void offer_rides(Graph *graph, const Service *service, uint32_t first_node) {
    const Call *calls = &graph->services.calls.items[service->first_call];
    const uint32_t hops = service->call_count - 1;
    const bool is_loop = calls[0].stop == calls[hops].stop;
    for (uint32_t i = 0; i < hops; i++) {
        const Call *here = &calls[i];
        const Call *next = &calls[i + 1];
        const uint32_t aboard = first_node + i;
        const int64_t wait_aboard =
            graph->waits == TMAP_WAITS_EVERY_STOP ? graph_wait_ms(graph, service, next->stop) : 0;
        if (!here->no_pickup)
            offer(graph, (Arc){graph->platform_node[here->stop], aboard, ARC_BOARD,
                               graph_wait_ms(graph, service, here->stop), 0, 0});
        if (i + 1 < hops || is_loop)
            offer(graph, (Arc){aboard, first_node + (i + 1) % hops, ARC_RIDE, wait_aboard,
                               here->time_ms, here->distance_cm});
        if (!next->no_dropoff)
            offer(graph, (Arc){aboard, graph->stop_node[next->stop], ARC_ALIGHT, 0, here->time_ms,
                               here->distance_cm});
    }
}

static void offer_all(const Builder *builder) {
    Graph *graph = builder->graph;
    const TmapMap *map = graph->map;
    offer_splits(graph);
    for (uint32_t s = 0, node = builder->first_aboard; s < graph->services.list.count; s++) {
        offer_rides(graph, &graph->services.list.items[s], node);
        node += graph->services.list.items[s].call_count - 1;
    }
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        const ArcKind kind = link->mode == TMAP_ROAD ? ARC_ROAD : ARC_WALK;
        offer(graph, (Arc){exit_node(graph, link->from), graph->stop_node[link->to], kind, 0,
                           link->time_ms, link->distance_cm});
        if (!link->oneway)
            offer(graph, (Arc){exit_node(graph, link->to), graph->stop_node[link->from], kind, 0,
                               link->time_ms, link->distance_cm});
    }
    for (uint32_t i = 0; i < builder->walks.count; i++) {
        const StopPair walk = builder->walks.items[i];
        const double metres = map_straight_m(map, walk.from, walk.to) * map->walking.detour;
        offer(graph, (Arc){exit_node(graph, walk.from), graph->platform_node[walk.to], ARC_WALK, 0,
                           travel_ms(metres, map->walking.speed_kmh), metres_to_cm(metres)});
    }
}

static bool add_arcs(const Builder *builder) {
    Graph *graph = builder->graph;
    /* Counted two places on, so that filling one place on leaves each node's start. */
    graph->first_out = array_zeroed(graph->nodes.count + 2, sizeof(uint32_t));
    if (!graph->first_out)
        return false;
    offer_all(builder);
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        graph->first_out[node + 2] += graph->first_out[node + 1];
    graph->arc_count = graph->first_out[graph->nodes.count + 1];
    graph->arcs = array_zeroed(graph->arc_count, sizeof(Arc));
    if (graph->arcs)
        offer_all(builder);
    return graph->arcs != NULL;
}

bool graph_build(Graph *graph, const TmapMap *map, TmapWaits waits, const bool *closed,
                 TmapError *error) {
    *graph = (Graph){.map = map, .waits = waits == TMAP_WAITS_OF_MAP ? map->waits : waits};
    Builder builder = {.graph = graph};
    uint8_t *uses = array_zeroed(map->stops.count, sizeof *uses);
    graph->stop_node = array_zeroed(map->stops.count, sizeof(uint32_t));
    graph->platform_node = array_zeroed(map->stops.count, sizeof(uint32_t));
    bool good = (uses && graph->stop_node && graph->platform_node &&
                 services_add_routes(&graph->services, map, closed)) ||
                error_memory(error);
    good =
        good && (graph->waits != TMAP_WAITS_SHARED || services_add_shared(&graph->services, error));
    good = good && walks_find(&builder.walks, map, error);
    if (good) {
        note_uses(&builder, uses);
        good = (add_nodes(&builder, uses) && add_arcs(&builder)) || error_memory(error);
    }
    free(uses);
    array_free(&builder.walks);
    return good;
}

void graph_free(Graph *graph) {
    services_free(&graph->services);
    array_free(&graph->nodes);
    free(graph->stop_node);
    free(graph->platform_node);
    free(graph->first_out);
    free(graph->arcs);
    *graph = (Graph){0};
}
