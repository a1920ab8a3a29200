/* The planner's slow work, on threads of its own: building graphs, preparing landmarks and
 * hierarchies, and freeing what is done with. */
#pragma once

#include "base/job.h"
#include "query/router.h"

/* From these sizes on, building a graph would be felt. */
enum { HUGE_STOPS = 10000, MANY_FOOTWAYS = 2000, MANY_TRIPS = 10000 };

/* A map's routers: as things are, and while anything is edited or closed also as they were, to
 * tell what that costs. */
typedef struct {
    TmapRouter *routers[2];
} Routers;

/* The settings have `closed` only where something is. */
bool routers_build(Routers *routers, const TmapMap *map, Settings settings, TmapError *error);

/* A zeroed one is idle. */
typedef struct {
    Job *building, *preparing;
    TmapAlgorithm prepares;
    Job *retired;
} BackgroundJobs;

typedef enum { WORK_GOES_ON, WORK_DONE, WORK_FAILED } WorkState;

/* Starts building, in place of any earlier build. Fails only for lack of memory. */
bool background_build(BackgroundJobs *background, const TmapMap *map, Settings settings);
WorkState background_collect(BackgroundJobs *background, Routers *routers, TmapError *error);

/* Starts preparing a router for an algorithm, or looks in on that. The router's costs must not
 * change until it is done, stopped or discarded. */
WorkState background_prepare(BackgroundJobs *background, TmapRouter *router,
                             TmapAlgorithm algorithm);

/* Cancels any preparation; with `waits`, so that nothing reads a router any more. */
void background_stop(BackgroundJobs *background, bool waits);

/* Frees routers, once nothing reads them. With `later`, it does not wait for that. */
void background_discard(BackgroundJobs *background, Routers routers, bool later);

void background_free(BackgroundJobs *background);
