/* Opening another file in the explorer. */
#pragma once

#include "formats/open.h"
#include "tui/state.h"

/* Opens another file, as if the explorer had started with it. On failure the map stays. */
bool explorer_open_path(Explorer *explorer, const char *given, Directedness way, TmapError *error);

/* The same for an invented graph, with the quiz open on it. */
bool explorer_open_exercise(Explorer *explorer, ExercisePlan plan, TmapError *error);
