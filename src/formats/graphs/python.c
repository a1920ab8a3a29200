/* A graph that is written out in Python, with any positions and estimates beside it. */
#include "formats/graphs/readers.h"
#include "formats/headings.h"
#include "formats/yaml/literal.h"
#include "formats/yaml/read_graph.h"

typedef enum { OTHER, GRAPH, POSITIONS, ESTIMATES, ROLES } Role;

static Role role_of(const Value *name, const Value *value) {
    static const char *const places[] = {"pos",         "position", "positions", "coords",
                                         "coordinates", "location", "locations", NULL};
    static const char *const guesses[] = {"h", "heuristic", "heuristics", "estimates", "sld", NULL};
    Children children = children_of(value);
    const Value *first = children_next(&children);
    bool is_nested = false;
    FOR_CHILDREN(child, value) {
        is_nested |= child->kind != VALUE_TEXT && child->count > 0;
    }
    if (name && first && value->kind == VALUE_MAPPING &&
        heading_has(name->text, is_nested ? places : guesses))
        return is_nested ? POSITIONS : ESTIMATES;
    return is_nested ? GRAPH : OTHER;
}

/* They are for the node where they are 0. */
static bool read_estimates_of(Plain *plain, const Value *name, const Value *table) {
    uint32_t goal = NONE;
    uint32_t goals = 0;
    bool fits = true;
    const uint32_t before = plain->estimates.count;
    for (Children pairs = children_of(table); fits && pairs.left > 1;) {
        const Value *node = children_next(&pairs);
        PlainEstimate estimate = {
            .stop = node ? hash_get_text(&plain->map->lookup.stop_by_id, node->text) : NONE};
        const Value *cost = children_next(&pairs);
        fits = cost && plain_weight(cost->text, &estimate.cost) && estimate.cost >= 0 &&
               estimate.stop != NONE &&
               report_memory(plain->report, array_push(&plain->estimates, estimate));
        goals += estimate.cost == 0;
        goal = estimate.cost == 0 ? estimate.stop : goal;
    }
    for (uint32_t i = before; i < plain->estimates.count; i++)
        plain->estimates.items[i].goal = goal;
    if (fits && goals == 1) {
        report_remark(plain->report, "'%.40s' gives h for trips to %.40s.", name->text,
                      tmap_stop_id(plain->map, goal));
    } else {
        plain->estimates.count = before;
        plain_leave_out(plain, "'%.40s'", name->text);
    }
    return !report_failed(plain->report);
}

static bool read_variables(Plain *plain, const Value *root) {
    static const char *const likely[] = {"graph", "adj",     "adjacency", "edges",
                                         "map",   "network", "g",         NULL};
    const Value *names[ROLES] = {0}; /* each is followed by its value */
    bool has_likely = false;
    for (Children pairs = children_of(root); pairs.left > 1;) {
        const Value *name = children_next(&pairs);
        const Role role = role_of(name, children_next(&pairs));
        const bool is_likely =
            role == GRAPH && !has_likely && name && heading_has(name->text, likely);
        names[role] = !names[role] || is_likely ? name : names[role];
        has_likely |= is_likely;
    }
    if (!names[GRAPH])
        return report_error(
            plain->report, ((FilePos){1, 1}),
            "no dict of neighbours, list of edges or matrix is written out here, as in graph = {'A': {'B': 4}}; tmap runs no code");
    for (Children pairs = children_of(root); pairs.left > 1;) {
        const Value *name = children_next(&pairs);
        const Value *value = children_next(&pairs);
        if (name && value && value->count > 0 && name != names[GRAPH] && name != names[POSITIONS] &&
            name != names[ESTIMATES])
            plain_leave_out(plain, "'%.40s' on line %u", name->text, name->place.line);
    }
    if (*names[GRAPH]->text)
        report_remark(plain->report, "The graph is '%.40s', on line %u.", names[GRAPH]->text,
                      names[GRAPH]->place.line);
    return read_graph_value(plain, names[GRAPH] + 1) &&
           (!names[POSITIONS] || read_graph_positions(plain, names[POSITIONS] + 1)) &&
           (!names[ESTIMATES] || read_estimates_of(plain, names[ESTIMATES], names[ESTIMATES] + 1));
}

bool read_python(Plain *plain, UNUSED const void *context) {
    Document document = {0};
    uint32_t code_lines = 0;
    const bool good = literal_parse(&document, plain->report, &code_lines) &&
                      read_variables(plain, document.values.items);
    if (code_lines > 0)
        plain_leave_out(plain, "%u line%s of code, which tmap does not run", code_lines,
                        text_plural(code_lines));
    document_free(&document);
    return good;
}
