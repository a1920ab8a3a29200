#include "tui/panels/panel.h"

#include "tui/view/diagrams.h"

#include <string.h>

Sheet panel_sheet(Explorer *explorer, Rect area) {
    return (Sheet){.grid = &explorer->output.frame,
                   .area = area,
                   .theme = explorer->look.theme,
                   .is_ascii = explorer->look.charset == CHARSET_ASCII};
}

int32_t panel_measure(const Explorer *explorer, int32_t width, Section *section) {
    Sheet sheet = {.area = {.width = width},
                   .theme = explorer->look.theme,
                   .is_ascii = explorer->look.charset == CHARSET_ASCII};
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
    sheet.scroll = explorer->panel.scroll =
        CLAMP(explorer->panel.scroll, 0, MAX(rows - sheet.area.height, 0));
    section(&sheet, explorer);
    if (!overflows)
        return;
    const int32_t below = rows - sheet.area.height - explorer->panel.scroll;
    Sheet mark = panel_sheet(explorer, (Rect){area.x, area.y + area.height - 1, area.width, 1});
    if (below > 0)
        sheet_right(&mark, style_plain(mark.theme->accent), "↓ %d more, PgDn", below);
    if (explorer->panel.scroll > 0)
        sheet_text(&mark, style_plain(mark.theme->accent), "↑ PgUp");
}

bool panel_foot(Explorer *explorer, Rect *area, int32_t kept, Section *section) {
    const int32_t rows = panel_measure(explorer, area->width, section);
    if (rows + kept > area->height)
        return false;
    Sheet sheet =
        panel_sheet(explorer, (Rect){area->x, area->y + area->height - rows, area->width, rows});
    section(&sheet, explorer);
    area->height -= rows + (rows > 0 && rows + kept < area->height);
    return true;
}

void panel_list(Explorer *explorer, Rect area, Section *head, Section *list, int32_t selected) {
    const bool is_low = explorer_has_low_panel(explorer);
    Rect top = {area.x, area.y, area.width, is_low ? area.height : MAX(area.height - 2, 1)};
    if (is_low)
        area = panel_split(&top, area.width / 2);
    Sheet sheet = panel_sheet(explorer, top);
    head(&sheet, explorer);
    const int32_t used = is_low ? 0 : MIN(sheet.row, sheet.area.height);
    area = (Rect){area.x, area.y + used, area.width, area.height - used};
    const int32_t margin = area.height > 6 ? 2 : 0;
    explorer->panel.scroll =
        CLAMP(explorer->panel.scroll, selected + 2 + margin - area.height, selected - margin);
    sheet = panel_sheet(explorer, area);
    sheet.scroll = explorer->panel.scroll = CLAMP(
        explorer->panel.scroll, 0, MAX(panel_measure(explorer, area.width, list) - area.height, 0));
    list(&sheet, explorer);
    explorer->panel.list_area = area;
    explorer->panel.list_top = area.y - explorer->panel.scroll;
}

void panel_pointer(Sheet *sheet, bool is_selected) {
    if (is_selected)
        sheet_highlight(sheet);
    sheet_text(sheet, style_bold(sheet->theme->accent), is_selected ? "▸ " : "  ");
}

/* One line, which names OpenStreetMap as its licence asks. The menu has the whole credit. */
void section_credit(Sheet *sheet, const Explorer *explorer) {
    const char *credit = explorer->map->credit;
    if (credit && text_width(credit) > sheet_room(sheet) && strstr(credit, "© OpenStreetMap"))
        credit = text_starts(credit, "©") ? "© OpenStreetMap contributors"
                                          : "© OpenStreetMap and others";
    if (credit)
        sheet_line(sheet, style_plain(color_mix(sheet->theme->dim, sheet->theme->faint, 0.4)), "%s",
                   credit);
}

void section_waiting(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    if (!planner->background.preparing ||
        ALGORITHMS[planner->background.prepares].listing != LISTED_ON_REQUEST) {
        sheet_line(sheet, style_plain(sheet->theme->dim),
                   planner->background.building ? "Building the graph…" : "Searching…");
        return;
    }
    const double done = job_fraction_done(planner->background.preparing);
    sheet_line(sheet, style_plain(sheet->theme->text), "Preparing %s",
               ALGORITHMS[planner->background.prepares].prepares);
    sheet_right(sheet, style_plain(sheet->theme->dim), "%3.0f%%  Esc cancels", 100 * done);
    sheet_bar(sheet, sheet_room(sheet), done, sheet->theme->accent);
    sheet_end(sheet);
}

Rect panel_split(Rect *area, int32_t left_width) {
    enum { GAP = 3 };
    const Rect right = {area->x + left_width + GAP, area->y, area->width - left_width - GAP,
                        area->height};
    area->width = left_width;
    return right;
}
