/* A query of hub labels: the two labels, the hubs that they share, and the best of those. */
#include "base/text.h"
#include "graph/describe.h"
#include "search/hub.h"
#include "tui/animation.h"
#include "tui/camera.h"
#include "tui/diagrams.h"
#include "tui/legend.h"

/* The steps before the shared hubs are tried, one a step. */
enum { SHOWS_ORIGIN, SHOWS_DESTINATION, SHOWS_SHARED, FIRST_TRY };

typedef struct {
    uint32_t node;
    Cost costs[2]; /* from the origin, and on to the destination */
} SharedHub;

typedef struct {
    Search search;
    ARRAY(SharedHub) shared;
    Overlay overlay;
    bool has_boxes; /* the map is a diagram, whose boxes take the colours of the marks */
} Hubs;

static void leave(UNUSED Explorer *explorer, void *state) {
    Hubs *hubs = state;
    search_free(&hubs->search);
    array_free(&hubs->shared);
    overlay_free(&hubs->overlay);
}

static bool prepare(Hubs *hubs, const Planner *planner) {
    if (!router_start(planner->router, &hubs->search, planner_request(planner, TMAP_HUB)))
        return false;
    const HubLabel *labels = hubs->search.hub_query->labels;
    hubs->shared.count = 0;
    for (uint32_t i = 0, j = 0; i < labels[FORWARD].count; i++) {
        while (labels[BACKWARD].hubs[j] < labels[FORWARD].hubs[i])
            j++;
        if (labels[BACKWARD].hubs[j] == labels[FORWARD].hubs[i] &&
            !array_push(&hubs->shared, (SharedHub){hub_node(&hubs->search, FORWARD, i),
                                                   {label_costs(labels[FORWARD])[i],
                                                    label_costs(labels[BACKWARD])[j]}}))
            return false;
    }
    return true;
}

static uint32_t step_on_show(const Explorer *explorer) {
    return (uint32_t)explorer->animation.position;
}

static uint32_t tried(const Hubs *hubs, uint32_t step) {
    return MIN(MAX(step, SHOWS_SHARED) - SHOWS_SHARED, hubs->shared.count);
}

static Cost cost_through(const SharedHub *hub) {
    return hub->costs[FORWARD] + hub->costs[BACKWARD];
}

/* Of the first so many; or NULL. */
static const SharedHub *best_of(const Hubs *hubs, uint32_t count) {
    const SharedHub *best = NULL;
    for (uint32_t i = 0; i < count; i++)
        best = !best || cost_through(&hubs->shared.items[i]) < cost_through(best)
                   ? &hubs->shared.items[i]
                   : best;
    return best;
}

static Color color_of(const Theme *theme, Direction side) {
    return side == FORWARD ? theme->origin : theme->destination;
}

static bool add_spoke(Hubs *hubs, Direction side, uint32_t node, Pen pen) {
    const Access *access = &hubs->search.access;
    return array_push(&hubs->overlay.lines,
                      (OverlayLine){(side == FORWARD ? access->from : access->to).at,
                                    access_site(access, node).at, NONE, NONE, pen});
}

static bool add_mark(Hubs *hubs, uint32_t node, int32_t symbol, Color color, bool is_foremost) {
    return array_push(&hubs->overlay.marks,
                      (OverlayMark){access_site(&hubs->search.access, node).at, symbol,
                                    hubs->has_boxes ? style_badge(color) : style_bold(color),
                                    is_foremost});
}

/* Spokes to every hub would hide one another, so they are drawn only for a short label. */
static bool draw_hubs(Hubs *hubs, const Theme *theme, uint32_t step, bool is_over) {
    enum { MOST_SPOKES = 16 };
    bool allocated = true;
    for (Direction side = FORWARD; side <= MIN(step, BACKWARD); side++) {
        const uint32_t count = hubs->search.hub_query->labels[side].count;
        for (uint32_t i = 0; i < count && allocated; i++)
            allocated = add_mark(hubs, hub_node(&hubs->search, side, i), L'•',
                                 color_of(theme, side), false) &&
                        (step > SHOWS_SHARED || count > MOST_SPOKES ||
                         add_spoke(hubs, side, hub_node(&hubs->search, side, i),
                                   (Pen){LAYER_SEARCH, STROKE_FINE, color_of(theme, side)}));
    }
    for (uint32_t i = 0; step >= SHOWS_SHARED && i < hubs->shared.count && allocated; i++)
        allocated = add_mark(hubs, hubs->shared.items[i].node, L'◆', theme->accent, false);
    const SharedHub *best = best_of(hubs, tried(hubs, step));
    for (Direction side = FORWARD; best && !is_over && side <= BACKWARD && allocated; side++)
        allocated = add_spoke(hubs, side, hubs->shared.items[tried(hubs, step) - 1].node,
                              (Pen){LAYER_SEARCH, STROKE_THIN, color_of(theme, side)});
    return allocated && (!best || add_mark(hubs, best->node, 'H', theme->strong, true));
}

static bool is_over(const Explorer *explorer) {
    return animation_is_ready(explorer) &&
           explorer->animation.position >= explorer->animation.length;
}

static double work(Explorer *explorer, UNUSED double deadline) {
    Hubs *hubs = explorer_state(explorer);
    if (explorer->planner.algorithm != TMAP_HUB)
        return animation_hand_over(explorer, 'w');
    if (!animation_is_ready(explorer) && planner_trip(&explorer->planner) &&
        (prepare(hubs, &explorer->planner) || error_memory(&explorer->notice))) {
        animation_start(explorer, FIRST_TRY + hubs->shared.count,
                        CLAMP(hubs->shared.count / 20.0, 0.5, 30));
        camera_frame_search(explorer);
    }
    const double idle_s = animation_tick(explorer);
    hubs->overlay.lines.count = hubs->overlay.marks.count = 0;
    hubs->has_boxes = explorer_diagram(explorer) != NULL;
    if (animation_is_ready(explorer) &&
        !draw_hubs(hubs, explorer->look.theme, step_on_show(explorer), is_over(explorer)))
        error_memory(&explorer->notice);
    return idle_s;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    scene->cursor = NULL;
    scene->trip = is_over(explorer) ? scene->trip : NULL;
    scene->overlay = &((const Hubs *)explorer_state(explorer))->overlay;
}

static Text sentence(const Explorer *explorer, const Hubs *hubs, uint32_t step) {
    static const char *const opening[] = {
        "The origin's label has its cost to each of these hubs.",
        "The destination's label has its cost from each of these.",
        "A shortest path passes through some hub that is in both."};
    const SharedHub *best = best_of(hubs, tried(hubs, step));
    const TmapTrip *trip = planner_trip(&explorer->planner);
    Text words = {{0}};
    if (step < FIRST_TRY)
        text_add(&words, "%s", opening[step]);
    else if (is_over(explorer) && (!best || cost_through(best) >= hubs->search.best))
        text_add(&words, trip && trip->found ? "No hub does better than going straight there."
                                             : "They share no hub, so there is no route.");
    else if (is_over(explorer))
        text_add(&words, "The best hub is %s, for %s. Nothing was searched.",
                 describe_query_node(&hubs->search.access, best->node).text,
                 cost_text(hubs->search.costs, cost_through(best)).text);
    else
        text_add(&words, "Adding the two costs of each shared hub, and keeping the least.");
    return words;
}

static void write_hub(Sheet *sheet, const Hubs *hubs, const SharedHub *hub, bool is_best) {
    const Costs *costs = hubs->search.costs;
    const Style style = is_best ? style_bold(sheet->theme->strong) : style_plain(sheet->theme->dim);
    sheet_right(sheet, style, "%s+%s=%s", cost_label(costs, hub->costs[FORWARD]).text,
                cost_label(costs, hub->costs[BACKWARD]).text,
                cost_label(costs, cost_through(hub)).text);
    sheet_line(sheet, style, "%s %s", is_best ? "H" : "◆",
               describe_query_node(&hubs->search.access, hub->node).text);
}

static void section_hubs(Sheet *sheet, const Explorer *explorer) {
    enum { MOST_LISTED = 8, SENTENCE_ENDS = 9 };
    const Hubs *hubs = explorer_state(explorer);
    const Theme *theme = sheet->theme;
    if (!animation_is_ready(explorer)) {
        section_waiting(sheet, explorer);
        return;
    }
    const uint32_t step = step_on_show(explorer);
    const uint32_t count = tried(hubs, step);
    const SharedHub *best = best_of(hubs, count);
    legend_state(sheet, explorer);
    sheet_line(sheet, style_bold(theme->strong), "Hub labels");
    for (Direction side = FORWARD; side <= MIN(step, BACKWARD); side++) {
        sheet_text(sheet, style_bold(color_of(theme, side)), "• ");
        sheet_line(sheet, style_plain(theme->text), "%s of the %s",
                   number_count(hubs->search.hub_query->labels[side].count).text,
                   side == FORWARD ? "origin" : "destination");
    }
    if (step >= SHOWS_SHARED) {
        sheet_text(sheet, style_bold(theme->accent), "◆ ");
        sheet_line(sheet, style_plain(theme->text), "%s in both",
                   number_count(hubs->shared.count).text);
    }
    sheet->row = MAX(sheet->row, 5);
    sheet_wrap(sheet, style_plain(theme->strong), "%s", sentence(explorer, hubs, step).text);
    sheet->row = MAX(sheet->row, SENTENCE_ENDS);
    const uint32_t first = count - MIN(count, MOST_LISTED);
    if (best && best < &hubs->shared.items[first])
        write_hub(sheet, hubs, best, true);
    for (uint32_t i = first; best && i < count; i++)
        write_hub(sheet, hubs, &hubs->shared.items[i], &hubs->shared.items[i] == best);
}

const Screen HUBS_SCREEN = {.keys = (const Binding[]){{0}},
                            .watches = &ALGORITHMS[TMAP_HUB],
                            .traits = ON_MAP | PLAYING | SCROLLING | CROWDED,
                            .state_size = sizeof(Hubs),
                            .leave = leave,
                            .survives_reload = explorer_has_trip,
                            .work = work,
                            .scene = fill_scene,
                            .section = section_hubs};
