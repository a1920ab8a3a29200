#include "tui/view/lecture.h"

#include <string.h>

#include "draw/cells.h"
#include "draw/diagram/paint.h"
#include "graph/describe.h"
#include "query/narration.h"
#include "tui/panels/matrix.h"
#include "tui/panels/search_panel.h"
#include "tui/view/diagrams.h"
#include "tui/view/legend.h"

static void write_step(Sheet *sheet, const Playback *playback) {
    sheet_text(sheet, style_bold(sheet->theme->strong), "Step %s of %s",
               number_count(playback->step).text, number_count(playback->total).text);
}

static void write_state(Sheet *sheet, const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    if (playback_edge(playback))
        sheet_right(sheet, style_bold(sheet->theme->strong), "edge %u of %u", playback->edges_shown,
                    playback->last.relaxations.count);
    else
        legend_state(sheet, explorer);
}

/* Whether the step's edges are listed, under a sentence that only names its node. */
static bool lists_edges(const Playback *playback) {
    return playback->step > 0 && playback->has_queue && !playback_has_finished(playback) &&
           (playback->last.relaxations.count > 0 || playback->edges_shown != NONE);
}

static Style write_sentence(const Explorer *explorer, Text *sentence) {
    const Style style = search_sentence(explorer, sentence);
    if (lists_edges(explorer_playback(explorer)))
        *sentence = narrate_choice(explorer_playback(explorer));
    return style;
}

static Text name_of(const Playback *playback, uint32_t node, int32_t room) {
    const uint32_t stop = access_node(playback->access, node).stop;
    const TmapMap *map = playback->costs->graph->map;
    return diagram_suits(map) && stop != NONE ? diagram_name(map, stop, room)
                                              : playback_name(playback, node);
}

static Style edge_style(const Theme *theme, const Playback *playback, uint32_t index) {
    const Relaxation *relaxation = &playback->last.relaxations.items[index];
    if (index + 1 == playback->edges_shown)
        return style_bold(theme->strong);
    return style_plain(index >= playback->edges_shown ? theme->faint
                       : relaxation->outcome >= NODE_INSERTED
                           ? theme->open[playback->last.expanded.direction]
                           : theme->dim);
}

/* "▸ A→B  2+3 = 5 < 7  decrease key". Where room is short the tail goes, and then the spaces. */
static void write_edges(Sheet *sheet, const Playback *playback, uint32_t rows) {
    const Relaxation *all = playback->last.relaxations.items;
    const uint32_t count = all ? playback->last.relaxations.count : 0;
    const uint32_t first = count > rows && playback->edges_shown != NONE
                               ? CLAMP(playback->edges_shown, rows, count) - rows
                               : 0;
    int32_t name = 1;
    int32_t story = 0;
    for (uint32_t i = 0; i < count; i++) {
        const EdgeStory edge_story = narrate_edge(playback, &all[i]);
        name = MAX(name, text_width(name_of(playback, all[i].head, 12).text));
        story = MAX(story, text_width(edge_story.sum.text) + 1 + text_width(edge_story.verdict));
    }
    const Text tail = name_of(playback, playback->last.expanded.node, 12);
    const bool has_tail = text_width(tail.text) + name + story + 4 <= sheet->area.width;
    name = MIN(name, MAX(sheet->area.width - story - 4,
                         diagram_suits(playback->router->graph.map) ? 4 : name));
    for (uint32_t i = first; i < MIN(count, first + rows); i++) {
        const Style style = edge_style(sheet->theme, playback, i);
        const EdgeStory edge_story = narrate_edge(playback, &all[i]);
        if (i + 1 == rows && count > rows && playback->edges_shown == NONE) {
            sheet_line(sheet, style_plain(sheet->theme->dim), "  and %u more", count - i);
            return;
        }
        sheet_text(sheet, style, "%s%s%s", &all[i] == playback_edge(playback) ? "▸ " : "  ",
                   has_tail ? tail.text : "",
                   playback->last.expanded.direction == FORWARD ? "→" : "←");
        const int32_t after_name = sheet->column + name + 1;
        sheet_text(sheet, style, "%s", name_of(playback, all[i].head, name).text);
        sheet->column = after_name + (after_name + story < sheet->area.width);
        if (i < playback->edges_shown)
            sheet_text(sheet, style, "%s",
                       *edge_story.sum.text ? edge_story.sum.text : edge_story.verdict);
        const int32_t word = (int32_t)strcspn(edge_story.verdict, " ");
        if (i < playback->edges_shown && *edge_story.sum.text &&
            text_width(edge_story.verdict) < sheet_room(sheet))
            sheet_right(sheet, style, "%s", edge_story.verdict);
        else if (i < playback->edges_shown && *edge_story.sum.text &&
                 edge_story.verdict[0] == 'd' && word < sheet_room(sheet))
            sheet_right(sheet, style, "%.*s", word, edge_story.verdict);
        sheet_end(sheet);
    }
}

static Text key_of(const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    const Diagram *diagram = explorer_diagram(explorer);
    Roles roles;
    if (playback_lacks_h(playback))
        return (Text){"No heuristic, so h is 0"};
    if (!diagram)
        return !look_has_fills(&explorer->look)   ? (Text){"o open  * path  @ current"}
               : cells_size(&explorer->view) >= 3 ? (Text){"In a cell: g; faint: terrain"}
                                                  : (Text){"In a cell: its terrain's cost"};
    roles_find(&roles, diagram, playback->costs, NULL, playback, NULL);
    return roles_key(&roles);
}

bool lecture_holds_matrix(const Explorer *explorer) {
    enum { OTHER_ROWS = 13 };
    const CellPos size = matrix_size(explorer_playback(explorer));
    return size.x <= explorer->layout.panel.width - 2 &&
           size.y + OTHER_ROWS <= explorer->layout.panel.height;
}

/* The same rows at every step, so that the queue stays where it is. */
static int32_t most_edges(const Graph *graph) {
    enum { MOST_LISTED = 8 };
    uint32_t most = map_has(graph->map, HAS_CELLS) ? 4U << graph->map->tiles.has_diagonals : 2;
    for (uint32_t node = 0; node < MIN(graph->nodes.count, DIAGRAM_NODES); node++)
        most = MAX(most, graph->first_out[node + 1] - graph->first_out[node]);
    return (int32_t)MIN(most, MOST_LISTED);
}

static void write_working(Sheet *sheet, const Explorer *explorer, int32_t end_row, int32_t gap) {
    const Playback *playback = explorer_playback(explorer);
    const int32_t queue_row =
        MIN(sheet->row + 2 + 2 * gap + most_edges(&playback->router->graph), end_row - 4);
    Text sentence;
    const Style style = write_sentence(explorer, &sentence);
    const int32_t after_sentence = sheet->row + (!playback->has_queue ? 3 : 1 + gap);
    sheet_wrap(sheet, style, "%s", sentence.text);
    sheet->row = MAX(sheet->row, after_sentence);
    if (!playback->has_queue) {
        if (lecture_holds_matrix(explorer))
            matrix_write(sheet, playback);
        return;
    }
    if (lists_edges(playback))
        write_edges(sheet, playback, (uint32_t)MAX(queue_row - sheet->row - gap, 2));
    sheet->row = MAX(sheet->row, queue_row);
    if (sheet->row + 1 < end_row)
        search_write_queue(sheet, playback, (uint32_t)(end_row - sheet->row - 1));
}

void section_lecture(Sheet *sheet, const Explorer *explorer) {
    enum { LEAST_WORKING_ROWS = 9, MOST_WORKING_ROWS = 21 };
    const Playback *playback = explorer_playback(explorer);
    const int32_t height =
        sheet->grid ? sheet->area.height
                    : explorer->layout.panel.height - 2 * (explorer->layout.panel.height > 24);
    const int32_t gap = height > 24;
    int32_t code_rows = 0;
    while (playback->code[code_rows].text)
        code_rows++;
    const int32_t legend_rows = height > LEAST_WORKING_ROWS + code_rows + 1 ? 2 : 1;
    const int32_t code_row =
        CLAMP(height - legend_rows - code_rows - gap, LEAST_WORKING_ROWS, MOST_WORKING_ROWS);
    if (playback->total < 1000 || playback_edge(playback))
        write_state(sheet, explorer);
    write_step(sheet, playback);
    sheet_end(sheet);
    sheet->row += gap;
    write_working(sheet, explorer, code_row - gap, gap);
    sheet->row = MAX(sheet->row, code_row);
    search_write_code(sheet, playback);
    sheet->row = MAX(sheet->row, height - legend_rows);
    if (legend_rows == 2) {
        legend_badges(sheet, &explorer->look, playback);
        sheet_end(sheet);
    }
    sheet_line(sheet, style_plain(sheet->theme->dim), "%s", key_of(explorer).text);
}

/* One edge in full, with its line of pseudocode; or all of the step's, side by side. */
static void write_low_edges(Sheet *sheet, const Playback *playback) {
    const Relaxation *edge = playback_edge(playback);
    const Theme *theme = sheet->theme;
    const int32_t last_row = sheet->row + 1;
    if (playback->edges_shown != NONE) {
        sheet_line(sheet, style_bold(theme->strong), "%s%s", edge ? "▸ " : "",
                   edge ? narrate_step(playback).text : "");
        for (const CodeLine *line = playback->code; line->text; line++)
            if (playback_is_lit(playback, line))
                sheet_text(sheet, style_bold(theme->accent), "▸ %s  ",
                           line->text + strspn(line->text, " "));
        return;
    }
    for (uint32_t i = 0; i < playback->last.relaxations.count; i++) {
        const Relaxation *relaxation = &playback->last.relaxations.items[i];
        const EdgeStory story = narrate_edge(playback, relaxation);
        Text words = {{0}};
        text_add(&words, "→%s %s", name_of(playback, relaxation->head, 9).text,
                 *story.sum.text ? story.sum.text : story.verdict);
        if (text_width(words.text) > sheet_room(sheet) && sheet->row < last_row)
            sheet_end(sheet);
        sheet_text(sheet, edge_style(theme, playback, i), "%s", words.text);
        sheet->column += 3;
    }
}

static void write_low_queue(Sheet *sheet, const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    NodeRef head[MOST_QUEUED];
    const uint32_t count =
        playback_queue_head(playback, playback_side(playback, false), head, MOST_QUEUED);
    sheet_right(sheet, style_plain(sheet->theme->dim), "%s", key_of(explorer).text);
    if (!playback->has_queue)
        return;
    const bool has_keys = playback->has_heap;
    sheet_text(sheet, style_bold(sheet->theme->strong), "%s%s%s",
               playback_queue_title(playback, playback_side(playback, false)).text,
               has_keys ? ", by " : "",
               !has_keys                   ? ""
               : playback_adds_h(playback) ? "g+h"
               : playback_has_h(playback)  ? playback->terms.key
                                           : "g");
    for (uint32_t i = 0; i < count; i++) {
        Text entry = {{0}};
        const NodeLabel label = playback_label(playback, head[i]);
        text_add(&entry, "  %s%s%s",
                 playback->has_paths ? playback_entry_name(playback, head[i], 18).text
                                     : name_of(playback, head[i].node, count > 2 ? 5 : 9).text,
                 has_keys ? " " : "",
                 playback_adds_h(playback)
                     ? cost_sum(playback->costs, cost_label, label.g, label.h).text
                 : has_keys ? playback_key_text(playback, head[i]).text
                            : "");
        const bool fits = text_width(entry.text) + 2 * (i + 1 < count) <= sheet_room(sheet);
        sheet_text(sheet, style_plain(sheet->theme->open[head[i].direction]), "%s",
                   fits ? entry.text : " …");
        if (!fits)
            return;
    }
}

void section_low_lecture(Sheet *sheet, const Explorer *explorer) {
    const Playback *playback = explorer_playback(explorer);
    Text sentence;
    const Style style = write_sentence(explorer, &sentence);
    write_state(sheet, explorer);
    write_step(sheet, playback);
    if (lists_edges(playback)) {
        sheet_line(sheet, style, "  %s", sentence.text);
        write_low_edges(sheet, playback);
    } else {
        sheet->column += 2;
        legend_badges(sheet, &explorer->look, playback);
        sheet_end(sheet);
        sheet_wrap(sheet, style, "%s", sentence.text);
    }
    if (sheet->row >= LOW_PANEL_ROWS)
        return;
    sheet->row = LOW_PANEL_ROWS - 2;
    sheet_end(sheet);
    write_low_queue(sheet, explorer);
    sheet_end(sheet);
}
