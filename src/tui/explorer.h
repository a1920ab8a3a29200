/* The shell, which hands events to the screens. All that it knows of them is their list. */
#pragma once

#include "tui/input/cursor.h"
#include "tui/stack.h"
#include "tui/view/camera.h"
#include "tui/view/frame.h"

/* The explorer takes over the map, and is freed whatever the result. */
bool explorer_open(Explorer *explorer, TmapMap *map, const char *title, Settings settings,
                   When when, TmapError *error);

void explorer_free(Explorer *explorer);
void explorer_handle(Explorer *explorer, Event event);

/* Does what a key would, before there is a window. */
void explorer_press_first(Explorer *explorer, int32_t key);

/* Catches up with what events have changed, and works on it for up to `seconds`. */
void explorer_work(Explorer *explorer, double seconds);

/* Seconds until there is more to show with no event: 0 for now, and INFINITY for never. */
double explorer_idle_time(const Explorer *explorer);
