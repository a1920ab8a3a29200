/* The edges of a map's water, and whether a straight line crosses a river. */
#pragma once

#include "base/boxtree.h"
#include "map/trip_end.h"

typedef struct {
    Point start, end;
} Shore;

/* A zeroed one has no water. */
typedef struct {
    ARRAY(Shore) list;
    BoxTree index;
} Shores;

/* Fails only for lack of memory. Free the shores whatever the result. */
bool shores_index(Shores *shores, const TmapMap *map);
void shores_free(Shores *shores);

/* The point itself, or the bank that it lies just off. */
Point shores_landfall(const Shores *shores, Point at);

/* Both ends are at their landfalls. */
bool shores_lie_between(const Shores *shores, TripEnd a, TripEnd b);

/* Few sites have any water near them, and these only on some sides. So the shores in reach are
 * first summed up by side: a stop nearer than the second nearest on its side needs no closer look.
 */
enum { SIDES = 32 };

typedef struct {
    double nearest[SIDES], second[SIDES];
} Horizon;

/* For the sites whose positions are in a box. Returns false where there is no shore near it. */
bool shores_horizon(const Shores *shores, Point at, Box box, Horizon *horizon);

/* Whether it is plain from that alone that no river is between two landfalls. */
bool horizon_is_clear(const Horizon *horizon, Point from, Point to);
