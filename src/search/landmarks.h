/* The tables behind `alt` (Goldberg and Harrelson's A*, landmarks and triangle inequality): every
 * node's exact cost to and from a few stops on the rim of the map. */
#ifndef SEARCH_LANDMARKS_H
#define SEARCH_LANDMARKS_H

#include "search/front.h"

typedef struct {
    uint32_t stops[MOST_LANDMARKS];
    uint32_t count;
    LandmarkRow *rows;
    uint32_t shift; /* a unit in a row is a cost of 1 << shift */
    uint32_t columns_done;

    /* Only while the rows are being filled. */
    Adjacency coarse[2];
    Front front;
    bool searching;
} Landmarks;

/* Carries the preparation on by up to `budget` expansions, from a zeroed start, so that a caller
 * can do other things between. Fails only for lack of memory. */
bool landmarks_prepare(Landmarks *landmarks, Costs *costs, uint32_t budget);

bool landmarks_ready(const Landmarks *landmarks);
void landmarks_free(Landmarks *landmarks);

#endif
