/* A click picks, a drag pans or on a grid paints walls, and the wheel zooms the map or scrolls the
 * panel. */
#pragma once

#include "tui/state.h"

void mouse_handle(Explorer *explorer, Event event);
