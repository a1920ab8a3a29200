#include "draw/reach_bands.h"

/* The stop from which a sample is best walked to. */
typedef struct {
    Point at;
    uint32_t stop; /* NONE for the origin */
    double cost,
        key; /* there, and with the walk; the key is INFINITY where there is no such stop */
} Source;

typedef struct {
    const View *view;
    const WaterSamples *water;
    Source *sources; /* by sample */
    double longest_m, cost_a_metre;
    bool has_walks; /* without them, the ground takes the band of the nearest stop */
} Spread;

static Point sample_point(const View *view, int32_t x, int32_t y) {
    return (Point){(view->left + x + 0.5) * DOTS_ACROSS * view->scale,
                   -(2 * view->top + y + 0.5) * DOTS_ACROSS * view->scale};
}

static bool is_wet(const Spread *spread, int32_t x, int32_t y) {
    return spread->water->items[y / 2 * spread->view->width + x] & (y % 2 ? WET_BELOW : WET_ABOVE);
}

/* A stop counts for the whole of the sample that it lies in, however far off the view is. */
static void offer(const Spread *spread, int32_t x, int32_t y, Source source) {
    const double metres =
        MAX(point_distance(source.at, sample_point(spread->view, x, y)) - spread->view->scale, 0);
    Source *best = &spread->sources[y * spread->view->width + x];
    source.key = spread->has_walks ? source.cost + metres * spread->cost_a_metre : metres;
    if (metres <= spread->longest_m && source.key < best->key)
        *best = source;
}

/* One that is out of view comes in at the nearest sample. */
static void add_source(const Spread *spread, Point at, uint32_t stop, double cost) {
    const View *view = spread->view;
    const Point dots = view_dots(view, at);
    offer(spread, (int32_t)CLAMP(dots.x / 2, 0, view->width - 1),
          (int32_t)CLAMP(dots.y / 2, 0, 2 * view->height - 1), (Source){at, stop, cost, 0});
}

/* Each dry sample tries the stops of the two neighbours that the sweep has passed. */
static void sweep(const Spread *spread, int32_t across, int32_t down) {
    const int32_t width = spread->view->width;
    const int32_t height = 2 * spread->view->height;
    for (int32_t row = 0, y = down > 0 ? 0 : height - 1; row < height; row++, y += down) {
        for (int32_t column = 0, x = across > 0 ? 0 : width - 1; column < width;
             column++, x += across) {
            const Source *here = &spread->sources[y * width + x];
            if (is_wet(spread, x, y))
                continue;
            if (column > 0 && !isinf(here[-across].key))
                offer(spread, x, y, here[-across]);
            if (row > 0 && !isinf(here[-down * width].key))
                offer(spread, x, y, here[-down * width]);
        }
    }
}

static void spread_from_stops(const Spread *spread, const Reach *reach, const ReachSide *side,
                              const MapIndex *index) {
    for (int32_t i = 0; i < 2 * spread->view->width * spread->view->height; i++)
        spread->sources[i].key = INFINITY;
    const Box box = view_box(spread->view);
    BoxQuery query = boxtree_query(&index->stop_index, box_grown(box, spread->longest_m));
    add_source(spread, reach->now.travel.search.access.from.at, NONE, 0);
    for (uint32_t stop = boxtree_next(&query); stop != NONE; stop = boxtree_next(&query))
        if (side->of_stop.items[stop] != COST_INFINITE || !spread->has_walks)
            add_source(spread, index->map->stops.items[stop].at, stop,
                       reach_units(reach, side, stop));
    for (int32_t i = 0; i < 4; i++)
        sweep(spread, i == 0 || i == 2 ? 1 : -1, i == 0 || i == 3 ? 1 : -1);
}

/* A sweep may miss the best stop. So each side also tries the other's, and a change that is shown
 * is then one that some stop has. */
static void share_sources(const Spread *spreads, const Reach *reach) {
    const int32_t width = spreads->view->width;
    for (int32_t i = 0; i < 2 * width * spreads->view->height; i++) {
        for (uint32_t side = 0; side < 2; side++) {
            Source other = spreads[!side].sources[i];
            if (isinf(other.key))
                continue;
            other.cost = other.stop == NONE
                             ? 0
                             : reach_units(reach, side ? &reach->before : &reach->now, other.stop);
            offer(&spreads[side], i % width, i / width, other);
        }
    }
}

static double cost_at(const Spread *spread, uint32_t sample) {
    const Source *source = &spread->sources[sample];
    return spread->has_walks || isinf(source->key) ? round(source->key) : source->cost;
}

bool reach_bands_sample(ReachBands *bands, const Reach *reach, const MapIndex *index,
                        const View *view, const WaterSamples *water) {
    const Graph *graph = reach->costs->graph;
    const Walking *walking = &index->map->walking;
    const double costs_a_metre[] = {[TMAP_BY_TIME] = 3600 / walking->speed_kmh,
                                    [TMAP_BY_DISTANCE] = 100,
                                    [TMAP_BY_CHANGES] = 0};
    bands->count = (uint32_t)(2 * view->width * view->height);
    Spread spread = {
        view,
        water,
        array_zeroed((reach->is_change ? 2 : 1) * (size_t)bands->count, sizeof(Source)),
        graph->longest_m,
        costs_a_metre[reach->costs->by] * walking->detour,
        graph->longest_m > 0};
    if (!spread.has_walks)
        spread.longest_m =
            index->hop_m[index->top_rank] * (map_has(index->map, HAS_JUNCTIONS) ? 2.5 : 0.6);
    spread.longest_m = MAX(spread.longest_m, view->scale);
    if (!spread.sources || !array_reserve(bands, bands->count + 1)) {
        free(spread.sources);
        return false;
    }
    Spread before = spread;
    before.sources += bands->count;
    spread_from_stops(&spread, reach, &reach->now, index);
    if (reach->is_change) {
        spread_from_stops(&before, reach, &reach->before, index);
        share_sources((Spread[]){spread, before}, reach);
    }
    for (uint32_t i = 0; i < bands->count; i++)
        bands->items[i] =
            is_wet(&spread, (int32_t)i % view->width, (int32_t)i / view->width)
                ? NO_BAND
                : (uint8_t)MIN(reach_band_of(reach, cost_at(&spread, i),
                                             reach->is_change ? cost_at(&before, i) : 0),
                               NO_BAND);
    free(spread.sources);
    return true;
}

Color reach_band_color(const Theme *theme, const Reach *reach, uint32_t band) {
    return (reach->is_change ? theme->change_bands : theme->bands)[band];
}

int32_t reach_band_symbol(const Look *look, const Reach *reach, uint32_t band) {
    return (reach->is_change ? L"█▓░-=x" : L"█▓▒░•∙")[look_has_fills(look) ? 0 : band];
}

void reach_bands_print(const ReachBands *bands, const Reach *reach, Grid *grid, const Look *look) {
    const Theme *theme = look->theme;
    for (int32_t y = 0; y < grid->height; y++) {
        for (int32_t x = 0; x < grid->width; x++) {
            const uint8_t above = bands->items[2 * y * grid->width + x];
            const uint8_t below = bands->items[(2 * y + 1) * grid->width + x];
            const uint8_t band = MIN(above, below);
            const uint8_t other = MAX(above, below);
            if (band == NO_BAND)
                continue;
            Style style = {reach_band_color(theme, reach, band), theme->ground, true, false};
            int32_t symbol = reach_band_symbol(look, reach, band);
            if (look_has_fills(look)) {
                style.fill =
                    other == NO_BAND ? theme->ground : reach_band_color(theme, reach, other);
                symbol = above == below ? ' ' : above < below ? L'▀' : L'▄';
            }
            grid_put(grid, (CellPos){x, y}, style, symbol);
        }
    }
}
