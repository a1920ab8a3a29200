/* It is the folder that is watched, since many editors save by putting a new file in the old one's
 * place. */
#include "base/watcher.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

static void watch(Watcher *watcher, size_t index, const char *path) {
    const char *slash = strrchr(path, '/');
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", slash ? (int)(slash + 1 - path) : 0, path);
    snprintf(watcher->names[index], sizeof watcher->names[index], "%s", slash ? slash + 1 : path);
    watcher->folders[index] = inotify_add_watch(
        watcher->descriptor, folder, IN_CLOSE_WRITE | IN_MOVED_TO | IN_MOVED_FROM | IN_DELETE);
}

Watcher watcher_open(const char *path) {
    Watcher watcher = {.descriptor = path ? inotify_init1(IN_NONBLOCK | IN_CLOEXEC) : -1};
    char real[PATH_MAX];
    if (path && watcher.descriptor >= 0) {
        watch(&watcher, 0, path);
        watch(&watcher, 1, realpath(path, real) ? real : path);
    }
    return watcher;
}

void watcher_close(Watcher *watcher) {
    if (watcher->descriptor >= 0)
        close(watcher->descriptor);
    watcher->descriptor = -1;
}

bool watcher_saw_change(const Watcher *watcher) {
    _Alignas(struct inotify_event) char buffer[4096];
    bool changed = false;
    for (ssize_t length = 0; (length = read(watcher->descriptor, buffer, sizeof buffer)) > 0;) {
        for (const char *at = buffer; at < buffer + length;) {
            const struct inotify_event *event = (const struct inotify_event *)(const void *)at;
            for (size_t i = 0; i < 2 && event->len > 0; i++)
                changed |=
                    event->wd == watcher->folders[i] && strcmp(event->name, watcher->names[i]) == 0;
            at += sizeof *event + event->len;
        }
    }
    return changed;
}
