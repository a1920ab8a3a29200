/* The real search, held at any step. Screens, traces, tables and figures learn what it has done
 * only from here. Going back runs it again from the start, which costs less than a frame and cannot
 * differ from going forward. */
#pragma once

#include "query/router.h"
#include "search/heaps/queue_shape.h"

/* A zeroed one is ready to start. It must not be moved once it has. */
typedef struct {
    TmapRouter *router;
    Search search; /* which only this folder reads */

    /* These stay the same from the start to the end. */
    const Costs *costs;
    const Access *access;
    Request request;
    const CodeLine *code;
    SearchTerms terms; /* with none left out */
    uint32_t side_count;
    bool is_guaranteed;
    bool has_heap;  /* a priority queue, whose keys are costs */
    bool has_queue; /* of any kind, and so edges that can be shown one by one */
    bool has_paths; /* in that queue, as a tree search has */
    bool has_view;  /* which a screen shows in place of trees and queues */

    uint32_t step, total; /* steps taken, and in all */
    Step last;
    StepView view;
    uint32_t edges_shown; /* of its relaxations, when it goes edge by edge; otherwise NONE */
    PathArcs packed_path; /* see playback_unpack */
    uint32_t unpackings;
    bool keeps_queue; /* set by a screen that wants the next two */
    QueueShape queue_before;
    uint64_t comparisons; /* that the last step made */
} Playback;

/* These fail only for lack of memory. The first is given the nodes that the search expands; one
 * that has a view counts its own steps. */
bool playback_start(Playback *playback, TmapRouter *router, Request request, uint32_t expanded);
bool playback_seek(Playback *playback, uint32_t step);

/* Goes on or back by one edge. A step first shows its node being taken, and then each relaxation.
 */
bool playback_step_edge(Playback *playback, bool onward);

/* For a finished search whose path has shortcuts: gives `packed_path` that path, unpacked so many
 * times; or nothing, once no shortcut is left. */
bool playback_unpack(Playback *playback, uint32_t times);
void playback_free(Playback *playback);

/* Whether it has taken its last step; and the same, once all of that step's edges are shown. */
static inline bool playback_is_at_end(const Playback *playback) {
    return playback->search.finished;
}

static inline bool playback_has_finished(const Playback *playback) {
    return playback_is_at_end(playback) && playback->edges_shown == NONE;
}

/* The cost of the path that it has found, or COST_INFINITE. */
static inline Cost playback_best(const Playback *playback) {
    return playback_is_at_end(playback) ? playback->search.best : COST_INFINITE;
}

static inline bool playback_has_shortcuts(const Playback *playback) {
    return playback->search.method->packed_path != NULL;
}

static inline Text playback_name(const Playback *playback, uint32_t node) {
    return describe_query_node(playback->access, node);
}

/* What is in the queue, in so many columns: a node, or a path. */
Text playback_entry_name(const Playback *playback, NodeRef at, int32_t room);

/* The arc of a relaxation in the last step, or NONE for a shortcut. */
uint32_t playback_arc(const Playback *playback, const Relaxation *relaxation);

/* The nodes that its matrix has a row and a column for; 0 where it has none. */
uint32_t playback_matrix_size(const Playback *playback);
const MatrixEntry *playback_matrix(const Playback *playback, uint32_t from, uint32_t to);

/* The edge that has just been relaxed, when it goes edge by edge; or NULL. */
static inline const Relaxation *playback_edge(const Playback *playback) {
    return playback->edges_shown == NONE || playback->edges_shown == 0
               ? NULL
               : &playback->last.relaxations.items[playback->edges_shown - 1];
}

Counts playback_counts(const Playback *playback);

typedef enum { LABEL_UNREACHED, LABEL_OPEN, LABEL_CLOSED } LabelState;

/* What the search knows of a node. Until it is reached, its g and its key are infinite. */
typedef struct {
    LabelState state;
    Cost g, h;
    Cost key;             /* what a priority queue sorts it by; g where there is none */
    uint32_t parent, arc; /* NONE at the start; the arc also for a shortcut */
} NodeLabel;

NodeLabel playback_label(const Playback *playback, NodeRef at);

/* The nodes that one side has reached, in that order. */
Indices playback_reached(const Playback *playback, Direction direction);

/* "open" and "closed", or what this algorithm has in their place. */
const char *playback_state_name(const Playback *playback, LabelState state);

/* Whether it wants an h, and has none. */
bool playback_lacks_h(const Playback *playback);

/* Whether h guides it. */
static inline bool playback_has_h(const Playback *playback) {
    return !heuristic_is_zero(&playback->search.sides[FORWARD].heuristic);
}

/* What stands for the key of a node that has been reached, where the keys are not costs: its depth
 * in the tree, the pass of its turn, or k. Otherwise it is NONE. */
uint32_t playback_rank(const Playback *playback, NodeRef at);

/* The key of a node, as a person would write it; and whether that is g + h. */
NumberText playback_key_text(const Playback *playback, NodeRef at);

static inline bool playback_adds_h(const Playback *playback) {
    return playback_has_h(playback) && playback->search.method->takes_weight;
}

/* The side whose queue is on show, which is the one that went last; and the side that goes next. */
static inline Direction playback_side(const Playback *playback, bool is_next) {
    return is_next ? playback->search.next : playback->last.expanded.direction;
}

/* "Queue", "Stack" or "Backward queue" */
NumberText playback_queue_title(const Playback *playback, Direction side);

enum { MOST_QUEUED = 9 };

/* The open nodes of one side, in the order of their turns. Returns how many of
 * `room` it filled. */
uint32_t playback_queue_head(const Playback *playback, Direction side, NodeRef *head,
                             uint32_t room);

uint32_t playback_queue_length(const Playback *playback, Direction side);

/* The queue of the side that went last, as it lies in memory. */
void playback_queue_shape(const Playback *playback, QueueShape *shape);

/* How many of the last step's relaxations had an outcome. */
uint32_t playback_count(const Playback *playback, Outcome outcome);

bool playback_is_lit(const Playback *playback, const CodeLine *line);
