/* The loop sleeps until there is a key, a signal, a saved file or a frame to play. It does so in
 * select, since poll does not work on every system's terminals. */
#include "tui/terminal/loop.h"

#include "base/clock.h"
#include "base/watcher.h"
#include "tui/maps/switch_map.h"
#include "tui/terminal/editor.h"
#include "tui/terminal/input.h"
#include "tui/terminal/signals.h"
#include "tui/terminal/terminal.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

/* Work before a frame is short, so that keys are answered within one refresh of the display. An
 * editor may write a file in several goes, so reloading waits for quiet. */
static const double WORK_SECONDS = 0.008, QUIET_SECONDS = 0.08, KEYS_SECONDS = 0.05,
                    REPLY_SECONDS = 3;

enum { MAP_FILE, LESSON_FILE, WATCHED_FILES };

typedef struct {
    Path path; /* as the explorer has it; empty for none */
    Watcher watcher;
    double reload_at;
} Watched;

typedef struct {
    Explorer *explorer;
    Terminal terminal;
    Input input;
    Watched files[WATCHED_FILES];
    int signals;
    int fatal_signal;
    bool has_lost_terminal;
} Loop;

static void fit_window(const Loop *loop) {
    const CellPos size = terminal_size();
    explorer_resize(loop->explorer, size.x, size.y);
}

static bool take_signals(Loop *loop) {
    bool any = false;
    for (int number = signals_next(); number && !loop->fatal_signal; number = signals_next()) {
        if (number == SIGTSTP) {
            terminal_leave(&loop->terminal);
            signals_let_through(SIGTSTP);
            terminal_return(&loop->terminal);
        }
        if (number == SIGTSTP || number == SIGWINCH)
            fit_window(loop);
        else
            loop->fatal_signal = number;
        any = true;
    }
    return any;
}

/* Sleeps for up to `seconds`, and reads whatever the terminal has sent. Returns whether it had. */
static bool hear(Loop *loop, double seconds) {
    const int sources[] = {STDIN_FILENO, loop->signals, loop->files[MAP_FILE].watcher.descriptor,
                           loop->files[LESSON_FILE].watcher.descriptor};
    fd_set ready;
    FD_ZERO(&ready);
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        if (sources[i] >= 0)
            FD_SET(sources[i], &ready);
    const int64_t us = (int64_t)ceil(CLAMP(seconds, 0, 3600) * 1e6);
    struct timeval patience = {(time_t)(us / 1000000), (suseconds_t)(us % 1000000)};
    if (select(MAX(sources[1], MAX(sources[2], sources[3])) + 1, &ready, NULL, NULL,
               isinf(seconds) ? NULL : &patience) <= 0 ||
        !FD_ISSET(STDIN_FILENO, &ready) || input_room(&loop->input) == 0)
        return false;
    char bytes[sizeof loop->input.bytes];
    const ssize_t count = read(STDIN_FILENO, bytes, input_room(&loop->input));
    loop->has_lost_terminal = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
    if (count > 0)
        input_add(&loop->input, bytes, (uint32_t)count, clock_now());
    return count > 0;
}

/* Every key that is waiting is handled before the next frame, so held keys never queue up. */
static bool take_keys(Loop *loop) {
    const double deadline = clock_now() + KEYS_SECONDS;
    bool any = false;
    do {
        for (Event event;
             !loop->explorer->has_quit && input_next(&loop->input, clock_now(), &event);
             any = true) {
            if (event.key == PRESS_REDRAW)
                fit_window(loop);
            explorer_handle(loop->explorer, event);
        }
    } while (!loop->explorer->has_quit && clock_now() < deadline && hear(loop, 0));
    return any;
}

static double next_reload(const Loop *loop) {
    return MIN(loop->files[MAP_FILE].reload_at, loop->files[LESSON_FILE].reload_at);
}

/* Follows the explorer from one file to another. Returns whether the file has been saved. */
static bool was_saved(Watched *file, const Path *path) {
    const bool is_other = strcmp(file->path.text, path->text) != 0;
    const bool is_due = clock_now() >= file->reload_at;
    if (is_other) {
        file->path = *path;
        watcher_close(&file->watcher);
        watcher_open(&file->watcher, *path->text ? path->text : NULL);
    }
    file->reload_at = is_other || is_due ? INFINITY : file->reload_at;
    return is_due && !is_other;
}

/* Returns when there is a new frame to draw, and whether that is for a key. */
static bool await_change(Loop *loop) {
    const double frame_at = clock_now() + explorer_idle_time(loop->explorer);
    for (;;) {
        double patience =
            MIN(MIN(frame_at, next_reload(loop)), input_deadline(&loop->input)) - clock_now();
        for (uint32_t i = 0; i < WATCHED_FILES; i++)
            patience = MIN(patience, watcher_patience(&loop->files[i].watcher));
        hear(loop, patience);
        const bool had_signals = take_signals(loop);
        for (Watched *file = loop->files; file < loop->files + WATCHED_FILES; file++)
            if (watcher_saw_change(&file->watcher))
                file->reload_at = clock_now() + QUIET_SECONDS;
        if (take_keys(loop))
            return true;
        if (had_signals || loop->has_lost_terminal ||
            clock_now() >= MIN(frame_at, next_reload(loop)))
            return false;
    }
}

/* A Ctrl-C that was meant for the editor has reached us too. */
static void edit_file(Loop *loop) {
    terminal_leave(&loop->terminal);
    const bool has_run = editor_run(loop->files[MAP_FILE].watcher.path,
                                    loop->explorer->file.line_to_edit, &loop->explorer->notice);
    for (int number = signals_next(); number; number = signals_next())
        loop->fatal_signal = number == SIGTERM || number == SIGHUP ? number : loop->fatal_signal;
    terminal_return(&loop->terminal);
    fit_window(loop);
    loop->explorer->file.line_to_edit = 0;
    if (has_run)
        loop->files[MAP_FILE].reload_at = 0;
}

static bool run(Loop *loop) {
    Explorer *explorer = loop->explorer;
    fit_window(loop);

    for (bool had_keys = true, is_first = true;
         !explorer->has_quit && !loop->fatal_signal && !loop->has_lost_terminal; is_first = false) {
        if (explorer->file.line_to_edit > 0)
            edit_file(loop);
        if (was_saved(&loop->files[MAP_FILE], &explorer->file.path))
            switch_reload(explorer, loop->files[MAP_FILE].watcher.path, explorer->file.options);
        if (was_saved(&loop->files[LESSON_FILE], &explorer->player.path))
            explorer->player.state = PLAYER_READS;
        explorer_work(explorer, is_first ? 0.1 : had_keys ? WORK_SECONDS : 2 * WORK_SECONDS);
        if (!explorer_draw(explorer))
            return false;
        terminal_show(&loop->terminal, &explorer->output.frame, &explorer->look,
                      explorer->output.caret);
        had_keys = await_change(loop);
    }
    return true;
}

bool loop_run(Explorer *explorer, TmapError *error) {
    Loop loop = {.explorer = explorer, .signals = signals_open()};
    if (loop.signals < 0)
        return error_set(error, "cannot wait for signals: %s", strerror(errno));
    signals_guard_terminal(loop.terminal.farewell.text);
    bool good = terminal_open(&loop.terminal, &explorer->look, !explorer->theme_is_chosen, error);
    if (good) {

        loop.input.reply_until = loop.terminal.has_asked ? clock_now() + REPLY_SECONDS : 0;
        for (uint32_t i = 0; i < WATCHED_FILES; i++) {
            loop.files[i].reload_at = INFINITY;
            watcher_open(&loop.files[i].watcher, NULL);
        }
        good = run(&loop) || error_memory(error);

        for (uint32_t i = 0; i < WATCHED_FILES; i++)
            watcher_close(&loop.files[i].watcher);
        terminal_close(&loop.terminal);
    }
    signals_close();
    if (loop.fatal_signal)
        raise(loop.fatal_signal);
    return good;
}
