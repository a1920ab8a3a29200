/* The tree that a search grows from one node: for each node that it has reached, the cost of the
 * cheapest path known and the last edge of that path. Every algorithm keeps its labels here. */
#pragma once

#include "search/costs.h"
#include "search/request.h"

typedef struct {
    uint32_t expanded, relaxed, inserts, decreases, reopened;
} Counts;

/* The edges that a search may follow, and its two ends. */
typedef struct {
    const Adjacency *adjacency;
    uint32_t start, goal; /* the goal is NONE for a search that reaches everything */
    const Access *access; /* the query's own arcs, or NULL */
    const Edge *walks;    /* those arcs with their costs, pointing the way of the search */
    Direction direction;
    const Costs *clock; /* where an arc's cost depends on when it is entered; or NULL */
    int64_t at_ms;
    Ties ties;
    const Costs *costs; /* where ties do not go by the file */
} SearchSpace;

typedef struct {
    uint32_t node, edge;
} Parent;

/* A node in the tree of one direction; in a tree search, at the end of one of its paths. */
typedef struct {
    Direction direction;
    uint32_t node;
    uint32_t path; /* from 1, or 0 */
} NodeRef;

/* A path is ignored where it is cheaper, but the algorithm never changes that node again. */
typedef enum {
    PATH_NO_BETTER,
    PATH_IGNORED,
    NODE_INSERTED,
    KEY_DECREASED,
    NODE_REOPENED,
    PUSHED_AGAIN,
    OUTCOMES
} Outcome;

/* One edge being relaxed: the cost through it, and the label that its head had before. */
typedef struct {
    Parent via;
    uint32_t head;
    Cost tail_g, g, old_g;
    Parent old_parent;
    bool was_closed;
    Outcome outcome;
} Relaxation;

/* What one step of a search did, for those who watch it. */
typedef struct {
    NodeRef expanded;
    ARRAY(Relaxation) relaxations;
    bool out_of_memory;
} Step;

/* What is known of each node is in arrays of its own, so that the costs lie close in memory. */
typedef struct {
    SearchSpace space;
    Counts counts;
    uint32_t node_count;
    Cost *g;        /* COST_INFINITE until the node is reached */
    Parent *parent; /* NONE at the start */
    bool *closed;
    uint32_t *reached; /* the nodes in the order of their insertion: all that a new start resets */
    Step *log;         /* NULL unless it is being watched */
} SearchTree;

/* Leaves only the start in it, at no cost. A zeroed tree is ready for this, which reuses its
 * buffers. Fails only for lack of memory. */
bool tree_start(SearchTree *tree, const SearchSpace *space);
void tree_free(SearchTree *tree);

static inline bool tree_has(const SearchTree *tree, uint32_t node) {
    return tree->g[node] != COST_INFINITE;
}

static inline void tree_close(SearchTree *tree, uint32_t node) {
    tree->closed[node] = true;
    tree->counts.expanded++;
    if (tree->log)
        tree->log->expanded = (NodeRef){tree->space.direction, .node = node};
}

/* Counts and logs what is about to happen to a node, while it still has its old label. */
static inline void tree_record(SearchTree *tree, Parent via, uint32_t head, Cost g,
                               Outcome outcome) {
    if (tree->log && g != COST_INFINITE)
        tree->log->out_of_memory |= !array_push(
            &tree->log->relaxations, (Relaxation){via, head, tree->g[via.node], g, tree->g[head],
                                                  tree->parent[head], tree->closed[head], outcome});
    if (outcome == NODE_INSERTED)
        tree->reached[tree->counts.inserts++] = head;
    tree->counts.decreases += outcome == KEY_DECREASED;
    tree->counts.reopened += outcome == NODE_REOPENED;
}

/* Gives a node a new label, by other means than trying an edge. */
static inline void tree_label(SearchTree *tree, Parent via, uint32_t node, Cost g) {
    tree_record(tree, via, node, g, tree_has(tree, node) ? KEY_DECREASED : NODE_INSERTED);
    tree->g[node] = g;
    tree->parent[node] = via;
}

/* Some edges that lie side by side, and the number of the first. */
typedef struct {
    const Edge *edges;
    uint32_t count, number;
} Edges;

/* A node has two lists of edges: the graph's, and the query's own. */
enum { OF_GRAPH, OF_QUERY, EDGE_LISTS };

static inline Edges tree_edges(const SearchTree *tree, uint32_t node, uint32_t list) {
    const SearchSpace *space = &tree->space;
    const uint32_t *first = space->adjacency->first;
    if (list == OF_GRAPH)
        return (Edges){&space->adjacency->edges[first[node]], first[node + 1] - first[node],
                       first[node]};
    const Span walks =
        space->access ? access_walks(space->access, space->direction, node) : (Span){0};
    return walks.count ? (Edges){&space->walks[walks.first], walks.count,
                                 first[tree->node_count] + walks.first}
                       : (Edges){space->adjacency->edges, 0, 0};
}

/* One edge u→v of weight w, as a search goes through those of u:
 *
 *     for (OutEdge edge = edges_of(u); tree_next_edge(tree, &edge);) */
typedef struct {
    Parent via; /* u, and the edge's number */
    uint32_t v;
    Cost w, g; /* g is g[u] + w; by the clock, COST_INFINITE where the last vehicle has gone */
    Edges rest;
    uint32_t next_list;
} OutEdge;

static inline OutEdge edges_of(uint32_t u) {
    return (OutEdge){.via.node = u};
}

static inline bool tree_next_edge(const SearchTree *tree, OutEdge *edge) {
    const Costs *clock = tree->space.clock;
    const Cost from = tree->g[edge->via.node];
    while (edge->rest.count == 0) {
        if (edge->next_list == EDGE_LISTS)
            return false;
        edge->rest = tree_edges(tree, edge->via.node, edge->next_list++);
    }
    edge->via.edge = edge->rest.number++;
    edge->v = edge->rest.edges->head;
    edge->w = edge->rest.edges++->cost;
    edge->rest.count--;
    edge->g = from == COST_INFINITE ? from
              : clock && edge->via.edge < clock->graph->arc_count
                  ? costs_by_clock(clock, edge->via.edge, tree->space.at_ms, from)
                  : from + edge->w;
    return true;
}

/* Tells the counts, and anybody who watches, what the search makes of an edge. It comes before any
 * change to the label of v. */
static inline void tree_note(SearchTree *tree, const OutEdge *edge, Outcome outcome) {
    tree->counts.relaxed++;
    tree_record(tree, edge->via, edge->v, edge->g, outcome);
}

/* The arc that an edge stands for, or NONE for a shortcut. The graph has `arc_count` arcs, and the
 * query's own follow them. */
static inline uint32_t tree_edge_arc(const SearchTree *tree, uint32_t edge, uint32_t arc_count) {
    const Adjacency *adjacency = tree->space.adjacency;
    const uint32_t edges = adjacency->first[tree->node_count];
    if (edge >= edges)
        return edge == NONE ? NONE : edge - edges + arc_count;
    return adjacency_arc(adjacency, edge) < arc_count ? adjacency_arc(adjacency, edge) : NONE;
}
