#include "draw/markup.h"

#include "base/array.h"
#include "base/text.h"
#include "map/limits.h"

#include <string.h>

void markup_write(FILE *file, const char *text) {
    char safe[LIMIT_TEXT_BYTES + 1];
    for (const char *at = text_printable(safe, sizeof safe, text); *at;) {
        const char *start = at;
        const int32_t character = text_next(&at);
        if (character < 0x80 && strchr("&<>\"'", character))
            fprintf(file, "&#%d;", character);
        else if (character == 0xFFFE || character == 0xFFFF)
            fputc('?', file);
        else
            fwrite(start, 1, (size_t)(at - start), file);
    }
}

void latex_write(FILE *file, const char *text) {
    static const char *const words[][2] = {{"\\", "\\textbackslash{}"},
                                           {"~", "\\textasciitilde{}"},
                                           {"^", "\\textasciicircum{}"},
                                           {"<", "\\textless{}"},
                                           {">", "\\textgreater{}"},
                                           {"|", "\\textbar{}"},
                                           {"[", "{[}"},
                                           {"*", "{*}"},
                                           {"`", "{`}"},
                                           {"--", "-{}-"},
                                           {"∞", "$\\infty$"},
                                           {"≈", "$\\approx$"},
                                           {"→", "$\\rightarrow$"},
                                           {"×", "$\\times$"},
                                           {"…", "\\dots{}"},
                                           {"↺", "loop~"}};
    char safe[LIMIT_TEXT_BYTES + 1];
    for (text = text_printable(safe, sizeof safe, text); *text;) {
        size_t i = 0;
        while (i < COUNT_OF(words) && !text_starts(text, words[i][0]))
            i++;
        if (i < COUNT_OF(words))
            fputs(words[i][1], file);
        else
            fprintf(file, strchr("&%$#_{}", *text) ? "\\%c" : "%c", *text);
        text += i < COUNT_OF(words) ? strlen(words[i][0]) : 1;
    }
}

void markdown_write(FILE *file, const char *text) {
    for (; *text; text++)
        fprintf(file, strchr("\\`*_[]<>|&~$!#:@", *text) ? "\\%c" : "%c", *text);
}
