/* A queue as it lies in memory, copied out to be looked at. */
#pragma once

#include "search/heaps/queue.h"

enum { MOST_SLOTS = 255 };

/* A bucket is a root with no node, whose entries hang under it in a chain. */
typedef struct {
    Entry entry;
    uint32_t parent; /* a slot before this one, or NONE */
    uint64_t place;  /* changes when it moves: its index, its parent's node, or its bucket */
    bool is_marked;
} Slot;

enum { IN_OVERFLOW_HEAP = -1 }; /* as the place of a bucket */

/* The first levels of the trees; or the first buckets. */
typedef struct {
    Slot slots[MOST_SLOTS];
    uint32_t count;
    uint32_t queued; /* in all, including those that have no slot */
    uint64_t comparisons;
} QueueShape;

void queue_shape(const Queue *queue, QueueShape *shape);

/* The slot of a node, or NULL. */
const Slot *shape_find(const QueueShape *shape, uint32_t node);
