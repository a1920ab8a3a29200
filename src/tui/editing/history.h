/* Making edits, and taking them back. */
#pragma once

#include "tui/state.h"

/* Adds to the present turn. Returns whether there was the memory, and says so if not. */
bool history_add(Explorer *explorer, Edit edit);

/* The same for closing or reopening something of the map on show, unless it is so already. */
void history_close(Explorer *explorer, uint32_t closable, bool closes);

/* Shows what has been added, and then a notice. The next edit starts another turn. */
PRINTF_LIKE(2, 3) void history_end_turn(Explorer *explorer, const char *format, ...);

/* Starts the list afresh, with what the planner has closed. */
void history_start(Explorer *explorer);

/* Whether there are edits to lose, of which the user has not been told. It tells them. */
bool history_warns(Explorer *explorer, const char *key);

Action history_undo;
bool history_can_undo(const Explorer *explorer, TmapError *why_not);
