/* Fredman and Tarjan's Fibonacci heap: insert and decrease-key in constant amortised time. */
#pragma once

#include "search/heaps/entry.h"

/* One for each node of the graph, so that the heap allocates nothing as it runs. */
typedef struct {
    Cost key;
    uint32_t parent, child;
    uint32_t left, right; /* siblings, and roots, form a ring */
    uint32_t degree;
    bool marked; /* it has lost a child since it got its parent */
} FibonacciItem;

typedef struct {
    FibonacciItem *items;
    uint32_t least; /* NONE when empty */
    uint64_t comparisons;
} FibonacciHeap;

bool fibonacci_init(FibonacciHeap *heap, uint32_t node_count);
void fibonacci_free(FibonacciHeap *heap);
void fibonacci_insert(FibonacciHeap *heap, Entry entry);
void fibonacci_decrease(FibonacciHeap *heap, Entry entry);
uint32_t fibonacci_pop(FibonacciHeap *heap);

static inline Entry fibonacci_top(const FibonacciHeap *heap) {
    return (Entry){heap->items[heap->least].key, heap->least};
}
