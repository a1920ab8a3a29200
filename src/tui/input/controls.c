#include "tui/input/controls.h"

#include "tui/editing/closures.h"
#include "tui/editing/history.h"
#include "tui/editing/saving.h"
#include "tui/editing/what_if.h"
#include "tui/input/cursor.h"
#include "tui/menu/menu.h"
#include "tui/menu/pickers.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/camera.h"
#include "tui/view/diagrams.h"

static const double SLOWEST = 0.25, FASTEST = 1e7; /* steps a second */

static void act_move(Explorer *explorer, uint32_t which) {
    static const CellPos steps[] = {{-1, 0}, {0, 1}, {0, -1}, {1, 0},
                                    {-8, 0}, {0, 4}, {0, -4}, {8, 0}};
    const CellPos step = steps[which % COUNT_OF(steps)];
    if (explorer_is(explorer, PLAYING) && explorer_diagram(explorer))
        error_write(&explorer->notice, "All of the graph is in view.");
    else if (explorer_is(explorer, PLAYING))
        camera_pan(explorer, (CellPos){step.x * 3, step.y * 2});
    else
        cursor_step(explorer, step);
}

static void act_tab(Explorer *explorer, uint32_t which) {
    cursor_tab(explorer, which == 1);
}

static void act_zoom(Explorer *explorer, uint32_t which) {
    const View *view = &explorer->view;
    const Point middle = view_point(view, (CellPos){view->width / 2, view->height / 2});
    camera_zoom(explorer, explorer_is(explorer, PLAYING) ? middle : explorer->selection.cursor,
                which % 2 == 0);
}

static void act_fit(Explorer *explorer, UNUSED uint32_t which) {
    camera_fit(explorer, explorer->map_index.whole);
    if (explorer_diagram(explorer))
        cursor_put_on(explorer, explorer->selection.lit);
    cursor_keep_in_view(explorer);
}

/* The panel knows its own length, and stops this at the end when it is drawn. */
static void act_scroll(Explorer *explorer, uint32_t which) {
    const int32_t rows = MAX(explorer->layout.panel.height / 2, 1);
    explorer->panel.scroll = MAX(0, explorer->panel.scroll + (which ? rows : -rows));
}

static void act_objective(Explorer *explorer, UNUSED uint32_t which) {
    Settings settings = explorer->planner.settings;
    settings.by = (TmapObjective)((settings.by + 1) % (TMAP_BY_CHANGES + 1));
    if (settings.by == TMAP_BY_CHANGES && map_has(explorer->map, HAS_JUNCTIONS))
        settings.by = TMAP_BY_TIME;
    if (settings.by == TMAP_BY_DISTANCE && explorer->planner.settings.is_timed)
        settings.by = TMAP_BY_CHANGES;
    question_change(explorer, settings);
}

static void act_algorithm(Explorer *explorer, UNUSED uint32_t which) {
    Settings settings = explorer->planner.settings;
    settings.algorithm = planner_algorithm_after(&explorer->planner, explorer->planner.algorithm);
    if (settings.algorithm == explorer->planner.algorithm)
        error_write(&explorer->notice, "Only %s can answer this question.",
                    ALGORITHMS[settings.algorithm].title);
    else if (question_change(explorer, settings) && !explorer_is(explorer, PLAYING))
        picker_tell(explorer, &ALGORITHM_PICKER);
}

static void act_weight(Explorer *explorer, UNUSED uint32_t which) {
    static const double weights[] = {1.5, 2, 5, 0, 0.5, 1};

    Settings settings = explorer->planner.settings;
    size_t next = 0;
    for (size_t i = 0; i + 1 < COUNT_OF(weights); i++)
        next = weights[i] == settings.weight ? i + 1 : next;
    settings.algorithm =
        algorithm_takes_weight(settings.algorithm) ? settings.algorithm : TMAP_ASTAR;
    settings.weight = weights[next];
    if (!question_change(explorer, settings))
        return;
    Planner *planner = &explorer->planner;
    const Request request = planner_request(planner, planner->algorithm);
    const Optimality optimality = planner->has_goal
                                      ? optimality_of(planner->router, &request)
                                      : (Optimality){.is_guaranteed = settings.weight <= 1};
    error_write(&explorer->notice, "f = g + %s h: %s%s.", number_decimal(settings.weight, 1).text,
                settings.weight == 0       ? "this is Dijkstra"
                : settings.weight > 1      ? "greedier, and perhaps not the best"
                : !planner->has_goal       ? "the best trip, if h never overestimates"
                : optimality.is_guaranteed ? "the trip is the best"
                                           : "perhaps not the best, since ",
                settings.weight <= 1 ? optimality.cause.text : "");
}

static void act_heap(Explorer *explorer, UNUSED uint32_t which) {
    Settings settings = explorer->planner.settings;
    settings.heap = (TmapHeap)((settings.heap + 1) % HEAP_COUNT);
    if (question_change(explorer, settings))
        error_write(&explorer->notice,
                    "Every queue expands the same nodes; only the speed differs.");
}

/* A model whose graph is too large is passed over, and the notice says why. */
static void act_waits(Explorer *explorer, UNUSED uint32_t which) {

    Settings settings = explorer->planner.settings;
    explorer->waits_are_chosen = true;
    for (uint32_t tries = 0; tries < 2; tries++) {
        settings.waits = (TmapWaits)(settings.waits % TMAP_WAITS_EVERY_STOP + 1);
        if (!question_change(explorer, settings))
            continue;
        if (tries == 0)
            picker_tell(explorer, &WAITS_PICKER);
        return;
    }
}

static void act_charset(Explorer *explorer, UNUSED uint32_t which) {
    explorer->look.charset = (Charset)((explorer->look.charset + 1) % CHARSET_COUNT);
    error_write(&explorer->notice, "Drawing with %s.", CHARSET_NAMES[explorer->look.charset]);
}

static void act_theme(Explorer *explorer, UNUSED uint32_t which) {
    explorer->look.theme = explorer->look.theme == &DARK_THEME ? &LIGHT_THEME : &DARK_THEME;
    explorer->theme_is_chosen = true;
}

static void act_quit(Explorer *explorer, UNUSED uint32_t which) {
    explorer->has_quit = !history_warns(explorer, "q");
}

static void act_play(Explorer *explorer, UNUSED uint32_t which) {
    Animation *animation = &explorer->animation;
    if (!animation_is_ready(explorer))
        return;
    if (animation->position >= animation->length)
        animation_seek(explorer, 0);
    animation->playing = !animation->playing;
    animation->last_tick = 0;
}

static void pause_at(Explorer *explorer, double position) {
    explorer->animation.playing = false;
    if (animation_is_ready(explorer))
        animation_seek(explorer, position);
}

static void act_step(Explorer *explorer, uint32_t which) {
    const bool is_part_way =
        explorer->animation.playback_count > 0 && explorer_playback(explorer)->edges_shown != NONE;
    pause_at(explorer, floor(explorer->animation.position) + (which == 0 ? !is_part_way : -1));
}

static void act_jump(Explorer *explorer, uint32_t which) {
    pause_at(explorer, which == 0 ? 0 : INFINITY);
}

static void act_speed(Explorer *explorer, uint32_t which) {
    Animation *animation = &explorer->animation;
    animation->rate =
        CLAMP(which == 0 ? animation->rate * 2 : animation->rate / 2, SLOWEST, FASTEST);
}

static void act_pick(Explorer *explorer, UNUSED uint32_t which) {
    if (!explorer_is(explorer, PICKS))
        stack_close_all(explorer);
    question_pick(explorer, end_at_stop(explorer->map, explorer->selection.lit));
}

static void act_pick_place(Explorer *explorer, UNUSED uint32_t which) {
    const Point at =
        view_point(&explorer->view, view_cell(&explorer->view, explorer->selection.cursor));
    question_pick(explorer, (TripEnd){NONE, {round(at.x), round(at.y)}});
}

static void act_swap(Explorer *explorer, UNUSED uint32_t which) {
    const uint32_t from = explorer->selection.from;
    const Point place = explorer->selection.places[0];
    explorer->selection.from = explorer->selection.to;
    explorer->selection.to = from;
    explorer->selection.places[0] = explorer->selection.places[1];
    explorer->selection.places[1] = place;
    explorer->camera.frames_trip = explorer_is(explorer, FOLLOWS_TRIP);
}

static void act_back(Explorer *explorer, UNUSED uint32_t which) {
    Planner *planner = &explorer->planner;
    const Algorithm *algorithm = &ALGORITHMS[planner->algorithm];
    if (algorithm->listing == LISTED_ON_REQUEST &&
        !router_is_prepared(planner->router, planner->algorithm) && planner->has_goal) {
        planner->algorithm = planner->settings.algorithm = algorithm_default(planner->map);
        error_write(&explorer->notice, "Preparing %s is cancelled. This is A* again.",
                    algorithm->prepares);
    } else if (explorer->stack.count > 1)
        stack_close(explorer);
    else if (explorer->selection.to != NONE)
        explorer->selection.to = NONE;
    else
        explorer->selection.from = NONE;
}

static void act_menu(Explorer *explorer, UNUSED uint32_t which) {
    menu_open(explorer, NULL);
}

static void act_credit(Explorer *explorer, UNUSED uint32_t which) {
    error_write(&explorer->notice, "%s",
                explorer->map->credit ? explorer->map->credit : "This map names no sources.");
}

static void act_compare(Explorer *explorer, UNUSED uint32_t which) {
    explorer->panel.compares_all = !explorer->panel.compares_all;
    stack_close_all(explorer);
}

static void act_lesson(Explorer *explorer, UNUSED uint32_t which) {
    player_go(&explorer->player, explorer->player.at + 1);
}

static void act_lesson_back(Explorer *explorer, UNUSED uint32_t which) {
    player_go(&explorer->player, MAX(explorer->player.at, 1) - 1);
}

static void act_lesson_leave(Explorer *explorer, UNUSED uint32_t which) {
    player_go(&explorer->player, NONE);
}

static bool can_walk(const Explorer *explorer, TmapError *why_not) {
    return explorer->planner.router->graph.longest_m > 0 || map_snaps_to_links(explorer->map) ||
           error_set(why_not,
                     "This map has no walks, so trips start and end at stops. --walk allows them.");
}

static bool can_weigh(const Explorer *explorer, TmapError *why_not) {
    return algorithm_serves(TMAP_ASTAR, planner_question(&explorer->planner), why_not);
}

static bool can_change_waits(const Explorer *explorer, TmapError *why_not) {
    return !explorer->planner.settings.is_timed ||
           error_set(why_not, "By the clock the waits are real. @ and Enter go back to averages.");
}

static bool can_swap(const Explorer *explorer, TmapError *why_not) {
    return explorer->selection.to != NONE ||
           error_set(why_not, "Pick two %ss first.", map_noun(explorer->map));
}

static bool can_reopen(const Explorer *explorer, TmapError *why_not) {
    return explorer->planner.closed_count > 0 || error_set(why_not, "Nothing is closed.");
}

static bool is_edited(const Explorer *explorer, UNUSED TmapError *why_not) {
    return explorer->edited != NULL;
}

static bool can_edit(const Explorer *explorer, TmapError *why_not) {
    return *explorer->file.path.text ||
           error_set(why_not, "This is no file of text. 'tmap import' saves it as a map to edit.");
}

// clang-format off
const Binding CONTROLS[] = {
    {RANK_LESSON, act_lesson, {PRESS_ENTER}, IN_LESSON, IN_LESSON,
     "Enter", "next", "Go to the next step of the lesson", NULL},
    {RANK_LESSON + 1, act_lesson_back, {PRESS_BACKSPACE}, IN_LESSON, IN_LESSON,
     "Bksp", "previous", "Go back a step in the lesson", NULL},
    {RANK_LESSON + 2, act_lesson_leave, {0}, IN_LESSON, 0, "", NULL, "Leave the lesson", NULL},

    {RANK_ABOUT, act_move, {PRESS_LEFT, PRESS_DOWN, PRESS_UP, PRESS_RIGHT, PRESS_SHIFT_LEFT,
     PRESS_SHIFT_DOWN, PRESS_SHIFT_UP, PRESS_SHIFT_RIGHT, 'h', 'j', 'k', 'l', 'H', 'J', 'K', 'L'},
     WITH_CURSOR | PLAYING, ROAMING,
     "arrows", "move", "Move left (or hjkl; Shift is faster)|Move down|Move up|Move right", NULL},
    {RANK_ABOUT + 10, act_pick, {PRESS_ENTER, ' '}, WITH_CURSOR, NO_END | ONE_END | PICKS_ORIGIN,
     "Enter", "pick", "Pick this stop as the origin or the destination", NULL},
    {RANK_ABOUT + 11, act_pick_place, {'d'}, PICKS | NEEDS_TIMES, 0, "d", NULL, "Pick this very spot, which is at no stop", can_walk},
    {RANK_ABOUT + 26, NULL, {0}, 0, WITH_CURSOR,
     "U", "undo", NULL, is_edited},
    {RANK_ABOUT + 27, NULL, {0}, 0, WITH_CURSOR,
     "S", "save", NULL, is_edited},
    {RANK_ABOUT + 30, act_zoom, {'+', '-', '=', '_'}, ON_MAP, INSPECTING,
     "+ -", "zoom", "Zoom in|Zoom out", NULL},
    {RANK_ABOUT + 40, act_fit, {'0'}, ON_MAP, 0, "0", NULL, "Fit the whole map", NULL},
    {RANK_ABOUT + 50, act_tab, {PRESS_TAB, PRESS_SHIFT_TAB}, WITH_CURSOR, INSPECTING,
     "Tab", "nearby", "Go to the next stop near the cursor", NULL},
    {RANK_ABOUT + 60, act_scroll, {PRESS_PAGE_UP, PRESS_PAGE_DOWN}, SCROLLING, 0,
     "PgUp PgDn", NULL, "Scroll the panel up|Scroll the panel down", NULL},

    {RANK_WATCH + 30, act_play, {' ', PRESS_ENTER}, PLAYING, PLAYING,
     "Space", "play", "Play or pause", NULL},
    {RANK_WATCH + 40, act_step, {'.', ','}, PLAYING, PLAYING,
     ". ,", "step", "Step forward|Step back", NULL},
    {RANK_WATCH + 60, act_speed, {']', '['}, PLAYING, PLAYING,
     "] [", "speed", "Play faster|Play slower", NULL},
    {RANK_WATCH + 70, act_jump, {PRESS_HOME, PRESS_END}, PLAYING, 0,
     "Home End", NULL, "Go to the first step|Go to the last step", NULL},

    {RANK_SEARCH, act_objective, {'o'}, ON_MAP | NEEDS_TIMES, 0,
     "o", NULL, "Take the next objective", NULL},
    {RANK_SEARCH + 10, act_algorithm, {'a'}, ON_MAP, 0, "a", NULL, "Take the next algorithm", NULL},
    {RANK_SEARCH + 15, act_weight, {'*'}, ON_MAP, 0,
     "*", NULL, "Multiply the heuristic h: weighted A*", can_weigh},
    {RANK_SEARCH + 20, act_heap, {'p'}, ON_MAP, 0, "p", NULL, "Take the next priority queue", NULL},
    {RANK_SEARCH + 30, act_waits, {'m'}, ON_MAP | NEEDS_TRANSIT, 0,
     "m", NULL, "Take the next wait model", can_change_waits},
    {RANK_SEARCH + 35, act_compare, {0}, ON_MAP, 0,
     "", NULL, "Compare the nodes that all algorithms expand, or only two", question_has_trip},
    {RANK_SEARCH + 40, act_swap, {'x'}, ON_MAP, BOTH_ENDS,
     "x", "swap", "Swap the origin and the destination", can_swap},

    {RANK_NETWORK + 30, closures_toggle, {'b'}, WITH_CURSOR, 0,
     "b", NULL, "Close or reopen this stop, link or wall", NULL},
    {RANK_NETWORK + 31, closures_reopen, {'u'}, ON_MAP, WITH_CLOSURES,
     "u", "reopen all", "Reopen everything", can_reopen},
    {RANK_NETWORK + 40, saving_edit_file, {'e'}, WITH_CURSOR, 0,
     "e", NULL, "Edit the map's file at this stop", can_edit},

    {RANK_NETWORK + 50, edit_cost, {'W'}, ON_MAP, 0,
     "W", NULL, "Change the weight of an edge, or add an edge", can_edit_graph},
    {RANK_NETWORK + 51, edit_estimate, {'E'}, ON_MAP, 0,
     "E", NULL, "Change an estimate h", can_edit_estimate},
    {RANK_NETWORK + 52, edit_add_node, {'A'}, ON_MAP, 0,
     "A", NULL, "Add a node at the cursor", can_edit_graph},
    {RANK_NETWORK + 53, edit_remove, {'D'}, ON_MAP, 0,
     "D", NULL, "Remove a node or an edge", can_edit_graph},
    {RANK_NETWORK + 54, edit_headway, {'F'}, ON_MAP | NEEDS_TRANSIT, 0,
     "F", NULL, "Change the headway of a line, or its frequency", can_edit_headway},
    {RANK_NETWORK + 55, history_undo, {'U'}, ON_MAP, 0,
     "U", NULL, "Undo the last edit or closure", history_can_undo},
    {RANK_NETWORK + 56, saving_ask, {'S'}, ON_MAP, 0,
     "S", NULL, "Save the edits as a scenario", history_can_undo},
    {RANK_SCREEN, act_charset, {'c'}, ON_MAP, 0,
     "c", NULL, "Draw with Braille, blocks or ASCII", NULL},
    {RANK_SCREEN + 10, act_theme, {'t'}, ON_MAP, 0,
     "t", NULL, "Switch between dark and light", NULL},
    {RANK_SCREEN + 20, act_credit, {0}, ON_MAP, 0,
     "", NULL, "Show the map's sources and licences", NULL},
    {RANK_WAY_OUT, act_back, {PRESS_ESCAPE}, ON_MAP | AWAY, ONE_END | BOTH_ENDS | AWAY,
     "Esc", "back", "Go back", NULL},
    {RANK_WAY_OUT + 1, act_menu, {'?'}, ON_MAP, ON_MAP, "?", "help", NULL, NULL},
    {RANK_WAY_OUT + 2, act_quit, {'q'}, ON_MAP, UNCROWDED, "q", "quit", "Quit", NULL},
    {0},
};
// clang-format on
