/* Prolog facts, such as "edge(a, b, 4).". Those of one predicate are the rows of an edge list.
 * Nothing is run, so a rule adds no edge. */
#include "formats/graphs/readers.h"

#include <string.h>

static const char ATOM_LETTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

typedef struct {
    const char *name, *arguments; /* NULL at the end of the file */
    size_t name_length, arguments_length;
    uint32_t arity; /* 0 for a rule, or anything else that is no plain fact */
    uint32_t line;
} Clause;

typedef struct {
    const char *at;
    uint32_t line;
} Cursor;

static void advance(Cursor *cursor, size_t length) {
    for (; length > 0; length--)
        cursor->line += *cursor->at++ == '\n';
}

static void skip_comments(Cursor *cursor) {
    for (;;) {
        advance(cursor, strspn(cursor->at, " \t\n"));
        const char *closing = text_starts(cursor->at, "/*") ? strstr(cursor->at, "*/") : NULL;
        if (!closing && *cursor->at != '%')
            return;
        advance(cursor, closing ? (size_t)(closing + 2 - cursor->at) : strcspn(cursor->at, "\n"));
    }
}

/* It passes over a fact, and stays at the start of anything else. */
static Clause next_fact(Cursor *cursor) {
    skip_comments(cursor);
    const char *start = cursor->at;
    Clause clause = {.name = *start ? start : NULL,
                     .name_length = strspn(start, ATOM_LETTERS),
                     .line = cursor->line};
    const char *open = start + clause.name_length;
    const char *close = *open == '(' ? open + 1 + strcspn(open + 1, "()\n") : open;
    if (clause.name_length > 0 && close > open && text_starts(close, ").")) {
        clause.arguments = open + 1;
        clause.arguments_length = (size_t)(close - open - 1);
        for (const char *at = open; at < close; at++)
            clause.arity += *at == '(' || *at == ',';
        advance(cursor, (size_t)(close + 2 - start));
    }
    return clause;
}

/* A clause ends at a full stop before a blank. */
static Clause next_clause(Cursor *cursor) {
    const Clause clause = next_fact(cursor);
    if (clause.arity > 0)
        return clause;
    while (*cursor->at && !(*cursor->at == '.' && strchr(" \t\n%", cursor->at[1])))
        advance(cursor, 1);
    advance(cursor, *cursor->at != '\0');
    return clause;
}

bool prolog_is_in(const Report *report) {
    Cursor cursor = {report->source, 1};
    uint32_t facts = 0;
    const bool is_named = text_ends(report->path, ".pl");
    while (facts < 2 && next_fact(&cursor).arity > 0)
        facts++;
    return facts == 2 || (is_named && strstr(report->source, ")."));
}

/* As Prolog writes one: "edge/3". */
static Text predicate_of(const Clause *clause) {
    Text text = {0};
    text_add(&text, "%.*s/%u", (int)MIN(clause->name_length, 60), clause->name, clause->arity);
    return text;
}

/* In "h(a, 7)" a name has a value, and that is no edge. */
static bool could_be_edge(const Clause *clause) {
    const char *second = clause->arity > 1 ? strchr(clause->arguments, ',') + 1 : NULL;
    return second && (strspn(clause->arguments, " 0123456789.") > strspn(clause->arguments, " ")) ==
                         (strspn(second, " 0123456789.") > strspn(second, " "));
}

/* The first predicate that could hold the edges. */
static Text choose_predicate(const Report *report) {
    Cursor cursor = {report->source, 1};
    for (Clause clause = next_clause(&cursor); clause.name; clause = next_clause(&cursor))
        if (could_be_edge(&clause))
            return predicate_of(&clause);
    return (Text){0};
}

static bool take_facts(Plain *plain, const Text *chosen, Rows *rows) {
    Cursor cursor = {plain->report->source, 1};
    HashTable others = {0};
    Pool names = {0};
    uint32_t rules = 0;
    bool good = true;
    for (Clause clause = next_clause(&cursor); good && clause.name; clause = next_clause(&cursor)) {
        const Text predicate = predicate_of(&clause);
        if (clause.arity == 0) {
            rules++;
        } else if (strcmp(predicate.text, chosen->text) == 0) {
            good = rows_start(rows, clause.line);
            if (good)
                rows_split(rows, clause.arguments, clause.arguments_length);
        } else if (hash_get_text(&others, predicate.text) == NONE) {
            const char *kept = pool_copy(&names, predicate.text);
            good = report_memory(plain->report, kept && hash_set_text(&others, kept, clause.line));
            plain_leave_out(plain, "%s from line %u", predicate.text, clause.line);
        }
    }
    if (rules > 0)
        plain_leave_out(plain, "%u rule%s", rules, text_plural(rules));
    hash_free(&others);
    pool_free(&names);
    return good && rows_finish(rows);
}

bool read_prolog(Plain *plain, UNUSED const void *context) {
    const Text chosen = choose_predicate(plain->report);
    if (!*chosen.text)
        return report_error(plain->report, (FilePos){0},
                            "no fact here has two nodes, as 'edge(a, b, 4).' has");
    Rows rows = {.report = plain->report, .delimiter = ','};
    text_add(&plain->columns, "edges in %s, ", chosen.text);
    bool good = take_facts(plain, &chosen, &rows) &&
                (rows.rows.count > 0 || report_error(plain->report, (FilePos){0},
                                                     "the facts of %s name no nodes", chosen.text));
    good = good && read_rows_as(plain, &rows, "edges", true);
    rows_free(&rows);
    return good;
}
