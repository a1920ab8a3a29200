/* The next departures from the stop at the cursor. */
#pragma once

#include "tui/panels/panel.h"

Section board_write;

/* Whether a line has no timetable there. */
bool board_lacks(const Explorer *explorer, uint32_t line);
