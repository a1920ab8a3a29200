#include "base/text.h"

#include "base/array.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

int32_t text_next(const char **text) {
    const uint8_t *bytes = (const uint8_t *)*text;
    if (*bytes < 0x80) {
        *text += *bytes != 0;
        return *bytes;
    }
    int32_t character = 0;
    const ptrdiff_t length = utf8proc_iterate(bytes, (ptrdiff_t)strnlen(*text, 4), &character);
    *text += length > 0 ? length : 1;
    return length > 0 ? character : REPLACEMENT_CHARACTER;
}

bool text_is_ascii(const char *text) {
    for (; *text; text++)
        if ((uint8_t)*text >= 0x80)
            return false;
    return true;
}

bool text_is_control(int32_t character) {
    const bool breaks_or_reorders = (character >= 0x2028 && character <= 0x202E) ||
                                    (character >= 0x2066 && character <= 0x2069);
    return character < ' ' || (character >= 0x7F && character < 0xA0) || breaks_or_reorders;
}

/* Terminals give a column to a mark that stands beside its letter, as most Indic vowels do. */
int32_t text_character_width(int32_t character) {
    if (character < 0x300 || text_is_control(character))
        return 1;
    const int32_t width = utf8proc_charwidth(character);
    return width == 0 && utf8proc_category(character) == UTF8PROC_CATEGORY_MC ? 1 : width;
}

size_t text_fitting(const char *text, int32_t room) {
    size_t whole = 0;
    int32_t state = 0;
    int32_t before = 0;
    for (const char *at = text; room >= 0;) {
        const size_t length = (size_t)(at - text);
        const int32_t character = text_next(&at);
        if (!character)
            return length;
        whole = utf8proc_grapheme_break_stateful(before, character, &state) ? length : whole;
        room -= text_character_width(character);
        before = character;
    }
    return whole;
}

int32_t text_width(const char *text) {
    int32_t width = 0;
    while (*text)
        width += text_character_width(text_next(&text));
    return width;
}

char *text_printable(char *out, size_t size, const char *text) {
    size_t used = 0;
    while (*text) {
        int32_t character = text_next(&text);
        if (character == '\t' || character == '\n')
            character = ' ';
        else if (text_is_control(character))
            character = '?';
        uint8_t bytes[4];
        const size_t length = (size_t)utf8proc_encode_char(character, bytes);
        if (used + length >= size)
            break;
        memcpy(out + used, bytes, length);
        used += length;
    }
    out[used] = '\0';
    return out;
}

/* Text that is not UTF-8 is kept as it is. */
static char *mapped(Pool *pool, const char *text, size_t length, utf8proc_option_t options) {
    uint8_t *result = NULL;
    const ptrdiff_t size = utf8proc_map((const uint8_t *)text, (ptrdiff_t)length, &result, options);
    if (size < 0)
        return size == UTF8PROC_ERROR_NOMEM ? NULL : pool_bytes(pool, text, length);
    char *copy = pool_bytes(pool, (const char *)result, (size_t)size);
    free(result);
    return copy;
}

char *text_composed(Pool *pool, const char *text, size_t length) {
    /* Nothing below U+0300, whose first byte is 0xCC, composes. */
    for (size_t i = 0; i < length; i++)
        if ((uint8_t)text[i] >= 0xCC)
            return mapped(pool, text, length, UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    return pool_bytes(pool, text, length);
}

static char lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool text_starts(const char *text, const char *start) {
    for (; *start; start++, text++)
        if (lower(*text) != lower(*start))
            return false;
    return true;
}

bool text_same(const char *a, const char *b) {
    return text_starts(a, b) && !a[strlen(b)];
}

bool text_ends(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && text_starts(text + strlen(text) - strlen(end), end);
}

int32_t text_compare(const char *a, const char *b) {
    static const char digits[] = "0123456789";
    while (*a || *b) {
        const size_t a_digits = strspn(a, digits);
        const size_t b_digits = strspn(b, digits);
        if (a_digits > 0 && b_digits > 0 && a_digits != b_digits)
            return COMPARE(a_digits, b_digits);
        const size_t length = MAX(MIN(a_digits, b_digits), 1);
        const int32_t order = strncmp(a, b, length);
        if (order != 0)
            return order;
        a += length;
        b += length;
    }
    return 0;
}

/* Unicode does not count a stroke as an accent, but people who type "lodz" do. */
static char without_stroke(const char *text) {
    static const char *const letters[][2] = {
        {"ł", "l"}, {"ø", "o"}, {"đ", "d"}, {"ħ", "h"}, {"ı", "i"}};
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        if (strncmp(text, letters[i][0], 2) == 0)
            return letters[i][1][0];
    return '\0';
}

char *text_folded(Pool *pool, const char *text) {
    char *folded = text_is_ascii(text)
                       ? pool_copy(pool, text)
                       : mapped(pool, text, strlen(text),
                                UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                                    UTF8PROC_STRIPMARK | UTF8PROC_LUMP);
    if (!folded)
        return NULL;
    char *out = folded;
    for (const char *in = folded; *in; in++) {
        if ((uint8_t)*in >= 0x80 && without_stroke(in))
            *out++ = without_stroke(in++);
        else if (*in != ' ' || (out > folded && out[-1] != '.' && in[1] != ' ' && in[1] != '\0'))
            *out++ = lower(*in);
    }
    *out = '\0';
    return folded;
}

enum { LONGEST_COMPARED = 63 };

/* The first letters of a text, each without its case and accents. Returns how many. */
static size_t plain_letters(const char *text, int32_t *letters) {
    size_t count = 0;
    while (*text && count < LONGEST_COMPARED) {
        const int32_t character = text_next(&text);
        utf8proc_int32_t parts[18] = {0};
        if (character < 0x80)
            letters[count++] = (uint8_t)lower((char)character);
        else if (utf8proc_decompose_char(
                     character, parts, COUNT_OF(parts),
                     UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK, NULL) > 0)
            letters[count++] = parts[0];
    }
    return count;
}

uint32_t text_typos(const char *typed, const char *right) {
    int32_t a[LONGEST_COMPARED];
    int32_t b[LONGEST_COMPARED];
    const size_t a_length = plain_letters(typed, a);
    const size_t b_length = plain_letters(right, b);
    /* typos[i][j] is the answer for the first i letters of a and the first j of b. */
    uint8_t typos[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                typos[i][j] = (uint8_t)(i + j);
                continue;
            }
            int32_t least = typos[i - 1][j - 1] + (a[i - 1] != b[j - 1]);
            least = MIN(least, MIN(typos[i - 1][j], typos[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                least = MIN(least, typos[i - 2][j - 2] + 1);
            typos[i][j] = (uint8_t)least;
        }
    }
    return typos[a_length][b_length];
}

bool text_is_near(const char *typed, uint32_t typos) {
    int32_t letters[LONGEST_COMPARED];
    return typos <= (plain_letters(typed, letters) + 1) / 3;
}

const char *text_plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

void text_add(Text *words, const char *format, ...) {
    const size_t used = strlen(words->text);
    va_list values;
    va_start(values, format);
    vsnprintf(words->text + used, sizeof words->text - used, format, values);
    va_end(values);
}

Text text_cut(const char *text, int32_t room) {
    Text cut = {{0}};
    if (text_width(text) <= room)
        text_add(&cut, "%s", text);
    else
        text_add(&cut, "%.*s…", (int)text_fitting(text, room - 1), text);
    return cut;
}

Text text_in_one_line(const char *message) {
    Text text = {{0}};
    for (const char *at = message; *at; at += strspn(at, "\n ")) {
        text_add(&text, "%s%.*s",
                 at == message               ? ""
                 : text_ends(text.text, ":") ? " "
                                             : "; ",
                 (int)strcspn(at, "\n"), at);
        at += strcspn(at, "\n");
    }
    return text;
}
