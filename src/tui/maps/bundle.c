#include "tui/maps/bundle.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"
#include "tui/lesson/lesson.h"

const BundledMap BUNDLED_MAPS[] = {
    {"porto", "the metro and buses of Porto, with their timetable"},
    {"porto-metro", "its metro alone"},
    {"lisbon-metro", "the metro of Lisbon"},
    {"mexico-city", "the rapid transit of Mexico City"},
    {"porto-centre", "the streets of central Porto, by car"},
    {"monaco", "the streets of Monaco, by car"},
    {"town", "a small invented town, to copy and change"},
    {"romania", "the textbook's road map, for A*"},
    {"braess", "four roads and a bridge that slows everybody"},
    {"lecture", "a small directed graph"},
    {"maze", "a grid with walls and a swamp"},
    {0},
};

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash && slash[1] ? slash + 1 : path;
}

static Path joined(const char *folder, const char *name, const char *ending) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s%s%s", *name == '/' ? "" : folder, name, ending);
    return path;
}

Path bundle_map_path(const Bundle *bundle, const char *name) {
    return joined(bundle->folder.text, name, ".yaml");
}

Path bundle_resolve(const Bundle *bundle, const char *folder, const char *name,
                    const char *ending) {
    const uint32_t tries = *bundle->folder.text && !strchr(name, '/') ? 4 : 2;
    for (uint32_t i = 0; i < tries; i++) {
        const Path path = joined(i < 2 ? folder : bundle->folder.text, name, i % 2 ? ending : "");
        if (path_is_file(path.text))
            return path;
    }
    return joined(folder, name, "");
}

/* Its file is named for its place in the course, as in 1-dijkstra.yaml. */
static void add_lesson(Bundle *bundle, const char *folder, const char *file) {
    const char *name = file + strspn(file, "0123456789-");
    Report report = {.path = pool_copy(&bundle->strings, joined(folder, file, "").text)};
    Lesson lesson = {0};
    if (report.path && lesson_read(&lesson, &report)) {
        const BundledLesson found = {pool_bytes(&bundle->strings, name, strcspn(name, ".")),
                                     pool_copy(&bundle->strings, lesson.title), report.path};
        if (found.name && found.title)
            (void)array_push(&bundle->lessons, found);
    }
    lesson_free(&lesson);
    report_free(&report);
}

static int compare_lessons(const void *a, const void *b) {
    return text_compare(((const BundledLesson *)a)->path, ((const BundledLesson *)b)->path);
}

void bundle_find_lessons(Bundle *bundle) {
    const Path folder = joined(bundle->folder.text, "lessons/", "");
    DIR *files = *bundle->folder.text && bundle->lessons.count == 0 ? opendir(folder.text) : NULL;
    if (!files)
        return;
    for (const struct dirent *file = readdir(files); file; file = readdir(files))
        if (text_ends(file->d_name, ".yaml"))
            add_lesson(bundle, folder.text, file->d_name);
    closedir(files);
    array_sort(&bundle->lessons, compare_lessons);
}

void bundle_free(Bundle *bundle) {
    array_free(&bundle->lessons);
    pool_free(&bundle->strings);
}
