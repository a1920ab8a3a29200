#include "search/tuned/hub_merge.h"

/* Without branches, since the processor cannot foresee which list goes next. */
bool hub_merge(Search *search, UNUSED uint32_t budget) {
    HubQuery *query = search->state;
    const HubLabel from = query->labels[FORWARD];
    const HubLabel to = query->labels[BACKWARD];
    const Cost *costs_from = label_costs(from);
    const Cost *costs_to = label_costs(to);
    Cost best = search->best;
    uint64_t entries = UINT64_MAX;
    uint64_t i = 0;
    uint64_t j = 0;
    while (i < from.count && j < to.count) {
        const uint32_t a = from.hubs[i];
        const uint32_t b = to.hubs[j];
        const Cost cost = (costs_from[i] + costs_to[j]) | (Cost)(-(uint64_t)(a != b) >> 1);
        entries = cost < best ? i << 32 | j : entries;
        best = MIN(best, cost);
        i += a <= b;
        j += b <= a;
    }
    search->best = best;
    query->best[FORWARD] = (uint32_t)(entries >> 32);
    query->best[BACKWARD] = (uint32_t)entries;
    search->sides[FORWARD].tree.counts.expanded = (uint32_t)i;
    search->sides[BACKWARD].tree.counts.expanded = (uint32_t)j;
    search->finished = true;
    return true;
}
