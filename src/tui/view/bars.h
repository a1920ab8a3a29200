/* The title bar, the hint bar, and notices over the map. */
#pragma once

#include "tui/state.h"

void bar_title(Explorer *explorer);
void bar_hints(Explorer *explorer);
void bar_notices(Explorer *explorer);
