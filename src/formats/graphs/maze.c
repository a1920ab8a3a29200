/* Grids that are drawn in text, with four neighbours to a cell: mazes as CS50 and Berkeley's
 * Pacman have them, and rows of 0 and 1. */
#include "base/text.h"
#include "formats/graphs/readers.h"
#include "map/limits.h"

#include <string.h>

enum { FULL_BLOCK = 0x2588, WALLS_FOR_A_MARK = 20 };
static const char WALLS[] = "#%+xX*@-|";
static const char DIGITS[] = "0123456789";
static const char MARKS[] = "SsAPGgBEeFT";

/* How many first lines have only a few numbers, such as the height and the width. */
static uint32_t count_size_lines(const Report *report) {
    enum { MOST_LINES = 3, MOST_NUMBERS = 6 };
    uint32_t lines = 0;
    for (uint32_t numbers = 0; lines < MOST_LINES; lines++) {
        const char *at = report_line(report, lines + 1);
        const uint32_t before = numbers;
        for (at += strspn(at, " \t"); strspn(at, DIGITS) > 0; at += strspn(at, " \t,x")) {
            at += strspn(at, DIGITS);
            numbers++;
        }
        if (*at != '\n' || numbers == before || numbers > MOST_NUMBERS)
            break;
    }
    return lines;
}

/* A lone start and goal, and with Pacman his ghosts and capsules; or so many walls that it can be
 * nothing else. */
bool maze_is_in(const Report *report) {
    uint32_t counts[128] = {0};
    uint32_t walls = 0;
    uint32_t cells = 0;
    uint32_t walled_lines = 0;
    uint32_t walls_before = 0;
    uint32_t strays = 0;
    for (const char *at = report_line(report, count_size_lines(report) + 1); *at && strays < 2;) {
        const int32_t c = text_next(&at);
        if (c != FULL_BLOCK &&
            (c > 127 || !(strchr(WALLS, c) || strchr(MARKS, c) || strchr(" \t._o,1234\n", c)))) {
            strays++;
            continue;
        }
        counts[c == FULL_BLOCK ? '#' : c]++;
        walls += c == FULL_BLOCK || (strchr(WALLS, c) && !strchr("-|", c));
        cells += !strchr(" \t,\n", c);
        walled_lines += (c == '\n' || !*at) && walls > walls_before;
        walls_before = c == '\n' ? walls : walls_before;
    }
    for (const char *letter = "SsAPGgBEeFT1234"; *letter; letter++)
        if (counts[(uint8_t)*letter] > (counts['P'] > 0 ? 4U
                                        : *letter < 'A' ? 0U
                                                        : 1U + counts['#'] / WALLS_FOR_A_MARK))
            return false;
    /* One stray letter is a slip, which the reader points to. */
    const bool is_mostly_floor =
        2 * counts['.'] > cells && counts[','] == 0 && counts['S'] == 1 && counts['G'] == 1;
    if (strays > 0)
        return strays == 1 && walled_lines > 2 && 3 * (counts['#'] + counts['.']) > 2 * cells &&
               counts['#'] > 2 * walled_lines;
    return report->line_starts.count > 2 &&
           (is_mostly_floor || (walled_lines > 1 && 12 * walls >= cells));
}

/* A row for each line, of a byte for each cell. */
typedef struct {
    Bytes cells;
    ARRAY(Span) rows;
    Indices lines;
    uint32_t width;
} Picture;

/* Whether every second character only parts the cells, as in "# . #". */
static bool is_spaced(const char *at) {
    for (uint32_t column = 0; *at;) {
        const int32_t c = text_next(&at);
        if (column % 2 == 1 && c != ' ' && c != '\t' && c != ',' && c != '\n')
            return false;
        column = c == '\n' ? 0 : column + 1;
    }
    return true;
}

static bool take_picture(Picture *picture, Report *report, uint32_t first, const char *ignored) {
    const uint32_t stride = !*ignored && is_spaced(report_line(report, first)) ? 2 : 1;
    bool allocated = true;
    for (uint32_t line = first; allocated && line <= report->line_starts.count; line++) {
        const char *at = report_line(report, line);
        Span row = {picture->cells.count, 0};
        if (*ignored && *at == '#')
            continue;
        for (uint32_t column = 0; allocated && *at && *at != '\n'; column++) {
            const int32_t c = text_next(&at);
            const char letter = (char)(c == FULL_BLOCK ? '#' : MIN(c, 0x7F));
            allocated = column % stride != 0 || strchr(ignored, letter) ||
                        bytes_add(&picture->cells, &letter, 1);
        }
        row.count = picture->cells.count - row.first;
        while (row.count > 0 && picture->cells.items[row.first + row.count - 1] == ' ')
            row.count--;
        picture->width = MAX(picture->width, row.count);
        allocated = allocated && (row.count == 0 || (array_push(&picture->rows, row) &&
                                                     array_push(&picture->lines, line)));
    }
    return report_memory(report, allocated) &&
           ((uint64_t)picture->width * picture->rows.count <= (uint64_t)LIMIT_FILE_MIB << 20 ||
            report_error(report, (FilePos){0},
                         "this grid is too large: the limit is %d million cells", LIMIT_FILE_MIB));
}

static void free_picture(Picture *picture) {
    array_free(&picture->cells);
    array_free(&picture->rows);
    array_free(&picture->lines);
}

/* The first of some letters that the picture has just once, or 0. */
static char lone_letter(const Picture *picture, const char *letters) {
    for (; picture->cells.count > 0 && *letters; letters++) {
        const char *at = strchr(picture->cells.items, *letters);
        if (at && !strchr(at + 1, *letters))
            return *letters;
    }
    return '\0';
}

typedef struct {
    const char *walls, *floors, *advice;
    char start, goal;
    bool pads; /* a short row ends in floor */
} Legend;

static bool add_rows(Plain *plain, const Picture *picture, const Legend *legend) {
    Bytes row = {0};
    bool good = true;
    for (uint32_t y = 0; good && y < picture->rows.count; y++) {
        const Span cells = picture->rows.items[y];
        const FilePos place = {picture->lines.items[y], 1};
        row.count = 0;
        for (uint32_t x = 0; good && x < (legend->pads ? picture->width : cells.count); x++) {
            const char letter =
                (char)(x < cells.count ? picture->cells.items[cells.first + x] : ' ');
            const char *tile = letter == legend->start         ? "S"
                               : letter == legend->goal        ? "G"
                               : strchr(legend->walls, letter) ? "#"
                                                               : ".";
            good = (*tile != '.' || strchr(legend->floors, letter) ||
                    report_error(plain->report, place, "cell %u of this row is not known; %s",
                                 x + 1, legend->advice)) &&
                   report_memory(plain->report, bytes_add(&row, tile, 1));
        }
        good = good && grid_add_row(plain, row.items, row.count, place);
    }
    array_free(&row);
    if (legend->start && legend->goal)
        text_add(&plain->columns, "the trip is from '%c' to '%c'", legend->start, legend->goal);
    return good &&
           (picture->rows.count > 0 ||
            report_error(plain->report, (FilePos){0}, "this grid has no rows")) &&
           grid_finish(plain, (FilePos){1, 1}, true);
}

bool read_maze(Plain *plain, UNUSED const void *context) {
    Picture picture = {0};
    const uint32_t size_lines = count_size_lines(plain->report);
    const char *drawing = report_line(plain->report, size_lines + 1);
    for (uint32_t line = 1; line <= size_lines; line++)
        plain_leave_line(plain, line);
    bool good = take_picture(&picture, plain->report, size_lines + 1, "");
    /* A dash is a wall only in a drawing of lines, such as "+--+". */
    Legend legend = {strpbrk(drawing, "+|") ? WALLS : "#%xX*@",
                     " .-_o1234SsAPGgBEeFT",
                     "write # for a wall, a space or . for floor, and S and G for the ends",
                     lone_letter(&picture, "PSsA"),
                     0,
                     true};
    legend.goal = lone_letter(&picture, legend.start == 'P' ? "." : "GgBEeFT");
    if (good && !(legend.start && legend.goal) && strpbrk(drawing, MARKS))
        plain_leave_out(plain, "the letters, which are not one start and one goal");
    if (good && strpbrk(drawing, legend.start == 'P' ? "Go1234" : "o1234"))
        plain_leave_out(plain, "ghosts, capsules and digits, which are taken for floor");
    good = good && add_rows(plain, &picture, &legend);
    free_picture(&picture);
    return good;
}

static bool read_digits(Plain *plain, const char *wall, const char *floor) {
    Picture picture = {0};
    /* A row of the grid is no size, though it has only numbers too. */
    const char *first = report_line(plain->report, 1);
    const bool has_size = count_size_lines(plain->report) > 0 &&
                          strcspn(first, "\n") < strcspn(report_line(plain->report, 2), "\n") &&
                          strcspn(first, "23456789") < strcspn(first, "\n");
    if (has_size)
        plain_leave_line(plain, 1);
    bool good = take_picture(&picture, plain->report, 1U + has_size, " \t,;[]{}()");
    const Legend legend = {wall,
                           floor,
                           "write 0 or 1, or S and G for the ends; --skip passes over first lines",
                           lone_letter(&picture, "Ss"),
                           lone_letter(&picture, "GgEe"),
                           false};
    report_remark(plain->report, "%s is a wall.", wall);
    good = good && add_rows(plain, &picture, &legend);
    free_picture(&picture);
    return good;
}

bool read_grid(Plain *plain, UNUSED const void *context) {
    return read_digits(plain, "1", "0");
}

bool read_inverted_grid(Plain *plain, UNUSED const void *context) {
    return read_digits(plain, "0", "1");
}
