/* The tables behind `alt` (Goldberg and Harrelson's A*, landmarks and triangle inequality): every
 * node's cost from and to a few stops that are spread over the map. */
#pragma once

#include "base/progress.h"
#include "search/best_first.h"

enum { BLOCK_LANDMARKS = 24, MOST_LANDMARKS = MOST_BLOCKS * BLOCK_LANDMARKS };

typedef struct {
    uint32_t stops[MOST_LANDMARKS];
    uint32_t count;
    LandmarkTable table;
} Landmarks;

/* Gives Landmarks; or NULL for lack of memory, or on being cancelled. The costs have their backward
 * edges. */
void *landmarks_prepare(const Costs *costs, const Progress *progress, TmapError *remark);
void landmarks_free(void *landmarks);
