/* The preparation of a hierarchy, on a small map: each node that is taken out, its witness
 * searches, and its shortcuts. */
#include "base/text.h"
#include "search/contraction.h"
#include "tui/animation.h"
#include "tui/camera.h"
#include "tui/legend.h"
#include "tui/panel.h"
#include "tui/stack.h"

extern const Screen CONTRACT_SCREEN;

enum { MOST_NODES = 400, MOST_ARCS = 2000 };

typedef struct {
    ContractionLog history;
    Overlay overlay;
    uint32_t taken, shortcuts, witnesses; /* so far */
} ContractionView;

static const Graph *graph_of(const Explorer *explorer) {
    return &explorer->planner.router->graph;
}

static void forget(ContractionLog *history) {
    array_free(&history->events);
    array_free(&history->steps);
}

/* Where both directions fare alike, one of them is enough to show. Each contraction
 * gets the number of its shortcuts in `to`. */
static void drop_mirrors(ContractionLog *history) {
    ContractionEvent *events = history->events.items;
    uint32_t kept = 0;
    for (uint32_t i = 0, taken = 0; i < history->events.count; i++) {
        bool is_mirror = false;
        taken = events[i].kind == EVENT_CONTRACTED ? kept : taken;
        for (uint32_t other = taken + 1; other < kept; other++)
            is_mirror |= events[other].kind == events[i].kind &&
                         events[other].from == events[i].to && events[other].to == events[i].from &&
                         events[other].through == events[i].through;
        if (!is_mirror)
            events[kept++] = events[i];
        events[taken].to += events[i].kind == EVENT_SHORTCUT;
    }
    history->events.count = kept;
}

static bool add_line(ContractionView *view, const Graph *graph, uint32_t from, uint32_t to,
                     Pen pen) {
    return array_push(
        &view->overlay.lines,
        (OverlayLine){graph_position(graph, from), graph_position(graph, to), NONE, NONE, pen});
}

static bool add_mark(ContractionView *view, const Graph *graph, uint32_t node, int32_t symbol,
                     Style style) {
    return array_push(&view->overlay.marks,
                      (OverlayMark){graph_position(graph, node), symbol, style, false});
}

/* The way through the node, the search's tree, and then the witness or the shortcut. */
static bool draw_trial(ContractionView *view, const Graph *graph, const Theme *theme,
                       const ContractionEvent *event) {
    if (!view->history.steps.items)
        return true;
    const WitnessStep *steps = &view->history.steps.items[event->searched.first];
    const Pen through = {LAYER_TRIP, STROKE_THIN, theme->strong};
    bool allocated =
        event->kind == EVENT_WITNESS || add_line(view, graph, event->from, event->to,
                                                 (Pen){LAYER_TRIP, STROKE_THICK, theme->accent});
    for (uint32_t node = event->to, i = 0;
         allocated && event->kind == EVENT_WITNESS && node != event->from;
         i = (i + 1) % event->searched.count) {
        if (steps[i].node != node)
            continue;
        allocated = add_line(view, graph, node, steps[i].parent,
                             (Pen){LAYER_TRIP, STROKE_THICK, theme->origin});
        node = steps[i].parent;
    }
    for (uint32_t i = 1; allocated && i < event->searched.count; i++)
        allocated = add_line(view, graph, steps[i].parent, steps[i].node,
                             (Pen){LAYER_TRIP, STROKE_THIN, theme->closed[FORWARD]});
    return allocated && add_line(view, graph, event->from, event->node, through) &&
           add_line(view, graph, event->node, event->to, through);
}

/* Step 0 is before anything, and the last is after everything. */
static const ContractionEvent *event_on_show(const Explorer *explorer) {
    const ContractionLog *history = &((const ContractionView *)explorer_state(explorer))->history;
    const uint32_t step = (uint32_t)explorer->animation.position;
    return step > 0 && step <= history->events.count ? &history->events.items[step - 1] : NULL;
}

static bool draw_all(const Explorer *explorer, ContractionView *view) {
    const Graph *graph = graph_of(explorer);
    const Theme *theme = explorer->look.theme;
    const ContractionEvent *now = event_on_show(explorer);
    bool allocated = true;
    view->overlay.lines.count = view->overlay.marks.count = view->taken = view->shortcuts =
        view->witnesses = 0;
    for (uint32_t node = 0; allocated && node < graph->nodes.count; node++)
        allocated = add_mark(view, graph, node, L'●', style_plain(theme->text));
    for (uint32_t i = 0;
         allocated && i < view->history.events.count && i < (uint32_t)explorer->animation.position;
         i++) {
        const ContractionEvent *event = &view->history.events.items[i];
        view->taken += event->kind == EVENT_CONTRACTED;
        view->witnesses += event->kind == EVENT_WITNESS;
        view->shortcuts += event->kind == EVENT_SHORTCUT;
        if (event->kind == EVENT_CONTRACTED)
            allocated = add_mark(view, graph, event->node, L'○', style_plain(theme->faint));
        if (event->kind == EVENT_SHORTCUT)
            allocated = add_line(view, graph, event->from, event->to,
                                 (Pen){LAYER_SEARCH, STROKE_THIN, theme->closed[BACKWARD]});
    }
    return allocated &&
           (!now || (add_mark(view, graph, now->node, L'●', style_badge(theme->strong)) &&
                     (now->kind == EVENT_CONTRACTED || draw_trial(view, graph, theme, now))));
}

static double work(Explorer *explorer, UNUSED double deadline) {
    ContractionView *view = explorer_state(explorer);
    if (!animation_is_ready(explorer)) {
        forget(&view->history);
        void *hierarchy =
            hierarchy_prepare_logged(&explorer->planner.router->costs, NULL, &view->history);
        if (hierarchy)
            hierarchy_free(hierarchy);
        else
            forget(&view->history);
        drop_mirrors(&view->history);
        animation_start(explorer, view->history.events.count + 1,
                        MAX(view->history.events.count / 90.0, 0.5));
    }
    const double idle_s = animation_tick(explorer);
    if (!draw_all(explorer, view))
        error_memory(&explorer->notice);
    return idle_s;
}

static Text tell_event(const Explorer *explorer, const ContractionEvent *event) {
    const Graph *graph = graph_of(explorer);
    const Costs *costs = &explorer->planner.router->costs;
    const Text name = describe_node(graph, event->node);
    Text words = {{0}};
    if (event->kind == EVENT_CONTRACTED) {
        text_add(&words, "%.60s is contracted next: it has %u arc%s, and needs %u shortcut%s.",
                 name.text, event->from, text_plural(event->from), event->to,
                 text_plural(event->to));
        return words;
    }
    text_add(&words, "%.60s to %.60s is %s by %.60s. ", describe_node(graph, event->from).text,
             describe_node(graph, event->to).text, cost_text(costs, event->through).text,
             name.text);
    if (event->kind == EVENT_WITNESS)
        text_add(&words, "A witness goes round in %s, so no shortcut.",
                 cost_text(costs, event->around).text);
    else
        text_add(&words, "No other path is as short, so a shortcut is added.");
    return words;
}

static void section_contraction(Sheet *sheet, const Explorer *explorer) {
    const ContractionView *view = explorer_state(explorer);
    const Theme *theme = sheet->theme;
    const ContractionEvent *event = event_on_show(explorer);
    legend_state(sheet, explorer);
    sheet_line(sheet, style_bold(theme->strong), "Contraction");
    sheet_end(sheet);
    sheet_wrap(
        sheet, style_plain(theme->strong), "%s",
        event ? tell_event(explorer, event).text
        : view->taken == 0
            ? "Nodes are contracted one by one, the least important first. Shortcuts keep every shortest path."
            : "The hierarchy is ready. A search only has to go up, to nodes that were contracted later. The algorithm CH does so.");
    sheet->row = MAX(sheet->row, 8);
    sheet_right(sheet, style_bold(theme->strong), "%u of %u", view->taken,
                graph_of(explorer)->nodes.count);
    sheet_line(sheet, style_plain(theme->text), "○ contracted");
    const struct {
        Color color;
        const char *name;
        uint32_t count;
    } rows[] = {{theme->closed[BACKWARD], "shortcuts", view->shortcuts},
                {theme->origin, "witnesses", view->witnesses},
                {theme->accent, "the new shortcut", NONE},
                {theme->closed[FORWARD], "the witness search", NONE}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (rows[i].count != NONE)
            sheet_right(sheet, style_bold(theme->strong), "%u", rows[i].count);
        sheet_text(sheet, style_bold(rows[i].color), "━ ");
        sheet_line(sheet, style_plain(theme->text), "%s", rows[i].name);
    }
}

static uint32_t pointed(const Explorer *explorer) {
    const ContractionEvent *event = event_on_show(explorer);
    return event ? graph_of(explorer)->nodes.items[event->node].stop : NONE;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    scene_drop_trip(scene);
    scene->from = NULL;
    scene->lit = pointed(explorer);
    scene->cursor = scene->lit != NONE ? &explorer->map->stops.items[scene->lit].at : NULL;
    scene->overlay = &((const ContractionView *)explorer_state(explorer))->overlay;
}

static void leave(UNUSED Explorer *explorer, void *state) {
    forget(&((ContractionView *)state)->history);
    overlay_free(&((ContractionView *)state)->overlay);
}

static bool can_contract(const Explorer *explorer, TmapError *why_not) {
    const Graph *graph = graph_of(explorer);
    return algorithm_serves(TMAP_CH, planner_question(&explorer->planner) & ~(Question)NO_GOAL,
                            why_not) &&
           ((graph->nodes.count <= MOST_NODES && graph->arc_count <= MOST_ARCS) ||
            error_set(
                why_not,
                "This is for a small map, such as romania. Here, choose CH with a, and watch with w."));
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (stack_toggle(explorer, &CONTRACT_SCREEN)) {
        explorer->animation.started = false;
        camera_fit(explorer, explorer->map_index.whole);
    }
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 66, act_open, {'P'}, ON_MAP, 0,
     "P", NULL, "Watch a contraction hierarchy being prepared", can_contract},
    {0},
};
// clang-format on

const Screen CONTRACT_SCREEN = {.name = "contraction",
                                .key = 'P',
                                .keys = KEYS,
                                .traits = ON_MAP | PLAYING | SCROLLING | CROWDED,
                                .state_size = sizeof(ContractionView),
                                .leave = leave,
                                .pointed = pointed,
                                .work = work,
                                .scene = fill_scene,
                                .section = section_contraction};
