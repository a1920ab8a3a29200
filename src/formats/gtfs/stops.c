/* stops.txt: platforms are merged into their stations. */
#include "formats/gtfs/feed.h"
#include "formats/gtfs/names.h"

enum { ID, LAT, LON, NAME, TYPE, PARENT };
enum { TYPE_PLATFORM, TYPE_STATION, TYPE_ENTRANCE };

typedef struct {
    const char *id, *parent;
} ParentStation;

typedef struct {
    Feed *feed;
    uint32_t first; /* of this feed's stations in the draft */
    ARRAY(ParentStation) kin;
} StopReading;

static bool on_stop(void *context, const Row *row) {
    StopReading *reading = context;
    Feed *feed = reading->feed;
    Draft *draft = feed->draft;
    if (!*row->cells[ID] || hash_get_text(&feed->station_by_id, row->cells[ID]) != NONE)
        return feed_note(feed, DROPPED_BAD_ROW, row, ID);
    const ParentStation kin = {pool_copy(&feed->strings, row->cells[ID]),
                               pool_copy(&feed->strings, row->cells[PARENT])};
    const char *id = cell_text(&feed->strings, row->cells[ID]);
    Station station = {
        .id = id ? pool_format(&draft->strings, "%s%s", feed->prefix, id) : NULL,
        .name = feed_name(feed, *row->cells[NAME] ? row->cells[NAME] : row->cells[ID]),
        .is_stop = cell_integer(row->cells[TYPE], TYPE_PLATFORM) <= TYPE_STATION,
        .is_entrance = cell_integer(row->cells[TYPE], TYPE_PLATFORM) == TYPE_ENTRANCE &&
                       *row->cells[PARENT] && draft->options->streets,
        .first_entrance = NONE,
        .first_platform = NONE,
        .next_platform = NONE,
        .in_map = NONE,
    };
    station.placed = cell_place(row->cells[LAT], row->cells[LON], &station.place);
    station.is_entrance &= station.placed;
    if (!station.is_stop && !station.is_entrance)
        draft_note(draft, DROPPED_NON_STOP);
    else if (!station.placed)
        feed_blame(feed, DROPPED_UNPLACED_STOP, row,
                   cell_place(row->cells[LAT], "1", &station.place) ? LON : LAT);
    return kin.id && kin.parent && station.id && station.name &&
           hash_set_text(&feed->station_by_id, kin.id, draft->stations.count) &&
           array_push(&reading->kin, kin) && array_push(&draft->stations, station);
}

/* A boarding area lies under a platform, which lies under a station. Anything deeper is a loop. */
static uint32_t topmost(const StopReading *reading, uint32_t station) {
    uint32_t top = station;
    for (uint32_t depth = 0; depth < 3; depth++) {
        const uint32_t parent = hash_get_text(&reading->feed->station_by_id,
                                              reading->kin.items[top - reading->first].parent);
        if (parent == NONE || !reading->feed->draft->stations.items[parent].is_stop)
            return top;
        top = parent;
    }
    return station;
}

static void merge_platforms(StopReading *reading) {
    Draft *draft = reading->feed->draft;
    Station *stations = draft->stations.items;
    for (uint32_t i = reading->first; i < draft->stations.count; i++)
        stations[i].top = topmost(reading, i);
    for (uint32_t i = reading->first; i < draft->stations.count; i++) {
        Station *station = &stations[i];
        Station *top = &stations[station->top];
        if (!station->is_stop || !*reading->kin.items[i - reading->first].parent)
            continue;
        draft_note(draft, station == top ? MENDED_MISSING_PARENT : MENDED_PLATFORM);
        if (!top->placed) {
            top->place = station->place;
            top->placed = station->placed;
        }
    }
    for (uint32_t i = draft->stations.count; i-- > reading->first;) {
        Station *top = &stations[stations[i].top];
        uint32_t *first = stations[i].is_entrance ? &top->first_entrance : &top->first_platform;
        if (!(stations[i].is_stop || stations[i].is_entrance) || stations[i].top == i)
            continue;
        stations[i].is_stop = false;
        stations[i].next_platform = *first;
        *first = i;
    }
}

static bool mend_names(Feed *feed, uint32_t first) {
    Draft *draft = feed->draft;
    uint32_t shouting = 0;
    for (uint32_t i = first; i < draft->stations.count; i++)
        shouting += name_is_capitals(draft->stations.items[i].name);
    feed->in_capitals = shouting > (draft->stations.count - first) * 0.8;
    for (uint32_t i = first; i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        if (feed->in_capitals && name_is_capitals(station->name))
            draft_note(draft, MENDED_CAPITALS);
        station->name = name_mended(&draft->strings, station->name, feed->in_capitals);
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
    const bool good = feed_read_table(feed, &table, &reading);
    if (good)
        merge_platforms(&reading);
    array_free(&reading.kin);
    return good && (mend_names(feed, reading.first) || error_memory(feed->draft->error));
}
