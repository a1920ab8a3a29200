/* The search's priority queue, whichever heap is behind it. A node is in it at most once. */
#pragma once

#include "search/heaps/heap_binary.h"
#include "search/heaps/heap_bucket.h"
#include "search/heaps/heap_fibonacci.h"

enum { HEAP_COUNT = TMAP_HEAP_BUCKET + 1 };
extern const char *const HEAP_NAMES[];

typedef struct {
    TmapHeap kind;
    uint32_t count, node_count;
    BinaryHeap binary;
    FibonacciHeap fibonacci;
    BucketQueue bucket;
} Queue;

/* Empties the queue, and fits it to the graph that will be searched. A zeroed one is ready for
 * this. Fails only for lack of memory. */
bool queue_reset(Queue *queue, TmapHeap kind, const Adjacency *adjacency);
void queue_free(Queue *queue);

void queue_insert(Queue *queue, Entry entry);

/* The node is in the queue, with a key that is no lower. */
void queue_decrease(Queue *queue, Entry entry);

/* For these two the queue is not empty. */
uint32_t queue_pop(Queue *queue);
Entry queue_top(Queue *queue);

static inline uint64_t queue_comparisons(const Queue *queue) {
    return queue->binary.comparisons + queue->fibonacci.comparisons + queue->bucket.comparisons +
           queue->bucket.overflow.comparisons;
}

/* A search that ends with this never has to count them, which the compiler can see. */
static inline void queue_forget_comparisons(Queue *queue) {
    queue->binary.comparisons = queue->fibonacci.comparisons = queue->bucket.comparisons =
        queue->bucket.overflow.comparisons = 0;
}
