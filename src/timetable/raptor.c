#include "timetable/raptor.h"

#include "graph/clock.h"

#include <string.h>

static void add_step(Raptor *raptor, Step step) {
    raptor->out_of_memory |= !array_push(&raptor->steps, step);
}

/* Keeps a step that is the earliest yet at its node, and could still improve on the goal. */
static inline void improve(Raptor *raptor, Step step) {
    if (step.time_ms >= raptor->earliest[step.node] || step.time_ms >= raptor->plan.limit_ms ||
        (raptor->plan.other_way && -step.time_ms < raptor->plan.other_way[step.node] &&
         step.time_ms > raptor->plan.start_ms) ||
        raptor->out_of_memory)
        return;
    add_step(raptor, step);
    if (raptor->out_of_memory)
        return;
    raptor->earliest[step.node] = step.time_ms;
    raptor->step_of[step.node] = raptor->steps.count - 1;
    if (step.node == raptor->goal)
        raptor->plan.limit_ms = step.time_ms;
}

/* The vehicle that a rider is on, while a lane is scanned. */
typedef struct {
    uint32_t run;        /* the lane's run_count for none */
    int32_t shift_ms;    /* on an averaged lane, how long after its one run */
    uint32_t step, halt; /* of getting on */
} Seat;

/* Changes to an earlier vehicle, if there is one from `ready_ms` on. */
static void try_boarding(const Network *network, const Lane *lane, uint32_t index, int32_t ready_ms,
                         uint32_t step, Seat *seat) {
    const int32_t *times = &network->departures[lane->first_time + index * lane->run_count];
    if (lane->is_averaged) {
        if (seat->run > 0 || ready_ms - times[0] < seat->shift_ms)
            *seat = (Seat){0, (int32_t)CLAMP((int64_t)ready_ms - times[0], -HORIZON_MS, HORIZON_MS),
                           step, lane->first_halt + index};
    } else if (seat->run > 0 && times[seat->run - 1] >= ready_ms) {
        /* From one vehicle it is seldom far to a better one, so the search is only for the first.
         */
        const bool is_next =
            seat->run < lane->run_count && (seat->run == 1 || times[seat->run - 2] < ready_ms);
        *seat = (Seat){is_next ? seat->run - 1 : clock_first_from(times, seat->run, ready_ms), 0,
                       step, lane->first_halt + index};
    }
}

/* Rides from a halt towards the end of its lane: at each halt gets off, and then tries an earlier
 * vehicle. Riders wait only at the halts of that span. */
static void scan(Raptor *raptor, const Lane *lane, Span waiting, Seat seat) {
    const Network *network = raptor->plan.network;
    const int32_t slack_ms = raptor->rounds > 1 ? (int32_t)network->graph->slack_ms : 0;
    const int32_t *arrivals = &network->arrivals[lane->first_time];
    raptor->lanes_scanned++;
    for (uint32_t i = waiting.first; i < lane->halt_count; i++) {
        const uint32_t halt = lane->first_halt + i;
        const int32_t arrival_ms = seat.run < lane->run_count
                                       ? arrivals[seat.run * lane->halt_count + i] + seat.shift_ms
                                       : NEVER;
        const bool may_board = i - waiting.first < waiting.count;
        /* With their waits in them, an averaged lane's times need not rise. */
        if (arrival_ms >= raptor->plan.limit_ms && !may_board && !lane->is_averaged)
            return;
        if (network->halts[halt].off != NONE)
            improve(raptor, (Step){arrival_ms, seat.step, STEP_RIDE, network->halts[halt].off,
                                   seat.halt, halt});
        if (may_board && raptor->waiting[halt]) {
            const uint32_t step = raptor->waiting[halt] - 1;
            raptor->waiting[halt] = 0;
            try_boarding(network, lane, i, raptor->steps.items[step].time_ms + slack_ms, step,
                         &seat);
        }
    }
    if (seat.run < lane->run_count && lane->onward.count > 0)
        add_step(raptor,
                 (Step){network->departures[lane->first_time +
                                            (lane->halt_count - 1) * lane->run_count + seat.run] +
                            seat.shift_ms,
                        seat.step, STEP_STAY, NONE, seat.halt,
                        lane->first_halt + lane->halt_count - 1});
}

/* Staying aboard is no new ride, so it goes on within the round. */
static void stay_aboard(Raptor *raptor, uint32_t number) {
    const Network *network = raptor->plan.network;
    const Step step = raptor->steps.items[number];
    const Span onward = network->lanes[network->halts[step.off].lane].onward;
    for (uint32_t i = onward.first; i < onward.first + onward.count; i++) {
        const Lane *lane = &network->lanes[network->onward.items[i]];
        const int32_t *starts = &network->arrivals[lane->first_time];
        int32_t *stayed = &raptor->stayed[network->onward.items[i]];
        if (step.time_ms >= MIN(*stayed, raptor->plan.limit_ms))
            continue;
        *stayed = step.time_ms;
        Seat seat = {0, lane->is_averaged ? step.time_ms - starts[0] : 0, number, lane->first_halt};
        while (!lane->is_averaged && seat.run < lane->run_count &&
               starts[seat.run * lane->halt_count] < step.time_ms)
            seat.run++;
        scan(raptor, lane, (Span){1, 0}, seat);
    }
}

static void take_query_walk(Raptor *raptor, uint32_t step, uint32_t walk) {
    const Access *access = raptor->plan.access;
    const Arc *arc = &access->walks.items[walk];
    const uint32_t end = raptor->plan.network->direction == FORWARD ? arc->head : arc->tail;
    improve(raptor,
            (Step){raptor->steps.items[step].time_ms + (int32_t)MIN(arc->time_ms, HORIZON_MS), step,
                   STEP_FOOT, network_node(access->graph, end), access->graph->arc_count + walk,
                   NONE});
}

/* The steps are their own queue: each that is still the best at its node is walked on from. */
static void walk(Raptor *raptor) {
    const Network *network = raptor->plan.network;
    for (uint32_t number = raptor->round_start; number < raptor->steps.count; number++) {
        const Step step = raptor->steps.items[number];
        if (step.kind == STEP_STAY || raptor->step_of[step.node] != number ||
            step.time_ms >= raptor->plan.limit_ms)
            continue;
        if (raptor->last_walk[step.node])
            take_query_walk(raptor, number, raptor->last_walk[step.node] - 1);
        const Footway *end = &network->footways[network->first_footway[step.node + 1]];
        for (const Footway *way = &network->footways[network->first_footway[step.node]]; way < end;
             way++)
            improve(raptor,
                    (Step){step.time_ms + way->ms, number, STEP_FOOT, way->head, way->arc, NONE});
    }
}

static void mark_lanes(Raptor *raptor) {
    const Network *network = raptor->plan.network;
    raptor->marked_lanes.count = 0;
    for (uint32_t number = raptor->round_start; number < raptor->steps.count; number++) {
        const Step *step = &raptor->steps.items[number];
        if (step->kind == STEP_STAY || raptor->step_of[step->node] != number ||
            step->time_ms >= raptor->plan.limit_ms)
            continue;
        for (uint32_t i = network->first_boarding[step->node];
             i < network->first_boarding[step->node + 1]; i++) {
            const uint32_t halt = network->boardings[i];
            const uint32_t lane = network->halts[halt].lane;
            if (network->lanes[lane].last_ms < step->time_ms ||
                network->lanes[lane].first_ms >= raptor->plan.limit_ms)
                continue;
            Bounds *marked = &raptor->marked[lane];
            raptor->waiting[halt] = number + 1;
            raptor->marked_lanes.items[raptor->marked_lanes.count] = lane;
            raptor->marked_lanes.count += marked->end == 0;
            *marked =
                (Bounds){marked->end ? MIN(marked->first, halt) : halt, MAX(marked->end, halt + 1)};
        }
    }
}

__attribute__((flatten)) bool raptor_round(Raptor *raptor) {
    mark_lanes(raptor);
    raptor->rounds++;
    raptor->round_start = raptor->steps.count;
    for (uint32_t i = 0; i < raptor->marked_lanes.count; i++) {
        const uint32_t number = raptor->marked_lanes.items[i];
        const Lane *lane = &raptor->plan.network->lanes[number];
        const Bounds marked = raptor->marked[number];
        scan(raptor, lane, (Span){marked.first - lane->first_halt, marked.end - marked.first},
             (Seat){.run = lane->run_count});
        raptor->marked[number].end = 0;
    }
    for (uint32_t i = raptor->round_start;
         raptor->plan.network->onward.count > 0 && i < raptor->steps.count; i++)
        if (raptor->steps.items[i].kind == STEP_STAY)
            stay_aboard(raptor, i);
    walk(raptor);
    return raptor->steps.count > raptor->round_start;
}

void raptor_free(Raptor *raptor) {
    array_free(&raptor->steps);
    free(raptor->earliest);
    free(raptor->step_of);
    free(raptor->last_walk);
    free(raptor->waiting);
    free(raptor->marked);
    free(raptor->stayed);
    array_free(&raptor->marked_lanes);
    memset(raptor, 0, sizeof *raptor);
}

static bool make_room(Raptor *raptor, const Network *network) {
    const uint32_t nodes = network->node_count;
    const uint32_t halts = network->graph->services.calls.count;
    const uint32_t lanes = network->graph->services.list.count;
    if (raptor->node_count == nodes && raptor->halt_count == halts && raptor->lane_count == lanes)
        return true;
    raptor_free(raptor);
    raptor->node_count = nodes;
    raptor->halt_count = halts;
    raptor->lane_count = lanes;
    raptor->earliest = array_zeroed(nodes, sizeof(int32_t));
    raptor->step_of = array_zeroed(nodes, sizeof(uint32_t));
    raptor->last_walk = array_zeroed(nodes, sizeof(uint32_t));
    raptor->waiting = array_zeroed(halts, sizeof(uint32_t));
    raptor->marked = array_zeroed(lanes, sizeof(Bounds));
    raptor->stayed = array_zeroed(lanes, sizeof(int32_t));
    if (raptor->earliest && raptor->step_of && raptor->last_walk && raptor->waiting &&
        raptor->marked && raptor->stayed && array_reserve(&raptor->marked_lanes, lanes + 1))
        return true;
    raptor_free(raptor);
    return false;
}

bool raptor_start(Raptor *raptor, const RaptorPlan *plan) {
    const Access *access = plan->access;
    const Graph *graph = access->graph;
    const bool is_forward = plan->network->direction == FORWARD;
    if (!make_room(raptor, plan->network))
        return false;
    raptor->plan = *plan;
    raptor->goal = network_node(graph, is_forward ? access->goal : access->start);
    raptor->rounds = raptor->lanes_scanned = raptor->round_start = raptor->steps.count = 0;
    raptor->out_of_memory = false;
    for (uint32_t node = 0; node < raptor->node_count; node++)
        raptor->earliest[node] = NEVER;
    for (uint32_t lane = 0; lane < raptor->lane_count; lane++)
        raptor->stayed[lane] = NEVER;
    memset(raptor->last_walk, 0, raptor->node_count * sizeof *raptor->last_walk);
    const Span first = access->at_first[plan->network->direction];
    const Span last = access->at_first[!plan->network->direction];
    for (uint32_t i = last.first; i < last.first + last.count; i++)
        raptor->last_walk[network_node(graph, is_forward ? access->walks.items[i].tail
                                                         : access->walks.items[i].head)] = i + 1;
    improve(raptor,
            (Step){plan->start_ms, NONE, STEP_START,
                   network_node(graph, is_forward ? access->start : access->goal), NONE, NONE});
    for (uint32_t i = first.first; i < first.first + first.count && raptor->steps.count > 0; i++)
        take_query_walk(raptor, 0, i);
    walk(raptor);
    return !raptor->out_of_memory;
}
