/* A binary heap that knows where each node is, so that a key can be lowered in place. */
#pragma once

#include "search/heaps/entry.h"

typedef struct {
    Entry *entries; /* from 1: the children of i are 2i and 2i + 1 */
    uint32_t *position;
    uint32_t count;
    uint64_t comparisons;
} BinaryHeap;

bool binary_init(BinaryHeap *heap, uint32_t node_count);
void binary_free(BinaryHeap *heap);
void binary_insert(BinaryHeap *heap, Entry entry);
void binary_decrease(BinaryHeap *heap, Entry entry);
uint32_t binary_pop(BinaryHeap *heap);

static inline Entry binary_top(const BinaryHeap *heap) {
    return heap->entries[1];
}
