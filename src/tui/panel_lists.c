/* The two lists to choose from: stops that match a name, and the lines. */
#include "base/text.h"
#include "tui/actions.h"
#include "tui/panels.h"

static void write_pointer(Sheet *sheet, bool is_selected) {
    if (is_selected)
        sheet_highlight(sheet);
    sheet_text(sheet, style_bold(sheet->theme->accent), is_selected ? "▸ " : "  ");
}

void section_prompt(Sheet *sheet, const Explorer *explorer) {
    const Prompt *prompt = &explorer->prompt;
    const bool is_origin =
        explorer->from == NONE || explorer->to != NONE || explorer->under_find == SCREEN_REACH;
    const char *text = prompt->text;
    while (text_width(text) > sheet->area.width - 3)
        text_next(&text);
    sheet_text(sheet, style_bold(sheet->theme->accent), "/ ");
    sheet_line(sheet, style_bold(sheet->theme->strong), "%s", text);
    if (*prompt->text && prompt->matches.count == 0)
        sheet_line(sheet, style_plain(sheet->theme->warning), "No stop is called that");
    else
        sheet_line(sheet, style_plain(sheet->theme->dim), "Type the name of %s",
                   explorer->under_find == SCREEN_GRAPH ? "a stop"
                   : is_origin                          ? "the origin"
                                                        : "the end stop");
}

/* The name has the room that it needs, up to a point, and badges take the rest. */
static void write_match(Sheet *sheet, const TmapMap *map, uint32_t stop, bool is_selected) {
    enum { FOR_BADGES = 6 };
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    write_pointer(sheet, is_selected);
    sheet->reserved = count > 0 ? FOR_BADGES : 0;
    sheet_text(sheet,
               is_selected ? style_bold(sheet->theme->strong) : style_plain(sheet->theme->text),
               "%s", map->stops.items[stop].name);
    sheet->reserved = 0;
    sheet->column++;
    uint32_t shown = 0;
    for (;
         shown < count && (shown == 0 || sheet_badge_width(map, lines[shown]) <= sheet_room(sheet));
         shown++)
        sheet_badge(sheet, map, lines[shown]);
    if (shown < count && sheet_room(sheet) >= 2)
        sheet_text(sheet, style_plain(sheet->theme->dim), "+%u", count - shown);
    sheet_end(sheet);
}

void section_matches(Sheet *sheet, const Explorer *explorer) {
    const Prompt *prompt = &explorer->prompt;
    for (uint32_t i = 0; i < prompt->matches.count; i++)
        write_match(sheet, explorer->map, prompt->matches.stops[i], i == prompt->selected);
}

/* Always as high, so that the list does not jump when a closure is priced. */
void section_lines_head(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    if (planner->to != NONE) {
        section_totals(sheet, explorer);
        sheet->row = MAX(sheet->row, 2);
    }
    sheet_right(sheet, style_plain(sheet->theme->dim), "%u of %u open",
                explorer->map->lines.count - planner->closed_count, explorer->map->lines.count);
    sheet_line(sheet, style_bold(sheet->theme->strong), "Lines");
}

static bool is_on_trip(const TmapTrip *trip, uint32_t line) {
    for (uint32_t i = 0; trip && i < trip->leg_count; i++)
        if (indices_contain(trip->legs[i].lines, trip->legs[i].line_count, line))
            return true;
    return false;
}

static void write_line(Sheet *sheet, const Planner *planner, uint32_t line) {
    const Theme *theme = sheet->theme;
    const Line *it = &planner->map->lines.items[line];
    if (planner->closed[line])
        sheet_right(sheet, style_bold(theme->warning), "closed");
    else if (is_on_trip(planner_trip(planner), line))
        sheet_right(sheet, style_plain(theme->origin), "on trip");
    sheet_badge(sheet, planner->map, line);
    sheet->column = MAX(sheet->column, 8);
    sheet_line(sheet, style_plain(planner->closed[line] ? theme->dim : theme->text), "%s",
               it->name ? it->name : MODE_NAMES[it->mode]);
}

void section_lines(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const LineTally tally = lines_tally(planner);
    for (uint32_t i = 0; i < tally.mode_rows + explorer->map->lines.count; i++) {
        if (!sheet_is_in_sight(sheet)) {
            sheet_end(sheet);
            continue;
        }
        const LineRow row = lines_row(planner, &tally, i);
        write_pointer(sheet, i == explorer->selected_row);
        if (row.line != NONE) {
            write_line(sheet, planner, row.line);
            continue;
        }
        if (tally.closed[row.mode] == tally.lines[row.mode])
            sheet_right(sheet, style_bold(sheet->theme->warning), "hidden");
        sheet_line(sheet, style_bold(sheet->theme->text), "every %s line (%u)",
                   MODE_NAMES[row.mode], tally.lines[row.mode]);
    }
}
