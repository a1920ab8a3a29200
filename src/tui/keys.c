#include "tui/keys.h"

/* A situation is a screen, with the map screen told apart by what has been picked. */
enum {
    START = 1 << SCREEN_MAP,
    REACH = 1 << SCREEN_REACH,
    GRAPH = 1 << SCREEN_GRAPH,
    FIND = 1 << SCREEN_FIND,
    LINES = 1 << SCREEN_LINES,
    WATCH = 1 << SCREEN_WATCH,
    VERSUS = 1 << SCREEN_VERSUS,
    HELP = 1 << SCREEN_HELP,
    PICKING = HELP << 1,
    TRIP = HELP << 2,

    CURSOR = START | PICKING | TRIP | REACH | GRAPH,
    SHOW = WATCH | VERSUS,
    MAPS = CURSOR | SHOW | LINES,
};

/* The first row that has a key and works in the situation wins. Hints come in this order too. */
// clang-format off
const Binding BINDINGS[] = {
    {"Getting about", act_move,
     {PRESS_LEFT, PRESS_DOWN, PRESS_UP, PRESS_RIGHT, PRESS_SHIFT_LEFT, PRESS_SHIFT_DOWN,
      PRESS_SHIFT_UP, PRESS_SHIFT_RIGHT, 'h', 'j', 'k', 'l', 'H', 'J', 'K', 'L'},
     CURSOR | SHOW, START | PICKING | REACH | GRAPH, "arrows", "move", "or hjkl; faster with Shift"},
    {NULL, act_pick, {PRESS_ENTER, ' '}, CURSOR, START | PICKING | REACH,
     "Enter", "pick", "pick origin, destination"},
    {NULL, act_find, {'/'}, CURSOR, START | PICKING | REACH | GRAPH,
     "/", "find", "find a stop by name"},
    {NULL, act_zoom, {'+', '-', '=', '_'}, MAPS, START | PICKING | GRAPH,
     "+ -", "zoom", "zoom in, out"},
    {NULL, act_fit, {'0'}, MAPS, 0, "0", NULL, "fit the whole map"},
    {NULL, act_tab, {PRESS_TAB, PRESS_SHIFT_TAB}, CURSOR, START | PICKING | GRAPH,
     "Tab", "nearby", "next stop near the cursor"},
    {NULL, act_scroll, {PRESS_PAGE_UP, PRESS_PAGE_DOWN}, CURSOR | WATCH | HELP, 0,
     "PgUp PgDn", NULL, "scroll the panel"},
    {NULL, NULL, {0}, 0, 0, "mouse", NULL, "click, drag, wheel"},

    {"Watching", act_watch, {'w'}, MAPS, TRIP, "w", "watch", "watch the search"},
    {NULL, act_versus, {'v'}, MAPS, TRIP, "v", "versus", "race two algorithms"},
    {NULL, act_play, {' ', PRESS_ENTER}, SHOW, SHOW, "Space", "play", "play, pause"},
    {NULL, act_step, {'.', ','}, SHOW, SHOW, ". ,", "step", "step forward, back"},
    {NULL, act_contender, {'a'}, VERSUS, VERSUS, "a", "contender", NULL},
    {NULL, act_speed, {']', '['}, SHOW, SHOW, "] [", "speed", "faster, slower"},
    {NULL, act_jump, {PRESS_HOME, PRESS_END}, SHOW, WATCH, "Home End", "jump", "first step, last step"},

    {"The search", act_objective, {'o'}, MAPS, 0, "o", NULL, "time, distance or changes"},
    {NULL, act_algorithm, {'a'}, MAPS, 0, "a", NULL, "next algorithm or contender"},
    {NULL, act_heap, {'p'}, MAPS, 0, "p", NULL, "next priority queue"},
    {NULL, act_waits, {'m'}, MAPS, 0, "m", NULL, "next wait model"},
    {NULL, act_swap, {'x'}, MAPS, TRIP, "x", "swap", "swap origin and destination"},

    {"The network", act_reach, {'r'}, MAPS, START | PICKING | TRIP,
     "r", "reach", "reach: the cost of every stop"},
    {NULL, act_lines, {'n'}, MAPS, START | TRIP, "n", "lines", "lines: highlight, close, hide"},
    {NULL, act_graph, {'g'}, MAPS, START | TRIP, "g", "graph", "the graph behind a stop"},
    {NULL, act_lines_move,
     {PRESS_UP, PRESS_DOWN, 'k', 'j', PRESS_PAGE_UP, PRESS_PAGE_DOWN, PRESS_HOME, PRESS_END},
     LINES, LINES, "↑ ↓", "highlight", NULL},
    {NULL, act_lines_toggle, {PRESS_ENTER, ' '}, LINES, LINES, "Enter", "close or reopen", NULL},
    {NULL, act_lines_reopen, {'u'}, LINES, LINES, "u", "reopen all", NULL},

    {NULL, act_find_move, {PRESS_UP, PRESS_DOWN, PRESS_SHIFT_TAB, PRESS_TAB}, FIND, FIND,
     "↑ ↓", "choose", NULL},
    {NULL, act_find_pick, {PRESS_ENTER}, FIND, FIND, "Enter", "pick", NULL},
    {NULL, act_find_erase, {PRESS_BACKSPACE, PRESS_CLEAR}, FIND, FIND, "Backspace", "erase", NULL},
    {NULL, act_scroll, {PRESS_PAGE_UP, PRESS_PAGE_DOWN, PRESS_UP, PRESS_DOWN, 'k', 'j'}, HELP, 0,
     "↑ ↓", NULL, NULL},

    {"The screen", act_charset, {'c'}, MAPS | HELP, 0, "c", NULL, "Braille, blocks or ASCII"},
    {NULL, act_theme, {'t'}, MAPS | HELP, 0, "t", NULL, "dark or light"},
    {NULL, act_back, {PRESS_ESCAPE}, MAPS | FIND | HELP, (MAPS | FIND | HELP) & ~START,
     "Esc", "back", "one step back"},
    {NULL, act_help, {'?'}, MAPS | HELP, MAPS, "?", "help", "this help"},
    {NULL, act_quit, {'q'}, MAPS | HELP, (MAPS | HELP) & ~(SHOW | LINES), "q", "quit", "quit"},
};
// clang-format on

const size_t BINDING_COUNT = COUNT_OF(BINDINGS);

uint32_t keys_situation(const Explorer *explorer) {
    if (explorer->screen != SCREEN_MAP || explorer->from == NONE)
        return 1U << explorer->screen;
    return explorer->to == NONE ? PICKING : TRIP;
}

bool keys_dispatch(Explorer *explorer, int32_t key) {
    for (const Binding *binding = BINDINGS; binding < BINDINGS + BINDING_COUNT; binding++) {
        for (uint32_t i = 0; binding->keys[i] && (binding->works & keys_situation(explorer)); i++) {
            if (binding->keys[i] != key)
                continue;
            binding->action(explorer, i);
            return true;
        }
    }
    return false;
}
