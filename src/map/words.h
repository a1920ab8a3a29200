/* Comparing what a person has typed with a name, word by word. Both texts are folded. It knows no
 * language: an abbreviation is known by its letters, and a common word by counting. */
#pragma once

#include "base/array.h"

enum { MOST_WORDS = 12 };

typedef struct {
    const char *start;
    uint32_t length;
    bool has_full_stop;
} Word;

typedef struct {
    Word items[MOST_WORDS];
    uint32_t count;
} Words;

/* The first few. They point into the text. */
Words words_of(const char *folded);

/* From the worst to the best. Either word may be the abbreviation, as "Sto." is of "Santo". */
typedef enum { WORD_MISSING, WORD_MISSPELT, WORD_ABBREVIATED, WORD_BEGUN, WORD_SAME } WordFit;

/* Each word of the name answers one typed word at most. */
typedef struct {
    WordFit of_typed[MOST_WORDS], of_name[MOST_WORDS];
} WordFits;

/* No fit is worse than `worst`, unless the word is missing. */
WordFits words_compare(const Words *typed, const Words *name, WordFit worst);

/* Whether the name has every typed word, and not only by abbreviations. */
bool words_are_all_in(const Words *typed, const Words *name);

/* Whether the two are one name, but for abbreviations and for tiny words that one of them lacks. */
bool words_mean_the_same(const Words *typed, const Words *name);

/* From 0 to 1: the share of the typed words' weight that the name answers, and less where it has
 * other words too. */
double words_score(const Words *typed, const double weights[MOST_WORDS], const Words *name);
