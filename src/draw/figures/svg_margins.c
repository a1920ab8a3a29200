#include "draw/figures/svg_margins.h"

#include "draw/figures/legend.h"
#include "draw/figures/svg_text.h"
#include "draw/figures/working.h"

#include <string.h>

enum { LEFT = 16, ROW = 18, CAPTION_COLUMNS = 118 };
static const double LETTER = 6.8, FIXED_LETTER = 7.9;

static double write_legend(FILE *file, const Figure *figure, double y) {
    const Legend legend = figure_legend(figure);
    double x = LEFT;
    for (uint32_t i = 0; i < legend.count + (*legend.note.text != '\0'); i++) {
        const LegendKey *key = i < legend.count ? &legend.keys[i] : NULL;
        const char *words = key ? key->words.text : legend.note.text;
        const double width = (key ? 42 : 0) + LETTER * text_width(words);
        y += x + width > FIGURE_WIDTH ? ROW + 4 : 0;
        x = x + width > FIGURE_WIDTH ? LEFT : x;
        if (key)
            fprintf(
                file,
                "<g class=\"node\" transform=\"translate(%.0f,%.0f) scale(4)\"><rect y=\"-1.8\" width=\"5\" height=\"3.6\" rx=\".6\" class=\"%s\" style=\"fill:#%06x\"/></g>",
                x, y, ROLE_STYLES[key->role], key->color);
        svg_write_text(file, (Point){x + (key ? 26 : 0), y}, "", words);
        x += width;
    }
    return y + (x > LEFT ? ROW + 6 : 0);
}

/* The first column is set to the left, and the rest to the right. Returns where the last ends. */
static double write_table(FILE *file, const TextTable *table, Point at, bool has_heading) {
    for (uint32_t column = 0; column < table->width; column++) {
        int32_t widest = 0;
        for (uint32_t i = column; i < table->cells.count; i += table->width)
            widest = MAX(widest, text_width(table->cells.items[i].text));
        const double end = at.x + FIXED_LETTER * (widest + (column > 0));
        for (uint32_t i = column, row = 0; i < table->cells.count; i += table->width, row++) {
            Text attributes = {{0}};
            text_add(&attributes, "class=\"row%s\"%s xml:space=\"preserve\"",
                     table->cells.items[i].is_marked ? " lit"
                     : row == 0 && has_heading       ? " head"
                                                     : "",
                     column > 0 ? " text-anchor=\"end\"" : "");
            svg_write_text(file, (Point){column > 0 ? end : at.x, at.y + ROW * row},
                           attributes.text, table->cells.items[i].text);
        }
        at.x = end + (table->width < 12 ? FIXED_LETTER : 0);
    }
    return at.x;
}

/* They take the same room at every step, so that the figures of a series line up. */
static double write_working(FILE *file, const Playback *playback, double y) {
    static const double usual_x[WORKING_TABLES] = {LEFT, 420, 700};
    TextTable tables[WORKING_TABLES] = {0};
    uint32_t rows = WORKING_ROWS;
    double x = 0;
    bool allocated = true;
    working_of_search(tables, playback);
    for (uint32_t i = 0; i < WORKING_TABLES; i++) {
        x = write_table(file, &tables[i], (Point){MAX(x, usual_x[i]), y}, i != WORKING_CODE);
        rows = MAX(rows, tables[i].cells.count / tables[i].width);
        allocated &= !tables[i].out_of_memory;
        table_free(&tables[i]);
    }
    return allocated ? y + ROW * rows : -(double)INFINITY;
}

double svg_write_margins(FILE *file, const Figure *figure, double top) {
    const char *rest = figure->caption.text;
    svg_write_text(file, (Point){LEFT, 22}, "class=\"title\"", figure->title.text);
    double y = write_legend(file, figure, top + ROW);
    if (figure->diagram && figure->playback)
        y = write_working(file, figure->playback, y);
    for (int32_t row = 0; row < 2 && *rest; row++) {
        size_t length = text_fitting(rest, CAPTION_COLUMNS);
        for (size_t space = length; rest[length] && rest[length] != ' ' && space > 0; space--)
            length = rest[space] == ' ' ? space : length;
        Text line = {{0}};
        text_add(&line, "%.*s", (int)length, rest);
        svg_write_text(file, (Point){LEFT, y + ROW * row}, "class=\"caption\"", line.text);
        rest += length + strspn(rest + length, " ");
    }
    if (figure->map->credit)
        svg_write_text(file, (Point){LEFT, y + 2 * ROW}, "class=\"credit\"", figure->map->credit);
    return MAX(y + 3 * ROW, 0);
}
