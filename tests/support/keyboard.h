/* The explorer with no terminal: keys in, and the screen out as plain text. */
#pragma once

#include "tui/explorer.h"

/* Takes over the map. The explorer, like the text of its screen, lasts until the next is opened. */
Explorer *explore(TmapMap *map, int32_t width, int32_t height);

/* Each of these lets all searches finish, and returns the screen. */
const char *screen(Explorer *explorer);
const char *press(Explorer *explorer, int32_t key);
const char *type(Explorer *explorer, const char *keys);
const char *point(Explorer *explorer, int32_t key, CellPos pos);

/* Where some text starts on the screen. */
CellPos spot_of(Explorer *explorer, const char *text);

/* Against a file in tests/tui/screens, which SAVE_SCREENS=1 has it write first. */
void assert_as_saved(const char *name, const char *text);
