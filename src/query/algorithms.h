/* The one table of algorithms, which drives the flags, the help, the keys, `bench` and the tests.
 */
#pragma once

#include "search/search.h"

enum {
#define ALGORITHM(method, ...) ROW_OF_##method,
#include "query/algorithm_rows.h"
#undef ALGORITHM
    ALGORITHM_COUNT
};

enum { MOST_MATRIX_STOPS = 500 };

/* What a request demands of an algorithm. Each request is one of the first three, and may have any
 * of the rest. */
typedef enum {
    FIXED_COSTS = 1 << 0,
    EARLIEST_ARRIVAL = 1 << 1, /* by the clock, leaving at a time */
    OTHER_TIMED = 1 << 2,      /* arriving by a time, a span of time, or weighing the changes */
    NEGATIVE_WEIGHTS = 1 << 3,
    LARGE_GRAPH = 1 << 4, /* of more stops than MOST_MATRIX_STOPS, counting each route stop too */
    NO_GOAL = 1 << 5,
} Requirement;

typedef uint32_t Question; /* a set of those */

typedef enum { EXACT, EXACT_ON_EQUAL_COSTS, INEXACT } Exactness;

/* Where a comparison of the algorithms includes one that has not been named. */
typedef enum { LISTED_ALWAYS, LISTED_ON_GRAPHS, LISTED_ON_REQUEST } Listing;

typedef struct {
    const SearchMethod *method;
    const char *name, *title; /* as flags spell it, and as people do */
    const char *summary;
    Exactness exactness; /* where h is admissible; see optimality.h */
    Question serves;
    Listing listing;
    const char *prepares;  /* "the landmarks", or NULL */
    const char *objection; /* why it needs a time, or cannot take one */
    const char *scans;     /* what it counts where it expands no nodes, such as "connection" */
    const char *caveat; /* why it is not exact; or for one that is, why not with negative weights */
} Algorithm;

extern const Algorithm ALGORITHMS[ALGORITHM_COUNT];

/* In the order in which they are taught and listed, with the baseline first. */
static inline TmapAlgorithm algorithm_listed(uint32_t place) {
    return place == TMAP_ASTAR      ? TMAP_DIJKSTRA
           : place == TMAP_DIJKSTRA ? TMAP_ASTAR
                                    : (TmapAlgorithm)place;
}

/* Whether its key is g + h, so that h can be given a weight. */
static inline bool algorithm_takes_weight(TmapAlgorithm algorithm) {
    return ALGORITHMS[algorithm].method->takes_weight;
}

/* Whether its open nodes wait in the priority queue. */
static inline bool algorithm_uses_heap(TmapAlgorithm algorithm) {
    const SearchMethod *method = ALGORITHMS[algorithm].method;
    return method->side_count > 0 && !method->turn && !method->matrix_row;
}

/* Whether it has steps that a trace, a table or a figure can show. */
static inline bool algorithm_has_trace(TmapAlgorithm algorithm) {
    return ALGORITHMS[algorithm].method->side_count > 0;
}

/* Whether it can answer the question itself. `why_not` may be NULL. */
bool algorithm_serves(TmapAlgorithm algorithm, Question question, TmapError *why_not);

/* The exact one that others are measured against. */
static inline TmapAlgorithm algorithm_baseline(Question question) {
    return question & NEGATIVE_WEIGHTS ? TMAP_BELLMAN_FORD
           : question & FIXED_COSTS    ? TMAP_DIJKSTRA
                                       : TMAP_RAPTOR;
}

/* The algorithm that answers when one is asked for: that one; or RAPTOR in place of any exact one
 * for a question that only RAPTOR serves; or with no goal, Dijkstra in place of one that needs a
 * goal. Fails with the reason. */
bool algorithm_choose(TmapAlgorithm *algorithm, Question question, TmapError *error);

/* The one to use where none is named. */
static inline TmapAlgorithm algorithm_default(const TmapMap *map) {
    return map->has_negative_weights ? TMAP_BELLMAN_FORD : TMAP_ASTAR;
}

/* For whatever else is built on Dijkstra's algorithm: fails with the reason, where the map has a
 * negative weight. `subject` starts the sentence. */
bool require_nonnegative(const TmapMap *map, const char *subject, TmapError *error);
