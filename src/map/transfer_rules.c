#include "map/transfer_rules.h"

/* Stops and platforms in one run of numbers. */
static uint32_t place_number(const TmapMap *map, TransferPoint point) {
    return point.platform == ANY_PLATFORM ? point.stop : map->stops.count + point.platform;
}

static uint32_t transfer_point_number(const RuleIndex *rules, TransferPoint point) {
    return hash_get_pair(&rules->point_numbers, place_number(rules->map, point),
                         rules_vehicle_key(rules, point));
}

static bool note_transfer_point(RuleIndex *rules, uint8_t *rulings, TransferPoint point) {
    const RuleScope ruling = point.platform != ANY_PLATFORM || point.line != NONE || point.route > 0
                                 ? SCOPE_LINE_OR_PLATFORM
                                 : SCOPE_STOP;
    rulings[point.stop] = (uint8_t)MAX(rulings[point.stop], ruling);
    rules->names_route[point.route] = true;
    return transfer_point_number(rules, point) != NONE ||
           hash_set_pair(&rules->point_numbers, place_number(rules->map, point),
                         rules_vehicle_key(rules, point), rules->point_numbers.count);
}

static int64_t strictness(const TransferRule *rule) {
    return rule->time_ms == FORBIDDEN ? FORBIDDEN
                                      : 2 * (rule->is_timed ? -1 : rule->time_ms) + !rule->is_whole;
}

/* Of two rules for the very same change, the stricter holds. */
static bool add_rule(RuleIndex *rules, uint32_t index) {
    const TransferRule *changes = rules->map->transfers.items;
    const TransferRule *rule = &changes[index];
    if (!note_transfer_point(rules, rules->off, rule->from) ||
        !note_transfer_point(rules, rules->on, rule->to))
        return false;
    const uint32_t from = transfer_point_number(rules, rule->from);
    const uint32_t to = transfer_point_number(rules, rule->to);
    const uint32_t twin = hash_get_pair(&rules->rule_by_points, from, to);
    return (twin != NONE && strictness(&changes[twin]) >= strictness(rule)) ||
           (hash_set_pair(&rules->rule_by_points, from, to, index) &&
            hash_set_pair(&rules->ruled_pairs, rule->from.stop, rule->to.stop, 0));
}

bool rules_index(RuleIndex *rules, const TmapMap *map) {
    *rules = (RuleIndex){.map = map,
                         .off = array_zeroed(map->stops.count, 1),
                         .on = array_zeroed(map->stops.count, 1),
                         .names_route = array_zeroed(map->routes.count + 1, sizeof(bool))};
    bool allocated = rules->off && rules->on && rules->names_route;
    for (uint32_t i = 0; allocated && i < map->transfers.count; i++)
        allocated = add_rule(rules, i);
    return allocated;
}

void rules_free(RuleIndex *rules) {
    hash_free(&rules->point_numbers);
    hash_free(&rules->rule_by_points);
    hash_free(&rules->ruled_pairs);
    free(rules->off);
    free(rules->on);
    free(rules->names_route);
    *rules = (RuleIndex){0};
}

/* The six ways in which a rule could name a transfer point. */
enum { BY_PLATFORM = 1, BY_LINE = 2, BY_ROUTE = 4, NAMINGS = 6 };

static uint32_t named(const RuleIndex *rules, TransferPoint point, uint32_t naming) {
    if (((naming & BY_PLATFORM) && point.platform == ANY_PLATFORM) ||
        ((naming & BY_ROUTE) && point.route == 0))
        return NONE;
    return transfer_point_number(
        rules,
        (TransferPoint){point.stop, naming & BY_PLATFORM ? point.platform : ANY_PLATFORM,
                        naming & BY_LINE ? point.line : NONE, naming & BY_ROUTE ? point.route : 0});
}

/* As in GTFS, naming a route counts for more than both lines, and a line for more than both
 * platforms. */
static uint32_t particularity(uint32_t naming) {
    return (naming & BY_ROUTE ? 9U : naming & BY_LINE ? 3U : 0U) + (naming & BY_PLATFORM);
}

TransferRule rules_find(const RuleIndex *rules, TransferPoint from, TransferPoint to) {
    const TransferRule *found = NULL;
    uint32_t best = 0;
    for (uint32_t i = 0; i < NAMINGS; i++) {
        const uint32_t off = named(rules, from, i);
        for (uint32_t j = 0; off != NONE && j < NAMINGS; j++) {
            const uint32_t number = hash_get_pair(&rules->rule_by_points, off, named(rules, to, j));
            const uint32_t rank = particularity(i) + particularity(j);
            if (number == NONE || rank < best)
                continue;
            const TransferRule *rule = &rules->map->transfers.items[number];
            found = !found || rank > best || strictness(rule) > strictness(found) ? rule : found;
            best = rank;
        }
    }
    return found ? *found : (TransferRule){.from = from, .to = to};
}
