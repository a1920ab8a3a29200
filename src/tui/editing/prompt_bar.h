/* The prompt on the bottom line. */
#pragma once

#include "tui/input/event.h"
#include "tui/state.h"

/* Opens it with some text already typed. */
PRINTF_LIKE(3, 4) void prompt_open(Explorer *explorer, BarPrompt prompt, const char *format, ...);

/* These two are for an open one. */
void prompt_handle(Explorer *explorer, Event event);
void prompt_draw(Explorer *explorer);
