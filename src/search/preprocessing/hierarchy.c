#include "search/preprocessing/hierarchy.h"

#include <string.h>

/* Copying the arcs of a shortcut is far quicker than following its halves down to them. */
enum { MOST_UNPACKED = 96 };

static uint32_t listed_arcs(const Hierarchy *hierarchy, uint32_t arc_number) {
    const Shortcut *shortcut = hierarchy_shortcut(hierarchy, arc_number);
    return !shortcut ? 1 : shortcut->arcs.count > 0 ? shortcut->arcs.count : MOST_UNPACKED;
}

bool hierarchy_add_shortcut(Hierarchy *hierarchy, uint32_t first, uint32_t middle,
                            uint32_t second) {
    Indices *unpacked = &hierarchy->unpacked;
    const uint32_t count = listed_arcs(hierarchy, first) + listed_arcs(hierarchy, second);
    const Span arcs = {unpacked->count,
                       count <= MOST_UNPACKED && unpacked->count / 16 < hierarchy->arc_count ? count
                                                                                             : 0};
    return (arcs.count == 0 || (array_reserve(unpacked, (size_t)arcs.first + count) &&
                                hierarchy_unpack(hierarchy, first, unpacked) &&
                                hierarchy_unpack(hierarchy, second, unpacked))) &&
           array_push(&hierarchy->shortcuts, (Shortcut){{first, second}, middle, arcs});
}

bool hierarchy_unpack(const Hierarchy *hierarchy, uint32_t arc_number, Indices *arcs) {
    const Shortcut *shortcut = hierarchy_shortcut(hierarchy, arc_number);
    if (!shortcut)
        return array_push(arcs, arc_number);
    if (shortcut->arcs.count == 0)
        return hierarchy_unpack(hierarchy, shortcut->halves[0], arcs) &&
               hierarchy_unpack(hierarchy, shortcut->halves[1], arcs);
    if (!array_reserve(arcs, (size_t)arcs->count + shortcut->arcs.count))
        return false;
    memcpy(&arcs->items[arcs->count], &hierarchy->unpacked.items[shortcut->arcs.first],
           shortcut->arcs.count * sizeof *arcs->items);
    arcs->count += shortcut->arcs.count;
    return true;
}

void hierarchy_free(void *prepared) {
    Hierarchy *hierarchy = prepared;
    adjacency_free(&hierarchy->up[FORWARD]);
    adjacency_free(&hierarchy->up[BACKWARD]);
    array_free(&hierarchy->shortcuts);
    array_free(&hierarchy->unpacked);
    array_free(&hierarchy->order);
    free(hierarchy);
}
