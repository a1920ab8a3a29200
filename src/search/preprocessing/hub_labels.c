#include "search/preprocessing/hub_labels.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "search/heaps/heap_binary.h"
#include "search/preprocessing/contraction.h"

/* The labels are made by pruned searches (Akiba, Iwata and Yoshida):
 *
 *     for each node h, the most important first
 *         run Dijkstra's algorithm from h, and then backward to h
 *             if the labels so far already give a node's cost, go no further there
 *             else add h to that node's label
 */

typedef struct __attribute__((packed, aligned(4))) {
    Cost cost;
    uint32_t hub;
    TreePlace place;
} LabelEntry;

typedef ARRAY(LabelEntry) GrowingLabel;

/* A node in the search from one hub. */
typedef struct {
    Cost g;
    uint32_t parent, arc;
    uint32_t below, heaviest; /* the nodes in its subtree; and the child with the most, or NONE */
    TreePlace place;
} Visit;

typedef struct {
    const Costs *costs;
    HubLabels *labels;
    GrowingLabel *growing[2];
    Cost *of_hub; /* by rank: the label of the hub at hand, spread out */
    Visit *visits;
    Indices reached, labelled;
    BinaryHeap heap;
} Labelling;

static const Cost FAR_OFF = COST_INFINITE / 2;

static bool is_covered(const Labelling *labelling, const GrowingLabel *label, Cost cost) {
    for (uint32_t i = 0; i < label->count; i++)
        if (labelling->of_hub[label->items[i].hub] <= cost - label->items[i].cost)
            return true;
    return false;
}

/* A search forward from the hub finds the nodes that need it in their backward labels. */
static void search_from(Labelling *labelling, uint32_t hub, Direction direction) {
    const Adjacency *edges =
        direction == FORWARD ? &labelling->costs->forward : &labelling->costs->backward;
    Visit *visits = labelling->visits;
    labelling->reached.count = labelling->labelled.count = 0;
    labelling->reached.items[labelling->reached.count++] = hub;
    visits[hub] = (Visit){0, NONE, NONE, 1, NONE, {0, 0}};
    binary_insert(&labelling->heap, (Entry){0, hub});
    while (labelling->heap.count > 0) {
        const uint32_t node = binary_pop(&labelling->heap);
        if (is_covered(labelling, &labelling->growing[!direction][node], visits[node].g))
            continue;
        labelling->labelled.items[labelling->labelled.count++] = node;
        for (uint32_t i = edges->first[node]; i < edges->first[node + 1]; i++) {
            const uint32_t head = edges->edges[i].head;
            const Cost g = visits[node].g + edges->edges[i].cost;
            if (g >= visits[head].g)
                continue;
            if (visits[head].g == COST_INFINITE)
                labelling->reached.items[labelling->reached.count++] = head;
            (visits[head].g == COST_INFINITE ? binary_insert : binary_decrease)(&labelling->heap,
                                                                                (Entry){g, head});
            visits[head] = (Visit){g, node, adjacency_arc(edges, i), 1, NONE, {0, 0}};
        }
    }
}

/* Parents were labelled before their children. */
static bool lay_out_tree(Labelling *labelling) {
    Visit *visits = labelling->visits;
    Indices *cells = &labelling->labels->cells;
    for (uint32_t i = labelling->labelled.count; i-- > 1;) {
        const uint32_t node = labelling->labelled.items[i];
        Visit *parent = &visits[visits[node].parent];
        parent->below += visits[node].below;
        if (parent->heaviest == NONE || visits[node].below > visits[parent->heaviest].below)
            parent->heaviest = node;
    }
    if (!array_reserve(cells, cells->count + 3 * (size_t)labelling->labelled.count + 1))
        return false;
    for (uint32_t i = 1; i < labelling->labelled.count; i++) {
        const Visit *top = &visits[labelling->labelled.items[i]];
        if (top->place.end > 0)
            continue;
        cells->items[cells->count++] = visits[top->parent].place.first;
        cells->items[cells->count++] = visits[top->parent].place.end;
        const uint32_t first = cells->count;
        for (uint32_t node = labelling->labelled.items[i]; node != NONE;
             node = visits[node].heaviest) {
            cells->items[cells->count++] = visits[node].arc;
            visits[node].place = (TreePlace){first, cells->count};
        }
    }
    return true;
}

static bool add_hub(Labelling *labelling, uint32_t rank, Direction direction) {
    const uint32_t hub = labelling->labels->node_of[rank];
    const GrowingLabel *own = &labelling->growing[direction][hub];
    for (uint32_t i = 0; i < own->count; i++)
        labelling->of_hub[own->items[i].hub] = own->items[i].cost;
    search_from(labelling, hub, direction);
    for (uint32_t i = 0; i < own->count; i++)
        labelling->of_hub[own->items[i].hub] = FAR_OFF;
    bool allocated = lay_out_tree(labelling);
    for (uint32_t i = 0; i < labelling->labelled.count && allocated; i++) {
        const Visit *visit = &labelling->visits[labelling->labelled.items[i]];
        allocated = array_push(&labelling->growing[!direction][labelling->labelled.items[i]],
                               (LabelEntry){visit->g, rank, visit->place});
    }
    labelling->labels->entry_count += labelling->labelled.count;
    for (uint32_t i = 0; i < labelling->reached.count; i++)
        labelling->visits[labelling->reached.items[i]].g = COST_INFINITE;
    return allocated;
}

static bool pack(GrowingLabel *growing, HubLabel *label) {
    *label = (HubLabel){malloc(label_bytes(growing->count)), growing->count};
    if (!label->hubs)
        return false;
    for (uint32_t i = 0; i < label->count; i++) {
        label->hubs[i] = growing->items[i].hub;
        label_costs(*label)[i] = growing->items[i].cost;
        label_places(*label)[i] = growing->items[i].place;
    }
    label->hubs[label->count] = NONE;
    array_free(growing);
    return true;
}

size_t hub_labels_bytes(const HubLabels *labels) {
    return labels->entry_count * sizeof(LabelEntry) + labels->cells.count * sizeof(uint32_t) +
           2 * (size_t)labels->node_count * (sizeof(HubLabel) + sizeof(Cost));
}

/* Each doubling of the hubs takes about as long as the last. */
static bool add_hubs(Labelling *labelling, const Progress *progress, TmapError *remark) {
    HubLabels *labels = labelling->labels;
    for (uint32_t node = 0; node < labels->node_count; node++) {
        labelling->visits[node].g = COST_INFINITE;
        labelling->of_hub[node] = FAR_OFF;
    }
    for (uint32_t rank = 0; rank < labels->node_count; rank++) {
        if (progress_is_cancelled(progress) || !add_hub(labelling, rank, FORWARD) ||
            !add_hub(labelling, rank, BACKWARD))
            return false;
        if (hub_labels_bytes(labels) >> 20 >= MOST_LABELS_MIB)
            return error_set(
                remark,
                "the hub labels of this graph would pass the limit of %d MiB; ch needs far less",
                MOST_LABELS_MIB);
        if (rank < 256 || rank % 64 == 0)
            progress_show(progress, "preparing the labels",
                          (1 + log(rank + 1) / log(labels->node_count + 1)) / 2);
    }
    for (uint32_t i = 0; i < 2 * labels->node_count; i++)
        if (!pack(&labelling->growing[i % 2][i / 2], &labels->labels[i % 2][i / 2]))
            return false;
    return true;
}

static void show_half(void *context, const char *task, double fraction_done) {
    progress_show(*(const Progress **)context, task, fraction_done / 2);
}

/* The hubs are in the order of a contraction hierarchy, from its top down. */
static bool rank_nodes(HubLabels *labels, const Costs *costs, const Progress *progress,
                       TmapError *remark) {
    const Progress half = {show_half, (void *)&progress, progress ? progress->is_cancelled : NULL};
    Hierarchy *hierarchy = hierarchy_prepare_logged(costs, &half, NULL);
    if (!hierarchy)
        return false;
    const bool suits = !hierarchy_is_flat(hierarchy);
    for (uint32_t rank = 0; rank < labels->node_count; rank++)
        labels->node_of[rank] = hierarchy->order.items[labels->node_count - 1 - rank];
    hierarchy_free(hierarchy);
    return suits ||
           error_set(
               remark,
               "this graph does not suit hub labels, since no few nodes lie on most of its shortest paths; use alt or astar");
}

void *hub_labels_prepare(const Costs *costs, const Progress *progress, TmapError *remark) {
    const uint32_t count = costs->graph->nodes.count;
    HubLabels *labels = calloc(1, sizeof *labels);
    if (!labels)
        return NULL;
    *labels = (HubLabels){
        count, array_zeroed(count, sizeof(uint32_t)),
        .labels = {array_zeroed(count, sizeof(HubLabel)), array_zeroed(count, sizeof(HubLabel))}};
    Labelling labelling = {
        costs,
        labels,
        {array_zeroed(count, sizeof(GrowingLabel)), array_zeroed(count, sizeof(GrowingLabel))},
        array_zeroed(count, sizeof(Cost)),
        .visits = array_zeroed(count, sizeof(Visit))};
    const bool good =
        labels->node_of && labels->labels[FORWARD] && labels->labels[BACKWARD] &&
        labelling.growing[FORWARD] && labelling.growing[BACKWARD] && labelling.of_hub &&
        labelling.visits && array_reserve(&labelling.reached, count) &&
        array_reserve(&labelling.labelled, count) && binary_init(&labelling.heap, count) &&
        rank_nodes(labels, costs, progress, remark) && add_hubs(&labelling, progress, remark);
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        for (uint32_t node = 0; labelling.growing[side] && node < count; node++)
            array_free(&labelling.growing[side][node]);
        free(labelling.growing[side]);
    }
    free(labelling.of_hub);
    free(labelling.visits);
    array_free(&labelling.reached);
    array_free(&labelling.labelled);
    binary_free(&labelling.heap);
    if (!good)
        hub_labels_free(labels);
    return good ? labels : NULL;
}

void hub_labels_free(void *prepared) {
    HubLabels *labels = prepared;
    for (uint32_t side = FORWARD; side <= BACKWARD; side++) {
        for (uint32_t node = 0; labels->labels[side] && node < labels->node_count; node++)
            free(labels->labels[side][node].hubs);
        free(labels->labels[side]);
    }
    free(labels->node_of);
    array_free(&labels->cells);
    free(labels);
}

/* Each chain at least halves what is below it. */
bool hub_labels_path(const HubLabels *labels, Direction direction, TreePlace place, Indices *arcs) {
    enum { MOST_CHAINS = 34 };
    const uint32_t *cells = labels->cells.items;
    TreePlace chains[MOST_CHAINS];
    uint32_t count = 0;
    size_t length = 0;
    for (; place.end > 0; place = (TreePlace){cells[place.first - 2], cells[place.first - 1]}) {
        __builtin_prefetch(&cells[place.end - 1]);
        chains[count++] = place;
        length += place.end - place.first;
    }
    if (!array_reserve(arcs, arcs->count + length + 1))
        return false;
    uint32_t *out = &arcs->items[arcs->count];
    arcs->count += (uint32_t)length;
    for (uint32_t i = 0; i < count; i++) {
        const TreePlace chain = chains[direction == FORWARD ? i : count - 1 - i];
        if (direction == BACKWARD)
            memcpy(out, &cells[chain.first], (chain.end - chain.first) * sizeof *out);
        for (size_t k = 0; direction == FORWARD && k < chain.end - chain.first; k++)
            out[k] = cells[chain.end - 1 - k];
        out += chain.end - chain.first;
    }
    return true;
}
