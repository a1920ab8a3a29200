/* The preparation of a hierarchy, told step by step: each node that is contracted, its witness
 * searches, and its shortcuts. The last step is after them all. */
#include "search/preprocessing/contraction.h"
#include "search/search.h"

static void free_state(void *state) {
    array_free(&((ContractionLog *)state)->events);
    array_free(&((ContractionLog *)state)->steps);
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

static bool start(Search *search) {
    free_state(search->state);
    search->sides[FORWARD].tree.counts.expanded = 0;
    void *hierarchy = hierarchy_prepare_logged(search->costs, NULL, search->state);
    if (!hierarchy)
        return false;
    hierarchy_free(hierarchy);
    drop_mirrors(search->state);
    return true;
}

static void run(Search *search, uint32_t budget) {
    const uint32_t total = ((const ContractionLog *)search->state)->events.count + 1;
    uint32_t *step = &search->sides[FORWARD].tree.counts.expanded;
    *step += MIN(budget, total - *step);
    search->finished = *step == total;
}

static void join(StepView *view, const Graph *graph, uint32_t from, uint32_t to, Tone tone,
                 LineWeight weight) {
    view_spoke(view, graph_position(graph, from), graph_position(graph, to), tone, weight);
}

/* The shortcut or the witness, the search's tree, and then the way through the node. */
static void draw_trial(StepView *view, const Graph *graph, const WitnessStep *steps,
                       const ContractionEvent *event) {
    if (event->kind == EVENT_SHORTCUT)
        join(view, graph, event->from, event->to, TONE_ACCENT, LINE_THICK);
    for (uint32_t node = event->to, i = 0; event->kind == EVENT_WITNESS && node != event->from;
         i = (i + 1) % event->searched.count) {
        if (steps[i].node != node)
            continue;
        join(view, graph, node, steps[i].parent, TONE_ORIGIN, LINE_THICK);
        node = steps[i].parent;
    }
    for (uint32_t i = 1; i < event->searched.count; i++)
        join(view, graph, steps[i].parent, steps[i].node, TONE_FORWARD, LINE_THIN);
    join(view, graph, event->from, event->node, TONE_STRONG, LINE_THIN);
    join(view, graph, event->node, event->to, TONE_STRONG, LINE_THIN);
}

static Text tell_event(const Costs *costs, const ContractionEvent *event) {
    const Graph *graph = costs->graph;
    const Text name = describe_node(graph, event->node);
    Text words = {{0}};
    if (event->kind == EVENT_CONTRACTED) {
        text_add(&words,
                 "%.60s is contracted next: it has %u arc%s in and out, and needs %u shortcut%s.",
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

static void fill_view(const Search *search, StepView *view) {
    const ContractionLog *history = search->state;
    const Graph *graph = search->costs->graph;
    const uint32_t step = search_counts(search).expanded;
    const ContractionEvent *now =
        step > 0 && !search->finished ? &history->events.items[step - 1] : NULL;
    uint32_t counts[EVENT_SHORTCUT + 1] = {0};
    if (now && now->kind != EVENT_CONTRACTED && history->steps.items)
        draw_trial(view, graph, &history->steps.items[now->searched.first], now);
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        view_mark(view, (ViewMark){graph_position(graph, node), L'●', TONE_PLAIN, false});
    for (const ContractionEvent *event = history->events.items;
         event < array_end(&history->events) && event - history->events.items < step; event++) {
        counts[event->kind]++;
        if (event->kind == EVENT_CONTRACTED)
            view_mark(view, (ViewMark){graph_position(graph, event->node), L'○', TONE_DIM, false});
        if (event->kind == EVENT_SHORTCUT)
            join(view, graph, event->from, event->to, TONE_BACKWARD, LINE_THIN);
    }
    if (now) {
        view->current = graph->nodes.items[now->node].stop;
        view_mark(view, (ViewMark){graph_position(graph, now->node), L'●', TONE_STRONG, false});
    }
    view->heading = (Text){"Contraction"};
    text_add(
        &view->sentence, "%s",
        now ? tell_event(search->costs, now).text
        : step == 0
            ? "Nodes are contracted one by one, the least important first. Shortcuts keep every shortest path."
            : "The hierarchy is ready. A search only has to go up, to nodes that were contracted later. The algorithm CH does so.");
    view_row(view, TONE_DIM, "○", number_count(counts[EVENT_CONTRACTED]), "contracted");
    view_row(view, TONE_BACKWARD, "━", number_count(counts[EVENT_SHORTCUT]), "shortcuts");
    view_row(view, TONE_ORIGIN, "━", number_count(counts[EVENT_WITNESS]), "witnesses");
    view_row(view, TONE_ACCENT, "━", (NumberText){""}, "new shortcut");
    view_row(view, TONE_FORWARD, "━", (NumberText){""}, "witness search");
}

const SearchMethod CONTRACTION = {.terms.seconds = 40,
                                  .start = start,
                                  .run = run,
                                  .state_size = sizeof(ContractionLog),
                                  .free_state = free_state,
                                  .view = fill_view};
