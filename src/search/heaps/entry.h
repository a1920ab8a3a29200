/* What a priority queue holds. */
#pragma once

#include "search/costs.h"

typedef struct {
    Cost key;
    uint32_t node;
} Entry;

/* Equal keys go by node, so that every queue gives up its nodes in one and the same order. */
static inline bool entry_before(Entry a, Entry b) {
    return a.key < b.key + (a.node < b.node);
}

/* The same, for a queue that keeps count. */
static inline bool entry_compare(uint64_t *comparisons, Entry a, Entry b) {
    ++*comparisons;
    return entry_before(a, b);
}
