#include "draw/overlay.h"

bool overlay_show_step(Overlay *overlay, const StepView *view, const Look *look, bool is_small,
                       bool has_boxes) {
    const Stroke strokes[] = {STROKE_DOTTED, STROKE_THIN, has_boxes ? STROKE_THICK : STROKE_SOLID};
    overlay->lines.count = overlay->marks.count = 0;
    if (!array_reserve(&overlay->lines, view->lines.count) ||
        !array_reserve(&overlay->marks, view->marks.count))
        return false;
    for (const ViewLine *line = view->lines.items; line < array_end(&view->lines); line++)
        overlay->lines.items[overlay->lines.count++] = (OverlayLine){
            line->from.at,
            line->to.at,
            line->from.stop,
            line->to.stop,
            {LAYER_SEARCH, strokes[line->weight], theme_tone(look->theme, line->tone)}};
    for (const ViewMark *mark = view->marks.items; mark < array_end(&view->marks); mark++) {
        const Color color = theme_tone(look->theme, mark->tone);
        const bool is_filled = mark->tone == TONE_STRONG || (has_boxes && mark->tone > TONE_STRONG);
        if (!mark->is_optional || is_small || look->depth == COLORS_NONE)
            overlay->marks.items[overlay->marks.count++] = (OverlayMark){
                mark->at, mark->symbol, is_filled ? style_badge(color) : style_bold(color),
                mark->tone == TONE_STRONG};
    }
    return true;
}
