/* Automatic walks: the pairs of stops that are near each other and on the same shore. */
#ifndef GRAPH_WALKS_H
#define GRAPH_WALKS_H

#include "map/map.h"

typedef ARRAY(StopPair) Walks;

/* Lists each direction apart. */
bool walks_find(Walks *walks, const TmapMap *map, TmapError *error);

#endif
