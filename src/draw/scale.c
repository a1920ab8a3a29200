#include "draw/scale.h"

#include "base/text.h"
#include <string.h>

void paint_scale(Painter *painter, const Scene *scene) {
    const View *view = &scene->view;
    const Theme *theme = scene->look.theme;
    Grid *grid = &painter->grid;
    const int32_t row = view->height - 1;
    const double cell_m = view->scale * DOTS_ACROSS;
    const double metres = number_round_below(cell_m * CLAMP(view->width / 5, 4, 16));
    const int32_t cells = (int32_t)MAX(lround(metres / cell_m), 1);
    const NumberText length =
        metres < 1 ? number_with_unit(metres, 4, "m") : number_distance(llround(metres * 100));
    const TmapMap *map = scene->map;
    if (!map_has(map, HAS_POSITIONS) || (!map_has(map, HAS_TIMES) && !map->has_origin))
        return;
    const int32_t used = cells + 3 + text_width(length.text);
    grid_fill(grid, (Rect){0, row, used + 1, 1}, theme->ground);
    for (int32_t i = 0; i <= cells; i++)
        grid_put(grid, (CellPos){1 + i, row}, style_plain(theme->dim),
                 i == 0       ? L'├'
                 : i == cells ? L'┤'
                              : L'─');
    grid_text(grid, (CellPos){cells + 3, row}, view->width, style_plain(theme->dim), length.text);
    labels_mark(&painter->labels, (Rect){0, row, used + 1, 1}, CELL_TAKEN);

    const bool has_credit =
        map_has(map, HAS_JUNCTIONS) && map->credit && strstr(map->credit, "OpenStreetMap");
    if ((!map_is_small(scene->map) || !map_has(map, HAS_TIMES)) && !has_credit)
        return;
    const char *note = has_credit                             ? " © OpenStreetMap "
                       : scene->loads                         ? " figures in trips "
                       : scene->costs->by == TMAP_BY_DISTANCE ? " figures in km "
                                                              : " figures in minutes ";
    const int32_t width = text_width(note);
    if (used + width >= view->width)
        return;
    grid_fill(grid, (Rect){view->width - width, row, width, 1}, theme->ground);
    grid_text(grid, (CellPos){view->width - width, row}, width, style_plain(theme->dim), note);
    labels_mark(&painter->labels, (Rect){view->width - width, row, width, 1}, CELL_TAKEN);
}
