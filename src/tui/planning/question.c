#include "tui/planning/question.h"

#include "tui/input/cursor.h"

static TripEnd site_of_end(const Explorer *explorer, uint32_t end, uint32_t which) {
    return end >= AT_PLACE ? (TripEnd){NONE, explorer->places[which]}
                           : end_at_stop(explorer->map, end);
}

bool question_wants_origin(const Explorer *explorer, uint32_t traits) {
    return explorer->from == NONE || explorer->to != NONE || (traits & PICKS_ORIGIN);
}

void question_pick(Explorer *explorer, TripEnd site) {
    const uint32_t end = site.stop == NONE ? AT_PLACE : site.stop;
    if (question_wants_origin(explorer, explorer_top(explorer)->traits)) {
        explorer->from = end;
        explorer->places[0] = site.at;
        explorer->to = NONE;
    } else if (end_equal(site, site_of_end(explorer, explorer->from, 0))) {
        error_write(&explorer->notice, "That is the origin. Move to another %s.",
                    map_noun(explorer->map));
    } else {
        explorer->to = end;
        explorer->places[1] = site.at;
        explorer->frames_trip = true;
    }
    explorer->panel.scroll = 0;
}

bool question_has_origin(const Explorer *explorer, TmapError *why_not) {
    return explorer->from != NONE ||
           error_set(why_not, "Pick a %s to start from first.", map_noun(explorer->map));
}

bool question_has_trip(const Explorer *explorer, TmapError *why_not) {
    return explorer->to != NONE || (explorer->from != NONE && explorer->lit != explorer->from) ||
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
    explorer->to = explorer->to == NONE ? explorer->lit : explorer->to;
    return true;
}

void question_ask(Explorer *explorer) {
    const Screen *top = explorer_top(explorer);
    const bool wants_tree = explorer_stack_has(explorer, SHOWS_QUEUE);
    const uint32_t pointed = wants_tree || (top->traits & NO_PREVIEW) ? NONE
                             : top->pointed                           ? top->pointed(explorer)
                                                                      : explorer->lit;
    const uint32_t to = explorer->to != NONE                                  ? explorer->to
                        : explorer->from != NONE && pointed != explorer->from ? pointed
                                                                              : NONE;
    const Ends ends = {site_of_end(explorer, explorer->from, 0), site_of_end(explorer, to, 1)};
    planner_ask(&explorer->planner, explorer->from != NONE ? &ends.from : NULL,
                to != NONE ? &ends.to : NULL, wants_tree);
    explorer->planner.wants_reach = explorer_stack_has(explorer, SHOWS_REACH);
    explorer->planner.wants_alternatives =
        top->trip != NULL || (explorer->to != NONE && map_has(explorer->map, HAS_LINES) &&
                              explorer->planner.settings.by == TMAP_BY_TIME);
}

bool question_change(Explorer *explorer, Settings settings) {

    if (!planner_change(&explorer->planner, settings, &explorer->notice))
        return false;
    explorer->revision += settings.closed != NULL;
    explorer->frames_trip = explorer->to != NONE && explorer_is(explorer, FOLLOWS_TRIP) &&
                            (explorer->frames_trip || explorer->fitted_scale > 0);
    return true;
}

bool question_close(Explorer *explorer, const bool *closed) {
    Settings settings = explorer->planner.settings;
    settings.closed = closed;
    return question_change(explorer, settings);
}

bool question_needs_origin(Explorer *explorer) {
    if (!question_has_origin(explorer, &explorer->notice))
        return false;
    return explorer->to != NONE || !(planner_question(&explorer->planner) & OTHER_TIMED) ||
           question_needs_trip(explorer);
}

bool question_name_ends(Explorer *explorer, const char *const *names, TmapError *error) {
    uint32_t *ends[] = {&explorer->from, &explorer->to};
    explorer->to = names[0] ? NONE : explorer->to;
    for (uint32_t i = 0; i < COUNT_OF(ends) && names[i]; i++) {
        TripEnd site;
        if (!finder_resolve_end(&explorer->finder, names[i], &site, error))
            return false;
        *ends[i] = site.stop != NONE ? site.stop : AT_PLACE;
        explorer->places[i] = site.at;
        cursor_put_on_end(explorer, site);
    }
    if (*explorer->finder.remarks.text)
        error_write(&explorer->notice, "%s", explorer->finder.remarks.text);
    explorer->finder.remarks = (Text){{0}};
    explorer->frames_trip = explorer->to != NONE;
    return true;
}

void question_reset(Explorer *explorer) {
    const TmapMap *map = explorer->map;
    explorer->from = map->has_default_trip ? map->default_trip.from : NONE;
    explorer->to = map->has_default_trip ? map->default_trip.to : NONE;
    explorer->lit = map->has_default_trip ? explorer->to : explorer->map_index.hub;
    explorer->cursor = map->stops.items[explorer->lit].at;
}
