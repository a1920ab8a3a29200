/* Lines that say what they are: "vertex A", "edge A B 4" or "start: A". */
#include "base/choice.h"
#include "formats/graphs/tables/reading.h"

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

/* "start A", "Start node: A", or "Start:" with the node on the next line. It is none where
 * the word is itself a node of the graph. */
static void read_end(const Rows *rows, uint32_t row, const char *const *words, LabelledEnd *end) {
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
        return;
    if (is_below)
        node = text_up_to(report_line(rows->report, rows_place(rows, row + 1).line), "\n");
    if (is_below ? strchr(node.text, ':') || rows->rows.items[row + 1].joiner != JOINER_NONE
                 : !*node.text || !rows_have_elsewhere(rows, node.text, span))
        return;
    *end = (LabelledEnd){span, node};
}

void tags_find_ends(const Rows *rows, LabelledEnd ends[2]) {
    for (uint32_t i = 0; i < 2; i++) {
        ends[i] = (LabelledEnd){0};
        for (uint32_t row = 0; row < rows->rows.count && ends[i].rows.count == 0; row++)
            if (row < MOST_OUTER_ROWS || row + MOST_OUTER_ROWS >= rows->rows.count)
                read_end(rows, row, i == 0 ? START_WORDS : GOAL_WORDS, &ends[i]);
    }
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
static bool sort_and_strip(Rows *rows, uint32_t first, uint32_t end, Span *nodes, Span *edges) {
    TextRow *sorted = array_zeroed(end - first, sizeof *sorted);
    if (!sorted)
        return false;
    nodes->first = first;
    for (uint32_t row = first; row < end; row++)
        nodes->count += is_tagged(rows, row, NODE_WORDS);
    *edges = (Span){first + nodes->count, end - first - nodes->count};
    uint32_t next[] = {nodes->count, 0};
    for (uint32_t row = first; row < end; row++) {
        TextRow *text_row = &sorted[next[is_tagged(rows, row, NODE_WORDS)]++];
        *text_row = rows->rows.items[row];
        text_row->cells = (Span){text_row->cells.first + 1, text_row->cells.count - 1};
        text_row->joiner = JOINER_NONE;
    }
    rows->is_tagged = true;
    memcpy(&rows->rows.items[first], sorted, (end - first) * sizeof *sorted);
    free(sorted);
    return true;
}

/* Every row has a tag, but for those that may stand above and below a body. */
Span tags_strip(Rows *rows, const LabelledEnd *ends, Span *edges) {
    uint32_t end = rows->rows.count;
    while (end > 1 && !is_tagged(rows, end - 1, NODE_WORDS) &&
           !is_tagged(rows, end - 1, EDGE_WORDS) && outer_may_close(rows, ends, end - 1))
        end--;
    uint32_t first = end;
    bool has_edges = false;
    for (; first > 0 &&
           (is_tagged(rows, first - 1, NODE_WORDS) || is_tagged(rows, first - 1, EDGE_WORDS));
         first--)
        has_edges |= is_tagged(rows, first - 1, EDGE_WORDS);
    Span nodes = {0};
    for (uint32_t row = 0; row < first && has_edges; row++)
        has_edges = row < MOST_OUTER_ROWS && outer_may_open(rows, ends, row, first);
    if (has_edges && are_tags(rows, first, end))
        report_memory(rows->report, sort_and_strip(rows, first, end, &nodes, edges));
    return nodes;
}

/* In "A B C -1" the -1 ends a list of any length. In rows of one length it may be a weight. */
void tags_strip_list_ends(Rows *rows) {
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
