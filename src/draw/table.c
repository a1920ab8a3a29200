#include "draw/table.h"

#include "base/number.h"
#include "base/text.h"
#include "draw/markup.h"
#include "map/limits.h"

#include <csv.h>
#include <string.h>

void table_add(TextTable *table, bool is_marked, const char *format, ...) {
    char raw[1024];
    char safe[sizeof raw];
    FORMAT_INTO(raw, format);
    const char *text =
        *raw ? pool_copy(&table->strings, text_printable(safe, sizeof safe, raw)) : "";
    table->out_of_memory |= !text || !array_push(&table->cells, (TableCell){text, is_marked});
}

void csv_write_text(FILE *file, const char *text) {
    char safe[LIMIT_TEXT_BYTES + 2] = "'";
    text_printable(safe + 1, sizeof safe - 1, text);
    const char *first = safe + 1 + strspn(safe + 1, " ");
    const char *rest = number_parse(first, &(double){0});
    const char *field = *first && strchr("=+-@", *first) && !(rest && !*rest) ? safe : safe + 1;
    if (strpbrk(field, ",;\"") || *field == ' ')
        csv_fwrite(file, field, strlen(field));
    else
        fputs(field, file);
}

static void print_cell(FILE *file, TableStyle style, TableCell cell, int32_t padding) {
    if (style == TABLE_CSV) {
        char text[1100];
        snprintf(text, sizeof text, "%s%s", cell.text, cell.is_marked ? " *" : "");
        csv_write_text(file, text);
    } else if (style == TABLE_HTML) {
        fputs(cell.is_marked ? "<td class=\"lit\">" : "<td>", file);
        markup_write(file, cell.text);
    } else if (style == TABLE_PLAIN) {
        fprintf(file, "%s%s%*s", cell.text, cell.is_marked ? "*" : "", padding, "");
    } else {
        fputs(!cell.is_marked ? "" : style == TABLE_LATEX ? "\\textbf{" : "**", file);
        (style == TABLE_LATEX ? latex_write : markdown_write)(file, cell.text);
        fputs(!cell.is_marked ? "" : style == TABLE_LATEX ? "}" : "**", file);
    }
}

static void print_row(FILE *file, const TextTable *table, TableStyle style, uint32_t row,
                      const int32_t *widths) {
    static const char *const marks[][3] = {
        {"", "  ", ""}, {"| ", " | ", " |"}, {"", " & ", " \\\\"}, {"", ",", ""}, {"<tr>", "", ""}};
    const TableCell *cells = &table->cells.items[row * table->width];
    uint32_t count = table->width;
    while (style == TABLE_PLAIN && count > 1 && !*cells[count - 1].text)
        count--;
    for (uint32_t i = 0; i < count; i++) {
        fputs(marks[style][i > 0], file);
        print_cell(file, style, cells[i],
                   i + 1 < count ? widths[i] - text_width(cells[i].text) - cells[i].is_marked : 0);
    }
    fprintf(file, "%s\n", marks[style][2]);
}

static void print_repeated(FILE *file, const char *before, const char *piece, uint32_t count,
                           const char *after) {
    fputs(before, file);
    while (count-- > 0)
        fputs(piece, file);
    fprintf(file, "%s\n", after);
}

bool table_print(FILE *file, TextTable *table, TableStyle style) {
    int32_t *widths = array_zeroed(table->width, sizeof *widths);
    const bool good = widths && !table->out_of_memory;
    for (uint32_t i = 0; good && i < table->cells.count; i++)
        widths[i % table->width] =
            MAX(widths[i % table->width],
                text_width(table->cells.items[i].text) + table->cells.items[i].is_marked);
    if (good && style == TABLE_LATEX)
        print_repeated(file, "\\begin{tabular}{", "l", table->width, "}");
    for (uint32_t row = 0; good && row < table->cells.count / table->width; row++) {
        print_row(file, table, style, row, widths);
        if (row == 0 && style == TABLE_MARKDOWN)
            print_repeated(file, "|", "---|", table->width, "");
        if (row == 0 && style == TABLE_LATEX)
            fputs("\\hline\n", file);
    }
    if (good && style == TABLE_LATEX)
        fputs("\\end{tabular}\n", file);
    free(widths);
    table_free(table);
    return good;
}

void table_free(TextTable *table) {
    array_free(&table->cells);
    pool_free(&table->strings);
}
