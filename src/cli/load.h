/* From arguments to a map and a router. Whatever fails has said why on standard error. */
#pragma once

#include "cli/args.h"
#include "cli/when.h"
#include "formats/open.h"
#include "timetable/timetable.h"
#include "tui/maps/bundle.h"

#include <limits.h>

/* Finds the bundled maps, from how the program was started. */
void maps_locate(const char *invoked_as);
Bundle maps_bundle(void); /* with no lessons listed yet */

/* Their names, with commas between. */
Text maps_bundled(void);

/* The name itself, or the bundled map that a bare name stands for. */
Path map_path(const char *name);
Path demand_path(const char *name);
bool map_exists(const char *name);

/* Shows up to `most_faults` of what is wrong. What is left of the opening is its counts and
 * summary. */
TmapMap *load_map(const char *name, const Args *args, uint32_t most_faults, Opening *opening);
enum { FIRST_FEW_FAULTS = 5 };

bool load_search_options(const Args *args, Settings *settings);
bool load_open_options(const Args *args, OpenOptions *all);

/* The map that the first argument names, and a router for the search flags. */
typedef struct {
    TmapMap *map;
    TmapRouter *router;
    TmapRouter *before; /* for --compare: of the base, or of the map without --avoid */
    When when;

    Opening opening;
} City;

bool city_open(City *city, const Args *args, uint32_t most_faults);
void city_close(City *city);

/* Prepares for an algorithm, with a progress bar. */
bool city_prepare(City *city, TmapAlgorithm algorithm);

/* From and to the stops or positions that the arguments after the map name; or where there is only
 * one, from there to everywhere. With none it is the map's default trip. */
bool city_request(const City *city, const Args *args, Request *request);

/* For GeoJSON. */
bool load_has_degrees(const TmapMap *map);
