#include "tui/terminal/signals.h"

#include "base/array.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

static const int CAUGHT[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGWINCH};
static const int FATAL[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT};
static int ends[2] = {-1, -1};

static struct {
    struct termios modes;
    const char *farewell;
    struct sigaction before[COUNT_OF(FATAL)];
} guard;

/* Then the signal goes to whoever had it before, such as a sanitiser. */
static void restore_terminal(int number) {
    tcsetattr(STDIN_FILENO, TCSANOW, &guard.modes);
    (void)!write(STDOUT_FILENO, guard.farewell, strlen(guard.farewell));
    for (size_t i = 0; i < COUNT_OF(FATAL); i++)
        sigaction(FATAL[i], &guard.before[i], NULL);
    raise(number);
}

void signals_guard_terminal(const char *farewell) {
    struct sigaction action = {.sa_flags = SA_ONSTACK};
    action.sa_handler = restore_terminal;
    guard.farewell = farewell;
    for (size_t i = 0; i < COUNT_OF(FATAL) && tcgetattr(STDIN_FILENO, &guard.modes) == 0; i++)
        sigaction(FATAL[i], &action, &guard.before[i]);
}

static void note_signal(int number) {
    const int cause = errno;
    const uint8_t byte = (uint8_t)number;
    if (write(ends[1], &byte, 1) < 0) // NOLINT(bugprone-signal-handler): POSIX allows it
        errno = cause;
}

static void handle_all(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        struct sigaction action;
        if (sigaction(CAUGHT[i], NULL, &action) != 0 ||
            (action.sa_handler == SIG_IGN && CAUGHT[i] != SIGWINCH))
            continue;
        action = (struct sigaction){.sa_flags = SA_RESTART};
        action.sa_handler = handler;
        sigemptyset(&action.sa_mask);
        sigaction(CAUGHT[i], &action, NULL);
    }
}

/* A job in the background stops here, where it can still be killed, until it is brought forward. */
static void catch_once_in_front(void) {
    while (tcdrain(STDIN_FILENO) != 0 && errno == EINTR)
        continue;
    handle_all(note_signal);
}

int signals_open(void) {
    if (pipe(ends) != 0)
        return -1;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        fcntl(ends[i], F_SETFL, O_NONBLOCK);
        fcntl(ends[i], F_SETFD, FD_CLOEXEC);
    }
    catch_once_in_front();
    return ends[0];
}

void signals_close(void) {
    handle_all(SIG_DFL);
    guard.farewell = "";
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        close(ends[i]);
}

int signals_next(void) {
    uint8_t byte = 0;
    return read(ends[0], &byte, 1) == 1 ? byte : 0;
}

void signals_let_through(int number) {
    handle_all(SIG_DFL);
    raise(number);
    catch_once_in_front();
}
