/* The maps and lessons that come with tmap. */
#pragma once

#include <limits.h>

#include "base/array.h"
#include "base/pool.h"

typedef struct {
    char text[PATH_MAX];
} Path;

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

Path bundle_map_path(const Bundle *bundle, const char *name);

/* The file that a name stands for, with or without its ending: in a folder, which is empty or ends
 * with '/'; or else in the bundle. Where there is none, it is the name in that folder. */
Path bundle_resolve(const Bundle *bundle, const char *folder, const char *name, const char *ending);

/* Lists the lessons, unless it has already. Those that cannot be read are left out. */
void bundle_find_lessons(Bundle *bundle);
void bundle_free(Bundle *bundle);

bool path_is_file(const char *path);

/* What follows the last folder. */
const char *path_base(const char *path);
