#include "map/streets.h"

/* The ends of the links are numbered in turn. */
static uint32_t end_of(const TmapMap *map, uint32_t index) {
    return index % 2 ? map->links.items[index / 2].to : map->links.items[index / 2].from;
}

static void meet(const Street *two[2], const Street *street) {
    if (!street->name || street_goes_on(street, two[0]) || street_goes_on(street, two[1]))
        return;
    const bool is_first = !two[0] || street->kind > two[0]->kind;
    two[1] = is_first ? two[0] : !two[1] || street->kind > two[1]->kind ? street : two[1];
    two[0] = is_first ? street : two[0];
}

JunctionName *junction_names_find(const TmapMap *map, uint32_t stop_count) {
    enum { MOST_LINKS_AWAY = 12 };
    JunctionName *names = array_zeroed(stop_count, sizeof *names);
    uint8_t *away = array_zeroed(stop_count, sizeof *away);
    for (uint32_t i = 0; names && i < 2 * map->links.count; i++)
        meet(names[end_of(map, i)].streets, map_street(map, i / 2));
    for (uint8_t round = 0; names && away && round < MOST_LINKS_AWAY; round++) {
        for (uint32_t i = 0; i < 2 * map->links.count; i++) {
            const uint32_t from = end_of(map, i);
            const uint32_t to = end_of(map, i ^ 1);
            if (away[from] != round || !names[from].streets[0] || names[to].streets[0])
                continue;
            names[to] = (JunctionName){{names[from].streets[0]}, true};
            away[to] = (uint8_t)(round + 1);
        }
    }
    if (!away) {
        free(names);
        return NULL;
    }
    free(away);
    return names;
}
