#include "draw/grid.h"

#include "base/text.h"

#include <string.h>

bool grid_reset(Grid *grid, int32_t width, int32_t height, Color fill) {
    const uint32_t count = (uint32_t)MAX(width, 0) * (uint32_t)MAX(height, 0);
    if (!array_reserve(&grid->cells, count))
        return false;
    *grid = (Grid){MAX(width, 0), MAX(height, 0), {grid->cells.items, count, grid->cells.capacity}};
    for (uint32_t i = 0; i < count; i++)
        grid->cells.items[i] = (Cell){.character = ' ', .ink = fill, .fill = fill};
    return true;
}

void grid_free(Grid *grid) {
    array_free(&grid->cells);
    *grid = (Grid){0};
}

/* Half a double-width character cannot be shown, so writing over one half blanks the other. */
static void replace(Grid *grid, CellPos pos, Cell cell) {
    Cell *old = grid_cell(grid, pos);
    if (!old)
        return;
    if (old->character == WIDE_TAIL && pos.x > 0)
        old[-1].character = ' ';
    if (pos.x + 1 < grid->width && old[1].character == WIDE_TAIL)
        old[1].character = ' ';
    *old = cell;
}

void grid_fill(Grid *grid, Rect rect, Color fill) {
    for (int32_t y = rect.y; y < rect.y + rect.height; y++)
        for (int32_t x = rect.x; x < rect.x + rect.width; x++)
            replace(grid, (CellPos){x, y}, (Cell){.character = ' ', .ink = fill, .fill = fill});
}

void grid_paste(Grid *grid, CellPos corner, const Grid *source) {
    for (int32_t y = 0; y < source->height; y++) {
        for (int32_t x = 0; x < source->width; x++) {
            Cell *cell = grid_cell(grid, (CellPos){corner.x + x, corner.y + y});
            if (cell)
                *cell = source->cells.items[y * source->width + x];
        }
    }
}

void grid_put(Grid *grid, CellPos pos, Style style, int32_t character) {
    Cell *old = grid_cell(grid, pos);
    const bool is_wide = text_character_width(character) == 2;
    if (!old || (is_wide && pos.x + 1 >= grid->width))
        return;
    Cell cell = {' ', {0}, style.ink, style.filled ? style.fill : old->fill, style.bold};
    if (is_wide)
        replace(grid, (CellPos){pos.x + 1, pos.y}, cell);
    replace(grid, pos, cell);
    old->character = text_is_control(character) ? REPLACEMENT_CHARACTER : character;
    if (is_wide)
        old[1].character = WIDE_TAIL;
}

static void add_mark(Cell *cell, int32_t mark) {
    uint32_t count = 0;
    while (count < MOST_MARKS && cell->marks[count])
        count++;
    if (count < MOST_MARKS)
        cell->marks[count] = mark;
}

int32_t grid_text(Grid *grid, CellPos pos, int32_t room, Style style, const char *text) {
    const bool is_cut = text_width(text) > room;
    const char *end = text + (is_cut ? text_fitting(text, room - 1) : strlen(text));
    int32_t used = 0;
    Cell *last = NULL;
    while (text < end) {
        const int32_t character = text_next(&text);
        const int32_t width = text_character_width(character);
        if (width > 0) {
            grid_put(grid, (CellPos){pos.x + used, pos.y}, style, character);
            last = grid_cell(grid, (CellPos){pos.x + used, pos.y});
        } else if (last) {
            add_mark(last, character);
        }
        used += width;
    }
    if (is_cut && room > 0)
        grid_put(grid, (CellPos){pos.x + used++, pos.y}, style, L'…');
    return used;
}

void grid_badge(Grid *grid, CellPos pos, int32_t width, Color color, const char *label) {
    for (int32_t i = 0; i < width; i++)
        grid_put(grid, (CellPos){pos.x + i, pos.y}, style_badge(color), ' ');
    grid_text(grid, (CellPos){pos.x + 1, pos.y}, width - 2, style_badge(color), label);
}
