#include "cli/pairs.h"

#include "base/encoding.h"
#include "base/text.h"
#include "cli/messages.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static bool is_header(const char *line) {
    if (!text_starts(line, "from") || !strspn(line + 4, " \t"))
        return false;
    const char *second = line + 4 + strspn(line + 4, " \t");
    return text_starts(second, "to") && strchr(" \t", second[2]);
}

static PairLine resolve(Finder *finder, char *text, TmapError *error, uint32_t *column) {
    PairLine line = {.from = text, .to = "", .fault = error->message};
    char *tab = strchr(text, '\t');
    *column = 1;
    if (!tab) {
        error_write(error, "this line has no tab; write the origin, a tab and the destination");
        return line;
    }
    *tab = '\0';
    tab[1 + strcspn(tab + 1, "\t")] = '\0';
    line.to = tab + 1;
    if (!finder_resolve_site(finder, line.from, &line.ends.from, error))
        return line;
    *column = (uint32_t)text_width(line.from) + 2;
    if (finder_resolve_site(finder, line.to, &line.ends.to, error))
        line.fault = NULL;
    return line;
}

bool pairs_read(const char *path, const TmapMap *map, PairVisitor visit, void *context) {
    const bool is_stdin = strcmp(path, "-") == 0;
    FILE *file = is_stdin ? stdin : fopen(path, "r");
    if (!file)
        return refuse("%s: cannot open it: %s", path, strerror(errno));
    Finder finder = {.map = map};
    char *buffer = NULL;
    size_t size = 0;
    bool all_good = true;
    bool going = true;
    for (uint32_t number = 1, seen = 0; going && getline(&buffer, &size, file) >= 0; number++) {
        char *text = buffer + encoding_mark_length(buffer, strlen(buffer));
        text[strcspn(text, "\r\n")] = '\0';
        if (!text[strspn(text, " \t")] || (seen++ == 0 && is_header(text)))
            continue;
        TmapError error;
        uint32_t column = 1;
        const PairLine line = resolve(&finder, text, &error, &column);
        char name[256];
        if (line.fault)
            fprintf(stderr, "%s:%u:%u: %s\n", text_printable(name, sizeof name, path), number,
                    column, line.fault);
        all_good &= !line.fault;
        going = visit(context, &line);
    }
    if (going && !feof(file))
        going = refuse("%s: cannot read it: %s", path, strerror(errno));
    free(buffer);
    finder_free(&finder);
    if (!is_stdin)
        fclose(file);
    return all_good && going;
}
