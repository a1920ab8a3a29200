#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "cli/answer.h"
#include "search/trips/trip.h"
#include "timetable/timetable.h"

/* A line of output that is safe for a terminal, whatever is in the names. */
PRINTF_LIKE(1, 2) static void say(const char *format, ...) {
    char raw[4096];
    char safe[sizeof raw];
    FORMAT_INTO(raw, format);
    puts(text_printable(safe, sizeof safe, raw));
}

static void print_trace(const Answer *answer) {

    const Costs *costs = &answer->router->costs;

    const bool has_keys = answer->playback->has_heap;
    say(*cost_unit(costs) ? "%6s %9s %9s %9s  node (costs in %s)" : "%6s %9s %9s %9s  node%s",
        "step", "g", "h", has_keys ? "f" : answer->playback->terms.rank, cost_unit(costs));
    for (uint32_t i = 0; i < answer->trace->count; i++) {
        const Expansion *step = &answer->trace->items[i];
        const bool is_reached = step->g != COST_INFINITE;
        say("%6u %9.2f %9.2f %9.*f  %s%s", i + 1,
            is_reached ? cost_everyday(costs, step->g) : (double)INFINITY,
            cost_everyday(costs, step->h), has_keys ? 2 : 0,
            has_keys ? cost_everyday(costs, step->f) : step->rank,
            playback_entry_name(answer->playback, step->at, 60).text,
            step->at.direction == BACKWARD ? " (backward)"
            : step->is_again               ? " (reopened)"
                                           : "");
    }
    putchar('\n');
}

/* By the clock each stop has its times in the margin: the arrival, and under it the departure. */
static NumberText margin(const TmapTrip *trip, int64_t ms, bool is_shown) {
    NumberText number = {{0}};
    if (trip_is_timed(trip))
        snprintf(number.text, sizeof number.text, " %-*s",
                 (int)MAX(strlen(trip_clock(trip, trip_depart_ms(trip)).text),
                          strlen(trip_clock(trip, trip_arrive_ms(trip)).text)),
                 is_shown ? trip_clock(trip, ms).text : "");
    return number;
}

/* ", along A and B", with the first and the last where there are many; or that it is an estimate.
 */
static Text describe_way(const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg) {
    const StreetWalk *walk = trip_street_walk(trip, map, leg);
    const uint32_t count = walk ? walk->streets.count : 0;
    Text words = {{0}};
    if (walk && count > 0)
        text_add(&words, ", along %.100s", walk->streets.items[0]);
    if (walk && count > 1)
        text_add(&words, "%s %.100s", count == 2 ? " and" : " and on to",
                 array_last(&walk->streets));
    return trip_walk_is_estimate(trip, map, leg) ? (Text){" (an estimate)"} : words;
}

static void print_leg(const TmapMap *map, const TmapTrip *trip, uint32_t index) {
    const TmapLeg *leg = &trip->legs[index];
    const int64_t depart_ms = tmap_leg_depart_ms(trip, index);
    const NumberText blank = margin(trip, 0, false);
    const bool stays = trip_stays_aboard(trip, leg);
    const bool is_averaged = tmap_leg_is_averaged(trip, index);
    const int64_t wait_ms =
        index == 0 && trip_is_timed(trip) ? depart_ms - trip_depart_ms(trip) : leg->wait_ms;
    char wait[64] = "";
    if ((leg->line_count > 0 && !stays && !trip_is_timed(trip)) || wait_ms > 0)
        snprintf(wait, sizeof wait, "%s %s, ",
                 stays         ? "dwell"
                 : is_averaged ? "average wait"
                               : "wait",
                 trip_waits_text(trip, leg, 1).text);
    if (leg->line_count > 0) {
        say("%s    | %s%s %s%s%s%s", margin(trip, depart_ms, wait_ms > 0).text,
            stays ? "stay aboard: " : "", MODE_NAMES[leg->mode],
            describe_lines(map, leg->lines, leg->line_count).text, leg->toward ? " toward " : "",
            leg->toward ? leg->toward : "",
            tmap_leg_must_be_booked(trip, index)   ? " (must be booked)"
            : tmap_leg_is_approximate(trip, index) ? " (approximate times)"
                                                   : "");
        say("%s    | %sride %s, %s, %u stop%s", blank.text, wait, trip_ride_text(trip, leg).text,
            number_distance(leg->distance_cm).text, leg->stop_count - 1,
            text_plural(leg->stop_count - 1));
    } else if (leg_is_change(leg)) {
        say("%s    : %schange %s", blank.text, wait, trip_ride_text(trip, leg).text);
    } else {
        say("%s    : %s%s %s, %s%s", blank.text, wait, trip_leg_verb(trip, map, leg),
            trip_ride_text(trip, leg).text, number_distance(leg->distance_cm).text,
            describe_way(map, trip, leg).text);
    }
    if (trip_stays_at_stop(trip, map, leg))
        return;
    say("%s  %s", margin(trip, depart_ms + leg->time_ms, true).text,
        end_name(map, trip_end(trip, map, leg, leg->stop_count - 1), &(EndText){0}));
}

/* Each node, with the weight of the edge to it and the cost so far. */
static void print_edges(const TmapMap *map, const TmapTrip *trip) {
    int64_t sum = 0;
    putchar('\n');
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        if (leg == trip->legs)
            say("%10s %9s  %s", "", "0", tmap_stop_name(map, leg->stops[0]));
        sum += leg->time_ms;
        const NumberText weight = map_signed_weight(map, leg->time_ms);
        say("%10s %9s  %s", weight.text, map_weight(map, sum).text,
            tmap_stop_name(map, leg->stops[1]));
    }
    if (trip->leg_count > 0)
        putchar('\n');
}

static void print_streets(const TmapMap *map, const TmapTrip *trip) {
    putchar('\n');
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++)
        say("%9s %8s  %s", number_distance(leg->distance_cm).text,
            number_duration(leg->wait_ms + leg->time_ms).text,
            trip_street(trip, leg)
                ? instruction_text(trip_instruction(trip, leg),
                                   leg > trip->legs ? trip_instruction(trip, leg - 1) : NULL)
                      .text
                : leg_verb(leg));
    say("%s", "");
    if (trip_assumes_empty_roads(trip))
        say("%s", EMPTY_ROADS);
    if (map->credit)
        say("%s", map->credit);
}

static void print_legs(const TmapMap *map, const TmapTrip *trip) {
    if (trip->leg_count > 0) {
        putchar('\n');
        say("%s  %s", margin(trip, trip_depart_ms(trip), true).text,
            end_name(map, trip_end(trip, map, trip->legs, 0), &(EndText){0}));
    }
    for (uint32_t i = 0; i < trip->leg_count; i++)
        print_leg(map, trip, i);
    putchar('\n');
    if (*trip_caveat(trip, map).text)
        say("%s", trip_caveat(trip, map).text);
}

static void print_alternatives(const Answer *answer) {
    const Trips *trips = answer->alternatives;
    for (uint32_t i = 0; i < trips->count; i++) {
        const TmapTrip *trip = trips->items[i];
        const bool is_above = trip_totals_equal(trip, answer->trip);
        say("Alternative %u of %u: %s, %s%s", i + 1, trips->count, trip_headline(trip).text,
            number_distance(trip->distance_cm).text, is_above ? ", as above" : "");
        if (is_above)
            putchar('\n');
        else
            print_legs(answer->router->graph.map, trip);
    }
}

static void print_departures(const Answer *answer, const char *from, const char *to) {
    const TmapMap *map = answer->router->graph.map;
    const Trips *trips = answer->departures;
    say("%s to %s: %u trip%s worth taking from %s to %s", from, to, trips->count,
        text_plural(trips->count),
        wall_text(answer->router->graph.day.clock, answer->request.when.time_ms).text,
        wall_text(answer->router->graph.day.clock, answer->request.when.last_ms).text);
    putchar('\n');
    for (uint32_t i = 0; i < trips->count; i++) {
        const TmapTrip *trip = trips->items[i];
        Text lines = {{0}};
        for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++)
            if (leg->line_count > 0)
                text_add(&lines, "%s%s", *lines.text ? ", " : "",
                         describe_lines(map, leg->lines, leg->line_count).text);
        Text times = {"any time"};
        if (!trip_is_free(trip))
            snprintf(times.text, sizeof times.text, "%s to %s",
                     trip_clock(trip, trip_depart_ms(trip)).text,
                     trip_clock(trip, trip_arrive_ms(trip)).text);
        say("  %-14s  %7s  %-10s  %s", times.text, trip_time_text(trip).text,
            trip_changes(trip).text, *lines.text ? lines.text : "on foot");
    }
    if (trips->count == 0)
        say("  The next is %s.", trip_headline(answer->trip).text);
    putchar('\n');
}

static void print_trip(const Answer *answer, const char *from, const char *to) {
    const TmapTrip *trip = answer->trip;
    Text time = {{0}};
    if (trip_is_timed(trip))
        text_add(&time, "leave %s, arrive %s, ", trip_clock(trip, trip_depart_ms(trip)).text,
                 trip_clock(trip, trip_arrive_ms(trip)).text);
    text_add(&time, "%s", trip_time_text(trip).text);
    const TmapMap *map = answer->router->graph.map;
    if (!map_has(map, HAS_TIMES))
        say("%s to %s: cost %s, %u edge%s", from, to, map_weight(map, trip->time_ms).text,
            trip->leg_count, text_plural(trip->leg_count));
    else
        say("%s to %s: %s, %s%s%s", from, to, time.text, number_distance(trip->distance_cm).text,
            map_has(map, HAS_JUNCTIONS) ? "" : ", ",
            map_has(map, HAS_JUNCTIONS) ? "" : trip_changes(trip).text);
    if (answer->best)
        say("%s search is %s.", ALGORITHMS[answer->request.algorithm].title, answer->warning.text);
    if (*answer->simpler.text)
        say("%s", answer->simpler.text);
    (!map_has(map, HAS_TIMES)      ? print_edges
     : map_has(map, HAS_JUNCTIONS) ? print_streets
                                   : print_legs)(map, trip);
    if (answer->alternatives && map_has(map, HAS_TRANSIT))
        print_alternatives(answer);
}

/* Each stop with its cost and its parent, and beside a cost that is too high the right one. */
static void print_tree(const Answer *answer, const char *from) {
    const TmapMap *map = answer->router->graph.map;
    const Costs *costs = &answer->router->costs;
    const StopTree *tree = answer->tree;
    const bool has_times = map_has(map, HAS_TIMES);
    Cost *best = answer->best_tree ? array_zeroed(map->stops.count, sizeof *best) : NULL;
    int32_t width = 6;
    for (uint32_t i = 0; best && i < answer->best_tree->count; i++)
        best[answer->best_tree->items[i].stop] = answer->best_tree->items[i].cost;
    for (const TreeStop *stop = tree->items; stop < array_end(tree); stop++)
        width = CLAMP(text_width(tmap_stop_name(map, stop->stop)), width, 28);
    say("From %s: %s of %s %s%s reached", from, number_count(tree->count).text,
        number_count(map->stops.count).text, map_noun(map), text_plural(map->stops.count));
    if (answer->best)
        say("%s search is %s.", ALGORITHMS[answer->request.algorithm].title, answer->warning.text);
    say("%s", "");
    say("%s  %-*s  parent", has_times ? "     time  distance" : "     cost", width, map_noun(map));
    for (const TreeStop *stop = tree->items; stop < array_end(tree); stop++) {
        const char *name = tmap_stop_name(map, stop->stop);
        Text row = {{0}};
        text_add(
            &row, "%9s",
            (has_times ? number_duration(stop->time_ms) : map_weight(map, stop->time_ms)).text);
        if (has_times)
            text_add(&row, " %9s", number_distance(stop->distance_cm).text);
        const bool is_wrong =
            best && cost_objective(costs, best[stop->stop]) < cost_objective(costs, stop->cost);
        say("%s  %s%*s%s%s%s", row.text, name,
            stop->parent == NONE ? 0 : MAX(width - text_width(name), 0) + 2, "",
            stop->parent == NONE ? "" : tmap_stop_name(map, stop->parent),
            is_wrong ? "; the best is " : "",
            is_wrong ? cost_text(costs, best[stop->stop]).text : "");
    }
    putchar('\n');
    free(best);
}

static void print_cycle(const Answer *answer, const char *from) {
    say("No shortest path from %s. %s", from, answer->warning.text);
    print_edges(answer->router->graph.map, tmap_trip_negative_cycle(answer->trip));
}

void answer_print_text(const Answer *answer) {
    const TmapRouter *router = answer->router;
    const TmapMap *map = router->graph.map;
    const TmapTrip *trip = answer->trip;
    const char *from = end_name(map, answer->request.ends.from, &(EndText){0});
    const char *to = end_name(map, answer->request.ends.to, &(EndText){0});
    if (answer->trace)
        print_trace(answer);
    if (answer->tree)
        print_tree(answer, from);
    else if (trip->found)
        (answer->departures ? print_departures : print_trip)(answer, from, to);
    else if (tmap_trip_negative_cycle(trip))
        print_cycle(answer, from);
    else
        say("No route from %s to %s%s. %s", from, to, answer->limit ? " at that time" : "",
            answer->warning.text);
    const Algorithm *algorithm = &ALGORITHMS[answer->request.algorithm];
    Text settings = {{0}};
    text_add(&settings, "by %s",
             map_has(map, HAS_TIMES) ? OBJECTIVE_NAMES[router->settings.by] : "cost");
    if (algorithm_uses_heap(answer->request.algorithm))
        text_add(&settings, ", %s heap", HEAP_NAMES[answer->request.heap]);
    if (map_has(map, HAS_TRANSIT) && router->graph.is_timed)
        text_add(&settings, ", timetable of %s", service_day_text(map, &router->graph.day).text);
    else if (map_has(map, HAS_TRANSIT))
        text_add(&settings, ", %s waits", waits_name(router->graph.waits));
    say("%s %s %s %s%s (%s).", algorithm->title, algorithm->scans ? "scanned" : "expanded",
        number_count(trip->expanded).text, algorithm->scans ? algorithm->scans : "node",
        text_plural(trip->expanded), settings.text);
    if (router->graph.is_timed && router->graph.day.beyond)
        say("%s", service_day_caveat(map, &router->graph.day).text);
    if (answer->lacks_heuristic && (!map_has(map, HAS_POSITIONS) || !map_has(map, HAS_TIMES)))
        say("It has no heuristic, since %s; 'estimates' in a map gives it one.",
            !map_has(map, HAS_POSITIONS) ? "the positions are invented"
                                         : "some edge costs nothing");
}
