#include "base/spawn.h"

#include "base/clock.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

enum { NOT_FOUND = 127 };

int32_t spawn_wait(const char *const *words, FILE *const *streams, double seconds) {
    posix_spawn_file_actions_t actions;
    char *const *unchanged = NULL; /* POSIX leaves out a const that it honours */
    memcpy((void *)&unchanged, (const void *)&words, sizeof unchanged);
    if (posix_spawn_file_actions_init(&actions) != 0)
        return SPAWN_MISSING;
    bool started = true;
    for (int i = 0; streams && i < 3; i++)
        started &= posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i) == 0;
    pid_t child = 0;
    started = started && posix_spawnp(&child, words[0], &actions, NULL, unchanged, environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    if (!started)
        return SPAWN_MISSING;
    const double deadline = clock_now() + seconds;
    int status = 0;
    for (pid_t ended = 0; ended != child;) {
        ended = waitpid(child, &status, isinf(seconds) ? 0 : WNOHANG);
        if (ended < 0 && errno != EINTR)
            return SPAWN_STOPPED;
        if (ended == 0 && clock_now() > deadline)
            kill(child, SIGKILL);
        if (ended == 0)
            nanosleep(&(struct timespec){0, 1000000}, NULL);
    }
    return !WIFEXITED(status)                 ? SPAWN_STOPPED
           : WEXITSTATUS(status) == NOT_FOUND ? SPAWN_MISSING
                                              : WEXITSTATUS(status);
}
