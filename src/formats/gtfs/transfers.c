/* transfers.txt, where it speaks of two different stops. */
#include "formats/gtfs/feed.h"

enum { FROM, TO, TYPE, SECONDS, FROM_ROUTE, TO_ROUTE, FROM_TRIP, TO_TRIP };
enum { TYPE_MINIMUM_TIME = 2, TYPE_FORBIDDEN = 3 };

static bool on_transfer(void *context, const char *const *row) {
    Feed *feed = context;
    const uint32_t type = table_integer(row[TYPE], 0);
    const Transfer transfer = {lookup_text(&feed->station_by_id, row[FROM]),
                               lookup_text(&feed->station_by_id, row[TO]), type == TYPE_FORBIDDEN,
                               type == TYPE_MINIMUM_TIME ? table_integer(row[SECONDS], 0) : 0};
    if (transfer.from == transfer.to)
        return true;
    /* A map cannot forbid a walk for some lines only, or keep a rider in their seat. */
    const bool is_particular =
        *row[FROM_ROUTE] || *row[TO_ROUTE] || *row[FROM_TRIP] || *row[TO_TRIP];
    if (transfer.from == NONE || transfer.to == NONE || type > TYPE_FORBIDDEN ||
        (transfer.forbidden && is_particular) || transfer.seconds > DAY_SECONDS)
        return feed_skip(feed, DROPPED_TRANSFER);
    return array_push(&feed->draft->transfers, transfer);
}

bool feed_read_transfers(Feed *feed) {
    static const Table table = {"transfers.txt",
                                true,
                                {"from_stop_id", "to_stop_id", "transfer_type", "min_transfer_time",
                                 "from_route_id", "to_route_id", "from_trip_id", "to_trip_id"},
                                0,
                                on_transfer};
    return feed_read_table(feed, &table, feed);
}
