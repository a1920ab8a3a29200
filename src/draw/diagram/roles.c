#include "draw/diagram/roles.h"

#include "search/trips/trip.h"

bool roles_suit(const Graph *graph) {
    for (uint32_t arc = 0; arc < graph->arc_count; arc++)
        if (graph->arcs[arc].link == NONE)
            return false;
    return graph->nodes.count == graph->map->stops.count;
}

uint32_t roles_link_of(const TmapMap *map, const TmapLeg *leg) {
    for (uint32_t i = 0; i < map->links.count; i++) {
        const Link *link = &map->links.items[i];
        if (link->time_ms == leg->time_ms && link->distance_cm == leg->distance_cm &&
            ((link->from == leg->stops[0] && link->to == leg->stops[1]) ||
             (!link->oneway && link->to == leg->stops[0] && link->from == leg->stops[1])))
            return i;
    }
    return NONE;
}

static void raise_edge(Roles *roles, uint32_t link, Role role) {
    if (link != NONE)
        roles->edges[link] = MAX(roles->edges[link], role);
}

static void raise_arc(Roles *roles, uint32_t arc, Role role) {
    const Graph *graph = roles->costs->graph;
    raise_edge(roles, arc < graph->arc_count ? graph->arcs[arc].link : NONE, role);
}

static void follow_tree(Roles *roles, const Playback *playback, Direction side) {
    for (uint32_t node = 0; node < roles->costs->graph->nodes.count; node++) {
        const NodeLabel label = playback_label(playback, (NodeRef){side, .node = node});
        const Role role =
            label.state == LABEL_UNREACHED
                ? ROLE_UNREACHED
                : (Role)((label.state == LABEL_OPEN ? ROLE_OPEN : ROLE_CLOSED) + side);
        if (role > roles->nodes[node].role)
            roles->nodes[node] = (NodeRole){role, label.state != LABEL_UNREACHED,
                                            playback_has_h(playback), label.g, label.h};
        if (playback->packed_path.count == 0)
            raise_arc(roles, label.arc, role);
    }
}

static void follow_search(Roles *roles, const Playback *playback) {
    const Relaxation *edge = playback_edge(playback);
    const NodeRef expanded = playback->last.expanded;
    for (Direction side = FORWARD; side < playback->side_count; side++)
        follow_tree(roles, playback, side);
    for (uint32_t i = 0; i < playback->packed_path.count; i++)
        raise_arc(roles, playback->packed_path.items[i].arc, ROLE_PATH);
    if (expanded.node < roles->costs->graph->nodes.count && !playback_has_finished(playback))
        roles->nodes[expanded.node].role = ROLE_CURRENT;
    if (edge)
        raise_arc(roles, playback_arc(playback, edge), ROLE_CURRENT);
}

/* With no search to say more, a node on the path shows the cost so far. */
static void follow_legs(Roles *roles, const TmapTrip *trip, Role role, bool with_costs) {
    const Costs *costs = roles->costs;
    int64_t sum = 0;
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        raise_edge(roles, roles_link_of(costs->graph->map, leg), role);
        for (uint32_t end = 0; end < 2; end++) {
            sum += end == 0                        ? 0
                   : costs->by == TMAP_BY_DISTANCE ? leg->distance_cm
                                                   : leg->wait_ms + leg->time_ms;
            if (leg->stops[end] == NONE)
                continue;
            NodeRole *node = &roles->nodes[leg->stops[end]];
            node->role = role;
            if (with_costs)
                *node = (NodeRole){role, costs->by != TMAP_BY_CHANGES, false,
                                   sum * ((Cost)1 << costs->tie_bits), 0};
        }
    }
}

void roles_find(Roles *roles, const Diagram *diagram, const Costs *costs, const bool *closed,
                const Playback *playback, const TmapTrip *trip) {
    const TmapMap *map = diagram->plan.map;
    *roles = (Roles){.diagram = diagram, .costs = costs};
    if (playback)
        follow_search(roles, playback);
    if (trip)
        follow_legs(roles, trip, ROLE_PATH, !playback || playback->side_count == 2);
    if (trip && tmap_trip_negative_cycle(trip))
        follow_legs(roles, tmap_trip_negative_cycle(trip), ROLE_CYCLE, false);
    for (uint32_t stop = 0; closed && stop < map->stops.count; stop++)
        if (closed[closable_stop(map, stop)])
            roles->nodes[stop] = (NodeRole){.role = ROLE_SHUT};
    for (uint32_t i = 0; closed && i < map->links.count; i++)
        if (closed[closable_link(map, i)] || closed[closable_stop(map, map->links.items[i].from)] ||
            closed[closable_stop(map, map->links.items[i].to)])
            roles->edges[i] = ROLE_SHUT;
}

/* With as many decimals as there is room for. A sum that is too long even so leaves only g. */
static Text values_of(const Roles *roles, const NodeRole *node, int32_t room) {
    const bool has_sum = node->has_h && roles->diagram->style.has_sums;
    const Costs *costs = roles->costs;
    Text text = {{0}};
    for (int32_t decimals = 3; decimals >= 0 && (decimals == 3 || text_width(text.text) > room);
         decimals--) {
        NumberText parts[3];
        for (uint32_t i = 0; i < COUNT_OF(parts); i++) {
            const Cost cost = (i != 1 && node->has_g ? node->g : 0) + (i != 0 ? node->h : 0);
            parts[i] = decimals == 3 ? cost_label(costs, cost)
                                     : number_decimal(cost_everyday(costs, cost), decimals);
        }
        text = (Text){{0}};
        if (node->has_g && has_sum && roles->hides_f)
            text_add(&text, "%s+%s", parts[0].text, parts[1].text);
        else if (node->has_g && has_sum)
            text_add(&text, "%s", number_sum(parts[0], parts[1], parts[2]).text);
        else if (node->has_g || has_sum)
            text_add(&text, has_sum ? "h %s" : "%s", parts[has_sum].text);
    }
    if (text_width(text.text) <= room)
        return text;
    return has_sum ? values_of(roles, &(NodeRole){node->role, node->has_g, false, node->g, 0}, room)
                   : (Text){"…"};
}

BoxText roles_box_text(const Roles *roles, uint32_t stop) {
    const Diagram *diagram = roles->diagram;
    const NodeRole *node = &roles->nodes[stop];
    const int32_t room = diagram->boxes[stop].width - 2;
    const int32_t least_name = MIN(text_width(tmap_stop_name(diagram->plan.map, stop)), 3);
    const bool has_own_row = diagram->style.rows == 2;
    BoxText text = {{{0}}, {{0}}};
    if (diagram->style.has_values)
        text.values = values_of(roles, node, has_own_row ? room : room - 1 - least_name);
    if (has_own_row && !*text.values.text && node->role == ROLE_UNREACHED)
        text.values = (Text){"∞"};
    const int32_t left =
        has_own_row || !*text.values.text ? room : room - 1 - text_width(text.values.text);
    /* A name that is one letter too long takes the space at its end. */
    text.name = diagram_name(
        diagram->plan.map, stop,
        left + (left == room && text_width(tmap_stop_name(diagram->plan.map, stop)) == room + 1));
    return text;
}

Text roles_key(const Roles *roles) {
    const bool has_sums = roles->nodes->has_h && roles->diagram->style.has_sums;
    Text words = {{0}};
    if (roles->diagram->style.has_values)
        text_add(&words, "In a node: %s%s%s", has_sums ? "g+h=f" : "g",
                 *cost_unit(roles->costs) ? ", in "
                 : has_sums               ? ""
                                          : ", its cost",
                 cost_unit(roles->costs));
    return words;
}
