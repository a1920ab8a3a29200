#include "query/algorithms.h"

#include "base/error.h"

#define ALGORITHM(method, ...) extern const SearchMethod method;
#include "query/algorithm_rows.h"
#undef ALGORITHM

#define FIXED (FIXED_COSTS | LARGE_GRAPH)
#define ANY_COSTS (FIXED | EARLIEST_ARRIVAL)

const Algorithm ALGORITHMS[] = {
#define ALGORITHM(method, ...) {&(method), __VA_ARGS__},
#include "query/algorithm_rows.h" // NOLINT(readability-duplicate-include)
};

static bool refuse_negative(const char *subject, TmapError *error) {
    return error_set(
        error,
        "%s counts on a path never getting cheaper as it goes on, and this graph has a negative weight; Bellman-Ford can search it",
        subject);
}

bool require_nonnegative(const TmapMap *map, const char *subject, TmapError *error) {
    return !map->has_negative_weights || refuse_negative(subject, error);
}

bool algorithm_serves(TmapAlgorithm algorithm, Question question, TmapError *why_not) {
    const Algorithm *this_algorithm = &ALGORITHMS[algorithm];
    if ((question & OTHER_TIMED) && (question & NO_GOAL))
        return error_set(
            why_not,
            "by the clock, a search with no goal is only for the earliest arrivals, leaving at one time");
    if ((question & OTHER_TIMED) && !(this_algorithm->serves & OTHER_TIMED) &&
        (this_algorithm->serves & EARLIEST_ARRIVAL))
        return error_set(
            why_not,
            "%s only looks for an early arrival, and this question needs an exact search of the timetable",
            this_algorithm->name);
    if (!(this_algorithm->serves & question & (FIXED_COSTS | EARLIEST_ARRIVAL | OTHER_TIMED)))
        return error_set(why_not, "%s", this_algorithm->objection);
    if (question & ~this_algorithm->serves & LARGE_GRAPH)
        return error_set(
            why_not, "%s takes n × n × n steps, so its limit is %d nodes, and this map has more",
            this_algorithm->title, MOST_MATRIX_STOPS);
    if (question & ~this_algorithm->serves & NEGATIVE_WEIGHTS)
        return refuse_negative(this_algorithm->title, why_not);
    return !(question & ~this_algorithm->serves & NO_GOAL) ||
           error_set(why_not, "%s needs a goal", this_algorithm->title);
}

bool algorithm_choose(TmapAlgorithm *algorithm, Question question, TmapError *error) {
    const Algorithm *this_algorithm = &ALGORITHMS[*algorithm];
    if ((question & OTHER_TIMED) && this_algorithm->exactness == EXACT &&
        (this_algorithm->serves & EARLIEST_ARRIVAL))
        *algorithm = TMAP_RAPTOR;
    if ((question & ~this_algorithm->serves & NO_GOAL) &&
        algorithm_serves(*algorithm, question & ~(Question)NO_GOAL, NULL))
        *algorithm = TMAP_DIJKSTRA;
    return algorithm_serves(*algorithm, question, error);
}
