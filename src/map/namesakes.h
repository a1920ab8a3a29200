/* The streets of one name. A city may have several, far apart. */
#pragma once

#include "map/trip_end.h"

enum { MOST_NAMESAKES = 8 };

/* A junction on each, or a place. The first is the nearest to the middle of them all. */
typedef struct {
    TripEnd sites[MOST_NAMESAKES];
    uint32_t count;
} Namesakes;

/* The name is a street's own text. Fails only for lack of memory. */
bool namesakes_find(const TmapMap *map, const char *name, Namesakes *namesakes);

/* What tells one from the others: the name of a stop or of another street near it; or NULL. */
const char *namesake_landmark(const TmapMap *map, const char *name, Point at);
