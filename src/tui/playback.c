#include "tui/playback.h"

#include "base/text.h"

#include <string.h>

/* What the arcs of the node about to be expanded will find: the first node that gets cheaper, and
 * the first that is new. A node at another stop makes the better story. */
typedef struct {
    uint32_t improved, inserted;
    Cost old_g;
} Outlook;

static Outlook look_ahead(const Front *front, const Graph *graph, uint32_t node) {
    Outlook outlook = {NONE, NONE, 0};
    for (uint32_t i = front->plan.adjacency->first[node];
         i < front->plan.adjacency->first[node + 1]; i++) {
        const Edge *edge = &front->plan.adjacency->edges[i];

        if (!front_reached(front, edge->head)) {
            if (outlook.inserted == NONE ||
                graph->nodes.items[outlook.inserted].stop == graph->nodes.items[node].stop)
                outlook.inserted = edge->head;
        } else if (outlook.improved == NONE && !front->closed[edge->head] &&
                   front->g[node] + edge->cost < front->g[edge->head]) {
            outlook.improved = edge->head;
            outlook.old_g = front->g[edge->head];
        }
    }
    return outlook;
}

/* "boarding D" where the stop goes without saying. */
static Phrase describe_from(const Graph *graph, uint32_t origin, uint32_t node) {
    const Node *it = &graph->nodes.items[node];
    Phrase phrase = {{0}};
    if (it->stop != graph->nodes.items[origin].stop)
        phrase_add(&phrase, "%s", graph->map->stops.items[it->stop].name);
    else if (it->kind == NODE_ABOARD)
        phrase_add(&phrase, "boarding %s", describe_service(graph, it->service).text);
    else
        phrase_add(&phrase, "%s",
                   it->kind == NODE_WAITED ? "the way out"
                   : it->kind == NODE_STOP ? "the stop itself"
                                           : "its platform");
    return phrase;
}

static void tell_improvement(Phrase *sentence, const Costs *costs, Cost old_g, Cost new_g) {
    const Figure before = cost_figure(costs, old_g);
    const Figure after = cost_figure(costs, new_g);
    const char *unit = strchr(before.text, ' ');
    const char *unit_after = strchr(after.text, ' ');
    const bool same_unit = unit && unit_after && strcmp(unit, unit_after) == 0 && unit[1] != 'h';
    if (strcmp(before.text, after.text) == 0)
        phrase_add(sentence, " improved a little, at %s", after.text);
    else
        phrase_add(sentence, " improved from %.*s to %s",
                   (int)(same_unit ? (size_t)(unit - before.text) : strlen(before.text)),
                   before.text, after.text);
}

static Phrase tell_step(const Playback *playback, Outlook outlook) {
    const Search *search = &playback->search;
    const Costs *costs = search->costs;
    const Front *front = &search->fronts[playback->turn.direction];
    const uint32_t node = playback->turn.node;
    const Counts change = playback->change;
    Phrase sentence = {{0}};
    if (search_found(search) && search_front_count(search) == 2) {
        phrase_add(&sentence,
                   "The two fronts have met, and no trip through their queues can beat %s.",
                   cost_figure(costs, search->best).text);
    } else if (search_found(search)) {
        phrase_add(&sentence, "%s is the destination, at %s. %s.",
                   costs->graph->map->stops.items[search->query.to.stop].name,
                   cost_figure(costs, search->best).text,
                   front->plan.greedy ? "Greedy stops here" : "Nothing in the queue can beat that");
    } else if (search->finished) {
        phrase_add(&sentence, "The queue is empty, so there is no route.");
    } else {
        phrase_add(&sentence, "%s%s: %u arc%s tried, ",
                   playback->turn.direction == BACKWARD ? "Back from " : "",
                   describe_node(costs->graph, node).text, change.relaxed,
                   text_plural(change.relaxed));
        if (outlook.improved != NONE) {
            phrase_add(&sentence, "%s", describe_from(costs->graph, node, outlook.improved).text);
            tell_improvement(&sentence, costs, outlook.old_g, front->g[outlook.improved]);
        } else if (outlook.inserted != NONE) {
            phrase_add(&sentence, "%s reached at %s",
                       describe_from(costs->graph, node, outlook.inserted).text,
                       cost_figure(costs, front->g[outlook.inserted]).text);
            if (change.inserts > 1)
                phrase_add(&sentence, ", and %u more", change.inserts - 1);
        } else {
            phrase_add(&sentence, "nothing improved");
        }
        phrase_add(&sentence, ".");
    }
    return sentence;
}

static bool rewind_to_start(Playback *playback, Query query) {
    const Stop *stops = playback->router->graph.map->stops.items;
    playback->step = 0;
    playback->change = (Counts){0};
    playback->sentence = (Phrase){{0}};
    phrase_add(&playback->sentence, "%s goes in the queue, at no cost",
               stops[query.from.stop].name);
    if (query.algorithm == TMAP_BIDIRECTIONAL)
        phrase_add(&playback->sentence, ", and %s in a second one", stops[query.to.stop].name);
    phrase_add(&playback->sentence, ".");
    return router_start(playback->router, &playback->search, query);
}

bool playback_start(Playback *playback, TmapRouter *router, Query query, uint32_t total) {
    playback->router = router;
    playback->total = total;
    return rewind_to_start(playback, query);
}

bool playback_seek(Playback *playback, uint32_t step) {
    Search *search = &playback->search;
    step = MIN(step, playback->total);
    if (step < playback->step && !rewind_to_start(playback, search->query))
        return false;
    if (step == playback->step)
        return true;
    search_run(search, step - 1 - playback->step);
    const Counts before = search_counts(search);
    const Turn next = search_peek(search);
    const Outlook outlook =
        look_ahead(&search->fronts[next.direction], search->costs->graph, next.node);
    playback->turn = search_step(search);
    const Counts after = search_counts(search);
    playback->step = step;
    playback->change = (Counts){1, after.relaxed - before.relaxed, after.inserts - before.inserts,
                                after.decreases - before.decreases};
    playback->sentence = tell_step(playback, outlook);
    return true;
}

void playback_free(Playback *playback) {
    search_free(&playback->search);
}

static Entry entry_of(const Front *front, uint32_t node) {
    return (Entry){front_f(front, node), node};
}

uint32_t playback_queue_head(const Playback *playback, Turn *head, uint32_t room) {
    const Direction direction = search_next_direction(&playback->search);
    const Front *front = &playback->search.fronts[direction];
    uint32_t count = 0;
    for (uint32_t i = 0; i < front->counts.inserts; i++) {
        const uint32_t node = front->reached[i];
        if (front->closed[node])
            continue;
        uint32_t at = count;
        for (; at > 0 && entry_before(entry_of(front, node), entry_of(front, head[at - 1].node));
             at--)
            if (at < room)
                head[at] = head[at - 1];
        if (at < room)
            head[at] = (Turn){direction, node};
        count = MIN(count + 1, room);
    }
    return count;
}
