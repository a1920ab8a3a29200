#include "tui/lesson/numbers.h"

#include <string.h>

#include "assign/describe.h"
#include "base/choice.h"
#include "formats/demand.h"
#include "query/query.h"
#include "search/trips/trip.h"

enum { COST, EXPANDED, DEPART, ARRIVE, WAIT, G, H, F, MEAN };

static const char *const WORDS[] = {"cost", "expanded", "depart", "arrive", "wait",
                                    "g",    "h",        "f",      "mean",   NULL};

static NumberText tell_trip(const Planner *planner, const TmapTrip *trip, uint32_t word) {
    if (word == EXPANDED)
        return number_count(trip->expanded);
    if (word == DEPART || word == ARRIVE)
        return trip_clock(trip, word == DEPART ? trip_depart_ms(trip) : trip_arrive_ms(trip));
    if (word == WAIT)
        return trip_waits_text(trip, trip->legs, trip->leg_count);
    if (!map_has(planner->map, HAS_TIMES))
        return map_weight(planner->map, trip->time_ms);
    return planner->settings.by == TMAP_BY_DISTANCE ? number_distance(trip->distance_cm)
                                                    : trip_time_text(trip);
}

/* Of the step's trip, by its algorithm or by the one named. */
static bool of_trip(Planner *planner, uint32_t word, const char *named, NumberText *number,
                    TmapError *error) {
    uint32_t algorithm = *named ? 0 : planner->algorithm;
    while (*named && algorithm < ALGORITHM_COUNT && !text_same(ALGORITHMS[algorithm].name, named))
        algorithm++;
    if (algorithm == ALGORITHM_COUNT)
        return error_set(error, "'%s' in {%s %s} is no algorithm", named, WORDS[word], named);
    if (!planner->has_goal && !(planner->wants_tree && word == EXPANDED))
        return error_set(error, "{%s} needs two 'ends'", WORDS[word]);
    if ((word == DEPART || word == ARRIVE) && !planner->settings.is_timed)
        return error_set(error, "{%s} needs a 'time'", WORDS[word]);
    Result result;
    planner->running = NONE;
    if (!query_answer(planner->router, planner_request(planner, (TmapAlgorithm)algorithm), &result,
                      error))
        return false;
    const bool is_known = result.trip->found || word == EXPANDED ||
                          error_set(error, "there is no route, so there is no {%s}", WORDS[word]);
    *number = tell_trip(planner, result.trip, word);
    tmap_trip_free(result.trip);
    return is_known;
}

/* An h needs no search to be on show, so A* is started only to ask for it. */
static bool of_estimate(Explorer *explorer, const char *named, NumberText *number,
                        TmapError *error) {
    TmapRouter *router = explorer->planner.router;
    Playback playback = {0};
    uint32_t stop = NONE;
    const bool is_known =
        (explorer->planner.has_goal || error_set(error, "{h %s} needs two 'ends'", named)) &&
        finder_resolve(&explorer->finder, named, &stop, error) &&
        (playback_start(&playback, router, planner_request(&explorer->planner, TMAP_ASTAR), 0) ||
         error_memory(error));
    if (is_known)
        *number = cost_label(
            &router->costs,
            playback_label(&playback, (NodeRef){FORWARD, .node = graph_start(&router->graph, stop)})
                .h);
    playback_free(&playback);
    return is_known;
}

/* Of a node, at the step of the search that is on show. */
static bool of_node(Explorer *explorer, uint32_t word, const char *named, NumberText *number,
                    TmapError *error) {
    const Playback *playback = explorer_playback(explorer);
    uint32_t stop = NONE;
    if (word == H && !(explorer_stack_has(explorer, SHOWS_QUEUE) && playback_has_h(playback)))
        return of_estimate(explorer, named, number, error);
    if (!explorer_stack_has(explorer, SHOWS_QUEUE) ||
        player_step(&explorer->player)->step == NONE || playback->side_count == 0)
        return error_set(error, "{%s %s} needs a search that is watched, and its 'step'",
                         WORDS[word], named);
    if (!finder_resolve(&explorer->finder, named, &stop, error))
        return false;
    const NodeLabel label = playback_label(
        playback, (NodeRef){FORWARD, .node = graph_start(&playback->router->graph, stop)});
    const Cost cost = word == H                                     ? label.h
                      : word == G || label.state == LABEL_UNREACHED ? label.g
                                                                    : label.g + label.h;
    *number = cost_label(playback->costs, cost);
    return true;
}

static bool of_loads(const Explorer *explorer, NumberText *number, TmapError *error) {
    AssignPlan plan = {method_suiting(explorer->map), explorer->planner.settings, .alpha = NAN,
                       .beta = NAN};
    Report report = {.path = explorer->demand_source.path};
    plan.settings.closed = explorer->planner.closed;
    TmapDemand *demand = report.path ? demand_read(explorer->map, &report, NULL)
                                     : tmap_demand_gravity(explorer->map, error);
    if (report_failed(&report))
        report_first_error(&report, error);
    Loads *loads = demand ? assign(demand, &plan, NULL, error) : NULL;
    const bool is_known = loads != NULL;
    *number = describe_mean(explorer->map, is_known ? loads->whole.mean_time_s : 0);
    loads_free(loads);
    tmap_demand_free(demand);
    report_free(&report);
    return is_known;
}

static bool look_up(Explorer *explorer, const char *inside, size_t length, NumberText *number,
                    TmapError *error) {
    Text asked = {{0}};
    text_add(&asked, "%.*s", (int)length, inside);
    char *named = asked.text + strcspn(asked.text, " ");
    if (*named)
        *named++ = '\0';
    const uint32_t word = choice_find(WORDS, asked.text);
    if (word == NONE)
        return error_set(error, "{%s} is no number that tmap knows; %s, or write {{ for a brace",
                         asked.text, choice_advice(WORDS, asked.text).text);
    return word == MEAN ? of_loads(explorer, number, error)
           : word >= G  ? of_node(explorer, word, named, number, error)
                        : of_trip(&explorer->planner, word, named, number, error);
}

bool numbers_fill(Explorer *explorer, bool are_known, TmapError *error) {
    Player *player = &explorer->player;
    size_t used = 0;
    player->text[0] = '\0';
    for (const char *at = player_step(player)->text;
         *at && used + sizeof(NumberText) < sizeof player->text;) {
        const size_t length = *at == '{' && at[1] != '{' ? strcspn(at, "}") : 0;
        NumberText piece = {{*at}};
        if (length > 0 && at[length]) {
            piece = (NumberText){"…"};
            if (are_known && !look_up(explorer, at + 1, length - 1, &piece, error))
                return false;
            at += length;
        }
        at += 1 + (*at == '{' && at[1] == '{');
        used += (size_t)snprintf(player->text + used, sizeof player->text - used, "%s", piece.text);
    }
    return true;
}
