#include "tui/maps/reload.h"

#include <stdio.h>
#include <sys/stat.h>

#include "tui/editing/history.h"
#include "tui/input/keys.h"
#include "tui/maps/switch_map.h"
#include "tui/planning/question.h"

/* Takes over the map, which may be NULL, and frees the opening. */
static bool show_map(Explorer *explorer, TmapMap *map, Opening *opening, TmapAlgorithm algorithm,
                     TmapError *error) {
    *error = opening->error;
    opening_free(opening);
    if (!map ||
        !switch_afresh(explorer, map,
                       settings_to_explore(map, settings_of((TmapOptions){.algorithm = algorithm})),
                       (When){0}, error)) {
        tmap_map_free(map);
        return false;
    }
    switch_keep(explorer, map);
    history_start(explorer);
    explorer->edits.saved_as = (Path){""};
    explorer->file = (MapFile){.options = open_defaults()};
    error->message[0] = '\0';
    return true;
}

bool explorer_open_path(Explorer *explorer, const char *given, Directedness way, TmapError *error) {
    struct stat status;
    Path path;
    snprintf(path.text, sizeof path.text, "%s", given);
    if (stat(path.text, &status) != 0 || !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return error_set(error, "there is no map called '%s'", path_base(path.text));
    OpenOptions options = open_defaults();
    options.graph.way = way;
    options.bundle = *explorer->bundle.folder.text ? explorer->bundle.folder.text : NULL;
    Opening opening;
    TmapMap *map = map_open(path.text, &options, &opening);
    const bool is_text = format_is_text(opening.format);
    if (!show_map(explorer, map, &opening, map ? algorithm_default(map) : TMAP_ASTAR, error))
        return false;
    explorer->file.options = options;
    explorer->file.path = is_text ? path : (Path){""};
    text_add(&explorer->file.title, "%s", path_base(path.text));
    return true;
}

bool explorer_open_exercise(Explorer *explorer, ExercisePlan plan, TmapError *error) {
    Bytes text = {0};
    Opening opening;
    const bool is_open =
        exercise_invent(plan, &text, error) &&
        show_map(explorer, map_open_text("exercise", text.items, text.count, &opening), &opening,
                 plan.algorithm, error) &&
        question_name_ends(explorer, (const char *[]){"S", "G"}, error);
    array_free(&text);
    if (!is_open)
        return false;
    explorer->file.exercise = plan;
    if (question_has_queue(explorer, NULL))
        keys_dispatch(explorer, 'z');
    return true;
}
