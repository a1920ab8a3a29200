#include "search/heap_bucket.h"

#include <string.h>

enum { BUCKETS_A_STEP = 256, MOST_PASSED = 8 };

bool bucket_init(BucketQueue *queue, uint32_t node_count) {
    *queue = (BucketQueue){.items = array_zeroed(node_count, sizeof(BucketItem))};
    memset(queue->first, 0xFF, sizeof queue->first);
    return binary_init(&queue->overflow, node_count) && queue->items;
}

void bucket_free(BucketQueue *queue) {
    free(queue->items);
    binary_free(&queue->overflow);
}

static uint32_t lowest_bit(uint64_t bits) {
    return (uint32_t)__builtin_ctzll(bits);
}

void bucket_clear(BucketQueue *queue, Cost typical_step) {
    for (; queue->words_in_use; queue->words_in_use &= queue->words_in_use - 1) {
        const uint32_t word = lowest_bit(queue->words_in_use);
        for (; queue->in_use[word]; queue->in_use[word] &= queue->in_use[word] - 1)
            queue->first[word * 64 + lowest_bit(queue->in_use[word])] = NONE;
    }
    queue->width_bits = 64 - (uint32_t)__builtin_clzll(typical_step / BUCKETS_A_STEP | 1);
    queue->start = 0;
    queue->overflow.count = 0;
}

static uint32_t bucket_of(const BucketQueue *queue, Cost key) {
    return (uint32_t)(key >> queue->width_bits) % BUCKETS;
}

static Entry entry_of(const BucketQueue *queue, uint32_t node) {
    return (Entry){queue->items[node].key, node};
}

static bool insert_in_ring(BucketQueue *queue, Entry entry) {
    if ((entry.key >> queue->width_bits) - queue->start >= BUCKETS)
        return false;
    const uint32_t bucket = bucket_of(queue, entry.key);
    uint32_t *link = &queue->first[bucket];
    for (uint32_t passed = 0; *link != NONE && entry_before(entry_of(queue, *link), entry);
         passed++) {
        if (passed == MOST_PASSED)
            return false;
        link = &queue->items[*link].next;
    }
    queue->items[entry.node] = (BucketItem){entry.key, *link, false};
    *link = entry.node;
    queue->in_use[bucket / 64] |= (uint64_t)1 << bucket % 64;
    queue->words_in_use |= (uint64_t)1 << bucket / 64;
    return true;
}

void bucket_insert(BucketQueue *queue, Entry entry) {
    if (insert_in_ring(queue, entry))
        return;
    queue->items[entry.node].in_overflow = true;
    binary_insert(&queue->overflow, entry);
}

/* Written without branches, which the processor could not predict here. */
static void unlink_node(BucketQueue *queue, uint32_t bucket, uint32_t *link) {
    *link = queue->items[*link].next;
    queue->in_use[bucket / 64] ^= (uint64_t)(queue->first[bucket] == NONE) << bucket % 64;
    queue->words_in_use ^= (uint64_t)(queue->in_use[bucket / 64] == 0) << bucket / 64;
}

void bucket_decrease(BucketQueue *queue, Entry entry) {
    if (queue->items[entry.node].in_overflow) {
        binary_decrease(&queue->overflow, entry);
        return;
    }
    const uint32_t bucket = bucket_of(queue, queue->items[entry.node].key);
    uint32_t *link = &queue->first[bucket];
    while (*link != entry.node)
        link = &queue->items[*link].next;
    unlink_node(queue, bucket, link);
    bucket_insert(queue, entry);
}

/* The first bucket in use, going round the ring from its start. The ring is not empty. */
static uint32_t first_bucket(const BucketQueue *queue) {
    const uint32_t start = queue->start % BUCKETS;
    const uint64_t rest_of_word = queue->in_use[start / 64] >> start % 64;
    if (rest_of_word)
        return start + lowest_bit(rest_of_word);
    const uint64_t later_words = queue->words_in_use & ~(uint64_t)1 << start / 64;
    const uint32_t word = lowest_bit(later_words ? later_words : queue->words_in_use);
    return word * 64 + lowest_bit(queue->in_use[word]);
}

static bool overflow_goes_first(const BucketQueue *queue, Entry in_ring) {
    return queue->overflow.count > 0 && entry_before(binary_top(&queue->overflow), in_ring);
}

Entry bucket_top(const BucketQueue *queue) {
    if (!queue->words_in_use)
        return binary_top(&queue->overflow);
    const Entry in_ring = entry_of(queue, queue->first[first_bucket(queue)]);
    return overflow_goes_first(queue, in_ring) ? binary_top(&queue->overflow) : in_ring;
}

uint32_t bucket_pop(BucketQueue *queue) {
    if (!queue->words_in_use) {
        queue->start = binary_top(&queue->overflow).key >> queue->width_bits;
        return binary_pop(&queue->overflow);
    }
    const uint32_t bucket = first_bucket(queue);
    const Entry in_ring = entry_of(queue, queue->first[bucket]);
    if (overflow_goes_first(queue, in_ring))
        return binary_pop(&queue->overflow);
    queue->start = in_ring.key >> queue->width_bits;
    unlink_node(queue, bucket, &queue->first[bucket]);
    return in_ring.node;
}
