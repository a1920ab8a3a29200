/* What the keys do. `which` is the place of the key among those of its row in the key table. */
#ifndef TUI_ACTIONS_H
#define TUI_ACTIONS_H

#include "tui/explorer.h"

typedef void Action(Explorer *explorer, uint32_t which);

/* actions.c */
Action act_move, act_tab, act_pick, act_back, act_zoom, act_fit, act_swap, act_scroll;
Action act_objective, act_algorithm, act_heap, act_waits, act_charset, act_theme;
Action act_reach, act_graph, act_help, act_quit;

/* Asks the planner for a change, and says why where it cannot be made. */
bool explorer_change(Explorer *explorer, TmapOptions options, const bool *closed);

/* actions_show.c */
Action act_watch, act_versus, act_play, act_step, act_speed, act_jump, act_contender;

/* actions_find.c */
Action act_find, act_find_move, act_find_pick, act_find_erase;
void find_type(Explorer *explorer, int32_t character);

/* actions_lines.c. The list has a row for each mode that is in use, and then one for each line. */
Action act_lines, act_lines_move, act_lines_toggle, act_lines_reopen;

typedef struct {
    uint32_t line; /* NONE on the row of a mode */
    TmapMode mode;
} LineRow;

typedef struct {
    uint32_t lines[LINE_MODES], closed[LINE_MODES];
    uint32_t mode_rows;
} LineTally;

LineTally lines_tally(const Planner *planner);
LineRow lines_row(const Planner *planner, const LineTally *tally, uint32_t row);

#endif
