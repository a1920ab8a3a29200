/* A graph's arcs priced for one objective, and packed for the search to run through.
 *
 * A cost is one integer: the objective in the high bits and its tie-break in the low bits. Adding
 * costs adds both, and comparing costs compares the objective first. Only a plain graph
 * can have negative costs, and it has no tie-break. */
#pragma once

#include "base/number.h"
#include "graph/access.h"
#include "search/trips/pace.h"

#include <tmap/route.h>

typedef int64_t Cost;
#define COST_INFINITE INT64_MAX
#define MOST_ESTIMATE (COST_INFINITE >> 2) /* which leaves room to add g */

extern const char *const OBJECTIVE_NAMES[];

/* Packed into 12 bytes: the search spends most of its time waiting for these. */
typedef struct __attribute__((packed, aligned(4))) {
    Cost cost;
    uint32_t head; /* the node at the far end, in the direction of the search */
} Edge;

typedef struct {
    uint32_t node_count; /* with those of a query's places, which have no edges here */
    uint32_t *first;     /* node n's edges are first[n] up to first[n + 1] */
    Edge *edges;
    uint32_t *arcs; /* the graph's number for each edge; NULL where that is its own */
    Cost spacing;   /* how far the least key of a search rises in a few expansions */
} Adjacency;

void adjacency_free(Adjacency *adjacency);

/* Asks the processor to load a node's edges, which will be wanted soon. */
static inline void adjacency_prefetch(const Adjacency *adjacency, uint32_t node) {
    __builtin_prefetch(&adjacency->edges[adjacency->first[node]]);
}

/* A query's own arcs have the same numbers both ways, and NONE stays NONE. */
static inline uint32_t adjacency_arc(const Adjacency *adjacency, uint32_t edge) {
    return adjacency->arcs && edge < adjacency->first[adjacency->node_count] ? adjacency->arcs[edge]
                                                                             : edge;
}

typedef struct {
    const Graph *graph;
    TmapObjective by;
    int64_t penalty_ms; /* what a change adds to the time */
    uint32_t tie_bits;
    uint32_t tie_coarseness; /* the low bits of a tie-break that there is no room for */
    uint32_t objective_bits; /* enough for any path that visits no node twice */
    Adjacency forward, backward;
    /* No arc costs less than (this many units a metre of straight line) << estimate_shift. */
    double least_per_metre;
    Pace pace; /* by the clock */
    uint32_t estimate_shift;
} Costs;

/* These fail only for lack of memory. Free the costs whatever the result. A penalty needs a graph
 * that knows its changes. */
bool costs_build(Costs *costs, const Graph *graph, TmapObjective by, int64_t penalty_ms);
bool costs_need_backward(Costs *costs);
void costs_free(Costs *costs);

static inline Cost costs_of_arc(const Costs *costs, uint32_t arc) {
    return costs->forward.edges[arc].cost;
}

/* The cost so far, `g`, and that of an arc as it is entered then; or COST_INFINITE. */
Cost costs_by_clock(const Costs *costs, uint32_t arc, int64_t start_ms, Cost g);

/* One of a query's walks, with the boarding that it may include. */
Cost costs_of_walk(const Costs *costs, const Access *access, const Arc *walk);

/* The cost of a trip without the penalty for its changes. */
Cost cost_real(const Costs *costs, Cost cost);

/* Milliseconds, centimetres or boardings. */
static inline int64_t cost_objective(const Costs *costs, Cost cost) {
    return cost >> costs->tie_bits;
}

/* The objective in seconds, metres or boardings. */
double cost_plain(const Costs *costs, Cost cost);

/* The objective in minutes, kilometres or boardings, which cost_unit names. A weight is as it was
 * given, in all of these. */
double cost_everyday(const Costs *costs, Cost cost);
const char *cost_unit(const Costs *costs);

/* That, with the decimals that marking needs; and in a few columns. */
NumberText cost_exact(const Costs *costs, Cost cost);
NumberText cost_label(const Costs *costs, Cost cost);

/* "142+396=538", with each cost as `text` writes it. Where rounding has made that untrue, the sign
 * is ≈. */
NumberText cost_sum(const Costs *costs, NumberText (*text)(const Costs *, Cost), Cost a, Cost b);

/* "14 min", "2.1 km" or "2 rides" */
NumberText cost_text(const Costs *costs, Cost cost);
