#include "query/playback.h"

#include "base/top_k.h"
#include "query/optimality.h"
#include "search/tree_search.h"

#include <string.h>

static const char *or_else(const char *own, const char *usual) {
    return own ? own : usual;
}

static SearchTerms terms_of(const SearchMethod *method) {
    static const char *const verdicts[OUTCOMES] = {"no better",    "but closed", "insert",
                                                   "decrease key", "reopen",     "push again"};
    SearchTerms terms = method->terms;
    terms.container = or_else(terms.container, "queue");
    terms.key = or_else(terms.key, "g");
    terms.verb = or_else(terms.verb, "Expand");
    terms.reason = or_else(terms.reason, ", the least g");
    terms.current = or_else(terms.current, "current");
    terms.open = or_else(terms.open, "open");
    terms.closed = or_else(terms.closed, "closed");
    terms.step = or_else(terms.step, "Step");
    terms.seconds = terms.seconds > 0 ? terms.seconds : 8;
    for (uint32_t i = 0; i < OUTCOMES; i++)
        terms.verdicts[i] = or_else(terms.verdicts[i], verdicts[i]);
    return terms;
}

static bool restart(Playback *playback) {
    playback->step = playback->last.relaxations.count = playback->packed_path.count =
        playback->queue_before.count = 0;
    playback->last.expanded = (NodeRef){FORWARD, .node = NONE};
    playback->comparisons = 0;
    return router_start(playback->router, &playback->search, playback->request);
}

/* The search is freed first, since a method's state may be of another router. */
bool playback_start(Playback *playback, TmapRouter *router, Request request, uint32_t expanded) {
    Search *search = &playback->search;
    search_free(search);
    request.is_watched = true;
    playback->router = router;
    playback->costs = &router->costs;
    playback->access = &search->access;
    playback->request = request;
    if (!restart(playback))
        return false;
    const SearchMethod *method = search->method;
    playback->code = request.rules.kind == SEARCH_GRAPH && method->graph_search_code
                         ? method->graph_search_code
                         : method->code;
    playback->terms = terms_of(method);
    playback->side_count = method->side_count;
    playback->is_guaranteed = optimality_of(router, &request).is_guaranteed;
    playback->has_view = method->view != NULL;
    playback->has_queue = method->side_count > 0 && !method->matrix_row;
    playback->has_heap = playback->has_queue && !method->turn && !method->terms.ignores_costs;
    playback->has_paths = method->paths != NULL;
    for (; playback->has_view && !search->finished; playback->step++)
        search_run(search, 1);
    playback->total = playback->has_view ? playback->step : expanded;
    return playback_seek(playback, 0);
}

/* Only the last step is recorded. */
bool playback_seek(Playback *playback, uint32_t step) {
    Search *search = &playback->search;
    step = MIN(step, playback->total);
    playback->edges_shown = NONE;
    if (step < playback->step && !restart(playback))
        return false;
    for (; playback->step + 1 < step; playback->step++)
        search_run(search, 1);
    if (playback->step < step) {
        const Queue *queue = &search->sides[search->next].queue;
        const uint64_t comparisons = queue_comparisons(queue);
        playback->last.expanded.direction = search->next;
        if (playback->keeps_queue)
            playback_queue_shape(playback, &playback->queue_before);
        if (!search_step(search, &playback->last))
            return false;
        playback->comparisons = queue_comparisons(queue) - comparisons;
        playback->step++;
    }
    step_view_clear(&playback->view);
    if (playback->has_view)
        search->method->view(search, &playback->view);
    return !playback->view.out_of_memory;
}

bool playback_step_edge(Playback *playback, bool onward) {
    const uint32_t step = playback->step;
    const uint32_t count = playback->last.relaxations.count;
    if (!playback->has_queue || playback->has_view)
        return playback_seek(playback, onward ? step + 1 : MAX(step, 1) - 1);
    /* The end of the search comes after the last of its edges. */
    const uint32_t shown =
        playback->edges_shown != NONE ? playback->edges_shown : count + playback->search.finished;
    if (onward ? shown < count : step > 0 && shown > 0) {
        playback->edges_shown = onward ? shown + 1 : shown - 1;
        return true;
    }
    if (!playback_seek(playback, onward ? step + 1 : MAX(step, 1) - 1))
        return false;
    if (playback->step != step && playback->step > 0)
        playback->edges_shown = onward ? 0 : playback->last.relaxations.count;
    return true;
}

/* How many of the last step's relaxations have been shown. The search itself is past them all. */
static uint32_t shown_count(const Playback *playback) {
    return MIN(playback->edges_shown, playback->last.relaxations.count);
}

static uint32_t count_between(const Playback *playback, Outcome outcome, uint32_t first,
                              uint32_t end) {
    uint32_t count = 0;
    for (uint32_t i = first; i < end; i++)
        count += playback->last.relaxations.items[i].outcome == outcome;
    return count;
}

static uint32_t count_unshown(const Playback *playback, Outcome outcome) {
    return count_between(playback, outcome, shown_count(playback),
                         playback->last.relaxations.count);
}

uint32_t playback_count(const Playback *playback, Outcome outcome) {
    return count_between(playback, outcome, 0, shown_count(playback));
}

Counts playback_counts(const Playback *playback) {
    Counts counts = search_counts(&playback->search);
    counts.relaxed -= playback->last.relaxations.count - shown_count(playback);
    counts.inserts -= count_unshown(playback, NODE_INSERTED);
    counts.decreases -= count_unshown(playback, KEY_DECREASED);
    counts.reopened -= count_unshown(playback, NODE_REOPENED);
    return counts;
}

Indices playback_reached(const Playback *playback, Direction direction) {
    const SearchTree *tree = search_tree(&playback->search, direction);
    const uint32_t unshown =
        direction == playback->last.expanded.direction ? count_unshown(playback, NODE_INSERTED) : 0;
    return (Indices){tree->reached, tree->counts.inserts - unshown, 0};
}

bool playback_unpack(Playback *playback, uint32_t times) {
    const Search *search = &playback->search;
    PathArcs *path = &playback->packed_path;
    bool has_shortcuts = false;
    path->count = 0;
    playback->unpackings = times;
    if (search->method->packed_path && search_found(search) &&
        !search->method->packed_path(search, times, path))
        return false;
    for (uint32_t i = 0; i < path->count; i++)
        has_shortcuts |= path->items[i].arc == NONE;
    path->count = has_shortcuts ? path->count : 0;
    return true;
}

void playback_free(Playback *playback) {
    search_free(&playback->search);
    array_free(&playback->last.relaxations);
    array_free(&playback->packed_path);
    step_view_free(&playback->view);
}

static const SearchPath *path_of(const Playback *playback, NodeRef at) {
    return &playback->search.method->paths(&playback->search)->items[at.path - 1];
}

Text playback_entry_name(const Playback *playback, NodeRef at, int32_t room) {
    return at.path > 0 ? path_name(&playback->search, at.path, room)
                       : playback_name(playback, at.node);
}

static NodeLabel label_of(const Playback *playback, NodeRef at, Parent *via) {
    const BestFirst *side = &playback->search.sides[at.direction];
    const Step *last = &playback->last;
    Cost g = side->tree.g[at.node];
    Parent parent = side->tree.parent[at.node];
    bool is_closed = side->tree.closed[at.node];
    for (uint32_t i = last->relaxations.count;
         at.direction == last->expanded.direction && i-- > shown_count(playback);) {
        const Relaxation *undone = &last->relaxations.items[i];
        if (undone->head != at.node || undone->outcome < NODE_INSERTED)
            continue;
        g = undone->old_g;
        parent = undone->old_parent;
        is_closed = undone->was_closed;
    }
    if (at.path > 0) {
        g = path_of(playback, at)->g;
        parent = path_of(playback, at)->via;
        is_closed = path_of(playback, at)->is_expanded;
    }
    *via = parent;
    if (g == COST_INFINITE)
        return (NodeLabel){
            LABEL_UNREACHED, g, heuristic_at(&side->heuristic, at.node), g, NONE, NONE};
    const Cost h = best_first_h(side, at.node);
    return (NodeLabel){is_closed ? LABEL_CLOSED : LABEL_OPEN,
                       g,
                       h,
                       (side->is_greedy ? 0 : g) + h,
                       parent.node,
                       tree_edge_arc(&side->tree, parent.edge, playback->router->graph.arc_count)};
}

NodeLabel playback_label(const Playback *playback, NodeRef at) {
    return label_of(playback, at, &(Parent){0});
}

uint32_t playback_arc(const Playback *playback, const Relaxation *relaxation) {
    return tree_edge_arc(search_tree(&playback->search, playback->last.expanded.direction),
                         relaxation->via.edge, playback->costs->graph->arc_count);
}

uint32_t playback_matrix_size(const Playback *playback) {
    return playback->search.method->matrix_row ? playback->costs->graph->nodes.count : 0;
}

const MatrixEntry *playback_matrix(const Playback *playback, uint32_t from, uint32_t to) {
    return &playback->search.method->matrix_row(&playback->search, from)[to];
}

const char *playback_state_name(const Playback *playback, LabelState state) {
    return state == LABEL_UNREACHED ? "not reached"
           : state == LABEL_OPEN    ? playback->terms.open
                                    : playback->terms.closed;
}

bool playback_lacks_h(const Playback *playback) {
    return playback->search.method->heuristic != HEURISTIC_ZERO && !playback_has_h(playback);
}

uint32_t playback_rank(const Playback *playback, NodeRef at) {
    uint32_t depth = 0;
    if (playback->search.method->rank)
        return playback->search.method->rank(&playback->search, at.node);
    if (playback->terms.rank && at.path > 0)
        return path_of(playback, at)->depth;
    while (playback->terms.rank && (at.node = playback_label(playback, at).parent) != NONE)
        depth++;
    return playback->terms.rank ? depth : NONE;
}

NumberText playback_key_text(const Playback *playback, NodeRef at) {
    return playback->terms.rank && playback->search.method->terms.key
               ? number_count(playback_rank(playback, at))
               : cost_label(playback->costs, playback_label(playback, at).key);
}

NumberText playback_queue_title(const Playback *playback, Direction side) {
    NumberText title;
    snprintf(title.text, sizeof title.text, "%s%s",
             playback->side_count < 2 ? ""
             : side == FORWARD        ? "forward "
                                      : "backward ",
             playback->terms.container);
    title.text[0] += 'A' - 'a';
    return title;
}

/* The paths of the edges that have not been shown yet are the last. */
static uint32_t queued_paths(const Playback *playback, NodeRef *head, uint32_t room) {
    const SearchPaths *paths = playback->search.method->paths(&playback->search);
    const uint32_t shown = paths->count + shown_count(playback) - playback->last.relaxations.count;
    uint32_t count = 0;
    for (uint32_t i = 0; i < shown; i++) {
        const SearchPath *path = &paths->items[i];
        uint32_t place = count;
        if (path->is_expanded)
            continue;
        for (; place > 0 && path_goes_before(path, path_of(playback, head[place - 1])); place--)
            head[MIN(place, room - 1)] = head[place - 1];
        if (place < room)
            head[place] = (NodeRef){FORWARD, path->node, i + 1};
        count = MIN(count + 1, room);
    }
    return count;
}

uint32_t playback_queue_head(const Playback *playback, Direction side, NodeRef *head,
                             uint32_t room) {
    if (playback->has_paths)
        return room > 0 ? queued_paths(playback, head, room) : 0;
    const Search *search = &playback->search;
    const Indices reached = playback->has_queue ? playback_reached(playback, side) : (Indices){0};
    const bool has_rule = playback->has_heap && playback->request.rules.ties != TIES_BY_FILE;
    TopK top = {(Ranked[MOST_SLOTS]){{0}}, MIN(room, MOST_SLOTS), 0};
    for (uint32_t i = 0; i < reached.count; i++) {
        OpenNode node = {{side, .node = reached.items[i]}, .place = i};
        if (search_tree(search, side)->closed[node.at.node])
            continue;
        const NodeLabel label = label_of(playback, node.at, &node.parent);
        const int64_t key = !playback->has_heap ? search->method->turn(search, node)
                            : has_rule          ? cost_objective(playback->costs, label.key)
                                                : label.key;
        if (label.state == LABEL_OPEN)
            top_k_offer(&top, top_k_key_signed(key),
                        has_rule ? best_first_tie(&search->sides[side], node.at.node)
                                 : node.at.node);
    }
    for (uint32_t i = 0; i < top.count; i++) {
        head[i] = (NodeRef){side, .node = top.best[i].item};
        for (uint32_t j = 0; has_rule && j < reached.count; j++)
            if (best_first_tie(&search->sides[side], reached.items[j]) == top.best[i].item)
                head[i].node = reached.items[j];
    }
    return top.count;
}

uint32_t playback_queue_length(const Playback *playback, Direction side) {
    const Indices reached = playback_reached(playback, side);
    uint32_t count = 0;
    if (playback->has_paths)
        return playback->search.method->paths(&playback->search)->count + shown_count(playback) -
               playback->last.relaxations.count - playback->step;
    for (uint32_t i = 0; i < reached.count; i++)
        count +=
            playback_label(playback, (NodeRef){side, .node = reached.items[i]}).state == LABEL_OPEN;
    return count;
}

void playback_queue_shape(const Playback *playback, QueueShape *shape) {
    if (playback->has_heap && !playback->has_paths) {
        queue_shape(&playback->search.sides[playback->last.expanded.direction].queue, shape);
        return;
    }
    NodeRef line[MOST_SLOTS];
    shape->count = playback_queue_head(playback, playback_side(playback, false), line, MOST_SLOTS);
    shape->queued = playback_queue_length(playback, playback_side(playback, false));
    shape->comparisons = 0;
    for (uint32_t i = 0; i < shape->count; i++)
        shape->slots[i] = (Slot){{0, line[i].node}, NONE, 0, false};
}

static uint32_t event_of(const Playback *playback) {
    if (playback->edges_shown != NONE)
        return playback_edge(playback) ? (uint32_t)AT_OUTCOME << playback_edge(playback)->outcome
                                       : AT_EXTRACT;
    if (playback->search.negative_cycle.count > 0)
        return AT_CYCLE;
    if (playback->search.finished)
        return search_found(&playback->search) ? AT_FOUND : AT_EXHAUSTED;
    return playback->step == 0                    ? AT_START
           : playback->last.relaxations.count > 0 ? AT_EDGES
                                                  : AT_SKIPPED;
}

bool playback_is_lit(const Playback *playback, const CodeLine *line) {
    return (line->events & event_of(playback)) != 0;
}
