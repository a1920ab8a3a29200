/* The student's steps are replayed on labels of their own, since after a tie they may rightly part
 * from those of the search. */
#include "query/marking.h"

#include <math.h>

typedef struct {
    Playback *playback;
    const Costs *costs;
    NodeLabel
        *labels; /* by node; with no heap, the key is the step that queued it, or minus that */
    uint32_t goal;
} Replay;

bool marking_suits(const Playback *playback) {
    return playback->has_queue && playback->side_count == 1 && !playback->has_view &&
           !playback->terms.has_passes && !playback->costs->graph->is_timed &&
           playback->access->walks.count == 0;
}

static int64_t key_of(const Replay *replay, uint32_t node) {
    const Cost key = replay->labels[node].key;
    return replay->playback->has_heap ? cost_objective(replay->costs, key) : key;
}

/* An open node with the least key, or NONE. */
static uint32_t least_open(const Replay *replay) {
    uint32_t least = NONE;
    for (uint32_t node = 0; node < replay->costs->graph->nodes.count; node++)
        if (replay->labels[node].state == LABEL_OPEN &&
            (least == NONE || key_of(replay, node) < key_of(replay, least)))
            least = node;
    return least;
}

static void expand(Replay *replay, uint32_t u, uint32_t step) {
    const Playback *playback = replay->playback;
    const Adjacency *adjacency = &replay->costs->forward;
    const bool is_greedy = playback->search.sides[FORWARD].is_greedy;
    const bool is_stack = playback->request.algorithm == TMAP_DFS;
    const bool reopens =
        playback->search.method->takes_weight && !playback->request.rules.never_reopens;
    replay->labels[u].state = LABEL_CLOSED;
    for (uint32_t edge = adjacency->first[u]; edge < adjacency->first[u + 1]; edge++) {
        NodeLabel *label = &replay->labels[adjacency->edges[edge].head];
        const Cost g = replay->labels[u].g + adjacency->edges[edge].cost;
        const bool is_taken =
            playback->has_heap ? g < label->g : is_stack || label->state == LABEL_UNREACHED;
        if (!is_taken || (label->state == LABEL_CLOSED && !reopens))
            continue;
        label->state = LABEL_OPEN;
        label->g = g;
        label->key = playback->has_heap ? (is_greedy ? 0 : g) + label->h
                     : is_stack         ? -(Cost)step
                                        : (Cost)step;
    }
}

/* Why a step may not come now, or nothing. `ruled` is the node that the rule for ties picks, or
 * NONE. */
static Text object_to(const Replay *replay, const AnswerStep *step, uint32_t ruled) {
    const Playback *playback = replay->playback;
    const Costs *costs = replay->costs;
    const uint32_t least = ruled != NONE ? ruled : least_open(replay);
    const char *name = step->name.text;
    Text why = {0};
    if (step->node == NONE) {
        text_add(&why, "'%.60s' is no node of this graph", name);
        return why;
    }
    const NodeLabel *label = &replay->labels[step->node];
    if (replay->goal != NONE && replay->labels[replay->goal].state == LABEL_CLOSED)
        text_add(&why, "the search has ended at the goal, so %.60s is not expanded", name);
    else if (label->state != LABEL_OPEN)
        text_add(&why,
                 label->state == LABEL_CLOSED ? "%.60s has been expanded already"
                                              : "%.60s has not been reached yet",
                 name);
    else if (key_of(replay, step->node) > key_of(replay, least) && playback->has_heap)
        text_add(&why, "%.60s has %s = %s, but %.60s is open with %s", name,
                 playback_has_h(playback) ? playback->terms.key : "g",
                 cost_exact(costs, label->key).text, playback_name(playback, least).text,
                 cost_exact(costs, replay->labels[least].key).text);
    else if (key_of(replay, step->node) > key_of(replay, least))
        text_add(&why, "%.60s is in the %s, but %.60s comes out before it", name,
                 playback->terms.container, playback_name(playback, least).text);
    else if (ruled != NONE && step->node != ruled)
        text_add(&why, "%.60s ties with %.60s, which the rule for ties puts first", name,
                 playback_name(playback, ruled).text);
    else if (fabs(step->g - cost_everyday(costs, label->g)) > step->g_error)
        text_add(&why, "%.60s has g = %s, not %s", name, cost_exact(costs, label->g).text,
                 number_decimal(step->g, 6).text);
    return why;
}

bool mark_answer(Playback *playback, const Answer *answer, bool has_rule, Mark *mark) {
    const uint32_t count = playback->costs->forward.node_count;
    Replay replay = {playback, playback->costs, array_zeroed(count, sizeof(NodeLabel)),
                     playback->request.has_no_goal ? NONE : playback->access->goal};
    bool allocated = replay.labels && playback_seek(playback, 0);
    *mark = (Mark){0};
    for (uint32_t node = 0; allocated && node < playback->costs->graph->nodes.count; node++)
        replay.labels[node] = playback_label(playback, (NodeRef){FORWARD, node});
    for (uint32_t i = 0; allocated && i < answer->count && mark->step == 0; i++) {
        const bool is_ruled = has_rule && i < playback->total;
        allocated = !is_ruled || playback_seek(playback, i + 1);
        mark->reason =
            object_to(&replay, &answer->items[i], is_ruled ? playback->last.expanded.node : NONE);
        if (*mark->reason.text)
            mark->step = i + 1;
        else
            expand(&replay, answer->items[i].node, i + 1);
    }
    if (allocated && mark->step == 0 && least_open(&replay) != NONE &&
        (replay.goal == NONE || replay.labels[replay.goal].state != LABEL_CLOSED)) {
        mark->step = answer->count + 1;
        text_add(&mark->reason, "the answer ends, but %.60s is still open",
                 playback_name(playback, least_open(&replay)).text);
    }
    free(replay.labels);
    return allocated;
}
