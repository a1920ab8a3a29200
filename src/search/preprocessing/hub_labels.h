/* Hub labels (Abraham, Delling, Goldberg and Werneck). Each node has a label for each direction:
 * some hubs, with its costs to them or from them. Some hub on a shortest path between any two nodes
 * is in the labels of both. */
#pragma once

#include "base/progress.h"
#include "search/costs.h"

enum { MOST_LABELS_MIB = 2048 };

/* Each hub has a tree of the paths to it, and one of those from it. A tree is cut into chains, each
 * of which goes on to the child with the most below it, so that any path crosses few. A chain lies
 * in one piece: the place of the node that it hangs from, and then its arcs, away from the hub. */
typedef struct {
    uint32_t first, end; /* the cells of a chain's arcs, as far as one node; both 0 at the hub */
} TreePlace;

/* Three lists in one allocation, in the order of the hubs. */
typedef struct {
    uint32_t *hubs; /* by rank, the most important first, and ending with NONE */
    uint32_t count;
} HubLabel;

static inline Cost *label_costs(HubLabel label) {
    return (Cost *)(void *)(label.hubs + (label.count + 2) / 2 * 2);
}

static inline TreePlace *label_places(HubLabel label) {
    return (TreePlace *)(void *)(label_costs(label) + label.count);
}

static inline size_t label_bytes(uint32_t count) {
    return (size_t)(count + 2) / 2 * 2 * sizeof(uint32_t) +
           count * (sizeof(Cost) + sizeof(TreePlace));
}

typedef struct {
    uint32_t node_count;
    uint32_t *node_of;   /* by rank */
    HubLabel *labels[2]; /* by direction, and then by node: forward has the costs to the hubs */
    Indices cells;       /* of all the trees */
    uint64_t entry_count;
} HubLabels;

/* The costs have their backward edges. As SearchMethod's `prepare`. */
void *hub_labels_prepare(const Costs *costs, const Progress *progress, TmapError *remark);
void hub_labels_free(void *prepared);

size_t hub_labels_bytes(const HubLabels *labels);

/* Appends the arcs from a node to its hub; or backward, from the hub to it. Fails only for lack of
 * memory. */
bool hub_labels_path(const HubLabels *labels, Direction direction, TreePlace place, Indices *arcs);
