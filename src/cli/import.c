#include "base/text.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "formats/yaml/write.h"

#include <string.h>

typedef struct {
    ImportOptions options;
    ImportSummary summary;
    TmapMap *map;
} Import;

/* Only the feed's own name, so that the map is the same bytes wherever the feed lies. */
static void print_days(FILE *file, const Import *import, const char *indent) {
    const ImportOptions *options = &import->options;
    for (uint32_t i = 0; i < options->feed_count; i++) {
        const int32_t day = import->summary.days[i];
        char path[1024];
        size_t end = strlen(text_printable(path, sizeof path, options->feeds[i]));
        while (end > 1 && path[end - 1] == '/')
            path[--end] = '\0';
        const char *slash = strrchr(path, '/');
        fprintf(file, "%s%s: ", indent, slash ? slash + 1 : path);
        if (day == NO_DAY)
            fputs("none of these modes\n", file);
        else
            fprintf(
                file, "%s %s, %02d:%02d-%02d:%02d\n", date_weekday_name(day), date_text(day).text,
                options->opens_s / 3600, options->opens_s / 60 % 60,
                (options->closes_s -
                 (options->closes_s > DAY_SECONDS && options->opens_s < DAY_SECONDS ? DAY_SECONDS
                                                                                    : 0)) /
                    3600,
                options->closes_s / 60 % 60);
    }
}

static bool write_import(FILE *file, const void *subject) {
    const Import *import = subject;
    fputs("# Made by tmap import. Times are averages over these hours, not departures.\n", file);
    print_days(file, import, "#   ");
    return map_write(import->map, file);
}

static void print_notes(const ImportSummary *summary, const char *heading, ImportNote first,
                        ImportNote end) {
    for (uint32_t note = first; note < end; note++) {
        if (summary->notes[note] == 0)
            continue;
        fprintf(stderr, "%s%9s  %s\n", heading, number_count(summary->notes[note]).text,
                IMPORT_NOTES[note]);
        heading = "";
    }
}

static void print_summary(const Import *import, const char *output) {
    const TmapMap *map = import->map;
    char name[1024];
    fprintf(stderr, "Wrote %s: %s stops, %s line%s, %s route%s, from %s trip%s\n",
            text_printable(name, sizeof name, output), number_count(map->stops.count).text,
            number_count(map->lines.count).text, text_plural(map->lines.count),
            number_count(map->routes.count).text, text_plural(map->routes.count),
            number_count(import->summary.trips).text, text_plural(import->summary.trips));
    print_days(stderr, import, "  ");
    print_notes(&import->summary, "Dropped:\n", 0, MENDED_PLATFORM);
    print_notes(&import->summary, "Mended:\n", MENDED_PLATFORM, NOTE_COUNT);
}

Status command_import(const Args *args) {
    const char *output = args->flags[FLAG_OUTPUT];
    Import import = {0};
    TmapError error;
    bool good =
        (output || refuse("name the map to write, as in -o city.yaml; -o - is standard output")) &&
        load_import_options(args, &import.options) && output_spares(output, import.options.water);
    for (uint32_t i = 0; good && i < args->word_count; i++)
        good = output_spares(output, args->words[i]);
    if (!good)
        return STATUS_BAD_INPUT;
    import.map = import_feeds(&import.options, &import.summary, &error);
    good = import.map ? output_write(output, write_import, &import) : refuse_for(&error);
    if (good)
        print_summary(&import, output);
    tmap_map_free(import.map);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
