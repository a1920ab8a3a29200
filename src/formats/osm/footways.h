/* An extract's walkable streets, as a layer of a map of stops and lines. */
#pragma once

#include "base/progress.h"
#include "map/map.h"

/* The map has its stops and its origin, and gets the extract's water unless it has some.
 * `is_cut_short` is set where the extract says so of itself.
 */
bool footways_import(TmapMap *map, const char *path, const Progress *progress, bool *is_cut_short,
                     TmapError *error);
