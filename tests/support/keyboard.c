#include "support/keyboard.h"

#include "base/text.h"
#include "support/testing.h"

#include <utf8proc.h>

static Explorer current;
static char shown[1 << 17];

Explorer *explore(TmapMap *map, int32_t width, int32_t height) {
    TmapError error;
    if (current.map)
        explorer_free(&current);
    require(explorer_open(&current, map, "test.yaml",
                          settings_of((TmapOptions){.algorithm = algorithm_default(map)}),
                          (When){0}, &error),
            "%s", error.message);
    snprintf(current.bundle.folder.text, sizeof current.bundle.folder.text, "%s/maps/", SOURCE_DIR);
    explorer_resize(&current, width, height);
    screen(&current);
    return &current;
}

static char *write_row(const Explorer *explorer, int32_t y, char *out) {
    char *end = out;
    for (int32_t x = 0; x < explorer->output.frame.width; x++) {
        const int32_t character = grid_cell(&explorer->output.frame, (CellPos){x, y})->character;
        if (character != WIDE_TAIL)
            out +=
                utf8proc_encode_char(glyph_in(explorer->look.charset, character), (uint8_t *)out);
        const int32_t *marks = grid_cell(&explorer->output.frame, (CellPos){x, y})->marks;
        for (uint32_t i = 0; i < MOST_MARKS && marks[i]; i++)
            out += utf8proc_encode_char(marks[i], (uint8_t *)out);
        end = character == ' ' ? end : out;
    }
    *end = '\n';
    return end + 1;
}

/* A search that is being watched stays paused, so that no test depends on the clock. */
const char *screen(Explorer *explorer) {
    do {
        explorer_work(explorer, 1);
        explorer->animation.playing = false;
    } while (planner_is_busy(&explorer->planner) || explorer->file.switching.job ||
             explorer->player.state != PLAYER_STILL);
    require(explorer_draw(explorer), "out of memory");
    require(explorer->output.frame.cells.count < sizeof shown / 5, "too large a screen");
    char *out = shown;
    for (int32_t y = 0; y < explorer->output.frame.height; y++)
        out = write_row(explorer, y, out);
    *out = '\0';
    return shown;
}

const char *point(Explorer *explorer, int32_t key, CellPos pos) {
    explorer_handle(explorer, (Event){.key = key, .pos = pos});
    return screen(explorer);
}

const char *press(Explorer *explorer, int32_t key) {
    return point(explorer, key, (CellPos){0});
}

const char *type(Explorer *explorer, const char *keys) {
    while (*keys)
        press(explorer, text_next(&keys));
    return shown;
}

CellPos spot_of(Explorer *explorer, const char *text) {
    const char *found = strstr(screen(explorer), text);
    require(found, "no \"%s\" in:\n%s", text, shown);
    CellPos pos = {0};
    for (const char *at = shown; at < found;) {
        const int32_t character = text_next(&at);
        pos = character == '\n' ? (CellPos){0, pos.y + 1}
                                : (CellPos){pos.x + text_character_width(character), pos.y};
    }
    return pos;
}

void assert_as_saved(const char *name, const char *text) {
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/tui/screens/%s.txt", SOURCE_DIR, name);
    FILE *file = getenv("SAVE_SCREENS") ? fopen(path, "w") : NULL;
    if (file) {
        fputs(text, file);
        fclose(file);
    }
    char saved[1 << 15] = "";
    file = fopen(path, "r");
    require(file && fread(saved, 1, sizeof saved - 1, file) > 0, "cannot read %s", path);
    fclose(file);
    require(strcmp(saved, text) == 0, "%s has become:\n%s", path, text);
}
