#include "map/tiles.h"

#include <stdio.h>
#include <string.h>

enum { STRAIGHT = 100000000, DIAGONAL = 141421356 };

Tile tile_of(char letter) {
    if (letter && strchr(".GS", letter))
        return TILE_FLOOR;
    return letter == 'W' ? TILE_WATER : letter && strchr("@OT#", letter) ? TILE_WALL : TILE_UNKNOWN;
}

Tile tiles_at(const Tiles *tiles, int64_t x, int64_t y) {
    return x < 0 || y < 0 || x >= tiles->width || y >= tiles->height
               ? TILE_WALL
               : tile_of(tiles->cells.items[y * tiles->width + x]);
}

/* Each cell is joined to those of its neighbours that come before it. */
static bool connect_cell(TmapMap *map, int64_t x, int64_t y, const uint32_t *stop_at) {
    static const int32_t steps[][2] = {{-1, 0}, {0, -1}, {-1, -1}, {1, -1}};
    const Tiles *tiles = &map->tiles;
    const Tile own = tiles_at(tiles, x, y);
    for (uint32_t i = 0; i < (tiles->has_diagonals ? 4U : 2U); i++) {
        const int64_t to_x = x + steps[i][0];
        const int64_t to_y = y + steps[i][1];
        if (tiles_at(tiles, to_x, to_y) == own && tiles_at(tiles, to_x, y) == own &&
            tiles_at(tiles, x, to_y) == own &&
            !array_push(&map->links, (Link){.from = stop_at[to_y * tiles->width + to_x],
                                            .to = map->stops.count - 1,
                                            .mode = TMAP_ROAD,
                                            .time_ms = i < 2 ? STRAIGHT : DIAGONAL}))
            return false;
    }
    return true;
}

bool tiles_connect(TmapMap *map) {
    const Tiles *tiles = &map->tiles;
    uint32_t *stop_at = array_zeroed(tiles->cells.count, sizeof *stop_at);
    bool allocated = stop_at != NULL;
    map->per_weight = STRAIGHT;
    for (uint32_t cell = 0; allocated && cell < tiles->cells.count; cell++) {
        const uint32_t x = cell % tiles->width;
        const uint32_t y = cell / tiles->width;
        if (tiles_at(tiles, x, y) == TILE_WALL)
            continue;
        char id[24];
        snprintf(id, sizeof id, "%u,%u", x, y);
        stop_at[cell] = map->stops.count;
        allocated = map_add_stop(map, (Stop){.id = id, .name = id, .at = {x, -(double)y}}) &&
                    connect_cell(map, x, y, stop_at);
    }
    free(stop_at);
    return allocated;
}
