/* NIST's Matrix Market format: a banner, the sizes, and then an entry on each line. */
#include "base/choice.h"
#include "formats/graphs/readers.h"
#include "formats/rows.h"
#include "map/limits.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    bool is_array, is_pattern, is_symmetric;
    uint32_t size;
} Banner;

static bool read_banner(Report *report, Banner *banner) {
    char words[3][16] = {""};
    const char *at = report->source;
    for (size_t i = 0; i < 2 + COUNT_OF(words); i++) {
        const size_t length = strcspn(at, " \t\n");
        if (i >= 2)
            snprintf(words[i - 2], sizeof *words, "%.*s", (int)MIN(length, sizeof *words - 1), at);
        at += length + strspn(at + length, " \t");
    }
    *banner = (Banner){text_same(words[0], "array"), text_same(words[1], "pattern"),
                       text_same(words[2], "symmetric"), 0};
    return ((banner->is_array || text_same(words[0], "coordinate")) &&
            choice_find((const char *[]){"real", "double", "integer", "pattern", NULL}, words[1]) !=
                NONE &&
            (banner->is_symmetric || text_same(words[2], "general"))) ||
           report_error(
               report, ((FilePos){1, 1}),
               "a graph's matrix is real, integer or pattern, and general or symmetric, as in '%%%%MatrixMarket matrix coordinate real general'");
}

/* An array has every entry, column by column, so there 0 is no edge. */
static bool read_entries(Plain *plain, const Rows *rows, const Banner *banner) {
    const uint32_t width = banner->is_array ? 1 : banner->is_pattern ? 2 : 3;
    uint32_t next[2] = {0, 0};
    for (uint32_t row = 1; row < rows->rows.count; row++) {
        PlainEdge edge = {.from = banner->is_array ? next[0] : rows_whole(rows, row, 0) - 1,
                          .to = banner->is_array ? next[1] : rows_whole(rows, row, 1) - 1,
                          .weight = NAN,
                          .way = banner->is_symmetric ? UNDIRECTED : DIRECTED,
                          .line = rows_place(rows, row).line};
        if (rows_width(rows, row) != width || MAX(edge.from, edge.to) >= banner->size ||
            (width != 2 && !plain_weight(rows_cell(rows, row, width - 1), &edge.weight)))
            return report_error(
                plain->report, rows_place(rows, row),
                "this line does not fit the matrix, whose entries have %u number%s, with rows and columns from 1 to %u",
                width, text_plural(width), banner->size);
        if (++next[0] == banner->size)
            next[0] = ++next[1] * banner->is_symmetric;
        /* The diagonal of a sparse matrix is no cost, whatever its sign. */
        edge.weight = edge.from == edge.to ? fabs(edge.weight) : edge.weight;
        if (!(banner->is_array && edge.weight == 0) && !plain_edge(plain, edge))
            return false;
    }
    return true;
}

static bool read_sizes(Plain *plain, const Rows *rows, Banner *banner) {
    const FilePos place = rows->rows.count > 0 ? rows_place(rows, 0) : (FilePos){1, 1};
    if (rows->rows.count == 0 || !rows_all_whole(rows, 0) ||
        rows_width(rows, 0) != (banner->is_array ? 2 : 3) ||
        rows_whole(rows, 0, 0) != rows_whole(rows, 0, 1))
        return report_error(
            plain->report, place,
            "a graph's matrix is square, and starts with its rows, columns and entries, as in '5 5 7'");
    const uint64_t size = banner->size = rows_whole(rows, 0, 0);
    const uint64_t entries = !banner->is_array      ? rows_whole(rows, 0, 2)
                             : banner->is_symmetric ? size * (size + 1) / 2
                                                    : size * size;
    if (size > LIMIT_STOPS)
        return report_error(plain->report, place, "too many nodes: the limit is %d", LIMIT_STOPS);
    if (entries != rows->rows.count - 1)
        return report_error(plain->report, place,
                            "this counts %s entries, but %u follow; is the file whole?",
                            number_count(entries).text, rows->rows.count - 1);
    for (uint32_t node = 1; node <= size; node++)
        if (plain_node(plain, number_decimal(node, 0).text, place) == NONE)
            return false;
    return true;
}

bool read_matrix_market(Plain *plain, UNUSED const void *context) {
    Banner banner;
    Rows rows = {0};
    const bool good = read_banner(plain->report, &banner) && rows_read(&rows, plain->report, ' ') &&
                      read_sizes(plain, &rows, &banner) && read_entries(plain, &rows, &banner);
    text_add(&plain->columns, "from row to column");
    rows_free(&rows);
    return good;
}
