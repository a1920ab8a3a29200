#include "draw/cells.h"

#include <string.h>

#include "draw/diagram/paint.h"
#include "draw/reach_bands.h"
#include "map/tiles.h"

enum { LARGEST_FITTED = 8 };

/* A cell starts this many columns, and half rows, before its position. Down the screen it is a
 * whole number of rows, so that a cell of two half rows is one row. */
static CellPos overhang(int32_t size) {
    return (CellPos){size / 2, 2 * (size / 4)};
}

void cells_fit(View *view, const Tiles *tiles) {
    const double most = MIN((double)view->width / tiles->width, 2.0 * view->height / tiles->height);
    const int32_t size = (int32_t)MIN(most, LARGEST_FITTED);
    if (size == 0) {
        view->scale = 1.03 / (DOTS_ACROSS * most);
        view_centre(view, (Point){(tiles->width - 1) / 2.0, (tiles->height - 1) / -2.0});
        return;
    }
    const CellPos margin = {(view->width - (int32_t)tiles->width * size) / 2,
                            (2 * view->height - (int32_t)tiles->height * size) / 4};
    const int32_t rows_above = overhang(size).y / 2;
    view->scale = cells_scale(size);
    view->left = -overhang(size).x - margin.x;
    view->top = -rows_above - margin.y;
}

static CellPos cell_under(const View *view, int32_t column, int32_t half_row) {
    const int32_t size = cells_size(view);
    const Point at = {view->left + column, 2 * view->top + half_row};
    if (size == 0)
        return (CellPos){(int32_t)lround((at.x + 0.5) * DOTS_ACROSS * view->scale),
                         (int32_t)lround((at.y + 0.5) * DOTS_ACROSS * view->scale)};
    return (CellPos){(int32_t)floor((at.x + overhang(size).x) / size),
                     (int32_t)floor((at.y + overhang(size).y) / size)};
}

CellPos cells_at(const View *view, CellPos pos) {
    return cell_under(view, pos.x, 2 * pos.y);
}

/* The row of a cell in which it has its text. */
static Rect text_rect(const View *view, Point at) {
    const int32_t size = cells_size(view);
    const CellPos pos = view_cell(view, at);
    if (size == 0)
        return (Rect){pos.x, pos.y, 1, 1};
    const double top = -at.y * size - overhang(size).y - 2 * view->top;
    return (Rect){(int32_t)(at.x * size - overhang(size).x - view->left),
                  (int32_t)(size == 1 ? floor(top / 2) : ceil(top / 2) + (size >= 6)), size, 1};
}

bool cells_suit(const Scene *scene) {
    return map_has(scene->map, HAS_CELLS) && !scene->overlay && !scene->arcs && !scene->loads &&
           (look_has_fills(&scene->look) || cells_size(&scene->view) >= 2);
}

typedef struct {
    const Scene *scene;
    HashTable on_path; /* by stop, where cells are large enough to be the path themselves */
} Filling;

typedef struct {
    Role role;
    Cost cost; /* or COST_INFINITE */
} CellState;

static CellState state_of(const Filling *filling, uint32_t stop) {
    const Scene *scene = filling->scene;
    const Playback *playback = scene->playback;
    CellState state = {ROLE_PLAIN,
                       scene->reach ? scene->reach->now.of_stop.items[stop] : COST_INFINITE};
    for (Direction side = FORWARD; playback && side < playback->side_count; side++) {
        const NodeLabel label = playback_label(playback, (NodeRef){side, .node = stop});
        const Role role = (Role)((label.state == LABEL_OPEN ? ROLE_OPEN : ROLE_CLOSED) + side);
        if (label.state != LABEL_UNREACHED && role > state.role)
            state = (CellState){role, label.g};
    }
    if (hash_get_pair(&filling->on_path, stop, 0) != NONE)
        state.role = ROLE_PATH;
    if (scene_expanded(scene) && scene_expanded(scene)->node == stop)
        state.role = ROLE_CURRENT;
    if (scene->closed[closable_stop(scene->map, stop)])
        state.role = ROLE_SHUT;
    return state;
}

static bool is_cursor(const Scene *scene, CellPos cell) {
    return scene->cursor && lround(scene->cursor->x) == cell.x &&
           lround(-scene->cursor->y) == cell.y;
}

/* Terrain is darker the more it costs. Large cells are chequered, so that each can be told from the
 * next. */
static Color color_at(const Filling *filling, CellPos cell) {
    const Scene *scene = filling->scene;
    const Theme *theme = scene->look.theme;
    const Tiles *tiles = &scene->map->tiles;
    const uint32_t stop = tiles_stop(tiles, cell.x, cell.y);
    if (!rect_holds((Rect){0, 0, (int32_t)tiles->width, (int32_t)tiles->height}, cell))
        return theme->ground;
    if (is_cursor(scene, cell) && !scene_ends_at(scene, stop))
        return theme->accent;
    if (stop == NONE)
        return theme->dim;
    const Role role = state_of(filling, stop).role;
    const bool was_wall =
        scene->map->base && tiles_at(&scene->map->base->tiles, cell.x, cell.y) == TILE_WALL;
    if (was_wall && role == ROLE_PLAIN && !scene->reach && !scene_ends_at(scene, stop))
        return color_mix(theme->ground, theme->warning, 0.25);
    const double terrain =
        (double)(tile_cost(tiles->cells.items[(size_t)cell.y * tiles->width + (size_t)cell.x]) -
                 1) /
        8;
    const double shade = cells_size(&scene->view) >= 2 && (cell.x + cell.y) % 2 ? 1 : 0;
    if (role == ROLE_SHUT)
        return color_mix(theme->dim, theme->warning, 0.4);
    if (scene_ends_at(scene, stop) && role != ROLE_CURRENT)
        return scene->from->stop == stop ? theme->origin : theme->destination;
    if (scene->reach && reach_band(scene->reach, stop) != NONE)
        return color_mix(reach_band_color(theme, scene->reach, reach_band(scene->reach, stop)),
                         BLACK, 0.15 * shade);
    if (role != ROLE_PLAIN)
        return color_mix(
            role_style(theme, role).fill, BLACK,
            role == ROLE_CLOSED || role == ROLE_CLOSED_BACKWARD ? 0.16 * shade + 0.3 * terrain : 0);
    if (tiles_at(tiles, cell.x, cell.y) == TILE_WATER)
        return theme->water;
    return terrain > 0 ? theme->terrain[(size_t)(terrain * 2.99)]
                       : color_mix(theme->bar, theme->panel, 0.5 * shade);
}

/* What stands for a colour where there are few. */
static int32_t symbol_at(const Filling *filling, CellPos cell) {
    static const int32_t symbols[] = {
        [ROLE_PLAIN] = ' ',         [ROLE_SHUT] = 'X',    [ROLE_OPEN] = 'o',
        [ROLE_OPEN_BACKWARD] = '+', [ROLE_CLOSED] = L'∙', [ROLE_CLOSED_BACKWARD] = ':',
        [ROLE_PATH] = '*',          [ROLE_CURRENT] = '@'};
    const Tiles *tiles = &filling->scene->map->tiles;
    const uint32_t stop = tiles_stop(tiles, cell.x, cell.y);
    if (!rect_holds((Rect){0, 0, (int32_t)tiles->width, (int32_t)tiles->height}, cell))
        return ' ';
    const Role role = stop == NONE ? ROLE_PLAIN : state_of(filling, stop).role;
    /* A large one says that it is closed by having a cost. */
    return stop == NONE                                                    ? L'█'
           : role == ROLE_CLOSED && cells_size(&filling->scene->view) >= 3 ? ' '
                                                                           : symbols[role];
}

static void fill_cells(Grid *grid, const Filling *filling) {
    const Scene *scene = filling->scene;
    for (int32_t y = 0; y < grid->height; y++) {
        for (int32_t x = 0; x < grid->width; x++) {
            const CellPos upper = cell_under(&scene->view, x, 2 * y);
            const Color above = color_at(filling, upper);
            const Color below = look_has_fills(&scene->look)
                                    ? color_at(filling, cell_under(&scene->view, x, 2 * y + 1))
                                    : above;
            if (look_has_fills(&scene->look))
                grid_put(grid, (CellPos){x, y}, (Style){above, below, true, false},
                         above == below ? ' ' : L'▀');
            else
                grid_put(grid, (CellPos){x, y},
                         is_cursor(scene, upper) ? style_badge(scene->look.theme->accent)
                                                 : style_plain(above),
                         symbol_at(filling, upper));
        }
    }
}

/* A cell has its cost where that fits; or before it is reached, its terrain. */
static NumberText text_of(const Filling *filling, uint32_t stop, char letter, int32_t size) {
    const Scene *scene = filling->scene;
    const CellState state = state_of(filling, stop);
    if (scene_ends_at(scene, stop) &&
        (state.cost == COST_INFINITE || scene->from->stop == stop || size < 3))
        return scene->from->stop == stop ? (NumberText){"S"} : (NumberText){"G"};
    if (state.cost == COST_INFINITE || state.role == ROLE_SHUT)
        return size >= 2 && tile_cost(letter) > 1 && state.role != ROLE_SHUT
                   ? (NumberText){{letter}}
                   : (NumberText){""};
    const NumberText exact = number_decimal(cost_everyday(scene->costs, state.cost), 1);
    const NumberText text = text_width(exact.text) < size
                                ? exact
                                : number_decimal(cost_everyday(scene->costs, state.cost), 0);
    return size >= 3 && text_width(text.text) <= size - !look_has_fills(&scene->look) ? text
           : size >= 3 && !look_has_fills(&scene->look) ? (NumberText){"∙"}
                                                        : (NumberText){""};
}

static void write_in_cell(Grid *grid, const Filling *filling, uint32_t stop) {
    const Scene *scene = filling->scene;
    const Point at = scene->map->stops.items[stop].at;
    const CellPos cell = {(int32_t)at.x, (int32_t)-at.y};
    const Rect rect = text_rect(&scene->view, at);
    const NumberText text = text_of(
        filling, stop,
        scene->map->tiles.cells.items[(size_t)cell.y * scene->map->tiles.width + (size_t)cell.x],
        rect.width);
    const int32_t width = text_width(text.text);
    const Color color = color_at(filling, cell);
    const bool is_terrain =
        !scene_ends_at(scene, stop) && state_of(filling, stop).cost == COST_INFINITE;
    Style style =
        look_has_fills(&scene->look) || scene_ends_at(scene, stop) || is_cursor(scene, cell)
            ? style_badge(color)
            : style_plain(is_terrain ? scene->look.theme->dim : color);
    style.bold = !is_terrain;
    style.ink = is_terrain && style.filled ? color_mix(style.ink, color, 0.35) : style.ink;
    grid_text(grid, (CellPos){rect.x + (rect.width - width + 1) / 2, rect.y}, width, style,
              text.text);
}

static void write_in_cells(Grid *grid, const Filling *filling) {
    const Scene *scene = filling->scene;
    const CellPos first = cells_at(&scene->view, (CellPos){0, 0});
    const CellPos last = cells_at(&scene->view, (CellPos){grid->width, grid->height});
    for (int32_t y = first.y; cells_size(&scene->view) >= 2 && y <= last.y; y++)
        for (int32_t x = first.x; x <= last.x; x++)
            if (tiles_stop(&scene->map->tiles, x, y) != NONE)
                write_in_cell(grid, filling, tiles_stop(&scene->map->tiles, x, y));
    if (scene->from)
        write_in_cell(grid, filling, scene->from->stop);
    if (scene->to)
        write_in_cell(grid, filling, scene->to->stop);
    if (scene->cursor && cells_size(&scene->view) == 0)
        grid_put(grid, view_cell(&scene->view, *scene->cursor),
                 style_badge(scene->look.theme->accent), '+');
}

/* Where cells are too small to see, the path is a line over them. */
bool cells_paint(Painter *painter, const Scene *scene) {
    Filling filling = {.scene = scene};
    bool allocated = canvas_reset(&painter->canvas, &scene->view, &scene->look) &&
                     grid_reset(&painter->grid, scene->view.width, scene->view.height,
                                scene->look.theme->ground);
    for (uint32_t i = 0; allocated && scene->trip && i < scene->trip->leg_count; i++) {
        const uint32_t *ends = scene->trip->legs[i].stops;
        if (cells_size(&scene->view) > 0)
            allocated = hash_set_pair(&filling.on_path, ends[1], 0, i);
        else
            canvas_line(
                &painter->canvas, scene->map->stops.items[ends[0]].at,
                scene->map->stops.items[ends[1]].at,
                (Pen){LAYER_TRIP, STROKE_THICK,
                      scene->playback ? scene->look.theme->strong : scene->look.theme->origin});
    }
    if (allocated) {
        fill_cells(&painter->grid, &filling);
        canvas_print(&painter->canvas, &painter->grid);
        write_in_cells(&painter->grid, &filling);
    }
    painter->label_count = 0;
    hash_free(&filling.on_path);
    return allocated;
}
