/* From an extract to a map: junctions are its stops, and the stretches between them its links. */
#pragma once

#include "formats/osm/tags.h"
#include "formats/report.h"

/* Reads the report's path, and remarks on what it left out. The junctions of `earlier`, which may
 * be NULL, stay even where they are cut off. Returns NULL on failure. */
TmapMap *streets_import(Report *report, Travel travel, const TmapMap *earlier,
                        const Progress *progress, TmapError *error);
