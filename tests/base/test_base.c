#include "base/boxtree.h"
#include "base/number.h"
#include "base/random.h"
#include "base/text.h"
#include "support/testing.h"

TEST(figures_read_as_people_write_them) {
    assert_string_equal(number_count(1234567).text, "1,234,567");
    assert_string_equal(number_duration(45000).text, "45 s");
    assert_string_equal(number_duration(150000).text, "2.5 min");
    assert_string_equal(number_duration(3599999).text, "1 h 00");
    assert_string_equal(number_duration(3900000).text, "1 h 05");
    assert_string_equal(number_distance(35000).text, "350 m");
    assert_string_equal(number_distance(99999).text, "1 km");
    assert_string_equal(number_distance(41800000).text, "418 km");
    assert_string_equal(number_decimal(-0.001, 2).text, "0");
}

TEST(text_is_folded_measured_and_made_safe) {
    Pool pool = {0};
    char safe[8];
    assert_string_equal(text_folded(&pool, "  SÃO   Bento "), "sao bento");
    assert_string_equal(text_composed(&pool, "a\xCC\x83", 3), "ã");
    assert_int_equal(text_width("岡山a\xCC\x83"), 5);
    assert_string_equal(text_printable(safe, sizeof safe, "a\033b"), "a?b");
    assert_string_equal(text_printable(safe, sizeof safe, "岡山駅"), "岡山");
    assert_int_equal(text_typos("Trinadde", "trindade"), 1);
    pool_free(&pool);
}

TEST(a_degree_of_latitude_is_111_km) {
    const Degrees origin = {60, 179.9};
    const Point point = geo_project(origin, (Degrees){61, -179.9});
    assert_int_equal(lround(point.y / 1000), 111);
    assert_int_equal(lround(point.x / 1000), 11);
    assert_true(fabs(geo_unproject(origin, point).lon + 179.9) < 1e-9);
}

static Box random_box(Random *random) {
    const double x = random_between(random, 0, 100);
    const double y = random_between(random, 0, 100);
    return box_around((Point){x, y}, random_between(random, 0, 9));
}

TEST(the_spatial_index_finds_what_a_scan_finds) {
    Random random = {1};
    Box boxes[700] = {0};
    for (uint32_t count = 0; count < COUNT_OF(boxes); count += 1 + count / 3) {
        for (uint32_t i = 0; i < count; i++)
            boxes[i] = random_box(&random);
        BoxTree tree = {0};
        assert_true(boxtree_build(&tree, boxes, count));
        const Box wanted = random_box(&random);
        uint32_t hits[COUNT_OF(boxes)] = {0};
        BoxQuery query = boxtree_query(&tree, wanted);
        for (uint32_t i = boxtree_next(&query); i < count; i = boxtree_next(&query))
            hits[i]++;
        for (uint32_t i = 0; i < count; i++)
            assert_int_equal(hits[i], boxes_meet(boxes[i], wanted));
        boxtree_free(&tree);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(figures_read_as_people_write_them),
                                       cmocka_unit_test(text_is_folded_measured_and_made_safe),
                                       cmocka_unit_test(a_degree_of_latitude_is_111_km),
                                       cmocka_unit_test(the_spatial_index_finds_what_a_scan_finds)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
