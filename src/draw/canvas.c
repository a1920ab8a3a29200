#include "draw/canvas.h"

#include <string.h>

enum { BRAILLE = 0x2800, DOTTED_EVERY = 3 };
static const uint8_t DOT_BITS[DOTS_DOWN][DOTS_ACROSS] = {
    {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

static bool resize(Canvas *canvas, const View *view, const Look *look) {
    canvas->look = *look;
    canvas->view = *view;
    canvas->cells.count = (uint32_t)(view->width * view->height);
    return array_reserve(&canvas->cells, canvas->cells.count + 1);
}

bool canvas_reset(Canvas *canvas, const View *view, const Look *look) {
    return resize(canvas, view, look) &&
           memset(canvas->cells.items, 0, canvas->cells.count * sizeof(CanvasCell));
}

bool canvas_copy(Canvas *canvas, const Canvas *source) {
    return resize(canvas, &source->view, &source->look) &&
           memcpy(canvas->cells.items, source->cells.items,
                  canvas->cells.count * sizeof(CanvasCell));
}

void canvas_free(Canvas *canvas) {
    array_free(&canvas->cells);
}

/* Within a layer, a solid stroke goes over dots. */
static uint32_t precedence(uint32_t layer, Stroke stroke) {
    return 2 * layer + stroke_is_solid(stroke);
}

static void set_dot(Canvas *canvas, int32_t x, int32_t y, const Pen *pen, char slope) {
    if (x < 0 || y < 0 || x >= canvas->view.width * DOTS_ACROSS ||
        y >= canvas->view.height * DOTS_DOWN)
        return;
    CanvasCell *cell = &canvas->cells.items[y / DOTS_DOWN * canvas->view.width + x / DOTS_ACROSS];
    const uint8_t dot = DOT_BITS[y % DOTS_DOWN][x % DOTS_ACROSS];
    const uint32_t held = precedence(cell->layer, (Stroke)cell->stroke);
    if (precedence(pen->layer, pen->stroke) > held)
        *cell =
            (CanvasCell){dot, 0, (uint8_t)pen->layer, (uint8_t)pen->stroke, slope, pen->color, 0};
    if (precedence(pen->layer, pen->stroke) != held || ((cell->dots | cell->second_dots) & dot))
        return;
    if (pen->color == cell->color || !stroke_is_solid(pen->stroke) ||
        !look_has_fills(&canvas->look)) {
        cell->dots |= dot;
        return;
    }
    cell->second_color = cell->second_dots ? cell->second_color : pen->color;
    cell->second_dots |= dot;
}

static char slope_of(double across, double down) {
    if (fabs(down) < 0.7 * fabs(across))
        return '-';
    if (fabs(down) > 3.5 * fabs(across))
        return '|';
    return (across > 0) == (down > 0) ? '\\' : '/';
}

/* One dot for each column of dots that the line crosses, or each row where it is steep. */
static void draw_dots(Canvas *canvas, Point a, Point b, const Pen *pen, char slope) {
    const View *view = &canvas->view;
    const bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    if (steep) {
        a = (Point){a.y, a.x};
        b = (Point){b.y, b.x};
    }
    const Point low = a.x < b.x ? a : b;
    const Point high = a.x < b.x ? b : a;
    const double rise = high.x > low.x ? (high.y - low.y) / (high.x - low.x) : 0;
    const bool is_double = canvas->look.charset == CHARSET_BRAILLE && pen->stroke == STROKE_THICK;
    const int32_t phase =
        (int32_t)fmod(steep ? view->top * DOTS_DOWN : view->left * DOTS_ACROSS, DOTTED_EVERY);
    for (int32_t along = (int32_t)floor(low.x); along <= (int32_t)floor(high.x); along++) {
        if (pen->stroke == STROKE_DOTTED && (along + phase) % DOTTED_EVERY != 0)
            continue;
        const double exact = low.y + rise * (CLAMP(along + 0.5, low.x, high.x) - low.x);
        const int32_t first = (int32_t)floor(is_double ? exact - 0.5 : exact);
        for (int32_t across = first; across <= first + is_double; across++)
            set_dot(canvas, steep ? across : along, steep ? along : across, pen, slope);
    }
}

/* Every block that the line passes through, so that each shares an edge with the next. A block is
 * two dots high. A console's font has half blocks, but no quadrants. */
static void draw_blocks(Canvas *canvas, Point a, Point b, const Pen *pen, char slope) {
    const int32_t width =
        pen->stroke == STROKE_STRAND || canvas->look.charset == CHARSET_BLOCKS ? 2 : 1;
    const double spread = pen->stroke == STROKE_BOLD && width == 1 ? 0.5 : 0;
    const Point top = a.y < b.y ? a : b;
    const Point bottom = a.y < b.y ? b : a;
    const double run = bottom.y > top.y ? (bottom.x - top.x) / (bottom.y - top.y) : 0;
    for (int32_t y = 2 * (int32_t)floor(top.y / 2); y <= bottom.y; y += 2) {
        const double enters = y <= top.y ? top.x : top.x + run * (y - top.y);
        const double leaves = y + 2 > bottom.y ? bottom.x : top.x + run * (y + 2 - top.y);
        const int32_t first = width * (int32_t)floor((MIN(enters, leaves) - spread) / width);
        const int32_t end = width * (1 + (int32_t)floor((MAX(enters, leaves) + spread) / width));
        for (int32_t x = first; x < end; x++) {
            set_dot(canvas, x, y, pen, slope);
            set_dot(canvas, x, y + 1, pen, slope);
        }
    }
}

void canvas_line(Canvas *canvas, Point from, Point to, Pen pen) {
    const View *view = &canvas->view;
    Point a = view_dots(view, from);
    Point b = view_dots(view, to);
    const char slope = slope_of(b.x - a.x, b.y - a.y);
    if (!segment_clip(
            &a, &b, (Box){{-2, -2}, {view->width * DOTS_ACROSS + 2, view->height * DOTS_DOWN + 2}}))
        return;
    if (stroke_is_solid(pen.stroke) && canvas->look.charset != CHARSET_ASCII)
        draw_blocks(canvas, a, b, &pen, slope);
    else
        draw_dots(canvas, a, b, &pen, slope);
}

static const CanvasCell *cell_at(const Canvas *canvas, CellPos pos) {
    static const CanvasCell outside = {0};
    return rect_holds(view_rect(&canvas->view), pos)
               ? &canvas->cells.items[pos.y * canvas->view.width + pos.x]
               : &outside;
}

Layer canvas_layer(const Canvas *canvas, CellPos pos) {
    return (Layer)cell_at(canvas, pos)->layer;
}

const CanvasCell *canvas_solid(const Canvas *canvas, CellPos pos) {
    return stroke_is_solid((Stroke)cell_at(canvas, pos)->stroke) ? cell_at(canvas, pos) : NULL;
}

/* Without Braille all that is dimmed is dots, so the trip stands out with no colour at all. */
static int32_t character_of(const CanvasCell *cell, Charset charset) {
    enum { TOP_LEFT = 0x03, TOP_RIGHT = 0x18, LOW_LEFT = 0x44, LOW_RIGHT = 0xA0 };
    const uint8_t dots = cell->dots;
    if (charset == CHARSET_BRAILLE && stroke_is_solid((Stroke)cell->stroke))
        return L" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"[!!(dots & TOP_LEFT) + 2 * !!(dots & TOP_RIGHT) +
                                   4 * !!(dots & LOW_LEFT) + 8 * !!(dots & LOW_RIGHT)];
    if (charset == CHARSET_BRAILLE)
        return BRAILLE + dots;
    if (cell->stroke == STROKE_DOTTED)
        return cell->layer == LAYER_TRIP ? ':' : L'∙';
    if (cell->stroke == STROKE_FINE)
        return L'∙';
    if (charset == CHARSET_ASCII)
        return cell->stroke == STROKE_THICK || cell->stroke == STROKE_BOLD ? '#' : cell->slope;
    return L" ▀▄█"[!!(dots & (TOP_LEFT | TOP_RIGHT)) + 2 * !!(dots & (LOW_LEFT | LOW_RIGHT))];
}

bool canvas_shows_line(const Canvas *canvas, CellPos pos, const Cell *cell) {
    return canvas_layer(canvas, pos) != LAYER_NONE &&
           cell->character == character_of(cell_at(canvas, pos), canvas->look.charset);
}

/* A second colour fills the rest of its cell, which keeps both strokes whole. */
void canvas_print(const Canvas *canvas, Grid *grid) {
    for (uint32_t i = 0; i < canvas->cells.count; i++) {
        const CanvasCell *drawn = &canvas->cells.items[i];
        Cell *cell = &grid->cells.items[i];
        if (!drawn->dots)
            continue;
        cell->character = character_of(drawn, canvas->look.charset);
        cell->ink = drawn->color;
        cell->fill = drawn->second_dots ? drawn->second_color : cell->fill;
        cell->bold = drawn->layer == LAYER_TRIP;
    }
}
