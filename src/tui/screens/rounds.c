/* RAPTOR, round by round. Each round is one more ride, and may give one more alternative. */
#include "base/text.h"
#include "timetable/path.h"
#include "tui/animation.h"
#include "tui/camera.h"
#include "tui/legend.h"

typedef struct {
    uint32_t end;           /* after its last label */
    uint32_t routes, stops; /* scanned, and improved */
    TmapTrip *trip;         /* where it improved on the destination */
} RoundResult;

typedef struct {
    Raptor raptor;
    Access access;
    ARRAY(RoundResult) rounds;
    Overlay overlay;
} Rounds;

static void forget_rounds(Rounds *rounds) {
    while (rounds->rounds.count > 0)
        tmap_trip_free(rounds->rounds.items[--rounds->rounds.count].trip);
}

static void leave(UNUSED Explorer *explorer, void *state) {
    Rounds *rounds = state;
    forget_rounds(rounds);
    raptor_free(&rounds->raptor);
    access_free(&rounds->access);
    array_free(&rounds->rounds);
    overlay_free(&rounds->overlay);
}

static Site site_of_label(const Rounds *rounds, const RaptorLabel *label) {
    const Graph *graph = rounds->access.graph;
    if (label->kind == LABEL_STAY)
        return site_of_stop(graph->map, graph->services.stops.items[label->off].stop);
    return access_site(&rounds->access,
                       label->node < graph->first_aboard
                           ? label->node
                           : graph->nodes.count + label->node - graph->first_aboard);
}

static bool note_round(Rounds *rounds, uint32_t routes_before, int64_t at_ms) {
    const Raptor *raptor = &rounds->raptor;
    const Graph *graph = rounds->access.graph;
    RoundResult done = {raptor->labels.count, raptor->routes_scanned - routes_before, 0, NULL};
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++)
        done.stops += raptor->earliest[graph->end_node[stop]] != NEVER &&
                      raptor->label_of[graph->end_node[stop]] >= raptor->round_start;
    Indices path = {0};
    if (!array_push(&rounds->rounds, done))
        return false;
    if (raptor_arrival(raptor) != NONE && path_of_label(raptor, raptor_arrival(raptor), &path))
        array_last(&rounds->rounds).trip = trip_along(&rounds->access, &path, at_ms);
    array_free(&path);
    return !raptor->out_of_memory;
}

static bool run_all(Rounds *rounds, const Planner *planner) {
    const RaptorPlan plan = {&planner->router->timetable.networks[FORWARD], &rounds->access,
                             (int32_t)planner_leave_ms(planner), HORIZON_MS, NULL};
    forget_rounds(rounds);
    bool allocated = access_find(&rounds->access, &planner->router->graph, planner->ends.from,
                                 &planner->ends.to) &&
                     raptor_start(&rounds->raptor, &plan) &&
                     note_round(rounds, 0, planner_leave_ms(planner));
    for (bool improved = true; allocated && improved;) {
        const uint32_t before = rounds->raptor.routes_scanned;
        improved = raptor_round(&rounds->raptor);
        allocated = note_round(rounds, before, planner_leave_ms(planner));
    }
    return allocated;
}

/* A ride is drawn by its last hop, since the hops before have labels of their own or were beaten.
 */
static bool draw_label(Rounds *rounds, const RaptorLabel *label, Pen pen, int32_t symbol) {
    const Graph *graph = rounds->access.graph;
    const Site to = site_of_label(rounds, label);
    const Site from =
        label->kind == LABEL_START ? to
        : label->kind == LABEL_WALK
            ? site_of_label(rounds, &rounds->raptor.labels.items[label->parent])
            : site_of_stop(graph->map, graph->services.stops.items[label->off - 1].stop);
    if (label->kind == LABEL_WALK &&
        rounds->raptor.labels.items[label->parent].kind != LABEL_START && !symbol)
        return true; /* in a crowd, the walks between rides would hide the rides */
    pen.stroke = label->kind == LABEL_WALK ? STROKE_DOTTED : pen.stroke;
    return site_equal(from, to) ||
           ((!symbol || array_push(&rounds->overlay.marks,
                                   (OverlayMark){to.at, symbol, style_plain(pen.color), false})) &&
            array_push(&rounds->overlay.lines,
                       (OverlayLine){from.at, to.at, label->kind == LABEL_WALK ? NONE : from.stop,
                                     to.stop, pen}));
}

static uint32_t round_on_show(const Explorer *explorer) {
    return (uint32_t)explorer->animation.position;
}

static double work(Explorer *explorer, UNUSED double deadline) {
    Rounds *rounds = explorer_state(explorer);
    if (explorer->planner.algorithm != TMAP_RAPTOR)
        return animation_hand_over(explorer, 'w');
    if (!animation_is_ready(explorer) && planner_trip(&explorer->planner) &&
        (run_all(rounds, &explorer->planner) || error_memory(&explorer->notice))) {
        animation_start(explorer, rounds->rounds.count - 1, 0.5);
        camera_frame_search(explorer);
    }
    const double idle_s = animation_tick(explorer);
    const bool has_marks = map_is_small(explorer->map) || explorer->look.depth == COLORS_NONE;
    rounds->overlay.lines.count = rounds->overlay.marks.count = 0;
    for (uint32_t round = 0, label = 0;
         animation_is_ready(explorer) && round <= round_on_show(explorer); round++) {
        const Pen pen = {LAYER_SEARCH,
                         round == round_on_show(explorer) && has_marks ? STROKE_THICK : STROKE_THIN,
                         explorer->look.theme->bands[round % REACH_BANDS]};
        for (; label < rounds->rounds.items[round].end; label++)
            if (!draw_label(rounds, &rounds->raptor.labels.items[label], pen,
                            has_marks ? '0' + (int32_t)MIN(round, 9) : 0))
                error_memory(&explorer->notice);
    }
    return idle_s;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    const Rounds *rounds = explorer_state(explorer);
    scene->cursor = NULL;
    scene->trip =
        animation_is_ready(explorer) && explorer->animation.position >= explorer->animation.length
            ? scene->trip
            : NULL;
    scene->overlay = &rounds->overlay;
}

static void write_sentence(Sheet *sheet, const RoundResult *done, uint32_t round) {
    const Style style = style_plain(sheet->theme->strong);
    if (round == 0)
        sheet_wrap(sheet, style, "With no ride, %s stop%s can be reached on foot.",
                   number_count(done->stops).text, text_plural(done->stops));
    else if (done->stops == 0)
        sheet_wrap(sheet, style, "One more ride improves no stop, so the search is over.");
    else
        sheet_wrap(sheet, style,
                   "Ride %u: along %s route%s from the stops just improved, and then on foot.",
                   round, number_count(done->routes).text, text_plural(done->routes));
}

static void section_rounds(Sheet *sheet, const Explorer *explorer) {
    const Rounds *rounds = explorer_state(explorer);
    const Theme *theme = sheet->theme;
    if (!animation_is_ready(explorer)) {
        sheet_line(sheet, style_plain(theme->dim), "Preparing the search…");
        return;
    }
    const uint32_t last = round_on_show(explorer);
    legend_state(sheet, explorer);
    sheet_line(sheet, style_bold(theme->strong), "Round %u of %u", last, rounds->rounds.count - 1);
    sheet_end(sheet);
    write_sentence(sheet, &rounds->rounds.items[last], last);
    sheet->row = MAX(sheet->row, 6);
    sheet_line(sheet, style_plain(theme->dim), "rides routes  stops  arrive");
    for (uint32_t round = 0; round <= last; round++) {
        const RoundResult *done = &rounds->rounds.items[round];
        sheet_text(sheet, style_bold(theme->bands[round % REACH_BANDS]), "■ %-3u", round);
        sheet_text(sheet, style_plain(theme->text), "%7s%7s", number_count(done->routes).text,
                   number_count(done->stops).text);
        sheet_line(sheet, style_bold(done->trip ? theme->accent : theme->dim), "%8s",
                   done->trip ? trip_clock(done->trip, trip_arrive_ms(done->trip)).text : "-");
    }
    sheet_end(sheet);
    sheet_wrap(sheet, style_plain(theme->dim),
               "Each arrival is an alternative: the earliest with so many rides. s shows them.");
}

const Screen ROUNDS_SCREEN = {.keys = (const Binding[]){{0}},
                              .watches = &ALGORITHMS[TMAP_RAPTOR],
                              .traits = ON_MAP | PLAYING | SCROLLING | CROWDED,
                              .state_size = sizeof(Rounds),
                              .leave = leave,
                              .survives_reload = explorer_has_trip,
                              .work = work,
                              .scene = fill_scene,
                              .section = section_rounds};
