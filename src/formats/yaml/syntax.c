#include "formats/yaml/syntax.h"

#include "formats/source.h"
#include "map/limits.h"

#include <string.h>

static bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static uint32_t column_of(const char *line, const char *at) {
    uint32_t column = 1;
    for (; line < at; line++)
        column += (*line & 0xC0) != 0x80;
    return column;
}

/* The line's comment if it is a tight one, or NULL. `text_end` is set to
 * just past the text before it. */
static const char *tight_comment(const char *line, const char **text_end) {
    char quote = '\0';
    *text_end = line;
    for (const char *at = line; *at && *at != '\n'; at++) {
        const bool starts_word = at == line || strchr(" \t[{,", at[-1]);
        if (quote && *at == quote)
            quote = '\0';
        else if (!quote && starts_word && (*at == '"' || *at == '\''))
            quote = *at;
        else if (!quote && *at == '#' && (at == line || is_blank(at[-1])))
            return *text_end > line && !strchr(" \t\n#", at[1]) ? at : NULL;
        if (!is_blank(*at))
            *text_end = at + 1;
    }
    return NULL;
}

bool syntax_find_tight_comments(Report *report, HashTable *places) {
    for (uint32_t number = 1; number <= report->line_starts.count; number++) {
        const char *line = report_line(report, number);
        const char *text_end = NULL;
        if (line[strcspn(line, "#\n")] == '#' && tight_comment(line, &text_end) &&
            !report_memory(report, hash_set_pair(places, number, column_of(line, text_end), 0)))
            return false;
    }
    return true;
}

static uint32_t escaped_unit(const char *at) {
    if (at[0] != '\\' || at[1] != 'u')
        return 0;
    char digits[5] = {0};
    memcpy(digits, at + 2, strnlen(at + 2, 4));
    return (uint32_t)strtoul(digits, NULL, 16);
}

void syntax_join_surrogates(Report *report) {
    for (char *at = strchr(report->source, '\\'); at && at[1]; at = strchr(at + 2, '\\')) {
        const uint32_t high = escaped_unit(at);
        const uint32_t low = high >> 10 == 0xD800 >> 10 ? escaped_unit(at + 6) : 0;
        if (low >> 10 != 0xDC00 >> 10)
            continue;
        char joined[16];
        snprintf(joined, sizeof joined, "\\U%08X",
                 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)));
        char *end = at + 12;
        while (*end && *end != '"' && *end != '\n' && end - at < LIMIT_TEXT_BYTES)
            end += *end == '\\' && end[1] ? 2 : 1;
        if (*end != '"')
            continue;
        /* The long escape is two bytes shorter, so two spaces follow the closing quote. */
        memcpy(at, joined, 10);
        memmove(at + 10, at + 12, (size_t)(end - at) - 11);
        end[-1] = end[0] = ' ';
    }
}

/* Inside [ ] or { } a swallowed value takes the closing bracket with it, and the parser stumbles
 * only on a later line. */
static bool explain_comment(Report *report, uint32_t first_line, uint32_t last_line) {
    for (uint32_t number = first_line; number <= last_line; number++) {
        const char *line = report_line(report, number);
        const char *text_end = NULL;
        const char *hash = tight_comment(line, &text_end);
        if (hash && strchr(",]}", hash[strcspn(hash, ",]}\n")]) && hash[strcspn(hash, ",]}\n")]) {
            report_add(
                report, (FilePos){number, column_of(line, hash)}, false,
                "'#' starts a comment, which swallows the rest of this line; put the value in quotes, as in color: \"#f00\"");
            return true;
        }
    }
    return false;
}

static bool explain_tabs(Report *report, uint32_t first_line) {
    const char *first = report_line(report, first_line);
    if (first[strspn(first, " -")] != '\t')
        return false;
    for (uint32_t number = first_line; number <= report->line_starts.count; number++) {
        const char *line = report_line(report, number);
        const size_t spaces = strspn(line, number == first_line ? " -" : " ");
        if (line[spaces] == '\t')
            report_add(report, (FilePos){number, (uint32_t)spaces + 1}, false,
                       "a tab is used for indentation, which YAML does not allow; use spaces");
    }
    return true;
}

/* What comes along when a map is copied from a web page. */
static bool explain_pasting(Report *report, uint32_t problem_line) {
    if (strncmp(report_line(report, problem_line), "```", 3) == 0) {
        report_add(report, (FilePos){problem_line, 1}, false,
                   "this is a Markdown fence, not YAML; delete the line");
        return true;
    }
    for (uint32_t number = MAX(problem_line, 2) - 1; number <= problem_line; number++) {
        const char *line = report_line(report, number);
        const char *space = line;
        while (*space && *space != '\n' && strncmp(space, "\xC2\xA0", 2) != 0)
            space++;
        space = *space == '\xC2' ? space : NULL;
        if (space && (space == line || strchr(" :-", space[-1]))) {
            report_add(
                report, (FilePos){number, column_of(line, space)}, false,
                "this is a no-break space, which YAML takes for a letter; type a plain space");
            return true;
        }
    }
    return false;
}

static const char *mend_for(const yaml_parser_t *parser) {
    static const char *const mends[][2] = {
        {"quoted scalar", "close the quote"},
        {"flow sequence", "look for a missing comma or ']', and put text with brackets in quotes"},
        {"flow mapping",
         "look for a missing comma or '}', and put text with ': ' or brackets in quotes"},
        {"mapping values", "check the indentation, and put text that holds ': ' in quotes"},
        {"simple key", "write 'key: value', with a space after the colon"},
        {"block", "line it up with the lines that it belongs with"},
    };
    for (size_t i = 0; i < COUNT_OF(mends); i++)
        if (strstr(parser->problem, mends[i][0]) ||
            (parser->context && strstr(parser->context, mends[i][0])))
            return mends[i][1];
    return "if this is text, put it in quotes";
}

void syntax_explain(Report *report, const yaml_parser_t *parser) {
    if (!report_memory(report, parser->error != YAML_MEMORY_ERROR && parser->problem))
        return;
    if (parser->error == YAML_READER_ERROR) {
        report_add(report, source_place(report, parser->problem_offset), false,
                   "%s; delete the character here", parser->problem);
        return;
    }
    const FilePos problem = syntax_place(parser->problem_mark);
    const FilePos opened = parser->context ? syntax_place(parser->context_mark) : problem;
    const char *context = parser->context ? parser->context : "";
    const bool in_flow = strstr(context, "flow") != NULL;
    if (explain_tabs(report, problem.line) || explain_pasting(report, problem.line))
        return;
    if (in_flow &&
        explain_comment(report, MIN(opened.line, MAX(problem.line, 2) - 1), problem.line))
        return;
    /* What was left open is a better place to look than where the parser gave up. */
    const bool left_open = opened.line < problem.line && !strstr(context, "block");
    report_add(report, left_open ? opened : problem, false, "%s%s%s; %s", parser->problem,
               *context ? " " : "", context, mend_for(parser));
}
