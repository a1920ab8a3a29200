#include "map/turns.h"

#include <stdlib.h>

#include "base/components.h"
#include "base/error.h"
#include "map/limits.h"
#include "map/out_links.h"

/* The restrictions are kept as a trie, and matched as by Aho and Corasick. Its first nodes are the
 * stops. */
typedef struct {
    uint32_t stop, before;
    uint32_t shorter; /* the longest end of it that is also a start of a restriction */
    bool is_banned, goes_on;
    bool has_only, is_only; /* some child must be taken; and this is such a child */
} Prefix;

typedef struct {
    Turns *turns;
    const TmapMap *map;
    ARRAY(Prefix) prefixes;
    HashTable children, approach_by_memory;
    OutLinks out;
    bool *is_public; /* by stop: some link there is for all */
} Finding;

bool map_restricts_turns(const TmapMap *map) {
    bool restricts = map->roads.turns.count > 0;
    for (uint32_t i = 0; i < map->links.count; i++)
        restricts |= map->links.items[i].is_destination_only;
    for (uint32_t i = 0; i < map->stops.count; i++)
        restricts |= map->stops.items[i].u_turn_ms > 0;
    return restricts;
}

/* NONE for lack of memory. */
static uint32_t add_child(Finding *finding, uint32_t parent, uint32_t stop) {
    const uint32_t known = hash_get_pair(&finding->children, parent, stop);
    if (known != NONE)
        return known;
    return hash_set_pair(&finding->children, parent, stop, finding->prefixes.count) &&
                   array_push(
                       &finding->prefixes,
                       (Prefix){.stop = stop, .before = finding->prefixes.items[parent].stop})
               ? finding->prefixes.count - 1
               : NONE;
}

static bool add_restriction(Finding *finding, TurnRestriction restriction) {
    const uint32_t *stops = &finding->map->roads.turn_stops.items[restriction.stops.first];
    uint32_t node = stops[0];
    for (uint32_t i = 1; i < restriction.stops.count; i++) {
        const uint32_t child = add_child(finding, node, stops[i]);
        if (child == NONE)
            return false;
        finding->prefixes.items[node].goes_on = true;
        finding->prefixes.items[node].has_only |= restriction.is_only && i > 1;
        finding->prefixes.items[child].is_only |= restriction.is_only && i > 1;
        node = child;
    }
    finding->prefixes.items[node].is_banned |= !restriction.is_only;
    return true;
}

/* Where turning round takes time, every way back is remembered. */
static bool add_u_turns(Finding *finding) {
    const TmapMap *map = finding->map;
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        for (uint32_t i = finding->out.first[stop];
             map->stops.items[stop].u_turn_ms > 0 && i < finding->out.first[stop + 1]; i++) {
            const uint32_t child = add_child(finding, finding->out.items[i].to, stop);
            if (child == NONE)
                return false;
            finding->prefixes.items[child].goes_on = true;
        }
    }
    return true;
}

/* The prefix after going on to a stop, or NONE where that is not allowed. */
static uint32_t step(Finding *finding, uint32_t prefix, uint32_t stop) {
    Prefix *prefixes = finding->prefixes.items;
    uint32_t longest = stop;
    uint32_t *chain = &longest;
    for (;; prefix = prefixes[prefix].shorter) {
        const uint32_t child = hash_get_pair(&finding->children, prefix, stop);
        if ((prefixes[prefix].has_only && (child == NONE || !prefixes[child].is_only)) ||
            (child != NONE && prefixes[child].is_banned))
            return NONE;
        if (child != NONE && prefixes[child].goes_on) {
            *chain = child;
            chain = &prefixes[child].shorter;
            *chain = stop;
        }
        if (prefix < finding->map->stops.count)
            return longest;
    }
}

/* A trip may leave streets for those who live there once, at its start, and enter them once, at its
 * end. */
static bool add_turn(Finding *finding, uint32_t number, OutLink way) {
    Turns *turns = finding->turns;
    const Approach from = turns->approaches.items[number];
    const uint32_t stop = way.to;
    const bool enters =
        from.has_entered ||
        (finding->is_public[from.stop] && finding->map->links.items[way.link].is_destination_only);
    const uint32_t prefix = step(finding, from.prefix, stop);
    if (prefix == NONE || (enters && finding->is_public[stop]))
        return true;
    uint32_t to = prefix == stop && !enters
                      ? stop
                      : hash_get_pair(&finding->approach_by_memory, prefix, enters);
    if (to == NONE) {
        to = turns->approaches.count;
        if (!hash_set_pair(&finding->approach_by_memory, prefix, enters, to) ||
            !array_push(&turns->approaches,
                        (Approach){stop, finding->prefixes.items[prefix].before, prefix, enters}))
            return false;
    }
    return array_push(
        &turns->list,
        (Turn){number, to, way.link,
               stop == from.before ? finding->map->stops.items[from.stop].u_turn_ms : 0});
}

static bool explore(Finding *finding) {
    Turns *turns = finding->turns;
    const TmapMap *map = finding->map;
    bool allocated =
        array_reserve(&finding->prefixes, map->stops.count + 1) && finding->prefixes.items;
    for (uint32_t stop = 0; stop < map->stops.count && allocated; stop++)
        allocated = array_push(&finding->prefixes, (Prefix){.stop = stop, .before = NONE}) &&
                    array_push(&turns->approaches, (Approach){stop, NONE, stop, false});
    for (uint32_t i = 0; i < map->roads.turns.count && allocated; i++)
        allocated = add_restriction(finding, map->roads.turns.items[i]);
    for (const Link *link = map->links.items; link < array_end(&map->links); link++)
        if (!link->is_destination_only)
            finding->is_public[link->from] = finding->is_public[link->to] = true;
    allocated = allocated && add_u_turns(finding);
    for (uint32_t i = 0;
         i < turns->approaches.count && allocated && turns->list.count <= LIMIT_TURNS; i++) {
        const uint32_t stop = turns->approaches.items[i].stop;
        for (uint32_t way = finding->out.first[stop];
             way < finding->out.first[stop + 1] && allocated &&
             (i == stop || !map->stops.items[stop].is_dead_end);
             way++)
            allocated = add_turn(finding, i, finding->out.items[way]);
    }
    turns->first = allocated ? array_zeroed(turns->approaches.count + 1, sizeof(uint32_t)) : NULL;
    for (uint32_t i = 0; turns->first && i < turns->list.count; i++)
        turns->first[turns->list.items[i].from + 1]++;
    for (uint32_t i = 0; turns->first && i < turns->approaches.count; i++)
        turns->first[i + 1] += turns->first[i];
    return turns->first != NULL;
}

bool turns_find(Turns *turns, const TmapMap *map, TmapError *error) {
    Finding finding = {
        .turns = turns, .map = map, .is_public = array_zeroed(map->stops.count, sizeof(bool))};
    *turns = (Turns){0};
    const bool allocated =
        out_links_list(&finding.out, map) && finding.is_public && explore(&finding);
    array_free(&finding.prefixes);
    hash_free(&finding.children);
    hash_free(&finding.approach_by_memory);
    out_links_free(&finding.out);
    free(finding.is_public);
    return (allocated || error_memory(error)) &&
           (turns->list.count <= LIMIT_TURNS ||
            error_set(error, "the turn restrictions make too many turns: the limit is %d",
                      LIMIT_TURNS));
}

void turns_free(Turns *turns) {
    array_free(&turns->approaches);
    array_free(&turns->list);
    free(turns->first);
    *turns = (Turns){0};
}

typedef struct {
    const Turns *turns;
    const TmapMap *map;
} Driving;

/* Nothing leads on from a dead end, which only a start may leave. */
static uint32_t next_approach(const void *subject, uint32_t approach, uint32_t index) {
    const Driving *driving = subject;
    if (driving->turns->first[approach] + index >= driving->turns->first[approach + 1])
        return NONE;
    const uint32_t to = driving->turns->list.items[driving->turns->first[approach] + index].to;
    return driving->map->stops.items[driving->turns->approaches.items[to].stop].is_dead_end
               ? approach
               : to;
}

enum { REACHED = 1, LEADS_IN = 2, ENDS_TRIP = 4 };

/* Spreads both flags from the main component, pass after pass. */
static void spread(const Driving *driving, uint8_t *flags) {
    const Turns *turns = driving->turns;
    for (bool has_changed = true, is_backward = false; has_changed; is_backward = !is_backward) {
        has_changed = false;
        for (uint32_t i = 0; i < turns->list.count; i++) {
            const Turn *turn = &turns->list.items[is_backward ? turns->list.count - 1 - i : i];
            const uint32_t stop = turns->approaches.items[turn->to].stop;
            const uint8_t before[] = {flags[turn->from], flags[turn->to]};
            flags[stop] |= before[0] & REACHED ? ENDS_TRIP : 0;
            if (driving->map->stops.items[stop].is_dead_end)
                continue;
            flags[turn->to] |= before[0] & REACHED;
            flags[turn->from] |= before[1] & LEADS_IN;
            has_changed |=
                (before[0] & ~before[1] & REACHED) || (before[1] & ~before[0] & LEADS_IN);
        }
    }
}

bool *turns_main_part(const TmapMap *map, TmapError *error) {
    Turns turns;
    const Driving driving = {&turns, map};
    const bool is_found = turns_find(&turns, map, error);
    const uint32_t count = turns.approaches.count;
    uint32_t *root_of = is_found ? components_find(&driving, count, next_approach) : NULL;
    uint32_t *sizes = array_zeroed(count, sizeof *sizes);
    uint8_t *flags = array_zeroed(count, sizeof *flags);
    bool *is_main =
        root_of && sizes && flags ? array_zeroed(map->stops.count, sizeof *is_main) : NULL;
    uint32_t largest = 0;
    for (uint32_t i = 0; is_main && i < count; i++)
        largest = ++sizes[root_of[i]] > sizes[largest] ? root_of[i] : largest;
    for (uint32_t i = 0; is_main && i < count; i++)
        flags[i] = root_of[i] == largest ? REACHED | LEADS_IN : 0;
    if (is_main)
        spread(&driving, flags);
    else if (is_found)
        error_write(error, "out of memory");
    for (uint32_t stop = 0; is_main && stop < map->stops.count; stop++)
        is_main[stop] = (flags[stop] & (REACHED | ENDS_TRIP)) && (flags[stop] & LEADS_IN);
    free(root_of);
    free(sizes);
    free(flags);
    turns_free(&turns);
    return is_main;
}
