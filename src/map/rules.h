/* Which of a map's rules for changing applies to a change. */
#ifndef MAP_RULES_H
#define MAP_RULES_H

#include "map/map.h"

/* What the rules say of getting off at a stop, or of getting on there. */
typedef enum {
    RULED_NOT,
    RULED_ALIKE, /* whatever the line and the platform */
    RULED_APART, /* some rule names a line or a platform */
} Ruling;

typedef struct {
    const TmapMap *map;
    Lookup berth_numbers, rule_by_berths, ruled_pairs;
    uint8_t *off, *on; /* a Ruling for each stop */
} Rules;

/* Fails only for lack of memory. Free the rules whatever the result. */
bool rules_index(Rules *rules, const TmapMap *map);
void rules_free(Rules *rules);

static inline bool rules_govern(const Rules *rules, uint32_t from_stop, uint32_t to_stop) {
    return lookup_pair(&rules->ruled_pairs, from_stop, to_stop) != NONE;
}

/* The time of the most particular rule that applies, which may be FORBIDDEN; 0 where none does. */
int64_t rules_time(const Rules *rules, Berth from, Berth to);

#endif
