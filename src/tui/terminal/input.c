/* From bytes to events. ncurses knows the keys of the terminal that TERM names, which is not always
 * the one in use, so the other common spellings are taught to it. */
#include "base/text.h"
#include "tui/terminal/terminal.h"

#include <curses.h>
#include <string.h>

enum { CODE_MOUSE_OLD = KEY_MAX + 1000, CODE_MOUSE, CODE_BACKGROUND, REST_MS = 50 };

static const struct {
    int32_t code, key;
    const char *spellings[4];
} KEYS[] = {
    {KEY_LEFT, PRESS_LEFT, {"\033[D", "\033OD"}},
    {KEY_DOWN, PRESS_DOWN, {"\033[B", "\033OB"}},
    {KEY_UP, PRESS_UP, {"\033[A", "\033OA"}},
    {KEY_RIGHT, PRESS_RIGHT, {"\033[C", "\033OC"}},
    {KEY_SLEFT, PRESS_SHIFT_LEFT, {"\033[1;2D", "\033[d"}},
    {KEY_SF, PRESS_SHIFT_DOWN, {"\033[1;2B", "\033[b"}},
    {KEY_SR, PRESS_SHIFT_UP, {"\033[1;2A", "\033[a"}},
    {KEY_SRIGHT, PRESS_SHIFT_RIGHT, {"\033[1;2C", "\033[c"}},
    {KEY_BTAB, PRESS_SHIFT_TAB, {"\033[Z"}},
    {KEY_HOME, PRESS_HOME, {"\033[1~", "\033[H", "\033OH", "\033[7~"}},
    {KEY_END, PRESS_END, {"\033[4~", "\033[F", "\033OF", "\033[8~"}},
    {KEY_PPAGE, PRESS_PAGE_UP, {"\033[5~"}},
    {KEY_NPAGE, PRESS_PAGE_DOWN, {"\033[6~"}},
    {KEY_ENTER, PRESS_ENTER, {"\033OM"}},
    {KEY_BACKSPACE, PRESS_BACKSPACE, {NULL}},
    {'\b', PRESS_BACKSPACE, {NULL}},
    {0x7F, PRESS_BACKSPACE, {NULL}},
    {'\r', PRESS_ENTER, {NULL}},
    {'+', '+', {"\033Ok"}},
    {'-', '-', {"\033Om"}},
    {CODE_MOUSE_OLD, EVENT_UNKNOWN, {"\033[M"}},
    {CODE_MOUSE, EVENT_UNKNOWN, {"\033[<"}},
    {CODE_BACKGROUND, EVENT_UNKNOWN, {"\033]11;"}},
};

void input_prepare(void) {
    define_key(NULL, KEY_MOUSE);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        for (size_t s = 0; s < COUNT_OF(KEYS[i].spellings) && KEYS[i].spellings[s]; s++)
            define_key(KEYS[i].spellings[s], KEYS[i].code);
}

/* Reads the rest of a sequence, up to one of `ends` or `length` bytes. */
static void read_rest(char *text, size_t length, const char *ends) {
    size_t count = 0;
    timeout(REST_MS);
    while (count < length) {
        const int32_t byte = getch();
        if (byte <= 0 || byte > 0xFF)
            break;
        text[count++] = (char)byte;
        if (strchr(ends, byte))
            break;
    }
    text[count] = '\0';
    timeout(0);
}

/* xterm's button number: 0 for the left, 3 for a release, +32 for motion, 64 and 65 for the wheel,
 * and +4, +8 and +16 for keys held. */
static Event mouse_event(int64_t button, int64_t column, int64_t row, bool is_release) {
    const Spot spot = {(int32_t)CLAMP(column, 1, INT16_MAX) - 1,
                       (int32_t)CLAMP(row, 1, INT16_MAX) - 1};
    switch (button & ~(4 | 8 | 16)) {
    case 0:
        return (Event){is_release ? MOUSE_UP : MOUSE_DOWN, spot, false};
    case 3:
        return (Event){MOUSE_UP, spot, false};
    case 32:
        return (Event){MOUSE_DRAG, spot, false};
    case 64:
        return (Event){WHEEL_UP, spot, false};
    case 65:
        return (Event){WHEEL_DOWN, spot, false};
    default:
        return (Event){EVENT_UNKNOWN, spot, false};
    }
}

static Event read_mouse(bool is_old) {
    char text[40] = "";
    read_rest(text, is_old ? 3 : sizeof text - 1, is_old ? "" : "Mm");
    if (is_old)
        return mouse_event((uint8_t)text[0] - ' ', (uint8_t)text[1] - ' ', (uint8_t)text[2] - ' ',
                           false);
    int64_t numbers[3];
    char *at = text;
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = strtol(at + (*at == ';'), &at, 10);
    return *at == 'M' || *at == 'm' ? mouse_event(numbers[0], numbers[1], numbers[2], *at == 'm')
                                    : (Event){.key = EVENT_UNKNOWN};
}

/* "rgb:ffff/ffff/dddd". Green is most of what the eye takes for light. */
static Event read_background(void) {
    char text[64];
    read_rest(text, sizeof text - 1, "\a\\");
    const char *green = strchr(text, '/');
    if (!green)
        return (Event){.key = EVENT_UNKNOWN};
    return (Event){.key = green[1] >= '8' ? GROUND_IS_LIGHT : GROUND_IS_DARK};
}

/* A sequence that is not known is dropped whole, and not taken for Esc and some letters. */
static int32_t after_escape(void) {
    char rest[32];
    const int32_t next = getch();
    if (next == '[' || next == 'O') {
        read_rest(rest, sizeof rest - 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz~^$");
        return EVENT_UNKNOWN;
    }
    if (next != ERR)
        ungetch(next);
    return PRESS_ESCAPE;
}

static int32_t read_character(int32_t first) {
    char text[5] = {(char)first};
    read_rest(text + 1, first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC0, "");
    return text_next(&(const char *){text});
}

bool input_read(Event *event) {
    const int32_t code = getch();
    if (code == ERR)
        return false;
    *event = (Event){.key = code > 0xFF || code == 0 ? EVENT_UNKNOWN : code};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (KEYS[i].code == code)
            event->key = KEYS[i].key;
    if (code == CODE_MOUSE || code == CODE_MOUSE_OLD)
        *event = read_mouse(code == CODE_MOUSE_OLD);
    else if (code == CODE_BACKGROUND)
        *event = read_background();
    else if (code == PRESS_ESCAPE)
        event->key = after_escape();
    else if (code >= 0x80 && code <= 0xFF)
        event->key = read_character(code);
    else if (code == '\f')
        clearok(curscr, true);
    return true;
}
