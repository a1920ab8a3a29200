/* One CSV file of a feed, row by row, with the columns that the caller wants in its own order. */
#ifndef GTFS_TABLE_H
#define GTFS_TABLE_H

#include "base/progress.h"
#include "formats/gtfs/archive.h"

enum { MOST_COLUMNS = 12 };

typedef struct {
    const char *file;
    bool optional;
    const char *columns[MOST_COLUMNS]; /* ending with NULL */
    uint32_t required;                 /* how many of the first columns must be there */
    /* The fields are trimmed, "" where absent, and gone after the call. Returns false only for
     * lack of memory. */
    bool (*on_row)(void *context, const char *const *fields);
} Table;

bool table_read(const Table *table, Archive *archive, void *context, const Progress *progress,
                TmapError *error);

/* A field as composed UTF-8, read as Windows-1252 if it is not UTF-8. NULL for lack of memory. */
const char *table_text(Pool *pool, const char *field);

/* A whole number that is not negative, or else `otherwise`. */
uint32_t table_integer(const char *field, uint32_t otherwise);

/* "H:MM:SS" or "H:MM" in seconds, with hours past 24; or -1. */
int32_t table_seconds(const char *field);

#endif
