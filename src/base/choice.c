#include "base/choice.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

static int32_t plain(char c) {
    if (c >= 'A' && c <= 'Z')
        return c - 'A' + 'a';
    return c == '_' ? '-' : c;
}

uint32_t choice_find(const char *const *words, const char *typed) {
    for (uint32_t i = 0; words[i]; i++)
        for (size_t at = 0; plain(words[i][at]) == plain(typed[at]); at++)
            if (!typed[at])
                return i;
    return NONE;
}

const char *choice_nearest(const char *const *words, const char *typed) {
    const char *nearest = NULL;
    uint32_t least = NONE;
    for (; *words; words++) {
        /* "latitude" is no slip for "lat", but it plainly means it. */
        const bool spelt_out = strlen(*words) > 2 && strncmp(typed, *words, strlen(*words)) == 0;
        const uint32_t typos = spelt_out ? 1 : text_typos(typed, *words);
        if (typos < least && text_is_near(typed, typos)) {
            least = typos;
            nearest = *words;
        }
    }
    return nearest;
}

Advice choice_advice(const char *const *words, const char *typed) {
    Advice advice = {"use"};
    const char *nearest = choice_nearest(words, typed);
    if (nearest) {
        snprintf(advice.text, sizeof advice.text, "did you mean '%s'?", nearest);
        return advice;
    }
    for (size_t i = 0; words[i]; i++) {
        const size_t used = strlen(advice.text);
        const char *before = words[i + 1] ? "," : " or";
        snprintf(advice.text + used, sizeof advice.text - used, "%s %s", i ? before : "", words[i]);
    }
    return advice;
}
