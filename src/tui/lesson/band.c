#include "tui/lesson/band.h"

#include "tui/panels/panel.h"

int32_t band_rows_for(const char *text, int32_t width) {
    Sheet sheet = {.area = {.width = MAX(width - 2, 1)}};
    sheet_wrap(&sheet, style_plain(0), "%s", text);
    return sheet.row;
}

int32_t band_rows(const Explorer *explorer, int32_t width, int32_t height) {
    const Lesson *lesson = &explorer->player.lesson;
    int32_t rows = 0;
    for (const LessonStep *step = lesson->steps.items; step < array_end(&lesson->steps); step++)
        rows = MAX(rows, band_rows_for(step->text, width));
    return rows == 0 ? 0
                     : CLAMP(MIN(rows + (height >= 30), height / 3), 0, height - LEAST_HEIGHT + 2);
}

void band_draw(Explorer *explorer) {
    const Layout *layout = &explorer->layout;
    const int32_t rows = band_rows(explorer, layout->width, layout->height);
    const Rect band = {0, layout->height - 1 - rows, layout->width, rows};
    const bool has_fault = *explorer->player.fault.message;
    Sheet sheet = panel_sheet(explorer, (Rect){1, band.y, band.width - 2, rows});
    grid_fill(&explorer->output.frame, band, sheet.theme->selection);
    sheet_wrap(&sheet, style_bold(has_fault ? sheet.theme->warning : sheet.theme->strong), "%s",
               has_fault ? explorer->player.fault.message : explorer->player.text);
}
