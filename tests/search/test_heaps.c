/* Every queue against a sorted array, under seeded random operations. */
#include "base/random.h"
#include "search/heaps/queue.h"
#include "support/testing.h"

enum { NODES = 300, OPERATIONS = 4000 };

typedef struct {
    Entry entries[NODES]; /* the least last */
    uint32_t count;
} Sorted;

static int compare_entries(const void *left, const void *right) {
    const Entry *a = left;
    const Entry *b = right;
    return a->key != b->key ? COMPARE(b->key, a->key) : COMPARE(b->node, a->node);
}

static Cost pop_both(Queue *queue, Sorted *sorted) {
    qsort(sorted->entries, sorted->count, sizeof(Entry), compare_entries);
    const Entry least = sorted->entries[--sorted->count];
    assert_int_equal(queue_top(queue).key, least.key);
    assert_int_equal(queue_pop(queue), least.node);
    assert_int_equal(queue->count, sorted->count);
    return least.key;
}

static void offer_both(Queue *queue, Sorted *sorted, Entry entry) {
    Entry *at = sorted->entries;
    while (at < sorted->entries + sorted->count && at->node != entry.node)
        at++;
    if (at == sorted->entries + sorted->count) {
        sorted->count++;
        queue_insert(queue, *at = entry);
    } else if (entry.key <= at->key) {
        queue_decrease(queue, *at = entry);
    }
}

/* Keys creep upwards as in Dijkstra's algorithm, or else fall anywhere as in greedy search. Their
 * spread runs from all in one bucket to far beyond the ring. */
static void exercise(TmapHeap heap) {
    Queue queue = {0};
    assert_true(queue_reset(&queue, heap, &(Adjacency){.node_count = NODES}));
    for (uint64_t seed = 0; seed < 60; seed++) {
        Random random = {seed};
        const Adjacency adjacency = {NODES, (uint32_t[NODES + 1]){0}, &(Edge){0}, NULL,
                                     1U << seed % 7};
        Sorted sorted = {0};
        Cost floor = 0;
        assert_true(queue_reset(&queue, queue.kind, &adjacency));
        for (uint32_t i = 0; i < OPERATIONS; i++) {
            const Cost key = (seed % 2 ? floor : 0) + random_below(&random, 2U << seed % 5 * 5);
            if (sorted.count > 0 && random_below(&random, 10) < (i / 500 % 2 ? 6 : 2))
                floor = pop_both(&queue, &sorted);
            else
                offer_both(&queue, &sorted, (Entry){key, random_below(&random, NODES)});
        }
        while (seed % 3 && sorted.count > 0)
            pop_both(&queue, &sorted);
    }
    queue_free(&queue);
}

TEST(binary_heap) {
    exercise(TMAP_HEAP_BINARY);
}

TEST(fibonacci_heap) {
    exercise(TMAP_HEAP_FIBONACCI);
}

TEST(bucket_queue) {
    exercise(TMAP_HEAP_BUCKET);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(binary_heap),
                                       cmocka_unit_test(fibonacci_heap),
                                       cmocka_unit_test(bucket_queue)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
