#include "tui/terminal/input.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

enum { ESC = 0x1B };

/* How long to wait for more: after a lone Esc, within a sequence, and for what is known to be on
 * its way. */
static const double ESCAPE_S = 0.025, SEQUENCE_S = 0.1, AWAITED_S = 0.5, LATE_S = 2;

/* What follows the Esc. */
static const struct {
    int32_t key;
    const char *spellings[4];
} KEYS[] = {
    {PRESS_LEFT, {"[D", "OD"}},
    {PRESS_DOWN, {"[B", "OB"}},
    {PRESS_UP, {"[A", "OA"}},
    {PRESS_RIGHT, {"[C", "OC"}},
    {PRESS_SHIFT_LEFT, {"[1;2D", "[d", "O2D"}},
    {PRESS_SHIFT_DOWN, {"[1;2B", "[b", "O2B"}},
    {PRESS_SHIFT_UP, {"[1;2A", "[a", "O2A"}},
    {PRESS_SHIFT_RIGHT, {"[1;2C", "[c", "O2C"}},
    {PRESS_SHIFT_TAB, {"[Z"}},
    {PRESS_HOME, {"[1~", "[H", "OH", "[7~"}},
    {PRESS_END, {"[4~", "[F", "OF", "[8~"}},
    {PRESS_PAGE_UP, {"[5~"}},
    {PRESS_PAGE_DOWN, {"[6~"}},
    {PRESS_PASTE, {"[200~"}},
    /* The number pad in application mode, as xterm has it and as PuTTY does. */
    {PRESS_ENTER, {"OM"}},
    {'+', {"Ok", "Ol"}},
    {'-', {"Om", "OS"}},
    {'*', {"Oj", "OR"}},
    {'/', {"Oo", "OQ"}},
    {'.', {"On"}},
    {'=', {"OX"}},
};

/* xterm's button number: 0 for the left, 3 for a release, +32 for motion, 64 and 65 for the wheel,
 * and +4, +8 and +16 for keys held. */
static Event mouse_event(int64_t button, int64_t column, int64_t row, bool is_release) {
    const CellPos pos = {(int32_t)CLAMP(column, 1, INT16_MAX) - 1,
                         (int32_t)CLAMP(row, 1, INT16_MAX) - 1};
    switch (button & ~(4 | 8 | 16)) {
    case 0:
        return (Event){is_release ? MOUSE_UP : MOUSE_DOWN, pos, false};
    case 3:
        return (Event){MOUSE_UP, pos, false};
    case 32:
        return (Event){MOUSE_DRAG, pos, false};
    case 64:
        return (Event){WHEEL_UP, pos, false};
    case 65:
        return (Event){WHEEL_DOWN, pos, false};
    default:
        return (Event){EVENT_UNKNOWN, pos, false};
    }
}

static Event sgr_mouse_event(char *at) {
    int64_t numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = strtol(at + (*at == ';'), &at, 10);
    return *at == 'M' || *at == 'm' ? mouse_event(numbers[0], numbers[1], numbers[2], *at == 'm')
                                    : (Event){.key = EVENT_UNKNOWN};
}

/* `text` is a whole sequence without its Esc. */
static Event sequence_event(char *text, uint32_t length) {
    const uint8_t *bytes = (const uint8_t *)text;
    if (length == 5 && strncmp(text, "[M", 2) == 0)
        return mouse_event(bytes[2] - ' ', bytes[3] - ' ', bytes[4] - ' ', false);
    if (strncmp(text, "[<", 2) == 0)
        return sgr_mouse_event(text + 2);
    /* "rgb:ffff/ffff/dddd". Green is most of what the eye takes for light. */
    if (strncmp(text, "]11;", 4) == 0 && strchr(text, '/'))
        return (Event){.key = strchr(text, '/')[1] >= '8' ? GROUND_IS_LIGHT : GROUND_IS_DARK};
    if (text[0] == 'O' && text[1] >= 'p' && text[1] <= 'y')
        return (Event){.key = '0' + text[1] - 'p'};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        for (size_t s = 0; s < COUNT_OF(KEYS[i].spellings) && KEYS[i].spellings[s]; s++)
            if (strcmp(text, KEYS[i].spellings[s]) == 0)
                return (Event){.key = KEYS[i].key};
    return (Event){.key = EVENT_UNKNOWN};
}

/* Of what starts with an Esc: 1 for the key itself, and 0 where more has yet to come. */
static uint32_t sequence_length(const char *bytes, uint32_t count) {
    if (count < 2 || (bytes[1] == ']' && count < 3))
        return 0;
    if (bytes[1] == ']' && bytes[2] >= '0' && bytes[2] <= '9') {
        for (uint32_t i = 3; i < count; i++)
            if (bytes[i] == '\a' || (bytes[i] == '\\' && bytes[i - 1] == ESC))
                return i + 1;
        return 0;
    }
    if (bytes[1] != '[' && bytes[1] != 'O')
        return 1;
    /* An old-style click has three bytes of any value, and a console's function key one more
     * letter. */
    if (bytes[1] == '[' && (bytes[2] == 'M' || bytes[2] == '[')) {
        const uint32_t length = bytes[2] == 'M' ? 6 : 4;
        return count >= length ? length : 0;
    }
    for (uint32_t i = 2; i < count; i++)
        if (bytes[i] >= '@' || bytes[i] == '$' || bytes[i] < ' ')
            return i + (bytes[i] >= ' ');
    return 0;
}

static uint32_t character_length(const char *bytes, uint32_t count) {
    const uint8_t first = (uint8_t)bytes[0];
    const uint32_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
    for (uint32_t i = 1; i < MIN(length, count); i++)
        if ((bytes[i] & 0xC0) != 0x80)
            return i;
    return length <= count ? length : 0;
}

static Event character_event(const char *text) {
    const int32_t character = text_next(&text);
    if (character == '\b' || character == 0x7F)
        return (Event){.key = PRESS_BACKSPACE};
    return (Event){.key = character == '\r' ? PRESS_ENTER : character ? character : EVENT_UNKNOWN};
}

/* A slow line can part a terminal's report from its Esc. No hand types these so quickly. */
static void rejoin_escape(Input *input) {
    static const char *const reports[] = {"]11;", "[<", "[200~"};
    for (size_t i = 0; i < COUNT_OF(reports) && input->escape_at > 0 &&
                       input->heard_at < input->escape_at + LATE_S;
         i++) {
        if (strncmp(input->bytes, reports[i], strlen(reports[i])) != 0)
            continue;
        memmove(input->bytes + 1, input->bytes, ++input->count);
        input->bytes[0] = ESC;
    }
    input->escape_at = 0;
}

void input_add(Input *input, const char *bytes, uint32_t count, double now) {
    input->is_pasting &= now < input->heard_at + LATE_S;
    memcpy(input->bytes + input->count, bytes, count);
    input->count += count;
    input->bytes[input->count] = '\0';
    input->heard_at = now;
    rejoin_escape(input);
}

double input_deadline(const Input *input) {
    if (input->count == 0)
        return INFINITY;
    const bool is_awaited = input->is_pasting || input->heard_at < input->reply_until ||
                            strncmp(input->bytes, "\033]", 2) == 0;
    return input->heard_at + (is_awaited ? AWAITED_S : input->count == 1 ? ESCAPE_S : SEQUENCE_S);
}

bool input_next(Input *input, double now, Event *event) {
    const bool is_escape = input->bytes[0] == ESC;
    uint32_t length = (is_escape ? sequence_length : character_length)(input->bytes, input->count);
    if (input->count == 0 || (length == 0 && now < input_deadline(input) && input_room(input) > 0))
        return false;
    length = length > 0 ? length : input->count;
    char text[sizeof input->bytes] = "";
    memcpy(text, input->bytes, length);
    input->count -= length;
    memmove(input->bytes, input->bytes + length, input->count + 1);

    *event = is_escape && length > 1 ? sequence_event(text + 1, length - 1) : character_event(text);
    if (event->key == GROUND_IS_DARK || event->key == GROUND_IS_LIGHT)
        input->reply_until = 0;
    input->escape_at = event->key == PRESS_ESCAPE ? now : 0;
    event->is_pasted = input->is_pasting;
    input->is_pasting =
        event->key == PRESS_PASTE || (input->is_pasting && strcmp(text, "\033[201~") != 0);
    if (event->is_pasted && (is_escape || event->key >= PRESS_LEFT))
        event->key = EVENT_UNKNOWN;
    return true;
}
