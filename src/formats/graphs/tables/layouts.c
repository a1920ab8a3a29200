/* The layouts that a table of a graph may have. Any of them may have a title, counts and a list of
 * nodes above it, and a trip and an end mark below. */
#include "formats/graphs/tables/reading.h"

#define MATRIX "matrix", "a matrix", BODY_MATRIX, matrix_read
#define BARE_LISTS "", "an adjacency list", BODY_BARE_LISTS, bare_lists_read
#define LISTS "adjacency", "an adjacency list", BODY_LISTS, adjacency_read
#define WEIGHTED_LISTS "weighted-adjacency", "an adjacency list", BODY_LISTS, adjacency_read

// clang-format off
const TableLayout TABLE_LAYOUTS[] = {
    /* .  A B C */ {MATRIX, TOP_NAMES | CORNER | ROW_NAME, NODES_UNLISTED},
    /*    A B C */ {MATRIX, TOP_NAMES | ROW_NAME, NODES_UNLISTED},
    /*    0 4 9 */ {MATRIX, 0, NODES_BY_PLACE},
    /*    A B C */ {MATRIX, TOP_NAMES, NODES_UNLISTED},
    /* A  0 4 9 */ {MATRIX, ROW_NAME, NODES_UNLISTED},

    /* 1 2      */ {BARE_LISTS, 0, NODES_UNLISTED},
    /* 2 3      */ {BARE_LISTS, FROM_ONE, NODES_UNLISTED},
    /* 1 4  2 9 */ {BARE_LISTS, WEIGHT_AFTER, NODES_UNLISTED},
    /* 2 4  3 9 */ {BARE_LISTS, WEIGHT_AFTER | FROM_ONE, NODES_UNLISTED},

    /* A 2    B 4  C 9 */ {WEIGHTED_LISTS, ROW_DEGREE | WEIGHT_AFTER, NODES_IN_A_ROW},
    /* A 2    B    C   */ {LISTS, ROW_DEGREE, NODES_IN_A_ROW},
    /* A      B    C   */ {LISTS, 0, NODES_IN_A_ROW},
    /* A      B 4  C 9 */ {WEIGHTED_LISTS, WEIGHT_AFTER, NODES_IN_A_ROW},
    /* A x y  B 4  C 9 */ {WEIGHTED_LISTS, ROW_POSITION | WEIGHT_AFTER, NODES_IN_A_ROW},
    /* A x y  B    C   */ {LISTS, ROW_POSITION, NODES_IN_A_ROW},
    /* A      4 B  9 C */ {WEIGHTED_LISTS, WEIGHT_BEFORE, NODES_IN_A_ROW},

    /* A B 4 */ {"edges", "an edge list", BODY_EDGES, edge_list_read, 0, NODES_IN_A_ROW},
    {0},
};
// clang-format on
