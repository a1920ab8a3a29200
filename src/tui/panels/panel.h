/* The text beside the map. A panel has a body that scrolls, and may have a foot that does not. */
#pragma once

#include "tui/state.h"

/* A sheet on part of the frame. */
Sheet panel_sheet(Explorer *explorer, Rect area);

int32_t panel_measure(const Explorer *explorer, int32_t width, Section *section);

/* Draws a section into an area, scrolled, with a mark where there is more. */
void panel_scrolled(Explorer *explorer, Rect area, Section *section);

/* Draws a section at the foot of an area, if that leaves `kept` rows, and takes its rows away. */
bool panel_foot(Explorer *explorer, Rect *area, int32_t kept, Section *section);

/* A list under a heading, scrolled to keep the selected row and its neighbours in sight. */
void panel_list(Explorer *explorer, Rect area, Section *head, Section *list, int32_t selected);

/* Cuts the right of a low panel off, as a second column. */
Rect panel_split(Rect *area, int32_t left_width);

/* Starts a row of a list. */
void panel_pointer(Sheet *sheet, bool is_selected);

/* A key and what it does, as in "Enter  pick this stop". */
void panel_key(Sheet *sheet, const char *key, const char *meaning);

Section section_credit;

/* What the planner is at, while there is no answer yet. */
Section section_waiting;
