/* What a query of hub labels knows as it goes. */
#pragma once

#include "search/preprocessing/hub_labels.h"
#include "search/search.h"

typedef struct {
    HubLabel labels[2]; /* of the two ends; with long walks, each is merged from several */
    uint32_t
        *walks[2];    /* by entry of such a label: the walk that leads to it, or NONE; else NULL */
    uint32_t next[2]; /* entries */
    uint32_t best[2]; /* those of the best hub; NONE for a trip that needs none */
    uint32_t whole_walk; /* the walk that is the whole trip, or NONE */
    char *room;          /* to merge labels in; or NULL */
    uint32_t room_hubs;
} HubQuery;

static inline uint32_t hub_node(const Search *search, Direction side, uint32_t entry) {
    const HubQuery *query = search->state;
    return ((const HubLabels *)search->prepared)->node_of[query->labels[side].hubs[entry]];
}
