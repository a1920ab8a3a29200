/* Finding a junction on a map of streets. */
#pragma once

#include "map/map.h"

/* The one nearest to a point, of those that a link meets. NONE where there is none. */
uint32_t junction_near(const TmapMap *map, Point at);

/* What a junction is named after: its two greatest streets, or else one that is a few links away.
 */
typedef struct {
    const Street *streets[2]; /* or NULL */
    bool is_only_near;
} JunctionName;

/* By stop, for the caller to free; or NULL for lack of memory. Every link is along a street. */
JunctionName *junction_names_find(const TmapMap *map, uint32_t stop_count);
