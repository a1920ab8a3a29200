/* A packed R-tree: the boxes are sorted along a Z-shaped curve, which keeps neighbours together,
 * and grouped eight at a time. */
#include "base/boxtree.h"

enum { FAN = 8 };

typedef struct {
    uint64_t along;
    uint32_t item;
} Sorted;

static uint64_t spread_bits(double value, double low, double span) {
    uint64_t bits = (uint64_t)((value - low) / span * 0xFFFFFFFFU);
    bits = (bits | bits << 16) & 0x0000FFFF0000FFFFU;
    bits = (bits | bits << 8) & 0x00FF00FF00FF00FFU;
    bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FU;
    bits = (bits | bits << 2) & 0x3333333333333333U;
    return (bits | bits << 1) & 0x5555555555555555U;
}

static int compare_sorted(const void *left, const void *right) {
    const Sorted *a = left;
    const Sorted *b = right;
    return a->along != b->along ? COMPARE(a->along, b->along) : COMPARE(a->item, b->item);
}

static void sort_along_curve(Sorted *sorted, const Box *boxes, uint32_t count) {
    Box all = BOX_EMPTY;
    for (uint32_t i = 0; i < count; i++)
        all = box_with(all, boxes[i].low);
    const double span = MAX(all.high.x - all.low.x, all.high.y - all.low.y) + 1;
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = (Sorted){spread_bits(boxes[i].low.x, all.low.x, span) |
                                 spread_bits(boxes[i].low.y, all.low.y, span) << 1,
                             i};
    qsort(sorted, count, sizeof *sorted, compare_sorted);
}

static uint32_t level_size(const BoxTree *tree, uint32_t level) {
    return tree->level_start[level + 1] - tree->level_start[level];
}

bool boxtree_build(BoxTree *tree, const Box *boxes, uint32_t count) {
    *tree = (BoxTree){.levels = 1, .level_start = {0, count}};
    for (uint32_t size = count; size > FAN; tree->levels++) {
        size = (size + FAN - 1) / FAN;
        tree->level_start[tree->levels + 1] = tree->level_start[tree->levels] + size;
    }
    Sorted *sorted = array_zeroed(count, sizeof *sorted);
    tree->boxes = array_zeroed(tree->level_start[tree->levels], sizeof(Box));
    tree->items = array_zeroed(count, sizeof(uint32_t));
    if (!sorted || !tree->boxes || !tree->items) {
        free(sorted);
        boxtree_free(tree);
        return false;
    }
    sort_along_curve(sorted, boxes, count);
    for (uint32_t i = 0; i < count; i++) {
        tree->items[i] = sorted[i].item;
        tree->boxes[i] = boxes[sorted[i].item];
    }
    free(sorted);
    for (uint32_t level = 0; level + 1 < tree->levels; level++) {
        for (uint32_t i = 0; i < level_size(tree, level); i++) {
            const Box child = tree->boxes[tree->level_start[level] + i];
            Box *parent = &tree->boxes[tree->level_start[level + 1] + i / FAN];
            *parent = i % FAN ? box_with(box_with(*parent, child.low), child.high) : child;
        }
    }
    return true;
}

void boxtree_free(BoxTree *tree) {
    free(tree->boxes);
    free(tree->items);
    *tree = (BoxTree){0};
}

BoxQuery boxtree_query(const BoxTree *tree, Box wanted) {
    return (BoxQuery){tree, wanted, tree->levels ? tree->levels - 1 : 0, 0};
}

uint32_t boxtree_next(BoxQuery *query) {
    const BoxTree *tree = query->tree;
    while (query->at < level_size(tree, query->level)) {
        const uint32_t at = query->at;
        const bool meets =
            boxes_meet(tree->boxes[tree->level_start[query->level] + at], query->wanted);
        if (meets && query->level > 0) {
            query->level--;
            query->at *= FAN;
            continue;
        }
        /* On to the next box, climbing from each group that is finished. */
        for (query->at++; query->at % FAN == 0 && query->level + 1 < tree->levels; query->level++)
            query->at /= FAN;
        if (meets)
            return tree->items[at];
    }
    return NONE;
}
