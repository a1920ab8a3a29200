/* What a screen gives the shell. Every function may be NULL, for the usual behaviour. */
#pragma once

#include "draw/scene.h"
#include "query/algorithms.h"
#include "tui/input/event.h"
#include "tui/panels/sheet.h"

typedef struct Explorer Explorer;

/* A part of a panel. */
typedef void Section(Sheet *sheet, const Explorer *explorer);

/* What a screen is like, which decides the keys that work on it and those that are hinted. */
enum {
    HERE = 1 << 0,   /* in a binding: its own screen is on top */
    ON_MAP = 1 << 1, /* takes the keys for the view and the search, and those that open screens */
    WITH_CURSOR = 1 << 2,
    PLAYING = 1 << 3, /* has an animation in place of a cursor, and puts the view back afterwards */
    SCROLLING = 1 << 4,
    PICKS = 1 << 5,        /* a click or a found stop becomes an end of the trip */
    PICKS_ORIGIN = 1 << 6, /* and that is always the origin */
    FOLLOWS_TRIP = 1 << 7, /* the view moves to a trip that has changed */
    LAID_OVER = 1 << 8,    /* Esc goes back to the screen under it, and not to the map */
    IN_LESSON = 1 << 9,    /* set by the shell */
    ROAMING = 1 << 10,     /* hints at moving and finding */
    INSPECTING = 1 << 11,  /* hints at zooming and Tab */
    /* How far the choice of a trip has come on the map itself. */
    NO_END = 1 << 12,
    ONE_END = 1 << 13,
    BOTH_ENDS = 1 << 14,
    /* Every screen but the map is away. The shell sets this, and the next. */
    AWAY = 1 << 15,
    UNCROWDED = 1 << 16,
    CROWDED = 1 << 17, /* its own keys need the whole hint bar */
    /* Set by the shell on any screen with a map, as the question is. */
    BY_CLOCK = 1 << 18,
    TIMED_TRIP = 1 << 20,
    WITH_CLOSURES = 1 << 21,

    SHOWS_QUEUE = 1 << 22, /* it plays one search, whose queue can be looked into */

    SHOWS_REACH = 1 << 19,
    NO_PREVIEW = 1 << 27,  /* of a trip to the cursor */
    FITS_LOW = 1 << 28,    /* its panel can be a few rows below a diagram */
    SHOWS_LOADS = 1 << 29, /* whose labels are wider than weights */
    UNTIMED = 1 << 30,     /* set by the shell on the map, where a timetable is not in use */
    /* A screen may set these as it likes, to choose among its own hints. */
    OWN_FIRST = 1 << 24,
    OWN_SECOND = 1 << 25,

    /* In a binding: it is not even listed on a map without this feature. */
    NEEDS_TIMES = 1 << 23,
    NEEDS_TRANSIT = 1 << 26,
};

/* The parts of the menu. A binding's rank is one of these plus its place there, and hints follow
 * the same order. */
enum {
    RANK_LESSON = 1,
    RANK_ABOUT = 100,
    RANK_WATCH = 200,
    RANK_SEARCH = 300,
    RANK_CLOCK = 400,
    RANK_NETWORK = 500,
    RANK_SCREEN = 600,
    RANK_WAY_OUT = 690
};

/* `which` is the place of the key among those of its binding. */
typedef void Action(Explorer *explorer, uint32_t which);

typedef struct {
    uint32_t rank;
    Action *action;
    int32_t keys[17];       /* ending with 0 */
    uint32_t works, hinted; /* on a screen with any of these traits */
    const char *label;
    const char *hint; /* a word or two; NULL where it is never hinted */
    /* Its rows in the menu: one title for all of its keys, or one for each with | between. NULL
     * where another binding's row covers it. */
    const char *titles;
    bool (*is_possible)(const Explorer *explorer, TmapError *why_not); /* or NULL */
} Binding;

typedef struct {
    int32_t width, height;
    Rect map, panel; /* where there are two maps, `map` is the left one */
} Layout;

typedef struct {
    const char *name;    /* by which a lesson asks for it, or NULL */
    int32_t key;         /* that opens it */
    const Binding *keys; /* ending with a rank of 0; the one that opens it is among them */
    uint32_t traits;
    size_t state_size; /* it is zeroed each time that the screen opens */

    uint32_t (*more_traits)(const Explorer *explorer);
    void (*leave)(Explorer *explorer, void *state);
    bool (*survives_reload)(const Explorer *explorer); /* usually it does not */
    void (*reload)(Explorer *explorer); /* for a prompt: catches up with the new map */

    void (*type)(Explorer *explorer, int32_t character);  /* takes what is no key of its own */
    void (*wheel)(Explorer *explorer, uint32_t downward); /* over the panel */
    void (*click_row)(Explorer *explorer, uint32_t row);  /* of the panel's list */

    /* The stop to preview a trip to, or NONE; and the trip on show. */
    uint32_t (*pointed)(const Explorer *explorer);
    const TmapTrip *(*trip)(const Explorer *explorer);
    /* Works until the clock passes `deadline`. Returns the seconds until there is more to show. */
    double (*work)(Explorer *explorer, double deadline);

    Layout (*lay_out)(int32_t width, int32_t height);
    void (*scene)(const Explorer *explorer, Scene *scene); /* changes the usual one */
    bool (*draw)(Explorer *explorer); /* in place of one map; fails only for lack of memory */
    void (*panel)(Explorer *explorer, Rect area);
    Section *section; /* in place of a panel: one section that scrolls */
} Screen;
