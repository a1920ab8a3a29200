/* Rivers and seas, and the walls of a grid, at two samples a cell. */
#pragma once

#include "draw/theme.h"
#include "draw/view.h"
#include "map/map.h"

enum { WET_ABOVE = 1, WET_BELOW = 2, WET_ALL = WET_ABOVE | WET_BELOW };

typedef ARRAY(uint8_t) WaterSamples; /* for each cell of a view */

/* A flag for each ring, set where it lies inside water. NULL for lack of memory. */
bool *water_find_islands(const TmapMap *map);

/* Fails only for lack of memory. */
bool water_sample(WaterSamples *water, const TmapMap *map, const bool *is_island, const View *view);

/* Goes behind whatever the grid holds, so it is printed last. */
void water_print(const WaterSamples *water, const View *view, Grid *grid, const Look *look,
                 bool is_wall, bool is_quiet);
