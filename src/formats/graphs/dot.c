/* Graphviz's language. Its own `gvpr` parses it for us, in a process that can be stopped, and
 * lays nothing out, so that no image or font that the file names is opened. */
#include "base/spawn.h"
#include "formats/graphs/readers.h"
#include "map/limits.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SECONDS = 10, MOST_MIB = 8 };

/* Prints a record for the graph, and for each of its nodes and edges: a letter, the names, and then
 * each attribute and its value. Every field ends with \037, and every record with \036. */
#define PRINT_ATTRIBUTES(kind)                                                         \
    "for (a = fstAttr($G, \"" kind "\"); a != \"\"; a = nxtAttr($G, \"" kind "\", a))" \
    "  if (aget($, a) != \"\") printf(\"%s\\037%s\\037\", a, aget($, a));"             \
    "printf(\"\\036\"); }\n"
/* clang-format off */
static const char PROGRAM[] =
    "BEGIN { string a; int graphs = 0; }\n"
    "BEG_G { graphs++; printf(\"G\\037%d\\037\\036\", isDirect($G)); }\n"
    "N [graphs == 1] { printf(\"N\\037%s\\037\", $.name);" PRINT_ATTRIBUTES("N")
    "E [graphs == 1] { printf(\"E\\037%s\\037%s\\037\", $.tail.name, $.head.name);"
    PRINT_ATTRIBUTES("E");
/* clang-format on */

/* The fields of all the records, each ended with a zero byte. */
typedef struct {
    Bytes text;
    ARRAY(const char *) fields;
    ARRAY(Span) records;
} Dump;

static const char *field(const Dump *dump, const Span *record, uint32_t index) {
    return index < record->count ? dump->fields.items[record->first + index] : "";
}

static bool is_kind(const Dump *dump, const Span *record, char kind) {
    return *field(dump, record, 0) == kind;
}

static const char *attribute(const Dump *dump, const Span *record, const char *name) {
    for (uint32_t i = is_kind(dump, record, 'E') ? 3 : 2; i < record->count; i += 2)
        if (strcmp(field(dump, record, i), name) == 0)
            return field(dump, record, i + 1);
    return "";
}

static bool split_dump(Dump *dump, FILE *file) {
    char chunk[1 << 14];
    bool allocated = true;
    rewind(file);
    for (size_t length = 1; allocated && length > 0 && !feof(file) && !ferror(file);) {
        length = fread(chunk, 1, sizeof chunk, file);
        allocated = bytes_add(&dump->text, chunk, length);
    }
    uint32_t first = 0;
    char *start = dump->text.items;
    for (char *at = start; allocated && at < array_end(&dump->text); at++) {
        if (*at != '\037' && *at != '\036')
            continue;
        allocated = *at == '\037'
                        ? array_push(&dump->fields, start)
                        : array_push(&dump->records, (Span){first, dump->fields.count - first});
        first = *at == '\036' ? dump->fields.count : first;
        *at = '\0';
        start = at + 1;
    }
    return allocated;
}

/* It says "Error: <stdin>: syntax error in line 2 near 'x'". */
static bool has_no_fault(Report *report, FILE *messages) {
    char text[300] = "";
    rewind(messages);
    while (fgets(text, sizeof text, messages) && !text_starts(text, "Error"))
        continue;
    text[strcspn(text, "\n")] = '\0';
    const char *line = strstr(text, "in line ");
    const char *cause = strstr(text, ">: ");
    return !text_starts(text, "Error") ||
           report_error(report, ((FilePos){line ? (uint32_t)strtoul(line + 8, NULL, 10) : 0, 1}),
                        "Graphviz cannot read this: %s", cause ? cause + 3 : text);
}

static bool ask_graphviz(Report *report, FILE *const *streams, Dump *dump) {
    if (!streams[0] || !streams[1] || !streams[2] || fputs(report->source, streams[0]) < 0 ||
        fseek(streams[0], 0, SEEK_SET) != 0)
        return report_error(report, (FilePos){0}, "cannot write a temporary file for Graphviz");
    const int32_t status =
        spawn_wait((const char *[]){"gvpr", PROGRAM, NULL}, streams, MOST_SECONDS);
    if (status == SPAWN_MISSING)
        return report_error(
            report, (FilePos){0},
            "DOT files are read by Graphviz, and its 'gvpr' is not on the PATH; install the package graphviz");
    const bool is_read = (status == 0 || status == SPAWN_UNKNOWN) &&
                         fseek(streams[1], 0, SEEK_END) == 0 &&
                         ftell(streams[1]) <= LIMIT_FILE_MIB << 20;
    if (is_read && !report_memory(report, split_dump(dump, streams[1])))
        return false;
    return dump->records.count > 0 ||
           (has_no_fault(report, streams[2]) &&
            report_error(
                report, (FilePos){0},
                "Graphviz gave no graph for this within the limits of %d seconds and %d MiB",
                MOST_SECONDS, LIMIT_FILE_MIB));
}

/* The line where a name first stands as a word, since Graphviz gives no places. A large file is not
 * searched. */
static FilePos place_of(const Report *report, const char *name) {
    const size_t length = strlen(name);
    uint32_t line = 1;
    for (const char *at = report->source; *at && report->source_length < 1 << 15; at++) {
        if (at > report->source && strncmp(at, name, length) == 0 &&
            strchr(" \t\n\"{;>-", at[-1]) && strchr(" \t\n\"};[-:", at[length]))
            return (FilePos){line, 1};
        line += *at == '\n';
    }
    return (FilePos){1, 1};
}

static bool add_node(Plain *plain, const Dump *dump, const Span *record) {
    const char *id = field(dump, record, 1);
    const char *label = attribute(dump, record, "label");
    const FilePos place = place_of(plain->report, id);
    const uint32_t node = plain_node(plain, id, place);
    Point at = {0};
    const char *rest = number_parse(attribute(dump, record, "pos"), &at.x);
    const bool is_placed =
        rest && *rest == ',' && number_parse(rest + 1 + strspn(rest + 1, " "), &at.y);
    return plain_name(plain, node, strpbrk(label, "\\<|") ? "" : label) &&
           (!is_placed || plain_place(plain, node, at, place));
}

/* The label is what a reader sees, where `weight` may be there only for the layout. Of the
 * attributes that are numbers, the first that most edges have is the weight. */
static const char *find_weights(Plain *plain, const Dump *dump) {
    static const char *const names[] = {"cost",   "label",     "weight",   "distance",
                                        "length", "xlabel",    "len",      "dist",
                                        "time",   "headlabel", "taillabel"};
    uint32_t numbers[COUNT_OF(names)] = {0};
    uint32_t given[COUNT_OF(names)] = {0};
    size_t best = 0;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        for (const Span *edge = dump->records.items; edge < array_end(&dump->records); edge++) {
            const char *value = is_kind(dump, edge, 'E') ? attribute(dump, edge, names[i]) : "";
            numbers[i] += quantity_parse(value, &(double){0}, &(QuantityUnit){0});
            given[i] += *value != '\0';
        }
        best = numbers[i] > numbers[best] ? i : best;
    }
    const char *weights = plain->options->column ? plain->options->column
                          : numbers[best] > 0    ? names[best]
                                                 : "";
    if (*weights)
        text_add(&plain->columns, "weight in '%.24s'", weights);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (given[i] > 0 && strcmp(names[i], weights) != 0)
            plain_leave_out(plain, "the edges' '%s'", names[i]);
    return weights;
}

static bool add_edge(Plain *plain, const Dump *dump, const Span *record, const char *weights) {
    const char *direction = attribute(dump, record, "dir");
    const bool is_back = text_same(direction, "back");
    const bool is_directed = *direction ? is_back || text_same(direction, "forward")
                                        : *field(dump, dump->records.items, 1) == '1';
    PlainEdge edge = {.from = plain_node(plain, field(dump, record, 1 + is_back), (FilePos){0}),
                      .to = plain_node(plain, field(dump, record, 2 - is_back), (FilePos){0}),
                      .way = is_directed ? DIRECTED : UNDIRECTED};
    QuantityUnit unit = {0};
    if (!quantity_parse(attribute(dump, record, weights), &edge.weight, &unit))
        edge.weight = NAN;
    return plain_unit(plain, unit, (FilePos){0}) && plain_edge(plain, edge);
}

static bool add_graph(Plain *plain, const Dump *dump) {
    const char *weights = find_weights(plain, dump);
    uint32_t graphs = 0;
    uint32_t invisible = 0;
    bool good = true;
    for (const Span *record = dump->records.items; good && record < array_end(&dump->records);
         record++) {
        graphs += is_kind(dump, record, 'G');
        good = !is_kind(dump, record, 'N') || add_node(plain, dump, record);
    }
    for (const Span *record = dump->records.items; good && record < array_end(&dump->records);
         record++) {
        if (is_kind(dump, record, 'E') && text_starts(attribute(dump, record, "style"), "invis"))
            invisible++;
        else if (is_kind(dump, record, 'E'))
            good = add_edge(plain, dump, record, weights);
    }
    if (invisible > 0)
        plain_leave_out(plain, "%u invisible edge%s", invisible, text_plural(invisible));
    if (graphs > 1)
        plain_leave_out(plain, "%u more graph%s", graphs - 1, text_plural(graphs - 1));
    return good;
}

bool read_dot(Plain *plain, UNUSED const void *context) {
    Report *report = plain->report;
    if (report->source_length > MOST_MIB << 20)
        return report_error(report, (FilePos){0},
                            "the file is too large: the limit for DOT is %d MiB", MOST_MIB);
    FILE *streams[] = {tmpfile(), tmpfile(), tmpfile()};
    Dump dump = {0};
    const bool good = ask_graphviz(report, streams, &dump) && add_graph(plain, &dump);
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        if (streams[i])
            fclose(streams[i]);
    array_free(&dump.text);
    array_free(&dump.fields);
    array_free(&dump.records);
    return good;
}
