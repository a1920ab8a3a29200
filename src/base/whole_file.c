#include "base/whole_file.h"

#include "base/array.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

typedef struct {
    FileWriter write;
    const void *subject;
    sigset_t held; /* the interrupts that wait until no draft is left */
} Writing;

static bool write_and_close(FILE *file, bool durable, const Writing *writing) {
    const bool written = file && writing->write(file, writing->subject) && fflush(file) == 0 &&
                         !ferror(file) && (!durable || fsync(fileno(file)) == 0);
    const int cause = errno;
    const bool closed = file && fclose(file) == 0;
    if (!written)
        errno = cause;
    return written && closed;
}

/* One that is ignored, as under nohup, or that the parent has blocked, interrupts nothing. */
static void hold_interrupts(Writing *writing) {
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    sigemptyset(&writing->held);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction action;
        if (sigaction(INTERRUPTS[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN &&
            !sigismember(&blocked, INTERRUPTS[i]))
            sigaddset(&writing->held, INTERRUPTS[i]);
    }
    sigprocmask(SIG_BLOCK, &writing->held, NULL);
}

static bool is_interrupted(const Writing *writing) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        if (sigismember(&writing->held, INTERRUPTS[i]) && sigismember(&pending, INTERRUPTS[i])) {
            errno = EINTR;
            return true;
        }
    }
    return false;
}

bool interrupt_is_waiting(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction action;
        if (sigismember(&pending, INTERRUPTS[i]) && sigaction(INTERRUPTS[i], NULL, &action) == 0 &&
            action.sa_handler != SIG_IGN)
            return true;
    }
    return false;
}

static bool write_at(int descriptor, const char *bytes, size_t from, size_t end) {
    for (ssize_t count = 0; from < end; from += (size_t)count)
        if ((count = pwrite(descriptor, bytes + from, end - from, (off_t)from)) <= 0)
            return false;
    return true;
}

/* For a file that has to stay itself. The text is made first, and what the file grows by is written
 * next, so that a full disk fails before anything old is touched. */
static bool rewrite(const char *path, const struct stat *old, const Writing *writing) {
    char *text = NULL;
    size_t length = 0;
    const int descriptor =
        write_and_close(open_memstream(&text, &length), false, writing) && !is_interrupted(writing)
            ? open(path, O_WRONLY)
            : -1;
    const size_t kept = MIN(length, (size_t)old->st_size);
    const bool has_grown = descriptor >= 0 && write_at(descriptor, text, kept, length);
    const bool written = has_grown && write_at(descriptor, text, 0, kept) &&
                         ftruncate(descriptor, (off_t)length) == 0 && fsync(descriptor) == 0;
    const int cause = errno;
    const bool is_undone = descriptor < 0 || has_grown || ftruncate(descriptor, old->st_size) == 0;
    if (descriptor >= 0)
        close(descriptor);
    free(text);
    errno = is_undone ? cause : errno;
    return written;
}

/* Writes a draft beside the file and renames it, where the draft can be all that the file was.
 * `old` is NULL for a new file. */
static bool replace(const char *path, const struct stat *old, const Writing *writing) {
    const mode_t mask = umask(0);
    umask(mask);
    Path draft = path_join(path_folder(path).text, ".tmap.XXXXXX", "");
    const int descriptor = old && old->st_nlink > 1 ? -1 : mkstemp(draft.text);
    if (old && (descriptor < 0 || fchown(descriptor, old->st_uid, old->st_gid) != 0)) {
        if (descriptor >= 0 && close(descriptor) == 0)
            unlink(draft.text);
        return rewrite(path, old, writing);
    }
    if (descriptor < 0)
        return false;
    fchmod(descriptor, old ? old->st_mode & 07777 : 0666 & ~mask);
    const bool replaced = write_and_close(fdopen(descriptor, "w"), true, writing) &&
                          !is_interrupted(writing) && rename(draft.text, path) == 0;
    const int cause = errno;
    if (!replaced)
        unlink(draft.text);
    errno = cause;
    return replaced;
}

/* Where a path's links end, even if there is nothing there yet. */
static bool follow_links(Path *path) {
    enum { MOST_LINKS = 40 };
    for (uint32_t i = 0; i < MOST_LINKS; i++) {
        Path target = {{0}};
        if (readlink(path->text, target.text, sizeof target.text - 1) <= 0)
            return true;
        *path = path_join(path_folder(path->text).text, target.text, "");
    }
    errno = ELOOP;
    return false;
}

/* /dev/stdout and its like name a file that the shell has opened, perhaps to add to. Returns its
 * descriptor, or a negative number. */
static int open_already(const struct stat *file) {
    enum { MOST_INHERITED = 256 };
    for (int descriptor = STDOUT_FILENO; descriptor < MOST_INHERITED; descriptor++) {
        struct stat status;
        if (fstat(descriptor, &status) == 0 && status.st_dev == file->st_dev &&
            status.st_ino == file->st_ino && (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY)
            return descriptor;
    }
    return -1;
}

bool whole_file_write(const char *path, FileWriter write_subject, const void *subject) {
    Writing *writing = &(Writing){.write = write_subject, .subject = subject};
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && open_already(&status) >= 0)
        return write_and_close(fdopen(dup(open_already(&status)), "w"), false, writing);
    if (exists && !S_ISREG(status.st_mode))
        return write_and_close(fopen(path, "w"), false, writing);
    Path real = path_join("", path, "");
    if ((exists && access(path, W_OK) != 0) || !follow_links(&real))
        return false;
    hold_interrupts(writing);
    const bool written = replace(real.text, exists ? &status : NULL, writing);
    const int cause = errno;
    sigprocmask(SIG_UNBLOCK, &writing->held, NULL);
    errno = cause;
    return written;
}
