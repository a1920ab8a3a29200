#include "map/find.h"

#include "base/choice.h"
#include "base/text.h"
#include "base/top_k.h"
#include "map/namesakes.h"
#include "map/ways.h"
#include "map/words.h"

#include <stdio.h>
#include <string.h>

enum { SAME_PLACE_M = 500, MOST_LISTED = 8, MOST_LINES = 7 };

/* How well a name answers what was typed, best first. */
enum { SPELT_SO, EQUAL, STARTS, WORD_STARTS, HAS_WORDS, CODE_STARTS, CONTAINS, FITS };

void finder_free(Finder *finder) {
    free((void *)finder->folded);
    pool_free(&finder->strings);
    *finder = (Finder){.map = finder->map};
}

static bool fold_names(Finder *finder) {
    const TmapMap *map = finder->map;
    if (finder->folded)
        return true;
    finder->folded =
        array_zeroed(map->stops.count + map->roads.streets.count, sizeof(const char *));
    for (uint32_t i = 0; finder->folded && i < map->stops.count; i++) {
        finder->folded[i] = text_folded(&finder->strings, map->stops.items[i].name);
        if (!finder->folded[i])
            finder_free(finder);
    }
    HashTable seen = {0};
    for (uint32_t i = 0; finder->folded && i < map->links.count + map->footways.count; i++) {
        const uint32_t number = i < map->links.count
                                    ? map->links.items[i].street
                                    : map->footways.items[i - map->links.count].street;
        const Street *street = number ? &map->roads.streets.items[number - 1] : NULL;
        if (!street || !street->name || hash_get_text(&seen, street->name) != NONE)
            continue;
        const char **folded = &finder->folded[map->stops.count + number - 1];
        *folded = text_folded(&finder->strings, street->name);
        if (!*folded || !hash_set_text(&seen, street->name, 0))
            finder_free(finder);
    }
    hash_free(&seen);
    return finder->folded != NULL;
}

static bool starts_a_word(const char *name, const char *word, size_t length) {
    for (const char *at = strchr(name, *word); at; at = strchr(at + 1, *word))
        if ((at == name || strchr(" .-/(", at[-1])) && strncmp(at, word, length) == 0)
            return true;
    return false;
}

/* What has been typed, in the forms that it is compared in. */
typedef struct {
    const char *text, *folded;
    Words words;
    double weights[MOST_WORDS];
} Sought;

static uint32_t fit_as_typed(const char *name, const Sought *sought) {
    const char *within = strstr(name, sought->folded);
    if (within == name)
        return name[strlen(sought->folded)] ? STARTS : EQUAL;
    if (within && starts_a_word(name, sought->folded, strlen(sought->folded)))
        return WORD_STARTS;
    const Words words = words_of(name);
    return words_are_all_in(&sought->words, &words) ? HAS_WORDS : within ? CONTAINS : NONE;
}

/* A word that few names have weighs the most. */
static void weigh_words(const Finder *finder, Sought *sought) {
    const uint32_t all = finder->map->stops.count + finder->map->roads.streets.count;
    uint32_t counts[MOST_WORDS] = {0};
    for (uint32_t i = 0; i < all; i++) {
        const Words name = words_of(finder->folded[i] ? finder->folded[i] : "");
        const WordFits fits = words_compare(&sought->words, &name, WORD_SAME);
        for (uint32_t word = 0; word < sought->words.count; word++)
            counts[word] += fits.of_typed[word] != WORD_MISSING;
    }
    for (uint32_t word = 0; word < sought->words.count; word++)
        sought->weights[word] = pow(log(1 + (double)all / (1 + counts[word])), 2) *
                                MIN(sought->words.items[word].length, 4);
}

/* By its words, or else by the slips that part it from the whole name or from its start, as where a
 * space is left out. */
static uint32_t fit_loosely(const char *name, const Sought *sought) {
    enum { GRADES = 100 };
    const Words words = words_of(name);
    char start[64];
    snprintf(start, sizeof start, "%.*s", (int)strlen(sought->folded), name);
    const uint32_t whole = text_typos(sought->folded, name);
    const uint32_t partly = text_typos(sought->folded, start);
    double score = words_score(&sought->words, sought->weights, &words);
    if (text_is_near(sought->folded, MIN(whole, partly)))
        score = MAX(score, 0.9 - 1.5 * MIN(whole, partly + 1) / (double)strlen(sought->folded));
    return score > 0 ? FITS + (uint32_t)(GRADES * (1 - score)) : NONE;
}

/* The code on a stop's pole is its id without the feed's prefix. */
static const char *code_of(const Stop *stop) {
    return strchr(stop->id, ':') ? strchr(stop->id, ':') + 1 : stop->id;
}

static bool add_match(const TmapMap *map, uint32_t item, Matches *matches) {
    Namesakes namesakes = {.count = 1};
    const char *street =
        item < map->stops.count ? NULL : map->roads.streets.items[item - map->stops.count].name;
    if (!street)
        namesakes.sites[0] = end_at_stop(map, item);
    else if (!namesakes_find(map, street, &namesakes))
        return false;
    for (uint32_t i = 0; i < namesakes.count && matches->count < MOST_MATCHES; i++)
        matches->items[matches->count++] = (Match){
            namesakes.sites[i], street,
            namesakes.count > 1 ? namesake_landmark(map, street, namesakes.sites[i].at) : NULL};
    return true;
}

/* A street comes before its junctions, but after the stops of lines. */
static bool rank(const Finder *finder, const Sought *sought,
                 uint32_t (*fit_of)(const char *, const Sought *), Matches *matches) {
    const TmapMap *map = finder->map;
    const char *typed = sought->text;
    const uint32_t with_id = map_transfer_point(map, typed).stop;
    TopK top = {(Ranked[MOST_MATCHES]){{0}}, MOST_MATCHES, 0};
    for (uint32_t i = 0; i < map->stops.count + map->roads.streets.count; i++) {
        const bool is_stop = i < map->stops.count;
        uint64_t fit = i == with_id        ? EQUAL
                       : finder->folded[i] ? fit_of(finder->folded[i], sought)
                                           : NONE;
        if (fit > CODE_STARTS && is_stop && strlen(typed) >= 2 && !map_has(map, HAS_JUNCTIONS) &&
            (text_starts(code_of(&map->stops.items[i]), typed) ||
             (strchr(typed, ':') && text_starts(map->stops.items[i].id, typed))))
            fit = CODE_STARTS;
        if (fit == EQUAL && is_stop && strcmp(map->stops.items[i].name, typed) == 0)
            fit = SPELT_SO;
        if (fit == NONE)
            continue;
        /* Among loose fits, a station is the likelier. */
        fit += fit >= FITS ? 4 * FITS - FITS * (is_stop ? map_importance(map, i) >> 24 : 0) : 0;
        fit += i != with_id && is_stop == map_has(map, HAS_JUNCTIONS) ? 2 * FITS : 0;
        top_k_offer(&top,
                    fit << 32 |
                        ~(is_stop ? map_importance(map, i)
                                  : (uint32_t)map->roads.streets.items[i - map->stops.count].kind),
                    i);
    }
    bool allocated = true;
    for (uint32_t i = 0; allocated && i < top.count && matches->count < MOST_MATCHES; i++)
        allocated = add_match(map, top.best[i].item, matches);
    return allocated;
}

bool finder_suggest(Finder *finder, const char *typed, Matches *matches) {
    Pool scratch = {0};
    Sought sought = {typed, .folded = fold_names(finder) ? text_folded(&scratch, typed) : NULL};
    matches->count = 0;
    sought.words = words_of(sought.folded ? sought.folded : "");
    bool allocated = sought.folded && rank(finder, &sought, fit_as_typed, matches);
    if (allocated && matches->count == 0) {
        weigh_words(finder, &sought);
        allocated = rank(finder, &sought, fit_loosely, matches);
    }
    pool_free(&scratch);
    return allocated;
}

static void list_stops(const TmapMap *map, const uint32_t *stops, uint32_t count,
                       TmapError *error) {
    for (uint32_t i = 0; i < MIN(count, MOST_LISTED); i++) {
        uint32_t line_count = 0;
        const uint32_t *lines = map_lines_at(map, stops[i], &line_count);
        char labels[64] = "";
        for (uint32_t j = 0; j < MIN(line_count, MOST_LINES); j++)
            snprintf(labels + strlen(labels), sizeof labels - strlen(labels), "%s%s",
                     j ? " " : "  on ", map->lines.items[lines[j]].label);
        error_add_line(error, "%s  %s%s%s", map->stops.items[stops[i]].id,
                       map->stops.items[stops[i]].name, labels,
                       line_count > MOST_LINES ? " and more" : "");
    }
    if (count > MOST_LISTED)
        error_add_line(error, "and %u more", count - MOST_LISTED);
}

static bool choose_namesake(const TmapMap *map, const char *typed, const Indices *named,
                            uint32_t *stop, TmapError *error) {
    uint32_t best = named->items[0];
    for (uint32_t i = 1; i < named->count; i++)
        if (map_importance(map, named->items[i]) > map_importance(map, best))
            best = named->items[i];
    for (uint32_t i = 0; i < named->count; i++) {
        if (map_straight_m(map, best, named->items[i]) > SAME_PLACE_M) {
            error_write(error,
                        "'%s' names %u stops that are far apart; use one of these ids:", typed,
                        named->count);
            list_stops(map, named->items, named->count, error);
            return false;
        }
    }
    *stop = best;
    return true;
}

static bool explain_no_match(Finder *finder, const char *typed, TmapError *error) {
    Matches matches;
    uint32_t stop = NONE;
    if (finder->map->whole_day != finder->map &&
        tmap_stop_find(finder->map->whole_day, typed, &stop, NULL))
        return error_set(
            error,
            "'%s' is served only outside the hours of the averages; give a time, as in --at 23:00",
            typed);
    if (!finder_suggest(finder, typed, &matches))
        return error_memory(error);
    error_write(error, "no %s is called '%s'%s", map_noun(finder->map), typed,
                matches.count ? "; the nearest are:" : ", or anything like it");
    for (uint32_t i = 0; i < MIN(matches.count, 5); i++) {
        const Match *match = &matches.items[i];
        if (match->street)
            error_add_line(error, "%s%s%s", match->street, match->near ? ", near " : "",
                           match->near ? match->near : "");
        else
            list_stops(finder->map, &match->site.stop, 1, error);
    }
    return false;
}

/* The stops with that code; or where it is a word, with that code and a number, as FEUP1 and FEUP2.
 */
static bool collect_coded(const TmapMap *map, const char *typed, Indices *named) {
    const size_t length = strlen(typed);
    const bool is_word =
        length >= 3 && !strchr("0123456789", typed[length - 1]) && map_has(map, HAS_LINES);
    for (uint32_t turn = 0; turn <= is_word && named->count == 0; turn++) {
        for (uint32_t i = 0; i < map->stops.count; i++) {
            const char *code = code_of(&map->stops.items[i]);
            if (text_starts(code, typed) &&
                !code[length + (turn ? strspn(code + length, "0123456789") : 0)] &&
                !array_push(named, i))
                return false;
        }
    }
    return true;
}

/* The stops with exactly that name; or else with that name folded; or else with that id folded, or
 * that code. */
static bool collect_named(Finder *finder, const char *typed, Pool *scratch, Indices *named) {
    const TmapMap *map = finder->map;
    for (uint32_t i = 0; i < map->stops.count; i++)
        if (strcmp(map->stops.items[i].name, typed) == 0 && !array_push(named, i))
            return false;
    if (named->count > 0)
        return true;
    const char *folded = fold_names(finder) ? text_folded(scratch, typed) : NULL;
    if (!folded)
        return false;
    for (uint32_t i = 0; i < map->stops.count; i++)
        if (strcmp(finder->folded[i], folded) == 0 && !array_push(named, i))
            return false;
    const bool by_name = named->count > 0;
    for (uint32_t i = 0; i < map->stops.count && !by_name; i++) {
        const char *id = text_folded(scratch, map->stops.items[i].id);
        if (!id || (strcmp(id, folded) == 0 && !array_push(named, i)))
            return false;
    }
    return named->count > 0 || collect_coded(map, typed, named);
}

/* A space parts it from any that is there already. */
static Text *next_remark(Finder *finder) {
    text_add(&finder->remarks, "%s", *finder->remarks.text ? " " : "");
    return &finder->remarks;
}

/* The stops of the one name that the words mean, however that is abbreviated. */
static bool collect_meant(Finder *finder, const char *typed, Pool *scratch, Indices *named) {
    const char *folded = fold_names(finder) ? text_folded(scratch, typed) : NULL;
    const Words words = words_of(folded ? folded : "");
    for (uint32_t i = 0; folded && i < finder->map->stops.count; i++) {
        const Words name = words_of(finder->folded[i]);
        if (!words_mean_the_same(&words, &name))
            continue;
        const Words first = words_of(finder->folded[named->count > 0 ? named->items[0] : i]);
        if (!words_are_all_in(&first, &name) || !words_are_all_in(&name, &first)) {
            named->count = 0;
            break;
        }
        if (!array_push(named, i))
            return false;
    }
    return folded != NULL;
}

/* Where several streets have the name, it says which it takes, and how to ask for the others. */
static bool end_on(Finder *finder, const char *street, TripEnd *site, TmapError *error) {
    const TmapMap *map = finder->map;
    Namesakes all;
    if (!namesakes_find(map, street, &all))
        return error_memory(error);
    if (all.count == 0)
        return error_set(error, "'%s' is too short to stand on", street);
    *site = all.sites[0];
    for (uint32_t i = 0; all.count > 1 && i < MIN(all.count, 3); i++) {
        const char *near = namesake_landmark(map, street, all.sites[i].at);
        if (i == 0)
            text_add(next_remark(finder),
                     "%u streets are called %.50s; this is the one near %.40s.", all.count, street,
                     near ? near : "the middle");
        else
            text_add(next_remark(finder), "For that near %.40s, give %s.", near ? near : "the edge",
                     end_id(map, all.sites[i], &(EndText){0}));
    }
    return true;
}

/* The street's own text, or NULL. */
static const char *street_called(Finder *finder, const char *typed, Pool *scratch) {
    const TmapMap *map = finder->map;
    const char *folded =
        map->roads.streets.count > 0 && fold_names(finder) ? text_folded(scratch, typed) : NULL;
    for (uint32_t i = 0; folded && i < map->roads.streets.count; i++)
        if (finder->folded[map->stops.count + i] &&
            strcmp(finder->folded[map->stops.count + i], folded) == 0)
            return map->roads.streets.items[i].name;
    return NULL;
}

/* Among streets, a position stands for the nearest point of one. */
static bool place_at(Finder *finder, const char *typed, TripEnd *site, TmapError *error) {
    enum { FAR_MOVE_M = 100 };
    const TmapMap *map = finder->map;
    if (!end_parse(map, typed, site, error))
        return false;
    if (!map_snaps_to_links(map))
        return true;
    const Joint joint = map_join(map, site->at);
    if (joint.way == NONE)
        return error_set(error, "%s is over %d m from any street of this map", typed,
                         MOST_SNAPPING_M);
    if (point_distance(site->at, joint.at) > FAR_MOVE_M)
        text_add(next_remark(finder),
                 "%.40s is %s from the nearest street that can be reached, so it is moved there.",
                 typed, number_distance(metres_to_cm(point_distance(site->at, joint.at))).text);
    return true;
}

static bool resolve(Finder *finder, const char *typed, bool may_be_place, TripEnd *site,
                    TmapError *error) {
    const TmapMap *map = finder->map;
    Pool scratch = {0};
    Indices named = {0};
    const char *composed = text_composed(&scratch, typed, strlen(typed));
    *site = (TripEnd){.stop = composed ? map_transfer_point(map, composed).stop : NONE};
    const char *street = site->stop == NONE && map_has(map, HAS_JUNCTIONS)
                             ? street_called(finder, typed, &scratch)
                             : NULL;
    bool found = false;
    if (site->stop != NONE)
        found = true;
    else if (!street && (!composed || !collect_named(finder, composed, &scratch, &named)))
        error_memory(error);
    else if (named.count > 0)
        found = choose_namesake(map, typed, &named, &site->stop, error);
    else if (map_has(map, HAS_CELLS))
        error_write(
            error,
            "'%s' is no open cell; write x,y, counting from 0,0 at the top left of this grid of %u by %u",
            typed, map->tiles.width, map->tiles.height);
    else if (!street && may_be_place && end_is_position(typed) &&
             map_has(map, HAS_TIMES | HAS_POSITIONS))
        found = place_at(finder, typed, site, error);
    else if (street || (may_be_place && map->foot_network &&
                        (street = street_called(finder, typed, &scratch))))
        found = end_on(finder, street, site, error);
    else if (map_has(map, HAS_LINES) && collect_meant(finder, typed, &scratch, &named) &&
             named.count > 0) {
        found = choose_namesake(map, typed, &named, &site->stop, error);
        if (found)
            text_add(next_remark(finder), "'%.60s' is taken for %.60s.", typed,
                     tmap_stop_name(map, site->stop));
    } else if (error)
        explain_no_match(finder, typed, error);
    if (site->stop != NONE)
        *site = end_at_stop(map, site->stop);
    array_free(&named);
    pool_free(&scratch);
    return found;
}

bool finder_resolve(Finder *finder, const char *typed, uint32_t *stop, TmapError *error) {
    TripEnd site;
    const bool found = resolve(finder, typed, false, &site, error);
    *stop = site.stop;
    return found;
}

bool finder_resolve_end(Finder *finder, const char *typed, TripEnd *site, TmapError *error) {
    return resolve(finder, typed, true, site, error);
}

bool tmap_stop_find(const TmapMap *map, const char *text, uint32_t *stop, TmapError *error) {
    Finder finder = {.map = map};
    const bool found = finder_resolve(&finder, text, stop, error);
    finder_free(&finder);
    return found;
}

bool tmap_site_find(const TmapMap *map, const char *text, TmapSite *site, TmapError *error) {
    Finder finder = {.map = map};
    TripEnd found_site;
    const bool found = finder_resolve_end(&finder, text, &found_site, error);
    *site = (TmapSite){found_site.stop, found_site.at.x, found_site.at.y};
    finder_free(&finder);
    return found;
}

bool find_named_lines(const TmapMap *map, const char *name, bool *closed) {
    const uint32_t with_id = map_line(map, name);
    const uint32_t mode = choice_find(MODE_NAMES, name);
    bool known = with_id != NONE || mode < LINE_MODES;
    for (uint32_t i = 0; i < map->lines.count; i++) {
        const Line *line = &map->lines.items[i];
        const bool meant = with_id != NONE ? i == with_id
                                           : line->mode == mode || text_same(line->id, name) ||
                                                 text_same(line->label, name);
        closed[i] |= meant;
        known |= meant;
    }
    return known;
}

/* A stop's id; or two with a dash between, for the links that join them. */
static bool close_place(const TmapMap *map, char *name, bool *closed) {
    const uint32_t stop = map_transfer_point(map, name).stop;
    bool known = stop != NONE;
    if (known)
        closed[closable_stop(map, stop)] = true;
    for (char *dash = strchr(name, '-'); dash && !known; dash = strchr(dash + 1, '-')) {
        *dash = '\0';
        const StopPair ends = {map_transfer_point(map, name).stop,
                               map_transfer_point(map, dash + 1).stop};
        *dash = '-';
        for (uint32_t i = 0; i < map->links.count; i++)
            if (link_leads(&map->links.items[i], ends.from, ends.to))
                known = closed[closable_link(map, i)] = true;
    }
    return known;
}

/* An id may have commas itself, as a cell's does, so an item that means nothing takes in the next.
 */
bool find_lines(const TmapMap *map, const char *list, bool *closed, TmapError *error) {
    enum { MOST_COMMAS = 2 };
    while (*(list += strspn(list, ", "))) {
        size_t end = 0;
        bool is_known = false;
        for (uint32_t commas = 0; !is_known && commas <= MOST_COMMAS && list[end]; commas++) {
            char name[256];
            size_t length = end += 1 + strcspn(list + end + 1, ",");
            while (list[length - 1] == ' ')
                length--;
            snprintf(name, sizeof name, "%.*s", (int)length, list);
            is_known = find_named_lines(map, name, closed) || close_place(map, name, closed);
        }
        if (!is_known)
            return error_set(
                error,
                "cannot avoid '%.*s': it is no line of this map, no mode such as bus or tram, no id of a stop and no link such as A-B",
                (int)(map_has(map, HAS_CELLS) ? end : strcspn(list, ",")), list);
        list += end;
    }
    return true;
}
