/* A map's own tables of h, and what is wrong with them. */
#pragma once

#include "graph/describe.h"
#include "search/costs.h"

/* Whether there is one for a goal that says something of this objective. Lengths bound times too,
 * at the greatest speed. */
bool estimates_exist(const Costs *costs, uint32_t goal);

/* Gives each stop its h, times `weight`; 0 where the table has none. */
void estimates_fill(const Costs *costs, uint32_t goal, double weight, Cost *of_stop);

/* Either h is more than the cheapest way to the goal; or it drops along an arc to `next` by more
 * than the arc costs. */
typedef struct {
    uint32_t stop, next; /* the second is NONE for an overestimate */
    Cost h, next_h, cost;
} HeuristicFault;

typedef ARRAY(HeuristicFault) HeuristicFaults;

/* Whether it is plain from the edges of its own stops that one table is consistent, and so
 * admissible. That needs no search. `h` has a 0 for each stop, and is left so. */
bool estimates_are_plainly_sound(const Costs *costs, const Estimate *table, uint32_t count,
                                 Cost *h);

/* Lists the overestimates first. Fails only for lack of memory. */
bool estimates_audit(Costs *costs, uint32_t goal, double weight, HeuristicFaults *flaws);

Text describe_flaw(const Costs *costs, const HeuristicFault *flaw);
