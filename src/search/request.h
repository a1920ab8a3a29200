/* What a search is asked. */
#pragma once

#include "graph/walks.h"

/* By the clock: leaving at a time, or at any time in a span; or backward, arriving by a time. */
typedef struct {
    Direction direction;
    int64_t time_ms, last_ms;
    bool is_span;
    bool is_typed, is_now; /* as the clock shows it, until when_settle has been done */
} When;

typedef struct {
    TmapAlgorithm algorithm;
    TmapHeap heap;
    double weight; /* on h */
    Ends ends;
    When when;
    bool has_no_goal; /* it goes on until all is reached, and `ends.to` is the origin */
    TmapHeuristic heuristic;
    bool is_watched;        /* so that the plain code runs, and not the tuned */
    bool wants_preparation; /* to watch that, in place of the query */
    Rules rules;
} Request;
