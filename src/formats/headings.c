#include "formats/headings.h"

#include <stdio.h>
#include <string.h>

#include "base/choice.h"

const char *const FROM_WORDS[] = {"from",  "source",    "src",      "origin",    "start",
                                  "tail",  "from_node", "from_id",  "source_id", "fromnodeid",
                                  "node1", "node_1",    "station1", "city1",     "vertex1",
                                  "u",     NULL};
const char *const TO_WORDS[] = {"to",     "target",   "dst",   "dest",      "destination", "end",
                                "head",   "to_node",  "to_id", "target_id", "tonodeid",    "node2",
                                "node_2", "station2", "city2", "vertex2",   "v",           NULL};
const char *const WEIGHT_WORDS[] = {"weight", "cost",  "distance",    "dist",     "length",
                                    "len",    "time",  "travel_time", "duration", "minutes",
                                    "km",     "miles", "w",           "value",    NULL};

uint32_t headings_find(const Rows *rows, uint32_t row, const char *const *words) {
    uint32_t best = NONE;
    uint32_t least = NONE;
    for (uint32_t column = 0; column < rows_width(rows, row); column++) {
        char word[64];
        snprintf(word, sizeof word, "%s", rows_cell(rows, row, column));
        size_t length = strcspn(word, "([");
        while (length > 0 && word[length - 1] == ' ')
            length--;
        word[length] = '\0';
        for (char *space = strchr(word, ' '); space; space = strchr(space, ' '))
            *space = '_';
        const uint32_t rank = choice_find(words, word);
        best = rank < least ? column : best;
        least = MIN(least, rank);
    }
    return best;
}

/* A heading as its words, in lower case: "FromNode_ID2" is from, node, id and 2. */
typedef struct {
    char words[8][24];
    uint32_t count;
} Words;

typedef enum { BETWEEN, SMALL, CAPITAL, DIGIT } LetterKind;

static LetterKind kind_of(char letter) {
    return letter >= '0' && letter <= '9'                               ? DIGIT
           : letter >= 'A' && letter <= 'Z'                             ? CAPITAL
           : (letter >= 'a' && letter <= 'z') || (uint8_t)letter > 0x7F ? SMALL
                                                                        : BETWEEN;
}

static Words words_of(const char *heading) {
    Words words = {0};
    size_t length = 0;
    for (LetterKind last = BETWEEN; *heading; last = kind_of(*heading++)) {
        const LetterKind kind = kind_of(*heading);
        if (kind == BETWEEN)
            continue;
        if (kind != last && !(kind == SMALL && last == CAPITAL)) {
            if (words.count == COUNT_OF(words.words))
                break;
            words.count++;
            length = 0;
        }
        if (length + 1 < sizeof words.words[0])
            words.words[words.count - 1][length++] =
                (char)(kind == CAPITAL ? *heading - 'A' + 'a' : *heading);
    }
    return words;
}

bool heading_has(const char *heading, const char *const *words) {
    const Words own = words_of(heading);
    for (uint32_t i = 0; i < own.count; i++)
        if (choice_find(words, own.words[i]) != NONE)
            return true;
    return false;
}

bool heading_is_id(const char *heading) {
    return words_of(heading).count == 0 || text_ends(heading, "id") ||
           heading_has(heading,
                       (const char *[]){"id", "index", "idx", "no", "nr", "key", "unnamed", NULL});
}

/* The first column with one of the words, and with nothing to say that it holds no node. */
static uint32_t find_end(const Rows *rows, uint32_t row, const char *const *words) {
    static const char *const others[] = {"time",     "date", "hour", "x",    "y",         "lat",
                                         "latitude", "lon",  "lng",  "long", "longitude", NULL};
    for (uint32_t column = 0; column < rows_width(rows, row); column++)
        if (heading_has(rows_cell(rows, row, column), words) &&
            !heading_has(rows_cell(rows, row, column), others))
            return column;
    return NONE;
}

/* "Town A" and "Town B", or "stop1_id" and "stop2_id"; but "x1" and "x2" are coordinates. */
static bool are_first_and_second(const char *one, const char *other) {
    static const char *const firsts[] = {"1", "a", "i", "u", "one", "first", NULL};
    static const char *const seconds[] = {"2", "b", "j", "v", "two", "second", NULL};
    const Words a = words_of(one);
    const Words b = words_of(other);
    uint32_t same = 0;
    uint32_t paired = 0;
    for (uint32_t i = 0; i < a.count && a.count == b.count; i++) {
        const uint32_t rank = choice_find(firsts, a.words[i]);
        same += strcmp(a.words[i], b.words[i]) == 0;
        paired += rank != NONE && rank == choice_find(seconds, b.words[i]);
    }
    return paired == 1 && same + 1 == a.count && same > 0 && !heading_has(one, WEIGHT_WORDS) &&
           !heading_has(one, (const char *[]){"x", "y", "lat", "lon", NULL});
}

/* "R1" and "R2" are nodes, and no headings, where a weight follows them or they come again. */
static bool is_first_edge(const Rows *rows, uint32_t row, uint32_t from, uint32_t to) {
    enum { SAMPLE_ROWS = 200 };
    const Rows sample = rows_slice(rows, row, MIN(row + SAMPLE_ROWS, rows->rows.count));
    return rows_has_quantity(rows, row, to + 1) ||
           rows_have_elsewhere(&sample, rows_cell(rows, row, from), (Span){0, 1}) ||
           rows_have_elsewhere(&sample, rows_cell(rows, row, to), (Span){0, 1});
}

bool headings_find_ends(const Rows *rows, uint32_t row, uint32_t *from, uint32_t *to) {
    static const char *const froms[] = {"from",   "source",  "src",       "origin", "orig",
                                        "start",  "init",    "departure", "entry",  "origem",
                                        "origen", "origine", "von",       NULL};
    static const char *const tos[] = {"to",   "target",  "dst",  "dest",    "destination", "end",
                                      "term", "arrival", "exit", "destino", "nach",        NULL};
    enum { WIDEST = 64 };
    *from = headings_find(rows, row, FROM_WORDS);
    *to = headings_find(rows, row, TO_WORDS);
    if (*from != NONE && *to != NONE)
        return true;
    *from = find_end(rows, row, froms);
    *to = find_end(rows, row, tos);
    if (*from != NONE && *to != NONE && *from != *to)
        return true;
    const uint32_t width = MIN(rows_width(rows, row), WIDEST);
    for (*from = 0; *from < width; ++*from)
        for (*to = *from + 1; *to < width; ++*to)
            if (are_first_and_second(rows_cell(rows, row, *from), rows_cell(rows, row, *to)))
                return !is_first_edge(rows, row, *from, *to);
    return false;
}

bool heading_is_total(const char *heading) {
    return choice_find(
               (const char *[]){"total", "total:", "totals", "grand total", "sum", "all", NULL},
               heading) != NONE;
}

Text headings_title(const Rows *rows, uint32_t row, uint32_t column) {
    const char *heading = row == NONE ? "" : rows_cell(rows, row, column);
    Text title = {0};
    if (*heading)
        text_add(&title, "'%.*s'", (int)text_fitting(heading, 24), heading);
    else
        text_add(&title, "%u", column + 1);
    return title;
}
