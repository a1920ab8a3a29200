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

char *encoding_to_utf8(Encoding encoding, const char *bytes, size_t length, size_t *utf8_length) {
    static const char *const names[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    static const char replacement[3] = {'\xEF', '\xBF', '\xBD'};
    const size_t unit = encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE ? 2 : 1;
    iconv_t converter = iconv_open("UTF-8", names[encoding]);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t room = 3 * length;
    char *utf8 = malloc(room + 1);
    if (utf8) {
        char *in = NULL; /* iconv only reads it, but does not say so */
        memcpy((void *)&in, (const void *)&bytes, sizeof in);
        char *out = utf8;
        while (iconv(converter, &in, &length, &out, &room) == (size_t)-1 && errno == EILSEQ) {
            memcpy(out, replacement, sizeof replacement);
            out += sizeof replacement;
            room -= sizeof replacement;
            in += unit;
            length -= unit;
        }
        *out = '\0';
        *utf8_length = (size_t)(out - utf8);
    }
    iconv_close(converter);
    return utf8;
}

size_t encoding_mark_length(const char *bytes, size_t length) {
    return length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}
