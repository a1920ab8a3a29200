/* A trip in a panel: its totals, its legs, and what each algorithm spent on it. */
#pragma once

#include "tui/panels/panel.h"

Section section_totals;

/* The ends and the legs alone, as compact as they can be. */
Section section_legs;

/* All of it, with as much detail as there is room for. */
void itinerary_draw(Explorer *explorer, Rect area);

/* "not guaranteed best", and how much worse an algorithm's trip is. */
Text itinerary_warning(const Planner *planner, TmapAlgorithm algorithm);

/* What the trip costs before and after the edits, as in "12 → 9"; or nothing while that is not
 * known. */
Text itinerary_effect(const Planner *planner);
