/* Opening another file in the explorer. */
#pragma once

#include "formats/open.h"
#include "tui/state.h"

/* Opens another file, as if the explorer had started with it. On failure the map stays. */
bool explorer_open_path(Explorer *explorer, const char *path, TmapError *error);
