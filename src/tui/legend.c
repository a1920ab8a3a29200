#include "tui/legend.h"

#include "draw/diagram/paint.h"
#include "draw/markers.h"

#include <utf8proc.h>

void legend_state(Sheet *sheet, const Explorer *explorer) {
    const Animation *animation = &explorer->animation;
    const char *state =
        animation->position >= animation->length &&
                (animation->playback_count == 0 || animation->playbacks->edges_shown == NONE)
            ? "done"
        : animation->playing ? "playing"
                             : "paused";
    sheet_right(sheet, style_plain(sheet->theme->dim), "%s, %s/s", state,
                number_brief(animation->rate).text);
}

static void write_symbol(Sheet *sheet, LabelState state, Direction direction) {
    uint8_t symbol[5] = {0};
    utf8proc_encode_char(search_symbol(state, direction), symbol);
    sheet_text(
        sheet,
        style_badge((state == LABEL_OPEN ? sheet->theme->open : sheet->theme->closed)[direction]),
        "%s", state == LABEL_OPEN || direction == BACKWARD ? (const char *)symbol : " ");
    sheet_text(sheet, style_plain(sheet->theme->dim),
               state == LABEL_OPEN ? " open  " : " closed  ");
}

void legend_symbols(Sheet *sheet, const Playback *playback, bool with_nodes) {
    const Search *search = &playback->search;
    for (uint32_t i = 0; i < search_side_count(search); i++) {
        write_symbol(sheet, LABEL_CLOSED, (Direction)i);
        write_symbol(sheet, LABEL_OPEN, (Direction)i);
        if (search->method->heuristic == HEURISTIC_LANDMARKS)
            sheet_text(sheet, style_plain(sheet->theme->closed[BACKWARD]), "▴ landmark");
        if (search_side_count(search) == 2)
            sheet_text(sheet, style_plain(sheet->theme->dim),
                       i == FORWARD ? "forward" : "backward");
        sheet_end(sheet);
    }
    if (search->costs->graph->services.list.count > 0 && with_nodes)
        sheet_line(sheet, style_plain(sheet->theme->dim), "◆ platform  ▸ aboard");
    if (search->request.algorithm == TMAP_ASTAR && search->costs->by == TMAP_BY_CHANGES)
        sheet_line(sheet, style_plain(sheet->theme->dim), "A*: no heuristic for changes");
    else if (search->method->heuristic != HEURISTIC_ZERO && !playback_has_h(playback))
        sheet_line(sheet, style_plain(sheet->theme->dim), "No heuristic, so h is 0");
}

static void write_badge(Sheet *sheet, const Look *look, Role role, const char *word) {
    const char *brackets = role_brackets(look, role);
    if (sheet_room(sheet) < text_width(word) + 2)
        sheet_end(sheet);
    sheet_text(sheet, role_style(sheet->theme, role), "%c%s%c", brackets[0], word, brackets[1]);
    sheet->column++;
}

void legend_badges(Sheet *sheet, const Look *look, const Playback *playback) {
    write_badge(sheet, look, ROLE_CLOSED, playback_state_name(playback, LABEL_CLOSED));
    write_badge(sheet, look, ROLE_OPEN, playback_state_name(playback, LABEL_OPEN));
    if (playback->search.method->is_two_way)
        write_badge(sheet, look, ROLE_CLOSED_BACKWARD, "backward");
    else
        write_badge(sheet, look, ROLE_UNREACHED,
                    sheet_room(sheet) >= 13 ? playback_state_name(playback, LABEL_UNREACHED)
                                            : "new");
}
