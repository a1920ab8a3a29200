/* The watched search waits at each step for the class to say which node comes next, and
 * then what g an edge of that node gives. */
#include "query/marking.h"
#include "query/narration.h"
#include "tui/maps/reload.h"
#include "tui/panels/panel.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/view/diagrams.h"

extern const Screen QUIZ_SCREEN;

typedef struct {
    uint32_t right, asked, selected;
    bool was_right;
    Text verdict;
} Quiz;

/* The best few of the open nodes, in the order of the map, which gives nothing away. */
typedef struct {
    NodeRef turns[MOST_QUEUED], next;
    uint32_t count;
} Choices;

/* The right g and the usual slips, in rising order. */
typedef struct {
    Cost costs[4];
    uint32_t count;
} Guesses;

/* The edge whose g is being asked for, which is the next to be shown; or NULL. */
static const Relaxation *edge_asked(const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    const Relaxation *edge =
        animation_is_ready(explorer) && playback->edges_shown < playback->last.relaxations.count
            ? &playback->last.relaxations.items[playback->edges_shown]
            : NULL;
    return edge && edge->outcome >= NODE_INSERTED ? edge : NULL;
}

static Guesses guesses_of(const Playback *playback, const Relaxation *edge) {
    const Cost h =
        playback_label(playback, (NodeRef){playback_side(playback, false), .node = edge->head}).h;
    const Cost all[] = {edge->g, edge->g - edge->tail_g,
                        edge->old_g != COST_INFINITE ? edge->old_g : edge->tail_g, edge->g + h};
    Guesses guesses = {0};
    for (int64_t floor = INT64_MIN;;
         floor = cost_objective(playback->costs, guesses.costs[guesses.count++])) {
        const Cost *least = NULL;
        for (const Cost *cost = all; cost < all + COUNT_OF(all); cost++)
            least = cost_objective(playback->costs, *cost) > floor && (!least || *cost < *least)
                        ? cost
                        : least;
        if (!least)
            return guesses;
        guesses.costs[guesses.count] = *least;
    }
}

/* It stops before an edge that improves a label, or else before one that gives a first. */
static void take_step(Explorer *explorer) {
    Playback *playback = explorer->animation.playbacks;
    uint32_t asked = NONE;
    animation_seek(explorer, floor(explorer->animation.position) + 1);
    for (uint32_t i = playback->last.relaxations.count; playback->has_heap && i-- > 0;) {
        const Relaxation *edge = &playback->last.relaxations.items[i];
        if (edge->tail_g != 0 &&
            (edge->outcome > NODE_INSERTED || (edge->outcome == NODE_INSERTED && asked == NONE)))
            asked = i;
    }
    playback->edges_shown = playback_is_at_end(playback) ? NONE : asked;
}

static void answer_g(Explorer *explorer, const Relaxation *edge, uint32_t row) {
    Quiz *quiz = explorer_state(explorer);
    const Playback *playback = explorer_playback(explorer);
    const Costs *costs = playback->costs;
    const Guesses guesses = guesses_of(playback, edge);
    if (row >= guesses.count)
        return;
    const bool is_right =
        cost_objective(costs, guesses.costs[row]) == cost_objective(costs, edge->g);
    *quiz = (Quiz){quiz->right + is_right, quiz->asked + 1, 0, is_right, {{0}}};
    text_add(&quiz->verdict, "%s: %.60s gets g = %s.", is_right ? "Right" : "No",
             playback_name(playback, edge->head).text,
             narrate_sum(costs, cost_exact, edge->tail_g, edge->g - edge->tail_g).text);
    animation_seek(explorer, explorer->animation.position);
}

static int compare_turns(const void *a, const void *b) {
    const NodeRef *one = a;
    const NodeRef *other = b;
    return one->node != other->node ? COMPARE(one->node, other->node)
                                    : COMPARE(one->path, other->path);
}

static Choices choices_of(const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    Choices choices = {0};
    if (animation_is_ready(explorer) && !playback_is_at_end(playback) && !edge_asked(explorer))
        choices.count = playback_queue_head(playback, playback_side(playback, true), choices.turns,
                                            explorer->layout.panel.height > 20 ? MOST_QUEUED : 4);
    choices.next = choices.turns[0];
    qsort(choices.turns, choices.count, sizeof *choices.turns, compare_turns);
    return choices;
}

/* "g + h = 2 + 5 = 7", or whatever this search goes by. */
static Text describe_key(const Playback *playback, NodeRef at) {
    const Costs *costs = playback->costs;
    const NodeLabel label = playback_label(playback, at);
    Text words = {{0}};
    if (!playback->has_heap) {
        NodeRef line[MOST_QUEUED];
        for (uint32_t i =
                 playback_queue_head(playback, playback_side(playback, true), line, MOST_QUEUED);
             i > 0; i--)
            if (compare_turns(&line[i - 1], &at) == 0)
                text_add(&words, "place %u in line", i);
    } else if (playback_adds_h(playback)) {
        text_add(&words, "g + h = %s", narrate_sum(costs, cost_exact, label.g, label.h).text);
    } else {
        text_add(&words, "%s = %s", playback_has_h(playback) ? playback->terms.key : "g",
                 cost_exact(costs, label.key).text);
    }
    return words;
}

static void answer(Explorer *explorer, uint32_t row) {
    Quiz *quiz = explorer_state(explorer);
    const Playback *playback = explorer->animation.playbacks;
    const Choices choices = choices_of(explorer);
    if (edge_asked(explorer))
        answer_g(explorer, edge_asked(explorer), row);
    if (row >= choices.count)
        return;
    const NodeRef guess = choices.turns[row];

    const Text name = playback_entry_name(playback, guess, 30);
    const Text next = playback_entry_name(playback, choices.next, 30);
    const bool is_next = compare_turns(&guess, &choices.next) == 0;
    const bool ties =
        playback->has_heap &&
        cost_objective(playback->costs, playback_label(playback, guess).key) ==
            cost_objective(playback->costs, playback_label(playback, choices.next).key);
    const bool is_right = is_next || (ties && !marking_has_rule(playback));
    *quiz = (Quiz){quiz->right + is_right, quiz->asked + 1, 0, is_right, {{0}}};
    text_add(&quiz->verdict, "%s: %.60s has %s, ", is_right ? "Right" : "No", name.text,
             describe_key(playback, guess).text);
    if (is_next)
        text_add(&quiz->verdict, playback->has_heap ? "the least." : "the first.");
    else if (ties)
        text_add(&quiz->verdict, "as little as %.60s, which wins the tie.", next.text);
    else
        text_add(&quiz->verdict, "but %.60s has %s.", next.text,
                 describe_key(playback, choices.next).text);
    take_step(explorer);
}

static void act_move(Explorer *explorer, uint32_t which) {
    Quiz *quiz = explorer_state(explorer);
    const uint32_t count = edge_asked(explorer)
                               ? guesses_of(explorer_playback(explorer), edge_asked(explorer)).count
                               : MAX(choices_of(explorer).count, 1);
    quiz->selected = (quiz->selected + (which % 2 ? 1 : count - 1)) % count;
}

static void act_pick(Explorer *explorer, UNUSED uint32_t which) {
    answer(explorer, ((const Quiz *)explorer_state(explorer))->selected);
}

/* A step with only one open node is no question. */
static double work(Explorer *explorer, UNUSED double deadline) {
    explorer->animation.playing = false;
    animation_follow(explorer);
    explorer->animation.playing = false;
    while (explorer_top(explorer) == &QUIZ_SCREEN && choices_of(explorer).count == 1)
        take_step(explorer);
    return INFINITY;
}

static void section_head(Sheet *sheet, const Explorer *explorer) {
    const Quiz *quiz = explorer_state(explorer);
    const Playback *playback = explorer_playback(explorer);
    const Theme *theme = sheet->theme;
    sheet_right(sheet, style_bold(theme->accent), "%u of %u right", quiz->right, quiz->asked);
    sheet_line(sheet, style_bold(theme->strong), "Quiz");
    if (!animation_is_ready(explorer))
        return;
    sheet->row += explorer->layout.panel.height > 20;
    sheet_wrap(sheet, style_plain(quiz->was_right ? theme->origin : theme->warning), "%s",
               quiz->verdict.text);
    if (edge_asked(explorer)) {
        sheet->row = MAX(sheet->row, explorer_has_low_panel(explorer) ? 0 : 6);
        sheet_wrap(sheet, style_bold(theme->strong), "What g does %s get by %s?",
                   playback_name(playback, edge_asked(explorer)->head).text,
                   playback_name(playback, playback->last.expanded.node).text);
        return;
    }
    if (explorer_has_low_panel(explorer) && !playback_is_at_end(playback)) {
        sheet->row = LOW_PANEL_ROWS - 1;
        sheet_line(sheet, style_bold(theme->strong), "Which is next? Each has its g%s.",
                   playback_has_h(playback) ? " and h" : "");
        return;
    }
    if (explorer_has_low_panel(explorer))
        return;
    if (explorer->layout.panel.height > 20 || playback_is_at_end(playback)) {
        sheet->row = MAX(sheet->row, 6);
        sheet_wrap(sheet, style_plain(theme->text), "%s", narrate_step(playback).text);
        sheet->row = MAX(sheet->row, 10);
    }
    if (playback_is_at_end(playback))
        return;
    if (playback_has_h(playback))
        sheet_right(sheet, style_plain(theme->dim), "%5s", "h");
    sheet_right(sheet, style_plain(theme->dim), "%5s", "g");
    sheet_line(sheet, style_bold(theme->strong), "Which is next%s?",
               playback->side_count == 1                  ? ""
               : playback_side(playback, true) == FORWARD ? " forward"
                                                          : " back");
}

static void section_choices(Sheet *sheet, const Explorer *explorer) {
    const Playback *playback = explorer->animation.playbacks;
    const Choices choices = choices_of(explorer);
    const Style plain = style_plain(sheet->theme->text);
    const Guesses guesses =
        edge_asked(explorer) ? guesses_of(playback, edge_asked(explorer)) : (Guesses){0};
    for (uint32_t i = 0; i < guesses.count; i++) {
        panel_pointer(sheet, i == ((const Quiz *)explorer_state(explorer))->selected);
        sheet_text(sheet, style_bold(sheet->theme->accent), "%u ", i + 1);
        sheet_line(sheet, plain, "g = %s", cost_exact(playback->costs, guesses.costs[i]).text);
    }
    for (uint32_t i = 0; i < choices.count; i++) {
        const NodeLabel label = playback_label(playback, choices.turns[i]);
        panel_pointer(sheet, i == ((const Quiz *)explorer_state(explorer))->selected);
        if (playback_has_h(playback))
            sheet_right(sheet, plain, "%5s", cost_label(playback->costs, label.h).text);
        sheet_right(sheet, plain, "%5s", cost_label(playback->costs, label.g).text);
        sheet_text(sheet, style_bold(sheet->theme->accent), "%u ", i + 1);
        sheet_line(sheet, style_plain(sheet->theme->strong), "%s",
                   playback_entry_name(playback, choices.turns[i], sheet_room(sheet)).text);
    }
}

static void draw_panel(Explorer *explorer, Rect area) {
    panel_list(explorer, area, section_head, section_choices,
               (int32_t)((const Quiz *)explorer_state(explorer))->selected);
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    animation_show_search(explorer, scene);
    scene->hides_f = scene->is_preview;
}

static void act_another(Explorer *explorer, UNUSED uint32_t which) {
    ExercisePlan plan = explorer->file.exercise;
    plan.seed++;
    explorer_open_exercise(explorer, plan, &explorer->notice);
}

static bool is_exercise(const Explorer *explorer, TmapError *why_not) {
    return explorer->file.exercise.nodes > 0 ||
           error_set(why_not, "'tmap exercise' invents graphs to practise on.");
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (animation_lay_over(explorer, &QUIZ_SCREEN) && animation_is_ready(explorer) &&
        (explorer->animation.playing || playback_is_at_end(explorer_playback(explorer))))
        animation_seek(explorer, 0);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 20, answer, {'1', '2', '3', '4', '5', '6', '7', '8', '9'}, HERE, HERE,
     "1-9", "answer", "Answer by number; this gives the first", NULL},
    {RANK_WATCH + 21, act_move, {PRESS_UP, PRESS_DOWN, 'k', 'j'}, HERE, HERE,
     "↑ ↓", "choose", "Choose the answer above|Choose the answer below", NULL},
    {RANK_WATCH + 22, act_pick, {PRESS_ENTER, ' '}, HERE, HERE,
     "Enter", "pick", "Give the chosen answer", NULL},
    {RANK_WATCH + 23, act_another, {'N'}, ON_MAP, ON_MAP,
     "N", "another", "Invent another exercise", is_exercise},
    {RANK_WATCH + 64, act_open, {'z'}, ON_MAP, SHOWS_QUEUE,
     "z", "quiz", "Quiz: which node comes next?", question_has_queue},
    {0},
};
// clang-format on

const Screen QUIZ_SCREEN = {.name = "quiz",
                            .key = 'z',
                            .keys = KEYS,
                            .traits = FITS_LOW | ON_MAP | LAID_OVER | CROWDED,
                            .state_size = sizeof(Quiz),
                            .survives_reload = explorer_has_origin,
                            .click_row = answer,
                            .work = work,
                            .scene = fill_scene,
                            .panel = draw_panel};
