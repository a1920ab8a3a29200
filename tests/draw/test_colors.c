#include "draw/theme.h"
#include "support/testing.h"

TEST(any_line_colour_is_readable_on_dark_and_light) {
    const Theme *const themes[] = {&DARK_THEME, &LIGHT_THEME};
    for (uint32_t i = 0; i < 6 * 6 * 6; i++) {
        const Color own = (i / 36 << 16 | i / 6 % 6 << 8 | i % 6) * 0x33;
        assert_true(color_contrast(color_ink(own), own) >= 3);
        for (uint32_t t = 0; t < 2; t++)
            assert_true(color_contrast(theme_line(themes[t], own), themes[t]->ground) >=
                        (t == 0 ? 3 : 1.9));
    }
}

TEST(colours_find_their_place_in_smaller_palettes) {
    assert_int_equal(color_among_256(0xFF0000), 196);
    assert_int_equal(color_among_256(0x121212), 233);
    assert_int_equal(color_among_8(0xE03131), 1);
    assert_int_equal(color_among_8(0x2FA84F), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_line_colour_is_readable_on_dark_and_light),
        cmocka_unit_test(colours_find_their_place_in_smaller_palettes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
