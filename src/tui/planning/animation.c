#include "tui/planning/animation.h"

#include "base/clock.h"
#include "tui/input/keys.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/camera.h"
#include "tui/view/diagrams.h"

static const double UNPACKINGS_A_SECOND = 1.5;

bool animation_toggle(Explorer *explorer, const Screen *screen) {
    if (!(screen->traits & SHOWS_QUEUE ? question_needs_origin : question_needs_trip)(explorer) ||
        !stack_toggle(explorer, screen))
        return false;
    question_ask(explorer);
    explorer->animation.started = explorer->animation.resume.is_wanted = false;
    return true;
}

bool animation_is_ready(const Explorer *explorer) {
    return explorer->animation.started &&
           explorer->animation.question == explorer->planner.question;
}

void animation_keep_place(Explorer *explorer) {
    Animation *animation = &explorer->animation;
    if (!animation_is_ready(explorer) || animation->playback_count == 0)
        return;
    animation->resume.is_wanted = true;
    animation->resume.playing = animation->playing;
    animation->resume.edges_shown = animation->playbacks->edges_shown;
    animation->resume.position =
        animation->position >= animation->length && animation->resume.edges_shown == NONE
            ? INFINITY
            : animation->position;
}

static void resume(Explorer *explorer, double rate) {
    Animation *animation = &explorer->animation;
    Playback *playback = animation->playbacks;
    animation->resume.is_wanted = false;
    animation->playing = animation->resume.playing;
    animation->rate = rate > 0 ? rate : animation->rate;
    animation_seek(explorer, animation->resume.position);
    if (animation->resume.edges_shown != NONE && playback->step > 0 && playback->has_queue)
        playback->edges_shown =
            MIN(animation->resume.edges_shown, playback->last.relaxations.count);
}

void animation_start(Explorer *explorer, double length, double rate) {
    Animation *animation = &explorer->animation;
    animation->question = explorer->planner.question;
    animation->started = animation->playing = true;
    animation->position = animation->last_tick = 0;
    animation->playback_count = 0;
    animation->length = length;
    animation->rate = rate;
}

/* The search of a hierarchy is followed by a step for each time that its shortcuts are halved. */
static uint32_t count_unpackings(Playback *playback) {
    uint32_t times = 0;
    if (!playback_has_shortcuts(playback) || !playback_seek(playback, playback->total))
        return 0;
    while (playback_unpack(playback, times) && playback->packed_path.count > 0)
        times++;
    return playback_seek(playback, 0) ? times : 0;
}

void animation_searches(Explorer *explorer, const TmapAlgorithm *algorithms, uint32_t count) {
    Animation *animation = &explorer->animation;
    Planner *planner = &explorer->planner;
    planner->rival = algorithms[count - 1];
    bool is_known = planner_best(planner) != NULL;
    for (uint32_t i = 0; i < count; i++) {
        const Request *request = &animation->playbacks[i].request;
        animation->started &=
            request->algorithm == algorithms[i] && request->heap == planner->settings.heap;
        is_known &= planner->results[algorithms[i]].trip != NULL;
    }
    if (animation_is_ready(explorer) || !is_known)
        return;
    uint32_t length = 0;
    for (uint32_t i = 0; i < count; i++) {
        Request request = planner_request(planner, algorithms[i]);
        request.when = (When){.time_ms = planner_leave_ms(planner)};
        if (!playback_start(&animation->playbacks[i], planner->router, request,
                            planner->results[algorithms[i]].trip->expanded)) {
            error_write(&explorer->notice, "Out of memory: the search cannot be shown.");
            return;
        }
        length = MAX(length, animation->playbacks[i].total);
    }
    const double rate = animation->rate;
    animation_start(explorer, length + (count == 1 ? count_unpackings(animation->playbacks) : 0),
                    MAX(length / animation->playbacks->terms.seconds, 0.5));
    animation->playback_count = count;
    if (animation->resume.is_wanted)
        resume(explorer, rate);
    else
        camera_frame_search(explorer);
}

void animation_preparation(Explorer *explorer, TmapAlgorithm algorithm) {
    Playback *playback = explorer->animation.playbacks;
    const TripEnd any = end_at_stop(explorer->map, 0);
    if (animation_is_ready(explorer) ||
        !(playback_start(playback, explorer->planner.router,
                         (Request){algorithm, .ends = {any, any}, .has_no_goal = true,
                                   .wants_preparation = true},
                         0) ||
          error_memory(&explorer->notice)))
        return;
    animation_start(explorer, playback->total, MAX(playback->total / playback->terms.seconds, 0.5));
    explorer->animation.playback_count = 1;
}

void animation_seek(Explorer *explorer, double position) {
    Animation *animation = &explorer->animation;
    animation->position = CLAMP(position, 0, animation->length);
    animation->playing &= animation->position < animation->length;
    for (uint32_t i = 0; i < animation->playback_count; i++) {
        Playback *playback = &animation->playbacks[i];
        animation->started &=
            playback_seek(playback, (uint32_t)animation->position) &&
            playback_unpack(playback, animation->playback_count == 1
                                          ? (uint32_t)animation->position - playback->step
                                          : NONE);
    }
}

void animation_step_edge(Explorer *explorer, bool onward) {
    Animation *animation = &explorer->animation;
    Playback *playback = animation->playbacks;
    animation->playing = false;
    if (!animation_is_ready(explorer))
        return;
    if (playback_has_finished(playback) && (onward || animation->position >= playback->step + 1)) {
        animation_seek(explorer, floor(animation->position) + (onward ? 1 : -1));
        return;
    }
    animation->started = playback_step_edge(playback, onward);
    animation->position = playback->step;
    playback->packed_path.count = 0;
}

double animation_tick(Explorer *explorer) {
    Animation *animation = &explorer->animation;
    const double now = clock_now();
    if (!animation_is_ready(explorer))
        return INFINITY;
    const bool is_unpacking =
        animation->playback_count == 1 && playback_is_at_end(animation->playbacks);
    const double rate = is_unpacking ? MIN(animation->rate, UNPACKINGS_A_SECOND) : animation->rate;
    const double last = animation->playback_count == 1 && !is_unpacking
                            ? animation->playbacks[0].total
                            : (double)INFINITY;
    const double stop =
        *animation->stop.notice.message && animation->stop.question == animation->question
            ? animation->stop.step
            : (double)INFINITY;
    if (animation->playing && animation->last_tick > 0)
        animation_seek(explorer, MIN(animation->position + (now - animation->last_tick) * rate,
                                     MIN(last, stop)));
    if (animation->position >= stop) {
        explorer->notice = animation->stop.notice;
        animation->stop.notice.message[0] = '\0';
        animation->playing = false;
    }
    animation->last_tick = animation->playing ? now : 0;
    for (uint32_t i = 0; i < animation->playback_count; i++)
        if (!overlay_show_step(&animation->overlays[i], &animation->playbacks[i].view,
                               &explorer->look, map_is_small(explorer->map),
                               explorer_diagram(explorer) != NULL))
            error_memory(&explorer->notice);
    return animation->playing
               ? MAX(1.0 / 30, (floor(animation->position) + 1 - animation->position) / rate)
               : INFINITY;
}

/* The trip appears when the search has found it. Until then labels stay where they are. */
void animation_fill_scene(const Explorer *explorer, uint32_t side, Scene *scene) {
    const Playback *playback = &explorer->animation.playbacks[side];
    scene->cursor = NULL;
    scene->trip = NULL;
    scene->landmarks = NULL;
    scene->is_preview = true;
    if (!animation_is_ready(explorer))
        return;
    const TmapAlgorithm algorithm = playback->request.algorithm;
    scene->playback = playback->has_view ? NULL : playback;
    scene->overlay = playback->has_view ? &explorer->animation.overlays[side] : NULL;
    scene->is_preview = !playback_has_finished(playback);
    scene->landmarks = router_landmarks(playback->router, algorithm);
    if (playback_has_finished(playback) && playback->packed_path.count == 0)
        scene->trip = explorer->planner.results[algorithm].trip;
}

bool animation_lay_over(Explorer *explorer, const Screen *screen) {
    const bool was_on_top = explorer_top(explorer) == screen;
    if (explorer_is(explorer, LAID_OVER))
        stack_close(explorer);
    if (explorer->selection.from == NONE)
        explorer->selection.from = explorer->selection.lit;
    if (!explorer_is(explorer, SHOWS_QUEUE))
        keys_dispatch(explorer, 'w');
    return !was_on_top && explorer_is(explorer, SHOWS_QUEUE) && stack_open(explorer, screen);
}

double animation_follow(Explorer *explorer) {
    if (!question_has_queue(explorer, &explorer->notice)) {
        stack_close(explorer);
        return 0;
    }
    animation_searches(explorer, &explorer->planner.algorithm, 1);
    return animation_tick(explorer);
}

void animation_show_search(const Explorer *explorer, Scene *scene) {
    animation_fill_scene(explorer, 0, scene);
}
