/* The planner's slow work, on threads of its own: building graphs, preparing landmarks and
 * hierarchies, and freeing what is done with. */
#ifndef TUI_WORKSHOP_H
#define TUI_WORKSHOP_H

#include "base/job.h"
#include "timetable/timetable.h"

/* From this size on, building a graph would be felt. */
enum { HUGE_STOPS = 10000 };

/* A map's routers: as things are, and while anything is closed also with all open, to tell what
 * that costs. By the clock the timetables own them. */
typedef struct {
    TmapRouter *routers[2];
    TmapTimetable *timetables[2];
} Routers;

typedef struct {
    const TmapMap *map;
    TmapOptions options;
    Preferences preferences;
    const bool *closed; /* NULL where nothing is */
} Blueprint;

bool routers_build(Routers *routers, Blueprint blueprint, TmapError *error);

/* A zeroed one is idle. */
typedef struct {
    Job *building, *preparing;
    TmapAlgorithm prepares;
    Job *retired;
} Workshop;

typedef enum { WORK_GOES_ON, WORK_DONE, WORK_FAILED } WorkState;

/* Starts building, in place of any earlier order. Fails only for lack of memory. */
bool workshop_order(Workshop *workshop, Blueprint blueprint);
WorkState workshop_collect(Workshop *workshop, Routers *routers, TmapError *error);

/* Starts preparing a router for an algorithm, or looks in on that. The router's costs must not
 * change until it is done, stopped or discarded. */
WorkState workshop_prepare(Workshop *workshop, TmapRouter *router, TmapAlgorithm algorithm);

/* Cancels any preparation; with `waits`, so that nothing reads a router any more. */
void workshop_stop(Workshop *workshop, bool waits);

/* Frees routers, once nothing reads them. With `later`, it does not wait for that. */
void workshop_discard(Workshop *workshop, Routers routers, bool later);

void workshop_free(Workshop *workshop);

#endif
