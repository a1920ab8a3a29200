#include "graph/name_order.h"

#include "base/text.h"

typedef struct {
    const char *name; /* without case or accents */
    uint32_t node;
} Named;

static int compare_names(const void *left, const void *right) {
    const Named *one = left;
    const Named *other = right;
    const int32_t order = text_compare(one->name, other->name);
    return order != 0 ? order : COMPARE(one->node, other->node);
}

/* By insertion, which keeps parallel arcs in the order of the file. */
static void sort_arcs(Graph *graph, uint32_t node) {
    Arc *arcs = graph->arcs;
    for (uint32_t next = graph->first_out[node]; next < graph->first_out[node + 1]; next++) {
        const Arc arc = arcs[next];
        uint32_t at = next;
        for (; at > graph->first_out[node] &&
               graph->name_rank[arcs[at - 1].head] > graph->name_rank[arc.head];
             at--)
            arcs[at] = arcs[at - 1];
        arcs[at] = arc;
    }
}

bool graph_order_by_name(Graph *graph) {
    const uint32_t count = graph->nodes.count;
    Named *named = array_zeroed(count, sizeof *named);
    graph->by_name = array_zeroed(count, sizeof *graph->by_name);
    graph->name_rank = array_zeroed(count, sizeof *graph->name_rank);
    Pool strings = {0};
    bool allocated = named && graph->by_name && graph->name_rank;
    for (uint32_t node = 0; allocated && node < count; node++) {
        named[node] = (Named){
            text_folded(&strings, graph->map->stops.items[graph->nodes.items[node].stop].name),
            node};
        allocated = named[node].name != NULL;
    }
    if (allocated)
        qsort(named, count, sizeof *named, compare_names);
    for (uint32_t rank = 0; allocated && rank < count; rank++) {
        graph->by_name[rank] = named[rank].node;
        graph->name_rank[named[rank].node] = rank;
    }
    for (uint32_t node = 0; allocated && node < count; node++)
        sort_arcs(graph, node);
    free(named);
    pool_free(&strings);
    return allocated;
}
