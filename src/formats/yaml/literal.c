#include "formats/yaml/literal.h"

#include "base/text.h"
#include "map/limits.h"

#include <string.h>

typedef struct {
    Document *document;
    Report *report;
    const char *at;
    uint32_t line, depth;
} Parser;

static const char NAME_LETTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.";

static FilePos place_of(const Parser *parser) {
    return (FilePos){
        parser->line,
        1 + (uint32_t)MIN(parser->at - report_line(parser->report, parser->line), 1000)};
}

static void skip_blanks(Parser *parser) {
    for (;; parser->at++) {
        parser->at += strspn(parser->at, " \t\\");
        if (*parser->at == '#' || text_starts(parser->at, "//"))
            parser->at += strcspn(parser->at, "\n");
        if (*parser->at != '\n')
            return;
        parser->line++;
    }
}

static bool add_value(Parser *parser, Value value, const char *text, size_t length) {
    Document *document = parser->document;
    if (length > LIMIT_TEXT_BYTES || document->values.count >= LIMIT_VALUES)
        return report_error(parser->report, value.place,
                            "this is too large: the limits are %d values, of %d bytes each",
                            LIMIT_VALUES, LIMIT_TEXT_BYTES);
    value.text = length > 0 ? text_composed(&document->strings, text, length) : "";
    value.span = 1;
    return report_memory(parser->report, value.text && array_push(&document->values, value));
}

/* A name, a number or a string. */
static bool parse_text(Parser *parser) {
    const char *start = parser->at;
    const Value value = {.place = place_of(parser), .quoted = *start == '"' || *start == '\''};
    size_t length = value.quoted ? 1 + strcspn(start + 1, *start == '"' ? "\"\n" : "'\n")
                                 : strcspn(start, ",:=()[]{}# \t\n");
    if (value.quoted ? start[length] != *start : length == 0)
        return report_error(parser->report, value.place,
                            value.quoted ? "this quote is not closed"
                                         : "a name, a number or a bracket is wanted here");
    parser->at += length + value.quoted;
    length -= value.quoted;
    if (!value.quoted && (strncmp(start, "None", length) == 0 && length == 4))
        return add_value(parser, value, "null", 4);
    const bool is_infinite =
        !value.quoted && (text_starts(start, "math.inf") || text_starts(start, "np.inf") ||
                          text_starts(start, "sys.maxsize"));
    return add_value(parser, value, is_infinite ? "inf" : start + value.quoted,
                     is_infinite ? 3 : length);
}

static bool parse_value(Parser *parser);

/* Up to the closing bracket. It is a mapping where its first item is followed by : or =. */
static bool parse_items(Parser *parser, Value *all, char closer) {
    for (skip_blanks(parser); *parser->at != closer; skip_blanks(parser)) {
        if (!*parser->at)
            return report_error(parser->report, all->place, "this bracket is not closed");
        if (!parse_value(parser))
            return false;
        skip_blanks(parser);
        const bool is_key = *parser->at == ':' || *parser->at == '=';
        all->kind = all->count++ == 0 && is_key ? VALUE_MAPPING : all->kind;
        if (is_key != (all->kind == VALUE_MAPPING && all->count % 2 == 1) ||
            (!is_key && *parser->at && *parser->at != ',' && *parser->at != closer))
            return report_error(
                parser->report, place_of(parser),
                "this is no plain literal; tmap runs no code, so write out each name and number");
        parser->at += is_key || *parser->at == ',';
    }
    parser->at++;
    return all->kind == VALUE_LIST || all->count % 2 == 0 ||
           report_error(parser->report, place_of(parser), "a value is wanted before this");
}

/* A call with one argument, such as set([1, 2]) or float('inf'), stands for that argument. */
static bool parse_value(Parser *parser) {
    Document *document = parser->document;
    const size_t name = strspn(parser->at, NAME_LETTERS);
    const bool is_call = name > 0 && parser->at[name] == '(';
    const uint32_t index = document->values.count;
    Value all = {.kind = VALUE_LIST, .place = place_of(parser)};
    parser->at += is_call ? name : 0;
    const char *opener = *parser->at ? strchr("([{", *parser->at) : NULL;
    if (!opener)
        return parse_text(parser);
    if (++parser->depth > LIMIT_NESTING)
        return report_error(parser->report, all.place,
                            "this is nested too deeply: the limit is %d levels", LIMIT_NESTING);
    const char closer = (char)(*opener == '(' ? ')' : *opener + 2);
    parser->at++;
    if (!add_value(parser, all, "", 0) || !parse_items(parser, &all, closer))
        return false;
    parser->depth--;
    Value *value = &document->values.items[index];
    *value = (Value){"", all.place, document->values.count - index, all.count, .kind = all.kind};
    if (is_call && all.count == 1) {
        document->values.count--;
        memmove(value, value + 1, (document->values.count - index) * sizeof *value);
    }
    return true;
}

/* What "const graph =" or "graph: Graph =" gives a value to, and where that starts; or NULL. */
static const char *find_assigned(const char *line, const char **name, size_t *length) {
    line += strspn(line, " \t");
    for (const char *const *word =
             (const char *[]){"const ", "let ", "var ", "int ", "double ", NULL};
         *word; word++)
        line += text_starts(line, *word) ? strlen(*word) : 0;
    *name = line;
    *length = strspn(line, NAME_LETTERS);
    const char *sign = line + *length + strspn(line + *length, " \t");
    sign += *sign == ':' || text_starts(sign, "[]") ? strcspn(sign, "=\n") : 0;
    if (*length == 0 || *sign != '=' || strchr("0123456789", *line))
        return NULL;
    const char *value = sign + 1 + strspn(sign + 1, " \t\n\\");
    const char *call = value + strspn(value, NAME_LETTERS);
    const bool wraps =
        *call == '(' &&
        (text_starts(value, "dict(") || text_starts(call + 1, "dict(") || call[1] == '{' ||
         (call[1] == '[' && call[2 + strspn(call + 2, " \n")] == '['));
    return *value && (strchr("([{", *value) || wraps) ? value : NULL;
}

bool literal_is_assigned(const char *line) {
    return find_assigned(line, &(const char *){0}, &(size_t){0}) != NULL;
}

/* An operator or a method after a literal makes another value of it. */
static bool check_ending(const Parser *parser) {
    const char next = parser->at[strspn(parser->at, " \t")];
    return !next || !strchr("+-*|&.[", next) ||
           report_error(
               parser->report, place_of(parser),
               "the code goes on after this literal; tmap runs no code, so write it all out as one");
}

/* What does not parse is code like any other, unless nothing else is found. */
static bool parse_variable(Parser *parser, const char *name, size_t length, const char *value) {
    Document *document = parser->document;
    const uint32_t before = document->values.count;
    const FilePos place = place_of(parser);
    for (; parser->at < value; parser->at++)
        parser->line += *parser->at == '\n';
    parser->depth = 0;
    if (add_value(parser, (Value){.place = place}, name, length) && parse_value(parser) &&
        check_ending(parser)) {
        document->values.items[0].count += 2;
        return true;
    }
    document->values.count = before;
    return false;
}

bool literal_parse(Document *document, Report *report, uint32_t *code_lines) {
    Parser parser = {document, report, report->source, 1, 0};
    if (!add_value(&parser, (Value){.kind = VALUE_MAPPING, .place = {1, 1}}, "", 0))
        return false;
    for (skip_blanks(&parser); *parser.at && !report->out_of_memory; skip_blanks(&parser)) {
        const char *name = "";
        size_t length = 0;
        const bool is_first = document->values.count == 1 && *code_lines == 0;
        const char *value = is_first && strchr("([{", *parser.at)
                                ? parser.at
                                : find_assigned(parser.at, &name, &length);
        const Report before = *report;
        const uint32_t line = parser.line;
        const bool is_parsed = value && parse_variable(&parser, name, length, value);
        /* A slip in a literal of several lines, or in the first, is the user's to know of. */
        if (value && !is_parsed && (is_first || parser.line > line))
            return false;
        report->faults.count = before.faults.count;
        report->errors = before.errors;
        *code_lines += !is_parsed;
        parser.at += strcspn(parser.at, "\n");
    }
    document->values.items[0].span = document->values.count;
    return !report_failed(report);
}
