/* Tree search (Russell and Norvig, 2010, figure 3.7). It keeps no closed set, so its queue holds
 * paths, and a node is expanded once for each path to it. The five algorithms differ only in which
 * path they take next. */
#include "search/tree_search.h"

#include "graph/describe.h"
#include "search/heuristics/choose.h"

#define CODE_WITH(container, choice)                                                              \
    (const CodeLine[]) {                                                                          \
        {"add the path of the start", AT_START},                                                  \
            {"while the " container " is not empty", AT_EXHAUSTED}, {" p = " choice, AT_EXTRACT}, \
            {" u = the end of p", AT_EXTRACT}, {" if u is the goal, return p", AT_FOUND},         \
            {" for each edge u→v", AT_EDGES | AT_SKIPPED},                                        \
            {"  add the path p, then v", AT_BETTER}, {                                            \
            0                                                                                     \
        }                                                                                         \
    }

typedef struct {
    SearchPaths paths; /* all that there have been: the queue is those not yet expanded */
    EstimateTable estimates;
    uint32_t taken;
} TreeSearch;

static uint32_t first_in_queue(const SearchPaths *paths);
static void add_path(Search *search, SearchPath path);
static void label_nodes(Search *search);

static void run(Search *search, uint32_t budget) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    TreeSearch *state = search->state;
    for (; budget > 0 && !search->finished; budget--) {
        state->taken = first_in_queue(&state->paths);
        SearchPath *p = &state->paths.items[state->taken - 1];
        const uint32_t u = p->node;
        p->is_expanded = true;
        tree_close(tree, u);
        tree->g[u] = p->g;
        if (u == tree->space.goal) {
            search->best = p->g;
            search->finished = true;
        }
        for (OutEdge edge = edges_of(u); !search->finished && tree_next_edge(tree, &edge);) {
            tree_note(tree, &edge, tree_has(tree, edge.v) ? PUSHED_AGAIN : NODE_INSERTED);
            add_path(search,
                     (SearchPath){edge.v, state->taken, edge.via, edge.g, .depth = p->depth + 1});
        }
        search->finished |= tree->counts.expanded == state->paths.count;
    }
    label_nodes(search);
}

static uint32_t first_in_queue(const SearchPaths *paths) {
    const SearchPath *first = NULL;
    for (const SearchPath *path = paths->items; path < array_end(paths); path++)
        if (!path->is_expanded && (!first || path_goes_before(path, first)))
            first = path;
    return first ? (uint32_t)(first - paths->items) + 1 : 1;
}

static void add_path(Search *search, SearchPath path) {
    BestFirst *side = &search->sides[FORWARD];
    TreeSearch *state = search->state;
    const Ties ties = search->request.rules.ties;
    const Cost h = side->h.items[path.node] = heuristic_at(&side->heuristic, path.node);
    if (search->method->terms.ignores_costs) {
        path.key = search->method == &TREE_BFS ? path.depth : -(int64_t)path.depth;
    } else {
        path.key = cost_objective(search->costs, (side->is_greedy ? 0 : path.g) + h);
        path.tie = ties == TIES_FIFO   ? 0
                   : ties == TIES_LIFO ? NONE - state->paths.count
                                       : graph_rank_of(search->costs->graph, path.node);
    }
    state->paths.items[state->paths.count++] = path;
    side->tree.g[path.node] = MIN(side->tree.g[path.node], path.g);
    if (state->paths.count < MOST_TREE_PATHS)
        return;
    search->finished = true;
    text_add(
        &search->limit,
        "Tree search has stopped at its limit of %s paths, at %s. With no closed set, it goes round every cycle again and again.",
        number_count(MOST_TREE_PATHS).text, path_name(search, state->taken, 30).text);
}

/* For those who watch, a node shows the path that has just been taken to it, or else its cheapest
 * in the queue, or else the cheapest that it has had. It is open while a path to it is queued. */
static void label_nodes(Search *search) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    const TreeSearch *state = search->state;
    const SearchPath *taken = search->finished && search->request.has_no_goal
                                  ? NULL
                                  : &state->paths.items[MAX(state->taken, 1) - 1];
    for (uint32_t i = 0; i < tree->counts.inserts; i++) {
        tree->g[tree->reached[i]] = COST_INFINITE;
        tree->closed[tree->reached[i]] = true;
    }
    for (const SearchPath *path = state->paths.items; path < array_end(&state->paths); path++) {
        const uint32_t v = path->node;
        if (taken && v == taken->node              ? path == taken
            : path->is_expanded == tree->closed[v] ? path->g < tree->g[v]
                                                   : !path->is_expanded) {
            tree->g[v] = path->g;
            tree->parent[v] = path->via;
        }
        tree->closed[v] &= path->is_expanded;
    }
    if (tree->log)
        tree->log->expanded.path = state->taken;
}

static bool start(Search *search) {
    TreeSearch *state = search->state;
    state->paths.count = state->taken = 0;
    if ((search->method->heuristic != HEURISTIC_ZERO &&
         !choose_heuristic(search, &state->estimates)) ||
        !array_reserve(&state->paths, MOST_TREE_PATHS) ||
        !array_reserve(&search->sides[FORWARD].h, search->costs->forward.node_count) ||
        !search_start_tree(search))
        return false;
    add_path(search, (SearchPath){search->access.start, .via = {NONE, NONE}});
    return true;
}

static void free_state(void *state) {
    array_free(&((TreeSearch *)state)->paths);
    array_free(&((TreeSearch *)state)->estimates);
}

static const SearchPaths *all_paths(const Search *search) {
    return &((const TreeSearch *)search->state)->paths;
}

static bool path_found(const Search *search, Indices *arcs) {
    const TreeSearch *state = search->state;
    for (const SearchPath *path = &state->paths.items[state->taken - 1]; path->before > 0;
         path = &state->paths.items[path->before - 1])
        if (!array_push(arcs, tree_edge_arc(search_tree(search, FORWARD), path->via.edge,
                                            search->costs->graph->arc_count)))
            return false;
    indices_reverse(arcs);
    return true;
}

Text path_name(const Search *search, uint32_t path, int32_t room) {
    const SearchPath *last = &all_paths(search)->items[path - 1];
    const Text name = describe_query_node(&search->access, last->node);
    const int32_t left = room - text_width(name.text) - 1;
    Text text = last->before == 0 ? (Text){""}
                : left > 0        ? path_name(search, last->before, left)
                                  : (Text){"…"};
    if (text_width(text.text) > MAX(left, 1))
        text = (Text){"…"};
    text_add(&text, "%s%s", *text.text ? "-" : "", name.text);
    return text;
}

#define METHOD                                                                                  \
    .terms.verdicts = {[NODE_INSERTED] = "add path", [PUSHED_AGAIN] = "add path"},              \
    .terms.open = "queued", .terms.closed = "expanded", .side_count = 1, .start = start,        \
    .run = run, .state_size = sizeof(TreeSearch), .free_state = free_state, .path = path_found, \
    .paths = all_paths

// clang-format off
const SearchMethod TREE_DIJKSTRA = {CODE_WITH("queue", "take the least g"), METHOD};

const SearchMethod TREE_ASTAR = {CODE_WITH("queue", "take the least g + h"), METHOD,
    .terms.key = "f", .terms.reason = ", the least f", .heuristic = HEURISTIC_STRAIGHT_LINE,
    .takes_weight = true};

const SearchMethod TREE_GREEDY = {CODE_WITH("queue", "take the least h"), METHOD,
    .terms.key = "h", .terms.reason = ", the least h", .heuristic = HEURISTIC_STRAIGHT_LINE};

const SearchMethod TREE_BFS = {CODE_WITH("queue", "dequeue"), METHOD,
    .terms.key = "edges", .terms.rank = "arcs", .terms.reason = ", the first in the queue",
    .terms.at_goal = "No path has fewer edges", .terms.ignores_costs = true};

const SearchMethod TREE_DFS = {CODE_WITH("stack", "pop"), METHOD,
    .terms.container = "stack", .terms.key = "depth", .terms.rank = "depth",
    .terms.reason = ", the top of the stack", .terms.ignores_costs = true};
// clang-format on
