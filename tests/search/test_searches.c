/* Seeded properties of the five searches. */
#include "base/random.h"
#include "map/generate.h"
#include "search/trip.h"
#include "support/maps.h"
#include "support/reference.h"
#include "support/testing.h"

enum { MAPS = 250, MOST_STOPS = 16 };

/* Also checks that the legs join up, and add up to the totals. */
static Totals totals_of(const TmapTrip *trip, uint32_t from, uint32_t to) {
    Totals sum = {0};
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        assert_int_equal(leg->stops[0], from);
        from = leg->stops[leg->stop_count - 1];
        sum.time_ms += leg->wait_ms + leg->time_ms;
        sum.distance_cm += leg->distance_cm;
        sum.boardings += leg->line_count > 0;
    }
    assert_int_equal(from, to);
    assert_int_equal(sum.time_ms, trip->time_ms);
    assert_int_equal(sum.distance_cm, trip->distance_cm);
    assert_int_equal(MAX(sum.boardings - 1, 0), trip->changes);
    return sum;
}

/* Returns how many of the trips exist. */
static uint32_t check_from(TmapRouter *router, const Reference *reference, uint32_t from,
                           uint64_t seed) {
    const TmapObjective by = router->costs.by;
    Totals best[MOST_STOPS];
    uint32_t found = 0;
    reference_solve(reference, by, from, best);
    for (uint32_t to = 0; to < reference->map->stops.count; to++) {
        for (uint32_t algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
            router->algorithm = (TmapAlgorithm)algorithm;
            TmapTrip *trip = trip_between(router, from, to);
            const int32_t order =
                trip->found ? totals_compare(totals_of(trip, from, to), best[to], by) : 0;
            require(trip->found == (best[to].time_ms >= 0) &&
                        (algorithm == TMAP_GREEDY ? order >= 0 : order == 0),
                    "map %u, s%u to s%u, %s by %s with %s waits", (uint32_t)seed, from, to,
                    ALGORITHM_NAMES[algorithm], OBJECTIVE_NAMES[by], waits_name(reference->waits));
            tmap_trip_free(trip);
        }
        found += best[to].time_ms >= 0 && to != from;
    }
    return found;
}

TEST(searches_match_brute_force) {
    uint32_t found = 0;
    for (uint64_t seed = 0; seed < MAPS; seed++) {
        TmapMap *map = random_map(seed);
        for (TmapWaits waits = TMAP_WAITS_BOARDING; waits <= TMAP_WAITS_EVERY_STOP; waits++) {
            Reference reference = reference_of(map, waits);
            for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
                TmapRouter *router = router_for(
                    map,
                    (TmapOptions){.by = by, .waits = waits, .heap = (TmapHeap)(seed % HEAP_COUNT)});
                for (uint32_t from = 0; from < map->stops.count; from++)
                    found += check_from(router, &reference, from, seed);
                tmap_router_free(router);
            }
            reference_free(&reference);
        }
        tmap_map_free(map);
    }
    assert_true(found > 50000);
}

static void race_heaps(TmapRouter *router, Search *searches, Query query) {
    for (query.heap = TMAP_HEAP_BINARY; query.heap <= TMAP_HEAP_BUCKET; query.heap++)
        assert_true(router_start(router, &searches[query.heap], query));
    while (!searches[0].finished) {
        const Turn turn = search_step(&searches[0]);
        for (uint32_t heap = 1; heap < HEAP_COUNT; heap++) {
            const Turn same = search_step(&searches[heap]);
            assert_int_equal(same.node, turn.node);
            assert_int_equal(same.direction, turn.direction);
            assert_int_equal(searches[heap].finished, searches[0].finished);
        }
    }
}

/* On a city, where the landmarks are many and their units coarse. */
static void check_city(TmapMap *map, uint32_t trips) {
    Search searches[HEAP_COUNT] = {0};
    Random random = {7};
    for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
        TmapRouter *router = router_for(map, (TmapOptions){.by = by});
        for (uint32_t i = 0; i < trips; i++) {
            const uint32_t from = random_below(&random, map->stops.count);
            const uint32_t to = random_below(&random, map->stops.count);
            Cost best = 0;
            for (uint32_t a = 0; a < ALGORITHM_COUNT; a++) {
                race_heaps(router, searches,
                           (Query){ALGORITHM_ORDER[a], TMAP_HEAP_BINARY, from, to});
                best = a == 0 ? searches[0].best : best;
                assert_true(ALGORITHM_ORDER[a] == TMAP_GREEDY ? searches[0].best >= best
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
    check_city(map_of_file("maps/porto.yaml"), 15);
    check_city(map_generate(900, 3), 30);
    for (uint64_t seed = 0; seed < 50; seed++)
        check_city(random_map(seed), 10);
}

static void check_consistent(const Costs *costs, Heuristic heuristic, uint32_t goal) {
    assert_int_equal(heuristic_at(&heuristic, goal), 0);
    for (uint32_t i = 0; i < costs->graph->arc_count; i++) {
        const Arc *arc = &costs->graph->arcs[i];
        assert_true(heuristic_at(&heuristic, arc->tail) <=
                    costs_of_arc(costs, i) + heuristic_at(&heuristic, arc->head));
    }
}

TEST(heuristics_are_consistent) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        TmapMap *map = seed ? random_map(seed) : map_of_file("maps/porto.yaml");
        for (TmapObjective by = TMAP_BY_TIME; by <= TMAP_BY_CHANGES; by++) {
            TmapRouter *router = router_for(map, (TmapOptions){.by = by});
            assert_true(landmarks_prepare(&router->landmarks, &router->costs, NONE));
            for (uint32_t stop = 0; stop < map->stops.count; stop += 1 + stop / 2) {
                const uint32_t goal = router->graph.platform_node[stop];
                check_consistent(&router->costs, heuristic_straight_line(&router->costs, goal),
                                 goal);
                check_consistent(&router->costs,
                                 heuristic_landmarks(&router->landmarks.table, goal), goal);
            }
            tmap_router_free(router);
        }
        tmap_map_free(map);
    }
}

TEST(landmarks_come_out_the_same_in_slices) {
    TmapMap *map = map_generate(400, 1);
    TmapRouter *router = router_for(map, (TmapOptions){0});
    Landmarks sliced = {0};
    uint32_t slices = 0;
    assert_false(landmarks_ready(&router->landmarks));
    assert_true(landmarks_prepare(&router->landmarks, &router->costs, NONE));
    for (; !landmarks_ready(&sliced); slices++)
        assert_true(landmarks_prepare(&sliced, &router->costs, 333));
    assert_true(slices > 50);
    assert_memory_equal(sliced.table.blocks, router->landmarks.table.blocks,
                        sizeof(Block) * sliced.table.row_blocks * router->graph.nodes.count);
    landmarks_free(&sliced);
    tmap_router_free(router);
    tmap_map_free(map);
}

TEST(landmarks_spare_nine_tenths_of_porto) {
    TmapMap *map = map_of_file("maps/porto.yaml");
    TmapRouter *router = router_for(map, (TmapOptions){0});
    uint64_t expanded[ALGORITHM_COUNT] = {0};
    for (uint32_t i = 0; i < 200; i++) {
        router->algorithm = i % 2 ? TMAP_ALT : TMAP_DIJKSTRA;
        TmapTrip *trip = trip_between(router, i / 2 * 25, 2500 - i / 2 * 19);
        expanded[router->algorithm] += trip->expanded;
        tmap_trip_free(trip);
    }
    assert_true(expanded[TMAP_ALT] * 10 < expanded[TMAP_DIJKSTRA]);
    tmap_router_free(router);
    tmap_map_free(map);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(searches_match_brute_force),
        cmocka_unit_test(heaps_expand_the_same_nodes_in_the_same_order),
        cmocka_unit_test(heuristics_are_consistent),
        cmocka_unit_test(landmarks_come_out_the_same_in_slices),
        cmocka_unit_test(landmarks_spare_nine_tenths_of_porto)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
