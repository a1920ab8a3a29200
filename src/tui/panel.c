/* Which sections a panel has, and how they share its height. */
#include "base/text.h"
#include "tui/panels.h"

Sheet panel_sheet(Explorer *explorer, Rect area) {
    return (Sheet){.grid = &explorer->frame, .area = area, .theme = explorer->look.theme};
}

int32_t panel_measure(const Explorer *explorer, int32_t width, Section *section) {
    Sheet sheet = {.area = {.width = width}, .theme = explorer->look.theme};
    section(&sheet, explorer);
    return sheet.row;
}

void panel_key(Sheet *sheet, const char *key, const char *meaning) {
    sheet_text(sheet, style_bold(sheet->theme->accent), "%-7s", key);
    sheet_wrap(sheet, style_plain(sheet->theme->text), "%s", meaning);
}

void panel_scrolled(Explorer *explorer, Rect area, Section *section) {
    const int32_t rows = panel_measure(explorer, area.width, section);
    const bool overflows = rows > area.height && area.height > 1;
    Sheet sheet =
        panel_sheet(explorer, (Rect){area.x, area.y, area.width, area.height - overflows});
    sheet.scroll = explorer->scroll = CLAMP(explorer->scroll, 0, MAX(rows - sheet.area.height, 0));
    section(&sheet, explorer);
    if (!overflows)
        return;
    const int32_t below = rows - sheet.area.height - explorer->scroll;
    Sheet mark = panel_sheet(explorer, (Rect){area.x, area.y + area.height - 1, area.width, 1});
    if (below > 0)
        sheet_right(&mark, style_plain(mark.theme->accent), "↓ %d more, PgDn", below);
    if (explorer->scroll > 0)
        sheet_text(&mark, style_plain(mark.theme->accent), "↑ PgUp");
}

/* Draws a section at the foot of an area, if that leaves `kept` rows, and takes its rows away. */
static bool take_foot(Explorer *explorer, Rect *area, int32_t kept, Section *section) {
    const int32_t rows = panel_measure(explorer, area->width, section);
    if (rows + kept > area->height)
        return false;
    Sheet sheet =
        panel_sheet(explorer, (Rect){area->x, area->y + area->height - rows, area->width, rows});
    section(&sheet, explorer);
    area->height -= rows + (rows > 0 && rows + kept < area->height);
    return true;
}

/* A list under a heading, scrolled to keep the selected row and its neighbours in sight. */
static void draw_list(Explorer *explorer, Rect area, Section *head, Section *list,
                      int32_t selected) {
    Sheet sheet =
        panel_sheet(explorer, (Rect){area.x, area.y, area.width, MAX(area.height - 2, 1)});
    head(&sheet, explorer);
    const int32_t used = MIN(sheet.row, sheet.area.height);
    area = (Rect){area.x, area.y + used, area.width, area.height - used};
    const int32_t margin = area.height > 6 ? 2 : 0;
    explorer->scroll =
        CLAMP(explorer->scroll, selected + 2 + margin - area.height, selected - margin);
    sheet = panel_sheet(explorer, area);
    sheet.scroll = explorer->scroll =
        CLAMP(explorer->scroll, 0, MAX(panel_measure(explorer, area.width, list) - area.height, 0));
    list(&sheet, explorer);
    explorer->list_area = area;
    explorer->list_top = area.y - explorer->scroll;
}

static void section_trip_and_counts(Sheet *sheet, const Explorer *explorer) {
    section_trip(sheet, explorer);
    sheet_end(sheet);
    section_counts(sheet, explorer);
}

/* With room, every stop and all five counts. With less, the legs come first. */
static void draw_trip(Explorer *explorer, Rect area) {
    const int32_t legs = panel_measure(explorer, area.width, section_trip);
    if (take_foot(explorer, &area, panel_measure(explorer, area.width, section_trip_with_stops) + 1,
                  section_counts))
        panel_scrolled(explorer, area, section_trip_with_stops);
    else if (take_foot(explorer, &area, panel_measure(explorer, area.width, section_roomy_trip) + 1,
                       section_counts))
        panel_scrolled(explorer, area, section_roomy_trip);
    else if (take_foot(explorer, &area, legs, section_counts) ||
             take_foot(explorer, &area, MIN(legs, 12), section_few_counts))
        panel_scrolled(explorer, area, section_trip);
    else
        panel_scrolled(explorer, area, section_trip_and_counts);
}

static void draw_stop(Explorer *explorer, Rect area) {
    take_foot(explorer, &area, 16, section_credit);
    take_foot(explorer, &area, 6, section_next_keys);
    panel_scrolled(explorer, area, section_stop);
}

void panel_draw(Explorer *explorer) {
    const Rect panel = explorer->layout.panel;
    const int32_t padding = panel.height > 24;
    const Rect area = {panel.x + 1, panel.y + padding, panel.width - 2, panel.height - 2 * padding};
    grid_fill(&explorer->frame, panel, explorer->look.theme->panel);
    explorer->list_area = (Rect){0};
    switch (explorer->screen) {
    case SCREEN_REACH:
        panel_scrolled(explorer, area, section_reach);
        break;
    case SCREEN_GRAPH:
        panel_scrolled(explorer, area, section_graph);
        break;
    case SCREEN_WATCH:
        panel_scrolled(explorer, area, section_watch);
        break;
    case SCREEN_VERSUS: {
        Sheet sheet = panel_sheet(explorer, area);
        section_verdict(&sheet, explorer);
        break;
    }
    case SCREEN_LINES:
        draw_list(explorer, area, section_lines_head, section_lines,
                  (int32_t)explorer->selected_row);
        break;
    case SCREEN_FIND:
        draw_list(explorer, area, section_prompt, section_matches,
                  (int32_t)explorer->prompt.selected);
        explorer->caret =
            (Spot){area.x + MIN(2 + text_width(explorer->prompt.text), area.width - 1), area.y};
        break;
    default:
        if (explorer->planner.to != NONE)
            draw_trip(explorer, area);
        else
            draw_stop(explorer, area);
    }
}
