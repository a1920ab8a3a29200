#include "formats/yaml/write_streets.h"

#include <inttypes.h>
#include <stdlib.h>

#include "map/limits.h"

/* A long way is written in pieces, since a text has a limit. */
static void write_way(Emitter *out, const TmapMap *map, Span points) {
    enum { LONGEST_PAIR = 32 };
    for (uint32_t i = 0; i + 1 < points.count; i--) {
        char text[LIMIT_TEXT_BYTES];
        size_t length = 0;
        for (int64_t x = 0, y = 0; i < points.count && length + LONGEST_PAIR < sizeof text; i++) {
            const int64_t east = llround(map->points.items[points.first + i].x * 10) - x;
            const int64_t north = llround(map->points.items[points.first + i].y * 10) - y;
            length += (size_t)snprintf(text + length, LONGEST_PAIR, "%s%" PRId64 " %" PRId64,
                                       length ? " " : "", east, north);
            x += east;
            y += north;
        }
        emit_word(out, text);
    }
}

/* Those that are alike in this are written together. */
static uint64_t sort_of(const Footway *way) {
    return (uint64_t)way->street * 16 + way->is_steps + UINT64_C(2) * way->is_oneway +
           UINT64_C(4) * way->grade;
}

static int compare_footways(const void *left, const void *right) {
    const Footway *a = left;
    const Footway *b = right;
    return sort_of(a) != sort_of(b) ? COMPARE(sort_of(a), sort_of(b))
                                    : COMPARE(a->points.first, b->points.first);
}

void write_streets(Emitter *out, const TmapMap *map) {
    enum { MOST_A_LINE = 60 };
    const uint32_t count = map->footways.count;
    Footway *ways = count > 0 ? array_zeroed(count, sizeof *ways) : NULL;
    out->good = out->good && (ways || count == 0);
    if (!ways)
        return;
    for (uint32_t i = 0; i < count; i++)
        ways[i] = map->footways.items[i];
    qsort(ways, count, sizeof *ways, compare_footways);
    emit_open_list(out, "streets", BLOCK);
    for (uint32_t first = 0, i = 0; first < count && out->good; first = i) {
        const Street *street = &map->roads.streets.items[ways[first].street - 1];
        emit_open_mapping(out, NULL, ONE_LINE);
        emit_key_text(out, "name", street->name);
        emit_key_text(out, "class", STREET_CLASS_NAMES[street->kind]);
        emit_if(out, ways[first].is_oneway, "oneway", true);
        emit_key_text(out, "grade", ways[first].grade ? GRADE_NAMES[ways[first].grade] : NULL);
        emit_open_list(out, ways[first].is_steps ? "steps" : "ways", ONE_LINE);
        for (; i < MIN(count, first + MOST_A_LINE) && sort_of(&ways[i]) == sort_of(&ways[first]);
             i++)
            write_way(out, map, ways[i].points);
        emit_close_list(out);
        emit_close_mapping(out);
    }
    emit_close_list(out);
    free(ways);
}
