/* From arguments to a map and a router. Whatever fails has said why on standard error. */
#ifndef CLI_LOAD_H
#define CLI_LOAD_H

#include "cli/args.h"
#include "formats/gtfs/import.h"
#include "search/router.h"

#include <limits.h>

#define BUNDLED_MAPS "porto, porto-metro, mexico-city, town, romania"

typedef struct {
    char text[PATH_MAX];
} Path;

/* The name itself, or the bundled map that a bare name stands for. */
Path map_path(const char *name);
bool map_exists(const char *name);

/* Shows up to `most_faults` of what is wrong. `warnings` may be NULL. */
TmapMap *load_map(const char *name, uint32_t most_faults, uint32_t *warnings);
enum { FIRST_FEW_FAULTS = 5 };

bool load_search_options(const Args *args, TmapOptions *options);
bool load_import_options(const Args *args, ImportOptions *options);

/* The map that the first argument names, and a router for the search flags. */
typedef struct {
    TmapMap *map;
    TmapRouter *router;
} City;

bool city_open(City *city, const Args *args);
void city_close(City *city);

#endif
