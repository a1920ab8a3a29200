#include "base/watcher.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

#if defined(__linux__) && !defined(TMAP_PORTABLE)
#include <sys/inotify.h>

static int open_news(void) {
    return inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
}

/* Each folder, link and file on the way is watched for its own going, and not for what it holds, so
 * that a busy folder wakes nobody. Being replaced changes a file's count of links. */
static bool listen_along(int descriptor, const char *path, uint32_t links_left) {
    char part[PATH_MAX];
    for (size_t end = 0; path[end];) {
        const size_t start = end + 1;
        end = start + strcspn(path + start, "/");
        snprintf(part, sizeof part, "%.*s", (int)end, path);
        struct stat status;
        if (lstat(part, &status) != 0)
            return false;
        const uint32_t events = IN_DONT_FOLLOW | IN_MOVE_SELF | IN_DELETE_SELF |
                                (S_ISDIR(status.st_mode) ? 0 : IN_ATTRIB | IN_CLOSE_WRITE);
        if (inotify_add_watch(descriptor, part, events) < 0 && !S_ISDIR(status.st_mode))
            return false;
        char target[PATH_MAX] = "";
        if (readlink(part, target, sizeof target - 1) <= 0)
            continue;
        snprintf(part, sizeof part, "%.*s%s", *target == '/' ? 0 : (int)start, path, target);
        if (links_left == 0 || !listen_along(descriptor, part, links_left - 1))
            return false;
    }
    return true;
}
#else
static int open_news(void) {
    return -1;
}

static bool listen_along(int descriptor, const char *path, uint32_t links_left) {
    (void)descriptor, (void)path, (void)links_left;
    return false;
}
#endif

static void look(Watcher *watcher) {
    enum { MOST_LINKS = 8 };
    watcher->must_look = !listen_along(watcher->descriptor, watcher->path, MOST_LINKS);
    if (stat(watcher->path, &watcher->seen) != 0)
        watcher->seen = (struct stat){0};
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The shell's name for the current folder keeps the links that were taken to get there. */
static const char *current_folder(char *room) {
    const char *named = getenv("PWD");
    struct stat here;
    struct stat there;
    const bool is_right = named && *named == '/' && stat(".", &here) == 0 &&
                          stat(named, &there) == 0 && is_same_file(&here, &there);
    return is_right ? named : getcwd(room, PATH_MAX);
}

void watcher_open(Watcher *watcher, const char *path) {
    *watcher = (Watcher){.descriptor = -1};
    char room[PATH_MAX];
    const char *folder = path && *path != '/' ? current_folder(room) : "";
    if (!path || !folder || stat(path, &watcher->seen) != 0 || !S_ISREG(watcher->seen.st_mode))
        return;
    snprintf(watcher->path, sizeof watcher->path, "%s%s%s", folder, *folder ? "/" : "", path);
    watcher->descriptor = open_news();
    look(watcher);
}

void watcher_close(Watcher *watcher) {
    if (watcher->descriptor >= 0)
        close(watcher->descriptor);
    watcher->descriptor = -1;
}

double watcher_patience(const Watcher *watcher) {
    return watcher->must_look ? 0.3 : INFINITY;
}

bool watcher_saw_change(Watcher *watcher) {
    char news[4096];
    bool has_news = false;
    while (watcher->descriptor >= 0 && read(watcher->descriptor, news, sizeof news) > 0)
        has_news = true;
    if (!has_news && !watcher->must_look)
        return false;
    const struct stat before = watcher->seen;
    const struct stat *now = &watcher->seen;
    look(watcher);
    return has_news || !is_same_file(&before, now) || before.st_size != now->st_size ||
           before.st_ctim.tv_sec != now->st_ctim.tv_sec ||
           before.st_ctim.tv_nsec != now->st_ctim.tv_nsec;
}
