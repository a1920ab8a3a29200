#include "map/rules.h"

/* Stops and platforms in one run of numbers. */
static uint32_t place_number(const TmapMap *map, Berth berth) {
    return berth.platform == ANY_PLATFORM ? berth.stop : map->stops.count + berth.platform;
}

static uint32_t berth_number(const Rules *rules, Berth berth) {
    return lookup_pair(&rules->berth_numbers, place_number(rules->map, berth), berth.line);
}

static bool note_berth(Rules *rules, uint8_t *rulings, Berth berth) {
    const Ruling ruling =
        berth.platform != ANY_PLATFORM || berth.line != NONE ? RULED_APART : RULED_ALIKE;
    rulings[berth.stop] = (uint8_t)MAX(rulings[berth.stop], ruling);
    return berth_number(rules, berth) != NONE ||
           lookup_set_pair(&rules->berth_numbers, place_number(rules->map, berth), berth.line,
                           rules->berth_numbers.count);
}

/* Of two rules for the very same change, the stricter holds. */
static bool add_rule(Rules *rules, uint32_t index) {
    const Change *changes = rules->map->changes.items;
    const Change *rule = &changes[index];
    if (!note_berth(rules, rules->off, rule->from) || !note_berth(rules, rules->on, rule->to))
        return false;
    const uint32_t from = berth_number(rules, rule->from);
    const uint32_t to = berth_number(rules, rule->to);
    const uint32_t twin = lookup_pair(&rules->rule_by_berths, from, to);
    return (twin != NONE && changes[twin].time_ms >= rule->time_ms) ||
           (lookup_set_pair(&rules->rule_by_berths, from, to, index) &&
            lookup_set_pair(&rules->ruled_pairs, rule->from.stop, rule->to.stop, 0));
}

bool rules_index(Rules *rules, const TmapMap *map) {
    *rules = (Rules){.map = map,
                     .off = array_zeroed(map->stops.count, 1),
                     .on = array_zeroed(map->stops.count, 1)};
    bool allocated = rules->off && rules->on;
    for (uint32_t i = 0; allocated && i < map->changes.count; i++)
        allocated = add_rule(rules, i);
    return allocated;
}

void rules_free(Rules *rules) {
    lookup_free(&rules->berth_numbers);
    lookup_free(&rules->rule_by_berths);
    lookup_free(&rules->ruled_pairs);
    free(rules->off);
    free(rules->on);
    *rules = (Rules){0};
}

/* The four ways in which a rule could name a berth. */
enum { BY_PLATFORM = 1, BY_LINE = 2, NAMINGS = 4 };

static uint32_t named(const Rules *rules, Berth berth, uint32_t naming) {
    if ((naming & BY_PLATFORM) && berth.platform == ANY_PLATFORM)
        return NONE;
    return berth_number(rules,
                        (Berth){berth.stop, naming & BY_PLATFORM ? berth.platform : ANY_PLATFORM,
                                naming & BY_LINE ? berth.line : NONE});
}

/* As in GTFS, naming a line counts for more than naming both platforms. */
static uint32_t particularity(uint32_t naming) {
    return (naming & BY_LINE ? 3U : 0U) + (naming & BY_PLATFORM);
}

int64_t rules_time(const Rules *rules, Berth from, Berth to) {
    int64_t time_ms = 0;
    uint32_t best = 0;
    for (uint32_t i = 0; i < NAMINGS; i++) {
        const uint32_t off = named(rules, from, i);
        for (uint32_t j = 0; off != NONE && j < NAMINGS; j++) {
            const uint32_t rule = lookup_pair(&rules->rule_by_berths, off, named(rules, to, j));
            const uint32_t rank = particularity(i) + particularity(j);
            if (rule == NONE || rank < best)
                continue;
            time_ms = MAX(rank > best ? 0 : time_ms, rules->map->changes.items[rule].time_ms);
            best = rank;
        }
    }
    return time_ms;
}
