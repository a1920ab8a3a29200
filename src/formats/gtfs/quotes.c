#include "formats/gtfs/quotes.h"

#include <string.h>

enum { MOST_FIELDS = 256 };

typedef struct {
    char delimiter;
    uint32_t width;
    const char *end;
} Scan;

static bool is_break(char c) {
    return c == '\n' || c == '\r';
}

static const char *skip_spaces(const Scan *scan, const char *at) {
    while (at < scan->end && (*at == ' ' || *at == '\t') && *at != scan->delimiter)
        at++;
    return at;
}

static bool ends_field(const Scan *scan, const char *at) {
    return at == scan->end || *at == scan->delimiter || is_break(*at);
}

static const char *bare_end(const Scan *scan, const char *at) {
    while (!ends_field(scan, at))
        at++;
    return at;
}

/* Where a sound quoted field closes, the end where it is still open, or NULL. It may hold a line
 * break; one that holds a row's worth of delimiters after that is rows run together. */
static const char *closing_quote(const Scan *scan, const char *opening) {
    bool has_break = false;
    uint32_t delimiters = 0;
    for (const char *at = opening + 1; at < scan->end; at++) {
        if (*at == '"' && (at + 1 == scan->end || at[1] != '"'))
            return ends_field(scan, skip_spaces(scan, at + 1)) ? at : NULL;
        at += *at == '"';
        has_break |= is_break(*at);
        delimiters += has_break && *at == scan->delimiter && at[1] != ' ';
        if (scan->width > 1 && delimiters + 1 >= scan->width)
            return NULL;
    }
    return scan->end;
}

/* Where a sound row ends, or NULL. */
static const char *row_end(const Scan *scan, const char *at, bool is_last) {
    for (uint32_t fields = 0; fields < MOST_FIELDS; fields++, at++) {
        at = skip_spaces(scan, at);
        if (at < scan->end && *at == '"')
            at = closing_quote(scan, at);
        else if (at == scan->end)
            return at;
        if (!at || (at == scan->end && is_last))
            return NULL;
        at = bare_end(scan, at);
        if (at == scan->end || is_break(*at))
            return at;
    }
    return NULL;
}

/* On one line, a field closes at the first quote that ends a field, unless that quote has a partner
 * inside and a comma of prose after it. NULL where there is none. */
static const char *likely_closing(const Scan *line, const char *opening) {
    bool is_paired = true;
    for (const char *at = opening + 1; at < line->end; at++) {
        if (*at != '"')
            continue;
        const char *after = skip_spaces(line, at + 1);
        if (ends_field(line, after) && (is_paired || after + 1 >= line->end || after[1] != ' '))
            return at;
        is_paired = !is_paired;
    }
    return NULL;
}

static bool add_escaped(Bytes *out, const char *at, const char *end) {
    bool allocated = bytes_add(out, "\"", 1);
    for (; at < end && allocated; at++) {
        at += *at == '\\' && at + 1 < end && at[1] == '"';
        allocated = *at == '"' ? bytes_add(out, "\"\"", 2) : bytes_add(out, at, 1);
    }
    return allocated && bytes_add(out, "\"", 1);
}

/* Returns the field's end, or NULL for lack of memory. */
static const char *mend_field(const Scan *line, const char *at, Bytes *out) {
    at = skip_spaces(line, at);
    const char *bare = bare_end(line, at);
    const char *sound = at < bare && *at == '"' ? closing_quote(line, at) : at;
    if (sound == at || (sound && sound < line->end)) {
        const char *end = bare_end(line, sound);
        return bytes_add(out, at, (size_t)(end - at)) ? end : NULL;
    }
    /* As in "Mill" Road, a field that only starts with a quote was never quoted. */
    const char *second = memchr(at + 1, '"', (size_t)(bare - at - 1));
    const bool is_bare =
        second && !memchr(second + 1, '"', (size_t)(bare - second - 1)) && second[1] == ' ';
    const char *closing = is_bare ? NULL : likely_closing(line, at);
    if (!add_escaped(out, is_bare ? at : at + 1, closing ? closing : bare))
        return NULL;
    return closing ? bare_end(line, closing) : bare;
}

static bool mend_line(const Scan *line, const char *at, Bytes *out) {
    for (uint32_t fields = 0; fields < MOST_FIELDS; fields++, at++) {
        at = mend_field(line, at, out);
        if (!at || at == line->end)
            return at != NULL;
        if (!bytes_add(out, at, 1))
            return false;
    }
    return true;
}

bool quotes_mend(Dialect *dialect, Bytes *text, bool is_last, Bytes *out) {
    Scan scan = {dialect->delimiter, dialect->width, array_end(text)};
    while (!is_last && scan.end > text->items && !is_break(scan.end[-1]))
        scan.end--;
    const char *moved = text->items;
    const char *row =
        scan.end > moved && memchr(moved, '"', (size_t)(scan.end - moved)) ? moved : scan.end;
    /* The header goes first and alone, so that the rows are judged by its width. */
    while (row < scan.end && (dialect->width > 0 || row == moved)) {
        const char *end = row_end(&scan, row, is_last);
        if (end == scan.end && !is_last)
            break;
        if (!end) {
            for (end = row; end < scan.end && !is_break(*end);)
                end++;
            dialect->mended++;
            if (!bytes_add(out, moved, (size_t)(row - moved)) ||
                !mend_line(&(Scan){scan.delimiter, 0, end}, row, out))
                return false;
            moved = end;
        }
        row = end + (end < scan.end);
    }
    if (!bytes_add(out, moved, (size_t)(row - moved)))
        return false;
    bytes_drop(text, (size_t)(row - text->items));
    return true;
}
