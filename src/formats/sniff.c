#include "formats/sniff.h"

#include "base/text.h"
#include "formats/yaml/literal.h"

#include <string.h>

/* Past blanks, and the comments of all these formats. */
static const char *next_word(const char *at) {
    for (;;) {
        at += strspn(at, " \t\n");
        if (*at == '#' || text_starts(at, "//"))
            at += strcspn(at, "\n");
        else if (text_starts(at, "/*") && strstr(at + 2, "*/"))
            at = strstr(at + 2, "*/") + 2;
        else
            return at;
    }
}

static const char *first_word(const Report *report) {
    return next_word(report->source);
}

static bool is_named_yaml(const Report *report) {
    return text_ends(report->path, ".yaml") || text_ends(report->path, ".yml") ||
           text_ends(report->path, ".json");
}

/* Rows in brackets, or lines such as "A: B(4), C(9)" that have nothing nested. */
static bool is_rather_table(const Report *report) {
    static const char *const keys[] = {
        "name:", "format:", "stops:", "lines:", "links:", "credit:", "grid:", "---", "%"};
    const char *at = first_word(report);
    const size_t length = strcspn(at, "\n");
    if (*at == '[' || *at == '{') {
        const char *closing = strchr(at, *at + 2);
        return closing && closing < at + length &&
               strcspn(at + 1, "[{:") >= (size_t)(closing - at) && *next_word(at + length) == *at;
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (text_starts(at, keys[i]))
            return false;
    for (uint32_t line = 1; line <= report->line_starts.count; line++) {
        const char *text = report_line(report, line);
        const char *value = text + strcspn(text, ":\n");
        value += *value == ':' ? 1 + strspn(value + 1, " ") : 0;
        if (*text != '#' &&
            ((*value && strchr("[{&", *value) && value[1] != '(' && value[1] != ']') ||
             text_starts(text, "- ") ||
             (*text == ' ' && *at == *report->source && !strchr("#\n", text[strspn(text, " ")]))))
            return false;
    }
    return *at && !strchr("&!?", *at) && *next_word(at + length);
}

/* Its first line has a key, or opens a list or a document. */
bool sniff_yaml(const Report *report) {
    const char *at = first_word(report);
    const char *end = at + strcspn(at, ":,;\n");
    const bool has_key = *end == ':' && end > at && strchr(" \t\n", end[1]) &&
                         (end[-1] != ' ' || at + strcspn(at, " ") + 1 == end) &&
                         strcspn(at, "{") >= (size_t)(end - at);
    if (text_ends(report->path, ".csv") || text_ends(report->path, ".tsv"))
        return has_key && strstr(report->source, "stops:");
    if (strstr(report->source, "\nstops:"))
        return true;
    if (text_starts(at, "% "))
        return is_named_yaml(report);
    return is_named_yaml(report) || ((has_key || strchr("{[&!?", *at) || text_starts(at, "---") ||
                                      text_starts(at, "%YAML") || text_starts(at, "%TAG") ||
                                      text_starts(at, "- [") || text_starts(at, "- {")) &&
                                     !is_rather_table(report));
}

/* Whether a round bracket opens an item, outside quotes. */
static bool has_tuple(const char *text) {
    char quote = '\0';
    char before = '\0';
    for (; *text; text++) {
        if (!quote && *text == '(' && before && strchr("[{,:", before))
            return true;
        quote = (char)(*text == quote || *text == '\n'  ? '\0'
                       : !quote && strchr("'\"", *text) ? *text
                                                        : quote);
        before = (char)(strchr(" \t\n", *text) ? before : *text);
    }
    return false;
}

/* "A = [B, C]", line after line, lists neighbours. */
static bool is_rather_assignments(const Report *report) {
    const char *at = first_word(report);
    const char *bracket = at + strcspn(at, "([{");
    const char *end = at + strcspn(at, "\n");
    return bracket + 1 < end && bracket + 1 + strcspn(bracket + 1, "[{:'\"") >= end &&
           literal_is_assigned(next_word(end));
}

static bool has_assignment(const Report *report) {
    enum { FIRST_LINES = 200 };
    for (uint32_t line = 1;
         line <= MIN(report->line_starts.count, FIRST_LINES) && !is_named_yaml(report); line++)
        if (!strchr(" \t", *report_line(report, line)) &&
            literal_is_assigned(report_line(report, line)))
            return true;
    return false;
}

bool sniff_python(const Report *report) {
    const char *at = first_word(report);
    if (strstr(report->source, "stops:") || strstr(report->source, "\"stops\""))
        return text_ends(report->path, ".py");
    if (*at == '{' || *at == '[')
        return !is_rather_table(report) && (has_tuple(at) || strstr(at, "float(") ||
                                            (!is_named_yaml(report) && *at == '{' &&
                                             strchr("'{0123456789", *next_word(at + 1))));
    return text_ends(report->path, ".py") || text_ends(report->path, ".js") ||
           text_starts(at, "import ") || (has_assignment(report) && !is_rather_assignments(report));
}

bool sniff_tntp(const Report *report) {
    return strstr(report->source, "<NUMBER OF ") && strchr("<~", *first_word(report));
}

bool sniff_xml(const Report *report) {
    return *first_word(report) == '<';
}

/* Its keywords, perhaps a name, and a brace. */
bool sniff_dot(const Report *report) {
    const char *at = first_word(report);
    at = text_starts(at, "strict ") ? next_word(at + strlen("strict")) : at;
    at += text_starts(at, "digraph") ? 2 : 0;
    if (!text_starts(at, "graph"))
        return false;
    at = next_word(at + strlen("graph"));
    const char *closing = *at == '"' ? strchr(at + 1, '"') : NULL;
    at = closing ? closing + 1 : at;
    return at[strcspn(at, "{:=[,")] == '{';
}

bool sniff_dimacs(const Report *report) {
    const char *at = first_word(report);
    while (*at == 'c' || *at == '\n')
        at += *at == 'c' ? strcspn(at, "\n") : 1;
    return text_starts(at, "p sp") || text_starts(at, "p aux") || text_starts(at, "p edge ") ||
           text_starts(at, "p col ") ||
           (text_ends(report->path, ".gr") && !strstr(report->source, "stops:") &&
            (strstr(report->source, "\na ") || *report->source == 'a'));
}

bool sniff_moving_ai(const Report *report) {
    return text_starts(first_word(report), "type ") && strstr(report->source, "\nmap");
}

bool sniff_matrix_market(const Report *report) {
    return text_starts(report->source, "%%MatrixMarket") ||
           text_starts(report->source, "%MatrixMarket");
}

const char *sniff_unread(const Report *report) {
#define THROUGH_NETWORKX(name, graph)                                                                                    \
    "this is " name                                                                                                      \
    ", which tmap does not read; NetworkX converts it: python3 -c \"import networkx as nx, sys; nx.write_graphml(" graph \
    ", 'graph.graphml')\" FILE"
    const char *source = report->source;
    const char *at = first_word(report);
    while (text_starts(at, "creator ") || text_starts(at, "version ") ||
           text_starts(at, "*network") || *at == '%')
        at = next_word(at + strcspn(at, "\n"));
    if (text_starts(at, "graph") && *next_word(at + strlen("graph")) == '[')
        return THROUGH_NETWORKX("GML", "nx.read_gml(sys.argv[1])");
    if (text_starts(at, "*vertices"))
        return THROUGH_NETWORKX("Pajek's format", "nx.read_pajek(sys.argv[1])");
    if (*at == '<' && strstr(source, "<gexf"))
        return THROUGH_NETWORKX("GEXF", "nx.read_gexf(sys.argv[1], relabel=True)");
    if (strstr(source, "\nEDGE_WEIGHT_SECTION"))
        return "this is TSPLIB, which tmap does not read; where its weights have a line for each row, --as matrix reads them once --skip has passed over the lines above";
    if (strstr(source, "\nNODE_COORD_SECTION"))
        return "this is TSPLIB, which tmap does not read; awk converts it: awk '/^ *[0-9]/ { print > \"nodes.txt\"; for (i in seen) print i, $1; seen[$1] }' FILE > edges.txt; then open edges.txt with --positions nodes.txt --straight-line";
    return NULL;
}
