/* The part of the graph that keeps the rules for changing. A rider who gets off where a rule
 * starts is not free to do anything, but has an arc of the right time to each place to board:
 *
 *     ABOARD --alight--> ARRIVED --change, or walk--> PLATFORM, or a BAY --board--> ABOARD
 *                           \--enter, or walk--> END
 *
 * A stop has one ARRIVED node and no bays, unless some rule there names a line or a platform. */
#ifndef GRAPH_CHANGES_H
#define GRAPH_CHANGES_H

#include "graph/graph.h"
#include "map/limits.h"
#include "map/rules.h"

typedef struct {
    Graph *graph;
    Rules rules;
    uint32_t *first_at;             /* by stop: the first of the services' calls there */
    uint32_t *next_at, *service_of; /* by call */
    uint32_t *off, *on; /* by call: the node that riders get off to, and on from; or 0 */
    uint64_t work;      /* pairs of berths that have been looked up */
} Changes;

/* These two fail only for lack of memory. Free the changes whatever the result. */
bool changes_prepare(Changes *changes, Graph *graph);
bool changes_add_nodes(Changes *changes, uint32_t stop);
void changes_free(Changes *changes);

static inline bool changes_split(const Changes *changes, uint32_t stop) {
    return changes->rules.off[stop] || changes->rules.on[stop];
}

/* Where riders get off to, and on from, at one of the services' calls. */
uint32_t changes_off_node(const Changes *changes, uint32_t call);
uint32_t changes_on_node(const Changes *changes, uint32_t call);

/* Offers the arcs within a stop. */
void changes_offer_stop(Changes *changes, uint32_t stop);

/* Offers a walk or a link again, for each way of having arrived at the stop that it leaves. */
void changes_offer_way(Changes *changes, Arc way);

static inline bool changes_are_few_enough(const Changes *changes) {
    return changes->work <= LIMIT_CHANGES;
}

#endif
