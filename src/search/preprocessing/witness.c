#include "search/preprocessing/witness.h"

enum { ARCS_A_NODE = 50 };

/* Dijkstra's algorithm without the node, until its targets are settled or it is past `limit`. */
static void search_around(RemainingGraph *state, uint32_t from, uint32_t without, uint32_t targets,
                          Cost limit, uint32_t most_settled) {
    WitnessLabel *seen = state->seen;
    while (state->reached.count > 0)
        seen[state->reached.items[--state->reached.count]].g = COST_INFINITE;
    state->heap.count = 0;
    seen[from].g = 0;
    seen[from].parent = from;
    state->reached.items[state->reached.count++] = from;
    binary_insert(&state->heap, (Entry){0, from});
    const uint64_t most_work = state->work + (uint64_t)most_settled * ARCS_A_NODE;
    for (uint32_t settled = 0; state->heap.count > 0 && settled < most_settled; settled++) {
        const uint32_t node = binary_pop(&state->heap);
        const RemainingNode *own = &state->nodes[node];
        if (seen[node].is_target && --targets == 0)
            return;
        if (state->work + own->arcs_of[FORWARD].count > most_work)
            continue;
        state->work += own->arcs_of[FORWARD].count + 1;
        for (const RemainingArc *arc = own->arcs_of[FORWARD].items;
             arc && arc < own->arcs_of[FORWARD].items + own->arcs_of[FORWARD].count; arc++) {
            const Cost g = seen[node].g + arc->cost;
            WitnessLabel *there = &seen[arc->node];
            if (g >= there->g || g > limit || arc->node == without)
                continue;
            if (there->g == COST_INFINITE)
                state->reached.items[state->reached.count++] = arc->node;
            (there->g == COST_INFINITE ? binary_insert : binary_decrease)(&state->heap,
                                                                          (Entry){g, arc->node});
            there->g = g;
            there->parent = node;
        }
    }
}

void witness_search(RemainingGraph *state, uint32_t node, RemainingArc in, uint32_t most_settled) {
    const RemainingArcs *outs = &state->nodes[node].arcs_of[FORWARD];
    Cost limit = 0;
    for (const RemainingArc *out = outs->items; out < array_end(outs); out++) {
        state->seen[out->node].is_target = true;
        limit = out->node != in.node ? MAX(limit, in.cost + out->cost) : limit;
    }
    state->work += outs->count;
    search_around(state, in.node, node, outs->count, limit, most_settled);
    for (const RemainingArc *out = outs->items; out < array_end(outs); out++)
        state->seen[out->node].is_target = false;
}

/* The shorter of the two lists is searched, since the other may be huge. */
void remaining_add_arc(RemainingGraph *state, uint32_t tail, RemainingArc arc) {
    RemainingArcs *lists[] = {&state->nodes[tail].arcs_of[FORWARD],
                              &state->nodes[arc.node].arcs_of[BACKWARD]};
    const uint32_t far_ends[] = {arc.node, tail};
    const uint32_t side = lists[BACKWARD]->count < lists[FORWARD]->count;
    uint32_t places[2] = {0};
    while (places[side] < lists[side]->count &&
           lists[side]->items[places[side]].node != far_ends[side])
        places[side]++;
    state->work += places[side] / 4;
    const bool is_new = places[side] == lists[side]->count;
    if (!is_new && arc.cost >= lists[side]->items[places[side]].cost)
        return;
    places[!side] = is_new ? lists[!side]->count : lists[side]->items[places[side]].twin;
    state->allocated &=
        !is_new || (array_push(lists[FORWARD], arc) && array_push(lists[BACKWARD], arc));
    for (uint32_t i = FORWARD; i <= BACKWARD && state->allocated; i++)
        lists[i]->items[places[i]] =
            (RemainingArc){arc.cost, far_ends[i], arc.number, arc.arcs, places[!i]};
}

void remaining_remove(RemainingGraph *state, uint32_t node) {
    const RemainingNode *own = &state->nodes[node];
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        for (uint32_t i = 0; i < own->arcs_of[side].count; i++) {
            RemainingNode *other = &state->nodes[own->arcs_of[side].items[i].node];
            RemainingArcs *backs = &other->arcs_of[!side];
            const uint32_t place = own->arcs_of[side].items[i].twin;
            const RemainingArc moved = backs->items[place] = backs->items[--backs->count];
            state->nodes[moved.node].arcs_of[side].items[moved.twin].twin = place;
            other->level = MAX(other->level, own->level + 1);
        }
    }
}

void remaining_init(RemainingGraph *state, const Costs *costs) {
    const Adjacency *graph = &costs->forward;
    const uint32_t count = costs->graph->nodes.count;
    *state = (RemainingGraph){count, array_zeroed(count, sizeof(RemainingNode)),
                              .seen = array_zeroed(count, sizeof(WitnessLabel))};
    state->allocated = state->nodes && state->seen && binary_init(&state->heap, count) &&
                       array_reserve(&state->reached, count);
    for (uint32_t node = 0; state->allocated && node < count; node++) {
        state->seen[node].g = COST_INFINITE;
        for (uint32_t i = graph->first[node]; i < graph->first[node + 1]; i++)
            if (graph->edges[i].head != node)
                remaining_add_arc(
                    state, node,
                    (RemainingArc){graph->edges[i].cost, graph->edges[i].head, i, 1, 0});
    }
}

void remaining_free(RemainingGraph *state) {
    for (uint32_t node = 0; state->nodes && node < state->count; node++) {
        array_free(&state->nodes[node].arcs_of[FORWARD]);
        array_free(&state->nodes[node].arcs_of[BACKWARD]);
    }
    free(state->nodes);
    free(state->seen);
    binary_free(&state->heap);
    array_free(&state->reached);
}
