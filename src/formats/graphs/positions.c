/* A table with a node and its position in each row: a second file, or the first part of a graph's.
 */
#include "formats/graphs/readers.h"

#include "base/text.h"
#include "formats/headings.h"
#include "formats/source.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    uint32_t first; /* row */
    uint32_t id, x, y, name;
    bool is_dimacs, may_be_degrees;
} Columns;

static const char *const IDS[] = {"id",   "node",    "node_id", "nodeid", "osmid", "vertex",
                                  "code", "station", "city",    "name",   "label", NULL};

static Columns find_columns(Plain *plain, const Rows *rows) {
    static const char *const xs[] = {"lon", "lng",     "long",   "longitude",
                                     "x",   "x_coord", "xcoord", NULL};
    static const char *const ys[] = {"lat", "latitude", "y", "y_coord", "ycoord", NULL};
    for (uint32_t row = 0; row < rows->rows.count; row++) {
        if (text_same(rows_cell(rows, row, 0), "p") && text_same(rows_cell(rows, row, 1), "aux"))
            return (Columns){row + 1, 1, 2, 3, NONE, true, true};
        const Columns named = {row + 1,
                               headings_find(rows, row, IDS),
                               headings_find(rows, row, xs),
                               headings_find(rows, row, ys),
                               headings_find(rows, row, (const char *[]){"name", "label", NULL}),
                               false,
                               text_ends(rows->report->path, ".tntp")};
        if (named.x == NONE || named.y == NONE)
            continue;
        plain->in_degrees = text_starts(rows_cell(rows, row, named.x), "l");
        return (Columns){named.first,
                         named.id == NONE ? 0 : named.id,
                         named.x,
                         named.y,
                         named.name,
                         false,
                         named.may_be_degrees};
    }
    const bool is_dimacs = text_ends(rows->report->path, ".co");
    if (is_dimacs || rows->rows.count == 0)
        return (Columns){0, 1, 2, 3, NONE, true, true};
    /* A name may stand between a node and its position, and a count or a heading above them. */
    const uint32_t last = rows->rows.count - 1 -
                          (rows->rows.count > 1 && rows_is_end_mark(rows, rows->rows.count - 1));
    const uint32_t x = 1U + (rows_width(rows, last) > 3 && !rows_has_number(rows, last, 1));
    return (Columns){last > 0 && !(rows_has_number(rows, 0, x) && rows_has_number(rows, 0, x + 1)),
                     0,
                     x,
                     x + 1,
                     x > 1 ? 1 : NONE,
                     false,
                     false};
}

static bool read_point(const Rows *rows, const Columns *columns, uint32_t row, Point *at) {
    return rows_number(rows, rows_cell(rows, row, columns->x), &at->x) &&
           rows_number(rows, rows_cell(rows, row, columns->y), &at->y);
}

/* DIMACS has millionths of a degree and TNTP has either, and neither says so. Degrees lie on the
 * globe, close together, and away from 0,0. Returns the size of a degree, or 0. */
static double find_degree(const Rows *rows, const Columns *columns) {
    Box box = BOX_EMPTY;
    Point at = {0};
    for (uint32_t row = columns->first; row < rows->rows.count; row++)
        box = read_point(rows, columns, row, &at) ? box_with(box, at) : box;
    const double far = MAX(MAX(-box.low.x, box.high.x) / 2, MAX(-box.low.y, box.high.y));
    const double degree = far > 90 ? 1e6 : 1;
    const double span = MAX(box.high.x - box.low.x, box.high.y - box.low.y);
    return far <= 90 * degree && far > 5 * degree && span < (degree > 1 ? far : far / 10) ? degree
                                                                                          : 0;
}

/* Of a code and a name, the edges may use either. */
static uint32_t find_id_column(const Plain *plain, const Rows *rows, const Columns *columns) {
    enum { FEW_COLUMNS = 12 };
    uint32_t known[FEW_COLUMNS] = {0};
    uint32_t best = columns->id;
    if (columns->is_dimacs || best >= FEW_COLUMNS)
        return best;
    for (uint32_t row = columns->first; row < rows->rows.count; row++)
        for (uint32_t column = 0; column < FEW_COLUMNS; column++)
            known[column] +=
                column != columns->x && column != columns->y &&
                hash_get_text(&plain->map->lookup.stop_by_id, rows_cell(rows, row, column)) != NONE;
    for (uint32_t column = 0; column < FEW_COLUMNS; column++)
        best = known[column] > 2 * known[best] ? column : best;
    return best;
}

static bool place_nodes(Plain *plain, const Rows *rows) {
    plain->in_degrees = false;
    const Columns columns = find_columns(plain, rows);
    const uint32_t id = find_id_column(plain, rows, &columns);
    const double degree = columns.may_be_degrees ? find_degree(rows, &columns) : 0;
    const double unit = degree > 0 ? degree : 1;
    uint32_t known = 0;
    uint32_t unknown = 0;
    plain->in_degrees |= degree > 0;
    for (uint32_t row = columns.first; row < rows->rows.count; row++) {
        Point at = {0};
        if ((columns.is_dimacs && !text_same(rows_cell(rows, row, 0), "v")) ||
            (row + 1 == rows->rows.count && rows_width(rows, row) < 3 &&
             rows_is_end_mark(rows, row)))
            continue;
        if (!read_point(rows, &columns, row, &at))
            return report_error(
                rows->report, rows_place(rows, row),
                "this line does not fit a table of positions, where each has a node, x and y");
        uint32_t node = hash_get_text(&plain->map->lookup.stop_by_id, rows_cell(rows, row, id));
        node = node == NONE ? hash_get_text(&plain->map->lookup.stop_by_id,
                                            rows_cell(rows, row, columns.name))
                            : node;
        known += node != NONE;
        unknown += node == NONE;
        if (node != NONE &&
            !(plain_place(plain, node, (Point){at.x / unit, at.y / unit}, rows_place(rows, row)) &&
              plain_name(plain, node, rows_cell(rows, row, columns.name))))
            return false;
    }
    if (unknown > 0)
        plain_leave_out(plain, "%u position%s of no node", unknown, text_plural(unknown));
    return known > 0 ||
           report_error(rows->report, (FilePos){0},
                        "none of its nodes is in the graph, which has such ids as '%s'",
                        tmap_stop_id(plain->map, 0));
}

/* Whether most nodes share what follows them with the node above: a kind or a flag, and no name. */
static bool has_few_values(const Rows *rows) {
    uint32_t repeats = 0;
    for (uint32_t row = 1; row < rows->rows.count; row++)
        repeats += *rows_cell(rows, row, 1) &&
                   strcmp(rows_join(rows, row, 1, rows_width(rows, row)).text,
                          rows_join(rows, row - 1, 1, rows_width(rows, row - 1)).text) == 0;
    return 2 * repeats >= rows->rows.count;
}

bool read_node_rows(Plain *plain, const Rows *rows) {
    const uint32_t last = rows->rows.count - 1;
    const Columns columns = find_columns(plain, rows);
    const bool is_placed = read_point(rows, &columns, last, &(Point){0});
    const bool is_named = !is_placed && !rows_has_number(rows, last, 1) && !has_few_values(rows);
    const uint32_t first = is_placed ? columns.first : headings_find(rows, 0, IDS) == 0;
    const uint32_t used = is_placed   ? 3U + (columns.name != NONE && columns.name != columns.id)
                          : !is_named ? 1
                          : rows->delimiter == ' ' ? NONE
                                                   : 2;
    for (uint32_t row = first; row <= last; row++) {
        const uint32_t node = plain_node(plain, rows_cell(rows, row, is_placed ? columns.id : 0),
                                         rows_place(rows, row));
        if (!plain_name(plain, node,
                        is_named ? rows_join(rows, row, 1, MIN(rows_width(rows, row), used)).text
                                 : ""))
            return false;
    }
    if (rows_width(rows, last) > used)
        plain_leave_out(plain, "%u more column%s of the nodes", rows_width(rows, last) - used,
                        text_plural(rows_width(rows, last) - used));
    return !is_placed || place_nodes(plain, rows);
}

bool read_positions(Plain *plain, const char *path) {
    Report *own = plain->report;
    Report report = {.path = path};
    Rows rows = {0};
    plain->report = &report;
    const bool good =
        plain->map->stops.count == 0 ||
        (source_from_file(&report) &&
         rows_read(&rows, &report, text_ends(path, ".co") || text_ends(path, ".tntp") ? ' ' : 0) &&
         place_nodes(plain, &rows));
    plain->report = own;
    report_pass_on(own, &report, "its positions");
    rows_free(&rows);
    report_free(&report);
    return good;
}

const char *positions_beside(const char *path, char *room) {
    static const char *const endings[][2] = {
        {".gr", ".co"}, {"_net.tntp", "_node.tntp"}, {"_net.tntp", "_nodes.tntp"}};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (!text_ends(path, endings[i][0]))
            continue;
        snprintf(room, PATH_MAX, "%.*s%s", (int)(strlen(path) - strlen(endings[i][0])), path,
                 endings[i][1]);
        if (access(room, F_OK) == 0)
            return room;
    }
    return NULL;
}
