/* The query of a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008): a
 * bidirectional search that only follows edges upward. */
#include "search/dijkstra.h"
#include "search/preprocessing/contraction.h"
#include "search/search.h"

static const CodeLine CODE[] = {{"insert each end in its queue", AT_START},
                                {"by turns, on each side", AT_EXHAUSTED},
                                {" u = extract-min; close u", AT_EXTRACT},
                                {" if both reach u, keep best", 0},
                                {" if u is stalled, skip it", AT_SKIPPED},
                                {" for each upward edge u→v", AT_EDGES},
                                {"  if g[u] + w < g[v]", AT_NO_BETTER},
                                {"   g[v]=g[u]+w; parent[v]=u", AT_BETTER},
                                {"   insert v, or decrease key", AT_BETTER},
                                {"until each min ≥ best", AT_FOUND},
                                {0}};

extern const SearchMethod CONTRACTION;

/* The state is the node where the two trees join on the best path, or NONE. */
static uint32_t *meeting_of(const Search *search) {
    return search->state;
}

static bool is_stalled(const Search *search, NodeRef at);

static bool may_improve(const Search *search, BestFirst *side) {
    return side->queue.count > 0 && queue_top(&side->queue).key < search->best;
}

/* Both searches only go up, so they meet at the highest node of the path. That need not be where
 * they first meet: each goes on until its own least key costs as much as the best path. */
static __attribute__((flatten)) void run(Search *search, uint32_t budget) {
    for (; budget > 0 && !search->finished; budget--) {
        BestFirst *own = &search->sides[search->next];
        BestFirst *other = &search->sides[!search->next];
        const uint32_t u = best_first_pop(own);
        tree_close(&own->tree, u);
        if (tree_has(&other->tree, u) && own->tree.g[u] + other->tree.g[u] < search->best) {
            search->best = own->tree.g[u] + other->tree.g[u];
            *meeting_of(search) = u;
        }
        if (u != own->tree.space.goal && !is_stalled(search, (NodeRef){search->next, .node = u}))
            dijkstra_relax_edges(own, u);
        if (may_improve(search, other))
            search->next = (Direction)!search->next;
        else
            search->finished = !may_improve(search, own);
    }
}

/* Stall-on-demand: where an edge from above leads to a node more cheaply than the search has come,
 * no shortest path goes up through that node. */
static bool is_stalled(const Search *search, NodeRef at) {
    const Adjacency *above = &((const Hierarchy *)search->prepared)->up[!at.direction];
    const Cost *g = search_tree(search, at.direction)->g;
    bool stalls = false;
    for (uint32_t i = above->first[at.node]; i < above->first[at.node + 1]; i++)
        stalls |= g[above->edges[i].head] < g[at.node] - above->edges[i].cost;
    return stalls;
}

static bool start(Search *search) {
    *meeting_of(search) = NONE;
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        SearchSpace space = search_space(search, (Direction)side);
        space.adjacency = &((const Hierarchy *)search->prepared)->up[side];
        if (!best_first_start(&search->sides[side], &space, search->request.heap))
            return false;
    }
    return true;
}

static PathArc arc_into(const Search *search, Direction direction, uint32_t node) {
    const SearchTree *tree = search_tree(search, direction);
    const Parent parent = tree->parent[node];
    return (PathArc){direction == FORWARD ? parent.node : node,
                     direction == FORWARD ? node : parent.node,
                     tree_edge_arc(tree, parent.edge, search->costs->graph->arc_count),
                     adjacency_arc(tree->space.adjacency, parent.edge)};
}

/* The first half is found backwards, so each of its shortcuts is turned round before the whole is.
 */
static bool path(const Search *search, Indices *arcs) {
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        const SearchTree *tree = &search->sides[side].tree;
        for (uint32_t node = *meeting_of(search); node != tree->space.start;
             node = tree->parent[node].node) {
            const PathArc arc = arc_into(search, (Direction)side, node);
            const uint32_t first = arcs->count;
            if (arc.arc != NONE ? !array_push(arcs, arc.arc)
                                : !hierarchy_unpack(search->prepared, arc.shortcut, arcs))
                return false;
            if (side == FORWARD)
                indices_reverse(&(Indices){arcs->items + first, arcs->count - first, 0});
        }
        if (side == FORWARD)
            indices_reverse(arcs);
    }
    return true;
}

static bool add_unpacked(const Hierarchy *hierarchy, PathArc path_arc, uint32_t times,
                         PathArcs *arcs) {
    if (path_arc.arc != NONE || times == 0)
        return array_push(arcs, path_arc);
    const Shortcut *shortcut = hierarchy_shortcut(hierarchy, path_arc.shortcut);
    const uint32_t nodes[] = {path_arc.tail, shortcut->middle, path_arc.head};
    for (uint32_t i = 0; i < 2; i++) {
        const uint32_t half = shortcut->halves[i];
        const uint32_t arc = hierarchy_shortcut(hierarchy, half) ? NONE : half;
        if (!add_unpacked(hierarchy, (PathArc){nodes[i], nodes[i + 1], arc, half}, times - 1, arcs))
            return false;
    }
    return true;
}

static bool packed_path(const Search *search, uint32_t unpackings, PathArcs *arcs) {
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        const SearchTree *tree = &search->sides[side].tree;
        for (uint32_t node = *meeting_of(search); node != tree->space.start;
             node = tree->parent[node].node)
            if (!add_unpacked(search->prepared, arc_into(search, (Direction)side, node), unpackings,
                              arcs))
                return false;
    }
    return true;
}

static Text explain(const Search *search, const Step *step) {
    if (!step)
        return (Text){{0}};
    const uint32_t node = step->expanded.node;
    const Text name = describe_query_node(&search->access, node);
    Text words = {{0}};
    if (!search->finished && is_stalled(search, step->expanded))
        text_add(&words, "%s is stalled: a higher node has a cheaper path down to it.", name.text);
    else if (!search->finished && *meeting_of(search) == node)
        text_add(&words, "The two searches meet at %s, for %s. One higher up may be better.",
                 name.text, cost_text(search->costs, search->best).text);
    return words;
}

// clang-format off
const SearchMethod CH = {
    CODE, .side_count = 2, .start = start, .run = run, .state_size = sizeof(uint32_t),
    .prepare = hierarchy_prepare, .release = hierarchy_free, .preparation = &CONTRACTION,
    .path = path, .packed_path = packed_path, .explain = explain};
// clang-format on
