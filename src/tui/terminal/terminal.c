#include "tui/terminal/terminal.h"
#include "base/text.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

enum { DEFAULT_COLOR = -1, DIRECT_COLORS = 1 << 24 };

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

/* A locale that is not installed still tells what the terminal speaks. The process always uses
 * UTF-8 if it can, so that `c` and --charset work from any locale. */
static bool speaks_utf8(void) {
    const bool is_installed = setlocale(LC_CTYPE, "") != NULL;
    if (is_installed && strcmp(nl_langinfo(CODESET), "UTF-8") == 0)
        return true;
    const char *name = setting(*setting("LC_ALL")     ? "LC_ALL"
                               : *setting("LC_CTYPE") ? "LC_CTYPE"
                                                      : "LANG");
    const char *codeset = strchr(name, '.') ? strchr(name, '.') + 1 : name;
    const bool has_utf8 = setlocale(LC_CTYPE, "C.UTF-8") || setlocale(LC_CTYPE, "en_US.UTF-8") ||
                          setlocale(LC_CTYPE, "UTF-8");
    return has_utf8 && (text_starts(codeset, "utf-8") || text_starts(codeset, "utf8"));
}

Look terminal_guess_look(void) {
    const char *term = setting("TERM");
    const char *background = strrchr(setting("COLORFGBG"), ';');
    const bool is_light =
        background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0);
    Look look = {is_light ? &LIGHT_THEME : &DARK_THEME, CHARSET_BRAILLE, COLORS_NONE};
    /* The fonts of these two have no Braille. */
    if (strncmp(term, "linux", 5) == 0 || strncmp(term, "putty", 5) == 0)
        look.charset = CHARSET_BLOCKS;
    if (!speaks_utf8() || (strncmp(term, "vt", 2) == 0 && term[2] != 'e'))
        look.charset = CHARSET_ASCII;
    return look;
}

static void write_to_terminal(const char *sequence) {
    fputs(sequence, stdout);
    fflush(stdout);
}

/* Asks for the mouse, and for pasted text to be marked as such. */
static void ask_for_reports(const Terminal *terminal, bool wanted) {
    if (terminal->has_mouse)
        write_to_terminal(wanted ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l");
    if (terminal->has_mouse || strncmp(setting("TERM"), "vt", 2) != 0)
        write_to_terminal(wanted ? "\033[?2004h" : "\033[?2004l");
}

bool terminal_open(Terminal *terminal, Look *look, bool asks_background, TmapError *error) {
    *terminal = (Terminal){.screen = newterm(NULL, stdout, stdin)};
    /* Over SSH the far machine often does not know a newer terminal, and those all follow xterm. */
    if (!terminal->screen && *setting("TERM"))
        terminal->screen = newterm("xterm-256color", stdout, stdin);
    if (!terminal->screen || !tigetstr("cup")) {
        if (terminal->screen)
            terminal_close(terminal);
        return error_set(
            error,
            "this terminal (TERM=%s) cannot draw a map; 'tmap route MAP FROM TO' prints a trip",
            setting("TERM"));
    }
    cbreak();
    noecho();
    typeahead(-1);
    if (has_colors() && !*setting("NO_COLOR") && start_color() == OK) {
        use_default_colors();
        look->depth = COLORS >= 256 ? COLORS_256 : COLORS_8;
    }
    terminal->has_mouse = tigetstr("kmous") != NULL;
    for (const char *const *name = (const char *const[]){"sgr0", "cnorm", "rmcup", NULL}; *name;
         name++)
        text_add(&terminal->farewell, "%s",
                 tigetstr(*name) && !strchr(tigetstr(*name), '$') ? tigetstr(*name) : "");
    text_add(&terminal->farewell, "%s",
             terminal->has_mouse ? "\033[?1006l\033[?1002l\033[?2004l" : "");
    ask_for_reports(terminal, true);
    terminal->has_asked = asks_background && look->depth == COLORS_256;
    if (terminal->has_asked)
        write_to_terminal("\033]11;?\033\\");
    return true;
}

void terminal_leave(const Terminal *terminal) {
    ask_for_reports(terminal, false);
    endwin();
}

void terminal_return(const Terminal *terminal) {
    clearok(curscr, true);
    refresh();
    ask_for_reports(terminal, true);
}

void terminal_close(Terminal *terminal) {
    flushinp();
    terminal_leave(terminal);
    delscreen(terminal->screen);
    hash_free(&terminal->color_numbers);
}

CellPos terminal_size(void) {
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, true);
    return (CellPos){COLS, LINES};
}

typedef struct {
    int32_t ink, fill;
    attr_t attributes;
} Paint;

static int32_t color_number(Terminal *terminal, Color color) {
    if (COLORS >= DIRECT_COLORS)
        return (int32_t)MAX(color, 8); /* the lowest eight are the old ones */
    uint32_t number = hash_get_pair(&terminal->color_numbers, color, 0);
    if (number == NONE) {
        number = (uint32_t)color_among_256(color);
        hash_set_pair(&terminal->color_numbers, color, 0, number);
    }
    return (int32_t)number;
}

/* With few colours the terminal keeps its own background, whichever it is. Badges and the cursor
 * are reversed, and what is faint is dimmed. */
static Paint paint_with_few(const Cell *cell, const Look *look) {
    const Theme *theme = look->theme;
    const bool is_surface = cell->fill == theme->ground || cell->fill == theme->panel ||
                            cell->fill == theme->bar || cell->fill == theme->selection;
    const Color color = is_surface ? cell->ink : cell->fill;
    Paint paint = {look->depth == COLORS_8 ? color_among_8(color) : DEFAULT_COLOR, DEFAULT_COLOR,
                   cell->bold ? A_BOLD : A_NORMAL};
    if (!is_surface)
        paint.attributes = A_REVERSE;
    else if (cell->character == ' ')
        return (Paint){DEFAULT_COLOR, DEFAULT_COLOR, A_NORMAL};
    else if (!cell->bold &&
             color_contrast(color, theme->ground) < (theme == &DARK_THEME ? 3.6 : 2.3))
        paint.attributes = A_DIM;
    return paint;
}

void terminal_show(Terminal *terminal, const Grid *grid, const Look *look, CellPos caret) {
    Cell last = {.character = WIDE_TAIL};
    Paint paint = {0};
    int32_t pair = 0;
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const Cell *cell = &grid->cells.items[i];
        if (cell->character == WIDE_TAIL)
            continue;
        if (i == 0 || cell->ink != last.ink || cell->fill != last.fill || cell->bold != last.bold ||
            (cell->character == ' ') != (last.character == ' ')) {
            if (look->depth != COLORS_256)
                paint = paint_with_few(cell, look);
            else
                paint = (Paint){color_number(terminal, cell->ink),
                                color_number(terminal, cell->fill), cell->bold ? A_BOLD : A_NORMAL};
            pair = look->depth == COLORS_NONE ? 0 : alloc_pair(paint.ink, paint.fill);
            pair = MAX(pair, 0);
        }
        last = *cell;
        /* Where the C library would give a character another width, it would shift the row. */
        const int32_t width = i + 1 < grid->cells.count && cell[1].character == WIDE_TAIL ? 2 : 1;
        wchar_t text[MOST_MARKS + 2] = {glyph_in(look->charset, cell->character)};
        for (uint32_t mark = 0, kept = 1; mark < MOST_MARKS && cell->marks[mark]; mark++)
            if (look->charset != CHARSET_ASCII && wcwidth(cell->marks[mark]) == 0)
                text[kept++] = cell->marks[mark];
        const bool fits = wcwidth(text[0]) == width;
        if (!fits)
            text[0] = '?';
        cchar_t drawn;
        setcchar(&drawn, text, paint.attributes, 0, &pair);
        for (int32_t part = 0; part < (fits ? 1 : width); part++)
            mvadd_wch((int32_t)i / grid->width, (int32_t)i % grid->width + part, &drawn);
    }
    move(caret.y, caret.x);
    refresh();
}
