/* Finding in one map what another has, such as a scenario and its base, or a file before and after
 * it was saved. Stops and lines go by their ids, and links by their ends. */
#pragma once

#include "map/trip_end.h"

typedef enum { THING_LINE, THING_STOP, THING_LINK } ThingKind;

/* Something that can be closed, in words that hold for any map. Only a link has a second id. */
typedef struct {
    ThingKind kind;
    const char *ids[2];
} Thing;

Thing thing_of(const TmapMap *map, uint32_t closable);

/* Sets its flag, or those of all the links from its first id to its second. Returns whether the map
 * has it. `flags` may be NULL. */
bool thing_mark(const TmapMap *map, Thing thing, bool *flags, bool value);

/* NONE where the other has no such stop. */
uint32_t counterpart_stop(const TmapMap *map, uint32_t stop, const TmapMap *other);

/* The same place on the ground. */
Point counterpart_point(const TmapMap *map, Point at, const TmapMap *other);

/* Where the other has no such stop, this is the place where it would be. */
TripEnd counterpart_end(const TmapMap *map, TripEnd end, const TmapMap *other);

/* Whether a scenario has added it, or given it another cost: for a stop, another estimate. */
bool stop_is_edited(const TmapMap *map, uint32_t stop);
bool link_is_edited(const TmapMap *map, const Link *link);
bool line_is_edited(const TmapMap *map, uint32_t line);
