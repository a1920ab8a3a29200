#include "map/words.h"

#include "base/text.h"

#include <string.h>

enum { TINY_WORD = 3, LONGEST_ABBREVIATION = 5 };

static const char SEPARATORS[] = " .,;:-/()'\"";

Words words_of(const char *folded) {
    Words words = {.count = 0};
    while (words.count < MOST_WORDS && *(folded += strspn(folded, SEPARATORS))) {
        const size_t length = strcspn(folded, SEPARATORS);
        words.items[words.count++] = (Word){folded, (uint32_t)length, folded[length] == '.'};
        folded += length;
    }
    return words;
}

static bool has_digit(Word word) {
    return strcspn(word.start, "0123456789") < word.length;
}

/* It keeps some of the letters in order, the first among them. With no full stop to vouch for it,
 * it has to be the word's start, or to end as the word does. */
static bool abbreviates(Word brief, Word whole) {
    if (brief.length >= whole.length || *brief.start != *whole.start || has_digit(brief))
        return false;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < whole.length && kept < brief.length; i++)
        kept += whole.start[i] == brief.start[kept];
    return kept == brief.length &&
           (brief.has_full_stop ||
            (brief.length >= TINY_WORD && brief.length <= LONGEST_ABBREVIATION &&
             (strncmp(brief.start, whole.start, brief.length) == 0 ||
              brief.start[brief.length - 1] == whole.start[whole.length - 1])));
}

static bool is_misspelt(Word typed, Word word) {
    if (typed.length <= TINY_WORD || has_digit(typed) || typed.length > word.length + 2 ||
        word.length > typed.length + 2)
        return false;
    Text texts[2] = {{{0}}, {{0}}};
    text_add(&texts[0], "%.*s", (int)typed.length, typed.start);
    text_add(&texts[1], "%.*s", (int)word.length, word.start);
    return text_typos(texts[0].text, texts[1].text) <= 1U + (typed.length > 7);
}

static bool fits_as(Word typed, Word word, WordFit fit) {
    if (fit == WORD_MISSPELT)
        return is_misspelt(typed, word);
    if (fit == WORD_ABBREVIATED)
        return abbreviates(word, typed) || abbreviates(typed, word);
    return (fit == WORD_SAME ? typed.length == word.length : typed.length < word.length) &&
           strncmp(typed.start, word.start, typed.length) == 0;
}

WordFits words_compare(const Words *typed, const Words *name, WordFit worst) {
    WordFits fits = {{WORD_MISSING}, {WORD_MISSING}};
    for (WordFit fit = WORD_SAME; fit >= worst && fit > WORD_MISSING; fit--)
        for (uint32_t i = 0; i < typed->count; i++)
            for (uint32_t j = 0; j < name->count && fits.of_typed[i] == WORD_MISSING; j++)
                if (fits.of_name[j] == WORD_MISSING &&
                    fits_as(typed->items[i], name->items[j], fit))
                    fits.of_typed[i] = fits.of_name[j] = fit;
    return fits;
}

bool words_are_all_in(const Words *typed, const Words *name) {
    const WordFits fits = words_compare(typed, name, WORD_ABBREVIATED);
    WordFit best = WORD_MISSING;
    for (uint32_t i = 0; i < typed->count; i++) {
        if (fits.of_typed[i] == WORD_MISSING)
            return false;
        best = MAX(best, fits.of_typed[i]);
    }
    return best >= WORD_BEGUN;
}

/* How many are missing; or NONE, where one of those is more than a tiny word. */
static uint32_t count_tiny_missing(const Words *words, const WordFit *fits) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < words->count; i++) {
        if (fits[i] == WORD_MISSING &&
            (words->items[i].length > TINY_WORD || has_digit(words->items[i])))
            return NONE;
        count += fits[i] == WORD_MISSING;
    }
    return count;
}

bool words_mean_the_same(const Words *typed, const Words *name) {
    const WordFits fits = words_compare(typed, name, WORD_ABBREVIATED);
    const uint32_t missing[] = {count_tiny_missing(typed, fits.of_typed),
                                count_tiny_missing(name, fits.of_name)};
    uint32_t found = 0;
    bool shares_a_word = false;
    for (uint32_t i = 0; i < typed->count; i++) {
        if (fits.of_typed[i] == WORD_BEGUN && has_digit(typed->items[i]))
            return false;
        found += fits.of_typed[i] != WORD_MISSING;
        shares_a_word |= fits.of_typed[i] == WORD_SAME && typed->items[i].length > TINY_WORD;
    }
    return shares_a_word && found >= 2 && MIN(missing[0], missing[1]) == 0 &&
           MAX(missing[0], missing[1]) != NONE;
}

double words_score(const Words *typed, const double weights[MOST_WORDS], const Words *name) {
    static const double worth[] = {
        [WORD_MISSPELT] = 0.7, [WORD_ABBREVIATED] = 0.7, [WORD_BEGUN] = 0.8, [WORD_SAME] = 1};
    const WordFits fits = words_compare(typed, name, WORD_MISSPELT);
    double all = 0;
    double answered = 0;
    bool is_telling = false;
    for (uint32_t i = 0; i < typed->count; i++) {
        all += weights[i];
        answered += weights[i] * worth[fits.of_typed[i]];
        is_telling |= typed->items[i].length > TINY_WORD && fits.of_typed[i] != WORD_MISSING &&
                      fits.of_typed[i] != WORD_ABBREVIATED;
    }
    uint32_t letters = 0;
    uint32_t used = 0;
    for (uint32_t i = 0; i < name->count; i++) {
        letters += name->items[i].length;
        used += fits.of_name[i] != WORD_MISSING ? name->items[i].length : 0;
    }
    return is_telling && letters > 0 ? answered / all * (0.6 + 0.4 * used / letters) : 0;
}
