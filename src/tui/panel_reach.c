/* The legend of reach, and the cost of the stop at the cursor. */
#include "draw/markers.h"
#include "tui/panels.h"

#include <utf8proc.h>

static void write_band(Sheet *sheet, const Explorer *explorer, uint32_t band, uint32_t most) {
    const Planner *planner = &explorer->planner;
    const Costs *costs = &planner->router->costs;
    const Color color = sheet->theme->bands[band];
    const bool is_last = band == REACH_BANDS - 1;
    const Cost edge = (Cost)(planner->reach.band * (is_last ? band : band + 1)) << costs->tie_bits;
    uint8_t symbol[5] = {0};
    utf8proc_encode_char(reach_symbol(&explorer->look, band), symbol);
    sheet_right(sheet, style_plain(sheet->theme->text), "%5s",
                number_count(planner->reach.stops_in_band[band]).text);
    sheet_text(sheet, style_bold(color), "%s ", (const char *)symbol);
    sheet_text(sheet, style_plain(sheet->theme->text), "%-5s %-8s", is_last ? "over" : "up to",
               cost_figure(costs, edge).text);
    sheet_bar(sheet, sheet_room(sheet), (double)planner->reach.stops_in_band[band] / most, color);
    sheet_end(sheet);
}

void section_reach(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Theme *theme = sheet->theme;
    const Stop *stops = explorer->map->stops.items;
    sheet_line(sheet, style_plain(theme->dim), "Reach from");
    sheet_text(sheet, style_bold(theme->origin), "◉ ");
    sheet_line(sheet, style_bold(theme->strong), "%s", stops[explorer->from].name);
    sheet_end(sheet);
    if (!planner->has_reach) {
        sheet_line(sheet, style_plain(theme->dim), "Searching…");
        return;
    }
    uint32_t most = 1;
    uint32_t unreached = explorer->map->stops.count;
    for (uint32_t band = 0; band < REACH_BANDS; band++) {
        most = MAX(most, planner->reach.stops_in_band[band]);
        unreached -= planner->reach.stops_in_band[band];
    }
    sheet_right(sheet, style_plain(theme->dim), "stops");
    sheet_end(sheet);
    for (uint32_t band = 0; band < REACH_BANDS; band++)
        write_band(sheet, explorer, band, most);
    if (unreached > 0) {
        sheet_right(sheet, style_plain(theme->text), "%s", number_count(unreached).text);
        sheet_line(sheet, style_plain(theme->dim), "· no route");
    }
    sheet_end(sheet);
    const Cost cost = planner->reach.of_stop.items[explorer->lit];
    sheet_right(sheet, style_bold(theme->accent), "%s",
                cost != COST_INFINITE ? cost_figure(&planner->router->costs, cost).text
                                      : "no route");
    sheet_text(sheet, style_bold(theme->accent), "● ");
    sheet_line(sheet, style_bold(theme->strong), "%s", stops[explorer->lit].name);
    sheet_end(sheet);
    panel_key(sheet, "Enter", "reach from this stop");
}
