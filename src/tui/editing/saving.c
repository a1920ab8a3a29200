#include "tui/editing/saving.h"

#include "base/error.h"
#include "base/whole_file.h"
#include "formats/yaml/write.h"
#include "tui/editing/prompt_bar.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static Path real_path(const char *path) {
    Path real;
    return realpath(*path ? path : ".", real.text) ? real : (Path){""};
}

static bool is_bundled(const Explorer *explorer, const char *path) {
    const Path bundle = path_join("", real_path(explorer->bundle.folder.text).text, "/");
    const Path folder = path_is_file(path)
                            ? real_path(path)
                            : path_join("", real_path(path_folder(path).text).text, "/");
    return *explorer->bundle.folder.text && bundle.text[1] &&
           strncmp(folder.text, bundle.text, strlen(bundle.text)) == 0;
}

static Path stem_of(const char *path) {
    Path stem = path_join("", path_base(path), "");
    char *dot = strrchr(stem.text, '.');
    if (dot && dot > stem.text)
        *dot = '\0';
    return stem;
}

static bool write_new(Explorer *explorer, const char *typed, FileWriter write_subject,
                      const void *subject, const Path *path) {
    if (!*typed)
        return error_set(&explorer->notice, "Type a name for the file.");
    if (access(path->text, F_OK) == 0 && !path_same_file(path->text, explorer->edits.saved_as.text))
        return error_set(&explorer->notice, "%s is there already. Type another name.", path->text);
    if (is_bundled(explorer, path->text))
        return error_set(&explorer->notice,
                         "That is among the bundled maps. Type a path elsewhere.");
    return whole_file_write(path->text, write_subject, subject) ||
           error_set(&explorer->notice, "Cannot write %s: %s.", path->text, strerror(errno));
}

/* A name with no ending is given .yaml, and ~/ is the home folder. */
static Path path_typed(const char *typed) {
    const char *home = text_starts(typed, "~/") ? getenv("HOME") : NULL;
    Path path;
    snprintf(path.text, sizeof path.text, "%s%s%s", home ? home : "", typed + (home != NULL),
             strchr(path_base(typed), '.') ? "" : ".yaml");
    return path;
}

/* The shortest name by which a scenario at a path finds the map. It is empty where the file alone
 * would not give that map. */
static Path name_base(const Explorer *explorer, const Path *scenario) {
    const char *map = explorer->file.path.text;
    const OpenOptions *options = &explorer->file.options;
    const PlainOptions *graph = &options->graph;
    if (!path_is_regular(map) || options->format || options->estimates ||
        graph->way != DIRECTION_UNSAID || graph->positions || graph->column || graph->columns ||
        graph->units || graph->has_skip || graph->has_no_edge || graph->is_straight)
        return (Path){""};
    const Path names[] = {stem_of(map), path_join("", path_base(map), ""), path_join("", map, "")};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (path_same_file(map,
                           path_resolve(explorer->bundle.folder.text,
                                        path_folder(scenario->text).text, names[i].text, ".yaml")
                               .text))
            return names[i];
    return real_path(map);
}

/* With the closures of now. */
static bool write_whole(FILE *file, const void *subject) {
    const Explorer *explorer = subject;
    TmapMap map = *explorer->map->averaged;
    TmapMap whole = *map.whole_day;
    whole.closed = array_zeroed(closable_count(&whole), sizeof(bool));
    if (whole.closed)
        edits_close(&explorer->edits.list, explorer->map->whole_day, whole.closed);
    map.whole_day = &whole;
    const bool is_written = whole.closed && map_write(&map, file);
    free(whole.closed);
    return is_written;
}

static bool take_save(Explorer *explorer, const char *typed) {
    const Path path = path_typed(typed);
    const Path base = name_base(explorer, &path);
    const ScenarioText scenario = {&explorer->edits.list, base.text, explorer->loaded,
                                   explorer->map, true};
    if (!write_new(explorer, typed, *base.text ? edits_write : write_whole,
                   *base.text ? (const void *)&scenario : explorer, &path))
        return false;
    explorer->edits.saved_as = path;
    explorer->edits.is_safe = true;
    error_write(&explorer->notice, "Saved %s as %s.", path.text,
                *base.text ? "a scenario" : "a whole map, since no file can be its base");
    return true;
}

void saving_ask(Explorer *explorer, UNUSED uint32_t which) {
    const char *saved = explorer->edits.saved_as.text;
    const char *title = *explorer->file.title.text ? explorer->file.title.text : "exercise";
    prompt_open(explorer,
                (BarPrompt){"Save as", .help = "Enter saves, Esc does not", .take = take_save},
                "%s%s", *saved ? saved : stem_of(title).text, *saved ? "" : "-edited.yaml");
}

static bool write_copy(FILE *file, const void *path) {
    FILE *original = fopen(path, "rb");
    char bytes[BUFSIZ];
    size_t count = sizeof bytes;
    bool good = original != NULL;
    while (good && count == sizeof bytes) {
        count = fread(bytes, 1, sizeof bytes, original);
        good = !ferror(original) && fwrite(bytes, 1, count, file) == count;
    }
    return original && fclose(original) == 0 && good;
}

static void open_editor(Explorer *explorer) {
    const TmapMap *map = explorer->loaded->whole_day;
    const uint32_t stop = counterpart_stop(explorer->map, explorer->selection.lit, map);
    explorer->file.line_to_edit =
        stop < map->source_lines.count ? MAX(map->source_lines.items[stop], 1) : 1;
}

static bool take_copy(Explorer *explorer, const char *typed) {
    const Path path = path_typed(typed);
    if (!write_new(explorer, typed, write_copy, explorer->file.path.text, &path))
        return false;
    explorer->file.path = path;
    explorer->file.title = (Text){""};
    text_add(&explorer->file.title, "%s", path_base(path.text));
    open_editor(explorer);
    return true;
}

void saving_edit_file(Explorer *explorer, UNUSED uint32_t which) {
    if (is_bundled(explorer, explorer->file.path.text))
        prompt_open(explorer,
                    (BarPrompt){"This map is bundled. Edit a copy", .help = "Enter or Esc",
                                .take = take_copy},
                    "my-%s", path_base(explorer->file.path.text));
    else
        open_editor(explorer);
}
