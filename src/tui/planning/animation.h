/* Playing a search, or two, or anything else that has steps, against the clock. */
#pragma once

#include "tui/state.h"

/* Opens a screen that shows the trip being searched for, or closes it. Returns whether it has
 * opened. */
bool animation_toggle(Explorer *explorer, const Screen *screen);

/* Lays a screen over the watched search, first starting that if need be; or takes it off. Returns
 * whether it has opened. */
bool animation_lay_over(Explorer *explorer, const Screen *screen);

/* Keeps the chosen search playing under such a screen. */
double animation_follow(Explorer *explorer);

bool animation_is_ready(const Explorer *explorer);

/* Before a change to the map, after which a search is to be where it was, and not play again. */
void animation_keep_place(Explorer *explorer);

/* Starts something of so many steps, with no search in it. */
void animation_start(Explorer *explorer, double length, double rate);

/* Has the animation be of these searches, starting it again if it is not. Their lengths are known
 * only once the planner has run them. */
void animation_searches(Explorer *explorer, const TmapAlgorithm *algorithms, uint32_t count);

/* The same for the preparation of an algorithm. */
void animation_preparation(Explorer *explorer, TmapAlgorithm algorithm);

void animation_seek(Explorer *explorer, double position);

/* Takes the one search on show on or back by an edge, and pauses. */
void animation_step_edge(Explorer *explorer, bool onward);

/* Moves on with the clock. Returns the seconds until the next frame. */
double animation_tick(Explorer *explorer);

/* Adds one of the searches to a scene. */
void animation_fill_scene(const Explorer *explorer, uint32_t side, Scene *scene);
void animation_show_search(const Explorer *explorer, Scene *scene); /* the first */
