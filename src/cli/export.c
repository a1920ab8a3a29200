/* The search graph for other programs. Both formats number nodes from 1, as `route --trace` does.
 */
#include "base/text.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "graph/describe.h"
#include "map/limits.h"

#include <inttypes.h>

static bool write_dimacs(FILE *file, const void *subject) {
    static const char *const units[] = {"milliseconds", "centimetres", "boardings"};
    const Costs *costs = subject;
    const Graph *graph = costs->graph;
    if (!map_has(graph->map, HAS_TIMES))
        fprintf(file, "c tmap search graph; weights are multiplied by %.0f\n",
                graph->map->per_weight);
    else
        fprintf(file, "c tmap search graph with %s waits; weights are %s\n",
                waits_name(graph->waits), units[costs->by]);
    fputs(
        "c Each stop is listed with the node where its trips start, the node where they end, and its id.\n",
        file);
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++) {
        char id[LIMIT_TEXT_BYTES + 1];
        fprintf(file, "c stop %u %u %s\n", graph_start(graph, stop) + 1, graph->end_node[stop] + 1,
                text_printable(id, sizeof id, graph->map->stops.items[stop].id));
    }
    fprintf(file, "p sp %u %u\n", graph->nodes.count, graph->arc_count);
    for (uint32_t i = 0; i < graph->arc_count; i++)
        fprintf(file, "a %u %u %" PRId64 "\n", graph->arcs[i].tail + 1, graph->arcs[i].head + 1,
                cost_objective(costs, costs_of_arc(costs, i)));
    return !ferror(file);
}

/* Graphviz reads backslashes and entities inside quotes. */
static void write_quoted(FILE *file, const char *text) {
    char safe[2 * sizeof(Text)];
    fputc('"', file);
    for (const char *at = text_printable(safe, sizeof safe, text); *at; at++) {
        if (*at == '"' || *at == '\\')
            fputc('\\', file);
        fputc(*at, file);
        if (*at == '&')
            fputs("amp;", file);
    }
    fputc('"', file);
}

static bool write_dot(FILE *file, const void *subject) {
    static const char *const shapes[] = {
        [NODE_STOP] = "ellipse",      [NODE_PLATFORM] = "octagon", [NODE_WAITED] = "hexagon",
        [NODE_ABOARD] = "box",        [NODE_ARRIVED] = "invhouse", [NODE_BAY] = "house",
        [NODE_END] = "doubleoctagon", [NODE_TURN] = "triangle"};
    const Costs *costs = subject;
    const Graph *graph = costs->graph;
    fputs("digraph ", file);
    write_quoted(file, graph->map->name ? graph->map->name : "map");
    fputs(" {\n", file);
    for (uint32_t node = 0; node < graph->nodes.count; node++) {
        fprintf(file, "  %u [label=", node + 1);
        write_quoted(file, describe_node(graph, node).text);
        fprintf(file, ", shape=%s];\n", shapes[graph->nodes.items[node].kind]);
    }
    for (uint32_t i = 0; i < graph->arc_count; i++) {
        const Arc *arc = &graph->arcs[i];
        fprintf(file, "  %u -> %u [label=\"%s%s%s\"%s];\n", arc->tail + 1, arc->head + 1,
                !map_has(graph->map, HAS_TIMES) ? "" : ARC_KIND_NAMES[arc->kind],
                !map_has(graph->map, HAS_TIMES) ? "" : " ",
                cost_text(costs, costs_of_arc(costs, i)).text,
                arc->kind == ARC_WALK ? ", style=dotted" : "");
    }
    fputs("}\n", file);
    return !ferror(file);
}

Status command_export(const Args *args) {
    static const char *const formats[] = {"dimacs", "dot", NULL};
    static const FileWriter writers[] = {write_dimacs, write_dot};
    const char *output = args->flags[FLAG_OUTPUT];
    uint32_t format = 0;
    City city = {0};
    const bool good =
        (args->flags[FLAG_FORMAT] || refuse("say which format: --format dimacs or --format dot")) &&
        args_choice(args, FLAG_FORMAT, formats, &format) &&
        output_spares(output, map_path(args->words[0]).text) &&
        city_open(&city, args, FIRST_FEW_FAULTS) &&
        output_write(output, writers[format], &city.router->costs);
    city_close(&city);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
