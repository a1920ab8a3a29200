#include "support/maps.h"

#include "base/daytime.h"
#include "base/random.h"
#include "formats/yaml/read.h"
#include "formats/yaml/write.h"
#include "support/testing.h"

TmapMap *map_of_text(const char *yaml) {
    Report report = {.path = "test.yaml"};
    TmapError error = {""};
    TmapMap *map = map_read_bytes(&report, yaml, strlen(yaml));
    if (!map)
        report_first_error(&report, &error);
    report_free(&report);
    require(map, "%s in:\n%s", error.message, yaml);
    return map;
}

TmapMap *map_of_file(const char *path) {
    char whole[4096];
    TmapError error;
    snprintf(whole, sizeof whole, "%s/%s", SOURCE_DIR, path);
    TmapMap *map = tmap_map_load(whole, &error);
    require(map, "%s", error.message);
    return map;
}

char *text_of_map(const TmapMap *map) {
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    require(file && map_write(map, file) && fclose(file) == 0, "cannot write a map");
    return text;
}

static bool one_in(Random *random, uint32_t odds) {
    return random_below(random, odds) == 0;
}

/* Some hops are shorter than the straight line, and some take no time. */
static void write_hops(FILE *file, Random *random, const char *key, uint32_t hops, uint32_t step) {
    if (one_in(random, 3))
        return;
    const uint32_t least = !one_in(random, 8);
    fprintf(file, ", %s: [", key);
    for (uint32_t i = 0; i < hops; i++)
        fprintf(file, "%u, ", step * (least + random_below(random, 4)));
    fputc(']', file);
}

static const char *some_days(Random *random) {
    static const char *const days[] = {"mon-fri", "sat-sun", "fri-tue", "mon wed fri",
                                       "[tue, thu-sun]"};
    return days[random_below(random, COUNT_OF(days))];
}

/* Either side of midnight, and some so quick or so slow that they overtake. */
static void write_departures(FILE *file, Random *random, uint32_t hops) {
    fputs(", departures: [", file);
    for (uint32_t batches = 1 + random_below(random, 3); batches > 0; batches--) {
        fprintf(file, "{days: %s, at: '", one_in(random, 4) ? some_days(random) : "~");
        for (uint32_t starts = 1 + random_below(random, 3); starts > 0; starts--)
            fprintf(file, "%s ",
                    daytime_text(DAY_SECONDS - 1500 + 60 * (int32_t)random_below(random, 50)).text);
        fputs(batches > 1 ? "', seconds: '" : "'}", file);
        for (uint32_t i = 0; i < hops && batches > 1; i++) {
            fprintf(file, "%u", 60 * random_below(random, 6));
            fprintf(file, "+%u%s", 60 * random_below(random, 2), i + 1 < hops ? " " : "'}, ");
        }
    }
    fputc(']', file);
}

/* Routes mostly go on to the next stop by number, so that they share sections. */
static void write_line(FILE *file, Random *random, uint32_t number, uint32_t stops, bool is_timed) {
    require(stops >= 2, "a line needs two stops");
    const uint32_t hops = 1 + random_below(random, 5);
    const uint32_t first = random_below(random, stops);
    const bool is_loop = hops > 1 && one_in(random, 5);
    uint32_t stop = first;
    fprintf(file, "  - {id: L%u, mode: %s, oneway: %s, stops: [s%u", number,
            MODE_NAMES[random_below(random, LINE_MODES)], one_in(random, 3) ? "yes" : "no", stop);
    for (uint32_t i = 0; i < hops; i++) {
        stop = (stop + 1 + (one_in(random, 4) ? random_below(random, stops - 1) : 0)) % stops;
        const uint32_t last = is_loop && i + 1 == hops ? first : stop;
        fprintf(file, ", %c%u", "ssspq"[random_below(random, 5)], last);
    }
    fputc(']', file);
    if (one_in(random, 3)) {
        fputs(", stands: [0", file);
        for (uint32_t i = 0; i < hops; i++)
            fprintf(file, ", %u", random_below(random, 3));
        fputc(']', file);
    }
    fprintf(file, ", tag: t%u", number);
    if (number > 1 && one_in(random, 4))
        fprintf(file, ", continues: t%u", 1 + random_below(random, number));
    write_hops(file, random, "times", hops, 1);
    write_hops(file, random, "distances", hops, 300);
    if (!one_in(random, 4))
        fprintf(file, ", headway: %u", 2 + 2 * random_below(random, 5));
    if (one_in(random, 5))
        fprintf(file, ", no_pickup: [s%u]", (first + 1) % stops);
    if (one_in(random, 5))
        fprintf(file, ", no_dropoff: [s%u]", stop);
    if (is_timed && one_in(random, 3))
        fprintf(file, ", days: %s", some_days(random));
    if (is_timed && !one_in(random, 6))
        write_departures(file, random, hops);
    fputs("}\n", file);
}

/* Mostly within a stop, since those matter most often. */
static void write_change(FILE *file, Random *random, uint32_t stops, uint32_t lines,
                         bool is_timed) {
    const uint32_t from = random_below(random, stops);
    const uint32_t to = one_in(random, 3) ? random_below(random, stops) : from;
    fprintf(file, "  - {from: %c%u", "ssspq"[random_below(random, 5)], from);
    fprintf(file, ", to: %c%u", "ssspq"[random_below(random, 5)], to);
    if (is_timed && lines > 0 && one_in(random, 6))
        fprintf(file, ", from_route: t%u", 1 + random_below(random, lines));
    else if (lines > 0 && one_in(random, 4))
        fprintf(file, ", from_line: L%u", 1 + random_below(random, lines));
    if (is_timed && lines > 0 && one_in(random, 6))
        fprintf(file, ", to_route: t%u", 1 + random_below(random, lines));
    else if (lines > 0 && one_in(random, 4))
        fprintf(file, ", to_line: L%u", 1 + random_below(random, lines));
    if ((from + lines) % 3 == 0)
        fputs(", whole: yes", file);
    if (is_timed && one_in(random, 3))
        fputs(", timed: yes}\n", file);
    else if (one_in(random, 4))
        fputs(", forbidden: yes}\n", file);
    else
        fprintf(file, ", time: %u}\n", random_below(random, 8));
}

static TmapMap *draw_map(uint64_t seed, bool is_timed) {
    Random random = {seed};
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    require(file, "out of memory");
    const uint32_t stops = 2 + random_below(&random, 13);
    fprintf(file, "walking: {radius: %u, except: [[s0, s1]]", 200 * random_below(&random, 3));
    if (one_in(&random, 2))
        fprintf(file, ", longest: %u", 400 + 200 * random_below(&random, 3));
    fputs("}\n", file);
    if (one_in(&random, 3))
        fputs("water: [[[430, -50], [470, -50], [470, 650], [430, 650]]]\n", file);
    fputs("stops:\n", file);
    for (uint32_t i = 0; i < stops; i++) {
        fprintf(file, "  - {id: s%u, platforms: [p%u, q%u], x: %u", i, i, i,
                100 * random_below(&random, 10));
        fprintf(file, ", y: %u", 100 * random_below(&random, 10));
        fprintf(file, ", wait: %u}\n", random_below(&random, 3));
    }
    fputs("lines:\n", file);
    const uint32_t lines = random_below(&random, 8);
    for (uint32_t i = lines; i > 0; i--)
        write_line(file, &random, i, stops, is_timed);
    fputs("changes:\n", file);
    for (uint32_t i = one_in(&random, 2) ? random_below(&random, 2 * stops) : 0; i > 0; i--)
        write_change(file, &random, stops, lines, is_timed);
    fputs("links:\n", file);
    for (uint32_t i = random_below(&random, 5); i > 0; i--) {
        fprintf(file, "  - {from: s%u", random_below(&random, stops));
        fprintf(file, ", to: s%u", random_below(&random, stops));
        fprintf(file, ", oneway: %s", one_in(&random, 3) ? "yes" : "no");
        fputs(one_in(&random, 2) ? ", mode: road}\n" : ", time: 4}\n", file);
    }
    fclose(file);
    TmapMap *map = map_of_text(text);
    free(text);
    return map;
}

TmapMap *random_map(uint64_t seed) {
    return draw_map(seed, false);
}

TmapMap *random_timed_map(uint64_t seed) {
    return draw_map(seed, true);
}

uint32_t stop_called(const TmapMap *map, const char *name) {
    TmapError error;
    uint32_t stop = NONE;
    require(tmap_stop_find(map, name, &stop, &error), "%s", error.message);
    return stop;
}

TmapRouter *router_for(const TmapMap *map, TmapOptions options) {
    TmapError error;
    TmapRouter *router = tmap_router_new(map, &options, &error);
    require(router, "%s", error.message);
    return router;
}

TmapTrip *trip_between(TmapRouter *router, uint32_t from, uint32_t to) {
    TmapError error;
    TmapTrip *trip = tmap_route(router, from, to, &error);
    require(trip, "%s", error.message);
    return trip;
}
