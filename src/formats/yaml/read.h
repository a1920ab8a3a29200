/* Loading a map with a full report of what is wrong with it. */
#ifndef MAP_READ_H
#define MAP_READ_H

#include "base/progress.h"
#include "formats/report.h"
#include "map/map.h"

/* Both return NULL where the report holds an error. `progress` may be NULL. */
TmapMap *map_read_file(Report *report, const Progress *progress);
TmapMap *map_read_bytes(Report *report, const char *bytes, size_t length);

#endif
