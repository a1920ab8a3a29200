/* The graph that remains while its nodes are contracted, and the search for witnesses in it. A
 * witness is a path that avoids a node and is no longer than the path through that node. */
#pragma once

#include "search/heaps/heap_binary.h"

typedef struct {
    Cost cost;
    uint32_t node, number; /* at its other end, and its own */
    uint32_t arcs;         /* of the graph, that it stands for */
    uint32_t twin;         /* its place in the list at its other end */
} RemainingArc;

typedef ARRAY(RemainingArc) RemainingArcs;

typedef struct {
    RemainingArcs
        arcs_of[2]; /* out and in; once it is contracted, these are the ones that lead up */
    uint32_t level; /* the longest chain of contracted nodes below it */
    uint32_t touched_by;
    Cost priority;
} RemainingNode;

typedef struct {
    Cost g;
    uint32_t parent;
    bool is_target;
} WitnessLabel;

typedef struct {
    uint32_t count;
    RemainingNode *nodes;
    WitnessLabel *seen; /* by the last search */
    Indices reached;
    BinaryHeap heap;
    uint64_t work;  /* the arcs that have been looked at */
    bool allocated; /* until memory runs out */
} RemainingGraph;

/* Free the graph whatever `allocated` says. */
void remaining_init(RemainingGraph *state, const Costs *costs);
void remaining_free(RemainingGraph *state);

/* Of two arcs between the same nodes only the cheaper stays. */
void remaining_add_arc(RemainingGraph *state, uint32_t tail, RemainingArc arc);
void remaining_remove(RemainingGraph *state, uint32_t node);

/* Looks for witnesses to the paths that enter a node by one arc. It gives up after `most_settled`
 * nodes, or so many arcs as that allows, which at worst leads to a needless shortcut. */
void witness_search(RemainingGraph *state, uint32_t node, RemainingArc in, uint32_t most_settled);
