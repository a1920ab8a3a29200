/* A contraction hierarchy (Geisberger, Sanders, Schultes and Delling). Nodes are contracted, or
 * removed from the graph one by one, and a shortcut keeps each shortest path that led through one.
 * Every shortest path can then be found by going only up, to nodes that were contracted later, from
 * both of its ends. */
#pragma once

#include "search/costs.h"

/* A hierarchy's arcs have the graph's numbers, and then come the shortcuts. */
typedef struct {
    uint32_t halves[2]; /* arcs or shortcuts */
    uint32_t middle;    /* the node between them */
    Span arcs;          /* all of a short one's, in `unpacked`; the count is 0 for a long one */
} Shortcut;

typedef struct {
    Adjacency up[2]; /* by direction; their `arcs` may be shortcuts */
    uint32_t arc_count;
    ARRAY(Shortcut) shortcuts;
    Indices unpacked;
    Indices order;       /* all the nodes, the least important first */
    uint32_t core_count; /* the last of those, which were not contracted */
} Hierarchy;

/* Whether its core is so large that little is gained. */
static inline bool hierarchy_is_flat(const Hierarchy *hierarchy) {
    enum { SMALL_CORE = 2000, SMALL_SHARE = 50 };
    return hierarchy->core_count > MAX(SMALL_CORE, hierarchy->order.count / SMALL_SHARE);
}

/* NULL for an arc of the graph. */
static inline const Shortcut *hierarchy_shortcut(const Hierarchy *hierarchy, uint32_t arc_number) {
    return arc_number >= hierarchy->arc_count
               ? &hierarchy->shortcuts.items[arc_number - hierarchy->arc_count]
               : NULL;
}

/* These two fail only for lack of memory. The first adds the next shortcut, and the second appends
 * the graph's arcs that one stands for. */
bool hierarchy_add_shortcut(Hierarchy *hierarchy, uint32_t first, uint32_t middle, uint32_t second);
bool hierarchy_unpack(const Hierarchy *hierarchy, uint32_t arc_number, Indices *arcs);

void hierarchy_free(void *prepared);
