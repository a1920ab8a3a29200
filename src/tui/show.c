#include "tui/show.h"

#include "base/clock.h"
#include "tui/camera.h"
#include "tui/keys.h"
#include "tui/question.h"
#include "tui/stack.h"

static const double SHOW_SECONDS = 8, UNPACKINGS_A_SECOND = 1.5;

bool show_toggle(Explorer *explorer, const Screen *screen) {
    if (!question_needs_trip(explorer) || !stack_toggle(explorer, screen))
        return false;
    explorer->show.started = false;
    return true;
}

double show_hand_over(Explorer *explorer, int32_t key) {
    stack_close(explorer);
    keys_dispatch(explorer, key);
    return 0;
}

bool show_is_ready(const Explorer *explorer) {
    return explorer->show.started && explorer->show.question == explorer->planner.question;
}

void show_start(Explorer *explorer, double length, double rate) {
    Show *show = &explorer->show;
    show->question = explorer->planner.question;
    show->started = show->playing = true;
    show->position = show->last_tick = 0;
    show->playback_count = 0;
    show->length = length;
    show->rate = rate;
}

/* The search of a hierarchy is followed by a step for each time that its shortcuts are halved. */
static uint32_t count_unpackings(Playback *playback) {
    uint32_t times = 0;
    if (!playback->search.hierarchy || !playback_seek(playback, playback->total))
        return 0;
    while (playback_unpack(playback, times) && playback->leaps.count > 0)
        times++;
    return playback_seek(playback, 0) ? times : 0;
}

void show_searches(Explorer *explorer, const TmapAlgorithm *algorithms, uint32_t count) {
    Show *show = &explorer->show;
    Planner *planner = &explorer->planner;
    planner->rival = algorithms[count - 1];
    bool is_known = planner_best(planner) != NULL;
    for (uint32_t i = 0; i < count; i++) {
        const Query *query = &show->playbacks[i].search.query;
        show->started &= query->algorithm == algorithms[i] && query->heap == planner->options.heap;
        is_known &= planner->trips[algorithms[i]] != NULL;
    }
    if (show_is_ready(explorer) || !is_known)
        return;
    uint32_t length = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Query query = {algorithms[i], planner->options.heap, planner->ends.from,
                             planner->ends.to, planner->at_ms};
        length = MAX(length, planner->trips[algorithms[i]]->expanded);
        if (!playback_start(&show->playbacks[i], planner->router, query,
                            planner->trips[algorithms[i]]->expanded)) {
            error_write(&explorer->notice, "Out of memory: the search cannot be shown.");
            return;
        }
    }
    show_start(explorer, length + (count == 1 ? count_unpackings(show->playbacks) : 0),
               MAX(length / SHOW_SECONDS, 0.5));
    show->playback_count = count;
    camera_frame_search(explorer);
}

void show_seek(Explorer *explorer, double position) {
    Show *show = &explorer->show;
    show->position = CLAMP(position, 0, show->length);
    show->playing &= show->position < show->length;
    for (uint32_t i = 0; i < show->playback_count; i++) {
        Playback *playback = &show->playbacks[i];
        show->started &= playback_seek(playback, (uint32_t)show->position) &&
                         playback_unpack(playback, show->playback_count == 1
                                                       ? (uint32_t)show->position - playback->step
                                                       : NONE);
    }
}

double show_tick(Explorer *explorer) {
    Show *show = &explorer->show;
    const double now = clock_now();
    if (!show_is_ready(explorer))
        return INFINITY;
    const bool is_unpacking = show->playback_count == 1 && show->playbacks[0].search.finished;
    const double rate = is_unpacking ? MIN(show->rate, UNPACKINGS_A_SECOND) : show->rate;
    const double last =
        show->playback_count == 1 && !is_unpacking ? show->playbacks[0].total : (double)INFINITY;
    if (show->playing && show->last_tick > 0)
        show_seek(explorer, MIN(show->position + (now - show->last_tick) * rate, last));
    show->last_tick = show->playing ? now : 0;
    return show->playing ? MAX(1.0 / 30, (floor(show->position) + 1 - show->position) / rate)
                         : INFINITY;
}

/* The trip appears when the search has found it. Until then labels stay where they are. */
void show_dress(const Explorer *explorer, uint32_t side, Scene *scene) {
    const Playback *playback = &explorer->show.playbacks[side];
    scene->cursor = NULL;
    scene->trip = NULL;
    scene->landmarks = NULL;
    scene->is_preview = true;
    if (!show_is_ready(explorer))
        return;
    const TmapAlgorithm algorithm = playback->search.query.algorithm;
    scene->search = &playback->search;
    scene->is_preview = !playback->search.finished;
    if (playback->leaps.count > 0)
        scene->leaps = &playback->leaps;
    else if (playback->search.finished)
        scene->trip = explorer->planner.trips[algorithm];
    else if (playback->step > 0)
        scene->turn = &playback->turn;
    if (algorithm == TMAP_ALT)
        scene->landmarks = &playback->router->landmarks;
}

bool show_lay_over(Explorer *explorer, const Screen *screen) {
    const bool was_on_top = explorer_top(explorer) == screen;
    if (explorer_is(explorer, LAID_OVER))
        stack_close(explorer);
    if (!explorer_is(explorer, SHOWS_QUEUE))
        keys_dispatch(explorer, 'w');
    return !was_on_top && explorer_is(explorer, SHOWS_QUEUE) && stack_open(explorer, screen);
}

double show_follow(Explorer *explorer) {
    if (explorer->planner.options.algorithm == TMAP_RAPTOR) {
        stack_close(explorer);
        return 0;
    }
    show_searches(explorer, &explorer->planner.options.algorithm, 1);
    return show_tick(explorer);
}
