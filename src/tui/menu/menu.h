/* The menu, which floats over any screen and takes every event while it is open. */
#pragma once

#include "tui/input/event.h"
#include "tui/state.h"

/* On one list to pick from; or with NULL, on everything. */
void menu_open(Explorer *explorer, const Picker *picker);
void menu_handle(Explorer *explorer, Event event);

/* Fails only for lack of memory. */
bool menu_draw(Explorer *explorer);
