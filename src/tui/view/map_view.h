/* Putting a map in the frame. */
#pragma once

#include "tui/state.h"

/* The network, the cursor and the trip, for a screen to change. */
Scene usual_scene(const Explorer *explorer);

/* Paints a scene from column `x` on. Fails only for lack of memory. */
bool draw_scene(Explorer *explorer, const Scene *scene, int32_t x);
