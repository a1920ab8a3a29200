/* The input is a feed's tables with a form feed after each, or else a zip. It is written into the
 * current folder and imported, and whatever imports must load. */
#include "formats/gtfs/import.h"
#include "fuzz/target.h"

#include <string.h>

static const char *const TABLES[] = {
    "agency.txt", "stops.txt",      "routes.txt",      "calendar.txt", "calendar_dates.txt",
    "trips.txt",  "stop_times.txt", "frequencies.txt", "shapes.txt",   "transfers.txt"};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    const bool is_zip = length > 2 && memcmp(bytes, "PK", 2) == 0;
    const char *path = is_zip ? "feed.zip" : ".";
    if (is_zip)
        save(path, bytes, length);
    for (size_t i = 0, at = 0; !is_zip && i < COUNT_OF(TABLES); i++) {
        const uint8_t *end = memchr(bytes + at, '\f', length - at);
        const size_t size = end ? (size_t)(end - bytes) - at : length - at;
        save(TABLES[i], bytes + at, size);
        at = MIN(at + size + 1, length);
    }
    ImportOptions options = import_defaults();
    ImportSummary summary;
    TmapError error;
    options.paths = &path;
    options.path_count = 1;
    TmapMap *map = import_feeds(&options, &summary, &error);
    if (map)
        check_it_loads_again(map);
    tmap_map_free(map);
    return 0;
}
