#include "formats/gtfs/table.h"

#include "base/choice.h"
#include "base/encoding.h"
#include "base/text.h"

#include <csv.h>
#include <string.h>

enum {
    CHUNK_BYTES = 1 << 16,
    FIELD_BYTES = 512,
    WIDEST = 256,
    LONGEST_FIELD = 1 << 20,
    UNWANTED = 0xFF
};

typedef struct {
    const Table *table;
    void *context;
    const char *feed;
    TmapError *error;
    bool good;
    uint32_t rows, column, header_width;
    uint8_t wanted_as[WIDEST]; /* for each column of the file, its place among the wanted ones */
    char fields[MOST_COLUMNS][FIELD_BYTES];
    const char *row[MOST_COLUMNS];
    char chunk[CHUNK_BYTES];
} Reading;

static bool is_space(char c) {
    return (uint8_t)c <= ' ';
}

static void open_quote(Reading *reading) {
    if (reading->good)
        reading->good = error_set(
            reading->error, "%s: %s, row %u: a quote is left open, and swallows the rows after it",
            reading->feed, reading->table->file, reading->rows + 1);
}

/* A field may hold a line break. One that holds a row's worth of commas too is rows run together.
 */
static bool swallows_rows(const Reading *reading, const char *text, size_t length) {
    const char *after_break = memchr(text, '\n', length);
    uint32_t commas = 0;
    for (const char *c = after_break; c && c < text + length; c++)
        commas += *c == ',' && c[1] != ' ';
    return after_break && commas + 1 >= reading->header_width;
}

static void on_field(void *bytes, size_t length, void *context) {
    Reading *reading = context;
    const char *text = bytes;
    const uint32_t column = reading->column++;
    if (length > 2 * (size_t)reading->header_width && reading->rows > 0 &&
        swallows_rows(reading, text, length))
        open_quote(reading);
    if (column >= WIDEST || (reading->rows > 0 && reading->wanted_as[column] == UNWANTED))
        return;
    for (; length > 0 && is_space(*text); length--)
        text++;
    while (length > 0 && is_space(text[length - 1]))
        length--;
    length = length < FIELD_BYTES ? length : encoding_valid_length(text, FIELD_BYTES - 1);
    char *field = reading->fields[reading->rows > 0 ? reading->wanted_as[column] : 0];
    if (length > 0)
        memcpy(field, text, length);
    field[length] = '\0';
    if (reading->rows > 0)
        return;
    const uint32_t wanted = choice_find(reading->table->columns, field);
    if (wanted != NONE && !memchr(reading->wanted_as, (int)wanted, WIDEST))
        reading->wanted_as[column] = (uint8_t)wanted;
}

static void check_header(Reading *reading) {
    reading->header_width = reading->column;
    for (uint32_t i = 0; i < reading->table->required && reading->good; i++)
        if (!memchr(reading->wanted_as, (int)i, WIDEST))
            reading->good =
                error_set(reading->error, "%s: %s lacks the required column '%s'", reading->feed,
                          reading->table->file, reading->table->columns[i]);
}

static void on_row_end(int terminator, void *context) {
    (void)terminator;
    Reading *reading = context;
    if (reading->rows++ == 0)
        check_header(reading);
    else if (reading->good)
        reading->good =
            reading->table->on_row(reading->context, reading->row) || error_memory(reading->error);
    reading->column = 0;
    for (uint32_t i = 0; i < MOST_COLUMNS; i++)
        reading->fields[i][0] = '\0';
}

/* The reference asks for commas, but spreadsheets also save with semicolons or tabs. */
static uint8_t delimiter_of(const char *text, size_t length) {
    const char *end = memchr(text, '\n', length);
    for (const char *delimiter = ",;\t"; *delimiter; delimiter++)
        if (memchr(text, *delimiter, end ? (size_t)(end - text) : length))
            return (uint8_t)*delimiter;
    return ',';
}

static void parse_chunk(Reading *reading, struct csv_parser *parser, Encoding encoding,
                        size_t length, bool is_first) {
    const bool is_wide = encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE;
    char *converted = is_wide ? encoding_to_utf8(encoding, reading->chunk, length, &length) : NULL;
    const char *text = is_wide ? converted : reading->chunk;
    const size_t mark = text && is_first ? encoding_mark_length(text, length) : 0;
    if (text && is_first)
        csv_set_delim(parser, delimiter_of(text, length));
    if (!text || csv_parse(parser, text + mark, length - mark, on_field, on_row_end, reading) !=
                     length - mark)
        reading->good = error_memory(reading->error);
    if (csv_get_buffer_size(parser) > LONGEST_FIELD)
        open_quote(reading);
    free(converted);
}

static void parse_member(Reading *reading, Member *member, const Progress *progress) {
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL);
    csv_set_blk_size(&parser, CHUNK_BYTES);
    Encoding encoding = ENCODING_UTF8;
    char task[256];
    snprintf(task, sizeof task, "%s: %s", reading->feed, member->name);
    for (size_t filled = 1; filled > 0 && reading->good;) {
        const bool is_first = member->bytes_read == 0;
        reading->good = member_read(member, reading->chunk, CHUNK_BYTES, &filled, reading->error);
        if (!reading->good)
            break;
        if (is_first)
            encoding = encoding_guess(reading->chunk, MIN(filled, 4));
        parse_chunk(reading, &parser, encoding, filled, is_first);
        progress_show(progress, task, (double)member->bytes_read / (double)MAX(member->size, 1));
    }
    csv_fini(&parser, on_field, on_row_end, reading);
    csv_free(&parser);
    if (reading->good && reading->rows == 0 && !reading->table->optional)
        reading->good = error_set(reading->error, "%s: the required file %s is empty",
                                  reading->feed, member->name);
}

bool table_read(const Table *table, Archive *archive, void *context, const Progress *progress,
                TmapError *error) {
    if (!archive_has(archive, table->file))
        return table->optional ||
               error_set(error, "%s: the required file %s is missing; is this a GTFS feed?",
                         archive->path, table->file);
    Reading *reading = calloc(1, sizeof *reading);
    if (!reading)
        return error_memory(error);
    reading->table = table;
    reading->context = context;
    reading->feed = archive->path;
    reading->error = error;
    memset(reading->wanted_as, UNWANTED, WIDEST);
    for (uint32_t i = 0; i < MOST_COLUMNS; i++)
        reading->row[i] = reading->fields[i];
    Member member;
    reading->good = member_open(&member, archive, table->file, error);
    if (reading->good)
        parse_member(reading, &member, progress);
    member_close(&member);
    const bool good = reading->good;
    free(reading);
    return good;
}

const char *table_text(Pool *pool, const char *field) {
    size_t length = strlen(field);
    if (encoding_valid_length(field, length) == length)
        return text_composed(pool, field, length);
    char *converted = encoding_to_utf8(ENCODING_WINDOWS_1252, field, length, &length);
    const char *text = converted ? pool_copy(pool, converted) : NULL;
    free(converted);
    return text;
}

static const char *read_digits(const char *text, uint32_t *number) {
    const char *start = text;
    for (*number = 0; *text >= '0' && *text <= '9' && text - start < 9; text++)
        *number = *number * 10 + (uint32_t)(*text - '0');
    return text;
}

uint32_t table_integer(const char *field, uint32_t otherwise) {
    uint32_t number = 0;
    const char *rest = read_digits(field, &number);
    /* Spreadsheets turn 3 into 3.0. */
    return rest > field && (!*rest || strcmp(rest, ".0") == 0) ? number : otherwise;
}

int32_t table_seconds(const char *field) {
    uint32_t hours = 0;
    uint32_t minutes = 0;
    uint32_t seconds = 0;
    const char *rest = read_digits(field, &hours);
    if (rest == field || *rest != ':')
        return -1;
    rest = read_digits(rest + 1, &minutes);
    if (*rest == ':')
        rest = read_digits(rest + 1, &seconds);
    return (!*rest || *rest == '.') && hours < 1000 && minutes <= 60 && seconds <= 60
               ? (int32_t)(hours * 3600 + minutes * 60 + seconds)
               : -1;
}
