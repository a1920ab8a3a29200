/* The bundled lessons, played in the explorer. After a change that is meant, run this with
 * SAVE_SCREENS=1, and read whether what each step now says is still true. */
#include "support/keyboard.h"
#include "support/maps.h"
#include "support/testing.h"
#include "tui/lesson/band.h"
#include "tui/view/diagrams.h"

static Explorer *play(uint32_t lesson) {
    Explorer *explorer = explore(map_of_file("maps/lecture.yaml"), 80, 24);
    bundle_find_lessons(&explorer->bundle);
    if (lesson >= explorer->bundle.lessons.count)
        return NULL;
    player_play(&explorer->player, explorer->bundle.lessons.items[lesson].path);
    screen(explorer);
    return explorer;
}

TEST(every_lesson_plays_to_its_end_and_says_what_it_said) {
    Bytes said = {0};
    uint32_t count = 0;
    for (Explorer *explorer = play(0); explorer; explorer = play(++count)) {
        const Player *player = &explorer->player;
        for (uint32_t i = 0, steps = player->lesson.steps.count; i < steps; i++) {
            require(player->at == i && !*player->fault.message, "%s", screen(explorer));
            assert_null(strpbrk(player_step(player)->text, "0123456789"));
            assert_true(band_rows_for(player->text, 80) <= band_rows(explorer, 80, 24));
            assert_true(!diagram_suits(explorer->map) || explorer_diagram(explorer));
            require(bytes_add(&said, player->text, strlen(player->text)) &&
                        bytes_add(&said, "\n\n", i + 1 < steps ? 1 : 2),
                    "out of memory");
            type(explorer, "\n");
        }
        assert_holds(explorer->notice.message, "end of the lesson");
        assert_null(player_step(player));
    }
    assert_true(count >= 9);
    assert_as_saved("lessons", said.items);
    array_free(&said);
}

TEST(a_step_restores_its_own_state) {
    Explorer *explorer = play(0);
    char first[1 << 14];
    snprintf(first, sizeof first, "%s", type(explorer, "\n\n\n\n"));
    assert_holds(first, "1+2 = 3 < 6");
    assert_holds(type(explorer, "..\033a/C\nb"), "1 closed");
    type(explorer, "\n");
    assert_string_equal(press(explorer, PRESS_BACKSPACE), first);
    assert_lacks(type(explorer, "?leave\n"), "Dijkstra's algorithm");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_lesson_plays_to_its_end_and_says_what_it_said),
        cmocka_unit_test(a_step_restores_its_own_state)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
