/* What is said while a search is watched or raced. */
#include "base/text.h"
#include "draw/markers.h"
#include "tui/panels.h"

#include <utf8proc.h>

enum { SENTENCE_ROWS = 4, COST_COLUMNS = 4, MOST_QUEUED = 8, ROWS_FOR_CODE = 30 };

static void write_state(Sheet *sheet, const Explorer *explorer) {
    const Show *show = &explorer->show;
    const char *state = show->position >= show_length(explorer) ? "done"
                        : show->playing                         ? "playing"
                                                                : "paused";
    sheet_right(sheet, style_plain(sheet->theme->dim), "%s, %s/s", state,
                number_brief(show->rate).text);
}

static void write_queue(Sheet *sheet, const Playback *playback, uint32_t rows) {
    const Theme *theme = sheet->theme;
    const Costs *costs = playback->search.costs;
    const Graph *graph = costs->graph;
    Turn head[MOST_QUEUED];
    const uint32_t count = sheet->grid ? playback_queue_head(playback, head, rows) : 0;

    sheet_right(sheet, style_plain(theme->dim), "%*s %*s %*s", COST_COLUMNS, "g", COST_COLUMNS, "h",
                COST_COLUMNS, "f");
    sheet_text(sheet, style_bold(theme->strong),
               count > 0 && head[0].direction == BACKWARD ? "Back queue" : "Queue");
    sheet_line(sheet, style_plain(theme->dim), ", %s", COST_UNITS[costs->by]);
    for (uint32_t i = 0; i < count; i++) {
        const Front *front = &playback->search.fronts[head[i].direction];

        const Node *node = &graph->nodes.items[head[i].node];
        const Cost shown[] = {front_f(front, head[i].node), front_h(front, head[i].node),
                              front->g[head[i].node]};
        for (size_t c = 0; c < COUNT_OF(shown); c++) {
            const double value = cost_everyday(costs, shown[c]);
            const bool has_tenths = value < 99.95 && costs->by != TMAP_BY_CHANGES;
            const Style style =
                c == 0 ? style_bold(theme->open[head[i].direction]) : style_plain(theme->text);
            sheet_right(sheet, style, "%*.*f", COST_COLUMNS, has_tenths, value);
        }
        Phrase kind = {{0}};
        const Service *service =
            node->kind == NODE_ABOARD ? &graph->services.list.items[node->service] : NULL;
        const char *label =
            service
                ? graph->map->lines.items[graph->services.lines.items[service->first_line]].label
                : "";
        if (service)
            phrase_add(&kind, " ▸%s%s", text_width(label) <= 5 ? label : "",
                       service->line_count > 1 ? "+" : "");
        else if (node->kind != NODE_STOP)
            phrase_add(&kind, node->kind == NODE_PLATFORM ? " ◆" : " ○");
        sheet->reserved += text_width(kind.text);
        sheet_text(sheet, style_plain(theme->text), "%s", graph->map->stops.items[node->stop].name);
        sheet->reserved -= text_width(kind.text);
        sheet_line(sheet, style_plain(theme->dim), "%s", kind.text);
    }
    sheet->row += (int32_t)(rows - count);
}

static void write_counts(Sheet *sheet, const Playback *playback) {
    static const char *const names[] = {"expanded", "relaxed", "inserts", "decrease-keys"};
    const Counts counts = search_counts(&playback->search);
    const uint32_t values[] = {counts.expanded, counts.relaxed, counts.inserts, counts.decreases};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        sheet_right(sheet, style_bold(sheet->theme->strong), "%s", number_count(values[i]).text);
        sheet_line(sheet, style_plain(sheet->theme->text), "%s", names[i]);
    }
}

/* The lines that the last step went through are marked. */
static void write_code(Sheet *sheet, const Playback *playback) {
    static const char *const takes[] = {[TMAP_ASTAR] = "take the least g + h",
                                        [TMAP_DIJKSTRA] = "take the least g",
                                        [TMAP_ALT] = "take the least g + h",
                                        [TMAP_BIDIRECTIONAL] = "by turns, take the least g",
                                        [TMAP_GREEDY] = "take the least h"};
    const Search *search = &playback->search;
    const bool both_ways = search_front_count(search) == 2;
    const Counts change = playback->change;
    const struct {
        const char *text;
        bool ran;
    } lines[] = {
        {both_ways ? "queue each end" : "queue the origin", playback->step == 0},
        {takes[search->query.algorithm], playback->step > 0},
        {both_ways ? "  no better join left: stop" : "  the destination: stop",
         search_found(search)},
        {"  for each of its arcs", change.relaxed > 0},
        {"    a new node: insert it", change.inserts > 0},
        {"    cheaper: lower its key", change.decreases > 0},
        {"    otherwise: leave it", change.relaxed > change.inserts + change.decreases},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        sheet_line(sheet,
                   lines[i].ran ? style_bold(sheet->theme->accent) : style_plain(sheet->theme->dim),
                   "%s %s", lines[i].ran ? "▸" : " ", lines[i].text);
}

static void write_symbol(Sheet *sheet, StopState state, Direction direction) {
    uint8_t symbol[5] = {0};
    utf8proc_encode_char(finding_symbol(state, direction), symbol);
    sheet_text(
        sheet,
        style_bold((state == STOP_OPEN ? sheet->theme->open : sheet->theme->closed)[direction]),
        "%s", (const char *)symbol);
    sheet_text(sheet, style_plain(sheet->theme->dim), state == STOP_OPEN ? " open  " : " closed  ");
}

static void write_legend(Sheet *sheet, const Search *search, bool with_nodes) {
    for (uint32_t i = 0; i < search_front_count(search); i++) {
        write_symbol(sheet, STOP_CLOSED, (Direction)i);
        write_symbol(sheet, STOP_OPEN, (Direction)i);
        if (search->query.algorithm == TMAP_ALT)
            sheet_text(sheet, style_plain(sheet->theme->closed[BACKWARD]), "▴ landmark");
        if (search_front_count(search) == 2)
            sheet_text(sheet, style_plain(sheet->theme->dim),
                       i == FORWARD ? "forward" : "backward");
        sheet_end(sheet);
    }
    if (search->costs->graph->services.list.count > 0 && with_nodes)
        sheet_line(sheet, style_plain(sheet->theme->dim), "◆ platform  ▸ aboard");
    if (search->query.algorithm == TMAP_ASTAR && search->costs->by == TMAP_BY_CHANGES)
        sheet_line(sheet, style_plain(sheet->theme->dim), "A*: no estimate of boardings");
}

void section_watch(Sheet *sheet, const Explorer *explorer) {
    const Theme *theme = sheet->theme;
    const Playback *playback = &explorer->show.playbacks[0];
    const int32_t height = explorer->layout.panel.height;
    if (!show_is_ready(explorer)) {
        sheet_line(sheet, style_plain(theme->dim), "Preparing the search…");
        return;
    }
    sheet_right(sheet, style_plain(theme->text), "%s of %s", number_count(playback->step).text,
                number_count(playback->total).text);
    sheet_line(sheet, style_bold(theme->strong), "Step");
    write_state(sheet, explorer);
    sheet_bar(sheet, sheet->area.width - 17, (double)playback->step / playback->total,
              theme->closed[FORWARD]);
    sheet_end(sheet);
    sheet->row += height > 12;
    const int32_t after_sentence = sheet->row + SENTENCE_ROWS;
    if (playback->search.query.algorithm == TMAP_GREEDY && search_found(&playback->search))
        sheet_wrap(sheet, style_plain(theme->warning), "Greedy stops at %s, %s.",
                   cost_figure(playback->search.costs, playback->search.best).text,
                   panel_greedy_warning(&explorer->planner).text);
    else
        sheet_wrap(sheet, style_plain(theme->strong), "%s", playback->sentence.text);
    sheet->row = MAX(sheet->row, after_sentence);
    sheet->row += height > 22;
    write_queue(sheet, playback, height >= ROWS_FOR_CODE + 6 ? MOST_QUEUED : 5);
    sheet_end(sheet);
    write_counts(sheet, playback);
    sheet_end(sheet);
    if (height >= ROWS_FOR_CODE + 2) {
        write_code(sheet, playback);
        sheet_end(sheet);
    }
    write_legend(sheet, &playback->search,
                 sheet->row + 2 + (int32_t)search_front_count(&playback->search) <= height + 1);
}

void section_racer(Sheet *sheet, const Explorer *explorer, uint32_t side) {
    const Theme *theme = sheet->theme;
    const Playback *playback = &explorer->show.playbacks[side];
    if (!show_is_ready(explorer))
        return;
    const bool is_done = playback->search.finished;
    sheet_right(sheet, style_bold(is_done ? theme->origin : theme->text), "%s%s expanded",
                is_done && sheet->area.width > 34 ? "done: " : "",
                number_count(playback->step).text);
    sheet_line(sheet, style_bold(theme->strong), "%s",
               ALGORITHM_TITLES[playback->search.query.algorithm]);
    sheet_bar(sheet, sheet->area.width, (double)playback->step / show_length(explorer),
              is_done ? theme->origin : theme->closed[FORWARD]);
}

static void write_cost_verdict(Sheet *sheet, const Explorer *explorer) {
    const Search *left = &explorer->show.playbacks[0].search;
    const Search *right = &explorer->show.playbacks[1].search;
    const Search *greedy = left->query.algorithm == TMAP_GREEDY    ? left
                           : right->query.algorithm == TMAP_GREEDY ? right
                                                                   : NULL;
    const Search *exact = greedy == left ? right : left;
    const Style plain = style_plain(sheet->theme->text);
    if (!search_found(exact))
        sheet_wrap(sheet, plain, "Both find that there is no route.");
    else if (!greedy)
        sheet_wrap(sheet, plain, "Both found the best trip, at %s.",
                   cost_figure(exact->costs, exact->best).text);
    else
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "%s found %s. Greedy found %s, %s.",
                   ALGORITHM_TITLES[exact->query.algorithm],
                   cost_figure(exact->costs, exact->best).text,
                   cost_figure(exact->costs, greedy->best).text,
                   panel_greedy_warning(&explorer->planner).text);
}

void section_verdict(Sheet *sheet, const Explorer *explorer) {
    const Playback *playbacks = explorer->show.playbacks;
    const Stop *stops = explorer->map->stops.items;
    if (!show_is_ready(explorer)) {
        sheet_line(sheet, style_plain(sheet->theme->dim), "Preparing the searches…");
    } else if (explorer->show.position < show_length(explorer)) {
        write_state(sheet, explorer);
        sheet_line(sheet, style_plain(sheet->theme->text), "%s → %s, one expansion each a tick",
                   stops[explorer->from].name, stops[explorer->to].name);
        write_legend(sheet, &playbacks[search_front_count(&playbacks[0].search) == 1].search,
                     false);
    } else {
        const Playback *fewer = &playbacks[playbacks[1].total < playbacks[0].total];
        const Playback *more = &playbacks[playbacks[1].total >= playbacks[0].total];
        const Style style = style_bold(sheet->theme->strong);
        if (fewer->total == more->total)
            sheet_wrap(sheet, style, "A tie: both expanded %s node%s.",
                       number_count(more->total).text, text_plural(more->total));
        else
            sheet_wrap(
                sheet, style, "%s expanded %s node%s to %s's %s: %.0f%% fewer.",
                ALGORITHM_TITLES[fewer->search.query.algorithm], number_count(fewer->total).text,
                text_plural(fewer->total), ALGORITHM_TITLES[more->search.query.algorithm],
                number_count(more->total).text, MIN(99, 100 - 100.0 * fewer->total / more->total));
        write_cost_verdict(sheet, explorer);
    }
}
