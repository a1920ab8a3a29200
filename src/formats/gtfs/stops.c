/* stops.txt: platforms are merged into their stations. */
#include "formats/gtfs/feed.h"
#include "formats/gtfs/names.h"

enum { ID, LAT, LON, NAME, TYPE, PARENT };
enum { TYPE_PLATFORM, TYPE_STATION };

typedef struct {
    const char *id, *parent;
} Kin;

typedef struct {
    Feed *feed;
    uint32_t first; /* of this feed's stations in the draft */
    ARRAY(Kin) kin;
} StopReading;

bool feed_parse_place(const char *lat, const char *lon, Degrees *place) {
    const char *after_lat = number_parse(lat, &place->lat);
    const char *after_lon = number_parse(lon, &place->lon);
    return after_lat && !*after_lat && after_lon && !*after_lon && fabs(place->lat) < 90 &&
           fabs(place->lon) <= 180 && fabs(place->lat) + fabs(place->lon) > 1e-4;
}

static bool on_stop(void *context, const char *const *row) {
    StopReading *reading = context;
    Feed *feed = reading->feed;
    Draft *draft = feed->draft;
    if (!*row[ID] || lookup_text(&feed->station_by_id, row[ID]) != NONE)
        return feed_skip(feed, DROPPED_BAD_ROW);
    const Kin kin = {pool_copy(&feed->strings, row[ID]), pool_copy(&feed->strings, row[PARENT])};
    const char *id = table_text(&feed->strings, row[ID]);
    Station station = {
        .id = id ? pool_format(&draft->strings, "%s%s", feed->prefix, id) : NULL,
        .name = draft_name(draft, *row[NAME] ? row[NAME] : row[ID]),
        .is_stop = table_integer(row[TYPE], TYPE_PLATFORM) <= TYPE_STATION,
        .in_map = NONE,
    };
    station.placed = feed_parse_place(row[LAT], row[LON], &station.place);
    if (!station.is_stop)
        draft_note(draft, DROPPED_NON_STOP);
    return kin.id && kin.parent && station.id && station.name &&
           lookup_set_text(&feed->station_by_id, kin.id, draft->stations.count) &&
           array_push(&reading->kin, kin) && array_push(&draft->stations, station);
}

/* A boarding area lies under a platform, which lies under a station. Anything deeper is a loop. */
static uint32_t topmost(const StopReading *reading, uint32_t station) {
    uint32_t top = station;
    for (uint32_t depth = 0; depth < 3; depth++) {
        const uint32_t parent = lookup_text(&reading->feed->station_by_id,
                                            reading->kin.items[top - reading->first].parent);
        if (parent == NONE || !reading->feed->draft->stations.items[parent].is_stop)
            return top;
        top = parent;
    }
    return station;
}

static bool merge_platforms(StopReading *reading) {
    Feed *feed = reading->feed;
    Station *stations = feed->draft->stations.items;
    Lookup merged = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < reading->kin.count && allocated; i++) {
        Station *station = &stations[reading->first + i];
        const uint32_t top = topmost(reading, reading->first + i);
        allocated = lookup_set_text(&merged, reading->kin.items[i].id, top);
        if (!station->is_stop || !*reading->kin.items[i].parent)
            continue;
        draft_note(feed->draft,
                   station == &stations[top] ? MENDED_MISSING_PARENT : MENDED_PLATFORM);
        if (!stations[top].placed) {
            stations[top].place = station->place;
            stations[top].placed = station->placed;
        }
        station->is_stop = station == &stations[top];
    }
    lookup_free(&feed->station_by_id);
    feed->station_by_id = merged;
    return allocated;
}

static bool soften_capitals(Feed *feed, uint32_t first) {
    Draft *draft = feed->draft;
    uint32_t shouting = 0;
    for (uint32_t i = first; i < draft->stations.count; i++)
        shouting += name_is_capitals(draft->stations.items[i].name);
    feed->in_capitals = shouting > (draft->stations.count - first) * 0.8;
    for (uint32_t i = first; feed->in_capitals && i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        if (name_is_capitals(station->name))
            draft_note(draft, MENDED_CAPITALS);
        station->name = name_softened(&draft->strings, station->name);
        if (!station->name)
            return false;
    }
    return true;
}

bool feed_read_stops(Feed *feed) {
    static const Table table = {
        "stops.txt",
        false,
        {"stop_id", "stop_lat", "stop_lon", "stop_name", "location_type", "parent_station"},
        3,
        on_stop};
    StopReading reading = {.feed = feed, .first = feed->draft->stations.count};
    const bool good = feed_read_table(feed, &table, &reading) &&
                      ((merge_platforms(&reading) && soften_capitals(feed, reading.first)) ||
                       error_memory(feed->draft->error));
    array_free(&reading.kin);
    return good;
}
