/* Closing the stop or the link at the cursor, and opening everything again. On a grid that makes
 * and erases walls. */
#pragma once

#include "tui/state.h"

Action closures_toggle, closures_reopen;
void closures_toggle_line(Explorer *explorer, uint32_t line);

/* The link under the cursor, unless that is on a stop; or NONE. */
uint32_t link_at_cursor(const Explorer *explorer);

bool closures_has_wall(const Explorer *explorer, CellPos cell);

/* Makes walls of a grid's cells along a line, or erases them. The trip's ends are spared. */
void closures_paint(Explorer *explorer, CellPos from, CellPos to, bool closes);
