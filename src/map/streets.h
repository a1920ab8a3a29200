/* Naming the junctions of a map of streets. */
#pragma once

#include "map/map.h"

/* What a junction is named after: its two greatest streets, or else one that is a few links away.
 */
typedef struct {
    const Street *streets[2]; /* or NULL */
    bool is_only_near;
} JunctionName;

/* By stop, for the caller to free; or NULL for lack of memory. Every link is along a street. */
JunctionName *junction_names_find(const TmapMap *map, uint32_t stop_count);
