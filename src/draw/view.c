#include "draw/view.h"

CellPos view_cell(const View *view, Point at) {
    const double far = 1e8;
    const double x = floor(at.x / view->scale / DOTS_ACROSS) - view->left;
    const double y = floor(-at.y / view->scale / DOTS_DOWN) - view->top;
    return (CellPos){(int32_t)CLAMP(x, -far, far), (int32_t)CLAMP(y, -far, far)};
}

static Point point_at(const View *view, double x, double y) {
    return (Point){(view->left + x) * DOTS_ACROSS * view->scale,
                   -(view->top + y) * DOTS_DOWN * view->scale};
}

Point view_point(const View *view, CellPos pos) {
    return point_at(view, pos.x + 0.5, pos.y + 0.5);
}

Box view_box(const View *view) {
    return (Box){point_at(view, 0, view->height), point_at(view, view->width, 0)};
}

bool view_equal(const View *a, const View *b) {
    return a->scale == b->scale && a->left == b->left && a->top == b->top && a->width == b->width &&
           a->height == b->height;
}

void view_pin(View *view, Point at, CellPos pos) {
    view->left = floor(at.x / view->scale / DOTS_ACROSS) - pos.x;
    view->top = floor(-at.y / view->scale / DOTS_DOWN) - pos.y;
}

void view_centre(View *view, Point at) {
    view_pin(view, at, (CellPos){view->width / 2, (view->height - 1) / 2});
}

double view_scale_for(const View *view, Box box) {
    const double across = MAX(view->width * 0.88 - 1, 1) * DOTS_ACROSS;
    const double down = MAX(view->height * 0.94 - 3, 1) * DOTS_DOWN;
    return MAX((box.high.x - box.low.x) / across, (box.high.y - box.low.y) / down);
}
