#include "formats/gtfs/import.h"

#include "base/text.h"
#include "formats/gtfs/feed.h"
#include "formats/gtfs/pack.h"
#include "formats/gtfs/water.h"
#include "formats/osm/footways.h"
#include "map/foot_network.h"
#include "map/limits.h"

/* Without water or streets, nothing keeps a long walk from crossing a river. */
enum { LONGEST_WALK_M = 1500, LONGEST_BLIND_WALK_M = 800 };

/* A map whose plane is further out than this measures on the globe. */
static const double MOST_DISTORTION = 0.004;

typedef struct {
    Draft draft;
    Pack packs[LIMIT_FEEDS];
    Feed feeds[LIMIT_FEEDS];
    uint32_t feed_count;
} Import;

ImportOptions import_defaults(void) {
    return (ImportOptions){
        .opens_s = 7 * 3600, .closes_s = 19 * 3600, .modes = (1U << LINE_MODES) - 1};
}

static void draft_free(Draft *draft) {
    array_free(&draft->stations);
    array_free(&draft->lines);
    array_free(&draft->patterns);
    array_free(&draft->stops);
    array_free(&draft->trips);

    array_free(&draft->transfers);
    array_free(&draft->continuations);
    array_free(&draft->family_trips);
    array_free(&draft->points);
    hash_free(&draft->pattern_by_hash);
    hash_free(&draft->family_by_hash);
    hash_free(&draft->timing_by_hash);
    hash_free(&draft->credited);
    pool_free(&draft->strings);
}

/* "data/metro.zip" is "metro.zip", or "metro" as a stem; "data/metro/" is "metro". NULL for lack of
 * memory. */
static const char *last_name(Pool *pool, const char *path, bool as_stem) {
    size_t end = strlen(path);
    while (end > 1 && path[end - 1] == '/')
        end--;
    if (as_stem && end > 4 && text_starts(path + end - 4, ".zip"))
        end -= 4;
    size_t start = end;
    while (start > 0 && path[start - 1] != '/')
        start--;
    const char *raw = pool_bytes(pool, path + start, end - start);
    return raw ? cell_text(pool, raw) : NULL;
}

static bool add_feed(Import *import, const Pack *pack, Archive *archive) {
    Draft *draft = &import->draft;
    if (import->feed_count == LIMIT_FEEDS)
        return error_set(draft->error, "too many feeds: the limit is %d", LIMIT_FEEDS);
    const char *file = last_name(&draft->strings, pack->path, false);
    const char *stem = *archive->name ? cell_text(&draft->strings, archive->name)
                                      : last_name(&draft->strings, pack->path, true);
    const bool is_alone = draft->options->path_count == 1 && pack->feeds.count == 1;
    const char *prefix = stem && !is_alone ? pool_format(&draft->strings, "%.200s:", stem) : "";
    if (!file || !stem || !prefix)
        return error_memory(draft->error);
    for (uint32_t i = 0; i < import->feed_count; i++)
        if (strcmp(import->feeds[i].prefix, prefix) == 0)
            return error_set(
                draft->error,
                "%s: another feed is called '%s' too, and ids are prefixed with that; rename one",
                archive->path, stem);
    ImportedFeed *imported = &draft->summary->feeds[import->feed_count];
    snprintf(imported->name, sizeof imported->name, "%s%s%s", file, *archive->name ? "/" : "",
             *archive->name ? stem : "");
    Feed *feed = &import->feeds[import->feed_count++];
    *feed = (Feed){.draft = draft, .archive = archive, .prefix = prefix, .imported = imported};
    if (!feed_read_stops(feed) || !feed_read_agency(feed))
        return false;
    if (draft->map->schedule.time_zone || !feed->time_zone)
        return true;
    draft->map->schedule.time_zone = feed->time_zone;
    return zone_load(&draft->map->schedule.zone, feed->time_zone) || error_memory(draft->error);
}

static bool open_feeds(Import *import) {
    const ImportOptions *options = import->draft.options;
    if (options->path_count > LIMIT_FEEDS)
        return error_set(import->draft.error, "too many feeds: the limit is %d", LIMIT_FEEDS);
    for (uint32_t i = 0; i < options->path_count; i++) {
        Pack *pack = &import->packs[i];
        if (!pack_open(pack, options->paths[i], import->draft.error))
            return false;
        for (uint32_t j = 0; j < pack->feeds.count; j++)
            if (!add_feed(import, pack, &pack->feeds.items[j]))
                return false;
    }
    return true;
}

/* Positions are whole metres from an origin in the middle of all the feeds. */
static bool place_stations(Draft *draft) {
    TmapMap *map = draft->map;
    ARRAY(Degrees) places = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < draft->stations.count && allocated; i++)
        allocated =
            !draft->stations.items[i].placed || array_push(&places, draft->stations.items[i].place);
    map->has_origin = places.count > 0;
    const Degrees middle = map->has_origin ? geo_middle(places.items, places.count) : (Degrees){0};
    array_free(&places);
    map->origin = (Degrees){round(middle.lat * 1000) / 1000, round(middle.lon * 1000) / 1000};
    for (uint32_t i = 0; i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        const Point at = station->placed ? geo_project(map->origin, station->place) : (Point){0};
        station->at = (Point){round(at.x), round(at.y)};
        map->is_round |= fabs(geo_stretch(map->origin, at) - 1) > MOST_DISTORTION;
    }
    if (!allocated)
        return error_memory(draft->error);
    const char *example = draft->summary->examples[DROPPED_UNPLACED_STOP];
    return map->has_origin ||
           error_set(draft->error,
                     "%s: no stop in stops.txt has a usable stop_lat and stop_lon%s%s",
                     draft->options->paths[0], *example ? ", as in " : "", example);
}

/* With several feeds, one that has none of the wanted modes has simply nothing to give. */
static bool read_timetable(Feed *feed) {
    Draft *draft = feed->draft;
    const uint32_t lines_before = draft->lines.count;
    feed->imported->day = NO_DAY;
    if (!feed_read_routes(feed))
        return false;
    if (draft->lines.count == lines_before && *feed->prefix)
        return true;
    feed->imported->has_lines = true;
    return feed_read_calendars(feed) && feed_read_trips(feed) && feed_choose_day(feed) &&
           feed_read_stop_times(feed) && feed_read_shapes(feed) && feed_read_transfers(feed) &&
           feed_group_trips(feed) && feed_count_unmodelled(feed);
}

static bool name_map(Draft *draft, TmapMap *map) {
    const ImportOptions *options = draft->options;
    const char *stem = last_name(&draft->strings, options->paths[0], true);
    if (!stem)
        return false;
    const char *name = draft->agency ? draft->agency : stem;
    map->name = cell_text(&map->strings, options->name ? options->name : name);
    map->credit =
        options->credit
            ? cell_text(&map->strings, options->credit)
            : pool_format(&map->strings, "Timetable data: %s%s",
                          draft->agencies ? draft->agencies : stem,
                          options->streets ? "; streets © OpenStreetMap contributors (ODbL)" : "");
    return map->name && map->credit;
}

static bool note_days(const ImportSummary *summary, TmapMap *map) {
    for (uint32_t i = 0; i < summary->feed_count; i++) {
        bool is_new = summary->feeds[i].day != NO_DAY;
        for (uint32_t j = 0; j < i; j++)
            is_new &= summary->feeds[j].day != summary->feeds[i].day;
        if (is_new && !array_push(&map->schedule.days, summary->feeds[i].day))
            return false;
    }
    return true;
}

static bool has_service(const Draft *draft) {
    bool is_any_wanted = false;
    for (uint32_t i = 0; i < draft->summary->feed_count; i++) {
        const ImportedFeed *feed = &draft->summary->feeds[i];
        if (feed->has_lines && !feed->is_idle && !(feed->is_beyond && draft->options->is_strict))
            return true;
        is_any_wanted |= feed->has_lines;
    }
    return !is_any_wanted || error_set(draft->error, "%s", draft->why_idle.message);
}

static bool build_map(Draft *draft, TmapMap *map) {
    const ImportOptions *options = draft->options;
    if (!has_service(draft))
        return false;
    if (!draft_settle(draft))
        return error_memory(draft->error);
    bool is_any_averaged = false;
    for (uint32_t i = 0; i < draft->patterns.count; i++)
        is_any_averaged |= !draft->patterns.items[i].dropped;
    draft->is_out_of_hours = !is_any_averaged;
    if (!is_any_averaged)
        return error_set(
            draft->error,
            "%s: no usable trip starts from %s to %s on that day; try other --hours, --date or --modes",
            options->paths[0], daytime_text(draft->summary->opens_s).text,
            daytime_text(draft->summary->closes_s % DAY_SECONDS).text);
    map->waits = TMAP_WAITS_SHARED;
    map->walking.radius_m = WALKING_RADIUS_M;
    map->walking.longest_m =
        options->water || options->streets ? LONGEST_WALK_M : LONGEST_BLIND_WALK_M;
    if (!name_map(draft, map) || !note_days(draft->summary, map) || !draft_fill_map(draft, false) ||
        !draft_add_transfers(draft, NULL) || !map_end_averages(map) ||
        !draft_fill_map(draft, true) || !draft_add_transfers(draft, map->whole_day))
        return error_memory(draft->error);
    if (map->stops.count > LIMIT_STOPS || map->route_stops.count > LIMIT_ROUTE_STOPS ||
        draft->summary->stop_times > LIMIT_STOP_TIMES)
        return error_set(
            draft->error,
            "the map would pass the limit of %d stops, %d route stops or %d stop times; narrow it with --modes",
            LIMIT_STOPS, LIMIT_ROUTE_STOPS, LIMIT_STOP_TIMES);
    return (!options->water || water_import(map, options->water, draft->error)) &&
           (!options->streets ||
            footways_import(map, options->streets, options->progress,
                            &draft->summary->are_streets_cut_short, draft->error)) &&
           (map_finish(map) || error_memory(draft->error));
}

/* Where nothing usable is left, the cause may be among what was dropped on the way. */
static void add_losses(const ImportSummary *summary, TmapError *error) {
    for (uint32_t note = FIRST_LOSS; note < FIRST_MENDED; note++) {
        const char *example = summary->examples[note];
        if (summary->notes[note] > 0)
            error_add_line(error, "dropped so far: %u %s%s%s", summary->notes[note],
                           IMPORT_NOTES[note], *example ? ", as in " : "", example);
    }
}

/* Where it fails only because no trip starts in the hours, `busy_hours` has those in which some do.
 */
static TmapMap *import_once(const ImportOptions *options, ImportSummary *summary,
                            uint32_t *busy_hours, TmapError *error) {
    *summary = (ImportSummary){.opens_s = options->opens_s, .closes_s = options->closes_s};
    TmapMap *map = map_new();
    Import import = {.draft = {.options = options, .summary = summary, .error = error, .map = map}};
    bool good =
        (map || error_memory(error)) && open_feeds(&import) && place_stations(&import.draft);
    summary->feed_count = import.feed_count;
    for (uint32_t i = 0; i < import.feed_count; i++) {
        good = good && read_timetable(&import.feeds[i]);
        feed_free(&import.feeds[i]);
    }
    for (uint32_t i = 0; i < LIMIT_FEEDS; i++)
        pack_close(&import.packs[i]);
    good = good && build_map(&import.draft, map);
    *busy_hours = import.draft.is_out_of_hours ? import.draft.busy_hours : 0;
    draft_free(&import.draft);
    for (uint32_t i = 0; good && map->foot_network && i < map->stops.count; i++)
        summary->stops_on_streets +=
            map->foot_network->first_joint[i + 1] > map->foot_network->first_joint[i];
    if (good)
        return map;
    add_losses(summary, error);
    tmap_map_free(map);
    return NULL;
}

/* A feed that runs only at night is averaged over its own hours: all but the longest idle spell. */
TmapMap *import_feeds(const ImportOptions *options, ImportSummary *summary, TmapError *error) {
    uint32_t busy = 0;
    TmapMap *map = import_once(options, summary, &busy, error);
    if (map || !busy || options->has_hours)
        return map;
    ImportOptions own = *options;
    int32_t longest = -1;
    for (int32_t hour = 0, idle = 0; hour < 48; hour++) {
        if ((busy >> hour % 24 & 1) && idle > longest) {
            longest = idle;
            own.opens_s = hour % 24 * HOUR_SECONDS;
            own.closes_s = own.opens_s + (24 - idle) * HOUR_SECONDS;
        }
        idle = busy >> hour % 24 & 1 ? 0 : idle + 1;
    }
    return import_once(&own, summary, &busy, error);
}
