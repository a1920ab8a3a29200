/* A table of points for a matrix: each row has an id, and a position or a stop. */
#pragma once

#include "formats/report.h"
#include "map/trip_end.h"

typedef struct {
    const char *id;
    TripEnd end;
    double amount; /* in the column that is summed; or 1 */
} NamedPoint;

/* A zeroed one is empty. */
typedef struct {
    ARRAY(NamedPoint) list;
    Pool strings;
} PointTable;

/* Reads the report's file. `sum` is the heading of the amounts, or NULL. Free the table whatever
 * the result. */
bool points_read(PointTable *table, const TmapMap *map, const char *sum, Report *report);

/* Every stop. Fails only for lack of memory. */
bool points_of_stops(PointTable *table, const TmapMap *map);
void points_free(PointTable *table);
