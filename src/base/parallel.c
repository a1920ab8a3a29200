#include "base/parallel.h"

#include "base/array.h"

#include <pthread.h>

typedef struct {
    ItemWork *work;
    void *context;
    const Progress *progress;
    const char *task;
    uint32_t count;
    _Atomic uint32_t next;
    atomic_bool has_failed;
} Batch;

typedef struct {
    Batch *batch;
    uint32_t number;
    pthread_t thread;
} Worker;

static void *take_items(void *argument) {
    const Worker *worker = argument;
    Batch *batch = worker->batch;
    for (uint32_t item = batch->next++; item < batch->count && !batch->has_failed;
         item = batch->next++) {
        if (progress_is_cancelled(batch->progress) ||
            !batch->work(batch->context, worker->number, item))
            batch->has_failed = true;
        if (worker->number == 0 && batch->task)
            progress_show(batch->progress, batch->task, (double)item / batch->count);
    }
    return NULL;
}

/* Where a thread cannot be started, the others do its share. */
bool parallel_for(uint32_t threads, uint32_t count, ItemWork *work, void *context,
                  const Progress *progress, const char *task) {
    Batch batch = {
        .work = work, .context = context, .progress = progress, .task = task, .count = count};
    Worker workers[MOST_THREADS] = {{.batch = &batch}};
    uint32_t started = 1;
    for (; started < MIN(MIN(threads, count), MOST_THREADS); started++) {
        workers[started] = (Worker){.batch = &batch, .number = started};
        if (pthread_create(&workers[started].thread, NULL, take_items, &workers[started]) != 0)
            break;
    }
    take_items(workers);
    while (--started > 0)
        pthread_join(workers[started].thread, NULL);
    return !batch.has_failed;
}
