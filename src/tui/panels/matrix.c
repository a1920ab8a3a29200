#include "tui/panels/matrix.h"

#include <string.h>

#include "draw/diagram/diagram.h"

static int32_t entry_width(const Playback *playback) {
    const uint32_t n = playback->costs->graph->nodes.count;
    int32_t width = n > 6 ? 2 : 3;
    for (uint32_t i = 0; i < n * n; i++)
        width = MAX(
            width,
            text_width(
                cost_label(playback->costs, playback_matrix(playback, i / n, i % n)->cost).text));
    return width;
}

CellPos matrix_size(const Playback *playback) {
    enum { NEVER_FITS = 1000 };
    const int32_t n = (int32_t)playback->costs->graph->nodes.count;
    return n > DIAGRAM_NODES ? (CellPos){NEVER_FITS, NEVER_FITS}
                             : (CellPos){3 + n * (entry_width(playback) + 1), n + 1};
}

static void write_padded(Sheet *sheet, Style style, int32_t width, const char *text) {
    text = sheet->is_ascii && strcmp(text, "∞") == 0 ? "-" : text;
    sheet->column += width - text_width(text);
    sheet_text(sheet, style, "%s", text);
}

void matrix_write(Sheet *sheet, const Playback *playback) {
    const Graph *graph = playback->costs->graph;
    const Theme *theme = sheet->theme;
    const int32_t width = entry_width(playback);
    const uint32_t k = graph_rank_of(graph, playback->last.expanded.node);
    sheet->column = 3;
    for (uint32_t j = 0; j < graph->nodes.count; j++)
        write_padded(
            sheet, style_bold(j == k ? theme->closed[FORWARD] : theme->dim), width + 1,
            diagram_name(graph->map, graph->nodes.items[graph_node_at(graph, j)].stop, width).text);
    sheet_end(sheet);
    for (uint32_t i = 0; i < graph->nodes.count; i++) {
        write_padded(
            sheet, style_bold(i == k ? theme->closed[FORWARD] : theme->dim), 3,
            diagram_name(graph->map, graph->nodes.items[graph_node_at(graph, i)].stop, 3).text);
        for (uint32_t j = 0; j < graph->nodes.count; j++) {
            const MatrixEntry *entry =
                playback_matrix(playback, graph_node_at(graph, i), graph_node_at(graph, j));
            const Style style =
                i == j && entry->cost < 0 ? style_badge(theme->destination)
                : playback->step > 0 && entry->step == playback->step
                    ? style_badge(theme->open[FORWARD])
                : i == k || j == k
                    ? style_bold(theme->closed[FORWARD])
                    : style_plain(entry->cost == COST_INFINITE ? theme->faint : theme->text);
            write_padded(sheet, style, width + 1, cost_label(playback->costs, entry->cost).text);
        }
        sheet_end(sheet);
    }
}
