/* Choosing the ends of the trip and how to search, and putting that to the planner. */
#pragma once

#include "tui/state.h"

/* Makes a site the next end that is wanted. */
void question_pick(Explorer *explorer, TripEnd site);

/* By what a person types: the origin, and the destination. Both names, or the second, may be NULL.
 */
bool question_name_ends(Explorer *explorer, const char *const *names, TmapError *error);

/* As on opening a map: its default trip, or none. */
void question_reset(Explorer *explorer);

/* Whether the next pick starts a new trip, on a screen with these traits. */
bool question_wants_origin(const Explorer *explorer, uint32_t traits);

/* What some keys need. */
bool question_has_origin(const Explorer *explorer, TmapError *why_not);
bool question_has_trip(const Explorer *explorer, TmapError *why_not);
bool question_has_queue(const Explorer *explorer, TmapError *why_not);

/* A trip that is only previewed will do: this picks it. Where there is none, it says so. */
bool question_needs_trip(Explorer *explorer);

/* An origin will do, for a search to everywhere, unless only RAPTOR can answer. */
bool question_needs_origin(Explorer *explorer);

/* With an origin and no destination, the question is the trip to the cursor. */
void question_ask(Explorer *explorer);

/* Asks the planner for a change, and says why where it cannot be made. */
bool question_change(Explorer *explorer, Settings settings);
