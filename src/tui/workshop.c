#include "tui/workshop.h"

#include <string.h>

enum { SLICE_NODES = 4096 };

static void routers_free(const Routers *routers) {
    for (size_t i = 0; i < COUNT_OF(routers->routers); i++) {
        if (routers->timetables[i])
            tmap_timetable_free(routers->timetables[i]);
        else
            tmap_router_free(routers->routers[i]);
    }
}

/* A first search makes the buffers and the backward edges, which is slow on a huge map too. */
static void build_one(Routers *routers, uint32_t which, Blueprint plan, TmapError *error) {
    if (plan.preferences.is_timed)
        routers->timetables[which] =
            timetable_new(plan.map, &plan.options, plan.preferences, plan.closed, error);
    TmapRouter *router =
        routers->timetables[which] ? routers->timetables[which]->router
        : plan.preferences.is_timed
            ? NULL
            : router_new(plan.map, &plan.options, plan.preferences, plan.closed, error);
    const Site site = site_of_stop(plan.map, 0);
    if (router && plan.map->stops.count >= HUGE_STOPS)
        router_start(
            router, &router->search,
            (Query){which ? TMAP_DIJKSTRA : TMAP_BIDIRECTIONAL, plan.options.heap, site, site, 0});
    routers->routers[which] = router;
}

bool routers_build(Routers *routers, Blueprint blueprint, TmapError *error) {
    *routers = (Routers){0};
    build_one(routers, 0, blueprint, error);
    if (routers->routers[0] && blueprint.closed) {
        blueprint.closed = NULL;
        build_one(routers, 1, blueprint, NULL);
    }
    return routers->routers[0] != NULL;
}

/* An order waits for those before it to end, so that keys in a row never have many graphs built at
 * once. */
typedef struct {
    Blueprint blueprint;
    bool *closed;
    Routers routers;
    Job *earlier;
    TmapError error;
} Order;

static void release_order(void *context) {
    Order *order = context;
    job_sweep(&order->earlier, true);
    routers_free(&order->routers);
    free(order->closed);
    free(order);
}

static void fill_order(void *context, const Progress *progress) {
    Order *order = context;
    job_sweep(&order->earlier, true);
    if (!progress_is_cancelled(progress))
        routers_build(&order->routers, order->blueprint, &order->error);
}

bool workshop_order(Workshop *workshop, Blueprint blueprint) {
    Order *order = calloc(1, sizeof *order);
    bool *closed = array_zeroed(closable_count(blueprint.map), sizeof *closed);
    if (!order || !closed) {
        free(order);
        free(closed);
        return false;
    }
    blueprint.closed = blueprint.closed ? memcpy(closed, blueprint.closed,
                                                 closable_count(blueprint.map) * sizeof *closed)
                                        : NULL;
    *order = (Order){.blueprint = blueprint, .closed = closed};
    workshop_stop(workshop, false);
    job_retire(&order->earlier, workshop->building);
    workshop->building = job_start(fill_order, release_order, order);
    return workshop->building != NULL;
}

WorkState workshop_collect(Workshop *workshop, Routers *routers, TmapError *error) {
    Order *order = job_result(workshop->building, 0);
    if (!order)
        return WORK_GOES_ON;
    *routers = order->routers;
    *error = order->error;
    order->routers = (Routers){0};
    job_free(workshop->building);
    workshop->building = NULL;
    return routers->routers[0] ? WORK_DONE : WORK_FAILED;
}

typedef struct {
    Costs *costs;
    TmapAlgorithm algorithm;
    Landmarks landmarks;
    Hierarchy hierarchy;
    bool is_done;
} Preparation;

static void release_preparation(void *context) {
    Preparation *it = context;
    landmarks_free(&it->landmarks);
    hierarchy_free(&it->hierarchy);
    free(it);
}

static void prepare(void *context, const Progress *progress) {
    Preparation *it = context;
    it->is_done =
        it->algorithm == TMAP_CH && hierarchy_prepare(&it->hierarchy, it->costs, progress, NULL);
    while (it->algorithm == TMAP_ALT && !it->is_done && !progress_is_cancelled(progress) &&
           landmarks_prepare(&it->landmarks, it->costs, SLICE_NODES))
        it->is_done = landmarks_ready(&it->landmarks);
}

/* The backward edges are made here, so that the thread only reads the costs. */
WorkState workshop_prepare(Workshop *workshop, TmapRouter *router, TmapAlgorithm algorithm) {
    if (workshop->prepares != algorithm)
        workshop_stop(workshop, false);
    if (!workshop->preparing) {
        Preparation *wanted =
            costs_need_backward(&router->costs) ? calloc(1, sizeof *wanted) : NULL;
        if (wanted)
            *wanted = (Preparation){.costs = &router->costs, .algorithm = algorithm};
        workshop->prepares = algorithm;
        workshop->preparing = job_start(prepare, release_preparation, wanted);
    }
    Preparation *it = workshop->preparing ? job_result(workshop->preparing, 0) : NULL;
    if (!it)
        return workshop->preparing ? WORK_GOES_ON : WORK_FAILED;
    const WorkState state = it->is_done ? WORK_DONE : WORK_FAILED;
    if (it->is_done && algorithm == TMAP_ALT)
        router->landmarks = it->landmarks;
    if (it->is_done && algorithm == TMAP_CH)
        router->hierarchy = it->hierarchy;
    if (it->is_done)
        *it = (Preparation){0};
    job_free(workshop->preparing);
    workshop->preparing = NULL;
    return state;
}

void workshop_stop(Workshop *workshop, bool waits) {
    job_retire(&workshop->retired, workshop->preparing);
    workshop->preparing = NULL;
    job_sweep(&workshop->retired, waits);
}

static void clear_away(void *context, const Progress *progress) {
    (void)progress;
    Order *old = context;
    job_sweep(&old->earlier, true);
    routers_free(&old->routers);
    old->routers = (Routers){0};
}

void workshop_discard(Workshop *workshop, Routers routers, bool later) {
    Order *old = later ? calloc(1, sizeof *old) : NULL;
    workshop_stop(workshop, !old);
    if (!old) {
        routers_free(&routers);
        return;
    }
    *old = (Order){.routers = routers, .earlier = workshop->retired};
    workshop->retired = NULL;
    job_retire(&workshop->retired, job_start(clear_away, release_order, old));
}

void workshop_free(Workshop *workshop) {
    workshop_stop(workshop, true);
    job_free(workshop->building);
    workshop->building = NULL;
}
