/* Finding stops and lines by what a person types. */
#pragma once

#include "base/text.h"
#include "map/trip_end.h"

/* Zeroed, with a `map`, it is ready for use. Names are folded when first needed. */
typedef struct {
    const TmapMap *map;
    const char *
        *folded; /* by stop, and then by street; NULL for a street that is not to be listed */
    Pool strings;
    Text remarks; /* for the caller to show and clear: where an end is not just what was typed */
} Finder;

void finder_free(Finder *finder);

/* The one stop that an id or a name means, as tmap_stop_find. */
bool finder_resolve(Finder *finder, const char *typed, uint32_t *stop, TmapError *error);

/* The same, or a position where no stop has that id or name. */
bool finder_resolve_end(Finder *finder, const char *typed, TripEnd *site, TmapError *error);

enum { MOST_MATCHES = 40 };

typedef struct {
    TripEnd site;
    const char *street; /* the name, where it is a street that matches; or NULL */
    const char *near;   /* what tells that from others of its name; or NULL */
} Match;

typedef struct {
    Match items[MOST_MATCHES];
    uint32_t count;
} Matches;

/* The stops that a part of a name could mean, best first. Fails only for lack of memory. */
bool finder_suggest(Finder *finder, const char *typed, Matches *matches);

/* Sets the flag of each closable thing that a list such as "A,200,tram" names: lines by id, label
 * or mode, stops by id, and links as "A-B". */
bool find_lines(const TmapMap *map, const char *list, bool *closed, TmapError *error);

/* The same for one name of lines. An exact id means that line alone; otherwise every line with that
 * label or mode is meant. Returns whether it is such a name. */
bool find_named_lines(const TmapMap *map, const char *name, bool *closed);
