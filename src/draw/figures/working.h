/* The tables that go with the figure of a search, and with that of a trip. */
#pragma once

#include "draw/table.h"
#include "query/playback.h"

/* A matrix takes the place of the edges. */
enum { WORKING_EDGES, WORKING_QUEUE, WORKING_CODE, WORKING_TABLES };

enum { WORKING_ROWS = 10 }; /* the most of any but a matrix, with the heading */

/* Fills zeroed tables with the search at its present step. Some may stay empty. */
void working_of_search(TextTable tables[WORKING_TABLES], const Playback *playback);

/* A row for each leg, with its line, time and distance. */
void working_of_trip(TextTable *table, const TmapMap *map, const TmapTrip *trip);
