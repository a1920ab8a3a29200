#include "base/text.h"
#include "cli/commands.h"
#include "cli/demand.h"
#include "cli/lesson.h"
#include "cli/load.h"
#include "cli/mark.h"
#include "cli/messages.h"
#include "cli/window.h"
#include "tui/explorer.h"
#include "tui/planning/question.h"

#include <string.h>

/* The table is read here only so that its faults are told before there is a window. */
static bool set_demand_source(DemandSource *demand_source, const TmapMap *map, const Args *args,
                              Path *path) {
    const char *name = args->flags[FLAG_DEMAND];
    *demand_source = (DemandSource){.codes = args->flags[FLAG_CODES],
                                    .has_plan = true,
                                    .plan = {.method = method_suiting(map)}};
    if (!demand_flags(args, &demand_source->plan))
        return false;
    if (!name || strcmp(name, INVENTED_DEMAND) == 0)
        return true;
    *path = demand_path(name);
    demand_source->path = path->text;
    TmapDemand *demand = demand_open(map, name, args);
    const bool is_sound = demand != NULL;
    tmap_demand_free(demand);
    return is_sound;
}

/* With an answer, `order` has ties go as they do there, and `mark` says where to stop. */
static Status explore(const Args *args, const Indices *order, const Mark *mark) {
    const char *name = args->word_count > 0 ? args->words[0] : "porto.yaml";
    const Path path = map_path(name);
    Settings settings;
    When when;
    if (args->word_count == 1 && lesson_is_in(path.text))
        return lesson_run(path.text, args);
    if (!load_search_options(args, &settings) || !when_read(args, &when, &settings) ||
        !window_check(args))
        return STATUS_BAD_INPUT;

    Opening opening;
    TmapMap *map = load_map(name, args, FIRST_FEW_FAULTS, &opening);
    DemandSource demand_source;
    Path table;
    if (!map || !set_demand_source(&demand_source, map, args, &table)) {
        tmap_map_free(map);
        return STATUS_BAD_INPUT;
    }
    when_apply(&when, map, &settings);
    if (!args->flags[FLAG_ALGORITHM])
        settings.algorithm = algorithm_default(map);

    if (!args->flags[FLAG_BY])
        settings = settings_to_explore(map, settings);
    if (order) {
        settings.rules.order = order;
        settings.rules.ties = TIES_BY_NAME;
        settings.rules.has_ties = true;
    }
    Explorer explorer;
    TmapError error;
    const char *const ends[] = {args->word_count > 1 ? args->words[1] : NULL,
                                args->word_count > 2 ? args->words[2] : NULL};
    if (!explorer_open(&explorer, map, path_base(path.text), settings, when, &error) ||
        !question_name_ends(&explorer, ends, &error)) {
        complain_of(&error);
        explorer_free(&explorer);
        return STATUS_BAD_INPUT;
    }
    load_open_options(args, &explorer.file.options);
    explorer.file.path = format_is_text(opening.format) ? path : (Path){""};
    explorer.demand_source = demand_source;
    explorer.notice = explorer.file.summary = opening.report.remarks;
    if (opening.report.warnings > 0)
        error_write(&explorer.notice, "%u warning%s: see tmap check %s", opening.report.warnings,
                    text_plural(opening.report.warnings), explorer.file.title.text);
    if (args->flags[FLAG_ALTERNATIVES])
        explorer_press_first(&explorer, 's');
    if (args->flags[FLAG_DEMAND])
        explorer_press_first(&explorer, 'y');
    if (mark) {
        explorer_press_first(&explorer, 'w');
        explorer.notice.message[0] = '\0';
        explorer.animation.stop.question = explorer.planner.question;
        explorer.animation.stop.step = mark->step > 0 ? mark->step - 1 : order->count;
        error_write(&explorer.animation.stop.notice,
                    mark->step > 0 ? "The answer goes wrong at step %u: %s."
                                   : "The answer is correct.",
                    mark->step, mark->reason.text);
    }
    return window_run(&explorer, args);
}

Status command_explore(const Args *args) {
    Indices order = {0};
    Mark mark;
    if (!args->flags[FLAG_ANSWER])
        return explore(args, NULL, NULL);
    Args same = *args;
    same.flags[FLAG_BY] = args->flags[FLAG_BY] ? args->flags[FLAG_BY] : "time";
    const Status status =
        (args->word_count > 0 || refuse("--answer needs the map and the ends that it is for")) &&
                mark_alone(&same, &order, &mark)
            ? explore(&same, &order, &mark)
            : STATUS_BAD_INPUT;
    array_free(&order);
    return status;
}
