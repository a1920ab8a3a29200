#include "formats/sniff.h"

#include "base/text.h"

#include <string.h>

/* Past blanks, and the comments of all these formats. */
static const char *first_word(const Report *report) {
    const char *at = report->source;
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
    return text_ends(report->path, ".yaml") || text_ends(report->path, ".yml") ||
           text_ends(report->path, ".json") || has_key || strchr("{[&!?", *at) ||
           text_starts(at, "---") || text_starts(at, "%YAML") || text_starts(at, "%TAG") ||
           text_starts(at, "- [") || text_starts(at, "- {");
}

bool sniff_tntp(const Report *report) {
    return strstr(report->source, "<NUMBER OF ") && strchr("<~", *first_word(report));
}

bool sniff_xml(const Report *report) {
    return *first_word(report) == '<';
}

bool sniff_dot(const Report *report) {
    const char *at = first_word(report);
    return (text_starts(at, "graph") || text_starts(at, "digraph") || text_starts(at, "strict ")) &&
           strchr(at, '{');
}

bool sniff_dimacs(const Report *report) {
    const char *at = first_word(report);
    while (*at == 'c' || *at == '\n')
        at += *at == 'c' ? strcspn(at, "\n") : 1;
    return text_starts(at, "p sp") || text_starts(at, "p aux") || text_ends(report->path, ".gr");
}

bool sniff_grid(const Report *report) {
    return text_starts(first_word(report), "type ") && strstr(report->source, "\nmap");
}

const char *sniff_advice(const char *path, const char *otherwise) {
    static const char *const WORKBOOKS[] = {".xlsx", ".xlsm", ".xls", ".ods", ".numbers"};
    for (uint32_t i = 0; i < COUNT_OF(WORKBOOKS); i++)
        if (text_ends(path, WORKBOOKS[i]))
            return "a spreadsheet has to be saved as CSV first";
    return otherwise;
}
