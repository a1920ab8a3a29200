#include "draw/corridors.h"

#include "base/union_find.h"

/* A network of so few lines is drawn whole, whatever their modes. */
enum { FEW_LINES = 12 };

/* The share of a bus network's length that is drawn as corridors, and of that the least share
 * which one connected piece must have. */
static const double FREQUENT_SHARE = 0.16, LEAST_PIECE = 0.04;

typedef struct {
    Corridor corridor;
    double metres;
    uint32_t next[2]; /* the next hop at either end, from 1 */
    Span locals;      /* for an express: the hops that it runs along */
    bool is_kept;
} Hop;

typedef struct {
    const TmapMap *map;
    Corridors *found;
    ARRAY(Hop) hops;
    HashTable hop_by_ends, laid;
    uint32_t *first_hop; /* by stop, from 1 */
    Indices locals;
} Survey;

static uint32_t rank_of(const TmapMap *map, uint32_t line) {
    return mode_rank(map->lines.items[line].mode);
}

static bool is_drawn_whole(const TmapMap *map, uint32_t line) {
    return rank_of(map, line) > 1 || map->lines.count <= FEW_LINES;
}

static uint32_t hop_between(const Survey *survey, uint32_t a, uint32_t b) {
    return hash_get_pair(&survey->hop_by_ends, MIN(a, b), MAX(a, b));
}

static bool count_hop(Survey *survey, const Route *route, uint32_t from, uint32_t to) {
    const uint32_t index = MIN(hop_between(survey, from, to), survey->hops.count);
    if (index == survey->hops.count) {
        const Hop hop = {{.ends = {from, to}},
                         map_straight_m(survey->map, from, to),
                         .next = {survey->first_hop[from], survey->first_hop[to]}};
        if (!hash_set_pair(&survey->hop_by_ends, MIN(from, to), MAX(from, to),
                           survey->hops.count) ||
            !array_push(&survey->hops, hop))
            return false;
        survey->first_hop[from] = survey->first_hop[to] = survey->hops.count;
    }
    Hop *hop = &survey->hops.items[index];
    hop->corridor.is_of_whole_lines = hop->is_kept |= is_drawn_whole(survey->map, route->line);
    hop->corridor.rank = MAX(hop->corridor.rank, rank_of(survey->map, route->line));
    hop->corridor.per_hour +=
        route->headway_ms > 0 ? 60.0 * MINUTE_MS / (double)route->headway_ms : 0.1;
    return true;
}

static bool for_each_hop(Survey *survey, bool with_buses,
                         bool (*visit)(Survey *, const Route *, uint32_t, uint32_t)) {
    const TmapMap *map = survey->map;
    for (const Route *route = map->routes.items; route < array_end(&map->routes); route++) {
        const RouteStop *stops = stops_of_route(map, route);
        if (!with_buses && !is_drawn_whole(map, route->line))
            continue;
        for (uint32_t i = 1; i < route->stop_count; i++)
            if (stops[i - 1].stop != stops[i].stop &&
                !visit(survey, route, stops[i - 1].stop, stops[i].stop))
                return false;
    }
    return true;
}

/* Looks for shorter hops from `stop` to the end of an express hop, by way of stops that lie on its
 * track. It gives up when `tries` are spent, and for lack of memory. */
static bool follow_locals(Survey *survey, const Hop *express, uint32_t stop, uint32_t *tries) {
    enum { ON_TRACK_M = 120 };
    const TmapMap *map = survey->map;
    const uint32_t goal = express->corridor.ends[1];
    const Polyline track = polyline_between(survey->map, express->corridor.ends[0], goal);
    const double near_m = express->metres * (map->shapes.count > 0 ? 0.05 : 0.12);
    for (uint32_t number = survey->first_hop[stop]; number > 0 && *tries > 0; --*tries) {
        const Hop *hop = &survey->hops.items[number - 1];
        const uint32_t next = hop->corridor.ends[hop->corridor.ends[0] == stop];
        const bool leads_on =
            hop->metres < express->metres && hop->corridor.rank == express->corridor.rank &&
            map_straight_m(map, next, goal) < map_straight_m(map, stop, goal) &&
            polyline_distance(&track, map->stops.items[next].at) < MAX(near_m, ON_TRACK_M);
        if (leads_on && (next == goal || follow_locals(survey, express, next, tries)))
            return array_push(&survey->locals, number - 1);
        number = hop->next[hop->corridor.ends[1] == stop];
        if (*tries == 0)
            break;
    }
    return false;
}

static void find_expresses(Survey *survey) {
    enum { MOST_TRIES = 200 };
    for (Hop *hop = survey->hops.items; hop < array_end(&survey->hops); hop++) {
        const uint32_t first = survey->locals.count;
        if (hop->corridor.rank > 1 &&
            follow_locals(survey, hop, hop->corridor.ends[0], &(uint32_t){MOST_TRIES}))
            hop->locals = (Span){first, survey->locals.count - first};
    }
}

static int compare_frequencies(const void *left, const void *right) {
    return COMPARE((*(Hop *const *)right)->corridor.per_hour,
                   (*(Hop *const *)left)->corridor.per_hour);
}

/* Keeps the most frequent hops, but for pieces too short to read as a corridor. */
static bool keep_frequent(Survey *survey) {
    const uint32_t stops = survey->map->stops.count;
    Hop **by_frequency = array_zeroed(survey->hops.count, sizeof *by_frequency);
    uint32_t *pieces = array_zeroed(stops, sizeof *pieces);
    double *piece_m = array_zeroed(stops, sizeof *piece_m);
    const bool allocated = by_frequency && pieces && piece_m;
    uint32_t count = 0;
    double wanted_m = 0;
    for (uint32_t stop = 0; allocated && stop < stops; stop++)
        pieces[stop] = stop;
    for (Hop *hop = survey->hops.items; allocated && hop < array_end(&survey->hops); hop++) {
        by_frequency[count] = hop;
        count += !hop->is_kept;
        wanted_m += hop->is_kept ? 0 : FREQUENT_SHARE * hop->metres;
    }
    if (allocated)
        qsort(by_frequency, count, sizeof *by_frequency, compare_frequencies);
    /* Hops that tie stay together, or a line would be cut at random. */
    uint32_t frequent = 0;
    for (double metres = 0; frequent < count && (metres < wanted_m || frequent == 0 ||
                                                 compare_frequencies(&by_frequency[frequent - 1],
                                                                     &by_frequency[frequent]) == 0);
         frequent++) {
        const Hop *hop = by_frequency[frequent];
        union_find_join(pieces, hop->corridor.ends[0], hop->corridor.ends[1]);
        metres += hop->metres;
    }
    for (uint32_t i = 0; i < frequent; i++)
        piece_m[union_find_root(pieces, by_frequency[i]->corridor.ends[0])] +=
            by_frequency[i]->metres;
    for (uint32_t i = 0; i < frequent; i++)
        by_frequency[i]->is_kept =
            piece_m[union_find_root(pieces, by_frequency[i]->corridor.ends[0])] >=
            LEAST_PIECE * wanted_m;
    free(by_frequency);
    free(pieces);
    free(piece_m);
    return allocated;
}

/* Until the corridors are made, a corridor line has the number of its hop. */
static bool lay_along(Survey *survey, uint32_t number, uint32_t line) {
    const Hop *hop = &survey->hops.items[number];
    if (!hop->is_kept || hash_get_pair(&survey->laid, number, line) != NONE)
        return true;
    for (uint32_t i = 0; i < hop->locals.count; i++)
        if (!lay_along(survey, survey->locals.items[hop->locals.first + i], line))
            return false;
    return hash_set_pair(&survey->laid, number, line, 0) &&
           (hop->locals.count > 0 ||
            array_push(&survey->found->lines, (CorridorLine){.corridor = number, .line = line}));
}

static bool lay_hop(Survey *survey, const Route *route, uint32_t from, uint32_t to) {
    return lay_along(survey, hop_between(survey, from, to), route->line);
}

static int compare_lines(const void *left, const void *right) {
    const CorridorLine *a = left;
    const CorridorLine *b = right;
    return a->corridor != b->corridor ? COMPARE(a->corridor, b->corridor)
                                      : COMPARE(a->line, b->line);
}

/* Each colour has one strand in a corridor, and at a stop all of its strands join the first. */
static bool add_strand(Survey *survey, uint32_t index, HashTable *first_at) {
    Corridors *found = survey->found;
    CorridorLine *lines = found->lines.items;
    Corridor *corridor = &array_last(&found->list);
    const uint32_t color = map_line_color(survey->map, lines[index].line);
    uint32_t same = corridor->lines.first;
    while (map_line_color(survey->map, lines[same].line) != color)
        same++;
    lines[index].strand = same < index ? lines[same].strand : corridor->strand_count++;
    lines[index].corridor = found->list.count - 1;
    corridor->lines.count++;
    for (uint32_t end = 0; end < 2; end++) {
        if (hash_get_pair(first_at, corridor->ends[end], color) == NONE &&
            !hash_set_pair(first_at, corridor->ends[end], color, index))
            return false;
        lines[index].joins[end] = hash_get_pair(first_at, corridor->ends[end], color);
        found->at_stop[corridor->ends[end]] = found->list.count;
    }
    return true;
}

static bool make_corridors(Survey *survey) {
    Corridors *found = survey->found;
    HashTable first_at = {0};
    array_sort(&found->lines, compare_lines);
    Box *boxes = array_zeroed(found->lines.count, sizeof *boxes);
    bool allocated = boxes != NULL;
    for (uint32_t i = 0, hop = NONE; allocated && survey->hops.items && i < found->lines.count;
         i++) {
        if (found->lines.items[i].corridor != hop) {
            hop = found->lines.items[i].corridor;
            Corridor corridor = survey->hops.items[hop].corridor;
            const Polyline track =
                polyline_between(survey->map, corridor.ends[0], corridor.ends[1]);
            corridor.lines.first = i;
            boxes[found->list.count] = polyline_box(&track);
            allocated = array_push(&found->list, corridor);
        }
        allocated = allocated && add_strand(survey, i, &first_at);
    }
    allocated = allocated && boxtree_build(&found->index, boxes, found->list.count);
    free(boxes);
    hash_free(&first_at);
    return allocated;
}

/* A terminus ends some route of its line, and no route of that line passes through it. */
static bool find_termini(const TmapMap *map, Corridors *found) {
    HashTable ruled_out = {0};
    bool allocated = true;
    for (const Route *route = map->routes.items; route < array_end(&map->routes); route++)
        for (uint32_t i = 1; is_drawn_whole(map, route->line) && i + 1 < route->stop_count; i++)
            allocated &=
                hash_set_pair(&ruled_out, stops_of_route(map, route)[i].stop, route->line, 0);
    for (uint32_t i = 0; allocated && i < 2 * map->routes.count; i++) {
        const Route *route = &map->routes.items[i / 2];
        const uint32_t stop = stops_of_route(map, route)[i % 2 * (route->stop_count - 1)].stop;
        if (is_drawn_whole(map, route->line) &&
            hash_get_pair(&ruled_out, stop, route->line) == NONE)
            allocated = hash_set_pair(&ruled_out, stop, route->line, 0) &&
                        array_push(&found->termini, (Terminus){stop, route->line});
    }
    hash_free(&ruled_out);
    return allocated;
}

bool corridors_find(Corridors *corridors, const TmapMap *map, bool with_buses) {
    Survey survey = {map, corridors, .first_hop = array_zeroed(map->stops.count, sizeof(uint32_t))};
    *corridors = (Corridors){.at_stop = array_zeroed(map->stops.count, sizeof(uint32_t))};
    bool allocated =
        survey.first_hop && corridors->at_stop && for_each_hop(&survey, with_buses, count_hop);
    if (allocated)
        find_expresses(&survey);
    allocated = allocated && keep_frequent(&survey) && for_each_hop(&survey, with_buses, lay_hop) &&
                make_corridors(&survey) && find_termini(map, corridors);
    array_free(&survey.hops);
    array_free(&survey.locals);
    hash_free(&survey.hop_by_ends);
    hash_free(&survey.laid);
    free(survey.first_hop);
    return allocated;
}

void corridors_free(Corridors *corridors) {
    array_free(&corridors->list);
    array_free(&corridors->lines);
    array_free(&corridors->termini);
    free(corridors->at_stop);
    boxtree_free(&corridors->index);
}
