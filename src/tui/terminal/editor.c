#include "tui/terminal/editor.h"

#include "base/spawn.h"
#include "base/text.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *chosen_editor(void) {
    const char *visual = getenv("VISUAL");
    const char *editor = getenv("EDITOR");
    return visual && *visual ? visual : editor && *editor ? editor : "vi";
}

/* The setting is a shell command, and may have flags. The path is only ever an argument of that. */
bool editor_run(const char *path, uint32_t line, TmapError *error) {
    const char *editor = chosen_editor();
    char name[256];
    char command[1024];
    char file[PATH_MAX + 16];
    char place[16];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(editor, " "), editor);
    const bool is_code = text_ends(name, "code") || text_ends(name, "codium");
    const bool takes_colon = is_code || text_ends(name, "subl") || text_ends(name, "zed");
    snprintf(command, sizeof command, "%s \"$@\"", editor);
    snprintf(place, sizeof place, takes_colon ? ":%u" : "+%u", line);
    snprintf(file, sizeof file, "%s%s%s", *path == '/' ? "" : "./", path, takes_colon ? place : "");
    const char *words[] = {"sh",
                           "-c",
                           command,
                           "sh",
                           is_code       ? "--goto"
                           : takes_colon ? file
                                         : place,
                           is_code || !takes_colon ? file : NULL,
                           NULL};
    const int32_t status = spawn_wait(words, NULL, INFINITY);
    return status != SPAWN_MISSING ||
           error_set(error, "Cannot run '%s'. Set EDITOR to your editor.", editor);
}
