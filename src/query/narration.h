/* What a search has just done, in a sentence or two. */
#pragma once

#include "query/playback.h"

Text narrate_step(const Playback *playback);

/* "Expand A, the least f." */
Text narrate_choice(const Playback *playback);

/* The negative cycle that it has found; or nothing. */
Text narrate_cycle(const Playback *playback);

/* As cost_sum, with spaces round the sign. */
Text narrate_sum(const Costs *costs, NumberText (*text)(const Costs *, Cost), Cost a, Cost b);

/* One relaxation: "2+3 = 5 < 7", and "decrease key". The sum is empty for an algorithm that
 * compares no costs. */
typedef struct {
    Text sum;
    const char *verdict;
} EdgeStory;

EdgeStory narrate_edge(const Playback *playback, const Relaxation *relaxation);
