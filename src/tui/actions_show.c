#include "tui/actions.h"

static const double SLOWEST = 0.25, FASTEST = 1e7; /* steps a second */

/* A trip that is only previewed will do: asking to watch it picks it. */
static void toggle_show(Explorer *explorer, Screen screen) {
    if (explorer->to == NONE && explorer->from != NONE && explorer->lit != explorer->from)
        explorer->to = explorer->lit;
    if (explorer->screen == screen)
        explorer_go_to(explorer, SCREEN_MAP);
    else if (explorer->to == NONE)
        error_write(&explorer->notice, "Pick two stops first, with Enter.");
    else
        show_begin(explorer, screen);
}

void act_watch(Explorer *explorer, uint32_t which) {
    (void)which;
    toggle_show(explorer, SCREEN_WATCH);
}

void act_versus(Explorer *explorer, uint32_t which) {
    (void)which;
    toggle_show(explorer, SCREEN_VERSUS);
}

void act_play(Explorer *explorer, uint32_t which) {
    (void)which;
    Show *show = &explorer->show;
    if (!show_is_ready(explorer))
        return;
    if (show->position >= show_length(explorer))
        show_seek(explorer, 0);
    show->playing = !show->playing;
    show->last_tick = 0;
}

static void pause_at(Explorer *explorer, double position) {
    explorer->show.playing = false;
    if (show_is_ready(explorer))
        show_seek(explorer, position);
}

void act_step(Explorer *explorer, uint32_t which) {
    pause_at(explorer, floor(explorer->show.position) + (which == 0 ? 1 : -1));
}

void act_jump(Explorer *explorer, uint32_t which) {
    pause_at(explorer, which == 0 ? 0 : INFINITY);
}

void act_speed(Explorer *explorer, uint32_t which) {
    Show *show = &explorer->show;
    show->rate = CLAMP(which == 0 ? show->rate * 2 : show->rate / 2, SLOWEST, FASTEST);
}

void act_contender(Explorer *explorer, uint32_t which) {
    (void)which;
    explorer->show.contender = algorithm_after(explorer->show.contender);
    explorer->show.started = false;
}
