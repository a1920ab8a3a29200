#include "graph/link_ends.h"

/* The quickest open link that goes by a joint, towards the last point of its way or the first; or
 * NONE. A street whose two directions differ is two links. */
static uint32_t link_towards(const Graph *graph, Joint joint, bool is_to_last) {
    const TmapMap *map = graph->map;
    const Link *own = &map->links.items[joint.way];
    const uint32_t from = is_to_last ? own->from : own->to;
    const uint32_t to = is_to_last ? own->to : own->from;
    uint32_t best = NONE;
    BoxQuery query = boxtree_query(&map->ways->index, box_around(joint.at, 1));
    for (uint32_t i = boxtree_next(&query); i != NONE; i = boxtree_next(&query)) {
        const Link *link = &map->links.items[i];
        const bool leads = (link->from == from && link->to == to) ||
                           (link->from == to && link->to == from && !link->oneway);
        if (leads && !(graph->closed && graph->closed[closable_link(map, i)]) &&
            (best == NONE || link->time_ms < map->links.items[best].time_ms))
            best = i;
    }
    return best;
}

/* Its share of the link's time and distance is that of the link's line. */
static Arc part_of(const Graph *graph, uint32_t number, Joint from, Joint to, uint32_t tail,
                   uint32_t head) {
    const Ways *ways = graph->map->ways;
    const Link *link = &graph->map->links.items[number];
    const Polyline part = way_between(ways, from, to);
    const double share =
        polyline_length(&part) / MAX(polyline_length(&ways->list.items[from.way].line), 1e-9);
    return (Arc){tail,
                 head,
                 link->mode == TMAP_ROAD ? ARC_ROAD : ARC_WALK,
                 number,
                 0,
                 whole_units(share * (double)link->time_ms),
                 whole_units(share * (double)link->distance_cm)};
}

/* The graph's arc along a link from a node; or NULL, as where that turn is banned. */
static const Arc *arc_along(const Graph *graph, uint32_t node, uint32_t link) {
    for (uint32_t i = graph->first_out[node]; i < graph->first_out[node + 1]; i++)
        if (graph->arcs[i].link == link)
            return &graph->arcs[i];
    return NULL;
}

/* Whether all that a node remembers is having entered streets that are only for those who go there.
 */
static bool has_only_entered(const Node *node) {
    return node->kind == NODE_TURN && node->route_stop == NONE;
}

/* It comes to the junction as any trip along the link does, and so keeps to the same turns. */
bool link_ends_leave(Arcs *arcs, const Graph *graph, uint32_t start, Joint from) {
    const Link *own = &graph->map->links.items[from.way];
    for (uint32_t end = 0; end < 2; end++) {
        const uint32_t link = link_towards(graph, from, end);
        const uint32_t stop = end ? own->to : own->from;
        if (link == NONE || graph_is_closed(graph, stop))
            continue;
        const Arc *whole = arc_along(graph, graph->stop_node[end ? own->from : own->to], link);
        const uint32_t head = whole && !has_only_entered(&graph->nodes.items[whole->head])
                                  ? whole->head
                                  : graph_entry(graph, stop);
        if (!array_push(arcs, part_of(graph, link, from, way_end(graph->map->ways, from.way, end),
                                      start, graph->first_copy + head)))
            return false;
    }
    return true;
}

/* A trip may end on a link that none may go all along, as into a gate or a closed junction. */
static bool arrive_from(Arcs *arcs, const Graph *graph, uint32_t stop, Arc part) {
    const Link *link = &graph->map->links.items[part.link];
    const bool is_ever_taken = arc_along(graph, graph->stop_node[stop], part.link) != NULL;
    for (uint32_t node = graph->stop_node[stop]; node < graph->stop_node[stop + 1]; node++) {
        const Node *tail = &graph->nodes.items[node];
        const Arc *whole = arc_along(graph, node, part.link);
        if (!whole && !(is_ever_taken ? link->is_destination_only && has_only_entered(tail)
                                      : tail->kind == NODE_STOP || tail->kind == NODE_TURN))
            continue;
        Arc arc = part;
        arc.time_ms += whole ? whole->time_ms - link->time_ms : 0; /* of a U-turn */
        for (uint32_t copy = 0; copy <= (graph->first_copy > 0); copy++) {
            arc.tail = node + copy * graph->first_copy;
            if (!array_push(arcs, arc))
                return false;
        }
    }
    return true;
}

bool link_ends_arrive(Arcs *arcs, const Graph *graph, uint32_t goal, Joint to) {
    const Link *own = &graph->map->links.items[to.way];
    for (uint32_t end = 0; end < 2; end++) {
        const uint32_t link = link_towards(graph, to, !end);
        const uint32_t stop = end ? own->to : own->from;
        if (link != NONE && !graph_is_closed(graph, stop) &&
            !arrive_from(
                arcs, graph, stop,
                part_of(graph, link, way_end(graph->map->ways, to.way, end), to, NONE, goal)))
            return false;
    }
    return true;
}

bool link_ends_join(Arcs *arcs, const Graph *graph, uint32_t start, uint32_t goal, Joint from,
                    Joint to) {
    const uint32_t link = from.way != to.way ? NONE
                          : from.vertex == to.vertex
                              ? from.way
                              : link_towards(graph, from, to.vertex > from.vertex);
    return link == NONE || array_push(arcs, part_of(graph, link, from, to, start, goal));
}
