/* A query of hub labels (Abraham, Delling, Goldberg and Werneck, 2011). It is no search at all: it
 * goes down two sorted lists, and keeps their best common hub. */
#include "search/hub_ends.h"
#include "search/tuned/hub_merge.h"

static const CodeLine CODE[] = {{"take the label of each end", AT_START},
                                {"while both have hubs left", AT_EXHAUSTED},
                                {" read the first hub in order", AT_EXTRACT | AT_SKIPPED},
                                {" if it is in both labels", 0},
                                {"  add its costs; keep best", 0},
                                {"the path is through that hub", AT_FOUND},
                                {0}};

/* A step reads one entry. The origin's goes first where the two have the same hub, so that it is
 * the destination's entry that finds it common. Each label ends with NONE. */
static void run(Search *search, uint32_t budget) {
    HubQuery *query = search->state;
    const HubLabel from = query->labels[FORWARD];
    const HubLabel to = query->labels[BACKWARD];
    uint32_t *i = &query->next[FORWARD];
    uint32_t *j = &query->next[BACKWARD];
    for (; budget > 0 && !search->finished; budget--) {
        const bool is_common = *i > 0 && from.hubs[*i - 1] == to.hubs[*j];
        if (is_common && label_costs(from)[*i - 1] + label_costs(to)[*j] < search->best) {
            search->best = label_costs(from)[*i - 1] + label_costs(to)[*j];
            query->best[FORWARD] = *i - 1;
            query->best[BACKWARD] = *j;
        }
        const Direction side = is_common || to.hubs[*j] < from.hubs[*i] ? BACKWARD : FORWARD;
        tree_close(&search->sides[side].tree, hub_node(search, side, query->next[side]++));
        search->finished = *j == to.count || (*i == from.count && from.hubs[*i - 1] != to.hubs[*j]);
    }
}

/* For a trace, a label is a tree with an edge from its node to each hub. */
static bool start(Search *search) {
    const HubQuery *query = search->state;
    if (!hub_take_labels(search))
        return false;
    for (Direction side = FORWARD; search->request.is_watched && side <= BACKWARD; side++) {
        const SearchSpace space = search_space(search, side);
        SearchTree *tree = &search->sides[side].tree;
        if (!tree_start(tree, &space))
            return false;
        for (uint32_t i = 0; i < query->labels[side].count; i++)
            if (!tree_has(tree, hub_node(search, side, i)))
                tree_label(tree, (Parent){space.start, NONE}, hub_node(search, side, i),
                           label_costs(query->labels[side])[i]);
        search->finished |= query->labels[side].count == 0;
    }
    return true;
}

static void free_state(void *state) {
    free(((HubQuery *)state)->room);
}

static int64_t turn(const Search *search, OpenNode node) {
    const HubQuery *query = search->state;
    uint32_t entry = 0;
    while (entry < query->labels[node.at.direction].count &&
           hub_node(search, node.at.direction, entry) != node.at.node)
        entry++;
    return entry;
}

static uint32_t best_hub(const Search *search) {
    const HubQuery *query = search->state;
    return query->best[FORWARD] != NONE ? hub_node(search, FORWARD, query->best[FORWARD]) : NONE;
}

/* The entry that was read last is the later in the order of the hubs. */
static Text explain(const Search *search, UNUSED const Step *step) {
    const HubQuery *query = search->state;
    const uint32_t *next = query->next;
    const Direction side =
        next[FORWARD] == 0 ||
        (next[BACKWARD] > 0 && query->labels[BACKWARD].hubs[next[BACKWARD] - 1] >=
                                   query->labels[FORWARD].hubs[next[FORWARD] - 1]);
    const uint32_t node = search->finished || next[side] == 0
                              ? best_hub(search)
                              : hub_node(search, side, next[side] - 1);
    const Text name = node != NONE ? describe_query_node(&search->access, node) : (Text){""};
    Text words = {{0}};
    if (search->finished && node == NONE)
        text_add(&words, search_found(search) ? "No hub does better than going straight there."
                                              : "The labels share no hub, so there is no route.");
    else if (search->finished)
        text_add(&words, "The best hub is %s, for %s. Nothing was searched.", name.text,
                 cost_text(search->costs, search->best).text);
    else if (node == NONE)
        text_add(
            &words,
            "Each end has a label: some hubs, with its cost to each. A shortest path passes through a hub of both.");
    else if (side == BACKWARD && search_tree(search, FORWARD)->closed[node])
        text_add(&words, "%s is in both labels: %s.", name.text,
                 node == best_hub(search) ? "the best yet" : "no better");
    else
        text_add(&words, "%s is a hub of the %s.", name.text,
                 side == FORWARD ? "origin" : "destination");
    return words;
}

/* Both labels as one list, from a little before the entry that is being read. */
static void list_hubs(const Search *search, StepView *view) {
    enum { ROWS_BEFORE = 5, MOST_ROWS = 11 };
    const HubQuery *query = search->state;
    const HubLabel *labels = query->labels;
    for (uint32_t at[2] = {0};
         view->rows.count < MOST_ROWS &&
         (at[FORWARD] < labels[FORWARD].count || at[BACKWARD] < labels[BACKWARD].count);) {
        const uint32_t hub =
            MIN(labels[FORWARD].hubs[at[FORWARD]], labels[BACKWARD].hubs[at[BACKWARD]]);
        const bool has[] = {labels[FORWARD].hubs[at[FORWARD]] == hub,
                            labels[BACKWARD].hubs[at[BACKWARD]] == hub};
        const Direction side = (Direction)has[BACKWARD];
        const uint32_t node = hub_node(search, side, at[side]);
        const bool is_read = at[side] < query->next[side];
        const bool is_shared = has[FORWARD] && has[BACKWARD];
        const Cost cost = label_costs(labels[side])[at[side]];
        if (node == best_hub(search) || at[FORWARD] + at[BACKWARD] + ROWS_BEFORE >=
                                            query->next[FORWARD] + query->next[BACKWARD])
            view_row(view, is_shared ? TONE_ACCENT : (Tone)(TONE_ORIGIN + side),
                     node == best_hub(search) ? "H"
                     : !is_read               ? "·"
                     : is_shared              ? "◆"
                                              : "•",
                     is_shared ? cost_sum(search->costs, cost_label,
                                          label_costs(labels[FORWARD])[at[FORWARD]], cost)
                               : cost_label(search->costs, cost),
                     "%s", describe_query_node(&search->access, node).text);
        at[FORWARD] += has[FORWARD];
        at[BACKWARD] += has[BACKWARD];
    }
}

/* Spokes to every hub would hide one another, so they are drawn only for a short label. */
static void fill_view(const Search *search, StepView *view) {
    enum { MOST_SPOKES = 16 };
    const HubQuery *query = search->state;
    view->heading = (Text){"Hub labels"};
    view->sentence = explain(search, NULL);
    for (Direction side = FORWARD; side <= BACKWARD; side++) {
        const Point end = (side == FORWARD ? search->access.from : search->access.to).at;
        const Tone tone = (Tone)(TONE_ORIGIN + side);
        view_row(view, tone, "•", number_count(query->labels[side].count), "hubs of the %s",
                 side == FORWARD ? "origin" : "destination");
        for (uint32_t i = 0; i < query->labels[side].count; i++) {
            const uint32_t node = hub_node(search, side, i);
            const Point at = access_end(&search->access, node).at;
            const bool is_shared = tree_has(search_tree(search, (Direction)!side), node);
            if (!search->finished &&
                (query->labels[side].count <= MOST_SPOKES || node == best_hub(search)))
                view_spoke(view, end, at, tone, node == best_hub(search) ? LINE_THICK : LINE_THIN);
            view_mark(view, (ViewMark){at,
                                       node == best_hub(search) ? 'H'
                                       : is_shared              ? L'◆'
                                                                : L'•',
                                       node == best_hub(search) ? TONE_STRONG
                                       : is_shared              ? TONE_ACCENT
                                                                : tone,
                                       false});
        }
    }
    view_row(view, TONE_PLAIN, "", (NumberText){""}, "%s", "");
    list_hubs(search, view);
    view->note = "◆ in both, H the best, · not yet read";
}

// clang-format off
const SearchMethod HUB = {
    CODE,
    {"label", .rank = "arcs", .verb = "Read", .reason = ", the next hub", .open = "hub",
     .closed = "read", .seconds = 16},
    2, start, run, .needs_backward = true, .state_size = sizeof(HubQuery),
    .free_state = free_state, .run_tuned = hub_merge, .prepare = hub_labels_prepare,
    .release = hub_labels_free, .path = hub_path, .turn = turn, .explain = explain,
    .view = fill_view};
// clang-format on
