/* What a terminal can tell the explorer, with nothing of ncurses in it. */
#pragma once

#include "draw/grid.h"

/* A key is a character, or one of these, which lie past the last character. */
enum {
    PRESS_TAB = '\t',
    PRESS_REDRAW = '\f', /* Ctrl-L */
    PRESS_ENTER = '\n',
    PRESS_CLEAR = 0x15, /* Ctrl-U */
    PRESS_ESCAPE = 0x1B,
    PRESS_LEFT = 0x110000,
    PRESS_DOWN,
    PRESS_UP,
    PRESS_RIGHT,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_DOWN,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_RIGHT,
    PRESS_SHIFT_TAB,
    PRESS_BACKSPACE,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    MOUSE_DOWN,
    MOUSE_DRAG,
    MOUSE_UP,
    WHEEL_UP,
    WHEEL_DOWN,
    PRESS_PASTE, /* comes before the characters that are pasted */
    GROUND_IS_DARK,
    GROUND_IS_LIGHT, /* the terminal's answer about its background */
    EVENT_UNKNOWN,
};

typedef struct {
    int32_t key;
    CellPos pos;    /* of the mouse */
    bool is_pasted; /* and so is text, never a command */
} Event;
