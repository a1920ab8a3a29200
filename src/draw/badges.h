/* The badges of lines on the map: where a line ends, where it leaves the view, and where a trip
 * changes. */
#pragma once

#include "draw/painter.h"

/* Unless it is there already, or there is no more room. */
void badges_add(Badges *badges, uint32_t line);

int32_t badge_width(const TmapMap *map, uint32_t line);
int32_t badges_width(const TmapMap *map, const Badges *badges);
void badges_print(Painter *painter, const Scene *scene, const Badges *badges, CellPos start);

/* Those of the lines that end at a stop or next to it, and have no badge nearby yet. */
Badges badges_of_terminus(const Painter *painter, const Scene *scene, uint32_t stop);

/* How many columns the strokes reach to either side of a cell, where they run side by side. */
int32_t badges_clearance(const Painter *painter, const Scene *scene, CellPos pos);

/* Puts badges by themselves beside a cell. Returns whether there was room. */
bool badges_place(Painter *painter, const Scene *scene, Badges badges, CellPos anchor,
                  int32_t most_cost);

/* Where lines leave the view; and then anywhere along those that still have none. */
void paint_exit_badges(Painter *painter, const Scene *scene);
void paint_missing_badges(Painter *painter, const Scene *scene);
