/* Snapping: where a position joins the streets. Those are the links of a map of streets, and the
 * footways of any other. */
#pragma once

#include "base/boxtree.h"
#include "map/polylines.h"

/* A position joins no way that is further off than this: on foot, and on a map of streets. */
enum { MOST_JOINING_M = 100, MOST_SNAPPING_M = 1000 };

/* A way counts as so much further off than it is. */
static inline double grade_handicap_m(Grade grade) {
    return (const double[]){0, 12, 75}[grade];
}

typedef struct {
    Polyline line;
    const Street *street; /* or NULL */
    double handicap_m;    /* added to its distance; infinite where it cannot be joined */
} Way;

/* They are numbered as the links are, or as the edges of the footways. */
typedef struct Ways {
    ARRAY(Way) list;
    BoxTree index;
} Ways;

/* A point along a way. */
typedef struct {
    uint32_t way;  /* NONE where there is none */
    double vertex; /* of the way's line; 1.5 is midway between its second point and its third */
    Point at;
} Joint;

/* These two fail only for lack of memory. The second is for once the list is whole. */
bool ways_add_links(Ways *ways, const TmapMap *map);
bool ways_index(Ways *ways);

/* The nearest point of a suitable way. `ways` may be NULL. */
Joint ways_join(const Ways *ways, Point at, double within_m);

/* The same, within what the map allows. */
static inline Joint map_join(const TmapMap *map, Point at) {
    return ways_join(map->ways, at, map->foot_network ? MOST_JOINING_M : MOST_SNAPPING_M);
}

/* Whether a trip from a position starts on a link, and not with a walk. */
static inline bool map_snaps_to_links(const TmapMap *map) {
    return map->ways && !map->foot_network;
}

/* A way's first point, or its last. */
Joint way_end(const Ways *ways, uint32_t way, bool is_last);

/* From one joint to another on the same way. */
Polyline way_between(const Ways *ways, Joint from, Joint to);
