/* From the explorer's state to a whole screen of cells. */
#pragma once

#include "tui/state.h"

/* Fails only for lack of memory. */
bool explorer_draw(Explorer *explorer);
