#include "search/heaps/heap_binary.h"

bool binary_init(BinaryHeap *heap, uint32_t node_count) {
    *heap = (BinaryHeap){array_zeroed(node_count + 2, sizeof(Entry)),
                         array_zeroed(node_count, sizeof(uint32_t)), 0, 0};
    return heap->entries && heap->position;
}

void binary_free(BinaryHeap *heap) {
    free(heap->entries);
    free(heap->position);
}

static void put(BinaryHeap *heap, uint32_t at, Entry entry) {
    heap->entries[at] = entry;
    heap->position[entry.node] = at;
}

static void sift_up(BinaryHeap *heap, uint32_t hole, Entry entry) {
    for (; hole > 1 && entry_compare(&heap->comparisons, entry, heap->entries[hole / 2]); hole /= 2)
        put(heap, hole, heap->entries[hole / 2]);
    put(heap, hole, entry);
}

void binary_insert(BinaryHeap *heap, Entry entry) {
    sift_up(heap, ++heap->count, entry);
}

void binary_decrease(BinaryHeap *heap, Entry entry) {
    sift_up(heap, heap->position[entry.node], entry);
}

/* The last entry nearly always belongs near the bottom. So the hole sinks all the way, which takes
 * one comparison a level and no guessing by the processor, and the last entry rises from there. */
uint32_t binary_pop(BinaryHeap *heap) {
    const uint32_t top = heap->entries[1].node;
    const uint32_t last = heap->count--;
    uint32_t hole = 1;
    for (uint32_t child = 2; child < last; child = 2 * hole) {
        child += entry_compare(&heap->comparisons, heap->entries[child + 1], heap->entries[child]);
        put(heap, hole, heap->entries[child]);
        hole = child;
    }
    if (hole != last)
        sift_up(heap, hole, heap->entries[last]);
    return top;
}
