/* The cost of every stop from the origin, in bands. */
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
    utf8proc_encode_char(reach_band_symbol(look, band), (uint8_t *)symbol);
    sheet_right(sheet, style_plain(sheet->theme->text), "%s",
                number_count(reach->stops_within[band]).text);
    sheet_text(sheet, style_plain(sheet->theme->bands[band]), "%s%s ", symbol, symbol);
    sheet_line(sheet, style_plain(sheet->theme->text), "%s", reach_band_title(reach, band).text);
}

static void section_reach(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Reach *reach = reach_of(explorer);
    const Theme *theme = sheet->theme;
    const Stop *stops = explorer->map->stops.items;
    if (planner->settings.is_timed)
        sheet_right(sheet, style_plain(theme->text), "leaving %s",
                    planner_clock(planner, planner_leave_ms(planner)).text);
    sheet_line(sheet, style_plain(theme->dim), "Reach from");
    sheet_text(sheet, style_bold(theme->origin), "◉ ");
    sheet_line(sheet, style_bold(theme->strong), "%s",
               end_name(explorer->map, planner->ends.from, &(EndText){0}));
    sheet_end(sheet);
    if (!reach) {
        sheet_line(sheet, style_plain(theme->dim), "Searching…");
        return;
    }
    const uint32_t unreached = explorer->map->stops.count - reach->stops_within[REACH_BANDS - 1];
    sheet_right(sheet, style_plain(theme->dim), "%ss", map_noun(explorer->map));
    sheet_end(sheet);
    for (uint32_t band = 0; band < REACH_BANDS; band++)
        write_band(sheet, &explorer->look, reach, band);
    if (unreached > 0) {
        sheet_right(sheet, style_plain(theme->text), "%s", number_count(unreached).text);
        sheet_line(sheet, style_plain(theme->dim), "   no route");
    }
    sheet_end(sheet);
    const Cost cost = reach->of_stop.items[explorer->selection.lit];
    sheet_right(sheet, style_bold(theme->accent), "%s",
                cost != COST_INFINITE ? cost_text(&planner->router->costs, cost).text : "no route");
    sheet_text(sheet, style_bold(theme->accent), "● ");
    sheet_line(sheet, style_bold(theme->strong), "%s", stops[explorer->selection.lit].name);
    sheet_end(sheet);
    panel_key(sheet, "Enter", describe_in_words_of(explorer->map, "reach from this stop").text);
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

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (explorer->selection.from == NONE)
        explorer->selection.from = explorer->selection.lit;
    stack_toggle(explorer, &REACH_SCREEN);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_NETWORK, act_open, {'r'}, ON_MAP, NO_END | ONE_END | BOTH_ENDS,
     "r", "reach", "Show the reach: isochrones to every stop", can_reach},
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
