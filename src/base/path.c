#include "base/path.h"

#include "base/array.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

Path path_join(const char *folder, const char *name, const char *ending) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s%s%s", *name == '/' ? "" : folder, name, ending);
    return path;
}

Path path_folder(const char *path) {
    Path folder;
    snprintf(folder.text, sizeof folder.text, "%.*s", (int)(path_base(path) - path), path);
    return folder;
}

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash && slash[1] ? slash + 1 : path;
}

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool path_is_regular(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool path_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

Path path_resolve(const char *bundle, const char *folder, const char *name, const char *ending) {
    const uint32_t tries = *bundle && !strchr(name, '/') ? 4 : 2;
    for (uint32_t i = 0; i < tries; i++) {
        const Path path = path_join(i < 2 ? folder : bundle, name, i % 2 ? ending : "");
        if (path_is_file(path.text))
            return path;
    }
    return path_join(folder, name, "");
}

/* They are at a relative path once installed, and beside it in the build tree. */
Path path_of_bundle(const char *binary) {
    static const char *const places[] = {TMAP_MAPS_FROM_PROGRAM, TMAP_MAPS_FROM_LIBRARY, "maps"};
    Path folder;
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        folder = path_join(path_folder(binary).text, places[i], "/");
        if (access(folder.text, F_OK) == 0)
            break;
    }
    return folder;
}
