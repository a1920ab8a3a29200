#include "cli/output.h"

#include "cli/load.h"
#include "cli/messages.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static bool write_and_close(FILE *file, bool durable, Writer write_subject, const void *subject) {
    const bool written = write_subject(file, subject) && fflush(file) == 0 && !ferror(file) &&
                         (!durable || fsync(fileno(file)) == 0);
    const int cause = errno;
    const bool closed = fclose(file) == 0;
    if (!written)
        errno = cause;
    return written && closed;
}

static bool is_interrupted(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        if (sigismember(&pending, INTERRUPTS[i])) {
            errno = EINTR;
            return true;
        }
    }
    return false;
}

/* Writes a draft beside the file and renames it. Interrupts wait until the draft is gone. */
static bool replace(const char *path, mode_t mode, Writer write_subject, const void *subject) {
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++)
        sigaddset(&held, INTERRUPTS[i]);
    sigprocmask(SIG_BLOCK, &held, &before);
    Path draft;
    snprintf(draft.text, sizeof draft.text, "%s.XXXXXX", path);
    const int descriptor = mkstemp(draft.text);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (file)
        fchmod(descriptor, mode);
    const bool replaced = file && write_and_close(file, true, write_subject, subject) &&
                          !is_interrupted() && rename(draft.text, path) == 0;
    const int cause = errno;
    if (!replaced && descriptor >= 0)
        unlink(draft.text);
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return replaced;
}

bool output_write(const char *path, Writer write_subject, const void *subject) {
    progress_clear();
    if (!path || strcmp(path, "-") == 0) /* main reports a failure of the stream itself */
        return write_subject(stdout, subject) ||
               (!ferror(stdout) && refuse("cannot write the output: %s", strerror(errno)));
    struct stat status;
    Path real;
    bool written = false;
    if (stat(path, &status) != 0) {
        const mode_t mask = umask(0);
        umask(mask);
        written = replace(path, 0666 & ~mask, write_subject, subject);
    } else if (S_ISREG(status.st_mode)) {
        written = access(path, W_OK) == 0 && realpath(path, real.text) &&
                  replace(real.text, status.st_mode & 0777, write_subject, subject);
    } else {
        FILE *device = fopen(path, "w");
        written = device && write_and_close(device, false, write_subject, subject);
    }
    return written || refuse("%s: cannot write it: %s", path, strerror(errno));
}

bool output_spares(const char *path, const char *input) {
    struct stat written;
    struct stat read_from;
    const bool same = path && input && stat(path, &written) == 0 && stat(input, &read_from) == 0 &&
                      written.st_dev == read_from.st_dev && written.st_ino == read_from.st_ino;
    return !same ||
           refuse("%s: this is an input too, and would be lost; name another output", path);
}
