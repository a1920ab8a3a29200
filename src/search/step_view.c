#include "search/step_view.h"

void view_row(StepView *view, Tone tone, const char *symbol, NumberText figure, const char *format,
              ...) {
    ViewRow row = {tone, symbol, .figure = figure};
    FORMAT_INTO(row.text.text, format);
    view->out_of_memory |= !array_push(&view->rows, row);
}

void step_view_clear(StepView *view) {
    view->heading = view->sentence = (Text){{0}};
    view->rows.count = view->lines.count = view->marks.count = 0;
    view->note = NULL;
    view->current = NONE;
    view->out_of_memory = false;
}

void step_view_free(StepView *view) {
    array_free(&view->rows);
    array_free(&view->lines);
    array_free(&view->marks);
}
