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

/* The map's file is followed by those of its bases. */
enum { LESSON_FILE, MAP_FILE, WATCHED_FILES = MAP_FILE + 1 + MOST_BASES };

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
    int highest = loop->signals;
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(STDIN_FILENO, &ready);
    FD_SET(loop->signals, &ready);
    for (const Watched *file = loop->files; file < loop->files + WATCHED_FILES; file++) {
        if (file->watcher.descriptor >= 0)
            FD_SET(file->watcher.descriptor, &ready);
        highest = MAX(highest, file->watcher.descriptor);
    }
    const int64_t us = (int64_t)ceil(CLAMP(seconds, 0, 3600) * 1e6);
    struct timeval patience = {(time_t)(us / 1000000), (suseconds_t)(us % 1000000)};
    if (select(highest + 1, &ready, NULL, NULL, isinf(seconds) ? NULL : &patience) <= 0 ||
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
    double next = INFINITY;
    for (uint32_t i = 0; i < WATCHED_FILES; i++)
        next = MIN(next, loop->files[i].reload_at);
    return next;
}

/* Follows the explorer from one file to another. */
static void follow_files(Loop *loop) {
    const Explorer *explorer = loop->explorer;
    const TmapMap *map = explorer->loaded;
    for (uint32_t i = 0; i < WATCHED_FILES; i++) {
        Watched *file = &loop->files[i];
        map = i > MAP_FILE && map ? map->base : map;
        const char *path = i == LESSON_FILE   ? explorer->player.path.text
                           : i == MAP_FILE    ? explorer->file.path.text
                           : map && map->path ? map->path
                                              : "";
        if (strcmp(file->path.text, path) == 0)
            continue;
        file->path = path_join("", path, "");
        file->reload_at = INFINITY;
        watcher_close(&file->watcher);
        watcher_open(&file->watcher, *path ? path : NULL);
    }
}

static void reload_saved(Loop *loop) {
    Explorer *explorer = loop->explorer;
    for (uint32_t i = 0; i < WATCHED_FILES; i++) {
        if (clock_now() < loop->files[i].reload_at)
            continue;
        loop->files[i].reload_at = INFINITY;
        if (i == LESSON_FILE)
            explorer->player.state = PLAYER_READS;
        else
            switch_reload(explorer, loop->files[MAP_FILE].watcher.path, explorer->file.options);
    }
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
        follow_files(loop);
        if (explorer->file.line_to_edit > 0)
            edit_file(loop);
        reload_saved(loop);
        explorer_work(explorer, is_first ? 0.1 : had_keys ? WORK_SECONDS : 2 * WORK_SECONDS);
        follow_files(loop);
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
