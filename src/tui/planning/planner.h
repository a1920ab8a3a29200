/* The explorer's question and its answers. Searches run a slice at a time, the one on show first,
 * so that on a huge map the rest never hold up the cursor. */
#pragma once

#include "query/query.h"
#include "query/reach.h"
#include "tui/planning/background.h"

/* A job is an algorithm on the trip, or one of these. */
enum { JOB_BEFORE = ALGORITHM_COUNT, JOB_ALTERNATIVES, JOB_REACH };

enum { SLICE = 8192 }; /* expansions between looks at the clock */

typedef struct {
    const TmapMap *map;
    Settings settings;       /* as they were asked for, with their closures in `closed` */
    TmapAlgorithm algorithm; /* the one that answers them */
    bool *closed;            /* by closable thing */
    uint32_t closed_count;
    TmapRouter *router;
    TmapRouter *before;     /* without the edits and closures, to tell what they cost; or NULL */
    uint32_t costs_version; /* changes with the router's graph and costs */
    BackgroundJobs
        background;      /* until new routers are built, the old stay and nothing is answered */
    TmapError trouble;   /* why they could not be, for the shell to say once */
    TmapAlgorithm rival; /* wanted by a screen, beside the chosen one */

    Ends ends;
    When when; /* never a span, but its `last_ms` is for reach */
    bool has_origin, has_goal;
    bool wants_tree;    /* from the origin to everywhere */
    uint32_t question;  /* changes whenever the answers are thrown away */
    uint32_t running;   /* a job, or NONE */
    bool out_of_memory; /* and so has stopped working on this question */
    Result results[JOB_BEFORE + 1];
    /* These are found only when they are wanted. */
    bool wants_alternatives, wants_reach;
    bool wants_change; /* of the reach, from before the edits */
    Alternatives alternatives;
    Reach reach;
    Text why_none; /* where there is no route */
} Planner;

/* A map whose estimates are distances, as a textbook's are, opens by distance. */
static inline Settings settings_to_explore(const TmapMap *map, Settings settings) {
    if (!settings.is_timed && map->estimates.count > 0 &&
        map->estimates.items->by == TMAP_BY_DISTANCE)
        settings.by = TMAP_BY_DISTANCE;
    return settings;
}

/* Free the planner whatever the result. */
bool planner_open(Planner *planner, const TmapMap *map, Settings settings, When when,
                  TmapError *error);
void planner_free(Planner *planner);

/* Either may be NULL. With only an origin nothing is searched, unless the tree is wanted. */
void planner_ask(Planner *planner, const TripEnd *from, const TripEnd *to, bool wants_tree);

/* These take up a change, or on failure leave all as it was. The settings have `closed` only where
 * the closures change. */
bool planner_set_time(Planner *planner, When when, TmapError *error);
bool planner_change(Planner *planner, Settings settings, TmapError *error);

bool planner_is_busy(const Planner *planner);

/* Whether all that is left to do is on other threads. */
bool planner_is_waiting(const Planner *planner);

/* Works until all is answered or the clock passes `deadline`. */
void planner_work(Planner *planner, double deadline);

static inline Question planner_question(const Planner *planner) {
    return question_of(planner->map, &planner->settings, planner->when) |
           (planner->wants_tree ? NO_GOAL : 0U);
}

Request planner_request(const Planner *planner, TmapAlgorithm algorithm);

/* The next algorithm that can answer the question itself, which may be the same one. */
TmapAlgorithm planner_algorithm_after(const Planner *planner, TmapAlgorithm algorithm);

/* One that is sure to be the best, or NULL while there is none. */
const TmapTrip *planner_best(const Planner *planner);

/* The trip by the chosen algorithm, or NULL while there is none to show. */
static inline const TmapTrip *planner_trip(const Planner *planner) {
    return planner->results[planner->algorithm].trip;
}

/* The time that is asked for; or to arrive by a time, when the trip has to leave. */
static inline int64_t planner_leave_ms(const Planner *planner) {
    const TmapTrip *trip = planner->when.direction == BACKWARD ? planner_trip(planner) : NULL;
    return trip && trip->found ? MAX(trip_depart_ms(trip), 0) : planner->when.time_ms;
}

/* That time, or the span that starts with it, for reach. */
static inline When planner_leaving(const Planner *planner) {
    return (When){.time_ms = planner_leave_ms(planner), .last_ms = planner->when.last_ms};
}

/* A time of the day that is asked for, as people read it. */
static inline NumberText planner_clock(const Planner *planner, int64_t ms) {
    return wall_text(planner->router->graph.day.clock, ms);
}
