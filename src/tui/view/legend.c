#include "tui/view/legend.h"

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
    for (uint32_t i = 0; i < playback->side_count; i++) {
        write_symbol(sheet, LABEL_CLOSED, (Direction)i);
        write_symbol(sheet, LABEL_OPEN, (Direction)i);
        if (router_landmarks(playback->router, playback->request.algorithm))
            sheet_text(sheet, style_plain(sheet->theme->closed[BACKWARD]), "▴ landmark");
        if (playback->side_count == 2)
            sheet_text(sheet, style_plain(sheet->theme->dim),
                       i == FORWARD ? "forward" : "backward");
        sheet_end(sheet);
    }
    if (playback->costs->graph->services.list.count > 0 && with_nodes)
        sheet_line(sheet, style_plain(sheet->theme->dim), "◆ platform  ▸ aboard");
    if (playback->request.algorithm == TMAP_ASTAR && playback->costs->by == TMAP_BY_CHANGES)
        sheet_line(sheet, style_plain(sheet->theme->dim), "A*: no heuristic for changes");
    else if (playback_lacks_h(playback))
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
    if (playback->side_count == 2)
        write_badge(sheet, look, ROLE_CLOSED_BACKWARD, "backward");
    else
        write_badge(sheet, look, ROLE_UNREACHED,
                    sheet_room(sheet) >= 13 ? playback_state_name(playback, LABEL_UNREACHED)
                                            : "new");
}
