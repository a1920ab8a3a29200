#include "formats/graphs/tables/edge_columns.h"

#include "base/choice.h"
#include "formats/headings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLE_ROWS = 200, FEW_COLUMNS = 8 };

static const char *const YES[] = {"yes", "true", "y",  "t",   "1", "1.0",
                                  "sim", "si",   "ja", "oui", NULL};
static const char *const NO[] = {"no", "false", "n", "f", "0", "0.0", "não", "nein", "non", NULL};

static uint32_t first_edge(const EdgeColumns *columns) {
    return columns->heading == NONE ? 0 : 1;
}

static uint32_t sample_end(const Rows *rows) {
    return MIN(rows->rows.count, SAMPLE_ROWS);
}

static bool is_headed(const Rows *rows) {
    const uint32_t width = rows_width(rows, 0);
    uint32_t from = 0;
    uint32_t to = 0;
    bool has_number = false;
    bool has_number_below = false;
    for (uint32_t column = 0; column < width; column++) {
        has_number |= rows_has_quantity(rows, 0, column) ||
                      (column == 2 && quantity_is_no_edge(rows_cell(rows, 0, column)) &&
                       !text_same(rows_cell(rows, 0, 3), "y") && *rows_cell(rows, 0, 0));
        has_number_below |= rows->rows.count > 1 && rows_has_quantity(rows, 1, column);
    }
    if (!*rows_cell(rows, 0, 0) && rows->rows.count > 1 && *rows_cell(rows, 1, 0))
        return true;
    const bool is_known = headings_find_ends(rows, 0, &from, &to) &&
                          (width > 2 || has_number_below || strlen(rows_cell(rows, 0, from)) > 1);
    const bool names_weight = width > 2 && headings_find(rows, 0, WEIGHT_WORDS) != NONE;
    return !has_number &&
           (is_known || names_weight || (has_number_below && width >= rows_width(rows, 1)));
}

/* Whether most of its cells that are filled are numbers. */
static bool is_numeric(const Rows *rows, const EdgeColumns *columns, uint32_t column) {
    int32_t lead = 0;
    for (uint32_t row = first_edge(columns); row < sample_end(rows); row++)
        if (*rows_cell(rows, row, column) && !quantity_is_no_edge(rows_cell(rows, row, column)))
            lead += rows_has_quantity(rows, row, column) ? 2 : -1;
    return lead > 0;
}

static bool share_a_value(const Rows *rows, const EdgeColumns *columns, uint32_t one,
                          uint32_t other) {
    for (uint32_t row = first_edge(columns); row < sample_end(rows); row++)
        for (uint32_t match = first_edge(columns); match < sample_end(rows); match++)
            if (*rows_cell(rows, row, one) &&
                strcmp(rows_cell(rows, row, one), rows_cell(rows, match, other)) == 0)
                return true;
    return false;
}

static bool numbers_the_rows(const Rows *rows, const EdgeColumns *columns) {
    for (uint32_t row = first_edge(columns) + 1; row < rows->rows.count; row++)
        if (rows_whole(rows, row, 0) == NONE ||
            rows_whole(rows, row, 0) != rows_whole(rows, row - 1, 0) + 1)
            return false;
    return true;
}

/* A heading, or a number from 1. */
static bool find_typed(const Rows *rows, const EdgeColumns *columns, const char *typed,
                       uint32_t *found) {
    Text all = {0};
    *found =
        columns->heading == NONE ? NONE : headings_find(rows, 0, (const char *[]){typed, NULL});
    for (uint32_t column = 0; columns->heading != NONE && column < columns->width; column++) {
        *found = text_same(rows_cell(rows, 0, column), typed) ? column : *found;
        if (column < FEW_COLUMNS)
            text_add(&all, "%s, ", headings_title(rows, 0, column).text);
    }
    if (*found == NONE && *typed && strlen(typed) < 9 && !typed[strspn(typed, "0123456789")])
        *found = (uint32_t)strtoul(typed, NULL, 10) - 1;
    return *found < columns->width ||
           report_error(rows->report, rows_place(rows, 0),
                        "no column is headed '%s'; give %s%sa number from 1 to %u", typed, all.text,
                        *all.text ? "or " : "", columns->width);
}

static bool take_typed_columns(const Rows *rows, EdgeColumns *columns, const char *typed) {
    uint32_t *const wanted[] = {&columns->from, &columns->to, &columns->weight};
    size_t count = 0;
    for (const char *at = typed; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char name[128];
        at += strspn(at, " ");
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, ","), at);
        if (count < COUNT_OF(wanted) && !find_typed(rows, columns, name, wanted[count]))
            return false;
        count++;
    }
    return (count >= 2 && count <= 3 && columns->from != columns->to &&
            columns->weight != columns->from && columns->weight != columns->to) ||
           report_error(
               rows->report, (FilePos){0},
               "--columns takes two or three different columns, as FROM,TO or FROM,TO,WEIGHT, not '%s'",
               typed);
}

/* In "4 A B" and "A 4 B", the one column of numbers. NONE in any other table. */
static uint32_t find_numbers_before_name(const Rows *rows, const EdgeColumns *columns) {
    if (columns->width != 3 || is_numeric(rows, columns, 2) ||
        is_numeric(rows, columns, 0) == is_numeric(rows, columns, 1))
        return NONE;
    const uint32_t numbers = is_numeric(rows, columns, 1);
    return share_a_value(rows, columns, !numbers, 2) ? numbers : NONE;
}

/* Without headings that say, they are the first two side by side that have a node in common. */
static void find_ends(const Rows *rows, EdgeColumns *columns) {
    if (columns->heading != NONE && headings_find_ends(rows, 0, &columns->from, &columns->to))
        return;
    const uint32_t numbers = find_numbers_before_name(rows, columns);
    if (numbers != NONE) {
        columns->from = !numbers;
        columns->to = 2;
        return;
    }
    const bool has_ids = columns->heading != NONE && columns->width > 2 &&
                         heading_is_id(rows_cell(rows, 0, 0)) &&
                         !heading_is_id(rows_cell(rows, 0, 1)) &&
                         (columns->width > 3 || numbers_the_rows(rows, columns));
    columns->from = has_ids;
    for (uint32_t column = has_ids;
         columns->width > 3 &&
         column + 2 < MIN(columns->width, FEW_COLUMNS) + (columns->heading != NONE);
         column++) {
        if (column != columns->weight && column + 1 != columns->weight &&
            share_a_value(rows, columns, column, column + 1) &&
            (column == has_ids || (rows->delimiter != ' ' && !is_numeric(rows, columns, column)) ||
             !is_numeric(rows, columns, 0) || columns->heading != NONE)) {
            columns->from = column;
            break;
        }
    }
    columns->from += columns->from == columns->weight;
    columns->to = columns->from + 1 + (columns->from + 1 == columns->weight);
}

static bool refuse_unheaded(const Rows *rows, const EdgeColumns *columns) {
    uint32_t row = 0;
    while (row + 1 < rows->rows.count && rows_width(rows, row) != columns->width)
        row++;
    const FilePos place = rows_place(rows, row);
    if (columns->width < 2)
        return report_error(
            rows->report, place,
            "this line does not fit an edge list, where each has two nodes and a number, as in 'A B 4'");
    if (!rows_has_quantity(rows, row, 2) && rows->delimiter == ' ')
        return report_error(
            rows->report, place,
            "this line has more than two names; put names with spaces in \"quotes\", or part the columns with commas");
    return report_error(
        rows->report, place,
        "there are %u columns, and no heading to say which are the ends and the weight%s",
        columns->width, columns->width > 4 ? "; put one edge on each line" : "");
}

/* The one column of numbers that is nothing else, or the one that is headed like a weight. */
static bool find_weight(const Rows *rows, EdgeColumns *columns) {
    uint32_t found[2][2] = {{NONE, NONE}, {NONE, NONE}}; /* any, and likely */
    columns->weight = columns->heading == NONE ? NONE : headings_find(rows, 0, WEIGHT_WORDS);
    if (columns->weight != NONE || (columns->heading == NONE && columns->width == 3)) {
        /* The one that is left, unless it only numbers the edges. */
        if (columns->weight == NONE && !(columns->from > 0 && numbers_the_rows(rows, columns)))
            columns->weight = 3 - columns->from - columns->to;
        return true;
    }
    for (uint32_t column = 0; column < columns->width; column++) {
        const char *heading = columns->heading == NONE ? "number" : rows_cell(rows, 0, column);
        if (column == columns->from || column == columns->to || column == columns->capacity ||
            column == columns->way || column == columns->reverse || heading_is_id(heading) ||
            !is_numeric(rows, columns, column))
            continue;
        for (uint32_t kind = 0; kind <= heading_has(heading, WEIGHT_WORDS); kind++)
            found[kind][found[kind][0] != NONE] = column;
    }
    const uint32_t *best = found[found[1][0] != NONE];
    columns->weight = best[0];
    if (columns->heading == NONE && columns->width > 3 &&
        (best[1] != NONE || (rows->delimiter == ' ' && (best[0] != 2 || columns->from > 0))))
        return refuse_unheaded(rows, columns);
    return best[1] == NONE ||
           report_error(rows->report, rows_place(rows, 0),
                        "either '%s' or '%s' could be the weight; say which with --column",
                        rows_cell(rows, 0, best[0]), rows_cell(rows, 0, best[1]));
}

/* How many nodes two columns number from 0 or from 1, with no gap and no loop; or 0. */
static uint32_t count_numbered(const Rows *rows, uint32_t from, uint32_t to) {
    const uint32_t most = 2 * rows->rows.count;
    bool *is_seen = array_zeroed((size_t)most + 1, sizeof *is_seen);
    bool fits = is_seen != NULL;
    uint32_t seen = 0;
    uint32_t last = 0;
    for (uint32_t row = 0; fits && row < rows->rows.count; row++) {
        const uint32_t ends[] = {rows_whole(rows, row, from), rows_whole(rows, row, to)};
        last = MAX(last, MAX(ends[0], ends[1]));
        fits = last <= most && ends[0] != ends[1];
        for (uint32_t i = 0; fits && i < COUNT_OF(ends); i++) {
            seen += !is_seen[ends[i]];
            is_seen[ends[i]] = true;
        }
    }
    fits = fits && seen == last + is_seen[0];
    free(is_seen);
    return fits ? seen : 0;
}

/* Three columns of bare numbers do not say which is the weight, but nodes are seldom numbered with
 * gaps. */
static void warn_of_other_ends(const Rows *rows) {
    enum { FEWEST_TO_TELL = 4 };
    if (count_numbered(rows, 0, 1) > 0)
        return;
    for (uint32_t weight = 0; weight < 2; weight++) {
        const uint32_t from = !weight;
        const uint32_t nodes = count_numbered(rows, from, 2);
        if (nodes >= FEWEST_TO_TELL)
            report_warning(
                rows->report, rows_place(rows, 0),
                "column 3 is taken for the weight, but columns %u and 3 look more like the ends, as they number %u nodes with no gap; if they are, give --columns %u,3,%u",
                from + 1, nodes, from + 1, weight + 1);
    }
}

Directedness edge_columns_way(const Rows *rows, const EdgeColumns *columns, uint32_t row,
                              bool *is_back) {
    static const char *const one[] = {"directed", "oneway",         "one-way", "one way", "one_way",
                                      "forward",  "unidirectional", "uni",     "->",      NULL};
    static const char *const both[] = {
        "undirected",    "twoway", "two-way", "two way", "two_way", "both",
        "bidirectional", "bi",     "mutual",  "<->",     NULL};
    const char *cell = rows_cell(rows, row, columns->way);
    const bool is_asked =
        columns->way != NONE && !heading_has(rows_cell(rows, 0, columns->way),
                                             (const char *[]){"type", "direction", "dir", NULL});
    *is_back = is_asked && !columns->way_means_both &&
               (text_same(cell, "-1") || text_same(cell, "reverse"));
    if (*is_back || choice_find(one, cell) != NONE)
        return DIRECTED;
    if (choice_find(both, cell) != NONE)
        return UNDIRECTED;
    if (is_asked && (choice_find(YES, cell) != NONE || choice_find(NO, cell) != NONE || !*cell))
        return (choice_find(YES, cell) != NONE) == columns->way_means_both ? UNDIRECTED : DIRECTED;
    return DIRECTION_UNSAID;
}

static void find_way(const Rows *rows, EdgeColumns *columns) {
    static const char *const both[] = {
        "twoway",           "two_way",    "two-way",   "bidirectional",
        "is_bidirectional", "undirected", "both_ways", NULL};
    static const char *const one[] = {"oneway",   "one_way",  "one-way",     "is_oneway",
                                      "isoneway", "directed", "is_directed", "direction",
                                      "dir",      "type",     NULL};
    columns->way_means_both = headings_find(rows, 0, both) != NONE;
    columns->way = headings_find(rows, 0, columns->way_means_both ? both : one);
    for (uint32_t row = 1; row < rows->rows.count; row++)
        if (*rows_cell(rows, row, columns->way) &&
            edge_columns_way(rows, columns, row, &(bool){0}) != DIRECTION_UNSAID)
            return;
    columns->way = NONE;
}

/* Whether a column has both yes and no, in any spelling, and nothing else. */
static bool is_yes_or_no(const Rows *rows, const EdgeColumns *columns, uint32_t column) {
    bool has[] = {false, false};
    for (uint32_t row = first_edge(columns); row < rows->rows.count; row++) {
        const char *cell = rows_cell(rows, row, column);
        if (*cell && choice_find(YES, cell) == NONE && choice_find(NO, cell) == NONE)
            return false;
        has[choice_find(YES, cell) != NONE] = true;
    }
    return has[0] && has[1];
}

/* A user who has picked among headings knows what the others are. */
static void warn_of_column(const Plain *plain, const Rows *rows, const EdgeColumns *columns,
                           uint32_t column) {
    const bool has_heading = columns->heading != NONE;
    const char *heading = has_heading ? rows_cell(rows, 0, column) : "";
    const Text title = headings_title(rows, columns->heading, column);
    if (has_heading && (plain->options->columns || heading_is_id(heading)))
        return;
    if (is_yes_or_no(rows, columns, column))
        report_warning(
            rows->report, rows_place(rows, 0),
            "column %s says yes or no, and is left out, so every row is an edge; if it closes some, delete their rows",
            title.text);
    else if (is_numeric(rows, columns, column) &&
             (has_heading ? heading_has(heading, WEIGHT_WORDS) && !plain->options->column
                          : column > 0 || !numbers_the_rows(rows, columns)))
        report_warning(
            rows->report, rows_place(rows, 0),
            "column %s may be a second weight, and is left out; --column says which one counts",
            title.text);
}

static void describe(Plain *plain, const Rows *rows, const EdgeColumns *columns) {
    const uint32_t heading = columns->heading;
    Text others = {0};
    uint32_t count = 0;
    text_add(&plain->columns, "ends in %s%s and %s", heading == NONE ? "columns " : "",
             headings_title(rows, heading, columns->from).text,
             headings_title(rows, heading, columns->to).text);
    if (columns->weight != NONE)
        text_add(&plain->columns, ", weight in %s",
                 headings_title(rows, heading, columns->weight).text);
    if (columns->way != NONE)
        text_add(&plain->columns, ", direction in %s",
                 headings_title(rows, heading, columns->way).text);
    if (columns->reverse != NONE)
        text_add(&plain->columns, ", weight back in %s",
                 headings_title(rows, heading, columns->reverse).text);
    for (uint32_t column = 0; column < columns->width; column++) {
        if (column == columns->from || column == columns->to || column == columns->weight ||
            column == columns->unit || column == columns->way || column == columns->capacity ||
            column == columns->reverse)
            continue;
        warn_of_column(plain, rows, columns, column);
        if (++count <= FEW_COLUMNS)
            text_add(&others, "%s%s", count > 1 ? ", " : "",
                     headings_title(rows, heading, column).text);
    }
    if (count > FEW_COLUMNS)
        text_add(&others, " and %u more", count - FEW_COLUMNS);
    if (count > 0)
        plain_leave_out(plain, "column%s %s", text_plural(count), others.text);
}

/* That of the heading, or else of most rows; but at least that of an edge with a weight, if any
 * row has one. */
static uint32_t find_width(const Rows *rows, bool has_heading) {
    uint32_t with_width[64] = {0};
    uint32_t best = 0;
    uint32_t widest = 0;
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        const uint32_t width = MIN(rows_width(rows, row), COUNT_OF(with_width) - 1);
        best = ++with_width[width] > with_width[best] ? width : best;
        widest = MAX(widest, rows_width(rows, row));
    }
    return has_heading                          ? rows_width(rows, 0)
           : rows->delimiter != ' ' && best > 3 ? widest
                                                : MAX(best, MIN(widest, 3));
}

bool edge_columns_find(Plain *plain, const Rows *rows, EdgeColumns *columns) {
    const PlainOptions *options = plain->options;
    const bool has_heading = is_headed(rows);
    *columns =
        (EdgeColumns){.heading = has_heading ? 0 : NONE, .width = find_width(rows, has_heading)};
    columns->from = columns->to = columns->weight = columns->unit = NONE;
    columns->capacity = columns->reverse = columns->way = NONE;
    if (columns->width < 2)
        return refuse_unheaded(rows, columns);
    if (has_heading && !options->columns &&
        !headings_find_ends(rows, 0, &(uint32_t){0}, &(uint32_t){0}) &&
        headings_find(rows, 0, (const char *[]){"x", "lat", "latitude", NULL}) != NONE)
        return report_error(
            rows->report, rows_place(rows, 0),
            "this looks like a table of positions; open the file of edges, and give this one with --positions");
    if (has_heading) {
        columns->capacity = headings_find(rows, 0, (const char *[]){"capacity", NULL});
        if (!options->column && !options->columns)
            columns->reverse = headings_find(rows, 0, (const char *[]){"reverse_cost", NULL});
        find_way(rows, columns);
    }
    if ((options->columns && !take_typed_columns(rows, columns, options->columns)) ||
        (options->column && !find_typed(rows, columns, options->column, &columns->weight)))
        return false;
    if (!options->columns)
        find_ends(rows, columns);
    if (!options->columns && !options->column && !find_weight(rows, columns))
        return false;
    if (columns->weight == columns->from || columns->weight == columns->to)
        return report_error(
            rows->report, rows_place(rows, 0),
            "column %u holds an end of the edges, and cannot be their weight; --columns FROM,TO,WEIGHT names all three",
            columns->weight + 1);
    if (columns->weight != NONE &&
        *quantity_split(rows_join(rows, first_edge(columns) % rows->rows.count, columns->weight,
                                  columns->weight + 2)
                            .text)
             .unit.text &&
        columns->weight + 1 < columns->width &&
        *rows_cell(rows, first_edge(columns) % rows->rows.count, columns->weight + 1))
        columns->unit = columns->weight + 1;
    if (!has_heading && columns->width == 3 && !options->columns && !options->column)
        warn_of_other_ends(rows);
    plain->has_other_columns = columns->width > 3;
    describe(plain, rows, columns);
    return true;
}
