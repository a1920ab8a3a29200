#include "tui/actions.h"

LineTally lines_tally(const Planner *planner) {
    LineTally tally = {0};
    for (uint32_t line = 0; line < planner->map->lines.count; line++) {
        const TmapMode mode = planner->map->lines.items[line].mode;
        tally.mode_rows += tally.lines[mode]++ == 0;
        tally.closed[mode] += planner->closed[line];
    }
    return tally;
}

LineRow lines_row(const Planner *planner, const LineTally *tally, uint32_t row) {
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
    const uint32_t *lines = map_lines_at(explorer->map, explorer->lit, &count);
    return count > 0 ? lines[0] : 0;
}

void act_lines(Explorer *explorer, uint32_t which) {
    (void)which;
    if (explorer->screen == SCREEN_LINES) {
        explorer_go_to(explorer, SCREEN_MAP);
    } else if (explorer->map->lines.count == 0) {
        error_write(&explorer->notice, "This map has links only, and no lines.");
    } else {
        explorer->selected_row =
            lines_tally(&explorer->planner).mode_rows + line_of_interest(explorer);
        explorer_go_to(explorer, SCREEN_LINES);
    }
}

void act_lines_move(Explorer *explorer, uint32_t which) {
    const int64_t rows = lines_tally(&explorer->planner).mode_rows + explorer->map->lines.count;
    const int64_t strides[] = {1, 1, MAX(explorer->layout.panel.height / 2, 1), rows};
    const int64_t row = explorer->selected_row + (which % 2 ? 1 : -1) * strides[which / 2];
    explorer->selected_row = (uint32_t)CLAMP(row, 0, rows - 1);
}

static void set_closed(Explorer *explorer, const LineRow *row, bool is_closed) {
    const TmapMap *map = explorer->map;
    bool *closed = array_zeroed(map->lines.count, sizeof *closed);
    for (uint32_t line = 0; closed && line < map->lines.count; line++) {
        const bool is_meant = !row || line == row->line ||
                              (row->line == NONE && map->lines.items[line].mode == row->mode);
        closed[line] = is_meant ? is_closed : explorer->planner.closed[line];
    }
    if (closed)
        explorer_change(explorer, explorer->planner.options, closed);
    else
        error_memory(&explorer->notice);
    free(closed);
}

void act_lines_toggle(Explorer *explorer, uint32_t which) {
    (void)which;
    const LineTally tally = lines_tally(&explorer->planner);
    const LineRow row = lines_row(&explorer->planner, &tally, explorer->selected_row);
    set_closed(explorer, &row,
               row.line != NONE ? !explorer->planner.closed[row.line]
                                : tally.closed[row.mode] < tally.lines[row.mode]);
}

void act_lines_reopen(Explorer *explorer, uint32_t which) {
    (void)which;
    set_closed(explorer, NULL, false);
}
