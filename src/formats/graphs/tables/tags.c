#include "formats/graphs/labels.h"

#include "base/choice.h"

#include <stdlib.h>
#include <string.h>

static const char *const START_WORDS[] = {"start", "source", "origin", "initial", "root", NULL};
static const char *const GOAL_WORDS[] = {"goal",        "goals",        "target", "end", "sink",
                                         "destination", "destinations", "finish", NULL};
static const char *const NODE_WORDS[] = {"node", "vertex", "city", "state", "v", "n", NULL};
static const char *const EDGE_WORDS[] = {"edge", "arc", "link", "road", "e", "a", NULL};

/* A trip is named among this many first or last rows. */
enum { MOST_OUTER_ROWS = 8 };

static Text text_up_to(const char *at, const char *stops) {
    Text text = {0};
    size_t length = strcspn(at, stops);
    while (length > 0 && at[length - 1] == ' ')
        length--;
    text_add(&text, "%.*s", (int)length, at);
    return text;
}

/* "start A", "Start node: A", or "Start:" with the node on the next line. Returns the rows that say
 * so, which are none where the word is itself a node of the graph. */
static Span read_end(const Rows *rows, uint32_t row, const char *const *words, LabelledEnd *end) {
    static const char gaps[] = " \t:=,;";
    static const char word_ends[] = " \t:=,;\n";
    const uint32_t line = rows_place(rows, row).line;
    const char *at = report_line(rows->report, line);
    at += strspn(at, " \t");
    const Text word = text_up_to(at, word_ends);
    at += strlen(word.text);
    const Text noun = text_up_to(at + strspn(at, " "), word_ends);
    const char *after_noun = at + strspn(at, " ") + strlen(noun.text);
    if (choice_find(NODE_WORDS, noun.text) != NONE &&
        strspn(after_noun + strspn(after_noun, " "), ":=") > 0)
        at = after_noun;
    Text node = text_up_to(at + strspn(at, gaps), "\n");
    const bool is_below = !*node.text && *at == ':' && row + 1 < rows->rows.count;
    const Span span = {row, 1U + is_below};
    if (choice_find(words, word.text) == NONE || rows_have_elsewhere(rows, word.text, span))
        return (Span){0};
    if (is_below)
        node = text_up_to(report_line(rows->report, rows_place(rows, row + 1).line), "\n");
    if (is_below ? strchr(node.text, ':') || rows->rows.items[row + 1].joiner != JOINER_NONE
                 : !*node.text || !rows_have_elsewhere(rows, node.text, span))
        return (Span){0};
    *end = (LabelledEnd){line, node};
    return span;
}

static Span find_end(const Rows *rows, const char *const *words, LabelledEnd *end) {
    Span found = {0};
    for (uint32_t row = 0; row < rows->rows.count && found.count == 0; row++)
        if (row < MOST_OUTER_ROWS || row + MOST_OUTER_ROWS >= rows->rows.count)
            found = read_end(rows, row, words, end);
    return found;
}

static void remove_rows(Rows *rows, Span span) {
    TextRow *first = &rows->rows.items[span.first];
    rows->rows.count -= span.count;
    memmove(first, first + span.count, (rows->rows.count - span.first) * sizeof *first);
}

/* Where edges have no weights, a lone "start A" is as likely to be one of them. */
static void take_trip(Rows *rows, Labels *labels) {
    const Span start = find_end(rows, START_WORDS, &labels->start);
    const Span goal = find_end(rows, GOAL_WORDS, &labels->goal);
    const Span later = start.first > goal.first ? start : goal;
    const Span earlier = start.first > goal.first ? goal : start;
    const uint32_t middle = rows->rows.count / 2;
    const bool is_sure = start.count > 0 && goal.count > 0
                             ? start.first + start.count <= goal.first
                             : rows_has_quantity(rows, middle, 2) ||
                                   (rows->rows.items[later.first].joiner == JOINER_COLON &&
                                    rows->rows.items[middle].joiner != JOINER_COLON);
    if (!is_sure || start.count + goal.count >= rows->rows.count) {
        labels->start.line = labels->goal.line = 0;
        return;
    }
    remove_rows(rows, later);
    remove_rows(rows, earlier);
}

static bool is_tagged(const Rows *rows, uint32_t row, const char *const *words) {
    return rows_width(rows, row) > (words == EDGE_WORDS ? 2U : 1U) &&
           choice_find(words, rows_cell(rows, row, 0)) != NONE;
}

/* With no tagged nodes to go by, the two cells after the tag must be alike, and after a letter
 * they must be numbers. "a 1 6" may still be an edge from a. */
static bool looks_like_edge(const Rows *rows, uint32_t row) {
    const char *tag = rows_cell(rows, row, 0);
    const bool has_numbers = rows_whole(rows, row, 1) != NONE;
    return has_numbers == rows_has_number(rows, row, 2) &&
           (strlen(tag) > 1 || (has_numbers && (text_same(tag, "e") || rows_width(rows, row) > 3)));
}

/* A tag may be a node's name, as in "a b 4". It is not where the edges join just the nodes that
 * are tagged. */
static bool are_tags(const Rows *rows, uint32_t first, uint32_t end) {
    HashTable nodes = {0};
    bool fits = true;
    bool has_nodes = false;
    for (uint32_t row = first; fits && row < end; row++) {
        has_nodes |= is_tagged(rows, row, NODE_WORDS);
        if (is_tagged(rows, row, NODE_WORDS))
            fits = report_memory(rows->report, hash_set_text(&nodes, rows_cell(rows, row, 1), row));
    }
    for (uint32_t row = first; fits && row < end; row++)
        for (uint32_t column = 1; column <= 2 && is_tagged(rows, row, EDGE_WORDS); column++)
            fits &= has_nodes ? hash_get_text(&nodes, rows_cell(rows, row, column)) != NONE
                              : looks_like_edge(rows, row);
    hash_free(&nodes);
    return fits;
}

/* Nodes first, and otherwise in the order of the file. */
static bool sort_and_strip(Rows *rows, uint32_t first, uint32_t end, Labels *labels) {
    TextRow *sorted = array_zeroed(end - first, sizeof *sorted);
    if (!sorted)
        return false;
    labels->nodes.first = first;
    for (uint32_t row = first; row < end; row++)
        labels->nodes.count += is_tagged(rows, row, NODE_WORDS);
    labels->edges = (Span){first + labels->nodes.count, end - first - labels->nodes.count};
    uint32_t next[] = {labels->nodes.count, 0};
    for (uint32_t row = first; row < end; row++) {
        TextRow *text_row = &sorted[next[is_tagged(rows, row, NODE_WORDS)]++];
        *text_row = rows->rows.items[row];
        text_row->cells = (Span){text_row->cells.first + 1, text_row->cells.count - 1};
        text_row->joiner = JOINER_NONE;
    }
    memcpy(&rows->rows.items[first], sorted, (end - first) * sizeof *sorted);
    free(sorted);
    return true;
}

/* Every row has a tag, but for counts and titles above them and an end mark below. */
static void take_tags(Rows *rows, Labels *labels) {
    const uint32_t end = rows->rows.count - rows_is_end_mark(rows, rows->rows.count - 1);
    uint32_t first = end;
    uint32_t edges = 0;
    for (; first > 0 &&
           (is_tagged(rows, first - 1, NODE_WORDS) || is_tagged(rows, first - 1, EDGE_WORDS));
         first--)
        edges += is_tagged(rows, first - 1, EDGE_WORDS);
    for (uint32_t row = 0; row < first; row++)
        if (row == MOST_OUTER_ROWS || (rows_width(rows, row) > 1 && !rows_all_whole(rows, row)))
            return;
    if (edges > 0 && are_tags(rows, first, end))
        report_memory(rows->report, sort_and_strip(rows, first, end, labels));
}

/* In "A B C -1" the -1 ends a list of any length. In rows of one length it may be a weight. */
static void take_list_ends(Rows *rows) {
    const uint32_t first =
        rows->rows.count > 1 && rows_width(rows, 0) <= 2 && rows_all_whole(rows, 0);
    bool is_ragged = false;
    for (uint32_t row = first; row < rows->rows.count; row++) {
        const uint32_t width = rows_width(rows, row);
        if (width < 2 || strcmp(rows_cell(rows, row, width - 1), "-1") != 0)
            return;
        is_ragged |= width != rows_width(rows, first);
    }
    for (uint32_t row = first; is_ragged && row < rows->rows.count; row++) {
        rows->rows.items[row].cells.count--;
        rows->rows.items[row].joiner = JOINER_COLON; /* which marks a node and its neighbours */
    }
    if (is_ragged)
        report_remark(rows->report, "The -1 is taken for the end of each line.");
}

Labels labels_take(Rows *rows, bool may_have_tags) {
    Labels labels = {0};
    take_trip(rows, &labels);
    take_list_ends(rows);
    if (may_have_tags)
        take_tags(rows, &labels);
    return labels;
}

void labels_close(const Labels *labels, Plain *plain) {
    const uint32_t from = hash_get_text(&plain->map->lookup.stop_by_id, labels->start.node.text);
    const uint32_t to = hash_get_text(&plain->map->lookup.stop_by_id, labels->goal.node.text);
    if (labels->start.line > 0 && labels->goal.line > 0 && from != NONE && to != NONE) {
        plain_trip(plain, from, to);
        report_remark(plain->report, "Lines %u and %u give the trip from %.40s to %.40s.",
                      labels->start.line, labels->goal.line, labels->start.node.text,
                      labels->goal.node.text);
        return;
    }
    if (labels->start.line > 0)
        plain_leave_out(plain, "the start on line %u ('%.24s')", labels->start.line,
                        labels->start.node.text);
    if (labels->goal.line > 0)
        plain_leave_out(plain, "the goal on line %u ('%.24s')", labels->goal.line,
                        labels->goal.node.text);
}
