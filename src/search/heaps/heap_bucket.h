/* A bucket queue, after Dial. The keys of a search creep upwards and stay close together, so a new
 * entry is only dropped into a ring of narrow buckets. A bucket's few entries are sorted when its
 * turn comes. Whatever does not fit, being too far ahead or one too many, goes to a binary heap. */
#pragma once

#include "search/heaps/heap_binary.h"

enum { BUCKETS = 2048 };

typedef struct {
    Cost key;
    uint32_t node; /* NONE once its key has been lowered, and it has a newer item */
    uint32_t next; /* in its bucket; 0 ends the list */
} BucketItem;

typedef struct {
    const Adjacency *adjacency; /* to fetch the edges of the nodes whose turn is near */
    uint32_t width_bits;        /* a key's bucket is key >> width_bits */
    uint64_t current;           /* the last bucket to have been sorted */
    Entry *sorted;              /* what is left of it, the least last */
    uint32_t sorted_count;
    uint32_t *ring; /* the first item of each bucket after it */
    uint32_t in_ring;
    BucketItem *items;
    uint32_t items_used, item_count;
    uint32_t *place; /* by node: its newest item, or where it is without one */
    BinaryHeap overflow;
    uint64_t comparisons; /* besides those of the overflow */
} BucketQueue;

bool bucket_init(BucketQueue *queue, uint32_t node_count);
void bucket_free(BucketQueue *queue);

/* Empties the queue, and fits the buckets to the graph that will be searched. */
void bucket_clear(BucketQueue *queue, const Adjacency *adjacency);
void bucket_insert(BucketQueue *queue, Entry entry);
void bucket_decrease(BucketQueue *queue, Entry entry);
uint32_t bucket_pop(BucketQueue *queue);
Entry bucket_top(BucketQueue *queue);
