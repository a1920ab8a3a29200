/*     while nodes remain
 *         v = the least important of them
 *         for each path u→v→w
 *             search for a witness: a path from u to w without v that costs no more
 *             if there is none, add the shortcut u→w
 *         remove v, and estimate the importance of its neighbours again
 */
#include "search/preprocessing/contraction.h"

#include "base/error.h"
#include "search/preprocessing/witness.h"

/* Once even the least important node has so many paths through it, or the work allowed is done,
 * what remains is left as a core, whose arcs count as leading up both ways. */
enum {
    MOST_PATHS_THROUGH = 10000,
    EAGER_PATHS_THROUGH = 10,
    ESTIMATE_SETTLED = 40,
    CONTRACT_SETTLED = 400
};

/* In arcs looked at: for any graph, and for each of its nodes. The first estimates may take a
 * share. */
enum { MOST_WORK = 400000000, MOST_WORK_A_NODE = 600, ESTIMATING_SHARE = 6, SAMPLE = 5000 };

typedef struct {
    RemainingGraph graph;
    BinaryHeap order;
    Hierarchy *hierarchy;
    ContractionLog *history; /* or NULL */
} Contraction;

static Cost estimate_importance(RemainingGraph *graph, uint32_t node);
static void contract_node(Contraction *state, uint32_t node);
static void update_neighbours(Contraction *state, uint32_t node);

/* Returns false as soon as it is plain that this would take too much work. */
static bool estimate_all(Contraction *state, uint64_t most_work, const Progress *progress) {
    RemainingGraph *graph = &state->graph;
    const uint64_t before = graph->work;
    for (uint32_t v = 0; v < graph->count; v++) {
        binary_insert(&state->order,
                      (Entry){graph->nodes[v].priority = estimate_importance(graph, v), v});
        if (progress_is_cancelled(progress) || graph->work - before > most_work ||
            (v >= SAMPLE && (graph->work - before) / v * graph->count > 2 * most_work))
            return false;
    }
    return true;
}

/* The work done when it was last looked at, and the nodes that were then left. */
typedef struct {
    uint64_t work;
    uint32_t left;
} Forecast;

/* Each node takes more work than those before, so at the latest rate the rest must be within what
 * is allowed. */
static bool is_within_reach(Forecast *last, uint64_t work, uint32_t left, uint64_t most_work) {
    if (work >= most_work || last->left - left < SAMPLE / 10)
        return work < most_work;
    const uint64_t rate = (work - last->work) / (last->left - left);
    *last = (Forecast){work, left};
    return rate * left < most_work - work;
}

static bool contract_all(Contraction *state, const Progress *progress) {
    RemainingGraph *graph = &state->graph;
    BinaryHeap *order = &state->order;
    const uint64_t most_work = MOST_WORK + (uint64_t)MOST_WORK_A_NODE * graph->count;
    if (!estimate_all(state, most_work / ESTIMATING_SHARE, progress))
        return !progress_is_cancelled(progress);
    Forecast forecast = {graph->work, order->count};
    while (order->count > 0 && is_within_reach(&forecast, graph->work, order->count, most_work) &&
           binary_top(order).key < UINT32_MAX && graph->allocated &&
           !progress_is_cancelled(progress)) {
        const uint32_t v = binary_pop(order);
        const Cost priority = graph->nodes[v].priority = estimate_importance(graph, v);
        if (priority == UINT32_MAX || (order->count > 0 && priority > binary_top(order).key)) {
            binary_insert(order, (Entry){priority, v});
            continue;
        }
        graph->allocated &= array_push(&state->hierarchy->order, v);
        contract_node(state, v);
        if (graph->allocated)
            update_neighbours(state, v);
        /* The last few nodes take most of the time. */
        const double done = 1 - (double)order->count / graph->count;
        if (order->count % 16 == 0)
            progress_show(progress, "preparing the hierarchy",
                          MAX((done + pow(done, 20)) / 2, (double)graph->work / (double)most_work));
    }
    return graph->allocated && !progress_is_cancelled(progress);
}

static uint64_t paths_through(const RemainingNode *node) {
    return (uint64_t)node->arcs_of[FORWARD].count * node->arcs_of[BACKWARD].count;
}

/* Least for a node that would add few arcs for those that it removes, and has little under it; as
 * in RoutingKit (Dibbelt, Strasser and Wagner). This changes nothing in the graph. */
static Cost estimate_importance(RemainingGraph *graph, uint32_t node) {
    const RemainingNode *own = &graph->nodes[node];
    const RemainingArcs *ins = &own->arcs_of[BACKWARD];
    const RemainingArcs *outs = &own->arcs_of[FORWARD];
    if (paths_through(own) > MOST_PATHS_THROUGH)
        return UINT32_MAX;
    Cost added = 0;
    Cost added_hops = 0;
    Cost removed_hops = 1;
    for (const RemainingArc *out = outs->items; out < array_end(outs); out++)
        removed_hops += out->arcs;
    for (const RemainingArc *in = ins->items; in < array_end(ins); in++) {
        removed_hops += in->arcs;
        witness_search(graph, node, *in, ESTIMATE_SETTLED);
        for (const RemainingArc *out = outs->items; out < array_end(outs); out++) {
            const bool needs_shortcut = graph->seen[out->node].g > in->cost + out->cost;
            added += needs_shortcut;
            added_hops += needs_shortcut ? MIN(in->arcs + out->arcs, 1U << 30) : 0;
        }
    }
    return 700 * (Cost)own->level + 1000 * added / (1 + ins->count + outs->count) +
           1000 * added_hops / removed_hops;
}

static void log_witness_search(Contraction *state, uint32_t node, uint32_t from,
                               RemainingArc through) {
    RemainingGraph *graph = &state->graph;
    ContractionLog *history = state->history;
    const Span searched = {history->steps.count, graph->reached.count};
    const Cost around = graph->seen[through.node].g;
    for (const uint32_t *it = graph->reached.items; it < array_end(&graph->reached); it++)
        graph->allocated &=
            array_push(&history->steps, (WitnessStep){*it, graph->seen[*it].parent});
    graph->allocated &=
        array_push(&history->events,
                   (ContractionEvent){around <= through.cost ? EVENT_WITNESS : EVENT_SHORTCUT, node,
                                      from, through.node, through.cost, around, searched});
}

static void contract_node(Contraction *state, uint32_t node) {
    RemainingGraph *graph = &state->graph;
    Hierarchy *hierarchy = state->hierarchy;
    const RemainingArcs *ins = &graph->nodes[node].arcs_of[BACKWARD];
    const RemainingArcs *outs = &graph->nodes[node].arcs_of[FORWARD];
    if (state->history)
        graph->allocated &= array_push(
            &state->history->events,
            (ContractionEvent){EVENT_CONTRACTED, node, .from = ins->count + outs->count});
    for (const RemainingArc *in = ins->items; in < array_end(ins); in++) {
        witness_search(graph, node, *in, CONTRACT_SETTLED);
        for (const RemainingArc *out = outs->items; out < array_end(outs) && graph->allocated;
             out++) {
            const RemainingArc shortcut = {in->cost + out->cost, out->node,
                                           hierarchy->arc_count + hierarchy->shortcuts.count,
                                           MIN(in->arcs + out->arcs, 1U << 30), 0};
            if (state->history && out->node != in->node)
                log_witness_search(state, node, in->node, shortcut);
            if (graph->seen[out->node].g <= shortcut.cost)
                continue;
            graph->allocated &= hierarchy_add_shortcut(hierarchy, in->number, node, out->number);
            remaining_add_arc(graph, in->node, shortcut);
        }
    }
    if (graph->allocated)
        remaining_remove(graph, node);
}

/* An importance that has risen is put right when its node comes up. One that has fallen has to be
 * put right now. */
static void update_neighbours(Contraction *state, uint32_t node) {
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        const RemainingArcs *arcs = &state->graph.nodes[node].arcs_of[side];
        for (const RemainingArc *arc = arcs->items; arc < array_end(arcs); arc++) {
            RemainingNode *other = &state->graph.nodes[arc->node];
            if (other->touched_by == node + 1 ||
                (paths_through(other) > EAGER_PATHS_THROUGH && other->priority != UINT32_MAX))
                continue;
            const Cost priority = estimate_importance(&state->graph, arc->node);
            other->touched_by = node + 1;
            if (priority < other->priority)
                binary_decrease(&state->order, (Entry){other->priority = priority, arc->node});
        }
    }
}

static bool pack(const RemainingGraph *state, Hierarchy *hierarchy, Direction direction,
                 const Adjacency *whole) {
    Adjacency *up = &hierarchy->up[direction];
    size_t count = 0;
    for (uint32_t node = 0; node < state->count; node++)
        count += state->nodes[node].arcs_of[direction].count;
    *up = (Adjacency){whole->node_count, array_zeroed(whole->node_count + 1, sizeof(uint32_t)),
                      array_zeroed(count, sizeof(Edge)), array_zeroed(count, sizeof(uint32_t)),
                      whole->spacing * 64};
    for (uint32_t node = 0, edge = 0; up->first && up->edges && up->arcs && node < up->node_count;
         node++) {
        for (uint32_t i = 0; node < state->count && i < state->nodes[node].arcs_of[direction].count;
             i++, edge++) {
            const RemainingArc *arc = &state->nodes[node].arcs_of[direction].items[i];
            up->edges[edge] = (Edge){arc->cost, arc->node};
            up->arcs[edge] = arc->number;
        }
        up->first[node + 1] = edge;
    }
    return up->first && up->edges && up->arcs;
}

/* The core comes last in the order, by its nodes' arcs. */
static bool order_core(const RemainingGraph *graph, Hierarchy *hierarchy) {
    uint64_t *keys = array_zeroed(graph->count, sizeof *keys);
    if (!keys || !array_reserve(&hierarchy->order, graph->count + 1)) {
        free(keys);
        return false;
    }
    for (uint32_t i = 0; i < hierarchy->order.count; i++)
        keys[hierarchy->order.items[i]] = 1;
    for (uint32_t v = 0; v < graph->count; v++)
        if (!keys[v])
            keys[hierarchy->core_count++] = (uint64_t)(graph->nodes[v].arcs_of[FORWARD].count +
                                                       graph->nodes[v].arcs_of[BACKWARD].count)
                                                << 32 |
                                            v;
    qsort(keys, hierarchy->core_count, sizeof *keys, compare_uint64s);
    for (uint32_t i = 0; i < hierarchy->core_count; i++)
        hierarchy->order.items[hierarchy->order.count++] = (uint32_t)keys[i];
    free(keys);
    return true;
}

void *hierarchy_prepare_logged(const Costs *costs, const Progress *progress,
                               ContractionLog *history) {
    Hierarchy *hierarchy = calloc(1, sizeof *hierarchy);
    if (!hierarchy)
        return NULL;
    Contraction state = {.hierarchy = hierarchy, .history = history};
    hierarchy->arc_count = costs->graph->arc_count;
    remaining_init(&state.graph, costs);
    const bool good = state.graph.allocated && binary_init(&state.order, state.graph.count) &&
                      contract_all(&state, progress) && order_core(&state.graph, hierarchy) &&
                      pack(&state.graph, hierarchy, FORWARD, &costs->forward) &&
                      pack(&state.graph, hierarchy, BACKWARD, &costs->forward);
    remaining_free(&state.graph);
    binary_free(&state.order);
    if (!good)
        hierarchy_free(hierarchy);
    return good ? hierarchy : NULL;
}

void *hierarchy_prepare(const Costs *costs, const Progress *progress, TmapError *remark) {
    Hierarchy *hierarchy = hierarchy_prepare_logged(costs, progress, NULL);
    if (hierarchy && hierarchy_is_flat(hierarchy))
        error_write(
            remark,
            "this graph does not suit a hierarchy: %s of its %s nodes are left as a core. The answers are exact, but alt or astar would be quicker",
            number_count(hierarchy->core_count).text, number_count(hierarchy->order.count).text);
    return hierarchy;
}
