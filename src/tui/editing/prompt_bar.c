#include "tui/editing/prompt_bar.h"

#include "tui/panels/panel.h"

#include <stdarg.h>

void prompt_open(Explorer *explorer, BarPrompt prompt, const char *format, ...) {
    char text[sizeof(Text)];
    FORMAT_INTO(text, format);
    text_printable(prompt.typed.text, sizeof prompt.typed.text, text);
    explorer->prompt = prompt;
}

void prompt_handle(Explorer *explorer, Event event) {
    BarPrompt *prompt = &explorer->prompt;
    const bool is_key = !event.is_pasted;
    if (is_key && (event.key == PRESS_ESCAPE ||
                   (event.key == PRESS_ENTER && prompt->take(explorer, prompt->typed.text))))
        prompt->label = NULL;
    else if (is_key && (event.key == PRESS_BACKSPACE || event.key == PRESS_CLEAR))
        typed_erase(&prompt->typed, event.key == PRESS_CLEAR);
    else if (event.key < PRESS_LEFT && !(is_key && event.key == PRESS_ENTER))
        typed_add(&prompt->typed, event.key);
}

void prompt_draw(Explorer *explorer) {
    const BarPrompt *prompt = &explorer->prompt;
    const Theme *theme = explorer->look.theme;
    const Rect row = {0, explorer->layout.height - 1, explorer->layout.width, 1};
    Sheet sheet = panel_sheet(explorer, (Rect){1, row.y, row.width - 2, 1});
    grid_fill(&explorer->output.frame, row, theme->selection);
    sheet_text(&sheet, style_bold(theme->accent), "%s: ", prompt->label);
    sheet_text(&sheet, style_bold(theme->strong), "%s",
               typed_end(&prompt->typed, sheet_room(&sheet) - 1));
    explorer->output.caret = sheet_cell(&sheet);
    sheet_text(&sheet, style_badge(theme->accent), " ");
    if (text_width(prompt->help) + 2 <= sheet_room(&sheet))
        sheet_right(&sheet, style_plain(theme->text), "%s", prompt->help);
}
