#include "search/heaps/queue_shape.h"

enum { MOST_IN_BUCKET = 12 };

static uint32_t add_slot(QueueShape *shape, Slot slot) {
    if (shape->count == MOST_SLOTS)
        return NONE;
    shape->slots[shape->count] = slot;
    return shape->count++;
}

static void add_ring(QueueShape *shape, const FibonacciItem *items, uint32_t first,
                     uint32_t parent) {
    for (uint32_t item = first; item != NONE && shape->count < MOST_SLOTS;
         item = items[item].right == first ? NONE : items[item].right)
        add_slot(shape, (Slot){{items[item].key, item},
                               parent,
                               items[item].parent,
                               parent != NONE && items[item].marked});
}

/* `last` is the slot before it in its bucket, or NONE to open the bucket. */
static uint32_t add_to_bucket(QueueShape *shape, const BucketQueue *queue, uint32_t last,
                              uint64_t bucket, Entry entry) {
    if (last == NONE)
        last = add_slot(shape,
                        (Slot){{(Cost)(bucket << queue->width_bits), NONE}, NONE, bucket, false});
    return add_slot(shape, (Slot){entry, last, bucket, false});
}

static void add_buckets(QueueShape *shape, const BucketQueue *queue) {
    uint32_t last = NONE;
    for (uint32_t i = queue->sorted_count; i-- > 0;)
        last = add_to_bucket(shape, queue, last, queue->current, queue->sorted[i]);
    for (uint64_t bucket = queue->current + 1; bucket < queue->current + BUCKETS; bucket++) {
        last = NONE;
        for (uint32_t item = queue->ring[bucket % BUCKETS]; item; item = queue->items[item].next)
            if (queue->items[item].node != NONE)
                last = add_to_bucket(shape, queue, last, bucket,
                                     (Entry){queue->items[item].key, queue->items[item].node});
    }
    last = NONE;
    for (uint32_t i = 1; i <= MIN(queue->overflow.count, MOST_IN_BUCKET); i++)
        last = add_to_bucket(shape, queue, last, (uint64_t)IN_OVERFLOW_HEAP,
                             queue->overflow.entries[i]);
}

void queue_shape(const Queue *queue, QueueShape *shape) {
    shape->count = 0;
    if (queue->kind == TMAP_HEAP_BINARY) {
        for (uint32_t i = 1; i <= MIN(queue->binary.count, MOST_SLOTS); i++)
            add_slot(shape, (Slot){queue->binary.entries[i], i / 2 - 1, i, false});
    } else if (queue->kind == TMAP_HEAP_FIBONACCI) {
        const FibonacciItem *items = queue->fibonacci.items;
        add_ring(shape, items, queue->fibonacci.least, NONE);
        for (uint32_t i = 0; i < shape->count; i++)
            add_ring(shape, items, items[shape->slots[i].entry.node].child, i);
    } else {
        add_buckets(shape, &queue->bucket);
    }
    shape->queued = queue->count;
    shape->comparisons = queue_comparisons(queue);
}

const Slot *shape_find(const QueueShape *shape, uint32_t node) {
    for (uint32_t i = 0; i < shape->count; i++)
        if (shape->slots[i].entry.node == node)
            return &shape->slots[i];
    return NULL;
}
