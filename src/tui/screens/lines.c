/* The lines, to highlight, close and reopen. The list has a row for each mode that is in use, and
 * then one for each line. Below it are the chosen line's stops, as on the strip in a carriage. */
#include "tui/editing/history.h"
#include "tui/input/cursor.h"
#include "tui/panels/itinerary.h"
#include "tui/planning/question.h"
#include "tui/stack.h"

extern const Screen LINES_SCREEN;

typedef struct {
    uint32_t line; /* NONE on the row of a mode */
    TmapMode mode;
} LineRow;

typedef struct {
    uint32_t lines[LINE_MODES], closed[LINE_MODES];
    uint32_t mode_rows;
} LineTally;

typedef struct {
    uint32_t row;
    uint32_t along; /* the stop of the strip that is lit, from 1; or 0 */
} LineChoice;

static LineChoice *choice_of(const Explorer *explorer) {
    return explorer_state(explorer);
}

static LineTally lines_tally(const Planner *planner) {
    LineTally tally = {0};
    for (uint32_t line = 0; line < planner->map->lines.count; line++) {
        const TmapMode mode = planner->map->lines.items[line].mode;
        tally.mode_rows += tally.lines[mode]++ == 0;
        tally.closed[mode] += planner->closed[line];
    }
    return tally;
}

static LineRow lines_row(const Planner *planner, const LineTally *tally, uint32_t row) {
    for (uint32_t mode = 0; mode < LINE_MODES; mode++)
        if (tally->lines[mode] > 0 && row-- == 0)
            return (LineRow){NONE, (TmapMode)mode};
    return (LineRow){row, planner->map->lines.items[row].mode};
}

/* The list opens on the trip's first line, or else on one at the cursor. */
static uint32_t line_of_interest(const Explorer *explorer) {
    const TmapTrip *trip = planner_trip(&explorer->planner);
    for (uint32_t i = 0; trip && i < trip->leg_count; i++)
        if (trip->legs[i].line_count > 0)
            return trip->legs[i].lines[0];
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(explorer->map, explorer->selection.lit, &count);
    return count > 0 ? lines[0] : 0;
}

static void act_lines_move(Explorer *explorer, uint32_t which) {
    const int64_t rows = lines_tally(&explorer->planner).mode_rows + explorer->map->lines.count;
    const int64_t strides[] = {1, 1, MAX(explorer->layout.panel.height / 2, 1), rows};
    const int64_t row = choice_of(explorer)->row + (which % 2 ? 1 : -1) * strides[which / 2];
    *choice_of(explorer) = (LineChoice){(uint32_t)CLAMP(row, 0, rows - 1), 0};
}

/* The longest route of the chosen line; or NULL, as on the row of a mode. */
static const Route *strip_route(const Explorer *explorer) {
    const TmapMap *map = explorer->map;
    const LineTally tally = lines_tally(&explorer->planner);
    const uint32_t line = lines_row(&explorer->planner, &tally, choice_of(explorer)->row).line;
    const Route *longest = NULL;
    for (const Route *route = map->routes.items; route < array_end(&map->routes); route++)
        if (route->line == line && (!longest || route->stop_count > longest->stop_count))
            longest = route;
    return longest;
}

static void act_along(Explorer *explorer, uint32_t which) {
    const Route *route = strip_route(explorer);
    LineChoice *choice = choice_of(explorer);
    if (!route)
        return;
    choice->along = which ? MIN(choice->along + 1, route->stop_count) : MAX(choice->along, 2) - 1;
    cursor_put_on(explorer, stops_of_route(explorer->map, route)[choice->along - 1].stop);
}

static void set_closed(Explorer *explorer, const LineRow *row, bool is_closed) {
    const TmapMap *map = explorer->map;
    for (uint32_t line = 0; line < map->lines.count; line++)
        if (line == row->line || (row->line == NONE && map->lines.items[line].mode == row->mode))
            history_close(explorer, line, is_closed);
    history_end_turn(explorer, "%s", "");
}

static void act_lines_toggle(Explorer *explorer, UNUSED uint32_t which) {
    const LineTally tally = lines_tally(&explorer->planner);
    const LineRow row = lines_row(&explorer->planner, &tally, choice_of(explorer)->row);
    set_closed(explorer, &row,
               row.line != NONE ? !explorer->planner.closed[row.line]
                                : tally.closed[row.mode] < tally.lines[row.mode]);
}

/* Always as high, so that the list does not jump when a closure is priced. */
static void section_lines_head(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    if (planner->has_goal) {
        section_totals(sheet, explorer);
        sheet->row = MAX(sheet->row, 2);
    }
    uint32_t open = 0;
    for (uint32_t line = 0; line < explorer->map->lines.count; line++)
        open += !planner->closed[line];
    sheet_right(sheet, style_plain(sheet->theme->dim), "%u of %u open", open,
                explorer->map->lines.count);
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
    const Line *this_line = &planner->map->lines.items[line];
    if (planner->closed[line])
        sheet_right(sheet, style_bold(theme->warning), "closed");
    else if (line_is_edited(planner->map, line))
        sheet_right(sheet, style_bold(theme->warning), "edited");
    else if (is_on_trip(planner_trip(planner), line))
        sheet_right(sheet, style_plain(theme->origin), "on trip");
    sheet_badge(sheet, planner->map, line);
    sheet->column = MAX(sheet->column, 8);
    sheet_line(sheet, style_plain(planner->closed[line] ? theme->dim : theme->text), "%s",
               this_line->name ? this_line->name : MODE_NAMES[this_line->mode]);
}

static void section_lines(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const LineTally tally = lines_tally(planner);
    for (uint32_t i = 0; i < tally.mode_rows + explorer->map->lines.count; i++) {
        if (!sheet_is_in_sight(sheet)) {
            sheet_end(sheet);
            continue;
        }
        const LineRow row = lines_row(planner, &tally, i);
        panel_pointer(sheet, i == choice_of(explorer)->row);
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

static bool can_list(const Explorer *explorer, TmapError *why_not) {
    return map_has(explorer->map, HAS_LINES) ||
           error_set(why_not, "This map has links only, and no lines.");
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (stack_toggle(explorer, &LINES_SCREEN))
        choice_of(explorer)->row =
            lines_tally(&explorer->planner).mode_rows + line_of_interest(explorer);
}

static void click_row(Explorer *explorer, uint32_t row) {
    if (row == choice_of(explorer)->row)
        act_lines_toggle(explorer, 0);
    else if (row < lines_tally(&explorer->planner).mode_rows + explorer->map->lines.count)
        *choice_of(explorer) = (LineChoice){row, 0};
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    const LineTally tally = lines_tally(&explorer->planner);
    scene->line = lines_row(&explorer->planner, &tally, choice_of(explorer)->row).line;
    scene->cursor = choice_of(explorer)->along > 0 ? scene->cursor : NULL;
}

/* A stop, with the badges of the lines that join or leave the line there, as far as they fit. */
static void write_strip_stop(Sheet *sheet, const Explorer *explorer, const Route *route,
                             uint32_t index) {
    const TmapMap *map = explorer->map;
    const uint32_t stop = stops_of_route(map, route)[index].stop;
    const bool is_end = index == 0 || index + 1 == route->stop_count;
    const Color color = theme_line(sheet->theme, map_line_color(map, route->line));
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    panel_pointer(sheet, index + 1 == choice_of(explorer)->along);
    sheet_text(sheet, style_badge(color), is_end ? "●" : "•");
    sheet_text(sheet, is_end ? style_bold(sheet->theme->strong) : style_plain(sheet->theme->text),
               " %s ", tmap_stop_name(map, stop));
    for (uint32_t i = 0; i < count; i++) {
        bool runs_with_it = true;
        for (uint32_t side = 0; side < 2; side++) {
            const uint32_t next = side ? MIN(index + 1, route->stop_count - 1) : MAX(index, 1) - 1;
            uint32_t next_count = 0;
            const uint32_t *next_lines =
                map_lines_at(map, stops_of_route(map, route)[next].stop, &next_count);
            runs_with_it &= indices_contain(next_lines, next_count, lines[i]);
        }
        if (!runs_with_it && sheet_badge_width(map, lines[i]) <= sheet_room(sheet))
            sheet_badge(sheet, map, lines[i]);
    }
    sheet_end(sheet);
}

static void draw_strip(Explorer *explorer, Rect area, const Route *route) {
    const int32_t count = (int32_t)route->stop_count;
    const int32_t rows = area.height - (count > area.height);
    const int32_t first =
        CLAMP((int32_t)choice_of(explorer)->along - 1 - rows / 2, 0, count - rows);
    Sheet sheet = panel_sheet(explorer, area);
    for (int32_t i = first; i < MIN(first + rows, count); i++)
        write_strip_stop(&sheet, explorer, route, (uint32_t)i);
    if (first + rows < count)
        sheet_right(&sheet, style_plain(sheet.theme->accent), "%d more, →", count - first - rows);
}

static void draw_panel(Explorer *explorer, Rect area) {
    enum { LEAST_STRIP_ROWS = 4 };
    const Route *route = strip_route(explorer);
    const int32_t rows =
        (int32_t)(lines_tally(&explorer->planner).mode_rows + explorer->map->lines.count);
    const int32_t list = panel_measure(explorer, area.width, section_lines_head) +
                         MIN(rows, MAX(area.height / 4, 4));
    const bool has_strip = area.height > list + LEAST_STRIP_ROWS;
    panel_list(explorer, (Rect){area.x, area.y, area.width, has_strip ? list : area.height},
               section_lines_head, section_lines, (int32_t)choice_of(explorer)->row);
    if (has_strip && route)
        draw_strip(explorer, (Rect){area.x, area.y + list + 1, area.width, area.height - list - 1},
                   route);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_NETWORK + 10, act_open, {'n'}, ON_MAP | NEEDS_TRANSIT, NO_END | BOTH_ENDS,
     "n", "lines", "Close a line, or highlight it: the list of lines", can_list},
    {RANK_NETWORK + 11, act_lines_move, {PRESS_UP, PRESS_DOWN, 'k', 'j', PRESS_PAGE_UP,
     PRESS_PAGE_DOWN, PRESS_HOME, PRESS_END}, HERE, HERE,
     "↑ ↓", "line", "Highlight the line above|Highlight the line below", NULL},
    {RANK_NETWORK + 12, act_lines_toggle, {PRESS_ENTER, ' '}, HERE, HERE,
     "Enter", "close, open", "Close or reopen this line", NULL},
    {RANK_NETWORK + 13, act_along, {PRESS_LEFT, PRESS_RIGHT}, HERE, HERE,
     "← →", "stops", "Go to the line's stop before|Go to the line's next stop", NULL},
    {RANK_NETWORK + 14, NULL, {0}, 0, HERE,
     "u", "reopen all", NULL, NULL},
    {RANK_NETWORK + 15, NULL, {0}, 0, HERE,
     "F", "headway", NULL, NULL},
    {0},
};
// clang-format on

const Screen LINES_SCREEN = {.name = "lines",
                             .key = 'n',
                             .keys = KEYS,
                             .traits = ON_MAP | FOLLOWS_TRIP | CROWDED,
                             .state_size = sizeof(LineChoice),
                             .wheel = act_lines_move,
                             .click_row = click_row,
                             .scene = fill_scene,
                             .panel = draw_panel};
