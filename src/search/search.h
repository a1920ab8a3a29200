/* What every algorithm has in common. Each is a SearchMethod in a file of its own, and one search
 * that can be stepped serves trips, benchmarks, traces and the animation. */
#pragma once

#include "base/progress.h"
#include "graph/describe.h"
#include "search/best_first.h"
#include "search/request.h"
#include "search/step_view.h"

/* An arc of a path, or a shortcut that stands for several. */
typedef struct {
    uint32_t tail, head;
    uint32_t arc, shortcut; /* the first is NONE for a shortcut */
} PathArc;

/* The cheapest path known from one node to another. */
typedef struct {
    Cost cost;
    Parent last;   /* its last edge */
    uint32_t step; /* that last changed it; 0 for an edge */
} MatrixEntry;

/* An open node, with its place in the order in which they were reached. */
typedef struct {
    NodeRef at;
    uint32_t place;
    Parent parent;
} OpenNode;

/* A path of a tree search: an earlier one, and one more edge. */
typedef struct {
    uint32_t node, before; /* the second is numbered from 1, and 0 at the start */
    Parent via;
    Cost g;
    int64_t key; /* the least goes first, and of those the least `tie` */
    uint32_t tie, depth;
    bool is_expanded;
} SearchPath;

typedef ARRAY(SearchPath) SearchPaths;
typedef ARRAY(PathArc) PathArcs;
typedef ARRAY(Edge) WalkEdges;
typedef struct Search Search;

/* Functions that return false do so only for lack of memory. */
typedef struct SearchMethod {
    const CodeLine *code; /* its pseudocode, ending with NULL; or NULL, with a `view` */
    SearchTerms terms;
    uint32_t side_count; /* the trees that it grows: from the origin, and back from the goal */
    bool (*start)(Search *search);
    /* Takes up to `budget` steps, and sets `finished` and `best`. */
    void (*run)(Search *search, uint32_t budget);

    /* The rest may be left out. */
    HeuristicKind heuristic;
    bool takes_weight;    /* on h */
    bool needs_backward;  /* the graph's edges reversed */
    bool scans_timetable; /* which is then what is `prepared` */
    size_t state_size;    /* it is zeroed once, and kept from one start to the next */
    void (*free_state)(void *state);
    /* A faster `run`, for when nobody watches. Returns false where it does not apply. */
    bool (*run_tuned)(Search *search, uint32_t budget);
    /* Preprocessing is done once for all the searches on the same costs, and gives NULL for lack of
     * memory or on being cancelled. Where the graph does not suit the method, it says so in
     * `remark`, whether or not it gives up. */
    void *(*prepare)(const Costs *costs, const Progress *progress, TmapError *remark);
    void (*release)(void *prepared);
    const struct SearchMethod *preparation; /* the same, step by step */
    /* The arcs of the path found, where it does not simply lead down the forward tree. */
    bool (*path)(const Search *search, Indices *arcs);
    /* The same with its shortcuts unpacked so many times, in any order. */
    bool (*packed_path)(const Search *search, uint32_t unpackings, PathArcs *arcs);

    /* These are for those who watch. Open nodes go by `turn`, the least first, where they are not
     * in the priority queue. A node's `rank` is its depth unless this says otherwise. */
    int64_t (*turn)(const Search *search, OpenNode node);
    uint32_t (*rank)(const Search *search, uint32_t node);
    const MatrixEntry *(*matrix_row)(const Search *search, uint32_t node);
    /* A sentence about a step, or with NULL about the start; or none where the usual one will do.
     */
    Text (*explain)(const Search *search, const Step *step);
    void (*view)(const Search *search, StepView *view);
    const CodeLine *graph_search_code; /* where the usual one reopens nodes */

    const struct SearchMethod *tree_search;            /* the same with no closed set */
    const SearchPaths *(*paths)(const Search *search); /* where its queue holds those */
} SearchMethod;

/* A zeroed search is ready to start, and keeps its buffers from one start to the next. */
struct Search {
    const SearchMethod *method;
    void *state; /* the method's own */
    void *prepared;
    const Costs *costs;
    Request request;
    Access access;
    WalkEdges walks[2]; /* the access's, by direction */
    BestFirst
        sides[2];   /* by direction; a method with no tree still counts in the first's `expanded` */
    Direction next; /* the side that takes the next step */

    bool finished, out_of_memory;
    Cost best;              /* of the path found; COST_INFINITE while there is none */
    Indices negative_cycle; /* its arcs in order; empty unless one has been found */
    Text limit;             /* why it has stopped with no answer; or empty */
};

/* These fail only for lack of memory. */
bool search_walk_edges(WalkEdges *walks, const Costs *costs, const Access *access,
                       Direction direction);
bool search_start(Search *search, const SearchMethod *method, const Costs *costs, void *prepared,
                  Request request);
void search_free(Search *search);

/* Takes up to `budget` steps, and returns whether the search has finished. */
bool search_run(Search *search, uint32_t budget);

/* Takes one step of an unfinished search, and records it. Fails only for lack of memory. */
bool search_step(Search *search, Step *step);

/* Ends a search from the origin alone, with the path to the goal if that is closed. */
void search_finish(Search *search);

/* These two start the tree from the origin, and the second a priority queue too. */
bool search_start_tree(Search *search);
bool search_start_queue(Search *search);

/* The graph with the query's own walks, from the origin or back from the destination. */
SearchSpace search_space(const Search *search, Direction direction);

static inline const SearchTree *search_tree(const Search *search, Direction direction) {
    return &search->sides[direction].tree;
}

static inline bool search_found(const Search *search) {
    return search->finished && search->best != COST_INFINITE;
}

Counts search_counts(const Search *search);

/* These two fail only for lack of memory. The first appends the arcs from a node back to the start
 * of its tree, and the second gives those of the path found, in order. */
bool search_retrace(const Search *search, NodeRef from, Indices *arcs);
bool search_path(const Search *search, Indices *arcs);
