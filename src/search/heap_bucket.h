/* A bucket queue, after Dial. The keys of a search creep upwards and stay close together, so a
 * ring of narrow buckets sorts them with hardly a comparison: most buckets hold one node or none.
 * A key that falls outside the ring, or in a crowded bucket, goes to a binary heap instead. */
#ifndef SEARCH_HEAP_BUCKET_H
#define SEARCH_HEAP_BUCKET_H

#include "search/heap_binary.h"

enum { BUCKETS = 4096 };

typedef struct {
    Cost key;
    uint32_t next; /* in its bucket, which is kept in order */
    bool in_overflow;
} BucketItem;

typedef struct {
    BucketItem *items;
    uint32_t width_bits;
    uint64_t start;                /* the ring covers the keys from start << width_bits */
    uint64_t words_in_use;         /* a bit for each word of `in_use` that is not zero */
    uint64_t in_use[BUCKETS / 64]; /* a bit for each bucket that is not empty */
    uint32_t first[BUCKETS];
    BinaryHeap overflow;
} BucketQueue;

bool bucket_init(BucketQueue *queue, uint32_t node_count);
void bucket_free(BucketQueue *queue);

/* Empties the queue, and fits the buckets to keys that rise by about `typical_step` at a time. */
void bucket_clear(BucketQueue *queue, Cost typical_step);
void bucket_insert(BucketQueue *queue, Entry entry);
void bucket_decrease(BucketQueue *queue, Entry entry);
uint32_t bucket_pop(BucketQueue *queue);
Entry bucket_top(const BucketQueue *queue);

#endif
