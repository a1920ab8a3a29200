/* A map as YAML that a person can read: a stop a line, bare numbers, the same bytes every time. */
#ifndef MAP_WRITE_H
#define MAP_WRITE_H

#include "map/map.h"

#include <stdio.h>

/* On failure errno says why. */
bool map_write(const TmapMap *map, FILE *file);

#endif
