/* Seeded random streets with restrictions, and every exact search held against brute force. */
#include "base/random.h"
#include "query/query.h"
#include "support/maps.h"
#include "support/testing.h"

enum { MAPS = 600, STOPS = 7, MEMORY = 3, UNSEEN = STOPS, STATES = 2 * 8 * 8 * 8 };

static void write_restriction(FILE *file, Random *random, bool leads[STOPS][STOPS]) {
    uint32_t run[MEMORY + 1] = {random_below(random, STOPS)};
    const uint32_t count = 3 + random_below(random, 2);
    for (uint32_t i = 1; i < count; i++) {
        uint32_t tries = 0;
        do
            run[i] = random_below(random, STOPS);
        while (!leads[run[i - 1]][run[i]] && ++tries < 30);
        if (!leads[run[i - 1]][run[i]])
            return;
    }
    fprintf(file, "  - {%s: [", random_below(random, 4) ? "no" : "only");
    for (uint32_t i = 0; i < count; i++)
        fprintf(file, "s%u, ", run[i]);
    fputs("]}\n", file);
}

static TmapMap *random_streets(uint64_t seed) {
    Random random = {seed};
    bool leads[STOPS][STOPS] = {{false}};
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    fputs("directions: yes\nstops:\n", file);
    for (uint32_t i = 0; i < STOPS; i++) {
        fprintf(file, "  - {id: s%u, x: %u, y: %u, u_turn: %u", i, i % 3 * 10, i / 3 * 10,
                random_below(&random, 4) / 3 * 5);
        fprintf(file, ", through: %s}\n", random_below(&random, 12) ? "yes" : "no");
    }
    fputs("links:\n", file);
    for (uint32_t i = 0; i < 12; i++) {
        const uint32_t from = random_below(&random, STOPS);
        const uint32_t to = (from + 1 + random_below(&random, STOPS - 1)) % STOPS;
        const bool is_oneway = random_below(&random, 3) == 0;
        leads[from][to] = true;
        leads[to][from] |= !is_oneway;
        fprintf(file, "  - {from: s%u, to: s%u, mode: road, street: R%u, oneway: %s, time: %u",
                from, to, i % 4, is_oneway ? "yes" : "no", 1 + random_below(&random, 5));
        fprintf(file, ", through: %s}\n", random_below(&random, seed % 2 ? 3 : 12) ? "yes" : "no");
    }
    fputs("turns:\n", file);
    for (uint32_t i = random_below(&random, 14); i > 0; i--)
        write_restriction(file, &random, leads);
    fclose(file);
    TmapMap *typed = map_of_text(text);
    free(text);
    text = text_of_map(typed);
    TmapMap *saved = map_of_text(text);
    tmap_map_free(typed);
    free(text);
    return saved;
}

/* The last of `run` is where it would go next. */
static bool is_legal(const TmapMap *map, const uint32_t *run) {
    for (uint32_t length = 2; length <= MEMORY; length++) {
        bool is_bound = false;
        bool is_allowed = false;
        for (uint32_t i = 0; i < map->roads.turns.count; i++) {
            const TurnRestriction *turn = &map->roads.turns.items[i];
            const uint32_t *stops = &map->roads.turn_stops.items[turn->stops.first];
            if (turn->stops.count <= length ||
                memcmp(stops, run + MEMORY - length, length * sizeof *run) != 0)
                continue;
            if (!turn->is_only && turn->stops.count == length + 1 && stops[length] == run[MEMORY])
                return false;
            is_bound |= turn->is_only;
            is_allowed |= turn->is_only && stops[length] == run[MEMORY];
        }
        if (is_bound && !is_allowed)
            return false;
    }
    return true;
}

static bool is_public(const TmapMap *map, uint32_t stop) {
    for (const Link *link = map->links.items; link < array_end(&map->links); link++)
        if (!link->is_destination_only && (link->from == stop || link->to == stop))
            return true;
    return false;
}

/* A state is the last three stops, and whether it has left the public streets, in octal digits. */
static bool relax(const TmapMap *map, uint32_t state, uint32_t way, int64_t *times) {
    const Link *link = &map->links.items[way / 2];
    const uint32_t run[] = {state >> 6 & 7, state >> 3 & 7, state & 7,
                            way % 2 ? link->from : link->to};
    const bool has_left = state >> 9 || (link->is_destination_only && is_public(map, run[2]));
    if ((way % 2 ? link->to : link->from) != run[2] || (way % 2 && link->oneway) ||
        !is_legal(map, run) || (has_left && is_public(map, run[3])) ||
        (run[1] != UNSEEN && map->stops.items[run[2]].is_dead_end))
        return false;
    const int64_t time =
        times[state] + link->time_ms + (run[1] == run[3] ? map->stops.items[run[2]].u_turn_ms : 0);
    int64_t *kept = &times[(has_left ? 512U : 0U) | (state & 63) << 3 | run[3]];
    const bool improves = time < *kept;
    *kept = MIN(*kept, time);
    return improves;
}

static void solve(const TmapMap *map, uint32_t from, int64_t *best) {
    int64_t times[STATES];
    for (uint32_t i = 0; i < STATES; i++)
        times[i] = best[i % STOPS] = INT64_MAX;
    times[UNSEEN << 6 | UNSEEN << 3 | from] = 0;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t i = 0; i < STATES; i++)
            for (uint32_t way = 0; times[i] != INT64_MAX && way < 2 * map->links.count; way++)
                has_changed |= relax(map, i, way, times);
    }
    for (uint32_t i = 0; i < STATES; i++)
        if (times[i] != INT64_MAX)
            best[i & 7] = MIN(best[i & 7], times[i]);
}

/* Returns whether the trip passes some stop twice. */
static bool check_trip(TmapRouter *router, TmapAlgorithm algorithm, Ends ends, int64_t best_ms) {
    Request request = request_of(&router->settings, ends, (When){0});
    Result result;
    request.algorithm = algorithm;
    assert_true(query_answer(router, request, &result, NULL));
    assert_int_equal(result.trip->found ? result.trip->time_ms : INT64_MAX, best_ms);
    uint32_t seen = 1U << ends.from.stop;
    int64_t sum_ms = 0;
    bool repeats = false;
    for (const TmapLeg *leg = result.trip->legs; leg < result.trip->legs + result.trip->leg_count;
         leg++) {
        sum_ms += leg->time_ms;
        for (uint32_t i = 1; i < leg->stop_count; seen |= 1U << leg->stops[i++])
            repeats |= seen >> leg->stops[i] & 1;
    }
    assert_int_equal(sum_ms, result.trip->time_ms);
    tmap_trip_free(result.trip);
    return repeats;
}

TEST(every_exact_search_keeps_to_the_restrictions) {
    uint32_t repeating = 0;
    for (uint64_t seed = 0; seed < MAPS; seed++) {
        TmapMap *map = random_streets(seed);
        TmapRouter *router = router_for(map, (TmapOptions){0});
        int64_t best[STOPS];
        for (uint32_t pair = 0; pair < STOPS * STOPS; pair++) {
            if (pair % STOPS == 0)
                solve(map, pair / STOPS, best);
            for (TmapAlgorithm algorithm = 0; algorithm < (uint32_t)ALGORITHM_COUNT; algorithm++)
                if (ALGORITHMS[algorithm].exactness == EXACT &&
                    algorithm_serves(algorithm, FIXED_COSTS, NULL))
                    repeating += check_trip(
                        router, algorithm,
                        (Ends){end_at_stop(map, pair / STOPS), end_at_stop(map, pair % STOPS)},
                        best[pair % STOPS]);
        }
        tmap_router_free(router);
        tmap_map_free(map);
    }
    assert_true(repeating > 500);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_exact_search_keeps_to_the_restrictions)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
