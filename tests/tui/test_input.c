/* From a terminal's bytes to events, however they are spelt and however they are split. */
#include "support/testing.h"
#include "tui/terminal/input.h"

typedef struct {
    Input input;
    double now;
    Event events[64];
    uint32_t count;
} Line;

/* Some bytes, and then a silence. */
static void send(Line *line, const char *bytes, size_t length, double silence) {
    input_add(&line->input, bytes, (uint32_t)length, line->now += 1e-4);
    for (uint32_t turn = 0; turn < 2; turn++)
        while (input_next(&line->input, line->now + turn * silence, &line->events[line->count]))
            line->count++;
    line->now += silence;
}

static const struct {
    const char *bytes;
    int32_t key;
} SEQUENCES[] = {{"\033[A", PRESS_UP},
                 {"\033OA", PRESS_UP},
                 {"\033[1;2C", PRESS_SHIFT_RIGHT},
                 {"\033Op", '0'},
                 {"\033Oy", '9'},
                 {"\033On", '.'},
                 {"\033Oo", '/'},
                 {"\033Ol", '+'},
                 {"\033OS", '-'},
                 {"\033OM", PRESS_ENTER},
                 {"\033[[A", EVENT_UNKNOWN},
                 {"\033[15;5~", EVENT_UNKNOWN},
                 {"\033[M \x7F!", MOUSE_DOWN},
                 {"\033[M \xFF\xC3", MOUSE_DOWN},
                 {"\033[<65;95;3M", WHEEL_DOWN},
                 {"\033]11;rgb:ffff/ffff/dddd\033\\", GROUND_IS_LIGHT},
                 {"\033]11;rgb:00/00/00\a", GROUND_IS_DARK},
                 {"ã", 0xE3}};

TEST(a_sequence_is_one_event_wherever_it_is_split) {
    for (size_t i = 0; i < COUNT_OF(SEQUENCES); i++) {
        const char *bytes = SEQUENCES[i].bytes;
        for (size_t split = 0; split < strlen(bytes); split++) {
            Line line = {0};
            send(&line, bytes, split, 0.01);
            send(&line, bytes + split, strlen(bytes) - split, 0);
            assert_int_equal(line.count, 1);
            assert_int_equal(line.events[0].key, SEQUENCES[i].key);
        }
    }
}

TEST(an_old_style_click_in_column_95) {
    Line line = {0};
    send(&line, "\033[M \x7F!", 6, 0);
    assert_int_equal(line.events[0].pos.x, 94);
}

TEST(a_colour_that_comes_long_after_its_escape_is_no_keys) {
    const char *rest = "]11;rgb:ffff/ffff/ffff\a";
    for (uint32_t is_awaited = 0; is_awaited < 2; is_awaited++) {
        Line line = {.input.reply_until = is_awaited};
        send(&line, "\033", 1, 0.3);
        send(&line, rest, strlen(rest), 0);
        assert_int_equal(line.count, 2 - is_awaited);
        assert_int_equal(line.events[line.count - 1].key, GROUND_IS_LIGHT);
    }
}

TEST(escape_itself_gets_through) {
    Line line = {0};
    send(&line, "\033q\033]]\033", 6, 0.05);
    const int32_t keys[] = {PRESS_ESCAPE, 'q', PRESS_ESCAPE, ']', ']', PRESS_ESCAPE};
    assert_int_equal(line.count, COUNT_OF(keys));
    for (uint32_t i = 0; i < line.count; i++)
        assert_int_equal(line.events[i].key, keys[i]);
}

TEST(pasted_text_is_marked_until_its_end) {
    Line line = {0};
    const char *bytes = "\033[200~q\033[A\033[201~q";
    send(&line, bytes, strlen(bytes), 0);
    assert_true(line.events[0].key == PRESS_PASTE && !line.events[0].is_pasted);
    assert_true(line.events[1].key == 'q' && line.events[1].is_pasted);
    assert_int_equal(line.events[2].key, EVENT_UNKNOWN);
    assert_true(line.events[4].key == 'q' && !line.events[4].is_pasted);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sequence_is_one_event_wherever_it_is_split),
        cmocka_unit_test(an_old_style_click_in_column_95),
        cmocka_unit_test(a_colour_that_comes_long_after_its_escape_is_no_keys),
        cmocka_unit_test(escape_itself_gets_through),
        cmocka_unit_test(pasted_text_is_marked_until_its_end)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
