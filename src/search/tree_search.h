/* The five searches that can do without a closed set. */
#pragma once

#include "search/search.h"

enum { MOST_TREE_PATHS = 10000 };

extern const SearchMethod TREE_DIJKSTRA, TREE_ASTAR, TREE_GREEDY, TREE_BFS, TREE_DFS;

static inline bool path_goes_before(const SearchPath *a, const SearchPath *b) {
    return a->key != b->key ? a->key < b->key : a->tie != b->tie ? a->tie < b->tie : a < b;
}

/* "S-A-C", or as much of its end as fits in so many columns. */
Text path_name(const Search *search, uint32_t path, int32_t room);
