/* The parts of a panel beside a search that plays. */
#pragma once

#include "tui/state.h"

/* What the search has just done; or at its end, what is wrong with the trip. Returns the style. */
Style search_sentence(const Explorer *explorer, Text *sentence);

/* A heading, and then always so many rows. */
void search_write_queue(Sheet *sheet, const Playback *playback, uint32_t rows);

void search_write_counts(Sheet *sheet, const Playback *playback);

/* The pseudocode, with the line that the search has come to lit. */
void search_write_code(Sheet *sheet, const Playback *playback);

/* The whole panel of a search that has a view of its own. */
Section section_step_view;

/* What a finished search has found. By the clock its cost counts the wait before setting off, which
 * a trip's time does not, so this gives the arrival. */
Text search_outcome(const Playback *playback);
