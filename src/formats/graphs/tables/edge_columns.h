/* Which columns of an edge list hold what. */
#pragma once

#include "formats/graphs/plain.h"
#include "formats/rows.h"

/* All but the ends may be NONE. */
typedef struct {
    uint32_t heading; /* a row */
    uint32_t width;
    uint32_t from, to, weight, unit, capacity;
    uint32_t reverse;    /* the weight from the second end to the first */
    uint32_t way;        /* says whether an edge is one-way */
    bool way_means_both; /* where it says yes */
} EdgeColumns;

/* Also tells `plain` which columns are used, and which are left out. */
bool edge_columns_find(Plain *plain, const Rows *rows, EdgeColumns *columns);

/* The way that a row's edge goes, where it says. `is_back` where that is from its second end. */
Directedness edge_columns_way(const Rows *rows, const EdgeColumns *columns, uint32_t row,
                              bool *is_back);
