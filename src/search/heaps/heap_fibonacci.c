#include "search/heaps/heap_fibonacci.h"

/* A tree of degree d holds at least phi^d items, so 2^32 items stay under this. */
enum { MOST_DEGREE = 48 };

/* The trees gathered so far while consolidating: at most one of each degree. */
typedef struct {
    uint32_t of_degree[MOST_DEGREE];
    uint64_t present;
} Forest;

bool fibonacci_init(FibonacciHeap *heap, uint32_t node_count) {
    *heap = (FibonacciHeap){array_zeroed(node_count, sizeof(FibonacciItem)), NONE, 0};
    return heap->items != NULL;
}

void fibonacci_free(FibonacciHeap *heap) {
    free(heap->items);
}

static bool before(FibonacciHeap *heap, uint32_t a, uint32_t b) {
    return entry_compare(&heap->comparisons, (Entry){heap->items[a].key, a},
                         (Entry){heap->items[b].key, b});
}

/* Puts `item` in the ring that `member` is in, or in a ring of its own if that is NONE. */
static void join_ring(FibonacciItem *items, uint32_t member, uint32_t item) {
    items[item].left = member == NONE ? item : member;
    items[item].right = member == NONE ? item : items[member].right;
    items[items[item].right].left = item;
    items[items[item].left].right = item;
}

static void add_root(FibonacciHeap *heap, uint32_t item) {
    heap->items[item].parent = NONE;
    join_ring(heap->items, heap->least, item);
    if (heap->least == NONE || before(heap, item, heap->least))
        heap->least = item;
}

void fibonacci_insert(FibonacciHeap *heap, Entry entry) {
    heap->items[entry.node] = (FibonacciItem){.key = entry.key, .child = NONE};
    add_root(heap, entry.node);
}

static void cut(FibonacciHeap *heap, uint32_t item) {
    FibonacciItem *items = heap->items;
    FibonacciItem *parent = &items[items[item].parent];
    parent->child = --parent->degree ? items[item].right : NONE;
    items[items[item].left].right = items[item].right;
    items[items[item].right].left = items[item].left;
    add_root(heap, item);
}

void fibonacci_decrease(FibonacciHeap *heap, Entry entry) {
    FibonacciItem *items = heap->items;
    uint32_t item = entry.node;
    items[item].key = entry.key;
    if (items[item].parent == NONE) {
        if (before(heap, item, heap->least))
            heap->least = item;
    } else if (before(heap, item, items[item].parent)) {
        /* The cut cascades: a parent that loses its second child is cut too. */
        do {
            const uint32_t parent = items[item].parent;
            cut(heap, item);
            item = parent;
        } while (items[item].parent != NONE && items[item].marked);
        items[item].marked = true;
    }
}

/* Links trees of equal degree, the later under the earlier, like a carry in binary addition. */
static void plant(FibonacciHeap *heap, Forest *forest, uint32_t root) {
    FibonacciItem *items = heap->items;
    while (forest->present >> items[root].degree & 1) {
        forest->present ^= (uint64_t)1 << items[root].degree;
        const uint32_t other = forest->of_degree[items[root].degree];
        const uint32_t winner = before(heap, other, root) ? other : root;
        const uint32_t loser = other ^ root ^ winner;
        join_ring(items, items[winner].child, loser);
        items[loser].parent = winner;
        items[loser].marked = false;
        items[winner].child = loser;
        items[winner].degree++;
        root = winner;
    }
    forest->of_degree[items[root].degree] = root;
    forest->present |= (uint64_t)1 << items[root].degree;
}

uint32_t fibonacci_pop(FibonacciHeap *heap) {
    FibonacciItem *items = heap->items;
    const uint32_t top = heap->least;
    Forest forest;
    forest.present = 0;
    for (uint32_t root = items[top].right, next = 0; root != top; root = next) {
        next = items[root].right;
        plant(heap, &forest, root);
    }
    for (uint32_t i = 0, child = items[top].child, next = 0; i < items[top].degree;
         i++, child = next) {
        next = items[child].right;
        plant(heap, &forest, child);
    }
    heap->least = NONE;
    for (uint64_t left = forest.present; left; left &= left - 1)
        add_root(heap, forest.of_degree[__builtin_ctzll(left)]);
    return top;
}
