#include "tui/input/prompt.h"

#include <string.h>
#include <utf8proc.h>

#include "base/text.h"
#include "tui/input/event.h"

void typed_add(Typed *typed, int32_t character) {
    enum { LONGEST_CHARACTER = 4 };
    char *text = typed->text;
    const size_t length = strlen(text);
    if (length > 0 && (character == PRESS_ENTER || character == PRESS_TAB))
        character = ' '; /* in pasted text */
    if (!text_is_control(character) && length + LONGEST_CHARACTER < sizeof typed->text)
        text[length + (size_t)utf8proc_encode_char(character, (uint8_t *)text + length)] = '\0';
}

void typed_erase(Typed *typed, bool all) {
    size_t length = all ? 0 : strlen(typed->text);
    while (length > 0 && (typed->text[--length] & 0xC0) == 0x80)
        continue;
    typed->text[length] = '\0';
}

const char *typed_end(const Typed *typed, int32_t room) {
    const char *text = typed->text;
    while (*text && text_width(text) > room)
        text_next(&text);
    return text;
}
