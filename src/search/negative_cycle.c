#include "search/negative_cycle.h"

/* Climbs from each node in turn, and marks the way with the number of the climb. A climb that meets
 * its own mark has gone round. */
static uint32_t node_on_cycle(const SearchTree *tree, uint32_t *marks) {
    for (uint32_t climb = 1; climb <= tree->counts.inserts; climb++) {
        uint32_t node = tree->reached[climb - 1];
        for (; node != NONE && marks[node] == 0; node = tree->parent[node].node)
            marks[node] = climb;
        if (node != NONE && marks[node] == climb)
            return node;
    }
    return NONE;
}

bool negative_cycle_find(Search *search) {
    const SearchTree *tree = search_tree(search, FORWARD);
    const Graph *graph = search->costs->graph;
    if (!graph->map->has_negative_weights)
        return false;
    uint32_t *marks = array_zeroed(tree->node_count, sizeof *marks);
    search->out_of_memory = !marks || !array_reserve(&search->negative_cycle, tree->node_count);
    const uint32_t found = search->out_of_memory ? NONE : node_on_cycle(tree, marks);
    free(marks);
    if (found == NONE)
        return false;
    uint32_t first = found;
    for (uint32_t node = tree->parent[found].node; node != found; node = tree->parent[node].node)
        first = MIN(first, node);
    Indices *cycle = &search->negative_cycle;
    uint32_t node = first;
    do {
        cycle->items[cycle->count++] =
            tree_edge_arc(tree, tree->parent[node].edge, graph->arc_count);
        node = tree->parent[node].node;
    } while (node != first);
    indices_reverse(cycle);
    return true;
}

Text negative_cycle_describe(const Search *search) {
    enum { MOST_NAMED = 6 };
    const Graph *graph = search->costs->graph;
    const Indices *cycle = &search->negative_cycle;
    Text words = {{0}};
    Cost cost = 0;
    for (uint32_t i = 0; i <= cycle->count; i++) {
        const uint32_t arc = cycle->items[i < cycle->count ? i : 0];
        const char *name =
            tmap_stop_name(graph->map, graph->nodes.items[graph->arcs[arc].tail].stop);
        cost += i < cycle->count ? costs_of_arc(search->costs, arc) : 0;
        if (i < MOST_NAMED || i == cycle->count)
            text_add(&words, "%s%.*s", i > 0 ? " → " : "", (int)text_fitting(name, 12), name);
        else if (i == MOST_NAMED)
            text_add(&words, " → …");
    }
    text_add(&words, " is a negative cycle: each round costs %s.",
             cost_text(search->costs, cost).text);
    if (cycle->count == 2 && graph->arcs[cycle->items[0]].link == graph->arcs[cycle->items[1]].link)
        text_add(&words, " It is one edge, there and back; --directed has the edges go one way.");
    return words;
}
