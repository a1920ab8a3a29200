/* RAPTOR as a method, with a step for each round. A round is one more ride, and may give one more
 * alternative. */
#include "search/search.h"
#include "timetable/path.h"
#include "timetable/timetable.h"

typedef struct {
    uint32_t end;           /* after its last label */
    uint32_t routes, stops; /* scanned, and improved */
    int32_t arrival_ms;     /* where it improved on the destination; or NEVER */
} RoundResult;

typedef struct {
    Raptor raptor;
    ARRAY(RoundResult) done;
} Rounds;

static void note_round(Search *search) {
    Rounds *rounds = search->state;
    const Raptor *raptor = &rounds->raptor;
    const Graph *graph = search->costs->graph;
    Counts *counts = &search->sides[FORWARD].tree.counts;
    RoundResult result = {raptor->labels.count, raptor->routes_scanned - counts->expanded, 0,
                          raptor_arrival(raptor) != NONE ? raptor->earliest[raptor->goal] : NEVER};
    for (uint32_t stop = 0; stop < graph->map->stops.count; stop++)
        result.stops += raptor->earliest[graph->end_node[stop]] != NEVER &&
                        raptor->label_of[graph->end_node[stop]] >= raptor->round_start;
    counts->expanded = raptor->routes_scanned;
    if (result.arrival_ms != NEVER)
        search->best = (Cost)(result.arrival_ms - raptor->plan.start_ms) << search->costs->tie_bits;
    search->out_of_memory = raptor->out_of_memory || !array_push(&rounds->done, result);
}

static void run(Search *search, uint32_t budget) {
    for (; budget > 0 && !search->finished && !search->out_of_memory; budget--) {
        search->finished = !raptor_round(&((Rounds *)search->state)->raptor);
        note_round(search);
    }
}

/* When nobody watches, timetable_trip runs the rounds, in whichever direction the question needs.
 */
static bool start(Search *search) {
    Rounds *rounds = search->state;
    const RaptorPlan plan = {&((const Timetable *)search->prepared)->networks[FORWARD],
                             &search->access, (int32_t)search->request.when.time_ms, HORIZON_MS,
                             NULL};
    search->sides[FORWARD].tree.counts.expanded = 0;
    rounds->done.count = 0;
    search->finished = !search->request.is_watched;
    if (!search->finished && raptor_start(&rounds->raptor, &plan))
        note_round(search);
    return search->finished || rounds->done.count > 0;
}

static void free_state(void *state) {
    raptor_free(&((Rounds *)state)->raptor);
    array_free(&((Rounds *)state)->done);
}

static bool path(const Search *search, Indices *arcs) {
    const Raptor *raptor = &((const Rounds *)search->state)->raptor;
    return path_of_label(raptor, raptor->label_of[raptor->goal], arcs);
}

static TripEnd end_of_label(const Access *access, const RaptorLabel *label) {
    const Graph *graph = access->graph;
    if (label->kind == LABEL_STAY)
        return end_at_stop(graph->map, graph->services.stops.items[label->off].stop);
    return access_end(access, label->node < graph->first_aboard
                                  ? label->node
                                  : graph->nodes.count + label->node - graph->first_aboard);
}

/* A ride is drawn by its last hop, since the hops before have labels of their own or were beaten.
 * In a crowd, the walks between rides would hide the rides. */
static void draw_label(const Search *search, const RaptorLabel *label, uint32_t round,
                       StepView *view) {
    enum { FEW_LABELS = 200 };
    const Rounds *rounds = search->state;
    const Graph *graph = search->costs->graph;
    const TripEnd to = end_of_label(&search->access, label);
    const Tone tone = (Tone)(TONE_SERIES + round);
    if (label->kind == LABEL_START)
        return;
    const RaptorLabel *before = &rounds->raptor.labels.items[label->parent];
    if (label->kind != LABEL_WALK)
        view_line(view, end_at_stop(graph->map, graph->services.stops.items[label->off - 1].stop),
                  to, tone, search->finished ? LINE_THIN : LINE_THICK);
    else if (before->kind == LABEL_START || graph->map->stops.count < FEW_LABELS)
        view_spoke(view, end_of_label(&search->access, before).at, to.at, tone, LINE_DOTTED);
    view_mark(view, (ViewMark){to.at, '0' + (int32_t)MIN(round, 9), tone, true});
}

static void fill_view(const Search *search, StepView *view) {
    const Rounds *rounds = search->state;
    const RoundResult *last = &array_last(&rounds->done);
    view->heading = (Text){"RAPTOR"};
    if (rounds->done.count == 1)
        text_add(&view->sentence, "With no ride, %s stop%s can be reached on foot.",
                 number_count(last->stops).text, text_plural(last->stops));
    else if (search->finished)
        text_add(&view->sentence, "One more ride improves no stop, so the search is over.");
    else
        text_add(&view->sentence,
                 "Ride %u: along %s route%s from the stops just improved, and then on foot.",
                 rounds->done.count - 1, number_count(last->routes).text,
                 text_plural(last->routes));
    view_row(view, TONE_DIM, "", (NumberText){"arrive"}, "rides routes  stops");
    for (uint32_t round = 0; round < rounds->done.count; round++) {
        const RoundResult *done = &rounds->done.items[round];
        view_row(
            view, (Tone)(TONE_SERIES + round), "■",
            done->arrival_ms != NEVER ? wall_text(search->costs->graph->day.clock, done->arrival_ms)
                                      : (NumberText){"-"},
            "%-3u%7s%7s", round, number_count(done->routes).text, number_count(done->stops).text);
    }
    for (uint32_t round = rounds->done.count, label = last->end; round-- > 0;)
        while (label > (round > 0 ? rounds->done.items[round - 1].end : 0))
            draw_label(search, &rounds->raptor.labels.items[--label], round, view);
    view->note = "Each arrival is an alternative: the earliest with so many rides.";
}

// clang-format off
const SearchMethod RAPTOR = {
    .terms = {.step = "Round", .seconds = 12}, .start = start, .run = run, .scans_timetable = true,
    .state_size = sizeof(Rounds), .free_state = free_state, .path = path, .view = fill_view};
// clang-format on
