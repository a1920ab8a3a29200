/* Seeded properties of the searches. */
#include "base/random.h"
#include "map/generate.h"
#include "query/query.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/testing.h"

static void race_heaps(TmapRouter *router, Search *searches, Request request) {
    Search tuned = {0};
    assert_true(router_start(router, &tuned, request) && search_run(&tuned, NONE));
    request.is_watched = true;
    for (request.heap = TMAP_HEAP_BINARY; request.heap <= TMAP_HEAP_BUCKET; request.heap++)
        assert_true(router_start(router, &searches[request.heap], request));
    Step step = {0};
    while (!searches[0].finished) {
        assert_true(search_step(&searches[0], &step));
        const NodeRef turn = step.expanded;
        for (uint32_t heap = 1; heap < HEAP_COUNT; heap++) {
            assert_true(search_step(&searches[heap], &step));
            const NodeRef same = step.expanded;
            assert_int_equal(same.node, turn.node);
            assert_int_equal(same.direction, turn.direction);
            assert_int_equal(searches[heap].finished, searches[0].finished);
        }
    }
    /* The tuned code does just what the plain code does. */
    Indices paths[2] = {{0}};
    assert_true(search_path(&tuned, &paths[0]) && search_path(&searches[0], &paths[1]));
    assert_int_equal(tuned.best, searches[0].best);
    assert_int_equal(search_counts(&tuned).expanded, search_counts(&searches[0]).expanded);
    assert_int_equal(paths[0].count, paths[1].count);
    for (uint32_t i = 0; i < paths[0].count; i++)
        assert_int_equal(paths[0].items[i], paths[1].items[i]);
    array_free(&paths[0]);
    array_free(&paths[1]);
    search_free(&tuned);
    array_free(&step.relaxations);
}

/* On a city, where the landmarks are many and their units coarse. */
static void check_city(TmapMap *map, uint32_t trips, bool builds_hierarchy) {
    Search searches[HEAP_COUNT] = {0};
    Random random = {7};
    for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
        TmapRouter *router = router_for(map, (TmapOptions){.by = by});
        for (uint32_t i = 0; i < trips; i++) {
            const uint32_t from = random_below(&random, map->stops.count);
            const uint32_t to = random_below(&random, map->stops.count);
            Cost best = 0;
            for (uint32_t a = 0; a < ALGORITHM_COUNT; a++) {
                const Algorithm *algorithm = &ALGORITHMS[algorithm_listed(a)];
                if (!algorithm_serves(algorithm_listed(a), question_for(router, (When){0}), NULL) ||
                    (!builds_hierarchy && algorithm->prepares &&
                     algorithm->listing == LISTED_ON_REQUEST))
                    continue;
                race_heaps(router, searches,
                           (Request){algorithm_listed(a), .weight = 1,
                                     .ends = {end_at_stop(map, from), end_at_stop(map, to)}});
                best = a == 0 ? searches[0].best : best;
                assert_true(algorithm->exactness != EXACT ? searches[0].best >= best
                                                          : searches[0].best == best);
            }
        }
        tmap_router_free(router);
    }
    for (uint32_t heap = 0; heap < HEAP_COUNT; heap++)
        search_free(&searches[heap]);
    tmap_map_free(map);
}

TEST(heaps_expand_the_same_nodes_in_the_same_order) {
    check_city(map_of_file("maps/porto.yaml"), 15, false);
    check_city(map_generate(900, 3), 30, true);
    for (uint64_t seed = 0; seed < seeds(50); seed++)
        check_city(random_map(seed), 10, true);
}

/* The origin is closed first, so what h says of it does not matter. */
static void check_consistent(TmapRouter *router, Request request) {
    assert_true(router_start(router, &router->search, request));
    const SearchTree *tree = search_tree(&router->search, FORWARD);
    const Heuristic *heuristic = &router->search.sides[FORWARD].heuristic;
    assert_int_equal(heuristic_at(heuristic, tree->space.goal), 0);
    for (uint32_t node = 0; node < tree->node_count; node++) {
        for (uint32_t list = 0; list < EDGE_LISTS && node != tree->space.start; list++) {
            const Edges out = tree_edges(tree, node, list);
            for (const Edge *edge = out.edges; edge < out.edges + out.count; edge++)
                assert_true(edge->head == tree->space.start ||
                            heuristic_at(heuristic, node) <=
                                edge->cost + heuristic_at(heuristic, edge->head));
        }
    }
}

TEST(heuristics_are_consistent) {
    for (uint64_t seed = 0; seed < seeds(60); seed++) {
        TmapMap *map = seed ? random_map(seed) : map_of_file("maps/porto.yaml");
        for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
            TmapRouter *router = router_for(map, (TmapOptions){.by = by});
            for (uint32_t stop = 0; stop < map->stops.count; stop += 1 + stop / 2) {
                const TripEnd from = end_at_stop(map, (stop + 1) % map->stops.count);
                const TripEnd place = {NONE, {from.at.x + 150, from.at.y + 700}};
                const TripEnd to = stop % 3 ? end_at_stop(map, stop) : place;
                check_consistent(router, (Request){TMAP_ASTAR, .weight = 1, .ends = {from, to}});
                check_consistent(router, (Request){TMAP_ALT, .weight = 1, .ends = {from, to}});
            }
            tmap_router_free(router);
        }
        tmap_map_free(map);
    }
}

static void ignore_progress(void *context, const char *task, double fraction_done) {
    (void)context;
    (void)task;
    (void)fraction_done;
}

TEST(a_cancelled_preparation_leaves_nothing) {
    TmapMap *map = map_generate(400, 1);
    TmapRouter *router = router_for(map, (TmapOptions){0});
    const atomic_bool is_cancelled = true;
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++) {
        const TmapAlgorithm algorithm = (TmapAlgorithm)i;
        if (!ALGORITHMS[i].prepares || !algorithm_serves(algorithm, FIXED_COSTS, NULL))
            continue;
        assert_false(
            router_prepare(router, algorithm, &(Progress){ignore_progress, NULL, &is_cancelled}));
        assert_false(router_is_prepared(router, algorithm));
        assert_true(router_prepare(router, algorithm, NULL));
    }
    tmap_router_free(router);
    tmap_map_free(map);
}

TEST(landmarks_spare_nine_tenths_of_porto) {
    TmapMap *map = map_of_file("maps/porto.yaml");
    TmapRouter *router = router_for(map, (TmapOptions){0});
    uint64_t expanded[ALGORITHM_COUNT] = {0};
    for (uint32_t i = 0; i < 200; i++) {
        router->settings.algorithm = i % 2 ? TMAP_ALT : TMAP_DIJKSTRA;
        TmapTrip *trip = trip_between(router, i / 2 * 25, 2500 - i / 2 * 19);
        expanded[router->settings.algorithm] += trip->expanded;
        tmap_trip_free(trip);
    }
    assert_true(expanded[TMAP_ALT] * 10 < expanded[TMAP_DIJKSTRA]);
    tmap_router_free(router);
    tmap_map_free(map);
}

int main(void) {
    const struct CMUnitTest tests[] = {

        cmocka_unit_test(heaps_expand_the_same_nodes_in_the_same_order),
        cmocka_unit_test(heuristics_are_consistent),
        cmocka_unit_test(a_cancelled_preparation_leaves_nothing),
        cmocka_unit_test(landmarks_spare_nine_tenths_of_porto)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
