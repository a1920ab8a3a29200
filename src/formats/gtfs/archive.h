/* A feed's files, in a zip or a folder. They are streamed, and never extracted to disk. */
#ifndef GTFS_ARCHIVE_H
#define GTFS_ARCHIVE_H

#include "base/pool.h"

#include <stdint.h>
#include <stdio.h>

typedef struct {
    const char *path;
    struct zip *zip;    /* NULL for a folder */
    const char *folder; /* where the tables are: "" or ending in '/' */
    uint64_t bytes_read;
    Pool strings;
} Archive;

typedef struct {
    Archive *archive;
    const char *name;
    struct zip_file *zipped;
    FILE *plain;
    uint64_t size, bytes_read;
} Member;

/* Close either whatever the result. */
bool archive_open(Archive *archive, const char *path, TmapError *error);
void archive_close(Archive *archive);

bool archive_has(Archive *archive, const char *name);

bool member_open(Member *member, Archive *archive, const char *name, TmapError *error);
void member_close(Member *member);

/* Fills the buffer, except at the end of the file. */
bool member_read(Member *member, char *buffer, size_t size, size_t *filled, TmapError *error);

#endif
