/* Times the explorer at 200x60, through ncurses into the null device. Usage: frames MAP.
 * Prints JSON with milliseconds: of a frame at street zoom, panned so that nothing is cached;
 * from a key to the finished frame, with a preview and all five counts; and the same while graphs,
 * landmarks, a hierarchy and loads are being made. */
#include "base/clock.h"
#include "base/random.h"
#include "tui/explorer.h"
#include "tui/maps/switch_map.h"
#include "tui/terminal/terminal.h"

#include <stdio.h>
#include <unistd.h>

enum { WIDTH = 200, HEIGHT = 60, SAMPLES = 300, STREET_METRES_A_DOT = 10 };

static const double SLICE_S = 0.008;

static int compare_times(const void *a, const void *b) {
    return COMPARE(*(const double *)a, *(const double *)b);
}

static double respond(Explorer *explorer, Terminal *terminal, int32_t key, double seconds) {
    const double start = clock_now();
    explorer_handle(explorer, (Event){.key = key});
    explorer_work(explorer, seconds);
    if (!explorer_draw(explorer))
        abort();
    terminal_show(terminal, &explorer->output.frame, &explorer->look, explorer->output.caret);
    return (clock_now() - start) * 1e3;
}

static void print_times(FILE *out, const char *name, double *ms) {
    qsort(ms, SAMPLES, sizeof *ms, compare_times);
    fprintf(out, "\"%s\": {\"median\": %.3f, \"p99\": %.3f, \"most\": %.3f}", name, ms[SAMPLES / 2],
            ms[SAMPLES * 99 / 100], ms[SAMPLES - 1]);
}

static void measure(FILE *out, Explorer *explorer, Terminal *terminal) {
    const View home = explorer->view;
    double ms[SAMPLES];
    explorer->view.scale = STREET_METRES_A_DOT;
    view_centre(&explorer->view, explorer->selection.cursor);
    for (uint32_t i = 0; i < SAMPLES; i++) {
        camera_pan(explorer, (CellPos){i / 30 % 2 ? 1 : -1, 0});
        ms[i] = respond(explorer, terminal, EVENT_UNKNOWN, 0);
    }
    print_times(out, "frame_ms", ms);

    /* A huge map's counts come later by design, so there the work is sliced as in the real loop. */
    const double seconds = explorer->map->stops.count > 20000 ? SLICE_S : INFINITY;
    Random random = {1};
    explorer->view = home;
    respond(explorer, terminal, PRESS_ENTER, seconds);
    respond(explorer, terminal, 'L', seconds);
    for (uint32_t i = 0; i < SAMPLES; i++) {
        cursor_put_on(explorer, random_below(&random, explorer->map->stops.count));
        ms[i] = respond(explorer, terminal, "hjkl"[i % 4], seconds);
    }
    fputs(", ", out);
    print_times(out, "key_ms", ms);
}

/* One key in twelve starts something slow. */
static void measure_busy(FILE *out, Explorer *explorer, Terminal *terminal, const char *path) {
    static const char slow[] = "mbaaaaaa\033omuy\033mbmoyhhh\033mu";
    double ms[SAMPLES];
    respond(explorer, terminal, PRESS_ENTER, SLICE_S);
    for (uint32_t i = 0; i < SAMPLES; i++) {
        if (i % 100 == 30)
            switch_reload(explorer, path, open_defaults());
        if (i == 55)
            switch_time(explorer, (When){.time_ms = INT64_C(510) * MINUTE_MS}, (Day){0}, 0);
        if (i == 79)
            switch_to_averages(explorer);
        ms[i] = respond(explorer, terminal,
                        i % 12 ? "hjkl"[i % 4] : slow[i / 12 % (sizeof slow - 1)], SLICE_S);
        for (const double next = clock_now() + 0.05; clock_now() < next;) {
            const double start = clock_now();
            explorer_work(explorer, SLICE_S);
            ms[i] = MAX(ms[i], (clock_now() - start) * 1e3); /* which a key would have waited for */
            nanosleep(&(struct timespec){0, 1000000}, NULL);
        }
    }
    fputs(", ", out);
    print_times(out, "busy_ms", ms);
}

int main(int argc, char **argv) {
    TmapError error = {"usage: frames MAP"};
    TmapMap *map = argc == 2 ? tmap_map_load(argv[1], &error) : NULL;
    FILE *out = fdopen(dup(STDOUT_FILENO), "w");
    Explorer explorer;
    Terminal terminal;
    setenv("TERM", "xterm-256color", true);
    setenv("COLUMNS", "200", true);
    setenv("LINES", "60", true);
    terminal_guess_look();
    if (!map || !out || !freopen("/dev/null", "w", stdout) ||
        !explorer_open(&explorer, map, argv[1], settings_of((TmapOptions){0}), (When){0}, &error) ||
        !terminal_open(&terminal, &explorer.look, false, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    explorer_resize(&explorer, WIDTH, HEIGHT);
    fputs("{", out);
    measure(out, &explorer, &terminal);
    measure_busy(out, &explorer, &terminal, argv[1]);
    fputs("}\n", out);
    terminal_close(&terminal);
    explorer_free(&explorer);
    return fclose(out) != 0;
}
