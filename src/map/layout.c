#include "map/layout.h"

#include "base/random.h"
#include "map/untangle.h"

#include <string.h>

/* The work is stops times pivots times sweeps, so a huge map gets few of each. */
enum {
    MOST_PIVOTS = 150,
    LEAST_PIVOTS = 12,
    PIVOT_BUDGET = 600000,
    SWEEP_BUDGET = 40000000,
    MOST_SWEEPS = 200,
    HOP_METRES = 1000
};

typedef struct {
    uint32_t count;
    ARRAY(StopPair) pairs;
    uint32_t *first, *neighbours;
    uint32_t pivots[MOST_PIVOTS], pivot_count;
    double share[MOST_PIVOTS]; /* the stops that each pivot stands for */
    float *hops;               /* by stop, and then by pivot */
    Point *at;
} Layout;

static uint32_t part_of(uint32_t *parent, uint32_t stop) {
    while (parent[stop] != stop)
        stop = parent[stop] = parent[parent[stop]];
    return stop;
}

static bool add_pair(Layout *layout, uint32_t a, uint32_t b) {
    return a == b || array_push(&layout->pairs, (StopPair){MIN(a, b), MAX(a, b)});
}

static int compare_pairs(const void *left, const void *right) {
    const StopPair *a = left;
    const StopPair *b = right;
    return a->from != b->from ? COMPARE(a->from, b->from) : COMPARE(a->to, b->to);
}

static bool list_pairs(Layout *layout, const TmapMap *map) {
    bool allocated = true;
    for (uint32_t i = 0; allocated && i < map->links.count; i++)
        allocated = add_pair(layout, map->links.items[i].from, map->links.items[i].to);
    for (uint32_t r = 0; r < map->routes.count; r++) {
        const RouteStop *route_stops = stops_of_route(map, &map->routes.items[r]);
        for (uint32_t i = 1; allocated && i < map->routes.items[r].stop_count; i++)
            allocated = add_pair(layout, route_stops[i - 1].stop, route_stops[i].stop);
    }
    array_sort(&layout->pairs, compare_pairs);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < layout->pairs.count; i++)
        if (kept == 0 ||
            compare_pairs(&layout->pairs.items[kept - 1], &layout->pairs.items[i]) != 0)
            layout->pairs.items[kept++] = layout->pairs.items[i];
    layout->pairs.count = kept;
    return allocated;
}

/* Parts that nothing joins are held near one another by a tree of lines that are never drawn. */
static bool join_parts(Layout *layout) {
    uint32_t *parent = array_zeroed(layout->count, sizeof *parent);
    Indices roots = {0};
    bool allocated = parent != NULL;
    for (uint32_t stop = 0; allocated && stop < layout->count; stop++)
        parent[stop] = stop;
    for (uint32_t i = 0; allocated && i < layout->pairs.count; i++) {
        const uint32_t root = part_of(parent, layout->pairs.items[i].from);
        parent[root] = part_of(parent, layout->pairs.items[i].to);
    }
    for (uint32_t stop = 0; allocated && stop < layout->count; stop++)
        if (parent[stop] == stop)
            allocated = array_push(&roots, stop) &&
                        add_pair(layout, stop, roots.items[(roots.count - 1) / 3]);
    free(parent);
    array_free(&roots);
    return allocated;
}

static bool list_neighbours(Layout *layout) {
    uint32_t *first = layout->first = array_zeroed(layout->count + 2, sizeof(uint32_t));
    layout->neighbours = array_zeroed(2 * (size_t)layout->pairs.count, sizeof(uint32_t));
    if (!first || !layout->neighbours)
        return false;
    for (uint32_t i = 0; i < layout->pairs.count; i++) {
        first[layout->pairs.items[i].from + 2]++;
        first[layout->pairs.items[i].to + 2]++;
    }
    for (uint32_t stop = 0; stop < layout->count; stop++)
        first[stop + 2] += first[stop + 1];
    for (uint32_t i = 0; i < layout->pairs.count; i++) {
        const StopPair pair = layout->pairs.items[i];
        layout->neighbours[first[pair.from + 1]++] = pair.to;
        layout->neighbours[first[pair.to + 1]++] = pair.from;
    }
    return true;
}

static float *hops_of(const Layout *layout, uint32_t stop) {
    return &layout->hops[(size_t)stop * layout->pivot_count];
}

/* Each pivot is the stop furthest from those before it. */
static bool measure_hops(Layout *layout) {
    uint32_t *queue = array_zeroed(3 * (size_t)layout->count, sizeof *queue);
    if (!queue)
        return false;
    uint32_t *depth = queue + layout->count;
    uint32_t *nearest = depth + layout->count;
    for (uint32_t pivot = 0, furthest = 0; pivot < layout->pivot_count; pivot++) {
        memset(depth, 0xFF, layout->count * sizeof *depth);
        queue[0] = layout->pivots[pivot] = furthest;
        depth[furthest] = 0;
        for (uint32_t head = 0, end = 1; head < end; head++) {
            for (uint32_t i = layout->first[queue[head]]; i < layout->first[queue[head] + 1]; i++) {
                if (depth[layout->neighbours[i]] != NONE)
                    continue;
                depth[layout->neighbours[i]] = depth[queue[head]] + 1;
                queue[end++] = layout->neighbours[i];
            }
        }
        float most = -1;
        for (uint32_t stop = 0; stop < layout->count; stop++) {
            float *hops = hops_of(layout, stop);
            hops[pivot] = (float)depth[stop];
            nearest[stop] = hops[pivot] < hops[nearest[stop]] ? pivot : nearest[stop];
            furthest = hops[nearest[stop]] > most ? stop : furthest;
            most = MAX(most, hops[nearest[stop]]);
        }
    }
    for (uint32_t stop = 0; stop < layout->count; stop++)
        layout->share[nearest[stop]]++;
    free(queue);
    return true;
}

/* How far a stop lies along the line from one pivot to another. */
static double along(const Layout *layout, uint32_t stop, uint32_t from, uint32_t to) {
    const float *hops = hops_of(layout, stop);
    return ((double)hops[from] * hops[from] - (double)hops[to] * hops[to]) /
           (2 * MAX(hops_of(layout, layout->pivots[from])[to], 1));
}

/* The first axis runs between two far pivots, and the second between the two that it tells least
 * about. */
static void place_roughly(Layout *layout) {
    uint32_t axes[2][2] = {{0}};
    for (uint32_t axis = 0; axis < 2; axis++) {
        double most = -1;
        for (uint32_t a = 0; a < layout->pivot_count; a++) {
            for (uint32_t b = 0; b < a; b++) {
                const double hops = hops_of(layout, layout->pivots[a])[b];
                const double told =
                    axis * (along(layout, layout->pivots[a], axes[0][0], axes[0][1]) -
                            along(layout, layout->pivots[b], axes[0][0], axes[0][1]));
                if (hops * hops - told * told <= most)
                    continue;
                most = hops * hops - told * told;
                axes[axis][0] = b;
                axes[axis][1] = a;
            }
        }
    }
    Random random = {1};
    for (uint32_t stop = 0; stop < layout->count; stop++) {
        layout->at[stop].x =
            along(layout, stop, axes[0][0], axes[0][1]) + random_between(&random, -0.3, 0.3);
        layout->at[stop].y =
            along(layout, stop, axes[1][0], axes[1][1]) + random_between(&random, -0.3, 0.3);
    }
}

typedef struct {
    Point sum;
    double weight;
} Votes;

/* Another stop would have this one at just the right distance, in the direction where it is now. */
static void vote(Votes *votes, Point own, Point other, double hops, double weight) {
    const Point pending = point_between(other, own, hops / MAX(point_distance(own, other), 1e-9));
    *votes = (Votes){{votes->sum.x + weight * pending.x, votes->sum.y + weight * pending.y},
                     votes->weight + weight};
}

static void sweep(const Layout *layout) {
    Point *at = layout->at;
    for (uint32_t stop = 0; stop < layout->count; stop++) {
        const float *hops = hops_of(layout, stop);
        Votes votes = {{0, 0}, 0};
        for (uint32_t i = layout->first[stop]; i < layout->first[stop + 1]; i++)
            vote(&votes, at[stop], at[layout->neighbours[i]], 1, 1);
        for (uint32_t pivot = 0; pivot < layout->pivot_count; pivot++)
            if (hops[pivot] > 1)
                vote(&votes, at[stop], at[layout->pivots[pivot]], hops[pivot],
                     MIN(layout->share[pivot], hops[pivot]) / ((double)hops[pivot] * hops[pivot]));
        if (votes.weight > 0)
            at[stop] = (Point){votes.sum.x / votes.weight, votes.sum.y / votes.weight};
    }
}

bool layout_invent(TmapMap *map) {
    const uint32_t count = map->stops.count;
    Layout layout = {.count = count,
                     .pivot_count =
                         MIN(count, CLAMP(PIVOT_BUDGET / count, LEAST_PIVOTS, MOST_PIVOTS)),
                     .at = array_zeroed(count, sizeof(Point))};
    layout.hops = array_zeroed((size_t)count * layout.pivot_count, sizeof(float));
    bool allocated = layout.at && layout.hops && list_pairs(&layout, map);
    const uint32_t drawn = layout.pairs.count;
    allocated =
        allocated && join_parts(&layout) && list_neighbours(&layout) && measure_hops(&layout);
    if (allocated) {
        const bool is_small = count <= MOST_UNTANGLED_STOPS && drawn <= MOST_UNTANGLED_PAIRS;
        place_roughly(&layout);
        const uint32_t sweep_cost = MAX(count * layout.pivot_count + 2 * drawn, 1);
        for (uint32_t i = CLAMP(SWEEP_BUDGET / sweep_cost, 2, MOST_SWEEPS); i > 0; i--)
            sweep(&layout);
        if (is_small)
            untangle(layout.at, count, layout.pairs.items, drawn);
        /* The first stop is most often the start, which reads best on the left. */
        double middle = 0;
        for (uint32_t stop = 0; stop < count; stop++)
            middle += layout.at[stop].x / count;
        const double scale = is_small ? HOP_METRES * sqrt(count) : MIN(HOP_METRES, 5e7 / count);
        for (uint32_t stop = 0; stop < count; stop++)
            map->stops.items[stop].at = (Point){round(layout.at[stop].x * (is_small ? 1.2 : 1) *
                                                      (layout.at[0].x > middle ? -scale : scale)),
                                                round(layout.at[stop].y * scale)};
        map->is_laid_out = true;
    }
    array_free(&layout.pairs);
    free(layout.first);
    free(layout.neighbours);
    free(layout.hops);
    free(layout.at);
    return allocated;
}
