/* A trip in a few words. */
#include "graph/describe.h"
#include "search/trips/trip.h"

#include <string.h>

/* The longest trips that round to under a minute, and to under ten. */
enum { TINY_TRIP_MS = 59500, SHORT_TRIP_MS = 570000 };

NumberText trip_changes(const TmapTrip *trip) {
    NumberText number = {"no changes"};
    if (trip->changes > 0)
        snprintf(number.text, sizeof number.text, "%u change%s", trip->changes,
                 text_plural(trip->changes));
    return number;
}

bool trip_stays_at_stop(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg) {
    return leg_is_change(leg) ||
           (leg->mode == TMAP_WALK && leg + 1 < trip->legs + trip->leg_count &&
            leg[1].line_count > 0 && leg->stops[0] != NONE &&
            strcmp(tmap_stop_name(map, leg->stops[0]), tmap_stop_name(map, leg[1].stops[0])) == 0);
}

const char *trip_leg_verb(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg) {
    return leg > trip->legs && trip_stays_at_stop(trip, map, leg) ? "change" : leg_verb(leg);
}

/* Every moment of a trip is rounded, and each time is the difference of two moments. Clocks show
 * whole minutes, rounded down. Without them a short trip has tenths of minutes, or seconds. */
static int64_t shown_moment_ms(const TmapTrip *trip, int64_t ms) {
    if (trip_is_timed(trip))
        return (int64_t)floor((double)ms / MINUTE_MS) * MINUTE_MS;
    const int64_t unit_ms = trip->time_ms < TINY_TRIP_MS    ? 1000
                            : trip->time_ms < SHORT_TRIP_MS ? MINUTE_MS / 10
                                                            : MINUTE_MS;
    return (ms + unit_ms / 2) / unit_ms * unit_ms;
}

static int64_t shown_between_ms(const TmapTrip *trip, int64_t from_ms, int64_t to_ms) {
    return shown_moment_ms(trip, to_ms) - shown_moment_ms(trip, from_ms);
}

static NumberText time_text(const TmapTrip *trip, int64_t shown_ms, int64_t exact_ms) {
    if (shown_ms == 0 && exact_ms > 0)
        return trip_is_timed(trip) || trip->time_ms >= SHORT_TRIP_MS ? (NumberText){"<1 min"}
                                                                     : number_duration(exact_ms);
    return trip->time_ms >= TINY_TRIP_MS && shown_ms < MINUTE_MS
               ? number_with_unit((double)shown_ms / MINUTE_MS, 1, "min")
               : number_duration(shown_ms);
}

static NumberText time_between(const TmapTrip *trip, int64_t from_ms, int64_t to_ms) {
    return time_text(trip, shown_between_ms(trip, from_ms, to_ms), to_ms - from_ms);
}

static int64_t leg_depart_ms(const TmapTrip *trip, const TmapLeg *leg) {
    if (trip_is_timed(trip))
        return tmap_leg_depart_ms(trip, (uint32_t)(leg - trip->legs));
    int64_t ms = leg->wait_ms;
    for (const TmapLeg *before = trip->legs; before < leg; before++)
        ms += before->wait_ms + before->time_ms;
    return ms;
}

NumberText trip_time_text(const TmapTrip *trip) {
    return trip_is_timed(trip) ? time_between(trip, trip_depart_ms(trip), trip_arrive_ms(trip))
                               : time_between(trip, 0, trip->time_ms);
}

NumberText trip_waits_text(const TmapTrip *trip, const TmapLeg *first, uint32_t count) {
    int64_t shown_ms = 0;
    int64_t exact_ms = 0;
    for (const TmapLeg *leg = first; leg < first + count; leg++) {
        const int64_t depart_ms = leg_depart_ms(trip, leg);
        const int64_t start_ms = leg == trip->legs && trip_is_timed(trip)
                                     ? trip_depart_ms(trip)
                                     : depart_ms - leg->wait_ms;
        shown_ms += shown_between_ms(trip, start_ms, depart_ms);
        exact_ms += depart_ms - start_ms;
    }
    return time_text(trip, shown_ms, exact_ms);
}

NumberText trip_ride_text(const TmapTrip *trip, const TmapLeg *leg) {
    const int64_t depart_ms = leg_depart_ms(trip, leg);
    return time_between(trip, depart_ms, depart_ms + leg->time_ms);
}

Text trip_simpler_text(const TmapTrip *trip, TmapTrip *const *alternatives, uint32_t count) {
    enum { FEW_MINUTES = 5 };
    const int64_t rides = trip_objective(trip, TMAP_BY_CHANGES);
    Text words = {{0}};
    for (uint32_t i = 0; i < count && !*words.text; i++) {
        const TmapTrip *other = alternatives[i];
        const int64_t other_rides = trip_objective(other, TMAP_BY_CHANGES);
        if (other_rides >= rides ||
            other->time_ms > trip->time_ms + (int64_t)FEW_MINUTES * MINUTE_MS)
            continue;
        text_add(&words, "%s%s", other_rides > 0 ? "With " : "On foot",
                 other_rides > 0 ? trip_changes(other).text : "");
        if (trip_is_timed(other))
            text_add(&words, ": %s-%s.", trip_clock(other, trip_depart_ms(other)).text,
                     trip_clock(other, trip_arrive_ms(other)).text);
        else
            text_add(&words, ": %s.", trip_time_text(other).text);
    }
    return words;
}

Text trip_headline(const TmapTrip *trip) {
    bool only_walks = trip->leg_count > 0;
    for (uint32_t i = 0; i < trip->leg_count; i++)
        only_walks &= trip->legs[i].mode == TMAP_WALK;
    Text words = {{0}};
    if (trip_is_timed(trip))
        text_add(&words, "%s-%s, ", trip_clock(trip, trip_depart_ms(trip)).text,
                 trip_clock(trip, trip_arrive_ms(trip)).text);
    else
        text_add(&words, "%s, ", trip_time_text(trip).text);
    text_add(&words, "%s", only_walks ? "on foot" : trip_changes(trip).text);
    return words;
}

Text trip_as_limit(const TmapTrip *trip, Direction direction) {
    Text words = {{0}};
    text_add(&words,
             direction == FORWARD ? "The last trip left at %s, and arrived at %s."
                                  : "The first trip leaves at %s, and arrives at %s.",
             trip_clock(trip, trip_depart_ms(trip)).text,
             trip_clock(trip, trip_arrive_ms(trip)).text);
    return words;
}

/* "Line 2 and 5", and then the words for one or for several. */
static void tell_of_lines(Text *words, const TmapTrip *trip, const TmapMap *map,
                          bool (*applies)(const TmapTrip *, uint32_t), const char *one,
                          const char *several) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < trip->leg_count; i++)
        if (applies(trip, i))
            text_add(words, "%s%.40s",
                     count++        ? " and "
                     : *words->text ? " Line "
                                    : "Line ",
                     describe_lines(map, trip->legs[i].lines, trip->legs[i].line_count).text);
    if (count > 0)
        text_add(words, " %s", count == 1 ? one : several);
}

Text trip_caveat(const TmapTrip *trip, const TmapMap *map) {
    Text words = {{0}};
    tell_of_lines(&words, trip, map, tmap_leg_must_be_booked, "must be booked with its agency.",
                  "must be booked with their agencies.");
    tell_of_lines(&words, trip, map, tmap_leg_is_averaged,
                  "has no timetable, so its wait is an average.",
                  "have no timetable, so their waits are averages.");
    tell_of_lines(&words, trip, map, tmap_leg_is_approximate,
                  "keeps a headway, so its times are approximate.",
                  "keep a headway, so their times are approximate.");
    return words;
}

Text trip_shortfall(const TmapMap *map, const TmapTrip *trip, const TmapTrip *best,
                    TmapObjective by) {
    /* Where boardings tie, `changes` is judged by time. */
    if (by == TMAP_BY_CHANGES && trip_objective(trip, by) == trip_objective(best, by))
        by = TMAP_BY_TIME;
    const int64_t least = trip_objective(best, by);
    const int64_t extra = trip_objective(trip, by) - least;
    Text words = {"as good as the best, this time"};
    if (tmap_trip_negative_cycle(best))
        words = (Text){"there is no best, since the origin reaches a negative cycle"};
    else if (extra > 0 && least <= 0 && !map_has(map, HAS_TIMES))
        snprintf(words.text, sizeof words.text, "%s more than the best",
                 map_weight(map, extra).text);
    else if (extra > 0 && by == TMAP_BY_CHANGES)
        snprintf(words.text, sizeof words.text, "%u more ride%s than the best", (uint32_t)extra,
                 text_plural((uint64_t)extra));
    else if (extra > 0 && !map_has(map, HAS_TIMES))
        snprintf(words.text, sizeof words.text, "%s (%.0f%%) more than the best",
                 map_weight(map, extra).text, 100.0 * (double)extra / (double)MAX(least, 1));
    else if (extra > 0)
        snprintf(words.text, sizeof words.text, "%s (%.0f%%) %s than the best",
                 by == TMAP_BY_TIME ? number_duration(extra).text : number_distance(extra).text,
                 100.0 * (double)extra / (double)MAX(least, 1),
                 by == TMAP_BY_TIME ? "slower" : "longer");
    return words;
}
