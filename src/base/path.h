/* The names of files, and where the bundled maps are. */
#pragma once

#include <limits.h>
#include <stdbool.h>

typedef struct {
    char text[PATH_MAX];
} Path;

/* A folder, here and below, is empty or ends with '/'. */
Path path_join(const char *folder, const char *name, const char *ending);
Path path_folder(const char *path);

/* What follows the last folder. */
const char *path_base(const char *path);

/* The first is also true of a pipe, which can be read only once. */
bool path_is_file(const char *path);
bool path_is_regular(const char *path);

/* Whether both lead to one file, by whatever links. */
bool path_same_file(const char *a, const char *b);

/* The file that a name stands for, with or without its ending: in a folder, or else in that of the
 * bundle. Where there is none, it is the name in the first. */
Path path_resolve(const char *bundle, const char *folder, const char *name, const char *ending);

/* The folder of the bundled maps, from the real path of the program or of the library. */
Path path_of_bundle(const char *binary);
