/* Putting a map in the frame. */
#ifndef TUI_STAGE_H
#define TUI_STAGE_H

#include "tui/state.h"

/* The network, the cursor and the trip, for a screen to change. */
Scene stage_scene(const Explorer *explorer);

/* Paints a scene from column `x` on. Fails only for lack of memory. */
bool stage_draw(Explorer *explorer, const Scene *scene, int32_t x);

#endif
