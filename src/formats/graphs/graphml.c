/* GraphML, with the labels and geometry that yEd adds. Nested graphs are read as one. */
#include "formats/graphs/readers.h"

#include "base/choice.h"
#include "base/text.h"
#include "formats/headings.h"
#include "formats/xml.h"
#include "map/limits.h"

#include <string.h>

/* What the text of an element is. */
typedef enum { IGNORED, WEIGHT, EDGE_LABEL, NAME, CRS, X, Y, LONGITUDE, LATITUDE } Meaning;

typedef struct {
    Plain *plain;
    HashTable meaning_by_key;
    Pool strings;
    HashTable rank_by_key;         /* of its name among those that a weight usually has */
    uint32_t weight_rank;          /* the least */
    const char *asked[2];          /* by --column, and NULL */
    ARRAY(const char *) edge_keys; /* their names */
    double usual_weight;
    Directedness ways[LIMIT_NESTING + 1]; /* of each graph that is open */
    uint32_t nodes[LIMIT_NESTING + 1];    /* the node that is open in each, or NONE */
    uint32_t depth;
    bool is_graphml, in_key, in_edge, has_weight;
    bool is_geographic; /* x and y are degrees */
    Point at, degrees;

    PlainEdge edge;
    Meaning meaning;
    Bytes text;
} Reading;

static const char *local_name(const char *name) {
    return strchr(name, ':') ? strchr(name, ':') + 1 : name;
}

static FilePos place_of(XML_Parser parser) {
    return (FilePos){(uint32_t)XML_GetCurrentLineNumber(parser),
                     (uint32_t)XML_GetCurrentColumnNumber(parser) + 1};
}

static const char *either(const char **attributes, const char *name, const char *other) {
    return xml_attribute(attributes, *xml_attribute(attributes, name) ? name : other);
}

static const char *const *weight_words(const Reading *reading) {
    return reading->asked[0] ? reading->asked : WEIGHT_WORDS;
}

static void start_key(Reading *reading, const char **attributes) {
    static const char *const names[] = {"label", "name",      "crs", "x",        "y", "lon",
                                        "lng",   "longitude", "lat", "latitude", NULL};
    static const Meaning meanings[] = {NAME,      NAME,      CRS,       X,        Y,
                                       LONGITUDE, LONGITUDE, LONGITUDE, LATITUDE, LATITUDE};
    const char *id = pool_copy(&reading->strings, xml_attribute(attributes, "id"));
    const char *name = *xml_attribute(attributes, "attr.name")
                           ? pool_copy(&reading->strings, xml_attribute(attributes, "attr.name"))
                           : id;
    if (!report_memory(reading->plain->report, id && name))
        return;
    const char *owner = xml_attribute(attributes, "for");
    const uint32_t rank = text_same(owner, "node") || text_same(owner, "graph")
                              ? NONE
                              : choice_find(weight_words(reading), name);
    const uint32_t known = choice_find(names, name);
    reading->in_key = rank != NONE && rank <= reading->weight_rank;
    if (rank < reading->weight_rank) {
        reading->weight_rank = rank;
        reading->usual_weight = NAN;
    }
    report_memory(
        reading->plain->report,
        hash_set_text(&reading->rank_by_key, id, rank) &&
            (known == NONE || hash_set_text(&reading->meaning_by_key, id, meanings[known])) &&
            (!text_same(owner, "edge") || name == id || known != NONE ||
             array_push(&reading->edge_keys, name)));
}

/* NetworkX declares a key for each type of weight, and some files declare none. */
static Meaning meaning_of_data(const Reading *reading, const char *key) {
    const uint32_t meaning = hash_get_text(&reading->meaning_by_key, key);
    const bool is_weight = reading->weight_rank == NONE
                               ? choice_find(weight_words(reading), key) == 0
                               : hash_get_text(&reading->rank_by_key, key) == reading->weight_rank;
    if (reading->in_edge)
        return is_weight ? WEIGHT : meaning == NAME && !reading->asked[0] ? EDGE_LABEL : IGNORED;
    return meaning == NONE || (reading->nodes[reading->depth] == NONE) != (meaning == CRS)
               ? IGNORED
               : (Meaning)meaning;
}

/* Web editors put what they know in the attributes of the elements. */
static void start_node(Reading *reading, const char **attributes, FilePos place) {
    const uint32_t node = plain_node(reading->plain, xml_attribute(attributes, "id"), place);
    reading->nodes[reading->depth] = node;
    reading->degrees = (Point){NAN, NAN};
    if (plain_weight(xml_attribute(attributes, "positionX"), &reading->at.x) &&
        plain_weight(xml_attribute(attributes, "positionY"), &reading->at.y))
        reading->at.y = -reading->at.y;
    else
        reading->at = reading->degrees;
    plain_name(reading->plain, node, either(attributes, "mainText", "label"));
}

static void start_graph(Reading *reading, const char *usual, FilePos place) {
    if (reading->depth == LIMIT_NESTING) {
        report_add(reading->plain->report, place, false,
                   "this is nested too deeply: the limit is %d levels", LIMIT_NESTING);
        return;
    }
    reading->depth++;
    reading->nodes[reading->depth] = NONE;
    reading->ways[reading->depth] = !*usual ? reading->ways[reading->depth - 1]
                                    : text_same(usual, "directed") ? DIRECTED
                                                                   : UNDIRECTED;
}

static void start_edge(Reading *reading, const char **attributes, FilePos place) {
    const char *directed = either(
        attributes, "directed", *xml_attribute(attributes, "isDirect") ? "isDirect" : "isDirected");
    reading->edge = (PlainEdge){.weight = reading->usual_weight,
                                .way = !*directed                ? reading->ways[reading->depth]
                                       : strchr("t1", *directed) ? DIRECTED
                                                                 : UNDIRECTED,
                                .line = place.line};
    reading->edge.from = plain_node(reading->plain, either(attributes, "source", "vertex1"), place);
    reading->edge.to = plain_node(reading->plain, either(attributes, "target", "vertex2"), place);
    reading->in_edge = true;
    reading->has_weight = false;
    for (const char *const *word = weight_words(reading); *word && !reading->has_weight; word++)
        reading->has_weight = plain_weight(xml_attribute(attributes, *word), &reading->edge.weight);
    reading->edge.weight = reading->has_weight ? reading->edge.weight : reading->usual_weight;
    /* Graph Online keeps a weight of 1 that it does not use, and shows the caption. */
    double caption = 0;
    if (text_same(xml_attribute(attributes, "useWeight"), "false") &&
        plain_weight(xml_attribute(attributes, "upText"), &caption))
        reading->edge.weight = caption;
}

static void on_start(void *parser, const char *whole_name, const char **attributes) {
    Reading *reading = XML_GetUserData(parser);
    Report *report = reading->plain->report;
    const char *name = local_name(whole_name);

    reading->is_graphml |= text_same(name, "graphml");
    reading->meaning = IGNORED;
    reading->text.count = 0;
    if (!reading->is_graphml || text_same(name, "hyperedge")) {
        report_add(
            report, place_of(parser), false,
            "<%s> is not read: of XML, tmap opens OpenStreetMap extracts, and GraphML whose edges have two ends",
            name);
    } else if (text_same(name, "key")) {
        start_key(reading, attributes);
    } else if (text_same(name, "graph")) {
        start_graph(reading, xml_attribute(attributes, "edgedefault"), place_of(parser));
    } else if (text_same(name, "node")) {
        start_node(reading, attributes, place_of(parser));
    } else if (text_same(name, "edge")) {
        start_edge(reading, attributes, place_of(parser));
    } else if (text_same(name, "Geometry") &&
               plain_weight(xml_attribute(attributes, "x"), &reading->at.x) &&
               plain_weight(xml_attribute(attributes, "y"), &reading->at.y)) {
        reading->at.y = -reading->at.y;
    } else {
        reading->meaning = text_same(name, "data")
                               ? meaning_of_data(reading, xml_attribute(attributes, "key"))
                           : text_same(name, "NodeLabel")                  ? NAME
                           : text_same(name, "EdgeLabel")                  ? EDGE_LABEL
                           : text_same(name, "default") && reading->in_key ? WEIGHT
                                                                           : IGNORED;
    }
    if (report_failed(report))
        XML_StopParser(parser, XML_FALSE);
}

static void take_text(Reading *reading, const char *text, FilePos place) {
    double number = 0;
    QuantityUnit unit = {0};
    const bool is_number = quantity_parse(text, &number, &unit);
    const Meaning meaning = reading->meaning;
    if (meaning == NAME) {
        plain_name(reading->plain, reading->nodes[reading->depth], text + strspn(text, " \t\n"));
    } else if (meaning == CRS) {
        reading->is_geographic = strstr(text, "4326") || strstr(text, "longlat");
    } else if (meaning == EDGE_LABEL) {
        if (is_number && !reading->has_weight && plain_unit(reading->plain, unit, place))
            reading->edge.weight = number;
    } else if (!is_number) {
        report_add(reading->plain->report, place, false, "'%.40s' is not a number", text);
    } else if (meaning == WEIGHT) {
        *(reading->in_edge ? &reading->edge.weight : &reading->usual_weight) = number;
        reading->has_weight = plain_unit(reading->plain, unit, place);
    } else {
        Point *at = meaning >= LONGITUDE ? &reading->degrees : &reading->at;
        *(meaning == X || meaning == LONGITUDE ? &at->x : &at->y) = number;
    }
}

static void end_node(Reading *reading, FilePos place) {
    const bool has_degrees = !isnan(reading->degrees.x + reading->degrees.y);
    reading->plain->in_degrees |= has_degrees;
    if (has_degrees || (!isnan(reading->at.x + reading->at.y) && !reading->plain->in_degrees))
        plain_place(reading->plain, reading->nodes[reading->depth],
                    has_degrees ? reading->degrees : reading->at, place);
    reading->nodes[reading->depth] = NONE;
    reading->at = reading->degrees = (Point){NAN, NAN};
}

/* yEd puts more elements inside a label, after its text, so a text is taken as it comes. */
static void on_text(void *parser, const char *text, int length) {
    Reading *reading = XML_GetUserData(parser);
    if (reading->meaning == IGNORED || reading->text.count > LIMIT_TEXT_BYTES ||
        !report_memory(reading->plain->report, bytes_add(&reading->text, text, (size_t)length)))
        return;
    if (reading->meaning == NAME || (reading->meaning == EDGE_LABEL && *text != '\n'))
        take_text(reading, reading->text.items, place_of(parser));
}

static void on_end(void *parser, const char *whole_name) {
    Reading *reading = XML_GetUserData(parser);
    const char *name = local_name(whole_name);
    if (reading->meaning != IGNORED && reading->text.count > 0)
        take_text(reading, reading->text.items, place_of(parser));
    reading->meaning = IGNORED;
    if (text_same(name, "edge") && reading->in_edge) {
        plain_edge(reading->plain, reading->edge);
        reading->in_edge = false;
    }
    if (text_same(name, "node"))
        end_node(reading, place_of(parser));
    reading->depth -= text_same(name, "graph") && reading->depth > 0;
    if (report_failed(reading->plain->report))
        XML_StopParser(parser, XML_FALSE);
}

/* The graph's own data, which says that x and y are degrees, may come after its nodes. */
static void conclude(const Reading *reading) {
    Plain *plain = reading->plain;
    const Stop *stops = plain->map->stops.items;
    Text others = {0};
    uint32_t count = 0;
    plain->in_degrees |= reading->is_geographic;
    for (uint32_t node = 0;
         reading->is_geographic && node < plain->map->stops.count && !report_failed(plain->report);
         node++)
        if (!isnan(stops[node].at.x))
            plain_place(plain, node, stops[node].at,
                        (FilePos){plain->map->source_lines.items[node], 1});
    if (reading->weight_rank != NONE)
        text_add(&plain->columns, "weight in '%.24s'", weight_words(reading)[reading->weight_rank]);
    for (uint32_t i = 0; i < reading->edge_keys.count; i++) {
        const char *name = reading->edge_keys.items[i];
        if ((reading->weight_rank == NONE ||
             choice_find(weight_words(reading), name) != reading->weight_rank) &&
            ++count <= MOST_LEFT_OUT)
            text_add(&others, "%s'%.*s'", count > 1 ? ", " : "", (int)text_fitting(name, 24), name);
    }
    if (count > 0)
        plain_leave_out(plain, "the edges' %s%s", others.text,
                        count > MOST_LEFT_OUT ? " and others" : "");
}

bool read_graphml(Plain *plain, UNUSED const void *context) {
    Report *report = plain->report;
    Reading reading = {.plain = plain,
                       .asked = {plain->options->column},
                       .weight_rank = NONE,
                       .usual_weight = NAN,
                       .nodes = {NONE}};
    XML_Parser parser = xml_open("UTF-8", &reading, on_start, on_end);
    if (!report_memory(report, parser != NULL))
        return false;
    XML_SetCharacterDataHandler(parser, on_text);
    if (XML_Parse(parser, report->source, (int)report->source_length, XML_TRUE) != XML_STATUS_OK &&
        !report_failed(report))
        report_add(report, place_of(parser), false, "this is not sound XML: %s", xml_fault(parser));
    XML_ParserFree(parser);
    conclude(&reading);
    hash_free(&reading.meaning_by_key);
    hash_free(&reading.rank_by_key);
    array_free(&reading.edge_keys);
    pool_free(&reading.strings);
    array_free(&reading.text);
    return !report_failed(report);
}
