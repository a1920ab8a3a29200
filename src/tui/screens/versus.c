/* Two searches side by side, on the same trip and the same clock. */
#include "base/text.h"
#include "query/narration.h"
#include "tui/panels/itinerary.h"
#include "tui/panels/search_panel.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/diagrams.h"
#include "tui/view/legend.h"
#include "tui/view/map_view.h"

extern const Screen VERSUS_SCREEN;

/* "12 nodes" or "1 route" */
static Text work_of(const Playback *playback) {
    const char *scans = ALGORITHMS[playback->request.algorithm].scans;
    const uint32_t count = playback_counts(playback).expanded;
    Text words = {{0}};
    text_add(&words, "%s %s%s", number_count(count).text, scans ? scans : "node",
             text_plural(count));
    return words;
}

static void section_racer(Sheet *sheet, const Explorer *explorer, uint32_t side) {
    const Theme *theme = sheet->theme;
    const Playback *playback = &explorer->animation.playbacks[side];
    if (!animation_is_ready(explorer))
        return;
    const bool is_done = playback_is_at_end(playback);
    sheet_right(sheet, style_bold(is_done ? theme->origin : theme->text), "%s%s %s",
                is_done && sheet->area.width > 34 ? "done: " : "",
                number_count(playback_counts(playback).expanded).text,
                ALGORITHMS[playback->request.algorithm].scans ? "scanned" : "expanded");
    sheet_line(sheet, style_bold(theme->strong), "%s",
               ALGORITHMS[playback->request.algorithm].title);
    sheet_bar(sheet, sheet->area.width, (double)playback->step / explorer->animation.length,
              is_done ? theme->origin : theme->closed[FORWARD]);
}

static void write_cost_verdict(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Playback *left = explorer_playback(explorer);
    const Playback *right = left + 1;
    const Playback *doubtful = !right->is_guaranteed ? right : !left->is_guaranteed ? left : NULL;
    const Playback *other = doubtful == left ? right : left;
    const Style plain = style_plain(sheet->theme->text);
    if (*narrate_cycle(left).text || *narrate_cycle(right).text)
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "%s",
                   narrate_cycle(*narrate_cycle(left).text ? left : right).text);
    else if (playback_best(other) == COST_INFINITE)
        sheet_wrap(sheet, plain, "Both find that there is no route.");
    else if (!doubtful)
        sheet_wrap(sheet, plain, "Both found the best trip, %s %s.",
                   other->costs->graph->is_timed ? "with" : "at", search_outcome(other).text);
    else
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "%s found %s. %s found %s, %s.",
                   ALGORITHMS[other->request.algorithm].title, search_outcome(other).text,
                   ALGORITHMS[doubtful->request.algorithm].title, search_outcome(doubtful).text,
                   itinerary_warning(planner, doubtful->request.algorithm).text);
}

static void section_verdict(Sheet *sheet, const Explorer *explorer) {
    const Playback *playbacks = explorer->animation.playbacks;
    if (!animation_is_ready(explorer)) {
        section_waiting(sheet, explorer);
    } else if (explorer->animation.position < explorer->animation.length) {
        legend_state(sheet, explorer);
        sheet_line(sheet, style_plain(sheet->theme->text), "%s → %s, one step each a tick",
                   end_name(explorer->map, explorer->planner.ends.from, &(EndText){0}),
                   end_name(explorer->map, explorer->planner.ends.to, &(EndText){0}));
        const Playback *fuller =
            &playbacks[playbacks[0].has_view ||
                       (playbacks[0].side_count == 1 && !playbacks[1].has_view)];
        if (fuller->has_view)
            return;
        if (explorer_diagram(explorer) || map_has(explorer->map, HAS_CELLS))
            legend_badges(sheet, &explorer->look, fuller);
        else
            legend_symbols(sheet, fuller, false);
    } else {
        const Playback *fewer = &playbacks[playbacks[1].total < playbacks[0].total];
        const Playback *more = &playbacks[playbacks[1].total >= playbacks[0].total];
        const Style style = style_bold(sheet->theme->strong);
        if (fewer->has_view || more->has_view)
            sheet_wrap(
                sheet, style, "%s took %s, and %s %s.",
                ALGORITHMS[playbacks[0].request.algorithm].title, work_of(&playbacks[0]).text,
                ALGORITHMS[playbacks[1].request.algorithm].title, work_of(&playbacks[1]).text);
        else if (fewer->total == more->total)
            sheet_wrap(sheet, style, "A tie: both expanded %s node%s.",
                       number_count(more->total).text, text_plural(more->total));
        else
            sheet_wrap(sheet, style, "%s expanded %s node%s to %s's %s: %.0f%% fewer.",
                       ALGORITHMS[fewer->request.algorithm].title, number_count(fewer->total).text,
                       text_plural(fewer->total), ALGORITHMS[more->request.algorithm].title,
                       number_count(more->total).text,
                       MIN(99, 100 - 100.0 * fewer->total / more->total));
        write_cost_verdict(sheet, explorer);
    }
}

static bool draw_race(Explorer *explorer) {
    const Rect map = explorer->layout.map;
    const Theme *theme = explorer->look.theme;
    grid_fill(&explorer->output.frame, (Rect){0, 1, explorer->layout.width, 2}, theme->panel);
    for (int32_t y = 1; y < map.y + map.height; y++)
        grid_put(&explorer->output.frame, (CellPos){map.width, y}, style_plain(theme->faint), L'│');
    for (uint32_t side = 0; side < 2; side++) {
        const int32_t x = (int32_t)side * (map.width + 1);
        Scene scene = usual_scene(explorer);
        animation_fill_scene(explorer, side, &scene);
        Sheet sheet = panel_sheet(explorer, (Rect){x + 1, 1, map.width - 2, 2});
        section_racer(&sheet, explorer, side);
        if (!draw_scene(explorer, &scene, x))
            return false;
    }
    return true;
}

static void draw_panel(Explorer *explorer, Rect area) {
    Sheet sheet = panel_sheet(explorer, area);
    section_verdict(&sheet, explorer);
}

static Layout lay_out(int32_t width, int32_t height) {
    const int32_t verdict_rows = 3 + (width < SIDE_BY_SIDE_WIDTH);
    return (Layout){width,
                    height,
                    {0, 3, (width - 1) / 2, height - 4 - verdict_rows},
                    {0, height - 1 - verdict_rows, width, verdict_rows}};
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (animation_toggle(explorer, &VERSUS_SCREEN))
        explorer->rival = explorer->planner.algorithm == TMAP_DIJKSTRA
                              ? algorithm_default(explorer->map)
                              : TMAP_DIJKSTRA;
}

static void act_rival(Explorer *explorer, UNUSED uint32_t which) {

    explorer->rival = planner_algorithm_after(&explorer->planner, explorer->rival);
}

static double work(Explorer *explorer, UNUSED double deadline) {

    const Question question = planner_question(&explorer->planner);
    const TmapAlgorithm own = explorer->planner.algorithm;
    if (question & OTHER_TIMED) {
        stack_close(explorer);
        error_write(&explorer->notice,
                    "Only RAPTOR can answer this question, so there is no race.");
        return 0;
    }
    while (explorer->rival == own || !algorithm_serves(explorer->rival, question, NULL))
        explorer->rival = planner_algorithm_after(&explorer->planner, explorer->rival);
    animation_searches(explorer, (TmapAlgorithm[]){own, explorer->rival}, 2);
    return animation_tick(explorer);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 10, act_open, {'v'}, ON_MAP, BOTH_ENDS,
     "v", "versus", "Race two algorithms side by side", question_has_trip},
    {RANK_WATCH + 50, act_rival, {'a'}, HERE, HERE,
     "a", "contender", "Race against the next algorithm", NULL},
    {0},
};
// clang-format on

const Screen VERSUS_SCREEN = {.name = "versus",
                              .key = 'v',
                              .keys = KEYS,
                              .traits = ON_MAP | PLAYING | CROWDED,

                              .survives_reload = explorer_has_trip,
                              .work = work,
                              .lay_out = lay_out,
                              .draw = draw_race,
                              .panel = draw_panel};
