/* What all the screens share. Events change it and frames are drawn from it, both without a
 * terminal. */
#pragma once

#include "assign/assign.h"
#include "base/job.h"
#include "base/progress.h"
#include "draw/painter.h"
#include "formats/open.h"
#include "formats/report.h"
#include "map/find.h"
#include "query/exercise.h"
#include "query/playback.h"
#include "tui/editing/edits.h"
#include "tui/input/prompt.h"
#include "tui/lesson/player.h"
#include "tui/maps/bundle.h"
#include "tui/planning/planner.h"
#include "tui/screen.h"

enum {
    LEAST_WIDTH = 40,
    LEAST_HEIGHT = 12,
    SIDE_BY_SIDE_WIDTH = 72,
    TAB_STOPS = 24,
    LOW_PANEL_ROWS = 4,
    KEPT_DIAGRAMS = 6,
    MOST_LAYERS = 4
};

/* As an end of the trip: the place that was picked, which is no stop. */
#define AT_PLACE (NONE - 1)

/* Something that plays against the clock. Screens that show a search hand it on to one another. */
typedef struct {
    Playback playbacks[2];
    Overlay overlays[2]; /* for those that have views */
    uint32_t playback_count;
    uint32_t question; /* the planner's, when they were started */
    bool started, playing;
    double position, length; /* in steps */
    double rate;             /* steps a second */
    double last_tick;
    struct {
        uint32_t question, step;
        TmapError notice; /* empty where it does not stop */
    } stop;               /* where it pauses by itself, once, and what it then says */
    struct {
        bool is_wanted, playing;
        double position; /* INFINITY for the end */
        uint32_t edges_shown;
    } resume; /* where it is to go on, the next time that it starts */
} Animation;

/* The open screens, the map first. */
typedef struct {
    const Screen *const *known; /* all that there are, ending with NULL */
    const Screen *screens[MOST_LAYERS];
    void *states[MOST_LAYERS];
    uint32_t count;
    View views_before[MOST_LAYERS]; /* an animation */
    double idle_s;                  /* until the top one has more to show */
} Stack;

typedef struct {
    const Binding *binding;
    const Screen *owner; /* NULL for the shell's own */
} Key;

/* The trips that the loads are of. */
typedef struct {
    const char *path, *codes; /* NULL for invented ones, and for none */
    bool has_plan;            /* from the flags */
    AssignPlan plan;
} DemandSource;

/* The stops that Tab goes round. */
typedef struct {
    uint32_t stops[TAB_STOPS], count, at;
} TabCycle;

typedef struct {
    CellPos pressed;
    bool is_down, has_moved;
    bool paints, erases; /* walls, in place of panning */
    uint32_t turn;       /* of those edits */
} Drag;

/* The panel as it was last drawn. */
typedef struct {
    int32_t scroll;
    bool compares_all; /* the counts of every algorithm, and not only of the usual two */
    Rect list_area;
    int32_t list_top; /* the row of the list's first item, which may be scrolled away */
} Panel;

/* A zeroed one has none. */
typedef struct {
    Diagram items[KEPT_DIAGRAMS];
    uint32_t made;
    const Diagram *fitting; /* the present layout, or NULL */
    bool is_zoomed;
} Diagrams;

typedef struct Picker Picker;

typedef struct {
    bool is_open;
    const Picker *picker; /* or NULL for everything */
    Typed filter;
    uint32_t selected;
    int32_t scroll;
    Rect box, list; /* as they were last drawn */
} Menu;

/* Another map or another clock, which is on its way. */
typedef struct {
    Path path; /* to be read again; or "" */
    OpenOptions options;
    bool is_timed, sets_time;
    When when;
    Day day;
    int32_t then_key;
    bool is_saved, is_edited; /* why the map is made again: its file, or the list of edits */
    Text notice;              /* to show after an edit */
} PendingReload;

/* The file that the map came from. */
typedef struct {
    Text title;
    Path path;           /* to watch and to edit; empty unless it is a file of text */
    OpenOptions options; /* to open it again with */
    Path wanted_map;     /* to be opened in its place; or empty */
    TmapError fault;     /* until the file is mended */
    Excerpt fault_line;
    TmapError summary;     /* of how the file was read */
    ExercisePlan exercise; /* that invented it; or zeroed */
    uint32_t line_to_edit; /* for the loop to open the file at, or 0 */
    struct {
        Job *job; /* or NULL */
        PendingReload pending;
    } switching;
} MapFile;

typedef struct {
    EditList list;
    Pool strings;
    uint32_t turn;    /* that the next edit belongs to */
    uint32_t applied; /* how many the map on show was made with */
    bool is_safe;     /* they are saved, or the user has been told that they are not */
    Path saved_as;    /* which may be saved over */
} Edits;

/* A question on the bottom line, over any screen. */
typedef struct {
    const char *label, *help;                            /* the first is NULL while there is none */
    bool (*take)(Explorer *explorer, const char *typed); /* returns false to be asked again */
    Typed typed;
} BarPrompt;

/* What the view follows. */
typedef struct {
    Box fitted;          /* what the view was fitted to, which a resize does again */
    double fitted_scale; /* 0 once the user has moved the view */
    bool frames_trip;    /* as soon as it is found */
} Camera;

/* What the user points at, and has picked. */
typedef struct {
    Point cursor;
    uint32_t lit;      /* a stop */
    uint32_t from, to; /* each a stop, AT_PLACE or NONE */
    Point places[2];   /* of those two */
    TabCycle tab_cycle;
    Drag drag;
} Selection;

/* The frame that was last drawn. */
typedef struct {
    Painter painter;
    Grid frame;
    CellPos caret;       /* where the terminal's own cursor rests */
    uint64_t last_frame; /* a hash */
    Text last_done;      /* by a key since the last frame, which has to show something of it */
} Output;

struct Explorer {
    MapFile file;
    TmapMap *loaded, *edited; /* from the file; and with the edits, or NULL */
    const TmapMap *map;       /* the last of those, or by the clock its whole day */
    Edits edits;
    uint32_t revision; /* changes with the map and its closures */
    MapIndex map_index;
    Finder finder;
    Bundle bundle;
    Player player;

    Selection selection;
    Planner planner;
    Animation animation;
    TmapAlgorithm rival; /* in a race */
    DemandSource demand_source;
    Job *retired; /* cancelled, but perhaps still reading the map */

    Stack stack;
    ARRAY(Key) keys; /* by rank */
    Menu menu;
    BarPrompt prompt;
    TmapError notice;                       /* until the next key */
    bool theme_is_chosen, waits_are_chosen; /* by the user, so nothing else may change them */
    bool has_quit;

    Look look;
    Layout layout;
    Panel panel;
    Diagrams diagrams;
    View view;
    Camera camera;
    Output output;
};

static inline bool explorer_fits(const Explorer *explorer) {
    return explorer->layout.width >= LEAST_WIDTH && explorer->layout.height >= LEAST_HEIGHT;
}

static inline const Screen *explorer_top(const Explorer *explorer) {
    return explorer->stack.screens[explorer->stack.count - 1];
}

/* Whether the top screen has any of these traits. */
static inline bool explorer_is(const Explorer *explorer, uint32_t traits) {
    return (explorer_top(explorer)->traits & traits) != 0;
}

/* Whether any open screen has. */
static inline bool explorer_stack_has(const Explorer *explorer, uint32_t traits) {
    for (uint32_t i = 0; i < explorer->stack.count; i++)
        if (explorer->stack.screens[i]->traits & traits)
            return true;
    return false;
}

/* The top screen's own. */
static inline void *explorer_state(const Explorer *explorer) {
    return explorer->stack.states[explorer->stack.count - 1];
}

/* The search that is being watched. */
static inline const Playback *explorer_playback(const Explorer *explorer) {
    return explorer->animation.playbacks;
}

/* Three conditions on which a screen may outlast a reload. */
static inline bool explorer_has_map(const Explorer *explorer) {
    return explorer->map != NULL;
}

static inline bool explorer_has_origin(const Explorer *explorer) {
    return explorer->selection.from != NONE;
}

static inline bool explorer_has_trip(const Explorer *explorer) {
    return explorer->selection.to != NONE;
}

/* The trip on show, or NULL while there is none. */
static inline const TmapTrip *explorer_trip(const Explorer *explorer) {
    return explorer_top(explorer)->trip ? explorer_top(explorer)->trip(explorer)
                                        : planner_trip(&explorer->planner);
}
