/* Marking, for the explorer. */
#pragma once

#include "cli/args.h"
#include "query/marking.h"

/* Marks the one answer that the arguments name, and gives the stops of its right steps in order.
 * Says why where it cannot. */
bool mark_alone(const Args *args, Indices *order, Mark *mark);
