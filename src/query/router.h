/* A graph with everything that has been prepared to search it. */
#pragma once

#include "query/algorithms.h"
#include "search/heuristics/landmarks.h"
#include "timetable/timetable.h"

enum { MOST_WEIGHT = 100, MOST_NODES_FOR_TIES = 10000 };

/* All that can be asked for. The public TmapOptions are a part of this, since they cannot grow. */
typedef struct {
    TmapObjective by;
    TmapAlgorithm algorithm;
    TmapHeap heap;
    TmapWaits waits;
    double weight; /* on h */
    double walk_m; /* the longest first or last walk; negative for the map's own */
    int64_t penalty_ms, slack_ms;
    TmapHeuristic heuristic;
    bool is_timed;
    Day day;            /* by the clock */
    bool has_platforms; /* see GraphPlan */
    const char *avoid;  /* or NULL */
    const bool *closed; /* a flag for each closable thing, besides those avoided; or NULL */
    bool reopens;       /* what the map itself has closed */
    Rules rules;
} Settings;

static inline Settings settings_of(TmapOptions options) {
    return (Settings){options.by,
                      options.algorithm,
                      options.heap,
                      options.waits,
                      .weight = 1,
                      .walk_m = -1,
                      .slack_ms = TMAP_USUAL_SLACK_MS,
                      .avoid = options.avoid};
}

struct TmapRouter {
    Settings settings; /* whose `avoid` is the next field, and which leave `closed` to the last */
    char *avoid;
    bool *closed;
    Graph graph;
    Costs costs;                     /* by the clock they are plain times, whatever is asked for */
    Timetable timetable;             /* by the clock */
    void *prepared[ALGORITHM_COUNT]; /* each algorithm's preprocessing, made on first need */
    TmapError remark;                /* of the last preparation, where the graph did not suit it */
    Request request;                 /* the last, with the algorithm that was chosen for it */
    Search search;
};

/* By the clock it searches the map's whole day. */
TmapRouter *router_new(const TmapMap *map, Settings settings, TmapError *error);

/* Whether ties can go by another rule than the file's, and the search be a tree search. */
bool router_takes_rules(const TmapMap *map, const Settings *settings, TmapError *why_not);

/* Gives the same graph the costs of another objective. Searches under way must be started again. On
 * failure nothing has changed. */
bool router_set_objective(TmapRouter *router, TmapObjective by);

/* Whether an algorithm has all that it needs; and making that, which fails for lack of memory, on
 * being cancelled, or with a `remark`. */
bool router_is_prepared(const TmapRouter *router, TmapAlgorithm algorithm);
bool router_prepare(TmapRouter *router, TmapAlgorithm algorithm, const Progress *progress);

/* Starts a search of the graph, first preparing for it. Fails only for lack of memory. */
bool router_start(TmapRouter *router, Search *search, Request request);

/* Those that an algorithm goes by, once they are prepared; or NULL. */
static inline const Landmarks *router_landmarks(const TmapRouter *router, TmapAlgorithm algorithm) {
    return algorithm == TMAP_ALT ? router->prepared[algorithm] : NULL;
}

/* Whether A* and greedy search have no heuristic on the way to a stop. */
bool router_lacks_heuristic(const TmapRouter *router, uint32_t goal);

/* Why preparing or starting has failed. Returns false. */
bool router_explain_failure(const TmapRouter *router, TmapError *error);
