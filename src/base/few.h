/* Keeping the best few of many, in order. */
#ifndef BASE_FEW_H
#define BASE_FEW_H

#include <stdint.h>

/* A lower key is better, and then a lower item. */
typedef struct {
    uint64_t key;
    uint32_t item;
} Ranked;

typedef struct {
    Ranked *best;
    uint32_t room, count;
} Few;

static inline void few_offer(Few *few, uint64_t key, uint32_t item) {
    uint32_t at = few->count;
    few->count += few->count < few->room;
    for (; at > 0 && (key != few->best[at - 1].key ? key < few->best[at - 1].key
                                                   : item < few->best[at - 1].item);
         at--)
        if (at < few->room)
            few->best[at] = few->best[at - 1];
    if (at < few->room)
        few->best[at] = (Ranked){key, item};
}

/* A key that puts the greatest first, of figures that are not negative. */
static inline uint64_t few_key_of_most(double figure) {
    return UINT64_MAX - (uint64_t)(figure * 1e6);
}

#endif
