#include "search/search.h"

#include <string.h>

bool search_walk_edges(WalkEdges *walks, const Costs *costs, const Access *access,
                       Direction direction) {
    if (!array_reserve(walks, access->walks.count))
        return false;
    walks->count = access->walks.count;
    for (uint32_t i = 0; i < walks->count; i++) {
        const Arc *walk = &access->walks.items[i];
        walks->items[i] = (Edge){costs_of_walk(costs, access, walk),
                                 direction == FORWARD ? walk->head : walk->tail};
    }
    return true;
}

SearchSpace search_space(const Search *search, Direction direction) {
    const Access *access = &search->access;
    const bool is_forward = direction == FORWARD;
    return (SearchSpace){.adjacency =
                             is_forward ? &search->costs->forward : &search->costs->backward,
                         .start = is_forward ? access->start : access->goal,
                         .goal = is_forward ? access->goal : access->start,
                         .access = access->walks.count > 0 ? access : NULL,
                         .walks = search->walks[direction].items,
                         .direction = direction,
                         .clock = access->graph->is_timed ? search->costs : NULL,
                         .at_ms = search->request.when.time_ms,
                         .ties = search->request.rules.ties,
                         .costs = search->costs};
}

static void free_state(Search *search) {
    if (search->state && search->method->free_state)
        search->method->free_state(search->state);
    free(search->state);
    search->state = NULL;
}

/* It is aligned to a cache line, as some methods want. */
static bool make_state(Search *search, const SearchMethod *method) {
    enum { LINE = 64 };
    const size_t size = (method->state_size / LINE + 1) * LINE;
    if (search->state && search->method == method)
        return true;
    free_state(search);
    search->method = method;
    search->state = aligned_alloc(LINE, size);
    return search->state && memset(search->state, 0, size);
}

bool search_start(Search *search, const SearchMethod *method, const Costs *costs, void *prepared,
                  Request request) {
    search->costs = costs;
    search->prepared = prepared;
    search->request = request;
    search->next = FORWARD;
    search->finished = search->out_of_memory = search->sides[FORWARD].is_greedy = false;
    search->negative_cycle.count = 0;
    search->limit = (Text){""};
    search->best = COST_INFINITE;
    search->sides[FORWARD].heuristic.kind = HEURISTIC_ZERO;
    bool allocated =
        make_state(search, method) && access_find(&search->access, costs->graph, request.ends.from,
                                                  request.has_no_goal ? NULL : &request.ends.to);
    for (uint32_t side = 0; allocated && side < method->side_count; side++)
        allocated =
            search_walk_edges(&search->walks[side], costs, &search->access, (Direction)side);
    return allocated && method->start(search);
}

bool search_start_tree(Search *search) {
    const SearchSpace space = search_space(search, FORWARD);
    return tree_start(&search->sides[FORWARD].tree, &space);
}

bool search_start_queue(Search *search) {
    const SearchSpace space = search_space(search, FORWARD);
    return best_first_start(&search->sides[FORWARD], &space, search->request.heap);
}

void search_finish(Search *search) {
    const SearchTree *tree = search_tree(search, FORWARD);
    const uint32_t goal = tree->space.goal;
    search->finished = true;
    search->best = goal != NONE && tree->closed[goal] ? tree->g[goal] : COST_INFINITE;
}

void search_free(Search *search) {
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        best_first_free(&search->sides[side]);
        array_free(&search->walks[side]);
    }
    access_free(&search->access);
    free_state(search);
    array_free(&search->negative_cycle);
}

bool search_run(Search *search, uint32_t budget) {
    const SearchMethod *method = search->method;
    const Rules rules = search->request.rules;
    if (!search->finished &&
        (search->request.is_watched || rules.ties != TIES_BY_FILE || rules.kind != SEARCH_REOPEN ||
         !method->run_tuned || !method->run_tuned(search, budget)))
        method->run(search, budget);
    search->finished |= search->out_of_memory;
    return search->finished;
}

bool search_step(Search *search, Step *step) {
    step->relaxations.count = 0;
    search->sides[FORWARD].tree.log = search->sides[BACKWARD].tree.log = step;
    search_run(search, 1);
    search->sides[FORWARD].tree.log = search->sides[BACKWARD].tree.log = NULL;
    return !step->out_of_memory && !search->out_of_memory;
}

Counts search_counts(const Search *search) {
    Counts sum = {0};
    for (uint32_t i = 0; i < MAX(search->method->side_count, 1); i++) {
        const Counts counts = search->sides[i].tree.counts;
        sum = (Counts){sum.expanded + counts.expanded, sum.relaxed + counts.relaxed,
                       sum.inserts + counts.inserts, sum.decreases + counts.decreases,
                       sum.reopened + counts.reopened};
    }
    return sum;
}

bool search_retrace(const Search *search, NodeRef from, Indices *arcs) {
    const SearchTree *tree = search_tree(search, from.direction);
    for (uint32_t node = from.node; node != tree->space.start; node = tree->parent[node].node)
        if (!array_push(arcs, tree_edge_arc(tree, tree->parent[node].edge,
                                            search->costs->graph->arc_count)))
            return false;
    return true;
}

bool search_path(const Search *search, Indices *arcs) {
    arcs->count = 0;
    if (!search_found(search))
        return true;
    if (search->method->path)
        return search->method->path(search, arcs);
    const bool allocated =
        search_retrace(search, (NodeRef){FORWARD, .node = search->access.goal}, arcs);
    indices_reverse(arcs);
    return allocated;
}
