#include "tui/panels/sheet.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_TEXT = 1200, LONGEST_BADGE = 16 };

static void write_at(const Sheet *sheet, int32_t column, int32_t room, Style style,
                     const char *text) {
    if (sheet_is_in_sight(sheet))
        grid_text(sheet->grid, (CellPos){sheet->area.x + column, sheet_cell(sheet).y}, room, style,
                  text);
}

/* "inf" has as many bytes as the symbol. */
static void spell_out(const Sheet *sheet, char *text) {
    while (sheet->is_ascii && (text = strstr(text, "∞")))
        for (const char *letter = "inf"; *letter; letter++)
            *text++ = *letter;
}

void sheet_text(Sheet *sheet, Style style, const char *format, ...) {
    char text[LONGEST_TEXT];
    FORMAT_INTO(text, format);
    spell_out(sheet, text);
    const int32_t width = MIN(text_width(text), MAX(sheet_room(sheet), 0));
    if (text[strspn(text, " ")] || style.filled)
        write_at(sheet, sheet->column, width, style, text);
    sheet->column += width;
}

void sheet_right(Sheet *sheet, Style style, const char *format, ...) {
    char text[LONGEST_TEXT];
    FORMAT_INTO(text, format);
    spell_out(sheet, text);
    const int32_t width = MIN(text_width(text), MAX(sheet_room(sheet), 0));
    write_at(sheet, sheet->area.width - sheet->reserved - width, width, style, text);
    sheet->reserved += width + 1;
}

void sheet_end(Sheet *sheet) {
    sheet->row++;
    sheet->column = sheet->reserved = 0;
}

/* Up to the last space that fits, or as much as fits of one long word, and never nothing. */
static size_t fitting_length(const char *text, int32_t room) {
    const size_t most = text_fitting(text, room);
    if (strcspn(text, "\n") <= most)
        return strcspn(text, "\n");
    for (size_t length = most; length > 0; length--)
        if (text[length] == ' ' || !text[length])
            return length;
    const char *second = text;
    text_next(&second);
    return MAX(most, (size_t)(second - text));
}

void sheet_wrap(Sheet *sheet, Style style, const char *format, ...) {
    char text[LONGEST_TEXT];
    FORMAT_INTO(text, format);
    spell_out(sheet, text);
    const int32_t indent = sheet->column;
    const char *rest = text;
    do {
        sheet->column = indent;
        const size_t length = fitting_length(rest, sheet_room(sheet));
        sheet_line(sheet, style, "%.*s", (int)length, rest);
        rest += length + strspn(rest + length, " ");
        rest += *rest == '\n';
    } while (*rest);
}

int32_t sheet_badge_width(const TmapMap *map, uint32_t line) {
    return MIN(text_width(map->lines.items[line].label), LONGEST_BADGE) + 2;
}

void sheet_badge(Sheet *sheet, const TmapMap *map, uint32_t line) {
    const int32_t width = MIN(sheet_badge_width(map, line), sheet_room(sheet));
    if (width < 3)
        return;
    if (sheet_is_in_sight(sheet))
        grid_badge(sheet->grid, sheet_cell(sheet), width,
                   theme_line(sheet->theme, map_line_color(map, line)),
                   map->lines.items[line].label);
    sheet->column += width + 1;
}

void sheet_bar(Sheet *sheet, int32_t width, double fraction, Color color) {
    const int32_t halves = (int32_t)ceil(CLAMP(fraction, 0, 1) * width * 2);
    for (int32_t i = 0; i < width; i++) {
        const bool is_filled = 2 * i < halves;
        write_at(sheet, sheet->column++, 1, style_plain(is_filled ? color : sheet->theme->ghost),
                 !is_filled           ? "·"
                 : 2 * i + 1 < halves ? "━"
                                      : "╸");
    }
}

void sheet_highlight(Sheet *sheet) {
    if (sheet_is_in_sight(sheet))
        grid_fill(sheet->grid,
                  (Rect){sheet->area.x - 1, sheet_cell(sheet).y, sheet->area.width + 2, 1},
                  sheet->theme->selection);
}
