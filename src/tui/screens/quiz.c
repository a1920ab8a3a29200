/* The watched search waits at each step for the class to say which node comes next. */
#include "query/narration.h"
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

static int compare_turns(const void *a, const void *b) {
    return COMPARE(((const NodeRef *)a)->node, ((const NodeRef *)b)->node);
}

static Choices choices_of(const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    Choices choices = {0};
    if (animation_is_ready(explorer) && !playback_is_at_end(playback))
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
            if (line[i - 1].node == at.node)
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
    if (row >= choices.count)
        return;
    const NodeRef guess = choices.turns[row];

    const Text name = playback_name(playback, guess.node);
    const Text next = playback_name(playback, choices.next.node);
    const bool is_right =
        guess.node == choices.next.node ||
        (playback->has_heap &&
         cost_objective(playback->costs, playback_label(playback, guess).key) ==
             cost_objective(playback->costs, playback_label(playback, choices.next).key));
    *quiz = (Quiz){quiz->right + is_right, quiz->asked + 1, 0, is_right, {{0}}};
    text_add(&quiz->verdict, "%s: %.60s has %s, ", is_right ? "Right" : "No", name.text,
             describe_key(playback, guess).text);
    if (!is_right)
        text_add(&quiz->verdict, "but %.60s has %s.", next.text,
                 describe_key(playback, choices.next).text);
    else if (guess.node == choices.next.node)
        text_add(&quiz->verdict, playback->has_heap ? "the least." : "the first.");
    else
        text_add(&quiz->verdict, "as little as %.60s, which wins the tie.", next.text);
    animation_seek(explorer, explorer->animation.position + 1);
}

static void act_move(Explorer *explorer, uint32_t which) {
    Quiz *quiz = explorer_state(explorer);
    const uint32_t count = MAX(choices_of(explorer).count, 1);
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
        animation_seek(explorer, floor(explorer->animation.position) + 1);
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
    for (uint32_t i = 0; i < choices.count; i++) {
        const NodeLabel label = playback_label(playback, choices.turns[i]);
        const uint32_t node = choices.turns[i].node;
        panel_pointer(sheet, i == ((const Quiz *)explorer_state(explorer))->selected);
        if (playback_has_h(playback))
            sheet_right(sheet, plain, "%5s", cost_label(playback->costs, label.h).text);
        sheet_right(sheet, plain, "%5s", cost_label(playback->costs, label.g).text);
        sheet_text(sheet, style_bold(sheet->theme->accent), "%u ", i + 1);
        sheet_line(sheet, style_plain(sheet->theme->strong), "%s",
                   playback_name(playback, node).text);
    }
}

static void draw_panel(Explorer *explorer, Rect area) {
    panel_list(explorer, area, section_head, section_choices,
               (int32_t)((const Quiz *)explorer_state(explorer))->selected);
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
                            .scene = animation_show_search,
                            .panel = draw_panel};
