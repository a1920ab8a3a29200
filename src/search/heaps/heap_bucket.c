#include "search/heaps/heap_bucket.h"

#include <string.h>

enum { MOST_SORTED = 64 };
/* Ticket 0 is never handed out. Its key is 0, which is in a bucket that has been sorted. */
static const uint32_t IN_SORTED = 0, IN_OVERFLOW = NONE;

bool bucket_init(BucketQueue *queue, uint32_t node_count) {
    const uint32_t item_count = 2 * node_count + 1;
    *queue = (BucketQueue){.sorted = array_zeroed(MOST_SORTED, sizeof(Entry)),
                           .ring = array_zeroed(BUCKETS, sizeof(uint32_t)),
                           .items = array_zeroed(item_count, sizeof(BucketItem)),
                           .item_count = item_count,
                           .place = array_zeroed(node_count, sizeof(uint32_t))};
    return binary_init(&queue->overflow, node_count) && queue->sorted && queue->ring &&
           queue->items && queue->place;
}

void bucket_free(BucketQueue *queue) {
    free(queue->sorted);
    free(queue->ring);
    free(queue->items);
    free(queue->place);
    binary_free(&queue->overflow);
}

void bucket_clear(BucketQueue *queue, const Adjacency *adjacency) {
    queue->adjacency = adjacency;
    memset(queue->ring, 0, BUCKETS * sizeof *queue->ring);
    queue->width_bits = 63 - (uint32_t)__builtin_clzll((uint64_t)adjacency->spacing | 1);
    queue->current = queue->sorted_count = queue->in_ring = queue->overflow.count = 0;
    queue->items_used = 1;
}

/* Negative keys share the first bucket. */
static uint64_t bucket_of(const BucketQueue *queue, Cost key) {
    return (uint64_t)MAX(key, 0) >> queue->width_bits;
}

static void overflow(BucketQueue *queue, Entry entry) {
    queue->place[entry.node] = IN_OVERFLOW;
    binary_insert(&queue->overflow, entry);
}

static void sort_in(BucketQueue *queue, Entry entry) {
    if (queue->sorted_count == MOST_SORTED) {
        overflow(queue, entry);
        return;
    }
    Entry *at = &queue->sorted[queue->sorted_count++];
    for (; at > queue->sorted && entry_compare(&queue->comparisons, at[-1], entry); at--)
        at[0] = at[-1];
    *at = entry;
}

void bucket_insert(BucketQueue *queue, Entry entry) {
    const uint64_t bucket = bucket_of(queue, entry.key);
    if (bucket <= queue->current) {
        queue->place[entry.node] = IN_SORTED;
        sort_in(queue, entry);
    } else if (bucket - queue->current < BUCKETS && queue->items_used < queue->item_count) {
        const uint32_t item = queue->place[entry.node] = queue->items_used++;
        queue->items[item] = (BucketItem){entry.key, entry.node, queue->ring[bucket % BUCKETS]};
        queue->ring[bucket % BUCKETS] = item;
        queue->in_ring++;
    } else {
        overflow(queue, entry);
    }
}

void bucket_decrease(BucketQueue *queue, Entry entry) {
    const uint32_t place = queue->place[entry.node];
    if (place == IN_OVERFLOW) {
        binary_decrease(&queue->overflow, entry);
        return;
    }
    if (bucket_of(queue, queue->items[place].key) <= queue->current) {
        uint32_t at = 0;
        while (queue->sorted[at].node != entry.node)
            at++;
        for (queue->sorted_count--; at < queue->sorted_count; at++)
            queue->sorted[at] = queue->sorted[at + 1];
    } else {
        queue->items[place].node = NONE;
    }
    bucket_insert(queue, entry);
}

/* Turns the ring until the least entry is the last of the sorted or the top of the overflow, and
 * returns whether it is the former. */
static bool turn_to_least(BucketQueue *queue) {
    while (queue->sorted_count == 0) {
        const uint64_t limit = queue->overflow.count > 0
                                   ? bucket_of(queue, binary_top(&queue->overflow).key)
                                   : UINT64_MAX;
        if (queue->in_ring == 0)
            queue->current = MAX(queue->current, limit);
        if (queue->current >= limit)
            return false;
        uint32_t *first = &queue->ring[++queue->current % BUCKETS];
        for (uint32_t item = *first; item; item = queue->items[item].next) {
            const Entry entry = {queue->items[item].key, queue->items[item].node};
            queue->in_ring--;
            if (entry.node == NONE)
                continue;
            adjacency_prefetch(queue->adjacency, entry.node);
            sort_in(queue, entry);
        }
        *first = 0;
    }
    return queue->overflow.count == 0 ||
           entry_compare(&queue->comparisons, queue->sorted[queue->sorted_count - 1],
                         binary_top(&queue->overflow));
}

Entry bucket_top(BucketQueue *queue) {
    return turn_to_least(queue) ? queue->sorted[queue->sorted_count - 1]
                                : binary_top(&queue->overflow);
}

uint32_t bucket_pop(BucketQueue *queue) {
    return turn_to_least(queue) ? queue->sorted[--queue->sorted_count].node
                                : binary_pop(&queue->overflow);
}
