#include "cli/json.h"

#include "base/text.h"
#include "cli/messages.h"

json_t *json_appended(json_t *list, json_t *item) {
    if (json_array_append_new(list, item) == 0)
        return list;
    json_decref(list);
    return NULL;
}

json_t *json_merged(json_t *object, json_t *more) {
    const bool good = json_object_update(object, more) == 0;
    json_decref(more);
    if (!good)
        json_decref(object);
    return good ? object : NULL;
}

typedef struct {
    Bytes bytes;
    bool is_whole; /* kept here, since Jansson overlooks a failure to write a key */
} Dump;

static int append_bytes(const char *bytes, size_t length, void *context) {
    Dump *dump = context;
    dump->is_whole = dump->is_whole && bytes_add(&dump->bytes, bytes, length);
    return dump->is_whole ? 0 : -1;
}

/* NULL for lack of memory. */
static char *text_of(const json_t *value) {
    Dump dump = {.is_whole = true};
    if (json_dump_callback(value, append_bytes, &dump, JSON_REAL_PRECISION(15)) != 0 ||
        !dump.is_whole)
        array_free(&dump.bytes);
    return dump.bytes.items;
}

/* Jansson escapes only the controls that JSON forbids, and a terminal acts on more. */
bool json_write_line(FILE *file, json_t *value) {
    char *text = value ? text_of(value) : NULL;
    json_decref(value);
    if (!text)
        return refuse("out of memory");
    const char *unwritten = text;
    for (const char *at = text; *at;) {
        const char *start = at;
        const int32_t character = text_next(&at);
        if (text_is_control(character)) {
            fprintf(file, "%.*s\\u%04X", (int)(start - unwritten), unwritten, (uint32_t)character);
            unwritten = at;
        }
    }
    fputs(unwritten, file);
    free(text);
    return fputc('\n', file) != EOF;
}

json_t *json_position(const TmapMap *map, Point point) {
    const Degrees place = geo_unproject(map->origin, point);
    return json_pack("[ff]", round(place.lon * 1e6) / 1e6, round(place.lat * 1e6) / 1e6);
}
