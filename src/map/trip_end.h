/* Where a trip starts or ends: at a stop, or at a place that is none. */
#pragma once

#include "map/map.h"

typedef struct {
    uint32_t stop; /* NONE for a place */
    Point at;
} TripEnd;

typedef struct {
    TripEnd from, to;
} Ends;

static inline TripEnd end_at_stop(const TmapMap *map, uint32_t stop) {
    return (TripEnd){stop, map->stops.items[stop].at};
}

static inline bool end_equal(TripEnd a, TripEnd b) {
    return a.stop == b.stop && (a.stop != NONE || (a.at.x == b.at.x && a.at.y == b.at.y));
}

/* Holds the words for a place. `end_name(map, site, &(EndText){0})` lasts to the end of its
 * block. */
typedef struct {
    char text[64];
} EndText;

/* A stop's own, or else the position as end_parse reads it. A place that is on a street has its
 * name. */
const char *end_id(const TmapMap *map, TripEnd site, EndText *room);
const char *end_name(const TmapMap *map, TripEnd site, EndText *room);

/* Whether the text is two numbers with a comma between. */
bool end_is_position(const char *typed);

/* Reads such a text as "lat,lon" or as "x,y", whichever it is on this map. */
bool end_parse(const TmapMap *map, const char *typed, TripEnd *site, TmapError *error);
