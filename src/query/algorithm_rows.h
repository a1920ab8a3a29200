/* A row for each algorithm: its SearchMethod, and then the fields of an Algorithm. They are in the
 * order of TmapAlgorithm, and any more come after those. This is read more than once, with
 * ALGORITHM defined to take what is wanted of a row. */

// clang-format off
ALGORITHM(ASTAR, "astar", "A*", "heads for the goal, guided by a heuristic h",
    EXACT, ANY_COSTS, .listing = LISTED_ALWAYS)
ALGORITHM(DIJKSTRA, "dijkstra", "Dijkstra", "expands the nearest open node first",
    EXACT, ANY_COSTS | NEGATIVE_WEIGHTS | NO_GOAL, LISTED_ALWAYS,
    .caveat = "a negative weight can make a closed node cheaper")
ALGORITHM(ALT, "alt", "ALT", "is A* with a better h, from landmarks",
    EXACT, ANY_COSTS, LISTED_ALWAYS, .prepares = "the landmarks")
ALGORITHM(BIDIRECTIONAL, "bidirectional", "Bidirectional", "searches from both ends until they meet",
    EXACT, FIXED, LISTED_ALWAYS,
    .objection = "by the clock, a backward search would need the arrival, which is what is sought")
ALGORITHM(GREEDY, "greedy", "Greedy", "follows h alone, and may miss the shortest path",
    INEXACT, ANY_COSTS, .listing = LISTED_ALWAYS)
ALGORITHM(RAPTOR, "raptor", "RAPTOR", "scans a timetable in rounds, one for each ride",
    EXACT, EARLIEST_ARRIVAL | OTHER_TIMED, LISTED_ON_REQUEST,
    .objection = "RAPTOR follows a timetable, so it needs a time, as in --at 8:30", .scans = "route")
ALGORITHM(BFS, "bfs", "BFS", "finds the fewest edges, whatever they cost",
    EXACT_ON_EQUAL_COSTS, ANY_COSTS | NEGATIVE_WEIGHTS | NO_GOAL, LISTED_ON_GRAPHS,
    .caveat = "it counts arcs, whatever they cost")
ALGORITHM(CH, "ch", "CH", "prepares shortcuts, and then searches only upward",
    EXACT, FIXED, LISTED_ON_REQUEST, "the hierarchy",
    .objection = "a hierarchy is for costs that are fixed, and by the clock they change")
ALGORITHM(DFS, "dfs", "DFS", "goes as deep as it can, and takes the first path found",
    INEXACT, ANY_COSTS | NEGATIVE_WEIGHTS | NO_GOAL, LISTED_ON_REQUEST,
    .caveat = "it takes the first path that it finds")
ALGORITHM(BELLMAN_FORD, "bellman-ford", "Bellman-Ford", "relaxes every edge in passes; takes negative weights",
    EXACT, FIXED | NEGATIVE_WEIGHTS | NO_GOAL, LISTED_ON_REQUEST,
    .objection = "Bellman-Ford is for costs that are fixed, and by the clock they change")
ALGORITHM(FLOYD_WARSHALL, "floyd-warshall", "Floyd-Warshall", "fills in a matrix of all pairs; for small graphs",
    EXACT, FIXED_COSTS | NEGATIVE_WEIGHTS | NO_GOAL, LISTED_ON_REQUEST,
    .objection = "Floyd-Warshall is for costs that are fixed, and by the clock they change")
ALGORITHM(CSA, "csa", "CSA", "scans a timetable's connections in order of departure",
    EXACT, EARLIEST_ARRIVAL, LISTED_ON_REQUEST,
    .objection = "the connection scan follows a timetable, so it needs a time, as in --at 8:30",
    .scans = "connection")
ALGORITHM(HUB, "hub", "Hub labels", "prepares hubs for each node, and then only compares two lists",
    EXACT, FIXED, LISTED_ON_REQUEST, "the labels",
    .objection = "hub labels are for costs that are fixed, and by the clock they change",
    .scans = "hub")
// clang-format on
