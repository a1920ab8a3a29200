#include "draw/figures/working.h"

#include <stdlib.h>

#include "graph/describe.h"
#include "query/narration.h"

const char *const ROLE_STYLES[] = {[ROLE_PLAIN] = "plain",
                                   [ROLE_UNREACHED] = "unseen",
                                   [ROLE_SHUT] = "shut",
                                   [ROLE_OPEN] = "open",
                                   [ROLE_OPEN_BACKWARD] = "open back",
                                   [ROLE_CLOSED] = "closed",
                                   [ROLE_CLOSED_BACKWARD] = "closed back",
                                   [ROLE_PATH] = "path",
                                   [ROLE_CYCLE] = "cycle",
                                   [ROLE_CURRENT] = "current"};

enum { USUAL_ROWS = 10, NAME_COLUMNS = 9 };

static bool shows_matrix(const Playback *playback) {
    return !playback->has_queue && playback->router->graph.nodes.count <= MOST_SLIDE_MATRIX;
}

uint32_t slide_row_count(const Playback *playback) {
    return MAX(USUAL_ROWS, shows_matrix(playback) ? playback->router->graph.nodes.count + 1 : 0);
}

/* To the right of its columns; or with a negative width, to the left. */
static void add_padded(Text *row, int32_t width, const char *text) {
    const int32_t spare = MAX(abs(width) - text_width(text), 0);
    text_add(row, "%*s%s%*s", width > 0 ? spare : 0, "", text, width < 0 ? spare : 0, "");
}

static void write_matrix(SlideRow *rows, const Playback *playback) {
    const TmapMap *map = playback->costs->graph->map;
    const uint32_t n = map->stops.count;
    const int32_t width = MIN((int32_t)(78 / n), 7);
    add_padded(&rows->text, 4, "");
    rows->style = "row head";
    for (uint32_t i = 0; i < n; i++) {
        add_padded(&rows->text, width, diagram_name(map, i, width - 1).text);
        text_add(&rows->text, " ");
        add_padded(&rows[i + 1].text, -4, diagram_name(map, i, 4).text);
        rows[i + 1].style = i + 1 == playback->step ? "row lit" : "row";
        for (uint32_t j = 0; j < n; j++) {
            const MatrixEntry *entry = playback_matrix(playback, i, j);
            add_padded(&rows[i + 1].text, width, cost_label(playback->costs, entry->cost).text);
            text_add(&rows[i + 1].text,
                     playback->step > 0 && entry->step == playback->step ? "*" : " ");
        }
    }
}

static void write_edges(SlideRow *rows, const Playback *playback) {
    const TmapMap *map = playback->router->graph.map;
    const uint32_t count = playback->last.relaxations.count;
    const uint32_t room = USUAL_ROWS - 1;
    const uint32_t first = count > room && playback->edges_shown != NONE
                               ? CLAMP(playback->edges_shown, room, count) - room
                               : 0;
    if (playback->step == 0)
        return;
    *rows = (SlideRow){"row head", narrate_choice(playback)};
    for (uint32_t i = first; i < MIN(count, first + room); i++) {
        const Relaxation *relaxation = &playback->last.relaxations.items[i];
        const EdgeStory story = narrate_edge(playback, relaxation);
        SlideRow *row = &rows[1 + i - first];
        row->style = i + 1 == playback->edges_shown ? "row lit"
                     : i < playback->edges_shown && relaxation->outcome >= NODE_INSERTED
                         ? "row"
                         : "row dim";
        text_add(&row->text, "→ %s",
                 relaxation->head < map->stops.count
                     ? diagram_name(map, relaxation->head, NAME_COLUMNS).text
                     : "");
        if (i < playback->edges_shown)
            text_add(&row->text, "  %s%s%s", story.sum.text, *story.sum.text ? "  " : "",
                     story.verdict);
    }
}

static void write_queue(SlideRow *rows, const Playback *playback) {
    const Costs *costs = playback->costs;
    const bool has_sums = playback_adds_h(playback);
    NodeRef head[USUAL_ROWS - 1];
    const uint32_t count =
        playback_queue_head(playback, playback_side(playback, false), head, COUNT_OF(head));
    rows->style = "row head";
    const int32_t name_columns = playback->side_count == 2 ? 14 : NAME_COLUMNS;
    add_padded(&rows->text, -name_columns,
               playback_queue_title(playback, playback_side(playback, false)).text);
    text_add(&rows->text, "%s%6s", has_sums ? "     g     h" : "", playback->terms.key);
    for (uint32_t i = 0; i < count; i++) {
        const NodeLabel label = playback_label(playback, head[i]);
        add_padded(&rows[i + 1].text, -name_columns,
                   diagram_name(costs->graph->map, head[i].node, NAME_COLUMNS).text);
        if (has_sums)
            text_add(&rows[i + 1].text, "%6s%6s", cost_label(costs, label.g).text,
                     cost_label(costs, label.h).text);
        text_add(&rows[i + 1].text, "%6s", playback_key_text(playback, head[i]).text);
    }
}

void slide_write_working(Slide *slide, const Playback *playback) {
    for (uint32_t i = 0; i < SLIDE_COLUMNS * MOST_SLIDE_ROWS; i++)
        slide->rows[i % SLIDE_COLUMNS][i / SLIDE_COLUMNS] = (SlideRow){"row", {{0}}};
    if (shows_matrix(playback)) {
        write_matrix(slide->rows[SLIDE_EDGES], playback);
    } else if (playback->has_queue) {
        write_edges(slide->rows[SLIDE_EDGES], playback);
        write_queue(slide->rows[SLIDE_QUEUE], playback);
    }
    SlideRow *row = slide->rows[SLIDE_CODE];
    for (const CodeLine *line = playback->code; line->text; line++, row++) {
        row->style = playback_is_lit(playback, line) ? "row lit" : "row dim";
        text_add(&row->text, "%s", line->text);
    }
}
