/* Putting another map in the place of the one on show, while everything else stays. The slow part
 * is done on a thread, and the old map answers the keys until it is over. */
#pragma once

#include "tui/state.h"

/* Reads the file again. It keeps the view, the trip and the edits; or the whole of the last good
 * map. */
void switch_reload(Explorer *explorer, const char *path, OpenOptions options);

/* Makes the map again with the list of edits. Where that fails, the new ones are dropped. */
void switch_edit(Explorer *explorer, const char *notice);

/* Asks by the clock from now on, and then presses a key unless that is 0. Says why where it cannot.
 */
void switch_time(Explorer *explorer, When when, Day day, int32_t then_key);
void switch_to_averages(Explorer *explorer);

/* Takes up one of those, if it is ready. Returns the key to press, or 0. */
int32_t switch_work(Explorer *explorer);

/* At once, and nothing stays: it is as if the explorer had just opened, with these settings. On
 * failure nothing has changed. */
bool switch_afresh(Explorer *explorer, const TmapMap *loaded, Settings settings, When when,
                   TmapError *error);

/* Frees the map that was loaded, and keeps this one. */
void switch_keep(Explorer *explorer, TmapMap *map);
