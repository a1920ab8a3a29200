#include "base/text.h"
#include "cli/answer.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/pairs.h"
#include "cli/steps.h"
#include "query/optimality.h"
#include "query/playback.h"

#include <stdlib.h>
#include <string.h>

typedef enum { AS_TEXT, AS_JSON, AS_GEOJSON, AS_TABLE } Format;
static const char *const FORMATS[] = {"text", "json", "geojson", TABLE_STYLE_WORDS, NULL};

typedef struct {
    const Args *args;
    uint32_t format;
    City city;
    Trace trace;
    StopTree trees[2]; /* the one found, and the best */
    Playback playback;
    uint32_t answered;
    bool found;
} Routing;

static bool find_trace(Routing *routing, Request request, uint32_t steps) {
    Playback *playback = &routing->playback;
    Trace *trace = &routing->trace;
    bool *was_expanded = array_zeroed(routing->city.router->costs.forward.node_count, sizeof(bool));
    bool allocated = was_expanded &&
                     playback_start(playback, routing->city.router, request, steps) &&
                     array_reserve(trace, steps);
    for (trace->count = 0; allocated && trace->count < steps; trace->count++) {
        allocated = playback_seek(playback, trace->count + 1);
        const NodeRef at = playback->last.expanded;
        const NodeLabel label = playback_label(playback, at);
        Expansion *step = &trace->items[trace->count];
        *step = (Expansion){at, label.g, label.h, label.key, playback_rank(playback, at), false};
        step->is_again = was_expanded[at.node] && playback_counts(playback).reopened > 0;
        was_expanded[at.node] = true;
    }
    free(was_expanded);
    return allocated;
}

static bool print_answer(Routing *routing, const Answer *answer) {
    if (routing->format == AS_JSON)
        return json_print_line(answer_json(answer));
    if (routing->format == AS_GEOJSON)
        return json_print_line(answer_geojson(answer));
    if (routing->answered++ > 0)
        putchar('\n');
    answer_print_text(answer);
    return !ferror(stdout);
}

/* A trip that is not guaranteed best is held against one that is. The router then has that search.
 */
static bool compare_with_best(Routing *routing, const Result *result, Answer *answer,
                              TmapTrip **best) {
    TmapRouter *router = routing->city.router;
    Request baseline = answer->request;
    baseline.algorithm = algorithm_baseline(question_for(router, baseline.when));
    baseline.algorithm = baseline.has_no_goal && !algorithm_has_trace(baseline.algorithm)
                             ? TMAP_DIJKSTRA
                             : baseline.algorithm;
    baseline.rules.kind = SEARCH_REOPEN;
    Result exact;
    if (!query_answer(router, baseline, &exact, NULL))
        return false;
    answer->best = *best = exact.trip;
    const bool has_trees = baseline.has_no_goal && exact.trip->found;
    answer->best_tree = has_trees ? &routing->trees[1] : NULL;
    answer->warning = optimality_warning(&result->optimality, &router->costs,
                                         has_trees ? NULL : result->trip, exact.trip);
    return !has_trees || stop_tree_of(&router->search, &routing->trees[1]);
}

static bool print_result(Routing *routing, Request request, const Result *result) {
    TmapRouter *router = routing->city.router;
    const bool wants_more = routing->args->flags[FLAG_ALTERNATIVES] != NULL;
    const SearchMethod *method = ALGORITHMS[request.algorithm].method;
    const bool tells_simpler = routing->format == AS_TEXT && !wants_more && !request.when.is_span &&
                               query_may_have_simpler(router, result);
    Alternatives more = {0};
    Trips departures = {0};
    TmapTrip *best = NULL;
    TmapTrip *limit = routing->found ? NULL : query_limit(router);
    Answer answer = {router,
                     result->trip,
                     request,
                     .limit = limit,
                     .lacks_heuristic = method->heuristic == HEURISTIC_STRAIGHT_LINE &&
                                        router_lacks_heuristic(router, request.ends.to.stop),
                     .trace = routing->args->flags[FLAG_TRACE] ? &routing->trace : NULL,
                     .playback = &routing->playback,
                     .tree = request.has_no_goal && routing->found ? routing->trees : NULL,
                     .alternatives = wants_more ? &more.trips : NULL,
                     .departures = request.when.is_span ? &departures : NULL};
    if (!routing->found && (routing->format == AS_TEXT || tmap_trip_negative_cycle(result->trip)))
        answer.warning = query_explain_no_route(router);
    const bool allocated =
        (!answer.tree || stop_tree_of(&router->search, routing->trees)) &&
        (!routing->found || result->optimality.is_guaranteed ||
         compare_with_best(routing, result, &answer, &best)) &&
        (!answer.trace || find_trace(routing, request, result->trip->expanded)) &&
        (!(wants_more || tells_simpler) ||
         (query_alternatives(router, request, &more) && alternatives_run(&more, NONE))) &&
        (!request.when.is_span || query_departures(router, request, wants_more, &departures));
    if (tells_simpler)
        answer.simpler = trip_simpler_text(result->trip, more.trips.items, more.trips.count);
    const bool good = allocated ? print_answer(routing, &answer) : refuse("out of memory");
    tmap_trip_free(best);
    tmap_trip_free(limit);
    alternatives_free(&more);
    trips_clear(&departures);
    return good;
}

static bool answer_request(Routing *routing, Request request) {
    TmapRouter *router = routing->city.router;
    Result result;
    TmapError error;
    if (!city_prepare(&routing->city, request.algorithm))
        return false;
    if (!query_answer(router, request, &result, &error))
        return refuse_for(&error);
    routing->found = result.trip->found;
    const bool good =
        routing->format < AS_TABLE
            ? print_result(routing, request, &result)
            : (routing->answered++ == 0 || putchar('\n') != EOF) &&
                  steps_print(router, request, &result, (TableStyle)(routing->format - AS_TABLE),
                              routing->args->flags[FLAG_BLANK] != NULL);
    tmap_trip_free(result.trip);
    return good;
}

/* A bad line still gets its line of JSON, so that answers and questions stay in step. */
static bool answer_line(void *context, const PairLine *line) {
    Routing *routing = context;
    char from[256];
    char to[256];
    bool good = true;
    if (!line->fault) {
        good = answer_request(
            routing, request_of(&routing->city.router->settings, line->ends, routing->city.when));
    } else if (routing->format == AS_JSON || routing->format == AS_GEOJSON) {
        json_t *fault = json_pack(
            "{ss ss sb ss}", "from", text_printable(from, sizeof from, line->from), "to",
            text_printable(to, sizeof to, line->to), "found", false, "error", line->fault);
        good = json_print_line(
            routing->format == AS_GEOJSON ? geojson_collection(fault, json_array()) : fault);
    }
    /* Whoever writes to standard input may be waiting for this answer. */
    return good && (strcmp(routing->args->flags[FLAG_PAIRS], "-") != 0 || fflush(stdout) == 0);
}

static Status answer_all(Routing *routing) {
    const Args *args = routing->args;
    const TmapMap *map = routing->city.router->graph.map;
    if (args->flags[FLAG_PAIRS])
        return pairs_read(args->flags[FLAG_PAIRS], map, answer_line, routing) ? STATUS_DONE
                                                                              : STATUS_BAD_INPUT;
    Request request;
    if (!city_request(&routing->city, args, &request) || !answer_request(routing, request))
        return STATUS_BAD_INPUT;
    return routing->found ? STATUS_DONE : STATUS_NO_ROUTE;
}

static bool has_steps_if_wanted(const Routing *routing) {
    return algorithm_has_trace(routing->city.router->settings.algorithm) ||
           routing->args->word_count == 2 ||
           (!routing->args->flags[FLAG_TRACE] && routing->format < AS_TABLE) ||
           refuse(
               "--trace lists the nodes that a search expands, but this is for %s, which expands none; %s",
               ALGORITHMS[routing->city.router->settings.algorithm].title,
               routing->format == AS_TABLE + TABLE_CSV
                   ? "for a CSV of travel times there is 'tmap matrix'"
                   : "w in the explorer shows it at work");
}

static bool has_alternatives_if_wanted(const Routing *routing) {
    TmapError error;
    if (routing->args->flags[FLAG_ALTERNATIVES] && routing->args->word_count == 2)
        return refuse("--alternatives are other trips to one place, so give TO as well");
    return !routing->args->flags[FLAG_ALTERNATIVES] ||
           require_nonnegative(routing->city.map, "the search for alternatives", &error) ||
           refuse_for(&error);
}

Status command_route(const Args *args) {
    Routing routing = {.args = args};
    const bool ready =
        (args->word_count == 1 || !args->flags[FLAG_PAIRS] ||
         refuse("usage: tmap route MAP FROM [TO], or tmap route MAP --pairs FILE")) &&
        args_choice(args, FLAG_FORMAT, FORMATS, &routing.format) &&
        (!args->flags[FLAG_BLANK] || routing.format >= AS_TABLE ||
         refuse("--blank is for a step table; give --format table, markdown, latex or csv")) &&
        city_open(&routing.city, args, FIRST_FEW_FAULTS) && has_steps_if_wanted(&routing) &&
        has_alternatives_if_wanted(&routing) &&

        (routing.format != AS_GEOJSON || load_has_degrees(routing.city.map));
    const Status status = ready ? answer_all(&routing) : STATUS_BAD_INPUT;
    array_free(&routing.trace);
    array_free(&routing.trees[0]);
    array_free(&routing.trees[1]);
    playback_free(&routing.playback);
    city_close(&routing.city);
    return status;
}
