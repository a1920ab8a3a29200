#include "formats/gtfs/import.h"

#include "formats/gtfs/feed.h"
#include "formats/gtfs/water.h"
#include "map/limits.h"

#include <string.h>
#include <strings.h>

enum { WALKING_RADIUS_M = 300 };

const char *const IMPORT_NOTES[NOTE_COUNT] = {
    [DROPPED_UNSERVED_STOP] = "stops that no trip serves in these hours",
    [DROPPED_NON_STOP] = "entrances and other places that are not stops",
    [DROPPED_UNPLACED_STOP] = "stops at 0,0 or with no position",
    [DROPPED_OTHER_MODE] = "lines of other modes",
    [DROPPED_IDLE_LINE] = "lines with no trip in these hours",
    [DROPPED_RARE_VARIANT] = "rare variants of a line",
    [DROPPED_ORPHAN_TRIP] = "trips of an unknown route or service",
    [DROPPED_UNTIMED_TRIP] = "trips with no times",
    [DROPPED_SHORT_TRIP] = "trips with fewer than two usable stops",
    [DROPPED_UNKNOWN_STOP] = "calls at unknown or unplaced stops",
    [DROPPED_BAD_ROW] = "rows that are repeated or unreadable",
    [DROPPED_TRANSFER] = "transfers that a map cannot express",
    [MENDED_PLATFORM] = "platforms merged into their stations",
    [MENDED_MISSING_PARENT] = "platforms kept as stops, their station being missing",
    [MENDED_REPEATED_CALL] = "calls at the same stop twice in a row joined",
    [MENDED_BLANK_TIME] = "blank times interpolated by distance",
    [MENDED_BACKWARD_TIME] = "backward times interpolated by distance",
    [MENDED_FAST_HOP] = "hops of zero or impossible time evened out with their neighbours",
    [MENDED_CAPITALS] = "names in capitals put in mixed case",
    [MENDED_ENCODING] = "names that are not UTF-8 read as Windows-1252",
};

ImportOptions import_defaults(void) {
    return (ImportOptions){
        .day = NO_DAY, .opens_s = 7 * 3600, .closes_s = 19 * 3600, .modes = (1U << LINE_MODES) - 1};
}

static void feed_free(Feed *feed) {
    archive_close(&feed->archive);
    lookup_free(&feed->station_by_id);
    lookup_free(&feed->line_by_id);
    lookup_free(&feed->calendar_by_id);
    lookup_free(&feed->trip_by_id);
    lookup_free(&feed->shape_by_id);
    lookup_free(&feed->exception_by_day);
    array_free(&feed->calendars);
    array_free(&feed->exceptions);
    array_free(&feed->trips);
    array_free(&feed->frequencies);
    array_free(&feed->times);
    array_free(&feed->shape_points);
    array_free(&feed->shapes);
    pool_free(&feed->strings);
}

static void draft_free(Draft *draft) {
    array_free(&draft->stations);
    array_free(&draft->lines);
    array_free(&draft->patterns);
    array_free(&draft->calls);
    array_free(&draft->transfers);
    array_free(&draft->points);
    lookup_free(&draft->pattern_by_hash);
    lookup_free(&draft->credited);
    pool_free(&draft->strings);
}

/* "data/metro.zip" and "data/metro/" are both "metro". NULL for lack of memory. */
static const char *stem_of(Pool *pool, const char *path) {
    size_t end = strlen(path);
    while (end > 1 && path[end - 1] == '/')
        end--;
    if (end > 4 && strncasecmp(path + end - 4, ".zip", 4) == 0)
        end -= 4;
    size_t start = end;
    while (start > 0 && path[start - 1] != '/')
        start--;
    const char *raw = pool_bytes(pool, path + start, end - start);
    return raw ? table_text(pool, raw) : NULL;
}

static bool open_feed(Draft *draft, Feed *feeds, uint32_t index) {
    const char *path = draft->options->feeds[index];
    Feed *feed = &feeds[index];
    const char *stem = stem_of(&draft->strings, path);
    feed->draft = draft;
    feed->prefix =
        stem && draft->options->feed_count > 1 ? pool_format(&draft->strings, "%s:", stem) : "";
    if (!stem || !feed->prefix)
        return error_memory(draft->error);
    for (uint32_t i = 0; i < index; i++)
        if (strcmp(feeds[i].prefix, feed->prefix) == 0)
            return error_set(
                draft->error,
                "%s: another feed is called '%s' too, and ids are prefixed with that; rename one",
                path, stem);
    return archive_open(&feed->archive, path, draft->error) && feed_read_stops(feed) &&
           feed_read_agency(feed);
}

/* Positions are whole metres from an origin in the middle of all the feeds. */
static bool place_stations(Draft *draft) {
    ARRAY(Degrees) places = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < draft->stations.count && allocated; i++)
        allocated =
            !draft->stations.items[i].placed || array_push(&places, draft->stations.items[i].place);
    const bool any = places.count > 0;
    const Degrees middle = any ? geo_middle(places.items, places.count) : (Degrees){0};
    array_free(&places);
    draft->origin = (Degrees){round(middle.lat * 1000) / 1000, round(middle.lon * 1000) / 1000};
    for (uint32_t i = 0; i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        const Point at = station->placed ? geo_project(draft->origin, station->place) : (Point){0};
        station->at = (Point){round(at.x), round(at.y)};
    }
    if (!allocated)
        return error_memory(draft->error);
    return any ||
           error_set(draft->error, "%s: no stop in stops.txt has a usable stop_lat and stop_lon",
                     draft->options->feeds[0]);
}

/* With several feeds, one that has none of the wanted modes has simply nothing to give. */
static bool read_timetable(Feed *feed, int32_t *day) {
    const ImportOptions *options = feed->draft->options;
    const uint32_t lines_before = feed->draft->lines.count;
    *day = NO_DAY;
    if (!feed_read_routes(feed))
        return false;
    if (feed->draft->lines.count == lines_before && options->feed_count > 1 &&
        options->modes != import_defaults().modes)
        return true;
    return feed_read_calendars(feed) && feed_read_trips(feed) && feed_choose_day(feed, day) &&
           feed_read_stop_times(feed) && feed_read_shapes(feed) && feed_group_trips(feed) &&
           feed_read_transfers(feed);
}

static bool name_map(Draft *draft, TmapMap *map) {
    const ImportOptions *options = draft->options;
    const char *stem = stem_of(&draft->strings, options->feeds[0]);
    if (!stem)
        return false;
    const char *name = draft->agency ? draft->agency : stem;
    map->name = table_text(&map->strings, options->name ? options->name : name);
    map->credit = options->credit ? table_text(&map->strings, options->credit)
                                  : pool_format(&map->strings, "Timetable data: %s",
                                                draft->agencies ? draft->agencies : stem);
    return map->name && map->credit;
}

static bool build_map(Draft *draft, TmapMap *map) {
    const ImportOptions *options = draft->options;
    if (draft->patterns.count == 0)
        return error_set(
            draft->error,
            "%s: no usable trip starts from %02d:%02d to %02d:%02d on that day; try other --hours, --date or --modes",
            options->feeds[0], options->opens_s / 3600, options->opens_s / 60 % 60,
            options->closes_s / 3600 % 24, options->closes_s / 60 % 60);
    map->waits = TMAP_WAITS_SHARED;
    map->walking.radius_m = WALKING_RADIUS_M;
    map->has_origin = true;
    map->origin = draft->origin;
    if (!name_map(draft, map) || !draft_drop_rare_variants(draft) || !draft_fill_map(draft, map) ||
        !map_finish(map))
        return error_memory(draft->error);
    if (map->stops.count > LIMIT_STOPS || map->calls.count > LIMIT_CALLS)
        return error_set(
            draft->error,
            "the map would pass the limit of %d stops or %d calls; narrow it with --modes",
            LIMIT_STOPS, LIMIT_CALLS);
    return !options->water || water_import(map, options->water, draft->error);
}

/* Where nothing usable is left, the cause may be among what was dropped on the way. */
static void add_losses(const ImportSummary *summary, TmapError *error) {
    for (uint32_t note = DROPPED_ORPHAN_TRIP; note <= DROPPED_BAD_ROW; note++)
        if (summary->notes[note] > 0)
            error_add_line(error, "dropped so far: %u %s", summary->notes[note],
                           IMPORT_NOTES[note]);
}

TmapMap *import_feeds(const ImportOptions *options, ImportSummary *summary, TmapError *error) {
    *summary = (ImportSummary){0};
    Draft draft = {.options = options, .summary = summary, .error = error};
    Feed feeds[MOST_FEEDS] = {0};
    TmapMap *map = map_new();
    bool good = (map || error_memory(error)) &&
                (options->feed_count <= MOST_FEEDS ||
                 error_set(error, "too many feeds: the limit is %d", MOST_FEEDS));
    for (uint32_t i = 0; good && i < options->feed_count; i++)
        good = open_feed(&draft, feeds, i);
    good = good && place_stations(&draft);
    for (uint32_t i = 0; i < MIN(options->feed_count, MOST_FEEDS); i++) {
        good = good && read_timetable(&feeds[i], &summary->days[i]);
        feed_free(&feeds[i]);
    }
    good = good && build_map(&draft, map);
    draft_free(&draft);
    if (good)
        return map;
    add_losses(summary, error);
    tmap_map_free(map);
    return NULL;
}
