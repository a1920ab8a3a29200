#include "search/hub_ends.h"

#include <string.h>

/* The room has the two merged labels with their walks, and then an offer for each hub. */
typedef struct {
    Cost cost;
    TreePlace place;
    uint32_t walk;
    bool is_made;
} Offer;

static size_t side_bytes(uint32_t hubs) {
    return label_bytes(hubs) + (size_t)(hubs + 1) / 2 * 2 * sizeof(uint32_t);
}

static bool make_room(HubQuery *query, uint32_t hubs) {
    if (query->room_hubs < hubs) {
        free(query->room);
        query->room = calloc(1, 2 * side_bytes(hubs) + hubs * sizeof(Offer));
        query->room_hubs = query->room ? hubs : 0;
    }
    return query->room_hubs >= hubs;
}

/* Returns how many hubs are new. */
static uint32_t offer_label(Offer *offers, HubLabel label, Cost cost, uint32_t walk) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < label.count; i++) {
        Offer *offer = &offers[label.hubs[i]];
        count += !offer->is_made;
        if (!offer->is_made || cost + label_costs(label)[i] < offer->cost)
            *offer = (Offer){cost + label_costs(label)[i], label_places(label)[i], walk, true};
    }
    return count;
}

/* An end has its own label, and those of all the stops that it can walk to. */
static void merge_walks(Search *search, Direction side, uint32_t end) {
    const HubLabels *labels = search->prepared;
    HubQuery *query = search->state;
    char *room = query->room;
    Offer *offers = (Offer *)(void *)(room + 2 * side_bytes(query->room_hubs));
    const Span walks = search->access.at_first[side];
    uint32_t count =
        end < labels->node_count ? offer_label(offers, labels->labels[side][end], 0, NONE) : 0;
    for (uint32_t i = walks.first; i < walks.first + walks.count; i++) {
        const Edge walk = search->walks[side].items[i];
        if (walk.head < labels->node_count)
            count += offer_label(offers, labels->labels[side][walk.head], walk.cost, i);
        if (side == FORWARD && walk.head == search->access.goal && walk.cost < search->best) {
            search->best = walk.cost;
            query->whole_walk = i;
        }
    }
    const HubLabel label = query->labels[side] =
        (HubLabel){(uint32_t *)(void *)(room + side * side_bytes(query->room_hubs)), count};
    query->walks[side] = (uint32_t *)(void *)(label_places(label) + count);
    label.hubs[count] = NONE;
    for (uint32_t hub = 0, i = 0; i < count; hub++) {
        if (!offers[hub].is_made)
            continue;
        offers[hub].is_made = false;
        label.hubs[i] = hub;
        label_costs(label)[i] = offers[hub].cost;
        label_places(label)[i] = offers[hub].place;
        query->walks[side][i++] = offers[hub].walk;
    }
}

bool hub_take_labels(Search *search) {
    const HubLabels *labels = search->prepared;
    const uint32_t ends[] = {search->access.start, search->access.goal};
    const bool has_walks =
        search->access.walks.count > 0 || MAX(ends[FORWARD], ends[BACKWARD]) >= labels->node_count;
    HubQuery *query = search->state;
    if (has_walks && !make_room(query, labels->node_count))
        return false;
    *query = (HubQuery){.best = {NONE, NONE},
                        .whole_walk = NONE,
                        .room = query->room,
                        .room_hubs = query->room_hubs};
    search->best = ends[FORWARD] == ends[BACKWARD] ? 0 : COST_INFINITE;
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        if (has_walks)
            merge_walks(search, (Direction)side, ends[side]);
        else
            query->labels[side] = labels->labels[side][ends[side]];
    }
    return true;
}

static bool add_walk(const Search *search, uint32_t walk, Indices *arcs) {
    return walk == NONE || array_push(arcs, search->costs->graph->arc_count + walk);
}

/* Where arcs cost nothing, the way to the hub and the way from it may pass the same node. */
static void cut_free_cycle(const Costs *costs, Indices *arcs, uint32_t at_hub) {
    const Graph *graph = costs->graph;
    const uint32_t *path = arcs->items;
    uint32_t first = at_hub;
    uint32_t end = at_hub;
    while (first > 0 && path[first - 1] < graph->arc_count &&
           costs_of_arc(costs, path[first - 1]) == 0)
        first--;
    while (first < at_hub && end < arcs->count && costs_of_arc(costs, path[end]) == 0)
        end++;
    for (; first < at_hub; first++) {
        for (uint32_t after = end; after > at_hub; after--) {
            if (graph->arcs[path[first]].tail != graph->arcs[path[after - 1]].head)
                continue;
            memmove(&arcs->items[first], &path[after], (arcs->count - after) * sizeof *path);
            arcs->count -= after - first;
            return;
        }
    }
}

bool hub_path(const Search *search, Indices *arcs) {
    const HubQuery *query = search->state;
    const uint32_t *best = query->best;
    if (best[FORWARD] == NONE)
        return add_walk(search, query->whole_walk, arcs);
    const TreePlace places[] = {label_places(query->labels[FORWARD])[best[FORWARD]],
                                label_places(query->labels[BACKWARD])[best[BACKWARD]]};
    if ((query->walks[FORWARD] && !add_walk(search, query->walks[FORWARD][best[FORWARD]], arcs)) ||
        !hub_labels_path(search->prepared, FORWARD, places[FORWARD], arcs))
        return false;
    const uint32_t at_hub = arcs->count;
    if (!hub_labels_path(search->prepared, BACKWARD, places[BACKWARD], arcs))
        return false;
    cut_free_cycle(search->costs, arcs, at_hub);
    return !query->walks[BACKWARD] ||
           add_walk(search, query->walks[BACKWARD][best[BACKWARD]], arcs);
}
