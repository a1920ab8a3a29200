#include "tui/planning/question.h"

#include "tui/input/cursor.h"

static TripEnd site_of_end(const Explorer *explorer, uint32_t end, uint32_t which) {
    return end >= AT_PLACE ? (TripEnd){NONE, explorer->selection.places[which]}
                           : end_at_stop(explorer->map, end);
}

bool question_wants_origin(const Explorer *explorer, uint32_t traits) {
    return explorer->selection.from == NONE || explorer->selection.to != NONE ||
           (traits & PICKS_ORIGIN);
}

void question_pick(Explorer *explorer, TripEnd site) {
    const uint32_t end = site.stop == NONE ? AT_PLACE : site.stop;
    if (question_wants_origin(explorer, explorer_top(explorer)->traits)) {
        explorer->selection.from = end;
        explorer->selection.places[0] = site.at;
        explorer->selection.to = NONE;
    } else if (end_equal(site, site_of_end(explorer, explorer->selection.from, 0))) {
        error_write(&explorer->notice, "That is the origin. Move to another %s.",
                    map_noun(explorer->map));
    } else {
        explorer->selection.to = end;
        explorer->selection.places[1] = site.at;
        explorer->camera.frames_trip = true;
    }
    explorer->panel.scroll = 0;
}

bool question_has_origin(const Explorer *explorer, TmapError *why_not) {
    return explorer->selection.from != NONE ||
           error_set(why_not, "Pick a %s to start from first.", map_noun(explorer->map));
}

bool question_has_trip(const Explorer *explorer, TmapError *why_not) {
    return explorer->selection.to != NONE ||
           (explorer->selection.from != NONE &&
            explorer->selection.lit != explorer->selection.from) ||
           error_set(why_not, "Pick two %ss first.", map_noun(explorer->map));
}

bool question_has_queue(const Explorer *explorer, TmapError *why_not) {
    const Algorithm *algorithm = &ALGORITHMS[explorer->planner.algorithm];
    return (!algorithm->method->view && !algorithm->method->matrix_row) ||
           error_set(why_not, "%s has no queue of nodes.", algorithm->title);
}

bool question_needs_trip(Explorer *explorer) {
    if (!question_has_trip(explorer, &explorer->notice))
        return false;
    explorer->selection.to =
        explorer->selection.to == NONE ? explorer->selection.lit : explorer->selection.to;
    return true;
}

void question_ask(Explorer *explorer) {
    const Screen *top = explorer_top(explorer);
    const bool wants_tree = explorer_stack_has(explorer, SHOWS_QUEUE);
    const uint32_t pointed = wants_tree || (top->traits & NO_PREVIEW) ? NONE
                             : top->pointed                           ? top->pointed(explorer)
                                                                      : explorer->selection.lit;
    const uint32_t to = explorer->selection.to != NONE ? explorer->selection.to
                        : explorer->selection.from != NONE && pointed != explorer->selection.from
                            ? pointed
                            : NONE;
    const Ends ends = {site_of_end(explorer, explorer->selection.from, 0),
                       site_of_end(explorer, to, 1)};
    planner_ask(&explorer->planner, explorer->selection.from != NONE ? &ends.from : NULL,
                to != NONE ? &ends.to : NULL, wants_tree);
    explorer->planner.wants_reach = explorer_stack_has(explorer, SHOWS_REACH);
    explorer->planner.wants_alternatives =
        top->trip != NULL || (explorer->selection.to != NONE && map_has(explorer->map, HAS_LINES) &&
                              explorer->planner.settings.by == TMAP_BY_TIME);
}

bool question_change(Explorer *explorer, Settings settings) {

    if (!planner_change(&explorer->planner, settings, &explorer->notice))
        return false;
    explorer->revision += settings.closed != NULL;
    explorer->camera.frames_trip =
        explorer->selection.to != NONE && explorer_is(explorer, FOLLOWS_TRIP) &&
        (explorer->camera.frames_trip || explorer->camera.fitted_scale > 0);
    return true;
}

bool question_needs_origin(Explorer *explorer) {
    if (!question_has_origin(explorer, &explorer->notice))
        return false;
    return explorer->selection.to != NONE ||
           !(planner_question(&explorer->planner) & OTHER_TIMED) || question_needs_trip(explorer);
}

bool question_name_ends(Explorer *explorer, const char *const *names, TmapError *error) {
    uint32_t *ends[] = {&explorer->selection.from, &explorer->selection.to};
    explorer->selection.to = names[0] ? NONE : explorer->selection.to;
    for (uint32_t i = 0; i < COUNT_OF(ends) && names[i]; i++) {
        TripEnd site;
        if (!finder_resolve_end(&explorer->finder, names[i], &site, error))
            return false;
        *ends[i] = site.stop != NONE ? site.stop : AT_PLACE;
        explorer->selection.places[i] = site.at;
        cursor_put_on_end(explorer, site);
    }
    if (*explorer->finder.remarks.text)
        error_write(&explorer->notice, "%s", explorer->finder.remarks.text);
    explorer->finder.remarks = (Text){{0}};
    explorer->camera.frames_trip = explorer->selection.to != NONE;
    return true;
}

void question_reset(Explorer *explorer) {
    const TmapMap *map = explorer->map;
    explorer->selection.from = map->has_default_trip ? map->default_trip.from : NONE;
    explorer->selection.to = map->has_default_trip ? map->default_trip.to : NONE;
    explorer->selection.lit =
        map->has_default_trip ? explorer->selection.to : explorer->map_index.hub;
    explorer->selection.cursor = map->stops.items[explorer->selection.lit].at;
}
