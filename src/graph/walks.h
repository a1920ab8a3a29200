/* Automatic walks: which stops are near a site, and how far they are: along the footways where both
 * ends are on those, and otherwise by the straight line, on the same shore. */
#pragma once

#include "graph/shores.h"
#include "map/foot_network.h"
#include "map/foot_search.h"
#include "map/trip_end.h"

/* Threads may share it. */
typedef struct {
    const TmapMap *map;
    double strip_m;
    struct WalkerSlot
        *slots; /* the stops, in strips from south to north, and in each from west to east */
    HashTable excepted;
    Shores shores;
    Point *landfalls; /* by stop: where it is, or the bank that it lies just off */
    struct WalkerMemo
        *memos; /* by stop and direction: its long walks along footways, once asked for */
} Walker;

typedef struct {
    uint32_t stop;
    double metres, effort_m; /* its length, and that of a level walk that takes as long */
} Near;

typedef ARRAY(Near) Nears;

/* A walk along the streets may be this much longer than the limit times the detour. */
enum { STREET_ALLOWANCE_M = 200 };

/* Straight lines longer than `beyond_m`, which may be negative, and up to `within_m`. A walk that
 * goes far round by the streets counts as the straight line that would be allowed that much. */
typedef struct {
    double beyond_m, within_m;
} Range;

/* `longest_m` is the longest walk that will be asked for. Fails only for lack of memory. Free the
 * walker whatever the result. */
bool walker_build(Walker *walker, const TmapMap *map, double longest_m);
void walker_free(Walker *walker);

/* Its stop is that of `to`, and its length is negative where there is no such walk. Fails only for
 * lack of memory. */
bool walker_between(const Walker *walker, TripEnd from, TripEnd to, Range range, Near *walk);

/* Lists the other stops that can be walked to from a site; or, backward, from which it can be
 * walked to. Fails only for lack of memory. */
bool walker_find(const Walker *walker, TripEnd site, Direction direction, Range range,
                 Nears *nears);

/* A position that many walks go to, with where it joins the footways. */
typedef struct {
    Point at;
    FootJoint joint;
    bool is_joined;
} WalkerPlace;

typedef ARRAY(WalkerPlace) WalkerPlaces;

WalkerPlace walker_place(const Walker *walker, Point at);

/* As walker_between, from one position to many. Each walk has the number of its place for a stop.
 */
bool walker_to_places(const Walker *walker, Point from, const WalkerPlaces *places, double within_m,
                      Nears *nears);

typedef struct {
    uint32_t from;
    Near to;
} Walk;

typedef ARRAY(Walk) Walks;

/* The walks between rides, each direction apart: those within the radius, and those that a rule
 * for changing names, up to `most_m`. */
bool walks_find(Walks *walks, const Walker *walker, double most_m, TmapError *error);
