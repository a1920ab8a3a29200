/* The headway of a line that has several routes, or a timetable. It is that of its busiest hop in
 * each direction, where all the routes that take the hop count together. */
#pragma once

#include "map/map.h"

/* By the averages, in the busier direction. It is 0 where there is none, or no memory. */
int64_t line_headway_ms(const TmapMap *map, uint32_t line);

/* For a map that is not yet finished. The routes keep their shares of the service, and the line
 * keeps its first and last trips and its breaks. Fails for lack of memory, or past the limit on
 * trips. */
bool line_set_headway(TmapMap *map, uint32_t line, int64_t headway_ms);
