/* Seeded random streets under a town, and its walks held against brute force. */
#include "base/random.h"
#include "query/query.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/testing.h"

enum { MAPS = 200, SIDE = 5, CORNERS = SIDE * SIDE, BLOCK_M = 150, STOPS = 9, LONGEST_M = 600 };

/* Some sides of the blocks of a grid, each with the effort of a metre along it; 0 for none. */
typedef struct {
    double weights[CORNERS][CORNERS], efforts_m[CORNERS][CORNERS];
    TmapMap *map;
} Town;

static Point corner(uint32_t i) {
    const uint32_t row = i / SIDE;
    return (Point){i % SIDE * BLOCK_M, row * BLOCK_M};
}

static void write_streets(FILE *file, Random *random, Town *town) {
    fputs("streets:\n", file);
    for (uint32_t i = 0; i < 2 * CORNERS; i++) {
        const uint32_t a = i / 2;
        const uint32_t b = a + (i % 2 ? SIDE : 1);
        if (b >= CORNERS || (i % 2 == 0 && b % SIDE == 0) ||
            (i > 0 && random_below(random, 3) == 0))
            continue;
        const Point middle = point_between(corner(a), corner(b), 0.4);
        town->weights[a][b] = town->weights[b][a] = random_below(random, 6) ? 1 : 2;
        fprintf(file, "  - {name: R%u, %s: [[[%.0f, %.0f], [%.0f, %.0f], [%.0f, %.0f]]]}\n",
                i % 2 ? a % SIDE : SIDE + a / SIDE, town->weights[a][b] > 1 ? "steps" : "ways",
                corner(a).x, corner(a).y, middle.x, middle.y, corner(b).x, corner(b).y);
    }
}

static void draw_town(Town *town, uint64_t seed) {
    Random random = {seed};
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    fprintf(file, "walking: {radius: %u, longest: %d}\nstops:\n", (uint32_t)(seed % 3 * 150),
            LONGEST_M);
    for (uint32_t i = 0; i < STOPS; i++) {
        /* No stop is equally near to two streets. */
        fprintf(file, "  - {id: s%u, x: %u.3", i, random_below(&random, 750));
        fprintf(file, ", y: %u.1}\n", random_below(&random, 750));
    }
    fputs(
        "lines: [{id: A, stops: [s0, s1, s2], headway: 2}, {id: B, stops: [s3, s4], headway: 2}]\n",
        file);
    write_streets(file, &random, town);
    fclose(file);
    TmapMap *typed = map_of_text(text);
    free(text);
    text = text_of_map(typed);
    town->map = map_of_text(text);
    tmap_map_free(typed);
    free(text);
    for (uint32_t i = 0; i < CORNERS * CORNERS; i++)
        town->efforts_m[i / CORNERS][i % CORNERS] =
            i / CORNERS == i % CORNERS ? 0
            : town->weights[i / CORNERS][i % CORNERS] > 0
                ? town->weights[i / CORNERS][i % CORNERS] * BLOCK_M
                : INFINITY;
    for (uint32_t k = 0; k < CORNERS; k++)
        for (uint32_t i = 0; i < CORNERS; i++)
            for (uint32_t j = 0; j < CORNERS; j++)
                town->efforts_m[i][j] =
                    MIN(town->efforts_m[i][j], town->efforts_m[i][k] + town->efforts_m[k][j]);
}

typedef struct {
    uint32_t ends[2];
    double off_m, efforts_m[2];
} Foot;

static Foot foot_of(const Town *town, Point at) {
    Foot best = {.off_m = INFINITY};
    for (uint32_t a = 0; a < CORNERS; a++) {
        for (uint32_t b = a + 1; b < CORNERS; b++) {
            const double share = segment_nearest(corner(a), corner(b), at);
            const double off_m = point_distance(at, point_between(corner(a), corner(b), share));
            if (town->weights[a][b] > 0 && off_m < best.off_m)
                best = (Foot){{a, b},
                              off_m,
                              {share * BLOCK_M * town->weights[a][b],
                               (1 - share) * BLOCK_M * town->weights[a][b]}};
        }
    }
    return best;
}

/* INFINITY where it may not be walked. */
static double effort_m(const Town *town, Point from, Point to, bool *is_estimate) {
    const Foot a = foot_of(town, from);
    const Foot b = foot_of(town, to);
    double best = a.ends[0] == b.ends[0] && a.ends[1] == b.ends[1]
                      ? fabs(a.efforts_m[0] - b.efforts_m[0])
                      : INFINITY;
    for (uint32_t i = 0; i < 4; i++)
        best = MIN(best, a.efforts_m[i / 2] + town->efforts_m[a.ends[i / 2]][b.ends[i % 2]] +
                             b.efforts_m[i % 2]);
    *is_estimate = MAX(a.off_m, b.off_m) > 100;
    best = *is_estimate ? 1.3 * point_distance(from, to) : a.off_m + best + b.off_m;
    return point_distance(from, to) <= LONGEST_M && best <= 1.3 * LONGEST_M + 200 ? best : INFINITY;
}

static struct { uint32_t along, estimated, between_rides; } seen;

static void check_walk(const Town *town, const TmapTrip *trip, const TmapLeg *leg) {
    const Polyline line = trip_hop_line(trip, town->map, leg, 0);
    bool is_estimate = false;
    double drawn_m = 0;
    assert_true(fabs((double)leg->time_ms / 750 -
                     effort_m(town, line.start, line.end, &is_estimate)) < 0.2);
    assert_int_equal(trip_walk_is_estimate(trip, town->map, leg), is_estimate);
    for (uint32_t i = 1; i < line.count; i++)
        drawn_m += point_distance(polyline_point(&line, i - 1), polyline_point(&line, i));
    assert_true(fabs(drawn_m * (is_estimate ? 1.3 : 1) - (double)leg->distance_cm / 100) < 0.2);
    seen.along += !is_estimate;
    seen.estimated += is_estimate;
    seen.between_rides += leg > trip->legs && leg + 1 < trip->legs + trip->leg_count;
}

static void check_trip(const Town *town, TmapRouter *router, Ends ends) {
    Request request = request_of(&router->settings, ends, (When){0});
    int64_t time_ms = -1;
    for (request.algorithm = 0; request.algorithm < (uint32_t)ALGORITHM_COUNT;
         request.algorithm++) {
        Result result;
        if (ALGORITHMS[request.algorithm].exactness != EXACT ||
            !algorithm_serves(request.algorithm, FIXED_COSTS, NULL))
            continue;
        assert_true(query_answer(router, request, &result, NULL));
        const TmapTrip *trip = result.trip;
        assert_true((trip->found ? (double)trip->time_ms / 750 - 0.2 : INFINITY) <=
                    effort_m(town, ends.from.at, ends.to.at, &(bool){false}));
        assert_true(time_ms < 0 || trip->time_ms == time_ms);
        time_ms = trip->time_ms;
        for (const TmapLeg *leg = trip->legs;
             request.algorithm == 0 && leg < trip->legs + trip->leg_count; leg++)
            if (leg->mode == TMAP_WALK)
                check_walk(town, trip, leg);
        tmap_trip_free(result.trip);
    }
}

TEST(walks_match_brute_force) {
    for (uint64_t seed = 0; seed < MAPS; seed++) {
        Town town = {0};
        draw_town(&town, seed);
        TmapRouter *router = router_for(town.map, (TmapOptions){0});
        for (uint32_t pair = 0; pair < STOPS * STOPS; pair++) {
            Ends ends = {end_at_stop(town.map, pair / STOPS), end_at_stop(town.map, pair % STOPS)};
            if (pair / STOPS == pair % STOPS)
                *(pair % 2 ? &ends.from : &ends.to) = (TripEnd){NONE, {7.3 * pair + 0.04, 301.01}};
            check_trip(&town, router, ends);
        }
        tmap_router_free(router);
        tmap_map_free(town.map);
    }
    assert_true(seen.along > 5000 && seen.estimated > 500 && seen.between_rides > 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(walks_match_brute_force)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
