/* How long jobs tell a caller that they are alive, since the library never prints. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

typedef struct {
    void (*show)(void *context, const char *task, double fraction_done);
    void *context;
} Progress;

static inline void progress_show(const Progress *progress, const char *task, double fraction_done) {
    if (progress)
        progress->show(progress->context, task, fraction_done);
}

#endif
