#include "draw/figures/working.h"

#include "draw/diagram/diagram.h"
#include "graph/describe.h"
#include "query/narration.h"
#include "search/trips/directions.h"
#include "search/trips/trip.h"

enum { LISTED = WORKING_ROWS - 2, NAME_COLUMNS = 14, MOST_MATRIX = 20 };

static Text name_of(const Playback *playback, NodeRef at) {
    const TmapMap *map = playback->costs->graph->map;
    return diagram_suits(map) && at.path == 0 && at.node < map->stops.count
               ? diagram_name(map, at.node, NAME_COLUMNS)
               : text_cut(playback_entry_name(playback, at, 2 * NAME_COLUMNS).text,
                          2 * NAME_COLUMNS);
}

static void add_matrix(TextTable *table, const Playback *playback) {
    const Graph *graph = playback->costs->graph;
    const uint32_t n = playback_matrix_size(playback);
    const int32_t room = CLAMP((int32_t)(60 / n), 3, 8);
    table->width = n + 1;
    table_add(table, false, "%s", "");
    for (uint32_t j = 0; j < n; j++)
        table_add(
            table, false, "%s",
            diagram_name(graph->map, graph->nodes.items[graph_node_at(graph, j)].stop, room).text);
    for (uint32_t i = 0; i < n; i++) {
        const uint32_t from = graph_node_at(graph, i);
        table_add(table, from == playback->last.expanded.node, "%s",
                  diagram_name(graph->map, graph->nodes.items[from].stop, room).text);
        for (uint32_t j = 0; j < n; j++) {
            const MatrixEntry *entry = playback_matrix(playback, from, graph_node_at(graph, j));
            table_add(table, playback->step > 0 && entry->step == playback->step, "%s",
                      cost_label(playback->costs, entry->cost).text);
        }
    }
}

static void add_more(TextTable *table, uint32_t count) {
    if (count > 0)
        table_add(table, false, "and %u more", count);
    for (uint32_t i = 1; count > 0 && i < table->width; i++)
        table_add(table, false, "%s", "");
}

/* Edge by edge, the list moves on so as to hold the edge that is on show. */
static void add_edges(TextTable *table, const Playback *playback) {
    const uint32_t count = playback->last.relaxations.count;
    const uint32_t first =
        playback->edges_shown != NONE ? MAX(playback->edges_shown, LISTED) - LISTED : 0;
    table_add(table, false, "%s", narrate_choice(playback).text);
    for (uint32_t i = first; i < MIN(count, first + LISTED); i++) {
        const Relaxation *relaxation = &playback->last.relaxations.items[i];
        const EdgeStory story = narrate_edge(playback, relaxation);
        table_add(table, i + 1 == playback->edges_shown,
                  i < playback->edges_shown ? "→ %s  %s%s%s" : "→ %s",
                  name_of(playback, (NodeRef){FORWARD, .node = relaxation->head}).text,
                  story.sum.text, *story.sum.text ? "  " : "", story.verdict);
    }
    add_more(table, count - MIN(count, first + LISTED));
}

static void add_queue(TextTable *table, const Playback *playback) {
    const Direction side = playback_side(playback, false);
    const bool has_sums = playback_adds_h(playback);
    NodeRef head[LISTED];
    const uint32_t count = playback_queue_head(playback, side, head, LISTED);
    table->width = has_sums ? 4 : 2;
    table_add(table, false, "%s", playback_queue_title(playback, side).text);
    for (const char *name = has_sums ? "gh" : ""; *name; name++)
        table_add(table, false, "%c", *name);
    table_add(table, false, "%s", playback_lacks_h(playback) ? "g" : playback->terms.key);
    for (uint32_t i = 0; i < count; i++) {
        const NodeLabel label = playback_label(playback, head[i]);
        table_add(table, false, "%s", name_of(playback, head[i]).text);
        for (uint32_t part = 0; has_sums && part < 2; part++)
            table_add(table, false, "%s",
                      cost_label(playback->costs, part ? label.h : label.g).text);
        table_add(table, false, "%s", playback_key_text(playback, head[i]).text);
    }
    add_more(table, playback_queue_length(playback, side) - count);
}

void working_of_search(TextTable tables[WORKING_TABLES], const Playback *playback) {
    for (uint32_t i = 0; i < WORKING_TABLES; i++)
        tables[i].width = 1;
    if (playback_matrix_size(playback) > MOST_MATRIX)
        table_add(&tables[WORKING_EDGES], false, "The matrix is left out above %d nodes.",
                  MOST_MATRIX);
    else if (playback_matrix_size(playback) > 0)
        add_matrix(&tables[WORKING_EDGES], playback);
    if (playback->has_queue && playback->step > 0)
        add_edges(&tables[WORKING_EDGES], playback);
    if (playback->has_queue)
        add_queue(&tables[WORKING_QUEUE], playback);
    for (const CodeLine *line = playback->code; line->text; line++)
        table_add(&tables[WORKING_CODE], playback_is_lit(playback, line), "%s", line->text);
}

void working_of_trip(TextTable *table, const TmapMap *map, const TmapTrip *trip) {
    const char *const headings[] = {"By", "To", "Time", "Distance"};
    for (table->width = 0; table->width < COUNT_OF(headings); table->width++)
        table_add(table, false, "%s", headings[table->width]);
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        const NumberText wait = trip_waits_text(trip, leg, 1);
        if (leg->wait_ms > 0 && !(leg == trip->legs && trip_is_timed(trip)))
            for (uint32_t i = 0; i < table->width; i++)
                table_add(table, false, "%s", i == 0 ? "wait" : i == 2 ? wait.text : "");
        if (leg->line_count > 0)
            table_add(table, true, "%s %s", MODE_NAMES[leg->mode],
                      describe_lines(map, leg->lines, leg->line_count).text);
        else
            table_add(table, false, "%s",
                      trip_street(trip, leg) ? describe_street(trip_street(trip, leg))
                                             : trip_leg_verb(trip, map, leg));
        table_add(table, false, "%s",
                  end_name(map, trip_end(trip, map, leg, leg->stop_count - 1), &(EndText){0}));
        table_add(table, false, "%s", trip_ride_text(trip, leg).text);
        table_add(table, false, "%s", number_distance(leg->distance_cm).text);
    }
}
