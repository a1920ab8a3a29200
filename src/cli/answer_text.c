#include "base/text.h"
#include "cli/answer.h"
#include "search/trip.h"

#include <stdarg.h>

/* A line of output that is safe for a terminal, whatever is in the names. */
PRINTF_LIKE(1, 2) static void say(const char *format, ...) {
    char raw[4096];
    char safe[sizeof raw];
    va_list values;
    va_start(values, format);
    vsnprintf(raw, sizeof raw, format, values);
    va_end(values);
    puts(text_printable(safe, sizeof safe, raw));
}

static void print_trace(const Answer *answer) {

    const Costs *costs = &answer->router->costs;

    say("%6s %9s %9s %9s  node (costs in %s)", "step", "g", "h", "f", COST_UNITS[costs->by]);
    for (uint32_t i = 0; i < answer->trace->count; i++) {
        const Expansion *step = &answer->trace->items[i];
        say("%6u %9.2f %9.2f %9.2f  %s%s", i + 1, cost_everyday(costs, step->g),
            cost_everyday(costs, step->h), cost_everyday(costs, step->f),
            describe_query_node(&answer->router->search.access, step->turn.node).text,
            step->turn.direction == BACKWARD ? " (backward)" : "");
    }
    putchar('\n');
}

static void print_leg(const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg) {
    char wait[64] = "";
    const bool stays = trip_stays_aboard(trip, leg);
    if ((leg->line_count > 0 && !stays) || leg->wait_ms > 0)
        snprintf(wait, sizeof wait, "%s %s, ", stays ? "stand" : "wait",
                 number_duration(leg->wait_ms).text);
    if (leg->line_count > 0) {
        say("    | %s%s %s%s%s", stays ? "stay aboard: " : "", MODE_NAMES[leg->mode],
            describe_lines(map, leg->lines, leg->line_count).text, leg->toward ? " toward " : "",
            leg->toward ? leg->toward : "");
        say("    | %sride %s, %s, %u stop%s", wait, number_duration(leg->time_ms).text,
            number_distance(leg->distance_cm).text, leg->stop_count - 1,
            text_plural(leg->stop_count - 1));
    } else if (leg_is_change(leg)) {
        say("    : %schange %s", wait, number_duration(leg->time_ms).text);
        return;
    } else {
        say("    : %s%s %s, %s", wait, MODE_NAMES[leg->mode], number_duration(leg->time_ms).text,
            number_distance(leg->distance_cm).text);
    }
    say("  %s", site_name(map, trip_site(trip, map, leg, leg->stop_count - 1), &(SiteText){0}));
}

static void print_legs(const TmapMap *map, const TmapTrip *trip) {
    if (trip->leg_count > 0) {
        putchar('\n');
        say("  %s", site_name(map, trip_site(trip, map, trip->legs, 0), &(SiteText){0}));
    }
    for (uint32_t i = 0; i < trip->leg_count; i++)
        print_leg(map, trip, &trip->legs[i]);
    putchar('\n');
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

void answer_print_text(const Answer *answer) {
    const TmapRouter *router = answer->router;
    const TmapMap *map = router->graph.map;
    const TmapTrip *trip = answer->trip;
    const char *from = site_name(map, answer->ends.from, &(SiteText){0});
    const char *to = site_name(map, answer->ends.to, &(SiteText){0});
    if (answer->trace)
        print_trace(answer);
    if (trip->found) {
        say("%s to %s: %s, %s, %s", from, to, number_duration(trip->time_ms).text,
            number_distance(trip->distance_cm).text, trip_changes(trip).text);
        if (answer->best)
            say("Greedy search is not guaranteed best: %s.",
                trip_shortfall(trip, answer->best, router->costs.by).text);
        print_legs(map, trip);
        if (answer->alternatives)
            print_alternatives(answer);
    } else {
        say("No route from %s to %s. %s", from, to, describe_no_route(&router->search.access).text);
    }
    say("%s expanded %s node%s (by %s, %s heap, %s waits).", ALGORITHM_TITLES[router->algorithm],
        number_count(trip->expanded).text, text_plural(trip->expanded),
        OBJECTIVE_NAMES[router->costs.by], HEAP_NAMES[router->heap],
        waits_name(router->graph.waits));
}
