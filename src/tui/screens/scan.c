/* The connection scan, connection by connection, as the clock sweeps across the city. */
#include "base/text.h"
#include "timetable/csa.h"
#include "tui/animation.h"
#include "tui/camera.h"
#include "tui/legend.h"

enum { RECENT_MS = MINUTE_MS, BAND_MS = 10 * MINUTE_MS };

typedef struct {
    Csa csa; /* as far as is on show */
    Access access;
    uint32_t length; /* the connections that the whole search scans */
    Overlay overlay;
} Sweep;

static void leave(UNUSED Explorer *explorer, void *state) {
    Sweep *scan = state;
    csa_free(&scan->csa);
    access_free(&scan->access);
    overlay_free(&scan->overlay);
}

/* It is so quick that each frame starts it afresh. */
static bool run(Sweep *scan, const Planner *planner, uint32_t budget) {
    if (!csa_start(&scan->csa, &planner->router->timetable.connections, &scan->access,
                   (int32_t)planner_leave_ms(planner)))
        return false;
    csa_scan(&scan->csa, budget);
    return true;
}

static bool prepare(Sweep *scan, const Planner *planner) {
    csa_free(&scan->csa);
    if (!timetable_need_connections(&planner->router->timetable) ||
        !access_find(&scan->access, &planner->router->graph, planner->ends.from,
                     &planner->ends.to) ||
        !run(scan, planner, NONE))
        return false;
    scan->length = csa_scanned(&scan->csa);
    return true;
}

typedef enum { MISSED, NO_SOONER, IMPROVES, VERDICTS } Verdict;

/* As things stand, which for one just scanned is what the scan made of it. */
static Verdict verdict_on(const Csa *csa, uint32_t index) {
    const Connection *it = &csa->connections->list.items[index];
    return csa->boarded[it->vehicle] > index ? MISSED
           : csa->via[it->to].exit == index  ? IMPROVES
                                             : NO_SOONER;
}

static bool is_hop(const Csa *csa, uint32_t index) {
    return csa->connections->list.items[index].to != csa->connections->onward;
}

static const RouteStop *route_stop_of(const Csa *csa, uint32_t index) {
    return &csa->access->graph->services.stops.items[csa->connections->route_stops[index]];
}

static int32_t clock_of(const Csa *csa) {
    return csa->next > csa->first ? csa->connections->list.items[csa->next - 1].departure_ms
                                  : csa->start_ms;
}

/* The hops that are the best way to their stops stay. The rest show only as they leave. */
static bool draw_connections(Sweep *scan, const Explorer *explorer) {
    const Csa *csa = &scan->csa;
    const Theme *theme = explorer->look.theme;
    const Stop *stops = scan->access.graph->map->stops.items;
    const bool is_over = csa_scanned(csa) >= scan->length;
    for (uint32_t i = csa->first; i < csa->next; i++) {
        const Connection *it = &csa->connections->list.items[i];
        const Verdict verdict = verdict_on(csa, i);
        const bool is_recent = !is_over && (map_is_small(explorer->map)
                                                ? i + 1 == csa->next
                                                : it->departure_ms + RECENT_MS > clock_of(csa));
        if (!is_hop(csa, i) || (verdict != IMPROVES && !is_recent))
            continue;
        const uint32_t from = route_stop_of(csa, i)[0].stop;
        const uint32_t to = route_stop_of(csa, i)[1].stop;
        const uint32_t band = (uint32_t)(it->departure_ms - csa->start_ms) / BAND_MS % REACH_BANDS;
        const Pen pen = {LAYER_SEARCH,
                         verdict == MISSED                  ? STROKE_DOTTED
                         : is_recent && verdict == IMPROVES ? STROKE_THICK
                                                            : STROKE_THIN,
                         verdict == IMPROVES ? theme->bands[band]
                         : verdict == MISSED ? theme->dim
                                             : theme->text};
        if (!array_push(&scan->overlay.lines,
                        (OverlayLine){stops[from].at, stops[to].at, from, to, pen}))
            return false;
    }
    return true;
}

static double work(Explorer *explorer, UNUSED double deadline) {
    Sweep *scan = explorer_state(explorer);
    if (explorer->planner.algorithm != TMAP_CSA)
        return animation_hand_over(explorer, 'w');
    if (!animation_is_ready(explorer) && planner_trip(&explorer->planner) &&
        (prepare(scan, &explorer->planner) || error_memory(&explorer->notice))) {
        animation_start(explorer, scan->length, MAX(2, scan->length / 20.0));
        camera_frame_search(explorer);
    }
    const double idle_s = animation_tick(explorer);
    scan->overlay.lines.count = 0;
    if (animation_is_ready(explorer) &&
        !(run(scan, &explorer->planner, (uint32_t)explorer->animation.position) &&
          draw_connections(scan, explorer)))
        error_memory(&explorer->notice);
    return idle_s;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    const Sweep *scan = explorer_state(explorer);
    scene->cursor = NULL;
    scene->trip =
        animation_is_ready(explorer) && explorer->animation.position >= explorer->animation.length
            ? scene->trip
            : NULL;
    scene->overlay = &scan->overlay;
}

static void write_sentence(Sheet *sheet, const Sweep *scan) {
    const Csa *csa = &scan->csa;
    const Graph *graph = scan->access.graph;
    const Style style = style_plain(sheet->theme->strong);
    const uint32_t last = csa->next - 1;
    if (csa_scanned(csa) >= scan->length)
        sheet_wrap(sheet, style,
                   csa->earliest[csa->goal] < HORIZON_MS
                       ? "The next one leaves too late to help, so the scan is over."
                       : "No connection is left, and the goal was not reached.");
    else if (csa->next == csa->first)
        sheet_wrap(sheet, style,
                   "The rider is ready. Now every connection is read, in order of departure.");
    else if (!is_hop(csa, last))
        sheet_wrap(sheet, style, "A vehicle goes on as another, with any rider still aboard.");
    else if (verdict_on(csa, last) == MISSED)
        sheet_wrap(sheet, style, "No rider can board at %s yet.",
                   tmap_stop_name(graph->map, route_stop_of(csa, last)->stop));
    else
        sheet_wrap(sheet, style, "It reaches %s at %s, %s.",
                   tmap_stop_name(graph->map, route_stop_of(csa, last)[1].stop),
                   wall_text(graph->day.clock, csa->connections->list.items[last].arrival_ms).text,
                   verdict_on(csa, last) == IMPROVES ? "the earliest yet" : "which is no sooner");
}

static void write_connection(Sheet *sheet, const Csa *csa, uint32_t index) {
    static const char *const signs[VERDICTS] = {"-", "=", "+"};
    const Graph *graph = csa->access->graph;
    const Theme *theme = sheet->theme;
    const Verdict verdict = verdict_on(csa, index);
    const Service *service =
        &graph->services.list
             .items[csa->connections->network->stops[csa->connections->route_stops[index]].route];
    sheet_line(sheet,
               verdict == IMPROVES ? style_bold(theme->accent)
                                   : style_plain(verdict == MISSED ? theme->dim : theme->text),
               "%s %s %s → %s", signs[verdict],
               wall_text(graph->day.clock, csa->connections->list.items[index].departure_ms).text,
               graph->map->lines.items[graph->services.lines.items[service->first_line]].label,
               tmap_stop_name(graph->map, route_stop_of(csa, index)[1].stop));
}

static void section_scan(Sheet *sheet, const Explorer *explorer) {
    enum { MOST_LISTED = 8, SENTENCE_ENDS = 7 };
    const Sweep *scan = explorer_state(explorer);
    const Csa *csa = &scan->csa;
    const Theme *theme = sheet->theme;
    if (!animation_is_ready(explorer)) {
        sheet_line(sheet, style_plain(theme->dim), "Preparing the search…");
        return;
    }
    const WallClock clock = scan->access.graph->day.clock;
    legend_state(sheet, explorer);
    sheet_line(sheet, style_bold(theme->strong), "Clock %s", wall_text(clock, clock_of(csa)).text);
    sheet_line(sheet, style_plain(theme->text), "Connection %s of %s",
               number_count(csa_scanned(csa)).text, number_count(scan->length).text);
    sheet_line(sheet, style_plain(theme->text), "Best arrival: %s",
               csa->earliest[csa->goal] < HORIZON_MS
                   ? wall_text(clock, csa->earliest[csa->goal]).text
                   : "none yet");
    sheet_end(sheet);
    write_sentence(sheet, scan);
    sheet->row = MAX(sheet->row, SENTENCE_ENDS);
    for (uint32_t i = csa->next, listed = 0; i > csa->first && listed < MOST_LISTED; i--) {
        if (is_hop(csa, i - 1))
            write_connection(sheet, csa, i - 1);
        listed += is_hop(csa, i - 1);
    }
    sheet_end(sheet);
    sheet_wrap(sheet, style_plain(theme->dim),
               "+ improves a stop, = is no sooner, - cannot be caught");
}

const Screen SCAN_SCREEN = {.keys = (const Binding[]){{0}},
                            .watches = &ALGORITHMS[TMAP_CSA],
                            .traits = ON_MAP | PLAYING | SCROLLING | CROWDED,
                            .state_size = sizeof(Sweep),
                            .leave = leave,
                            .survives_reload = explorer_has_trip,
                            .work = work,
                            .scene = fill_scene,
                            .section = section_scan};
