/* Loading a map with a full report of what is wrong with it. */
#pragma once

#include "base/progress.h"
#include "formats/graphs/plain.h"
#include "formats/report.h"
#include "formats/yaml/document.h"
#include "map/map.h"

/* Each returns NULL where the report holds an error. The second is for a map with stops only. */
TmapMap *map_read_document(Report *report, const PlainOptions *options, const Document *document);
TmapMap *map_read_stops(Report *report, const Value *root);
TmapMap *map_read_bytes(Report *report, const char *bytes, size_t length);
