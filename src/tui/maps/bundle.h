/* The maps and lessons that come with tmap. */
#pragma once

#include "base/array.h"
#include "base/path.h"
#include "base/pool.h"

typedef struct {
    const char *name, *about;
} BundledMap;

extern const BundledMap BUNDLED_MAPS[]; /* ending with no name */

typedef struct {
    const char *name, *title, *path;
} BundledLesson;

/* Zeroed, it holds nothing. */
typedef struct {
    Path folder;                  /* ending with '/' */
    ARRAY(BundledLesson) lessons; /* in the order of a course */
    Pool strings;
} Bundle;

/* Lists the lessons, unless it has already. Those that cannot be read are left out. */
void bundle_find_lessons(Bundle *bundle);
void bundle_free(Bundle *bundle);
