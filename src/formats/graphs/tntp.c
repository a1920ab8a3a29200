/* A network of the Transportation Networks for Research: some <METADATA>, and then a one-way link
 * in each row. */
#include "base/choice.h"
#include "formats/graphs/readers.h"
#include "formats/rows.h"
#include "map/limits.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { FROM, TO, CAPACITY, LENGTH, TIME, ALPHA, BETA, SPEED, TOLL, COLUMNS };
static const double MOST_NUMBER = 1e15; /* of a node */

typedef struct {
    const char *words[5]; /* the first is for messages */
    double size;          /* in metres or minutes */
} NetworkUnit;

static const NetworkUnit LENGTH_UNITS[] = {{{"kilometres", "km", "kilometers"}, 1000},
                                           {{"feet", "ft"}, 0.3048},
                                           {{"miles", "mi", "mile"}, 1609.344},
                                           {{"metres", "m", "meters"}, 1},
                                           {{NULL}, 0}};
static const NetworkUnit TIME_UNITS[] = {{{"minutes", "min", "mins"}, 1},
                                         {{"hours", "h", "hr", "hrs"}, 60},
                                         {{"seconds", "s", "sec"}, 1.0 / 60},
                                         {{NULL}, 0}};

typedef struct {
    Plain *plain;
    Rows rows;
    double nodes, first_through;
    double per_toll, per_length;      /* the time that each counts as */
    const NetworkUnit *length, *time; /* NULL until they are known */
    bool is_sparse;                   /* its nodes are not numbered from 1 to their count */
    bool has_tolls;
} Network;

static double metadata(const Report *report, const char *tag) {
    const char *at = strstr(report->source, tag);
    double value = 0;
    return at && number_parse(at + strlen(tag) + strspn(at + strlen(tag), " \t"), &value) ? value
                                                                                          : 0;
}

static const NetworkUnit *unit_called(const NetworkUnit *units, const char *text, size_t length) {
    char word[16];
    snprintf(word, sizeof word, "%.*s", (int)length, text);
    while (units->size > 0 && choice_find(units->words, word) == NONE)
        units++;
    return units->size > 0 ? units : NULL;
}

/* The first that a heading has in brackets, as in "length (miles)". */
static const NetworkUnit *unit_in_heading(const Report *report, const NetworkUnit *units) {
    for (const char *at = strchr(report->source, '('); at; at = strchr(at + 1, '(')) {
        const size_t length = strnlen(at + 1, 12);
        const char *closing = memchr(at + 1, ')', length);
        if (closing && unit_called(units, at + 1, (size_t)(closing - at - 1)))
            return unit_called(units, at + 1, (size_t)(closing - at - 1));
    }
    return NULL;
}

static bool find_units(Network *network) {
    const Report *report = network->plain->report;
    network->length = unit_in_heading(report, LENGTH_UNITS);
    network->time = unit_in_heading(report, TIME_UNITS);
    for (const char *at = network->plain->options->units; at;
         at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        const NetworkUnit *length = unit_called(LENGTH_UNITS, at, strcspn(at, ","));
        const NetworkUnit *time = unit_called(TIME_UNITS, at, strcspn(at, ","));
        if (!length && !time)
            return report_error(
                network->plain->report, (FilePos){0},
                "--units takes km, m, miles or feet, and minutes, hours or seconds, as in miles,minutes; not '%.*s'",
                (int)strcspn(at, ","), at);
        network->length = length ? length : network->length;
        network->time = time ? time : network->time;
    }
    return true;
}

static bool is_link(const Network *network, uint32_t row) {
    return *rows_cell(&network->rows, row, 0) != '<' && *rows_cell(&network->rows, row, 0) != ';';
}

/* A time of "inf" is read as such. */
static bool read_values(const Rows *rows, uint32_t row, double *values) {
    bool fits = true;
    for (uint32_t column = 0; column < COLUMNS; column++) {
        const char *cell = rows_cell(rows, row, column);
        const char *rest = number_parse(cell, &values[column]);
        if (column == TIME && text_starts(cell, "inf"))
            values[TIME] = INFINITY;
        else
            fits &= rest ? (!*rest || *rest == ';') && values[column] >= 0
                         : column > TIME && (!*cell || *cell == ';');
    }
    for (uint32_t end = FROM; end <= TO; end++)
        fits &= values[end] <= MOST_NUMBER && values[end] == floor(values[end]);
    return fits;
}

/* Nothing goes a hundred kilometres a minute, so such lengths are feet. */
static void survey(Network *network) {
    Report *report = network->plain->report;
    double length = 0;
    double time = 0;
    for (uint32_t row = 0; row < network->rows.rows.count; row++) {
        double values[COLUMNS] = {0};
        if (!is_link(network, row) || !read_values(&network->rows, row, values))
            continue;
        network->is_sparse |=
            MIN(values[FROM], values[TO]) < 1 || MAX(values[FROM], values[TO]) > network->nodes;
        network->has_tolls |= values[TOLL] > 0;
        length += values[LENGTH];
        time += isinf(values[TIME]) ? 0 : values[TIME];
    }
    const bool is_said = network->length && network->time;
    network->time = network->time ? network->time : TIME_UNITS;
    network->length = network->length ? network->length
                                      : &LENGTH_UNITS[length > 100 * time * network->time->size];
    report_remark(report,
                  is_said ? "Times are in %s, and lengths in %s."
                          : "Times are taken for %s, and lengths for %s; --units says otherwise.",
                  network->time->words[0], network->length->words[0]);
    if (network->per_toll > 0 || network->per_length > 0)
        report_remark(
            report,
            "A time includes %g for each unit of toll and %g for each of length, as the file says.",
            network->per_toll, network->per_length);
    if (network->has_tolls && network->per_toll <= 0)
        plain_leave_out(network->plain, "the tolls, which have no <TOLL FACTOR>");
}

static uint32_t node_numbered(const Network *network, double number, FilePos place) {
    const uint32_t node = plain_node(network->plain, number_decimal(number, 0).text, place);
    if (node != NONE)
        network->plain->map->stops.items[node].is_dead_end = number < network->first_through;
    return node;
}

/* What tolls and length add does not grow with the flow, and a time is kept in whole milliseconds.
 * So B is scaled to keep the delay at each flow as the file has it. */
static bool read_link(Network *network, uint32_t row) {
    Plain *plain = network->plain;
    const FilePos place = rows_place(&network->rows, row);
    double values[COLUMNS] = {[ALPHA] = USUAL_CONGESTION.alpha, [BETA] = USUAL_CONGESTION.beta};
    if (!read_values(&network->rows, row, values))
        return report_error(
            plain->report, place,
            "this line does not fit a TNTP network, where each has two nodes, a capacity, a length, a time, B and a power");
    const double driven = values[TIME] * network->time->size;
    const double added = (network->per_toll * values[TOLL] + network->per_length * values[LENGTH]) *
                         network->time->size;
    const bool is_tiny = driven > 0 && (driven + added) * MINUTE_MS < 1;
    const double minutes = is_tiny ? 1.0 / MINUTE_MS : driven + added;
    const Congestion congestion = {
        values[CAPACITY] > 0 ? MAX(values[CAPACITY], 0.001) : 0,
        minutes > 0 && minutes != driven ? values[ALPHA] * driven / minutes : values[ALPHA],
        values[BETA]};
    PlainEdge edge = {node_numbered(network, values[FROM], place),
                      NONE,
                      minutes,
                      DIRECTED,
                      place.line,
                      congestion,
                      values[LENGTH] * network->length->size};
    edge.to = node_numbered(network, values[TO], place);
    if (!(minutes <= LIMIT_MINUTES)) {
        report_warning(plain->report, place,
                       "this link takes over %d minutes, and is left out as closed", LIMIT_MINUTES);
        return !report_failed(plain->report);
    }
    if (edge.metres > LIMIT_DISTANCE_M || congestion.capacity > 1e12 ||
        congestion.alpha > LIMIT_ALPHA || congestion.beta > 1000)
        return report_error(
            plain->report, place,
            "this link is past the limits of %d km, a capacity or a B of 10^12, and a power of 1000; if lengths are in other units, give --units",
            LIMIT_DISTANCE_M / 1000);
    return plain_edge(plain, edge);
}

static bool read_network(Network *network) {
    Plain *plain = network->plain;
    const double counted = metadata(plain->report, "<NUMBER OF LINKS>");
    uint32_t links = 0;
    bool good = true;
    survey(network);
    for (uint32_t node = 1; good && !network->is_sparse && node <= network->nodes; node++)
        good = node_numbered(network, node, (FilePos){1, 1}) != NONE;
    for (uint32_t row = 0; good && row < network->rows.rows.count; row++) {
        links += is_link(network, row);
        good = !is_link(network, row) || read_link(network, row);
    }
    if (good && plain->map->stops.count > network->nodes)
        return report_error(plain->report, ((FilePos){1, 1}),
                            "this counts %.0f nodes, but its links join %u", network->nodes,
                            plain->map->stops.count);
    return good && (links >= counted ||
                    report_error(plain->report, ((FilePos){1, 1}),
                                 "this counts %.0f links, but only %u follow; is the file whole?",
                                 counted, links));
}

bool read_tntp(Plain *plain, UNUSED const void *context) {
    Report *report = plain->report;
    Network network = {.plain = plain,
                       .nodes = metadata(report, "<NUMBER OF NODES>"),
                       .first_through = metadata(report, "<FIRST THRU NODE>"),
                       .per_toll = fmax(metadata(report, "<TOLL FACTOR>"), 0),
                       .per_length = fmax(metadata(report, "<DISTANCE FACTOR>"), 0)};
    if (network.nodes < 1)
        return report_error(
            report, ((FilePos){1, 1}),
            "this TNTP file has no <NUMBER OF NODES>; the network is the one that ends in _net.tntp");
    if (network.nodes > LIMIT_STOPS)
        return report_error(report, ((FilePos){1, 1}), "too many nodes: the limit is %d",
                            LIMIT_STOPS);
    plain->is_in_minutes = true;
    const bool good =
        find_units(&network) && rows_read(&network.rows, report, ' ') && read_network(&network);
    rows_free(&network.rows);
    return good;
}
