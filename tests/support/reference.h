/* The right answers by brute force, straight from the manual's rules. It lists every whole ride,
 * link and walk, and relaxes them all until nothing improves. It shares no code with the graph or
 * the searches. */
#ifndef SUPPORT_REFERENCE_H
#define SUPPORT_REFERENCE_H

#include "map/map.h"

#include <tmap/route.h>

typedef struct {
    int64_t time_ms, distance_cm, boardings;
} Totals;

typedef enum { MOVE_RIDE, MOVE_LINK, MOVE_WALK } MoveKind;

typedef struct {
    MoveKind kind;
    uint32_t from, to;
    Totals totals;
} Move;

typedef struct {
    const TmapMap *map;
    TmapWaits waits;
    ARRAY(Move) moves;
} Reference;

Reference reference_of(const TmapMap *map, TmapWaits waits);
void reference_free(Reference *reference);

/* The best totals from one stop to each, with a time of -1 where there is no route. */
void reference_solve(const Reference *reference, TmapObjective by, uint32_t from, Totals *best);

/* By the objective and then by its tie-break, as for qsort. */
int32_t totals_compare(Totals a, Totals b, TmapObjective by);

#endif
