#include "formats/yaml/read_graph.h"

#include "base/choice.h"
#include "base/text.h"
#include "formats/graphs/readers.h"
#include "formats/headings.h"
#include "formats/yaml/common.h"
#include "map/limits.h"

#include <stdio.h>
#include <string.h>

static const char *const NODE_LISTS[] = {"stops", "nodes", "vertices", NULL};
static const char *const EDGE_LISTS[] = {"links", "edges", "arcs", NULL};
static const char *const NEIGHBOURS[] = {"adjacency", "graph", "neighbors", "neighbours", NULL};
static const char *const IDS[] = {"id", "name", "label", NULL};

/* The value of the earliest of some keys, or NULL. Other programs' files have keys of their own, so
 * the rest are passed over. */
static const Value *value_of(const Value *mapping, const char *const *keys) {
    const Value *best = NULL;
    uint32_t least = NONE;
    for (Children pairs = children_of(mapping && mapping->kind == VALUE_MAPPING ? mapping : NULL);
         pairs.left;) {
        const Value *key = children_next(&pairs);
        const Value *value = children_next(&pairs);
        const uint32_t rank =
            value->kind == VALUE_TEXT && !*value->text ? NONE : choice_find(keys, key->text);
        best = rank < least ? value : best;
        least = MIN(least, rank);
    }
    return best;
}

#define VALUE_OF(mapping, ...) value_of(mapping, (const char *const[]){__VA_ARGS__, NULL})

static bool is_filled(const Value *value) {
    return value && value->kind != VALUE_TEXT && value->count > 0;
}

static bool is_neighbour_mapping(const Value *root) {
    bool any = false;
    for (Children pairs = children_of(root); pairs.left;) {
        children_next(&pairs);
        const Value *value = children_next(&pairs);
        if (value->kind == VALUE_TEXT && *value->text && !value_is_null(value))
            return false;
        any |= is_filled(value);
    }
    return any && !VALUE_OF(root, "stops", "links", "walking");
}

bool document_is_graph(const Value *root) {
    if (root->kind != VALUE_MAPPING)
        return root->kind == VALUE_LIST && root->count > 0 &&
               (root[1].kind == VALUE_LIST || value_of(root + 1, FROM_WORDS));
    const Value *stops = VALUE_OF(root, "stops");
    const Value *links = VALUE_OF(root, "links");
    if (is_filled(VALUE_OF(root, "lines")))
        return false;
    const bool is_placed = is_filled(stops) && VALUE_OF(stops + 1, "x", "y", "lat", "lon", "<<");
    bool has_weight = false;
    FOR_CHILDREN(link, links) {
        if (VALUE_OF(link, "time", "distance", "speed", "mode", "<<") && VALUE_OF(link, "from") &&
            (is_placed || !VALUE_OF(link, "weight", "cost")))
            return false;
        has_weight |=
            VALUE_OF(link, "weight", "cost") || (link->kind == VALUE_LIST && link->count == 3);
    }
    if (is_placed)
        return has_weight;
    return is_filled(links) || VALUE_OF(root, "edges", "arcs", "nodes", "grid") ||
           is_filled(value_of(root, NEIGHBOURS)) || is_neighbour_mapping(root);
}

typedef struct {
    Plain *plain;
    Directedness way;
    Congestion congestion;
    bool has_list;     /* of nodes, so that any other is a slip */
    bool is_node_link; /* as NetworkX saves it, where 'oneway' is only an edge's data */
    bool by_position;  /* edges may count nodes from 0, as D3's do */
} Reading;

static bool read_number(Report *report, const Value *value, double *number) {
    return value_is_null(value) || plain_weight(value->text, number) ||
           report_error(report, value->place,
                        "'%s' is not a number; write any decimals after a point", value->text);
}

static uint32_t node_of(const Reading *reading, const Value *value, const Value *owner) {
    Plain *plain = reading->plain;
    double number = -1;
    /* NetworkX names the nodes of a grid by pairs. */
    if (reading->is_node_link && value && value->kind == VALUE_LIST && value->count == 2 &&
        value->span == 3) {
        Text pair = {0};
        text_add(&pair, "%s,%s", value[1].text, value[2].text);
        return plain_node(plain, pair.text, value->place);
    }
    if (!value || value->kind != VALUE_TEXT) {
        report_add(
            plain->report, (value ? value : owner)->place, false,
            "a node's name is wanted here; an edge is [A, B, 4], or {from: A, to: B, weight: 4}");
        return NONE;
    }
    if (!reading->has_list || hash_get_text(&plain->map->lookup.stop_by_id, value->text) != NONE)
        return plain_node(plain, value->text, value->place);
    if (reading->by_position && plain_weight(value->text, &number) && number >= 0 &&
        number < plain->map->stops.count)
        return (uint32_t)number;
    report_add(plain->report, value->place, false,
               "unknown node '%s'; add it to the list of nodes, or leave that list out",
               value->text);
    return NONE;
}

/* {x, y}, {lat, lon}, {pos: [x, y]} or [x, y]. */
static bool read_position(Plain *plain, uint32_t node, const Value *value) {
    const Value *pair = value->kind == VALUE_LIST ? value : VALUE_OF(value, "pos", "position");
    Children both = children_of(pair && pair->kind == VALUE_LIST && pair->count == 2 ? pair : NULL);
    const Value *latitude = VALUE_OF(value, "lat", "latitude");
    const Value *x = both.left  ? children_next(&both)
                     : latitude ? VALUE_OF(value, "lon", "lng", "longitude")
                                : VALUE_OF(value, "x");
    const Value *y = both.left ? children_next(&both) : latitude ? latitude : VALUE_OF(value, "y");
    Point at = {0};
    if (value_is_null(x) || value_is_null(y))
        return node != NONE;
    if (!read_number(plain->report, x, &at.x) || !read_number(plain->report, y, &at.y))
        return false;
    const bool is_among_metres = latitude && plain->map->has_origin && !plain->in_degrees &&
                                 (node > 0 || latitude->layer > 0);
    plain->in_degrees = latitude && !is_among_metres;
    return plain_place(
        plain, node, is_among_metres ? geo_project(plain->map->origin, (Degrees){at.y, at.x}) : at,
        value->place);
}

/* A list of names or of mappings, or a mapping from each name. */
static bool read_nodes(Reading *reading, const Value *nodes) {
    Plain *plain = reading->plain;
    for (Children items = children_of(nodes); items.left;) {
        const Value *first = children_next(&items);
        const Value *about = nodes->kind == VALUE_MAPPING ? children_next(&items) : first;
        const Value *name = VALUE_OF(about, "name", "label");
        const uint32_t node =
            node_of(reading, first->kind == VALUE_MAPPING ? value_of(first, IDS) : first, first);
        reading->by_position = first->kind == VALUE_MAPPING && !VALUE_OF(first, "id");
        if (!plain_name(plain, node, name ? name->text : "") || !read_position(plain, node, about))
            return false;
    }
    return true;
}

/* Names the keys of the first edge that say something, and are not read. */
static void leave_out_keys(Plain *plain, const Value *about, const Value *weight) {
    static const char *const known[] = {"id",    "key",  "name",   "node",     "capacity",
                                        "alpha", "beta", "oneway", "directed", NULL};
    for (Children pairs = children_of(about); pairs.left;) {
        const char *key = children_next(&pairs)->text;
        if (children_next(&pairs) == weight)
            text_add(&plain->columns, "weight in '%.24s'", key);
        else if (choice_find(known, key) == NONE && choice_find(FROM_WORDS, key) == NONE &&
                 choice_find(TO_WORDS, key) == NONE)
            plain_leave_out(plain, "the edges' '%.24s'", key);
    }
}

static const Value *weight_in(const Plain *plain, const Value *about) {
    const Value *label = VALUE_OF(about, "label", "title");
    if (!about || about->kind != VALUE_MAPPING)
        return about;
    if (plain->options->column)
        return VALUE_OF(about, plain->options->column);
    if (value_of(about, WEIGHT_WORDS))
        return value_of(about, WEIGHT_WORDS);
    return label && quantity_parse(label->text, &(double){0}, &(QuantityUnit){0}) ? label : NULL;
}

static bool read_weight(Plain *plain, const Value *value, double *weight) {
    QuantityUnit unit = {0};
    if (quantity_parse(value->text, weight, &unit))
        return plain_unit(plain, unit, value->place);
    *weight = NAN;
    return read_number(plain->report, value, weight);
}

/* `about` is a weight, a mapping that has one, or NULL. */
static bool add_edge(const Reading *reading, uint32_t from, uint32_t to, const Value *about,
                     FilePos place) {
    Plain *plain = reading->plain;
    const Value *weight = weight_in(plain, about);
    if (weight && (text_same(weight->text, "inf") || text_same(weight->text, "infinity")))
        return to != NONE;
    if (about && about->kind == VALUE_MAPPING && plain->edges.count == 0)
        leave_out_keys(plain, about, weight);
    PlainEdge edge = {.from = from,
                      .to = to,
                      .weight = NAN,
                      .way = reading->way,
                      .line = place.line,
                      .congestion = reading->congestion};
    if (VALUE_OF(about, "capacity"))
        read_congestion(plain->report,
                        (Field[]){{"capacity", VALUE_OF(about, "capacity")},
                                  {"alpha", VALUE_OF(about, "alpha")},
                                  {"beta", VALUE_OF(about, "beta")}},
                        &edge.congestion);
    bool is_oneway = false;
    if (field_flag(plain->report, (Field){"oneway", VALUE_OF(about, "oneway", "directed")},
                   &is_oneway) &&
        !(reading->is_node_link && reading->way == DIRECTED))
        edge.way = is_oneway ? DIRECTED : UNDIRECTED;
    /* Inside braces, "weight: 2,5" ends at the comma and leaves a key with no value. */
    if (weight && about && weight != about && weight + 2 < about + about->span &&
        plain_weight(weight[1].text, &(double){0}) && !*weight[2].text)
        return report_error(plain->report, weight->place,
                            "the comma splits '%s,%s' in two; write decimals with a point",
                            weight->text, weight[1].text);
    return (!weight || (weight->kind == VALUE_TEXT && !*weight->text) ||
            read_weight(plain, weight, &edge.weight)) &&
           plain_edge(plain, edge);
}

static bool read_edge(const Reading *reading, const Value *edge) {
    const bool is_list = edge->kind == VALUE_LIST;
    Children parts = children_of(is_list && edge->count <= 3 ? edge : NULL);
    const uint32_t from =
        node_of(reading, is_list ? children_next(&parts) : value_of(edge, FROM_WORDS), edge);
    const uint32_t to =
        from == NONE
            ? NONE
            : node_of(reading, is_list ? children_next(&parts) : value_of(edge, TO_WORDS), edge);
    return add_edge(reading, from, to, is_list ? children_next(&parts) : edge, edge->place);
}

/* YAML takes "B:4" for one word, where a neighbour and its weight are meant. */
static bool add_joined(const Reading *reading, uint32_t from, const Value *item) {
    Plain *plain = reading->plain;
    const char *colon = strrchr(item->text, ':');
    char id[LIMIT_TEXT_BYTES + 1];
    if (!colon || item->quoted || !plain_weight(colon + 1, &(double){0}) ||
        strchr(tmap_stop_id(plain->map, from), ':') ||
        hash_get_text(&plain->map->lookup.stop_by_id, item->text) != NONE)
        return false;
    snprintf(id, sizeof id, "%.*s", (int)(colon - item->text), item->text);
    add_edge(reading, from, node_of(reading, &(Value){.text = id, .place = item->place}, item),
             &(Value){.text = colon + 1, .place = item->place, .span = 1}, item->place);
    return true;
}

static bool is_number(const Value *value) {
    return value && !value->quoted && plain_weight(value->text, &(double){0});
}

/* {B: 4}, {B: {weight: 4}}, [B, C], [[B, 4]], [[4, B]], [{B: 4}] or [{to: B, weight: 4}]; or one of
 * those under a key of its own. */
static bool read_neighbours(const Reading *reading, uint32_t from, const Value *all) {
    const Value *inner =
        VALUE_OF(all, "neighbors", "neighbours", "edges", "adjacent", "connections", "children");
    if (inner && inner->kind != VALUE_TEXT && from == 0 && all->count > 2)
        plain_leave_out(reading->plain, "all of a node's keys but that of its neighbours");
    all = inner && inner->kind != VALUE_TEXT ? inner : all;
    bool good = from != NONE;
    for (Children items = children_of(all->kind == VALUE_TEXT ? NULL : all); good && items.left;) {
        const Value *item = children_next(&items);
        const Value *name = item;
        const Value *about = all->kind == VALUE_MAPPING ? children_next(&items) : NULL;
        if (!about && item->kind != VALUE_TEXT) {
            const Value *named = item->count > 2 || VALUE_OF(item, "id", "to")
                                     ? VALUE_OF(item, "to", "target", "node", "id", "name")
                                     : NULL;
            Children parts = children_of(item->count <= 2 ? item : NULL);
            name = named ? named : children_next(&parts);
            about = named ? item : children_next(&parts);
        }
        const bool is_turned = item->kind == VALUE_LIST && is_number(name) && about &&
                               about->kind == VALUE_TEXT && !is_number(about) && *about->text;
        if ((!about || (about->kind == VALUE_TEXT && !*about->text)) && name &&
            add_joined(reading, from, name))
            good = !report_failed(reading->plain->report);
        else
            good = add_edge(reading, from, node_of(reading, is_turned ? about : name, item),
                            is_turned ? name : about, item->place);
    }
    return good;
}

/* In {0: [(4, 1)], 1: []}, only the second number of each pair is a node that has a key. */
static void warn_of_turned_pairs(const Plain *plain, const Value *all) {
    uint32_t unknown[] = {0, 0};
    for (const Value *pair = all; pair < all + all->span; pair++)
        for (uint32_t i = 0; i < 2 && pair->kind == VALUE_LIST && pair->span == 3 &&
                             pair->count == 2 && is_number(pair + 1) && is_number(pair + 2);
             i++)
            unknown[i] += hash_get_text(&plain->map->lookup.stop_by_id, pair[1 + i].text) == NONE;
    if (unknown[0] > 1 && unknown[1] == 0)
        report_warning(
            plain->report, all->place,
            "each pair is taken for a neighbour and then a weight, but only the second numbers are all nodes; if the weight comes first, swap them");
}

/* A mapping from each node; or as NetworkX has it, a list in the order of the nodes. */
static bool read_adjacency(Reading *reading, const Value *all) {
    Plain *plain = reading->plain;
    const bool is_mapping = all->kind == VALUE_MAPPING;
    bool good = is_mapping || all->count <= plain->map->stops.count ||
                report_error(plain->report, all->place,
                             "lists of neighbours need a list of 'nodes' to say whose they are");
    reading->way = reading->way == DIRECTION_UNSAID ? DIRECTED : reading->way;
    for (uint32_t pass = !is_mapping; pass < 2; pass++) {
        Children items = children_of(all);
        for (uint32_t node = 0; good && items.left; node++) {
            const uint32_t from = is_mapping ? node_of(reading, children_next(&items), all) : node;
            const Value *neighbours = children_next(&items);
            good = pass == 0 ? from != NONE : read_neighbours(reading, from, neighbours);
        }
        if (pass == 0 && good)
            warn_of_turned_pairs(plain, all);
    }
    return good;
}

static bool read_estimates(const Reading *reading, const Value *tables) {
    Plain *plain = reading->plain;
    for (EstimateWalk walk = estimates_walk(plain->report, tables); estimates_next(&walk);) {
        PlainEstimate estimate = {node_of(reading, walk.goal, tables),
                                  node_of(reading, walk.stop, tables), 0};
        if (read_number(plain->report, walk.value, &estimate.cost) && estimate.cost < 0)
            report_add(plain->report, walk.value->place, false, "an estimate cannot be negative");
        if (report_failed(plain->report) ||
            !report_memory(plain->report, array_push(&plain->estimates, estimate)))
            return false;
    }
    return true;
}

static bool read_grid_rows(Plain *plain, const Value *root, const Value *rows) {
    plain->map->tiles.has_diagonals = true;
    field_flag(plain->report, (Field){"diagonals", VALUE_OF(root, "diagonals")},
               &plain->map->tiles.has_diagonals);
    const Value *list = field_list(plain->report, (Field){"grid", rows});
    FOR_CHILDREN(row, list) {
        if (!grid_add_row(plain, row->text, strlen(row->text),
                          (FilePos){row->place.line, row->place.column + row->quoted}))
            return false;
    }
    return grid_finish(plain, rows->place, true);
}

static void warn_of_reversed(const Plain *plain) {
    HashTable given = {0};
    for (uint32_t i = 0; i < plain->edges.count; i++) {
        const PlainEdge *edge = &plain->edges.items[i];
        const uint32_t back =
            edge->way == UNDIRECTED ? hash_get_pair(&given, edge->to, edge->from) : NONE;
        if (back < i && plain->edges.items[back].weight != edge->weight && !isnan(edge->weight))
            report_warning(
                plain->report, ((FilePos){edge->line, 1}),
                "this pair is also given the other way round, and each link goes both ways; add 'directed: true' to the map if they do not");
        report_memory(plain->report, hash_set_pair(&given, edge->from, edge->to, i));
    }
    hash_free(&given);
}

/* Another program's file may have these keys for something else, so a slip is only a warning. */
static uint32_t read_rule(Report *report, const Value *value, const char *const *names,
                          bool *is_given) {
    const uint32_t index = value ? choice_find(names, value->text) : NONE;
    if (value && index == NONE)
        report_warning(report, value->place, "'%s' is no rule, and is passed over; %s", value->text,
                       choice_advice(names, value->text).text);
    *is_given = index != NONE;
    return *is_given ? index : 0;
}

static bool read_sections(Reading *reading, const Value *root) {
    static const char *const keys[] = {
        "name",       "links",      "format",    "credit",    "origin",    "directed",  "stops",
        "nodes",      "vertices",   "edges",     "arcs",      "adjacency", "graph",     "neighbors",
        "neighbours", "multigraph", "positions", "estimates", "grid",      "diagonals", "lines",
        "congestion", "ties",       "search",    "close",     NULL};
    Plain *plain = reading->plain;
    Field fields[COUNT_OF(keys)];
    const Value *nodes = value_of(root, NODE_LISTS);
    const Value *edges = value_of(root, EDGE_LISTS);
    const Value *neighbours = edges && edges->kind == VALUE_MAPPING ? edges
                              : edges                               ? NULL
                                                                    : value_of(root, NEIGHBOURS);
    const bool is_ours = edges && edges == VALUE_OF(root, "links") && is_filled(edges) &&
                         !VALUE_OF(edges + 1, "source");
    bool is_directed = false;
    plain->is_saved_map = VALUE_OF(root, "format") != NULL;
    plain->shape = is_ours || VALUE_OF(root, "grid") ? plain->shape
                   : neighbours                      ? "an adjacency list"
                                                     : "an edge list";
    fields_read(plain->report, root, "a graph", keys, fields);
    if (!read_map_heading(plain->report, plain->map, fields[2], fields[0], fields[3], fields[4]))
        return false;
    Rules *rules = &plain->map->rules;
    rules->ties =
        (Ties)read_rule(plain->report, VALUE_OF(root, "ties"), TIES_NAMES, &rules->has_ties);
    rules->kind = (SearchKind)read_rule(plain->report, VALUE_OF(root, "search"), SEARCH_NAMES,
                                        &rules->has_kind);
    if (VALUE_OF(root, "grid"))
        return read_grid_rows(plain, root, VALUE_OF(root, "grid"));
    reading->congestion = read_usual_congestion(plain->report, VALUE_OF(root, "congestion"));
    const bool is_said = field_flag(plain->report, fields[5], &is_directed);
    reading->way = is_directed ? DIRECTED : is_said || is_ours ? UNDIRECTED : DIRECTION_UNSAID;
    reading->is_node_link = VALUE_OF(root, "multigraph") != NULL;
    bool good = read_nodes(reading, is_filled(nodes) ? nodes : NULL);
    reading->has_list = is_filled(nodes);
    if (neighbours)
        good = good && read_adjacency(reading, neighbours);
    const Value *list = neighbours ? NULL : field_list(plain->report, (Field){"edges", edges});
    FOR_CHILDREN(edge, list) {
        good = good && read_edge(reading, edge);
    }
    if (good && is_ours && !is_said && plain->options->way == DIRECTION_UNSAID)
        warn_of_reversed(plain);
    reading->has_list = true;
    return good &&
           read_nodes(reading, is_filled(VALUE_OF(root, "positions")) ? VALUE_OF(root, "positions")
                                                                      : NULL) &&
           read_estimates(reading, VALUE_OF(root, "estimates"));
}

/* A list of lists of texts, which may be a matrix. */
static bool read_rows(Plain *plain, const Value *lists) {
    Rows rows = {.report = plain->report, .delimiter = ','};
    bool fits = lists->kind == VALUE_LIST;
    FOR_CHILDREN(list, lists) {
        fits = fits && list->kind == VALUE_LIST && list->span == list->count + 1 &&
               list->count == lists->count && rows_start(&rows, list->place.line);
        FOR_CHILDREN(cell, (fits ? list : NULL)) {
            rows_add_cell(&rows, cell->text, strlen(cell->text));
        }
    }
    fits = fits && rows_finish(&rows) && (lists->count > 3 || rows_has_number(&rows, 0, 0)) &&
           (read_rows_as(plain, &rows, "matrix", lists->count > 3) || report_failed(plain->report));
    rows_free(&rows);
    return fits;
}

/* Neighbours in the order of the nodes, as in [[1, 2, 3], [0], [0], [0]] or [[[1, 4]], []]. */
static bool is_by_position(const Value *lists) {
    bool is_unlike_edges = false;
    FOR_CHILDREN(list, lists) {
        if (list->kind != VALUE_LIST)
            return false;
        FOR_CHILDREN(item, list) {
            const Value *name = item->kind == VALUE_LIST && item->count == 2 ? item + 1 : item;
            double number = -1;
            if (!plain_weight(name->text, &number) || number < 0 || number >= lists->count)
                return false;
        }
        is_unlike_edges |= list->count < 2 || list->count > 3 || list[1].kind == VALUE_LIST;
    }
    return is_unlike_edges;
}

static bool read_list(Reading *reading, const Value *list) {
    Plain *plain = reading->plain;
    bool good = true;
    if (read_rows(plain, list))
        return !report_failed(plain->report);
    if (is_by_position(list)) {
        plain->shape = "an adjacency list";
        for (uint32_t node = 0; good && node < list->count; node++)
            good = plain_node(plain, number_decimal(node, 0).text, list->place) != NONE;
        return good && read_adjacency(reading, list);
    }
    plain->shape = "an edge list";
    FOR_CHILDREN(edge, list) {
        good = good && read_edge(reading, edge);
    }
    return good;
}

/* {('A', 'B'): 4} */
static bool read_keyed_edges(const Reading *reading, const Value *mapping) {
    bool good = true;
    reading->plain->shape = "an edge list";
    for (Children pairs = children_of(mapping); good && pairs.left;) {
        const Value *key = children_next(&pairs);
        Children ends = children_of(key->count == 2 ? key : NULL);
        const uint32_t from = node_of(reading, children_next(&ends), key);
        const uint32_t to = from == NONE ? NONE : node_of(reading, children_next(&ends), key);
        good = add_edge(reading, from, to, children_next(&pairs), key->place);
    }
    return good;
}

bool read_graph_value(Plain *plain, const Value *root) {
    Reading reading = {.plain = plain, .congestion = USUAL_CONGESTION};
    /* The JSON Graph Format has it all under one key. */
    const Value *inner = root->count == 2 ? VALUE_OF(root, "graph") : NULL;
    root = VALUE_OF(inner, "nodes") && VALUE_OF(inner, "edges") ? inner : root;
    if (root->kind == VALUE_LIST)
        return read_list(&reading, root);
    if (value_of(root, NODE_LISTS) || value_of(root, EDGE_LISTS) || value_of(root, NEIGHBOURS) ||
        VALUE_OF(root, "grid"))
        return read_sections(&reading, root);
    if (root->count > 0 && root[1].kind == VALUE_LIST && root[1 + root[1].span].kind == VALUE_TEXT)
        return read_keyed_edges(&reading, root);
    plain->shape = "an adjacency list";
    return read_adjacency(&reading, root);
}

bool read_graph_positions(Plain *plain, const Value *positions) {
    return read_nodes(&(Reading){.plain = plain}, positions);
}

bool read_graph_document(Plain *plain, const void *context) {
    return read_graph_value(plain, context) &&
           (!plain->options->positions || read_positions(plain, plain->options->positions));
}
