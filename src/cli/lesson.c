#include "cli/lesson.h"

#include <string.h>

#include "base/choice.h"
#include "cli/json.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/window.h"
#include "tui/explorer.h"
#include "tui/lesson/band.h"
#include "tui/menu/menu.h"
#include "tui/menu/pickers.h"
#include "tui/stack.h"

/* Any map will do until the lesson opens its own. Free the explorer where this succeeds. */
static bool open_explorer(Explorer *explorer) {
    const Bundle bundle = maps_bundle();
    const Path path = path_join(bundle.folder.text, "lecture", ".yaml");
    TmapError error;
    TmapMap *map = tmap_map_load(path.text, &error);
    if (map && explorer_open(explorer, map, path_base(path.text), settings_of((TmapOptions){0}),
                             (When){0}, &error)) {
        explorer->bundle = bundle;
        explorer->file.path = path;
        return true;
    }
    if (map)
        explorer_free(explorer);
    return refuse_for(&error);
}

Status lesson_run(const char *path, const Args *args) {
    Explorer explorer;
    Report report = {.path = path};
    Lesson lesson = {0};
    const bool is_sound = !path || lesson_read(&lesson, &report);
    show_faults(&report, FIRST_FEW_FAULTS);
    report_free(&report);
    lesson_free(&lesson);
    if (!is_sound || !window_check(args) || !open_explorer(&explorer))
        return STATUS_BAD_INPUT;
    if (path)
        player_play(&explorer.player, path);
    else
        menu_open(&explorer, &LESSON_PICKER);
    return window_run(&explorer, args);
}

static void check_steps(Explorer *explorer, const Lesson *lesson, Report *report) {
    enum { WIDTH = 80, HEIGHT = 24, MOST_ROWS = 5 };
    Player *player = &explorer->player;
    explorer_resize(explorer, WIDTH, HEIGHT);
    player_play(player, report->path);
    for (uint32_t i = 0; i < lesson->steps.count; i++) {
        const FilePos place = lesson->steps.items[i].place;
        if (i > 0)
            player_go(player, i);
        while (player->state != PLAYER_STILL)
            explorer_work(explorer, 0.1);
        if (*player->fault.message)
            report_add(report, place, false, "%.*s", (int)strcspn(player->fault.message, "\n"),
                       player->fault.message);
        if (band_rows_for(player->text, WIDTH) > MOST_ROWS)
            report_warning(
                report, place,
                "this text takes over %d rows at %dx%d, which crowds the map; make two steps of it",
                MOST_ROWS, WIDTH, HEIGHT);
    }
}

Status lesson_check(const char *path) {
    Explorer explorer;
    Report report = {.path = path};
    Lesson lesson = {0};
    bool good = lesson_read(&lesson, &report) && open_explorer(&explorer);
    if (good) {
        check_steps(&explorer, &lesson, &report);
        explorer_free(&explorer);
        report_sort(&report);
        good = !report_failed(&report);
    }
    show_faults(&report, NONE);
    if (good)
        printf("%s: no errors, %u warning%s\n%u step%s\n",
               text_printable((char[200]){0}, 200, lesson.title), report.warnings,
               text_plural(report.warnings), lesson.steps.count, text_plural(lesson.steps.count));
    report_free(&report);
    lesson_free(&lesson);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}

static bool list_lessons(const Bundle *bundle, const Args *args) {
    static const char *const formats[] = {"text", "json", NULL};
    uint32_t is_json = 0;
    bool good =
        (args->word_count == 0 || refuse("--list prints all the lessons, so it takes no name")) &&
        args_choice(args, FLAG_FORMAT, formats, &is_json);
    for (const BundledLesson *lesson = bundle->lessons.items;
         good && lesson < array_end(&bundle->lessons); lesson++) {
        if (is_json)
            good =
                json_print_line(json_pack("{ss ss}", "name", lesson->name, "title", lesson->title));
        else
            printf("%-12s %s\n", lesson->name, text_printable((char[200]){0}, 200, lesson->title));
    }
    return good;
}

/* A bundled lesson's name comes before a file that is no lesson, such as a map of that name. */
static bool find_lesson(const Bundle *bundle, const char *name, Path *path) {
    enum { MOST_NAMES = 40 };
    const char *names[MOST_NAMES + 1] = {0};
    for (uint32_t i = 0; i < MIN(bundle->lessons.count, MOST_NAMES); i++)
        names[i] = bundle->lessons.items[i].name;
    const uint32_t found = choice_find(names, name);
    *path = path_resolve("", "", name, ".yaml");
    if (found != NONE && !lesson_is_in(path->text))
        snprintf(path->text, sizeof path->text, "%s", bundle->lessons.items[found].path);
    return path_is_file(path->text) || refuse("'%s' is no file and no bundled lesson; %s", name,
                                              choice_advice(names, name).text);
}

Status command_lesson(const Args *args) {
    Bundle bundle = maps_bundle();
    Path path;
    Status status = STATUS_BAD_INPUT;
    bundle_find_lessons(&bundle);
    if (args->flags[FLAG_LIST])
        status = list_lessons(&bundle, args) ? STATUS_DONE : STATUS_BAD_INPUT;
    else if (args->flags[FLAG_FORMAT])
        complain("--format is for --list");
    else if (args->word_count == 0 || find_lesson(&bundle, args->words[0], &path))
        status = lesson_run(args->word_count > 0 ? path.text : NULL, args);
    bundle_free(&bundle);
    return status;
}
