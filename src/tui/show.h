/* Playing a search, or two, or anything else that has steps, against the clock. */
#ifndef TUI_SHOW_H
#define TUI_SHOW_H

#include "tui/state.h"

/* Opens a screen that shows the trip being searched for, or closes it. Returns whether it has
 * opened. */
bool show_toggle(Explorer *explorer, const Screen *screen);

/* Closes the top screen and presses a key, which opens the one that now suits the question. */
double show_hand_over(Explorer *explorer, int32_t key);

/* Lays a screen over the watched search, first starting that if need be; or takes it off. Returns
 * whether it has opened. */
bool show_lay_over(Explorer *explorer, const Screen *screen);

/* Keeps the chosen search playing under such a screen. */
double show_follow(Explorer *explorer);

bool show_is_ready(const Explorer *explorer);

/* Starts something of so many steps, with no search in it. */
void show_start(Explorer *explorer, double length, double rate);

/* Has the show be of these searches, starting it again if it is not. Their lengths are known only
 * once the planner has run them. */
void show_searches(Explorer *explorer, const TmapAlgorithm *algorithms, uint32_t count);

void show_seek(Explorer *explorer, double position);

/* Moves on with the clock. Returns the seconds until the next frame. */
double show_tick(Explorer *explorer);

/* Adds one of the searches to a scene. */
void show_dress(const Explorer *explorer, uint32_t side, Scene *scene);

#endif
