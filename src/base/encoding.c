#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

size_t encoding_valid_length(const char *bytes, size_t length) {
    const uint8_t *text = (const uint8_t *)bytes;
    size_t at = 0;
    while (at < length) {
        int32_t character = 0;
        const ptrdiff_t size =
            text[at] < 0x80 ? 1 : utf8proc_iterate(text + at, (ptrdiff_t)(length - at), &character);
        if (size < 0)
            break;
        at += (size_t)size;
    }
    return at;
}

Encoding encoding_guess(const char *bytes, size_t length) {
    if (length >= 2 && memcmp(bytes, "\xFF\xFE", 2) == 0)
        return ENCODING_UTF16LE;
    if (length >= 2 && memcmp(bytes, "\xFE\xFF", 2) == 0)
        return ENCODING_UTF16BE;
    if (length >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return ENCODING_UTF16LE;
    if (length >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return ENCODING_UTF16BE;
    return encoding_valid_length(bytes, length) == length ? ENCODING_UTF8 : ENCODING_WINDOWS_1252;
}

/* Whether there are more whole UTF-8 characters beyond ASCII than bytes that belong to none. */
static bool is_mostly_utf8(const char *bytes, size_t length) {
    int64_t lead = 0;
    for (size_t at = 0; at < length; at++) {
        for (const size_t end = at + encoding_valid_length(bytes + at, length - at); at < end; at++)
            lead += (uint8_t)bytes[at] >= 0xC0;
        lead -= at < length;
    }
    return lead > 0;
}

/* Returns the end of what it wrote, which is at most three bytes for each. */
static char *convert(iconv_t converter, size_t unit, const char *bytes, size_t length, char *out) {
    static const char replacement[3] = {'\xEF', '\xBF', '\xBD'};
    size_t room = 3 * length;
    char *in = NULL; /* iconv only reads it, but does not say so */
    memcpy((void *)&in, (const void *)&bytes, sizeof in);
    while (iconv(converter, &in, &length, &out, &room) == (size_t)-1 && errno == EILSEQ) {
        out = mempcpy(out, replacement, sizeof replacement);
        room -= sizeof replacement;
        in += unit;
        length -= unit;
    }
    return out;
}

static char *convert_strays(iconv_t converter, const char *bytes, size_t length, char *out) {
    for (size_t at = 0; at < length; at++) {
        const size_t valid = encoding_valid_length(bytes + at, length - at);
        out = mempcpy(out, bytes + at, valid);
        at += valid;
        out = convert(converter, 1, bytes + at, at < length, out);
    }
    return out;
}

char *encoding_to_utf8(Encoding encoding, const char *bytes, size_t length, size_t *utf8_length) {
    static const char *const names[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    const size_t unit = encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE ? 2 : 1;
    iconv_t converter = iconv_open("UTF-8", names[encoding]);
    if ((intptr_t)converter == -1)
        return NULL;
    char *utf8 = malloc(3 * length + 1);
    if (utf8) {
        /* A word pasted into a UTF-8 file from elsewhere must not garble all the rest. */
        char *end = unit == 1 && is_mostly_utf8(bytes, length)
                        ? convert_strays(converter, bytes, length, utf8)
                        : convert(converter, unit, bytes, length, utf8);
        *end = '\0';
        *utf8_length = (size_t)(end - utf8);
    }
    iconv_close(converter);
    return utf8;
}

size_t encoding_mark_length(const char *bytes, size_t length) {
    return length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}
