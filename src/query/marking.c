#include "query/marking.h"

#include <math.h>

/* A node, or in a tree search a path to one. With no heap, its key is the step that queued it, or
 * minus that. */
typedef struct {
    uint32_t node;
    NodeLabel label;
} Reached;

/* The student's steps are replayed on labels of their own, since after a tie they may rightly part
 * from those of the search. */
typedef struct {
    Playback *playback;
    const Costs *costs;
    ARRAY(Reached) all; /* by node, and then any further paths */
    uint32_t goal;
    bool has_ended;
} Replay;

bool marking_suits(const Playback *playback) {
    return playback->has_queue && playback->side_count == 1 && !playback->has_view &&
           !playback->terms.has_passes && !playback->costs->graph->is_timed &&
           playback->access->walks.count == 0;
}

static int64_t key_of(const Replay *replay, const Reached *entry) {
    return replay->playback->has_heap ? cost_objective(replay->costs, entry->label.key)
                                      : entry->label.key;
}

static bool has_g(const Replay *replay, const Reached *entry, const AnswerStep *step) {
    return !(fabs(step->g - cost_everyday(replay->costs, entry->label.g)) > step->g_error);
}

/* An open entry with the least key, or NULL: of all, or of those that a step may mean. */
static Reached *least_open(const Replay *replay, const AnswerStep *step) {
    Reached *least = NULL;
    for (Reached *entry = replay->all.items; entry < array_end(&replay->all); entry++)
        if (entry->label.state == LABEL_OPEN && (!step || entry->node == step->node) &&
            (!least || key_of(replay, entry) < key_of(replay, least) ||
             (step && key_of(replay, entry) == key_of(replay, least) &&
              !has_g(replay, least, step))))
            least = entry;
    return least;
}

/* Fails only for lack of memory. */
static bool expand(Replay *replay, Reached *taken, uint32_t step) {
    const Playback *playback = replay->playback;
    const Adjacency *adjacency = &replay->costs->forward;
    const bool is_greedy = playback->search.sides[FORWARD].is_greedy;
    const bool is_stack = playback->request.algorithm == TMAP_DFS;
    const bool reopens =
        playback->search.method->takes_weight && playback->request.rules.kind == SEARCH_REOPEN;
    const Reached u = *taken;
    taken->label.state = LABEL_CLOSED;
    replay->has_ended = u.node == replay->goal;
    for (uint32_t edge = adjacency->first[u.node]; edge < adjacency->first[u.node + 1]; edge++) {
        Reached *old = &replay->all.items[adjacency->edges[edge].head];
        const Cost g = u.label.g + adjacency->edges[edge].cost;
        const Reached v = {old->node,
                           {LABEL_OPEN, g, old->label.h,
                            .key = playback->has_heap ? (is_greedy ? 0 : g) + old->label.h
                                   : is_stack         ? -(Cost)step
                                                      : (Cost)step}};
        const bool is_better =
            playback->has_heap ? g < old->label.g : is_stack || old->label.state == LABEL_UNREACHED;
        if (playback->has_paths && old->label.state != LABEL_UNREACHED) {
            if (!array_push(&replay->all, v))
                return false;
        } else if (is_better && (old->label.state != LABEL_CLOSED || reopens)) {
            *old = v;
        }
    }
    return true;
}

/* Why a step may not come now, or nothing. `ruled` is the node that the rule for ties picks, or
 * NONE. */
static Text object_to(const Replay *replay, const AnswerStep *step, uint32_t ruled) {
    const Playback *playback = replay->playback;
    const Costs *costs = replay->costs;
    const Reached *own = least_open(replay, step);
    const Reached *least = least_open(replay, ruled != NONE ? &(AnswerStep){.node = ruled} : NULL);
    const char *name = step->name.text;
    Text why = {0};
    if (step->node == NONE)
        text_add(&why, "'%.60s' is no node of this graph", name);
    else if (replay->has_ended)
        text_add(&why, "the search has ended at the goal, so %.60s is not expanded", name);
    else if (!own || !least)
        text_add(&why,
                 replay->all.items[step->node].label.state == LABEL_CLOSED
                     ? "%.60s has been expanded already"
                     : "%.60s has not been reached yet",
                 name);
    else if (key_of(replay, own) > key_of(replay, least) && playback->has_heap)
        text_add(&why, "%.60s has %s = %s, but %.60s is open with %s", name,
                 playback_has_h(playback) ? playback->terms.key : "g",
                 cost_exact(costs, own->label.key).text, playback_name(playback, least->node).text,
                 cost_exact(costs, least->label.key).text);
    else if (key_of(replay, own) > key_of(replay, least))
        text_add(&why, "%.60s is in the %s, but %.60s comes out before it", name,
                 playback->terms.container, playback_name(playback, least->node).text);
    else if (ruled != NONE && step->node != ruled)
        text_add(&why, "%.60s ties with %.60s, which the rule for ties puts first", name,
                 playback_name(playback, ruled).text);
    else if (!has_g(replay, own, step))
        text_add(&why, "%.60s has g = %s, not %s", name, cost_exact(costs, own->label.g).text,
                 number_decimal(step->g, 6).text);
    return why;
}

bool marking_has_rule(const Playback *playback) {
    return playback->request.rules.has_ties || playback->costs->graph->map->rules.has_ties;
}

bool mark_answer(Playback *playback, const Answer *answer, Mark *mark) {
    Replay replay = {playback, playback->costs,
                     .goal = playback->request.has_no_goal ? NONE : playback->access->goal};
    bool allocated = playback_seek(playback, 0);
    *mark = (Mark){0};
    for (uint32_t node = 0; allocated && node < playback->costs->graph->nodes.count; node++)
        allocated =
            array_push(&replay.all,
                       (Reached){node, playback_label(playback, (NodeRef){FORWARD, .node = node})});
    for (uint32_t i = 0; allocated && replay.all.items && i < answer->count && mark->step == 0;
         i++) {
        const bool is_ruled = marking_has_rule(playback) && i < playback->total;
        allocated = !is_ruled || playback_seek(playback, i + 1);
        mark->reason =
            object_to(&replay, &answer->items[i], is_ruled ? playback->last.expanded.node : NONE);
        Reached *taken = *mark->reason.text ? NULL : least_open(&replay, &answer->items[i]);
        if (taken)
            allocated = allocated && expand(&replay, taken, i + 1);
        else
            mark->step = i + 1;
    }
    const Reached *left = least_open(&replay, NULL);
    if (allocated && mark->step == 0 && left && !replay.has_ended) {
        mark->step = answer->count + 1;
        text_add(&mark->reason, "the answer ends, but %.60s is still open",
                 playback_name(playback, left->node).text);
    }
    array_free(&replay.all);
    return allocated;
}
