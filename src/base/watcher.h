/* Notices when a file is saved, without waking up to look. */
#ifndef TUI_WATCHER_H
#define TUI_WATCHER_H

#include <limits.h>
#include <stdbool.h>

typedef struct {
    int descriptor; /* to poll; negative where nothing is watched */
    /* The file as it was named, and as its links lead to it. */
    int folders[2];
    char names[2][NAME_MAX + 1];
} Watcher;

/* `path` may be NULL. */
Watcher watcher_open(const char *path);
void watcher_close(Watcher *watcher);

/* Whether anything that has happened since the last call concerns the file. */
bool watcher_saw_change(const Watcher *watcher);

#endif
