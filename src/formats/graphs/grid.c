/* A Moving AI grid: its type, height and width, the word "map", and then a letter for each cell. */
#include "formats/graphs/readers.h"

#include "base/text.h"
#include "map/limits.h"
#include "map/tiles.h"

#include <string.h>

bool grid_add_row(Plain *plain, const char *letters, size_t length, FilePos place) {
    Tiles *tiles = &plain->map->tiles;
    tiles->width = tiles->width ? tiles->width : (uint32_t)length;
    if (length != tiles->width || length == 0)
        return report_error(plain->report, place, "this row has %zu cells, and the grid is %u wide",
                            length, tiles->width);
    Indices *lines = &plain->map->source_lines;
    for (uint32_t x = 0; x < length; x++) {
        if (tile_of(letters[x]) == TILE_UNKNOWN)
            return report_error(
                plain->report, ((FilePos){place.line, place.column + x}),
                "this is no cell; write . for floor, @ for a wall, and 1 to 9 for the cost of entering");
        if (tile_of(letters[x]) == TILE_WALL)
            continue;
        if (lines->count == LIMIT_STOPS)
            return report_error(plain->report, place, "too many open cells: the limit is %d",
                                LIMIT_STOPS);
        if (!report_memory(plain->report, array_push(lines, place.line)))
            return false;
    }
    tiles->height++;
    return report_memory(plain->report, bytes_add(&tiles->cells, letters, length));
}

bool grid_finish(Plain *plain, FilePos place, bool names_ends) {
    if (plain->options->way != DIRECTION_UNSAID || plain->options->positions)
        return report_error(plain->report, place,
                            "a grid has its own positions, and its moves go both ways");
    return report_memory(plain->report, tiles_connect(plain->map, names_ends));
}

bool read_moving_ai(Plain *plain, UNUSED const void *context) {
    Report *report = plain->report;
    Tiles *tiles = &plain->map->tiles;
    double height = 0;
    double width = 0;
    FilePos place = {1, 1};
    for (const char *text = report->source; !text_starts(text, "map");
         text = report_line(report, ++place.line)) {
        const char *value = text + strcspn(text, " \t\n");
        value += strspn(value, " \t");
        if (text_starts(text, "type") &&
            (text_starts(value, "octile") || text_starts(value, "tile")) &&
            value[strcspn(value, "_\n")] != '_')
            tiles->has_diagonals = text_starts(value, "octile");
        else if (*text != '\n' && !(text_starts(text, "height") && number_parse(value, &height)) &&
                 !(text_starts(text, "width") && number_parse(value, &width)))
            return report_error(
                report, place,
                "a grid starts with 'type octile' or 'type tile', 'height N', 'width N' and 'map', a line each");
    }
    const FilePos start = place;
    tiles->width = (uint32_t)CLAMP(width, 0, 1e9);
    while (++place.line <= report->line_starts.count) {
        const char *text = report_line(report, place.line);
        size_t length = strcspn(text, "\n");
        while (length > 0 && strchr(" \t", text[length - 1]))
            length--;
        if (strcspn(text, "0123456789") < length)
            return report_error(report,
                                ((FilePos){place.line, 1 + (uint32_t)strcspn(text, "0123456789")}),
                                "this is no cell of a Moving AI map; digits are for a YAML grid");
        if (length > 0 && !grid_add_row(plain, text, length, place))
            return false;
    }
    if (tiles->height != height)
        return report_error(report, start,
                            "%u rows follow, and the height is given as %.0f; is the file whole?",
                            tiles->height, height);
    /* Here S is a swamp, and G is ground. */
    return grid_finish(plain, start, false);
}
