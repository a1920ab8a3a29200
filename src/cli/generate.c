#include "map/generate.h"

#include "cli/commands.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "formats/yaml/write.h"
#include "map/limits.h"

static bool write_city(FILE *file, const void *map) {
    return map_write(map, file);
}

Status command_generate(const Args *args) {
    uint64_t stops = 1000;
    uint64_t seed = 1;
    if (!args_integer(args, FLAG_STOPS, 2, LIMIT_STOPS, &stops) ||
        !args_integer(args, FLAG_SEED, 0, UINT64_MAX, &seed))
        return STATUS_BAD_INPUT;
    TmapMap *map = map_generate((uint32_t)stops, seed);
    const bool written =
        map ? output_write(args->flags[FLAG_OUTPUT], write_city, map) : refuse("out of memory");
    tmap_map_free(map);
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}
