#include "formats/gtfs/names.h"

#include "base/choice.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

static bool is_capital(int32_t character) {
    return utf8proc_category(character) == UTF8PROC_CATEGORY_LU;
}

bool name_is_capitals(const char *name) {
    uint32_t capitals = 0;
    while (*name) {
        const int32_t character = text_next(&name);
        if (utf8proc_category(character) == UTF8PROC_CATEGORY_LL)
            return false;
        capitals += is_capital(character);
    }
    return capitals >= 3;
}

static const char *word_end(const char *at) {
    for (const char *next = at; is_capital(text_next(&next));)
        at = next;
    return at;
}

typedef enum { KEEP, FIRST_ONLY, ALL_SMALL } Casing;

static Casing casing_of(const char *name, const char *start, const char *end) {
    static const char *const joining[] = {"da", "das", "de",  "del", "di", "do", "dos", "du",
                                          "of", "the", "and", "at",  "e",  "y",  NULL};
    char word[32];
    snprintf(word, sizeof word, "%.*s", (int)(end - start), start);
    if (start > name && start[-1] == ' ' && *end == ' ' && choice_find(joining, word) != NONE)
        return ALL_SMALL;
    if (start > name && start[-1] == '\'' && strcmp(word, "S") == 0)
        return ALL_SMALL;
    const bool is_roman = strspn(word, "IVX") == strlen(word);
    const bool is_initials = text_is_ascii(word) && !strpbrk(word, "AEIOUY") && *end != '.';
    return is_roman || is_initials ? KEEP : FIRST_ONLY;
}

const char *name_softened(Pool *pool, const char *name) {
    if (!name_is_capitals(name))
        return name;
    uint8_t softened[2048];
    size_t length = 0;
    const char *end = name;
    Casing casing = KEEP;
    for (const char *at = name; *at && length + 4 < sizeof softened;) {
        const bool starts_word = at >= end;
        if (starts_word) {
            end = word_end(at);
            casing = casing_of(name, at, end);
        }
        const int32_t character = text_next(&at);
        const bool small = casing == ALL_SMALL || (casing == FIRST_ONLY && !starts_word);
        length += (size_t)utf8proc_encode_char(small ? utf8proc_tolower(character) : character,
                                               softened + length);
    }
    return pool_bytes(pool, (const char *)softened, length);
}
