#include "base/text.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/summary.h"
#include "formats/yaml/write.h"

typedef struct {
    OpenOptions options;
    ImportSummary summary;
    TmapMap *map;
} Import;

static bool write_import(FILE *file, const void *subject) {
    const Import *import = subject;
    fputs(
        "# Made by tmap import. Departures keep to their calendars, and the other times are averages.\n",
        file);
    summary_print_days(file, &import->summary, "#   ");
    return map_write(import->map, file);
}

static void print_summary(const Import *import, const char *output) {
    const TmapMap *map = import->map;
    char name[1024];
    fprintf(stderr, "Wrote %s: %s stops, %s line%s, %s route%s, from %s trip%s\n",
            text_printable(name, sizeof name, output), number_count(map->stops.count).text,
            number_count(map->lines.count).text, text_plural(map->lines.count),
            number_count(map->routes.count).text, text_plural(map->routes.count),
            number_count(import->summary.trips).text, text_plural(import->summary.trips));
    summary_print_days(stderr, &import->summary, "  ");
    if (map->foot_network)
        fprintf(
            stderr,
            "  %s of the stops are on the streets; walks to and from any others are estimates\n",
            number_count(import->summary.stops_on_streets).text);
    if (import->summary.are_streets_cut_short)
        fputs("  Warning: the extract says that it is cut short, so streets may be missing\n",
              stderr);
    summary_print_notes(stderr, &import->summary);
}

static bool write_plain(FILE *file, const void *map) {
    return map_write(map, file);
}

/* Any one file that is no feed. A second is its positions. */
static bool import_other(Args args, const char *output) {
    if (args.word_count > 2 || (args.word_count == 2 && args.flags[FLAG_POSITIONS]))
        return refuse(
            "only GTFS feeds can be joined; give one graph, and at most one file of its positions");
    args.flags[FLAG_POSITIONS] = args.word_count == 2 ? args.words[1] : args.flags[FLAG_POSITIONS];
    Opening opening;
    TmapMap *map = output_spares(output, args.flags[FLAG_POSITIONS]) &&
                           output_spares(output, map_path(args.words[0]).text)
                       ? load_map(args.words[0], &args, FIRST_FEW_FAULTS, &opening)
                       : NULL;
    const bool good = map && output_write(output, write_plain, map);
    char name[1024];
    if (good)
        fprintf(stderr, "Wrote %s: %s %s%s and %s link%s, from %s\n",
                text_printable(name, sizeof name, output), number_count(map->stops.count).text,
                map_noun(map), text_plural(map->stops.count), number_count(map->links.count).text,
                text_plural(map->links.count), format_title(opening.format));
    tmap_map_free(map);
    return good;
}

Status command_import(const Args *args) {
    const char *output = args->flags[FLAG_OUTPUT];
    Import import = {0};
    TmapError error;
    bool good =
        (output || refuse("name the map to write, as in -o city.yaml; -o - is standard output")) &&
        load_open_options(args, &import.options) &&
        output_spares(output, import.options.feed.water) &&
        output_spares(output, import.options.feed.streets);
    for (uint32_t i = 0; good && i < args->word_count; i++)
        good =
            output_spares(output, args->words[i]) &&
            (args->word_count == 1 || format_of(args->words[i]) != FORMAT_OSM ||
             refuse(
                 "%s is an OpenStreetMap extract; to have a feed's walks follow its streets, give it as --streets %s",
                 args->words[i], args->words[i]));
    if (!good)
        return STATUS_BAD_INPUT;
    if (map_exists(args->words[0]) && !text_ends(args->words[0], ".zip") &&
        format_of(map_path(args->words[0]).text) != FORMAT_GTFS)
        return import_other(*args, output) ? STATUS_DONE : STATUS_BAD_INPUT;
    import.options.feed.is_strict = true;
    import.map = import_feeds(&import.options.feed, &import.summary, &error);
    good = import.map ? output_write(output, write_import, &import) : refuse_for(&error);
    if (good)
        print_summary(&import, output);
    tmap_map_free(import.map);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
