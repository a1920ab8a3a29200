#include "cli/steps.h"

#include "cli/messages.h"
#include "query/narration.h"
#include "query/playback.h"

#include <string.h>

enum { FEW_NODES = 40, MOST_COLUMNS = 500, MOST_STEPS = 2000 };

static bool has_key_column(const Playback *playback) {
    return !playback->terms.has_passes && (!playback->has_heap || playback_has_h(playback));
}

/* The cost, and the parent in brackets. */
static void add_label(TextTable *table, const Playback *playback, NodeLabel label, bool is_marked) {
    if (label.parent == NONE)
        table_add(table, is_marked, "%s", cost_exact(playback->costs, label.g).text);
    else
        table_add(table, is_marked, "%s (%s)", cost_exact(playback->costs, label.g).text,
                  playback_name(playback, label.parent).text);
}

/* The node that is expanded has its cost marked, and then its column is blank unless it is
 * reopened. */
static void add_row(TextTable *table, const Playback *playback, const Indices *columns) {
    const NodeRef taken = playback->last.expanded;
    table_add(table, false, "%u", playback->step);
    table_add(table, false, "%s",
              taken.node != NONE ? playback_name(playback, taken.node).text : "");
    if (has_key_column(playback))
        table_add(table, false, "%s",
                  taken.node == NONE ? ""
                  : !playback->has_heap
                      ? playback_key_text(playback, taken).text
                      : cost_exact(playback->costs, playback_label(playback, taken).key).text);
    for (const uint32_t *node = columns->items; node < array_end(columns); node++) {
        const NodeLabel label = playback_label(playback, (NodeRef){FORWARD, .node = *node});
        if (label.state == LABEL_CLOSED && *node != taken.node)
            table_add(table, false, "%s", "");
        else
            add_label(table, playback, label, *node == taken.node);
    }
}

/* All the nodes of a small graph, and otherwise those that the search reaches. */
static bool choose_columns(Playback *playback, Indices *columns) {
    const uint32_t nodes = playback->router->graph.nodes.count;
    if (!playback->has_queue && nodes > FEW_NODES)
        return refuse("this graph has %u nodes, and the limit for a table of matrices is %d", nodes,
                      FEW_NODES);
    bool allocated = playback_seek(playback, playback->total);
    if (playback_reached(playback, FORWARD).count > MOST_COLUMNS || playback->total > MOST_STEPS)
        return refuse(
            "this search reaches %u nodes in %u steps, and the limits for a table are %d and %d; --trace alone lists them, and for a CSV of travel times there is 'tmap matrix'",
            playback_reached(playback, FORWARD).count, playback->total, MOST_COLUMNS, MOST_STEPS);
    for (uint32_t rank = 0; allocated && rank < nodes + PLACE_NODES; rank++) {
        const uint32_t node = graph_node_at(playback->costs->graph, rank);
        if (playback_label(playback, (NodeRef){FORWARD, .node = node}).state != LABEL_UNREACHED ||
            (nodes <= FEW_NODES && node < nodes))
            allocated = array_push(columns, node);
    }
    return allocated || refuse("out of memory");
}

static void add_names(TextTable *table, const Playback *playback, const Indices *columns) {
    for (uint32_t i = 0; i < columns->count; i++)
        table_add(table, false, "%s", playback_name(playback, columns->items[i]).text);
}

static void tabulate_expansions(TextTable *table, Playback *playback, const Indices *columns) {
    table->width = 2 + has_key_column(playback) + columns->count;
    table_add(table, false, "step");
    table_add(table, false, "expands");
    if (has_key_column(playback))
        table_add(table, false, "%s", playback->terms.key);
    add_names(table, playback, columns);
    for (uint32_t step = 0; step <= playback->total && !table->out_of_memory; step++) {
        table->out_of_memory = !playback_seek(playback, step);
        add_row(table, playback, columns);
    }
}

/* A tree search has no labels: its table has the path that is taken, and the queue after it. */
static void tabulate_paths(TextTable *table, Playback *playback, UNUSED const Indices *columns) {
    enum { MOST_LISTED = 12, PATH_COLUMNS = 60 };
    const char *const headings[] = {"step", "expands", "path", playback->terms.key,
                                    playback->terms.container};
    for (table->width = 0; table->width < COUNT_OF(headings); table->width++)
        table_add(table, false, "%s", headings[table->width]);
    for (uint32_t step = 0; step <= playback->total && !table->out_of_memory; step++) {
        NodeRef queue[MOST_LISTED + 1];
        Bytes list = {0};
        table->out_of_memory = !playback_seek(playback, step) || !bytes_add(&list, "", 0);
        const NodeRef taken = playback->last.expanded;
        for (uint32_t i = 0, count = playback_queue_head(playback, FORWARD, queue, COUNT_OF(queue));
             i < count; i++) {
            Text entry = {{0}};
            text_add(&entry,
                     i == MOST_LISTED     ? "%s…"
                     : playback->has_heap ? "%s%s %s"
                                          : "%s%s",
                     i > 0 ? ", " : "", playback_entry_name(playback, queue[i], PATH_COLUMNS).text,
                     playback_key_text(playback, queue[i]).text);
            table->out_of_memory |= !bytes_add(&list, entry.text, strlen(entry.text));
        }
        table_add(table, false, "%u", step);
        table_add(table, false, "%s", step > 0 ? playback_name(playback, taken.node).text : "");
        table_add(table, false, "%s",
                  step > 0 ? playback_entry_name(playback, taken, PATH_COLUMNS).text : "");
        table_add(table, false, "%s", step > 0 ? playback_key_text(playback, taken).text : "");
        table_add(table, false, "%s", list.items ? list.items : "");
        array_free(&list);
    }
}

/* With the costs that differ from those `before` marked. Returns whether any does. */
static bool add_pass(TextTable *table, const Playback *playback, uint32_t pass,
                     const Indices *columns, Cost *before) {
    bool has_changed = false;
    table_add(table, false, "%u", pass);
    for (uint32_t i = 0; i < columns->count; i++) {
        const NodeLabel label =
            playback_label(playback, (NodeRef){FORWARD, .node = columns->items[i]});
        add_label(table, playback, label, pass > 0 && label.g != before[i]);
        has_changed |= label.g != before[i];
        before[i] = label.g;
    }
    return has_changed;
}

/* A row at the end of each pass, as far as one that changes nothing. */
static void tabulate_passes(TextTable *table, Playback *playback, const Indices *columns) {
    Cost before[MOST_COLUMNS + FEW_NODES] = {0};
    table->width = 1 + columns->count;
    table_add(table, false, "pass");
    add_names(table, playback, columns);
    for (uint32_t step = 0; step <= playback->total && !table->out_of_memory; step++) {
        NodeRef next;
        table->out_of_memory = !playback_seek(playback, step);
        const uint32_t pass = step > 0 ? playback_rank(playback, playback->last.expanded) : 0;
        if (step < playback->total && playback_queue_head(playback, FORWARD, &next, 1) > 0 &&
            playback_rank(playback, next) == pass)
            continue;
        if (add_pass(table, playback, pass, columns, before) && step == playback->total &&
            !*narrate_cycle(playback).text)
            add_pass(table, playback, pass + 1, columns, before);
    }
}

/* The whole matrix for each k, with the entries that it has changed marked. */
static void tabulate_matrices(TextTable *table, Playback *playback, const Indices *columns) {
    table->width = 2 + columns->count;
    table_add(table, false, "k");
    table_add(table, false, "from");
    add_names(table, playback, columns);
    for (uint32_t step = 0; step <= playback->total && !table->out_of_memory; step++) {
        table->out_of_memory = !playback_seek(playback, step);
        for (const uint32_t *from = columns->items; from < array_end(columns); from++) {
            table_add(table, false, "%s",
                      step > 0 ? playback_name(playback, playback->last.expanded.node).text : "");
            table_add(table, false, "%s", playback_name(playback, *from).text);
            for (const uint32_t *to = columns->items; to < array_end(columns); to++) {
                const MatrixEntry *entry = playback_matrix(playback, *from, *to);
                table_add(table, step > 0 && entry->step == step, "%s",
                          cost_exact(playback->costs, entry->cost).text);
            }
        }
    }
}

static bool print_table(Playback *playback, const Indices *columns, TableStyle style,
                        bool is_blank) {
    TextTable table = {0};
    (playback_matrix_size(playback) > 0 ? tabulate_matrices
     : playback->has_paths              ? tabulate_paths
     : playback->terms.has_passes       ? tabulate_passes
                                        : tabulate_expansions)(&table, playback, columns);
    /* The first columns say which row it is, and step 0 is what the student starts from. */
    const bool is_matrix = playback_matrix_size(playback) > 0;
    for (uint32_t cell = table.width * (1 + (is_matrix ? columns->count : 1));
         is_blank && cell < table.cells.count; cell++)
        if (cell % table.width > is_matrix)
            table.cells.items[cell] = (TableCell){"", false};
    return table_print(stdout, &table, style) || refuse("out of memory");
}

/* The last rows of a table mean nothing after a negative cycle, so it is told. */
static void tell_cycle(const Playback *playback) {
    bool has_cycle = *narrate_cycle(playback).text;
    for (uint32_t i = 0; i < playback_matrix_size(playback); i++)
        has_cycle |= playback_matrix(playback, i, i)->cost < 0;
    if (has_cycle)
        complain("%s", narrate_step(playback).text);
}

bool steps_print(TmapRouter *router, Request request, const Result *result, TableStyle style,
                 bool is_blank) {
    if (ALGORITHMS[request.algorithm].method->side_count == 2)
        return refuse(
            "the table follows one queue, and this search has two; --trace alone lists its steps");
    Indices columns = {0};
    Playback playback = {0};
    const bool good = (playback_start(&playback, router, request, result->trip->expanded) ||
                       refuse("out of memory")) &&
                      choose_columns(&playback, &columns) &&
                      print_table(&playback, &columns, style, is_blank);
    if (good && !is_blank)
        tell_cycle(&playback);
    if (good && !result->optimality.is_guaranteed)
        complain("%s search is %s", ALGORITHMS[request.algorithm].title,
                 optimality_warning(&result->optimality, &router->costs, NULL, NULL).text);
    playback_free(&playback);
    array_free(&columns);
    return good;
}
