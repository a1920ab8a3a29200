#include "tui/menu/menu.h"

#include <string.h>

#include "tui/input/keys.h"
#include "tui/menu/menu_rows.h"
#include "tui/panels/panel.h"

enum { WIDEST = 84, LABEL_COLUMNS = 6, NOTE_ROWS = 2, PAGE = 10 };

/* The row itself, or past a heading the next one in that direction. */
static uint32_t choosable(const MenuRows *rows, int64_t row, bool downward) {
    const uint32_t at = (uint32_t)CLAMP(row, 0, MAX((int64_t)rows->count - 1, 0));
    return at >= rows->count || !rows->items[at].heading ? at
           : downward || at == 0                         ? at + 1
                                                         : at - 1;
}

/* A list opens on its present choice, and that of the lessons on the one after. */
void menu_open(Explorer *explorer, const Picker *picker) {
    Option option;
    explorer->menu = (Menu){.is_open = true, .picker = picker};
    bundle_find_lessons(&explorer->bundle);
    for (uint32_t i = 0; picker && picker->option(explorer, i, &option); i++)
        explorer->menu.selected =
            option.is_current ? i + (picker == &LESSON_PICKER) : explorer->menu.selected;
}

static void run_row(Explorer *explorer, const MenuRow *row) {
    if (!row->is_possible)
        return;
    explorer->menu = (Menu){0};
    if (!row->picker)
        keys_run(explorer, row->key, row->which);
    else if (row->which == NONE)
        menu_open(explorer, row->picker);
    else
        row->picker->pick(explorer, row->which);
}

static void click(Explorer *explorer, const MenuRows *rows, CellPos pos) {
    Menu *menu = &explorer->menu;
    const uint32_t row = (uint32_t)(pos.y - menu->list.y + menu->scroll);
    if (!rect_holds(menu->box, pos)) {
        *menu = (Menu){0};
    } else if (rect_holds(menu->list, pos) && row < rows->count && !rows->items[row].heading) {
        menu->selected = row;
        run_row(explorer, &rows->items[row]);
    }
}

static int64_t stride_of(int32_t key) {
    static const int32_t strides[][2] = {{PRESS_UP, -1},           {PRESS_SHIFT_TAB, -1},
                                         {WHEEL_UP, -1},           {PRESS_DOWN, 1},
                                         {PRESS_TAB, 1},           {WHEEL_DOWN, 1},
                                         {PRESS_PAGE_UP, -PAGE},   {PRESS_PAGE_DOWN, PAGE},
                                         {PRESS_HOME, -INT16_MAX}, {PRESS_END, INT16_MAX}};
    for (size_t i = 0; i < COUNT_OF(strides); i++)
        if (strides[i][0] == key)
            return strides[i][1];
    return 0;
}

void menu_handle(Explorer *explorer, Event event) {
    Menu *menu = &explorer->menu;
    const int32_t key = event.is_pasted ? 0 : event.key;
    const bool is_empty = !*menu->filter.text;
    MenuRows rows = {0};
    if (!menu_rows_find(explorer, &rows))
        error_memory(&explorer->notice);
    menu->selected = choosable(&rows, menu->selected, true);
    if (stride_of(key) != 0) {
        menu->selected = choosable(&rows, menu->selected + stride_of(key), stride_of(key) > 0);
    } else if (key == PRESS_ENTER) {
        if (menu->selected < rows.count)
            run_row(explorer, &rows.items[menu->selected]);
    } else if (key == MOUSE_DOWN) {
        click(explorer, &rows, event.pos);
    } else if (key == PRESS_ESCAPE || (key == '?' && is_empty)) {
        *menu = (Menu){0};
    } else if (key == PRESS_BACKSPACE && is_empty) {
        menu_open(explorer, NULL);
    } else if (event.key < PRESS_LEFT || key == PRESS_BACKSPACE) {
        if (key == PRESS_BACKSPACE || key == PRESS_CLEAR)
            typed_erase(&menu->filter, key == PRESS_CLEAR);
        else
            typed_add(&menu->filter, event.key);
        menu->selected = 0;
    }
    array_free(&rows);
}

static void draw_border(Explorer *explorer, Rect box) {
    const Style style = style_plain(explorer->look.theme->dim);
    const CellPos last = {box.x + box.width - 1, box.y + box.height - 1};
    grid_fill(&explorer->output.frame, box, explorer->look.theme->panel);
    for (int32_t y = box.y; y <= last.y; y++) {
        const bool is_rule = y == box.y || y == last.y || y == last.y - NOTE_ROWS - 1;
        for (int32_t x = box.x + 1; is_rule && x < last.x; x++)
            grid_put(&explorer->output.frame, (CellPos){x, y}, style, L'─');
        grid_put(&explorer->output.frame, (CellPos){box.x, y}, style,
                 y == box.y    ? L'┌'
                 : y == last.y ? L'└'
                 : is_rule     ? L'├'
                               : L'│');
        grid_put(&explorer->output.frame, (CellPos){last.x, y}, style,
                 y == box.y    ? L'┐'
                 : y == last.y ? L'┘'
                 : is_rule     ? L'┤'
                               : L'│');
    }
}

static void write_row(Sheet *sheet, const MenuRow *row, bool is_selected, int32_t note_column) {
    const Theme *theme = sheet->theme;
    const Style dimmed =
        style_plain(is_selected ? theme->dim : color_mix(theme->dim, theme->faint, 0.6));
    if (row->heading) {
        sheet_line(sheet, style_bold(theme->strong), "%s", row->heading);
        return;
    }
    panel_pointer(sheet, is_selected);
    sheet_text(sheet, row->is_possible ? style_bold(theme->accent) : dimmed, "%s",
               row->is_current ? "●" : row->label.text);
    sheet->column = note_column > 0 ? 4 : 2 + LABEL_COLUMNS;
    sheet_text(sheet,
               !row->is_possible ? dimmed
               : is_selected     ? style_bold(theme->strong)
                                 : style_plain(theme->text),
               "%s", row->title.text);
    sheet->column = MAX(sheet->column + 2, note_column);
    /* A reason is as dim as its title, so a dash parts them. */
    if (!row->is_possible && note_column == 0 && sheet_room(sheet) >= 10)
        sheet_text(sheet, dimmed, "– ");
    sheet_line(sheet, row->is_possible ? style_plain(theme->dim) : dimmed, "%s",
               sheet_room(sheet) >= 8 ? row->note.text : "");
}

static void write_list(Explorer *explorer, const MenuRows *rows) {
    Menu *menu = &explorer->menu;
    Sheet sheet = panel_sheet(explorer, menu->list);
    int32_t note_column = 0;
    for (uint32_t i = 0; menu->picker && i < rows->count; i++)
        note_column = MAX(note_column, 6 + text_width(rows->items[i].title.text));
    const int32_t selected = (int32_t)menu->selected;
    menu->scroll = CLAMP(menu->scroll, selected + 2 - menu->list.height, selected - 1);
    sheet.scroll = menu->scroll =
        CLAMP(menu->scroll, 0, MAX((int32_t)rows->count - menu->list.height, 0));
    for (uint32_t i = 0; i < rows->count; i++)
        write_row(&sheet, &rows->items[i], i == menu->selected, note_column);
    if (rows->count == 0)
        sheet_line(&sheet, style_plain(sheet.theme->warning), "Nothing here has those words.");
}

bool menu_draw(Explorer *explorer) {
    enum { OTHER_ROWS = NOTE_ROWS + 4 };
    Menu *menu = &explorer->menu;
    const Theme *theme = explorer->look.theme;
    MenuRows rows = {0};
    const bool allocated = menu_rows_find(explorer, &rows);
    const int32_t width = MIN(explorer->layout.width - 2, WIDEST);
    const int32_t most = explorer->layout.height - 2 - 4 * (explorer->layout.height >= 30);
    const int32_t height = MIN(most, MAX((int32_t)rows.count, 2) + OTHER_ROWS);
    menu->box = (Rect){(explorer->layout.width - width) / 2, (explorer->layout.height - most) / 2,
                       width, height};
    menu->list = (Rect){menu->box.x + 2, menu->box.y + 2, width - 4, height - OTHER_ROWS};
    menu->selected = choosable(&rows, menu->selected, true);
    draw_border(explorer, menu->box);
    Sheet sheet = panel_sheet(explorer, (Rect){menu->list.x, menu->box.y + 1, menu->list.width, 1});
    sheet_text(&sheet, style_bold(theme->accent), "%s ", menu->picker ? menu->picker->noun : "?");
    sheet_text(&sheet, style_bold(theme->strong), "%s",
               typed_end(&menu->filter, sheet_room(&sheet) - 1));
    explorer->output.caret = sheet_cell(&sheet);
    if (!*menu->filter.text)
        sheet_text(&sheet, style_plain(theme->dim), " Type to filter");
    write_list(explorer, &rows);
    sheet = panel_sheet(explorer, (Rect){menu->list.x, menu->list.y + menu->list.height + 1,
                                         menu->list.width, NOTE_ROWS});
    const MenuRow *row = menu->selected < rows.count ? &rows.items[menu->selected] : NULL;
    const int32_t below = (int32_t)rows.count - menu->scroll - menu->list.height;
    if (row && (!row->is_possible || (row->picker && row->which != NONE && !menu->picker)))
        sheet_wrap(&sheet, style_plain(row->is_possible ? theme->text : theme->warning), "%s: %s",
                   row->is_possible ? row->title.text : "Not now", row->note.text);
    else if (below > 0)
        sheet_line(&sheet, style_plain(theme->dim), "↓ %d more", below);
    array_free(&rows);
    return allocated;
}
