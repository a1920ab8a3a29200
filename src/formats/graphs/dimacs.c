/* The shortest-path format of the 9th DIMACS Challenge: "p sp NODES ARCS", and then "a FROM TO
 * WEIGHT". Earlier Challenges have "p edge", and "e FROM TO" for an edge that goes both ways. */
#include "formats/graphs/readers.h"

#include "base/text.h"
#include "map/limits.h"

#include <string.h>

/* Whether the rest of the line is just so many numbers. */
static bool read_numbers(const char *text, double *numbers, uint32_t count) {
    for (uint32_t i = 0; text && i < count; i++)
        text = strchr(" \t", *text) ? number_parse(text + strspn(text, " \t"), &numbers[i]) : NULL;
    return text && strchr("\n", text[strspn(text, " \t")]);
}

static bool read_problem(Plain *plain, const char *text, FilePos place, double *counts) {
    text += strspn(text, " \t");
    const bool is_known =
        text_starts(text, "sp") || text_starts(text, "edge") || text_starts(text, "col");
    if (plain->map->stops.count > 0 || !is_known ||
        !read_numbers(text + strcspn(text, " \t\n"), counts, 2))
        return report_error(
            plain->report, place,
            "a DIMACS graph has one line such as 'p sp 6 18', with its nodes and arcs%s",
            text_starts(text, "aux") ? "; these are its coordinates, so open the .gr file" : "");
    if (counts[0] > LIMIT_STOPS || counts[1] > LIMIT_EDGES)
        return report_error(plain->report, place,
                            "this graph is too large: the limits are %d nodes and %d arcs",
                            LIMIT_STOPS, LIMIT_EDGES);
    for (uint32_t node = 1; node <= counts[0]; node++)
        if (plain_node(plain, number_decimal(node, 0).text, place) == NONE)
            return false;
    return true;
}

static bool is_node(const Plain *plain, double number) {
    return number >= 1 && number <= plain->map->stops.count && number == floor(number);
}

bool read_dimacs(Plain *plain, UNUSED const void *context) {
    Report *report = plain->report;
    double counts[2] = {0};
    FilePos problem = {0};
    for (FilePos place = {1, 1}; place.line <= report->line_starts.count; place.line++) {
        const char *text = report_line(report, place.line);
        double arc[3] = {0, 0, NAN};
        text += strspn(text, " \t");
        if (strchr("c\n", *text))
            continue;
        if (*text == 'p') {
            problem = place;
            if (!read_problem(plain, text + 1, place, counts))
                return false;
        } else if (!strchr("ae", *text) ||
                   !(read_numbers(text + 1, arc, 3) ||
                     (*text == 'e' && read_numbers(text + 1, arc, 2))) ||
                   !is_node(plain, arc[0]) || !is_node(plain, arc[1])) {
            return report_error(
                report, place,
                "this line does not fit a DIMACS graph, whose arcs are 'a FROM TO WEIGHT', with nodes from 1 to %u",
                plain->map->stops.count);
        } else if (!plain_edge(plain, (PlainEdge){.from = (uint32_t)arc[0] - 1,
                                                  .to = (uint32_t)arc[1] - 1,
                                                  .weight = arc[2],
                                                  .way = *text == 'a' ? DIRECTED : UNDIRECTED,
                                                  .line = place.line})) {
            return false;
        }
    }
    if (plain->edges.count < counts[1])
        return report_error(report, problem,
                            "this counts %.0f arcs, but only %u follow; is the file whole?",
                            counts[1], plain->edges.count);
    return true;
}
