#include "base/text.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "tui/loop.h"
#include "tui/terminal.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A zip, or a folder with stops in it. A pipe is never looked into, which would drain it. */
static bool is_feed(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    if (S_ISDIR(status.st_mode)) {
        Path stops;
        snprintf(stops.text, sizeof stops.text, "%s/stops.txt", path);
        return access(stops.text, F_OK) == 0;
    }
    char magic[4] = "";
    FILE *file = S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    const bool is_zip = file && fread(magic, 1, sizeof magic, file) == sizeof magic &&
                        memcmp(magic, "PK\3\4", sizeof magic) == 0;
    if (file)
        fclose(file);
    return is_zip;
}

static TmapMap *load_feed(const Args *args) {
    ImportOptions options;
    ImportSummary summary;
    TmapError error;
    if (!load_import_options(args, &options))
        return NULL;
    options.feed_count = 1;
    TmapMap *map = import_feeds(&options, &summary, &error);
    if (!map)
        complain_of(&error);
    return map;
}

static bool has_no_feed_flags(const Args *args) {
    for (uint32_t flag = FLAG_DATE; flag <= FLAG_CREDIT; flag++)
        if (args->flags[flag])
            return refuse("--%s is for a GTFS feed, and this is a map", FLAGS[flag].name);
    return true;
}

static bool pick_ends(Explorer *explorer, const Args *args, TmapError *error) {
    uint32_t *ends[] = {&explorer->from, &explorer->to};
    for (uint32_t i = 0; i < COUNT_OF(ends) && i + 1 < args->word_count; i++) {
        if (!finder_resolve(&explorer->finder, args->words[i + 1], ends[i], error))
            return false;
        cursor_put_on(explorer, *ends[i]);
    }
    explorer->frames_trip = explorer->to != NONE;
    return true;
}

static bool has_terminal(TmapError *error) {
    return (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) ||
           error_set(
               error,
               "the explorer needs a terminal; without one, 'tmap route MAP FROM TO' prints a trip");
}

Status command_explore(const Args *args) {
    static const char *const themes[] = {"dark", "light", NULL};
    const Look guess = terminal_guess_look();
    uint32_t charset = guess.charset;
    uint32_t theme = guess.theme == &LIGHT_THEME;
    TmapOptions options;
    if (!load_search_options(args, &options) ||
        !args_choice(args, FLAG_CHARSET, CHARSET_NAMES, &charset) ||
        !args_choice(args, FLAG_THEME, themes, &theme))
        return STATUS_BAD_INPUT;

    const char *name = args->word_count > 0 ? args->words[0] : "porto.yaml";
    const Path path = map_path(name);
    const bool from_feed = is_feed(path.text);
    uint32_t warnings = 0;
    TmapMap *map = from_feed                 ? load_feed(args)
                   : has_no_feed_flags(args) ? load_map(name, FIRST_FEW_FAULTS, &warnings)
                                             : NULL;
    if (!map)
        return STATUS_BAD_INPUT;

    Explorer explorer;
    TmapError error;
    const char *slash = strrchr(path.text, '/');
    bool good = explorer_open(&explorer, map, slash && slash[1] ? slash + 1 : path.text, &options,
                              &error) &&
                pick_ends(&explorer, args, &error) && has_terminal(&error);
    explorer.look = (Look){theme ? &LIGHT_THEME : &DARK_THEME, (Charset)charset, COLORS_NONE};
    explorer.theme_is_chosen = args->flags[FLAG_THEME] != NULL;
    if (warnings > 0)
        error_write(&explorer.notice, "%u warning%s: see tmap check %s", warnings,
                    text_plural(warnings), explorer.title);
    progress_clear();
    good = good && loop_run(&explorer, from_feed ? NULL : path.text, &error);
    if (!good)
        complain_of(&error);
    explorer_free(&explorer);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
