/* Small graphs to solve by hand. Random ones are tried until the real search shows what is wanted.
 */
#pragma once

#include "query/router.h"

enum { FEWEST_EXERCISE_NODES = 5, MOST_EXERCISE_NODES = 12 };

typedef enum {
    WITH_DECREASE_KEY,
    WITH_REOPENING,
    WITH_GREEDY_FAILING,
    WITH_NEGATIVE_EDGE,
    WITH_NEGATIVE_CYCLE,
    WITH_ANYTHING
} ExerciseEvent;

typedef struct {
    TmapAlgorithm algorithm;
    ExerciseEvent event;
    uint32_t nodes;
    uint64_t seed;
} ExercisePlan;

/* The algorithm that an event is usually shown with. */
TmapAlgorithm exercise_algorithm(ExerciseEvent event);

/* Writes the graph as YAML, the same on every machine. */
bool exercise_invent(ExercisePlan plan, Bytes *text, TmapError *error);
