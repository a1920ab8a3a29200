/* tmap exercise: a small graph to solve by hand. */
#include "query/exercise.h"

#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/window.h"
#include "tui/explorer.h"
#include "tui/maps/reload.h"

#include <unistd.h>

static bool write_text(FILE *file, const void *text) {
    return fputs(text, file) != EOF;
}

static Status practise(const Args *args, ExercisePlan plan, const Bytes *text) {
    Opening opening;
    Explorer explorer = {0};
    TmapMap *map = map_open_text("exercise", text->items, text->count, &opening);
    TmapError error = opening.error;
    opening_free(&opening);
    if (map &&
        explorer_open(&explorer, map, "", settings_of((TmapOptions){.algorithm = plan.algorithm}),
                      (When){0}, &error) &&
        explorer_open_exercise(&explorer, plan, &error))
        return window_run(&explorer, args);
    complain_of(&error);
    explorer_free(&explorer);
    return STATUS_BAD_INPUT;
}

Status command_exercise(const Args *args) {
    static const char *const events[] = {"decrease-key",  "reopening",      "greedy-fails",
                                         "negative-edge", "negative-cycle", NULL};
    Settings settings;
    uint32_t event = WITH_ANYTHING;
    uint64_t nodes = 7;
    uint64_t seed = 1;
    if (!load_search_options(args, &settings) || !window_check(args) ||
        !args_choice(args, FLAG_WITH, events, &event) ||
        !args_integer(args, FLAG_NODES, FEWEST_EXERCISE_NODES, MOST_EXERCISE_NODES, &nodes) ||
        !args_integer(args, FLAG_SEED, 0, UINT64_MAX, &seed))
        return STATUS_BAD_INPUT;
    const ExercisePlan plan = {
        args->flags[FLAG_ALGORITHM] ? settings.algorithm : exercise_algorithm((ExerciseEvent)event),
        (ExerciseEvent)event, (uint32_t)nodes, seed};
    Bytes text = {0};
    TmapError error;
    const bool is_made = exercise_invent(plan, &text, &error) || refuse_for(&error);
    const Status status =
        !is_made ? STATUS_BAD_INPUT
        : !args->flags[FLAG_OUTPUT] && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)
            ? practise(args, plan, &text)
        : output_write(args->flags[FLAG_OUTPUT], write_text, text.items) ? STATUS_DONE
                                                                         : STATUS_BAD_INPUT;
    array_free(&text);
    return status;
}
