/* Wardrop's user equilibrium, by gradient projection on paths (Jayakrishnan, Tsai, Prashker and
 * Rajadhyaksha). Each iteration finds every pair's shortest path at the present times, on all
 * threads, and adds it to those that the pair uses. Then one thread goes round the pairs, moving
 * trips from dearer paths to the cheapest. */
#include "assign/tally.h"

#include "base/parallel.h"
#include "map/limits.h"

#include <stdio.h>
#include <string.h>

enum { UNITS_A_MS = 4096, MOST_SWEEPS = 30, MOST_HALVINGS = 40 };
static const double WANTED_GAP = 1e-6, LONGEST_MS = 4e9;

typedef struct {
    uint32_t to;
    Span arcs; /* in its origin's, from the destination back */
    double trips;
} Path;

/* The paths of one pair lie together. */
typedef struct {
    ARRAY(Path) paths;
    Indices arcs;
    double least; /* the cost if all its trips had their shortest paths */
    double unrouted, same_stop;
} Origin;

typedef struct {
    double free_ms; /* with any penalty */
    Congestion congestion;
    double load, ms, slope;
    uint32_t stamp;
} Road;

typedef struct {
    Loading *loading;
    Road *roads;       /* by way */
    uint32_t *road_of; /* by way: the first that stands for the same direction of its link, whose
                          road they all load */
    Origin *origins;
    Adjacency adjacency;
    Edge *walks;
    uint32_t stamp;
    Indices gaining, losing; /* the roads that only one of two paths has */
    _Atomic uint64_t path_ways;
    struct {
        OriginTree tree;
        Flows flows;
        Origin spare;
    } finders[MOST_THREADS];
} Equilibrium;

static Road *road_at(const Equilibrium *state, uint32_t way) {
    return &state->roads[state->road_of[way]];
}

/* The Bureau of Public Roads' function. */
static double ms_at(const Road *road, double load) {
    const Congestion *congestion = &road->congestion;
    if (congestion->capacity == 0 || congestion->alpha == 0)
        return road->free_ms;
    const double fullness = MAX(load, 0) / congestion->capacity;
    return road->free_ms *
           (1 + congestion->alpha * MIN(congestion->beta == 4
                                            ? fullness * fullness * fullness * fullness
                                            : pow(fullness, congestion->beta),
                                        1e100));
}

static void set_load(Road *road, double load) {
    road->load = load;
    road->ms = ms_at(road, load);
    road->slope = load > 0 ? road->congestion.beta * (road->ms - road->free_ms) / load : 0;
}

static double cost_along(const Equilibrium *state, const Origin *origin, const Path *path) {
    double sum = 0;
    for (uint32_t i = 0; i < path->arcs.count; i++)
        sum += road_at(state, origin->arcs.items[path->arcs.first + i])->ms;
    return sum;
}

static bool add_shortest(Origin *origin, const OriginTree *tree, const AssignArcs *arcs,
                         TreeExit ending, uint32_t to) {
    const uint32_t first = origin->arcs.count;
    bool allocated = ending.walk == NONE || array_push(&origin->arcs, ending.walk);
    for (uint32_t node = ending.node; allocated && node != tree->search.tree.space.start;
         node = tree->search.tree.parent[node].node)
        allocated = array_push(&origin->arcs, origin_tree_arc(tree, arcs, node));
    return allocated &&
           array_push(&origin->paths, (Path){to, {first, origin->arcs.count - first}, 0});
}

/* The pair's shortest path is at `shortest`, and may be this one again. */
static bool keep_path(Origin *origin, uint32_t shortest, const Origin *old, Path path) {
    const uint32_t *arcs = &old->arcs.items[path.arcs.first];
    const Span best = origin->paths.items[shortest].arcs;
    if (best.count == path.arcs.count &&
        memcmp(&origin->arcs.items[best.first], arcs, best.count * sizeof *arcs) == 0) {
        origin->paths.items[shortest].trips = path.trips;
        return true;
    }
    path.arcs.first = origin->arcs.count;
    if (path.trips == 0)
        return true;
    if (!array_reserve(&origin->arcs, (size_t)origin->arcs.count + path.arcs.count) ||
        !array_push(&origin->paths, path))
        return false;
    memcpy(&origin->arcs.items[path.arcs.first], arcs, path.arcs.count * sizeof *arcs);
    origin->arcs.count += path.arcs.count;
    return true;
}

static bool renew_paths(void *context, uint32_t worker, uint32_t from) {
    Equilibrium *state = context;
    const Loading *loading = state->loading;
    const Flows *flows = &state->finders[worker].flows;
    OriginTree *tree = &state->finders[worker].tree;
    Origin *origin = &state->origins[from];
    Origin *old = &state->finders[worker].spare;
    if (!demand_touches(loading->demand, from, false))
        return true;
    const Origin spare = *old;
    *old = *origin;
    *origin = (Origin){.paths = spare.paths, .arcs = spare.arcs};
    origin->paths.count = origin->arcs.count = 0;
    bool allocated = demand_at(loading->demand, from, false, &state->finders[worker].flows) &&
                     origin_tree_grow(tree, loading->arcs, &state->adjacency, state->walks, from);
    for (uint32_t i = 0, kept = 0; allocated && i < flows->count; i++) {
        const TmapFlow flow = flows->items[i];
        const TreeExit ending = origin_tree_exit(tree, loading->arcs, state->walks, flow.to);
        const uint32_t shortest = origin->paths.count;
        if (flow.to == from || ending.node == NONE) {
            *(flow.to == from ? &origin->same_stop : &origin->unrouted) += flow.trips;
            continue;
        }
        if (!add_shortest(origin, tree, loading->arcs, ending, flow.to))
            return false;
        origin->least += flow.trips * cost_along(state, origin, &origin->paths.items[shortest]);
        origin->paths.items[shortest].trips = loading->iterations == 0 ? flow.trips : 0;
        for (; allocated && kept < old->paths.count && old->paths.items[kept].to == flow.to; kept++)
            allocated = keep_path(origin, shortest, old, old->paths.items[kept]);
    }
    state->path_ways += origin->arcs.count;
    return allocated && state->path_ways <= LIMIT_PATH_ARCS;
}

static void list_only_in(Equilibrium *state, const Origin *origin, const Path *own,
                         const Path *other, Indices *list) {
    state->stamp++;
    list->count = 0;
    for (uint32_t i = 0; i < other->arcs.count; i++)
        road_at(state, origin->arcs.items[other->arcs.first + i])->stamp = state->stamp;
    for (const uint32_t *way = &origin->arcs.items[own->arcs.first];
         way < &origin->arcs.items[own->arcs.first + own->arcs.count]; way++)
        if (road_at(state, *way)->stamp != state->stamp)
            list->items[list->count++] = state->road_of[*way];
}

/* How much dearer the losing path would be than the gaining one, with so many trips moved. */
static double excess_after(const Equilibrium *state, double moved) {
    double excess = 0;
    for (uint32_t i = 0; i < state->losing.count; i++)
        excess += ms_at(&state->roads[state->losing.items[i]],
                        state->roads[state->losing.items[i]].load - moved);
    for (uint32_t i = 0; i < state->gaining.count; i++)
        excess -= ms_at(&state->roads[state->gaining.items[i]],
                        state->roads[state->gaining.items[i]].load + moved);
    return excess;
}

/* Newton's step. An empty road has no slope yet, so a step that overshoots is halved. Returns the
 * cost that the path had too much. */
static double shift(Equilibrium *state, const Origin *origin, Path *from, Path *to) {
    double slope = 0;
    double excess = 0;
    list_only_in(state, origin, from, to, &state->losing);
    list_only_in(state, origin, to, from, &state->gaining);
    for (uint32_t i = 0; i < state->losing.count + state->gaining.count; i++) {
        const bool loses = i < state->losing.count;
        const Road *road = &state->roads[loses ? state->losing.items[i]
                                               : state->gaining.items[i - state->losing.count]];
        slope += road->slope;
        excess += loses ? road->ms : -road->ms;
    }
    if (excess <= 0)
        return 0;
    const double waste = excess * from->trips;
    double moved = excess < slope * from->trips ? excess / slope : from->trips;
    for (uint32_t i = 0; i < MOST_HALVINGS && excess_after(state, moved) < -excess / 2; i++)
        moved /= 2;
    from->trips -= moved;
    to->trips += moved;
    for (uint32_t i = 0; i < state->losing.count; i++)
        set_load(&state->roads[state->losing.items[i]],
                 state->roads[state->losing.items[i]].load - moved);
    for (uint32_t i = 0; i < state->gaining.count; i++)
        set_load(&state->roads[state->gaining.items[i]],
                 state->roads[state->gaining.items[i]].load + moved);
    return waste;
}

static double balance(Equilibrium *state, const Origin *origin) {
    double waste = 0;
    for (Path *first = origin->paths.items, *end = first;
         first && first < array_end(&origin->paths); first = end) {
        while (end < array_end(&origin->paths) && end->to == first->to)
            end++;
        Path *cheapest = first;
        double least = INFINITY;
        for (Path *path = first; end - first > 1 && path < end; path++) {
            const double cost = cost_along(state, origin, path);
            cheapest = cost < least ? path : cheapest;
            least = MIN(least, cost);
        }
        for (Path *path = first; path < end; path++)
            waste += path != cheapest && path->trips > 0 ? shift(state, origin, path, cheapest) : 0;
    }
    return waste;
}

/* From the paths afresh, so that no rounding builds up. Returns what all the trips cost. */
static double reprice(Equilibrium *state) {
    const AssignArcs *arcs = state->loading->arcs;
    const uint32_t arc_count = arcs->costs->graph->arc_count;
    double total = 0;
    for (uint32_t way = 0; way < arcs->count; way++)
        state->roads[way].load = 0;
    for (const Origin *origin = state->origins;
         origin < state->origins + arcs->costs->graph->map->stops.count; origin++)
        for (uint32_t i = 0; i < origin->paths.count; i++)
            for (uint32_t at = 0; at < origin->paths.items[i].arcs.count; at++)
                road_at(state, origin->arcs.items[origin->paths.items[i].arcs.first + at])->load +=
                    origin->paths.items[i].trips;
    for (uint32_t way = 0; way < arcs->count; way++) {
        Road *road = &state->roads[way];
        set_load(road, road->load);
        total += road->load * road->ms;
        (way < arc_count ? &state->adjacency.edges[way] : &state->walks[way - arc_count])->cost =
            (Cost)(MIN(road_at(state, way)->ms, LONGEST_MS + road->free_ms) * UNITS_A_MS) +
            (assign_arc(arcs, way)->kind == ARC_BOARD);
    }
    return total;
}

static bool converge(Equilibrium *state) {
    Loading *loading = state->loading;
    const uint32_t stops = loading->demand->map->stops.count;
    for (loading->iterations = 0;; loading->iterations++) {
        const double total = reprice(state);
        double least = 0;
        char task[64];
        state->path_ways = 0;
        if (!parallel_for(loading->threads, stops, renew_paths, state, loading->progress,
                          loading->iterations ? NULL : "finding the first paths"))
            return false;
        for (uint32_t from = 0; from < stops; from++)
            least += state->origins[from].least;
        loading->gap = total > 0 ? MAX(total - least, 0) / total : 0;
        if (loading->iterations == 0)
            continue;
        if (loading->gap <= WANTED_GAP || loading->iterations >= loading->most_iterations)
            return true;
        snprintf(task, sizeof task, "iteration %u", loading->iterations);
        progress_show(loading->progress, task, log(loading->gap) / log(WANTED_GAP));
        /* Paths are balanced until what is left to gain among them is little beside the gap. */
        double waste = INFINITY;
        for (uint32_t sweep = 0;
             sweep < MIN(loading->iterations, MOST_SWEEPS) && waste > (total - least) / 50 &&
             !progress_is_cancelled(loading->progress);
             sweep++) {
            waste = 0;
            for (uint32_t from = 0; from < stops; from++)
                waste += balance(state, &state->origins[from]);
        }
    }
}

static void tally_up(const Equilibrium *state) {
    Loading *loading = state->loading;
    const AssignArcs *arcs = loading->arcs;
    Tally *tally = loading->tallies;
    for (uint32_t way = 0; way < arcs->count; way++) {
        tally->of_way[way] = loading_units(loading, state->roads[way].load);
        loading->way_ms[way] = road_at(state, way)->ms;
    }
    for (uint32_t from = 0; from < loading->demand->map->stops.count; from++) {
        const Origin *origin = &state->origins[from];
        tally->unrouted += loading_units(loading, origin->unrouted);
        tally->same_stop += loading_units(loading, origin->same_stop);
        for (const Path *path = origin->paths.items; path && path < array_end(&origin->paths);
             path++) {
            uint32_t boardings = 0;
            for (uint32_t i = 0; i < path->arcs.count; i++)
                boardings +=
                    assign_arc(arcs, origin->arcs.items[path->arcs.first + i])->kind == ARC_BOARD;
            const double changes = MAX(boardings, 1) - 1;
            tally->with_changes[transfers_in(boardings)] += loading_units(loading, path->trips);
            loading->spent_ms[from] += path->trips * (cost_along(state, origin, path) -
                                                      changes * (double)arcs->costs->penalty_ms);
            loading->penalised[from] += path->trips * changes;
        }
    }
}

static bool lay_roads(Equilibrium *state) {
    HashTable first_of_link = {0};
    bool allocated = true;
    const Loading *loading = state->loading;
    const AssignArcs *arcs = loading->arcs;
    const Graph *graph = arcs->costs->graph;
    state->adjacency.spacing =
        (Cost)cost_objective(arcs->costs, arcs->costs->forward.spacing) * UNITS_A_MS;
    for (uint32_t way = 0; way < arcs->count; way++) {
        const Arc *arc = assign_arc(arcs, way);
        Road *road = &state->roads[way];
        road->free_ms = (double)(arc->wait_ms + arc->time_ms +
                                 (graph_is_change(graph, arc) ? arcs->costs->penalty_ms : 0));
        road->congestion = arc->link != NONE
                               ? map_congestion(graph->map, &graph->map->links.items[arc->link])
                               : USUAL_CONGESTION;
        road->congestion.alpha = isnan(loading->alpha) ? road->congestion.alpha : loading->alpha;
        road->congestion.beta = isnan(loading->beta) ? road->congestion.beta : loading->beta;
        const uint32_t tail = graph->nodes.items[arc->tail].stop;
        const uint32_t twin =
            road->congestion.capacity > 0 ? hash_get_pair(&first_of_link, arc->link, tail) : way;
        state->road_of[way] = twin != NONE ? twin : way;
        allocated =
            allocated && (twin != NONE || hash_set_pair(&first_of_link, arc->link, tail, way));
        if (way < graph->arc_count)
            state->adjacency.edges[way].head = arc->head;
        else
            state->walks[way - graph->arc_count].head =
                arcs->edges.items[way - graph->arc_count].head;
    }
    hash_free(&first_of_link);
    return allocated;
}

static void origin_free(Origin *origin) {
    array_free(&origin->paths);
    array_free(&origin->arcs);
}

bool load_equilibrium(Loading *loading) {
    const AssignArcs *arcs = loading->arcs;
    const uint32_t stops = loading->demand->map->stops.count;
    Equilibrium *state = calloc(1, sizeof *state);
    if (!state)
        return false;
    state->loading = loading;
    state->roads = array_zeroed(arcs->count, sizeof(Road));
    state->road_of = array_zeroed(arcs->count, sizeof(uint32_t));
    state->origins = array_zeroed(stops, sizeof(Origin));
    state->adjacency = arcs->costs->forward;
    state->adjacency.edges = array_zeroed(arcs->count, sizeof(Edge));
    loading->way_ms = array_zeroed(arcs->count, sizeof(double));
    bool good = state->roads && state->road_of && state->origins && state->adjacency.edges &&
                loading->way_ms && array_reserve(&state->gaining, state->adjacency.node_count) &&
                array_reserve(&state->losing, state->adjacency.node_count);
    if (good) {
        state->walks = state->adjacency.edges + arcs->costs->graph->arc_count;
        good = lay_roads(state) && converge(state);
    }
    if (good)
        tally_up(state);
    loading->is_too_large = state->path_ways > LIMIT_PATH_ARCS;
    for (uint32_t i = 0; i < loading->threads; i++) {
        origin_tree_free(&state->finders[i].tree);
        array_free(&state->finders[i].flows);
        origin_free(&state->finders[i].spare);
    }
    for (uint32_t from = 0; state->origins && from < stops; from++)
        origin_free(&state->origins[from]);
    free(state->origins);
    free(state->roads);
    free(state->road_of);
    free(state->adjacency.edges);
    array_free(&state->gaining);
    array_free(&state->losing);
    free(state);
    return good;
}
