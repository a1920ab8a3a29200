#include "tui/maps/bundle.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>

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

/* Its file is named for its place in the course, as in 1-dijkstra.yaml. */
static void add_lesson(Bundle *bundle, const char *folder, const char *file) {
    const char *name = file + strspn(file, "0123456789-");
    Report report = {.path = pool_copy(&bundle->strings, path_join(folder, file, "").text)};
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
    const Path folder = path_join(bundle->folder.text, "lessons/", "");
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
