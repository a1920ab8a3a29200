#include "formats/osm/tags.h"

#include "base/text.h"
#include "formats/osm/maxspeed.h"

#include <string.h>

const char *const TRAVEL_NAMES[] = {"car", "bike", "foot", NULL};

enum {
    CAR = 1 << TRAVEL_CAR,
    BIKE = 1 << TRAVEL_BIKE,
    FOOT = 1 << TRAVEL_FOOT,
    ANYONE = CAR | BIKE | FOOT
};
static const double BIKE_KMH = 15, PUSHING_KMH = 4, STEPS_KMH = 2.4;

/* A slip road, such as primary_link, is as its road is, but slower. */
typedef struct {
    const char *name;
    StreetClass kind;
    uint32_t open_to; /* unless its tags say otherwise */
    double car_kmh;   /* where it has no maxspeed */
} Highway;

static const Highway HIGHWAYS[] = {
    {"motorway", STREET_MAIN, CAR, 110},
    {"trunk", STREET_MAIN, ANYONE, 80},
    {"primary", STREET_MAIN, ANYONE, 50},
    {"secondary", STREET_THROUGH, ANYONE, 50},
    {"tertiary", STREET_THROUGH, ANYONE, 40},
    {"unclassified", STREET_LOCAL, ANYONE, 30},
    {"residential", STREET_LOCAL, ANYONE, 30},
    {"road", STREET_LOCAL, ANYONE, 30},
    {"living_street", STREET_LOCAL, ANYONE, 10},
    {"service", STREET_PATH, ANYONE, 15},
    {"busway", STREET_LOCAL, 0, 30},
    {"track", STREET_PATH, BIKE | FOOT, 15},
    {"path", STREET_PATH, BIKE | FOOT, 10},
    {"cycleway", STREET_PATH, BIKE, 10},
    {"pedestrian", STREET_LOCAL, FOOT, 10},
    {"footway", STREET_PATH, FOOT, 10},
    {"bridleway", STREET_PATH, 0, 10},
    {"corridor", STREET_PATH, FOOT, 0},
    {"platform", STREET_PATH, FOOT, 0},
    {"elevator", STREET_PATH, FOOT, 0},
    {"steps", STREET_PATH, FOOT, 0},
};

static const Highway FERRY = {"ferry", STREET_PATH, BIKE | FOOT, 15},
                     CAR_FERRY = {"ferry", STREET_PATH, ANYONE, 15};

/* Whether the first of a value's parts is among some words, which have a space before and after
 * each. */
static bool is_among(const char *value, const char *words) {
    const size_t length = strcspn(value, "; ");
    for (const char *at = words; length > 0 && at; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, value, length) == 0 && at[1 + length] == ' ')
            return true;
    return false;
}

static const Highway *highway_of(const Element *way) {
    const bool is_platform = is_among(element_tag(way, "railway"), " platform ") ||
                             is_among(element_tag(way, "public_transport"), " platform ");
    const char *value =
        !*element_tag(way, "highway") && is_platform ? "platform" : element_tag(way, "highway");
    if (!*value && is_among(element_tag(way, "route"), " ferry "))
        return is_among(element_tag(way, "ferry"),
                        " trunk primary secondary tertiary unclassified ")
                   ? &CAR_FERRY
                   : &FERRY;
    for (const Highway *highway = HIGHWAYS; highway < HIGHWAYS + COUNT_OF(HIGHWAYS); highway++)
        if (text_starts(value, highway->name) &&
            (!value[strlen(highway->name)] || text_same(value + strlen(highway->name), "_link")))
            return highway;
    return NULL;
}

/* The hierarchy of modes, from the most particular. */
static const char *const MODES[][5] = {{"motorcar", "motor_vehicle", "vehicle", "access"},
                                       {"bicycle", "vehicle", "access"},
                                       {"foot", "access"}};

/* The value of a key in two parts, such as oneway:bicycle. */
static const char *joined_tag(const Element *element, const char *first, const char *second) {
    char key[64];
    size_t length = strlen(first);
    memcpy(key, first, length + 1);
    key[length++] = ':';
    memcpy(key + length, second, strlen(second) + 1);
    return element_tag(element, key);
}

static Permission permission_in(const char *value) {
    if (is_among(
            value,
            " no private agricultural forestry delivery military emergency psv bus permit use_sidepath "))
        return ACCESS_NO;
    if (is_among(value, " destination customers "))
        return ACCESS_DESTINATION;
    return is_among(value, " yes designated permissive official dismount ") ? ACCESS_YES
                                                                            : ACCESS_UNSAID;
}

/* The most particular mode decides, and for one mode, its key for this direction. */
static Permission permission_of(const Element *element, Travel travel, const char *direction,
                                bool *is_for_all) {
    Permission said = ACCESS_UNSAID;
    for (const char *const *mode = MODES[travel]; *mode && said == ACCESS_UNSAID; mode++) {
        *is_for_all = !mode[1];
        said = permission_in(joined_tag(element, *mode, direction));
        said = said != ACCESS_UNSAID ? said : permission_in(element_tag(element, *mode));
    }
    return said;
}

/* `access` may close a way to all, and open a cycleway to walkers, but opens no footway to cars. */
static Permission permission_on(const Element *way, const Highway *highway, Travel travel,
                                const char *direction) {
    bool is_for_all = false;
    const Permission said = permission_of(way, travel, direction, &is_for_all);
    const bool is_usual =
        (highway->open_to >> travel & 1) &&
        !(travel == TRAVEL_CAR ? is_among(element_tag(way, "service"), " emergency_access ")
                               : is_among(element_tag(way, "motorroad"), " yes "));
    if (travel != TRAVEL_FOOT && (is_among(element_tag(way, "smoothness"), " impassable ") ||
                                  is_among(element_tag(way, "impassable"), " yes ")))
        return ACCESS_NO;
    if (said == ACCESS_UNSAID)
        return is_usual ? ACCESS_YES : ACCESS_NO;
    return is_usual || !is_for_all || (travel == TRAVEL_FOOT && highway->kind == STREET_PATH)
               ? said
               : ACCESS_NO;
}

/* "10", "0:10", "00:10:00" or "PT10M"; and otherwise 0. */
static double duration_s(const char *value) {
    double parts[3] = {0};
    uint32_t count = 0;
    if (text_starts(value, "PT")) {
        for (value += 2; (value = number_parse(value, &parts[1])) && *value; value++)
            parts[0] += parts[1] * (*value == 'H' ? 3600 : *value == 'M' ? 60 : 1);
        return parts[0];
    }
    while (count < COUNT_OF(parts) && (value = number_parse(value, &parts[count++])) &&
           *value == ':')
        value++;
    return !value ? 0 : count == 1 ? parts[0] * 60 : parts[0] * 3600 + parts[1] * 60 + parts[2];
}

/* Whether `oneway`, or what stands for it, bars this traveller from a direction. A reversible road
 * changes its direction by the hour, so no trip can count on it. */
static bool is_against_oneway(const Element *way, Travel travel, const char *direction) {
    static const char *const cycleways[] = {"cycleway", "cycleway:left", "cycleway:right"};
    const char *conveying = element_tag(way, "conveying");
    const char *value = "";
    for (const char *const *mode = MODES[travel]; mode[1] && !*value; mode++)
        value = permission_in(joined_tag(way, *mode, direction)) > ACCESS_NO
                    ? "no"
                    : joined_tag(way, "oneway", *mode);
    for (size_t i = 0; travel == TRAVEL_BIKE && !*value && i < COUNT_OF(cycleways); i++)
        value = text_starts(element_tag(way, cycleways[i]), "opposite") ? "no" : "";
    if (!*value && is_among(conveying, " forward backward "))
        return !text_same(conveying, direction);
    if (!*value && (travel != TRAVEL_FOOT || text_same(conveying, "yes")))
        value = element_tag(way, "oneway");
    if (!*value && travel != TRAVEL_FOOT &&
        (is_among(element_tag(way, "junction"), " roundabout circular ") ||
         text_same(element_tag(way, "highway"), "motorway")))
        value = "yes";
    return is_among(value, text_same(direction, "forward") ? " -1 reverse reversible "
                                                           : " yes true 1 reversible ");
}

static double speed_on(const Element *way, const Highway *highway, Travel travel,
                       const char *direction) {
    const bool is_steps = text_same(highway->name, "steps");
    if (text_same(highway->name, "ferry"))
        return highway->car_kmh;
    if (travel == TRAVEL_FOOT)
        return is_steps ? STEPS_KMH : mode_speed(TMAP_WALK);
    double limit =
        travel == TRAVEL_BIKE
            ? BIKE_KMH
            : highway->car_kmh * (text_ends(element_tag(way, "highway"), "_link") ? 0.6 : 1);
    limit = speed_limit(element_tag(way, "zone:maxspeed"),
                        speed_limit(element_tag(way, "maxspeed:type"), limit));
    limit = speed_limit(joined_tag(way, "maxspeed", direction),
                        speed_limit(element_tag(way, "maxspeed"), limit));
    return travel == TRAVEL_CAR                                 ? limit
           : is_steps                                           ? STEPS_KMH
           : text_same(element_tag(way, "bicycle"), "dismount") ? PUSHING_KMH
                                                                : MIN(limit, BIKE_KMH);
}

/* A passage through a building is at ground level, and a main road on a bridge is a viaduct. */
static Grade grade_of(const Element *way, StreetClass kind) {
    const char *tunnel = element_tag(way, "tunnel");
    const char *bridge = element_tag(way, "bridge");
    const bool is_bridge = *bridge && !is_among(bridge, " no boardwalk ");
    if ((*tunnel && !is_among(tunnel, " no building_passage ")) ||
        *element_tag(way, "level") == '-' ||
        text_same(element_tag(way, "location"), "underground") ||
        (is_bridge && (kind == STREET_MAIN || text_same(bridge, "viaduct"))) ||
        text_starts(element_tag(way, "highway"), "motorway") ||
        text_same(element_tag(way, "motorroad"), "yes"))
        return GRADE_SEPARATED;
    return is_bridge ? GRADE_BRIDGE : GRADE_GROUND;
}

WayAccess tags_access(const Element *way, Travel travel) {
    const Highway *highway = highway_of(way);
    if (!highway || (travel == TRAVEL_CAR && text_same(element_tag(way, "area"), "yes")))
        return (WayAccess){0};
    const WayForm form =
        text_same(highway->name, "ferry") ? FORM_FERRY
        : travel != TRAVEL_FOOT && is_among(element_tag(way, "junction"), " roundabout circular ")
            ? FORM_ROUNDABOUT
            : FORM_PLAIN;
    WayAccess access = {
        highway->kind, form, text_same(highway->name, "steps"), grade_of(way, highway->kind),
        .duration_s = form == FORM_FERRY ? duration_s(element_tag(way, "duration")) : 0};
    for (uint32_t back = 0; back < 2; back++) {
        const char *direction = back ? "backward" : "forward";
        const Permission permission = permission_on(way, highway, travel, direction);
        if (permission == ACCESS_NO || is_against_oneway(way, travel, direction))
            continue;
        access.is_destination_only[back] =
            permission == ACCESS_DESTINATION && travel != TRAVEL_FOOT;
        access.speeds_kmh[back] = speed_on(way, highway, travel, direction);
    }
    return access;
}

bool tags_are_water(const Element *element) {
    return is_among(element_tag(element, "natural"), " water ") ||
           is_among(element_tag(element, "waterway"), " riverbank dock ") ||
           is_among(element_tag(element, "landuse"), " reservoir basin ");
}

/* `access` opens no bollard. A kind that is in neither list stops a car unless its tags let it by.
 */
Permission tags_barrier(const Element *node, Travel travel) {
    static const char *const stoppers[] = {
        " bollard block cycle_barrier motorcycle_barrier stile kissing_gate turnstile full-height_turnstile jersey_barrier chain rope planter log debris bus_trap sump_buster ",
        " stile kissing_gate turnstile full-height_turnstile horse_stile ", " "};
    static const char *const walls = " fence wall hedge retaining_wall city_wall guard_rail ditch ";
    static const char *const openings =
        " gate lift_gate swing_gate sliding_gate sliding_beam bump_gate hampshire_gate toll_booth border_control checkpoint cattle_grid entrance opening sally_port arch coupure height_restrictor spikes kerb ";
    const char *barrier = element_tag(node, "barrier");
    bool is_for_all = false;
    if (!*barrier || text_same(barrier, "no"))
        return ACCESS_UNSAID;
    const Permission said = permission_of(node, travel, "", &is_for_all);
    const bool is_solid = is_among(barrier, stoppers[travel]) || is_among(barrier, walls) ||
                          is_among(element_tag(node, "locked"), " yes ");
    if (said == ACCESS_UNSAID
            ? is_solid || (travel == TRAVEL_CAR && (!is_among(barrier, openings) ||
                                                    text_same(element_tag(node, "kerb"), "raised")))
            : is_solid && is_for_all)
        return ACCESS_NO;
    return said == ACCESS_NO || (said == ACCESS_DESTINATION && travel != TRAVEL_FOOT)
               ? said
               : ACCESS_UNSAID;
}

/* A key or a type that names a vehicle is for that alone. Walkers are bound only by name. */
Restricting tags_restriction(const Element *relation, Travel travel) {
    const char *type = element_tag(relation, "type");
    const char *value = "";
    bool is_of_type = travel != TRAVEL_FOOT && text_same(type, "restriction");
    for (const char *const *mode = MODES[travel]; mode[1]; mode++) {
        value = *value ? value : joined_tag(relation, "restriction", *mode);
        is_of_type |= text_starts(type, "restriction:") && text_same(strchr(type, ':') + 1, *mode);
    }
    value = !*value && is_of_type ? element_tag(relation, "restriction") : value;
    static const char *const exceptions[] = {" motorcar motor_vehicle vehicle ",
                                             " bicycle vehicle ", " foot "};
    for (const char *except = element_tag(relation, "except"); *except;
         except += strcspn(except, "; "), except += strspn(except, "; "))
        if (is_among(except, exceptions[travel]))
            return RESTRICTS_NOTHING;
    if (!text_starts(type, "restriction") || text_ends(value, "_on_red"))
        return RESTRICTS_NOTHING;
    return text_starts(value, "no_")     ? RESTRICTS_TURN
           : text_starts(value, "only_") ? RESTRICTS_ALL_BUT_TURN
                                         : RESTRICTS_NOTHING;
}
