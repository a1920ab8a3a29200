/* transfers.txt */
#include "base/error.h"
#include "formats/gtfs/feed.h"
#include <stdlib.h>

enum { FROM, TO, TYPE, SECONDS, FROM_ROUTE, TO_ROUTE, FROM_TRIP, TO_TRIP };

/* Each rule for a trip gives it a route of its own, and a station a node for that. */
enum { MOST_RULED_TRIPS = 20000, MOST_RULED_AT_A_STATION = 200 };

typedef struct {
    Feed *feed;
    uint32_t ruled_trips;
    uint32_t *ruled_at; /* by station */
} TransferReading;

static bool add_continuation(Feed *feed, const Row *row, TransferType type) {
    const DraftContinuation continuation = {hash_get_text(&feed->trip_by_id, row->cells[FROM_TRIP]),
                                            hash_get_text(&feed->trip_by_id, row->cells[TO_TRIP])};
    if (!*row->cells[FROM_TRIP] || !*row->cells[TO_TRIP])
        return feed_note(feed, DROPPED_BAD_ROW, row, *row->cells[FROM_TRIP] ? TO_TRIP : FROM_TRIP);
    return continuation.from == NONE || continuation.to == NONE ||
           (type == TRANSFER_REBOARD
                ? hash_set_pair(&feed->reboardings, continuation.from, continuation.to, 0)
                : array_push(&feed->continuations, continuation));
}

/* Returns false past the limits. */
static bool rule_trip(TransferReading *reading, uint32_t trip, uint32_t platform) {
    Feed *feed = reading->feed;
    if (trip == NONE || feed->trips.items[trip].is_ruled)
        return true;
    uint32_t *here = &reading->ruled_at[feed->draft->stations.items[platform].top];
    if (reading->ruled_trips == MOST_RULED_TRIPS || *here == MOST_RULED_AT_A_STATION)
        return false;
    reading->ruled_trips++;
    ++*here;
    feed->trips.items[trip].is_ruled = true;
    return true;
}

/* The time of a change may depend on the platforms where they lie apart, or a rule names one. */
static void note_platforms(Feed *feed) {
    Station *stations = feed->draft->stations.items;
    for (const Transfer *transfer = feed->transfers.items; transfer < array_end(&feed->transfers);
         transfer++) {
        stations[stations[transfer->from].top].minds_platforms |=
            stations[transfer->from].top != transfer->from;
        stations[stations[transfer->to].top].minds_platforms |=
            stations[transfer->to].top != transfer->to;
    }
    for (Station *station = stations; station < array_end(&feed->draft->stations); station++) {
        Point low = {INFINITY, INFINITY};
        Point high = {-INFINITY, -INFINITY};
        for (uint32_t i = station->first_platform; i != NONE; i = stations[i].next_platform) {
            if (!stations[i].placed)
                continue;
            low = (Point){MIN(low.x, stations[i].at.x), MIN(low.y, stations[i].at.y)};
            high = (Point){MAX(high.x, stations[i].at.x), MAX(high.y, stations[i].at.y)};
        }
        station->minds_platforms |=
            low.x <= high.x && point_distance(low, high) >= NOTICEABLE_WALK_M;
    }
}

static bool on_transfer(void *context, const Row *row) {
    TransferReading *reading = context;
    Feed *feed = reading->feed;
    Draft *draft = feed->draft;
    uint32_t type = *row->cells[TYPE] ? cell_integer(row->cells[TYPE], NONE) : TRANSFER_RECOMMENDED;
    const uint32_t seconds = cell_integer(row->cells[SECONDS], NONE);
    /* Many feeds fill the column with 0 where they mean nothing by it. */
    type = type == TRANSFER_RECOMMENDED && seconds > 0 && seconds <= DAY_SECONDS ? TRANSFER_MINIMUM
                                                                                 : type;
    if (type > TRANSFER_REBOARD ||
        (type == TRANSFER_MINIMUM && *row->cells[SECONDS] && seconds > DAY_SECONDS))
        return feed_note(feed, DROPPED_BAD_ROW, row, type > TRANSFER_REBOARD ? TYPE : SECONDS);
    if (type >= TRANSFER_IN_SEAT)
        return add_continuation(feed, row, (TransferType)type);
    Transfer transfer = {hash_get_text(&feed->station_by_id, row->cells[FROM]),
                         hash_get_text(&feed->station_by_id, row->cells[TO]),
                         NONE,
                         NONE,
                         NONE,
                         NONE,
                         (TransferType)type,
                         type == TRANSFER_MINIMUM ? seconds : NONE};
    if (transfer.from == NONE || transfer.to == NONE)
        return feed_note(feed, DROPPED_TRANSFER, row, transfer.from == NONE ? FROM : TO);
    bool is_for_part = false;
    for (uint32_t end = 0; end < 2; end++) {
        const uint32_t trip = hash_get_text(&feed->trip_by_id, row->cells[FROM_TRIP + end]);
        const uint32_t line = hash_get_text(&feed->line_by_id, row->cells[FROM_ROUTE + end]);
        if (*row->cells[FROM_TRIP + end]) {
            if (trip == NONE || feed->trips.items[trip].calendar == 0)
                return true;
            *(end ? &transfer.to_trip : &transfer.from_trip) = trip;
        } else if (*row->cells[FROM_ROUTE + end]) {
            if (line >= draft->lines.count)
                return line != NONE || feed_note(feed, DROPPED_BAD_ROW, row, FROM_ROUTE + end);
            is_for_part |= draft->lines.items[line].routes > 1;
            *(end ? &transfer.to_line : &transfer.from_line) = line;
        }
    }
    if (is_for_part || !rule_trip(reading, transfer.from_trip, transfer.from) ||
        !rule_trip(reading, transfer.to_trip, transfer.to))
        return feed_note(feed, UNMODELLED_TRIP_RULE, row, FROM);
    return array_push(&feed->transfers, transfer);
}

bool feed_read_transfers(Feed *feed) {
    static const Table table = {"transfers.txt",
                                true,
                                {"from_stop_id", "to_stop_id", "transfer_type", "min_transfer_time",
                                 "from_route_id", "to_route_id", "from_trip_id", "to_trip_id"},
                                0,
                                on_transfer};
    TransferReading reading = {feed, 0,
                               array_zeroed(feed->draft->stations.count, sizeof(uint32_t))};
    const bool good = reading.ruled_at ? feed_read_table(feed, &table, &reading)
                                       : error_memory(feed->draft->error);
    free(reading.ruled_at);
    note_platforms(feed);
    return good;
}
