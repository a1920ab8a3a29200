/* The one way to open a path, whatever format it is in. */
#pragma once

#include "formats/opening.h"

OpenOptions open_defaults(void);

/* As far as the path alone tells. Any file of text is FORMAT_YAML until it has been read. */
FormatId format_of(const char *path);

static inline bool format_is_text(FormatId format) {
    return format > FORMAT_OSM;
}
/* Fills in those that a user may name, and NULL after them. */
void format_names(const char *names[FORMAT_COUNT + 1]);
/* "a GTFS feed" */
const char *format_title(FormatId format);

/* Returns NULL on failure. Free the opening whatever the result. */
TmapMap *map_open(const char *path, const OpenOptions *options, Opening *opening);
/* The same for a text that is in memory. */
TmapMap *map_open_text(const char *name, const char *bytes, size_t length, Opening *opening);
void opening_free(Opening *opening);
