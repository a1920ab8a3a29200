/* What must hold of any assignment, on seeded random maps. */
#include "assign/assign.h"
#include "base/random.h"
#include "search/trips/trip.h"
#include "support/maps.h"
#include "support/reference.h"
#include "support/testing.h"

enum { MAPS = 300 };

static Loads *run(const TmapDemand *demand, AssignPlan plan) {
    TmapError error;
    plan.alpha = plan.beta = NAN;
    Loads *loads = assign(demand, &plan, NULL, &error);
    require(loads, "%s", error.message);
    return loads;
}

static bool is_near(double a, double b) {
    return fabs(a - b) <= 1e-7 * (1 + fabs(b));
}

static TmapDemand *random_demand(const TmapMap *map, uint64_t seed) {
    Random random = {seed};
    TmapFlow flows[40];
    for (size_t i = 0; i < COUNT_OF(flows); i++) {
        flows[i].from = random_below(&random, map->stops.count);
        flows[i].to = random_below(&random, map->stops.count);
        flows[i].trips = random_between(&random, 0, 300);
    }
    return tmap_demand_new(map, flows, COUNT_OF(flows), NULL);
}

/* Whoever comes to a stop and does not end there leaves it again. A vehicle that goes on as another
 * from elsewhere would carry riders off the map, so it is given no route to go on as. */
static void check_conserved(const TmapDemand *demand, const Loads *loads, TmapRouter *router,
                            uint64_t seed) {
    double balance[MOST_STOPS] = {0};
    double unrouted = 0;
    double assigned = 0;
    for (const TmapFlow *flow = demand->flows.items; flow < array_end(&demand->flows); flow++) {
        TmapTrip *trip = trip_between(router, flow->from, flow->to);
        balance[flow->from] += trip->found * flow->trips;
        balance[flow->to] -= trip->found * flow->trips;
        unrouted += trip->found ? 0 : flow->trips;
        tmap_trip_free(trip);
    }
    for (uint32_t i = 0; i < loads->hops.count; i++) {
        balance[loads->hops.items[i].from] -= loads->hops.items[i].load;
        balance[loads->hops.items[i].to] += loads->hops.items[i].load;
    }
    for (uint32_t stop = 0; stop < MOST_STOPS; stop++)
        require(fabs(balance[stop]) < 1e-6, "map %u, %s: s%u is out by %f", (uint32_t)seed,
                METHOD_NAMES[loads->method], stop, balance[stop]);
    for (uint32_t i = 0; i < loads->whole.change_count; i++)
        assigned += loads->whole.changes[i];
    assert_true(is_near(loads->whole.unassigned, unrouted) &&
                is_near(assigned + unrouted, demand->total));
}

static void add_capacities(TmapMap *map) {
    for (uint32_t i = 0; i < map->links.count; i++) {
        require(array_push(&map->congestions, (Congestion){40.0 * (i + 1), 0.15, 4}),
                "out of memory");
        map->links.items[i].congestion = i + 1;
    }
}

TEST(riders_are_conserved_on_any_number_of_threads) {
    uint32_t iterations = 0;
    for (uint64_t seed = 0; seed < MAPS; seed++) {
        TmapMap *map = random_map(seed);
        map->onward.count = 0;
        for (uint32_t route = 0; route < map->routes.count; route++)
            map->routes.items[route].onward.count = 0;
        add_capacities(map);
        TmapDemand *demand = random_demand(map, seed);
        const TmapOptions options = {.waits = seed % 2 ? TMAP_WAITS_SHARED : TMAP_WAITS_BOARDING};
        AssignPlan plan = {.settings = settings_of(options)};
        plan.settings.penalty_ms = seed % 3 ? 0 : 90000;
        for (uint32_t method = 0; method < METHOD_COUNT; method++) {
            TmapRouter *router =
                router_for(map, method == TMAP_STRATEGIES ? (TmapOptions){0} : options);
            plan.method = (TmapMethod)method;
            plan.threads = 1;
            Loads *alone = run(demand, plan);
            plan.threads = 3;
            Loads *together = run(demand, plan);
            check_conserved(demand, alone, router, seed);
            assert_true(alone->whole.mean_cost_s == together->whole.mean_cost_s &&
                        alone->hops.count == together->hops.count && alone->whole.gap <= 1e-6);
            for (uint32_t i = 0; i < alone->hops.count; i++)
                assert_true(alone->hops.items[i].load == together->hops.items[i].load);
            iterations += alone->whole.iterations > 1;
            loads_free(alone);
            loads_free(together);
            tmap_router_free(router);
        }
        tmap_demand_free(demand);
        tmap_map_free(map);
    }
    assert_true(iterations > 50);
}

TEST(the_shortest_is_the_routers_trip_and_a_strategy_is_never_slower) {
    uint32_t faster = 0;
    for (uint64_t seed = 0; seed < MAPS; seed++) {
        TmapMap *map = random_map(seed);
        Settings settings = settings_of((TmapOptions){0});
        settings.penalty_ms = seed % 3 ? 0 : 90000;
        TmapRouter *router = router_new(map, settings, NULL);
        for (uint32_t from = 1; from < map->stops.count; from++) {
            TmapDemand *demand = tmap_demand_new(map, &(TmapFlow){from, from / 3, 7}, 1, NULL);
            TmapTrip *trip = trip_between(router, from, from / 3);
            Loads *best = run(demand, (AssignPlan){.settings = settings, .threads = 1});
            Loads *clever =
                run(demand,
                    (AssignPlan){.method = TMAP_STRATEGIES, .settings = settings, .threads = 1});
            const double cost_s =
                (double)(trip->time_ms + trip->changes * settings.penalty_ms) / 1000;
            require(is_near(best->whole.mean_cost_s, cost_s) &&
                        clever->whole.mean_cost_s <= cost_s + 0.001,
                    "map %u, s%u: %f, %f and %f", (uint32_t)seed, from, cost_s,
                    best->whole.mean_cost_s, clever->whole.mean_cost_s);
            faster += clever->whole.mean_cost_s < cost_s - 1;
            loads_free(best);
            loads_free(clever);
            tmap_trip_free(trip);
            tmap_demand_free(demand);
        }
        tmap_router_free(router);
        tmap_map_free(map);
    }
    assert_true(faster > 20);
}

TEST(the_library_assigns_too) {
    TmapError error;
    TmapMap *map = map_of_file("maps/braess.yaml");
    TmapDemand *demand = tmap_demand_load(map, SOURCE_DIR "/maps/braess.csv", &error);
    TmapRouter *router = router_for(map, (TmapOptions){.avoid = "North Bank-South Bank"});
    TmapLoads *loads = tmap_assign(router, demand, TMAP_EQUILIBRIUM, 0, &error);
    assert_true(loads && is_near(loads->mean_time_s, 80 * 60) && !tmap_demand_unknown(demand, 0));
    assert_null(tmap_demand_new(map, &(TmapFlow){0, 9, 1}, 1, &error));
    tmap_loads_free(loads);
    tmap_router_free(router);
    tmap_demand_free(demand);
    tmap_map_free(map);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(riders_are_conserved_on_any_number_of_threads),
        cmocka_unit_test(the_shortest_is_the_routers_trip_and_a_strategy_is_never_slower),
        cmocka_unit_test(the_library_assigns_too)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
