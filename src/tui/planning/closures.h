/* Closing the stop or the link at the cursor, and opening everything again. */
#pragma once

#include "tui/state.h"

Action closures_toggle, closures_reopen;

void closures_toggle_line(Explorer *explorer, uint32_t line);

/* The present closures, for the caller to change and free. On NULL it has said why. */
bool *closures_copy(Explorer *explorer);

/* Makes walls of a grid's cells along a line, or opens them again. The trip's ends are spared. */
void closures_paint(Explorer *explorer, CellPos from, CellPos to, bool closes);
