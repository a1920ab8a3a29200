/* Playing a search, or two, against the clock. */
#include "tui/explorer.h"

static const double SHOW_SECONDS = 8;

static uint32_t playback_count(const Explorer *explorer) {
    return explorer->screen == SCREEN_VERSUS ? 2 : 1;
}

bool show_is_ready(const Explorer *explorer) {
    return explorer->show.started && explorer->show.question == explorer->planner.question;
}

uint32_t show_length(const Explorer *explorer) {
    const Playback *playbacks = explorer->show.playbacks;
    return MAX(playbacks[0].total, playbacks[playback_count(explorer) - 1].total);
}

void show_begin(Explorer *explorer, Screen screen) {
    Show *show = &explorer->show;
    if (!screen_is_show(explorer->screen)) {
        show->view_before = explorer->view;
        show->contender =
            explorer->planner.options.algorithm == TMAP_DIJKSTRA ? TMAP_ASTAR : TMAP_DIJKSTRA;
    }
    show->started = false;
    explorer_go_to(explorer, screen);
}

/* The length of a search is known only once the planner has run it. */
static bool start(Explorer *explorer) {
    Show *show = &explorer->show;
    Planner *planner = &explorer->planner;
    if (show->contender == planner->options.algorithm)
        show->contender = algorithm_after(show->contender);
    const TmapAlgorithm algorithms[] = {planner->options.algorithm, show->contender};
    const uint32_t count = playback_count(explorer);
    if (!planner->trips[algorithms[0]] || !planner->trips[algorithms[count - 1]] ||
        !planner->trips[TMAP_ASTAR])
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const Query query = {algorithms[i], planner->options.heap, planner->ends[0],
                             planner->ends[1]};
        if (!playback_start(&show->playbacks[i], planner->router, query,
                            planner->trips[algorithms[i]]->expanded))
            return error_set(&explorer->notice, "Out of memory: the search cannot be shown.");
    }
    show->question = planner->question;
    show->started = show->playing = true;
    show->position = show->last_tick = 0;
    show->rate = MAX(show_length(explorer) / SHOW_SECONDS, 0.5);
    camera_frame_search(explorer);
    return true;
}

void show_seek(Explorer *explorer, double position) {
    Show *show = &explorer->show;
    show->position = CLAMP(position, 0, show_length(explorer));
    show->playing &= show->position < show_length(explorer);
    for (uint32_t i = 0; i < playback_count(explorer); i++)
        show->started &= playback_seek(&show->playbacks[i], (uint32_t)show->position);
}

void show_tick(Explorer *explorer, double now) {
    Show *show = &explorer->show;
    if (!show_is_ready(explorer) && !start(explorer))
        return;
    if (show->playing && show->last_tick > 0)
        show_seek(explorer, show->position + (now - show->last_tick) * show->rate);
    show->last_tick = show->playing ? now : 0;
}
