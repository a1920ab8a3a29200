/* One search, step by step, with its queue and its counts. */
#include "base/text.h"
#include "tui/panels/matrix.h"
#include "tui/panels/search_panel.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/diagrams.h"
#include "tui/view/lecture.h"
#include "tui/view/legend.h"
#include "tui/view/map_view.h"

extern const Screen WATCH_SCREEN;

enum { SENTENCE_ROWS = 4, ROWS_FOR_CODE = 32 };

static void section_watch(Sheet *sheet, const Explorer *explorer) {
    const Theme *theme = sheet->theme;
    const Playback *playback = explorer_playback(explorer);
    const int32_t height = explorer->layout.panel.height;
    if (!animation_is_ready(explorer) || playback->has_view) {
        section_step_view(sheet, explorer);
        return;
    }
    if (explorer_has_low_panel(explorer) ||
        (explorer->layout.panel.x > 0 &&
         (explorer_diagram(explorer) || map_has(explorer->map, HAS_CELLS)))) {
        (explorer_has_low_panel(explorer) ? section_low_lecture : section_lecture)(sheet, explorer);
        return;
    }
    sheet_right(sheet, style_plain(theme->text), "%s of %s", number_count(playback->step).text,
                number_count(playback->total).text);
    sheet_line(sheet, style_bold(theme->strong), "Step");
    legend_state(sheet, explorer);
    sheet_bar(sheet, sheet->area.width - 17, (double)playback->step / playback->total,
              theme->closed[FORWARD]);
    sheet_end(sheet);
    sheet->row += height > 12;
    const int32_t after_sentence = sheet->row + SENTENCE_ROWS;
    Text sentence;
    const Style style = search_sentence(explorer, &sentence);
    sheet_wrap(sheet, style, "%s", sentence.text);
    sheet->row = MAX(sheet->row, after_sentence);
    sheet->row += height > 22;
    search_write_queue(sheet, playback, height >= ROWS_FOR_CODE + 6 ? 8 : 5);
    sheet_end(sheet);
    search_write_counts(sheet, playback);
    sheet_end(sheet);
    if (height >= ROWS_FOR_CODE + 2) {
        search_write_code(sheet, playback);
        sheet_end(sheet);
    }
    legend_symbols(sheet, playback, sheet->row + 2 + (int32_t)playback->side_count <= height + 1);
}

/* A matrix that is too large for the panel takes the place of the map, where it fits there. */
static bool draw_search(Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    const Rect map = explorer->layout.map;
    const bool has_matrix = animation_is_ready(explorer) && playback_matrix_size(playback) > 0 &&
                            !(explorer_diagram(explorer) && lecture_holds_matrix(explorer));
    const CellPos size = has_matrix ? matrix_size(playback) : (CellPos){0};
    if (has_matrix && size.x <= map.width && size.y <= map.height) {
        Sheet sheet =
            panel_sheet(explorer, (Rect){(map.width - size.x) / 2,
                                         map.y + (map.height - size.y) / 2, size.x, size.y});
        matrix_write(&sheet, playback);
        return true;
    }
    if (has_matrix && playback->step == 0)
        error_write(&explorer->notice,
                    "The matrix has no room here. The costs are its row for the origin.");
    Scene scene = usual_scene(explorer);
    animation_show_search(explorer, &scene);
    return draw_scene(explorer, &scene, 0);
}

static uint32_t more_traits(const Explorer *explorer) {
    return explorer_diagram(explorer) && !explorer_playback(explorer)->has_view ? OWN_FIRST : 0;
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    animation_toggle(explorer, &WATCH_SCREEN);
}

static void act_edge(Explorer *explorer, uint32_t which) {
    animation_step_edge(explorer, which == 0);
}

static double work(Explorer *explorer, UNUSED double deadline) {
    animation_searches(explorer, &explorer->planner.algorithm, 1);
    return animation_tick(explorer);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 1, act_open, {'w'}, ON_MAP, ONE_END | BOTH_ENDS,
     "w", "watch", "Watch the search; with no goal, grow the tree", question_has_origin},
    {RANK_WATCH + 41, act_edge, {'>', '<'}, SHOWS_QUEUE, 0,
     "> <", NULL, "Step forward by one edge|Step back by one edge", NULL},
    {RANK_WATCH + 42, act_edge, {PRESS_RIGHT, PRESS_LEFT}, OWN_FIRST, OWN_FIRST,
     "→ ←", "edge", NULL, NULL},
    {0},
};
// clang-format on

const Screen WATCH_SCREEN = {.name = "watch",
                             .key = 'w',
                             .keys = KEYS,
                             .traits =
                                 FITS_LOW | ON_MAP | PLAYING | SCROLLING | CROWDED | SHOWS_QUEUE,
                             .survives_reload = explorer_has_origin,
                             .work = work,
                             .more_traits = more_traits,
                             .draw = draw_search,
                             .section = section_watch};
