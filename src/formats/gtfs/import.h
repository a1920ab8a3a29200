/* GTFS feeds to a map of one day's service. */
#ifndef FORMATS_GTFS_IMPORT_H
#define FORMATS_GTFS_IMPORT_H

#include "formats/gtfs/options.h"
#include "map/map.h"

ImportOptions import_defaults(void);

/* Returns NULL on failure. */
TmapMap *import_feeds(const ImportOptions *options, ImportSummary *summary, TmapError *error);

#endif
