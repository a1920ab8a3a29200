/* The part of a network that is drawn as solid strokes: its rail, or in a city of buses the streets
 * where they are most frequent. A corridor is the way between two neighbouring stops, with all the
 * lines along it, those that pass without stopping too. */
#pragma once

#include "base/boxtree.h"
#include "map/polylines.h"

/* With more colours than this, a corridor stays one stroke at any zoom. */
enum { MOST_STRANDS = 6 };

/* Side by side, the lines of one colour are one strand. */
typedef struct {
    uint32_t corridor, line;
    uint32_t strand; /* counted from the left */
    uint32_t
        joins[2]; /* the corridor line that it goes on as, at either end; which may be itself */
} CorridorLine;

typedef struct {
    uint32_t ends[2]; /* stops */
    Span lines;
    uint32_t strand_count;
    bool is_of_whole_lines; /* otherwise it stands for frequent buses, and for no one line */
    uint32_t rank;          /* of its highest mode */
    double per_hour;        /* vehicles, both ways together */
} Corridor;

typedef struct {
    uint32_t stop, line;
} Terminus;

typedef struct {
    ARRAY(Corridor) list;
    ARRAY(CorridorLine) lines; /* in the order of their corridors */
    ARRAY(Terminus) termini;   /* of the lines that are drawn whole */
    uint32_t *at_stop;         /* by stop: one that ends there, from 1; or 0 */
    BoxTree index;
} Corridors;

/* Fails only for lack of memory. Free the corridors whatever the result. */
bool corridors_find(Corridors *corridors, const TmapMap *map, bool with_buses);
void corridors_free(Corridors *corridors);

/* One of those that end at a stop, or NULL. */
static inline const Corridor *corridor_at(const Corridors *corridors, uint32_t stop) {
    return corridors->at_stop[stop] ? &corridors->list.items[corridors->at_stop[stop] - 1] : NULL;
}

static inline const CorridorLine *corridor_lines(const Corridors *corridors,
                                                 const Corridor *corridor) {
    return &corridors->lines.items[corridor->lines.first];
}
