/* Depth-first search (Tarjan, 1972), which follows each edge as far as it leads before it tries the
 * next. */
#include "search/search.h"
#include "search/tree_search.h"

static const CodeLine CODE[] = {{"push the start", AT_START},
                                {"while the stack is not empty", AT_EXHAUSTED},
                                {" u = pop; skip it if visited", AT_EXTRACT},
                                {" visit u; return if the goal", AT_EXTRACT | AT_FOUND},
                                {" for each u→v, first on top", AT_EDGES | AT_SKIPPED},
                                {"  if v is not yet visited", AT_IGNORED},
                                {"   parent[v] = u; push v", AT_BETTER},
                                {0}};

typedef struct {
    Indices stack;
    Indices visited_at; /* by node: the step */
} DepthFirst;

/* A node that is on the stack already is pushed again, and the first edge ends up on top. That
 * makes the order the same as the recursive search's. */
static void push_neighbours(SearchTree *tree, Indices *stack, uint32_t u) {
    const uint32_t bottom = stack->count;
    for (OutEdge edge = edges_of(u); tree_next_edge(tree, &edge);) {
        if (tree->closed[edge.v] || edge.g == COST_INFINITE) {
            tree_note(tree, &edge, PATH_IGNORED);
            continue;
        }
        tree_note(tree, &edge, tree_has(tree, edge.v) ? PUSHED_AGAIN : NODE_INSERTED);
        tree->g[edge.v] = edge.g;
        tree->parent[edge.v] = edge.via;
        stack->items[stack->count++] = edge.v;
    }
    indices_reverse(&(Indices){&stack->items[bottom], stack->count - bottom, 0});
}

static void run(Search *search, uint32_t budget) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    DepthFirst *state = search->state;
    Indices *stack = &state->stack;
    for (; budget > 0 && !search->finished; budget--) {
        const uint32_t u = stack->items[--stack->count];
        tree_close(tree, u);
        state->visited_at.items[u] = tree->counts.expanded;
        if (u != tree->space.goal)
            push_neighbours(tree, stack, u);
        while (stack->count > 0 && tree->closed[array_last(stack)])
            stack->count--;
        if (u == tree->space.goal || stack->count == 0)
            search_finish(search);
    }
}

/* Each edge pushes at most once. */
static bool start(Search *search) {
    DepthFirst *state = search->state;
    state->stack.count = 0;
    return array_reserve(&state->stack, (size_t)search->costs->graph->arc_count +
                                            search->access.walks.count + 1) &&
           array_reserve(&state->visited_at, search->costs->forward.node_count) &&
           array_push(&state->stack, search->access.start) && search_start_tree(search);
}

static void free_state(void *state) {
    array_free(&((DepthFirst *)state)->stack);
    array_free(&((DepthFirst *)state)->visited_at);
}

/* The children of the node that was visited last are on top, in the order of its edges. */
static int64_t turn(const Search *search, OpenNode node) {
    const DepthFirst *state = search->state;
    OutEdge edge = edges_of(node.parent.node);
    if (node.parent.node == NONE)
        return 0;
    while (tree_next_edge(search_tree(search, FORWARD), &edge) && edge.v != node.at.node)
        continue;
    return edge.via.edge - ((int64_t)state->visited_at.items[node.parent.node] << 32);
}

// clang-format off
const SearchMethod DFS = {
    CODE,
    {"stack", "A stack, from its top", "depth", "depth", "Visit", ", the top of the stack",
     .open = "pushed", .closed = "visited",
     .verdicts = {[PATH_IGNORED] = "visited already", [NODE_INSERTED] = "new: push"},
     .ignores_costs = true},
    1, start, run, .state_size = sizeof(DepthFirst), .free_state = free_state, .turn = turn,
    .tree_search = &TREE_DFS};
// clang-format on
