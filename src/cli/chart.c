#include "cli/chart.h"

#include "base/number.h"
#include "base/text.h"
#include "draw/canvas.h"

#include <stdio.h>
#include <utf8proc.h>

enum {
    AXIS_COLUMNS = 8,
    PLOT_COLUMNS = 46,
    PLOT_ROWS = 17,
    CHART_COLUMNS = 79,
    TICK_ROWS = 4,
    UNCOLORED = BLACK
};

/* These four read on dark and on light. */
static const Color COLORS[] = {0x0087D7, 0xD75F00, 0x00AF5F, 0xD75FD7};

/* Zero lies in the middle of the bottom left cell. */
typedef struct {
    View view;
    Point per_cell;
} Plot;

static Point plotted(const Plot *plot, Point value) {
    return (Point){(value.x / plot->per_cell.x + 0.5) * DOTS_ACROSS,
                   (value.y / plot->per_cell.y + 0.5) * DOTS_DOWN};
}

/* The least step of 1, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten that is enough. */
static double round_step(double least) {
    static const double steps[] = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
    const double power = pow(10, floor(log10(MAX(least, 1))));
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        if (steps[i] * power >= least && (power > 1 || steps[i] == floor(steps[i])))
            return steps[i] * power;
    return 10 * power;
}

static Plot draw_axes(Grid *grid, Point most) {
    enum { TICK_COLUMNS = 9 };
    const Style style = style_plain(UNCOLORED);
    const Point step = {round_step(most.x * TICK_COLUMNS / (PLOT_COLUMNS - 1)),
                        round_step(most.y * TICK_ROWS / (PLOT_ROWS - 1))};
    for (int32_t row = 0; row < PLOT_ROWS; row++) {
        const int32_t up = PLOT_ROWS - 1 - row;
        const NumberText tick = number_count((uint64_t)(step.y * up / TICK_ROWS));
        grid_put(grid, (CellPos){AXIS_COLUMNS - 1, row}, style, up % TICK_ROWS ? L'│' : L'┤');
        if (up % TICK_ROWS == 0)
            grid_text(grid, (CellPos){AXIS_COLUMNS - 2 - text_width(tick.text), row}, AXIS_COLUMNS,
                      style, tick.text);
    }
    for (int32_t column = -1; column < PLOT_COLUMNS; column++) {
        const NumberText tick = number_count((uint64_t)(step.x * MAX(column, 0) / TICK_COLUMNS));
        grid_put(grid, (CellPos){AXIS_COLUMNS + column, PLOT_ROWS}, style,
                 column < 0              ? L'└'
                 : column % TICK_COLUMNS ? L'─'
                                         : L'┬');
        if (column >= 0 && column % TICK_COLUMNS == 0)
            grid_text(grid,
                      (CellPos){AXIS_COLUMNS + column - text_width(tick.text) / 2, PLOT_ROWS + 1},
                      TICK_COLUMNS, style, tick.text);
    }
    return (Plot){{1, 0, -PLOT_ROWS, PLOT_COLUMNS, PLOT_ROWS},
                  {step.x / TICK_COLUMNS, step.y / TICK_ROWS}};
}

static void print_grid(const Grid *grid, Charset charset, bool in_color) {
    for (int32_t y = 0; y < grid->height; y++) {
        const Cell *row = grid_cell(grid, (CellPos){0, y});
        int32_t end = grid->width;
        while (end > 0 && row[end - 1].character == ' ')
            end--;
        for (int32_t x = 0; x < end; x++) {
            uint8_t bytes[5] = {0};
            utf8proc_encode_char(glyph_in(charset, row[x].character), bytes);
            if (in_color && row[x].ink != UNCOLORED)
                printf("\033[38;5;%dm%s\033[m", color_among_256(row[x].ink), (const char *)bytes);
            else
                fputs((const char *)bytes, stdout);
        }
        putchar('\n');
    }
}

static void draw_series(const Chart *chart, const Plot *plot, Canvas *canvas, Grid *lines,
                        Grid *grid) {
    for (uint32_t s = 0; s < chart->count; s++)
        for (uint32_t i = 1; i < chart->series[s].count; i++)
            canvas_line(canvas, plotted(plot, chart->series[s].points[i - 1]),
                        plotted(plot, chart->series[s].points[i]),
                        (Pen){LAYER_BUS, STROKE_FINE, COLORS[s % COUNT_OF(COLORS)]});
    canvas_print(canvas, lines);
    for (uint32_t s = 0; s < chart->count; s++) {
        const Style style = style_plain(COLORS[s % COUNT_OF(COLORS)]);
        const CellPos legend = {AXIS_COLUMNS + PLOT_COLUMNS + 2, (int32_t)s};
        for (uint32_t i = 0; i < chart->series[s].count; i++)
            grid_put(lines, view_cell(&plot->view, plotted(plot, chart->series[s].points[i])),
                     style, '1' + (int32_t)s);
        grid_put(grid, legend, style, '1' + (int32_t)s);
        grid_text(grid, (CellPos){legend.x + 2, legend.y}, CHART_COLUMNS - legend.x - 2, style,
                  chart->series[s].name);
    }
    grid_paste(grid, (CellPos){AXIS_COLUMNS, 0}, lines);
}

bool chart_print(const Chart *chart, Charset charset, bool in_color) {
    Box box = box_around((Point){0}, 1);
    for (uint32_t s = 0; s < chart->count; s++)
        for (uint32_t i = 0; i < chart->series[s].count; i++)
            box = box_with(box, chart->series[s].points[i]);
    Grid grid = {0};
    Grid lines = {0};
    Canvas canvas = {0};
    bool allocated = grid_reset(&grid, CHART_COLUMNS, PLOT_ROWS + 2, UNCOLORED) &&
                     grid_reset(&lines, PLOT_COLUMNS, PLOT_ROWS, UNCOLORED);
    const Plot plot = draw_axes(&grid, box.high);
    allocated = allocated && canvas_reset(&canvas, &plot.view, &(Look){.charset = charset});
    if (allocated) {
        draw_series(chart, &plot, &canvas, &lines, &grid);
        printf("%s\n", chart->title);
        print_grid(&grid, charset, in_color);
    }
    grid_free(&grid);
    grid_free(&lines);
    canvas_free(&canvas);
    return allocated;
}
