/* The text beside the map. A panel has a body that scrolls, and may have a foot that does not. */
#ifndef TUI_PANELS_H
#define TUI_PANELS_H

#include "tui/explorer.h"
#include "tui/sheet.h"

typedef void Section(Sheet *sheet, const Explorer *explorer);

/* panel.c. Draws the panel of the present screen, and keeps its scrolling within bounds. */
void panel_draw(Explorer *explorer);

/* A sheet on part of the frame. */
Sheet panel_sheet(Explorer *explorer, Rect area);

/* Draws a section into an area, scrolled, with a mark where there is more. */
void panel_scrolled(Explorer *explorer, Rect area, Section *section);
int32_t panel_measure(const Explorer *explorer, int32_t width, Section *section);

/* A key and what it does, as in "Enter  pick this stop". */
void panel_key(Sheet *sheet, const char *key, const char *meaning);

Section section_stop, section_next_keys, section_credit; /* panel_stop.c */
Section section_totals, section_trip, section_roomy_trip,
    section_trip_with_stops; /* panel_trip.c */
Section section_counts, section_few_counts;
Section section_reach;                                                      /* panel_reach.c */
Section section_graph;                                                      /* panel_graph.c */
Section section_prompt, section_matches, section_lines_head, section_lines; /* panel_lists.c */
Section section_watch, section_verdict;                                     /* panel_show.c */
Section section_help;                                                       /* panel_help.c */

/* The heading over one map of a race. */
void section_racer(Sheet *sheet, const Explorer *explorer, uint32_t side);

/* "not guaranteed best", and how much worse the greedy trip is. */
Phrase panel_greedy_warning(const Planner *planner);

/* bars.c */
void bar_title(Explorer *explorer);
void bar_hints(Explorer *explorer);
void bar_notices(Explorer *explorer);

#endif
