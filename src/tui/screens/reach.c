/* The cost of every stop from the origin, in bands. */
#include "base/error.h"
#include "draw/reach_bands.h"
#include "tui/panels/panel.h"
#include "tui/stack.h"

#include <utf8proc.h>

extern const Screen REACH_SCREEN;

/* NULL until it is all known. */
static const Reach *reach_of(const Explorer *explorer) {
    return explorer->planner.reach.finished ? &explorer->planner.reach : NULL;
}

static void write_band(Sheet *sheet, const Look *look, const Reach *reach, uint32_t band) {
    char symbol[5] = {0};
    utf8proc_encode_char(reach_band_symbol(look, reach, band), (uint8_t *)symbol);
    sheet_right(sheet, style_plain(sheet->theme->text), "%s",
                number_count(reach->stops_within[band]).text);
    sheet_text(sheet, style_plain(reach_band_color(sheet->theme, reach, band)), "%s%s ", symbol,
               symbol);
    sheet_line(sheet, style_plain(sheet->theme->text), "%s", reach_band_title(reach, band).text);
}

static void section_reach(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Reach *reach = reach_of(explorer);
    const Theme *theme = sheet->theme;
    const Stop *stops = explorer->map->stops.items;
    const When when = planner_leaving(planner);
    const Text leaving = reach_leaving(&planner->router->graph, when);
    if (planner->settings.is_timed && when.last_ms <= when.time_ms)
        sheet_right(sheet, style_plain(theme->text), "leaving %s", leaving.text);
    sheet_line(sheet, style_plain(theme->dim),
               planner->wants_change && planner->before ? "Change from" : "Reach from");
    sheet_text(sheet, style_bold(theme->origin), "◉ ");
    sheet_line(sheet, style_bold(theme->strong), "%s",
               end_name(explorer->map, planner->ends.from, &(EndText){0}));
    if (when.last_ms > when.time_ms)
        sheet_text(sheet, style_plain(theme->text), "median, leaving %s", leaving.text);
    sheet_end(sheet);
    if (!reach) {
        sheet_line(sheet, style_plain(theme->dim), "Searching…");
        return;
    }
    const uint32_t unreached = reach->unreached;
    sheet_right(sheet, style_plain(theme->dim), "%ss", map_noun(explorer->map));
    sheet_end(sheet);
    for (uint32_t band = 0; band < REACH_BANDS; band++)
        write_band(sheet, &explorer->look, reach, band);
    if (unreached > 0) {
        sheet_right(sheet, style_plain(theme->text), "%s", number_count(unreached).text);
        sheet_line(sheet, style_plain(theme->dim), "   no route");
    }
    sheet_end(sheet);
    const Cost cost = reach->now.of_stop.items[explorer->selection.lit];
    sheet_right(sheet, style_bold(theme->accent), "%s",
                cost != COST_INFINITE ? cost_text(&planner->router->costs, cost).text : "no route");
    sheet_text(sheet, style_bold(theme->accent), "● ");
    sheet_line(sheet, style_bold(theme->strong), "%s", stops[explorer->selection.lit].name);
    if (reach->is_change) {
        const Cost before = reach->before.of_stop.items[explorer->selection.lit];
        sheet_right(sheet, style_plain(theme->text), "%s",
                    before != COST_INFINITE ? cost_text(&planner->router->costs, before).text
                                            : "no route");
        sheet_line(sheet, style_plain(theme->dim), "  before");
    }
    sheet_end(sheet);
    panel_key(sheet, "Enter", describe_in_words_of(explorer->map, "reach from this stop").text);
    if (planner->before)
        panel_key(sheet, "G", reach->is_change ? "the reach itself" : "gains and losses");
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    scene_drop_trip(scene);
    scene->reach = reach_of(explorer);
}

static bool survives_reload(const Explorer *explorer) {
    return explorer_has_origin(explorer) && !explorer->map->has_negative_weights;
}

static bool can_reach(const Explorer *explorer, TmapError *why_not) {
    return require_nonnegative(explorer->map, "Reach", why_not);
}

static void ask_again(Planner *planner, bool wants_change) {
    planner->wants_change = wants_change;
    planner->reach.finished = false;
    planner->running = NONE;
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (explorer->selection.from == NONE)
        explorer->selection.from = explorer->selection.lit;
    if (stack_toggle(explorer, &REACH_SCREEN) && explorer->planner.wants_change)
        ask_again(&explorer->planner, false);
}

static bool can_compare(const Explorer *explorer, TmapError *why_not) {
    const TmapRouter *before = explorer->planner.before;
    return (before || error_set(why_not, "It needs a scenario, an edit or a closure.")) &&
           can_reach(explorer, why_not) && require_nonnegative(before->graph.map, "Reach", why_not);
}

static void act_compare(Explorer *explorer, uint32_t which) {
    Planner *planner = &explorer->planner;
    const bool is_open = explorer_top(explorer) == &REACH_SCREEN;
    if (!is_open)
        act_open(explorer, which);
    ask_again(planner, !is_open || !planner->wants_change);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_NETWORK, act_open, {'r'}, ON_MAP, NO_END | ONE_END | BOTH_ENDS,
     "r", "reach", "Show the reach: isochrones to every stop", can_reach},
    {RANK_NETWORK + 1, act_compare, {'G'}, ON_MAP, 0,
     "G", NULL, "Show who gains and who loses by the edits, from the origin", can_compare},
    {0},
};
// clang-format on

const Screen REACH_SCREEN = {.name = "reach",
                             .key = 'r',
                             .keys = KEYS,
                             .traits = SHOWS_REACH | NO_PREVIEW | ON_MAP | WITH_CURSOR | SCROLLING |
                                       PICKS | PICKS_ORIGIN | ROAMING,
                             .survives_reload = survives_reload,

                             .scene = fill_scene,
                             .section = section_reach};
