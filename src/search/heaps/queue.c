#include "search/heaps/queue.h"

const char *const HEAP_NAMES[] = {"binary", "fibonacci", "bucket", NULL};

void queue_free(Queue *queue) {
    binary_free(&queue->binary);
    fibonacci_free(&queue->fibonacci);
    bucket_free(&queue->bucket);
    *queue = (Queue){0};
}

bool queue_reset(Queue *queue, TmapHeap kind, const Adjacency *adjacency) {
    const uint32_t count = adjacency->node_count;
    if (queue->kind != kind || queue->node_count != count) {
        queue_free(queue);
        if (kind == TMAP_HEAP_FIBONACCI ? !fibonacci_init(&queue->fibonacci, count)
            : kind == TMAP_HEAP_BUCKET  ? !bucket_init(&queue->bucket, count)
                                        : !binary_init(&queue->binary, count))
            return false;
        queue->kind = kind;
        queue->node_count = count;
    }
    queue->count = queue->binary.count = 0;
    queue->fibonacci.least = NONE;
    queue_forget_comparisons(queue);
    if (kind == TMAP_HEAP_BUCKET)
        bucket_clear(&queue->bucket, adjacency);
    return true;
}

void queue_insert(Queue *queue, Entry entry) {
    queue->count++;
    if (queue->kind == TMAP_HEAP_FIBONACCI)
        fibonacci_insert(&queue->fibonacci, entry);
    else if (queue->kind == TMAP_HEAP_BUCKET)
        bucket_insert(&queue->bucket, entry);
    else
        binary_insert(&queue->binary, entry);
}

void queue_decrease(Queue *queue, Entry entry) {

    if (queue->kind == TMAP_HEAP_FIBONACCI)
        fibonacci_decrease(&queue->fibonacci, entry);
    else if (queue->kind == TMAP_HEAP_BUCKET)
        bucket_decrease(&queue->bucket, entry);
    else
        binary_decrease(&queue->binary, entry);
}

uint32_t queue_pop(Queue *queue) {
    queue->count--;
    if (queue->kind == TMAP_HEAP_FIBONACCI)
        return fibonacci_pop(&queue->fibonacci);
    return queue->kind == TMAP_HEAP_BUCKET ? bucket_pop(&queue->bucket)
                                           : binary_pop(&queue->binary);
}

Entry queue_top(Queue *queue) {

    if (queue->kind == TMAP_HEAP_FIBONACCI)
        return fibonacci_top(&queue->fibonacci);
    return queue->kind == TMAP_HEAP_BUCKET ? bucket_top(&queue->bucket)
                                           : binary_top(&queue->binary);
}
