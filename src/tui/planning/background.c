#include "tui/planning/background.h"

#include <string.h>

static void routers_free(const Routers *routers) {
    tmap_router_free(routers->routers[0]);
    tmap_router_free(routers->routers[1]);
}

/* The base of a scenario, or the map itself where other things are closed than its own; or NULL. */
static const TmapMap *map_before(const TmapMap *map, const bool *closed) {
    for (uint32_t i = 0; !map->base && (closed || map->closed) && i < closable_count(map); i++)
        if ((closed && closed[i]) != (map->closed && map->closed[i]))
            return map;
    return map->base;
}

/* A first search makes the buffers and the backward edges, which is slow on a huge map too. */
bool routers_build(Routers *routers, const TmapMap *map, Settings settings, TmapError *error) {
    const TmapMap *const maps[] = {map, map_before(map, settings.closed)};
    *routers = (Routers){0};
    for (uint32_t i = 0; i == 0 || (i == 1 && routers->routers[0] && maps[1]); i++) {
        const TripEnd site = end_at_stop(maps[i], 0);
        settings.closed = i == 0 ? settings.closed : NULL;
        settings.reopens = i == 0;
        TmapRouter *router = routers->routers[i] =
            router_new(maps[i], settings, i == 0 ? error : NULL);
        if (router && map->stops.count >= HUGE_STOPS)
            router_start(router, &router->search,
                         (Request){i ? TMAP_DIJKSTRA : TMAP_BIDIRECTIONAL, settings.heap,
                                   .ends = {site, site}});
    }
    return routers->routers[0] != NULL;
}

/* A build waits for those before it to end, so that keys in a row never have many graphs built at
 * once. */
typedef struct {
    const TmapMap *map;
    Settings settings;
    bool *closed;
    Routers routers;
    Job *earlier;
    TmapError error;
} BuildJob;

static void release_build(void *context) {
    BuildJob *build = context;
    job_sweep(&build->earlier, true);
    routers_free(&build->routers);
    free(build->closed);
    free(build);
}

static void run_build(void *context, const Progress *progress) {
    BuildJob *build = context;
    job_sweep(&build->earlier, true);
    if (!progress_is_cancelled(progress))
        routers_build(&build->routers, build->map, build->settings, &build->error);
}

bool background_build(BackgroundJobs *background, const TmapMap *map, Settings settings) {
    BuildJob *build = calloc(1, sizeof *build);
    bool *closed = array_zeroed(closable_count(map), sizeof *closed);
    if (!build || !closed) {
        free(build);
        free(closed);
        return false;
    }
    settings.closed = settings.closed
                          ? memcpy(closed, settings.closed, closable_count(map) * sizeof *closed)
                          : NULL;
    *build = (BuildJob){map, settings, .closed = closed};
    background_stop(background, false);
    job_retire(&build->earlier, background->building);
    background->building = job_start(run_build, release_build, build);
    return background->building != NULL;
}

WorkState background_collect(BackgroundJobs *background, Routers *routers, TmapError *error) {
    BuildJob *build = job_result(background->building, 0);
    if (!build)
        return WORK_GOES_ON;
    *routers = build->routers;
    *error = build->error;
    build->routers = (Routers){0};
    job_free(background->building);
    background->building = NULL;
    return routers->routers[0] ? WORK_DONE : WORK_FAILED;
}

typedef struct {
    const Costs *costs;
    const SearchMethod *method;
    void *prepared;
    TmapError remark;
} Preparation;

static void release_preparation(void *context) {
    Preparation *preparation = context;
    if (preparation->prepared)
        preparation->method->release(preparation->prepared);
    free(preparation);
}

static void prepare(void *context, const Progress *progress) {
    Preparation *preparation = context;
    preparation->prepared =
        preparation->method->prepare(preparation->costs, progress, &preparation->remark);
}

/* The backward edges are made here, so that the thread only reads the costs. */
WorkState background_prepare(BackgroundJobs *background, TmapRouter *router,
                             TmapAlgorithm algorithm) {
    if (background->prepares != algorithm)
        background_stop(background, false);
    if (!background->preparing) {
        Preparation *wanted =
            costs_need_backward(&router->costs) ? calloc(1, sizeof *wanted) : NULL;
        if (wanted)
            *wanted = (Preparation){&router->costs, ALGORITHMS[algorithm].method, .prepared = NULL};
        background->prepares = algorithm;
        background->preparing = job_start(prepare, release_preparation, wanted);
    }
    Preparation *preparation = background->preparing ? job_result(background->preparing, 0) : NULL;
    if (!preparation)
        return background->preparing ? WORK_GOES_ON : WORK_FAILED;
    const WorkState state = preparation->prepared ? WORK_DONE : WORK_FAILED;
    router->prepared[algorithm] = preparation->prepared;
    router->remark = preparation->remark;
    preparation->prepared = NULL;
    job_free(background->preparing);
    background->preparing = NULL;
    return state;
}

void background_stop(BackgroundJobs *background, bool waits) {
    job_retire(&background->retired, background->preparing);
    background->preparing = NULL;
    job_sweep(&background->retired, waits);
}

static void clear_away(void *context, UNUSED const Progress *progress) {
    BuildJob *old = context;
    job_sweep(&old->earlier, true);
    routers_free(&old->routers);
    old->routers = (Routers){0};
}

void background_discard(BackgroundJobs *background, Routers routers, bool later) {
    BuildJob *old = later ? calloc(1, sizeof *old) : NULL;
    background_stop(background, !old);
    if (!old) {
        routers_free(&routers);
        return;
    }
    *old = (BuildJob){.routers = routers, .earlier = background->retired};
    background->retired = NULL;
    job_retire(&background->retired, job_start(clear_away, release_build, old));
}

void background_free(BackgroundJobs *background) {
    background_stop(background, true);
    job_free(background->building);
    background->building = NULL;
}
