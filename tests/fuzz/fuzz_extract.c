/* The input is an OpenStreetMap extract. It is written into the current folder, and whatever
 * imports must load. */
#include "formats/osm/streets.h"
#include "fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Report report = {.path = "city.osm"};
    TmapError error;
    save(report.path, bytes, length);
    TmapMap *map = streets_import(&report, (Travel)(length % 3), NULL, NULL, &error);
    if (map)
        check_it_loads_again(map);
    tmap_map_free(map);
    report_free(&report);
    return 0;
}
