#include "timetable/csa_view.h"

#include "timetable/csa_state.h"

enum { RECENT_MS = MINUTE_MS, BAND_MS = 10 * MINUTE_MS, MOST_LISTED = 8, FEW_CONNECTIONS = 5000 };

typedef enum { MISSED, NO_SOONER, IMPROVES } Verdict;

/* As things stand, which for one just scanned is what the scan made of it. */
static Verdict verdict_on(const Csa *csa, uint32_t index) {
    const Connection *connection = &csa->connections->list.items[index];
    return csa->boarded[connection->vehicle] > index ? MISSED
           : csa->via[connection->to].exit == index  ? IMPROVES
                                                     : NO_SOONER;
}

static bool is_hop(const Csa *csa, uint32_t index) {
    return csa->connections->list.items[index].to != csa->connections->onward;
}

static const RouteStop *route_stop_of(const Csa *csa, uint32_t index) {
    return &csa->access->graph->services.stops.items[csa->connections->route_stops[index]];
}

/* The hops that are the best way to their stops stay. The rest show only as they leave. */
static void draw_connections(const Search *search, int32_t clock_ms, StepView *view) {
    const Csa *csa = search->state;
    const TmapMap *map = search->costs->graph->map;
    for (uint32_t i = csa->next; i-- > csa->first;) {
        const int32_t departure_ms = csa->connections->list.items[i].departure_ms;
        const Verdict verdict = verdict_on(csa, i);
        const bool is_recent = !search->finished && (csa->connections->list.count <= FEW_CONNECTIONS
                                                         ? i + 1 == csa->next
                                                         : departure_ms + RECENT_MS > clock_ms);
        if (is_hop(csa, i) && (verdict == IMPROVES || is_recent))
            view_line(view, end_at_stop(map, route_stop_of(csa, i)[0].stop),
                      end_at_stop(map, route_stop_of(csa, i)[1].stop),
                      verdict == IMPROVES
                          ? (Tone)(TONE_SERIES + (departure_ms - csa->start_ms) / BAND_MS)
                      : verdict == MISSED ? TONE_DIM
                                          : TONE_PLAIN,
                      verdict == MISSED                          ? LINE_DOTTED
                      : verdict == IMPROVES && !search->finished ? LINE_THICK
                                                                 : LINE_THIN);
    }
}

static Text tell_connection(const Search *search) {
    const Csa *csa = search->state;
    const Graph *graph = search->costs->graph;
    const uint32_t last = csa->next - 1;
    Text words = {{0}};
    if (search->finished)
        text_add(&words, search_found(search)
                             ? "The next one leaves too late to help, so the scan is over."
                             : "No connection is left, and the goal was not reached.");
    else if (csa->next == csa->first)
        text_add(&words,
                 "The rider is ready. Now every connection is read, in order of departure.");
    else if (!is_hop(csa, last))
        text_add(&words, "A vehicle goes on as another, with any rider still aboard.");
    else if (verdict_on(csa, last) == MISSED)
        text_add(&words, "No rider can board at %s yet.",
                 tmap_stop_name(graph->map, route_stop_of(csa, last)->stop));
    else
        text_add(&words, "It reaches %s at %s, %s.",
                 tmap_stop_name(graph->map, route_stop_of(csa, last)[1].stop),
                 wall_text(graph->day.clock, csa->connections->list.items[last].arrival_ms).text,
                 verdict_on(csa, last) == IMPROVES ? "the earliest yet" : "which is no sooner");
    return words;
}

void csa_view(const Search *search, StepView *view) {
    const Csa *csa = search->state;
    const Connections *connections = csa->connections;
    const Graph *graph = search->costs->graph;
    const int32_t clock_ms = csa->next > csa->first
                                 ? connections->list.items[csa->next - 1].departure_ms
                                 : csa->start_ms;
    text_add(&view->heading, "Clock %s", wall_text(graph->day.clock, clock_ms).text);
    view->sentence = tell_connection(search);
    view_row(view, TONE_PLAIN, "",
             csa->earliest[csa->goal] < HORIZON_MS
                 ? wall_text(graph->day.clock, csa->earliest[csa->goal])
                 : (NumberText){"none yet"},
             "Best arrival");
    for (uint32_t i = csa->next; i-- > csa->first && view->rows.count <= MOST_LISTED;) {
        const Service *service =
            &graph->services.list
                 .items[connections->network->stops[connections->route_stops[i]].route];
        if (is_hop(csa, i))
            view_row(
                view, (Tone[]){TONE_DIM, TONE_PLAIN, TONE_ACCENT}[verdict_on(csa, i)],
                (const char *[]){"-", "=", "+"}[verdict_on(csa, i)], (NumberText){""}, "%s %s → %s",
                wall_text(graph->day.clock, connections->list.items[i].departure_ms).text,
                graph->map->lines.items[graph->services.lines.items[service->first_line]].label,
                tmap_stop_name(graph->map, route_stop_of(csa, i)[1].stop));
    }
    view->note = "+ improves a stop, = is no sooner, - cannot be caught";
    draw_connections(search, clock_ms, view);
}
