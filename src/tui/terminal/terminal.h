/* Showing frames on the terminal, by way of ncurses. */
#pragma once

#include "base/error.h"
#include "base/hash_table.h"
#include "base/text.h"
#include "draw/grid.h"
#include "draw/theme.h"

typedef struct {
    struct screen *screen;
    bool has_mouse, has_asked; /* for the colour of its background */
    HashTable color_numbers;
    Text farewell; /* all that would give the terminal back */
} Terminal;

/* What the locale and the environment suggest. The depth is that of terminal_open. */
Look terminal_guess_look(void);

bool terminal_open(Terminal *terminal, Look *look, bool asks_background, TmapError *error);
void terminal_close(Terminal *terminal);

/* Gives the terminal back to the shell, and takes it again. */
void terminal_leave(const Terminal *terminal);
void terminal_return(const Terminal *terminal);

/* Catches up with the window, and returns its columns and rows. */
CellPos terminal_size(void);

void terminal_show(Terminal *terminal, const Grid *grid, const Look *look, CellPos caret);
