#include "base/text.h"
#include "tui/actions.h"

#include <string.h>
#include <utf8proc.h>

static void suggest(Explorer *explorer) {
    Prompt *prompt = &explorer->prompt;
    prompt->selected = prompt->matches.count = 0;
    if (*prompt->text && !finder_suggest(&explorer->finder, prompt->text, &prompt->matches))
        error_memory(&explorer->notice);
}

void act_find(Explorer *explorer, uint32_t which) {
    (void)which;
    explorer->prompt = (Prompt){0};
    explorer->under_find = explorer->screen;
    explorer_go_to(explorer, SCREEN_FIND);
}

void find_type(Explorer *explorer, int32_t character) {
    enum { LONGEST_CHARACTER = 4 };
    char *text = explorer->prompt.text;
    const size_t length = strlen(text);
    if (character >= PRESS_LEFT || text_is_control(character) ||
        length + LONGEST_CHARACTER >= sizeof explorer->prompt.text)
        return;
    text[length + (size_t)utf8proc_encode_char(character, (uint8_t *)text + length)] = '\0';
    suggest(explorer);
}

void act_find_erase(Explorer *explorer, uint32_t which) {
    char *text = explorer->prompt.text;
    size_t length = which == 0 ? strlen(text) : 0;
    while (length > 0 && (text[--length] & 0xC0) == 0x80)
        continue;
    text[length] = '\0';
    suggest(explorer);
}

void act_find_move(Explorer *explorer, uint32_t which) {
    Prompt *prompt = &explorer->prompt;
    const uint32_t count = prompt->matches.count;
    if (count > 0)
        prompt->selected = (prompt->selected + (which % 2 ? 1 : count - 1)) % count;
}

/* Under the graph, finding a stop only goes to it. */
void act_find_pick(Explorer *explorer, uint32_t which) {
    if (explorer->prompt.matches.count == 0)
        return;
    cursor_put_on(explorer, explorer_pointed_stop(explorer));
    explorer_go_to(explorer, explorer->under_find);
    if (explorer->screen != SCREEN_GRAPH)
        act_pick(explorer, which);
}
