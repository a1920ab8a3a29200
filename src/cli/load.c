#include "cli/load.h"

#include "base/choice.h"
#include "base/encoding.h"
#include "base/system.h"
#include "base/text.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "map/find.h"
#include "map/limits.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static Bundle bundle;

void maps_locate(const char *invoked_as) {
    Path own;
    if (system_own_path(invoked_as, own.text))
        bundle.folder = path_of_bundle(own.text);
}

Bundle maps_bundle(void) {
    return bundle;
}

Text maps_bundled(void) {
    Text names = {{0}};
    for (const BundledMap *map = BUNDLED_MAPS; map->name; map++)
        text_add(&names, "%s%s", map == BUNDLED_MAPS ? "" : ", ", map->name);
    return names;
}

Path map_path(const char *name) {
    return path_resolve(bundle.folder.text, "", name, ".yaml");
}

Path demand_path(const char *name) {
    return path_resolve(bundle.folder.text, "", name, ".csv");
}

bool map_exists(const char *name) {
    return access(map_path(name).text, F_OK) == 0;
}

static bool flags_suit(const Args *args, FormatId format) {
    for (uint32_t flag = FLAG_HOURS; flag <= FLAG_ENCODING; flag++)
        if (args->flags[flag] && format != FORMAT_GTFS)
            return refuse("--%s is for a GTFS feed, and this is %s", FLAGS[flag].name,
                          format_title(format));
    for (uint32_t flag = FLAG_AS; flag <= FLAG_COLUMN; flag++)
        if (args->flags[flag] && !format_is_text(format))
            return refuse("--%s is for a plain graph, and this is %s", FLAGS[flag].name,
                          format_title(format));
    for (uint32_t flag = FLAG_TRAVEL; flag <= FLAG_KEEP; flag++)
        if (args->flags[flag] && format != FORMAT_OSM)
            return refuse("--%s is for an OpenStreetMap extract, and this is %s", FLAGS[flag].name,
                          format_title(format));
    return true;
}

static bool spares_bases(const char *output, const TmapMap *map) {
    return !map->base ||
           (output_spares(output, map->base->path) && spares_bases(output, map->base));
}

TmapMap *load_map(const char *name, const Args *args, uint32_t most_faults, Opening *opening) {
    const Path path = map_path(name);
    OpenOptions options;
    if (!load_open_options(args, &options) ||
        (map_exists(name) && !flags_suit(args, format_of(path.text))))
        return NULL;
    options.is_thorough = most_faults == NONE;
    TmapMap *map = map_open(path.text, &options, opening);
    show_faults(&opening->report, most_faults);
    if (!map && !report_failed(&opening->report))
        complain_of(&opening->error);
    if (!map && !strchr(name, '/') && !map_exists(name))
        complain("the bundled maps are %s", maps_bundled().text);
    const Report kept = {.warnings = opening->report.warnings, .remarks = opening->report.remarks};
    if (map && args->flags[FLAG_DATE] &&
        map->schedule.trips.count + map->schedule.calendars.count == 0) {
        complain("--date is for a GTFS feed or a map with a timetable, and this has none");
        tmap_map_free(map);
        map = NULL;
    }
    if (map && !spares_bases(args->flags[FLAG_OUTPUT], map)) {
        tmap_map_free(map);
        map = NULL;
    }
    if (*kept.remarks.message)
        complain_of(&kept.remarks);
    opening_free(opening);
    opening->report = kept;
    return map;
}

bool load_search_options(const Args *args, Settings *settings) {
    const char *algorithms[ALGORITHM_COUNT + 1] = {0};
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++)
        algorithms[i] = ALGORITHMS[i].name;
    double penalty = 0;
    uint32_t by = TMAP_BY_TIME;
    uint32_t algorithm = TMAP_ASTAR;
    uint32_t heap = TMAP_HEAP_BINARY;
    uint32_t waits = 0;
    uint32_t heuristic = 0;
    if (!args_choice(args, FLAG_BY, OBJECTIVE_NAMES, &by) ||
        !args_choice(args, FLAG_ALGORITHM, algorithms, &algorithm) ||
        !args_choice(args, FLAG_HEURISTIC, HEURISTIC_NAMES, &heuristic) ||
        !args_choice(args, FLAG_HEAP, HEAP_NAMES, &heap) ||
        !args_choice(args, FLAG_WAITS, WAITS_NAMES, &waits) ||
        !args_quantity(args, FLAG_CHANGE_PENALTY, DURATIONS, LIMIT_MINUTES, &penalty))
        return false;
    *settings = settings_of((TmapOptions){
        (TmapObjective)by, (TmapAlgorithm)algorithm, (TmapHeap)heap,
        args->flags[FLAG_WAITS] ? (TmapWaits)(TMAP_WAITS_BOARDING + waits) : TMAP_WAITS_OF_MAP,
        args->flags[FLAG_AVOID]});
    settings->heuristic = args->flags[FLAG_HEURISTIC] ? (TmapHeuristic)(TMAP_EUCLIDEAN + heuristic)
                                                      : TMAP_HEURISTIC_OF_MAP;
    uint32_t ties = TIES_BY_FILE;
    uint32_t kind = 0;
    if (!args_choice(args, FLAG_TIES, TIES_NAMES, &ties) ||
        !args_choice(args, FLAG_SEARCH, SEARCH_NAMES, &kind))
        return false;
    settings->rules = (Rules){(Ties)ties, (SearchKind)kind, args->flags[FLAG_TIES] != NULL,
                              .has_kind = args->flags[FLAG_SEARCH] != NULL};
    settings->penalty_ms = llround(penalty * MINUTE_MS);
    return args_quantity(args, FLAG_WEIGHT, FACTORS, MOST_WEIGHT, &settings->weight) &&
           args_quantity(args, FLAG_WALK, LENGTHS, LIMIT_RADIUS_M, &settings->walk_m);
}

/* Reads "7" or "07:30", and returns what follows, or NULL. */
static const char *read_clock(const char *text, int32_t *seconds) {
    enum { LATEST_HOUR = 48 };
    const size_t digits = strspn(text, "0123456789");
    const bool has_minutes = text[digits] == ':' && strspn(text + digits + 1, "0123456789") == 2;
    if (digits < 1 || digits > 2)
        return NULL;
    const int32_t hours = (int32_t)strtol(text, NULL, 10);
    const int32_t minutes = has_minutes ? (int32_t)strtol(text + digits + 1, NULL, 10) : 0;
    *seconds = hours * 3600 + minutes * 60;
    return hours <= LATEST_HOUR && minutes < 60 ? text + digits + (has_minutes ? 3 : 0) : NULL;
}

static bool read_hours(const char *typed, ImportOptions *options) {
    const char *rest = read_clock(typed, &options->opens_s);
    rest = rest && *rest == '-' ? read_clock(rest + 1, &options->closes_s) : NULL;
    if (options->closes_s < options->opens_s)
        options->closes_s += DAY_SECONDS;
    const int32_t window = options->closes_s - options->opens_s;
    return (rest && !*rest && window > 0 && window <= DAY_SECONDS) ||
           refuse(
               "--hours takes a span of up to a day, such as 07:00-19:00 or 22:00-02:00, not '%s'",
               typed);
}

static bool read_modes(const char *typed, uint32_t *modes) {
    const char *names[LINE_MODES + 1] = {0};
    memcpy((void *)names, (const void *)MODE_NAMES, LINE_MODES * sizeof *names);
    *modes = 0;
    do {
        typed += strspn(typed, ", ");
        char word[32];
        snprintf(word, sizeof word, "%.*s", (int)strcspn(typed, ", "), typed);
        const uint32_t mode = choice_find(names, word);
        if (mode == NONE)
            return refuse("unknown mode '%s' for --modes; %s", word,
                          choice_advice(names, word).text);
        *modes |= 1U << mode;
        typed += strlen(word);
    } while (typed[strspn(typed, ", ")]);
    return true;
}

static bool knows_encoding(const char *name) {
    Decoder decoder;
    if (!*name || !decoder_open(&decoder, name))
        return refuse(
            "unknown encoding '%s' for --encoding; use one such as windows-1251 or shift_jis, as 'iconv -l' lists them",
            name);
    decoder_close(&decoder);
    return true;
}

/* FIRST-LAST, or FIRST- for the rest of the file. */
static bool read_rows_flag(const char *typed, PlainOptions *options) {
    char *dash = NULL;
    char *end = NULL;
    const uint64_t first = strtoull(typed, &dash, 10);
    const uint64_t last = *dash == '-' && dash[1] ? strtoull(dash + 1, &end, 10) : UINT32_MAX;
    if (options->has_skip)
        return refuse("give --rows or --skip, not both");
    if (*dash != '-' || (end && *end) || first < 1 || first > last || last > UINT32_MAX)
        return refuse("--rows takes the first and the last line to read, as in 7-10, not '%s'",
                      typed);
    options->has_skip = true;
    options->skip = (uint32_t)first - 1;
    options->last_line = (uint32_t)last;
    return true;
}

static bool read_graph_options(const Args *args, OpenOptions *all) {
    const char *const *flags = args->flags;
    const char *formats[FORMAT_COUNT + 1];
    uint64_t skip = 0;
    format_names(formats);
    if (flags[FLAG_DIRECTED] && flags[FLAG_UNDIRECTED])
        return refuse("give --directed or --undirected, not both");
    if (!args_choice(args, FLAG_AS, formats, &(uint32_t){0}) ||
        !args_integer(args, FLAG_SKIP, 0, LIMIT_EDGES, &skip))
        return false;
    double no_edge = NAN;
    if (flags[FLAG_NO_EDGE] && !quantity_is_no_edge(flags[FLAG_NO_EDGE]) &&
        !plain_weight(flags[FLAG_NO_EDGE], &no_edge))
        return refuse("--no-edge takes a number, or inf where every number is a weight, not '%s'",
                      flags[FLAG_NO_EDGE]);
    all->format = flags[FLAG_AS];
    all->estimates = flags[FLAG_ESTIMATES];
    all->goal = args->word_count == 3 ? args->words[2] : NULL;
    all->graph = (PlainOptions){.way = flags[FLAG_DIRECTED]     ? DIRECTED
                                       : flags[FLAG_UNDIRECTED] ? UNDIRECTED
                                                                : DIRECTION_UNSAID,
                                .positions = flags[FLAG_POSITIONS],
                                .column = flags[FLAG_COLUMN],
                                .columns = flags[FLAG_COLUMNS],
                                .units = flags[FLAG_UNITS],
                                .has_skip = flags[FLAG_SKIP] != NULL,
                                .skip = (uint32_t)skip,
                                .has_no_edge = flags[FLAG_NO_EDGE] != NULL,
                                .no_edge = no_edge,
                                .is_straight = flags[FLAG_STRAIGHT_LINE] != NULL};
    return !flags[FLAG_ROWS] || read_rows_flag(flags[FLAG_ROWS], &all->graph);
}

bool load_open_options(const Args *args, OpenOptions *all) {
    const char *const *flags = args->flags;
    ImportOptions *options = &all->feed;
    *all = open_defaults();
    all->bundle = bundle.folder.text;
    options->paths = args->words;
    options->path_count = args->word_count;
    options->encoding = flags[FLAG_ENCODING];
    options->water = flags[FLAG_WATER];
    options->streets = flags[FLAG_STREETS];
    options->name = flags[FLAG_NAME];
    options->credit = flags[FLAG_CREDIT];
    if (!read_graph_options(args, all))
        return false;
    all->progress = options->progress = progress_bar();
    for (uint32_t flag = FLAG_NAME; flag <= FLAG_CREDIT; flag++)
        if (flags[flag] && strlen(flags[flag]) > LIMIT_TEXT_BYTES / 3)
            return refuse("--%s is too long: the limit is %d bytes", FLAGS[flag].name,
                          LIMIT_TEXT_BYTES / 3);
    options->has_hours = flags[FLAG_HOURS] != NULL;
    if (!day_read(args, &options->day))
        return false;
    uint32_t travel = TRAVEL_CAR;
    if (!args_choice(args, FLAG_TRAVEL, TRAVEL_NAMES, &travel))
        return false;
    all->travel = (Travel)travel;
    all->earlier = flags[FLAG_KEEP];
    return (!options->encoding || knows_encoding(options->encoding)) &&
           (!flags[FLAG_HOURS] || read_hours(flags[FLAG_HOURS], options)) &&
           (!flags[FLAG_MODES] || read_modes(flags[FLAG_MODES], &options->modes));
}

/* What is avoided is an edit too, unless the map is a scenario. Then it holds for both. */
static bool open_before(City *city, Settings settings) {
    TmapError error;
    if (!city->map->base && !settings.avoid)
        return refuse("--compare is for a scenario, which is a map with a 'base', or for --avoid");
    settings.avoid = city->map->base ? settings.avoid : NULL;
    city->before = router_new(city->map->base ? city->map->base : city->map, settings, &error);
    return city->before || refuse("in the base, %s", error.message);
}

bool city_open(City *city, const Args *args, uint32_t most_faults) {
    Settings settings;
    TmapError error;
    *city = (City){0};
    if (load_search_options(args, &settings) && when_read(args, &city->when, &settings) &&
        (settings.is_timed || !args->flags[FLAG_SLACK] ||
         refuse("--slack is for trips by the clock; give --at or --arrive-by too")))
        city->map = load_map(args->words[0], args, most_faults, &city->opening);
    if (!city->map)
        return false;
    when_apply(&city->when, city->map, &settings);
    if (args->flags[FLAG_DATE] && !settings.is_timed && city->opening.format != FORMAT_GTFS)
        complain(
            "--date is for trips by the clock, so give --at too; these averages are of the map's own day");
    if (!args->flags[FLAG_ALGORITHM])
        settings.algorithm = algorithm_default(city->map);
    if (settings.rules.kind == SEARCH_TREE && !ALGORITHMS[settings.algorithm].method->tree_search)
        return refuse("--search tree is for dijkstra, astar, greedy, bfs or dfs, and not for %s",
                      ALGORITHMS[settings.algorithm].name);
    if (args->flags[FLAG_COMPARE] && !open_before(city, settings))
        return false;
    city->router = router_new(city->map, settings, &error);
    return (city->router && algorithm_choose(&city->router->settings.algorithm,
                                             question_for(city->router, city->when), &error)) ||
           refuse_for(&error);
}

bool city_prepare(City *city, TmapAlgorithm algorithm) {
    const bool is_ready = router_prepare(city->router, algorithm, progress_bar());
    progress_clear();
    if (*city->router->remark.message)
        complain_of(&city->router->remark);
    return is_ready || (!*city->router->remark.message && refuse("out of memory"));
}

bool city_request(const City *city, const Args *args, Request *request) {
    Finder finder = {.map = city->router->graph.map};
    TmapError error;
    *request = request_of(&city->router->settings, (Ends){0}, city->when);
    if (args->word_count == 1) {
        request->ends = (Ends){end_at_stop(finder.map, finder.map->default_trip.from),
                               end_at_stop(finder.map, finder.map->default_trip.to)};
        return finder.map->has_default_trip ||
               refuse("usage: tmap route MAP FROM [TO], or tmap route MAP --pairs FILE");
    }
    request->has_no_goal = args->word_count == 2;
    const bool good =
        finder_resolve_end(&finder, args->words[1], &request->ends.from, &error) &&
        finder_resolve_end(&finder, args->words[args->word_count - 1], &request->ends.to, &error) &&
        algorithm_choose(&request->algorithm, question_asked(city->router, request), &error);
    if (good && *finder.remarks.text)
        complain("%s", finder.remarks.text);
    finder_free(&finder);
    if (good && args->flags[FLAG_ALGORITHM] &&
        request->algorithm != city->router->settings.algorithm)
        complain("%s needs a goal, so this is Dijkstra",
                 ALGORITHMS[city->router->settings.algorithm].title);
    return good || refuse_for(&error);
}

void city_close(City *city) {
    tmap_router_free(city->router);
    tmap_router_free(city->before);
    tmap_map_free(city->map);
}

bool load_has_degrees(const TmapMap *map) {
    return map->has_origin ||
           refuse(
               "GeoJSON is in degrees, and this map has only x and y; add 'origin: {lat: ..., lon: ...}' to it");
}
