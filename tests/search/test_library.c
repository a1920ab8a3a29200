/* What include/tmap promises. */
#include "support/maps.h"
#include "support/testing.h"

#include <tmap/tmap.h>

TEST(a_trip_tells_its_legs) {
    TmapMap *map = map_of_file("tests/cases/smalltown.yaml");
    TmapRouter *router = tmap_router_new(map, NULL, NULL);
    TmapTrip *trip = trip_between(router, stop_called(map, "old port"), stop_called(map, "zoo"));
    tmap_router_free(router);
    assert_int_equal(trip->time_ms, 652500);
    assert_int_equal(trip->leg_count, 3);
    assert_string_equal(tmap_line_id(map, trip->legs[0].lines[0]), "A");
    assert_int_equal(trip->legs[0].wait_ms, 120000);
    assert_string_equal(trip->legs[0].toward, "Hill");
    assert_string_equal(tmap_mode_name(trip->legs[1].mode), "walk");
    assert_int_equal(trip->legs[1].line_count, 0);
    assert_string_equal(tmap_stop_name(map, trip->legs[1].stops[1]), "Hill East");
    tmap_trip_free(trip);
    tmap_map_free(map);
}

TEST(failures_are_values) {
    TmapError error;
    assert_null(tmap_map_load("no/such.yaml", NULL));
    assert_null(tmap_map_load("no/such.yaml", &error));
    assert_holds(error.message, "no/such.yaml: cannot open it");

    TmapMap *map = map_of_file("tests/cases/smalltown.yaml");
    assert_null(tmap_stop_id(map, tmap_stop_count(map)));
    assert_null(tmap_line_id(map, 5));
    assert_null(tmap_router_new(map, &(TmapOptions){.avoid = "Z"}, &error));
    assert_holds(error.message, "'Z'");
    assert_null(tmap_router_new(map, &(TmapOptions){.heap = (TmapHeap)9}, &error));
    TmapRouter *router = router_for(map, (TmapOptions){0});
    assert_null(tmap_route(router, 0, 8, &error));
    assert_holds(error.message, "no stop number 8");
    TmapTrip *trip = trip_between(router, 0, stop_called(map, "island"));
    assert_false(trip->found);
    tmap_trip_free(trip);
    tmap_router_free(router);
    tmap_map_free(map);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_trip_tells_its_legs),
                                       cmocka_unit_test(failures_are_values)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
