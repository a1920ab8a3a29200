/* tmap exercise: a small graph to solve by hand. */
#include "query/exercise.h"

#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"

static bool write_text(FILE *file, const void *text) {
    return fputs(text, file) != EOF;
}

Status command_exercise(const Args *args) {
    static const char *const events[] = {"decrease-key",  "reopening",      "greedy-fails",
                                         "negative-edge", "negative-cycle", NULL};
    Settings settings;
    uint32_t event = WITH_ANYTHING;
    uint64_t nodes = 7;
    uint64_t seed = 1;
    if (!load_search_options(args, &settings) || !args_choice(args, FLAG_WITH, events, &event) ||
        !args_integer(args, FLAG_NODES, FEWEST_EXERCISE_NODES, MOST_EXERCISE_NODES, &nodes) ||
        !args_integer(args, FLAG_SEED, 0, UINT64_MAX, &seed))
        return STATUS_BAD_INPUT;
    const ExercisePlan plan = {
        args->flags[FLAG_ALGORITHM] ? settings.algorithm : exercise_algorithm((ExerciseEvent)event),
        (ExerciseEvent)event, (uint32_t)nodes, seed};
    Bytes text = {0};
    TmapError error;
    const bool is_written = exercise_invent(plan, &text, &error)
                                ? output_write(args->flags[FLAG_OUTPUT], write_text, text.items)
                                : refuse_for(&error);
    array_free(&text);
    return is_written ? STATUS_DONE : STATUS_BAD_INPUT;
}
