#include "search/trips/directions.h"

#include <math.h>

#include "graph/describe.h"
#include "map/polylines.h"

const char *const MANEUVER_NAMES[] = {
    "",      "depart",      "straight", "slight left", "left", "sharp left", "slight right",
    "right", "sharp right", "uturn",    "roundabout",  "ferry"};

enum { STRAIGHT_DEGREES = 25, SLIGHT_DEGREES = 50, PLAIN_DEGREES = 130, SHARP_DEGREES = 165 };

/* A leg is too short to tell of; or one with no name is; or a name that interrupts another is. */
enum { SHORTEST_CM = 2500, SHORTEST_UNNAMED_CM = 7500, SHORTEST_BETWEEN_CM = 50000 };

static const Link *link_of(const Graph *graph, const Arc *arc) {
    return &graph->map->links.items[arc->link];
}

static uint32_t stop_of(const Graph *graph, uint32_t node) {
    return graph->nodes.items[node].stop;
}

/* In degrees: the way in which an arc's link leaves the stop at one of its ends. It looks far
 * enough along that a kink at the junction does not count. */
static double heading_from(const Graph *graph, const Arc *arc, uint32_t node) {
    enum { AHEAD_M = 15 };
    const Link *link = link_of(graph, arc);
    const uint32_t stop = stop_of(graph, node);
    const Polyline line =
        polyline_between(graph->map, stop, link->from == stop ? link->to : link->from);
    const Point ahead = polyline_at(&line, AHEAD_M / MAX(polyline_length(&line), AHEAD_M));
    return atan2(ahead.y - line.start.y, ahead.x - line.start.x) * 180 / M_PI;
}

static double turn_between(const Graph *graph, const Arc *in, const Arc *out) {
    return in->link == out->link ? 180
                                 : remainder(heading_from(graph, out, out->tail) -
                                                 heading_from(graph, in, in->head) - 180,
                                             360);
}

/* The other ways on from where an arc ends, but for paths and driveways. */
typedef struct {
    uint32_t exits;     /* that are no roundabout */
    double straightest; /* the least turn onto any */
} Choices;

static Choices choices_after(const Graph *graph, const Arc *in, const Arc *out) {
    const uint32_t node = graph->stop_node[stop_of(graph, in->head)];
    Choices choices = {0, INFINITY};
    for (const Arc *arc = &graph->arcs[graph->first_out[node]];
         arc < &graph->arcs[graph->first_out[node + 1]]; arc++) {
        const Street *street = map_street(graph->map, arc->link);
        if (!street || arc->link == in->link || arc->link == out->link ||
            (street->kind == STREET_PATH && map_street(graph->map, out->link)->kind > STREET_PATH))
            continue;
        choices.exits += link_of(graph, arc)->form != FORM_ROUNDABOUT;
        choices.straightest = fabs(turn_between(graph, in, arc)) < fabs(choices.straightest)
                                  ? turn_between(graph, in, arc)
                                  : choices.straightest;
    }
    return choices;
}

/* A bend with no choice is no turn, and at a fork even a small angle is one. */
static double told_turn(const Graph *graph, const Arc *in, const Arc *out, bool keeps_name) {
    const double degrees = turn_between(graph, in, out);
    const double other = choices_after(graph, in, out).straightest;
    if (in->link == out->link)
        return degrees;
    if (keeps_name && fabs(degrees) + STRAIGHT_DEGREES < fabs(other) &&
        (fabs(degrees) < SLIGHT_DEGREES || isinf(other)))
        return 0;
    if (fabs(degrees) < STRAIGHT_DEGREES && fabs(other) < fabs(degrees) + STRAIGHT_DEGREES / 2.0 &&
        !keeps_name)
        return copysign(STRAIGHT_DEGREES, degrees - other);
    return degrees;
}

/* A roundabout is one leg with the street that leaves it. */
static bool add_arc(Instructions *list, const Graph *graph, const Arc *in, const Arc *out,
                    uint32_t place) {
    const Street *street = map_street(graph->map, out->link);
    const WayForm form = link_of(graph, out)->form;
    Instruction *last = in ? &array_last(list) : NULL;
    if (last && link_of(graph, in)->form == FORM_ROUNDABOUT) {
        last->exit += form != FORM_ROUNDABOUT ? 1 : choices_after(graph, in, out).exits > 0;
        last->street = street;
    } else {
        const bool keeps_name = last && street_goes_on(last->street, street);
        const double degrees = last ? told_turn(graph, in, out, keeps_name) : 0;
        if ((!keeps_name || form != link_of(graph, in)->form ||
             fabs(degrees) >= STRAIGHT_DEGREES) &&
            !array_push(
                list,
                (Instruction){.first = place, .street = street, .degrees = degrees, .form = form}))
            return false;
    }
    array_last(list).length_cm += out->distance_cm;
    return true;
}

static bool is_straight(const Instruction *instruction) {
    return instruction->form == FORM_PLAIN && fabs(instruction->degrees) < STRAIGHT_DEGREES;
}

static bool is_minor(const Instruction *instruction) {
    return instruction->form == FORM_PLAIN &&
           instruction->length_cm <=
               (instruction->street->name ? SHORTEST_CM : SHORTEST_UNNAMED_CM);
}

/* Makes one leg of the last two, if they should be, with `next` to come. */
static bool join_last(Instructions *list, const Instruction *next) {
    if (list->count < 2)
        return false;
    Instruction *instruction = &array_last(list);
    Instruction *before = instruction - 1;
    const bool interrupts = next && is_straight(next) &&
                            instruction->length_cm <= SHORTEST_BETWEEN_CM &&
                            street_goes_on(before->street, next->street);
    const bool is_last_step =
        !next && instruction->form != FORM_FERRY && instruction->length_cm <= SHORTEST_CM;
    if (before->form != FORM_FERRY &&
        (is_last_step ||
         (is_straight(instruction) && (street_goes_on(before->street, instruction->street) ||
                                       is_minor(instruction) || interrupts)))) {
        before->street =
            !before->street->name && is_minor(before) ? instruction->street : before->street;
    } else if (before->form == FORM_ROUNDABOUT && is_straight(instruction) &&
               !before->street->name) {
        before->street = instruction->street;
    } else if (is_minor(before) && instruction->form != FORM_FERRY &&
               (before->length_cm <= SHORTEST_CM || is_straight(instruction))) {
        *before = (Instruction){before->first,
                                instruction->street,
                                MANEUVER_NONE,
                                instruction->exit,
                                before->degrees + instruction->degrees,
                                before->length_cm,
                                instruction->form};
    } else {
        return false;
    }
    before->length_cm += instruction->length_cm;
    list->count--;
    return true;
}

/* Returns whether any were joined. */
static bool join_legs(Instructions *list) {
    const uint32_t count = list->count;
    list->count = 0;
    for (uint32_t i = 0; i < count; i++) {
        list->items[list->count++] = list->items[i];
        while (join_last(list, i + 1 < count ? &list->items[i + 1] : NULL))
            continue;
    }
    return list->count < count;
}

static Maneuver maneuver_of(const Instruction *instruction, bool is_first) {
    const double degrees = remainder(instruction->degrees, 360);
    if (instruction->form == FORM_FERRY ||
        (instruction->form == FORM_ROUNDABOUT && instruction->exit > 0))
        return instruction->form == FORM_FERRY ? MANEUVER_FERRY : MANEUVER_ROUNDABOUT;
    if (is_first || fabs(degrees) < STRAIGHT_DEGREES || fabs(degrees) >= SHARP_DEGREES)
        return is_first                           ? MANEUVER_DEPART
               : fabs(degrees) < STRAIGHT_DEGREES ? MANEUVER_STRAIGHT
                                                  : MANEUVER_U_TURN;
    return (Maneuver)((degrees > 0 ? MANEUVER_SLIGHT_LEFT : MANEUVER_SLIGHT_RIGHT) +
                      (fabs(degrees) >= SLIGHT_DEGREES) + (fabs(degrees) >= PLAIN_DEGREES));
}

bool directions_find(Instructions *instructions, const Access *access, const Indices *path) {
    const Graph *graph = access->graph;
    const bool is_directed = graph->map->roads.has_directions && map_has(graph->map, HAS_JUNCTIONS);
    const Arc *in = NULL;
    for (uint32_t i = 0; i < path->count && is_directed; i++) {
        const Arc *arc = access_arc(access, path->items[i]);
        if (arc->kind == ARC_ENTER)
            continue;
        if (!map_street(graph->map, arc->link) || arc->wait_ms > 0 ||
            (in && in->kind != arc->kind)) {
            instructions->count = 0;
            return true;
        }
        if (!add_arc(instructions, graph, in, arc, i))
            return false;
        in = arc;
    }
    /* Two turns that cancel out may leave a name that only interrupts another. */
    while (join_legs(instructions))
        continue;
    for (uint32_t i = 0; i < instructions->count; i++)
        instructions->items[i].maneuver = maneuver_of(&instructions->items[i], i == 0);
    return true;
}

Text instruction_text(const Instruction *instruction, const Instruction *before) {
    const uint32_t last = instruction->exit / 10 % 10 == 1 ? 0 : instruction->exit % 10;
    const char *name = describe_street(instruction->street);
    Text words = {{0}};
    if (instruction->maneuver <= MANEUVER_DEPART)
        text_add(&words, "%s", name);
    else if (instruction->maneuver == MANEUVER_FERRY)
        text_add(&words, "take the ferry%s%s", instruction->street->name ? ": " : "",
                 instruction->street->name ? name : "");
    else if (instruction->maneuver == MANEUVER_ROUNDABOUT)
        text_add(&words, "roundabout, %u%s exit onto %s", instruction->exit,
                 last == 1   ? "st"
                 : last == 2 ? "nd"
                 : last == 3 ? "rd"
                             : "th",
                 name);
    else
        text_add(&words, "%s %s %s",
                 instruction->maneuver == MANEUVER_U_TURN ? "U-turn"
                                                          : MANEUVER_NAMES[instruction->maneuver],
                 before && instruction->street->name &&
                         street_goes_on(before->street, instruction->street)
                     ? "to stay on"
                     : "onto",
                 name);
    return words;
}
