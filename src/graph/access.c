#include "graph/access.h"
#include <string.h>

/* A stop's walks within the radius are in the graph already. */
static Range range_of(const Graph *graph, TripEnd site) {
    return (Range){site.stop != NONE && graph->radius_m > 0 ? graph->radius_m : -1,
                   graph->longest_m};
}

static bool add_walk(Access *access, uint32_t from_stop, uint32_t tail, uint32_t head, Near near) {
    if (graph_is_closed(access->graph, from_stop) ||
        graph_is_closed(access->graph, access_node(access, head).stop))
        return true;
    Arc walk = graph_walk(access->graph, tail, head, near);
    walk.wait_ms = graph_exit_wait_ms(access->graph, from_stop);
    return array_push(&access->walks, walk);
}

static bool add_first_walk(Access *access, Near near) {
    const Graph *graph = access->graph;
    const uint32_t platform = graph->first_copy + graph->platform_node[near.stop];
    /* On a map with nothing to board, a walk from a place is the way to its roads. */
    if (!map_has(graph->map, HAS_LINES) && access->from.stop == NONE)
        return add_walk(access, NONE, access->start, graph_start(graph, near.stop), near);
    if (graph->platform_node[near.stop] != graph->stop_node[near.stop])
        return add_walk(access, access->from.stop, access->start, platform, near);
    for (uint32_t i = graph->first_out[platform]; i < graph->first_out[platform + 1]; i++)
        if (graph->arcs[i].kind == ARC_BOARD &&
            !add_walk(access, access->from.stop, access->start, graph->arcs[i].head, near))
            return false;
    return true;
}

/* One of them may be the whole trip. */
static bool add_first_walks(Access *access) {
    const Graph *graph = access->graph;
    if (access->joints[FORWARD].way != NONE)
        return link_ends_leave(&access->walks, graph, access->start, access->joints[FORWARD]);
    if (!walker_find(&graph->walker, access->from, FORWARD, range_of(graph, access->from),
                     &access->nears))
        return false;
    for (const Near *near = access->nears.items; near < array_end(&access->nears); near++)
        if (!(near->stop == access->to.stop
                  ? add_walk(access, access->from.stop, access->start, access->goal, *near)
                  : add_first_walk(access, *near)))
            return false;
    return true;
}

static bool add_whole_walk(Access *access) {
    const Graph *graph = access->graph;
    const Joint *joints = access->joints;
    if (joints[FORWARD].way != NONE || joints[BACKWARD].way != NONE)
        return link_ends_join(&access->walks, graph, access->start, access->goal, joints[FORWARD],
                              joints[BACKWARD]);
    const Range range = range_of(graph, access->from.stop == NONE ? access->from : access->to);
    Near walk;
    return walker_between(&graph->walker, access->from, access->to, range, &walk) &&
           (walk.metres < 0 ||
            add_walk(access, access->from.stop, access->start, access->goal, walk));
}

static bool add_last_walks(Access *access, uint32_t but_from) {
    const Graph *graph = access->graph;
    const uint32_t goal = access->goal;
    if (access->joints[BACKWARD].way != NONE)
        return link_ends_arrive(&access->walks, graph, goal, access->joints[BACKWARD]);
    if (!walker_find(&graph->walker, access->to, BACKWARD, range_of(graph, access->to),
                     &access->nears))
        return false;
    for (uint32_t i = 0; i < access->nears.count; i++) {
        const Near near = access->nears.items[i];
        if (near.stop == but_from)
            continue;
        if (!add_walk(access, near.stop, graph->stop_node[near.stop], goal, near) ||
            (graph->first_copy &&
             !add_walk(access, near.stop, graph_start(graph, near.stop), goal, near)))
            return false;
        for (uint32_t node = graph->platform_node[near.stop] + 1;
             node < graph->stop_node[near.stop + 1]; node++) {
            const NodeKind kind = graph->nodes.items[node].kind;
            if (((kind == NODE_ARRIVED || kind == NODE_TURN) &&
                 !add_walk(access, near.stop, node, goal, near)) ||
                (kind == NODE_TURN && graph->first_copy &&
                 !add_walk(access, near.stop, graph->first_copy + node, goal, near)))
                return false;
        }
    }
    return true;
}

/* Notes each walk at its far end, for a search that comes the other way; or wipes those notes. */
static void note_walks(Access *access, bool is_there) {
    const Span first = access->at_first[FORWARD];
    const Span last = access->at_first[BACKWARD];
    for (uint32_t i = first.first; i < first.first + first.count; i++)
        access->at_node[BACKWARD][access->walks.items[i].head] = is_there ? i + 1 : 0;
    for (uint32_t i = last.first; i < last.first + last.count; i++)
        access->at_node[FORWARD][access->walks.items[i].tail] = is_there ? i + 1 : 0;
}

static void forget_walks(Access *access) {
    note_walks(access, false);
    access->at_first[FORWARD] = access->at_first[BACKWARD] = (Span){0};
    access->walks.count = 0;
}

static bool make_room(Access *access) {
    const uint32_t count = access->graph->nodes.count + PLACE_NODES;
    for (uint32_t direction = FORWARD; direction <= BACKWARD && access->node_count < count;
         direction++) {
        free(access->at_node[direction]);
        access->at_node[direction] = array_zeroed(count, sizeof(uint32_t));
    }
    const bool allocated = access->at_node[FORWARD] && access->at_node[BACKWARD];
    access->node_count = allocated ? MAX(access->node_count, count) : 0;
    return allocated;
}

/* On a map of streets a position moves onto one, and is a junction if that is as near as can be. */
static TripEnd snap(const TmapMap *map, TripEnd end, Joint *joint) {
    static const double AT_JUNCTION_M = 0.2;
    *joint =
        end.stop == NONE && map_snaps_to_links(map) ? map_join(map, end.at) : (Joint){.way = NONE};
    if (joint->way == NONE)
        return end;
    const Link *link = &map->links.items[joint->way];
    for (uint32_t i = 0; i < 2; i++) {
        const TripEnd junction = end_at_stop(map, i ? link->to : link->from);
        if (point_distance(junction.at, joint->at) < AT_JUNCTION_M) {
            joint->way = NONE;
            return junction;
        }
    }
    return (TripEnd){NONE, joint->at};
}

static void set_goal(Access *access, TripEnd to) {
    const Graph *graph = access->graph;
    access->to = snap(graph->map, to, &access->joints[BACKWARD]);
    access->goal =
        access->to.stop == NONE ? graph->nodes.count + 1 : graph->end_node[access->to.stop];
}

/* Moves the walks that leave the start, or that do not reach the goal, to the front, in their
 * order. Returns how many they are. */
static uint32_t bring_forward(const Access *access, uint32_t count, bool by_start) {
    Arc *walks = access->walks.items;
    uint32_t front = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Arc walk = walks[i];
        if (by_start ? walk.tail != access->start : walk.head == access->goal)
            continue;
        memmove(&walks[front + 1], &walks[front], (i - front) * sizeof walk);
        walks[front++] = walk;
    }
    return front;
}

bool access_find(Access *access, const Graph *graph, TripEnd from, const TripEnd *to) {
    forget_walks(access);
    access->graph = graph;
    access->from = snap(graph->map, from, &access->joints[FORWARD]);
    access->start =
        access->from.stop == NONE ? graph->nodes.count : graph_start(graph, access->from.stop);
    access->to = (TripEnd){.stop = NONE};
    access->goal = access->joints[BACKWARD].way = NONE;
    if (to)
        set_goal(access, *to);
    if (access->from.stop == access->to.stop && access->from.stop != NONE)
        return true;
    if (!add_first_walks(access) || (to && access->to.stop == NONE && !add_whole_walk(access)) ||
        (to && !add_last_walks(access, access->from.stop)) ||
        (access->walks.count > 0 && !make_room(access)))
        return false;
    const uint32_t with_whole = bring_forward(access, access->walks.count, true);
    const uint32_t first_count = bring_forward(access, with_whole, false);
    access->at_first[FORWARD] = (Span){0, with_whole};
    access->at_first[BACKWARD] = (Span){first_count, access->walks.count - first_count};
    note_walks(access, true);
    return true;
}

bool access_find_last(Access *access, TripEnd to) {
    forget_walks(access);
    set_goal(access, to);
    return (access->from.stop != NONE || add_whole_walk(access)) && add_last_walks(access, NONE);
}

void access_free(Access *access) {
    array_free(&access->walks);
    array_free(&access->nears);
    free(access->at_node[FORWARD]);
    free(access->at_node[BACKWARD]);
    *access = (Access){0};
}

uint32_t access_boarding(const Access *access, const Arc *arc) {
    const Graph *graph = access->graph;
    if (arc->kind != ARC_WALK || arc->head < graph->first_aboard ||
        access_node(access, arc->head).kind != NODE_ABOARD)
        return NONE;
    uint32_t board = graph->first_out[graph_start(graph, graph->nodes.items[arc->head].stop)];
    while (graph->arcs[board].head != arc->head)
        board++;
    return board;
}
