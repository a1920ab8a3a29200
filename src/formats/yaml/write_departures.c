#include "formats/yaml/write_departures.h"

#include "base/daytime.h"
#include "formats/yaml/write_calendars.h"
#include "map/limits.h"

#include <stdio.h>
#include <string.h>

/* Words with spaces between, which are much quicker to read than a list. */
typedef struct {
    Emitter *out;
    char text[LIMIT_TEXT_BYTES];
    size_t length;
    bool is_list; /* of several such texts, since they have a limit */
} Words;

static void add_word(Words *words, const char *word) {
    if (words->length + strlen(word) + 2 > sizeof words->text) {
        if (!words->is_list)
            emit_open_list(words->out, NULL, ONE_LINE);
        emit_word(words->out, words->text);
        *words = (Words){.out = words->out, .is_list = true};
    }
    words->length +=
        (size_t)sprintf(words->text + words->length, "%s%s", words->length ? " " : "", word);
}

static void end_words(Words *words) {
    emit_word(words->out, words->text);
    if (words->is_list)
        emit_close_list(words->out);
}

static NumberText clock_of(VehicleTrip trip) {
    const int32_t seconds = trip.start_s + (trip.start_s < 0 ? DAY_SECONDS : 0);
    return seconds % 60 ? daytime_exact(seconds) : daytime_text(seconds);
}

static void write_starts(Emitter *out, const VehicleTrip *trips, uint32_t count) {
    enum { LEAST_SERIES = 4 };
    Words words = {.out = out};
    emit_word(out, "at");
    for (uint32_t i = 0, end = 0; i < count; i = end) {
        const int32_t gap_s = i + 1 < count ? trips[i + 1].start_s - trips[i].start_s : 0;
        for (end = i + 1;
             end < count && gap_s > 0 && trips[end].start_s - trips[end - 1].start_s == gap_s;)
            end++;
        end = end - i >= LEAST_SERIES ? end : i + 1;
        char word[128];
        snprintf(word, sizeof word, "%s-%s/%s", clock_of(trips[i]).text,
                 clock_of(trips[end - 1]).text, number_decimal(gap_s / 60.0, 5).text);
        add_word(&words, end > i + 1 ? word : clock_of(trips[i]).text);
    }
    end_words(&words);
}

static void write_timing(Emitter *out, const StopTime *stop_times, uint32_t count) {
    Words words = {.out = out};
    emit_word(out, "seconds");
    for (uint32_t i = 1; i < count; i++) {
        char word[32];
        const int32_t dwell_s = stop_times[i].departure - stop_times[i].arrival;
        snprintf(word, sizeof word, dwell_s ? "%d+%d" : "%d",
                 stop_times[i].arrival - stop_times[i - 1].departure, dwell_s);
        add_word(&words, word);
    }
    end_words(&words);
}

/* A trip, and the earliest start of those that it is written with. */
typedef struct {
    VehicleTrip trip;
    int32_t first_s;
} Listed;

static int compare_listed(const void *left, const void *right) {
    const Listed *a = left;
    const Listed *b = right;
    if (a->trip.calendar != b->trip.calendar)
        return COMPARE(a->trip.calendar, b->trip.calendar);
    if (a->trip.is_approximate != b->trip.is_approximate)
        return COMPARE(a->trip.is_approximate, b->trip.is_approximate);
    if (a->first_s != b->first_s)
        return COMPARE(a->first_s, b->first_s);
    return a->trip.timing != b->trip.timing ? COMPARE(a->trip.timing, b->trip.timing)
                                            : COMPARE(a->trip.start_s, b->trip.start_s);
}

static bool go_together(VehicleTrip a, VehicleTrip b) {
    return a.timing == b.timing && a.calendar == b.calendar &&
           a.is_approximate == b.is_approximate && (a.start_s < 0) == (b.start_s < 0);
}

static void put_in_order(VehicleTrip *trips, Listed *listed, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        listed[i] = (Listed){trips[i], 0};
    qsort(listed, count, sizeof *listed, compare_listed);
    for (uint32_t i = 0; i < count; i++)
        listed[i].first_s = i > 0 && go_together(listed[i - 1].trip, listed[i].trip)
                                ? listed[i - 1].first_s
                                : listed[i].trip.start_s;
    qsort(listed, count, sizeof *listed, compare_listed);
    for (uint32_t i = 0; i < count; i++)
        trips[i] = listed[i].trip;
}

void write_departures(Emitter *out, const TmapMap *map, const Route *route) {
    const uint32_t count = route->trips.count;
    if (count == 0)
        return;
    VehicleTrip *trips = array_zeroed(count, sizeof *trips);
    Listed *listed = array_zeroed(count, sizeof *listed);
    out->good = out->good && trips && listed;
    if (out->good)
        put_in_order(
            memcpy(trips, &map->schedule.trips.items[route->trips.first], count * sizeof *trips),
            listed, count);
    emit_open_list(out, "departures", BLOCK);
    for (uint32_t i = 0, end = 0; i < count && out->good && trips; i = end) {
        while (end < count && go_together(trips[i], trips[end]))
            end++;
        emit_open_mapping(out, NULL, ONE_LINE);
        write_days(out, map, trips[i].calendar);
        write_starts(out, trips + i, end - i);
        emit_if(out, trips[i].start_s < 0, "day_before", true);
        emit_if(out, trips[i].is_approximate, "approximate", true);
        if (trips[i].timing != NONE)
            write_timing(out, &map->schedule.stop_times.items[trips[i].timing], route->stop_count);
        emit_close_mapping(out);
    }
    emit_close_list(out);
    free(trips);
    free(listed);
}
