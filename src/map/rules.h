/* A course's own rules for a search. Zeroed, they are tmap's. */
#pragma once

#include "base/array.h"

/* Which of the open nodes with the least key goes first. */
typedef enum { TIES_BY_FILE, TIES_BY_NAME, TIES_FIFO, TIES_LIFO } Ties;

/* What becomes of a node that is reached again. */
typedef enum { SEARCH_REOPEN, SEARCH_GRAPH, SEARCH_TREE, SEARCH_KINDS } SearchKind;

extern const char *const TIES_NAMES[], *const SEARCH_NAMES[];

typedef struct {
    Ties ties;
    SearchKind kind;
    bool has_ties, has_kind; /* somebody has chosen them */
    const Indices *order;    /* or NULL; stops that come before all others by name */
} Rules;

/* What the user has chosen, and for the rest what the map has. */
static inline Rules rules_over(Rules chosen, Rules of_map) {
    chosen.ties = chosen.has_ties ? chosen.ties : of_map.ties;
    chosen.kind = chosen.has_kind ? chosen.kind : of_map.kind;
    return chosen;
}
