/* The explorer's state. Events change it and frames are drawn from it, both without a terminal. */
#ifndef TUI_EXPLORER_H
#define TUI_EXPLORER_H

#include "base/progress.h"
#include "formats/report.h"
#include "map/find.h"
#include "tui/event.h"
#include "tui/planner.h"
#include "tui/playback.h"

typedef enum {
    SCREEN_MAP,
    SCREEN_REACH,
    SCREEN_GRAPH,
    SCREEN_FIND,
    SCREEN_LINES,
    SCREEN_WATCH,
    SCREEN_VERSUS,
    SCREEN_HELP
} Screen;

enum { LEAST_WIDTH = 40, LEAST_HEIGHT = 12, TAB_STOPS = 24 };

typedef struct {
    int32_t width, height;
    Rect map, panel; /* in a race, `map` is the left of two */
} Layout;

/* A search being watched, or two being raced. */
typedef struct {
    Playback playbacks[2];
    TmapAlgorithm contender;
    uint32_t question; /* the planner's, when they were started */
    bool started, playing;
    double position; /* in steps */
    double rate;     /* steps a second */
    double last_tick;
    View view_before;
} Show;

typedef struct {
    char text[128];
    Matches matches;
    uint32_t selected;
} Prompt;

typedef struct {
    Spot pressed;
    bool is_down, has_moved;
} Drag;

typedef struct {
    TmapMap *map;
    const char *title;
    uint32_t edition; /* changes with the map and its closures */
    Atlas atlas;
    Planner planner;
    Finder finder;

    Look look;
    bool theme_is_chosen, waits_are_chosen; /* by the user, so nothing else may change them */
    Layout layout;
    Screen screen, under_help, under_find;
    View view;
    Box fitted;          /* what the view was fitted to, which a resize does again */
    double fitted_scale; /* 0 once the user has moved the view */
    Point cursor;
    uint32_t lit, from, to; /* stops; the last two may be NONE */
    bool frames_trip;       /* as soon as it is found */
    uint32_t tab_stops[TAB_STOPS], tab_count, tab_at;
    Drag drag;
    Prompt prompt;
    uint32_t selected_row; /* in the list of lines */
    int32_t scroll;
    Rect list_area;
    int32_t list_top; /* the row of its first item, which may be scrolled away */
    Show show;

    TmapError notice; /* until the next key */
    TmapError fault;  /* until the file is mended */
    Excerpt fault_line;
    const Progress *busy; /* told before a job that cannot be sliced; may be NULL */
    bool has_quit;

    Painter painter;
    Grid frame;
    Spot caret; /* where the terminal's own cursor rests */
} Explorer;

/* explorer.c. The explorer takes over the map, and is freed whatever the result. */
bool explorer_open(Explorer *explorer, TmapMap *map, const char *title, const TmapOptions *options,
                   TmapError *error);
bool explorer_prefer(Explorer *explorer, Preferences preferences, TmapError *error);
void explorer_free(Explorer *explorer);
void explorer_resize(Explorer *explorer, int32_t width, int32_t height);
void explorer_go_to(Explorer *explorer, Screen screen);
void explorer_handle(Explorer *explorer, Event event);

/* Catches up with what events have changed, and works on it for up to `seconds`. */
void explorer_work(Explorer *explorer, double seconds, bool with_landmarks);

/* Seconds until there is more to show with no event: 0 for now, and INFINITY for never. */
double explorer_idle_time(const Explorer *explorer);

static inline bool explorer_fits(const Explorer *explorer) {
    return explorer->layout.width >= LEAST_WIDTH && explorer->layout.height >= LEAST_HEIGHT;
}

static inline bool screen_is_show(Screen screen) {
    return screen == SCREEN_WATCH || screen == SCREEN_VERSUS;
}

/* The screen that is in use, even while the help covers it. */
static inline Screen explorer_screen_in_use(const Explorer *explorer) {
    return explorer->screen == SCREEN_HELP ? explorer->under_help : explorer->screen;
}

/* The lit stop, or the match that is selected while finding one. */
static inline uint32_t explorer_pointed_stop(const Explorer *explorer) {
    const Prompt *prompt = &explorer->prompt;
    return explorer->screen == SCREEN_FIND && prompt->matches.count > 0
               ? prompt->matches.stops[prompt->selected]
               : explorer->lit;
}

/* frame.c. Fails only for lack of memory. */
bool explorer_draw(Explorer *explorer);

/* reload.c. Keeps the view, the trip and the closures; or the whole of the last good map. */
void explorer_reload(Explorer *explorer, const char *path);

/* cursor.c */
void cursor_put_on(Explorer *explorer, uint32_t stop);
void cursor_put_at(Explorer *explorer, Spot spot);
void cursor_keep_in_view(Explorer *explorer);
void cursor_step(Explorer *explorer, Spot step);
void cursor_tab(Explorer *explorer, bool backward);

/* camera.c */
void camera_fit(Explorer *explorer, Box box);
void camera_zoom(Explorer *explorer, Point about, bool inward);
void camera_pan(Explorer *explorer, Spot step);
void camera_frame_trip(Explorer *explorer);
void camera_frame_search(Explorer *explorer);
void camera_close_in(Explorer *explorer);

/* show.c */
void show_begin(Explorer *explorer, Screen screen);
void show_tick(Explorer *explorer, double now);
void show_seek(Explorer *explorer, double position);
bool show_is_ready(const Explorer *explorer);
uint32_t show_length(const Explorer *explorer);

/* mouse.c */
void mouse_handle(Explorer *explorer, Event event);

#endif
