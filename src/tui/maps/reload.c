#include "tui/maps/reload.h"

#include <stdio.h>
#include <sys/stat.h>

#include "tui/maps/switch_map.h"

bool explorer_open_path(Explorer *explorer, const char *path, TmapError *error) {
    struct stat status;
    if (stat(path, &status) != 0 || !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return error_set(error, "there is no map called '%s'", path_base(path));
    const OpenOptions options = open_defaults();
    Opening opening;
    TmapMap *map = map_open(path, &options, &opening);
    const bool is_text = format_is_text(opening.format);
    *error = opening.error;
    opening_free(&opening);
    if (!map || !switch_afresh(explorer, map,
                               settings_of((TmapOptions){.algorithm = algorithm_default(map)}),
                               (When){0}, error)) {
        tmap_map_free(map);
        return false;
    }
    switch_keep(explorer, map);
    explorer->file.options = options;
    explorer->file.title = (Text){{0}};
    text_add(&explorer->file.title, "%s", path_base(path));
    snprintf(explorer->file.path.text, sizeof explorer->file.path.text, "%s", is_text ? path : "");
    error->message[0] = '\0';
    return true;
}
