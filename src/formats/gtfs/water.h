/* Rivers and seas from a GeoJSON file. */
#ifndef GTFS_WATER_H
#define GTFS_WATER_H

#include "map/map.h"

/* Adds the rings of every polygon in the file, about the map's origin. */
bool water_import(TmapMap *map, const char *path, TmapError *error);

#endif
