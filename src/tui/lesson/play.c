#include "tui/lesson/play.h"

#include <string.h>

#include "base/choice.h"
#include "tui/editing/history.h"
#include "tui/input/cursor.h"
#include "tui/input/keys.h"
#include "tui/lesson/numbers.h"
#include "tui/maps/reload.h"
#include "tui/maps/switch_map.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"

/* A file that a lesson names is beside it, or bundled. */
static Path path_of(const Explorer *explorer, const char *name, const char *ending) {
    return path_resolve(explorer->bundle.folder.text, path_folder(explorer->player.path.text).text,
                        name, ending);
}

static bool take_map(Explorer *explorer, const LessonStep *step, TmapError *error) {
    const Path path = path_of(explorer, step->map, ".yaml");
    const bool is_open = strcmp(path.text, explorer->file.path.text) == 0 &&
                         step->way == explorer->file.options.graph.way;
    if (!is_open && !explorer_open_path(explorer, path.text, step->way, error))
        return false;
    Settings settings = step->settings;
    settings.algorithm =
        step->has_algorithm ? settings.algorithm : algorithm_default(explorer->loaded);
    if (!switch_afresh(explorer, explorer->loaded, settings, step->when, error))
        return false;
    history_start(explorer);
    return true;
}

static bool take_ends(Explorer *explorer, const LessonStep *step, TmapError *error) {
    uint32_t stop = NONE;
    if (!question_name_ends(explorer, step->ends, error) ||
        (step->cursor && !finder_resolve(&explorer->finder, step->cursor, &stop, error)))
        return false;
    if (step->cursor)
        cursor_put_on(explorer, stop);
    if (!step->demand || strcmp(step->demand, "gravity") == 0)
        return true;
    explorer->player.demand = path_of(explorer, step->demand, ".csv");
    explorer->demand_source.path = explorer->player.demand.text;
    return path_is_file(explorer->demand_source.path) ||
           error_set(error, "there is no table of trips called '%s'", step->demand);
}

static bool take_screen(Explorer *explorer, const LessonStep *step, TmapError *error) {
    enum { MOST_SCREENS = 24 };
    const Screen *screens[MOST_SCREENS];
    const char *names[MOST_SCREENS + 1] = {0};
    uint32_t count = 0;
    for (const Screen *const *screen = explorer->stack.known; *screen && count < MOST_SCREENS;
         screen++) {
        screens[count] = *screen;
        names[count] = (*screen)->name;
        count += (*screen)->name != NULL;
    }
    const char *name = step->screen ? step->screen : step->step != NONE ? "watch" : "map";
    const uint32_t found = choice_find(names, name);
    if (found >= count)
        return error_set(error, "there is no screen called '%s'; %s", name,
                         choice_advice(names, name).text);
    explorer->notice.message[0] = '\0';
    question_ask(explorer);
    if (screens[found]->key && !keys_dispatch(explorer, screens[found]->key))
        return error_set(error, "this kind of map has no screen called '%s'", name);
    if (step->rival != NONE)
        explorer->rival = (TmapAlgorithm)step->rival;
    return (step->rival == NONE ||
            algorithm_serves(explorer->rival, planner_question(&explorer->planner), error)) &&
           (!*explorer->notice.message ||
            error_set(error, "the screen '%s' cannot open: %s", name, explorer->notice.message));
}

/* A lesson that has a fault when it is saved goes on as it was. */
static void read_lesson(Explorer *explorer) {
    Player *player = &explorer->player;
    Report report = {.path = player->path.text};
    Lesson lesson = {0};
    const bool is_read = lesson_read(&lesson, &report);
    report.path = path_base(report.path);
    player->state = is_read ? PLAYER_TURNS : PLAYER_STILL;
    if (is_read) {
        lesson_free(&player->lesson);
        player->lesson = lesson;
        player->at = MIN(player->at, lesson.steps.count - 1);
    } else {
        report_first_error(&report,
                           player->lesson.steps.count > 0 ? &player->fault : &explorer->notice);
        lesson_free(&lesson);
    }
    report_free(&report);
}

static void leave(Explorer *explorer) {
    const bool has_ended = explorer->player.lesson.steps.count > 0 && explorer->player.at != NONE;
    lesson_free(&explorer->player.lesson);
    explorer->player = (Player){0};
    explorer_resize(explorer, explorer->layout.width, explorer->layout.height);
    if (has_ended)
        error_write(&explorer->notice,
                    "That is the end of the lesson. ? and Enter list the others.");
}

void lesson_turn(Explorer *explorer) {
    Player *player = &explorer->player;
    if (player->state == PLAYER_READS)
        read_lesson(explorer);
    if (player->state != PLAYER_TURNS)
        return;
    const LessonStep *step = player_step(player);
    if (!step) {
        leave(explorer);
        return;
    }
    const Text last_done = explorer->output.last_done;
    player->fault.message[0] = '\0';
    player->screen = NULL;
    const bool is_set = take_map(explorer, step, &player->fault) &&
                        take_ends(explorer, step, &player->fault) &&
                        take_screen(explorer, step, &player->fault);
    numbers_fill(explorer, false, NULL);
    explorer->output.last_done = last_done;
    player->screen = explorer_top(explorer);
    player->state = is_set ? PLAYER_SETTLES : PLAYER_STILL;
}

static bool take_position(Explorer *explorer, const LessonStep *step, TmapError *error) {
    Animation *animation = &explorer->animation;
    if (step->step == NONE)
        return step->edge == NONE || error_set(error, "an 'edge' is of a 'step', so give that too");
    if (!explorer_stack_has(explorer, PLAYING))
        return error_set(error, "this screen has no steps, so leave 'step' out");
    if (step->step != LAST_STEP && step->step > animation->length &&
        !(animation->playback_count > 0 && animation->playbacks->has_view))
        return error_set(error, "this ends at step %.0f", animation->length);
    animation->playing = false;
    animation_seek(explorer, step->step);
    if (step->edge == NONE)
        return true;
    Playback *playback = animation->playbacks;
    if (!explorer_is(explorer, SHOWS_QUEUE) || playback->step == 0 || !playback->has_queue ||
        playback->has_view)
        return error_set(error, "this step cannot be shown edge by edge");
    playback->edges_shown = MIN(step->edge, playback->last.relaxations.count);
    return step->edge == LAST_STEP || step->edge == playback->edges_shown ||
           error_set(error, "this step has %u edges", playback->edges_shown);
}

void lesson_settle(Explorer *explorer) {
    Player *player = &explorer->player;
    if (player->state != PLAYER_SETTLES || planner_is_busy(&explorer->planner))
        return;
    if (explorer_stack_has(explorer, PLAYING) && !animation_is_ready(explorer) &&
        !*explorer->notice.message)
        return;
    player->state = PLAYER_STILL;
    player->screen = explorer_top(explorer);
    explorer->stack.idle_s = 0;
    if (take_position(explorer, player_step(player), &player->fault))
        numbers_fill(explorer, true, &player->fault);
}
