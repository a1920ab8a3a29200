#include "search/queue.h"

const char *const HEAP_NAMES[] = {"binary", "fibonacci", "bucket", NULL};

bool queue_init(Queue *queue, TmapHeap kind, uint32_t node_count) {
    queue->kind = kind;
    queue->count = 0;
    switch (kind) {
    case TMAP_HEAP_FIBONACCI:
        return fibonacci_init(&queue->fibonacci, node_count);
    case TMAP_HEAP_BUCKET:
        return bucket_init(&queue->bucket, node_count);
    default:
        return binary_init(&queue->binary, node_count);
    }
}

void queue_free(Queue *queue) {
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        fibonacci_free(&queue->fibonacci);
        break;
    case TMAP_HEAP_BUCKET:
        bucket_free(&queue->bucket);
        break;
    default:
        binary_free(&queue->binary);
    }
}

void queue_clear(Queue *queue, const Adjacency *adjacency) {
    queue->count = 0;
    queue_forget_comparisons(queue);
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        queue->fibonacci.least = NONE;
        break;
    case TMAP_HEAP_BUCKET:
        bucket_clear(&queue->bucket, adjacency);
        break;
    default:
        queue->binary.count = 0;
    }
}

void queue_insert(Queue *queue, Entry entry) {
    queue->count++;
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        fibonacci_insert(&queue->fibonacci, entry);
        break;
    case TMAP_HEAP_BUCKET:
        bucket_insert(&queue->bucket, entry);
        break;
    default:
        binary_insert(&queue->binary, entry);
    }
}

void queue_decrease(Queue *queue, Entry entry) {
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        fibonacci_decrease(&queue->fibonacci, entry);
        break;
    case TMAP_HEAP_BUCKET:
        bucket_decrease(&queue->bucket, entry);
        break;
    default:
        binary_decrease(&queue->binary, entry);
    }
}

uint32_t queue_pop(Queue *queue) {
    queue->count--;
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        return fibonacci_pop(&queue->fibonacci);
    case TMAP_HEAP_BUCKET:
        return bucket_pop(&queue->bucket);
    default:
        return binary_pop(&queue->binary);
    }
}

Entry queue_top(Queue *queue) {
    switch (queue->kind) {
    case TMAP_HEAP_FIBONACCI:
        return fibonacci_top(&queue->fibonacci);
    case TMAP_HEAP_BUCKET:
        return bucket_top(&queue->bucket);
    default:
        return binary_top(&queue->binary);
    }
}
