#include "tui/panels/search_panel.h"

#include "graph/describe.h"
#include "query/narration.h"
#include "tui/panels/itinerary.h"
#include "tui/planning/animation.h"
#include "tui/view/diagrams.h"
#include "tui/view/legend.h"

/* The costs on a grid have decimals. */
static int32_t cost_columns(const Costs *costs) {
    return map_has(costs->graph->map, HAS_CELLS) ? 5 : 4;
}

Text search_outcome(const Playback *playback) {
    const Costs *costs = playback->costs;
    const Cost best = playback_best(playback);
    Text words = {{0}};
    if (costs->graph->is_timed && best != COST_INFINITE)
        text_add(&words, "an arrival at %s",
                 wall_text(costs->graph->day.clock,
                           playback->request.when.time_ms + cost_objective(costs, best))
                     .text);
    else
        text_add(&words, "%s", cost_text(costs, best).text);
    return words;
}

Style search_sentence(const Explorer *explorer, Text *sentence) {
    const Playback *playback = explorer_playback(explorer);
    const TmapAlgorithm algorithm = playback->request.algorithm;
    const Result *result = &explorer->planner.results[algorithm];
    *sentence = narrate_step(playback);
    if (result->optimality.is_guaranteed || !playback_has_finished(playback) || !result->trip ||
        !result->trip->found)
        return style_plain(*narrate_cycle(playback).text && playback_has_finished(playback)
                               ? explorer->look.theme->warning
                               : explorer->look.theme->strong);
    *sentence = (Text){{0}};
    if (playback->request.has_no_goal)
        text_add(sentence, "%s has its tree, which is %s.", ALGORITHMS[algorithm].title,
                 optimality_warning(&result->optimality, playback->costs, NULL, NULL).text);
    else
        text_add(sentence, "%s stops at %s, %s.", ALGORITHMS[algorithm].title,
                 search_outcome(playback).text,
                 itinerary_warning(&explorer->planner, algorithm).text);
    return style_plain(explorer->look.theme->warning);
}

static void write_cost(Sheet *sheet, Style style, const Costs *costs, Cost cost) {
    const double value = cost_everyday(costs, cost);
    if (map_has(costs->graph->map, HAS_TIMES) && !diagram_suits(costs->graph->map))
        sheet_right(sheet, style, "%*.*f", cost_columns(costs),
                    value < 99.95 && costs->by != TMAP_BY_CHANGES, value);
    else
        sheet_right(sheet, style, "%*s", cost_columns(costs), cost_label(costs, cost).text);
}

/* Its name, and which of a stop's nodes it is. */
static void write_node(Sheet *sheet, const Access *access, uint32_t index) {
    const Graph *graph = access->graph;
    const Node node = access_node(access, index);
    const Service *service =
        node.kind == NODE_ABOARD ? &graph->services.list.items[node.service] : NULL;
    const char *label =
        service ? graph->map->lines.items[graph->services.lines.items[service->first_line]].label
                : "";
    Text kind = {{0}};
    if (service)
        text_add(&kind, " ▸%s%s", text_width(label) <= 5 ? label : "",
                 service->line_count > 1 ? "+" : "");
    else if (node.kind != NODE_STOP && node.kind != NODE_PLACE)
        text_add(&kind, " %s", NODE_KIND_SYMBOLS[node.kind]);
    sheet->reserved += text_width(kind.text);
    sheet_text(sheet, style_plain(sheet->theme->text), "%s",
               end_name(graph->map, access_end(access, index), &(EndText){0}));
    sheet->reserved -= text_width(kind.text);
    sheet_line(sheet, style_plain(sheet->theme->dim), "%s", kind.text);
}

/* The key is the last column. Before it come g and h, where they are not the key. */
void search_write_queue(Sheet *sheet, const Playback *playback, uint32_t rows) {
    const Theme *theme = sheet->theme;
    const Costs *costs = playback->costs;
    const bool has_h = playback_has_h(playback);
    const bool has_keys = playback->has_heap;
    const bool is_by_g = has_keys && !has_h;
    const bool shows_h = playback_adds_h(playback);
    NodeRef head[MOST_QUEUED];
    const uint32_t count = sheet->grid
                               ? playback_queue_head(playback, playback_side(playback, false), head,
                                                     MIN(rows, MOST_QUEUED))
                               : 0;
    sheet_right(sheet, style_plain(theme->dim), "%*s", cost_columns(costs),
                is_by_g ? "g" : playback->terms.key);
    for (const char *name = shows_h ? "hg" : is_by_g ? "" : "g"; *name; name++)
        sheet_right(sheet, style_plain(theme->dim), "%*c", cost_columns(costs), *name);
    sheet_text(sheet, style_bold(theme->strong), "%s",
               has_keys && playback->side_count == 1 &&
                       sheet_room(sheet) >= 14 + 5 * (*cost_unit(costs) != 0)
                   ? "Priority queue"
                   : playback_queue_title(playback, playback_side(playback, false)).text);
    sheet_line(sheet, style_plain(theme->dim), "%s%s", *cost_unit(costs) ? ", " : "",
               cost_unit(costs));
    for (uint32_t i = 0; i < count; i++) {
        const NodeLabel label = playback_label(playback, head[i]);
        const Style key = style_bold(theme->open[head[i].direction]);
        if (has_keys)
            write_cost(sheet, key, costs, label.key);
        else
            sheet_right(sheet, key, "%*u",
                        MAX(cost_columns(costs), text_width(playback->terms.key)),
                        playback_rank(playback, head[i]));
        if (shows_h)
            write_cost(sheet, style_plain(theme->text), costs, label.h);
        if (!is_by_g)
            write_cost(sheet, style_plain(theme->text), costs, label.g);
        if (playback->has_paths)
            sheet_line(sheet, style_plain(theme->text), "%s",
                       playback_entry_name(playback, head[i], sheet_room(sheet)).text);
        else
            write_node(sheet, playback->access, head[i].node);
    }
    sheet->row += (int32_t)(rows - count);
}

void search_write_counts(Sheet *sheet, const Playback *playback) {
    static const char *const names[] = {"expanded", "relaxed", "inserts", "decrease-keys",
                                        "reopened"};
    const Counts counts = playback_counts(playback);
    const uint32_t values[] = {counts.expanded, counts.relaxed, counts.inserts, counts.decreases,
                               counts.reopened};
    for (size_t i = 0; i < COUNT_OF(names) - (counts.reopened == 0); i++) {
        sheet_right(sheet, style_bold(sheet->theme->strong), "%s", number_count(values[i]).text);
        sheet_line(sheet, style_plain(sheet->theme->text), "%s", names[i]);
    }
}

void search_write_code(Sheet *sheet, const Playback *playback) {
    for (const CodeLine *line = playback->code; line->text; line++) {
        const bool is_lit = playback_is_lit(playback, line);
        sheet_line(sheet,
                   is_lit ? style_bold(sheet->theme->accent) : style_plain(sheet->theme->dim),
                   "%s %s", is_lit ? "▸" : " ", line->text);
    }
}

/* Below a diagram the rows run on, from after the last blank one. */
static void write_low_view(Sheet *sheet, const Playback *playback) {
    const StepView *view = &playback->view;
    const ViewRow *first = view->rows.items;
    sheet_text(sheet, style_bold(sheet->theme->strong), "%s  ", view->heading.text);
    sheet_line(sheet, style_plain(sheet->theme->dim), "%s %u of %u", playback->terms.step,
               playback->step, playback->total);
    sheet_wrap(sheet, style_plain(sheet->theme->strong), "%s", view->sentence.text);
    for (const ViewRow *row = first; row < array_end(&view->rows); row++)
        first = *row->text.text ? first : row + 1;
    for (const ViewRow *row = first; row < array_end(&view->rows); row++) {
        Text words = {{0}};
        text_add(&words, " %s%s%s", row->text.text, *row->figure.text ? " " : "", row->figure.text);
        if (text_width(words.text) + 1 > sheet_room(sheet))
            sheet_end(sheet);
        if (sheet->row >= LOW_PANEL_ROWS)
            return;
        sheet_text(sheet, style_bold(theme_tone(sheet->theme, row->tone)), "%s", row->symbol);
        sheet_text(sheet, style_plain(sheet->theme->text), "%s  ", words.text);
    }
}

void section_step_view(Sheet *sheet, const Explorer *explorer) {
    enum { SENTENCE_ENDS = 8 };
    const Playback *playback = explorer_playback(explorer);
    const StepView *view = &playback->view;
    const Theme *theme = sheet->theme;
    if (!animation_is_ready(explorer)) {
        section_waiting(sheet, explorer);
        return;
    }
    legend_state(sheet, explorer);
    if (explorer_has_low_panel(explorer)) {
        write_low_view(sheet, playback);
        return;
    }
    sheet_line(sheet, style_bold(theme->strong), "%s", view->heading.text);
    sheet_line(sheet, style_plain(theme->dim), "%s %s of %s", playback->terms.step,
               number_count(playback->step).text, number_count(playback->total).text);
    sheet_end(sheet);
    sheet_wrap(sheet, style_plain(theme->strong), "%s", view->sentence.text);
    sheet->row = MAX(sheet->row, SENTENCE_ENDS);
    for (const ViewRow *row = view->rows.items; row < array_end(&view->rows); row++) {
        sheet_right(sheet, style_plain(theme->text), "%s", row->figure.text);
        sheet_text(sheet, style_bold(theme_tone(theme, row->tone)), "%s%s", row->symbol,
                   *row->symbol ? " " : "");
        sheet_line(sheet, style_plain(row->tone == TONE_DIM ? theme->dim : theme->text), "%s",
                   row->text.text);
    }
    sheet_end(sheet);
    if (view->note)
        sheet_wrap(sheet, style_plain(theme->dim), "%s", view->note);
}
