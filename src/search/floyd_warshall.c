/* The Floyd-Warshall algorithm (1962): the shortest paths between all pairs. After step k, d[i][j]
 * is the cost of the cheapest path from i to j that passes only through the first k nodes. */
#include "search/negative_cycle.h"

static const CodeLine CODE[] = {{"d = the weights; d[i][i] = 0", AT_START},
                                {"for each node k", AT_EXHAUSTED | AT_FOUND},
                                {"  for each pair i, j", 0},
                                {"    s = d[i][k] + d[k][j]", 0},
                                {"    if s < d[i][j]", 0},
                                {"      d[i][j] = s", AT_EDGES | AT_SKIPPED},
                                {"  d[i][i] < 0: cycle", AT_CYCLE},
                                {0}};

extern const SearchMethod BELLMAN_FORD;

typedef ARRAY(MatrixEntry) Matrix; /* row by row */

static MatrixEntry *row_of(const Search *search, uint32_t node) {
    return &((Matrix *)search->state)->items[(size_t)node * search->costs->forward.node_count];
}

/* Round a negative cycle costs sink exponentially, and they must not overflow. */
#define LEAST_COST (-(INT64_C(1) << 60))

/* Lets paths pass through k. Returns how many it compared. */
static uint32_t relax_through(const Search *search, uint32_t k) {
    const uint32_t n = search->costs->forward.node_count;
    const MatrixEntry *from_k = row_of(search, k);
    uint32_t compared = 0;
    for (uint32_t i = 0; i < n; i++) {
        MatrixEntry *from_i = row_of(search, i);
        const Cost to_k = from_i[k].cost;
        for (uint32_t j = 0; j < n && to_k != COST_INFINITE; j++) {
            if (from_k[j].cost == COST_INFINITE)
                continue;
            const Cost cost = MAX(to_k + from_k[j].cost, LEAST_COST);
            if (cost < from_i[j].cost)
                from_i[j] =
                    (MatrixEntry){cost, from_k[j].last, graph_rank_of(search->costs->graph, k) + 1};
            compared++;
        }
    }
    return compared;
}

/* The origin's row is the tree that is drawn, and that gives the path. */
static void copy_to_tree(Search *search) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    const MatrixEntry *row = row_of(search, tree->space.start);
    for (uint32_t j = 0; j < tree->node_count; j++) {
        if (row[j].cost < tree->g[j])
            tree_label(tree, row[j].last, j, row[j].cost);
    }
}

/* The first node that is on a negative cycle so far, of those that the origin reaches or of the
 * others; or NONE. */
static uint32_t first_on_cycle(const Search *search, bool is_reached) {
    for (uint32_t i = 0; i < search->costs->graph->nodes.count; i++)
        if (row_of(search, i)[i].cost < 0 &&
            tree_has(search_tree(search, FORWARD), i) == is_reached)
            return i;
    return NONE;
}

/* The matrix only tells that there is a cycle. Bellman-Ford names it. */
static void name_cycle(Search *search) {
    Search other = {0};
    search->out_of_memory =
        !search_start(&other, &BELLMAN_FORD, search->costs, NULL, search->request) ||
        (search_run(&other, NONE) && other.out_of_memory);
    const Indices unused = search->negative_cycle;
    search->negative_cycle = other.negative_cycle;
    search->finished = true;
    other.negative_cycle = unused;
    search_free(&other);
}

static void finish(Search *search) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    for (uint32_t i = 0; i < tree->counts.inserts; i++)
        tree->closed[tree->reached[i]] = true;
    search_finish(search);
}

static void run(Search *search, uint32_t budget) {
    SearchTree *tree = &search->sides[FORWARD].tree;
    for (; budget > 0 && !search->finished; budget--) {
        const uint32_t k = graph_node_at(search->costs->graph, tree->counts.expanded++);
        if (tree->log)
            tree->log->expanded = (NodeRef){FORWARD, .node = k};
        tree->counts.relaxed += relax_through(search, k);
        copy_to_tree(search);
        if (first_on_cycle(search, true) != NONE)
            name_cycle(search);
        else if (tree->counts.expanded == search->costs->graph->nodes.count)
            finish(search);
    }
}

static bool start(Search *search) {
    const SearchTree *tree = search_tree(search, FORWARD);
    const size_t n = search->costs->forward.node_count;
    if (!search_start_tree(search) || !array_reserve((Matrix *)search->state, n * n))
        return false;
    for (uint32_t i = 0; i < n; i++) {
        MatrixEntry *row = row_of(search, i);
        for (uint32_t j = 0; j < n; j++)
            row[j] = (MatrixEntry){i == j ? 0 : COST_INFINITE, {NONE, NONE}, 0};
        for (OutEdge edge = edges_of(i); tree_next_edge(tree, &edge);)
            if (edge.w < row[edge.v].cost)
                row[edge.v] = (MatrixEntry){edge.w, edge.via, 0};
    }
    copy_to_tree(search);
    return true;
}

static void free_state(void *state) {
    array_free((Matrix *)state);
}

static const MatrixEntry *matrix_row(const Search *search, uint32_t node) {
    return row_of(search, node);
}

static uint32_t rank(const Search *search, uint32_t node) {
    return graph_rank_of(search->costs->graph, node) + 1;
}

static Text explain(const Search *search, const Step *step) {
    if (!step)
        return (Text){
            "The matrix starts with the weights of the edges, and ∞ where there is none."};
    const size_t n = search->costs->forward.node_count;
    const Text k = describe_query_node(&search->access, step->expanded.node);
    uint32_t improved = 0;
    for (size_t i = 0; i < n * n; i++)
        improved += row_of(search, 0)[i].step == rank(search, step->expanded.node);
    Text words = {{0}};
    if (search->negative_cycle.count > 0) {
        text_add(&words, "The diagonal has gone below 0. %s", negative_cycle_describe(search).text);
        return words;
    }
    text_add(&words, "k = %.40s: paths through it improve ", k.text);
    if (improved > 0)
        text_add(&words, "%u pair%s.", improved, text_plural(improved));
    else
        text_add(&words, "no pair.");
    if (first_on_cycle(search, false) != NONE)
        text_add(&words, " %.40s is on a negative cycle, so the rows that reach it mean nothing.",
                 describe_query_node(&search->access, first_on_cycle(search, false)).text);
    else if (search->finished)
        text_add(&words, " Every node has had its turn, so the matrix is final.");
    return words;
}

// clang-format off
const SearchMethod FLOYD_WARSHALL = {
    CODE, {.key = "k", .rank = "k", .current = "k", .open = "reached", .closed = "final"},
    1, start, run, .state_size = sizeof(Matrix), .free_state = free_state, .rank = rank,
    .matrix_row = matrix_row, .explain = explain};
// clang-format on
