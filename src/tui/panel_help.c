/* The help screen, from the key table, in two columns where they fit. */
#include "tui/keys.h"
#include "tui/panels.h"

enum { COLUMN_WIDTH = 39, LABEL_WIDTH = 10 };

void section_help(Sheet *sheet, const Explorer *explorer) {
    const Theme *theme = sheet->theme;
    const bool has_two = sheet->area.width >= 2 * COLUMN_WIDTH;
    int32_t rows = 0;
    for (size_t i = 0; i < BINDING_COUNT; i++)
        rows += (BINDINGS[i].help != NULL) + 2 * (BINDINGS[i].heading != NULL);
    Sheet column = *sheet;
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        if (binding->heading && has_two && column.area.x == sheet->area.x &&
            column.row + 4 > rows / 2) {
            sheet->row = column.row;
            column.area.x += sheet->area.width / 2;
            column.row = 0;
        }
        column.area.width = has_two ? sheet->area.width / 2 : sheet->area.width;
        if (binding->heading) {
            column.row += column.row > 0;
            sheet_line(&column, style_bold(theme->strong), "%s", binding->heading);
        }
        if (!binding->help)
            continue;
        sheet_text(&column, style_bold(theme->accent), "%-*s", LABEL_WIDTH, binding->label);
        sheet_line(&column, style_plain(theme->text), "%s", binding->help);
    }
    sheet->row = MAX(sheet->row, column.row) + 1;
    section_credit(sheet, explorer);
}
