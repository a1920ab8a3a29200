/* The Bellman-Ford algorithm (Ford, 1956; Bellman, 1958): relax the edges, pass after pass, until
 * no cost improves. It takes negative weights, since no node is final before the end. */
#include "search/negative_cycle.h"

#include <string.h>

static const CodeLine CODE[] = {{"g[start] = 0; mark the start", AT_START},
                                {"while some node is marked", AT_EXHAUSTED | AT_FOUND},
                                {" for each marked u, in order", AT_EXTRACT},
                                {"  unmark u; for each u→v", AT_EDGES | AT_SKIPPED},
                                {"   if g[u] + w < g[v]", AT_NO_BETTER},
                                {"    g[v] = g[u] + w", AT_BETTER},
                                {"    parent[v] = u; mark v", AT_BETTER},
                                {" a change in pass n: cycle", AT_CYCLE},
                                {0}};

enum { FEW_NODES = 40 };

/* No path without a cycle costs so little, and costs must not sink until they overflow. */
#define LEAST_COST (-(INT64_C(1) << 55))

/* A node is marked when its cost changes. The edges of any other could improve nothing. */
typedef struct {
    ARRAY(bool) is_marked; /* in the order of the nodes' turns */
    uint32_t marked_count;
    uint32_t pass, turn; /* the first is from 1, and the second is the last that came */
} Passes;

static uint32_t next_marked(Passes *passes, uint32_t first);

static void run(Search *search, uint32_t budget) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    Passes *passes = search->state;
    const Graph *graph = search->costs->graph;
    const uint32_t n = graph->nodes.count;
    for (; budget > 0 && !search->finished; budget--) {
        passes->turn = next_marked(passes, passes->turn + (tree->counts.expanded > 0));
        const uint32_t u = graph_node_at(graph, passes->turn);
        bool has_improved = false;
        passes->is_marked.items[passes->turn] = false;
        passes->marked_count--;
        tree_close(tree, u);
        for (OutEdge edge = edges_of(u); tree_next_edge(tree, &edge);) {
            const uint32_t v = edge.v;
            if (edge.g >= tree->g[v]) {
                tree_note(tree, &edge, PATH_NO_BETTER);
                continue;
            }
            has_improved |= tree_has(tree, v);
            tree_note(tree, &edge,
                      !tree_has(tree, v) ? NODE_INSERTED
                      : tree->closed[v]  ? NODE_REOPENED
                                         : KEY_DECREASED);
            tree->g[v] = edge.g;
            tree->parent[v] = edge.via;
            tree->closed[v] = false;
            passes->marked_count += !passes->is_marked.items[graph_rank_of(graph, v)];
            passes->is_marked.items[graph_rank_of(graph, v)] = true;
        }
        /* With n nodes, a shortest path has at most n - 1 edges. So only a negative cycle can still
         * improve a cost in pass n. A large graph is not left to wait for that. */
        const bool is_suspect = (passes->pass >= n && has_improved) || tree->g[u] < LEAST_COST ||
                                (n > FEW_NODES && tree->counts.expanded % n == 0);
        if (passes->marked_count == 0)
            search_finish(search);
        else if (is_suspect)
            search->finished = negative_cycle_find(search);
    }
}

/* The first from `first` on; or else the first of all, in the next pass. */
static uint32_t next_marked(Passes *passes, uint32_t first) {
    const bool *marks = passes->is_marked.items;
    const bool *found = memchr(marks + first, true, passes->is_marked.count - first);
    passes->pass += !found;
    return found ? (uint32_t)(found - marks) : next_marked(passes, 0);
}

static bool start(Search *search) {
    Passes *passes = search->state;
    const uint32_t count = search->costs->forward.node_count;
    if (!array_reserve(&passes->is_marked, count))
        return false;
    memset(passes->is_marked.items, false, count);
    passes->is_marked.items[graph_rank_of(search->costs->graph, search->access.start)] = true;
    passes->is_marked.count = count;
    passes->marked_count = passes->pass = 1;
    passes->turn = 0;
    return search_start_tree(search);
}

static void free_state(void *state) {
    array_free(&((Passes *)state)->is_marked);
}

/* The pass of a node's next turn; or for the one that has just had its turn, of that. */
static uint32_t rank(const Search *search, uint32_t node) {
    const Passes *passes = search->state;
    return passes->pass + (graph_rank_of(search->costs->graph, node) < passes->turn);
}

static int64_t turn(const Search *search, OpenNode node) {
    return (int64_t)rank(search, node.at.node) << 32 |
           graph_rank_of(search->costs->graph, node.at.node);
}

static Text explain(const Search *search, const Step *step) {
    const uint32_t pass = ((const Passes *)search->state)->pass;
    uint32_t improved = 0;
    Text words = {{0}};
    for (uint32_t i = 0; step && i < step->relaxations.count; i++)
        improved += step->relaxations.items[i].outcome >= NODE_INSERTED;
    if (!step)
        text_add(&words, "%s costs 0, and every other node ∞.",
                 describe_query_node(&search->access, search->access.start).text);
    else if (search->negative_cycle.count > 0)
        text_add(&words, "Costs still fall in pass %u. %s", pass,
                 negative_cycle_describe(search).text);
    else
        text_add(&words, "Pass %u: the edges of %s improve %s%s%s.%s", pass,
                 describe_query_node(&search->access, step->expanded.node).text,
                 improved > 0 ? number_count(improved).text : "nothing",
                 improved > 0 ? " cost" : "", improved > 1 ? "s" : "",
                 search->finished ? " No node is marked, so every cost is final." : "");
    return words;
}

// clang-format off
const SearchMethod BELLMAN_FORD = {
    CODE,
    {"marked", "In turn, each with its pass", "pass", "pass", "relax the edges of", "",
     .open = "marked", .closed = "scanned",
     .verdicts = {[NODE_INSERTED] = "improve", "improve", "improve"}, .has_passes = true},
    1, start, run, .state_size = sizeof(Passes), .free_state = free_state, .turn = turn,
    .rank = rank, .explain = explain};
// clang-format on
