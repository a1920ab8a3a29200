#include "graph/node_order.h"

#include "base/text.h"

typedef struct {
    const char *name;     /* without case or accents */
    uint32_t node, place; /* in the order that is given, or NONE */
} Named;

static int compare_names(const void *left, const void *right) {
    const Named *one = left;
    const Named *other = right;
    const int32_t order = one->place != other->place ? COMPARE(one->place, other->place)
                                                     : text_compare(one->name, other->name);
    return order != 0 ? order : COMPARE(one->node, other->node);
}

/* By insertion, which keeps parallel arcs in the order of the file. */
static void sort_arcs(Graph *graph, uint32_t node) {
    Arc *arcs = graph->arcs;
    for (uint32_t next = graph->first_out[node]; next < graph->first_out[node + 1]; next++) {
        const Arc arc = arcs[next];
        uint32_t at = next;
        for (; at > graph->first_out[node] &&
               graph->rank_of[arcs[at - 1].head] > graph->rank_of[arc.head];
             at--)
            arcs[at] = arcs[at - 1];
        arcs[at] = arc;
    }
}

bool graph_order_nodes(Graph *graph, const Indices *first) {
    const uint32_t count = graph->nodes.count;
    Named *named = array_zeroed(count, sizeof *named);
    graph->by_rank = array_zeroed(count, sizeof *graph->by_rank);
    graph->rank_of = array_zeroed(count, sizeof *graph->rank_of);
    Pool strings = {0};
    bool allocated = named && graph->by_rank && graph->rank_of;
    for (uint32_t node = 0; allocated && node < count; node++) {
        named[node] = (Named){
            text_folded(&strings, graph->map->stops.items[graph->nodes.items[node].stop].name),
            node, NONE};
        allocated = named[node].name != NULL;
    }
    for (uint32_t i = first && allocated ? first->count : 0; i-- > 0;)
        named[graph_start(graph, first->items[i])].place = i;
    if (allocated)
        qsort(named, count, sizeof *named, compare_names);
    for (uint32_t rank = 0; allocated && rank < count; rank++) {
        graph->by_rank[rank] = named[rank].node;
        graph->rank_of[named[rank].node] = rank;
    }
    for (uint32_t node = 0; allocated && node < count; node++)
        sort_arcs(graph, node);
    free(named);
    pool_free(&strings);
    return allocated;
}
