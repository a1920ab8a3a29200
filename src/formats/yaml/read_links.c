/* Hops, links and the rules for walking. */
#include "base/number.h"
#include "base/units.h"
#include "formats/yaml/common.h"
#include "formats/yaml/reader.h"
#include "map/limits.h"

/* People round to whole metres, which is no cause for a warning. */
static const double SLACK_M = 1;

void read_hop(Reader *reader, HopFields hop, int64_t *distance_cm, int64_t *time_ms) {
    Report *report = reader->report;
    const bool placed = reader->stops_sound && hop.from != NONE && hop.to != NONE;
    const double straight = placed ? map_straight_m(reader->map, hop.from, hop.to) : 0;
    const char *from = tmap_stop_id(reader->map, hop.from);
    const char *to = tmap_stop_id(reader->map, hop.to);
    double metres = straight;
    if (reader->map->is_laid_out && value_is_null(hop.distance.value) &&
        value_is_null(hop.time.value))
        report_add(report, hop.place, false,
                   "the stops have no position, so this needs its time or its distance");
    if (field_number(report, hop.distance, DISTANCE, &metres) && metres + SLACK_M < straight)
        report_warning(
            report, hop.distance.value->place,
            "the hop from '%s' to '%s' is shorter than the straight line of %s m; A* stays exact, but expands more nodes",
            from, to, number_decimal(straight, 0).text);
    *distance_cm = metres_to_cm(metres);
    *time_ms = travel_ms(metres, hop.speed_kmh);
    if (hop.time.value && field_ms(report, hop.time, DURATION, time_ms) && *time_ms == 0 &&
        straight > 0)
        report_warning(
            report, hop.time.value->place,
            "the hop from '%s' to '%s' takes zero time; A* stays exact, but has no heuristic for time",
            from, to);
    if (*time_ms > (int64_t)LIMIT_MINUTES * MINUTE_MS)
        report_add(report, hop.place, false,
                   "at %s km/h, %s takes over a year; check the speed and the distance",
                   number_decimal(hop.speed_kmh, 1).text, number_distance(*distance_cm).text);
}

static void read_link(Reader *reader, const Value *value) {
    enum {
        FROM,
        TO,
        ONEWAY,
        MODE,
        LENGTH,
        TIME,
        PACE,
        ROOM,
        ALPHA,
        BETA,
        STREET,
        CLASS,
        THROUGH,
        FORM,
        GRADE,
        KEY_COUNT
    };
    static const char *const keys[] = {"from",    "to",       "oneway", "mode", "distance", "time",
                                       "speed",   "capacity", "alpha",  "beta", "street",   "class",
                                       "through", "form",     "grade",  NULL};
    Report *report = reader->report;
    Field fields[KEY_COUNT];
    if (!fields_read(report, value, "a link", keys, fields))
        return;
    field_yield(&fields[TIME], fields[PACE]);
    Link link = {0};
    link.from = read_required_stop(reader, fields[FROM], value);
    link.to = read_required_stop(reader, fields[TO], value);
    if (link.from == link.to && link.from != NONE)
        report_warning(report, value->place,
                       "this link ends where it starts, so no trip will use it");
    uint32_t mode = 0;
    field_choice(report, fields[MODE], &MODE_NAMES[TMAP_WALK], &mode);
    link.mode = (TmapMode)(TMAP_WALK + mode);
    field_flag(report, fields[ONEWAY], &link.oneway);
    double speed_kmh =
        link.mode == TMAP_WALK ? reader->map->walking.speed_kmh : mode_speed(link.mode);
    field_number(report, fields[PACE], SPEED, &speed_kmh);
    read_hop(reader,
             (HopFields){link.from, link.to, fields[LENGTH], fields[TIME], speed_kmh, value->place},
             &link.distance_cm, &link.time_ms);
    const char *name = NULL;
    uint32_t kind = STREET_LOCAL;
    field_text(report, fields[STREET], &name);
    if (field_choice(report, fields[CLASS], STREET_CLASS_NAMES, &kind) || name)
        report_memory(report,
                      map_add_street(reader->map, (Street){name, (StreetClass)kind}, &link.street));
    uint32_t form = FORM_PLAIN;
    field_choice(report, fields[FORM], WAY_FORM_NAMES, &form);
    link.is_destination_only = field_is_no(report, fields[THROUGH]);
    link.form = (uint8_t)form;
    uint32_t grade = GRADE_GROUND;
    field_choice(report, fields[GRADE], GRADE_NAMES, &grade);
    link.grade = (uint8_t)grade;
    Congestion congestion = reader->congestion;
    read_congestion(report, &fields[ROOM], &congestion);
    report_memory(report, map_add_link(reader->map, link, congestion));
}

void read_links(Reader *reader, const Value *list) {
    FOR_CHILDREN(link, list) {
        if (reader_going(reader))
            read_link(reader, link);
    }
}

/* The unit says whether it is of distance or of time. */
void read_estimates(Reader *reader, const Value *tables) {
    for (EstimateWalk walk = estimates_walk(reader->report, tables);
         reader_going(reader) && estimates_next(&walk);) {
        const Field field = {"estimates", walk.value};
        Estimate estimate = {.goal = read_stop_id(reader, (Field){field.key, walk.goal})};
        estimate.stop = read_stop_id(reader, (Field){field.key, walk.stop});
        double number = 0;
        const char *unit = number_parse(walk.value->text, &number);
        estimate.by = unit && unit_find(LENGTHS, unit) ? TMAP_BY_DISTANCE : TMAP_BY_TIME;
        if (unit && !*unit && number != 0)
            report_add(reader->report, walk.value->place, false,
                       "this estimate needs a unit, as in '%s km' or '%s min'", walk.value->text,
                       walk.value->text);
        else if (estimate.by == TMAP_BY_TIME)
            field_ms(reader->report, field, DURATION, &estimate.units);
        else if (field_number(reader->report, field, DISTANCE, &number))
            estimate.units = llround(number * 100);
        report_memory(reader->report, array_push(&reader->map->estimates, estimate));
    }
}

void read_walking(Reader *reader, const Value *mapping) {
    enum { REACH, PACE, FACTOR, EXCEPT, LONGEST, KEY_COUNT };
    static const char *const keys[] = {"radius", "speed", "detour", "except", "longest", NULL};
    Report *report = reader->report;
    Walking *walking = &reader->map->walking;
    Field fields[KEY_COUNT];
    if (value_is_null(mapping) || !fields_read(report, mapping, "'walking'", keys, fields))
        return;
    field_number(report, fields[REACH], RADIUS, &walking->radius_m);
    walking->longest_m = walking->radius_m;
    field_number(report, fields[LONGEST], RADIUS, &walking->longest_m);
    field_number(report, fields[PACE], SPEED, &walking->speed_kmh);
    field_number(report, fields[FACTOR], DETOUR, &walking->detour);
    read_except(reader, field_list(report, fields[EXCEPT]));
}

static void read_exception(Reader *reader, const Value *pair) {
    if (pair->kind != VALUE_LIST || pair->count != 2) {
        report_add(reader->report, pair->place, false,
                   "'except' is a list of pairs of stops; write [[from, to], ...]");
        return;
    }
    Children ends = children_of(pair);
    const uint32_t from = read_stop_id(reader, (Field){"except", children_next(&ends)});
    const uint32_t to = read_stop_id(reader, (Field){"except", children_next(&ends)});
    report_memory(reader->report, array_push(&reader->map->walking.except, (StopPair){from, to}));
}

void read_except(Reader *reader, const Value *list) {
    read_items(reader, list, read_exception, &reader->map->walking.except.count);
}

bool reader_has_link(Reader *reader, uint32_t from, uint32_t to) {
    const uint32_t unlisted = reader->linked.count == 0 ? reader->map->links.count : 0;
    for (uint32_t i = 0; i < unlisted; i++) {
        const Link *link = &reader->map->links.items[i];
        report_memory(reader->report, hash_set_pair(&reader->linked, link->from, link->to, 0) &&
                                          (link->oneway || hash_set_pair(&reader->linked, link->to,
                                                                         link->from, 0)));
    }
    return hash_get_pair(&reader->linked, from, to) != NONE;
}

void read_items(Reader *reader, const Value *list, void (*read_item)(Reader *, const Value *),
                uint32_t *count) {
    Report *report = reader->report;
    for (Children items = children_of(list); items.left && reader_going(reader);) {
        const Value *item = children_next(&items);
        const uint32_t errors = report->errors;
        const uint32_t had = *count;
        const uint32_t faults = report->faults.count;
        read_item(reader, item);
        if (item->place.line > 0 || report->errors == errors)
            continue;
        report->errors = errors;
        report->faults.count = faults;
        *count = had;
    }
}
