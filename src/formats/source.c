#include "formats/source.h"

#include "base/encoding.h"
#include "base/text.h"
#include "map/limits.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static const FilePos WHOLE_FILE = {0, 0};
static const size_t MOST_BYTES = (size_t)LIMIT_FILE_MIB << 20;

FilePos source_place(const Report *report, size_t offset) {
    FilePos place = {1, 1};
    for (size_t i = 0; i < offset && i < report->source_length; i++) {
        if (report->source[i] == '\n')
            place = (FilePos){place.line + 1, 1};
        else
            place.column += (report->source[i] & 0xC0) != 0x80;
    }
    return place;
}

/* Drops the byte order mark, turns CR and CRLF into LF, and notes where lines start. */
static bool split_lines(Report *report) {
    char *text = report->source;
    size_t kept = 0;
    bool allocated = array_push(&report->line_starts, 0);
    for (size_t i = encoding_mark_length(text, report->source_length); i < report->source_length;
         i++) {
        if (text[i] != '\r' && text[i] != '\n') {
            text[kept++] = text[i];
            continue;
        }
        i += text[i] == '\r' && text[i + 1] == '\n';
        text[kept++] = '\n';
        allocated = allocated && array_push(&report->line_starts, (uint32_t)kept);
    }
    text[kept] = '\0';
    report->source_length = kept;
    return report_memory(report, allocated);
}

static bool looks_binary(const char *text, size_t length) {
    size_t controls = 0;
    for (size_t i = 0; i < MIN(length, 1024); i++)
        controls += (uint8_t)text[i] < ' ' && !strchr("\t\r\n", text[i]);
    return controls > 8 || memchr(text, '\0', length);
}

/* As DOT's charset does, or XML's declaration. Windows-1252 has all the letters of Latin-1. */
static bool declares_latin1(const char *text) {
    static const char *const keys[] = {"charset", "encoding"};
    static const char *const names[] = {"latin1",     "latin-1",   "l1",         "iso-8859-1",
                                        "iso_8859-1", "iso8859-1", "iso-ir-100", "windows-1252"};
    for (size_t key = 0; key < COUNT_OF(keys); key++) {
        const char *at = strstr(text, keys[key]);
        const char *value = at ? at + strlen(keys[key]) : "";
        for (size_t i = 0; value[strspn(value, " ")] == '=' && i < COUNT_OF(names); i++)
            if (text_starts(value + strspn(value, " =\"'"), names[i]))
                return true;
    }
    return false;
}

const char *source_advice(const char *path, const char *otherwise) {
    static const char *const WORKBOOKS[] = {".xlsx", ".xlsm", ".xls", ".ods", ".numbers"};
    for (uint32_t i = 0; i < COUNT_OF(WORKBOOKS); i++)
        if (text_ends(path, WORKBOOKS[i]))
            return "a spreadsheet has to be saved as CSV first";
    return otherwise;
}

/* Takes over `bytes`, which has room for a terminator. */
static bool decode(Report *report, char *bytes, size_t length) {
    bytes[length] = '\0';
    report->source = bytes;
    report->source_length = length;
    if (strncmp(bytes, "PK\3\4", 4) == 0)
        return report_error(
            report, WHOLE_FILE, "this is a zip file; %s",
            source_advice(report->path, "if it is a GTFS feed, 'tmap import' makes a map of it"));
    const Encoding encoding = encoding_guess(bytes, length);
    const FilePos first_odd = encoding == ENCODING_WINDOWS_1252
                                  ? source_place(report, encoding_valid_length(bytes, length))
                                  : WHOLE_FILE;
    if (encoding != ENCODING_UTF8) {
        report->source = encoding_to_utf8(encoding, bytes, length, &report->source_length);
        free(bytes);
        if (!report_memory(report, report->source != NULL))
            return false;
    }
    if (looks_binary(report->source, report->source_length))
        return report_error(report, WHOLE_FILE, "this is a binary file; %s",
                            source_advice(report->path, "save it as plain text"));
    if (encoding == ENCODING_WINDOWS_1252 && !declares_latin1(report->source))
        report_warning(report, first_odd,
                       "this is not UTF-8, and was read as Windows-1252; save the file as UTF-8");
    return split_lines(report);
}

bool source_from_bytes(Report *report, const char *bytes, size_t length) {
    char *copy = malloc(length + 1);
    return report_memory(report, copy != NULL) &&
           decode(report, memcpy(copy, bytes, length), length);
}

static bool too_large(Report *report) {
    return report_error(report, WHOLE_FILE, "the file is too large: the limit is %d MiB",
                        LIMIT_FILE_MIB);
}

/* Reads to the end, since a pipe does not know its size. */
static bool read_all(Report *report, FILE *file, size_t expected) {
    ARRAY(char) bytes = {0};
    bool good = true;
    do {
        const size_t wanted = MAX(expected, bytes.count + 65536U) + 2;
        good = bytes.count > MOST_BYTES ? too_large(report)
                                        : report_memory(report, array_reserve(&bytes, wanted));
        if (good)
            bytes.count += (uint32_t)fread(array_end(&bytes), 1, wanted - bytes.count - 1, file);
        if (good && ferror(file))
            good = report_error(report, WHOLE_FILE, "cannot read it: %s", strerror(errno));
    } while (good && !feof(file));
    if (good)
        return decode(report, bytes.items, bytes.count);
    array_free(&bytes);
    return false;
}

bool source_from_file(Report *report) {
    FILE *file = fopen(report->path, "rb");
    if (!file)
        return report_error(report, WHOLE_FILE, "cannot open it: %s", strerror(errno));
    struct stat status = {0};
    bool good = false;
    if (fstat(fileno(file), &status) == 0 && S_ISDIR(status.st_mode))
        good = report_error(report, WHOLE_FILE, "this is a folder; name a file in it");
    else if ((size_t)status.st_size > MOST_BYTES)
        good = too_large(report);
    else
        good = read_all(report, file, (size_t)status.st_size);
    fclose(file);
    return good;
}

bool source_keep_lines(Report *report, uint32_t count, uint32_t last) {
    if (last > 0 && last < report->line_starts.count) {
        report->source_length = report->line_starts.items[last];
        report->source[report->source_length] = '\0';
        report->line_starts.count = last;
    }
    if (count == 0)
        return true;
    if (!*report_line(report, count + 1))
        return report_error(report, WHOLE_FILE, "passing over %u lines leaves nothing of this file",
                            count);
    const uint32_t start = report->line_starts.items[count];
    memset(report->source, '\n', count);
    memmove(report->source + count, report->source + start, report->source_length - start + 1);
    report->source_length -= start - count;
    for (uint32_t line = 0; line < report->line_starts.count; line++)
        report->line_starts.items[line] =
            line < count ? line : report->line_starts.items[line] - (start - count);
    return true;
}

bool source_from_writer(Report *report, FileWriter write_subject, const void *subject) {
    char *bytes = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&bytes, &length);
    const bool is_written = file && write_subject(file, subject);
    const bool good = report_memory(report, file && fclose(file) == 0 && is_written) &&
                      source_from_bytes(report, bytes, length);
    free(bytes);
    return good;
}
