/* The loop sleeps in poll until there is a key, a signal, a saved file or a frame to play. */
#include "tui/terminal/loop.h"

#include "base/clock.h"
#include "base/watcher.h"
#include "tui/reload.h"
#include "tui/terminal/terminal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

/* Work before a frame is short, so that keys are answered within one refresh of the display. An
 * editor may write a file in several goes, so reloading waits for quiet. */
static const double WORK_SECONDS = 0.008, QUIET_SECONDS = 0.08, KEYS_SECONDS = 0.05;
enum { NOTICEABLE_STOPS = 20000 };

typedef struct {
    Explorer *explorer;
    Terminal terminal;
    Watcher watcher;
    int signals;
    int fatal_signal;
    double reload_at;
} Loop;

static void fit_window(const Loop *loop) {
    const Spot size = terminal_size();
    explorer_resize(loop->explorer, size.x, size.y);
}

static void let_through(int number) {
    sigset_t one;
    sigemptyset(&one);
    sigaddset(&one, number);
    signal(number, SIG_DFL);
    raise(number);
    sigprocmask(SIG_UNBLOCK, &one, NULL);
    sigprocmask(SIG_BLOCK, &one, NULL);
}

static void take_signals(Loop *loop) {
    struct signalfd_siginfo received;
    while (read(loop->signals, &received, sizeof received) == sizeof received) {
        const int number = (int)received.ssi_signo;
        if (number == SIGTSTP) {
            terminal_leave(&loop->terminal);
            let_through(SIGTSTP);
            terminal_return(&loop->terminal);
        }
        if (number == SIGTSTP || number == SIGWINCH)
            fit_window(loop);
        else
            loop->fatal_signal = number;
    }
}

/* Every key that is waiting is handled before the next frame, so held keys never queue up. */
static bool take_keys(Loop *loop) {
    const double deadline = clock_now() + KEYS_SECONDS;
    Event event;
    bool any = false;
    while (!loop->explorer->has_quit && input_read(&event)) {
        explorer_handle(loop->explorer, event);
        any = true;
        if (clock_now() > deadline)
            break;
    }
    return any;
}

/* Returns false where the terminal has gone. */
static bool sleep_until_needed(Loop *loop, bool may_have_keys) {
    struct pollfd sources[] = {{STDIN_FILENO, POLLIN, 0},
                               {loop->signals, POLLIN, 0},
                               {loop->watcher.descriptor, POLLIN, 0}};
    const double idle = explorer_idle_time(loop->explorer);
    const double seconds = may_have_keys ? 0 : MIN(idle, loop->reload_at - clock_now());
    poll(sources, COUNT_OF(sources), isinf(seconds) ? -1 : (int)ceil(MAX(seconds, 0) * 1000));
    if (sources[1].revents)
        take_signals(loop);
    if (sources[2].revents && watcher_saw_change(&loop->watcher))
        loop->reload_at = clock_now() + QUIET_SECONDS;
    return !(sources[0].revents & (POLLHUP | POLLERR | POLLNVAL));
}

static void show_busy(void *context, const char *task, double fraction_done) {
    const Explorer *explorer = context;
    char text[64];
    if (fraction_done > 0)
        snprintf(text, sizeof text, "Reloading: %.0f%%", 100 * fraction_done);
    else
        snprintf(text, sizeof text, "%s...", task);
    if (explorer->map->stops.count >= NOTICEABLE_STOPS)
        terminal_say(text);
}

static bool run(Loop *loop, const char *path) {
    Explorer *explorer = loop->explorer;
    fit_window(loop);
    /* Landmarks wait until what a key has changed is on the screen. */
    for (bool had_keys = true, is_first = true; !explorer->has_quit && !loop->fatal_signal;
         is_first = false) {
        if (clock_now() >= loop->reload_at) {
            loop->reload_at = INFINITY;
            explorer_reload(explorer, path, open_defaults());
        }
        explorer_work(explorer,
                      is_first   ? 0.1
                      : had_keys ? WORK_SECONDS
                                 : 2 * WORK_SECONDS,
                      !had_keys);
        if (!explorer_draw(explorer))
            return false;
        terminal_show(&loop->terminal, &explorer->frame, &explorer->look, explorer->caret);
        /* ncurses may hold a key that poll cannot see. */
        had_keys = take_keys(loop);
        if (!sleep_until_needed(loop, had_keys))
            break;
        had_keys |= take_keys(loop);
    }
    return true;
}

bool loop_run(Explorer *explorer, const char *path, TmapError *error) {
    static const int handled[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGWINCH};
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        sigaddset(&held, handled[i]);
    sigprocmask(SIG_BLOCK, &held, &before);
    Loop loop = {.explorer = explorer,
                 .signals = signalfd(-1, &held, SFD_NONBLOCK | SFD_CLOEXEC),
                 .reload_at = INFINITY};
    bool good =
        (loop.signals >= 0 || error_set(error, "cannot wait for signals: %s", strerror(errno))) &&
        terminal_open(&loop.terminal, &explorer->look, !explorer->theme_is_chosen, error);
    if (good) {
        const Progress busy = {show_busy, explorer};
        explorer->busy = &busy;
        loop.watcher = watcher_open(path);
        good = run(&loop, path) || error_memory(error);
        explorer->busy = NULL;
        watcher_close(&loop.watcher);
        terminal_close(&loop.terminal);
    }
    if (loop.signals >= 0)
        close(loop.signals);
    if (loop.fatal_signal)
        let_through(loop.fatal_signal);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return good;
}
