#include "draw/water.h"
#include "map/tiles.h"

#include <string.h>

/* Finding islands compares rings in pairs, so it stops after this many edges. */
enum { MOST_ISLAND_WORK = 50000000, SAMPLES_A_RING = 8 };
enum { NARROWS_SHIFT = 2 };

static Point corner(const TmapMap *map, Span ring, uint32_t index) {
    return map->points.items[ring.first + index % ring.count];
}

static bool ring_holds(const TmapMap *map, Span ring, Point p) {
    bool inside = false;
    for (uint32_t i = 0; i < ring.count; i++) {
        const Point a = corner(map, ring, i);
        const Point b = corner(map, ring, i + 1);
        inside ^= (a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    return inside;
}

bool *water_find_islands(const TmapMap *map) {
    bool *is_island = array_zeroed(map->water.count, sizeof *is_island);
    uint64_t work = 0;
    for (uint32_t inner = 0; is_island && inner < map->water.count; inner++) {
        const Span ring = map->water.items[inner].points;
        const RingKind kind = map->water.items[inner].kind;
        is_island[inner] = kind == RING_ISLAND;
        for (uint32_t outer = 0;
             kind == RING_UNSAID && outer < map->water.count && work < MOST_ISLAND_WORK; outer++) {
            bool inside = outer != inner;
            for (uint32_t i = 0; inside && i < SAMPLES_A_RING; i++) {
                inside = ring_holds(map, map->water.items[outer].points,
                                    corner(map, ring, ring.count / SAMPLES_A_RING * i + i));
                work += map->water.items[outer].points.count;
            }
            is_island[inner] ^= inside;
        }
    }
    return is_island;
}

/* Samples are half a cell high, which makes them square. */
static Point in_samples(const View *view, Point at) {
    const Point dots = view_dots(view, at);
    return (Point){dots.x / 2, dots.y / 2};
}

static double twice_area(const TmapMap *map, Span ring) {
    double sum = 0;
    for (uint32_t i = 0; i < ring.count; i++)
        sum += (corner(map, ring, i).x - corner(map, ring, i + 1).x) *
               (corner(map, ring, i).y + corner(map, ring, i + 1).y);
    return sum;
}

/* An edge turns water on or off, in each row that it crosses, for all samples to its right. */
static void add_crossings(int32_t *changes, const View *view, Point a, Point b, int32_t sign) {
    const int32_t first = (int32_t)ceil(CLAMP(MIN(a.y, b.y) - 0.5, 0, 2.0 * view->height));
    const int32_t end = (int32_t)ceil(CLAMP(MAX(a.y, b.y) - 0.5, 0, 2.0 * view->height));
    for (int32_t row = first; row < end; row++) {
        const double x = ceil(a.x + (row + 0.5 - a.y) / (b.y - a.y) * (b.x - a.x) - 0.5);
        if (x < view->width)
            changes[row * view->width + (int32_t)MAX(x, 0)] += a.y < b.y ? sign : -sign;
    }
}

/* Which cell a sample is in, and which half of it; or NULL. */
static uint8_t *cell_of(const WaterSamples *water, const View *view, Point sample, uint8_t *half) {
    const CellPos cell = {(int32_t)floor(sample.x), (int32_t)floor(sample.y / 2)};
    *half = sample.y < 2 * cell.y + 1 ? WET_ABOVE : WET_BELOW;
    return rect_holds(view_rect(view), cell) ? &water->items[cell.y * view->width + cell.x] : NULL;
}

/* A shore with no water just inside it is a river thinner than a sample, which must not break. Its
 * samples are noted in higher bits, so as not to be taken for open water meanwhile. */
static void wet_narrows(WaterSamples *water, const View *view, Point a, Point b, int32_t sign) {
    const bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    const Point inward = {steep ? sign * COMPARE(b.y, a.y) : 0,
                          steep ? 0 : sign * COMPARE(a.x, b.x)};
    if (!segment_clip(&a, &b, (Box){{0, 0}, {view->width, 2 * view->height}}))
        return;
    const int32_t steps = (int32_t)(2 * point_distance(a, b)) + 1;
    for (int32_t i = 0; i <= steps; i++) {
        const Point p = point_between(a, b, (double)i / steps);
        uint8_t half = 0;
        const uint8_t *inside =
            cell_of(water, view, (Point){p.x + inward.x, p.y + inward.y}, &half);
        uint8_t *cell = inside && (*inside & half) ? NULL : cell_of(water, view, p, &half);
        if (cell)
            *cell |= (uint8_t)(half << NARROWS_SHIFT);
    }
}

/* 1 or -1: on which side of its edges a ring has its water. */
static int32_t wet_side(const TmapMap *map, const bool *is_island, uint32_t ring) {
    return (twice_area(map, map->water.items[ring].points) > 0) != is_island[ring] ? 1 : -1;
}

static void wet_all_narrows(WaterSamples *water, const TmapMap *map, const bool *is_island,
                            const View *view) {
    for (uint32_t r = 0; r < map->water.count; r++) {
        const Span ring = map->water.items[r].points;
        const int32_t sign = wet_side(map, is_island, r);
        for (uint32_t i = 0; i < ring.count; i++)
            wet_narrows(water, view, in_samples(view, corner(map, ring, i)),
                        in_samples(view, corner(map, ring, i + 1)), sign);
    }
    for (uint32_t i = 0; i < water->count; i++)
        water->items[i] = (water->items[i] | water->items[i] >> NARROWS_SHIFT) & WET_ALL;
}

static void sample_walls(WaterSamples *water, const Tiles *tiles, const View *view) {
    for (uint32_t i = 0; i < water->count; i++) {
        const Point middle =
            view_point(view, (CellPos){(int32_t)i % view->width, (int32_t)i / view->width});
        for (int32_t half = 0; half < 2; half++) {
            const int64_t x = llround(middle.x);
            const int64_t y = llround(-middle.y + (half ? 1 : -1) * view->scale);
            if (x >= -1 && y >= -1 && x <= tiles->width && y <= tiles->height &&
                tiles_at(tiles, x, y) == TILE_WALL)
                water->items[i] |= half ? WET_BELOW : WET_ABOVE;
        }
    }
}

bool water_sample(WaterSamples *water, const TmapMap *map, const bool *is_island,
                  const View *view) {
    water->count = (uint32_t)(view->width * view->height);
    int32_t *changes = array_zeroed(2 * (size_t)water->count, sizeof *changes);
    if (!changes || !array_reserve(water, water->count + 1)) {
        free(changes);
        return false;
    }
    memset(water->items, 0, water->count);
    for (uint32_t r = 0; r < map->water.count; r++) {
        const Span ring = map->water.items[r].points;
        const int32_t sign = wet_side(map, is_island, r);
        for (uint32_t i = 0; i < ring.count; i++) {
            const Point a = in_samples(view, corner(map, ring, i));
            const Point b = in_samples(view, corner(map, ring, i + 1));
            add_crossings(changes, view, a, b, sign);
        }
    }
    for (int32_t row = 0; row < 2 * view->height; row++) {
        for (int32_t x = 0, depth = 0; x < view->width; x++) {
            depth += changes[row * view->width + x];
            if (depth > 0)
                water->items[row / 2 * view->width + x] |= row % 2 ? WET_BELOW : WET_ABOVE;
        }
    }
    free(changes);
    wet_all_narrows(water, map, is_island, view);
    if (map_has(map, HAS_CELLS))
        sample_walls(water, &map->tiles, view);
    return true;
}

void water_print(const WaterSamples *water, const View *view, Grid *grid, const Look *look,
                 bool is_wall, bool is_quiet) {
    const Theme *theme = look->theme;
    const Color color = is_wall ? theme->faint : is_quiet ? theme->quiet_water : theme->water;
    for (uint32_t i = 0; i < water->count; i++) {
        Cell *cell = &grid->cells.items[i];
        const uint8_t wet = water->items[i];
        const bool is_empty = cell->character == ' ' && cell->ink == theme->ground;
        if (!wet || cell->fill != theme->ground)
            continue;
        if (look->depth != COLORS_256) {
            /* With few colours a background would swallow the lines, so there are ripples. */
            const CellPos pos = {(int32_t)i % view->width, (int32_t)i / view->width};
            if (is_empty && (is_wall || fmod(view->left + pos.x + view->top + pos.y, 2) == 0))
                grid_put(grid, pos, style_plain(color), is_wall ? L'█' : '~');
        } else if (is_empty && wet != WET_ALL && look->charset != CHARSET_ASCII) {
            cell->character = wet == WET_ABOVE ? L'▀' : L'▄';
            cell->ink = color;
        } else {
            cell->fill = color;
        }
    }
}
